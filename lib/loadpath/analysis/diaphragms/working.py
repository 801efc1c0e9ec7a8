"""The terms from which a diaphragm's shear, its moment and a collector's force can be found by hand."""

from collections.abc import Mapping, Sequence

import numpy as np

from loadpath.analysis.diaphragms.loadings import Loaded
from loadpath.analysis.diaphragms.statics import HAIR
from loadpath.codes.editions import MODEL, STATICS
from loadpath.codes.equation import Note, Sheet, Value, equation
from loadpath.mechanics.flexible import Resistance
from loadpath.mechanics.footprint import Array
from loadpath.mechanics.spread import crossings
from loadpath.rounding import figures


@equation("Shear", "kip", STATICS)
def section_shear(Sum_R: float, F: float) -> float:
    V = Sum_R - F
    return V


@equation("Shear", "kip", STATICS)
def shear_from_beyond(Sum_R: float, F: float) -> float:
    V = F - Sum_R
    return V


@equation("Moment", "kip-ft", STATICS)
def section_moment(M_R: float, M_F: float, M_C: float) -> float:
    M = M_R - M_F + M_C
    return M


def _size(size: float) -> str:
    return figures(round(size, 6) + 0.0).replace("-", "−")


def _place(at: float) -> str:
    return _size(round(at, 2))


def _extent(ends: Array) -> str:
    low, high = _place(ends.min()), _place(ends.max())
    return f"at {low} ft" if low == high else f"from {low} to {high} ft"


def loads_note(loaded: Loaded, parts: Array) -> Note:
    """Every force on the beam."""
    body, at = loaded.body, loaded.beam.at
    loads, reactions, w = body.loads @ parts, body.reactions @ parts, body.line_loads(at, parts)
    if np.allclose(w * np.ptp(at), loads.sum(), rtol=1e-3):
        text = f"The load is an even {_size(w[0])} kip/ft {_extent(at)}."
    else:
        text = f"The load lies {_extent(at)}, with {_size(w[0])} and {_size(w[-1])} kip/ft next to those ends,"
        text += f" and its center at {_place(body.where @ loads / loads.sum())} ft."
    sums = ((place, reactions[body.places.round(2) == place].sum()) for place in np.unique(body.places.round(2)))
    listed = "; ".join(f"{_size(round(R, 2))} kip at {_place(place)} ft" for place, R in sums if abs(R) >= 0.005)
    text += f" Reactions: {listed or 'none'}."
    if body.span and abs(couple := float(body.couple @ parts)) >= 0.05:
        text += f" The frames' forces across the load take a couple of {_size(abs(couple))} kip-ft,"
        text += f" which enters {'evenly ' * (body.span[1] - body.span[0] > 0.01)}{_extent(np.array(body.span))}."
    return Note(text, MODEL)


def shear_at(sheet: Sheet, loaded: Loaded, parts: Array, side: int, station: int) -> Value:
    t = float(loaded.beam.at[station])
    own = loaded.body.side(t, t + (2 * side - 1) * HAIR, parts)
    text = f"{own.words} the section just {'after' if side else 'before'} {_place(t)} ft, the reactions are"
    sheet.note(f"{text} {_size(own.reactions)} kip and the load is {_size(own.load)} kip.")
    return sheet((shear_from_beyond if own.words == "Beyond" else section_shear)(own.reactions, own.load))


def moment_at(sheet: Sheet, loaded: Loaded, parts: Array, station: int) -> Value:
    t = float(loaded.beam.at[station])
    sides = (loaded.body.side(t, t + hair, parts) for hair in (-HAIR, HAIR))
    own = min(sides, key=lambda side: abs(side.reaction_moment))
    rest = round(float(loaded.beam.moments[station] @ parts) - own.reaction_moment + own.load_moment, 4) + 0.0
    text = f"{own.words} {_place(t)} ft, the reactions' moment is {_size(own.reaction_moment)} kip-ft, and that of"
    text += f" {_size(own.load)} kip of load is {_size(own.load_moment)} kip-ft."
    if rest:
        what = "The couple's part there" if loaded.body.span else "An overhang's, which a simple span does not take,"
        text += f" {what} is {_size(rest)} kip-ft."
    sheet.note(text)
    return sheet(section_moment(own.reaction_moment, own.load_moment, rest))


def shares_note(loaded: Loaded, line: Resistance, frames: Sequence[int], parts: Array) -> Note:
    """What the diaphragm on each side puts into a line, and what each of its frames takes out."""
    beam, sense = loaded.beam, loaded.sense(line)
    index, corners = int(abs(beam.at - line.offset).argmin()), beam.edges[:, 0, 0]
    sides = (np.array([-HAIR, HAIR]) + line.offset).clip(corners.min() + HAIR, corners.max() - HAIR)
    (walls, others), (before, after) = beam.direct[:, index] @ parts, beam.shears[:, index] @ parts
    brought: dict[str, float] = {}
    for size, signs, heights in zip(
        (before + others / 2, others / 2 - after), *crossings(beam.edges, sides), strict=True
    ):
        where = " and ".join(map(_extent, np.sort(sense * heights[signs != 0]).reshape(-1, 2)))
        brought[where] = brought.get(where, 0) + size
    put = ", and ".join(f"{_size(size)} kip {where}" for where, size in brought.items() if abs(size) > 1e-6)
    taken = "; ".join(
        f"{loaded.frames[i].name} takes {_size(loaded.taken[i] @ parts)} kip "
        + _extent(sense * loaded.pieces[i][:, :2])
        + ", in its segments" * (len(loaded.pieces[i]) > 1)
        for i in frames
    )
    own = f", of which {_size(walls)} kip is the walls' own inertia" * bool(abs(walls) > 1e-6)
    return Note(f"The diaphragm puts in {put or 'nothing'}. Frame {taken}{own}.", MODEL)


def case_note(case: str, loaded: Loaded, taken: Mapping[int, float], cut: Array, sense: float) -> Note:
    """What each of a line's frames, by its index, takes in one of their design cases."""
    listed = "; ".join(
        f"{loaded.frames[index].name} takes {_size(force)} kip {_extent(sense * loaded.pieces[index][:, :2])}"
        for index, force in taken.items()
    )
    where = " and ".join(map(_extent, np.sort(sense * cut).reshape(-1, 2)))
    return Note(f"In case {case}, frame {listed}. The diaphragm puts that in evenly {where}.", MODEL)
