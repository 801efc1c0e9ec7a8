"""Elevations of shear walls."""

from collections.abc import Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from loadpath.analysis.lateral.frames import FrameModel
from loadpath.analysis.shear_walls.run import ShearWallsResult
from loadpath.rounding import figures
from loadpath.show.figures.style import BLUE, GRAY, INK, PALE, RED, SMALL, WIDTH, panels, short, styled

_LABELS, _UNDER = 1.0, 0.42
"""Inches to the right of a wall, and below it."""
_TEXT: Any = {"size": SMALL, "ha": "center", "va": "center"}


def _box(axes: Axes, start: float, end: float, foot: float, top: float, **style: Any) -> None:
    style.setdefault("edgecolor", INK)
    axes.add_patch(Rectangle((start, foot), end - start, top - foot, **style))


def _wood(axes: Axes, frame: FrameModel, walls: ShearWallsResult, x: float, z: float, inch: float) -> None:
    checks, length = [check for check in walls.wood if check.frame == frame.name], frame.length or 0
    for check in reversed(checks):
        story, top = check.story, z + check.story.story_height
        _box(axes, x, x + length, z, top, facecolor="white", edgecolor=GRAY)
        for start, end in story.left_out:
            _box(axes, x + start, x + end, z, top, fill=False, hatch="////", edgecolor=GRAY)
        for start, end in story.segments:
            _box(axes, x + start, x + end, z, top, facecolor=PALE, edgecolor=BLUE)
            turn = 90 * (end - start < 0.25 * inch)
            axes.text(x + (start + end) / 2, (z + top) / 2, figures(end - start, 3), rotation=turn, **_TEXT)
        axes.plot(x + story.ends.ravel(), [z] * story.ends.size, marker=6, linestyle="", color=RED, markersize=3)
        words = f"{short(story.type.name, 7)}: {check.unit_shear:,.0f} lb/ft\n"
        words += f"{short(story.hold_down.name, 7)}: {check.tension:.2f} kip"
        axes.text(x + length + 0.05 * inch, (z + top) / 2, words, size=SMALL, va="center")
        z = top


def _heavy(axes: Axes, frame: FrameModel, walls: ShearWallsResult, x: float, z: float, inch: float) -> None:
    for story in frame.heavy:
        _box(axes, x, x + story.wall.length, z + story.foot, z + story.top, facecolor=PALE, edgecolor=BLUE)
    for hole in {hole for story in frame.heavy for hole in story.holes}:
        _box(axes, x + hole.start, x + hole.end, z + hole.sill, z + hole.head, facecolor="white")
    for story, name in zip(
        frame.heavy[::-1], dict.fromkeys(c.story for c in walls.piers if c.frame == frame.name), strict=True
    ):
        for check in (check for check in walls.piers if (check.frame, check.story) == (frame.name, name)):
            pier, turn = check.pier, 90 * (check.pier.length < 0.3 * inch)
            middle = (max(pier.sill, story.foot) + min(pier.head, story.top)) / 2
            if pier.length > 0.08 * inch:
                axes.text(x + (pier.start + pier.end) / 2, z + middle, f"{check.shear:.1f}", rotation=turn, **_TEXT)
        axes.text(
            x + story.wall.length + 0.05 * inch, z + (story.foot + story.top) / 2, short(name), size=SMALL, va="center"
        )


def _height(frame: FrameModel) -> float:
    return frame.heavy[-1].top if frame.heavy else sum(story.story_height for story in frame.wood)


@styled
def wall_elevations(walls: ShearWallsResult, frames: Sequence[FrameModel]) -> Figure:
    """All to one scale, in as many rows as they need."""
    longest, tallest = max(frame.length or 0 for frame in frames), max(map(_height, frames))
    inch = max(longest / (WIDTH - _LABELS - 0.1), min(longest / (WIDTH / 2 - _LABELS - 0.1), 26), tallest / 2.2)
    places, x, row = [], 0.0, 0
    for frame in frames:
        room = max((frame.length or 0) + _LABELS * inch, 2.2 * inch)
        x, row = (0, row + 1) if x and x + room > WIDTH * inch else (x, row)
        places.append((x, -row * (tallest + _UNDER * inch)))
        x += room
    low, high = places[-1][1] - 0.25 * inch, tallest + 0.05 * inch
    figure, (axes,) = panels((high - low) / inch, left=0, right=0, top=0, bottom=0)
    for frame, (x, z) in zip(frames, places, strict=True):
        (_wood if frame.wood else _heavy)(axes, frame, walls, x, z, inch)
        start = ", ".join(figures(round(value, 1) + 0.0) for value in frame.ends[0])
        title = f"Wall {short(frame.name, 18)}, {figures(frame.length or 0)} ft from ({start})"
        axes.text(x, z - 0.1 * inch, title, va="top")
    axes.set(xlim=(-0.04 * inch, (WIDTH - 0.04) * inch), ylim=(low, high))
    axes.set_axis_off()
    return figure
