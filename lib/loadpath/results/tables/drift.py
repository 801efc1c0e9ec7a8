"""The drift chapter's tables, and the stories and the frame that it calculates in full."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from loadpath.analysis.calculation import Calculation
from loadpath.analysis.lateral.dead_loads import greatest_dead
from loadpath.analysis.lateral.drift import DriftCheck, StoryDrift
from loadpath.analysis.lateral.drift_points import DriftPoint, drift_of_frame
from loadpath.analysis.lateral.governing import Load
from loadpath.analysis.lateral.second_order import level_loads, snow_factor
from loadpath.analysis.lateral.uplift import Uplift
from loadpath.analysis.lateral.uplift_working import uplift_working
from loadpath.analysis.ledger import Verdict
from loadpath.codes.editions import MODEL
from loadpath.codes.equation import Note, Sheet, Working, given
from loadpath.mechanics.cantilever import story_sums
from loadpath.results.tables.alike import Alike, alike, rounded
from loadpath.results.tables.columns import Table, by_story
from loadpath.results.tables.model_input import Column


@dataclass(frozen=True)
class DriftRow:
    story: StoryDrift
    point: DriftPoint | None
    along: str
    case: str
    governs: bool


@dataclass(frozen=True)
class DriftGroup:
    """The model's drifts under one load, or the imported ones."""

    heading: str
    """Empty if there is only the model's."""
    working: Working
    verdict: Verdict
    conclusion: str
    tables: list[tuple[str, list[DriftRow]]]


def _modal(check: DriftCheck, point: DriftPoint) -> Working:
    """Under a rigid diaphragm on square frames, the story's shear over its stiffness is set beside its drift."""
    assert check.solved
    sheet = Sheet(Note("Each drift is combined from those of the modes, so it is not a difference of displacements."))
    story, springs = check.stories[point.story], check.solved.response.model.rigidity[point.story]
    if isinstance(point.place, tuple) and not springs.skew and story.shear and story.central:
        V = sheet(given("V_x", story.shear, f"Shear in story {story.name} along {check.label}", "kip", MODEL))
        K = sheet(springs.K_x if check.axis == "x" else springs.K_y)
        gap = sheet(drift_of_frame(V, K).named(what="Sway by hand, without twist")) / story.central - 1
        sheet.note(f"The model has {story.central:.3f} in at the center of mass; the two differ by {abs(gap):.0%}.")
    return sheet.lines


