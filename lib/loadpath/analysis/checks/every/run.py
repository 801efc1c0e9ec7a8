"""Every member, and the full working of the worst of each kind."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from math import isclose

from loadpath.analysis.checks.concrete.wall import check_wall
from loadpath.analysis.checks.every.columns import column_rows
from loadpath.analysis.checks.every.floors import beam_rows
from loadpath.analysis.checks.every.frames import ROLES, frame_rows
from loadpath.analysis.checks.every.rows import Row
from loadpath.analysis.checks.readings import over_readings
from loadpath.analysis.checks.record import Checker, CheckResult, Context
from loadpath.analysis.checks.steel.members import check_gravity_column, check_steel_member
from loadpath.analysis.lateral.frames import FrameModel
from loadpath.analysis.ledger import Ledger
from loadpath.building.frame_marks import member_place
from loadpath.building.schema.checks import Check
from loadpath.building.schema.concrete_checks import ConcreteWall
from loadpath.building.schema.demands import Place
from loadpath.building.schema.steel_checks import GravityColumn, SteelMember
from loadpath.codes.strength import NotCovered
from loadpath.rounding import ratio_text

_MOST_FAVORABLE = "Not given. Taken as continuous, the most favorable assumption, under which it still fails"


@dataclass(frozen=True)
class MembersResult:
    rows: tuple[Row, ...]
    elements: Mapping[str, Mapping[int, float | None]]
    """By frame and element: its ratio, if it is checked."""
    worked: tuple[CheckResult, ...]
    is_rechecked: bool = False
    """Whether the model was run again with the frames' remedies."""
    side_effects: tuple[str, ...] = ()
    """What else fails once they are made, unless it is as before."""


def _run(context: Context, checker: Checker, check: Check) -> CheckResult:
    """Its defaults are those of the schedule, and stay out of the register."""
    aside = replace(context, ledger=context.ledger.aside())
    try:
        return over_readings(aside, partial(lambda own, context: checker(context, own), check))
    except NotCovered as reason:
        return CheckResult(check.name, check.type, "", reason=str(reason))


def _named(context: Context, results: Sequence[CheckResult]) -> Iterator[tuple[Place, CheckResult]]:
    for check, result in zip(context.building.checks, results, strict=True):
        if isinstance(check, SteelMember | ConcreteWall) and check.at:
            yield member_place(context.building, check.at, is_wall=isinstance(check, ConcreteWall)), result


def _wall_rows(
    context: Context, frame: FrameModel, named: Mapping[str, CheckResult]
) -> Iterator[tuple[Row, CheckResult]]:
    wall = frame.given.wall
    assert wall
    for own, story in zip(frame.heavy, context.gravity.stories[frame.first :], strict=False):
        result = CheckResult("", "", "", reason="its bars are not given")
        if wall.vertical and wall.horizontal:
            bars = wall.model_dump(include={"vertical", "horizontal", "end_steel", "fy"}, exclude_none=True)
            check = ConcreteWall(
                name="The worst wall", type="concrete wall", at=Place(frame=frame.name, story=story.name), **bars
            )
            result = named.get(story.name) or _run(context, check_wall, check)
        result = named.get(story.name, result)
        name = result.name if story.name in named else None
        yield (
            Row("wall", frame.name, story.name, f"{own.thickness:.4g} in. thick", None, check=name).with_result(result),
            result,
        )


def _worked(context: Context, row: Row) -> CheckResult | None:
    name, given = f"The worst {'frame ' * (row.kind in ('column', 'beam'))}{row.kind}", context.building
    if row.kind == "gravity column":
        check = GravityColumn(name=name, type="gravity column", at=list(row.places[0][0]), story=row.story)  # type: ignore[arg-type]
        return _run(context, check_gravity_column, check)
    frame = next(frame.steel for frame in given.frames if frame.name == row.holder)
    L_b = 0 if row.kind == "beam" and row.verdict == "FAILS" and frame and frame.Lb is None else None
    place = Place(frame=row.holder, story=row.story, member=row.kind, position=row.position + 1)  # type: ignore[arg-type]
    result = _run(context, check_steel_member, SteelMember(name=name, type="steel member", at=place, Lb=L_b))
    if L_b is None:
        return result
    return replace(result, inputs=tuple((dict(result.inputs) | {"Bracing": _MOST_FAVORABLE}).items()))


