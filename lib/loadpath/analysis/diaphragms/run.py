"""Every diaphragm, along each of the building's own pairs of axes."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import product

import numpy as np

from loadpath.analysis.diaphragms.classes import Deflection, DiaphragmClass, classify, deflection_of, review_spans
from loadpath.analysis.diaphragms.design_cases import DesignCases
from loadpath.analysis.diaphragms.forces import (
    AtLine,
    Collector,
    Demand,
    Demands,
    Diagrams,
    DiaphragmAlong,
    collectors,
    diagrams,
    increase_for,
    seismic_demands,
)
from loadpath.analysis.diaphragms.loadings import Loaded, Loadings
from loadpath.analysis.diaphragms.separation import Separation, separations
from loadpath.analysis.diaphragms.walls import WallForce, wall_forces
from loadpath.analysis.lateral.direction import Direction
from loadpath.analysis.lateral.drift import DriftResult
from loadpath.analysis.ledger import Ledger
from loadpath.building.schema.building import Building
from loadpath.building.schema.levels import Level
from loadpath.codes.asce7 import combinations
from loadpath.codes.asce7 import diaphragms as code
from loadpath.codes.equation import Note, Step, Value, Working, given
from loadpath.mechanics.plan import AXES, Axis
from loadpath.rounding import ratio_text


@dataclass(frozen=True)
class DiaphragmsResult:
    angle: float
    classes: tuple[DiaphragmClass, ...]
    forces: tuple[DiaphragmAlong, ...]
    """Along the first pair of axes."""
    walls: tuple[WallForce, ...]
    separations: tuple[Separation, ...]
    further: tuple[DiaphragmAlong, ...] = ()
    """Along the others."""

    @property
    def every(self) -> tuple[DiaphragmAlong, ...]:
        return *self.forces, *self.further


def _worse(found: Sequence[Diagrams]) -> Diagrams | None:
    """Of the ways that it is taken. The diagrams are those with the greater unit shear."""
    if not found:
        return None
    by_shear, by_chord = max(found, key=lambda own: own.unit_shear), max(found, key=lambda own: own.chord)
    shear, moment = (max(sizes) for sizes in zip(*(own.greatest for own in found), strict=True))
    worst = replace(by_shear, greatest=(shear, moment))
    if by_chord.chord <= by_shear.chord + 1e-6:
        return worst
    other = Note("The chord is worse with the diaphragm, or any end zone, taken the other way.")
    working = *by_shear.working[:-4], other, by_chord.working[-9], *by_chord.working[-4:]
    return replace(worst, chord=by_chord.chord, working=working)


def _sums(F_px: Value) -> Working:
    """Those that enter the diaphragm force."""
    known = F_px.arguments if isinstance(F_px, Step) else {}
    words = {"Sum_F_i": "Forces at and above the level", "Sum_w_i": "Weights at and above it"}
    return tuple(given(name, known[name], what, "kip", code.FORCES) for name, what in words.items() if name in known)


def _greatest(found: Iterable[Collector]) -> tuple[Collector, ...]:
    by_line: dict[tuple[str, ...], Collector] = {}
    for own in found:
        by_line[own.frames] = max(by_line.get(own.frames, own), own, key=lambda each: round(each.force, 9))
    return tuple(by_line.values())


@dataclass
class _Gathered:
    """One level along one axis, over its loads and the ways that it is taken."""

    level: Level
    label: str
    seismic: list[Diagrams] = field(default_factory=list)
    wind: list[Diagrams] = field(default_factory=list)
    collectors: list[Collector] = field(default_factory=list)
    deflections: list[Deflection] = field(default_factory=list)
    lines: list[AtLine] = field(default_factory=list)
    has_wings: bool = False

    def collect(self, loaded: Loaded, index: int, demands: Demands, cases: DesignCases) -> None:
        found = [*collectors(self.level.name, self.label, loaded, demands.options)]
        self.collectors += [cases.raised(own, loaded, index, demands.factor) for own in found]
        parts = demands.plain.factor * np.array(demands.plain.parts)
        square = {own.frames for own in found if own.skew != own.frames}
        lines = (own for own in cases.at_lines(loaded, index, parts) if own.frames in square)
        self.lines += sorted(lines, key=lambda own: -round(own.unit_shear, 6))[:1]

    def note(self, loaded: Loaded, force: float | None, ledger: Ledger) -> None:
        """`force` is that for its deflection, if this load gives it."""
        self.has_wings = loaded.beam.has_wings
        review_spans(self.level, self.label, loaded, ledger)
        if force and (stiffness := self.level.diaphragm and self.level.diaphragm.stiffness):
            self.deflections += filter(None, [deflection_of(loaded, force, stiffness, self.label)])


def _transfers(loaded: Loaded, demand: Demand, F_x: float, has_offset: bool) -> Iterator[Note]:
    rho, offset = demand.parts[0], demand.parts[0] + demand.parts[2]
    if rho > 1 and abs(loaded.taken @ (1, -F_x, 0)).max() > 0.005:
        text = f"What the other levels' forces pass through it, from frame to frame, is added with ρ = {rho:g}."
        yield Note(text, code.FORCES)
    if has_offset:
        yield Note(f"The shear of the offset frames above is added{f', times {offset:g}' * (offset > 1)}.", code.FORCES)


def _gather(
    building: Building, direction: Direction, axis: Axis, increase: float, cases: Sequence[DesignCases], ledger: Ledger
) -> list[_Gathered]:
    """A flexible level is not loaded along a further pair of axes that is skew to its spans."""
    assert direction.model
    seismic, wind = direction.seismic, direction.wind
    found = [_Gathered(level, direction.axes.label(axis)) for level in building.stories]
    shaken, blown_on = cases
    for variant in direction.model.variants:
        loadings = Loadings(direction, axis, variant)
        for index, loaded in enumerate(loadings.seismic() if seismic else ()):
            assert seismic
            if loaded.is_oblique and not direction.axes.is_main:
                continue
            F_px, F_x = seismic[axis].levels[index].diaphragm_force, seismic[axis].own_force(index)
            has_transfer = bool(abs(loaded.taken[:, 2]).max() > 1e-9)
            plain = (demands := seismic_demands(building.code, seismic, axis, index, increase, has_transfer)).plain
            lead = [F_px]
            if F_x > F_px + 1e-9:
                lead.append(given("F_x", F_x, "Level force, which governs", "kip", code.FORCES))
            working = (*_sums(F_px), *lead, *_transfers(loaded, plain, F_x, has_transfer))
            found[index].seismic.append(diagrams("seismic", loaded, plain, max(lead), working))
            found[index].collect(loaded, index, demands, shaken)
            found[index].note(loaded, F_x, ledger)
        for index, blown in loadings.wind() if wind else ():
            assert wind
            if blown.is_oblique and not direction.axes.is_main:
                continue
            level = wind[axis].levels[index]
            factor = combinations.wind_factor(building.code) * max(level.minimum_force / level.force, 1)
            demand = Demand("wind", factor, (1,), level.force)
            W = given("W_u", factor * level.force, "Factored wind, or its minimum", "kip", combinations.STRENGTH)
            found[index].wind.append(diagrams("wind", blown, demand, W, (W,)))
            found[index].collect(blown, index, Demands(demand, [demand], 1), blown_on)
            found[index].note(blown, None if seismic else level.force, ledger)
    return found


def _along(own: _Gathered, axis: Axis, increase: float) -> DiaphragmAlong:
    worst, capacity = (_worse(own.seismic), _worse(own.wind)), own.level.diaphragm and own.level.diaphragm.capacity
    return DiaphragmAlong(
        own.level.name,
        axis,
        own.label,
        *worst,
        _greatest(own.collectors),
        increase,
        capacity or None,
        own.has_wings,
        tuple(own.lines),
    )


def _review_skew(every: Sequence[DiaphragmAlong], ledger: Ledger) -> None:
    found = [each for own in every for each in own.collectors]
    square = {name for each in found for name in each.frames if name not in each.skew}
    if skew := [*dict.fromkeys(name for each in found for name in each.skew if name not in square)]:
        text = (
            f"The collector along frame {' and frame '.join(skew)} is not found, as it is skew to the building's axes."
        )
        ledger.find(
            "not checked", "diaphragms", f"{text} What is tabled is only the part along the load.", code.COLLECTORS
        )


def analyze_diaphragms(
    building: Building, directions: Sequence[Direction], drift: DriftResult | None, ledger: Ledger
) -> DiaphragmsResult | None:
    """The drawing's axes come first."""
    main = next((direction for direction in directions if direction.axes.is_main), directions[0])
    forces: list[DiaphragmAlong] = []
    further: list[DiaphragmAlong] = []
    classes: tuple[DiaphragmClass, ...] = ()
    if main.model and main.governing:
        deflections: list[dict[Axis, Deflection]] = [{} for _ in building.stories]
        increase = increase_for(main.seismic, main.irregularities)
        cases = DesignCases.of(directions, "seismic"), DesignCases.of(directions, "wind")
        for axis in AXES:
            for sags, level in zip(deflections, _gather(building, main, axis, increase, cases, ledger), strict=True):
                forces += [_along(level, axis, increase)] if level.seismic or level.wind else []
                if level.deflections:
                    sags[axis] = max(level.deflections, key=lambda sag: sag.size)
        for other, axis in product((own for own in directions if own.axes.governs and own is not main), AXES):
            levels = _gather(building, other, axis, increase, cases, ledger)
            further += [_along(level, axis, increase) for level in levels if level.seismic or level.wind]
        classes = classify(main, building.stories, deflections, ledger)
    elif any(level.diaphragm and (level.diaphragm.capacity or level.diaphragm.stiffness) for level in building.stories):
        ledger.find(
            "not checked", "diaphragms", "The diaphragms are not checked: they need frames, and a lateral load."
        )
    _review_skew(forces + further, ledger)
    for own in forces + further:
        if own.verdict == "FAILS":
            ratio = ratio_text(own.ratio or 0)
            text = f"The shear in the diaphragm of level {own.level} is {ratio} times its strength along {own.label}."
            text += f" It needs a strength of {own.unit_shear:,.0f} lb/ft, or another line of frames."
            ledger.find("fails", "diaphragms", text, code.FORCES)
    gaps, walls = (
        tuple(separations(building, directions[0], drift, classes, ledger)),
        tuple(wall_forces(building, main)),
    )
    result = DiaphragmsResult(main.axes.angle, classes, tuple(forces), walls, gaps, tuple(further))
    return result if forces or walls or gaps else None
