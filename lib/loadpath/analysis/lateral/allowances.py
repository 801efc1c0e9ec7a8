"""The seismic options that the standard permits on conditions. One whose conditions fail is not taken, and says why."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from loadpath.analysis.lateral.direction import Direction
from loadpath.analysis.lateral.irregularities import IrregularityResult
from loadpath.analysis.lateral.redundancy import redundancy
from loadpath.analysis.lateral.response import Response
from loadpath.analysis.lateral.review import frames_along
from loadpath.analysis.lateral.seismic_cases import seismic_cases
from loadpath.analysis.ledger import Ledger
from loadpath.analysis.seismic.along import SeismicResult
from loadpath.analysis.seismic.forces import Allowances
from loadpath.analysis.seismic.site import analyze_site
from loadpath.analysis.seismic.system import system_along
from loadpath.analysis.stories import ByAxis
from loadpath.building.schema.building import Building
from loadpath.codes.asce7 import elf, systems
from loadpath.codes.editions import ASCE
from loadpath.mechanics.flexible import in_lines
from loadpath.mechanics.plan import AXES


def allowances(building: Building, directions: Sequence[Direction], ledger: Ledger) -> list[Allowances]:
    """`directions` are analyzed without the options."""
    assert building.seismic
    found = [Allowances(_redundancy(building, d), may_rise=_may_rise(building, d)) for d in directions]
    if not building.seismic.cap_SDS:
        return found
    governing = [(d, own) for d, own in zip(directions, found, strict=True) if d.axes.governs]
    if unmet := list(dict.fromkeys(reason for pair in governing for reason in _against_the_cap(building, *pair))):
        ledger.find(
            "warning", "seismic", f"The cap on SDS is not taken, as {' and '.join(unmet)}.", elf.SHORT_BUILDINGS
        )
        return found
    return [replace(own, caps_SDS=True) for own in found]


def is_too_tall(building: Building, ledger: Ledger) -> bool:
    """Whether a system whose limit may rise is over that limit."""
    assert building.seismic
    height, category = (
        building.seismic.height or building.rising[-1].elevation,
        analyze_site(building, building.seismic, ledger).category,
    )
    named = (system_along(building.code, building.seismic, axis) for axis in AXES)
    return any(system.may_rise and height > (system.height_limit(category) or height) for system in named)


def _may_rise(building: Building, direction: Direction) -> ByAxis[bool] | None:
    """7-05 has another test of the torsion, which is not made."""
    model, seismic, irregular = direction.model, direction.seismic, direction.irregularities
    if not (model and seismic and irregular) or irregular.is_extreme or building.code is ASCE.E05:
        return None
    response, found = Response.of(model, seismic_cases(model, seismic.without_modes)), []
    for way in seismic.without_modes:
        case, frames, index = (
            response.select("seismic", way.axis)[0],
            frames_along(model, way.axis),
            AXES.index(way.axis),
        )
        shears = np.zeros((len(frames), len(model.stories)))
        for row, frame in zip(shears, frames, strict=True):
            row[: frame.stories] = response.shears[frame.name][:, case] * frame.line.direction[index]
        planes = in_lines([frame.given.at[1 - index] for frame in frames])
        found.append(
            all((shears[plane].sum(axis=0) <= systems.GREATEST_PLANE * np.array(way.shears)).all() for plane in planes)
        )
    return ByAxis(*found)


def _redundancy(building: Building, direction: Direction) -> ByAxis[tuple[bool, str]] | None:
    seismic, irregular, model = direction.seismic, direction.irregularities, direction.model
    assert building.seismic and seismic and irregular
    if building.seismic.redundancy != "computed" or seismic.site.category < "D":
        return None
    names = [row.name for row in irregular.rows if row.applies]
    return ByAxis(
        *(
            redundancy(model, way, names, irregular.is_extreme) if model else (False, "no frames are given")
            for way in seismic
        )
    )


def _against_the_cap(building: Building, direction: Direction, own: Allowances) -> list[str]:
    given, seismic, irregular = building.seismic, direction.seismic, direction.irregularities
    assert given and seismic and irregular
    is_redundant = all(way.rho <= 1 or (own.redundancy and own.redundancy[way.axis][0]) for way in seismic)
    conditions = {
        "the building is irregular": any(row.applies for row in irregular.rows),
        "its regularity cannot be checked without frames": direction.model is None,
        "it has over five stories": len(direction.stories) > 5,
        "its period is over 0.5 s": max(way.period for way in seismic) > 0.5,
    }
    if building.code.year >= 2016:
        conditions |= {
            "its redundancy factor is not 1.0": not is_redundant,
            "the site class is E or is not given": given.site_class == "E" or seismic.site.site_class == "not given",
            "its risk category is over II": building.risk_category in ("III", "IV"),
        }
    else:
        conditions["this edition caps Ss, from which SDS is not found here"] = given.SDS is not None
    return [words for words, fails in conditions.items() if fails]


def torsion_factors(
    building: Building, seismic: SeismicResult, irregular: IrregularityResult, ledger: Ledger
) -> ByAxis[Sequence[float]] | None:
    """Ax where it applies, or zero where accidental torsion is waived."""
    assert building.seismic and irregular.torsion
    if building.seismic.accidental_torsion == "where required":
        category, is_torsional = (
            seismic.site.category,
            irregular.is_torsional,
        )
        if building.code in (ASCE.E05, ASCE.E10):
            text = "Accidental torsion is applied, as this edition does not waive it."
        elif elf.needs_accidental_torsion(category, is_torsional, irregular.is_extreme):
            text = f"Accidental torsion is applied, as the building is torsionally irregular in category {category}."
        else:
            return ByAxis([0.0] * len(seismic.x.levels), [0.0] * len(seismic.y.levels))
        ledger.find("warning", "distribution", text, elf.ACCIDENTAL_TORSION)
    return ByAxis(*(torsion.amplification for torsion in irregular.torsion)) if irregular.amplifies_torsion else None
