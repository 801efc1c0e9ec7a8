"""Plans of a level's loads: the columns' tributary areas, and the snow drifts."""

from collections.abc import Iterator
from itertools import product
from math import ceil
from typing import Any

import numpy as np
import shapely
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from loadpath.analysis.gravity.levels import LevelLoads
from loadpath.analysis.gravity.loads import Load
from loadpath.analysis.gravity.snow import SnowResult
from loadpath.analysis.gravity.takedown import Takedown
from loadpath.building.schema.grid import Grid
from loadpath.mechanics.footprint import Array, leftward, polygons, segments, where_positive
from loadpath.mechanics.plan import Point
from loadpath.rounding import figures
from loadpath.show.figures.paper import text_width
from loadpath.show.figures.style import BLUE, GRAY, INK, PALE, RED, SMALL, panels, short, styled

_LEGEND, _SHARES_A_SHEET, _HAS_A_SHEET = 2.0, 3.2, 6.0
"""Inches: the legend's width, and the heights of a plan."""
BACKING = {"facecolor": "white", "edgecolor": "none", "pad": 0.5}
_HATCHES = ("////", "\\\\\\\\", "xxxx", "....", "----", "||||")
_MARKERS = "v^DPX*"
_MOST_KEYS = 8
_AREAS = SMALL - 1
"""The size of their type."""


def _bubbles(axes: Axes, lines: list[tuple[str, Any, Any]], point: float) -> None:
    """One that would overlap its neighbor stands at the other end of its line."""
    style = {"boxstyle": "circle,pad=0.2", "facecolor": "white", "edgecolor": INK, "linewidth": 0.5}
    taken: list[tuple[Array, float]] = []
    for name, start, end in lines:
        radius, way = (max(text_width(short(name, 5)) / 2, 3.3) + 1.6) * point, np.subtract(end, start)
        for at in (np.array(end), start - (radius + point) * way / np.hypot(*way)):
            if all(np.hypot(*(at - other)) >= radius + size for other, size in taken):
                taken.append((at, radius))
                axes.text(at[0], at[1], short(name, 5), ha="center", va="center", size=SMALL, bbox=style)
                break


def plan_sheet(level: LevelLoads, grid: Grid | None, tallest: float = _SHARES_A_SHEET) -> tuple[Figure, Axes, float]:
    """The outline and the grid, to scale. Also the length of 1 pt, in ft. A plan of many lines may be `tallest` in."""
    corners = np.array(level.outline.points)
    own = np.array([grid.own(point) for point in level.outline.points]) if grid else corners
    low, high = own.min(axis=0), own.max(axis=0)
    reach = 0.07 * (high - low).max()
    lines: list[tuple[str, Any, Any]] = []
    if grid:
        lines += [
            (n, grid.point(u, low[1]), grid.point(u, high[1] + reach))
            for n, u in grid.x.items()
            if low[0] - 1 <= u <= high[0] + 1
        ]
        lines += [
            (n, grid.point(high[0], v), grid.point(low[0] - reach, v))
            for n, v in grid.y.items()
            if low[1] - 1 <= v <= high[1] + 1
        ]
    seen = np.array([*corners, *(end for line in lines for end in line[1:])])
    start, size = seen.min(axis=0) - 0.6 * reach, np.ptp(seen, axis=0) + 1.2 * reach
    is_wide = tallest == _HAS_A_SHEET and len(lines) >= 16 and size[0] > size[1]
    beside = 0.05 if is_wide else _LEGEND
    scale = min(
        (6.3 - beside) / size[0],
        (min(0.9 + 0.2 * len(lines), 2.7) if 0 < len(lines) < 16 else tallest if lines else 2.7) / size[1],
    )
    start, size = start - 4 / (72 * scale), size + 4 / (72 * scale)
    figure, (axes,) = panels(
        max(scale * size[1], 1.1) + 0.47, width=scale * size[0] + 0.55 + beside, left=0.55, right=beside, top=0.05
    )
    axes.add_collection(LineCollection([line[1:] for line in lines], colors=GRAY, linewidths=0.3, linestyles="-."))
    _bubbles(axes, lines, 1 / (72 * scale))
    axes.fill(*corners.T, fill=False, edgecolor=INK, linewidth=1, zorder=3)
    axes.set(
        xlim=(start[0], start[0] + size[0]),
        ylim=(start[1], start[1] + size[1]),
        aspect="equal",
        xlabel="x (ft)",
        ylabel="y (ft)",
    )
    return figure, axes, 1 / (72 * scale)


