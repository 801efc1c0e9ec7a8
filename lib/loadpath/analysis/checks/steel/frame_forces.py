"""The working of a frame member's second-order forces, for each option that may govern it."""

from collections.abc import Iterator, Sequence

import numpy as np

from loadpath.analysis.checks.demands.effects import Effects, dead_factor, load_factors, unfactored
from loadpath.analysis.checks.demands.inputs import sizes
from loadpath.analysis.checks.reading import in_words
from loadpath.analysis.checks.steel.design import Demand
from loadpath.analysis.checks.steel.force_rows import force_rows
from loadpath.analysis.checks.steel.frame_members import AXIAL, CROSSWISE, MOMENTS, SHEARS, FrameMembers
from loadpath.analysis.checks.steel.frame_options import Options, options_of, undominated
from loadpath.analysis.checks.steel.stability import MEMBER_BUCKLING, Unstable
from loadpath.codes.aisc360 import interaction as code
from loadpath.codes.aisc360.shapes import E
from loadpath.codes.asce7 import elf
from loadpath.codes.asce7.combinations import Combination
from loadpath.codes.editions import MODEL, SCHEDULE, STATICS
from loadpath.codes.equation import Sheet, Step, Value, given
from loadpath.mechanics.footprint import Array
from loadpath.rounding import figures


def demands_on(members: FrameMembers, numbers: Sequence[int]) -> Iterator[Demand]:
    """Of two that tie, the one that is not reversed is named."""
    for options in options_of(members):
        forces = options.forces()[:, numbers]
        for index in undominated(forces.transpose(0, 2, 1).reshape(4, -1)):
            option, number = divmod(index, len(numbers))
            if options.applies[numbers[number], option]:
                yield _demand(options, numbers[number], option)


def _story(sheet: Sheet, own: FrameMembers, story: int, c: Combination) -> Value:
    """B2, after the story's loads and what else enters it."""
    sway, working = own.solved.sway, Sheet()
    B_2 = sway.amplifier(working, story, c)
    P_story, P_e = (line for line in working.lines[::3] if isinstance(line, Step))
    terms = sizes({"τ": P_e.arguments["tau"], "α": code.ALPHA[own.context.building.method], "RM": P_e.arguments["R_M"]})
    frames = "with" if sway.has_moment_frames[story] else "with no"
    sheet.note(
        f"Direct analysis method: {terms} ({frames} moment frames); story height h = {figures(P_e.arguments['L'])} ft.",
        code.DIRECT_ANALYSIS,
    )
    sheet.note(
        f"Unreduced load above: {unfactored(P_story)}. "
        f"Sum of the levels' greatest factored loads: ΣY = {figures(sway.H[story] / code.NOTIONAL_LOAD)} kip.",
        SCHEDULE,
    )
    sheet.lines += (*dead_factor(c, own.context.S_DS), *working.lines)
    return B_2


