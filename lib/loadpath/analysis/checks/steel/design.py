"""A steel member's strengths, set against any number of factored forces."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from math import pi

import numpy as np

from loadpath.analysis.checks.record import ForceRow, LimitState, worst_of_each
from loadpath.building.schema.steel_checks import SlottedEnd
from loadpath.codes.aisc360 import compression, flexure, interaction, shapes, shear, shear_lag, tension
from loadpath.codes.aisc360.combined import require_interaction
from loadpath.codes.aisc360.details import UNSTATED, Details
from loadpath.codes.aisc360.shapes import E, Shape
from loadpath.codes.editions import AISC
from loadpath.codes.equation import Sheet, Value, Working, given
from loadpath.codes.strength import Method, NotCovered, Strength
from loadpath.mechanics.footprint import Array

_NEGLIGIBLE = 1e-6
INTERACTION = "combined axial force and flexure"
CONTINUOUS = 0.01
"""The length about y, in ft, that stands for continuous bracing."""


@dataclass(frozen=True)
class Demand:
    """Factored second-order forces in kip and kip-ft. P is positive in compression; the rest are sizes."""

    combination: str
    P: float
    Mx: float = 0.0
    My: float = 0.0
    V: float = 0.0
    Vy: float = 0.0
    working: Working = ()
    position: int = 0
    """Which of a frame's column lines or bays it acts on."""
    where: str = ""
    """That line or bay, in words."""
    forces: tuple[ForceRow, ...] = ()
    at_midspan: float = 0.0
    """The unbalanced load of a beam's braces."""


