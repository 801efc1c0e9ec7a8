"""The takedown as the rows of the gravity chapter's tables. Like levels and like columns are listed once."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby, zip_longest

import numpy as np

from loadpath.analysis.calculation import Calculation
from loadpath.analysis.gravity.columns import Column
from loadpath.analysis.gravity.levels import LevelLoads
from loadpath.analysis.gravity.loads import GROUND, KIND_WORDS, KINDS
from loadpath.analysis.gravity.snow import SnowDrift, StepResult
from loadpath.analysis.gravity.takedown import Reaction, Takedown
from loadpath.analysis.lateral.frame_gravity import grid_columns_of
from loadpath.results.tables.criteria import roof_in_words
from loadpath.rounding import figures

MOST_PLANS = 4


@dataclass(frozen=True)
class WeightRow:
    levels: str
    what: str
    area: float | None
    pressure: float | None
    weight: float
    x: float
    y: float
    is_total: bool = False


@dataclass(frozen=True)
class DriftRow:
    step: StepResult
    drift: SnowDrift
    is_higher: bool


@dataclass(frozen=True)
class LevelWeight:
    level: LevelLoads
    from_takedown: float | None
    """Only where some level has both that and a given weight."""
    pressure: float


@dataclass(frozen=True)
class LevelRow:
    """All of a level's placed loads, in kip."""

    name: str
    D: float
    L: float
    Lr: float
    S: float
    drifts: float | None
    """The part of S that they are."""
    R: float | None


@dataclass(frozen=True)
class ScheduleRow:
    """The loads are unfactored and unreduced, in the lowest of its stories."""

    columns: str
    stories: str
    section: str
    area: float
    """The most on any one of those levels."""
    D: float
    L: float
    Lr: float
    S: float


@dataclass(frozen=True)
class ReactionRow:
    names: str
    count: int
    each: Reaction
    area: float | None
    """The most that its column carries on any one level."""


@dataclass(frozen=True)
class BalanceRow:
    """One kind of load: the sum of the loads and where it acts, and likewise of the reactions."""

    kind: str
    loads: tuple[float, float, float]
    reactions: tuple[float, float, float]


def _span(names: Sequence[str]) -> str:
    return names[0] if len(names) == 1 else f"{names[0]} to {names[-1]}"


def _settled(value: float) -> float:
    """Rounded so that columns alike but for round-off compare equal. The offset keeps round numbers off the ties."""
    return round(value + 1.234e-5, 3)


def _resultant(forces: Sequence[tuple[float, float, float]]) -> tuple[float, float, float]:
    sizes, xs, ys = np.array(forces).T
    return float(sizes.sum()), float(sizes @ xs / sizes.sum()), float(sizes @ ys / sizes.sum())


