"""Which irregularities the building has, and whether they bar it or the procedure."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, product
from typing import Literal, Protocol

import numpy as np

from loadpath.analysis.gravity.levels import LevelLoads
from loadpath.analysis.lateral.frames import FrameModel
from loadpath.analysis.lateral.model import BuildingModel
from loadpath.analysis.lateral.offsets import ALIGNED, offset_of
from loadpath.analysis.lateral.orientation import families
from loadpath.analysis.lateral.response import Response
from loadpath.analysis.lateral.seismic_cases import seismic_cases
from loadpath.analysis.ledger import Ledger
from loadpath.analysis.seismic.along import SeismicResult
from loadpath.analysis.stories import Axes, ByAxis
from loadpath.building.schema.building import Building
from loadpath.codes.asce7 import diaphragms, elf
from loadpath.codes.asce7 import irregularities as code
from loadpath.codes.editions import ASCE
from loadpath.codes.equation import Note, Step
from loadpath.mechanics.plan import AXES, Axis
from loadpath.mechanics.planar import Array

Status = Literal["present", "declared", "exempt", "absent", "not checked", "not declared"]
_Found = tuple[str, Status, str]
_NO_FRAMES = "No frames are given."
_DISCONTINUOUS = "out-of-plane offset", "in-plane discontinuity"


@dataclass(frozen=True)
class Irregularity:
    name: str
    status: Status
    evidence: str
    entails: tuple[str, ...]
    number: str = ""
    """Its type in the standard's tables, such as H1a."""

    @property
    def applies(self) -> bool:
        return self.status in ("present", "declared")

    @property
    def title(self) -> str:
        return f"{self.number}: {self.name}" if self.number else self.name.capitalize()

    @property
    def consequence(self) -> str:
        return "; ".join(self.entails) or "no further requirement" * self.applies


@dataclass(frozen=True)
class Torsion:
    """By story, with accidental torsion and before it is amplified."""

    ratios: tuple[float, ...]
    """The greater edge drift over the mean of the two."""
    amplification: tuple[Step, ...]


@dataclass(frozen=True)
class IrregularityResult:
    rows: tuple[Irregularity, ...]
    torsion: ByAxis[Torsion] | None
    is_extreme: bool
    """Whether the torsion is, under an edition that names it so or not."""
    amplifies_torsion: bool
    """Whether Ax applies, and with it drift at the edges."""
    orthogonal: bool
    procedure_permitted: bool
    procedure: Note

    @property
    def is_torsional(self) -> bool:
        return any(row.applies and row.name.endswith("torsional") for row in self.rows)


class _Analyzed(Protocol):
    """The building along one pair of axes."""

    @property
    def axes(self) -> Axes: ...
    @property
    def stories(self) -> tuple[LevelLoads, ...]: ...
    @property
    def model(self) -> BuildingModel | None: ...
    @property
    def seismic(self) -> SeismicResult | None: ...


def _search(building: Building, along: _Analyzed) -> tuple[list[_Found], ByAxis[Torsion] | None]:
    """Two stages are two structures, and the stories on either side of their `joint` are not compared."""
    stories, model, seismic = along.stories, along.model, along.seismic
    assert seismic
    response = Response.of(model, seismic_cases(model, seismic.without_modes)) if model else None
    torsion = ByAxis(*(_torsion(response, axis) for axis in AXES)) if response else None
    exemption = _exemption(stories, seismic.site.category, response)
    joint = min(way.podium.stories if way.podium and way.static[1:] else 0 for way in seismic)
    found = [
        _torsional(building.code, model, torsion),
        _reentrant(stories, code.reentrant_share(building.code)),
        _nonparallel(model),
        _exempted(_soft(stories, seismic, response, joint), exemption),
        _exempted(_weight(stories, joint), exemption),
        _geometric(model, joint),
    ]
    return found, torsion


def _gravity_of(found: _Found) -> tuple[bool, bool, bool]:
    name, status, _ = found
    return status == "present", status == "exempt", name.startswith("extreme")


