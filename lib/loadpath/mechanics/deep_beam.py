"""A diaphragm as a beam across its plan: its shears and moments, and the force in a collector along one line.

`t` runs across the load and `s` along it, in ft. Forces are in kip, and the last index of each is the loading.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from loadpath.mechanics.flexible import IN_LINE, levers
from loadpath.mechanics.footprint import Array
from loadpath.mechanics.spread import Lumps, crossings, depths

_HAIR, _STATIONS = 1e-5, 72
_NARROWEST = 0.1
"""Of its greatest depth. A pointed plan is taken to be no narrower."""


def stations(edges: Array, supports: Sequence[float]) -> Array:
    """Every corner and line, and enough between them to find a peak."""
    corners = edges[:, 0, 0]
    ends = np.unique([corners.min(), corners.max(), *supports])
    between = np.linspace(ends[:-1], ends[1:], 2 * max(_STATIONS // len(ends), 4) + 1)
    return np.unique(np.round([*corners, *between.ravel()], 6))


@dataclass(frozen=True)
class DeepBeam:
    edges: Array
    at: Array
    shears: Array
    """By side and station: the sum of the forces before it, just before it and just after."""
    moments: Array
    direct: Array
    """By station: what lies right there and is a shear wall's own, and what else does."""

    @classmethod
    def under(
        cls, edges: Array, at: Array, lumps: Lumps, totals: Array, places: Array, forces: Array, spans: Array
    ) -> "DeepBeam":
        """`totals` are spread as the `lumps`, and the frames give `forces` at `places`.

        It is simply supported on the lines of `spans`.
        """
        nearest = places[abs(lumps.at[:, None] - places).argmin(axis=1)]
        where = np.where(lumps.is_wall & (abs(lumps.at - nearest) <= IN_LINE), nearest, lumps.at)
        loads = np.outer(lumps.sizes, totals)
        every, arms = np.vstack([loads, forces]), at[:, None] - np.concatenate([where, places])
        shears, moments = np.array([(arms > _HAIR) @ every, (arms > -_HAIR) @ every]), -arms.clip(0) @ every
        first, last = (int(abs(at - spans[end]).argmin()) for end in (0, -1))
        moments[first + 1 : last], moments[last:] = (
            moments[first + 1 : last] - moments[first],
            moments[last:] - moments[-1],
        )
        here = abs(at[:, None] - where) <= _HAIR
        return cls(
            edges, at, shears, moments, np.array([(here * kind) @ loads for kind in (lumps.is_wall, ~lumps.is_wall)])
        )

    @property
    def depths(self) -> Array:
        """By side and station. Zero outside the plan."""
        found = np.array([depths(self.edges, self.at + side * _HAIR) for side in (-1, 1)])
        return np.where(found > 1e-9, np.maximum(found, _NARROWEST * found.max()), 0)

    @property
    def has_wings(self) -> bool:
        """Whether some section is in pieces that are over a tenth of its depth apart."""
        signs, heights = crossings(self.edges, (self.at[1:] + self.at[:-1]) / 2)
        cuts = (np.sort(heights[i, signs[i] != 0]) for i in np.flatnonzero(abs(signs).sum(axis=1) > 2))
        return any(np.diff(cut)[1::2].sum() > 0.1 * np.ptp(cut) for cut in cuts)

    def cuts(self, t: float) -> list[Array]:
        """Just before a line and just after it: where each length of the plan starts and ends."""
        corners = self.edges[:, 0, 0]
        sides = (np.array([-_HAIR, _HAIR]) + t).clip(corners.min() + _HAIR, corners.max() - _HAIR)
        return [np.sort(heights[signs != 0]) for signs, heights in zip(*crossings(self.edges, sides), strict=True)]

    def collector(self, t: float, extents: Array, taken: Array) -> tuple[Array, Array]:
        """Places along a line, and the force there. Each frame has `taken` so much out over its extent.

        The diaphragm on each side puts its shear in evenly, wherever it meets the line.
        """
        index, cuts = int(abs(self.at - t).argmin()), self.cuts(t)
        extents = np.sort(extents, axis=1) + np.array([-_HAIR, _HAIR])
        places = np.unique([*cuts[0], *cuts[1], *extents.ravel()])
        shares = [evenly(own, places) for own in cuts]
        walls, others = self.direct[:, index]
        brought = np.column_stack(shares) @ [self.shears[0, index] + others / 2, others / 2 - self.shears[1, index]]
        widths = extents[:, 1] - extents[:, 0]
        passed = ((places[:, None] - extents[:, 0]) / widths).clip(0, 1)
        return places, brought - passed @ (taken - widths[:, None] / widths.sum() * walls)


def evenly(cut: Array, places: Array) -> Array:
    """The share of a cut's length that lies before each place."""
    lengths = np.zeros(len(cut))
    lengths[1::2] = cut[1::2] - cut[:-1:2]
    return np.interp(places, cut, lengths.cumsum() / lengths.sum())


def sags(at: Array, places: Array, sizes: Array, supports: Array) -> Array:
    """By station, what gives the deflection in shear: the moment of a simple span, or on an overhang, how much less the
    moment is than at its support.
    """
    inside = sizes * (supports[0] <= places) * (places <= supports[-1])
    spans = (at[:, None] - supports).clip(0) @ (levers(supports, places) @ inside) - (at[:, None] - places).clip(
        0
    ) @ inside
    for end, side in ((supports[0], -1), (supports[-1], 1)):
        spans += np.minimum.outer(side * (at - end), side * (places - end)).clip(0) @ sizes
    return np.asarray(spans)
