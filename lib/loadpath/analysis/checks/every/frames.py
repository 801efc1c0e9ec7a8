"""Every column, beam and brace of a frame that is given by its members."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from math import inf

from loadpath.analysis.checks.demands.frame_loads import NO_FLOOR, UNKNOWN_MOMENT, FrameLoads, frame_loads
from loadpath.analysis.checks.every.joints import joints
from loadpath.analysis.checks.every.ratios import UNSTABLE, Rated, Ratios
from loadpath.analysis.checks.every.rows import Row, worst
from loadpath.analysis.checks.reading import Reading, in_words
from loadpath.analysis.checks.record import CheckResult, Context
from loadpath.analysis.checks.steel.frame_members import FrameMembers, SolvedFrame
from loadpath.analysis.checks.steel.members import STIFFEN
from loadpath.analysis.lateral.frame_gravity import grid_columns_of
from loadpath.analysis.lateral.frames import FrameModel
from loadpath.building.schema.demands import Place
from loadpath.codes.strength import NotCovered
from loadpath.mechanics.elements import Role

Named = Mapping[tuple[Role | None, int, int | None], CheckResult]
"""A frame's spot checks, by member, story and any position."""
Given = Collection[tuple[str, str, str]]
"""A frame's stories, kinds and sections before any remedy."""
ROLES: tuple[Role, ...] = ("column", "beam", "brace")
_AMPLE = 0.85
"""The ratio of a remedy under which a lighter one is sought."""
_MOST_SEARCHES = 300
"""For a lighter or heavier section, in one building."""
_OFF_THE_GRID = "its gravity load is not known, as its frame does not stand on a grid's columns"


@dataclass
class FrameRows:
    rows: list[Row] = field(default_factory=list)
    ratios: dict[int, float | None] = field(default_factory=dict)
    """By element. None where it is not checked."""
    joint: CheckResult | None = None
    """The worst."""


def _reading(context: Context, frame: FrameModel) -> dict[Role, Ratios]:
    assert frame.planar
    place, lacks = Place(frame=frame.name, story=context.gravity.stories[frame.first].name, member="column"), None
    try:
        loads = frame_loads(context, place)
    except NotCovered as reason:
        loads = FrameLoads(context, frame, place, None, None)
        is_on_grid = grid_columns_of(context.takedown, frame)
        lacks = str(reason).replace(UNKNOWN_MOMENT, NO_FLOOR) if is_on_grid else _OFF_THE_GRID
    if loads.beams is None:
        lacks = lacks or "the gravity load on its frame's beams is not known, as they are not the grid's"
    solved, found = SolvedFrame(loads), {}
    for role in ROLES:
        if indices := [index for index, element in enumerate(frame.planar.elements) if element.role == role]:
            found[role] = ratios = Ratios(FrameMembers(solved, role, indices))
            if lacks and not (role == "brace" and frame.planar.tension_only):
                ratios.rated = [
                    Rated(own.ratio, own.state, own.combination, lacks, own.by_strength) for own in ratios.rated
                ]
    return found


def _worse(first: dict[Role, Ratios], other: dict[Role, Ratios], doubt: str | None) -> None:
    """With a `doubt`, the other reading cannot fail a member."""
    for role, ratios in first.items():
        for number, (own, theirs) in enumerate(zip(ratios.rated, other[role].rated, strict=True)):
            if theirs.ratio is None:
                ratios.rated[number] = (
                    own if (own.ratio or 0) > 1 or (own.unbraced or 0) > (theirs.unbraced or inf) else theirs
                )
            elif own.ratio is not None and theirs.ratio > own.ratio and not (doubt and own.ratio > 1):
                is_open = doubt and theirs.ratio > 1
                ratios.rated[number] = replace(own, reason=doubt) if is_open else theirs


def _over_readings(context: Context, frame: FrameModel) -> dict[Role, Ratios]:
    def under(reading: Reading) -> dict[Role, Ratios]:
        found = _reading(replace(context, reading=reading), frame)
        if reading.may_be_lifted:
            _worse(found, _reading(replace(context, reading=replace(reading, is_lifted=True)), frame), None)
        return found

    found = under(reading := Reading())
    for other in [Reading("heavy"), *[Reading("light")] * reading.may_be_lighter] if reading.doubts else ():
        _worse(
            found, under(other), f"it fails if it carries {in_words(list(reading.doubts))}, whose place is not known"
        )
    return found


