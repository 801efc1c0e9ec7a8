"""Where two readings of one load differ, each check takes its own worse one, and the page says which."""

import pytest
from loadpath.analysis.lateral.uplift_working import uplift_working
from loadpath.codes.equation import Note

from tests.analysis.test_grid import frames, sections
from tests.analysis.test_massing import level, pressure
from tests.buildings import GRAVITY, SEISMIC, WIND, analyze, example, findings, levels, line, perimeter

approx = pytest.approx
OFFICES = GRAVITY | {"live_loads": [{"name": "Rooms", "occupancy": "office", "design": 50, "partitions": 20}]}


def notes(working):
    return " ".join(own.text for own in working if isinstance(own, Note))


def test_a_lighter_given_weight_scales_what_holds_a_column_down():
    # Level 2 has 288 kip of floor and 72.8 of wall. Column B-1 has 24 + 8.4 kip of that, and 24 + 3.6 from the roof.
    found = analyze(**sections(first={"weight": 360.8 / 2}, frames=frames(), wind=WIND))
    south = found.overturning.frames[0]
    assert south.weight == approx(32.4 / 2 + 27.6, rel=1e-3)
    assert "by 0.500 at level 2" in notes(uplift_working(found.distribution.design, south))


def test_a_lighter_given_weight_holds_a_footing_down_less():
    footing = {
        "name": "F",
        "type": "spread footing",
        "at": "B-1",
        "size": [6, 6],
        "thickness": 12,
        "allowable_pressure": 9000,
    }
    found = analyze(**sections(first={"weight": 360.8 / 2}, frames=frames(), wind=WIND, checks=[footing]))
    uplift = next(state for state in found.checks[0].states if state.name == "uplift")
    assert uplift.capacity == approx(0.6 * ((32.4 + 27.6) / 2 + 0.15 * 36), rel=1e-3)


@pytest.mark.parametrize(("weight", "holding", "swaying"), [(1000, 904, 904), (600, 504, 768)])
def test_a_given_weight_has_its_partitions_once_and_they_hold_nothing_down(weight, holding, swaying):
    # On 9,600 ft²: 768 kip of floor, 96 of partitions in the seismic weight, and 672 of live load with partitions
    rows = levels(2, dead="Floor", live="Rooms", weight=weight)
    rows[1] = levels()[1]
    found = analyze(levels=rows, gravity=OFFICES, seismic=SEISMIC, frames=perimeter(story_stiffness=[500, 500]))
    assert line(found.overturning.worst.working, "D") == approx(holding + 800)
    assert line(found.drift.of("seismic")[0].stories[0].working, "P_x") == approx(swaying + 672 + 800)


def test_a_column_that_two_frames_share_has_one_dead_load():
    lines = {"S": "line 1 from A to D", "N": "line 3 from A to D", "W": "line A from 1 to 3", "E": "line D from 1 to 3"}
    for kind in ({"story_stiffness": [500, 500]}, {"wall": {"thickness": 12, "fc": 4000, "self_weight": False}}):
        given = [{"name": name, "at": at, **kind} for name, at in lines.items()]
        found = analyze(**sections(frames=given, wind=WIND))
        # A corner has 24 kip of floors and 25 ft of wall, 20 ft high. The short wall brings half of its middle column.
        expected = 24 + 25 * 0.4 + ("wall" in kind) * (48 + 20 * 0.4) / 2
        assert [row.weight for row in found.overturning.frames] == approx([expected] * 4)


def test_a_modal_shear_and_moment_both_add_their_torque():
    seismic = SEISMIC | {"procedure": "modal"}
    given = [
        {"name": name, "at": at, "angle": angle, "length": 20, "story_stiffness": [500]}
        for name, at, angle in (("W", [0, 10], 90), ("E", [120, 70], 90), ("S", [10, 0], 0), ("N", [110, 80], 0))
    ]
    found = analyze(levels=levels(1), frames=given, seismic=seismic)
    for row in found.overturning.frames:
        assert row.moment == approx(15 * row.shear)
    V, twist = found.seismic.y.base_shear, 6 * 60 / (2 * 60**2 + 2 * 40**2)
    working = found.frame_tables.cases.worked.working
    assert (line(working, "V_r"), line(working, "V_a")) == approx((V / 2, V * twist))
    working = uplift_working(found.distribution.design, found.overturning.frames[0])
    assert line(working, "T_m") + line(working, "T_t") == approx(found.overturning.frames[0].pull)
    for row in example("st_clare").overturning.frames:
        assert row.moment < 106 * row.shear


