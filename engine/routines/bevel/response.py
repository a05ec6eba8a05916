"""How the two marks answer to E, P and the shaft angle with the backlash held, for many crownings at once.

Places run from -1 to 1 over the working flank. Their order is convex length, convex height, concave length and
concave height.
"""

import numpy as np

from engine.routines import Numbers
from engine.routines.bevel.contact import Crowning
from engine.routines.bevel.flank import COLUMNS, ROWS, Flank

OFFSET, PINION, ANGLE, GEAR = range(4)
AXES = {"offset": OFFSET, "pinion": PINION, "angle": ANGLE}
_MARKED_LENGTH = 0.6


def holding_backlash(flanks: tuple[Flank, Flank]) -> Numbers:
    """Columns of E, P, G and shaft angle: E, P and the angle, each with the G that holds the backlash, and G alone."""
    play = np.sum([flank.openings[COLUMNS // 2, ROWS // 2] for flank in flanks], axis=0)
    moves = np.eye(4)[:, [0, 1, 3, 2]]
    moves[2, :GEAR] = -(play @ moves)[:GEAR] / play[2]
    return moves


def held_tilts(flanks: tuple[Flank, Flank]) -> Numbers:
    """A row for each place, and a column for each move."""
    return np.vstack([flank.tilts() for flank in flanks]) @ holding_backlash(flanks)


def face_overlap(flank: Flank) -> float:
    """In pitches, from toe to heel."""
    return float(np.ptp(flank.phase[:, ROWS // 2]))


def travels(flanks: tuple[Flank, Flank]) -> Numbers:
    """How far each place can go before the mark looks the same however much farther the gap tilts.

    Some tooth pair must touch at every turn. What a mark's slant does not cover of a pitch, its height must.
    """
    found = []
    for flank in flanks:
        overlap, profile_ratio = face_overlap(flank), np.ptp(flank.phase[COLUMNS // 2])
        found += [1.0, 1 - max(1 - _MARKED_LENGTH * overlap, 0) / profile_ratio]
    return np.maximum(found, 0.2)


def responses(tilts: Numbers, crowning: Crowning) -> Numbers:
    """For each crowning: how far each move takes the lowest point of each gap."""
    length, profile, twist = (np.asarray(each)[..., None] for each in crowning)
    rows = []
    for side, first in ((1, 0), (-1, 2)):
        along, up = tilts[..., first, :], tilts[..., first + 1, :]
        rows += [2 * profile * along + side * twist * up, side * twist * along + 2 * length * up]
    return -np.stack(rows, axis=-2) / (4 * length * profile - twist**2)[..., None]
