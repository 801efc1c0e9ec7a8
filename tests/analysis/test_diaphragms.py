"""Flexible diaphragms, and the forces in any diaphragm, against statics."""

from math import cos, hypot, radians, sin

import pytest

from tests.buildings import (
    EDITIONS,
    WIND,
    analyze,
    analyze_text,
    document,
    example,
    findings,
    levels,
    line,
    perimeter,
    refusal,
)

approx = pytest.approx
SEISMIC = {"SDS": 1.0, "SD1": 0.6, "S1": 0.5, "system": "special masonry bearing wall"}
"""Cs is 0.2, Ω0 2.5 and rho 1.3."""
L_PLAN = [[0, 0], [120, 0], [120, 40], [60, 40], [60, 80], [0, 80]]


def wall(name, x, y, angle, k=500, stories=1, length=20, **more):
    return {"name": name, "at": [x, y], "angle": angle, "story_stiffness": [k] * stories, "length": length, **more}


def box(stories=1):
    return perimeter(story_stiffness=[500] * stories, length=20)


def roof(diaphragm="flexible", **more):
    shape = {} if "outline" in more else {"plan": [120, 80]}
    return [{"name": "R", "elevation": 16, "weight": 600, "diaphragm": diaphragm, **shape, **more}]


def shears(found, load="seismic", axis="y", story="R"):
    by_frame = getattr(getattr(found.results.distribution, load), axis).shears
    return {name: own[story] for name, own in by_frame.items() if own.get(story, 0) > 1e-6}


def test_lines_take_their_tributary_width_and_share_it_by_stiffness():
    frames = [*box(), wall("A", 40, 10, 90, k=9000), wall("B", 41, 70, 90, k=3000)]
    found = analyze(levels=roof(), frames=frames, seismic=SEISMIC, wind=WIND)
    expected = {"W": 20.25, "A": 45, "B": 15, "E": 39.75}
    assert shears(found) == approx(expected)
    assert shears(found, "wind") == approx({n: V / 120 * found.wind.y.base_shear for n, V in expected.items()})
    assert "torsional" not in found.results.seismic.irregularities


def test_an_end_line_takes_all_of_its_overhang():
    frames = [*box()[2:], wall("A", 20, 40, 90), wall("B", 120, 40, 90)]
    assert shears(analyze(levels=roof(), frames=frames, seismic=SEISMIC)) == approx({"A": 70, "B": 50})


@pytest.mark.parametrize("angle", [0, 30, 140])
def test_an_l_plan_is_shared_by_its_area_however_it_is_drawn(angle):
    c, s = cos(radians(angle)), sin(radians(angle))
    frames = [
        wall("W", 0, 40, 90),
        wall("M", 60, 60, 90),
        wall("E", 120, 20, 90),
        wall("S", 60, 0, 0),
        wall("N", 30, 80, 0),
    ]
    frames = [
        f | {"at": [c * x - s * y, s * x + c * y], "angle": f["angle"] + angle} for f in frames for x, y in [f["at"]]
    ]
    outline = [[c * x - s * y, s * x + c * y] for x, y in L_PLAN]
    found = analyze(levels=roof(outline=outline), frames=frames, seismic=SEISMIC)
    envelope = {name: own["R"] / 1.3 for name, own in found.results.distribution.envelope.items()}
    assert envelope == approx({"W": 40, "M": 60, "E": 20, "S": 70, "N": 50}, rel=1e-4)
    # The deep bay carries 80 kip over 60 ft, and the shallow one half of that on half the depth
    assert min(own.seismic.chord for own in found.diaphragms.forces) == approx(80 * 60 / 8 / 80, rel=1e-4)


