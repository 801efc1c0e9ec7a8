"""The factored shear in each pier of a concrete or masonry wall, and the masonry's shear strength."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from loadpath.analysis.lateral.frames import FrameModel
from loadpath.analysis.lateral.heavy_walls import WallStory
from loadpath.analysis.lateral.response import Response
from loadpath.analysis.ledger import Verdict, verdict
from loadpath.building.schema.framework import in_story
from loadpath.building.schema.walls import Masonry
from loadpath.codes import tms402
from loadpath.codes.aci318.wall_shear import BAR_AREAS
from loadpath.codes.editions import GEOMETRY, MODEL, STATICS
from loadpath.codes.equation import Sheet, Value, Working, equation, given
from loadpath.mechanics.footprint import Array
from loadpath.mechanics.piers import Pier
from loadpath.rounding import figures


@equation("The pier's shear", "kip", STATICS)
def pier_shear(r: float, V_w: float) -> float:
    V_u = r * V_w
    return V_u


@equation("Net shear area", "in²", GEOMETRY)
def net_area(t: float, d_v: float) -> float:
    A_nv = t * d_v
    return A_nv


@dataclass(frozen=True)
class PierCheck:
    """In the case that governs its shear, or with no strength, in that with the most."""

    frame: str
    story: str
    pier: Pier
    stiffness: float | None
    """Alone and fixed at both ends, in kip/in. None for a solid story."""
    case: str
    shear: float
    moment: float
    """The greatest of any case."""
    axial: float
    """Likewise, from the wall's overturning, either way."""
    demand: float
    strength: float | None
    working: Working

    @property
    def ratio(self) -> float | None:
        return self.demand / max(self.strength, 1e-3) if self.strength is not None else None

    @property
    def verdict(self) -> Verdict:
        return verdict(self.ratio)


def _axial_shares(piers: tuple[Pier, ...]) -> Array:
    """For a unit moment, with plane sections."""
    lengths, middles = np.array([(pier.length, (pier.start + pier.end) / 2) for pier in piers]).T
    arms = middles - np.average(middles, weights=lengths)
    return np.asarray(abs(lengths * arms) / (lengths @ arms**2 + (lengths**3).sum() / 12))


@dataclass(frozen=True)
class PierChecker:
    response: Response
    special_stories: frozenset[tuple[str, int]]
    partial_grouting: float

    def _strength(self, sheet: Sheet, own: WallStory, index: int, pier: Pier, m: float, pull: float) -> Value:
        """Gravity load is not counted on."""
        masonry = own.wall.masonry
        assert isinstance(masonry, Masonry)
        d_v = sheet(given("d_v", 12 * pier.length, "Its length", "in", GEOMETRY))
        A_nv = sheet(net_area(own.thickness, d_v))
        m = sheet(
            given(
                "m",
                min(m, 1),
                "Moment over shear and length, up to 1",
                "",
                tms402.SHEAR,
            )
        )
        P_u = sheet(given("P_u", -pull + 0.0, "Axial force from overturning alone", "kip", STATICS))
        V_ns = 0.0
        if bars := masonry.bond_beams:
            f_y = min(bars.fy, tms402.STRONGEST_BARS)
            if bars.spacing <= 12 * min(pier.height, pier.length):
                steel = f"Steel in a bond beam, {bars.count} No. {bars.bar}"
                A_v = sheet(given("A_v", bars.count * BAR_AREAS[bars.bar], steel, "in²", STATICS))
                V_ns = sheet(tms402.steel_shear(A_v, bars.spacing, f_y, d_v))
            else:
                sheet.note("The bond beams are too far apart to be sure of crossing this pier's crack.")
        f_m = min(in_story(masonry.fm, index), tms402.STRONGEST[masonry.units])
        gamma_g = 1 if masonry.grouting == "full" else self.partial_grouting
        return tms402.shear_strength(sheet, m, A_nv, f_m, P_u, V_ns, gamma_g)

    def _pier(self, frame: FrameModel, index: int, number: int, V: Array, M: Array, case: int) -> PierCheck:
        own, load, sheet = frame.heavy[index], self.response.cases[case], Sheet()
        pier, axial, is_pier = own.piers[number], float(_axial_shares(own.piers)[number]), bool(own.holes)
        V_w = sheet(given("V_w", V[case], f"The wall's factored shear, in case {load.name}", "kip", MODEL))
        demand = V_u = sheet(pier_shear(sheet(given("r", pier.share, "The pier's share of it", "", STATICS)), V_w))
        if load.load == "seismic" and (frame.name, index) in self.special_stories:
            demand = sheet(tms402.special_shear(tms402.PHI_SHEAR, V_u))
        m = max(pier.height / pier.length * is_pier, M[case] / max(V[case], 1e-9) / own.wall.length)
        if own.wall.masonry:
            whole = f"the whole wall's, {figures(M[case])} / ({figures(V[case])} × {figures(own.wall.length)})"
            alone = f"the greater of the pier's height over its length, {figures(pier.height / pier.length)}, and "
            sheet.note(
                f"The ratio m is {alone * is_pier}{whole}. That moment gives the axial force, by plane sections."
            )
        strength = self._strength(sheet, own, index, pier, m, axial * M[case]) if own.wall.masonry else None
        return PierCheck(
            *(frame.name, self.response.model.stories[frame.first + index].name, pier),
            stiffness=1 / own.flexibility(pier.height, pier.length) if is_pier else None,
            case=load.name,
            shear=V_u,
            moment=float(pier.share * V.max() * pier.height / 2 if own.piers[1:] else M.max()),
            axial=axial * float(M.max()),
            demand=demand,
            strength=strength,
            working=sheet.lines,
        )

    def check(self, frame: FrameModel) -> Iterator[PierCheck]:
        """From the top down."""
        response, heights = self.response, np.array([own.top - own.foot for own in frame.heavy])
        raw = response.raw_shears[frame.name][frame.first :]
        cases = np.flatnonzero(response.factors()).tolist()
        for index, own in reversed(list(enumerate(frame.heavy))):
            sums = [raw[index], heights[index:] @ raw[index:], heights[index + 1 :] @ raw[index + 1 :]]
            V, *ends = abs(response.combined(np.array(sums))) * response.factors()
            M = np.maximum(*ends)
            for number in range(len(own.piers)):
                found = (self._pier(frame, index, number, V, M, case) for case in cases)
                yield max(found, key=lambda each: round(each.ratio or each.shear, 9))