def _demand(options: Options, number: int, option: int) -> Demand:
    own, c, sheet = options.members, options.combination, Sheet()
    response, S_DS, element, planar = own.context.response, own.context.S_DS, own.elements[number], own.solved.planar
    B_2, name, position = _story(sheet, own, element.story, c), options.name(option), element.position
    where = own.label(number)
    nt, lt = np.array(load_factors(c, S_DS)) @ own.gravity[number], options.sway[number, option]
    case, _, factor = options.labels[option]
    if response and case >= 0:
        if options.is_amplified:
            sheet.note("With overstrength, a column is checked for its axial force alone.", code.COLUMN_OVERSTRENGTH)
            sheet(given("Omega_0", factor / c.E, "Overstrength factor, in place of ρ", "", elf.OVERSTRENGTH))
        V_f = factor * abs(response.shears[own.frame.name][element.story, case])
        sheet(given("V_f", V_f, "Factored shear in this story of the frame", "kip", MODEL))
    others = own.sharers.get(number)
    shared = f" Frame {in_words(others)}, which shares the column, adds its forces in that case." if others else ""
    share = code.INELASTIC_NOTIONAL_LOAD + code.NOTIONAL_LOAD * (case < 0 or B_2 > code.NOTIONAL_ALWAYS_ABOVE)
    N = share / code.NOTIONAL_LOAD * own.solved.sway.H[element.story]
    why = "out-of-plumbness and τb" if share > code.NOTIONAL_LOAD else "τb"
    text = f"Sway forces in {where} are factored, and include notional loads of {share:g} ΣY = {figures(N)} kip"
    sheet.note(f"{text} in this frame's plane, for {why}.{shared}", code.DIRECT_ANALYSIS)
    P_r, M_y, B_1, gravity = 0.0, 0.0, 1.0, own.gravity[number].copy()
    columns: list[tuple[int, float] | None] = [None] * 4
    if own.role != "beam" or planar.braced:
        if own.role == "beam":
            sheet.note("The level's force is taken to come into the frame at whichever end loads this beam more.")
        effects = _gravity_axial(sheet, own, number, c, may_buckle=options.is_amplified and lt[AXIAL] > 0)
        gravity[:, AXIAL], columns[0] = effects.values, (AXIAL, 1)
        P_nt = sheet(effects.step(c, S_DS, "P_nt", "Axial force without sway", "kip", "P"))
        P_lt = sheet(given("P_lt", lt[AXIAL], "Axial force from sway", "kip", MODEL))
        P_r = sheet(code.second_order_axial(P_nt, B_2, P_lt))
    if own.role == "brace" and planar.tension_only:
        P_r = -abs(P_r)  # Where a story's shear is against the frame's, it is the other diagonal that pulls
    if own.role == "brace" or options.is_amplified:
        rows = force_rows(options, number, option, gravity, columns)
        return Demand(name, P_r, working=sheet.lines, position=position, where=where, forces=rows)
    if P_r > 0 and abs(nt[MOMENTS]).max() > 1e-6:
        B_1 = member_amplifier(sheet, own, number, name, P_r, nt[MOMENTS])
    totals = B_1 * nt[MOMENTS] + B_2 * lt[MOMENTS]
    station = int(abs(totals).argmax())
    sign = -1 if totals[station] < 0 else 1
    columns[1] = MOMENTS.start + station, sign
    effects = Effects(*(sign * gravity[:, MOMENTS][:, station]).tolist())
    M_nt = sheet(effects.step(c, S_DS, "M_nt", "Moment without sway", "kip-ft", "M"))
    M_lt = sheet(given("M_lt", sign * lt[MOMENTS][station], "Moment from sway", "kip-ft", MODEL))
    M_r = sheet(code.second_order_moment(B_1, M_nt, B_2, M_lt))
    totals = nt + B_2 * lt
    if abs(totals[CROSSWISE]).max() > 1e-6:
        columns[2] = end, sign = _greatest(totals, CROSSWISE)
        parts = given("M_nty", sign * nt[end], ""), B_2, given("M_lty", sign * lt[end], "")
        M_y = sheet(
            code.second_order_moment(1, *parts).named("M_ry", "Required strength about y, from the other frame")
        )
    columns[3] = _greatest(totals, SHEARS)
    V, rows = float(abs(totals[SHEARS]).max()), force_rows(options, number, option, gravity, columns)
    return Demand(name, P_r, M_r, M_y, V, working=sheet.lines, position=position, where=where, forces=rows)


def _greatest(forces: Array, ends: slice) -> tuple[int, int]:
    """Where it is in the row, and its sign."""
    index = ends.start + int(abs(forces[ends]).argmax())
    return index, -1 if forces[index] < 0 else 1


def _gravity_axial(sheet: Sheet, own: FrameMembers, number: int, c: Combination, *, may_buckle: bool) -> Effects:
    """Braces that `may_buckle` give their share of the gravity load back to the columns."""
    effects, S_DS = Effects(*own.gravity[number, :, AXIAL].tolist()), own.context.S_DS
    whole = Effects(*own.whole[number].tolist()) if may_buckle and own.solved.planar.braced else effects
    if whole.combined(c, S_DS) > effects.combined(c, S_DS):
        effects, origin, basis = (
            whole,
            "those of the whole takedown, as with overstrength the braces may buckle and take none",
            STATICS,
        )
    else:
        live = "times the takedown's ratio of reduced to unreduced" if own.is_reduced[number] else "unreduced"
        origin, basis = f"those of the continuous frame, with live load {live}", MODEL
    if any(effects.values):
        sheet.note(f"The axial forces of gravity load are {origin}.", basis)
    return effects


def member_amplifier(sheet: Sheet, own: FrameMembers, number: int, name: str, P_r: float, moments: Array) -> float:
    smaller, larger = sorted((float(moments[0]), float(moments[-1])), key=abs)
    C_m = given("C_m", 1, "Equivalent moment factor, with load along it", "", code.moment_factor.clause)
    if own.role != "beam":
        C_m = code.moment_factor(M_1 := -smaller * np.sign(larger), abs(larger))
        ends = f"M1 = {figures(M_1)}, M2 = {figures(abs(larger))} kip-ft".replace("-", "−", int(M_1 < -1e-9))
        sheet.note(f"Factored end moments without sway, M1 positive in reverse curvature: {ends}.", MODEL)
    sheet(C_m)
    P_e1 = sheet(code.member_buckling(code.STIFFNESS_REDUCTION, E, own.shape(number).Ix, float(own.lengths[number])))
    if P_e1 <= (alpha := code.ALPHA[own.context.building.method]) * P_r:
        raise Unstable(MEMBER_BUCKLING, alpha * P_r, P_e1, name)
    return sheet(code.member_amplifier(C_m, alpha, P_r, P_e1))
