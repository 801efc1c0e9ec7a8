"""A steel member's inputs, and the working that leads to each row of its limit states."""

from collections.abc import Sequence

from loadpath.analysis.checks.demands.inputs import MINOR, Inputs, default, rows, sizes, stated
from loadpath.analysis.checks.record import Context
from loadpath.analysis.checks.steel.design import CONTINUOUS, Demand, Member
from loadpath.analysis.checks.steel.inputs import section, steel, used_in
from loadpath.building.schema.steel_checks import GravityColumn, SteelMember
from loadpath.codes.editions import MODEL
from loadpath.codes.equation import Note, Step, Value, Working
from loadpath.codes.strength import Strength
from loadpath.rounding import figures

Parts = list[tuple[str, Working]]
_FORCES = {
    "Compression": ("compression", "Pr"),
    "Tension": ("tension", "Pr"),
    "Flexure about x": ("moment about x", "Mrx"),
    "Flexure about y": ("moment about y", "Mry"),
    "Shear": ("shear", "Vr"),
    "Shear with flexure about y": ("shear with moment about y", "Vry"),
}


def _axial_terms(demand: Demand) -> str:
    """Of a frame's member, in a combination that is not worked in full."""
    for line in demand.working:
        if isinstance(line, Step) and list(line.arguments) == ["P_nt", "B_2", "P_lt"]:
            P_nt, B_2, P_lt = (figures(size).replace("-", "−") for size in line.arguments.values())
            return f" Pnt = {P_nt}, Plt = {P_lt} and B2 = {B_2}."
    return ""


def _source(demand: Demand, governing: Demand, text: str) -> Note:
    """Another member of the story may have the same combination and other forces."""
    where = f" in {demand.where}" * (demand.where != governing.where)
    under = "in the combination above" if demand is governing else f"under {demand.combination}"
    if demand is not governing and not where and demand.combination == governing.combination:
        is_opposed = demand.P * governing.P < 0 and not (demand.Mx or governing.Mx)
        sense = "in the opposite sense" if is_opposed else "with the sway forces in another sense"
        under += f", {sense}" if demand.where else ", at another station"
    terms = _axial_terms(demand) * ("Pr =" in text and demand is not governing)
    return Note(f"{text},{where} {under}.{terms}", MODEL if demand.where else None)


def _if_braced(member: Member, line: Value | Note) -> Value | Note:
    if member.y[1] == CONTINUOUS and isinstance(line, Value) and line.symbol == "lambda_y":
        return Note("Braced continuously, it does not buckle about y.", line.clause)
    return line


def strength_parts(member: Member, demands: Sequence[Demand], governing: Demand) -> Parts:
    """Each strength, after its greatest demand if the governing combination's working does not show that."""
    worst: dict[str, tuple[Demand, float, Strength]] = {}
    for demand in demands:
        for title, size, strength in member.acting(demand):
            if title not in worst or (size - worst[title][1]) / strength.value > 1e-9:
                worst[title] = demand, size, strength
    combined = [(demand, lines) for demand in demands if (lines := member.interaction(demand))]
    both = max(combined, key=lambda pair: round(float(pair[1][-1]), 9), default=None)  # type: ignore[arg-type]
    needed = {title for title, _, _ in member.acting(both[0]) if "Shear" not in title} if both else set()
    printed = {round(line, 6) for line in governing.working if isinstance(line, Value)}
    parts, minor, most = Parts(), list[Value | Note](), member.ratio(governing)
    for title in filter(worst.__contains__, _FORCES):
        (demand, size, strength), (word, symbol) = worst[title], _FORCES[title]
        lead: Working = ()
        if round(-size if title == "Tension" else size, 6) not in printed:
            text = f"Greatest {word}: {symbol} = {figures(size)} {strength.value.unit}"
            lead = (_source(demand, governing, text),)
        if title not in needed and size / strength.value < min(MINOR, most - 1e-9):
            minor += [*lead, stated(strength.value)]
        else:
            parts.append((title, (*lead, *(_if_braced(member, line) for line in strength.working))))
    if both:
        demand, lines = both
        forces = f"{sizes({'Pr': abs(demand.P)}, 'kip')} with {sizes({'Mrx': demand.Mx, 'Mry': demand.My}, 'kip-ft')}"
        lead = (_source(demand, governing, f"Worst together: {forces.removeprefix(' with ')}"),)
        parts.append(("Combined forces", (*lead * (demand is not governing), *lines)))
    return parts + [(f"Strengths with a ratio under {MINOR:g}", tuple(minor))] * bool(minor)


def member_inputs(
    context: Context, check: SteelMember | GravityColumn, member: Member, demands: Sequence[Demand], parts: Parts
) -> Inputs:
    used, holder = used_in(parts), "frame" if isinstance(check, SteelMember) else "grid"
    (K_x, L_x), (K_y, L_y) = member.x, member.y
    is_typed = check.length or (check.Lx and check.Ly)
    place = "" if is_typed else " (the frame's)" if holder == "frame" else " (between floors)"
    lengths = {"L": L_x} if L_y in (L_x, CONTINUOUS) else {"Lx": L_x, "Ly": L_y}
    factors = {"K": K_x} if K_x == K_y else {"Kx": K_x, "Ky": K_y}
    buckles = any(demand.P > 0 for demand in demands)
    span = [sizes(lengths if buckles else {"L": L_x}, "ft") + place, sizes({"Lz": member.L_z}, "ft")]
    span += [sizes(factors) + default(check, "K", "Kx", "Ky")] * buckles
    material, bracing, end = [steel(context, check, member.shape, member.F_y, used)], [], []
    if isinstance(check, SteelMember):
        if any(demand.Mx for demand in demands):
            L_b = f"Lb = {figures(member.L_b)} ft" if member.L_b else "Compression flange braced continuously"
            bracing = [L_b + " (default: braced at its ends alone)" * (check.Lb is None and not check.Ly)]
            bracing += [sizes({"Cb": member.C_b}) + default(check, "Cb", "quarter_moments")] * bool(member.L_b)
        end.append(sizes({"Ae": member.net_area}, "in²"))
        if slot := check.slotted_end:
            end.append(
                "Slotted: "
                + sizes({"gusset tp": slot.gusset, "slot ws": slot.slot, "welds lw": slot.weld_length}, "in")
            )
        if bolts := check.bolted_end:
            end.append(f"Bolted over {bolts.length:g} in, with {bolts.holes} × {bolts.hole:g} in holes in a section")
        if weld := check.welded_end:
            end.append(f"Welded over {weld.length:g} in" + ", and across its end" * weld.transverse)
        end.append(sizes({"connector spacing": check.connector_spacing}, "in"))
        material += [sizes({"Fu": member.F_u}, "ksi") + default(check, "Fu")] * any(d.P < 0 for d in demands)
    return rows(
        {
            "Section": section(member.shape, used, "" if check.shape else f"the {holder}'s"),
            "Steel": material,
            "Length": span,
            "Bracing": bracing,
            "Connection": end,
        }
    )
