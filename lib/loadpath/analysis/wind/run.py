"""The wind along a pair of axes."""

from collections.abc import Mapping

from loadpath.analysis.gravity.levels import LevelLoads
from loadpath.analysis.ledger import Ledger
from loadpath.analysis.stories import Axes
from loadpath.analysis.wind.along import WindResult
from loadpath.analysis.wind.cladding import analyze_cladding
from loadpath.analysis.wind.envelope import Envelope
from loadpath.analysis.wind.forces import Directional
from loadpath.analysis.wind.massing import Massing
from loadpath.analysis.wind.site import WindSite
from loadpath.building.schema.building import Building
from loadpath.building.schema.loads import Wind
from loadpath.codes.asce7 import sloped_wind
from loadpath.codes.asce7 import wind as code
from loadpath.codes.asce7.combinations import service_wind_factor
from loadpath.codes.editions import ASCE
from loadpath.errors import Refusal
from loadpath.mechanics.plan import AXES, Axis


def analyze_wind(
    building: Building,
    wind: Wind,
    stories: tuple[LevelLoads, ...],
    periods: Mapping[Axis, float],
    axes: Axes,
    ledger: Ledger,
) -> WindResult:
    """The stories and the model's `periods` are in these axes. Each takes what is given for the nearer of x and y."""
    _review(building, wind, ledger)
    _review_equipment(building, stories, ledger)
    massing = Massing(stories, building.grade or 0)
    site = WindSite(building, wind, massing, ledger)
    is_envelope = wind.procedure == "envelope"
    if is_envelope:
        _refuse_envelope(building, site, massing, axes)
    roof, procedure = (site.for_envelope(), Envelope) if is_envelope else (site.roof, Directional)
    internal = site.pressures.net(roof.q, site.GC_pi).named("p_i", "Internal pressure (±)")
    x, y = (procedure(building, site, massing, axis, axes, periods.get(axis), ledger).result(internal) for axis in AXES)
    share = service_wind_factor(building.code)
    importance, speed = (site.pressures.I_w, None) if building.code is ASCE.E05 else (None, wind.speed * share**0.5)
    parts = sorted(massing.parts, key=lambda part: part is not massing.main)
    claddings = tuple(analyze_cladding(building, site, massing, part, ledger) for part in parts)
    soffit = site.pressures.external(roof.q, max(x.gust_factor, y.gust_factor), sloped_wind.SOFFIT_CP)
    if x.equipment and (building.code is ASCE.E05 or (building.code is ASCE.E10 and site.h > 60)):
        ledger.unconfirmed("wind", "the force on rooftop equipment", sloped_wind.EQUIPMENT)
    return WindResult(x, y, site.working, roof, importance, speed, site.GC_pi, internal, claddings, soffit)


def _refuse_envelope(building: Building, site: WindSite, massing: Massing, axes: Axes) -> None:
    outline, clause = massing.main.widest, sloped_wind.ENVELOPE_FIGURE.cite(building.code)
    width = min(outline.extent("x"), outline.extent("y"))
    if axes.governs and site.h > min(60, width) + 1e-6:
        message = f"it is for h up to 60 ft and up to the least width, {width:.4g} ft, and h is {site.h:.4g} ft"
        raise Refusal(("wind", "procedure"), f"{message} ({clause}). Delete it.")


def _review(building: Building, wind: Wind, ledger: Ledger) -> None:
    edition, risk = building.code, building.risk_category
    if wind.speed < code.least_mapped_speed(edition, risk) - 0.5:
        text = f"The wind speed, {wind.speed:.4g} mph, is below any on this edition's map for risk category {risk}."
        ledger.find("warning", "wind", text, code.SPEED_MAP)
    if edition is ASCE.E22 and risk in ("III", "IV"):
        text = (
            f"Tornado loads are not computed. In risk category {risk} they need a look if the site is in the "
            "tornado-prone region, roughly east of the Rocky Mountains."
        )
        ledger.find("not checked", "wind", text, code.TORNADO)


def _review_equipment(building: Building, stories: tuple[LevelLoads, ...], ledger: Ledger) -> None:
    for level, story in zip(building.stories, stories, strict=True):
        for piece in level.equipment if isinstance(level.equipment, tuple) and not story.roof.is_empty else ():
            if not piece.size:
                why = "If it stands on a roof, the wind on it is left out."
                ledger.default(f"levels[{level.name}].equipment[{piece.name}].size", "none", why)
