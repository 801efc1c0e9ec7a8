"""Wind pressures on the cladding of the walls, the roof, its overhang and its parapet."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

from loadpath.analysis.ledger import Ledger
from loadpath.analysis.wind.massing import Massing, Part
from loadpath.analysis.wind.site import WindSite
from loadpath.analysis.wind.zones import Layers, of_flat_roof, of_sloped_roof
from loadpath.building.schema.building import Building
from loadpath.codes.asce7 import cladding as code
from loadpath.codes.asce7 import sloped_cladding as sloped
from loadpath.codes.editions import ASCE, GEOMETRY
from loadpath.codes.equation import Sheet, Value, Working, given
from loadpath.mechanics.pitch import Pitch


@dataclass(frozen=True)
class CladdingPressure:
    """For one zone and effective wind area. Pressures are in psf, with internal pressure and the minimum."""

    zone: str
    what: str
    area: float
    inward_coefficient: float | None
    outward_coefficient: float
    inward: float
    outward: float


@dataclass(frozen=True)
class CladdingResult:
    part: Part
    is_low_rise: bool
    zone_layout: str
    """Where the roof's zones lie, in words."""
    areas: tuple[float, ...]
    zones: tuple[tuple[CladdingPressure, ...], ...]
    """By zone, and then by area."""
    working: Working
    overhangs: tuple[tuple[CladdingPressure, ...], ...] = ()
    parapets: tuple[tuple[CladdingPressure, ...], ...] = ()
    """Inward is with the wind on its outer face."""
    width: float = 0.0
    """Of the zones."""
    layers: Callable[[], Layers] = list
    """Gives the roof's zones in plan."""
    pitch: Pitch | None = None


def _roof_zones(
    building: Building, flat: tuple[code.Zone, ...], pitch: Pitch | None, h_over_B: float, ledger: Ledger
) -> tuple[tuple[code.Zone, ...], tuple[code.Zone, ...] | None]:
    """With its overhang's, or None where that takes the roof's suction and the wall's pressure."""
    edition = building.code
    if (slope := building.roof_slope or 0) > sloped.FLAT_UP_TO["monoslope"]:
        text = "The roof's form is not given. Each zone of its cladding has the worse of a gable's and a monoslope's."
        ledger.find("warning", "wind", text, sloped.FIGURES["monoslope"])
        figure = sloped.figure(edition, "monoslope", slope, h_over_B)
        return (*flat, *(figure.zones(sloped.FIGURES["monoslope"]) if figure else ())), ()
    if not (pitch and (figure := sloped.figure(edition, pitch.form, pitch.slope, h_over_B))):
        return flat, code.overhangs(edition) if pitch and pitch.overhang else ()
    clause = sloped.FIGURES[pitch.form]
    if not figure.is_confirmed:
        ledger.unconfirmed("wind", f"the cladding coefficients of this {pitch.form} roof", clause)
    if pitch.overhang and not figure.overhangs:
        if edition is ASCE.E22:
            return figure.zones(clause), None
        ledger.find(
            "not checked",
            "wind",
            f"The cladding pressures on a {pitch.form} roof's overhang are not found.",
            code.OVERHANGS,
        )
    return figure.zones(clause), figure.zones(clause, of_overhangs=True) if pitch.overhang else ()


def _worst_by_name(table: list[tuple[CladdingPressure, ...]]) -> tuple[tuple[CladdingPressure, ...], ...]:
    """For a roof of unknown form, whose primed zones join their plain ones."""
    found: dict[str, tuple[CladdingPressure, ...]] = {}
    for row in table:
        name = row[0].zone if row[0].zone == "1'" else row[0].zone.removesuffix("'")
        for key in [name, *["1'"] * (name == "1" and name in found and "1'" in found)]:
            pairs = zip(found.get(key, row), row, strict=True)
            found[key] = tuple(
                replace(min(a, b, key=lambda p: p.outward), zone=a.zone, what=a.what, inward=max(a.inward, b.inward))
                for a, b in pairs
            )
    return tuple(found.values())


def _parapets(
    sheet: Sheet, site: WindSite, part: Part, zones: Sequence[code.Zone], areas: Sequence[float]
) -> Iterator[tuple[CladdingPressure, ...]]:
    """Of a solid one, through which the internal pressure cancels."""
    q_p = site.at(part.top + part.parapet, "p", "at the parapet's top").q
    sheet(given("q_p", q_p, q_p.what, q_p.unit, q_p.clause))
    for name, what, wall in (("2", "Parapet", zones[-2]), ("3", "Parapet corner", zones[-1])):
        row = []
        for area in areas:
            front = wall.positive.at(area) if wall.positive else 0
            behind = min(zone.negative.at(area) for zone in zones if zone.name[0] == name)
            inward, outward = front - behind, wall.negative.at(area) - front
            sizes = (float(site.pressures.net(q_p, GC)) for GC in (inward, outward))
            row.append(CladdingPressure("edge" if name == "2" else "corner", what, area, inward, outward, *sizes))
        yield tuple(row)


