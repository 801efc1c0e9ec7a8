"""The forces that a chevron or a V puts on its beam and its columns, once the braces yield and buckle."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import hypot

import numpy as np

from loadpath.analysis.checks.demands.effects import Effects, dead_factor, load_factors
from loadpath.analysis.checks.steel.design import Demand
from loadpath.analysis.checks.steel.ductility import ASD_TO_STRENGTH, kind_of
from loadpath.analysis.checks.steel.frame_forces import member_amplifier
from loadpath.analysis.checks.steel.frame_members import FrameMembers
from loadpath.analysis.checks.steel.grades import grade_of
from loadpath.analysis.gravity.loads import KINDS
from loadpath.codes import aisc341 as code
from loadpath.codes.aisc360 import compression, interaction
from loadpath.codes.aisc360.shapes import Shape
from loadpath.codes.editions import AISC, MODEL, STATICS
from loadpath.codes.equation import Note, Sheet, Step, Value, given
from loadpath.codes.strength import NotCovered
from loadpath.mechanics.beam import SimpleBeam
from loadpath.mechanics.footprint import Array
from loadpath.rounding import figures


def _buckling(sheet: Sheet, edition: AISC, shape: Shape, F_y: float, L: float) -> Value:
    """A pinned brace's nominal strength, after the working of its critical stress."""
    *working, design = compression.compression(edition, shape, F_y, (1, L), (1, L)).working
    assert isinstance(design, Step)
    sheet.lines += tuple(working)
    return code.buckling_strength(*design.arguments.values())


def _shares(own: FrameMembers, kind: code.Kind) -> tuple[float, ...]:
    """Of its strength that the brace in compression has: after it buckles and, from 341-10, as it does."""
    return (code.BUCKLED, 1) if kind == "SCBF" and own.context.building.aisc is not AISC.E05 else (code.BUCKLED,)


def _pair(sheet: Sheet, own: FrameMembers, kind: code.Kind, story: int, position: int, k: float) -> tuple[Step, Step]:
    """The vertical and horizontal load from the two braces of a story, where they meet a beam."""
    context, planar, given_frame = own.context, own.solved.planar, own.frame.given.steel
    assert given_frame
    shape = given_frame.section("brace", story - planar.first, position)
    if not isinstance(shape, Shape):
        raise NotCovered(f"its braces, {shape.name}, are not a steel shape")
    b, h, F_y = planar.bays[position] / 24, planar.stories[story].height / 12, grade_of(context, shape)
    L, R_y = hypot(b, h), code.expected_ratio(shape, F_y)
    size = f"{shape.name}, {L:.4g} ft long on a run of {b:.4g} ft, with a least r of {min(shape.rx, shape.ry):.3g} in"
    at_expected = " They buckle with Ry Fy in place of Fy." * (kind == "SCBF")
    sheet.note(f"The braces of story {context.gravity.stories[story].name} are {size}.{at_expected}")
    T: float = sheet(code.expected_tension(sheet(R_y), F_y, shape.A))
    P_n = _buckling(sheet, context.building.aisc, shape, F_y * (R_y if kind == "SCBF" else 1), L)
    if kind == "SCBF":
        C: float = sheet(code.expected_compression(T, sheet(P_n.named("P_ne", "Buckling strength at Ry Fy"))))
    else:
        C = sheet(P_n)
        if context.building.aisc is AISC.E05:
            what = "the tension in a chevron or V (Ry Fy Ag, with no cap at the overstrength force)"
            context.ledger.unconfirmed("members", what, code.CHEVRON)
        elif response := context.response:
            braces = [
                i for i, e in enumerate(planar.elements) if (e.role, e.story, e.position) == ("brace", story, position)
            ]
            sizes = abs(response.member_forces(own.frame)[braces, 0]).max(axis=0)
            index = max(response.select("seismic"), key=lambda i: sizes[i] * response.cases[i].overstrength)
            if 0 < sizes[index] * (case := response.cases[index]).overstrength < T:
                Q_E = sheet(given("Q_E", sizes[index], f"Their greatest force, case {case.name}", "kip", MODEL))
                T = sheet(code.tension_with_overstrength(case.overstrength, Q_E))
    return sheet(code.unbalanced(T, k, C, h, L)), sheet(code.thrust(T, k, C, b, L))


