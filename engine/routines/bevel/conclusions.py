"""What the fitting mountings say: the errors, which is to blame, and the marks after a move."""

from collections.abc import Sequence
from itertools import permutations
from typing import NamedTuple

import numpy as np

from engine.routines import Numbers, routine
from engine.routines.bevel.contact import Crowning, Mesh
from engine.routines.bevel.fit import Fit
from engine.routines.bevel.response import (
    AXES,
    GEAR,
    travels,
)


class Range(NamedTuple):
    low: float
    middle: float
    high: float


def middle_range(values: Numbers, share: float) -> Range:
    return Range(*np.quantile(values, [(1 - share) / 2, 0.5, (1 + share) / 2]))


@routine
def error(fit: Fit, axis: str, share: float) -> Range:
    """The range that holds this share of the fitting mountings."""
    return middle_range(fit.mountings.errors[:, AXES[axis]], share)


@routine
def crowning(fit: Fit) -> Crowning:
    return Crowning(*np.median(fit.mountings.crowning, axis=1))


def culprits(fit: Fit) -> Numbers:
    """For each fitting mounting, the axis whose error moves the marks the most."""
    mountings, travel = fit.mountings, travels(fit.flanks)[:, None]
    # A mark stops at the end of its travel, however far the gap tilts.
    shifts = travel * np.tanh(mountings.responses * mountings.errors[:, None] / travel)
    return np.linalg.norm(shifts[:, fit.read], axis=1)[:, :GEAR].argmax(axis=1)


@routine
def blame(fit: Fit) -> dict[str, float]:
    """For each error, the share of the fitting mountings in which it is the culprit."""
    found = culprits(fit)
    return {name: float(np.mean(found == axis)) for name, axis in AXES.items()}


@routine
def likenesses(fit: Fit) -> dict[str, float]:
    """For each two errors: 1 where they move the marks that were read in the same proportions, 0 where not at all."""
    answers = fit.mountings.responses[:, fit.read]
    directions = answers / np.maximum(np.linalg.norm(answers, axis=1, keepdims=True), 1e-12)
    cosines = np.median(np.abs(directions.transpose(0, 2, 1) @ directions), axis=0)
    return {f"{one}_{other}": float(cosines[AXES[one], AXES[other]]) for one, other in permutations(AXES, 2)}


@routine
def predicted(fit: Fit, move: Sequence[float]) -> dict[str, Mesh | float]:
    """The likeliest marks after a move, and their middles in shares of the flank from the toe and from the root."""
    mountings = fit.mountings
    lowest = np.median(mountings.lowest + mountings.responses[..., :GEAR] @ np.array(move), axis=0)
    likeliest = crowning(fit)
    found: dict[str, Mesh | float] = {}
    for name, flank, (along, up) in zip(("convex", "concave"), fit.flanks, lowest.reshape(2, 2), strict=True):
        relief = likeliest.relief(flank.side, flank.places[0] - along, flank.places[1] - up)
        mesh = Mesh(flank, likeliest, relief - relief.min(), 0.0, fit.model.film)
        found |= {name: mesh, f"{name}_along": (1 + mesh.center[0]) / 2, f"{name}_up": (1 + mesh.center[1]) / 2}
    return found
