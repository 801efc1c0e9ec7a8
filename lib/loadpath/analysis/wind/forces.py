"""The directional procedure along one axis: pressures, level forces, shears and overturning."""

from dataclasses import replace
from math import log

import numpy as np

from loadpath.analysis.ledger import Entry, Ledger
from loadpath.analysis.stories import Axes, shears_and_moments
from loadpath.analysis.wind.along import Strip, SurfacePressure, WindAlong, WindLevel
from loadpath.analysis.wind.gust import GustResult, analyze_gust
from loadpath.analysis.wind.massing import Massing
from loadpath.analysis.wind.rooftop import blowing, is_across, on_equipment, projection, roof_strips
from loadpath.analysis.wind.site import VelocityPressure, WindSite
from loadpath.building.schema.building import Building
from loadpath.codes.asce7 import sloped_wind
from loadpath.codes.asce7 import wind as code
from loadpath.codes.editions import ASCE, GEOMETRY, INPUT, STATICS
from loadpath.codes.equation import Note, Sheet, Value, given
from loadpath.mechanics.cantilever import story_sums
from loadpath.mechanics.plan import Axis, across
from loadpath.rounding import figures

_ABSURD = 3.0
"""A given force this many times the computed one, or this small a part of it, is likely a slip."""


def sized(what: str, width: float, height: float) -> str:
    return f"{what}: {figures(width)} ft wide, {figures(height)} ft high"