def test_a_flexible_roof_stands_on_a_rigid_floor():
    rows = [{"name": "2", "elevation": 8, "plan": [120, 80], "weight": 1200}, *roof()]
    found = analyze(levels=rows, frames=[*box(2), wall("M", 60, 40, 90, 1000, 2)], seismic=SEISMIC)
    assert shears(found) == approx({"W": 45, "M": 90, "E": 45})
    # Below, half of all 360 kip by stiffness; the floor's own 180 kip has a torque of 5%
    assert shears(found, story="2")["M"] == approx(180)
    assert shears(found, story="2")["W"] == approx(90 + 180 * 6 * 60 / (2 * 60**2 + 2 * 40**2))


def test_a_semirigid_diaphragm_gives_each_frame_the_worse_of_both():
    frames = [*box(), wall("M", 60, 40, 90, k=100)]
    both, rigid, flexible = (
        analyze(levels=roof(kind), frames=frames, seismic=SEISMIC).results
        for kind in ("semirigid", "rigid", "flexible")
    )
    assert both.distribution.envelope["M"]["R"] == approx(1.3 * 60)
    assert both.distribution.envelope["W"] == approx(rigid.distribution.envelope["W"])
    assert both.diaphragms["R"].y.chord == approx(rigid.diaphragms["R"].y.chord)
    assert both.drift.ratio == approx(flexible.drift.ratio)


def test_a_flexible_level_needs_two_lines_each_way():
    message = refusal(levels=roof(), frames=box()[1:], seismic=SEISMIC)
    assert "diaphragm" in message and "only one line of resistance along y" in message


def test_drift_is_that_of_the_worst_line():
    found = analyze(levels=roof(), frames=[*box(), wall("M", 60, 40, 90, k=100)], seismic=SEISMIC)
    assert found.results.drift.seismic.y.drifts["R"] == approx(3.5 * 60 / 100)


@pytest.mark.parametrize("kind", ["flexible", "rigid"])
def test_a_simple_span_has_its_shear_chord_and_collector(kind):
    found = analyze(levels=roof({"kind": kind, "capacity": 700}), frames=box(), seismic=SEISMIC)
    own = found.results.diaphragms["R"]
    assert (own.y.chord, own.x.chord) == approx((120 * 120 / 8 / 80, 120 * 80 / 8 / 120))
    assert (own.y.unit_shear, own.y.ratio) == approx((750, 750 / 700))
    assert own.y.collectors["W"] == approx(2.5 * 0.75 * 30, rel=1e-4)
    assert "1.071 times its strength along y" in findings(found, "fails")


def test_a_rigid_diaphragm_cantilevers_from_a_core():
    frames = [*box()[2:], wall("A", 50, 40, 90), wall("B", 70, 40, 90)]
    own = analyze(levels=roof("rigid"), frames=frames, seismic=SEISMIC).results.diaphragms["R"].y
    assert (own.moment, own.shear) == approx((50**2 / 2, 50))


@pytest.mark.parametrize(("code", "load"), list(zip(EDITIONS, (2.5, 2.0, 2.5, 2.5), strict=True)))
def test_only_one_edition_caps_a_collector(code, load):
    found = analyze(code=code, levels=roof(), frames=box(), seismic=SEISMIC)
    assert found.results.diaphragms["R"].y.collectors["W"] == approx(load * 22.5, rel=1e-4)


def test_collectors_take_no_overstrength_in_category_b_or_in_light_frames():
    low = analyze(levels=roof(), frames=box(), seismic=SEISMIC | {"SDS": 0.3, "SD1": 0.12, "S1": 0.08})
    assert low.results.diaphragms["R"].y.collectors["W"] == approx(0.3 * 22.5, rel=1e-4)
    wood = analyze(levels=roof(), frames=box(), seismic=SEISMIC | {"system": "wood panel bearing wall"})
    assert wood.results.diaphragms["R"].y.collectors["W"] == approx(22.5, rel=1e-4)


def test_an_irregular_building_has_a_quarter_more_in_its_connections():
    seismic = SEISMIC | {"system": "wood panel bearing wall", "irregularities": ["diaphragm discontinuity"]}
    own = analyze(levels=roof(), frames=box(), seismic=seismic).results.diaphragms["R"].y
    assert (own.unit_shear, own.connection_shear, own.collectors["W"]) == approx((750, 937.5, 1.25 * 22.5), rel=1e-4)


