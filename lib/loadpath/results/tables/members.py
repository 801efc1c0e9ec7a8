"""The member chapter's schedules, and the frames and levels that it draws."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import get_args

from loadpath.analysis.calculation import Calculation
from loadpath.analysis.checks.every.rows import OF_FRAMES, Kind, Row, worst
from loadpath.analysis.checks.every.run import MembersResult
from loadpath.analysis.checks.reading import in_words
from loadpath.analysis.gravity.levels import LevelLoads
from loadpath.analysis.lateral.frames import FrameModel
from loadpath.results.words import without_keys
from loadpath.rounding import ratio_text

_MOST_FRAMES, _MOST_PLANS, _MOST_REMEDIES, _MOST_NAMES = 4, 2, 60, 30


@dataclass(frozen=True)
class Group:
    kind: str
    row: Row
    """The worst."""
    stories: str
    places: str
    """Each frame or mark with its own stories, so that no member is in two groups."""
    is_partial: bool
    """Whether some members of its kind and section are not checked."""
    unbraced: float
    braced: float
    """The worst ratios with no bracing and with it, of beams that pass only with it; or else 0."""
    cured: float | None
    """The worst ratio of the new sections, in the model."""

    @property
    def verdict(self) -> str:
        return self.row.verdict + " ‡" * self.is_partial

    @property
    def reason(self) -> str:
        ratios = f"; the worst ratio is {ratio_text(self.unbraced)} unbraced and {ratio_text(self.braced)} fully braced"
        return without_keys(self.row.reason or "") + ratios * bool(self.unbraced)

    @property
    def failure(self) -> str:
        return self.row.state if self.row.verdict == "FAILS" else "fails once the others are changed"


@dataclass(frozen=True)
class MemberTables:
    calculation: Calculation
    result: MembersResult

    @cached_property
    def _order(self) -> dict[str, int]:
        return {story.name: index for index, story in enumerate(self.calculation.gravity.stories)}

    def _stories(self, rows: Iterable[Row]) -> str:
        """Of rows that rise. Only an unbroken run is given as a range."""
        names = enumerate(dict.fromkeys(row.story for row in rows))
        runs = ([name for _, name in run] for _, run in groupby(names, key=lambda own: self._order[own[1]] - own[0]))
        return ", ".join(f"{run[0]} to {run[-1]}" if len(run) > 2 else ", ".join(run) for run in runs)

    def _places(self, rows: Sequence[Row]) -> str:
        holders, alike = dict[str, list[Row]](), dict[str, list[str]]()
        for row in rows:
            holders.setdefault(row.holder, []).append(row)
        for holder, own in holders.items():
            alike.setdefault(self._stories(own), []).append(holder)
        parts = []
        for stories, names in alike.items():
            noun = f"frame{'s' * (len(names) > 1)} " * (rows[0].kind in OF_FRAMES)
            are_many = len({row.story for row in holders[names[0]]}) > 1
            words = ("level", "levels") if rows[0].kind in ("floor beam", "girder") else ("story", "stories")
            parts.append(f"{noun}{in_words(names, _MOST_NAMES)}, {words[are_many]} {stories}")
        return "; ".join(parts)

    def _groups(self, rows: Iterable[Row], key: Callable[[Row], Hashable]) -> list[Group]:
        alike: dict[Hashable, list[Row]] = {}
        for row in sorted(rows, key=lambda row: (get_args(Kind).index(row.kind), self._order[row.story])):
            alike.setdefault((row.kind, key(row)), []).append(row)
        places = {id(row): n for n, row in enumerate(self.result.rows)}  # Of those that tie, the first is worked
        partial = {(row.kind, row.section) for row in self.result.rows if row.checked_ratio is None}
        return [
            Group(
                row.kind.capitalize(),
                row,
                self._stories(own),
                self._places(own),
                (row.kind, row.section) in partial,
                max(each.unbraced or 0 for each in own),
                max(each.braced for each in own),
                max((each.cured for each in own if each.cured is not None), default=None),
            )
            for own in alike.values()
            for row in [worst(sorted(own, key=lambda each: places[id(each)]))]
        ]

    @cached_property
    def schedule(self) -> list[Group]:
        return self._groups((row for row in self.result.rows if row.checked_ratio is not None), lambda row: row.section)

    @property
    def schedule_notes(self) -> str:
        sized = {row.story for row in self.result.rows if row.kind in ("floor beam", "girder")}
        bare = [name for name in self._order if sized and name not in sized]
        notes = {
            "‡ Others of that kind and section are not checked.": any(group.is_partial for group in self.schedule),
            f"The framing of level {' and level '.join(bare)} has no sections, and is not checked.": bare,
            "A column that frames share is checked in each, with its strong axis in that frame's plane, so it may be "
            "listed twice. It fails if it fails in either.": any(row.sharers for row in self.result.rows),
            "A seismic limit sets a ratio only where it is not met.": any(row.by_strength for row in self.result.rows),
            "Ecl is the earthquake's effect once one brace of each pair has yielded and the other has buckled.": any(
                "Ecl" in group.row.combination for group in self.schedule
            ),
        }
        return " ".join(note for note, applies in notes.items() if applies)

    @cached_property
    def failures(self) -> list[Group]:
        """With those that pass now, but must change with the others."""
        failed = (row for row in self.result.rows if row.verdict == "FAILS" or row.lightest)
        groups = self._groups(failed, lambda row: (row.section, row.cure, row.verdict == "FAILS"))
        most = sorted(groups, key=lambda group: group.row.rank, reverse=True)[:_MOST_REMEDIES]
        return [group for group in groups if group in most]

    @property
    def has_more_failures(self) -> bool:
        return len(self.failures) == _MOST_REMEDIES

    @property
    def unchecked(self) -> list[Group]:
        return self._groups((row for row in self.result.rows if row.verdict == "NOT CHECKED"), lambda row: row.reason)

    @property
    def remedy_sentence(self) -> str:
        if self.result.is_rechecked:
            is_open = any(row.lightest and row.reason for row in self.result.rows)
            least = " Where a member's loads are not all known, its new size is only a minimum." * is_open
            again = "The model was run again with all the frames' new sections together, but not their added weight,"
            more = " With them, these fail. " * bool(self.result.side_effects) + " ".join(self.result.side_effects)
            return f"{again} and they pass.{least}{more}"
        if any(row.lightest and row.kind in OF_FRAMES for row in self.result.rows):
            return "A frame's new section passes under the present forces. It was not confirmed in the model."
        return ""

    @property
    def frames(self) -> list[list[FrameModel]]:
        """Those with a member that is worked and the worst of the rest, if they differ, in rows."""
        ratios, distinct = self.result.elements, dict[int, FrameModel]()
        tops = {
            name: max(known) for name, own in ratios.items() if (known := [r for r in own.values() if r is not None])
        }
        worked = {row.holder for row in self.result.rows if row.worked}
        for name in sorted(tops, key=lambda name: (name not in worked, -round(tops[name], 9))):
            assert self.calculation.model
            distinct.setdefault(id(self.calculation.model.by_name[name].planar), self.calculation.model.by_name[name])
        found = [*distinct.values()][:_MOST_FRAMES]
        rows: list[list[FrameModel]] = []
        for frame in found:
            if rows and sum(len(f.given.column_points) for f in (*rows[-1], frame)) <= 8:
                rows[-1].append(frame)
            else:
                rows.append([frame])
        return rows

    @property
    def plans(self) -> list[tuple[LevelLoads, list[Row]]]:
        """The lowest level, and those with the worst beams."""
        levels: dict[str, list[Row]] = {}
        for row in (row for row in self.result.rows if row.places and row.checked_ratio is not None):
            levels.setdefault(row.story, []).append(row)
        stories, kinds = self.calculation.gravity.stories, dict[frozenset[object], LevelLoads]()
        for story in (story for story in stories if story.name in levels):
            kinds.setdefault(
                frozenset((r.holder, round(r.ratio or 0, 1)) for r in levels[story.name] if r.kind != "gravity column"),
                story,
            )
        names = [story.name for n, (beams, story) in enumerate(kinds.items()) if beams or not n]
        names[1:] = sorted(names[1:], key=lambda name: worst(levels[name]).rank, reverse=True)[: _MOST_PLANS - 1]
        return [(story, levels[story.name]) for story in stories if story.name in names]
