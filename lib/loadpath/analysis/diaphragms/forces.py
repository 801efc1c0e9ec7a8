"""A diaphragm's design forces along one axis: shear, chords and collectors."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from loadpath.analysis.diaphragms.loadings import Loaded
from loadpath.analysis.diaphragms.working import loads_note, moment_at, shares_note, shear_at
from loadpath.analysis.lateral.decks import SKEW, turn_from
from loadpath.analysis.lateral.irregularities import IrregularityResult
from loadpath.analysis.ledger import Verdict, verdict
from loadpath.analysis.seismic.along import SeismicResult
from loadpath.codes.asce7 import diaphragms as code
from loadpath.codes.editions import ASCE, STATICS
from loadpath.codes.equation import Note, Sheet, Step, Value, Working, given
from loadpath.mechanics.footprint import Array
from loadpath.mechanics.plan import Axis


@dataclass(frozen=True)
class Demand:
    """A factor times a sum of the loadings."""

    what: str
    factor: float
    parts: tuple[float, ...]
    force: float
    """On the level itself in that sum, kip."""


@dataclass(frozen=True)
class Diagrams:
    """Under one load, at strength level."""

    load: str
    force: float
    at: Array
    shears: Array
    moments: Array
    chords: Array
    supports: tuple[float, ...]
    unit_shear: Step
    chord: Step
    working: Working
    greatest: tuple[float, float]
    """Shear and moment."""


@dataclass(frozen=True)
class Collector:
    level: str
    label: str
    frames: tuple[str, ...]
    what: str
    """The force that governs."""
    force: Step
    shares: Callable[[], Note]
    """Put into words only for the one that is printed."""
    steps: Working
    at: Array
    diagram: Array
    extents: Array
    has_lengths: bool
    skew: tuple[str, ...]
    """Those of its frames that do not lie along the load."""
    on_level: float | None
    """The level's own force that goes with Q, kip. None if Q is that of one of the frames' design cases."""

    @property
    def working(self) -> Working:
        return self.shares(), *self.steps

    @property
    def line(self) -> str:
        return ", ".join(self.frames) + " (no length)" * (not self.has_lengths)


@dataclass(frozen=True)
class AtLine:
    """What a line of frames takes from a level in one of their design cases."""

    load: str
    frames: tuple[str, ...]
    case: str
    force: float
    rest: float
    """The part of it that the other side brings, or that lies on the line, as in the beam."""
    depth: float
    """Of the diaphragm on the side that brings more, ft."""

    @property
    def unit_shear(self) -> float:
        return 1000 * (self.force - self.rest) / self.depth


@dataclass(frozen=True)
class DiaphragmAlong:
    level: str
    axis: Axis
    label: str
    seismic: Diagrams | None
    wind: Diagrams | None
    collectors: tuple[Collector, ...]
    increase: float
    """On the seismic shear in its connections."""
    capacity: float | None
    has_wings: bool
    """Whether a section along the load cuts it in more than one piece."""
    lines: tuple[AtLine, ...] = ()
    """The worst under each load."""

    @property
    def at_line(self) -> AtLine | None:
        """Only if it is worse than any section of the beam."""
        worst = max(self.lines, key=lambda own: own.unit_shear, default=None)
        return worst if worst and worst.unit_shear > 1.001 * self.governing.unit_shear else None

    @property
    def unit_shear(self) -> float:
        return (self.at_line or self.governing).unit_shear

    @property
    def governing(self) -> Diagrams:
        return max(filter(None, (self.seismic, self.wind)), key=lambda own: round(own.unit_shear, 6))

    @property
    def chord(self) -> float:
        return max(own.chord for own in (self.seismic, self.wind) if own)

    @property
    def connection_shear(self) -> float:
        seismic = (own.unit_shear for own in (self.seismic, *self.lines) if own and own.load == "seismic")
        return max(self.unit_shear, self.increase * max(seismic, default=0))

    @property
    def ratio(self) -> float | None:
        return self.unit_shear / self.capacity if self.capacity else None

    @property
    def verdict(self) -> Verdict | None:
        return verdict(None if self.has_wings and self.ratio <= 1 else self.ratio) if self.ratio is not None else None


def increase_for(seismic: SeismicResult | None, irregular: IrregularityResult | None) -> float:
    applies = irregular and any(row.applies and row.name in code.INCREASING for row in irregular.rows)
    return code.IRREGULAR_INCREASE if applies and seismic and seismic.site.category >= "D" else 1.0


@dataclass(frozen=True)
class Demands:
    plain: Demand
    """The diaphragm's."""
    options: list[Demand]
    """A collector's, which takes the greatest."""
    factor: float
    """On a collector's force in one of the frames' design cases, which is never capped."""