@pytest.mark.parametrize(("code", "factor"), [("ASCE 7-10", 1.3), ("ASCE 7-16", 2.5)])
def test_an_offset_wall_sends_its_shear_through_the_floor(code, factor):
    rows = [{"name": "2", "elevation": 8, "plan": [120, 80], "weight": 1200, "diaphragm": "flexible"}, *roof()]
    frames = [*box(2), wall("M", 60, 40, 90, bottom="2")]
    found = analyze(code=code, levels=rows, frames=frames, seismic=SEISMIC)
    # Fpx is 240 kip, and the wall brings half of the roof's 180 kip
    assert found.results.diaphragms["2"].y.moment == approx(240 * 120 / 8 + factor * 90 * 120 / 4)


def test_what_passes_to_a_wall_that_stops_takes_rho():
    rows = [{"name": "2", "elevation": 8, "plan": [120, 80], "weight": 1200}, *roof("rigid")]
    found = analyze(levels=rows, frames=[*box(2), wall("M", 60, 40, 90, k=1000)], seismic=SEISMIC)
    # M takes half of Fpx, 240 kip, and half of the roof's 180 kip, as a load at the middle of a 120 ft span
    assert found.results.diaphragms["2"].y.moment == approx(abs(240 * 120 / 8 - (120 + 1.3 * 90) * 120 / 4))


@pytest.mark.parametrize(
    ("diaphragm", "system", "words"),
    [
        ({"kind": "flexible", "material": "wood"}, "steel SCBF", ""),
        ({"kind": "flexible", "material": "steel deck"}, "steel OMF", "on moment frames"),
        ({"kind": "flexible", "material": "concrete"}, "steel SCBF", "It is concrete"),
        ({"kind": "flexible", "stiffness": 10}, "steel OMF", ""),
        ({"kind": "flexible", "stiffness": 2000}, "steel OMF", "no more than twice"),
        ({"kind": "rigid", "stiffness": 10}, "steel SCBF", "more than twice"),
        ({"kind": "rigid", "material": "wood"}, "steel SCBF", "of wood"),
    ],
)
def test_the_class_is_tested(diaphragm, system, words):
    found = analyze(levels=roof(diaphragm), frames=box(), seismic=SEISMIC | {"system": system})
    assert found.diaphragms.classes[0].is_shown == (not words)
    assert words in findings(found, "not checked")


def test_the_gap_to_a_neighbor_has_the_diaphragms_own_deflection():
    seismic = SEISMIC | {"neighbors": [{"name": "Annex", "direction": "y", "gap": 6, "displacement": 4}]}
    found = analyze(levels=roof({"kind": "flexible", "stiffness": 15}), frames=box(), seismic=seismic)
    needed = hypot(3.5 * (60 / 500 + 120 * 120 / 8 / (15 * 80)), 4)
    assert found.results.separations["Annex"].needed == approx(needed)
    assert "gap to Annex" in findings(found, "fails")
    unknown = analyze(levels=roof(), frames=box(), seismic=seismic)
    assert "before the diaphragms' own deflection" in findings(unknown, "not checked")


@pytest.mark.parametrize(
    ("code", "kind", "share"),
    [("ASCE 7-05", "flexible", 0.8), ("ASCE 7-16", "flexible", 0.8), ("ASCE 7-16", "rigid", 0.4)],
)
def test_a_parapet_adds_to_a_heavy_walls_anchorage(code, kind, share):
    gravity = {"assemblies": [{"name": "Panel", "layers": {"All": 100}}]}
    found = analyze(
        code=code, levels=roof(kind, wall="Panel", parapet=4), gravity=gravity, frames=box(), seismic=SEISMIC
    )
    assert found.results.heavy_walls["R"].anchorage == approx(share * 100 * 20**2 / (2 * 16))


