"""Story drift under wind and earthquake, and the stability coefficient. Drifts are in inches."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from loadpath.analysis.gravity.levels import LevelLoads, without_live_load
from loadpath.analysis.lateral import imported
from loadpath.analysis.lateral.cases import seen_from
from loadpath.analysis.lateral.direction import Direction
from loadpath.analysis.lateral.drift_findings import report_drift
from loadpath.analysis.lateral.drift_points import Solved
from loadpath.analysis.lateral.governing import Load
from loadpath.analysis.lateral.load_cases import MINIMUM
from loadpath.analysis.lateral.model import BuildingModel
from loadpath.analysis.lateral.response import Response
from loadpath.analysis.lateral.second_order import GREATEST_THETA, level_loads, with_p_delta
from loadpath.analysis.lateral.seismic_cases import seismic_cases
from loadpath.analysis.ledger import Ledger, Verdict, verdict
from loadpath.analysis.seismic.along import Podium, SeismicAlong, SeismicResult
from loadpath.analysis.stories import ByAxis
from loadpath.building.outside import ImportedDrifts, Outside
from loadpath.building.schema.building import Building
from loadpath.building.schema.loads import Drift, ImportedDisplacements
from loadpath.codes.asce7 import combinations
from loadpath.codes.asce7 import drift as code
from loadpath.codes.editions import ASCE, ETABS, INPUT, MODEL, Clause
from loadpath.codes.equation import Sheet, Value, Working, given
from loadpath.errors import Refusal
from loadpath.mechanics.cantilever import story_drifts, story_sums
from loadpath.mechanics.plan import AXES, Axis
from loadpath.mechanics.planar import Array

_LEAST_ROOF = 0.01
"""The share of a level that must be open to the sky for it to top a part of the building."""


@dataclass(frozen=True)
class StoryDrift:
    name: str
    elevation: float
    height: float
    elastic: float
    """As analyzed: at service level for wind, and before Cd/Ie for the earthquake."""
    drift: float
    """What is set against the limit."""
    allowable: float
    working: Working
    displacement: float | None = None
    """Of the level, under wind."""
    theta: float | None = None
    wind_case: str = ""
    """Under wind, the one that governs."""
    is_open: bool = False
    """Whether the true drift may be more: θ is over its limit, or an imported drift is in doubt."""
    theta_limit: float = 0.25
    shear: float | None = None
    central: float | None = None
    """The story shear and the drift that θ is found from."""

    @property
    def stability(self) -> float:
        return (self.theta or 0.0) / self.theta_limit

    @property
    def ratio(self) -> float:
        return self.drift / self.allowable

    @property
    def verdict(self) -> Verdict:
        return verdict(None if self.is_open and self.ratio <= 1 else self.ratio)


@dataclass(frozen=True)
class DriftCheck:
    """One load along one axis, from the building model or from another program."""

    load: Load
    axis: Axis
    source: str | None
    """The name of imported displacements."""
    where: str
    stories: tuple[StoryDrift, ...]
    total: StoryDrift | None = None
    """Under wind, the roof that moves most for its height above the base."""
    theta_limit: float | None = None
    mark: str = ""
    forces: SeismicAlong | None = None
    """Those that it is found from, if they are less than the design forces."""
    edge_displacements: tuple[float, ...] = ()
    """By level, the model's greatest elastic one under the earthquake."""
    solved: Solved | None = None
    """None if it is imported."""
    table: str = ""
    """The one that it is imported from, with its file."""
    own_ratio: float | None = None
    """The worst under the cases of its own pair of axes alone, where it also takes those of other pairs."""

    @property
    def total_level(self) -> int:
        """The one that the total is of."""
        assert self.total
        return [story.elevation for story in self.stories].index(self.total.elevation)

    @property
    def label(self) -> str:
        return self.axis + self.mark

    @property
    def title(self) -> str:
        return f"{self.load.capitalize()} drift along {self.label}" + (f", {self.source}" if self.source else "")

    @property
    def rows(self) -> list[StoryDrift]:
        """From the top down, and then any total."""
        return [*reversed(self.stories), *filter(None, [self.total])]

    @property
    def conclusion(self) -> str:
        return f"{self.title} governs, at {self.worst.ratio:.3f} of its limit {self.place(self.worst)}."

    def place(self, row: StoryDrift) -> str:
        if row is not self.total:
            return f"in story {row.name}"
        roof = self.stories[self.total_level]
        return "over the whole height" if roof is self.stories[-1] else f"over the height to level {roof.name}"

    @property
    def worst(self) -> StoryDrift:
        return max((*self.stories, *filter(None, [self.total])), key=lambda story: round(story.ratio, 9))

    @property
    def theta(self) -> float:
        return max(self.stories, key=lambda story: story.stability).theta or 0.0

    @property
    def verdict(self) -> Verdict:
        ratio = max(self.worst.ratio, self.theta / self.theta_limit if self.theta_limit else 0)
        return verdict(None if ratio <= 1 and self.worst.is_open else ratio)