def _state(k: float) -> str:
    return f"one brace of each pair yields, and the other has k = {k:g} of its buckling strength"


@dataclass(frozen=True)
class _Mechanism:
    downward: Array
    """By sense of sway, story and column line: what enters at the column's top."""
    pairs: dict[tuple[int, int], Note]
    """By story and bay: its braces and their forces."""


def _mechanism(own: FrameMembers, k: float) -> _Mechanism:
    """A joint takes half of each beam's unbalanced load, and the push or pull of each brace that ends at it."""
    planar, key = own.solved.planar, ("unbalanced", own.frame.name, k)
    if key not in own.context.memo:
        downward, pairs = np.zeros((2, len(planar.stories) + 1, len(planar.bays) + 1)), {}
        for story, each in enumerate(planar.stories):
            for position, bay in enumerate(each.bays):
                if bay and bay.bracing in ("chevron", "V"):
                    Q, is_chevron = (
                        _pair(sheet := Sheet(), own, "SCBF", story, position, k)[0],
                        bay.bracing == "chevron",
                    )
                    T, _, C, h, L = Q.arguments.values()
                    push, sign = k * C * h / L, 1 if is_chevron else -1
                    feet, lines = sign * np.array([push, -push - Q]), slice(position, position + 2)
                    downward[:, story + is_chevron, lines] += sign * Q / 2
                    downward[:, story + (not is_chevron), lines] += [feet, feet[::-1]]
                    sizes = sheet.lines[0]
                    assert isinstance(sizes, Note)
                    pairs[story, position] = Note(
                        f"{sizes.text} T = {figures(T)} and C = {figures(C)} kip. Upright, they pull"
                        f" {figures(push + Q)} and push {figures(push)} kip, which differ by Q = {figures(Q)} kip."
                    )
        own.context.memo[key] = _Mechanism(downward[:, 1:], pairs)
    found: _Mechanism = own.context.memo[key]
    return found


def _column_demands(own: FrameMembers, number: int, k: float) -> Iterator[Demand]:
    """Of a special frame. The most compression goes with the most dead load, and the least with the least."""
    element, context, mechanism = own.elements[number], own.context, _mechanism(own, k)
    effects, gamma = Effects(*own.whole[number].tolist()), 1 / ASD_TO_STRENGTH[context.building.method]
    beside, where = (element.position - 1, element.position), own.label(number)
    pairs = [
        note for (story, bay), note in reversed(mechanism.pairs.items()) if story >= element.story and bay in beside
    ]
    senses = mechanism.downward[:, element.story :, element.position].tolist()
    for c in (c for c in context.building.steel_combinations if c.E):
        terms = (max if c.D >= 1 else min)(senses, key=sum)
        if abs(sum(terms)) <= 1e-6:
            continue
        sheet = Sheet(Note(f"Forces in {where} when {_state(k)}.", code.CHEVRON), *dead_factor(c, context.S_DS))
        P_g = sheet(effects.step(c, context.S_DS, "P_g", "Gravity load, from the takedown", "kip"))
        listed = ", ".join(map(figures, reversed(terms))).replace("-", "−")
        text = "Each level above brings half of its beam's Q, and the upright force of any brace at the joint."
        sheet.lines += (*pairs, Note(f"{text} From the top, they are {listed} kip.", STATICS))
        P = sheet(code.with_mechanism(P_g, gamma, sheet(given("P_cl", sum(terms), "Their sum", "kip", STATICS))))
        yield Demand(c.name.replace("Eh", "Ecl"), P, working=sheet.lines, position=element.position, where=where)