@dataclass(frozen=True)
class DriftTables:
    calculation: Calculation

    def rows(self, check: DriftCheck) -> list[DriftRow]:
        """From the top down, and then any total."""
        solved, stories = check.solved, [*enumerate(check.stories)][::-1]
        rows = []
        for index, story in stories + [(check.total_level, total) for total in [check.total] if total]:
            point = solved.worst(index, from_base=story is check.total) if solved else None
            case = solved.response.cases[point.case].name if solved and point else ""
            rows.append(DriftRow(story, point, check.label, case, story is check.worst))
        return rows

    def checks(self, load: Load) -> list[tuple[str, list[DriftRow]]]:
        return self._tables(self.calculation.drift.of(load) if self.calculation.drift else ())

    def _tables(self, checks: Iterable[DriftCheck]) -> list[tuple[str, list[DriftRow]]]:
        """A caption and its rows. The model's directions share a table, and each import has its own."""
        found: dict[str, list[DriftRow]] = {}
        for check in checks:
            title = check.title if check.source else f"{check.load.capitalize()} drift"
            found.setdefault(f"{title}, {check.where}", []).extend(self.rows(check))
        return [*found.items()]

    def groups(self, load: Load) -> list[DriftGroup]:
        every, found = self.calculation.drift.of(load) if self.calculation.drift else (), []
        for is_imported, heading in ((False, "The building model's drifts"), (True, "Imported drifts")):
            if own := [check for check in every if bool(check.source) == is_imported]:
                worst = max(own, key=lambda check: check.worst.ratio)
                working = (*(() if is_imported else self.by_hand(load)), *worst.worst.working)
                text = worst.conclusion
                if len(own) < len(every):
                    text = f"Of these, {text[0].lower()}{text[1:]}"
                heading *= any(check.source for check in every)
                found.append(DriftGroup(heading, working, worst.worst.verdict, text, self._tables(own)))
        return found

    @property
    def sources(self) -> str:
        """The tables that drifts are imported from, with their files."""
        checks = self.calculation.drift.checks if self.calculation.drift else ()
        return ", and ".join(dict.fromkeys(check.table for check in checks if check.table))

    @property
    def other_winds(self) -> str:
        """Which cases the rows cover, where more than one pair of axes governs."""
        checks = self.calculation.drift.of("wind") if self.calculation.drift else ()
        ratios = [f"{check.own_ratio:.3f} along {check.label}" for check in checks if check.own_ratio is not None]
        return (
            "Each row takes the cases of every pair of axes. Under those of its own pair alone, the greatest ratios "
            f"would be {', '.join(ratios)}."
        ) * bool(ratios)

    @property
    def modal_uplift(self) -> str:
        overturning, distribution = self.calculation.overturning, self.calculation.distribution
        assert overturning and distribution
        return (
            "In a case from the modes, the frames' pulls on a column are added with their signs in each mode, and the "
            "modes are then combined. Shear and moment are each combined by themselves, so the uplift need not be "
            "the sum of the frames' moments over their lengths."
        ) * any(distribution.design.cases[frame.index].spectra for frame in overturning.frames)

    @property
    def dead_basis(self) -> str:
        text = "Its dead load is the greater of the assemblies' and the given weight less partitions, storage and snow."
        return text * any(story.given_weight for story in self.calculation.gravity.stories)

    @property
    def unstable(self) -> str:
        """Why some stories' drifts are not passed."""
        checks = self.calculation.drift.of("seismic") if self.calculation.drift else ()
        if not any(story.is_open and story.stability > 1 for check in checks for story in check.stories):
            return ""
        return (
            "A story whose θ is over its limit may be unstable, and 1/(1 − θ) is then only an estimate. Its drift "
            "fails if that is over the limit, and is otherwise not checked."
        )

    def _worked(self, load: Load) -> tuple[DriftCheck, DriftPoint | None] | None:
        """The model's worst story."""
        checks = [
            check for check in (self.calculation.drift.of(load) if self.calculation.drift else ()) if check.solved
        ]
        if not checks:
            return None
        check = max(checks, key=lambda check: check.worst.ratio)
        assert check.solved
        return check, check.solved.worst(int(np.round([story.ratio for story in check.stories], 9).argmax()))

    @property
    def worked_cases(self) -> tuple[str, ...]:
        """The names of those that are calculated by hand under the design forces."""
        found = filter(None, (self._worked("wind"), self._worked("seismic")))
        return tuple(c.solved.response.cases[p.case].name for c, p in found if c.solved and p and not c.forces)

    def by_hand(self, load: Load) -> Working:
        check, point = self._worked(load) or (None, None)
        if not (check and check.solved and point):
            return ()
        model, home = check.solved.response.model, self.calculation.directions[0]
        if not (lines := check.solved.by_hand(point)):
            return _modal(check, point)
        extra: Working = ()
        if model.axes != home.axes and isinstance(point.place, tuple):
            own, (x_0, y_0) = model.rigidity[point.story], model.pivot
            text = (
                f"In these axes (x0, y0) = ({x_0:.4g}, {y_0:.4g}) ft, (xr, yr) = ({own.center[0]:.4g}, "
                f"{own.center[1]:.4g}) ft, Kx = {own.K_x:,.1f}, Ky = {own.K_y:,.1f} and "
                f"Kxy = {round(own.K_xy, 1) + 0:,.1f} kip/in, and J = {own.J:,.0f} kip-ft²/in."
            )
            extra = (Note(text.replace("(-", "(−").replace(" -", " −")),)
        if home.has_p_delta:
            extra += (Note("The shears and the torque include those that stand for P-delta."),)
        return lines[0], *extra, *lines[1:]

    @property
    def stability(self) -> Table:
        """The gravity loads that sum to P, and the model's shears and drifts that go with them."""
        assert self.calculation.drift
        edition, stories = self.calculation.building.code, self.calculation.directions[0].stories
        totals, snow = np.array(level_loads(edition, stories)), snow_factor(edition)
        kinds = np.array([(greatest_dead(story), story.live, snow * story.snow) for story in stories]).T
        names = "Dead", "Live", f"{snow:g} snow", "Rest of the seismic weight"
        sizes = zip(names, (*kinds, totals - kinds.sum(axis=0)), strict=True)
        columns: dict[str, Column] = {f"{name} (kip)": (own.tolist(), 0) for name, own in sizes if own.max() >= 0.05}
        columns["$P_x$ (kip)"] = story_sums(totals).tolist(), 0
        for check in (check for check in self.calculation.drift.of("seismic") if check.solved):
            columns[f"$V_x$, {check.label} (kip)"] = [story.shear for story in check.stories], 1
            columns[f"$\\Delta_c$, {check.label} (in)"] = [story.central for story in check.stories], self.decimals
        return by_story([story.name for story in stories], columns)

    @property
    def decimals(self) -> int:
        """Of an inch. A building of walls needs more."""
        checks = self.calculation.drift.checks if self.calculation.drift else ()
        return 3 if any(story.drift >= 0.05 for check in checks for story in check.stories) else 5

    @property
    def reactions(self) -> list[Alike[Uplift]]:
        assert self.calculation.overturning
        frames = self.calculation.overturning.frames
        return alike(frames, lambda f: (f.case, f.column, f.length, *rounded(f.shear, f.moment, f.pull, f.dead)))

    @property
    def uplift(self) -> Working:
        overturning, distribution = self.calculation.overturning, self.calculation.distribution
        assert overturning and distribution
        return uplift_working(distribution.design, overturning.worst_frame)
