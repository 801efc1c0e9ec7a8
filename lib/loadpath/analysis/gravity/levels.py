"""The one set of placed loads on each level, which the weights, the frames and every check read."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from shapely.geometry.base import BaseGeometry

from loadpath.analysis.gravity.drifts import drift_loads
from loadpath.analysis.gravity.eaves import on_overhang
from loadpath.analysis.gravity.loads import Kind, Load, Surface
from loadpath.analysis.gravity.rain import RainResult, rain_loads
from loadpath.analysis.gravity.roofs import Roof
from loadpath.analysis.gravity.schedules import DeadLoad, LiveLoadResult, dead_load_of, live_load_of
from loadpath.analysis.gravity.snow import SnowResult
from loadpath.analysis.gravity.surfaces import Schedules, added_loads, surface_loads
from loadpath.analysis.gravity.walls import outside_walls, shear_walls
from loadpath.analysis.gravity.weights import WeightTakedown, weigh
from loadpath.analysis.ledger import Ledger
from loadpath.building.schema.building import Building
from loadpath.building.schema.levels import Gravity, Level
from loadpath.codes.asce7 import elf, live
from loadpath.codes.asce7.snow import STEEPEST_FLAT_ROOF
from loadpath.mechanics.footprint import Footprint
from loadpath.mechanics.plan import Outline, Point

_PLAUSIBLE_WEIGHT = (5, 600)
"""psf of a level's outline."""
NO_CLADDING = "No outside wall is given, so the members and footings under one are without the weight of its cladding."
LIGHT_WEIGHTS = "The given weights, which are used,"
"""How the warning that they are well under the takedown begins."""


@dataclass(frozen=True)
class LevelLoads:
    name: str
    elevation: float
    story_height: float
    outline: Outline
    center_of_mass: Point
    roof: BaseGeometry
    """The part that is open to the sky."""
    surfaces: tuple[Surface, ...]
    loads: tuple[Load, ...]
    wall: float
    """The outside wall of the story below, psf."""
    parapet: float
    takedown: WeightTakedown | None
    given_weight: float | None

    @property
    def weight(self) -> float | None:
        """The seismic weight, kip."""
        return self.given_weight or (self.takedown.total if self.takedown else None)

    @property
    def dead(self) -> float | None:
        """The dead load, kip. A weight that is given is taken to be all dead load."""
        parts = self.takedown
        return self.given_weight or (parts.floors + parts.walls + parts.equipment if parts else None)

    def total(self, kind: Kind) -> float:
        return sum(load.total for load in self.loads if load.kind == kind)

    @cached_property
    def live(self) -> float:
        """The unreduced floor live load with partitions, kip."""
        return self.total("L")

    @cached_property
    def roof_live(self) -> float:
        return self.total("Lr")

    @cached_property
    def snow(self) -> float:
        """With its drifts."""
        return self.total("S")

    def lacks(self, kind: Kind) -> bool:
        return any(load.missing and load.kind == kind for load in self.loads)


def without_live_load(stories: tuple[LevelLoads, ...]) -> list[str]:
    """The levels whose live load is not known. A weight alone may stand for floors that the file does not show."""
    if any(story.live for story in stories) or all(story.takedown for story in stories):
        return [story.name for story in stories if story.lacks("L")]
    return [story.name for story in stories]


@dataclass(frozen=True)
class GravityResult:
    assemblies: tuple[DeadLoad, ...]
    live_loads: tuple[LiveLoadResult, ...]
    roof_live: float
    levels: tuple[LevelLoads, ...]
    """From the bottom up."""

    @cached_property
    def stories(self) -> tuple[LevelLoads, ...]:
        """The levels above the base."""
        return tuple(level for level in self.levels if level.elevation > 0)

    @cached_property
    def by_name(self) -> dict[str, LevelLoads]:
        return {level.name: level for level in self.levels}

    def with_loads(self, added: Sequence[Load]) -> "GravityResult":
        """Those of the wind and the earthquake come last, as they depend on the building's weight."""
        levels = (replace(v, loads=(*v.loads, *(load for load in added if load.level == v.name))) for v in self.levels)
        return replace(self, levels=tuple(levels)) if added else self


def lacks_cladding(building: Building) -> bool:
    return any(level.dead for level in building.levels) and not any(level.wall for level in building.levels)


def analyze_gravity(
    building: Building, roofs: list[Roof], snow: SnowResult | None, rain: RainResult | None, ledger: Ledger
) -> GravityResult:
    gravity = building.gravity or Gravity()
    schedules = Schedules(
        building,
        {assembly.name: dead_load_of(assembly) for assembly in gravity.assemblies},
        {load.name: live_load_of(building.code, load, ledger) for load in gravity.live_loads},
    )
    if gravity.roof_live < live.ROOF_LOAD - 0.05:
        ledger.find(
            "fails",
            "gravity",
            f"The roof live load is below the minimum of {live.ROOF_LOAD:g} psf. It must be raised.",
            live.TABLE,
        )
    walls: dict[str, list[Load]] = {level.name: [] for level in building.levels}
    for load in (*outside_walls(schedules, roofs), *shear_walls(building)):
        walls[load.level].append(load)
    levels, below = [], 0.0
    for level, roof in zip(building.rising, roofs, strict=True):
        others = [*walls[level.name], *added_loads(building, level), *_weather(building, level, roof, gravity, snow)]
        others += rain_loads(level.name, roof, rain) if rain else ()
        levels.append(_level(schedules, level, level.elevation - below, roof, others))
        below = level.elevation
        _review(level, levels[-1], bool(building.frames), ledger)
    _review_given_weights(levels, ledger)
    _review_roof(building, ledger)
    if lacks_cladding(building):
        reason = "No outside wall is given, so the takedown has cladding only as part of a weight that is given."
        ledger.default("Weight of the cladding", "left out", reason)
        if building.grid or building.checks:
            ledger.find("warning", "gravity", NO_CLADDING)
    return GravityResult(
        tuple(schedules.dead.values()), tuple(schedules.live.values()), gravity.roof_live, tuple(levels)
    )