@dataclass(frozen=True)
class DriftResult:
    wind_factor: float
    wind_limit: float
    checks: tuple[DriftCheck, ...]
    """Along each of the building's own axes, and those that are imported."""
    drawn: tuple[DriftCheck, ...]
    """The model's along x and y under the cases of those axes alone, whether or not they are the building's."""
    unread: tuple[str, ...] = ()
    """The imported ones whose tables hold no such drifts."""

    @property
    def lesser_forces(self) -> list[SeismicAlong]:
        """Those that seismic drift is found from, where they are not the design forces."""
        return [check.forces for check in self.checks if check.forces]

    @property
    def has_imported(self) -> bool:
        return any(check.source for check in self.checks)

    def worst(self, load: Load) -> DriftCheck:
        return max(self.of(load), key=lambda check: check.worst.ratio)

    def of(self, load: Load) -> tuple[DriftCheck, ...]:
        return tuple(check for check in self.checks if check.load == load)


def analyze_drift(
    building: Building, outside: Outside, directions: Sequence[Direction], ledger: Ledger
) -> DriftResult | None:
    """The drawing's axes come first, and imported displacements are along them."""
    criteria, stories, seismic = building.drift or Drift(), directions[0].stories, directions[0].seismic
    if not directions[0].response and not criteria.imported:
        return None
    if criteria.structure == "low-rise with tolerant finishes" and len(stories) > 4:
        raise Refusal(
            ("drift", "structure"), f"that row of {ledger.cite(code.LIMITS)} is for four stories or fewer. Use 'other'."
        )
    factor = criteria.wind_factor or combinations.service_wind_factor(building.code)
    checker = _Checker(building, criteria, stories, ledger)
    found = [[*checker.of_wind(direction, factor), *checker.of_earthquake(direction)] for direction in directions]
    checks = [
        check
        for direction, own in zip(directions, found, strict=True)
        if direction.axes.governs
        for check in checker.with_other_winds(own, direction, directions, factor)
    ]
    if criteria.wind_factor is None and any(check.load == "wind" for check in checks):
        ledger.default("drift.wind_factor", f"{factor:g}", "Wind drift is checked at the allowable-stress level.")
    unread = {name: why for name, why in outside.drifts.items() if isinstance(why, str)}
    for entry in criteria.imported:
        if isinstance(table := outside.drifts.get(entry.name), str):
            ledger.find("not checked", "drift", f"The drifts of {entry.name} are not checked. {table}")
        else:
            checks.append(
                checker.from_table(entry, table, directions[0]) if table else checker.imported(entry, seismic)
            )
    for check in checks:
        report_drift(check, ledger)
    for load in ("wind", "seismic"):
        axes = [axis for axis in AXES if not any((check.load, check.axis) == (load, axis) for check in checks)]
        if axes and getattr(building, load):
            text = f"{load.capitalize()} drift along {' and '.join(axes)} is not checked: no displacements are given."
            ledger.find("not checked", "drift", text)
    if building.drift is None:
        for load, subject, value in (
            ("wind", "wind_limit", criteria.wind_limit),
            ("seismic", "structure", criteria.structure),
        ):
            if any(check.load == load for check in checks):
                ledger.default(f"drift.{subject}", f"{value}".removesuffix(".0"), "")
    return DriftResult(factor, criteria.wind_limit, tuple(checks), tuple(found[0]), tuple(unread))


