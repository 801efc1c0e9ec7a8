"""The out-of-plane and anchorage forces of heavy walls (12.11)."""

from collections.abc import Iterator
from dataclasses import dataclass

from shapely import Point

from loadpath.analysis.diaphragms.classes import spans
from loadpath.analysis.gravity.levels import LevelLoads
from loadpath.analysis.lateral.direction import Direction
from loadpath.analysis.seismic.site import SeismicSite
from loadpath.analysis.stories import envelopes
from loadpath.building.schema.building import Building
from loadpath.codes.asce7 import diaphragms as code
from loadpath.codes.editions import ASCE, GEOMETRY, SCHEDULE
from loadpath.codes.equation import Sheet, Step, Value, Working, given

HEAVY = 35.0
"""psf. An outside wall of this weight or more is taken to be of concrete or masonry."""
_AT_THE_EDGE = 2.0
"""ft."""


@dataclass(frozen=True)
class WallForce:
    level: str
    wall: str
    weight: float
    pressure: Value
    height: Step
    span: float | None
    anchorage: Value
    working: Working


def _anchorage(sheet: Sheet, edition: ASCE, site: SeismicSite, W_p: float, span: float | None, height: float) -> Value:
    if edition is ASCE.E05:
        c = given("c", 0.8 if span and site.category >= "C" else 0.4, "Anchorage coefficient", "", code.ANCHORAGE)
        return sheet(code.anchorage_05(sheet(c), site.S_DS, site.I_e, W_p))
    k_a = given("k_a", 1, "For a rigid diaphragm", "", code.ANCHORAGE)
    if span:
        k_a = code.span_factor(sheet(given("L_f", span, "The diaphragm's longest span", "ft", GEOMETRY)))
    F_p = sheet(code.anchorage(site.S_DS, sheet(k_a), site.I_e, W_p))
    if edition is ASCE.E22 and F_p < 5 * height:
        return sheet(given("F_p", 5 * height, "At least 5 psf of the wall", "lb/ft", code.ANCHORAGE))
    return F_p


def _walls(
    building: Building, stories: tuple[LevelLoads, ...], index: int, floors: list[float]
) -> Iterator[tuple[str, float, float, float]]:
    """The name of each; its weight below the level and above it, psf; and the parapet that it carries."""
    story = stories[index]
    top, is_passed = min((z for z in floors if z > story.elevation), default=0), story.elevation not in floors
    above = next((own.wall for own in stories[index + 1 :] if own.wall and own.elevation <= top), 0)
    if max(story.wall, above) >= HEAVY:
        yield "Outside wall", story.wall or above * is_passed, above, story.parapet
    names, found = [story.name for story in stories], []
    for frame in building.frames:
        if frame.wall and index in (reach := frame.reach(names)):
            lower, upper = (frame.wall.face_weight(n - reach.start) if n in reach else 0 for n in (index, index + 1))
            is_outside = story.outline.polygon.exterior.distance(Point(frame.at)) <= _AT_THE_EDGE
            found.append((f"Shear wall {frame.name}", lower, upper, story.parapet * (is_outside and not upper)))
    if found:
        yield max(found, key=lambda own: (own[1] + own[2], own[3]))


def wall_forces(building: Building, direction: Direction) -> Iterator[WallForce]:
    """The heaviest shear wall of each level stands for the rest. A wall passes a mezzanine, and one with a parapet
    spans from the floor below. Under a sloped roof it is taken at its tallest.
    """
    if not direction.seismic:
        return
    site, stories = direction.seismic.site, direction.stories
    floors = [0, *(s.elevation for s, outside in zip(stories, envelopes(stories), strict=True) if s.outline == outside)]
    for index, (level, story) in enumerate(zip(building.stories, stories, strict=True)):
        span = None
        if level.diaphragm_kind != "rigid":
            widest = max(story.outline.extent("x"), story.outline.extent("y"))
            span = max(own[1] for own in spans(direction.model, index)) if direction.model else widest
        z, reach = story.elevation, story.outline.polygon
        in_line = (s.elevation for s in stories if s.outline.polygon.buffer(_AT_THE_EDGE).covers(reach))
        others = floors if z in floors else [*floors, *in_line]
        h, upper = z - max(v for v in others if v < z), min((v for v in others if v > z), default=z) - z
        if (pitch := building.pitch) and story is stories[-1]:
            h += max(float(edge.heights.max()) for edge in pitch.edges)
        for name, below, above, parapet in _walls(building, stories, index, floors):
            weight, sheet = max(below, above), Sheet()
            w_w = sheet(given("w_w", weight, f"Weight of the {name[0].lower()}{name[1:]}", "psf", SCHEDULE))
            pressure = sheet(code.wall_pressure(site.S_DS, site.I_e, w_w))
            h_t = sheet(code.held_height(below, h, parapet, above, upper, w_w))
            force = _anchorage(sheet, building.code, site, sheet(code.held_wall(w_w, h_t)), span, h_t)
            yield WallForce(story.name, name, weight, pressure, h_t, span, force, sheet.lines)