def _weather(building: Building, level: Level, roof: Roof, gravity: Gravity, snow: SnowResult | None) -> Iterator[Load]:
    """They lie on all that is open to the sky, whatever its use."""
    if roof.open.is_empty:
        return
    whole, pitch = Footprint(roof.open), roof.pitch
    yield Load(
        "Roof live load", "Lr", "weather", level.name, whole, gravity.roof_live, slope=pitch.slope if pitch else 0
    )
    yield from on_overhang(pitch, level.name, "Lr", gravity.roof_live) if pitch else ()
    if snow and snow.design_load:
        share, uniform = elf.snow_share(building.code, snow.flat_roof_load), snow.uniform(level.name)
        yield Load("Uniform snow load", "S", "weather", level.name, whole, uniform, share)
        yield from drift_loads(level.name, roof, snow)
        if pitch:
            yield from on_overhang(pitch, level.name, "S", uniform, share)
            sloped = snow.sloped
            most = max(sloped.eave, sloped.unbalanced.on_rafters if sloped.unbalanced else 0) if sloped else 0
            yield from on_overhang(pitch, level.name, "S", max(most - uniform, 0), only_eaves=True)


def _level(schedules: Schedules, level: Level, height: float, roof: Roof, others: list[Load]) -> LevelLoads:
    outline, surfaces = level.shape, schedules.surfaces(level, roof)
    loads = [*(load for surface in surfaces for load in surface_loads(level.name, surface)), *others]
    loads += on_overhang(roof.pitch, level.name, "D", surfaces[0].dead or 0, 1) if roof.pitch else ()
    takedown = weigh(loads)
    surplus = (level.weight or 0) - sum(load.mass * load.total for load in loads)
    if level.weight and surplus > 0.005 * level.weight:
        what = "The rest of the given weight" if takedown else "The given weight"
        spread = Footprint(outline.polygon)
        loads.append(Load(what, "D", "surplus", level.name, spread, 1000 * surplus / outline.area, is_placed=False))
    center = level.center_of_mass or (takedown.center if takedown and takedown.total else outline.centroid)
    return LevelLoads(
        *(level.name, level.elevation, height, outline, center, roof.open, surfaces, tuple(loads)),
        wall=schedules.weight(level.wall) or 0.0,
        parapet=level.parapet or 0.0,
        takedown=takedown,
        given_weight=level.weight,
    )


def _review(given: Level, level: LevelLoads, has_frames: bool, ledger: Ledger) -> None:
    low, high = _PLAUSIBLE_WEIGHT
    if level.weight and level.elevation and not low <= (load := 1000 * level.weight / level.outline.area) <= high:
        text = (
            f"Level {level.name} weighs {load:,.0f} psf, outside the usual {low} to {high}. Check its weight and plan."
        )
        ledger.find("warning", "gravity", text)
    if level.takedown and level.elevation and not level.wall and not level.given_weight:
        has_some = any(load.item == "walls" and not load.carrier for load in level.loads)
        why = "It has only its share of the wall of a level above." if has_some else "No outside wall is in the weight."
        ledger.default(f"levels[{level.name}].wall", "none", why)
    if given.center_of_mass and level.outline.distance_to(given.center_of_mass) > 0:
        ledger.find("warning", "gravity", f"The center of mass of level {level.name} is outside its outline.")
    if has_frames and level.elevation and not given.center_of_mass and not level.takedown:
        ledger.default(f"levels[{level.name}].center_of_mass", "centroid", "The level names no assembly.")


def _review_roof(building: Building, ledger: Ledger) -> None:
    if (pitch := building.pitch) and pitch.slope and not pitch.is_rectangular:
        text = (
            f"The top level is not a rectangle along the ridge, and one {pitch.form} roof is taken over the rectangle "
            "round it. Any wing's own ridge, with its unbalanced snow and its cladding zones, is not covered."
        )
        ledger.find("not checked", "gravity", text)
    if (building.roof_slope or 0) > STEEPEST_FLAT_ROOF and not (building.wind or building.snow):
        text = "The roof's form is not given, so its dead load is not raised for its slope, and it has no gables."
        ledger.find("warning", "gravity", text)


def _review_given_weights(levels: list[LevelLoads], ledger: Ledger) -> None:
    both = [(v.given_weight, v.takedown.total, v.name) for v in levels if v.given_weight and v.takedown]
    if light := [(given / found, name) for given, found, name in both if given < 0.9 * found]:
        share, name = min(light)
        given, found = sum(own[0] for own in both), sum(own[1] for own in both)
        some = " at the levels that have both" * (len(both) < sum(bool(v.weight) for v in levels))
        many = f"under 90% of it at {len(light)} levels, and " * (len(light) > 1)
        text = (
            f"{LIGHT_WEIGHTS} total {given:,.0f} kip against the takedown's {found:,.0f} kip{some}. "
            f"They are {many}{share:.0%} of it at level {name}."
        )
        ledger.find("warning", "gravity", text, elf.WEIGHT)
