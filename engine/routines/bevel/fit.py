"""The mountings that would leave the marks that were seen."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.routines import Numbers, routine
from engine.routines.bevel.contact import Crowning
from engine.routines.bevel.flank import Flank
from engine.routines.bevel.mountings import UNKNOWNS, Doubts, Model, Mountings
from engine.routines.bevel.readings import PLACES, Limits, Trial
from engine.routines.bevel.response import OFFSET, travels
from engine.routines.bevel.sampling import posterior

# A logistic curve of this scale has a standard deviation of 1, and forgives a wild reading more than a normal one.
_LOGISTIC = np.sqrt(3) / np.pi
# Beyond this share of its travel a mark has nearly stopped, so its place gives only the least error.
_TELLING = 0.78


@dataclass(frozen=True, eq=False)
class Fit:
    """`setting` and `central` are the latest trial's, and `read` tells which places any trial has read.

    `misfit` is how far the worst reading lies from its prediction, in standard deviations of a reading.
    """

    flanks: tuple[Flank, Flank]
    model: Model
    draws: Numbers
    setting: Numbers
    central: Limits
    read: Numbers
    trials_used: int
    tried_e: bool
    misfit: float

    @cached_property
    def mountings(self) -> Mountings:
        return self.model.mountings(self.draws, self.setting)


def spreads(doubts: Doubts) -> Numbers:
    """The standard deviation of each part of a reading."""
    return np.repeat([doubts.reading, doubts.edge], PLACES)


def log_chance_within(found: Numbers, limits: Limits, spread: Numbers) -> Numbers:
    """The chance of a reading between two limits is the product of the chances for each, times a constant."""
    beyond = (limits.low - found, found - limits.high)
    return -sum(np.logaddexp(0, each / (spread * _LOGISTIC)).sum(axis=-1) for each in beyond)


def distances(marks: Numbers, read: Numbers, scale: Numbers | float = 1.0) -> Numbers:
    """How far from the middle the places lie that were read."""
    return np.linalg.norm(marks[..., :PLACES] / scale * read, axis=-1)


def _linked(trials: Sequence[Trial | None]) -> list[tuple[Trial, Numbers]]:
    """The latest trial and those before it back to the first unknown move, each with its setting from the earliest.

    What is believed of the errors holds for the mounting as it was found, not for where the moves have taken it.
    """
    linked, setting = [], np.zeros(4)
    for trial in reversed(trials):
        if trial is None:
            break
        linked.append((trial, setting))
        if trial.move is None:
            break
        setting = setting - np.append(trial.move, 0)
    return [(trial, each - linked[-1][1]) for trial, each in linked]


def _telling(seen: Limits, flanks: tuple[Flank, Flank]) -> Limits:
    """A place near the end of its travel has no outer limit."""
    stop, middle = np.append(_TELLING * travels(flanks), [np.inf] * PLACES), (seen.low + seen.high) / 2
    return Limits(
        np.where(middle < -stop, -np.inf, np.minimum(seen.low, stop)),
        np.where(middle > stop, np.inf, np.maximum(seen.high, -stop)),
    )


@routine
def fit_marks(
    drive: Flank,
    coast: Flank,
    earlier: Sequence[Trial | None],
    latest: Trial,
    trial: int,
    crowning: Sequence[float],
    film: float,
    doubts: Doubts,
    e_has_a_sign: bool,
) -> Fit:
    """Fit the errors and the crowning to all the trials whose settings are known against the latest.

    Where the direction of E is not known, a trial that moved it shows that too.
    """
    flanks, linked = (drive, coast), _linked([*earlier[: trial - 1], latest])
    tried_e = any(setting[OFFSET] for _, setting in linked)
    model = Model(flanks, Crowning(*crowning), film, doubts, tried_e and not e_has_a_sign)
    low, high = np.array([_telling(each.seen, flanks) for each, _ in linked]).transpose(1, 0, 2)
    read, gains = ~np.isnan(low), np.array([each.gain for each, _ in linked[:-1]]).reshape(-1, 2)
    places_read, told = read.any(axis=0)[:PLACES], np.isfinite(gains[:, 0])
    limits = Limits(np.r_[low[read], gains[told, 0]], np.r_[high[read], gains[told, 1]])
    spread = np.r_[np.broadcast_to(spreads(doubts), read.shape)[read], [doubts.reading] * told.sum()]

    def readings(draws: Numbers) -> Numbers:
        marks = np.stack([model.marks(draws, setting, read[:, PLACES:].any()) for _, setting in linked], axis=1)
        return np.hstack([marks[:, read], np.diff(distances(marks, places_read), axis=1)[:, told]])

    draws = posterior(lambda draws: log_chance_within(readings(draws), limits, spread), UNKNOWNS)
    found = readings(draws)
    misfit = np.median(np.maximum(limits.low - found, found - limits.high) / spread, axis=0).max(initial=0)
    return Fit(flanks, model, draws, linked[0][1], latest.central, places_read, len(linked), tried_e, float(misfit))
