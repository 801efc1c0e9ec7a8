"""Steel members under given forces or in a frame, and gravity columns."""

from collections.abc import Callable
from dataclasses import replace

from loadpath.analysis.checks.demands.cladding import leave_cladding
from loadpath.analysis.checks.demands.effects import Effects, dead_factor, load_factors
from loadpath.analysis.checks.demands.frame_loads import frame_loads, frame_of
from loadpath.analysis.checks.demands.given import given_forces, require_level
from loadpath.analysis.checks.demands.gravity_column import gravity_column
from loadpath.analysis.checks.demands.takedown import Takedown, load_rows, take_down
from loadpath.analysis.checks.reading import in_words
from loadpath.analysis.checks.record import GIVEN, CheckResult, Context, LimitState, LoadRow, Sketch, end_forces
from loadpath.analysis.checks.steel.chevrons import unbalanced_demands
from loadpath.analysis.checks.steel.design import CONTINUOUS, Demand, Member
from loadpath.analysis.checks.steel.ductility import Detailing, detailing, may_replace
from loadpath.analysis.checks.steel.frame_forces import demands_on
from loadpath.analysis.checks.steel.frame_members import FrameMembers, SolvedFrame
from loadpath.analysis.checks.steel.frame_options import OVERSTRENGTH
from loadpath.analysis.checks.steel.grades import yield_strength
from loadpath.analysis.checks.steel.member_working import member_inputs, strength_parts
from loadpath.analysis.checks.steel.stability import Unstable
from loadpath.analysis.gravity.levels import without_live_load
from loadpath.analysis.gravity.loads import KINDS
from loadpath.analysis.lateral.dead_loads import holding_share
from loadpath.building.frame_marks import member_place
from loadpath.building.schema.demands import Forces, Place
from loadpath.building.schema.steel_checks import Column, GravityColumn, SteelMember
from loadpath.codes.aisc360 import flexure
from loadpath.codes.aisc360.shapes import Shape, tensile_strength
from loadpath.codes.equation import Sheet, Working, given
from loadpath.codes.strength import NotCovered
from loadpath.errors import Refusal
from loadpath.mechanics.beam import SimpleBeam, Stretch

_FORCES = (
    ("P_r", "Axial force, compression positive", "kip"),
    ("M_rx", "Moment about x", "kip-ft"),
    ("M_ry", "Moment about y", "kip-ft"),
    ("V_r", "Shear", "kip"),
    ("V_ry", "Shear with moment about y", "kip"),
)
_LEFT = {
    "brace": ["bending under its own weight"],
    "column": ["pattern live load"],
    "beam": ["its force as a collector", "pattern live load", "deflection"],
}
STIFFEN = "The frames must be stiffer, or carry less gravity load."


def _member(context: Context, check: Column, shape: Shape, length: float) -> Member:
    F_y, length = yield_strength(context, check, shape), check.length or length
    x, y = (check.Kx or check.K, check.Lx or length), (check.Ky or check.K, check.Ly or length)
    F_u, building = tensile_strength(shape.family, F_y), context.building
    return Member(building.aisc, shape, F_y, F_u, x, y, check.Lz or 0, method=building.method)


def _beam_column(
    context: Context, check: SteelMember, shape: Shape, length: float, demands: list[Demand], sheet: Sheet
) -> Member:
    member, C_b, ledger = _member(context, check, shape, length), check.Cb or 1.0, context.ledger
    L_b = member.y[1] if check.Lb is None else check.Lb
    if check.quarter_moments:
        sizes = [abs(moment) for moment in check.quarter_moments]
        if largest := demands[0].Mx:
            C_b = min(sheet(flexure.gradient_factor(largest, *sizes)), 3)
    elif check.Cb is None and L_b and any(demand.Mx for demand in demands):
        ledger.default(f"checks[{check.name}].Cb", "1", "Uniform moment, which is the worst case.")
    if check.Fu is None and any(demand.P < 0 for demand in demands):
        ledger.default(f"checks[{check.name}].Fu", f"{member.F_u:g} ksi", "The least that is usual with this Fy.")
    member = replace(member, details=check.details)
    return replace(
        member, F_u=check.Fu or member.F_u, L_b=L_b, C_b=C_b, net_area=check.net_area, slotted_end=check.slotted_end
    )


def _sketch(member: Member, demand: Demand) -> Sketch:
    forces = end_forces(demand.P, demand.Mx, demand.V, demand.My)
    return Sketch("column" if demand.P else "beam", member.x[1], member.shape, forces=forces)


def _governing(member: Member, demands: list[Demand]) -> Demand:
    return max(demands, key=lambda demand: round(member.ratio(demand), 9))


