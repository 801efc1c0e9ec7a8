"""The governing results, for the executive summary and the command line."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from loadpath.analysis.calculation import Calculation
from loadpath.analysis.checks.every.rows import OF_FRAMES, Row
from loadpath.analysis.gravity.levels import without_live_load
from loadpath.analysis.lateral.drift import DriftCheck
from loadpath.analysis.ledger import Verdict, verdict
from loadpath.analysis.shear_walls.run import ShearWallsResult
from loadpath.building.frame_marks import member_place
from loadpath.building.schema.concrete_checks import ConcreteWall
from loadpath.building.schema.steel_checks import SteelMember
from loadpath.markup import Markup, escape
from loadpath.mechanics.plan import AXES
from loadpath.rounding import figures


@dataclass(frozen=True)
class Headline:
    """The worst case of one kind of check."""

    what: str
    where: str
    demand: str
    limit: str
    ratio: float | None
    verdict: Verdict
    chapter: str
    inputs: tuple[str, ...] = ()
    """The paths of the members that it rests on."""
    is_assumed: bool = False

    @property
    def marked(self) -> str:
        return self.verdict + " †" * self.is_assumed

    @property
    def link(self) -> Markup:
        return Markup(f"[{escape(self.chapter.replace('_', ' '))}](#{self.chapter})")

    @property
    def needs_attention(self) -> bool:
        return self.verdict != "OK"


def _wall_headlines(walls: ShearWallsResult) -> Iterator[Headline]:
    def row(
        what: str, wall: str, story: str, demand: float, limit: float, unit: str, is_whole: bool = True
    ) -> Headline:
        sizes, ratio = (f"{figures(demand)} {unit}", f"{figures(limit)} {unit}"), demand / max(limit, 1e-3)
        word = verdict(ratio if is_whole or ratio > 1 else None)
        return Headline(what, f"wall {wall}, story {story}", *sizes, ratio, word, "shear_walls")

    if walls.wood:
        own = max(walls.wood, key=lambda check: round(check.shear_ratio, 9))
        yield row("Wood wall shear, allowable", own.frame, own.story.name, own.unit_shear, own.capacity, "lb/ft")
        own, is_whole = max(walls.wood, key=lambda c: round(c.tension_ratio, 9)), all(c.is_whole for c in walls.wood)
        sizes = own.tension, own.story.hold_down.capacity
        yield row("Hold-downs, allowable", own.frame, own.story.name, *sizes, "kip", is_whole)
    if pier := max(
        (c for c in walls.piers if c.strength is not None), key=lambda c: round(c.ratio or 0, 9), default=None
    ):
        yield row("Masonry shear", pier.frame, pier.story, pier.demand, pier.strength or 0, "kip")


def _member_headlines(rows: Sequence[Row]) -> Iterator[Headline]:
    """Those that are not checked have a line of their own."""
    for what, of_frames in (("Frame members", True), ("Gravity members", False)):
        own = [row for row in rows if (row.kind in OF_FRAMES) == of_frames]
        unchecked = dict.fromkeys(f"{row.kind}s" for row in own if row.checked_ratio is None)
        if checked := [row for row in own if row.checked_ratio is not None]:
            row = max(checked, key=lambda row: round(row.ratio or 0, 9))
            yield Headline(
                f"Checked {what.lower()}" if unchecked else what,
                f"{row.kind}, {row.where}",
                "",
                "",
                row.ratio or 0,
                row.verdict,
                "members",
                (f"frames[{row.holder}]" if of_frames else "grid",),
            )
            if unchecked:
                yield Headline(
                    f"Other {what.lower()}", f"some {', '.join(unchecked)}", "", "", None, "NOT CHECKED", "members"
                )


def _inputs(calculation: Calculation, name: str) -> tuple[str, ...]:
    building = calculation.building
    check = next(check for check in building.checks if check.name == name)
    if isinstance(check, SteelMember | ConcreteWall) and check.at:
        frame = member_place(building, check.at, is_wall=isinstance(check, ConcreteWall)).frame
        return f"checks[{name}]", f"frames[{frame}]"
    place = getattr(check, "at", None)
    holder = getattr(place, "frame", None)
    return f"checks[{name}]", *([f"frames[{holder}]"] if holder else ["grid"] * bool(place))


def headlines(calculation: Calculation) -> list[Headline]:
    rows = []

    def rests_on(check: DriftCheck) -> tuple[str, ...]:
        """Imported drifts owe nothing to the frames that are described here."""
        return () if check.source else tuple(f"frames[{frame.name}]" for frame in calculation.building.frames)

    for load in ("wind", "seismic") if calculation.drift else ():
        assert calculation.drift
        if checks := calculation.drift.of(load):
            check = max(checks, key=lambda check: check.worst.ratio)
            story = check.worst
            where = f"{check.place(story).removeprefix('in ').removeprefix('over the ')}, along {check.label}"
            where += f" ({check.source})" if check.source else ""
            sizes = f"{figures(story.drift, 3)} in", f"{figures(story.allowable, 3)} in"
            is_open = story.ratio <= 1 and bool(
                calculation.drift.unread or any(row.is_open for own in checks for row in own.stories)
            )
            word = verdict(None if is_open else story.ratio)
            rows.append(
                Headline(f"{load.capitalize()} drift", where, *sizes, story.ratio, word, "drift", rests_on(check))
            )
        if load == "seismic" and checks:
            check = max(checks, key=lambda check: check.theta / (check.theta_limit or 1))
            ratio = check.theta / (check.theta_limit or 1)
            sizes = f"θ = {check.theta:.3f}", f"{check.theta_limit:.3f}"
            where = f"story {max(check.stories, key=lambda story: story.stability).name}, along {check.label}"
            where += f" ({check.source})" if check.source else ""
            is_short = ratio <= 1 and (check.verdict == "NOT CHECKED" or without_live_load(calculation.gravity.stories))
            word = verdict(None if is_short else ratio)
            rows.append(Headline("Stability", where, *sizes, ratio, word, "drift", rests_on(check)))
    if calculation.overturning and calculation.overturning.building:
        row = max(calculation.overturning.building, key=lambda row: row.ratio)
        sizes = f"{figures(row.moment)} kip-ft", f"{figures(row.resisting)} kip-ft"
        rows.append(
            Headline(
                "Overturning, factored",
                f"{row.load}{' with roof uplift' * (row.load == 'wind')}, along {row.axis}",
                *sizes,
                row.ratio,
                row.verdict,
                "drift",
            )
        )
    if decks := [own for own in (calculation.diaphragms.every if calculation.diaphragms else ()) if own.capacity]:
        deck = max(decks, key=lambda own: own.ratio or 0)
        sizes = f"{figures(deck.unit_shear)} lb/ft", f"{figures(deck.capacity or 0)} lb/ft"
        word = verdict(None if deck.verdict != "FAILS" and any(own.has_wings for own in decks) else deck.ratio)
        where = f"level {deck.level}, along {deck.label}"
        rows.append(Headline("Diaphragm shear", where, *sizes, deck.ratio or 0, word, "diaphragms"))
    rows += _wall_headlines(calculation.shear_walls) if calculation.shear_walls else ()
    rows += _member_headlines(calculation.members.rows) if calculation.members else ()
    worst = max(calculation.checks, key=lambda check: check.ratio or 0, default=None)
    if worst and (state := worst.governing):
        sizes = (f"{figures(state.demand)} {state.unit}".strip(), f"{figures(state.capacity)} {state.unit}".strip())
        rows.append(
            Headline(
                "Spot checks",
                f"{worst.name}, {state.name}",
                *sizes,
                state.ratio,
                state.verdict,
                "spot_checks",
                _inputs(calculation, worst.name),
            )
        )
    return rows


def axes_sentence(calculation: Calculation) -> str:
    """Which axes the building is loaded along, unless those are just the drawing's."""
    turned = [direction.axes for direction in calculation.directions if direction.axes.angle]
    pairs = "; and ".join(
        f"{axes.label('x')} and {axes.label('y')}, turned {abs(axes.angle):.3g}° "
        f"{'counterclockwise' if axes.angle > 0 else 'clockwise'} from x and y"
        for axes in turned
    )
    if len(turned) < len(calculation.directions):
        return (
            pairs and f"The building is loaded along x and y, and also along its own axes {pairs}. The worst governs."
        )
    return f"The building is loaded along its own axes {pairs} about the origin."


def lateral_sentences(calculation: Calculation) -> list[str]:
    """The axes, and which load governs along each."""
    sentences = [*filter(None, [axes_sentence(calculation)])]
    for direction, axis in product(calculation.directions, AXES) if calculation.governing else ():
        assert direction.governing
        base, *above = direction.governing[axis]
        words, axes = {"wind": "wind", "seismic": "the earthquake"}, direction.axes
        name = None if axes.angle else getattr(calculation.building.project, f"{axis}_direction")
        text = f"Along {axes.label(axis)}{f' ({name})' if name else ''}, {words[base.load]} "
        if base.wind and base.seismic:
            text += (
                f"governs at the base, with a factored shear of {figures(base.shear)} kip "
                f"against {figures(min(base.wind, base.seismic))} kip"
            )
        else:
            text += f"is the only lateral load computed, with a factored base shear of {figures(base.shear)} kip"
        if other := [story for story in above if story.load != base.load]:
            count = f"story {other[0].name}" if len(other) == 1 else f"{len(other)} of the upper stories"
            text += f"; {words[other[0].load]} governs in {count}"
        sentences.append(f"{text}.")
    return sentences
