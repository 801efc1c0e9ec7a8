"""Overturning: the whole building against its dead load."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from loadpath.analysis.gravity.levels import LevelLoads
from loadpath.analysis.gravity.takedown import Takedown
from loadpath.analysis.lateral.dead_loads import least_dead
from loadpath.analysis.lateral.direction import Direction
from loadpath.analysis.lateral.governing import Load
from loadpath.analysis.lateral.uplift import Uplift, frame_uplift
from loadpath.analysis.ledger import Ledger, Verdict, verdict
from loadpath.analysis.seismic.along import SeismicAlong
from loadpath.analysis.stories import shears_and_moments
from loadpath.analysis.wind.along import WindAlong
from loadpath.building.schema.building import Building
from loadpath.codes.asce7 import combinations
from loadpath.codes.asce7.combinations import Combination
from loadpath.codes.editions import GEOMETRY, STATICS
from loadpath.codes.equation import Sheet, Step, Value, Working, equation, given
from loadpath.mechanics.footprint import NEAR
from loadpath.mechanics.pitch import Pitch
from loadpath.mechanics.plan import AXES, Axis, across
from loadpath.mechanics.planar import Array
from loadpath.rounding import ratio_text


@equation("Factored overturning moment", "kip-ft", combinations.STRENGTH)
def overturning_moment(gamma: float, M: float) -> float:
    M_u = gamma * M
    return M_u


@equation("Factored moment, with suction", "kip-ft", combinations.STRENGTH)
def wind_moment(gamma: float, M: float, U: float, a_U: float) -> float:
    M_u = gamma * (M + U * a_U)
    return M_u


@equation("Suction on the roofs", "kip", STATICS)
def roof_suction(p: float, A: float) -> float:
    U = p * A / 1000
    return U


@equation("Uplift on the roofs", "kip", STATICS)
def suction_with_overhang(p: float, A: float, p_o: float, A_o: float) -> float:
    U = (p * A + p_o * A_o) / 1000
    return U


@equation("Its arm about the leeward edge", "ft", STATICS)
def suction_arm(c: float, L: float) -> float:
    a_U = c * L
    return a_U


@equation("Resisting moment", "kip-ft", STATICS)
def resisting_moment(gamma_D: float, D: float, a: float) -> float:
    M_R = gamma_D * D * a
    return M_R


@dataclass(frozen=True)
class Overturning:
    load: Load
    axis: str
    """Its name."""
    combination: str
    moment: Step
    resisting: Step
    working: Working

    @property
    def what(self) -> str:
        return f"{self.load.capitalize()} along {self.axis}"

    @property
    def terms(self) -> tuple[float | None, ...]:
        """M, U, its arm, and the arm of the dead load."""
        return *(self.moment.arguments.get(name) for name in ("M", "U", "a_U")), self.resisting.arguments["a"]

    @property
    def ratio(self) -> float:
        return self.moment / self.resisting

    @property
    def verdict(self) -> Verdict:
        return verdict(self.ratio)


@dataclass(frozen=True)
class OverturningResult:
    building: tuple[Overturning, ...]
    frames: tuple[Uplift, ...]

    @property
    def worst(self) -> Overturning:
        return max(self.building, key=lambda row: row.ratio)

    @property
    def worst_frame(self) -> Uplift:
        return max(self.frames, key=lambda frame: (frame.net is not None, frame.net or frame.pull or 0))


def _bands(sheet: Sheet, wind: WindAlong) -> list[tuple[float, float, float]]:
    """Of the main roof: the suction on each, with any end zone's in its share of the width, and its start and end."""
    ends = {face.surface.partition(",")[0]: face.with_pressure for face in wind.surfaces}
    bands = [
        (-p - wind.end_share * (ends.get(face.surface.partition(",")[0] + "E", p) - p), *face.band)
        for face in wind.surfaces
        if face.band
        for p in [face.with_pressure]
    ]
    listed = ", ".join(f"{p:.2f} psf to {end:.1f} ft" for p, _, end in bands).replace("-", "−")
    zone = f" That has the end zone's over {wind.end_share:.1%} of the width." * bool(wind.end_share)
    sheet.note(f"From the windward edge, the main roof's suction with internal pressure is {listed}.{zone}")
    return bands


def _roof_uplift(sheet: Sheet, wind: WindAlong, direction: Direction, pitch: Pitch | None) -> tuple[Step, Step]:
    """The suction on all the roofs and its arm. The main plan's bands are spread over them."""
    bands, width = _bands(sheet, wind), pitch.overhang_width if pitch else 0
    depth, top = bands[-1][2], direction.stories[-1].outline
    parts = [p * (end - start) / depth for p, start, end in bands]
    arm = float(np.average([1 - (start + end) / (2 * depth) for _, start, end in bands], weights=parts))
    p = sheet(given("p", sum(parts), "Its mean, taken on every roof", "psf", STATICS))
    area = sum(story.roof.area for story in direction.stories) + width * top.perimeter
    A = sheet(given("A", area, "Area of all the roofs" + ", with overhangs" * bool(width), "ft²", GEOMETRY))
    if width:
        assert direction.wind
        p_o = sheet(given("p_o", direction.wind.soffit, "Pressure under the windward overhang", "psf", STATICS))
        A_o = sheet(given("A_o", width * top.extent(across(wind.axis)), "That overhang's area", "ft²", GEOMETRY))
        U = sheet(suction_with_overhang(p, A, p_o, A_o))
        arm = (p * A * arm + p_o * A_o) / (1000 * U)
    else:
        U = sheet(roof_suction(p, A))
    c = sheet(given("c", arm, "Its centroid, over the depth", "", STATICS))
    L = sheet(given("L", wind.outlines[0].extent(wind.axis), "Depth along the wind", "ft", GEOMETRY))
    return U, sheet(suction_arm(c, L))


