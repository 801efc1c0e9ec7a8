"""Limits on the members of seismic systems (AISC 341), in the edition of the same year as AISC 360."""

import re
from dataclasses import dataclass
from math import sqrt
from typing import Literal

from loadpath.codes.aisc360.shapes import E, Shape
from loadpath.codes.editions import AISC, STATICS, aisc341
from loadpath.codes.equation import Value, equation, given

Kind = Literal["SMF", "IMF", "SCBF", "OCBF", "BRBF"]
ELEMENTS, SLENDERNESS = aisc341("Table I-8-1", "Table D1.1"), aisc341("13.2a, 14.2", "F1.5, F2.5")
JOINT, CHEVRON = aisc341("9.6", "E3.4a"), aisc341("13.4a, 14.3", "F1.4a, F2.3")
MATERIAL = aisc341("Table I-6-1", "Table A3.1", "Table A3.1", "Table A3.2")
BUCKLED, EXEMPT_AXIAL, LEAST_HINGE = 0.3, 0.3, 0.55
"""Shares of a brace's strength, of a column's squash load, and of a beam's plastic modulus at the deepest cut."""
_NAMES: dict[Kind, str] = {
    "BRBF": r"buckling.restrained|\bbrbf\b",
    "SCBF": r"special (concentrically )?braced|\bscbf\b",
    "OCBF": r"ordinary (concentrically )?braced|\bocbf\b",
    "SMF": r"special (steel )?moment|\bsmf\b",
    "IMF": r"intermediate (steel )?moment|\bimf\b",
}


def kind_of(system: str, *, is_braced: bool) -> Kind | None:
    found = (kind for kind, words in _NAMES.items() if re.search(words, system.lower()))
    return next((kind for kind in found if kind.endswith("BF") == is_braced), None)


def expected_ratio(shape: Shape, F_y: float) -> Value:
    """That of the usual grade with this Fy."""
    tubes = {"rectangular HSS": 1.4 if F_y < 49 else 1.3, "round HSS": 1.4 if F_y < 45 else 1.3, "pipe": 1.6}
    return given(
        "R_y", tubes.get(shape.family, 1.5 if F_y < 45 else 1.1), "Expected over specified yield", "", MATERIAL
    )


def is_highly_ductile(edition: AISC, kind: Kind, role: str) -> bool | None:
    """False for moderately ductile, and None where there is no limit."""
    if kind == "IMF":
        return None if edition is AISC.E05 else False
    if kind == "OCBF":
        return False if role == "brace" else None
    if kind == "BRBF":
        return None if role == "brace" else False
    return not (kind == "SCBF" and role == "beam" and edition.year <= 2010)


@equation("Limit on width to thickness", "", ELEMENTS)
def flat_limit(c: float, E: float, R_y: float, F_y: float) -> float:
    lambda_d = c * sqrt(E / (R_y * F_y))
    return lambda_d


@equation("Limit on diameter to thickness", "", ELEMENTS)
def round_limit(c: float, E: float, R_y: float, F_y: float) -> float:
    lambda_d = c * E / (R_y * F_y)
    return lambda_d


@equation("Limit on width to thickness", "", ELEMENTS)
def flat_limit_before_2016(c: float, E: float, F_y: float) -> float:
    lambda_d = c * sqrt(E / F_y)
    return lambda_d


@equation("Limit on diameter to thickness", "", ELEMENTS)
def round_limit_before_2016(c: float, E: float, F_y: float) -> float:
    lambda_d = c * E / F_y
    return lambda_d


@dataclass(frozen=True)
class Limit:
    element: str
    ratio: float
    most: Value
    surely: float
    """Less than `most` where the sources differ."""


def _web(edition: AISC, C_a: float, *, is_high: bool, is_moment_frame: bool) -> float:
    if edition is AISC.E22 and is_moment_frame:
        return (2.5 if is_high else 5.4) * max(1 - C_a, 0.01) ** 2.3
    knee, least, low, steep = {
        AISC.E16: (0.114, 1.57, ((3.96, 3.04), (2.57, 1.04)), (1.29 * (2.12 - C_a), 0.88 * (2.68 - C_a))),
        AISC.E22: (0.113, 1.56, ((3.76, 3.05), (2.45, 1.04)), (2.61 * (1 - 0.49 * C_a), 2.26 * (1 - 0.38 * C_a))),
    }.get(edition, (0.125, 1.49, ((3.76, 2.75), (2.45, 0.93)), (1.12 * (2.33 - C_a), 0.77 * (2.93 - C_a))))
    return low[is_high][0] * (1 - low[is_high][1] * C_a) if C_a <= knee else max(steep[is_high], least)