def test_a_components_force_under_7_22():
    parts = [
        {"name": name, "level": level, "weight": 2, "CAR": 1.4, "Rpo": 2}
        for name, level in (("Top", "L4"), ("Low", "L1"))
    ]
    found = analyze(code="ASCE 7-22", levels=levels(4), seismic=SEISMIC | {"components": parts}).results.components
    T_a = 0.02 * 60**0.75
    H_f = 2 + 1 / T_a - (0.4 / T_a) ** 2
    assert found == approx({"Top": 0.4 * 2 * H_f / (1.1 * 5 / 2.5) ** 0.5 * 0.7, "Low": 0.3 * 2})
    assert "takes CAR and Rpo" in refusal(
        code="ASCE 7-22",
        seismic=SEISMIC | {"components": [{"name": "P", "level": "L1", "weight": 2, "ap": 1, "Rp": 2}]},
    )


def test_a_wall_in_line_that_a_mezzanine_does_not_reach_takes_none_of_its_load():
    mezzanine = {"name": "M", "elevation": 8, "plan": [40, 30], "weight": 100, "diaphragm": "flexible"}
    own = [wall("A", 0, 15, 90, k=50), wall("B", 40, 15, 90), wall("C", 20, 0, 0), wall("D", 20, 30, 0)]
    frames = [wall("W", 0, 65, 90, stories=2), *box(2)[1:], *(frame | {"top": "M"} for frame in own)]
    found = analyze(levels=[mezzanine, *roof()], frames=frames, seismic=SEISMIC)
    assert shears(found, story="M")["A"] == approx(found.seismic.y.levels[0].force / 2)


@pytest.mark.parametrize(("cell", "kind"), [("Flexible", "flexible"), ("D1", "rigid")])
def test_a_table_of_levels_may_name_the_kind_or_hold_other_labels(cell, kind):
    table = f"name,elevation,plan x,plan y,weight,diaphragm\nR,16,120,80,600,{cell}\n"
    found = analyze_text(document(levels="levels.csv"), levels_csv=table)
    assert found.building.levels[0].diaphragm_kind == kind


def test_an_overhang_deflects_as_a_cantilever():
    frames = [*box()[2:], wall("A", 50, 40, 90), wall("B", 70, 40, 90)]
    found = analyze(levels=roof({"kind": "flexible", "stiffness": 15}), frames=frames, seismic=SEISMIC)
    assert found.results.diaphragms["R"].y.deflection == approx(50**2 / 2 / (15 * 80))
    assert "cantilevers 50 ft" in findings(found, "not checked")


def test_a_frame_that_stands_on_a_floor_loads_it_and_does_not_hold_it():
    floor = {"name": "2", "elevation": 8, "plan": [120, 80], "weight": 1200, "diaphragm": {"stiffness": 200}}
    found = analyze(levels=[floor, *roof()], frames=[*box(2), wall("M", 60, 40, 90, bottom="2")], seismic=SEISMIC)
    assert found.results.diaphragms["2"].y.deflection == approx((180 * 120 / 8 + 90 * 120 / 4) / (200 * 80))


def test_wings_side_by_side_are_not_passed():
    outline = [[0, 0], [120, 0], [120, 80], [90, 80], [90, 30], [30, 30], [30, 80], [0, 80]]
    frames = [*box()[:3], wall("N", 15, 80, 0)]
    found = analyze(
        levels=roof({"kind": "flexible", "capacity": 5000}, outline=outline), frames=frames, seismic=SEISMIC
    )
    assert [own.verdict for own in found.diaphragms.forces] == ["NOT CHECKED", "OK"]
    assert found.headlines[-1].verdict == "NOT CHECKED"


