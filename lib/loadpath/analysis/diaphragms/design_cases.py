"""What the frames take from a level in the cases that its beam is not run for: modal ones, and those with torsion."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from loadpath.analysis.diaphragms.forces import AtLine, Collector, collector_steps
from loadpath.analysis.diaphragms.loadings import Loaded
from loadpath.analysis.diaphragms.working import case_note
from loadpath.analysis.lateral.direction import Direction
from loadpath.analysis.lateral.governing import Load
from loadpath.mechanics.deep_beam import evenly
from loadpath.mechanics.diaphragm import Line
from loadpath.mechanics.flexible import Resistance
from loadpath.mechanics.footprint import Array

_MORE = 1.001
"""A case must give this many times the beam's force to stand in for it."""


@dataclass(frozen=True)
class DesignCases:
    """Of one load. The wind's are factored, and the earthquake's have neither ρ nor Ω0."""

    load: Load
    names: list[str]
    by_frame: dict[str, Array]
    """By level and case, in the sense of the frame's angle."""
    is_modal: bool
    """Whether they have no sign."""

    @classmethod
    def of(cls, directions: Sequence[Direction], load: Load) -> "DesignCases":
        """Along all the building's axes. Accidental torsion is taken only if it is torsionally irregular."""
        assert directions[0].distribution
        response = directions[0].distribution.design
        cases = response.select(load)
        if load == "seismic" and not any(own.irregularities and own.irregularities.is_torsional for own in directions):
            concentric: dict[object, int] = {}
            for index, case in enumerate(response.cases):
                if case.spectra and case.axis and case.axes.governs:
                    concentric.setdefault((case.axes, case.axis), index)
            cases = [*concentric.values()]
        factors = response.factors()[cases] if load == "wind" else 1
        by_frame = {
            name: factors * response.combined(-np.diff(raw, axis=0, append=0))[:, cases]
            for name, raw in response.raw_shears.items()
        }
        return cls(
            load,
            [response.cases[index].name for index in cases],
            by_frame,
            any(response.cases[index].spectra for index in cases),
        )

    def _taken(self, loaded: Loaded, level: int, line: Resistance) -> tuple[list[int], Array]:
        """The line's frames, and by frame and case what each takes along it."""
        own = [index for index, frame in enumerate(loaded.frames) if frame.name in line.frames]
        way = Line((0, 0), line.angle).direction
        cosines = [np.dot(loaded.frames[index].line.direction, way) for index in own]
        taken = np.array([self.by_frame[loaded.frames[index].name][level] for index in own])
        return own, taken * (np.abs(cosines) if self.is_modal else np.array(cosines))[:, None]

    def at_lines(self, loaded: Loaded, level: int, parts: Array) -> Iterator[AtLine]:
        """What a line takes beyond its force under the beam's `parts` comes from the side that brings it more."""
        for line in (line for line in loaded.lines if line.is_bearing and self.names):
            own, taken = self._taken(loaded, level, line)
            totals, station = abs(taken.sum(axis=0)), abs(loaded.beam.at - line.offset).argmin()
            base, depths = float(loaded.taken[own].sum(axis=0) @ parts), loaded.beam.depths[:, station]
            sides = np.where(
                depths > 0, np.copysign(1, base) * np.array([1, -1]) * (loaded.beam.shears[:, station] @ parts), -np.inf
            )
            case, side = int(totals.round(9).argmax()), int(sides.round(6).argmax())
            if depths[side] > 0 and totals[case] > abs(base):
                rest = round(abs(base) - float(sides[side]), 6) + 0.0
                yield AtLine(self.load, line.frames, self.names[case], float(totals[case]), rest, float(depths[side]))

    def raised(self, found: Collector, loaded: Loaded, level: int, factor: float) -> Collector:
        """`found`, or its line under the worst of these cases if that is more, with the force put in evenly."""
        if not self.names:
            return found
        line = next(line for line in loaded.lines if line.frames == found.frames)
        (own, taken), sense = self._taken(loaded, level, line), loaded.sense(line)
        cut = max(loaded.beam.cuts(line.offset), key=lambda ends: round(float(np.diff(ends)[::2].sum()), 6))
        pieces, at = np.vstack([loaded.pieces[index] for index in own]), sense * found.at
        ends = np.sort(pieces[:, :2], axis=1)
        passed = ((at[:, None] - ends[:, 0]) / np.maximum(np.diff(ends).ravel(), 1e-9)).clip(0, 1)
        by_piece = np.vstack([np.outer(loaded.pieces[index][:, 2], row) for index, row in zip(own, taken, strict=True)])
        diagrams = np.outer(evenly(cut, at), taken.sum(axis=0)) - passed @ by_piece
        case = int(abs(diagrams).max(axis=0).round(9).argmax())
        diagram, name = diagrams[:, case], self.names[case]
        size = float(abs(diagram).max())
        if factor * size <= _MORE * found.force + 1e-6:
            return found
        steps = collector_steps(found.at, diagram, factor, name)
        shares = partial(case_note, name, loaded, dict(zip(own, taken[:, case].tolist(), strict=True)), cut, sense)
        return replace(found, what=name, force=steps[2], shares=shares, steps=steps, diagram=diagram, on_level=None)