def element_limits(edition: AISC, kind: Kind, role: str, shape: Shape, F_y: float, P_u: float) -> list[Limit] | None:
    """None for a family that is not covered. Before 2016 the limits are on Fy itself."""
    if (is_high := is_highly_ductile(edition, kind, role)) is None:
        return []
    R_y, is_16 = float(expected_ratio(shape, F_y)) if edition.year >= 2016 else 1.0, edition is AISC.E16

    def limit(name: str, ratio: float, most: float, surely: float | None = None) -> Limit:
        if edition.year >= 2016:
            value = (round_limit if shape.is_round else flat_limit)(round(most, 4), E, R_y, F_y)
        else:
            value = (round_limit_before_2016 if shape.is_round else flat_limit_before_2016)(round(most, 4), E, F_y)
        what = f"Limit on the {name}, {'highly' if is_high else 'moderately'} ductile, c = {round(most, 4):g}"
        return Limit(name, ratio, value.named(what=what), value * min((surely or most) / most, 1))

    if shape.kind == "I-shape":
        C_a = max(P_u, 0) / ((1 if edition is AISC.E22 else 0.9) * R_y * F_y * shape.A)
        web = (
            (1.57 if is_16 else 1.49)
            if role == "brace"
            else _web(edition, C_a, is_high=is_high, is_moment_frame="M" in kind)
        )
        flange = ((0.40, 0.32) if is_16 else (0.38, 0.30))[is_high]
        return [limit("flange", shape.flange_ratio, flange), limit("web", shape.web_ratio, web)]
    if shape.kind in ("angle", "double angle"):
        return [
            limit("leg", max(shape.flange_ratio, shape.web_ratio), ((0.40, 0.32) if is_16 else (0.38, 0.30))[is_high])
        ]
    if shape.kind != "tube":
        return None
    old, new = ((0.044, 0.038), (0.062, 0.053)) if shape.is_round else ((0.64, 0.55), (0.76, 0.65))
    most = (new if edition.year >= 2016 else old)[is_high and edition is not AISC.E05]
    if role != "brace" and not is_high:
        most = 0.07 if shape.is_round else 1.18
    return [
        limit(
            "wall",
            max(shape.flange_ratio, shape.web_ratio),
            most,
            (new if is_16 else old)[is_high and edition is not AISC.E05],
        )
    ]


@equation("Limit on the brace's slenderness", "", SLENDERNESS)
def stocky_limit(E: float, F_y: float) -> float:
    lambda_max = 4 * sqrt(E / F_y)
    return lambda_max


def slenderness_limit(edition: AISC, kind: Kind, F_y: float, *, meets_beam: bool) -> Value | None:
    if kind == "SCBF" and edition is not AISC.E05:
        return given("lambda_max", 200, "Limit on the brace's slenderness", "", SLENDERNESS)
    return stocky_limit(E, F_y) if kind == "SCBF" or (kind == "OCBF" and meets_beam) else None


@equation("Expected strength in tension", "kip", CHEVRON)
def expected_tension(R_y: float, F_y: float, A_g: float) -> float:
    T = R_y * F_y * A_g
    return T


@equation("Expected strength in compression", "kip", CHEVRON)
def expected_compression(T: float, P_ne: float) -> float:
    C = min(T, 1.14 * P_ne)
    return C


@equation("Nominal buckling strength", "kip", CHEVRON)
def buckling_strength(F_cr: float, A: float) -> float:
    C = F_cr * A
    return C


@equation("Tension with overstrength, which is less", "kip", CHEVRON)
def tension_with_overstrength(Omega_0: float, Q_E: float) -> float:
    T = Omega_0 * Q_E
    return T


@equation("Unbalanced load", "kip", CHEVRON)
def unbalanced(T: float, k: float, C: float, h: float, L_br: float) -> float:
    Q = max(T - k * C, 0) * h / L_br
    return Q


@equation("Horizontal load", "kip", CHEVRON)
def thrust(T: float, k: float, C: float, b: float, L_br: float) -> float:
    H = (T + k * C) * b / L_br
    return H


@equation("Moment, with no help from the braces", "kip-ft", STATICS)
def chevron_moment(M_g: float, gamma: float, Q: float, L: float) -> float:
    M_nt = M_g + gamma * Q * L / 4
    return M_nt


@equation("Required axial strength", "kip", CHEVRON)
def with_mechanism(P_g: float, gamma: float, P_cl: float) -> float:
    P_r = P_g + gamma * P_cl
    return P_r


@equation("A column's strength at the joint", "kip-ft", JOINT)
def column_moment(Z_c: float, F_y: float, P_u: float, A_g: float) -> float:
    M_pc = Z_c * max(F_y - P_u / A_g, 0) / 12
    return M_pc


@equation("A beam's probable moment at its hinge", "kip-ft", JOINT)
def probable_moment(C_pr: float, R_y: float, F_y: float, Z_e: float) -> float:
    M_pr = C_pr * R_y * F_y * Z_e / 12
    return M_pr


@equation("That moment at the column's center", "kip-ft", JOINT)
def projected_moment(M_pr: float, L: float, s_h: float, V_g: float) -> float:
    M_pb = M_pr + (2 * M_pr / (L - 2 * s_h) + V_g) * s_h
    return M_pb