def analyze_irregularities(
    building: Building, directions: Sequence[_Analyzed], ledger: Ledger
) -> list[IrregularityResult]:
    """One for each pair of axes, with its own torsion. The rest is the worst of the pairs that govern."""
    searches = [_search(building, along) for along in directions]
    own = [(along, *search) for along, search in zip(directions, searches, strict=True) if along.axes.governs]
    stories, model, seismic = own[0][0].stories, own[0][0].model, own[0][0].seismic
    assert building.seismic and seismic
    edition, category = building.code, seismic.site.category
    found = [max(kind, key=_gravity_of) for kind in zip(*(rows for _, rows, _ in own), strict=True)]
    twists = [max((ratio for way in torsion or () for ratio in way.ratios), default=0) for *_, torsion in own]
    torsional = zip((rows[0] for _, rows, _ in own), twists, strict=True)
    found[0], twist = max(torsional, key=lambda pair: (_gravity_of(pair[0]), round(pair[1], 9)))[0], max(twists)
    is_extreme = twist > code.EXTREME_TORSIONAL_RATIO or any(
        i.type == "extreme torsional" for i in building.seismic.irregularities
    )
    table = {name: (status, evidence) for name, status, evidence in found if code.exists(edition, name)}
    for name in ("diaphragm discontinuity", "out-of-plane offset", "in-plane discontinuity", "weak story"):
        table[name] = "not declared", "It is not tested for."
    table |= {name: (status, evidence) for name, status, evidence in _offsets(model)}
    for name, places in _declared(building).items():
        status, evidence = table.get(name, ("absent", ""))
        if status != "present":
            table[name] = "declared", places or "By the engineer."
        elif places:
            table[name] = status, f"{evidence} Also declared: {places}"
        if name in _DISCONTINUOUS and category >= "B" and (places or status != "present"):
            text = f"The supports of the declared {name} are not checked for overstrength forces, unless it is at a"
            text += f" frame that is modeled as starting above the base.{f' Declared: {places}' * bool(places)}"
            ledger.find("not checked", "seismic", text, diaphragms.SUPPORTS)
    rows = tuple(
        Irregularity(
            name,
            *table[name],
            tuple(code.consequences(edition, name, category)) if table[name][0] in ("present", "declared") else (),
            code.number_of(edition, name),
        )
        for name in code.KINDS
        if name in table
    )
    names = [row.name for row in rows if row.applies]
    _report(category, rows, ledger)
    T_ratio = max(way.period for along, *_ in own for way in along.seismic or ()) / seismic.site.T_S
    objection = elf.objection(edition, category, building.risk_category, len(stories), seismic.height, T_ratio, names)
    text = f"The equivalent lateral force procedure is permitted for this building in category {category}."
    if building.seismic.is_modal:
        text = "Modal response spectrum analysis is permitted for any building."
        text += f" The equivalent lateral force procedure would not be, because {objection}." * bool(objection)
    elif objection:
        text = (
            "The equivalent lateral force procedure is not permitted in category "
            f"{category}, because {objection}. A response spectrum analysis is needed."
        ) + " Take the building whole for it, with the system of least R and no podium." * bool(building.seismic.podium)
        ledger.find("fails", "seismic", text, elf.PERMITTED)
    elif not model and elf.objection(
        edition, category, building.risk_category, len(stories), seismic.height, T_ratio, ["torsional"]
    ):
        text = (
            "The equivalent lateral force procedure is permitted only without torsional, soft "
            "story and geometric irregularities, which need frames to be checked."
        )
        ledger.find("not checked", "seismic", text, elf.PERMITTED)
    if is_extreme and category >= "D" and any(way.rho < elf.redundancy(category) for way in seismic):
        text = f"The redundancy factor may not be under {elf.redundancy(category):g}, as the torsion is extreme."
        text += " It must be raised."
        ledger.find("fails", "seismic", text, elf.REDUNDANCY)
    result = IrregularityResult(
        rows,
        None,
        is_extreme,
        amplifies_torsion=category >= "C" and any(name.endswith("torsional") for name in names),
        orthogonal=bool(building.seismic.orthogonal) or code.needs_orthogonal(edition, category, names),
        procedure_permitted=not objection,
        procedure=Note(text, elf.PERMITTED),
    )
    return [replace(result, torsion=torsion) for _, torsion in searches]


def _declared(building: Building) -> dict[str, str]:
    """Each kind that the engineer declares, with the words for its places."""
    assert building.seismic
    found: dict[str, list[str]] = {}
    for own in building.seismic.irregularities:
        if code.exists(building.code, name := code.name_in(building.code, own.type)):
            found.setdefault(name, []).extend([f"{own.where.rstrip('.')}."] if own.where else [])
    return {name: " ".join(places) for name, places in found.items()}


def _report(category: str, rows: tuple[Irregularity, ...], ledger: Ledger) -> None:
    for row in rows:
        if row.applies and code.prohibited(row.name, category):
            text = f"The {row.name} irregularity is not permitted in seismic design category {category}."
            ledger.find("fails", "seismic", f"{text} The frames must be changed to remove it.", code.PROHIBITED)
    if names := [row.name for row in rows if row.applies and row.entails]:
        text = f"Irregularities that bring further requirements in category {category}: {', '.join(names)}."
        ledger.find("warning", "seismic", text, code.SECTION)