def analyze_cladding(
    building: Building, site: WindSite, massing: Massing, part: Part, ledger: Ledger
) -> CladdingResult:
    """A tall part's walls are pressed in by the greatest velocity pressure up its height, which on a hill is not qh."""
    edition, outline, sheet = building.code, part.widest, Sheet()
    pitch = site.pitch if part is massing.parts[-1] else None
    top = part.top + site.half_rise * bool(pitch)
    is_main = part is massing.main and part.bottom < site.h  # A given h may leave it out, as a penthouse
    roof = site.roof if is_main else site.at(top, "h", f"at level {part.name}")
    h = site.h if is_main else sheet(given("h", top, f"Height of level {part.name}", "ft", GEOMETRY))
    sheet.lines += () if is_main else roof.working
    low, least = h <= code.LOW_RISE_HEIGHT + 1e-6, code.least_height(edition, site.wind.exposure)
    q = roof.q
    if h < least != 15:
        sheet.note(
            f"In this exposure, cladding takes the exposure coefficient at {least:g} ft.", code.EXPOSURE_COEFFICIENT
        )
        velocity = site.at(h, "h", "for cladding", least)
        K_h, *topography, _ = velocity.working
        assert isinstance(K_h, Value)
        q = velocity.q.under(code.VELOCITY_PRESSURE)
        sheet.lines += (K_h.under(code.EXPOSURE_COEFFICIENT), *topography, q)
    width = min(outline.extent("x"), outline.extent("y"))
    slope = pitch.slope if pitch else 0
    a = code.low_zone_width(width, h) if low else code.tall_zone_width(width)
    sheet(given("d", width, "Lesser of the plan's widths along x and y", "ft", GEOMETRY))
    if low and edition.year >= 2016 and slope <= 7 and width > 300 and a > 0.8 * h:
        a = code.wide_zone_width(sheet(a.named("a_0")), h)
    sheet(a)
    p_min = sheet(code.minimum_pressure(edition))
    areas = tuple(sorted(set(site.wind.cladding_areas)))
    *flat, wall, corner = code.zones(edition, low, part.parapet)
    wall, corner = code.low_walls(slope) if low else (wall, corner)
    roofs, overhangs = (
        _roof_zones(building, tuple(flat), pitch, h / width, ledger) if low or slope > 10 else (tuple(flat), None)
    )
    zones = (*roofs, wall, corner)
    heights = [] if low or not site.wind.hill else [massing.height(i) for i in range(len(massing.stories))]
    q_z = max((site.at(z, "z", f"at {z:.4g} ft, its greatest").q for z in heights if part.bottom < z <= h), default=q)
    if q_z > q:
        sheet(q_z)
        sheet.note("Inward pressures take that, and all the rest take the velocity pressure at h.")

    def pressure(zone: code.Zone, area: float, below: float = 0) -> CladdingPressure:
        inward, outward = zone.positive.at(area) if zone.positive else None, zone.negative.at(area) - below
        push = max(site.pressures.net(max(q, q_z), inward or 0) + site.pressures.net(q, site.GC_pi), p_min)
        pull = min(site.pressures.net(q, code.net_suction(outward, site.GC_pi)), -p_min)
        return CladdingPressure(zone.name, zone.what, area, inward, outward, float(push), float(pull))

    def on_overhang(zone: code.Zone, area: float) -> CladdingPressure:
        return pressure(zone, area, wall.positive.at(area) if overhangs is None and wall.positive else 0)

    GC_p = sheet(given("GC_p", corner.negative.at(areas[0]), f"Wall corner, {areas[0]:.4g} ft²", "", corner.clause))
    sample = site.pressures.net(q, sheet(code.net_suction(GC_p, site.GC_pi))).named(what="Pressure, outward")
    sheet(sample.under(code.LOW_PRESSURE if low else code.TALL_PRESSURE))
    rows = [tuple(pressure(zone, area) for area in areas) for zone in zones]
    table = tuple(rows) if building.roof else _worst_by_name(rows)
    over = (roofs if overhangs is None else overhangs) if pitch and pitch.overhang else ()
    parapets = tuple(_parapets(sheet, site, part, zones, areas)) if part.parapet else ()
    is_sloped = pitch and roofs[0].clause != flat[0].clause
    drawn = next(level.shape.polygon for level in building.levels if level.name == part.name)
    drawn = drawn.buffer(pitch.overhang, join_style="mitre") if pitch else drawn
    return CladdingResult(
        *(part, low, "" if is_sloped else code.roof_layout(edition, low, h), areas, table, sheet.lines),
        overhangs=tuple(tuple(on_overhang(zone, area) for area in areas) for zone in over),
        parapets=parapets,
        width=a,
        layers=partial(of_sloped_roof, edition, pitch, a)
        if pitch and is_sloped
        else partial(of_flat_roof, edition, drawn, a, h, is_low=low),
        pitch=pitch,
    )
