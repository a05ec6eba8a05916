"""What is believed of a mounting and its crowning before the marks are seen, and the marks that it would leave."""

from collections.abc import Sequence
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from engine.routines import Numbers, routine
from engine.routines.bevel.coarse import CoarseFlank
from engine.routines.bevel.contact import Crowning
from engine.routines.bevel.flank import Flank
from engine.routines.bevel.response import (
    OFFSET,
    PINION,
    held_tilts,
    holding_backlash,
    responses,
)

UNKNOWNS = 13


@routine
class Doubts(NamedTuple):
    """What is believed before the marks are seen.

    `errors` are the median sizes of a fault in E, P, shaft angle and G, and `faulty` is the chance of each. A setting
    that is not at fault is still out by about the share `sound` of that. The crownings lie within their factors, nine
    times in ten. The others are standard deviations: of the twist, as a share of the most that leaves one mark; of P's
    lengthwise effect, as a share of E's; in places, of a mark in a true mounting and of a reading; and in mm, of the
    gap at which an edge is seen to bear.
    """

    errors: Sequence[float]
    faulty: Sequence[float]
    sound: float
    length_factor: float
    profile_factor: float
    twist: float
    curve: float
    making: float
    reading: float
    edge: float


class Mountings(NamedTuple):
    """A row for each draw. `lowest` is where the gaps are least in the latest trial."""

    errors: Numbers
    crowning: Crowning
    responses: Numbers
    lowest: Numbers


class Model:
    """Turns draws of a standard normal into mountings, and those into marks."""

    def __init__(self, flanks: tuple[Flank, Flank], crowning: Crowning, film: float, doubts: Doubts, may_mirror: bool):
        self.tilts, self.crowning, self.film, self.doubts = held_tilts(flanks), crowning, film, doubts
        self.coarse = [CoarseFlank(flank, holding_backlash(flanks)) for flank in flanks]
        self.may_mirror = may_mirror

    def _errors(self, draws: Numbers) -> Numbers:
        # Most settings are right and a few are far out, so one fault explains a mark better than several.
        sizes = draws[:, :4]
        least, median = (
            np.square([NormalDist().inv_cdf(chance / tails) for chance in self.doubts.faulty]) for tails in (2, 4)
        )
        faults = np.sign(sizes) * np.sqrt(np.maximum(sizes**2 - least, 0) / (median - least))
        return np.where(faults, faults, self.doubts.sound * sizes) * self.doubts.errors

    def _crownings(self, draws: Numbers) -> Crowning:
        length = self.crowning.length * self.doubts.length_factor ** (draws[:, 4] / 1.645)
        profile = self.crowning.profile * self.doubts.profile_factor ** (draws[:, 5] / 1.645)
        most = 2 * np.sqrt(length * profile)
        share = np.clip(self.crowning.twist / most + self.doubts.twist * draws[:, 6], -0.8, 0.8)
        return Crowning(length, profile, most * share)

    def _curve(self, draws: Numbers) -> Numbers:
        """On each side, the lengthwise tilt for each mm of P that the real cutter adds."""
        return self.doubts.curve * draws[:, 7:8] * self.tilts[::2, OFFSET]

    def _senses(self, draws: Numbers) -> Numbers:
        return np.where(self.may_mirror & (draws[:, 12:] < 0), [-1, 1, 1, 1], 1)

    def _made_tilts(self, draws: Numbers, crownings: Crowning) -> Numbers:
        return 2 * self.doubts.making * draws[:, 8:12] * np.column_stack(crownings[:2] * 2)

    def marks(self, draws: Numbers, setting: Numbers, with_edges: bool) -> Numbers:
        """The four places and, if wanted, the gaps at each side's root and top."""
        errors, crownings = (self._errors(draws) + setting) * self._senses(draws), self._crownings(draws)
        tilts = self._made_tilts(draws, crownings)
        tilts[:, ::2] += self._curve(draws) * errors[:, PINION, None]
        sizes = (np.column_stack([*crownings, each, errors]) for each in np.hsplit(tilts, 2))
        sides = list(zip(self.coarse, sizes, strict=True))
        places = [flank.centers(each, self.film) for flank, each in sides]
        gaps = [flank.edge_gaps(each) if with_edges else np.zeros((len(each), 2)) for flank, each in sides]
        return np.hstack(places + gaps)

    def mountings(self, draws: Numbers, setting: Numbers) -> Mountings:
        errors, crownings = self._errors(draws) + setting, self._crownings(draws)
        tilts = self.tilts * self._senses(draws)[:, None]
        tilts[:, ::2, PINION] += self._curve(draws)
        answers = responses(tilts, crownings)
        made = responses(self._made_tilts(draws, crownings)[..., None], crownings)[..., 0]
        return Mountings(errors, crownings, answers, np.einsum("dpe,de->dp", answers, errors) + made)
