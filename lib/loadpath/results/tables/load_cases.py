"""The loads on the building model, and the case that is distributed by hand."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from loadpath.analysis.lateral.cases import LoadCase
from loadpath.analysis.lateral.direction import Direction
from loadpath.analysis.lateral.distribution import DistributionResult
from loadpath.analysis.lateral.drift_points import compared
from loadpath.analysis.lateral.frames import FrameModel
from loadpath.analysis.lateral.hand_checks import HandShear
from loadpath.analysis.lateral.load_cases import CASE_2, SENSES, eccentricities
from loadpath.analysis.lateral.model import PLAIN, BuildingModel
from loadpath.analysis.lateral.response import Response
from loadpath.analysis.lateral.story_load import StoryLoad
from loadpath.codes.asce7.combinations import STRENGTH
from loadpath.codes.asce7.elf import REDUNDANCY
from loadpath.codes.editions import GEOMETRY, MODEL
from loadpath.codes.equation import Note, Sheet, Step, Working, equation, given
from loadpath.markup import escape
from loadpath.mechanics.plan import AXES, across
from loadpath.results.tables.alike import Alike, alike, rounded
from loadpath.results.tables.columns import Table, by_story
from loadpath.results.tables.model_input import Column
from loadpath.rounding import figures


@equation("Design shear", "kip", STRENGTH)
def design_shear(gamma: float, V_m: float) -> float:
    V_u = gamma * V_m
    return V_u


@equation("Design shear", "kip", STRENGTH)
def modal_design_shear(gamma: float, V_r: float, V_a: float) -> float:
    V_u = gamma * (V_r + V_a)
    return V_u


@dataclass(frozen=True)
class WorkedShear:
    load: StoryLoad
    frame: FrameModel
    design: float
    response: Response
    """For design."""
    case: int
    """Its case that gives the design shear."""

    @property
    def sentence(self) -> str:
        case, hand = self.response.cases[self.case], self.load.case_name
        text = f"Frame {self.frame.name} has the greatest factored shear in story {self.load.name}, "
        text += f"under case {case.name}."
        if case.spectra:
            return f"{text} That is combined from the modes, so case {hand} is distributed by hand instead, as a check."
        return text if case.name == hand else f"{text} Case {hand} is distributed by hand, as a check."

    @cached_property
    def rows(self) -> list[HandShear]:
        return self.load.shears

    @property
    def table(self) -> list[Alike[HandShear]]:
        return alike(self.rows, lambda row: rounded(row.stiffness, row.arm, row.hand, row.model))

    def governs(self, group: Alike[HandShear]) -> bool:
        return self.frame.name in group.names

    @property
    def row(self) -> HandShear:
        return next(row for row in self.rows if row.name == self.frame.name)

    @property
    def differs(self) -> bool:
        """Whether hand and model differ in any frame, as printed."""
        return any(abs(row.difference) >= 0.05 for row in self.rows)

    @property
    def working(self) -> Working:
        sheet, case = Sheet(*self.load.shear_working(self.frame)), self.response.cases[self.case]
        sheet.note(f"That {compared(self.row.hand, self.row.model)}. The model has {abs(self.row.model):,.1f} kip.")
        whole, static = (
            float(shears[self.frame.name][self.load.story, self.case])
            for shears in (self.response.shears, self.response.raw_shears)
        )
        what, clause = ("Load factor", STRENGTH) if case.load == "wind" else ("Redundancy", REDUNDANCY)
        gamma = given("gamma", case.factor, what, "", clause)
        if case.spectra:
            what = f"From the modes in case {case.name}, with any second-order effect"
            V_r = sheet(given("V_r", whole - static, what, "kip", MODEL))
            V_a = sheet(given("V_a", static, "From its accidental torque", "kip", MODEL))
            sheet(modal_design_shear(sheet(gamma), V_r, V_a))
            return sheet.lines
        is_same = abs(abs(whole) - abs(self.row.model)) <= 1e-6 * abs(whole)
        what = "Frame shear in the model" + f", in case {case.name} with any second-order effect" * (not is_same)
        V_m = sheet(given("V_m", abs(whole), what, "kip", MODEL))
        sheet(design_shear(sheet(gamma), V_m))
        return sheet.lines


@dataclass(frozen=True)
class CaseTables:
    directions: Sequence[Direction]
    distribution: DistributionResult
    others: tuple[str, ...]
    """The names of the cases that the drift chapter calculates by hand."""

    @cached_property
    def worked(self) -> WorkedShear | None:
        """The lowest story under a rigid diaphragm: its most loaded frame, in the static case that loads it most."""
        static = self.distribution.static
        story = next((n for n, is_flexible in enumerate(static.model.flexible()) if not is_flexible), None)
        if story is None:
            return None
        factors = static.factors() * [case.variant == PLAIN for case in static.cases]
        design, standing = (
            self.distribution.design,
            (e for e in self.distribution.envelopes if e.frame.stands_in(story)),
        )
        worst = max(standing, key=lambda envelope: round(envelope.shears[story], 6))
        by_hand, case = (
            int((abs(response.shears[worst.name][story]) * own).round(6).argmax())
            for response, own in ((static, factors), (design, design.factors()))
        )
        return WorkedShear(StoryLoad(static, by_hand, story), worst.frame, worst.shears[story], design, case)

    @property
    def names(self) -> str:
        """How to read those of the cases that have more than one sign."""
        cases, (x, y) = self.distribution.response.cases, map(self.directions[0].axes.label, AXES)
        parts = []
        if any(case.name.startswith("W4") for case in cases):
            parts.append(f"In W4+−, the first sign is that of the wind along {y}, and the second that of the torque.")
        if any("0.3" in case.name for case in cases):
            text = f"E{y}+0.3{x} is E{y} plus 30% of E{x}."
            if any("accidental" in case.what for case in cases):
                text += f" A sign after an axis is that of its accidental torque, as in E{y}−+0.3{x} or E{y}+0.3{x}−."
            parts.append(text)
        return " ".join(parts)

    @property
    def totals(self) -> list[tuple[str, str, float, float, float, float | None]]:
        """Of the cases that every frame is designed for: the names, the load, the shears, the torque, and what is added
        to it in either sense. Two that differ only in that sense are one row.
        """
        shared = {case.name for case in self.distribution.response.cases if case.scope == "shared"}
        pairs = alike(
            (row for row in self.distribution.equilibrium if row.name not in shared),
            lambda row: (
                re.sub("[+−] torque", "± torque", row.what),
                rounded(*row.applied[:2]),
                "torque" in row.what or row.name,
            ),
        )
        torques = {row.name: row.applied[2] for row in self.distribution.equilibrium}
        rows = []
        for pair in pairs:
            own, (V_x, V_y, _) = [torques[name] for name in pair.names], pair.row.applied
            what = pair.row.what.replace("+ torque", "± torque") if own[1:] else pair.row.what
            rows.append((pair.name, what, V_x, V_y, sum(own) / len(own), (max(own) - min(own)) / 2 or None))
        return rows

    @property
    def pivot(self) -> Note:
        x_0, y_0 = self.distribution.static.model.pivot
        return Note(
            f"Torques Mz are about (x0, y0) = ({figures(x_0)}, {figures(y_0)}) ft, the center of the bottom plan."
        )

    def level_loads(self, load: str) -> list[Table]:
        """For the axes of the cases that are calculated by hand, or else the first pair."""
        names = (self.worked.load.case_name, *self.others) if self.worked else ()
        cases = [case for case in self.distribution.static.cases if case.load == load and case.variant == PLAIN]
        worked = [case for case in cases if case.name in names]
        models = [d.model for d in self.directions if d.model and any(case.axes == d.axes for case in worked)]
        return [
            self._level_loads(model, cases, worked) for model in models or [self.distribution.static.model] if cases
        ]

    def _level_loads(self, model: BuildingModel, cases: list[LoadCase], worked: list[LoadCase]) -> Table:
        """Each level's force along each axis, its line and its eccentricity, and the torques of the `worked` cases."""
        columns: dict[str, Column] = {}
        for index, axis in enumerate(AXES):
            plain, *others = (case for case in cases if (case.axes, case.axis) == (model.axes, axis))
            angle = np.radians(model.axes.angle - self.directions[0].axes.angle + 90 * index)
            F, M = plain.loads[:, :2] @ (np.cos(angle), np.sin(angle)), plain.loads[:, 2]
            divisor, side = np.where(abs(F) > 1e-9, F, np.nan), model.axes.label(across(axis))
            columns[f"$F$, {model.axes.label(axis)} (kip)"] = F.tolist(), 1
            columns[f"At {side} (ft)"] = (model.pivot[1 - index] + (2 * index - 1) * M / divisor).tolist(), 2
            if twisted := next((case for case in others if SENSES[1] in case.what), None):
                torques = twisted.loads[:, 2] / (CASE_2 if twisted.load == "wind" else 1) - M
                columns[f"$e$, {side} (ft)"] = abs(torques / divisor).tolist(), 2
        for case in (case for case in worked if case.axes == model.axes):
            columns[f"$M_z$, {escape(case.name)} (kip-ft)"] = case.loads[:, 2].tolist(), 0
        return by_story([story.name for story in model.stories], columns, "Level")

    @property
    def eccentricity(self) -> Working:
        """Of the wind on a flexible building, where it is furthest over 15% of the width."""
        model = self.distribution.static.model
        found = [
            (e, story.name, way.label)
            for way in self.directions[0].wind or ()
            for story, own, is_flexible in zip(model.stories, eccentricities(model, way), model.flexible(), strict=True)
            for e in own
            if isinstance(e, Step) and not is_flexible and not way.patterns
        ]
        if not found:
            return ()
        e, level, label = max(found, key=lambda own: own[0] - own[0].arguments["e_Q"])
        I_z, Q, g_R, R = (e.arguments[name] for name in ("I_z", "Q", "g_R", "R"))
        return (
            Note(
                f"The building is flexible, so e may exceed 15% of the width. It does so most on a face of level "
                f"{level}, along {label}, where the gust terms are Iz = {I_z:.4f}, Q = {Q:.4f}, "
                f"gR = {g_R:.3f} and R = {R:.4f}."
            ),
            given("e_Q", e.arguments["e_Q"], "15% of that face's width", "ft", GEOMETRY),
            given("e_R", e.arguments["e_R"], "Between the two centers", "ft", GEOMETRY),
            e,
        )