def fill(axes: Axes, shape: BaseGeometry, **style: Any) -> None:
    rings = [ring for part in polygons(shape) for ring in shapely.get_rings(orient(part))]
    if rings:
        axes.add_patch(PathPatch(Path.make_compound_path(*(Path(ring.coords, closed=True) for ring in rings)), **style))


def legend(axes: Axes) -> None:
    """Beside the plan, or in a strip added below one that fills the width."""
    place, figure = axes.get_position(original=True), axes.figure
    assert isinstance(figure, Figure)
    if place.x1 < 0.9:
        axes.legend(loc="upper left", bbox_to_anchor=(1.01, 1), fontsize=SMALL, borderaxespad=0)
        return
    height, strip = figure.get_figheight(), 0.1 + 0.15 * ceil(len(axes.get_legend_handles_labels()[1]) / 3)
    figure.set_figheight(whole := height + strip)
    axes.set_position((place.x0, (place.y0 * height + strip) / whole, place.width, place.height * height / whole))
    figure.legend(loc="lower center", ncols=3, fontsize=SMALL, borderaxespad=0)


def _placed_loads(axes: Axes, level: LevelLoads) -> None:
    drawn: dict[str, list[Load]] = {}
    for load in level.loads:
        is_area = load.item == "floors" and load.surface and load.surface.is_area
        if load.is_placed and (is_area or (load.item in ("equipment", "live") and not load.surface)):
            drawn.setdefault(f"{load.surface.what} area" if load.surface else load.what, []).append(load)
    for index, (name, loads) in enumerate(drawn.items()):
        for number, footprint in enumerate(dict.fromkeys(load.footprint for load in loads)):
            label = f" {short(name, 26)}" if not number and index < _MOST_KEYS else None
            if footprint.dimensions == 2:
                fill(
                    axes,
                    footprint.shape,
                    fill=False,
                    hatch=_HATCHES[index % 6],
                    edgecolor=RED,
                    linewidth=0.6,
                    label=label,
                )
            else:
                style: Any = (
                    {"linewidth": 2}
                    if footprint.dimensions
                    else {"marker": _MARKERS[index % 6], "linestyle": "", "markersize": 5}
                )
                axes.plot(*shapely.get_coordinates(footprint.shape).T, color=RED, label=label, zorder=4, **style)


def _halfway(outline: shapely.Polygon, columns: Array) -> Iterator[Array]:
    """The sides of each column's nearest floor. GEOS's own Voronoi diagram fails on some regular grids."""
    for column in columns:
        cell: BaseGeometry = outline
        for other in columns[np.hypot(*(columns - column).T).argsort(kind="stable")[1:13]]:
            cell = where_positive(cell, ((other @ other - column @ column) / 2, *(column - other)))
        for side in segments(cell.boundary) if not cell.is_empty else ():
            is_inner = outline.exterior.distance(shapely.Point(side.mean(axis=0))) > 1e-3
            across = leftward(side[1] - side[0])
            outward = across * np.sign(across @ (side[0] - column))
            if is_inner and tuple(outward.round(6)) > (0, 0):  # Its neighbor draws the others
                yield side


def _beside(column: Point, text: str, point: float) -> Iterator[tuple[BaseGeometry, int]]:
    """The places for a label in each corner round a column, level and then upright, each with its turn."""
    length = text_width(text) * _AREAS / SMALL
    for (turn, size), way in product(((0, (length, _AREAS)), (90, (_AREAS, length))), product((1, -1), repeat=2)):
        near = column + 1.8 * point * np.array(way)
        yield shapely.MultiPoint([near, near + point * np.multiply(way, size)]).envelope, turn


def _rooms_of_bubbles(axes: Axes, point: float) -> list[BaseGeometry]:
    radii = (max(text_width(bubble.get_text()) / 2, 3.3) + 3.2 for bubble in axes.texts)
    return [shapely.Point(own.get_position()).buffer(r * point) for own, r in zip(axes.texts, radii, strict=True)]


