"""The chapters' analyses, run in the order that they depend on one another."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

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
    context, directions, rain = _loaded(building, outside, ledger, None)
    overturning, drift, diaphragms, shear_walls = _as_a_whole(context, directions)
    drawn, gravity = directions[0], context.gravity
    members = check_members(context, checks := run_checks(context), None)
    for missing, chapter, text in (
        (not context.snow, "gravity", "Snow is not computed: no snow data are given."),
        (not drawn.wind, "wind", "Wind is not computed: no wind data are given."),
        (not drawn.seismic, "seismic", "Earthquake is not computed: no seismic data are given."),
        (drawn.governing and not drawn.model, "distribution", "Frame shears are not computed: no frames are given."),
        (drawn.governing and not drift, "drift", "Drift is not checked: no frames or displacements are given."),
    ):
        if missing:
            ledger.find("not checked", chapter, text)
    if members:
        members, checks = rechecked(building, members, checks, _failures(ledger), partial(_rerun, context, members))
        report_members(members, ledger)
    report_checks(checks, ledger)
    own = tuple(direction for direction in directions if direction.axes.governs)
    return Calculation(
        *(building, gravity, context.takedown, context.snow, drawn.wind, drawn.seismic, drawn.irregularities),
        governing=drawn.governing,
        model=drawn.model,
        distribution=drawn.distribution,
        directions=own,
        drift=drift,
        overturning=overturning,
        checks=checks,
        diaphragms=diaphragms,
        components=component_forces(building, gravity, drawn.seismic),
        rain=rain,
        shear_walls=shear_walls,
        members=members,
    )


def _loaded(
    building: Building, outside: Outside, ledger: Ledger, like: Takedown | None
) -> tuple[Context, Sequence[Direction], RainResult | None]:
    """The loads and the model's response to them. The drawing's direction comes first."""
    roofs = open_roofs(building.rising, building.pitch)
    snow = analyze_snow(building, building.snow, roofs, ledger) if building.snow else None
    rain = analyze_rain(building, building.rain, roofs, ledger) if building.rain else None
    gravity = analyze_gravity(building, roofs, snow, rain, ledger)
    drawn, *_ = directions = analyze_lateral(building, gravity, ledger)
    own = tuple(direction for direction in directions if direction.axes.governs)
    if winds := [direction.wind for direction in own if direction.wind]:
        gravity = gravity.with_loads([*roof_loads(gravity, building.pitch, winds)])
    gravity = gravity.with_loads(overturning_loads(drawn, ledger))
    takedown = Takedown(building, building.grid, gravity, ledger, like) if building.grid else None
    if takedown and drawn.model:
        review_places(takedown, drawn.model.frames, ledger)
    main = next((direction for direction in own if direction.axes.is_main), drawn)
    lateral = drawn.wind, drawn.seismic, drawn.model, drawn.distribution
    return Context(building, outside, gravity, snow, takedown, *lateral, ledger, main), directions, rain


def _as_a_whole(
    context: Context, directions: Sequence[Direction]
) -> tuple[OverturningResult | None, DriftResult | None, DiaphragmsResult | None, ShearWallsResult | None]:
    """The checks that no member's depends on."""
    building, ledger, drawn = context.building, context.ledger, directions[0]
    overturning = analyze_overturning(building, directions, context.takedown, ledger) if drawn.governing else None
    drift = analyze_drift(building, context.outside, directions, ledger)
    diaphragms = analyze_diaphragms(building, directions, drift, ledger)
    return overturning, drift, diaphragms, analyze_shear_walls(building, context.gravity, drawn, ledger)


def _failures(ledger: Ledger) -> list[str]:
    return [finding.text for finding in ledger.findings if finding.severity == "fails"]


def _rerun(
    first: Context, members: MembersResult, changed: Building
) -> tuple[MembersResult | None, Callable[[], list[str]]]:
    """With other sections in the frames. Nothing of it is printed."""
    context, directions, _ = _loaded(changed, first.outside, first.ledger.aside(), first.takedown)

    def others() -> list[str]:
        _as_a_whole(context, directions)
        return _failures(context.ledger)

    return check_members(context, run_checks(context), members), others
