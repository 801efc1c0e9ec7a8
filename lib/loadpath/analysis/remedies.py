"""The sections that cure a frame's failures, rechecked in the model, as a stiffer member draws more force."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from loadpath.analysis.checks.every.frames import ROLES
from loadpath.analysis.checks.every.rows import Row
from loadpath.analysis.checks.every.run import MembersResult
from loadpath.analysis.checks.record import CheckResult
from loadpath.building.schema.building import Building
from loadpath.codes.aisc360 import shapes

MOST_ROUNDS, MOST_ELEMENTS = 6, 4000
"""A larger model is not run again."""

Rerun = Callable[[Building], tuple[MembersResult | None, Callable[[], Sequence[str]]]]
"""Gives the members, and a way to find the texts of the other failures."""
Key = tuple[str, str, str, str]


def _key(row: Row) -> Key:
    return row.holder, row.story, row.kind, row.section


def _changed(building: Building, changes: dict[Key, str]) -> Building:
    stories, frames = [story.name for story in building.stories], {frame.name: frame for frame in building.frames}
    for (name, story, role, old), new in changes.items():
        frame, reach = frames[name], frames[name].reach(stories)
        assert frame.steel
        steel = frame.steel.with_section(role, reach.index(stories.index(story)), len(reach), old, shapes.find(new))  # type: ignore[arg-type]
        frames[name] = frame.model_copy(update={"braced_frame" if frame.braced_frame else "moment_frame": steel})
    return building.model_copy(update={"frames": tuple(frames.values())})


def _wanted(members: MembersResult | None) -> dict[Key, str]:
    """With a new beam that would need bracing which is not given."""
    rows = (row for row in (members.rows if members else ()) if row.verdict == "FAILS" or row.unbraced)
    return {_key(row): row.lightest for row in rows if row.kind in ROLES and row.lightest}


def _lighter(again: MembersResult | None, first: MembersResult) -> dict[Key, str]:
    """For remedies that prove ample. One for a member that was too thin is kept, as it must lose no strength."""
    old = {_key(row) for row in first.rows}
    thin = {_key(row)[:3] for row in first.rows if row.by_strength and row.kind != "brace"}
    rows = [row for row in (again.rows if again else ()) if row.kind in ROLES]
    kept = {_key(row) for row in rows if row.verdict != "OK"}
    return {
        key: row.lightest
        for row in rows
        if row.lightest and (key := _key(row)) not in kept and key[:3] not in thin
        if (*key[:3], row.lightest) not in old and shapes.find(row.lightest).A < shapes.find(row.section).A
    }


def _one_size(sections: dict[Key, str], rows: Sequence[Row]) -> dict[Key, str]:
    """A column that frames share takes the heaviest section that any of them needs."""
    pairs = [(_key(row), (name, *_key(row)[1:])) for row in rows for name in row.sharers]
    pairs, found = [pair for pair in pairs if all(key in sections for key in pair)], dict(sections)
    while pair := next((pair for pair in pairs if found[pair[0]] != found[pair[1]]), None):
        found |= dict.fromkeys(pair, max((found[key] for key in pair), key=lambda name: (shapes.find(name).A, name)))
    return found


def _with_sections(
    members: MembersResult, checks: Sequence[CheckResult], sections: dict[Key, str]
) -> tuple[MembersResult, tuple[CheckResult, ...]]:
    """Wherever a member is printed, it has the one new section."""
    holders = {_key(row): row for row in sorted(members.rows, key=lambda row: row.rank) if _key(row) in sections}
    rows = tuple(
        replace(row, lightest=sections[key]) if holders.get(key := _key(row)) is row else row for row in members.rows
    )

    def cured(results: Sequence[CheckResult], named: dict[str | None, Row]) -> tuple[CheckResult, ...]:
        return tuple(
            replace(own, lightest=row.lightest, remedy=row.cure)
            if (row := named.get(own.name)) and row.kind in ROLES and row.lightest and own.verdict == "FAILS"
            else own
            for own in results
        )

    failed = sorted((row for row in rows if row.verdict == "FAILS"), key=lambda row: row.rank)
    worked = cured(members.worked, {row.worked: row for row in failed})
    return replace(members, rows=rows, worked=worked), cured(checks, {row.check: row for row in failed})


def rechecked(
    building: Building, members: MembersResult, checks: Sequence[CheckResult], failures: Sequence[str], rerun: Rerun
) -> tuple[MembersResult, tuple[CheckResult, ...]]:
    """All the changes are made together, until no member that can be cured fails. `failures` are those it has now."""
    first = final = _one_size(_wanted(members), members.rows)
    if not first or sum(map(len, members.elements.values())) > MOST_ELEMENTS:
        return _with_sections(members, checks, first)
    for round_ in range(MOST_ROUNDS):
        again, find_others = rerun(_changed(building, final))
        if not (changes := _wanted(again) | ({} if round_ else _lighter(again, members))):
            break
        more = dict[Key, str]()
        for key, new in changes.items():
            more |= dict.fromkeys([own for own, name in final.items() if (*own[:3], name) == key] or [key], new)
        final = _one_size(final | more, members.rows)
    else:
        return _with_sections(members, checks, first)
    failing = {(row.holder, row.story, row.kind) for row in members.rows if row.verdict == "FAILS"}
    newly = [
        row
        for row in (again.rows if again else ())
        if row.verdict == "FAILS" and (row.holder, row.story, row.kind) not in failing
    ]
    others = [*find_others(), *(f"The {row.kind} of {row.where} fails in {row.state}." for row in newly[:3])]
    side_effects = tuple(text.partition(". ")[0].removesuffix(".") + "." for text in others if text not in failures)
    ratios = {_key(row): row.ratio for row in sorted(again.rows if again else (), key=lambda row: row.ratio or 0)}
    rows = tuple(replace(row, cured=ratios.get((*_key(row)[:3], final.get(_key(row), "")))) for row in members.rows)
    return _with_sections(replace(members, rows=rows, is_rechecked=True, side_effects=side_effects), checks, final)
