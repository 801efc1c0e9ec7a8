"""The ratio of many members of a frame at once, under the same forces and strengths as a spot check's."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np

from loadpath.analysis.checks.record import LimitState
from loadpath.analysis.checks.steel.chevrons import unbalanced_demands
from loadpath.analysis.checks.steel.design import INTERACTION, Demand, Member
from loadpath.analysis.checks.steel.ductility import Detailing, detailing, kind_of, may_replace
from loadpath.analysis.checks.steel.frame_members import FrameMembers
from loadpath.analysis.checks.steel.frame_options import options_of, undominated
from loadpath.analysis.checks.steel.grades import grade_of
from loadpath.analysis.checks.steel.members import braced_at
from loadpath.analysis.checks.steel.stability import Unstable
from loadpath.codes.aisc360.combined import require_interaction
from loadpath.codes.aisc360.interaction import LARGE_AXIAL
from loadpath.codes.aisc360.shapes import Shape, tensile_strength
from loadpath.codes.strength import NotCovered
from loadpath.mechanics.footprint import Array

UNSTABLE = 99.0
"""The ratio that stands for a story or a member that buckles."""
_STRENGTHS = ("compression", "tension", "major", "minor", "shear")
_NEGLIGIBLE, _NONE = 1e-6, 1e-9


@lru_cache(maxsize=4096)
def _strengths(member: Member, count: int) -> tuple[tuple[float, ...], tuple[str, ...]]:
    """Each with its limit state, or next to nothing with the reason that it is not covered."""
    found = []
    for key in _STRENGTHS[:count]:
        try:
            strength = getattr(member, key)
            if key in ("major", "minor"):
                require_interaction(member.edition, member.shape)
            found.append((float(strength.value), strength.limit_state + " about y" * (key == "minor")))
        except NotCovered as reason:
            found.append((_NONE, str(reason)))
    found += [(np.inf, "")] * (len(_STRENGTHS) - count)
    return tuple(size for size, _ in found), tuple(words for _, words in found)


def _by_state(forces: Array, strengths: Array) -> Array:
    """With a first index for each of the strengths, and then their interaction."""
    sizes = np.array([forces[0], -forces[0], *forces[1:]])
    ratios = np.where(sizes > _NEGLIGIBLE, sizes / strengths.T[..., None], 0)
    axial, bending = ratios[0] + ratios[1], ratios[2] + ratios[3]
    together = np.where(axial >= LARGE_AXIAL, axial + 8 / 9 * bending, axial / 2 + bending)
    return np.concatenate([ratios, together[None]])


def _worst(forces: Array, strengths: Array) -> Array:
    """As the greatest of `_by_state`, in less time."""
    P, M_x, M_y, V = forces
    compression, tension, major, minor, shear = strengths.T[..., None]
    if strengths.min() == _NONE:
        return np.asarray(_by_state(forces, strengths).max(axis=0))
    axial, bending = np.maximum(P / compression, -P / tension), M_x / major + M_y / minor
    return np.maximum(
        np.where(axial >= LARGE_AXIAL, axial + 8 / 9 * bending, np.maximum(axial / 2 + bending, axial)), V / shear
    )


@dataclass(frozen=True)
class Rated:
    ratio: float | None
    state: str = ""
    combination: str = ""
    reason: str | None = None
    by_strength: tuple[float, str, str] | None = None
    unbraced: float | None = None
    braced: float | None = None


class Ratios:
    """A beam whose bracing is not given fails only if it does so when fully braced."""

    def __init__(self, own: FrameMembers) -> None:
        self.own, given = own, own.frame.given.steel
        self.options = list(options_of(own))
        self.forces = np.dstack([options.forces() for options in self.options])
        self.starts = np.cumsum([0, *(len(options.labels) for options in self.options)])
        self.L_b = given.Lb if given and own.role == "beam" else None
        self._unbalanced = cache(lambda number: list(unbalanced_demands(own, number)))
        self._members: dict[tuple[int, float, float | None], Member] = {}
        self.is_unstable = np.asarray(np.isnan(self.forces).any(axis=(0, 2)))
        self.forces = np.nan_to_num(self.forces) if self.is_unstable.any() else self.forces
        self.compressions = self.forces[0].max(axis=1)
        self.rated = self._rate(self.L_b)
        if own.role == "beam" and self.L_b is None and any((each.ratio or 0) > 1 for each in self.rated):
            pairs = zip(self.rated, self._rate(0), strict=True)
            reason = "it passes only if it is braced along its span, and its bracing is not given"
            self.rated = [
                a
                if (a.ratio or 0) <= 1
                else b
                if (b.ratio or 0) > 1
                else Rated(None, reason=reason, unbraced=a.ratio, braced=b.ratio)
                for a, b in pairs
            ]

    def member(self, number: int, L_b: float | None) -> Member:
        shape, L, building = self.own.shape(number), float(self.own.lengths[number]), self.own.context.building
        if (key := (id(shape), L, L_b)) not in self._members:
            F_y = grade_of(self.own.context, shape)
            made = Member(
                building.aisc,
                shape,
                F_y,
                tensile_strength(shape.family, F_y),
                (1, L),
                (1, L),
                L_b=L,
                method=building.method,
            )
            self._members[key] = made if L_b is None else braced_at(made, L_b)
        return self._members[key]

    def _rate(self, L_b: float | None) -> list[Rated]:
        own, count, tables = self.own, 2 if self.own.role == "brace" else len(_STRENGTHS), {}
        members = [self.member(n, L_b) if isinstance(s, Shape) else None for n, s in enumerate(own.sections)]
        for member in members:
            if id(member) not in tables:
                tables[id(member)] = _strengths(member, count) if member else ((np.inf,) * 5, ())
        strengths = np.array([tables[id(member)][0] for member in members])
        options = _worst(self.forces, strengths).round(9).argmax(axis=1)
        ratios = _by_state(self.forces[:, np.arange(len(options)), options, None], strengths)[..., 0]
        states, names, found = ratios.round(9).argmax(axis=0).tolist(), dict[int, str](), []
        for number, (member, option, ratio) in enumerate(
            zip(members, options.tolist(), ratios.max(axis=0).tolist(), strict=True)
        ):
            if member is None or number in own.reasons:
                found.append(Rated(None, reason=own.reasons[number]))
            elif self.is_unstable[number]:
                found.append(Rated(UNSTABLE, "elastic buckling"))
            elif ratio >= _NEGLIGIBLE / _NONE and strengths[number].min() == _NONE:
                found.append(Rated(None, reason=tables[id(member)][1][int(strengths[number].argmin())]))
            else:
                if option not in names:
                    group = int(np.searchsorted(self.starts, option, "right")) - 1
                    names[option] = self.options[group].name(option - self.starts[group])
                rated = Rated(ratio, (*tables[id(member)][1], INTERACTION)[states[number]], names[option])
                found.append(self._with_seismic(number, member, rated))
        return found

    def limits(self, number: int, member: Member) -> Detailing:
        return detailing(self.own, number, member, float(self.compressions[number]))

    def _with_seismic(self, number: int, member: Member, rated: Rated) -> Rated:
        if not kind_of(self.own.context, self.own.frame, self.own.elements[number].story):
            return rated
        try:
            demands = self._unbalanced(number)
            self.compressions[number] = max([self.compressions[number], *(demand.P for demand in demands)])
            limits = self.limits(number, member)
            states: list[LimitState] = [state for demand in demands for state in member.states(demand)]
        except NotCovered as reason:
            return Rated(None, reason=str(reason))
        except Unstable as failure:
            return Rated(UNSTABLE, failure.what, failure.combination)
        found = (rated.ratio or 0, rated.state, rated.combination), *((s.ratio, s.name, s.combination) for s in states)
        strength, limit = max(found, key=lambda own: own[0]), max(limits.states, key=lambda s: s.ratio, default=None)
        if limit and limit.ratio > max(strength[0], 1):
            return Rated(limit.ratio, limit.name, limit.combination, by_strength=strength)
        return Rated(*strength, limits.doubt)

    def lightest(self, numbers: list[int]) -> str | None:
        """For some members of one shape, under the same forces, with the longest one's length."""
        forces = self.forces[:, numbers].reshape(4, -1)
        demands = [Demand("", *forces[:, index].tolist()) for index in undominated(forces)]
        with suppress(NotCovered, Unstable):
            demands += [demand for number in numbers for demand in self._unbalanced(number)]
            longest, heaviest = (max(numbers, key=sizes.__getitem__) for sizes in (self.own.lengths, self.compressions))
            member = self.member(longest, self.L_b)
            suits = may_replace(self.own, heaviest, member, float(self.compressions[heaviest]))
            return member.lightest(demands, suits, is_column=self.own.role == "column")
        return None
