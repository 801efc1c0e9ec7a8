"""The envelope procedure for a low-rise building, along one axis."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise, product

from loadpath.analysis.wind.along import Pattern, Strip, SurfacePressure, WindAlong
from loadpath.analysis.wind.forces import Directional, sized
from loadpath.analysis.wind.gust import GustResult
from loadpath.analysis.wind.rooftop import roof_strips
from loadpath.analysis.wind.site import VelocityPressure
from loadpath.building.schema.building import Building
from loadpath.codes.asce7 import cladding, sloped_wind
from loadpath.codes.asce7 import wind as code
from loadpath.codes.editions import GEOMETRY
from loadpath.codes.equation import Sheet, Value, given
from loadpath.mechanics.plan import across

_ZONES = {"1": "windward wall", "2": "windward roof", "3": "leeward roof", "4": "leeward wall"}


class Envelope(Directional):
    """Each story has its end zone at one side. `end` is that side, and `is_twisted` eases the other half."""

    end, is_twisted = -1, False

    def _gust(self, building: Building, period: float | None) -> GustResult:
        outline, h, pitch = self.massing.main.widest, self.site.h, self.site.pitch
        B = given("B", outline.extent(across(self.axis)), "Width across the wind", "ft", GEOMETRY)
        L = given("L", outline.extent(self.axis), "Depth along the wind", "ft", GEOMETRY)
        self.velocity, self.a = self.site.for_envelope(), cladding.low_zone_width(min(B, L), h)
        self.slope, self.is_exempt = pitch.slope if pitch else 0, _is_exempt(building, h)
        G = given("G", 1, "The gust effect is in the coefficients", "", sloped_wind.ENVELOPE_FIGURE)
        return GustResult(B, L, None, None, G, (self.a,))

    @property
    def _coefficients(self) -> dict[str, float]:
        has_slope = bool(self.seen and max(self.seen.roof) > max(self.seen.wall))
        return sloped_wind.envelope_coefficients(self.slope * has_slope)

    def _pressure(self, zone: str) -> Value:
        p = self.site.pressures.net(self.velocity.q, given("GC_pf", self._coefficients[zone], ""))
        what = (
            f"{_ZONES[zone[0]].capitalize()}{', end zone' * (zone[-1] == 'E')}, GCpf = {self._coefficients[zone]:.4g}"
        )
        return p.named(f"p_{zone}", what).under(sloped_wind.ENVELOPE_FIGURE)

    def _parts(self, width: float, center: float) -> Iterator[tuple[str, float, float, float]]:
        """Of a face: E or nothing, the width, the center, and the share of the pressure."""
        cuts = sorted({0, min(2 * self.a, width), width / 2 * self.is_twisted, width})
        for low, high in pairwise(cuts):
            share = sloped_wind.TORSION_SHARE if self.is_twisted and low >= width / 2 else 1
            yield "E" * (low < 2 * self.a), high - low, center + self.end * (width - low - high) / 2, share

    def _bands(self, sheet: Sheet, index: int) -> list[Strip]:
        strips, pressures = [], {zone: sheet(self._pressure(zone)) for zone in ("1", "4", "1E", "4E")}
        for number, band in enumerate(self.bands[index], start=1):
            for mark, width, center, share in self._parts(band.width, band.center):
                force = code.strip_force(pressures[f"1{mark}"], pressures[f"4{mark}"], width, band.height)
                sheet(
                    force.named(f"F_{number}{mark}", sized(band.what + ", end zone" * bool(mark), width, band.height))
                )
                strips.append(Strip(width, center, band.height, share * force))
        return strips

    def _roof(self, sheet: Sheet) -> list[Strip]:
        """The end zone is given its width's share of a gable, which is more than it has."""
        if not (self.site.pitch and self.slope and (seen := self.seen)):
            return []
        story, strips = self.stories[-1], []
        whole, middle = story.outline.extent(across(self.axis)), story.outline.middle(across(self.axis))
        for mark, width, center, share in self._parts(whole, middle):
            p_1, p_2, p_3, p_4 = (self._pressure(zone + mark) for zone in _ZONES)
            sheet.note(
                f"Above the eaves, {'in' if mark else 'outside'} the end zone, with its width's share of each face:"
            )
            own = roof_strips(
                sheet,
                seen.scaled(width / whole),
                story,
                self.axis,
                (p_1, p_4),
                (p_2, p_3),
                self.site.pitch.rise,
                self.least_on_roof,
            )
            strips += [
                replace(s, width=width, center=center, height=s.height * whole / width, force=share * s.force)
                for s in own
            ]
        return strips

    def _walls(
        self, sheet: Sheet, index: int
    ) -> tuple[VelocityPressure, float, float, float, list[Strip], list[Strip]]:
        strips = self._bands(sheet, index)
        above = self._roof(sheet) if index + 1 == len(self.stories) else []
        return self.velocity, self._coefficients["4"], self._pressure("1"), self._pressure("4"), strips, above

    def _ground_force(self) -> float:
        return sum(strip.force for strip in self._bands(Sheet(), -1))

    def _surfaces(self, internal: float) -> tuple[SurfacePressure, ...]:
        found, halves = [], {"2": (0, self.L / 2), "3": (self.L / 2, self.L)}
        for zone, GC_pf in self._coefficients.items():
            p = self._pressure(zone)
            sizes = GC_pf, p, p - internal, p + internal
            found.append(
                SurfacePressure(
                    f"{zone}, {p.what.split(', GC')[0].lower()}", *sizes, halves.get(zone), zone[0] in halves
                )
            )
        return tuple(found)

    def result(self, internal: float) -> WindAlong:
        way, patterns = super().result(internal), []
        for pattern in product((False, True)[: 2 - self.is_exempt], (-1, 1)):
            self.is_twisted, self.end = pattern
            mark, side = "−+"[self.end > 0], across(self.axis) + self.label[1:]
            what = f"Along {self.label}, end zone at {mark}{side}" + ", a quarter on the other half" * self.is_twisted
            patterns.append(Pattern(f"W{'T' if self.is_twisted else 1}{self.label}{mark}", what, self._levels()))
        return replace(way, patterns=tuple(patterns), end_share=min(2 * self.a / self.B, 1))


def _is_exempt(building: Building, h: float) -> bool:
    """From the torsional cases."""
    levels = building.stories
    is_light = bool(building.frames) and all(frame.wood_wall for frame in building.frames)
    is_flexible = all(level.diaphragm_kind == "flexible" for level in levels)
    return (len(levels) == 1 and h <= 30) or (len(levels) <= 2 and (is_light or is_flexible))