def _as_worked(row: Row, result: CheckResult) -> Row:
    """Of cases that tie, as those of a chevron's two braces do, the schedule names the one that is worked."""
    state = result.governing
    if state and state.name == row.state and isclose(state.ratio, row.ratio or 0, rel_tol=1e-6):
        row = replace(row, combination=state.combination)
    return replace(row, worked=result.name)


def check_members(
    context: Context, results: Sequence[CheckResult], first: MembersResult | None
) -> MembersResult | None:
    """A member that a spot check names has that check's result, and is not worked a second time.

    After a `first`, the sections that differ from its own are remedies on trial, and nothing is worked.
    """
    if context.building.members and context.building.members.check is False:
        return None
    named, elements = list(_named(context, results)), {}
    found: list[tuple[Row, CheckResult | None]] = []
    for frame in context.model.frames if context.model else ():
        own = [(place, result) for place, result in named if place.frame == frame.name]
        if frame.planar:
            keyed = {(p.member, context.story_index(p.story), p.position): result for p, result in own}
            given = (
                {(row.story, row.kind, row.section) for row in first.rows if row.holder == frame.name}
                if first
                else None
            )
            made = frame_rows(context, frame, keyed, given)
            elements[frame.name], joint = made.ratios, made.joint and replace(made.joint, name="The worst joint")
            found += [(row, joint if row.kind == "joint" else None) for row in made.rows]
        elif frame.given.wall and not frame.given.wall.masonry:
            found += _wall_rows(context, frame, {place.story: result for place, result in own if not result.reason})
    found += [*((row, None) for row in column_rows(context)), *beam_rows(context)]
    worst: dict[str, tuple[Row, CheckResult | None]] = {}
    for row, result in found:
        if row.checked_ratio is not None and (row.kind not in worst or row.rank > worst[row.kind][0].rank):
            worst[row.kind] = row, result
    worked = {
        id(row): _worked(context, row) if row.kind in (*ROLES, "gravity column") else result
        for row, result in worst.values()
        if not (first or row.check)
    }
    shown = {(own.what, round(own.ratio or 0, 9)) for own in results}
    fresh = {
        key: own
        for key, own in worked.items()
        if own and not own.reason and (own.what, round(own.ratio or 0, 9)) not in shown
    }
    rows = tuple(_as_worked(row, fresh[id(row)]) if id(row) in fresh else row for row, _ in found)
    return MembersResult(rows, elements, tuple(fresh.values())) if rows else None


def report_members(members: MembersResult, ledger: Ledger) -> None:
    """The spot checks have findings of their own."""
    failed, unchecked = dict[str, list[Row]](), dict[str, dict[str, None]]()
    for row in (row for row in members.rows if not row.check):
        if (verdict := row.verdict) == "FAILS":
            failed.setdefault(row.kind, []).append(row)
        elif verdict == "NOT CHECKED":
            unchecked.setdefault(row.reason or "", {})[row.kind] = None
    caveat = " Other checks fail with the new sections." * bool(members.side_effects)
    for kind, rows in failed.items():
        row, count = (
            max(rows, key=lambda row: row.rank),
            sum(r.kind == kind and r.verdict == "FAILS" for r in members.rows) - 1,
        )
        places = "one other place" if count == 1 else f"{count} other places"
        others = f" {kind.capitalize()}s also fail in {places}: see the table of members that fail." * bool(count)
        ratio = ratio_text(row.ratio or 0)
        text = f"The {row.section} {kind} of {row.where} fails in {row.state}, with a ratio of {ratio}."
        ledger.find("fails", "members", f"{text} {row.cure}".strip() + others + caveat * (kind in ROLES))
    for reason, kinds in unchecked.items():
        *most, last = kinds
        listed = " or ".join(filter(None, [", ".join(most), last]))
        ledger.find("not checked", "members", f"A {listed} is not checked where {reason}.")