def _result(
    context: Context,
    check: SteelMember | GravityColumn,
    what: str,
    member: Member,
    demands: list[Demand],
    lead: Working,
    left: list[str],
    takedown: Takedown | None = None,
    seismic: Detailing = Detailing(),  # noqa: B008, as it is frozen
    suits: Callable[[Member], bool] = bool,
) -> CheckResult:
    states, governing = member.check(demands) + seismic.states, _governing(member, demands)
    title = "Forces" if governing.combination == GIVEN else f"Forces under {governing.combination}"
    parts = [(title, (*lead, *governing.working)), *strength_parts(member, demands, governing)]
    parts += [("Seismic limits", seismic.working)] * bool(seismic.states)
    if takedown and takedown.working:
        parts.insert(0, ("Gravity load", takedown.working))
    if any(demand.P < 0 for demand in demands) and not (member.net_area or member.slotted_end or member.details.end):
        left = [*left, "rupture of the net section"]
    is_amplified = any(OVERSTRENGTH in demand.combination for demand in demands)
    values = member.strengths(all(d.P < 1e-3 for d in demands) and any(d.P < 0 for d in demands)) | {
        "Pu": governing.P,
        "Mu": governing.Mx,
    }
    result = CheckResult(
        check.name,
        check.type,
        f"{member.shape.name}{what}",
        states,
        tuple(parts),
        (
            "connections",
            "other " * bool(seismic.states) + "seismic detailing" + " and overstrength" * (not is_amplified),
            *left,
        ),
        values=values,
        section=member.shape.name,
        takedown=takedown.rows if takedown else (),
        loads=takedown.loads if takedown else (),
        forces=governing.forces,
        inputs=member_inputs(context, check, member, demands, parts),
        sketch=_sketch(member, governing),
    )
    if result.verdict == "FAILS":
        return replace(result, lightest=member.lightest(demands, suits, is_column=takedown is not None))
    if seismic.doubt:
        raise NotCovered(seismic.doubt)
    return result


def _given(context: Context, check: SteelMember, shape: Shape, forces: Forces) -> CheckResult:
    require_level(context, forces, is_steel=True)
    found = given_forces(context, check.name, forces, check.Lx or check.length)
    sheet, demands = Sheet(found.note), []
    if (inside := max(map(abs, check.quarter_moments or [0]))) > found.rows[0].Mx:
        sheet.note("A moment at a quarter point is more than the moment that is given, and is checked in its place.")
    for row in found.rows:
        sizes = row.P, max(row.Mx, inside), row.My, row.V, row.Vy
        lines = (
            given(symbol, size, what, unit, found.basis)
            for size, (symbol, what, unit) in zip(sizes, _FORCES, strict=True)
        )
        demands.append(Demand(row.combination, *sizes, working=tuple(filter(None, lines))))
    member = _beam_column(context, check, shape, 0, demands, sheet)
    lacks_shear = any(d.Mx or d.My for d in demands) and not any(d.V or d.Vy for d in demands)
    return _result(context, check, "", member, demands, sheet.lines, ["torsion", *["shear"] * lacks_shear])


def _placed(context: Context, check: SteelMember, place: Place) -> CheckResult:
    """The worst of each shape and length that the place names."""
    frame, story, role = frame_of(context, place), context.story_index(place.story), place.member
    assert frame.planar and role
    indices = [
        index
        for index, element in enumerate(frame.planar.elements)
        if (element.role, element.story) == (role, story) and place.position in (None, element.position + 1)
    ]
    if not indices:
        raise NotCovered(f"frame {frame.name} has no such {role} in story {place.story}")
    for section in (frame.section(frame.planar.elements[index]) for index in indices):
        if not isinstance(section, Shape):
            raise NotCovered(f"its section, {section.name}, is not a steel shape")
    own = FrameMembers(SolvedFrame(frame_loads(context, place, with_weights=True)), role, indices)
    for reason in own.reasons.values():
        raise NotCovered(reason)
    alike: dict[tuple[Shape, float], list[int]] = {}
    for number, length in enumerate(own.lengths.round(6).tolist()):
        alike.setdefault((own.shape(number), length), []).append(number)
    _review_frame(check, own)
    return max(
        (_alike(check, own, numbers) for numbers in alike.values()), key=lambda result: round(result.ratio or 0, 9)
    )


def braced_at(member: Member, L_b: float) -> Member:
    """A frame's beam, which is held both sideways and against twist."""
    return replace(member, L_b=L_b, y=(1, max(L_b, CONTINUOUS)))


