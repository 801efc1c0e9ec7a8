"""The wind chapter's tables, and the cases that it works in full."""

from collections.abc import Iterable
from dataclasses import dataclass

from loadpath.analysis.calculation import Calculation
from loadpath.analysis.wind.along import EquipmentWind, WindAlong, WindLevel
from loadpath.analysis.wind.cladding import CladdingResult
from loadpath.codes.asce7 import sloped_wind
from loadpath.codes.asce7.wind import PROCEDURE
from loadpath.codes.equation import Note, Working
from loadpath.results.tables.columns import Table
from loadpath.rounding import figures


def each_way(sizes: Iterable[tuple[float, str]], joint: str = ", ") -> str:
    return joint.join(f"{figures(size)} kip along {label}" for size, label in sizes)


@dataclass(frozen=True)
class PartCladding:
    heading: str
    """Empty for a building of one part."""
    caption: str
    result: CladdingResult
    pressures: Table


@dataclass(frozen=True)
class WindTables:
    calculation: Calculation

    @property
    def base_shears(self) -> str:
        return each_way((way.base_shear, way.label) for way in self.calculation.winds)

    @property
    def ground_forces(self) -> str:
        return each_way(((way.ground_force, way.label) for way in self.calculation.winds if way.ground_force), ", or ")

    @property
    def repeated_sentence(self) -> str:
        ways = (way for way in self.calculation.winds if way.repeated_area)
        if not (areas := ", and ".join(f"{way.repeated_area:,.0f} ft² along {way.label}" for way in ways)):
            return ""
        text = (
            "Elsewhere the levels that it spans between take all of it. It may still bear on the level that it passes, "
        )
        text += "so that also takes half of the story above, which is all that its own story's shear would lack."
        return f"{text} Its diaphragm has only that. This much is counted twice: {areas}."

    @staticmethod
    def caption(way: WindAlong) -> str:
        own = "; a band's own leeward pressure is in brackets" * any("[" in level.faces for level in way.levels)
        return f"Wind along {way.label}: level forces, story shears and overturning{own}"

    @property
    def worked(self) -> WindAlong:
        return max(self.calculation.winds, key=lambda way: round(way.base_shear, 6))

    @property
    def worked_level(self) -> WindLevel:
        return max(self.worked.levels, key=lambda v: (bool(v.roof_force), bool(v.parapet_force), v.computed_force))

    @property
    def other_gusts(self) -> Working:
        """Along each other axis, the steps that differ."""
        lines: Working = ()
        for way in self.calculation.winds:
            shown = [(getattr(line, "symbol", ""), line) for line in (*self.worked.gust_working, *lines)]
            if others := [line for line in way.gust_working if (getattr(line, "symbol", ""), line) not in shown]:
                lines += (Note(f"Along {way.label}, these steps differ:"), *others)
        return lines

    @property
    def are_given(self) -> bool:
        return any(way.is_given for way in self.calculation.winds)

    @property
    def is_flexible(self) -> bool:
        return any(way.gust and way.gust.R for way in self.calculation.winds)

    @property
    def minimum_sentence(self) -> str:
        if axes := " and ".join(way.label for way in self.calculation.winds if way.minimum_governs):
            return f"Along {axes} the minimum governs in at least one story, so it is a load case of its own."
        return "The minimum governs in no story."

    @property
    def claddings(self) -> list[PartCladding]:
        wind, found = self.calculation.directions[0].wind, []
        for own in wind.claddings if wind else ():
            part, has_parts = own.part, bool(wind and wind.claddings[1:])
            headers = [f"{area:.4g} ft² ({side})" for area in own.areas for side in ("inward", "outward")]
            heading = f"The {'penthouse' if part.is_penthouse else 'part'} that rises to level {part.name}" * has_parts
            caption = "Cladding pressures (psf)" + f" up to level {part.name}" * has_parts
            columns = {header: (index, 1) for index, header in enumerate(headers, start=1)}
            rows = [
                (name, *(size for p in zone for size in (p.inward if side else None, p.outward)))
                for zones, words, side in ((own.zones, "", 1), (own.overhangs, ", overhang", 0), (own.parapets, "", 1))
                for zone in zones
                for name in [
                    zone[0].what if zones is own.parapets else f"{zone[0].zone}, {zone[0].what.lower()}{words}"
                ]
            ]
            found.append(PartCladding(heading, caption, own, Table(rows, {"Zone": 0, **columns})))
        return found

    @property
    def lower_roofs(self) -> str:
        """Those of 100 ft² or more that top no part."""
        tops = {own.result.part.name for own in self.claddings}
        stories = self.calculation.gravity.stories if tops else ()
        return " and ".join(story.name for story in stories if story.roof.area >= 100 and story.name not in tops)

    @property
    def has_torsion(self) -> bool:
        """Whether cases 2 and 4 are run, if there is a model to run them."""
        distribution = self.calculation.distribution
        return not distribution or any(case.name.startswith("W2") for case in distribution.response.cases)

    @property
    def is_envelope(self) -> bool:
        return bool(self.worked.patterns)

    @property
    def procedure(self) -> str:
        name, clause = ("envelope", sloped_wind.ENVELOPE) if self.is_envelope else ("directional", PROCEDURE)
        return f"{name} procedure of {clause.cite(self.calculation.building.code)}"

    @property
    def coefficient(self) -> str:
        return "$GC_{pf}$" if self.is_envelope else "$C_p$"

    @property
    def patterns(self) -> list[tuple[str, str, float]]:
        return [(own.name, own.what, own.levels[0].shear) for way in self.calculation.winds for own in way.patterns]

    @property
    def equipment(self) -> list[tuple[EquipmentWind, str]]:
        """The most loaded first."""
        found = ((piece, way.label) for way in self.calculation.winds for piece in way.equipment)
        return sorted(found, key=lambda pair: -round(pair[0].force, 9))

    @property
    def other_roofs(self) -> list[tuple[WindAlong, WindLevel]]:
        """Along the other axis a sloped roof shows another face, so its level is worked again."""
        is_sloped = (pitch := self.calculation.building.pitch) and pitch.slope
        return [(way, way.levels[-1]) for way in self.calculation.winds[:2] if is_sloped and way is not self.worked]