def unbalanced_demands(own: FrameMembers, number: int) -> Iterator[Demand]:
    """On a beam that a chevron or a V meets, or a special frame's column. An ordinary frame's has Ω0 instead."""
    context, kind = own.context, kind_of(own.context, own.frame, own.elements[number].story)
    if own.role == "brace" or not kind or kind not in ("SCBF", "OCBF") or own.solved.planar.tension_only:
        return
    if own.role == "column" and kind == "SCBF" and context.building.aisc is not AISC.E05:
        text = "Special braced frames are not checked for the expected strengths of all their braces together."
        context.ledger.find("not checked", "members", text, code.CHEVRON)
    for k in _shares(own, kind):
        if own.role == "beam":
            yield from _beam_demands(own, number, kind, k)
        elif kind == "SCBF":
            yield from _column_demands(own, number, k)


def _pinch(sheet: Sheet, own: FrameMembers, story: int, position: int, k: float) -> float:
    """On a beam across the open end of a V below it or a chevron above: the braces pull its ends together."""
    planar, force = own.solved.planar, 0.0
    for index, bracing in ((story, "V"), (story + 1, "chevron")):
        if index < len(planar.stories) and (bay := planar.stories[index].bays[position]) and bay.bracing == bracing:
            Q = _pair(sheet, own, "SCBF", index, position, k)[0]
            force += Q * planar.bays[position] / (4 * planar.stories[index].height)
    return force


def _beam_demands(own: FrameMembers, number: int, kind: code.Kind, k: float) -> Iterator[Demand]:
    element, planar, context = own.elements[number], own.solved.planar, own.context
    story, position = element.story, element.position
    upper = planar.stories[story + 1].bays[position] if story + 1 < len(planar.stories) else None
    sheet, none = Sheet(), (0.0, 0.0)
    sheet.note(f"In {own.label(number)}, {_state(k)}.", code.CHEVRON)
    down, low = _pair(sheet, own, kind, story, position, k) if own.bracing(element) == "chevron" else none
    up, high = _pair(sheet, own, kind, story + 1, position, k) if upper and upper.bracing == "V" else none
    span, loads = float(own.lengths[number]), (own.solved.loads.beams or {}).get((story, position), ())
    gamma = 1 / ASD_TO_STRENGTH[context.building.method]
    if low or high:
        Q = sheet(given("Q", down - up, "Net unbalanced load, downward", "kip", STATICS)) if high else down
        P = given("P_r", gamma * abs(low - high) / 2, "Axial force: half of the net horizontal load", "kip", STATICS)
    elif kind == "SCBF" and (pinch := _pinch(sheet, own, story, position, k)):
        Q, P = 0.0, given("P_r", gamma * pinch, "Axial force: Q b / 2h of each pair that ends at it", "kip", STATICS)
    else:
        return
    sheet(P)
    for c in (c for c in context.building.steel_combinations if c.E):
        factors, lines = dict(zip(KINDS, load_factors(c, context.S_DS), strict=True)), Sheet(*sheet.lines)
        beam, name = (
            SimpleBeam.under(span, (p.force.scaled(factors[p.load.kind]) for p in loads)),
            c.name.replace("Eh", "Ecl"),
        )
        M_g = beam.peak()[1] if Q > 0 else float(beam.moment(np.array([span / 2]))[0])
        M_g = lines(given("M_g", M_g, "Factored gravity moment, as a simple span", "kip-ft", STATICS))
        M_nt = lines(code.chevron_moment(M_g, gamma, Q, span))
        B_1 = member_amplifier(lines, own, number, name, P, np.zeros(2))
        M_r = abs(lines(interaction.second_order_moment(B_1, M_nt, 1, 0)))
        V = max(beam.reactions) + gamma * abs(Q) / 2
        yield Demand(
            name,
            P,
            max(M_r, beam.peak()[1] * (Q < 0)),
            V=V,
            at_midspan=gamma * Q,
            working=lines.lines,
            position=position,
            where=own.label(number),
        )
