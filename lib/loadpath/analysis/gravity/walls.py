"""Walls and parapets as line loads. A level takes half of the wall below it and half of the wall above."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import shapely
from shapely.geometry.base import BaseGeometry

from loadpath.analysis.gravity.loads import GROUND, Item, Load
from loadpath.analysis.gravity.roofs import Roof
from loadpath.analysis.gravity.surfaces import Schedules
from loadpath.building.schema.building import Building
from loadpath.building.schema.levels import Level
from loadpath.mechanics.footprint import NEAR, Footprint

BELOW, ABOVE, PARAPET, GABLE = "Wall below, half", "Wall above, half", "Parapet", "Wall above the eaves, as a mean"
GREATEST_OVERHANG = 10.0
"""ft. A wall this close to the floor below ends there, and hangs. One farther out passes it, as it does a mezzanine."""
Part = tuple[str, str, BaseGeometry, float, str | None]
"""Its name, the level that has it, its line and height, and its carrier."""


def outside_walls(schedules: Schedules, roofs: Sequence[Roof]) -> Iterator[Load]:
    levels = schedules.building.rising
    for index, (level, roof) in enumerate(zip(levels, roofs, strict=True)):
        if weight := schedules.weight(level.wall):
            for what, holder, line, height, carrier in _walls_of(level, roof, levels[:index]):
                footprint = Footprint(line)
                yield Load(
                    what, "D", "walls", holder, footprint, weight * height, not carrier, height=height, carrier=carrier
                )


def _walls_of(level: Level, roof: Roof, below: Sequence[Level]) -> Iterator[Part]:
    rest: BaseGeometry = level.shape.polygon.exterior
    if level.parapet:
        # Where the story above is flush with it, that story's wall stands there instead.
        free = rest if roof.open.is_empty else rest - roof.cover.buffer(NEAR, join_style="mitre")
        edge = _lines(shapely.get_parts(rest & free.buffer(NEAR, cap_style="square", join_style="mitre")))
        if not edge.is_empty:
            yield PARAPET, level.name, edge if edge.length < rest.length - NEAR else rest, level.parapet, None
    for edge in roof.pitch.edges if roof.pitch else ():
        if (height := float(edge.heights.mean()) - (level.parapet or 0)) > NEAR:
            yield GABLE, level.name, shapely.LineString(edge.ends), height, None
    yield from _down_from(level, rest, below)


def _down_from(top: Level, line: BaseGeometry, below: Sequence[Level]) -> Iterator[Part]:
    """A wall that passes a level with no wall of its own also goes on below it where the two touch."""
    going = [(top, line)]
    for lower in reversed(below):
        floor, near = (lower.shape.polygon.buffer(NEAR + d, join_style="mitre") for d in (0, GREATEST_OVERHANG))
        passing, touching = [], []
        for level, rest in going:
            half = (level.elevation - lower.elevation) / 2
            standing = rest if floor.covers(rest) else _lines(shapely.get_parts(rest & floor))
            if not standing.is_empty:
                yield BELOW, level.name, standing, half, None
                yield ABOVE, lower.name, standing, half, None
                touching.append((lower, standing))
            beyond = shapely.get_parts(shapely.line_merge(rest - floor))
            if not (hung := _lines([part for part in beyond if near.covers(part)])).is_empty:
                yield "Wall below, hung", level.name, hung, 2 * half, None
            if not (far := _lines([part for part in beyond if not near.covers(part)])).is_empty:
                passing.append((level, far))
        going = passing + (touching if passing and not lower.wall else [])
        if not going:
            return
    for level, rest in (own for own in going if own[0].elevation):
        yield BELOW, level.name, rest, level.elevation / 2, None
        yield "Wall below, lower half", level.name, rest, level.elevation / 2, GROUND


def _lines(parts: Sequence[BaseGeometry]) -> BaseGeometry:
    return shapely.MultiLineString([part for part in parts if part.length > 1e-9])


def shear_walls(building: Building) -> Iterator[Load]:
    """Each carries its own weight to its own footing, unless it starts above the base and so loads the floors."""
    stories, base = building.stories, building.rising[0]
    heights = [b - a for a, b in pairwise([0, *(story.elevation for story in stories)])]
    for frame in building.frames:
        if frame.wall and frame.wall.self_weight:
            footprint = Footprint(shapely.LineString(frame.column_points))
            reach = frame.reach([story.name for story in stories])
            carrier = f"Wall {frame.name}" if frame.bottom is None else None
            item: Item = "walls" if carrier else "equipment"
            for index, weight in zip(reach, frame.wall.weights(heights[reach.start : reach.stop]), strict=True):
                half, lower = 500 * weight / frame.wall.length, stories[index - 1] if index else base
                for level, mass in ((stories[index], 1), (lower, index > 0 or not base.elevation)):
                    what = "Shear walls, half above and below"
                    yield Load(what, "D", item, level.name, footprint, half, mass, carrier=carrier)
