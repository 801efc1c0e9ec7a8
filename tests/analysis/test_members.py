"""The check of every member, its remedies, ASD, and the limits of seismic systems."""

from math import hypot, pi, sqrt

import pytest
from pytest import approx

from tests.buildings import SEISMIC, WIND, analyze, check, findings, line

GRAVITY = {
    "assemblies": [{"name": "Floor", "layers": {"All": 80}}, {"name": "Wall", "layers": {"All": 20}}],
    "live_loads": [{"name": "Rooms", "occupancy": "office"}],
}
MOMENT = {"columns": "W14x132", "beams": "W24x76", "base": "fixed", "Lb": 10}
BRACED = {"columns": "W14x132", "beams": "W21x62", "bracing": "chevron", "braces": "HSS6x6x1/2", "Lb": 10}
PLAIN = SEISMIC | {"system": "steel not detailed"}
STRONG = {"SDS": 1.0, "SD1": 0.6, "S1": 0.5, "TL": 8}


def office(moment=(), braced=(), framing=(), **sections):
    """A setback, with a column that a moment frame and a braced frame share."""
    floor = {"dead": "Floor", "live": "Rooms", "wall": "Wall"}
    floor["framing"] = {"span": "y", "spacing": 10, "beams": "W18x40", "girders": "W27x84", "bare": True} | dict(
        framing
    )
    levels = [
        {"name": "2", "elevation": 14, "plan": [90, 60], **floor},
        {"name": "R", "elevation": 27, "plan": [60, 60], **floor},
    ]
    frames = [{"name": f"M{n}", "at": f"line {n} from A to C", "moment_frame": MOMENT | dict(moment)} for n in (1, 3)]
    frames += [{"name": f"B{n}", "at": f"line {n} from 1 to 2", "braced_frame": BRACED | dict(braced)} for n in "AC"]
    grid = {"x": {"A": 0, "B": 30, "C": 60, "D": 90}, "y": {"1": 0, "2": 30, "3": 60}, "shape": "W12x65"}
    given = {"levels": levels, "gravity": GRAVITY, "grid": grid, "frames": frames, "wind": WIND, "seismic": PLAIN}
    return analyze(**given | {"snow": {"ground_load": 30}} | sections)


def named(frame, story, member):
    return {
        "name": f"{frame} {story} {member}",
        "type": "steel member",
        "at": {"frame": frame, "story": story, "member": member},
    }


def systems(x, y):
    return STRONG | {"x": {"system": x}, "y": {"system": y}}


@pytest.mark.parametrize(
    "sections",
    [
        {},
        {"design_method": "ASD"},
        {"seismic": systems("steel SMF", "steel SCBF") | {"procedure": "response spectrum"}},
        {"braced": {"bracing": "X", "tension_only": True}},
    ],
)
def test_the_schedule_agrees_with_the_worked_checks(sections):
    places = [("M1", "2", "column"), ("M3", "R", "beam"), *(("BC", "2", kind) for kind in ("column", "beam", "brace"))]
    column = {"name": "G", "type": "gravity column", "at": "B-2", "story": "2"}
    unasked, asked = (
        office(**sections).results,
        office(**sections, checks=[*(named(*p) for p in places), column]).results,
    )
    for frame, story, kind in places:
        ours, worked = getattr(unasked.members[frame][story], kind), asked.checks[f"{frame} {story} {kind}"]
        assert (ours.ratio, ours.verdict) == (approx(worked.ratio, rel=1e-6), worked.verdict)
    assert unasked.gravity_members["2"].column.ratio == approx(asked.checks["G"].ratio)


def test_a_typical_beam_by_hand():
    rows = [
        row
        for row in office().members.rows
        if row.story == "2" and any({*ends} == {(10, 0), (10, 30)} for ends in row.places)
    ]
    live = 50 * (0.25 + 15 / sqrt(600)) + 15
    w = (80 + live) * 10 / 1000 + 0.040
    assert (rows[0].state, rows[0].ratio) == (
        "total deflection",
        approx(5 * w / 12 * 360**4 / (384 * 29000 * 612) / 1.5, rel=1e-3),
    )


def test_what_is_not_known_is_not_passed():
    assert (
        office(grid=None, frames=[], levels=[{"name": "R", "elevation": 9, "plan": [9, 9], "weight": 9}]).members
        is None
    )
    bare = office(framing={"bare": False, "beams": "W12x19"})
    assert bare.results.gravity_members["2"].beam.verdict == "NOT CHECKED"
    loose = {key: value for key, value in MOMENT.items() if key != "Lb"} | {"beams": "W24x55"}
    frames = [{"name": f"M{n}", "at": f"line {n} from A to C", "moment_frame": loose} for n in (1, 3)]
    frames += [
        {"name": n, "at": [x, 17], "angle": 90, "braced_frame": BRACED | {"bays": 20}} for n, x in (("W", 1), ("E", 59))
    ]
    members = office(frames=frames).results.members
    assert "bracing is not given" in members["M1"]["2"].beam.reason
    assert (members["W"]["2"].column.ratio, members["W"]["2"].brace.verdict) == (None, "NOT CHECKED")


