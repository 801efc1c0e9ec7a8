"""A wood wall line's unit shears, chords and hold-downs, by allowable stress."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from loadpath.analysis.gravity.levels import GravityResult
from loadpath.analysis.lateral.frames import FrameModel
from loadpath.analysis.lateral.response import Response
from loadpath.analysis.lateral.wood_walls import WoodStory
from loadpath.analysis.ledger import Verdict, verdict
from loadpath.analysis.shear_walls.bearing import bearing
from loadpath.building.schema.building import Building
from loadpath.codes import sdpws
from loadpath.codes.asce7 import combinations
from loadpath.codes.editions import MODEL, STATICS
from loadpath.codes.equation import Sheet, Working, equation, given
from loadpath.mechanics.footprint import Array
from loadpath.rounding import figures


@equation("Shear at the allowable-stress level", "kip", combinations.ALLOWABLE)
def allowable_shear(gamma: float, Q: float) -> float:
    V = gamma * Q
    return V


@equation("Tension in the hold-down", "kip", combinations.ALLOWABLE)
def tension(gamma: float, T_Q: float, U: float, gamma_D: float, D: float) -> float:
    T = max(gamma * (T_Q + U) - gamma_D * D, 0)
    return T


@dataclass(frozen=True)
class Segment:
    """The greater of its two ends' forces, in kip. The compression is from overturning alone."""

    start: float
    end: float
    aspect: float
    factor: float
    compression: float
    tension: float


@dataclass(frozen=True)
class WoodCheck:
    """One line in one story."""

    frame: str
    story: WoodStory
    case: str
    shear: float
    unit_shear: float
    capacity: float
    shear_working: Working
    deflection: float
    """Under the greatest unfactored shear."""
    dead: float
    uplift: float
    """Both in lb/ft: what this story adds."""
    segments: tuple[Segment, ...]
    tension_case: str
    tension_working: Working
    on_header: float
    """The greatest chord force from above that stands over an opening."""
    is_whole: bool
    """False if its chords lack a load, such as the overturning of a frame that stands on it."""

    @property
    def tension(self) -> float:
        return max(segment.tension for segment in self.segments)

    @property
    def compression(self) -> float:
        return max(segment.compression for segment in self.segments)

    @property
    def shear_ratio(self) -> float:
        return self.unit_shear / self.capacity

    @property
    def tension_ratio(self) -> float:
        return self.tension / self.story.hold_down.capacity

    @property
    def shear_verdict(self) -> Verdict:
        return verdict(self.shear_ratio)

    @property
    def tension_verdict(self) -> Verdict:
        return verdict(self.tension_ratio if self.is_whole or self.tension_ratio > 1 else None)


class WoodChecker:
    def __init__(self, building: Building, gravity: GravityResult, response: Response, S_DS: float) -> None:
        self.gravity, self.response = gravity, response
        lightest = {("wind" if c.W else "seismic"): c for c in building.allowable_combinations if c.D < 1}
        cases, is_design = response.cases, response.factors() > 0
        self.is_wind = np.array([case.load == "wind" for case in cases])
        self.factors = is_design * [lightest[c.load].W or lightest[c.load].E * c.factor for c in cases]
        self.on_dead = np.array([lightest[case.load].dead(S_DS) for case in cases])
        self.names = [f"{lightest[case.load].name}, {case.name}" for case in cases]

    def _shear(self, story: WoodStory, shears: Array) -> tuple[str, float, float, float, Working]:
        capacities = np.where(self.is_wind, story.type.wind, story.type.seismic)
        case, sheet = int((self.factors * shears / capacities).round(12).argmax()), Sheet()
        name, load = self.response.cases[case].name, self.response.cases[case].load
        Q = sheet(given("Q", shears[case], f"Unfactored shear in case {name}", "kip", MODEL))
        V = sheet(allowable_shear(float(self.factors[case]), Q))
        what = "Length of the segments" + ", each slender one times 2b/h" * bool(story.factors.min() < 1)
        v = sheet(sdpws.unit_shear(V, sheet(given("b_e", story.effective_length, what, "ft", sdpws.SHARING))))
        v_a = sheet(given("v_a", capacities[case], f"Allowable {load} shear of {story.type.name}", "lb/ft"))
        return name, V, v, v_a, sheet.lines

    def _tension(self, story: WoodStory, pulls: Array, held: Array) -> tuple[tuple[Segment, ...], str, Working]:
        dead, uplift = -held[..., :1], held[..., 1:] * self.is_wind
        net = np.where(self.factors > 0, self.factors * (pulls + uplift) - self.on_dead * dead, -np.inf)
        segment, end, case = np.unravel_index(net.round(9).argmax(), net.shape)
        sheet, where = Sheet(), f"{story.segments[segment][end]:.4g} ft"
        length = np.ptp(story.segments[segment])
        arm = f"so its lever arm is {figures(length - 2 * story.inset)} ft"
        sheet.note(f"The segment is {figures(length)} ft long, with hold-downs {figures(story.inset)} ft in, {arm}.")
        T_Q = given("T_Q", pulls[segment, end, case], f"Unfactored overturning, at the end at {where}", "kip", STATICS)
        U = given("U", uplift[segment, end, case], "Wind on the roof, at that end", "kip", STATICS)
        D = given("D", dead[segment, end, 0], "Dead load at that end", "kip", STATICS)
        sheet(tension(float(self.factors[case]), sheet(T_Q), sheet(U), float(self.on_dead[case]), sheet(D)))
        segments = tuple(
            Segment(a, b, story.height / (b - a), f, float((own * self.factors).max()), max(float(most.max()), 0))
            for (a, b), f, own, most in zip(story.segments, story.factors.tolist(), pulls, net, strict=True)
        )
        return segments, self.names[case], sheet.lines

    def check(self, frame: FrameModel, carries: int) -> Iterator[WoodCheck]:
        """From the top down. Another frame stands on the stories below `carries`."""
        combined, raw = self.response.combined, self.response.raw_shears[frame.name][frame.first :]
        stories = reversed(list(enumerate(frame.wood)))
        for (index, story), (added, held) in zip(stories, bearing(frame, self.gravity), strict=True):
            shears = abs(combined(raw[index]))
            yield WoodCheck(
                *(frame.name, story, *self._shear(story, shears)),
                *(float(shears[self.factors > 0].max()) / story.stiffness, float(added[0]), -float(added[1])),
                *self._tension(story, abs(combined(story.pulls @ raw)), held),
                on_header=float((abs(combined(story.on_headers @ raw)) * self.factors).max(initial=0)),
                is_whole=frame.first + index >= carries,
            )
