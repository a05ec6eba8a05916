"""The move to make: each that is possible is tried on the fitting mountings, and one trial is looked ahead."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.routines import Numbers, routine
from engine.routines.bevel.conclusions import culprits, middle_range
from engine.routines.bevel.fit import Fit, distances, log_chance_within, spreads
from engine.routines.bevel.readings import PLACES, Limits
from engine.routines.bevel.response import AXES, PINION

_EVERY = 4
# A smaller share of the mountings is too few to take sizes from.
_FEW = 0.05
_LONE_SIZES, _PAIRED_SIZES = 32, 12


@routine
class Aims(NamedTuple):
    """Centering the marks is worth 1 now and `patience` a trial later, and misleading costs `caution`.

    A range holds `share` of the mountings. In places: `tolerance` is for length and for height, and `visible` is the
    least shift that is worth a move. `least_pinion` is the least P that is worth a move by itself.
    `nearness` weighs the marks' distance from the middle. Whether they are centered is judged `sharpness` times as
    sharply as they are read.
    """

    share: float
    tolerance: Sequence[float]
    visible: float
    least_pinion: float
    patience: float
    caution: float
    nearness: float
    sharpness: float


class Correction(NamedTuple):
    """The range of the moves that the mountings need on one axis, the `best` move, and the P that goes with it.

    `needed` is the share of the mountings that need a move that way, and `centered` the share that it centers.
    """

    low: float
    middle: float
    high: float
    best: float
    pinion: float
    needed: float
    centered: float
    worth: float


def _own_moves(fit: Fit, axes: list[int], scale: Numbers) -> tuple[Numbers, Numbers]:
    """For each mounting: the move on these axes that brings its marks nearest the middle, and its normal matrix."""
    lowest, answers = fit.mountings.lowest / scale, fit.mountings.responses[..., axes] / scale[:, None]
    across = answers.transpose(0, 2, 1)
    normal = across @ answers
    return np.linalg.solve(normal, -across @ lowest[..., None])[..., 0], normal


def _sizes(needs: Numbers, blamed: Numbers, least: float, step: float, count: int) -> Numbers:
    """Moves that all go the likelier way. None is shorter than `least`, or too short to cure a fault on this axis."""
    telling = needs[blamed] if blamed.mean() > _FEW else needs
    way = np.copysign(1, np.median(telling))
    shortest, longest = np.maximum(np.quantile(way * telling, [0.1, 0.95]), least)
    sizes = np.linspace(shortest, longest, count)
    return way * step * np.unique(np.maximum(np.rint(sizes / step), 1))


def _with_pinion(moves: Numbers, axis: int, own: Numbers, normal: Numbers, step: float) -> Numbers:
    """Each move alone, and with a P that makes up for what it leaves, so that the two do not cure the same error."""
    left = own[:, 1] + (own[:, 0] - moves[:, axis, None]) * normal[:, 0, 1] / normal[:, 1, 1]
    pinions = np.append(np.zeros(len(moves)), np.quantile(left, [0.25, 0.5, 0.75], axis=1))
    paired = np.tile(moves, (4, 1))
    paired[:, PINION] = step * np.rint(pinions / step)
    return np.unique(paired, axis=0)


def _marks_after(fit: Fit, move: Numbers) -> Numbers:
    return fit.model.marks(fit.draws[::_EVERY], fit.setting + move, np.isfinite(fit.central.low[PLACES:]).any())


def _centered(fit: Fit, marks: Numbers, sharpness: float) -> Numbers:
    read = np.isfinite(fit.central.low)
    wanted = Limits(*(each[read] for each in fit.central))
    return np.exp(log_chance_within(marks[..., read], wanted, spreads(fit.model.doubts)[read] / sharpness))


def _centered_later(fit: Fit, marks: Numbers, centered: Numbers) -> Numbers:
    """For each move: the share that it misses and the best next move centers, chosen by the words then read."""
    words = (1 + (marks > fit.central.high) - (marks < fit.central.low)) @ 3 ** np.arange(marks.shape[-1])
    missed = ((said == np.unique(said)[:, None]) * (1 - hits) for hits, said in zip(centered, words, strict=True))
    return np.array([(groups @ centered.T).max(axis=1).sum() for groups in missed]) / centered.shape[1]


def _worths(fit: Fit, moves: Numbers, blamed: Numbers, aims: Aims) -> tuple[Numbers, Numbers]:
    """For each move, the share that it centers and its worth.

    A move misleads where it makes the marks worse and another axis is to blame.
    """
    marks = np.array([_marks_after(fit, move) for move in moves])
    centered, apart = _centered(fit, marks, aims.sharpness), distances(marks, fit.read, np.tile(aims.tolerance, 2))
    misled = (distances(marks, fit.read) > distances(_marks_after(fit, np.zeros(4)), fit.read)) & ~blamed[::_EVERY]
    now = np.mean(centered - aims.caution * misled - aims.nearness * apart, axis=1)
    return centered.mean(axis=1), now + aims.patience * _centered_later(fit, marks, centered)


@routine
def share_centered(fit: Fit, aims: Aims) -> float:
    """Of the fitting mountings, as they stand."""
    return float(_centered(fit, _marks_after(fit, np.zeros(4)), aims.sharpness).mean())


@routine
def correction(fit: Fit, axis: str, aims: Aims, steps: Sequence[float]) -> Correction:
    """The move that is worth the most, in whole `steps` of E, P and the angle."""
    first, scale = AXES[axis], np.tile(aims.tolerance, 2)
    own, normal = _own_moves(fit, list(dict.fromkeys([first, PINION])), scale)
    needs, blamed = own[:, 0], culprits(fit) == first
    visible = aims.visible / np.median(np.abs(fit.mountings.responses[..., first]).max(axis=1))
    least, count = (max(visible, aims.least_pinion), _LONE_SIZES) if first == PINION else (visible, _PAIRED_SIZES)
    moves = np.outer(_sizes(needs, blamed, least, steps[first], count), np.eye(4)[first])
    if first != PINION:
        moves = _with_pinion(moves, first, own, normal, steps[PINION])

    centered, worths = _worths(fit, moves, blamed, aims)
    best = int(np.argmax(worths))
    (low, middle, high), (size, pinion) = middle_range(needs, aims.share), moves[best, [first, PINION]]
    needed = np.mean(needs * np.sign(size) > visible)
    return Correction(min(low, size), middle, max(high, size), size, pinion, needed, centered[best], worths[best])
