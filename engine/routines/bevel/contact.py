"""Tooth contact without load: the ease-off, the motion of the gear, the path of contact and the marked pattern."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from engine.routines import Numbers, routine
from engine.routines.bevel.flank import Flank

_STEPS_A_PITCH = 48
# Where a whole contact line touches at once, this hair of crowning picks its middle.
_TIE_BREAK = 1e-9


class Crowning(NamedTuple):
    """The relief at toe and heel, at top and root, and at the corners. A positive twist gives bias in."""

    length: float
    profile: float
    twist: float

    def relief(self, side: int, along: Numbers, up: Numbers) -> Numbers:
        return self.length * along**2 + self.profile * up**2 - side * self.twist * along * up


def _crossings(phase: Numbers, fields: Numbers, at: Numbers) -> Numbers:
    """For each phase in `at` and each column: the fields where the contact line crosses it; NaN where it does not."""
    row = np.array([np.searchsorted(-column, -at) for column in phase]).T
    inside, column = (row > 0) & (row < phase.shape[1]), np.arange(len(phase))
    row = np.clip(row, 1, phase.shape[1] - 1)
    share = (at[:, None] - phase[column, row - 1]) / (phase[column, row] - phase[column, row - 1])
    before, after = fields[column, row - 1], fields[column, row]
    return np.where(inside[..., None], before + share[..., None] * (after - before), np.nan)


def _ends(phase: Numbers, fields: Numbers, at: Numbers) -> Numbers:
    """Likewise for each step along the root or the top of the flank."""
    with np.errstate(all="ignore"):
        share = (at[:, None] - phase[:-1]) / np.diff(phase)
        share[~((share >= 0) & (share <= 1))] = np.nan
    return fields[:-1] + share[..., None] * np.diff(fields, axis=0)


def contact_lines(flank: Flank, at: Numbers, *fields: Numbers) -> Numbers:
    """Each field along the contact line of each phase, in no order, and padded with NaN."""
    stack = np.stack(fields, axis=-1)
    ends = [_ends(flank.phase[:, row], stack[:, row], at) for row in (0, -1)]
    return np.moveaxis(np.concatenate([_crossings(flank.phase, stack, at), *ends], axis=1), -1, 0)


class Path(NamedTuple):
    """The nearest point of each contact line of one tooth pair, with its place in the grid."""

    phase: Numbers
    ease_off: Numbers
    length: Numbers
    height: Numbers
    column: Numbers
    row: Numbers


@dataclass(frozen=True, eq=False)
class Mesh:
    """`opening` is the gap at the nearest point, which the gear takes up by turning. `ease_off` is the rest."""

    flank: Flank
    crowning: Crowning
    ease_off: Numbers
    opening: float
    film: float

    @cached_property
    def path(self) -> Path:
        flank = self.flank
        first, last = flank.phase.min() * _STEPS_A_PITCH, flank.phase.max() * _STEPS_A_PITCH
        at = np.arange(np.floor(first) + 1, np.ceil(last)) / _STEPS_A_PITCH
        ranked = self.ease_off + _TIE_BREAK * np.hypot(*flank.places) ** 2
        rank, *fields = contact_lines(
            flank, at, ranked, self.ease_off, flank.length, flank.height, *np.indices(ranked.shape)
        )
        nearest = np.nanargmin(rank, axis=1)
        return Path(at, *(field[np.arange(len(at)), nearest] for field in fields))

    def lag(self, phase: Numbers) -> Numbers:
        """How far the gear falls behind: the least ease-off among all the tooth pairs that are in mesh."""
        path, reach = self.path, int(np.ceil(self.flank.contact_ratio))
        pairs = (phase + pitch for pitch in range(-reach, reach + 1))
        lag = np.min([np.interp(each, path.phase, path.ease_off, np.inf, np.inf) for each in pairs], axis=0)
        # With no pair in mesh, the last one to leave drags on its edge.
        return np.where(np.isfinite(lag), lag, min(path.ease_off[0], path.ease_off[-1]))

    @cached_property
    def gap(self) -> Numbers:
        """How near the pinion ever comes to each point."""
        return np.maximum(self.ease_off - self.lag(self.flank.phase), 0)

    @cached_property
    def carrying(self) -> Numbers:
        """Which points of the path really touch; at the others a neighboring pair does."""
        return self.path.ease_off <= self.lag(self.path.phase) + _TIE_BREAK

    @cached_property
    def transmission_error(self) -> float:
        return float(np.degrees(np.ptp(self.lag(np.linspace(0, 1, 20 * _STEPS_A_PITCH + 1))) / self.flank.lever))

    @cached_property
    def center(self) -> tuple[float, float]:
        """The middle of the compound that is squeezed out, in the flank's `places`."""
        weight = np.maximum(max(self.film, 2 * self.gap.min()) - self.gap, 0) * np.gradient(
            self.flank.places[1], axis=1
        )
        weight[[0, -1]] /= 2
        weight[:, [0, -1]] /= 2
        along, up = (float(np.average(place, weights=weight)) for place in self.flank.places)
        return along, up

    @cached_property
    def outline(self) -> list[Numbers]:
        """Each patch of the pattern as a ring of lengths and heights."""
        depth = self.film - self.gap
        marked = np.flatnonzero((depth > 0).any(axis=1))
        patches = np.split(marked, np.flatnonzero(np.diff(marked) > 1) + 1) if len(marked) else []
        rings = []
        for columns in patches:
            low, high = np.array([_extent(self.flank.height[each], depth[each]) for each in columns]).T
            lengths = self.flank.length[columns, 0]
            rings.append(np.column_stack([np.r_[lengths, lengths[::-1]], np.r_[low, high[::-1]]]))
        return rings

    @cached_property
    def pattern_length(self) -> float:
        return float(np.ptp(_extent(self.flank.length[:, 0], self.film - self.gap.min(axis=1))))

    @cached_property
    def pattern_height(self) -> float:
        """At its tallest place."""
        columns = zip(self.flank.height, self.film - self.gap, strict=True)
        return float(max(np.ptp(_extent(*column)) for column in columns))

    @property
    def edge_gaps(self) -> dict[str, float]:
        edges = {"toe": self.gap[0], "heel": self.gap[-1], "root": self.gap[:, 0], "top": self.gap[:, -1]}
        return {name: float(gaps.min()) for name, gaps in edges.items()}

    def motion(self) -> tuple[Numbers, Numbers]:
        """One tooth pair's phase in pitches, and the gear's lead in degrees."""
        return self.path.phase, -np.degrees(self.path.ease_off / self.flank.lever)