@dataclass(frozen=True)
class GravityTables:
    calculation: Calculation

    @property
    def _takedown(self) -> Takedown:
        assert self.calculation.takedown
        return self.calculation.takedown

    @property
    def roof(self) -> str:
        return roof_in_words(self.calculation.building.pitch)

    @property
    def layers(self) -> list[tuple[str, str, float, float | None]]:
        """Each assembly's name beside its first layer, and its total beside its last."""
        return [
            ("" if index else assembly.name, layer, load, assembly.total if index == len(assembly.layers) - 1 else None)
            for assembly in self.calculation.gravity.assemblies
            for index, (layer, load) in enumerate(assembly.layers)
        ]

    @property
    def drifts(self) -> list[DriftRow]:
        steps = self.calculation.snow.steps if self.calculation.snow else ()
        return [
            DriftRow(step, own, len(step.drifts) > 1 and own is step.governing) for step in steps for own in step.drifts
        ]

    @property
    def heaviest_step(self) -> StepResult | None:
        return max((row.step for row in self.drifts), key=lambda step: step.governing.peak, default=None)

    @property
    def level_weights(self) -> list[LevelWeight]:
        levels = [level for level in reversed(self.calculation.gravity.levels) if level.weight]
        compares = any(level.given_weight and level.takedown for level in levels)
        return [
            LevelWeight(
                v, v.takedown.total if compares and v.takedown else None, 1000 * (v.weight or 0) / v.outline.area
            )
            for v in levels
        ]

    @property
    def has_given_weights(self) -> bool:
        return any(level.given_weight for level in self.calculation.gravity.levels)

    @property
    def has_weights_alone(self) -> bool:
        """Whether every story has a weight, and there is no takedown or drift to draw."""
        return all(level.weight for level in self.calculation.gravity.stories) and not (self.weights or self.drifts)

    @property
    def combinations(self) -> list[tuple[str | None, ...]]:
        """For strength and for allowable stress, side by side."""
        given = self.calculation.building
        names = ([c.name for c in own] for own in (given.strength_combinations, given.allowable_combinations))
        return list(zip_longest(*names))

    @cached_property
    def weights(self) -> list[WeightRow]:
        """Of each level that names its assemblies, from the top down."""
        levels = [(level.name, list(_weight_rows(level))) for level in reversed(self.calculation.gravity.levels)]
        return [
            replace(row, levels="" if index else _span([name for name, _ in run][::-1]))
            for rows, group in groupby(levels, key=lambda level: level[1])
            for run in [list(group)]
            for index, row in enumerate(rows)
        ]

    @cached_property
    def levels(self) -> list[LevelRow]:
        return [
            LevelRow(
                level.name,
                *(level.total(kind) for kind in KINDS[:4]),
                drifts=sum(load.total for load in level.loads if load.item in ("drift", "heap") and load.kind == "S")
                or None,
                R=level.total("R") or None,
            )  # type: ignore[misc]
            for level in reversed(self.calculation.gravity.levels)
            if level.total("D")
        ]

    @cached_property
    def plans(self) -> list[tuple[str, LevelLoads]]:
        """The levels whose framing or placed loads differ, each with the names of those like it. The lowest few."""
        if not self.calculation.takedown:
            return []

        def layout(level: LevelLoads) -> object:
            own = (load for load in level.loads if load.item in ("floors", "equipment", "live"))
            placed = [load.footprint for load in own if not load.surface or load.surface.is_area]
            return self._takedown.levels[level.name].floor, set(placed)

        runs = [list(run) for _, run in groupby(self.calculation.gravity.stories, key=layout)]
        return [(_span([level.name for level in run]), run[0]) for run in runs[:MOST_PLANS]]

    @cached_property
    def drifted(self) -> list[LevelLoads]:
        return [level for level in self.calculation.gravity.levels if any(load.item == "drift" for load in level.loads)]

    @cached_property
    def schedule(self) -> list[ScheduleRow]:
        if not self.calculation.takedown:
            return []
        takedown, sections = self._takedown, self._frame_sections()
        loads = {
            name: dict(zip(level.columns, takedown.by_kind(name, at_base=False), strict=True))
            for name, level in takedown.levels.items()
        }
        areas = {name: takedown.areas(name) for name in takedown.levels}
        alike: dict[tuple[ScheduleRow, ...], list[str]] = {}
        for column in takedown.columns:
            rows, total = [], np.zeros(len(KINDS))
            named = [
                (story, sections.get((column, story)) or (shape.name if shape else ""))
                for story, shape in column.shapes.items()
            ]
            for section, run in groupby(reversed(named), key=lambda pair: pair[1]):
                stories = [story for story, _ in run][::-1]
                total += sum(loads[story].get(column, 0) for story in stories)
                area = max(areas[story].get(column, 0) for story in stories)
                D, L, Lr, S = map(_settled, total[:4].tolist())
                rows.append(ScheduleRow("", _span(stories), section, _settled(area), D, L, Lr, S))
            alike.setdefault(tuple(rows), []).append(column.name)
        return [
            replace(row, columns="" if i else ", ".join(names))
            for rows, names in alike.items()
            for i, row in enumerate(rows)
        ]

    @cached_property
    def sized_columns(self) -> list[ScheduleRow]:
        """The schedule, without the columns of which it says no more than their reactions do."""
        footed = {reaction.name for reaction in self._takedown.reactions} if self.calculation.takedown else set()
        return [
            row
            for row, after in zip_longest(self.schedule, self.schedule[1:])
            if row.section or (after and not after.columns) or not footed.issuperset(row.columns.split(", "))
        ]

    @property
    def level_notes(self) -> str:
        half = " A level whose outside walls go down to the foundations also has their lower half."
        loads = (load for level in self.calculation.gravity.levels for load in level.loads)
        return "Live load has the partitions." + half * any(load.carrier == GROUND for load in loads)

    @property
    def takedown_notes(self) -> str:
        loads = [load for level in self.calculation.gravity.levels for load in level.loads]
        surplus = sum(load.total for load in loads if load.item == "surplus")
        building = self.calculation.building
        has_walls = any(frame.wall and frame.bottom is None for frame in building.frames)
        has_walls |= any(check.type == "concrete wall" for check in building.checks)
        notes = {
            f"D includes {figures(surplus)} kip by which given weights exceed the assemblies, spread evenly. "
            "A member's check says whether it takes its share.": surplus,
            "D has each column's share of the outside walls, so it is not just its area times the floors' loads; "
            "a wall on an overhang lifts the column behind it.": any(
                v.item == "walls" and not v.carrier for v in loads
            ),
            "The reactions also have the lower half of the lowest wall, shared in the same way, which the column "
            "schedule does not.": self.sized_columns and self.calculation.gravity.stories[0].wall,
            "Where no framing is given, each beam is checked as if the bays beside it spanned onto it.": any(
                not all(level.floor.typical) for level in self._takedown.levels.values()
            ),
            "A shear wall's own weight is not put on the columns at its ends.": has_walls,
            "A column with no section in any story is listed only among the reactions.": self.sized_columns
            != self.schedule,
            "E is the overturning of frames that start above the base, and is not unfactored: it has Ω0, or ρ where "
            "a frame stands squarely on another.": any(load.kind == "E" for load in loads),
        }
        return " ".join(note for note, applies in notes.items() if applies)

    def _frame_sections(self) -> dict[tuple[Column, str], str]:
        model, stories = self.calculation.model, self.calculation.gravity.stories
        return {
            (columns[element.position], stories[element.story].name): f"{frame.section(element).name}, in a frame"
            for frame in (model.frames if model else ())
            if frame.planar and (columns := grid_columns_of(self._takedown, frame))
            for element in frame.planar.elements
            if element.role == "column"
        }

    @cached_property
    def reactions(self) -> list[ReactionRow]:
        if not (takedown := self.calculation.takedown):
            return []
        alike, areas = dict[tuple[float, ...], list[Reaction]](), dict[str, float]()
        for level in self.calculation.gravity.stories:
            areas |= {c.name: max(area, areas.get(c.name, 0)) for c, area in takedown.areas(level.name).items()}
        for reaction in takedown.reactions:
            sizes = *(getattr(reaction, kind) for kind in KINDS), areas.get(reaction.name, 0)
            alike.setdefault(tuple(map(_settled, sizes)), []).append(reaction)
        return [
            ReactionRow(", ".join(r.name for r in same), len(same), same[0], areas.get(same[0].name))
            for same in alike.values()
        ]

    @cached_property
    def balance(self) -> list[BalanceRow]:
        loads = [load for level in self.calculation.gravity.levels for load in level.loads if load.total]
        return [
            BalanceRow(
                KIND_WORDS[kind].capitalize(),
                _resultant(applied),
                _resultant([(getattr(r, kind), r.x, r.y) for r in self._takedown.reactions]),
            )
            for kind in (KINDS if self.calculation.takedown else ())
            if (applied := [(load.total, *load.footprint.center) for load in loads if load.kind == kind])
        ]


def _weight_rows(level: LevelLoads) -> Iterator[WeightRow]:
    if level.takedown and level.takedown.items:
        for item in level.takedown.items:
            sizes = (round(item.area, 4), round(item.pressure, 6)) if item.pressure else (None, None)
            yield WeightRow("", item.what, *sizes, *(round(value, 6) for value in (item.weight, item.x, item.y)))
        total, x, y = (round(value, 6) for value in (level.takedown.total, *level.takedown.center))
        yield WeightRow("", "In all", None, None, total, x, y, is_total=True)
