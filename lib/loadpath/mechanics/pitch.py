"""The shape of a sloped roof over an outline. Lengths are in ft and angles in degrees."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import atan2, cos, degrees, radians, sin, tan
from typing import Literal

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from loadpath.mechanics.footprint import NEAR, Array, leftward, segments, unit, where_positive
from loadpath.mechanics.plan import Outline

Form = Literal["gable", "hip", "monoslope", "flat"]


@dataclass(frozen=True, eq=False)
class Facet:
    """One plane of the roof, in plan."""

    shape: BaseGeometry
    downhill: Array
    eave: float
    """The coordinate of its foot, in that direction."""

    @property
    def run(self) -> Array:
        """The plane of the distance in from its eave."""
        return np.array([self.eave, *-self.downhill])


@dataclass(frozen=True, eq=False)
class Edge:
    """A straight length of the outline, and the roof's height over its ends."""

    ends: Array
    heights: Array

    @property
    def length(self) -> float:
        return float(np.hypot(*(self.ends[1] - self.ends[0])))

    @property
    def outward(self) -> Array:
        return -leftward(unit(self.ends[1] - self.ends[0]))

    @property
    def area(self) -> float:
        """Of the wall above the eaves."""
        return self.length * float(self.heights.mean())

    @property
    def is_eave(self) -> bool:
        return bool(self.heights.max() < NEAR / 10)


@lru_cache(maxsize=64)
def square_to(outline: Outline) -> float:
    """The direction of most of an outline's sides, or square to it, within 45° of x."""
    lengths: dict[float, float] = {}
    for x, y in np.diff(segments(outline.polygon.exterior), axis=1)[:, 0]:
        angle = round((degrees(atan2(y, x)) + 45) % 90 - 45, 2)
        lengths[angle] = lengths.get(angle, 0) + float(np.hypot(x, y))
    return max(lengths, key=lambda angle: (round(lengths[angle], 3), -abs(angle)))


@dataclass(frozen=True)
class Pitch:
    """It is laid over the rectangle round the outline. `u` runs along the ridge, and `v` to its left."""

    form: Form
    slope: float
    outline: Outline
    ridge: float
    """Its direction. A monoslope rises to the left of it."""
    overhang: float = 0.0

    @cached_property
    def axes(self) -> Array:
        along = np.array([cos(radians(self.ridge)), sin(radians(self.ridge))]).round(15)
        return np.array([along, leftward(along)])

    @cached_property
    def box(self) -> Array:
        """The least u and v, and then the greatest."""
        own = np.array(self.outline.points) @ self.axes.T
        return np.array([own.min(axis=0), own.max(axis=0)])

    @property
    def sizes(self) -> Array:
        return np.asarray(self.box[1] - self.box[0])

    @property
    def is_rectangular(self) -> bool:
        return bool(self.outline.area >= 0.95 * self.sizes.prod())

    @property
    def gradient(self) -> float:
        return tan(radians(self.slope))

    @property
    def run(self) -> float:
        """From the wall to the ridge."""
        length, span = self.sizes.tolist()
        return {"monoslope": span, "hip": min(length, span) / 2}.get(self.form, span / 2)

    @property
    def rise(self) -> float:
        return self.run * self.gradient

    @cached_property
    def facets(self) -> tuple[Facet, ...]:
        (u, v), ((u_0, v_0), (u_1, v_1)) = self.axes, self.box
        sides = [(-v, -v_0), (v, v_1), (-u, -u_0), (u, u_1)][: {"monoslope": 1, "hip": 4}.get(self.form, 2)]
        whole, found = [Facet(self.outline.polygon, *side) for side in sides], []
        for facet in whole:
            shape = facet.shape
            for other in (other for other in whole if other is not facet):
                shape = where_positive(shape, (other.run - facet.run).tolist())
            found += [Facet(shape, facet.downhill, facet.eave)] * (not shape.is_empty)
        return tuple(found)

    def heights(self, points: Array) -> Array:
        """Above the eaves."""
        runs = [facet.eave - points @ facet.downhill for facet in self.facets]
        return np.asarray(np.min(runs, axis=0).clip(0) * self.gradient)

    def height_at(self, point: tuple[float, float]) -> float:
        return round(float(self.heights(np.array([point]))[0]), 6)

    def profile(self, along: Array) -> tuple[tuple[float, float], ...]:
        """Its outline as it is seen from the side: places in a direction, and heights."""
        points = shapely.get_coordinates([facet.shape for facet in self.facets])
        seen = [np.column_stack([points @ along, self.heights(points) * share]) for share in (0, 1)]
        return tuple(map(tuple, shapely.get_coordinates(shapely.MultiPoint(np.vstack(seen)).convex_hull).tolist()))

    @cached_property
    def edges(self) -> tuple[Edge, ...]:
        return tuple(self._edges())

    def _edges(self) -> Iterator[Edge]:
        wall = self.outline.polygon.exterior
        for facet in self.facets:
            for part in shapely.get_parts(facet.shape):
                for ends in segments(orient(part).exterior):
                    if wall.distance(shapely.Point(ends.mean(axis=0))) < 1e-6 < np.ptp(ends, axis=0).max():
                        yield Edge(ends, self.heights(ends))

    @property
    def overhang_width(self) -> float:
        """Its area over the outline's length, so that its corners count."""
        whole = self.outline.polygon.buffer(self.overhang, join_style="mitre")
        return float(whole.area - self.outline.area) / self.outline.perimeter if self.overhang else 0.0
