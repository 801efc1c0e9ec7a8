"""The forces that a chevron or a V puts on its beam and its columns, once the braces yield and buckle."""

from collections.abc import Iterator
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
from loadpath.codes.equation import Note, Sheet, Step, Value, Working, given
from loadpath.codes.strength import NotCovered
from loadpath.mechanics.beam import SimpleBeam
from loadpath.mechanics.footprint import Array
from loadpath.rounding import figures

_RULE = Note(
    "In each pair of braces, one yields at T and the other keeps 0.3 of its buckling strength, C. Their upright parts"
    " differ by the unbalanced load, Q.",
    code.CHEVRON,
)


def _buckling(sheet: Sheet, edition: AISC, shape: Shape, F_y: float, L: float) -> Value:
    """A pinned brace's nominal strength, after the working of its critical stress."""
    *working, design = compression.compression(edition, shape, F_y, (1, L), (1, L)).working
    assert isinstance(design, Step)
    sheet.lines += tuple(working)
    return code.buckling_strength(*design.arguments.values())


def _pair(sheet: Sheet, own: FrameMembers, kind: code.Kind, story: int, position: int) -> tuple[float, float]:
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
    return sheet(code.unbalanced(T, C, h, L)), sheet(code.thrust(T, C, b, L))


def _in_short(pair: Working, buckled: float) -> Note:
    """A pair's working, as one sentence."""
    sizes = {line.symbol: line for line in pair if isinstance(line, Step)}
    Q, T = sizes["Q"], ", capped" * any(isinstance(line, Value) and line.symbol == "Q_E" for line in pair)
    terms = {key: figures(size) for key, size in Q.arguments.items()}
    assert isinstance(pair[0], Note)
    return Note(
        f"{pair[0].text} With T = {terms['T']}{T} and C = {terms['C']} kip, Q = {figures(Q)} kip. "
        f"Upright, a buckled brace carries {figures(buckled)} kip and a yielded one {figures(buckled + Q)}.",
    )


def _reactions(own: FrameMembers, kind: code.Kind) -> tuple[Array, dict[tuple[int, int], Note]]:
    """By sense of sway, story and column line: what enters at the column's top in the mechanism.

    That is half of each beam's unbalanced load, and the push or pull of each brace that ends at the joint.
    Also the forces of each story's and bay's braces, in words.
    """
    planar, key = own.solved.planar, ("unbalanced", own.frame.name, kind)
    if key not in own.context.memo:
        downward, notes = np.zeros((2, len(planar.stories) + 1, len(planar.bays) + 1)), {}
        for story, each in enumerate(planar.stories):
            for position, bay in enumerate(each.bays):
                if bay and bay.bracing in ("chevron", "V"):
                    (Q, H), is_chevron = _pair(sheet := Sheet(), own, kind, story, position), bay.bracing == "chevron"
                    both, sign = H * each.height / (planar.bays[position] / 2), 1 if is_chevron else -1
                    buckled = 0.3 * (both - Q) / 1.3  # Upright, `both` is T + C and Q is T - 0.3 C
                    feet, lines = sign * np.array([buckled, -buckled - Q]), slice(position, position + 2)
                    downward[:, story + is_chevron, lines] += sign * Q / 2
                    downward[:, story + (not is_chevron), lines] += [feet, feet[::-1]]
                    notes[story, position] = _in_short(sheet.lines, buckled)
        own.context.memo[key] = downward[:, 1:], notes
    return own.context.memo[key]


def _column_demands(own: FrameMembers, number: int, kind: code.Kind) -> Iterator[Demand]:
    element, context = own.elements[number], own.context
    downward, notes = _reactions(own, kind)
    beside = (element.position - 1, element.position)
    braces = [note for (story, bay), note in reversed(notes.items()) if story >= element.story and bay in beside]
    terms = max(downward[:, element.story :, element.position].tolist(), key=sum)
    force, effects = sum(terms), Effects(*own.whole[number].tolist())
    by_level = Note(
        "Each level above brings half of its beam's Q, and the upright force of any brace that ends at "
        f"the joint. From the top, they are {' + '.join(figures(term) for term in reversed(terms))} kip.",
        STATICS,
    )
    gamma = 1 / ASD_TO_STRENGTH[context.building.method]
    if kind == "SCBF" and context.building.aisc is not AISC.E05:
        text = "The columns of special braced frames are not checked for all their braces' expected strengths together."
        context.ledger.find("not checked", "members", text, code.CHEVRON)
    for c in (c for c in context.building.steel_combinations if c.E and abs(force) > 1e-6):
        sheet = Sheet()
        sheet.note(f"Forces in {own.label(number)}, once the braces have yielded and buckled.", code.CHEVRON)
        sheet.lines += dead_factor(c, context.S_DS)
        P_g = sheet(effects.step(c, context.S_DS, "P_g", "Gravity load, from the takedown", "kip"))
        sheet.lines += (_RULE, *braces, by_level)
        P_cl = sheet(given("P_cl", force, "Their sum", "kip", STATICS))
        P = sheet(code.with_mechanism(P_g, gamma, P_cl))
        yield Demand(
            c.name.replace("Eh", "Ecl"), P, working=sheet.lines, position=element.position, where=own.label(number)
        )


def unbalanced_demands(own: FrameMembers, number: int) -> Iterator[Demand]:
    """On a column, or a beam that a chevron or a V meets, once the braces have yielded and buckled."""
    element, planar, context = own.elements[number], own.solved.planar, own.context
    story, position, kind = element.story, element.position, kind_of(own.context, own.frame, element.story)
    if own.role == "brace" or not kind or kind not in ("SCBF", "OCBF") or planar.tension_only:
        return
    if own.role == "column":
        yield from _column_demands(own, number, kind)
        return
    upper = planar.stories[story + 1].bays[position] if story + 1 < len(planar.stories) else None
    sheet, none = Sheet(), (0.0, 0.0)
    sheet.note(f"In {own.label(number)}, one brace of each pair yields and the other buckles.", code.CHEVRON)
    down, low = _pair(sheet, own, kind, story, position) if own.bracing(element) == "chevron" else none
    up, high = _pair(sheet, own, kind, story + 1, position) if upper and upper.bracing == "V" else none
    if not (low or high):
        return
    Q = sheet(given("Q", down - up, "Net unbalanced load, downward", "kip", STATICS)) if high else down
    span, loads = float(own.lengths[number]), (own.solved.loads.beams or {}).get((story, position), ())
    gamma = 1 / ASD_TO_STRENGTH[context.building.method]
    P = sheet(given("P_r", gamma * abs(low - high) / 2, "Axial force: half of the net horizontal load", "kip", STATICS))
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
            working=lines.lines,
            position=position,
            where=own.label(number),
        )