def _or_lines(model: BuildingModel, where: str) -> str:
    if all(model.flexible()):
        return "at the worst line"
    return where + ", or a flexible level's worst line" * (model.width > 3)


@dataclass(frozen=True)
class _Checker:
    building: Building
    criteria: Drift
    stories: tuple[LevelLoads, ...]
    ledger: Ledger

    def with_other_winds(
        self, own: list[DriftCheck], direction: Direction, directions: Sequence[Direction], factor: float
    ) -> list[DriftCheck]:
        """A pair's checks, with its wind drifts taken over the cases of every pair that governs."""
        others = [other for other in directions if other.axes.governs and other is not direction]
        if not (others and direction.wind and direction.design):
            return own
        cases = [
            case
            for each in (direction, *others)
            if each.design
            for case in seen_from(direction.axes, tuple(c for c in each.design.cases if c.load == "wind"))
        ]
        winds = self.of_wind(replace(direction, design=Response.of(direction.design.model, cases)), factor)
        ratios = {check.axis: check.worst.ratio for check in own if check.load == "wind"}
        return [*(replace(c, own_ratio=ratios[c.axis]) for c in winds), *(c for c in own if c.load != "wind")]

    def of_wind(self, direction: Direction, factor: float) -> Iterator[DriftCheck]:
        """Over the four cases."""
        response = direction.design
        for axis in AXES if response and direction.wind else ():
            assert response
            cases = [i for i, c in enumerate(response.cases) if c.load == "wind" and not c.name.startswith(MINIMUM)]
            drifts, moves = (
                factor * abs(response.at_edges(axis, drift=d)[:, :, cases]).max(axis=0) for d in (True, False)
            )
            rows, total = self.wind(drifts.max(axis=1), moves.max(axis=1), MODEL)
            at_roof = moves[self._worst_roof(moves.max(axis=1))]
            worst = (response.cases[cases[int(sizes.round(9).argmax())]].name for sizes in (*drifts, at_roof))
            *named, total = (replace(row, wind_case=case) for row, case in zip((*rows, total), worst, strict=True))
            yield DriftCheck(
                "wind",
                axis,
                None,
                _or_lines(response.model, "at the worse edge"),
                tuple(named),
                total,
                mark=direction.axes.mark,
                solved=Solved(response, axis, tuple(cases), True, factor),
            )

    def of_earthquake(self, direction: Direction) -> Iterator[DriftCheck]:
        model, seismic, irregular = direction.model, direction.seismic, direction.irregularities
        if not (model and seismic and irregular):
            return
        ways = ByAxis(*(way.for_drift or way for way in seismic))
        cases = seismic_cases(model, ways, direction.torsion)
        first = response = Response.of(model, cases)
        if direction.has_p_delta:
            response = Response.of(model, with_p_delta(self.building.code, model, cases) or cases)
        for way in ways:
            own = response.select("seismic", way.axis)
            if irregular.amplifies_torsion:
                where, drifts = "at the worse edge", abs(response.at_edges(way.axis, drift=True)).max(axis=0)
            else:
                where, drifts = "at the center of mass", abs(response.at_centers(way.axis, drift=True))
            central = abs(first.at_centers(way.axis, drift=True)[:, own[0]])
            rows, limit = self.seismic(seismic, way, drifts[:, own].max(axis=1), central, MODEL, direction.has_p_delta)
            forces = None if way.modal else seismic[way.axis].for_drift
            where = _or_lines(model, where)
            moves = tuple(abs(response.at_edges(way.axis, drift=False)[:, :, own]).max(axis=(0, 2)).tolist())
            solved, mark = Solved(response, way.axis, tuple(own), irregular.amplifies_torsion), direction.axes.mark
            yield DriftCheck("seismic", way.axis, None, where, rows, None, limit, mark, forces, moves, solved)

    def _stability_limit(self, way: SeismicAlong | Podium) -> tuple[Value, ...]:
        """Its working."""
        origin = code.P_DELTA.read_from("drift.beta")
        beta = given("beta", self.criteria.beta or 1, "Shear demand over capacity", "", origin)
        if self.criteria.beta:
            if self.building.code is ASCE.E22:
                beta = code.floored_beta(self.criteria.beta, way.Omega0)
            elif beta < 1.25 / way.Omega0:
                text = f"β is given as {beta:g}, which needs a story {1 / beta:.1f} times as strong as its shear."
                self.ledger.find("warning", "drift", f"{text} Check it.", code.P_DELTA)
        return beta, (code.stability_limit_22 if self.building.code is ASCE.E22 else code.stability_limit)(beta, way.Cd)

    def _wind_row(
        self, name: str, elevation: float, height: float, drift: float, move: float, basis: Clause, what: str
    ) -> StoryDrift:
        sheet = Sheet(given("Delta", drift, what, "in", basis))
        n = given("n", self.criteria.wind_limit, "Height over allowable drift", "", INPUT.read_from("drift.wind_limit"))
        allowable = sheet(code.allowable_wind_drift(height, sheet(n)))
        return StoryDrift(name, elevation, height, drift, drift, allowable, sheet.lines, move)

    def _worst_roof(self, moves: Array) -> int:
        """The level that moves most for its height, of the top one and those that roof a part over one story high."""
        *lower, top = range(len(self.stories))
        roofs = (n for n in lower[:0:-1] if self.stories[n].roof.area > _LEAST_ROOF * self.stories[n].outline.area)
        return max((top, *roofs), key=lambda n: round(float(moves[n]) / self.stories[n].elevation, 9))

    def wind(self, drifts: Array, moves: Array, basis: Clause) -> tuple[tuple[StoryDrift, ...], StoryDrift]:
        rows = tuple(
            self._wind_row(s.name, s.elevation, s.story_height, drift, move, basis, f"Drift of story {s.name}")
            for s, drift, move in zip(self.stories, drifts.tolist(), moves.tolist(), strict=True)
        )
        roof, move = self.stories[level := self._worst_roof(moves)], float(moves[level])
        name, what = "Whole height", "Displacement of the top level"
        if roof is not self.stories[-1]:
            name, what = f"Base to {roof.name}", f"Displacement of level {roof.name}"
        return rows, self._wind_row(name, roof.elevation, roof.elevation, move, move, basis, what)

    def seismic(
        self,
        seismic: SeismicResult,
        way: SeismicAlong,
        drifts: Array,
        central: Array,
        basis: Clause,
        has_p_delta: bool = False,
        shears: Sequence[float] | None = None,
    ) -> tuple[tuple[StoryDrift, ...], float]:
        """`central` are the drifts at the centers of mass, which go in θ with these `shears`, or the `way`'s."""
        r = self.ledger.override(
            "drift.seismic_limit", code.limit_ratio(self.criteria.structure, self.building.risk_category)
        )
        loads = story_sums(np.array(level_loads(self.building.code, self.stories)))
        if unknown := without_live_load(self.stories):
            which = "any level" if len(unknown) == len(self.stories) else f"level {', '.join(unknown[:6])}"
            text = f"The stability coefficient leaves out live load, as none is given for {which}. It may be too low."
            self.ledger.find("not checked", "drift", text, code.P_DELTA)
        rows = []
        for index, story, elastic, at_center, P, V in zip(
            range(len(self.stories)),
            self.stories,
            drifts.tolist(),
            central.tolist(),
            loads.tolist(),
            shears or way.shears,
            strict=True,
        ):
            h, sheet, part = story.story_height, Sheet(), way.in_story(index)
            *beta, limit = self._stability_limit(part)
            Delta_e = sheet(given("Delta_e", elastic, f"Elastic drift of story {story.name}", "in", basis))
            drift = sheet(code.design_drift(part.Cd, Delta_e, seismic.site.I_e))
            if abs(at_center - elastic) > 1e-6 * elastic:
                Delta_e = sheet(
                    given(
                        "Delta_c",
                        at_center,
                        "At the center of mass, for θ",
                        "in",
                        basis,
                    )
                )
            P_x = sheet(given("P_x", P, "Unfactored gravity load", "kip", code.P_DELTA))
            V_x = sheet(given("V_x", V, "Story shear that goes with that drift", "kip", basis)) if shears else V
            theta = sheet(code.stability(P_x, Delta_e, V_x, h))
            sheet.lines += (*beta, limit)
            if theta > code.NEGLIGIBLE_THETA and not has_p_delta:
                most = given("theta", GREATEST_THETA, "The most that the drift is increased for", "")
                drift = sheet(code.second_order_drift(drift, sheet(most) if theta > most else theta))
            sheet(r)
            divided = part.system.kind != "other" and seismic.site.category >= "D"
            allowable = sheet(code.allowable_frame_drift(r, h, way.rho) if divided else code.allowable_drift(r, h))
            row = StoryDrift(story.name, story.elevation, h, elastic, drift, allowable, sheet.lines, theta=theta)
            row = replace(row, shear=V, central=at_center)
            rows.append(replace(row, is_open=theta > limit and not has_p_delta, theta_limit=limit))
        return tuple(rows), max(rows, key=lambda row: row.stability).theta_limit

    def imported(self, entry: ImportedDisplacements, seismic: SeismicResult | None) -> DriftCheck:
        assert isinstance(entry.displacements, dict)
        moves = np.array([entry.displacements[story.name] for story in self.stories])
        drifts, axis = abs(story_drifts(moves)), entry.direction
        if entry.load == "wind" or seismic is None:
            return DriftCheck("wind", axis, entry.name, "as given", *self.wind(drifts, abs(moves), INPUT))
        if entry.amplified:
            drifts *= seismic.site.I_e / seismic[axis].Cd
        rows, limit = self.seismic(seismic, seismic[axis], drifts, drifts, INPUT)
        return DriftCheck("seismic", axis, entry.name, "as given", rows, theta_limit=limit)

    def from_table(self, entry: ImportedDisplacements, found: ImportedDrifts, drawn: Direction) -> DriftCheck:
        """Under wind, a level's displacement is the sum of the drifts below it."""
        drifts = 12 * np.array([story.story_height for story in self.stories]) * found.drifts.ratios
        axis, seismic, total, limit = entry.direction, drawn.seismic, None, None
        if entry.load == "wind" or seismic is None:
            rows, total = self.wind(drifts, drifts.cumsum(), ETABS)
        else:
            scale = seismic.site.I_e / seismic[axis].Cd if entry.amplified else 1
            shears = [scale * V for V in found.shears] if found.shears and min(found.shears) > 1e-3 else None
            rows, limit = self.seismic(seismic, seismic[axis], scale * drifts, scale * drifts, ETABS, shears=shears)
        imported.review(entry, found, drawn, self.ledger)
        if doubts := "; and ".join(imported.doubts(entry, found, drawn)):
            self.ledger.find("not checked", "drift", f"The drifts of {entry.name} prove nothing: {doubts}.")
        rows = tuple(
            replace(
                row,
                working=(*imported.working(entry, found.drifts, i, story), *row.working),
                is_open=row.is_open or bool(doubts),
            )
            for i, (row, story) in enumerate(zip(rows, self.stories, strict=True))
        )
        total = total and replace(total, is_open=bool(doubts))
        where = imported.origin(found.drifts)
        return DriftCheck(entry.load, axis, entry.name, where, rows, total, limit, table=found.drifts.table)
