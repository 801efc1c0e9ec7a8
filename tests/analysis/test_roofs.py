"""Sloped roofs, rain and equipment, against closed forms."""

from math import atan, cos, degrees, radians, sin

import pytest
from pytest import approx

from tests.buildings import EDITIONS, WIND, analyze, example, findings, perimeter, refusal

GRAVITY = {"assemblies": [{"name": "Roof", "layers": {"All": 20}}, {"name": "Wall", "layers": {"All": 10}}]}
GRID = {"x": {"A": 0, "B": 30, "C": 60}, "y": {"1": 0, "2": 20, "3": 40}}
GABLE = {"form": "gable", "slope": "9:12"}
LEVEL = {"name": "R", "elevation": 12, "plan": [60, 40], "dead": "Roof", "wall": "Wall"}


def house(roof=GABLE, level=LEVEL, **sections):
    return analyze(**{"levels": [level], "gravity": GRAVITY, "roof": roof} | sections)


def test_dead_load_is_on_the_slope_with_gables_and_overhang():
    found = house(GABLE | {"overhang": 2}, grid=GRID).results.gravity
    roof, gables, walls = 64 * 44 * 20 / 0.8, 2 * 20 * 15 * 10, 200 * 12 * 10
    assert found.weights["R"] == approx((roof + gables + walls / 2) / 1000)
    assert sum(own.D for own in found.reactions.values()) == approx((roof + gables + walls) / 1000)


def test_the_force_on_the_roof_and_on_the_gable():
    found = house({"form": "gable", "slope": 45}, wind=WIND).wind
    q, h = found.qh, 22
    assert found.roof.height == approx(h)
    windward = 0.4 - 0.1 * (h / 40 - 0.5) / 0.5
    assert found.y.levels[0].roof_force == approx(q * 0.85 * (windward + 0.6) * 60 * 20 / 1000)
    assert found.x.levels[0].roof_force == approx(q * 0.85 * (0.8 + 0.4) * 40 * 20 / 2 / 1000)
    assert found.y.overturning > 12 * found.y.base_shear


def test_a_gentle_roof_never_lessens_the_shear_and_has_its_minimum():
    found = house(
        {"form": "gable", "slope": 12}, wind={"speed": 115, "exposure": "C", "procedure": "envelope"}
    ).results.wind.y
    assert found.roof_force == 0
    assert found.minimum_base_shear == approx((16 * 6 + 8 * 20 * sin(radians(12)) / cos(radians(12))) * 60 / 1000)


@pytest.mark.parametrize("form", ["gable", "hip", "monoslope"])
@pytest.mark.parametrize("code", EDITIONS)
def test_turning_the_plan_changes_no_force(form, code):
    c, s = cos(radians(30)), sin(radians(30))
    turned = {k: v for k, v in LEVEL.items() if k != "plan"}
    turned["outline"] = [[c * x - s * y, s * x + c * y] for x, y in ((0, 0), (60, 0), (60, 40), (0, 40))]
    roof, loads = {"form": form, "slope": "5:12", "overhang": 2}, {"wind": WIND, "snow": {"ground_load": 30}}
    plain, other = (house(roof, level, code=code, **loads) for level in (LEVEL, turned))
    assert [way.base_shear for way in other.winds] == approx([way.base_shear for way in plain.winds], rel=1e-4)
    assert approx(plain.results.gravity.loads.S, rel=1e-4) == other.results.gravity.loads.S


def test_a_slope_of_unknown_form_skips_nothing():
    levels = [{"name": "R", "elevation": 24, "plan": [300, 200]}]
    snow = analyze(levels=levels, roof_slope=4.76, snow={"ground_load": 40}).results.snow
    h_d = 0.43 * 100 ** (1 / 3) * 50**0.25 - 1.5
    assert snow.sloped_load + snow.unbalanced.surcharge == approx(28 + h_d * 19.2 / 12**0.5, rel=1e-3)
    levels = [{"name": "R", "elevation": 24, "plan": [120, 60]}]
    wind = analyze(code="ASCE 7-10", levels=levels, roof_slope=4.76, wind=WIND).results.wind
    assert wind.cladding["2"]["10"][1] == approx(min(-1.6, -1.8) * wind.qh - 0.18 * wind.qh)
    assert wind.cladding["1"]["10"][1] == approx((-1.1 - 0.18) * wind.qh)


