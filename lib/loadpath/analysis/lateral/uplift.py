"""Uplift at the foot of each frame's columns, against the dead load that holds them down."""

from dataclasses import dataclass, replace

import numpy as np

from loadpath.analysis.gravity.takedown import Takedown
from loadpath.analysis.lateral.columns import base_moments, pulls, sizes
from loadpath.analysis.lateral.frame_gravity import HoldDown, hold_down
from loadpath.analysis.lateral.frames import FrameModel
from loadpath.analysis.lateral.model import BuildingModel
from loadpath.analysis.lateral.response import Response
from loadpath.analysis.ledger import Ledger


@dataclass(frozen=True)
class Uplift:
    """At the column or end of a frame that lifts most, factored, in the case that does so."""

    name: str
    case: str
    moment: float
    length: float | None
    pull: float | None
    dead: float | None
    """Net of the wind's suction on the roofs."""
    column: str
    """Its mark on the grid, or its line in the frame."""
    shear: float
    line: int
    index: int
    """Of the case."""
    factor: float
    weight: float
    """The unfactored dead load."""
    on_dead: float
    is_given: bool
    """Whether that is an input."""
    by_level: tuple[float, ...]
    """If not, the dead load that the takedown puts on the column, from the bottom up."""

    @property
    def net(self) -> float | None:
        return None if self.pull is None or self.dead is None else self.pull - self.dead


def frame_uplift(
    response: Response, takedown: Takedown | None, on_dead: dict[str, float], ledger: Ledger
) -> tuple[Uplift, ...]:
    """`on_dead` is the factor on dead load with each lateral load. Wood walls have their own hold-downs."""
    frames = [frame for frame in response.model.frames if not frame.wood]
    held = {frame.name: own for frame in frames if (own := _held(takedown, frame, ledger))}
    found = tuple(_uplift(response, frame, on_dead, _lightest(response.model, frame, held)) for frame in frames)
    raised = {frame.name for frame in frames if frame.given.bottom is not None}
    _review(found, raised, any(case.overstrength for case in response.cases), ledger)
    return found


def _review(frames: tuple[Uplift, ...], raised: set[str], has_overstrength: bool, ledger: Ledger) -> None:
    """The `raised` frames, which start above the base, have a finding of their own."""

    def some(own: list[Uplift]) -> str:
        return f"all {len(own)} frames" if len(own) == len(frames) > 1 else f"{len(own)} of the frames"

    if unknown := [frame for frame in frames if frame.net is None and frame.name not in raised]:
        worst = max(unknown, key=lambda frame: frame.pull or 0)
        needs = "the dead load on their ends" + " or their length" * (not all(frame.length for frame in unknown))
        pull = f" Uplift before dead load at frame {worst.name}: {worst.pull:,.0f} kip." if worst.pull else ""
        text = f"Net uplift is not checked at {some(unknown)}, as {needs} is not given.{pull}"
        ledger.find("not checked", "drift", text)
    if lifted := [frame for frame in frames if (frame.net or 0) > 0]:
        worst = max(lifted, key=lambda frame: round(frame.net or 0, 6))
        where = f"frame {worst.name}" + f", column {worst.column}" * bool(worst.column)
        text = f"Anchorage against net uplift is needed at {some(lifted)}: up to {worst.net:,.0f} kip at {where}."
        text += " That is without overstrength." * has_overstrength
        ledger.find("warning", "drift", text)


def _held(takedown: Takedown | None, frame: FrameModel, ledger: Ledger) -> HoldDown | None:
    """A dead load that is given is used, but should not be more than the takedown's."""
    held, given = hold_down(takedown, frame), frame.given.end_dead_load
    if given is None:
        return held
    if held and given > 1.1 * (least := held.dead.min()):
        text = f"Frame {frame.name} is held down by {given:,.0f} kip as given. The takedown has only {least:,.0f} kip."
        ledger.find("warning", "drift", text)
    return None


def _lightest(model: BuildingModel, frame: FrameModel, held: dict[str, HoldDown]) -> HoldDown | None:
    """A column that frames share has one dead load: the least that any of them finds for it."""
    if not (own := held.get(frame.name)):
        return None
    loads = (
        min(
            (held[name].dead[index], held[name].suction[index])
            for name, index in [(frame.name, line), *model.at_same_point.get((frame.name, line), ())]
            if name in held and model.by_name[name].first == frame.first
        )
        for line in range(len(own.names))
    )
    dead, suction = np.array([*loads]).T
    return replace(own, dead=dead, suction=suction)


def _uplift(response: Response, frame: FrameModel, on_dead: dict[str, float], held: HoldDown | None) -> Uplift:
    """A dead load that is given for the ends is taken for the columns between them too."""
    lifts = pulls(response, frame).max(axis=0)
    factors = np.array(
        [response.factors(shared=(frame.name, line) in response.model.sharers) for line in range(len(lifts))]
    )
    moments, lifts = base_moments(response, frame) * factors, lifts * factors
    weights = held.dead if held else np.full(len(lifts), frame.given.end_dead_load or 0)
    dead = np.outer(weights, [on_dead[c.load] for c in response.cases])
    if held:
        dead += held.suction[:, None] * factors * [case.load == "wind" for case in response.cases]
    net = np.where(factors > 0, lifts - dead if frame.length else moments, -np.inf)
    preferred = 1e-10 * abs(response.shears[frame.name][frame.first])  # Of modal cases that tie, the one tabled
    line, case = np.unravel_index((net.round(6) + preferred).argmax(), net.shape)
    return Uplift(
        frame.name,
        response.cases[case].name,
        float(moments[line, case]),
        frame.length,
        float(lifts[line, case]) if frame.length else None,
        float(dead[line, case]) if held or frame.given.end_dead_load is not None else None,
        held.names[line] if held else f"no. {line + 1}" * bool(frame.planar),
        float(sizes(response, response.raw_shears[frame.name][frame.first])[case] * factors[line, case]),
        int(line),
        int(case),
        float(factors[line, case]),
        float(weights[line]),
        on_dead[response.cases[case].load],
        not held,
        tuple(held.by_level[line].tolist()) if held else (),
    )
