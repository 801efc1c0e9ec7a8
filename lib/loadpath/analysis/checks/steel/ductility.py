"""What a seismic system asks of a frame's member beyond its strength: stocky elements, and stocky braces."""

from collections.abc import Callable
from dataclasses import dataclass

from loadpath.analysis.checks.record import SEISMIC_LIMIT, Context, LimitState
from loadpath.analysis.checks.steel.design import Member
from loadpath.analysis.checks.steel.frame_members import FrameMembers
from loadpath.analysis.lateral.frames import FrameModel
from loadpath.codes import aisc341 as code
from loadpath.codes.editions import AISC
from loadpath.codes.equation import Sheet, Working
from loadpath.codes.strength import NotCovered

ASD_TO_STRENGTH = {"LRFD": 1.0, "ASD": 1.5}


def kind_of(context: Context, frame: FrameModel, story: int) -> code.Kind | None:
    """That of the system along the nearer of the building's axes."""
    main, key = context.main, ("system", frame.name, story)
    if key not in context.memo and main.seismic and main.model:
        along = main.model.by_name[frame.name].line.direction
        system = main.seismic["x" if abs(along[0]) >= abs(along[1]) else "y"].in_story(story).system
        context.memo[key] = code.kind_of(system.name, is_braced=bool(frame.given.braced_frame))
        if context.memo[key] and context.building.aisc is AISC.E05:
            context.ledger.unconfirmed("members", "the limits on seismic members in this edition", code.ELEMENTS)
    return context.memo.get(key)


@dataclass(frozen=True)
class Detailing:
    states: tuple[LimitState, ...] = ()
    working: Working = ()
    doubt: str | None = None
    """Why it cannot be passed."""

    @property
    def fails(self) -> bool:
        return any(state.ratio > 1 for state in self.states)

    @property
    def passes(self) -> bool:
        return not (self.fails or self.doubt)


def detailing(own: FrameMembers, number: int, member: Member, P: float) -> Detailing:
    """`P` is its greatest compression."""
    element, building, sheet = own.elements[number], own.context.building, Sheet()
    kind, shape, F_y = kind_of(own.context, own.frame, element.story), member.shape, member.F_y
    if kind is None or (own.role == "brace" and own.solved.planar.tension_only):
        return Detailing()
    if kind == "BRBF" and own.role == "brace":
        raise NotCovered("a buckling-restrained brace is designed by its maker")
    limits = code.element_limits(building.aisc, kind, own.role, shape, F_y, ASD_TO_STRENGTH[building.method] * P)
    if limits is None:
        return Detailing(doubt=f"the seismic limits on a {shape.family} are not covered")
    states = [LimitState(f"{v.element} width to thickness", v.ratio, sheet(v.most), "", SEISMIC_LIMIT) for v in limits]
    if own.role == "brace":
        most = code.slenderness_limit(building.aisc, kind, F_y, meets_beam=own.bracing(element) in ("chevron", "V"))
        states += [LimitState("brace slenderness", member.slenderness, sheet(most), "", SEISMIC_LIMIT)] if most else []
    doubts = (f"the sources differ on its {v.element}'s seismic limit" for v in limits if v.ratio > v.surely + 1e-9)
    return Detailing(tuple(states), sheet.lines, next(doubts, None))


def may_replace(own: FrameMembers, number: int, member: Member, P: float) -> Callable[[Member], bool]:
    """A column or beam that is only too thin is not given less strength, which the rest of the frame may rest on."""
    keeps = own.role != "brace" and detailing(own, number, member, P).fails

    def suits(trial: Member) -> bool:
        is_weaker = trial.shape.A < member.shape.A or trial.shape.Zx < member.shape.Zx
        return not (keeps and is_weaker) and detailing(own, number, trial, P).passes

    return suits