def test_unbalanced_snow_reaches_the_ridge_columns():
    found = house({"form": "gable", "slope": "4:12", "rafters": False}, grid=GRID, snow={"ground_load": 30}).results
    heap = found.snow.unbalanced
    each_side = heap.surcharge * heap.extent * (1 - heap.extent / 40)
    assert approx((21 * 20 + 2 * each_side) * 30 / 1000) == found.gravity.reactions["B-2"].S


def test_snow_slides_onto_a_lower_roof():
    levels = [{"name": "Low", "elevation": 10, "plan": [60, 70]}, {"name": "R", "elevation": 10.9, "plan": [60, 40]}]
    found = analyze(levels=levels, roof=GABLE, snow={"ground_load": 30})
    assert found.results.snow.sliding == approx(0.4 * 21 * 20 / 15)
    assert found.gravity.by_name["Low"].snow == approx((21 * 30 + 0.4 * 21 * 20) * 60 / 1000)


def test_rain_reaches_a_column_in_place_of_roof_live_load():
    check = {"name": "C", "type": "gravity column", "at": "B-2", "story": "R", "shape": "W8x31"}
    found = house({"form": "flat"}, grid=GRID, rain={"static_head": 6, "hydraulic_head": 2}, checks=[check])
    assert found.results.checks["C"].demand == approx(600 * (1.2 * 20 + 1.6 * 5.2 * 8) / 1000)
    assert "ponding" in findings(found, "not checked")


def test_roof_live_load_is_reduced_for_slope():
    check = {"name": "C", "type": "gravity column", "at": "B-2", "story": "R", "shape": "W8x31"}
    small = {"x": {"A": 0, "B": 10, "C": 20, "D": 60}, "y": {"1": 0, "2": 20, "3": 40}}
    row = house(grid=small, checks=[check]).checks[0].takedown[0]
    assert row.roof_live == approx(200 * 20 * (1.2 - 0.05 * 9) / 1000)


def test_the_envelope_has_its_end_zone_at_either_side():
    wind = {"speed": 115, "exposure": "C", "procedure": "envelope"}
    found = house(
        {"form": "flat"}, LEVEL | {"diaphragm": "flexible"}, wind=wind, frames=perimeter((60, 40), story_stiffness=[99])
    )
    per_foot, a = found.wind.qh * 6 / 1000, 4
    near = per_foot * (0.69 * 30 + (1.04 - 0.69) * 2 * a * (1 - a / 60))
    shears = found.results.distribution.wind.y.shears
    assert [shears["W"]["R"], shears["E"]["R"]] == approx([near, near])


def test_what_is_outside_the_figures_is_refused_or_flagged():
    steep = {"form": "monoslope", "slope": degrees(atan(9 / 12))}
    assert "Figs. 30.3-5A" in refusal(levels=[LEVEL], gravity=GRAVITY, roof=steep, wind=WIND)
    assert "least width" in refusal(
        levels=[{"name": "R", "elevation": 50, "plan": [99, 40]}],
        wind={"speed": 99, "exposure": "C", "procedure": "envelope"},
    )
    assert "not confirmed" in findings(house({"form": "hip", "slope": "4:12"}, wind=WIND), "warning")
    ell = {"name": "R", "elevation": 12, "outline": [[0, 0], [60, 0], [60, 20], [20, 20], [20, 50], [0, 50]]}
    assert "not a rectangle" in findings(house(level=ell, wind=WIND), "not checked")


def test_overturning_has_the_overhangs_and_the_end_zone():
    found = example("fourplex")
    way, row = found.wind.y, next(row for row in found.overturning.building if row.what == "Wind along y")
    p = {face.surface.partition(",")[0]: -face.with_pressure for face in way.surfaces}
    mean = (p["2"] + p["3"]) / 2 * (1 - 6.4 / 64) + (p["2E"] + p["3E"]) / 2 * 6.4 / 64
    assert row.terms[1] == approx((mean * 68 * 36 + found.wind.soffit * 2 * 64) / 1000, rel=0.005)