@dataclass(frozen=True)
class Member:
    edition: AISC
    shape: Shape
    F_y: float
    F_u: float
    x: tuple[float, float]
    """K and L about x."""
    y: tuple[float, float]
    L_z: float = 0.0
    L_b: float = 0.0
    C_b: float = 1.0
    net_area: float | None = None
    slotted_end: SlottedEnd | None = None
    method: Method = "LRFD"
    details: Details = UNSTATED

    @cached_property
    def compression(self) -> Strength:
        return compression.compression(
            self.edition, self.shape, self.F_y, self.x, self.y, self.L_z, method=self.method, details=self.details
        )

    @cached_property
    def tension(self) -> Strength:
        sheet, A_e = Sheet(), self.net_area
        if end := self.slotted_end:
            A_e = tension.slotted_end(sheet, self.edition, self.shape, end.gusset, end.slot, end.weld_length)
        if self.details.end:
            A_e = shear_lag.connected_end(sheet, self.edition, self.shape, self.details)
        if A_e is not None and A_e > self.shape.A:
            raise NotCovered("its net area is more than its gross area")
        return tension.tension(sheet, self.shape, self.F_y, self.F_u, A_e, method=self.method)

    @cached_property
    def major(self) -> Strength:
        return flexure.flexure(
            self.edition, self.shape, self.F_y, "x", self.L_b, self.C_b, method=self.method, details=self.details
        )

    @cached_property
    def minor(self) -> Strength:
        return flexure.flexure(self.edition, self.shape, self.F_y, "y", self.L_b, method=self.method)

    @cached_property
    def shear(self) -> Strength:
        return shear.shear(self.edition, self.shape, self.F_y, "x", method=self.method)

    @cached_property
    def minor_shear(self) -> Strength:
        return shear.shear(self.edition, self.shape, self.F_y, "y", method=self.method)

    @property
    def slenderness(self) -> float:
        """The greatest that its compressive strength is found from."""
        found = (line for line in self.compression.working if isinstance(line, Value))
        return max(line for line in found if line.symbol.startswith("lambda") and "lenderness" in line.what)

    def acting(self, demand: Demand) -> list[tuple[str, float, Strength]]:
        """The heading, size and strength of each force that is not zero."""
        forces = (
            ("Compression", demand.P, "compression"),
            ("Tension", -demand.P, "tension"),
            ("Flexure about x", demand.Mx, "major"),
            ("Flexure about y", demand.My, "minor"),
            ("Shear", demand.V, "shear"),
            ("Shear with flexure about y", demand.Vy, "minor_shear"),
        )
        return [(title, size, getattr(self, key)) for title, size, key in forces if size > _NEGLIGIBLE]

    def interaction(self, demand: Demand) -> Working:
        """Ends in the interaction ratio. Empty unless two of the axial force and the moments act together."""
        P, M_x, M_y = (size if size > _NEGLIGIBLE else 0 for size in (abs(demand.P), demand.Mx, demand.My))
        if sum(map(bool, (P, M_x, M_y))) < 2:
            return ()
        require_interaction(self.edition, self.shape)
        M_rx, M_ry = given("M_rx", M_x, ""), given("M_ry", M_y, "")
        if M_x and M_y:
            m = interaction.both_axes(M_rx, self.major.value, M_ry, self.minor.value)
        else:
            m = interaction.one_axis(*((M_rx, self.major.value) if M_x else (M_ry, self.minor.value)))
        return m, interaction.interaction(P, (self.tension if demand.P < 0 else self.compression).value, m)

    def states(self, demand: Demand) -> list[LimitState]:
        rows = []
        for title, size, strength in self.acting(demand):
            name = strength.limit_state + (" about y" if title.endswith("about y") else "")
            rows.append(LimitState(name, size, strength.value, strength.value.unit, demand.combination))
        if lines := self.interaction(demand):
            rows.append(LimitState(INTERACTION, float(lines[-1]), 1, "", demand.combination))  # type: ignore[arg-type]
        return rows

    def ratio(self, demand: Demand) -> float:
        return max((state.ratio for state in self.states(demand)), default=0)

    def check(self, demands: Sequence[Demand]) -> tuple[LimitState, ...]:
        """The worst of each limit state."""
        states = worst_of_each([state for demand in demands for state in self.states(demand)])
        if not states:
            raise NotCovered("it has no force")
        return states

    def strengths(self, in_tension: bool) -> dict[str, float]:
        """Every LRFD strength that can be worked out, whether or not it is used."""
        keys = {"phiPn": "tension" if in_tension else "compression", "phiTn": "tension"}
        found, own = {}, self if self.method == "LRFD" else replace(self, method="LRFD")
        for key, name in (keys | {"phiMnx": "major", "phiMny": "minor", "phiVn": "shear"}).items():
            with suppress(NotCovered):
                found[key] = getattr(own, name).value
        return found

    def _may_pass(self, P: Array, M: Array) -> list[Shape]:
        """Of its family, by bounds that no strength exceeds: yielding, and for an I-shape or a tube, Euler's load."""
        family, (A, Z_x, r_x, r_y, is_plain) = shapes.family(self.shape.family), _properties(self.shape.family)
        slenderness = 12 * np.maximum(self.x[0] * self.x[1] / r_x, self.y[0] * self.y[1] / r_y).clip(1e-6)
        F_cr = np.minimum(self.F_y, pi**2 * E / slenderness**2)
        axial, bending = np.maximum(P / F_cr, -P / self.F_y) / A, 12 * M / (self.F_y * Z_x)
        together = np.minimum(axial + 8 / 9 * bending, np.maximum(axial / 2 + bending, axial)) * is_plain
        ratios = np.maximum(together, np.maximum(abs(P) / (self.F_y * A), abs(bending))).max(axis=1)
        return [family[index] for index in np.flatnonzero(~(ratios > 0.9 + 1e-9))]

    def lightest(
        self, demands: Sequence[Demand], suits: Callable[["Member"], bool] = bool, *, is_column: bool = False
    ) -> str | None:
        """Under the same forces, with the same share of its area effective in tension. A column keeps its nominal
        size if any shape of that size passes.
        """
        trials = self._may_pass(*np.array([(demand.P, demand.Mx) for demand in demands]).T)
        size = shapes.nominal_size(self.shape.name)
        for shape in sorted(trials, key=lambda own: is_column and shapes.nominal_size(own.name) != size):
            net = self.net_area and self.net_area * shape.A / self.shape.A
            trial = _tried(replace(self, shape=shape, net_area=net))
            with suppress(NotCovered):
                if all(trial.ratio(demand) <= 1 for demand in demands) and suits(trial):
                    return shape.name
        return None


@lru_cache(maxsize=2048)
def _tried(member: Member) -> Member:
    """The equal one that was tried before, with the strengths that it has found. Its working is never printed."""
    return member


@cache
def _properties(family: str) -> Array:
    """As columns, by shape."""
    rows = [(own.A, own.Zx, own.rx, own.ry, own.kind in ("I-shape", "tube")) for own in shapes.family(family)]
    return np.array(rows).T[..., None]