def test_a_remedy_passes_in_the_model():
    weak = office(braced={"braces": "HSS3x3x3/16"})
    assert weak.members.is_rechecked
    assert "brace of frame" in findings(weak, "fails")
    cures = {
        name: [own[story].brace.lightest or "HSS3x3x3/16" for story in ("2", "R")]
        for name, own in weak.results.members.items()
        if name[0] == "B"
    }
    frames = [{"name": f"M{n}", "at": f"line {n} from A to C", "moment_frame": MOMENT} for n in (1, 3)]
    frames += [
        {"name": n, "at": f"line {n[1]} from 1 to 2", "braced_frame": BRACED | {"braces": own}}
        for n, own in cures.items()
    ]
    cured = office(frames=frames).results.members
    assert all(own.brace.ok for name in cures for own in cured[name].values())
    printed = {(row.holder, row.story): row.cured for row in weak.members.rows if row.kind == "brace" and row.cured}
    assert printed
    assert printed == approx({(name, story): cured[name][story].brace.ratio for name, story in printed})


def test_a_braced_frames_beam_has_the_levels_force():
    found = office(braced={"bracing": "diagonal"}, wind=None)
    frame, response = found.model.by_name["BA"], found.distribution.response
    beam = next(i for i, e in enumerate(frame.planar.elements) if (e.role, e.story) == ("beam", 1))
    tension = frame.planar.beam_tension(response.raw_forces(frame))[:, beam, 0]
    assert abs(tension[0] - tension[1]) == approx(abs(response.shears["BA"][1, 0]))


def test_a_chevrons_unbalanced_load():
    found = office(seismic=systems("steel SMF", "steel SCBF"), checks=[named("BA", "2", "beam")]).checks[0]
    L, F_ye = hypot(15, 14), 1.4 * 46
    F_e = pi**2 * 29000 / (12 * L / 2.23) ** 2
    Q = (F_ye * 9.74 - 0.3 * 1.14 * 0.877 * F_e * 9.74) * 14 / L
    assert line(found.parts[0][1], "Q") == approx(Q)
    assert found.verdict == "FAILS"
    assert found.values["Mu"] > Q * 30 / 4


@pytest.mark.parametrize("bracing", ["chevron", "V"])
def test_a_column_takes_the_beams_and_the_braces_of_a_yielded_chevron(bracing):
    # By joints. T and C are the upright parts of a brace's yield force and of what a buckled one keeps.
    seismic, check = systems("steel SMF", "steel SCBF"), named("BA", "2", "column")
    check["at"]["position"] = 2  # No moment frame shares it
    found = office(seismic=seismic, braced={"bracing": bracing, "columns": "W14x426"}, checks=[check])

    def forces(h):
        L, k = hypot(15, h), 0.3 if bracing == "chevron" else 1  # A V's column is worst before the brace buckles
        return 1.4 * 46 * 9.74 * h / L, k * 1.14 * 0.877 * pi**2 * 29000 / (12 * L / 2.23) ** 2 * 9.74 * h / L

    (T, C), (T_up, C_up) = (forces(story.story_height) for story in found.gravity.stories)
    expected = (T_up + C_up) / 2 + ((T - C) / 2 if bracing == "chevron" else T)
    assert line([own for _, lines in found.checks[0].parts for own in lines], "P_cl") == approx(expected, rel=0.01)


def test_a_chevrons_beam_has_one_state_of_its_braces_at_a_time():
    found = office(seismic=systems("steel SMF", "steel SCBF"), checks=[named("BA", "2", "beam")]).checks[0]
    L = hypot(15, 14)
    T, C = 1.4 * 46 * 9.74, 1.14 * 0.877 * pi**2 * 29000 / (12 * L / 2.23) ** 2 * 9.74
    assert line(found.parts[0][1], "H") == approx((T + 0.3 * C) * 15 / L)
    axial = next(state for state in found.states if state.name.startswith("flexural buckling"))
    assert axial.demand == approx((T + C) * 15 / L / 2)
    assert max(P for _, P in found.sketch.loads.points) == approx((T - 0.3 * C) * 14 / L, rel=0.2)


