"""The diaphragm chapter's tables, and the cases that it works in full."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

from loadpath.analysis.diaphragms.classes import Deflection, DiaphragmClass
from loadpath.analysis.diaphragms.forces import Collector, DiaphragmAlong
from loadpath.analysis.diaphragms.run import DiaphragmsResult
from loadpath.analysis.diaphragms.walls import WallForce
from loadpath.markup import escape
from loadpath.mechanics.plan import across
from loadpath.results.tables.columns import Table, by_story


def _severity(own: DiaphragmAlong) -> tuple[float, float]:
    return round(own.ratio or 0, 9), round(own.governing.unit_shear, 6)


@dataclass(frozen=True)
class DiaphragmAxis:
    label: str
    across: str
    levels: list[DiaphragmAlong]
    """From the top down."""

    @property
    def worked(self) -> DiaphragmAlong:
        return max(self.levels, key=_severity)

    @property
    def collectors(self) -> Table:
        levels = self.levels[::-1]
        forces = [{each.line: each for each in own.collectors} for own in levels]
        columns: dict[str, tuple[Iterable[object], int | None]] = {
            escape(line): ([own[line].force if line in own else None for own in forces], 1)
            for line in dict.fromkeys(line for own in forces for line in own)
        }
        greatest = [max(own.collectors, key=lambda each: round(each.force, 6), default=None) for own in levels]
        columns["Governed by"] = [each and each.what for each in greatest], None
        columns["$F$"] = [each and each.on_level for each in greatest], 1
        columns["$Q$"] = [each and each.force.arguments["Q"] for each in greatest], 1
        columns["$\\gamma$"] = [each and each.force.arguments["gamma"] for each in greatest], 2
        return by_story([own.level for own in levels], columns, "Level")


@dataclass(frozen=True)
class DiaphragmTables:
    result: DiaphragmsResult

    @property
    def classes(self) -> list[tuple[str, str, float, str, str, float, float, str]]:
        """Some levels, their class, their greatest span over depth, whether the class is shown, why, that span and
        depth, and the level that has them.
        """
        alike: dict[tuple[str, str, str], list[DiaphragmClass]] = {}
        for row in reversed(self.result.classes):
            alike.setdefault((row.kind, "yes" if row.is_shown else "NOT SHOWN", row.basis), []).append(row)
        return [
            (names, kind, most.aspect, shown, basis, most.span, most.span / most.aspect, most.level)
            for (kind, shown, basis), rows in alike.items()
            for names, most in [(", ".join(row.level for row in rows), max(rows, key=lambda row: row.aspect))]
        ]

    @property
    def deflections(self) -> list[tuple[str, Deflection]]:
        return [(row.level, own) for row in reversed(self.result.classes) for own in row.deflections.values()]

    @property
    def worked_deflection(self) -> tuple[str, Deflection]:
        return max(self.deflections, key=lambda pair: round(pair[1].size, 9))

    @cached_property
    def axes(self) -> list[DiaphragmAxis]:
        """A line of skew frames is left out where each of them has its collector along another axis."""
        every = self.result.every
        square = {(c.level, name) for own in every for c in own.collectors for name in c.frames if name not in c.skew}
        by_label: dict[str, list[DiaphragmAlong]] = {}
        for own in every:
            kept = (c for c in own.collectors if not all(n in c.skew and (c.level, n) in square for n in c.frames))
            by_label.setdefault(own.label, []).insert(0, replace(own, collectors=tuple(kept)))
        return [DiaphragmAxis(label, across(own[0].axis) + label[1:], own) for label, own in by_label.items()]

    @property
    def has_further_axes(self) -> bool:
        return bool(self.result.further)

    @property
    def worked_axis(self) -> DiaphragmAxis:
        return max(self.axes, key=lambda axis: _severity(axis.worked))

    @property
    def forces(self) -> list[DiaphragmAlong]:
        return [level for axis in self.axes for level in axis.levels]

    @property
    def at_lines(self) -> list[DiaphragmAlong]:
        """The greatest along each axis."""
        raised = ([own for own in axis.levels if own.at_line] for axis in self.axes)
        return [max(own, key=lambda level: round(level.unit_shear, 6)) for own in raised if own]

    @property
    def worked_collector(self) -> Collector:
        return max((each for own in self.forces for each in own.collectors), key=lambda each: round(each.force, 6))

    @property
    def bounds(self) -> str:
        """What the bounds on Fpx are, if one governs a collector that is tabled."""
        named = {each.what for own in self.forces for each in own.collectors}
        least = "The least Fpx is 0.2 SDS Ie wpx." * any(what.startswith("least") for what in named)
        greatest = (
            "The greatest Fpx, 0.4 SDS Ie wpx with any 25% increase, caps γ F. It does not cap what the diaphragm "
            "transfers between frames, which keeps Ω0."
        ) * ("greatest Fpx" in named)
        plain = "The plain Fpx is that before its lower bound." * ("Ω0 plain Fpx" in named)
        is_raised = any(each.on_level is None for own in self.forces for each in own.collectors)
        cases = (
            "Where a load case is named, its frames' own forces give more: Q is then from what they take at that "
            "level, put into the line evenly. It has no cap, and a wind case is factored already."
        ) * is_raised
        return " ".join(filter(None, [plain, least, greatest, cases]))

    @property
    def walls(self) -> list[tuple[str, WallForce]]:
        """Some levels, from the top down, and the wall that is alike at them."""
        alike: dict[tuple[object, ...], list[WallForce]] = {}
        for wall in reversed(self.result.walls):
            terms = (round(size, 2) for size in wall.height.arguments.values())
            alike.setdefault((wall.wall, wall.span, *terms), []).append(wall)
        return [(", ".join(wall.level for wall in own), own[0]) for own in alike.values()]

    @property
    def has_flexible(self) -> bool:
        return any(row.kind != "rigid" for row in self.result.classes)

    @property
    def is_increased(self) -> bool:
        return any(own.increase > 1 for own in self.result.forces)

    @property
    def worked_wall(self) -> WallForce:
        return max(self.result.walls, key=lambda wall: round(wall.anchorage, 6))