def test_a_heavy_wall_spans_past_a_mezzanine():
    gravity = {"assemblies": [{"name": "Panel", "layers": {"All": 100}}]}
    mezzanine = {"name": "M", "elevation": 10, "plan": [30, 30], "weight": 90}
    found = analyze(levels=[mezzanine, *roof(wall="Panel")], gravity=gravity, seismic=SEISMIC)
    assert found.results.heavy_walls["R"].anchorage == approx(0.8 * 100 * 8)


@pytest.mark.parametrize(("corner", "height"), [((0, 0), 10), ((90, 40), 15)])
def test_two_mezzanines_leave_out_none_of_a_tall_wall(corner, height):
    gravity = {"assemblies": [{"name": "Panel", "layers": {"All": 100}}]}
    x, y = corner
    rows = [
        {"name": "A", "elevation": 10, "plan": [30, 40], "dead": "Panel"},
        {
            "name": "B",
            "elevation": 20,
            "outline": [[x, y], [x + 30, y], [x + 30, y + 40], [x, y + 40]],
            "dead": "Panel",
        },
        {"name": "R", "elevation": 30, "plan": [120, 80], "dead": "Panel", "wall": "Panel"},
    ]
    found = analyze(levels=rows, gravity=gravity, seismic=SEISMIC)
    loads = [load for level in found.gravity.levels for load in level.loads if load.item == "walls"]
    assert sum(load.total for load in loads) == approx(0.1 * 400 * 30, rel=1e-3)
    assert [found.results.heavy_walls[name].anchorage for name in "AB"] == approx([0.4 * 100 * height] * 2)


def test_a_wall_goes_on_below_a_mezzanine_that_has_none():
    found = example("warehouse")
    loads = [load for level in found.gravity.levels for load in level.loads if load.item == "walls"]
    outside = sum(load.total for load in loads if not load.what.startswith("Shear walls"))
    assert outside == approx(0.1 * 400 * (22 + 2.5))
    heights = {(own.level, own.wall): own.height for own in found.diaphragms.walls}
    assert heights["Mezzanine", "Outside wall"] == approx(11)
    assert heights["Roof", "Shear wall South"] == approx(24.5**2 / 22 / 2)


def test_a_twisted_buildings_collector_has_its_frames_design_force():
    frames = [
        *(wall(n, 60, y, 0, k=20) for n, y in (("S", 0), ("N", 80))),
        wall("W", 0, 40, 90, k=100),
        wall("E", 120, 40, 90, k=900),
    ]
    found = analyze(code="ASCE 7-16", levels=roof("rigid"), frames=frames, seismic=SEISMIC)
    assert "torsional" in " ".join(found.results.seismic.irregularities)
    response, own = found.distribution.response, found.results.diaphragms["R"].y
    taken, other = (abs(response.shears[name][0, response.select("seismic")]).max() for name in "WE")
    assert taken > 1.05 * 60
    assert (own.collectors["W"], own.unit_shear) == approx(
        (2.5 * taken * 30 / 80, 1000 * max(taken, other) / 80), rel=1e-4
    )


def test_a_line_just_inside_the_edge_takes_its_torsion_from_the_inner_side():
    frames = [
        wall("S", 60, 0, 0, k=20),
        wall("N", 60, 80, 0, k=20),
        wall("W", 1, 40, 90, k=100),
        wall("E", 119, 40, 90, k=900),
    ]
    found = analyze(code="ASCE 7-16", levels=roof("rigid"), frames=frames, seismic=SEISMIC)
    response = found.distribution.response
    taken = max(abs(response.shears[name][0, response.select("seismic")]).max() for name in "WE")
    assert found.results.diaphragms["R"].y.unit_shear == approx(1000 * (taken - 1) / 80)  # 1 kip is on the overhang


def test_a_skew_frames_collector_is_not_claimed():
    found = analyze(levels=roof("rigid"), frames=[*box(), wall("K", 60, 40, 60, k=20)], seismic=SEISMIC)
    assert "collector along frame K is not found" in findings(found, "not checked")