def test_the_beam_over_an_open_v_is_a_strut():
    seismic, check = systems("steel SMF", "steel SCBF"), named("BA", "R", "beam")
    found, L = office(seismic=seismic, braced={"bracing": "V"}, checks=[check]).checks[0], hypot(15, 13)
    T, C = 1.4 * 46 * 9.74, 1.14 * 0.877 * pi**2 * 29000 / (12 * L / 2.23) ** 2 * 9.74
    axial = next(state for state in found.states if state.name.startswith("flexural buckling"))
    assert axial.demand == approx((T - 0.3 * C) * 15 / L / 2, rel=0.01)


def test_only_a_special_frames_columns_take_the_braces_strengths():
    check = named("BA", "2", "column")
    found = office(seismic=systems("steel SMF", "steel OCBF"), checks=[check]).checks[0]
    assert not any("Ecl" in state.combination for state in found.states)
    assert any("Ω0" in state.combination or "Em" in state.combination for state in found.states)


def test_the_limits_of_a_special_braced_frame():
    found = office(seismic=systems("steel SMF", "steel SCBF"), braced={"bracing": "diagonal", "braces": "HSS9x9x1/2"})
    brace = found.results.members["BA"]["2"].brace
    assert (brace.ok, brace.seismic_limit) == (False, approx(16.4 / (0.65 * sqrt(29000 / (1.4 * 46)))))
    slender = office(
        seismic=systems("steel SMF", "steel SCBF"),
        braced={"bracing": "diagonal", "braces": "HSS4x4x1/2"},
        checks=[named("BA", "2", "brace")],
    )
    assert {s.name: s.ratio for s in slender.checks[0].states}["brace slenderness"] == approx(
        12 * hypot(30, 14) / 1.41 / 200
    )


def test_strong_columns():
    found = office(seismic=systems("steel SMF", "steel SCBF"), moment={"hinge_ratio": 0.7, "hinge_distance": 14})
    (joint,) = (own for own in found.members.worked if own.type == "joint")
    working, M_pr, s_h = joint.parts[0][1], 1.15 * 1.1 * 50 * 0.7 * 200 / 12, (14.7 / 2 + 14) / 12
    assert line(working, "M_pr") == approx(M_pr)
    assert joint.governing.demand == approx(2 * M_pr * (1 + 2 * s_h / (30 - 2 * s_h)), rel=0.02)
    assert line(working, "M_pc") == approx(234 * (50 - line(working, "P_u") / 38.8) / 12)


def test_a_wall_with_bars_is_checked_in_every_story():
    bars = {"bar": 5, "spacing": 12}
    wall = {"thickness": 12, "fc": 4000, "vertical": bars, "horizontal": bars}
    frames = [{"name": f"M{n}", "at": f"line {n} from A to C", "moment_frame": MOMENT} for n in (1, 3)]
    frames += [
        {"name": "A", "at": "line A from 2 to 3", "wall": wall},
        {"name": "C", "at": "line C from 2 to 3", "wall": {"thickness": 12, "fc": 4000}},
    ]
    frames[1]["at"] = "line 2 from C to D"
    frames[1] |= {"top": "2"}
    spot = {
        "name": "W",
        "type": "concrete wall",
        "at": {"frame": "A", "story": "R"},
        "vertical": bars,
        "horizontal": bars,
    }
    members = office(frames=frames, seismic=None).results.members
    assert members["A"]["R"].wall.ratio == approx(office(frames=frames, seismic=None, checks=[spot]).checks[0].ratio)
    assert members["C"]["2"].wall.reason == "its bars are not given"


def test_asd_has_its_own_combinations_and_keeps_the_lrfd_strength():
    column = {"name": "G", "type": "gravity column", "at": "B-2", "story": "2"}
    lrfd, asd = (
        office(design_method=method, wind=None, snow=None, seismic=None, checks=[column]) for method in ("LRFD", "ASD")
    )
    row, result = asd.checks[0].takedown[-1], asd.results.checks["G"]
    assert result.phiPn == lrfd.results.checks["G"].phiPn
    assert result.capacity == approx(result.phiPn / 0.9 / 1.67)
    assert result.demand == approx(row.dead + max(row.live, 0.75 * (row.live + row.roof_live)))


def test_forces_of_the_wrong_level_are_not_checked():
    beam = {"type": "concrete beam", "width": 12, "depth": 20, "d": 17.5, "fc": 4000, "bottom": {"count": 3, "bar": 9}}
    assert "allowable-stress level" in check(beam | {"forces": {"Mx": 150}}, design_method="ASD").reason
    assert check(beam | {"forces": {"Mx": 150, "factored": True}}, design_method="ASD").verdict == "OK"


