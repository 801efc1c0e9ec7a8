"""The overturning of frames that start above the base, as loads on the floors that they stand on."""

from collections.abc import Iterator

import numpy as np
import shapely

from loadpath.analysis.gravity.loads import Load
from loadpath.analysis.lateral.columns import base_moments, own_pulls
from loadpath.analysis.lateral.direction import Direction
from loadpath.analysis.lateral.frames import FrameModel
from loadpath.analysis.lateral.offsets import offset_of
from loadpath.analysis.lateral.response import Response
from loadpath.analysis.ledger import Ledger
from loadpath.codes.asce7 import diaphragms
from loadpath.mechanics.diaphragm import Line
from loadpath.mechanics.footprint import NEAR, Footprint
from loadpath.rounding import figures

_SQUARE = 0.17
"""The cosine under which a frame takes no part in the system along an axis."""


def _overstrength(drawn: Direction, response: Response, frame: FrameModel) -> float:
    """That of its own system, or the greater if it is skew to both. Zero if it stands squarely on another frame."""
    if not (drawn.seismic and offset_of(response.model, frame)):
        return 0
    main = next((case.axes for case in response.cases if case.axes.is_main), drawn.axes)
    cosines = Line((0, 0), frame.given.angle - main.angle).direction
    return max(
        way.in_story(frame.first).Omega0 for way, c in zip(drawn.seismic, cosines, strict=True) if abs(c) > _SQUARE
    )


def _loads(drawn: Direction, response: Response, frame: FrameModel) -> Iterator[tuple[Load, str]]:
    """Each with the terms of its size, if it is the earthquake's. That is with Ω0, and with any podium's factor."""
    level, name, ways = frame.given.bottom or "", f"frame {frame.name}", list(drawn.seismic or ())
    if not frame.length:
        why = f"{name} stands on it at level {level}, and needs its length for its overturning"
        yield Load(name, "Wd", "overturning", level, Footprint(shapely.Point(frame.given.at)), 0, missing=why), ""
        return
    points, pulls, factors = frame.given.column_points, abs(own_pulls(response, frame)).max(axis=0), response.factors()
    if frame.wood:
        points = tuple(map(frame.along, frame.wood[0].ends.ravel().tolist()))
        pulls = abs(
            response.combined(np.concatenate(frame.wood[0].pulls) @ response.raw_shears[frame.name][frame.first :])
        )
    is_wind, Omega0 = np.array([case.load == "wind" for case in response.cases]), _overstrength(drawn, response, frame)
    ratio = max((way.podium.ratio for way in ways if way.podium and way.podium.stories == frame.first), default=1)
    on_quake = ratio * np.where(factors > 0, np.maximum(factors, Omega0), 0) * ~is_wind
    moments = base_moments(response, frame)
    for point, own in zip(points, pulls, strict=True):
        foot, wind = Footprint(shapely.Point(point)), (own * (factors > 0) * is_wind).max()
        case = int((own * on_quake).round(9).argmax())
        pull = f"{figures(own[case])} kip"
        if abs(moments[case] / frame.length - own[case]) < 1e-3 * own[case]:
            pull = f"{figures(moments[case])} kip-ft / {figures(frame.length)} ft"
        terms = f"{on_quake[case]:.3g} × {pull}, in case {response.cases[case].name}"
        quake = own[case] * on_quake[case]
        for kind, size, words in (("W", -wind, ""), ("Wd", wind, ""), ("E", quake, ", with Ω0" * bool(Omega0))):
            if abs(size) > 1e-6:
                load = Load(f"Overturning of {name}{words}", kind, "overturning", level, foot, 1000 * float(size))  # type: ignore[arg-type]
                yield load, terms * (kind == "E")


def _at_one_point(loads: list[Load]) -> float:
    """The greatest sum, in kip."""
    points, sizes = np.array([load.footprint.center for load in loads]), [load.total for load in loads]
    return float(((np.linalg.norm(points[:, None] - points, axis=2) <= NEAR) @ np.array(sizes)).max())


def overturning_loads(drawn: Direction, ledger: Ledger) -> list[Load]:
    if not (drawn.distribution and drawn.model):
        return []
    raised = [frame for frame in drawn.model.frames if frame.first]
    terms = dict(pair for frame in raised for pair in _loads(drawn, drawn.distribution.design, frame))
    if raised:
        text = (
            f"Frames {', '.join(frame.name for frame in raised)} start above the base. Of the members that take their "
            "overturning down, only those that are given a section are checked."
        )
        if most := max((load for load in terms if load.kind == "E"), key=lambda load: load.intensity, default=None):
            what = f"{most.what[0].lower()}{most.what[1:]}: {terms[most]}"
            text += f" The greatest seismic force from one frame is {most.total:,.1f} kip ({what})."
            if (together := _at_one_point([load for load in terms if load.kind == "E"])) > most.total + 0.05:
                text += f" Where frames share a column, the greatest of each are added, up to {together:,.1f} kip."
        ledger.find("not checked", "distribution", text, diaphragms.SUPPORTS)
    return [*terms]