@styled
def tributary_plan(takedown: Takedown, level: LevelLoads, first: LevelLoads | None = None) -> Figure:
    """The framing and the placed loads, with the area that each column carries where there is room to print it.

    After a `first` plan it is smaller, and has only the areas that differ from that one's.
    """
    figure, axes, point = plan_sheet(level, takedown.grid, _SHARES_A_SHEET if first else _HAS_A_SHEET)
    grid_lines = [shapely.LineString(path.vertices) for path in axes.collections[0].get_paths()]
    floor, areas = takedown.levels[level.name].floor, takedown.areas(level.name)
    if not level.roof.is_empty and level.roof.area < level.outline.area - 1:
        fill(axes, level.roof, facecolor="#ececec", edgecolor="none", label="Roof")
    for infill, width, label in ((True, 0.3, "Infill beam"), (False, 0.8, "Beam or girder")):
        if beams := [(beam.start, beam.end) for beam in floor.beams if beam.infill == infill]:
            axes.add_collection(LineCollection(beams, colors=INK, linewidths=width, label=label))
    edges = list(_halfway(floor.outline, np.array(floor.columns)))
    axes.add_collection(
        LineCollection(edges, colors=BLUE, linewidths=0.7, linestyles="--", label="Halfway between columns")
    )
    _placed_loads(axes, level)
    axes.plot(*np.transpose(floor.columns), "s", color=INK, markersize=3, label="Column, with its area (ft²)", zorder=5)
    posts = [column for column in takedown.columns if column.bottom == level.name]
    if posts:
        xs, ys = np.transpose([post.point for post in posts])
        axes.plot(xs, ys, "s", color=RED, markerfacecolor="white", markersize=4, label="Column above", zorder=5)
    known = takedown.areas(first.name) if first else {}
    areas = {column: area for column, area in areas.items() if abs(area - known.get(column, -1)) > 0.5}
    labels = [(c, f"{a:,.0f}" if "-" in c.name else f"{short(c.name, 8)}: {a:,.0f}") for c, a in areas.items()]
    taken, right = _rooms_of_bubbles(axes, point), axes.get_xlim()[1]
    girders = shapely.STRtree(
        [*grid_lines, *(shapely.LineString([b.start, b.end]) for b in floor.beams if not b.infill)]
    )
    dashes = shapely.STRtree([shapely.LineString(edge) for edge in edges])
    for column, text in (*labels, *((post, short(post.name, 8)) for post in posts)):
        free = [own for own in _beside(column.point, text, point) if not any(shapely.intersects(own[0], taken))]
        free = [own for own in free if own[0].bounds[2] <= right]
        free.sort(key=lambda own: (own[1], len(dashes.query(own[0], "intersects")) > 0))
        clear = (own for own in free if not len(girders.query(own[0], "dwithin", 1.5 * point)))
        if found := next(clear, free[0] if free and takedown.grid.angle else None):
            box, turn = found
            taken.append(box.buffer(2.5 * point))
            style: Any = {"ha": "center", "va": "center", "bbox": BACKING | {"pad": 0.1}, "zorder": 6}
            axes.text(box.centroid.x, box.centroid.y, text, size=_AREAS, color=BLUE, rotation=turn, **style)
    legend(axes)
    return figure


@styled
def drift_plan(level: LevelLoads, snow: SnowResult, grid: Grid | None) -> Figure:
    """Each drift in three bands of depth, with the whole snow load at its step."""
    figure, axes, point = plan_sheet(level, grid)
    if not (covered := level.outline.polygon - level.roof).is_empty:
        fill(axes, covered, facecolor="white", hatch="////", edgecolor=GRAY, label="Covered by the level above")
    drifts = [load for load in level.loads if load.item == "drift"]
    deepest = max(load.intensity for load in drifts)
    for band, color in enumerate((PALE, "#8fb0d1", "#527fab")):
        planes = [
            np.subtract(load.footprint.plane, (band * deepest / 3 / load.intensity, 0, 0)).tolist() for load in drifts
        ]
        shape = shapely.union_all(
            [where_positive(load.footprint.shape, plane) for load, plane in zip(drifts, planes, strict=True)],
            grid_size=1e-6,
        )
        least, most = (figures(snow.uniform(level.name) + n * deepest / 3, 3) for n in (band, band + 1))
        fill(axes, shape, facecolor=color, edgecolor="none", label=f"{least} to {most} psf")
    bubbles, taken = _rooms_of_bubbles(axes, point), list[BaseGeometry]()
    for step in sorted((s for s in snow.steps if s.level == level.name), key=lambda step: -step.governing.peak):
        for face in step.faces if step.governing.peak > snow.uniform(level.name) else ():
            for side in (1, -1):  # Behind the step, if a bubble is in front of it
                x, y = (face.start + face.end) / 2 + side * (7 + 5 * abs(face.normal[0])) * point * face.normal
                box = shapely.box(x - 10 * point, y - 5 * point, x + 10 * point, y + 5 * point)
                if not any(shapely.intersects(box, bubbles)):
                    break
            if not any(shapely.intersects(box, taken)):
                taken.append(box)
                axes.text(
                    x, y, figures(step.governing.peak, 3), ha="center", va="center", size=SMALL, bbox=BACKING, zorder=6
                )
    legend(axes)
    return figure