def test_a_special_braced_frames_column_holds_up_its_chevron():
    found = office(seismic=systems("steel SMF", "steel SCBF"), checks=[named("BC", "R", "column")])
    frame = found.checks[0]
    L, F_ye = hypot(15, 13), 1.4 * 46
    Q = (F_ye * 9.74 - 0.3 * 1.14 * 0.877 * pi**2 * 29000 / (12 * L / 2.23) ** 2 * 9.74) * 13 / L
    assert max(state.demand for state in frame.states if "buckling about" in state.name and state.unit == "kip") > Q / 2


def test_a_patch_changes_no_bracing_and_a_cantilever_is_not_passed():
    def beam(**more):
        floor = {"name": "R", "elevation": 14, "plan": [60, 60], "dead": "Floor", "live": "Rooms"} | more
        floor["framing"] = {"span": "y", "spacing": 10, "beams": "W21x44", "bare": True}
        return office(levels=[floor], frames=[], wind=None, seismic=None).results.gravity_members["R"].beam

    patch = {"at": [[12, 12], [16, 12], [16, 16], [12, 16]], "live": "Rooms"}
    assert beam(areas=[patch]).ratio == approx(beam().ratio)
    assert "cantilever" in beam(plan=[60, 68]).reason


def test_an_ordinary_chevrons_tension_is_capped_only_from_2010():
    def beam(code):
        seismic = SEISMIC | {"system": "steel OCBF"}
        found = office(code=code, seismic=seismic, wind=None, snow=None, checks=[named("BA", "2", "beam")])
        return found.checks[0].parts[0][1], findings(found, "warning")

    (old, warned), (new, unwarned) = beam("ASCE 7-05"), beam("ASCE 7-10")
    L, T = hypot(15, 14), 1.4 * 46 * 9.74
    F_cr = 0.658 ** (46 * (12 * L / 2.23) ** 2 / (pi**2 * 29000)) * 46
    assert [line(old, symbol) for symbol in ("lambda_x", "F_cr", "C", "T", "Q")] == approx(
        [12 * L / 2.23, F_cr, F_cr * 9.74, T, (T - 0.3 * F_cr * 9.74) * 14 / L]
    )
    assert line(new, "T") == approx(2 * line(new, "Q_E"))
    assert ("no cap" in warned, "no cap" in unwarned) == (True, False)


def test_a_member_under_an_outside_wall_says_that_no_cladding_is_given():
    def noted(**wall):
        floor = {"dead": "Floor", "live": "Rooms", "framing": {"span": "y", "spacing": 10, "girders": "W27x84"}} | wall
        levels = [
            {"name": "2", "elevation": 14, "plan": [90, 60], **floor},
            {"name": "R", "elevation": 27, "plan": [60, 60], **floor},
        ]
        checks = [{"name": at, "type": "gravity column", "at": at, "story": "2"} for at in ("D-2", "C-2", "B-2")]
        checks += [
            {"name": at, "type": "steel beam", "at": f"line {at} from B to C", "level": "2"} for at in ("1", "2")
        ]
        frames = [{"name": n, "at": f"line {n} from 1 to 2", "braced_frame": BRACED} for n in "A"]
        frames += [{"name": f"M{n}", "at": f"line {n} from A to B", "moment_frame": MOMENT} for n in (1, 3)]
        found = office(levels=levels, frames=frames, checks=[*checks, named("M1", "2", "beam")])
        return [own.name for own in found.checks if "cladding" in own.conclusion], findings(found, "warning")

    names, warnings = noted()
    assert names == ["D-2", "C-2", "1", "M1 2 beam"]
    assert "No outside wall" in warnings
    names, warnings = noted(wall="Wall")
    assert not names
    assert "No outside wall" not in warnings


def test_a_beam_that_passes_only_if_braced_gives_its_unbraced_ratio():
    beams = {"beams": "W24x55"}
    (group,) = (g for g in office(moment=beams | {"Lb": None}).member_tables.unchecked if "braced along" in g.reason)
    unbraced = max(r.ratio for r in office(moment=beams | {"Lb": 30}).members.rows if r.section == "W24x55")
    assert group.verdict.startswith("NOT CHECKED")
    braced = max(r.ratio for r in office(moment=beams | {"Lb": 0}).members.rows if r.section == "W24x55")
    assert group.reason.endswith(f"the worst ratio is {unbraced:.3f} unbraced and {braced:.3f} fully braced")


def test_a_chevron_lists_the_loads_on_its_beam():
    brace, beam = office(checks=[named("BA", "2", "brace"), named("BA", "2", "beam")]).checks
    assert brace.loads == beam.loads != ()
    assert not office(braced={"bracing": "diagonal"}, checks=[named("BA", "2", "brace")]).checks[0].loads
