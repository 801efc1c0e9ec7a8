"""The levels whose diaphragms are not rigid: their lines of resistance, and where their mass lies."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
import shapely

from loadpath.analysis.gravity.levels import LevelLoads
from loadpath.analysis.lateral.frames import FrameModel, misses
from loadpath.analysis.lateral.orientation import families
from loadpath.analysis.ledger import Ledger
from loadpath.building.schema.building import Building
from loadpath.codes.asce7 import elf
from loadpath.errors import Refusal
from loadpath.mechanics.flexible import Deck, Resistance, in_lines, normal_to
from loadpath.mechanics.plan import Outline, Point
from loadpath.mechanics.spread import Part, Spread

SKEW = 10.0
"""Degrees."""


def mass_of(level: LevelLoads) -> Spread:
    """In the drawing's axes. The part of a given weight that the assemblies lack is spread evenly."""
    parts = tuple(
        Part(load.footprint.shape, size, load.what.startswith("Shear walls"))
        for load in level.loads
        if (size := load.total * (1 if load.item == "surplus" else load.mass)) > 0
    )
    return Spread(parts or (Part(level.outline.polygon, 1),), level.center_of_mass)


def turn_from(frame: FrameModel, angle: float) -> float:
    """The degrees between a frame and a direction, up to 90."""
    return abs((frame.given.angle - angle + 90) % 180 - 90)


@lru_cache(maxsize=4096)
def _touches(ends: tuple[Point, Point], outline: Outline) -> bool:
    return not misses(outline, shapely.shortest_line(shapely.MultiPoint(ends).convex_hull, outline.polygon).coords[0])


def touches(frame: FrameModel, story: LevelLoads) -> bool:
    return _touches(frame.ends, story.outline)


def lines_of(frames: Sequence[FrameModel], story: LevelLoads, angle: float, is_first: bool) -> list[Resistance]:
    """Of the frames that are nearer this direction than the one across it."""
    own = [frame for frame in frames if turn_from(frame, angle) < 45 + (1e-6 if is_first else -1e-6)]
    found = []
    for is_bearing in (True, False):
        some = [frame for frame in own if touches(frame, story) == is_bearing]
        offsets = [float(normal_to(angle) @ frame.given.at) for frame in some]
        for line in in_lines(offsets):
            offset, names = round(float(np.mean([offsets[i] for i in line])), 7), (some[i].name for i in sorted(line))
            found.append(Resistance(angle, offset, tuple(names), is_bearing))
    return found


def decks_of(
    building: Building, frames: Sequence[FrameModel], stories: Sequence[LevelLoads], ledger: Ledger
) -> tuple[Deck | None, ...]:
    decks: list[Deck | None] = []
    for index, (level, story) in enumerate(zip(building.stories, stories, strict=True)):
        if level.diaphragm_kind == "rigid":
            decks.append(None)
            continue
        own = [frame for frame in frames if frame.stands_in(index)]
        first = families([frame.given.angle for frame in own], [1] * len(own))[0][0]
        angles = first, first + 90
        decks.append(
            deck := Deck(angles, (*lines_of(own, story, first, True), *lines_of(own, story, first + 90, False)))
        )
        for angle in angles:
            if (count := len(deck.supports(angle))) < 2:
                along = {0.0: "x", 90.0: "y"}.get(round(angle, 6), f"{angle:.4g}°")
                raise Refusal(
                    ("levels", building.levels.index(level), "diaphragm"),
                    f"it has {'only one' if count else 'no'} line of resistance along {along}, and a flexible "
                    "diaphragm spans between two or more. Add a frame, or make it rigid if it can cantilever.",
                )
        if skew := [frame.name for frame in own if min(turn_from(frame, angle) for angle in angles) > SKEW]:
            text = f"Frames {', '.join(skew)} are skew under the diaphragm of level {level.name}. Each takes its line's"
            text += " load, and the force that it then puts across that line is not followed."
            ledger.find("not checked", "distribution", text, elf.DIAPHRAGMS)
    return tuple(decks)
