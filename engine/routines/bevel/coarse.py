"""The contact analysis on a few hundred points, quick enough for thousands of mountings at once."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from engine.routines import Numbers
from engine.routines.bevel.contact import contact_lines
from engine.routines.bevel.flank import COLUMNS, Flank
from engine.routines.bevel.response import face_overlap

# Turns of the gear in a pitch, and the stride over the columns. Level contact lines sample the height only by turning.
_SLANTED_GRID, _LEVEL_GRID = (6, 4), (16, 8)
_LEVEL_OVERLAP = 0.5
# A contact line's end on the top or the root stands for little area, but may be all that touches.
_EDGE_AREA = 0.25
_EDGE_STRIDE = 10


def _stacked(turns: Sequence[Numbers]) -> Numbers:
    """Fields by turn by point. A turn with fewer points repeats its last, without area."""
    size = max(each.shape[1] for each in turns)
    grid = np.stack([np.pad(each, ((0, 0), (0, size - each.shape[1])), "edge") for each in turns], axis=1)
    grid[0] *= np.arange(size) < np.array([each.shape[1] for each in turns])[:, None]
    return grid.astype(np.float32)


def _gaps(grid: Numbers, sizes: Numbers) -> Numbers:
    """By turn, point and row of sizes."""
    shapes = grid[1:].reshape(len(grid) - 1, -1).T
    return (shapes @ sizes.T.astype(np.float32)).reshape(*grid.shape[1:], len(sizes))


class CoarseFlank:
    """A gap is a sum of shapes: the three crownings, a tilt along and a tilt up, and the four moves."""

    def __init__(self, flank: Flank, moves: Numbers) -> None:
        along, up = flank.places
        shapes = (along**2, up**2, -flank.side * along * up, along, up, *np.moveaxis(flank.openings @ moves, -1, 0))
        # The flank between two contact lines counts for more where they lie farther apart.
        area = np.abs(np.gradient(up, axis=1) / np.gradient(flank.phase, axis=1))
        area[[0, -1]] /= 2
        self._flank, self._fields = flank, np.array([area, *shapes])
        turns, self._stride = _LEVEL_GRID if face_overlap(flank) < _LEVEL_OVERLAP else _SLANTED_GRID
        self._grid = _stacked([self._in_mesh(turn) for turn in (np.arange(turns) + 0.5) / turns])
        area, _, _, _, along, up, *_ = self._grid.reshape(len(self._grid), -1)
        self._moments = np.array([area * along, area * up, area])

    def _in_mesh(self, turn: float) -> Numbers:
        """The fields on the contact lines of all the tooth pairs at this turn."""
        reach = int(np.ceil(self._flank.contact_ratio))
        lines = contact_lines(self._flank, turn + np.arange(-reach, reach + 1), *self._fields)
        crossed, ends = lines[:, :, : COLUMNS : self._stride], lines[:, :, COLUMNS:].copy()
        ends[0] *= _EDGE_AREA
        points = np.concatenate([crossed, ends], axis=2).reshape(len(lines), -1)
        return points[:, np.isfinite(points[0])]

    @cached_property
    def _edge_grid(self) -> Numbers:
        """The turns at which points of the root, then of the top, are in mesh. That point comes first in each."""
        edges = [(column, row) for row in (0, -1) for column in range(0, COLUMNS, _EDGE_STRIDE)]
        return _stacked([np.c_[self._fields[:, *each], self._in_mesh(self._flank.phase[each])] for each in edges])

    def centers(self, sizes: Numbers, film: float) -> Numbers:
        """The middle of the mark, along and up, for each row of sizes of the shapes."""
        gaps = _gaps(self._grid, sizes)
        squeezed = np.subtract(gaps.min(axis=1, keepdims=True) + np.float32(film), gaps, out=gaps)
        np.maximum(squeezed, np.float32(0), out=squeezed)
        along, up, total = self._moments @ squeezed.reshape(-1, len(sizes))
        return (np.array([along, up]) / np.maximum(total, 1e-12)).T

    def edge_gaps(self, sizes: Numbers) -> Numbers:
        """How near the pinion comes to the root and to the top, for each row of sizes."""
        gaps = _gaps(self._edge_grid, sizes)
        return (gaps[:, 0] - gaps.min(axis=1)).reshape(2, -1, len(sizes)).min(axis=1).T