def test_the_frame_that_is_worked_has_the_greatest_design_shear():
    found = example("st_clare")
    worked = found.frame_tables.cases.worked
    assert worked.design == max(own.shears[0] for own in found.distribution.envelopes)
    assert line(worked.working, "V_u") == approx(worked.design)


def test_every_story_that_fails_is_named_and_its_drift_has_the_second_order_factor():
    seismic = SEISMIC | {"system": "steel OCBF"}
    found = analyze(frames=perimeter(story_stiffness=[20, 12.5]), seismic=seismic)
    thetas, V = (1600 / 40 / 180, 800 / 25 / 180), 0.3 / 3.25 * 1600
    lower = found.drift.of("seismic")[0].stories[0]
    assert lower.drift == approx(3.25 * found.seismic.x.base_shear / 40 / (1 - thetas[0]))
    assert found.seismic.x.base_shear == approx(V)
    text = findings(found, "fails")
    assert "0.222, is over its limit of 0.154 in story L1; so is 0.178 in story L2." in text
    assert "Story L1 would have to be 45% stiffer, and story L2 by 16%." in text
    assert "4.324 times its limit in story L2, and 4.286 times in story L1" in text


def test_a_raised_frame_has_the_overstrength_of_its_own_system():
    raised = {"name": "P", "at": [60, 40], "angle": 90, "length": 20, "bottom": "L1", "story_stiffness": [1000]}
    seismic = SEISMIC | {"x": {"system": "steel SMF"}}
    found = analyze(frames=[*perimeter(story_stiffness=[500, 500]), raised], seismic=seismic)
    # It takes half of the top story's shear, and no torque. Ω0 is 2 along y, and 3 along x.
    loads = [load.total for load in found.gravity.levels[0].loads if load.kind == "E"]
    assert loads == approx([2 * (80 * 2 / 3 / 2) * 15 / 20] * 2)
    assert "40.0 kip (overturning of frame P, with Ω0: 2 × 400 kip-ft / 20 ft" in findings(found, "not checked")


def test_every_face_of_a_story_has_the_eccentricity_of_its_whole_width():
    outline = [[0, 0], [300, 0], [300, 120], [260, 120], [260, 20], [40, 20], [40, 120], [0, 120]]
    rows = [{"name": "R", "elevation": 20, "outline": outline}]
    given = perimeter((300, 20), story_stiffness=[500])
    found = analyze(levels=rows, frames=given, wind=WIND)
    torques = {case.name: case.loads[0, 2] for case in found.distribution.response.cases}
    assert (torques["W2x+"] - torques["W2x−"]) / 2 == approx(0.75 * found.wind.x.base_shear * 0.15 * 120)
    assert (
        found.wind.x.levels[0].faces
        == f"120 × 10 + 100 × 10 [−{0.5 * found.wind.x.gust_factor * found.wind.x.levels[0].velocity.q:.2f}]"
    )


def test_the_wall_that_is_counted_twice_is_stated():
    found = analyze(levels=[level("Low", 14, 0, 60), level("High", 30, 60, 160)], wind=WIND)
    assert found.wind.x.levels[0].force == approx(pressure(14, 30) * 100 * 8)
    assert "counted twice: 800 ft² along x" in found.wind_tables.repeated_sentence


def test_the_torsional_evidence_is_the_worst_of_all_the_axes():
    found = example("howard")
    worst = max(ratio for own in found.directions for way in own.irregularities.torsion for ratio in way.ratios)
    assert f"{worst:.2f} times the mean" in found.irregularities.rows[0].evidence


def test_imported_drifts_stand_apart_and_rest_on_no_assumed_member():
    found = example("voorhees")
    model, imported = found.frame_tables.drift.groups("wind")
    assert "etabs.csv" not in notes(imported.working) + str([caption for caption, _ in imported.tables])
    assert (model.verdict, imported.verdict, found.headlines[0].is_assumed) == ("OK", "FAILS", False)