def _alike(check: SteelMember, own: FrameMembers, numbers: list[int]) -> CheckResult:
    loads, shape, first = own.solved.loads, own.shape(numbers[0]), numbers[0]
    story, what = loads.place.story, f" {own.role} of frame {own.frame.name}, story {loads.place.story}"
    try:
        demands = [*demands_on(own, numbers), *(d for number in numbers for d in unbalanced_demands(own, number))]
    except Unstable as failure:
        state = LimitState(failure.what, failure.load, failure.capacity * (1 - 1e-9), "kip", failure.combination)
        left = ("its strength, since it is not stable",)
        return CheckResult(check.name, check.type, shape.name + what, (state,), not_covered=left, remedy=STIFFEN)
    sheet = Sheet()
    L_b = own.frame.given.steel.Lb if own.role == "beam" and own.frame.given.steel else None
    check = check.model_copy(update={"Lb": L_b}) if check.Lb is None else check
    member = _beam_column(own.context, check, shape, float(own.lengths[first]), demands, sheet)
    if own.role == "beam" and check.Lb is not None and not (check.Ly or check.length):
        member = braced_at(member, check.Lb)
    position, P = _governing(member, demands).position, max(demand.P for demand in demands)
    takedown = loads.takedown(position, story) if own.role == "column" else None
    ends = own.frame.given.column_points[position : position + 1 + (own.role != "column")]
    leave_cladding(own.context, ends, story)
    is_lighter = min(map(holding_share, own.context.gravity.stories)) < 0.99 and min(d.P for d in demands) < 0
    uncovered = _LEFT[own.role] + ["the greater tension under the lighter given weights"] * (
        is_lighter and own.role == "column"
    )
    limits = detailing(own, first, member, P), may_replace(own, first, member, P)
    result = _result(own.context, check, what, member, demands, sheet.lines, uncovered, takedown, *limits)
    assert result.sketch
    sketch = replace(result.sketch, kind=own.role, has_fixed_ends=not own.solved.planar.braced)
    if beam := own.role == "beam" and (loads.beams or {}).get((own.elements[first].story, position)):
        name = (worst := _governing(member, demands)).combination.partition(", ")[0].replace("Ecl", "Eh")
        c = next(c for c in own.context.building.steel_combinations if c.name == name)
        factors = dict(zip(KINDS, load_factors(c, own.context.S_DS), strict=True))
        span, factored = float(own.lengths[first]), [p.force.scaled(factors[p.load.kind]) for p in beam]
        on_it = SimpleBeam.under(
            span, factored + [Stretch(span / 2, span / 2, worst.at_midspan)] * bool(worst.at_midspan)
        )
        rows = load_rows({story: list(beam)}, along_beam=True)
        return replace(result, loads=rows, sketch=replace(sketch, length=on_it.span, loads=on_it))
    if own.role == "brace":
        return replace(result, loads=_on_beam_met(own, own.elements[first].story, position), sketch=sketch)
    return replace(result, sketch=sketch)


def _on_beam_met(own: FrameMembers, story: int, position: int) -> tuple[LoadRow, ...]:
    """The loads on the beam that a chevron or a V holds up."""
    bay = own.solved.planar.stories[story].bays[position]
    if not bay or bay.bracing not in ("chevron", "V"):
        return ()
    level = story - (bay.bracing == "V")
    beam = (own.solved.loads.beams or {}).get((level, position))
    return load_rows({own.context.gravity.stories[level].name: list(beam)}, along_beam=True) if beam else ()


def _review_frame(check: SteelMember, own: FrameMembers) -> None:
    """What nothing puts on the frame, and so is not in its member."""
    context, loads, planar = own.context, own.solved.loads, own.solved.planar
    if loads.beams is None and own.role == "beam":
        raise NotCovered("its gravity load is not known; add tributary_width")
    if loads.beams is None:
        context.reading.leave("gravity load on the frame's beams")
    if loads.columns is None and planar.braced and not planar.tension_only:
        context.reading.leave("its share of the columns' shortening")
    if own.role == "brace" and not planar.tension_only:
        patterns = set(map(own.bracing, own.elements))
        needs = ["tributary_area"] * ("X" in patterns and loads.columns is None)
        needs += ["tributary_width"] * (bool(patterns & {"chevron", "V"}) and loads.beams is None)
        if needs:
            text = f"The gravity force in {check.name} is not checked, only its lateral force."
            text += f" Add {in_words(needs)}, or a grid."
            context.ledger.find("not checked", "spot_checks", text)
    if without_live_load(context.gravity.stories):
        context.reading.leave("live load that is not given, in second-order effects")


def check_steel_member(context: Context, check: SteelMember) -> CheckResult:
    if check.at:
        return _placed(context, check, member_place(context.building, check.at))
    assert check.shape and check.forces
    return _given(context, check, check.shape, check.forces)


def axial_demands(context: Context, effects: Effects) -> list[Demand]:
    symbol, what = ("P_u", "Factored axial force") if context.building.method == "LRFD" else ("P_a", "Axial force")
    return [
        Demand(c.name, P, working=(P,))
        for c in context.building.steel_combinations
        if ((effects.W if c.D < 1 else effects.Wd) or not c.W) and (context.seismic or not c.E)
        for P in [effects.step(c, context.S_DS, symbol, what, "kip")]
    ]


def check_gravity_column(context: Context, check: GravityColumn) -> CheckResult:
    column = gravity_column(context, check, check.story)
    if (shape := check.shape or column.shape) is None:
        raise Refusal(("shape",), "the grid gives this column no shape. Add one here or there.")
    takedown, member = take_down(context, column.stack.standing()), _member(context, check, shape, column.length)
    what, demands = f" gravity column{column.mark}, story {check.story}", axial_demands(context, takedown.effects)
    left = ["moment from its beams", "its own weight, unless the assemblies include it"]
    name = _governing(member, demands).combination
    lead = dead_factor(next(c for c in context.building.steel_combinations if c.name == name), context.S_DS)
    return _result(context, check, what, member, demands, lead, left, takedown)
