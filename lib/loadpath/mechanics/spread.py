"""A level's horizontal load as it lies in plan, and as a beam across the plan sees it. Lengths are in ft."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from loadpath.mechanics.footprint import Array, leftward, polygons, segments
from loadpath.mechanics.plan import Point

_GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)
_SQUARE = 1e-6
"""A line that spans less than this lies along the load."""


@dataclass(frozen=True)
class Lumps:
    """Forces that stand for a load exactly, in the shears and moments at the cuts that they were made for."""

    at: Array
    sizes: Array
    is_wall: NDArray[np.bool_]
    """Whether each is the weight of a shear wall that lies along the load, and so goes into no diaphragm."""

    def tilted(self, moment: float) -> Array:
        """Forces with no sum and this first moment, which grow in step with their distance from the center."""
        arms = self.at - np.average(self.at, weights=self.sizes)
        inertia = self.sizes @ arms**2
        return self.sizes * arms * (moment / inertia if inertia > 1e-9 else 0)


@dataclass(frozen=True)
class Part:
    shape: BaseGeometry
    size: float
    is_wall: bool = False


@dataclass(frozen=True)
class Spread:
    parts: tuple[Part, ...]
    center: Point | None = None
    """Where its resultant is, if that is not the parts' own center."""

    def lumps(self, normal: Array, cuts: Sequence[float] | Array) -> Lumps:
        """By their coordinate along `normal`. They add up to 1."""
        found = [(part, *_lumps(part.shape, _packed(normal), _packed(cuts))) for part in self.parts]
        at = np.concatenate([places for _, places, _ in found])
        sizes = np.concatenate([part.size * shares / shares.sum() for part, _, shares in found])
        is_wall = np.concatenate([np.full(len(t), part.is_wall and np.ptp(t) < _SQUARE) for part, t, _ in found])
        lumps = Lumps(at, sizes / sizes.sum(), is_wall)
        if self.center is None:
            return lumps
        return Lumps(at, lumps.sizes + lumps.tilted(float(normal @ self.center - lumps.sizes @ at)), is_wall)


def _packed(numbers: Sequence[float] | Array) -> bytes:
    """As a cache's key."""
    return np.asarray(numbers, dtype=float).tobytes()


def edges_of(shape: BaseGeometry, normal: Array) -> Array:
    """By edge, end and coordinate: along `normal`, and then to its left. A patch's run counterclockwise."""
    return _edges(shape, _packed(normal)).copy()


@lru_cache(maxsize=1024)
def _edges(shape: BaseGeometry, packed: bytes) -> Array:
    normal = np.frombuffer(packed)
    if shapely.get_dimensions(shape) == 2:
        shape = shapely.MultiPolygon([shapely.geometry.polygon.orient(part) for part in polygons(shape)]).boundary
    return (segments(shape) @ np.column_stack([normal, leftward(normal)])).round(7)


def crossings(edges: Array, places: Array) -> tuple[Array, Array]:
    """By place and edge: 1 where it crosses going back, -1 going forward and 0 if it does not; and where."""
    (t0, s0), (t1, s1), t = edges[:, 0].T, edges[:, 1].T, places[:, None]
    signs = ((t1 <= t) & (t < t0)).astype(float) - ((t0 <= t) & (t < t1))
    return signs, s0 + (s1 - s0) * (t - t0) / np.where(t1 == t0, 1, t1 - t0)


def depths(edges: Array, places: Array) -> Array:
    signs, heights = crossings(edges, places)
    return (signs * heights).sum(axis=1)


@lru_cache(maxsize=1024)
def _lumps(shape: BaseGeometry, packed_normal: bytes, packed_cuts: bytes) -> tuple[Array, Array]:
    normal, cuts = np.frombuffer(packed_normal), np.frombuffer(packed_cuts)
    if not (dimensions := shapely.get_dimensions(shape)):
        places = shapely.get_coordinates(shape) @ normal
        return places, np.ones(len(places))
    edges = edges_of(shape, normal)
    ends = edges[:, :, 0]
    breaks = np.unique([*ends.ravel(), *cuts.clip(ends.min(), ends.max())])
    places, widths = (breaks[:-1, None] + np.diff(breaks)[:, None] * _GAUSS).ravel(), np.repeat(np.diff(breaks) / 2, 2)
    if dimensions == 2:
        return places, depths(edges, places) * widths
    lengths, runs = np.hypot(*(edges[:, 1] - edges[:, 0]).T), np.ptp(ends, axis=1)
    is_along = runs < _SQUARE
    density = abs(crossings(edges[~is_along], places)[0]) @ (lengths / np.maximum(runs, _SQUARE))[~is_along]
    return np.concatenate([places, ends[is_along, 0]]), np.concatenate([density * widths, lengths[is_along]])