def _is_checked(result: Rated | CheckResult) -> bool:
    return not result.reason or (result.ratio or 0) > 1


def _worst_checked_and_not(members: list[tuple[int, Rated | CheckResult]]) -> Iterator[tuple[int, Rated | CheckResult]]:
    """One that is not checked must not hide the ratio of its neighbor, nor be hidden by it."""
    for is_checked in (True, False):
        if own := [pair for pair in members if _is_checked(pair[1]) == is_checked]:
            yield max(own, key=lambda pair: round(pair[1].ratio or 0, 9))


def _rows(context: Context, ratios: Ratios, named: Named, given: Given | None, found: FrameRows) -> Iterator[Row]:
    own, stories, groups = (
        ratios.own,
        context.gravity.stories,
        dict[tuple[int, str], list[tuple[int, Rated | CheckResult]]](),
    )
    for number, (element, rated) in enumerate(zip(own.elements, ratios.rated, strict=True)):
        keys = ((own.role, element.story, position) for position in (element.position + 1, None))
        result = next((named[key] for key in keys if key in named and not named[key].reason), None) if named else None
        used = result or rated
        found.ratios[own.indices[number]] = used.ratio if _is_checked(used) else None
        groups.setdefault((element.story, own.sections[number].name), []).append((number, used))
    for story, section, (number, used) in (
        (*key, pair) for key, members in groups.items() for pair in _worst_checked_and_not(members)
    ):
        place, members = (own.role, own.frame.name, stories[story].name, section), groups[story, section]
        position = own.elements[number].position
        sharers = tuple(dict.fromkeys(name for n, _ in members for name in own.sharers.get(n, ())))
        if isinstance(used, CheckResult):
            yield Row(*place, None, position=position, check=used.name, sharers=sharers).with_result(used)
            continue
        row = Row(
            *place,
            used.ratio,
            used.state,
            used.combination,
            used.reason,
            position=position,
            by_strength=used.by_strength,
            unbraced=used.unbraced and max(each.unbraced or 0 for _, each in members if isinstance(each, Rated)),
            braced=max(each.braced or 0 for _, each in members if isinstance(each, Rated)),
            sharers=sharers,
        )
        is_new = given is not None and (row.story, row.kind, section) not in given
        is_ill_sized = is_new and (row.unbraced or (row.verdict == "OK" and (row.ratio or 0) < _AMPLE))
        if used.ratio == UNSTABLE:
            row = replace(row, remedy=STIFFEN)
        elif (row.verdict == "FAILS" or is_ill_sized) and context.memo.setdefault("searches", 0) < _MOST_SEARCHES:
            context.memo["searches"] += 1
            row = replace(row, lightest=ratios.lightest([number for number, _ in members]))
        yield row


def frame_rows(context: Context, frame: FrameModel, named: Named, given: Given | None) -> FrameRows:
    assert frame.planar
    found, stories = FrameRows(), context.gravity.stories
    if not all(story.dead for story in stories):
        reason = "second-order effects need the weight of every level"
        members = dict.fromkeys((e.role, e.story, frame.section(e).name) for e in frame.planar.elements)
        found.rows = [Row(role, frame.name, stories[n].name, name, None, reason=reason) for role, n, name in members]
        return found
    every = _over_readings(context, frame)
    for ratios in every.values():
        found.rows += _rows(context, ratios, named, given, found)
    by_story: dict[str, list[Row]] = {}
    for number, result in joints(every["column"], every["beam"]):
        element, column = every["column"].own.elements[number], every["column"].rated[number]
        row = Row("joint", frame.name, stories[element.story].name, result.section, None, position=element.position)
        row = row.with_result(result)
        by_story.setdefault(row.story, []).append(replace(row, reason=row.reason or column.reason))
        if found.joint is None or (result.ratio or 0) > (found.joint.ratio or 0) + 1e-9:
            found.joint = result
    found.rows += map(worst, by_story.values())
    return found