def test_a_light_roof_over_slabs_is_not_shown_to_be_rigid():
    rows = [*levels(1, 8), {"name": "R", "elevation": 16, "plan": [120, 80], "weight": 150}]
    found = analyze(levels=rows, frames=box(2), seismic=SEISMIC)
    assert [row.is_shown for row in found.diaphragms.classes] == [True, False]
    assert "too little for a slab" in findings(found, "warning")


def eccentric():
    """Its lines along y are at 0 and 40 ft, with 120 kip on 120 ft."""
    return analyze(
        levels=roof("rigid"), frames=[*box()[2:], wall("A", 0, 40, 90), wall("B", 40, 40, 90)], seismic=SEISMIC
    )


def test_a_cantilever_has_its_own_load_whatever_the_cross_frames_take():
    own = eccentric().results.diaphragms["R"].y
    assert (own.shear, own.moment) == approx((80, 80**2 / 2))


def test_the_couple_and_the_line_load_are_printed():
    # The torque of 120 × 40 goes to the cross frames as 40² to 20²
    text = next(own for own in eccentric().diaphragms.forces if own.axis == "y").seismic.working[-9].text
    assert "an even 1 kip/ft from 0 to 120 ft" in text
    assert "36 kip at 0 ft; 84 kip at 40 ft" in text
    assert "a couple of 3,840 kip-ft, which enters evenly from 0 to 40 ft" in text


def test_one_line_takes_the_whole_couple():
    found = analyze(levels=roof("rigid"), frames=[*box()[2:], wall("A", 30, 40, 90)], seismic=SEISMIC)
    own = found.results.diaphragms["R"].y
    assert (own.shear, own.moment) == approx((90, 90**2 / 2), rel=1e-4)


@pytest.mark.parametrize("name", ["howard", "voorhees", "st_clare", "warehouse", "fourplex"])
def test_the_printed_terms_give_the_shear_and_moment_of_the_diagrams(name):
    for own in example(name).diaphragms.every:
        for diagrams in filter(None, (own.seismic, own.wind)):
            V, M = line(diagrams.working, "V"), abs(line(diagrams.working, "M"))
            assert abs(-diagrams.shears - V).min() < 1e-4  # With the sign that is drawn
            assert diagrams.chord == approx(M / line(diagrams.working, "d"))
            assert diagrams.chord >= diagrams.chords.max() * (1 - 1e-4)


def test_a_collector_has_each_frames_share():
    frames = [*box()[1:], wall("A", 0, 10, 90, k=375), wall("B", 0, 70, 90, k=125)]
    found = analyze(levels=roof(), frames=frames, seismic=SEISMIC)
    own = next(c for way in found.diaphragms.forces for c in way.collectors if "A" in c.frames)
    assert "puts in 60 kip from 0 to 80 ft. Frame A takes 45 kip from 0 to 20 ft; B takes 15" in own.working[0].text
    assert line(own.working, "Q") == approx(45 - 60 * 20 / 80, rel=1e-4)


def test_each_of_the_buildings_own_axes_is_run():
    found = example("howard")
    tables, way = found.diaphragm_tables, found.directions[1].wind.x
    assert [axis.label for axis in tables.axes] == ["x", "y", "x′", "y′"]
    assert [own.wind.force for own in tables.axes[2].levels] == approx([1.6 * v.force for v in way.levels[::-1]])
    listed = {name for own in tables.forces for each in own.collectors for name in each.frames}
    assert listed == {frame.name for frame in found.model.frames}


def test_a_slab_in_an_irregular_plan_is_not_shown_to_be_rigid():
    seismic = SEISMIC | {"irregularities": ["reentrant corner"]}
    found = analyze(levels=roof("rigid"), frames=box(), seismic=seismic)
    ((_, _, ratio, shown, _, span, depth, level),) = found.diaphragm_tables.classes
    assert (shown, ratio, span, depth, level) == ("NOT SHOWN", 1.5, 120, 80, "R")