def over_mean(edges: Array) -> tuple[Array, Array]:
    """The greater of two edges' movements, and their mean, kept clear of zero."""
    largest = abs(edges).max(axis=0)
    return largest, np.maximum(abs(edges.mean(axis=0)), 1e-3 * largest)


def _torsion(response: Response, axis: Axis) -> Torsion:
    cases = response.select("seismic", axis)
    largest, mean = over_mean(response.at_edges(axis, drift=True)[:, :, cases])
    ratios = (largest / mean).max(axis=1)
    largest, mean = over_mean(response.at_edges(axis, drift=False)[:, :, cases])
    worst = (largest / mean).argmax(axis=1)
    factors = (elf.torsional_amplification(largest[i, j], mean[i, j]) for i, j in enumerate(worst))
    return Torsion(tuple(ratios.tolist()), tuple(factors))


def _torsional(edition: ASCE, model: BuildingModel | None, torsion: ByAxis[Torsion] | None) -> _Found:
    if model is None or torsion is None:
        return "torsional", "not checked", _NO_FRAMES
    if all(model.flexible()):
        return "torsional", "exempt", "Every diaphragm is flexible."
    ratio, name, axis = max(
        (round(r, 9), s.name, a) for a in AXES for r, s in zip(torsion[a].ratios, model.stories, strict=True)
    )
    kind = code.name_in(edition, "extreme torsional" if ratio > code.EXTREME_TORSIONAL_RATIO else "torsional")
    limit = code.TORSIONAL_RATIO if kind == "torsional" else code.EXTREME_TORSIONAL_RATIO
    label = model.axes.label(axis)
    evidence = f"Edge drift is {ratio:.2f} times the mean in story {name} along {label}; the limit is {limit}."
    is_present = ratio > limit
    if edition is ASCE.E22:
        share, name, label = max(_one_sided(model))
        is_present |= share > code.ONE_SIDED_SHARE + 1e-6
        evidence += (
            f" Of story {name}'s strength along {label}, taken as its stiffness, {share:.0%} is on one side of the "
            f"center of mass; the limit is {code.ONE_SIDED_SHARE:.0%}."
        )
    return kind, "present" if is_present else "absent", evidence


def _one_sided(model: BuildingModel) -> Iterator[tuple[float, str, str]]:
    """A frame that is at the center of mass counts on both sides."""
    for (index, story), (along, axis) in product(enumerate(model.stories), enumerate(AXES)):
        if model.flexible()[index]:
            continue
        frames = model.frames_in(index)
        sizes = np.array([frame.story_stiffness[index] * frame.line.direction[along] ** 2 for frame in frames])
        offsets = np.array([frame.given.at[1 - along] - story.center_of_mass[1 - along] for frame in frames])
        share = max(sizes[side * offsets >= -ALIGNED].sum() for side in (1, -1)) / sizes.sum()
        yield round(float(share), 9), story.name, model.axes.label(axis)


def _reentrant(stories: tuple[LevelLoads, ...], limit: float) -> _Found:
    corners = [
        (min(x / outline.extent("x"), y / outline.extent("y")), name, x, outline.extent("x"), y, outline.extent("y"))
        for outline, name in {story.outline: story.name for story in reversed(stories)}.items()
        for _, x, y in outline.reentrant_corners()
    ]
    if not corners:
        return "reentrant corner", "absent", "Every outline is convex."
    share, name, x, X, y, Y = max(corners)
    evidence = f"Level {name} projects {share:.0%} or more both ways beyond a corner"
    evidence += f" ({x:.4g} of {X:.4g} ft, {y:.4g} of {Y:.4g} ft); the limit is {limit:.0%}."
    return "reentrant corner", "present" if share > limit + 1e-9 else "absent", evidence


def _nonparallel(model: BuildingModel | None) -> _Found:
    if model is None:
        return "nonparallel system", "not checked", _NO_FRAMES
    share = families([line.angle for line in model.lines], [1] * len(model.lines))[0][1]
    count = round((1 - share) * len(model.lines))
    evidence = (
        f"{count} of the frames are skew to the rest."
        if count
        else "The frames are all parallel or square to one another."
    )
    return "nonparallel system", "present" if count else "absent", evidence


def _concentric_drifts(response: Response, axis: Axis) -> Array:
    return abs(response.at_centers(axis, drift=True)[:, response.select("seismic", axis)[0]])


