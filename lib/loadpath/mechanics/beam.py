"""A simply supported beam under any distributed and point loads, in kip and ft."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np

from loadpath.mechanics.footprint import Array

_POINTS, _WEIGHTS = np.array([-1, 0, 1]) * np.sqrt(0.6), np.array([5, 8, 5]) / 18
"""Gauss's three, which integrate a quintic exactly."""


@dataclass(frozen=True)
class Stretch:
    """A load that varies in a straight line along part of a beam. It is a point load if it has no length."""

    start: float
    end: float
    total: float
    lean: float = 0.0
    """The intensity at its end over the mean, less 1."""

    @classmethod
    def balancing(cls, start: float, end: float, total: float, center: float) -> "Stretch":
        """The one with this resultant."""
        if end - start < 1e-6:
            return cls(center, center, total)
        return cls(start, end, total, (6 * center - 3 * (start + end)) / (end - start))

    def scaled(self, factor: float) -> "Stretch":
        return Stretch(self.start, self.end, factor * self.total, self.lean)

    def intensity(self, x: float) -> float:
        length = self.end - self.start
        return self.total / length * (1 + self.lean * (2 * x - self.start - self.end) / length)

    def between(self, low: float, high: float) -> "Stretch | None":
        """Its part in a length of the beam. A point load at the low end belongs to the length before."""
        if self.start == self.end:
            return self if low < self.start <= high else None
        start, end = max(self.start, low), min(self.end, high)
        return _from_ends(start, end, self.intensity(start), self.intensity(end)) if end > start else None

    def mirrored(self, span: float) -> "Stretch":
        return Stretch(span - self.end, span - self.start, self.total, -self.lean)


def _from_ends(start: float, end: float, first: float, last: float) -> Stretch | None:
    mean = (first + last) / 2
    return Stretch(start, end, mean * (end - start), last / mean - 1) if abs(mean) > 1e-12 else None


def merged(stretches: Iterable[Stretch]) -> tuple[Stretch, ...]:
    """The same loads added together, in as few stretches as there can be."""
    points: dict[float, float] = {}
    spread = []
    for stretch in stretches:
        start, end = round(stretch.start, 6) + 0.0, round(stretch.end, 6)
        if start == end:
            points[start] = points.get(start, 0) + stretch.total
        else:
            spread.append(replace(stretch, start=start, end=end))
    runs: list[list[float]] = []
    for a, b in pairwise(sorted({x for s in spread for x in (s.start, s.end)})):
        over = [s for s in spread if s.start <= a and b <= s.end]
        first, last = (sum(s.intensity(x) for s in over) for x in (a, b))
        if runs:
            start, _, before, middle = runs[-1]
            straight = before + (last - before) * (a - start) / (b - start)
            if max(abs(first - straight), abs(middle - straight)) <= 1e-5 * max(abs(first), abs(before)):
                runs[-1] = [start, b, before, last]
                continue
        runs.append([a, b, first, last])
    found = [*(_from_ends(*run) for run in runs), *(Stretch(x, x, P) for x, P in sorted(points.items()))]
    return tuple(stretch for stretch in found if stretch and abs(stretch.total) > 1e-7)


def resultants(stretches: Sequence[Stretch]) -> tuple[Array, Array]:
    """Positions and forces that stand for some loads exactly, in anything that is at most quartic in position."""
    start, end, total, lean = (
        np.array([(s.start, s.end, s.total, s.lean) for s in stretches]).reshape(-1, 4).T[..., None]
    )
    return ((start + end + _POINTS * (end - start)) / 2).ravel(), (total * _WEIGHTS * (1 + lean * _POINTS)).ravel()


@dataclass(frozen=True)
class SimpleBeam:
    span: float
    uniform: float = 0.0
    points: tuple[tuple[float, float], ...] = ()
    """The distance from the left support and the force of each point load."""
    partial: tuple[Stretch, ...] = ()
    """The other distributed loads."""

    @classmethod
    def under(cls, span: float, loads: Iterable[Stretch]) -> "SimpleBeam":
        uniform, points, partial = 0.0, dict[float, float](), []
        for load in loads:
            if load.start == load.end:
                points[load.start] = points.get(load.start, 0) + load.total
            elif load.end - load.start > span - 1e-5 and abs(load.lean) < 1e-5:
                uniform += load.total / span
            elif load.total:
                partial.append(load)
        return cls(span, uniform, tuple(sorted(points.items())), tuple(partial))

    @property
    def is_uniform(self) -> bool:
        return not (self.points or self.partial)

    @cached_property
    def _terms(self) -> Array:
        """Macaulay's: the place, size and power of each bracket in the moment of the loads to the left."""
        terms = [(0.0, self.uniform, 2), *((a, P, 1) for a, P in self.points)]
        for load in self.partial:
            first, last = load.intensity(load.start), load.intensity(load.end)
            slope = (last - first) / (load.end - load.start)
            terms += [(load.start, first, 2), (load.start, slope, 3), (load.end, -last, 2), (load.end, -slope, 3)]
        return np.array(terms).T

    def _integral(self, x: Array, times: int) -> Array:
        """The loads to the left of `x`: their sum for -1, their moment for 0, and its integrals after that."""
        places, sizes, powers = self._terms
        powers, beyond = (powers + times).astype(int), x[:, None] - places
        return np.where(beyond > 0, beyond**powers, 0) @ (sizes / np.array([1, 1, 2, 6, 24, 120])[powers])

    @cached_property
    def reactions(self) -> tuple[float, float]:
        end = np.array([self.span])
        left = float(self._integral(end, 0)[0]) / self.span
        return left, float(self._integral(end + 1e-12, -1)[0]) - left

    def stations(self) -> Array:
        """Positions that take in both sides of every point load and the point of zero shear."""
        loaded = [a + side * 1e-9 for a, _ in self.points for side in (-1, 1)]
        xs = np.unique(np.clip([*np.linspace(0, self.span, 201), *loaded], 0, self.span))
        V = self.shear(xs)
        i = np.flatnonzero((V[:-1] > 0) & (V[1:] < 0))
        return np.unique([*xs, *(xs[i] + (xs[i + 1] - xs[i]) * V[i] / (V[i] - V[i + 1]))])

    def shear(self, x: Array) -> Array:
        return self.reactions[0] - self._integral(x, -1)

    def moment(self, x: Array) -> Array:
        return self.reactions[0] * x - self._integral(x, 0)

    def peak(self) -> tuple[float, float]:
        """Where the moment is largest, and its value. On a level stretch it is the place nearest midspan."""
        return _peak(self)

    def deflection_times_EI(self) -> float:
        """The largest deflection times the flexural rigidity, in kip-ft³."""
        x = self.stations()
        bent = self._integral(x, 2) - self.reactions[0] * x**3 / 6
        return float((bent - bent[-1] * x / self.span).max())


@lru_cache(maxsize=2048)
def _peak(beam: SimpleBeam) -> tuple[float, float]:
    xs = beam.stations()
    moments = beam.moment(xs)
    tied = xs[moments >= moments.max() - 1e-9 * abs(moments.max())]
    return float(tied[np.argmin(abs(tied - beam.span / 2))]), float(moments.max())