def _footprint(direction: Direction, takedown: Takedown | None) -> BaseGeometry:
    """Round the bottom story, any level that is mostly clear of those below, and the frames and columns on footings."""
    bottom, *upper = dict.fromkeys(story.outline.polygon for story in direction.stories)
    ground = below = bottom
    for plan in upper:
        ground |= plan if (plan & below).area < plan.area / 2 else bottom
        below |= plan
    feet = [end for frame in (direction.model.frames_in(0) if direction.model else ()) for end in frame.ends]
    feet += [direction.axes.point(c.point) for c in (takedown.columns if takedown else ()) if c.bottom is None]
    return (ground | (shapely.MultiPoint(feet) & below.buffer(NEAR))).convex_hull


def _center(stories: tuple[LevelLoads, ...]) -> Array:
    """Of the dead load."""
    return np.array(np.average([s.center_of_mass for s in stories], axis=0, weights=[*map(least_dead, stories)]))


def _arm(sheet: Sheet, center: Array, footprint: BaseGeometry, axis: Axis, label: str) -> Value:
    index = AXES.index(axis)
    reach, at = footprint.length * np.eye(2)[index], f"({center[0]:.1f}, {center[1]:.1f})".replace("-", "−")
    chord = shapely.LineString([center - reach, center + reach]) & footprint
    first, last = (0, 0) if chord.is_empty else chord.bounds[index::2]
    if chord.is_empty or min(center[index] - first, last - center[index]) < 0.01:
        sheet.note(f"Its center, {at} ft, is not within the footprint.", STATICS)
        return sheet(given("a", 0.01, "Weight beyond the base holds nothing down", "ft", GEOMETRY))
    span = f"from {label} = {first:.2f} to {last:.2f} ft".replace("-", "−")
    sheet.note(
        f"It acts at the center of mass, {at} ft. The footprint's convex outline runs through it {span}.",
        GEOMETRY,
    )
    near = min(center[index] - first, last - center[index])
    return sheet(given("a", near, "From the center to the nearer of those", "ft", GEOMETRY))


def _whole(
    direction: Direction,
    pitch: Pitch | None,
    footprint: BaseGeometry,
    lightest: dict[str, Combination],
    on_dead: dict[str, float],
) -> Iterator[Overturning]:
    stories, center = direction.stories, _center(direction.stories)
    dead, weight = sum(map(least_dead, stories)), sum(story.weight or 0 for story in stories)
    words = "Dead load of all the levels"
    if weight - dead >= 0.5:
        words = f"Dead load: the levels' {weight:,.0f} kip less {weight - dead:,.0f} of partitions, storage and snow"

    def against(load: Load, way: WindAlong | SeismicAlong, sheet: Sheet, moment: Step) -> Overturning:
        D = sheet(given("D", dead, words, "kip", STATICS))
        a = _arm(sheet, center, footprint, way.axis, way.label)
        what = "Factor on dead load" + ", less 0.2 SDS" * (load == "seismic")
        gamma_D = sheet(given("gamma_D", max(on_dead[load], 0.01), what, "", combinations.STRENGTH))
        resisting = sheet(resisting_moment(gamma_D, D, a))
        return Overturning(load, way.label, lightest[load].name, moment, resisting, sheet.lines)

    for gust in direction.wind or ():
        least = shears_and_moments(stories, [level.minimum_force for level in gust.levels])[1][0]
        what = f"Moment of the {'minimum' if least > gust.overturning else 'level'} forces, Σ F z"
        sheet = Sheet(M := given("M", max(gust.overturning, least), what, "kip-ft", STATICS))
        yield against(
            "wind", gust, sheet, sheet(wind_moment(lightest["wind"].W, M, *_roof_uplift(sheet, gust, direction, pitch)))
        )
    for quake in direction.seismic or ():
        sheet = Sheet(M := given("M", quake.overturning, "Moment of the seismic forces at the base", "kip-ft", STATICS))
        yield against("seismic", quake, sheet, sheet(overturning_moment(quake.rho, M)))


def analyze_overturning(
    building: Building, directions: Sequence[Direction], takedown: Takedown | None, ledger: Ledger
) -> OverturningResult:
    """The drawing's axes come first."""
    stories, seismic, distribution = directions[0].stories, directions[0].seismic, directions[0].distribution
    lightest = {("wind" if c.W else "seismic"): c for c in combinations.strength(building.code) if c.D < 1}
    on_dead = {load: c.dead(seismic.site.S_DS if seismic else 0) for load, c in lightest.items()}
    rows = []
    if all(story.dead for story in stories):
        rows = [
            row
            for direction in directions
            if direction.axes.governs
            for row in _whole(direction, building.pitch, _footprint(direction, takedown), lightest, on_dead)
        ]
        if any(story.given_weight for story in stories):
            ledger.default(
                "dead load of a level whose weight is given",
                "that weight, less partitions, storage and snow",
                "It resists overturning. Uplift takes the assemblies' if that is less, and θ if it is more.",
            )
    else:
        ledger.find("not checked", "drift", "Overturning is not checked: not every level has a weight.")
    for row in rows:
        if row.ratio > 1:
            text = f"Overturning by {row.load} along {row.axis} is {ratio_text(row.ratio)} times"
            text += " what the dead load resists."
            text += f" Anchorage or more weight must resist {row.moment - row.resisting:,.0f} kip-ft."
            ledger.find("fails", "drift", text, combinations.STRENGTH)
    return OverturningResult(
        tuple(rows), frame_uplift(distribution.design, takedown, on_dead, ledger) if distribution else ()
    )