def _soft(stories: tuple[LevelLoads, ...], seismic: SeismicResult, response: Response | None, joint: int) -> _Found:
    if response is None:
        return "soft story", "not checked", _NO_FRAMES
    soft = []
    for way in seismic:
        k = (np.array(seismic.without_modes[way.axis].shears) / _concentric_drifts(response, way.axis)).tolist()
        for i, story in enumerate(stories):
            if name := code.softness(k[i], k[i + 1 : joint if i < joint else None]):
                evidence = f"Along {way.label}, story {story.name} is {k[i] / k[i + 1]:.0%} as stiff as the one above"
                mean = f" and {3 * k[i] / sum(k[i + 1 : i + 4]):.0%} of the mean of three" if len(k) > i + 3 else ""
                sizes = f"{k[i]:,.0f} against {k[i + 1]:,.0f} kip/in, as story shear over drift"
                soft.append((name, f"{evidence} ({sizes}){mean}."))
    if not soft:
        return ("soft story", "absent", "No story is under 70% of the next or 80% of the mean of the next three.")
    return min(soft)[0], "present", min(soft)[1]


def _weight(stories: tuple[LevelLoads, ...], joint: int) -> _Found:
    lower, upper = stories[:joint], stories[joint:]
    rising = [*pairwise(lower), *pairwise(upper)]
    pairs = [*((b, a) for a, b in rising), *rising[: -1 if upper[1:] else None]]  # A lighter roof does not count
    if not pairs:
        return "weight", "absent", "There is one level" + " in each stage" * bool(joint) + "."
    ratio, heavy, light = max(((a.weight or 0) / (b.weight or 1), a.name, b.name) for a, b in pairs)
    evidence = f"Level {heavy} weighs {ratio:.2f} times level {light}; the limit is {code.WEIGHT_RATIO}."
    return "weight", "present" if ratio > code.WEIGHT_RATIO + 1e-9 else "absent", evidence


def _spans(frames: list[FrameModel], story: int) -> list[float]:
    """Along each axis: how far all of a story's frames reach, and how far those do that resist along it."""
    spans = []
    for index in (0, 1):
        along = [frame for frame in frames if abs(frame.line.direction[index]) > 0.1]
        for group in (frames, along if all(frame.length for frame in along) else frames):
            spans.append(float(np.ptp([end[index] for frame in group for end in frame.ends_in(story)])) + 1e-6)
    return spans


def _geometric(model: BuildingModel | None, joint: int) -> _Found:
    if model is None:
        return "geometric", "not checked", _NO_FRAMES
    spans = np.array([_spans(model.frames_in(index), index) for index in range(len(model.stories))])
    ratios = np.maximum(spans[:-1] / spans[1:], spans[1:] / spans[:-1]).max(axis=1)
    ratios[joint - 1 : joint] = 1
    ratio, name = max(zip(ratios.tolist(), (story.name for story in model.stories), strict=False), default=(1.0, ""))
    if ratio < 1.005:
        return "geometric", "absent", f"The frames span the same plan in every story{' of each stage' * bool(joint)}."
    evidence = (
        f"The frames' span changes {min(ratio, 99):.2f}-fold at level {name}; the limit is {code.GEOMETRIC_RATIO}."
    )
    return "geometric", "present" if ratio > code.GEOMETRIC_RATIO else "absent", evidence


def _offsets(model: BuildingModel | None) -> Iterator[_Found]:
    found: dict[str, dict[str | None, list[str]]] = {}
    for frame in model.frames if model else ():
        if model and (offset := offset_of(model, frame)):
            found.setdefault(offset, {}).setdefault(frame.given.bottom, []).append(frame.name)
    for kind, by_level in found.items():
        where = "with no frame below" if kind == "out-of-plane offset" else "beyond the frames below"
        sentences = (
            f"Frames {', '.join(names)} start at level {level}, {where} in their planes."
            if names[1:]
            else f"Frame {names[0]} starts at level {level}, {where} in its plane."
            for level, names in by_level.items()
        )
        yield kind, "present", " ".join(sentences)


def _exemption(stories: tuple[LevelLoads, ...], category: str, response: Response | None) -> str | None:
    """Why soft story and weight irregularities do not count, if they do not."""
    if len(stories) == 1 or (len(stories) == 2 and category <= "D"):
        return "Exempt, with two stories or fewer."
    if response is None or len(stories) == 2:
        return None
    for axis in AXES:
        ratios = _concentric_drifts(response, axis) / [story.story_height for story in stories]
        if (ratios[:-2] > 1.3 * ratios[1:-1]).any():
            return None
    return "Exempt, as no drift ratio of the building model is over 130% of the next."


def _exempted(found: _Found, exemption: str | None) -> _Found:
    name, status, evidence = found
    return (name, "exempt", f"{evidence} {exemption}") if exemption and status == "present" else found