class Directional:
    def __init__(
        self,
        building: Building,
        site: WindSite,
        massing: Massing,
        axis: Axis,
        axes: Axes,
        period: float | None,
        ledger: Ledger,
    ) -> None:
        self.site, self.massing, self.stories, self.ledger = site, massing, massing.stories, ledger
        self.axis, self.label, self.bands = axis, axes.label(axis), massing.bands(axis)
        own = getattr(site.wind, axis)
        self.given: dict[str, float] | None = own.forces if own and not axes.angle else None
        self.gust = self._gust(building, period)
        self.G, self.B, self.L = self.gust.factor, self.gust.B, self.gust.L
        windward = given("C_p_w", code.WINDWARD_CP, "Windward wall coefficient", "", code.WALLS_AND_ROOF)
        self.windward = ledger.override(f"wind.{axis}.Cp_windward", windward)
        self.p_min = code.minimum_pressure(building.code)
        self.least_on_roof = 1 if building.code is ASCE.E05 else sloped_wind.LEAST_ON_ROOF / self.p_min
        self.is_across = bool(site.pitch and is_across(site.pitch, blowing(axes, axis)))
        self.equipment = [
            [*on_equipment(building, site, story, axes, axis, massing.height(index))]
            for index, story in enumerate(self.stories)
        ]
        self.seen = projection(site.pitch, axes, axis, self.stories[-1].parapet) if site.pitch else None
        self.roof_line = site.pitch.profile(blowing(axes, axis)) if site.pitch and site.pitch.slope else ()
        self.ridge_depth = self.stories[-1].outline.extent(axis)
        z = massing.height(-1) + site.half_rise
        is_above = massing.parts[-1] is not massing.main and site.pitch and z > site.h
        self.q_roof = site.at(z, "r", "at the sloped roof").q if is_above else site.roof.q

    def _gust(self, building: Building, period: float | None) -> GustResult:
        plans = self.massing.plans(self.site.h)
        return analyze_gust(building, self.site, plans, self.axis, self.label, period, self.ledger)

    def _leeward(self, story: int, *, is_wing: bool = False) -> tuple[Value, Value]:
        """A wing is no deeper than it is wide. A penthouse, which is above h, takes the pressure at its own roof."""
        outline, q = self.massing.envelopes[story], self.site.roof.q
        B = outline.extent(across(self.axis))
        C_p = code.leeward_coefficient(B if is_wing else outline.extent(self.axis), B)
        if (z := self.massing.height(story)) > max(self.massing.main.top, self.site.h):
            q = self.site.at(z).q
        return C_p, self.site.pressures.external(q, self.G, C_p).named("p_l", "Leeward pressure")

    def _strips(self, sheet: Sheet, index: int, p_w: float, shown: Value | None) -> list[Strip]:
        """`shown` is the leeward pressure that is already on the sheet."""
        strips = []
        for number, band in enumerate(self.bands[index], start=1):
            C_l, p_l = self._leeward(band.story, is_wing=band.is_wing)
            if p_l != shown:
                sheet(C_l)
                shown = sheet(p_l.named(what="Leeward pressure on the next band"))
            force = sheet(
                code.strip_force(p_w, p_l, band.width, band.height).named(
                    f"F_{number}", sized(band.what, band.width, band.height)
                )
            )
            breadth = self.massing.breadth(band, self.axis)
            strips.append(Strip(band.width, band.center, band.height, force, breadth=breadth, leeward=float(p_l)))
        return strips

    def _parapet(self, sheet: Sheet, index: int) -> list[Strip]:
        story, face = self.stories[index], across(self.axis)
        top = story.elevation + story.parapet - self.massing.grade
        if not story.parapet or top <= 0 or (self.massing.is_inside[index] and story.roof.is_empty):
            return []
        at_top = self.site.at(top, "p", "at the parapet's top")
        q_p, sheet.lines = at_top.q, sheet.lines + at_top.working
        front, back = (
            sheet(
                self.site.pressures.net(q_p, given("GC_pn", GC, ""))
                .named(f"p_p{side[0]}", f"Net pressure on the {side} parapet, with GCpn = {GC:g}")
                .under(code.PARAPET)
            )
            for side, GC in zip(("windward", "leeward"), code.PARAPET_GCPN, strict=True)
        )
        wings = next((band.width for band in self.bands[index] if band.is_behind and band.story == index), 0)
        width, height = story.outline.extent(face) + wings, min(story.parapet, top)
        force = sheet(code.strip_force(front, back, width, height).named("F_p", sized("Both parapets", width, height)))
        return [Strip(width, story.outline.middle(face), height, force, breadth=story.outline.extent(face))]

    def _slope_coefficients(self) -> tuple[float, float, float]:
        """Windward in its two cases, and leeward. On a gentle slope, the means of the bands."""
        assert self.site.pitch
        if self.is_across:
            return sloped_wind.roof_coefficients(self.site.pitch.slope, self.site.h, self.ridge_depth)
        if self.site.pitch.form != "monoslope":
            return (code.LEAST_ROOF_CP,) * 3
        bands = code.roof_coefficients(self.site.h, self.ridge_depth)
        mean = sum(C_p * (end - start) for start, end, C_p in bands) / self.ridge_depth
        return mean, code.LEAST_ROOF_CP, mean

    def _above_eaves(self, sheet: Sheet, p_l: float) -> list[Strip]:
        if not (self.site.pitch and self.site.pitch.slope and self.seen):
            return []

        def pressure(name: str, C_p: float, what: str) -> Value:
            return self.site.pressures.external(self.q_roof, self.G, given("C_p", C_p, "")).named(name, what)

        _, windward, leeward = self._slope_coefficients()
        walls = pressure("p_g", self.windward, "Windward pressure above the eaves"), p_l
        slopes = pressure("p_rw", windward, "Windward roof, pressed"), pressure("p_rl", leeward, "Leeward roof")
        sheet.lines += (self.q_roof,) * (self.q_roof is not self.site.roof.q)
        rise, least = self.site.pitch.rise, self.least_on_roof
        return [*roof_strips(sheet, self.seen, self.stories[-1], self.axis, walls, slopes, rise, least)]

    def _walls(
        self, sheet: Sheet, index: int
    ) -> tuple[VelocityPressure, float, float, float, list[Strip], list[Strip]]:
        """The velocity pressure, the leeward coefficient, both pressures, and the strips below and above the eaves."""
        velocity = self.site.at(self.massing.height(index))
        sheet.lines += (velocity.q, self.windward)
        p_w = sheet(self.site.pressures.external(velocity.q, self.G, self.windward).named("p_w", "Windward pressure"))
        C_l, p_l = map(sheet, self._leeward(index))
        strips = self._strips(sheet, index, p_w, p_l)
        return velocity, C_l, p_w, p_l, strips, self._above_eaves(sheet, p_l) if index + 1 == len(self.stories) else []

    def _ground_force(self) -> float:
        half = max((band.height for band in self.bands[-1]), default=0)
        p_ground = self.site.pressures.external(self.site.at(half).q, self.G, self.windward)
        return sum(strip.force for strip in self._strips(Sheet(), -1, p_ground, None))

    def _level(self, index: int) -> WindLevel:
        story, outline, sheet = self.stories[index], self.massing.envelopes[index], Sheet()
        velocity, C_l, p_w, p_l, strips, above = self._walls(sheet, index)
        for own, strip in self.equipment[index]:
            sheet(given("F_e", own.force, f"On {own.name}", "kip", sloped_wind.EQUIPMENT))
            above.append(strip)
        strips += above + (parapets := self._parapet(sheet, index))
        force = sheet(given("F", sum(s.force for s in strips), f"Force at level {story.name}, in all", "kip", STATICS))
        computed, face, scale = force, across(self.axis), 1.0
        if self.given:
            force = sheet(
                given(
                    "F",
                    self.given[story.name],
                    "Force that is used instead",
                    "kip",
                    INPUT.read_from(f"wind.{self.axis}.forces"),
                )
            )
            scale = force / computed if computed else 0
            whole = [Strip(outline.extent(face), outline.middle(face), 0, force)]
            strips = [replace(strip, force=strip.force * scale) for strip in strips] or whole
        return WindLevel(
            *(story.name, story.elevation, velocity, outline.extent(face), outline.extent(self.axis), C_l, p_w, p_l),
            strips=tuple(strips),
            parapet_force=sum(strip.force * scale for strip in parapets),
            computed_force=computed,
            force=force,
            minimum_force=code.minimum_force(self.p_min, sum(s.width * s.height * s.least for s in strips)),
            working=sheet.lines,
            roof_force=sum(strip.force * scale for strip in above),
        )

    def _review(self, levels: tuple[WindLevel, ...]) -> None:
        if self.given:
            both = f"{levels[0].shear:,.1f} kip in place of {sum(level.computed_force for level in levels):,.1f} kip"
            text = f"The wind forces along {self.axis} are given, and not the computed ones: {both} at the base."
            self.ledger.find("warning", "wind", text)
            self.ledger.entries.append(
                Entry("override", f"wind.{self.axis}.forces", both, "The level forces are given.")
            )
            loaded = [level for level in levels if level.computed_force]
            level = max(loaded, key=lambda level: abs(log(level.force / level.computed_force)))
            if not 1 / _ABSURD <= level.force / level.computed_force <= _ABSURD:
                area = sum(strip.width * strip.height for strip in level.strips) / 1000
                text = (
                    f"The wind force given for level {level.name} along {self.axis} implies "
                    f"{level.force / area:.0f} psf on its walls, against {level.computed_force / area:.0f} psf "
                    "computed. Check it and the outline."
                )
                self.ledger.find("warning", "wind", text)
        if wings := max((band.width for own in self.bands.values() for band in own if band.is_behind), default=0):
            text = (
                f"Along {self.label}, {wings:,.0f} ft of wall stands behind a gap wider than the building is high. "
                "It is taken as unsheltered, which the standard's figures do not cover."
            )
            self.ledger.find("warning", "wind", text, code.WALLS_AND_ROOF)

    def _surfaces(self, internal: float) -> tuple[SurfacePressure, ...]:
        def pressure(name: str, C_p: float, band: tuple[float, float] | None = None) -> SurfacePressure:
            is_roof = "roof" in name.lower()
            p = self.site.pressures.external(self.q_roof if is_roof else self.site.roof.q, self.G, C_p)
            return SurfacePressure(name, C_p, p, p - internal, p + internal, band, is_roof)

        bands, pitch, L = code.roof_coefficients(self.site.h, self.L), self.site.pitch, self.ridge_depth
        roofs = [pressure(f"Roof, {start:.4g} to {end:.4g} ft", C_p, (start, end)) for start, end, C_p in bands]
        roofs.append(pressure("Roof, least suction", code.LEAST_ROOF_CP))
        if pitch and self.is_across:
            suction, pressed, leeward = self._slope_coefficients()
            has_others = pitch.form == "hip" or any(not story.roof.is_empty for story in self.stories[:-1])
            others = [replace(own, surface=own.surface.replace("Roof", "Other roofs"), band=None) for own in roofs]
            roofs = [
                pressure("Windward roof, suction", suction, (0, L / 2)),
                pressure("Windward roof, pressure", pressed),
                pressure("Leeward roof", leeward, (L / 2, L)),
                *others * has_others,
            ]
        return (
            pressure("Windward wall, at h", self.windward),
            pressure("Leeward wall", code.leeward_coefficient(self.L, self.B)),
            pressure("Side walls", code.SIDE_CP),
            *roofs,
        )

    def _levels(self) -> tuple[WindLevel, ...]:
        levels = tuple(map(self._level, range(len(self.stories))))
        shears, moments = shears_and_moments(self.stories, [level.force for level in levels])
        higher = story_sums(np.array([sum(strip.force * strip.lift for strip in level.strips) for level in levels]))
        return tuple(
            replace(v, shear=V, moment=M + float(more))
            for v, V, M, more in zip(levels, shears, moments, higher, strict=True)
        )

    def result(self, internal: float) -> WindAlong:
        stories, levels = self.stories, self._levels()
        self._review(levels)
        least, _ = shears_and_moments(stories, [level.minimum_force for level in levels])
        area = sum(strip.width * strip.height * strip.least for level in levels for strip in level.strips)
        A = given("A", area, f"Area that loads the levels along {self.label}", "ft²", GEOMETRY)
        minimum = code.minimum_force(self.p_min, A).named(what=f"Minimum base shear along {self.label}")
        note = Note("That area counts a sloped roof's projection at half, as its minimum is half of the walls'.")
        has_roof = any(0 < strip.least < 1 for strip in levels[-1].strips)
        return WindAlong(
            *(self.axis, self.label, tuple(self.massing.envelopes), self.massing.grade),
            passed_levels=tuple(s.name for s, inside in zip(stories, self.massing.is_inside, strict=True) if inside),
            frequency=self.gust.frequency,
            gust_factor=self.G,
            gust=self.gust.terms,
            gust_working=self.gust.working,
            levels=levels,
            minimum_shears=least,
            ground_force=self._ground_force(),
            surfaces=self._surfaces(internal),
            minimum_working=(*[self.p_min] * (self.axis == "x"), A, *[note] * has_roof, minimum),
            equipment=tuple(own for level in self.equipment for own, _ in level),
            roof_line=self.roof_line,
            repeated_area=sum(b.width * b.height for own in self.bands.values() for b in own if b.is_repeated),
        )