def _extent(places: Numbers, depth: Numbers) -> tuple[float, float]:
    """The first and the last place where `depth` is positive, read between the samples."""
    marked = np.flatnonzero(depth > 0)
    if not len(marked):
        return 0.0, 0.0
    first, last = [max(marked[0] - 1, 0), marked[0]], [min(marked[-1] + 1, len(depth) - 1), marked[-1]]
    return float(np.interp(0, depth[first], places[first])), float(np.interp(0, depth[last], places[last]))


def rolled(flank: Flank, crowning: Crowning, errors: Numbers, film: float) -> Mesh:
    """The mesh under errors in E, P, G and the shaft angle, in that order."""
    ease_off = crowning.relief(flank.side, *flank.places) + flank.openings @ np.asarray(errors, dtype=float)
    return Mesh(flank, crowning, ease_off - ease_off.min(), float(ease_off.min()), film)


class Analysis(NamedTuple):
    mesh: Mesh
    transmission_error: float
    pattern_length: float
    pattern_height: float
    shift_to_heel: float
    shift_to_top: float
    edge_gap: float
    nearest_edge: str
    opening: float
    true_length: float


@routine
def analyze(
    flank: Flank,
    length_crowning: float,
    profile_crowning: float,
    flank_twist: float,
    marking_film: float,
    offset_error: float = 0.0,
    pinion_axial_error: float = 0.0,
    gear_axial_error: float = 0.0,
    shaft_angle_error: float = 0.0,
) -> Analysis:
    """The shifts are those of the pattern's center from where it lies in a true mounting."""
    crowning = Crowning(length_crowning, profile_crowning, flank_twist)
    errors = (offset_error, pinion_axial_error, gear_axial_error, shaft_angle_error)
    mesh = rolled(flank, crowning, errors, marking_film)
    true = rolled(flank, crowning, np.zeros(4), marking_film) if any(errors) else mesh
    shifts = np.subtract(mesh.center, true.center) * (flank.pair.face_width, flank.working_height) / 2
    edge, gap = min(mesh.edge_gaps.items(), key=lambda each: each[1])
    sizes = (mesh.transmission_error, mesh.pattern_length, mesh.pattern_height)
    return Analysis(mesh, *sizes, shifts[0], shifts[1], gap, edge, mesh.opening - true.opening, true.pattern_length)


@routine
def tilts(flank: Flank) -> dict[str, float]:
    """How much each error opens the gap at the heel, and at the top, more than in the middle."""
    slopes = flank.tilts()
    return {
        f"{direction}_{error}": float(slopes[row, column])
        for row, direction in enumerate(("heel", "top"))
        for column, error in enumerate(("offset", "pinion", "gear", "angle"))
    }


@routine
def tables(mesh: Mesh, every: int = 5) -> dict[str, dict[str, Numbers]]:
    """The curves that someone would export."""
    flank, path, (phase, lead) = mesh.flank, mesh.path, mesh.motion()
    grid = (each[::every, ::every].ravel() for each in (flank.length, flank.height, 1000 * mesh.ease_off))
    outline = np.vstack([np.empty((0, 2)), *mesh.outline])
    return {
        "ease_off": dict(zip(("length_mm", "height_mm", "ease_off_um"), grid, strict=True)),
        "motion": {
            "pinion_turn_deg": phase * 360 * -flank.pair.ratio / flank.pair.gear_teeth,
            "lead_arcsec": 3600 * lead,
        },
        "path": {"length_mm": path.length[mesh.carrying], "height_mm": path.height[mesh.carrying]},
        "outline": {"length_mm": outline[:, 0], "height_mm": outline[:, 1]},
    }
