"""The chapters' analyses, run in the order that they depend on one another."""

from dataclasses import dataclass, replace

from loadpath.analysis.checks.every.run import MembersResult, check_members, report_members
from loadpath.analysis.checks.record import CheckResult, Context
from loadpath.analysis.checks.run import report_checks, run_checks
from loadpath.analysis.diaphragms.run import DiaphragmsResult, analyze_diaphragms
from loadpath.analysis.gravity.levels import GravityResult, analyze_gravity
from loadpath.analysis.gravity.rain import RainResult, analyze_rain
from loadpath.analysis.gravity.roofs import open_roofs
from loadpath.analysis.gravity.snow import SnowResult, analyze_snow
from loadpath.analysis.gravity.takedown import Takedown
from loadpath.analysis.lateral.direction import Direction
from loadpath.analysis.lateral.discontinued import overturning_loads
from loadpath.analysis.lateral.distribution import DistributionResult
from loadpath.analysis.lateral.drift import DriftResult, analyze_drift
from loadpath.analysis.lateral.frame_gravity import review_places
from loadpath.analysis.lateral.governing import Governing
from loadpath.analysis.lateral.irregularities import IrregularityResult
from loadpath.analysis.lateral.model import BuildingModel
from loadpath.analysis.lateral.overturning import OverturningResult, analyze_overturning
from loadpath.analysis.lateral.run import analyze_lateral
from loadpath.analysis.ledger import Ledger
from loadpath.analysis.remedies import rechecked
from loadpath.analysis.seismic.along import SeismicAlong, SeismicResult
from loadpath.analysis.seismic.components import ComponentForce, component_forces
from loadpath.analysis.shear_walls.run import ShearWallsResult, analyze_shear_walls
from loadpath.analysis.wind.along import WindAlong, WindResult
from loadpath.analysis.wind.on_roofs import roof_loads
from loadpath.building.outside import Outside
from loadpath.building.schema.building import Building


@dataclass(frozen=True)
class Calculation:
    """A part is None where the building has no input for it."""

    building: Building
    gravity: GravityResult
    takedown: Takedown | None
    snow: SnowResult | None
    wind: WindResult | None
    seismic: SeismicResult | None
    irregularities: IrregularityResult | None
    governing: Governing | None
    model: BuildingModel | None
    distribution: DistributionResult | None
    directions: tuple[Direction, ...]
    """Along each pair of the building's own axes. The parts above are along the drawing's x and y, which are one of
    these pairs unless the building is turned.
    """
    drift: DriftResult | None
    overturning: OverturningResult | None
    checks: tuple[CheckResult, ...]
    diaphragms: DiaphragmsResult | None
    components: tuple[ComponentForce, ...]
    rain: RainResult | None
    shear_walls: ShearWallsResult | None
    members: MembersResult | None

    @property
    def winds(self) -> list[WindAlong]:
        """Along each of the building's own axes."""
        return [way for direction in self.directions for way in direction.wind or ()]

    @property
    def earthquakes(self) -> list[SeismicAlong]:
        """Along each of the building's own axes."""
        return [way for direction in self.directions for way in direction.seismic or ()]


def calculate(building: Building, outside: Outside, ledger: Ledger) -> Calculation:
    def failures(book: Ledger) -> list[str]:
        return [finding.text for finding in book.findings if finding.severity == "fails"]

    def rerun(changed: Building) -> tuple[MembersResult | None, list[str]]:
        return _calculate(changed, outside, book := ledger.aside(), found).members, failures(book)

    found = _calculate(building, outside, ledger)
    if found.members:
        members, checks = rechecked(building, found.members, found.checks, failures(ledger), rerun)
        found = replace(found, members=members, checks=checks)
        report_members(members, ledger)
    report_checks(found.checks, ledger)
    return found


def _calculate(building: Building, outside: Outside, ledger: Ledger, first: Calculation | None = None) -> Calculation:
    """After a `first`, it only tries other sections in the frames, and prints nothing."""
    roofs = open_roofs(building.rising, building.pitch)
    snow = analyze_snow(building, building.snow, roofs, ledger) if building.snow else None
    rain = analyze_rain(building, building.rain, roofs, ledger) if building.rain else None
    gravity = analyze_gravity(building, roofs, snow, rain, ledger)
    drawn, *_ = directions = analyze_lateral(building, gravity, ledger)
    own = tuple(direction for direction in directions if direction.axes.governs)
    model, wind, seismic, governing = drawn.model, drawn.wind, drawn.seismic, drawn.governing
    if winds := [direction.wind for direction in own if direction.wind]:
        gravity = gravity.with_loads([*roof_loads(gravity, building.pitch, winds)])
    gravity = gravity.with_loads(overturning_loads(drawn, ledger))
    like = first.takedown if first else None
    takedown = Takedown(building, building.grid, gravity, ledger, like) if building.grid else None
    if takedown and model:
        review_places(takedown, model.frames, ledger)
    overturning = analyze_overturning(building.code, directions, takedown, ledger) if governing else None
    drift = analyze_drift(building, outside, directions, ledger)
    diaphragms = analyze_diaphragms(building, directions, drift, ledger)
    shear_walls = analyze_shear_walls(building, gravity, drawn, ledger)
    main = next((direction for direction in own if direction.axes.is_main), drawn)
    context = Context(
        building, outside, gravity, snow, takedown, wind, seismic, model, drawn.distribution, ledger, main
    )
    members = check_members(context, checks := run_checks(context), first.members if first else None)
    for missing, chapter, text in (
        (not snow, "gravity", "Snow is not computed: no snow data are given."),
        (not wind, "wind", "Wind is not computed: no wind data are given."),
        (not seismic, "seismic", "Earthquake is not computed: no seismic data are given."),
        (governing and not model, "distribution", "Frame shears are not computed: no frames are given."),
        (governing and not drift, "drift", "Drift is not checked: no frames or displacements are given."),
    ):
        if missing:
            ledger.find("not checked", chapter, text)
    return Calculation(
        *(building, gravity, takedown, snow, wind, seismic, drawn.irregularities, governing, model, drawn.distribution),
        *(
            own,
            drift,
            overturning,
            checks,
            diaphragms,
            component_forces(building, gravity, seismic),
            rain,
            shear_walls,
            members,
        ),
    )