def seismic_demands(
    edition: ASCE, seismic: SeismicResult, axis: Axis, level: int, increase: float, has_transfer: bool
) -> Demands:
    """The cap of 7-10 is on the level's own inertia. What the diaphragm transfers between frames keeps its Ω0.
    Without Ω0, whatever the other levels' forces put through it takes ρ.
    """
    way, site = seismic[axis], seismic.site
    own, part = way.levels[level], way.in_story(level)
    F_x, F_px, scale = way.own_force(level), float(own.diaphragm_force), site.S_DS * site.I_e * own.weight
    is_amplified = edition.year >= 2016
    offset = way.in_story(level + 1).Omega0 if is_amplified else way.rho

    def under(what: str, factor: float, force: float, rho: float = 1, on_offset: float = 1) -> Demand:
        return Demand(what, factor, (rho, force - rho * F_x, on_offset - rho), force)

    plain = under("Fpx" if F_px >= F_x - 1e-9 else "Fx", 1, max(F_px, F_x), way.rho, offset)
    is_light = all(w.in_story(level).system.is_light_frame for w in seismic)
    is_light &= edition.year < 2016 or all("wood" in w.in_story(level).system.name.lower() for w in seismic)
    if site.category < "C" or is_light:
        words = " × 1.25" * (increase > 1)
        raised = replace(plain, what=f"{plain.what}{words}", factor=increase)
        return Demands(plain, [raised, under(f"ρ Fx{words}", increase * way.rho, F_x)], increase * way.rho)
    upper = sum(v.weight for v in way.levels[level:])
    by_equation = F_px if edition in (ASCE.E05, ASCE.E22) or way.podium else min(F_px, own.shear / upper * own.weight)
    cap = increase * code.GREATEST * scale / part.Omega0 if edition is ASCE.E10 and not has_transfer else np.inf
    amplified = (
        under(what if force <= cap else "greatest Fpx", part.Omega0, min(force, cap))
        for what, force in (("Ω0 Fx", F_x), ("Ω0 plain Fpx" if by_equation < F_px - 1e-9 else "Ω0 Fpx", by_equation))
    )
    least = under("least Fpx" + " × 1.25" * (increase > 1), increase, code.LEAST * scale, way.rho, offset)
    return Demands(plain, [*amplified, least], part.Omega0)


def diagrams(load: str, loaded: Loaded, demand: Demand, force: float, lead: Working) -> Diagrams:
    beam, parts, sheet = loaded.beam, demand.factor * np.array(demand.parts), Sheet(*lead)
    shears, moments, depths = beam.shears @ parts, beam.moments @ parts, beam.depths
    sheet.lines += (loads_note(loaded, parts),)
    inside = np.where(depths > 0, depths, np.inf)
    side, station = np.unravel_index((abs(shears) / inside).round(9).argmax(), shears.shape)
    V = shear_at(sheet, loaded, parts, int(side), int(station))
    d = sheet(given("d", float(depths[side, station] or depths.max()), "Depth there", "ft", STATICS))
    v = sheet(code.unit_shear(abs(V), d))
    chords = abs(moments) / inside.min(axis=0)
    peak = int(chords.round(9).argmax())
    M = moment_at(sheet, loaded, parts, peak)
    d = sheet(given("d", min(inside[:, peak].min(), depths.max()), "Depth there", "ft", STATICS))
    T = sheet(code.chord(abs(M), d))
    supports, greatest = tuple(loaded.supports.tolist()), (float(abs(shears).max()), float(abs(moments).max()))
    return Diagrams(load, force, beam.at, shears, moments, chords, supports, v, T, sheet.lines, greatest)


def collector_steps(at: Array, diagram: Array, factor: float, under: str) -> tuple[Value, Value, Step]:
    """The greatest running sum, its factor, and the design force."""
    what = f"Greatest sum, at {round(at[abs(diagram).round(9).argmax()], 3) + 0:.4g} ft".replace("-", "−")
    Q = given("Q", abs(diagram).max(), what, "kip", STATICS)
    gamma = given("gamma", factor, f"Factor, under {under}", "", code.COLLECTORS)
    return Q, gamma, code.collector(gamma, Q)


def collectors(level: str, label: str, loaded: Loaded, options: Sequence[Demand]) -> Iterator[Collector]:
    for line in (line for line in loaded.lines if line.is_bearing):
        at, forces = loaded.collector(line)

        def size(demand: Demand, forces: Array = forces) -> float:
            return round(demand.factor * float(abs(forces @ demand.parts).max()), 9)

        demand = max(options, key=size)
        diagram, own = forces @ demand.parts, [i for i, frame in enumerate(loaded.frames) if frame.name in line.frames]
        Q, gamma, T = collector_steps(at, diagram, demand.factor, demand.what)
        has_lengths = all(loaded.frames[i].length for i in own)
        extents = loaded.extents(line) * loaded.sense(line)
        working = partial(shares_note, loaded, line, own, np.array(demand.parts)), (Q, gamma, T)
        skew = tuple(loaded.frames[i].name for i in own if turn_from(loaded.frames[i], line.angle) > SKEW)
        drawn = at, diagram, extents
        yield Collector(level, label, line.frames, demand.what, T, *working, *drawn, has_lengths, skew, demand.force)
