"""What a report says of one thing in several places agrees, and its sums can be followed."""

import re
from collections import Counter

import loadpath
import pytest
from loadpath.analysis.ledger import Finding
from loadpath.codes import aisc341
from loadpath.codes.aisc360.shapes import find
from loadpath.codes.editions import AISC
from loadpath.codes.equation import Note, Value
from loadpath.markup import escape
from loadpath.results.tables.summary import SummaryTables
from loadpath.results.words import setting_words, step_words
from pytest import approx

from tests.analysis.test_members import named, office, systems
from tests.buildings import EXAMPLES, ROOT, example, line

FRAMED = ("butler", "howard", "voorhees")


def notes(check):
    return " ".join(own.text for _, working in check.parts for own in working if isinstance(own, Note))


def worked(name, kind):
    return next(check for check in example(name).members.worked if check.name.endswith(kind))


@pytest.mark.parametrize("name", FRAMED)
def test_the_worst_that_is_drawn_is_the_worst_that_is_scheduled_worked_and_summarized(name):
    found, drawn = example(name), {}
    for frame, ratios in found.members.elements.items():
        own = found.model.by_name[frame]
        for index, ratio in ratios.items():
            key = own.planar.elements[index].role, own.section(own.planar.elements[index]).name
            drawn |= {} if ratio is None else {key: max(drawn.get(key, 0), ratio)}
    assert {(g.row.kind, g.row.section): g.row.ratio for g in found.member_tables.schedule} == approx(drawn)
    for check in found.members.worked:
        assert check.ratio == approx(max(r for (kind, _), r in drawn.items() if check.name.endswith(kind)))
    checked, *rest = (row for row in found.summary_rows if row.chapter == "members")
    assert (checked.ratio, checked.verdict) == (approx(max(drawn.values())), "OK" if name == "voorhees" else "FAILS")
    assert [(row.ratio, row.verdict) for row in rest] == [(None, "NOT CHECKED")] * (name != "butler")


@pytest.mark.parametrize("name", ["butler", "howard"])
def test_every_remedy_passes_in_the_model_with_no_more_bracing_than_is_given(name):
    members = example(name).members
    assert members.is_rechecked
    assert all(0 < row.cured <= 1 for row in members.rows if row.lightest)


@pytest.mark.parametrize("name", ["butler", "howard"])
def test_a_member_has_one_remedy_and_a_column_keeps_its_depth(name):
    found = example(name)
    failed = [row for row in found.members.rows if row.verdict == "FAILS"]
    for check in (check for check in found.members.worked if check.verdict == "FAILS"):
        (row,) = (row for row in failed if check.what == f"{row.section} {row.kind} of {row.where}")
        assert re.findall(r"(?:W|HSS)\d+x[\dx/]+", check.conclusion) == [row.lightest]
    columns = {(row.holder, row.story): row.lightest for row in failed if row.kind == "column"}
    assert all(section.startswith("W14x") for section in columns.values())
    first, second, story = ("1", "4", "1") if name == "butler" else ("5", "8", "2")
    assert columns[first, story] == columns[second, story]


def test_the_table_of_failures_names_each_member_once():
    found, listed = example("butler"), Counter()
    stories = [story.name for story in found.gravity.stories]
    for group in found.member_tables.failures:
        for frames, runs in re.findall(r"frames? ([^;]+), stor(?:y|ies) ([^;]+)", group.places):
            for ends in (run.split(" to ") for run in runs.split(", ")):
                own = stories[stories.index(ends[0]) : stories.index(ends[-1]) + 1]
                listed.update((group.row.kind, f, s, group.row.cure) for f in re.split(", | and ", frames) for s in own)
    assert listed == Counter((r.kind, r.holder, r.story, r.cure) for r in found.members.rows if r.lightest)


@pytest.mark.parametrize("procedure", [{}, {"procedure": "response spectrum"}])
@pytest.mark.parametrize(
    "place", [("M1", "2", "column"), ("M3", "R", "beam"), ("BA", "2", "column"), ("BC", "2", "brace")]
)
def test_the_forces_by_load_add_up_to_those_of_the_working(place, procedure):
    plain = "steel not detailed"
    (check,) = office(seismic=systems(plain, plain) | procedure, checks=[named(*place)]).checks
    working = next(lines for title, lines in check.parts if title.startswith("Forces"))
    printed = {own.symbol: own for own in working if isinstance(own, Value)}
    middle = next(index for index, row in enumerate(check.forces) if row.is_sum)
    for part, (*loads, total) in (("nt", check.forces[: middle + 1]), ("lt", check.forces[middle + 1 :])):
        for force in (force for force in ("P", "M_x", "M_y", "V") if getattr(total, force) is not None):
            assert sum(row.factor * getattr(row, force) for row in loads) == approx(getattr(total, force), abs=0.03)
            if force in ("P", "M_x"):
                assert getattr(total, force) == approx(printed[f"{force[0]}_{part}"])


def test_a_shared_column_shows_each_frames_share():
    check, found = worked("howard", "column"), example("howard")
    own, other = (row for row in check.forces if row.what.startswith("Case"))
    assert (own.what[-7:], own.M_y, other.what[-7:], other.M_x) == ("frame 5", approx(0), "frame 8", approx(0))
    response, frame = found.distribution.response, found.model.by_name["8"]
    case = next(i for i, case in enumerate(response.cases) if case.name == other.what.split()[1])
    index = next(i for i, e in enumerate(frame.planar.elements) if (e.role, e.story, e.position) == ("column", 0, 0))
    N, *moments = abs(response.member_forces(frame)[index, :, case])
    assert (abs(other.P), abs(other.M_y)) == approx((N, max(moments) / 12))
    working, (nt, lt) = check.parts[1][1], (row.M_y for row in check.forces if row.is_sum)
    assert line(working, "M_ry") == approx(nt + line(working, "B_2") * lt)


def test_a_beam_that_fails_however_it_is_braced_says_so():
    check = worked("butler", "beam")
    assert "most favorable" in dict(check.inputs)["Bracing"]
    assert "0.01" not in str(check.inputs)
    assert line(check.parts[0][1], "T") == approx(1.4 * 46 * 21.0)  # Ry Fy Ag of an HSS10x10x5/8


def test_aisc_341_has_its_edition_and_ry_only_where_it_enters():
    assert [aisc341.ELEMENTS.cite(own) for own in (AISC.E05, AISC.E16)] == [
        "AISC 341-05 Table I-8-1",
        "AISC 341-16 Table D1.1",
    ]
    (limit,) = aisc341.element_limits(AISC.E05, "OCBF", "brace", find("HSS8x8x1/2"), 46, 0)
    assert (limit.most, "R_y" in limit.most.arguments) == (approx(0.64 * (29000 / 46) ** 0.5), False)
    assert "AISC 341-05" in dict(example("butler").criteria.codes).values()
    assert "AISC 341-05" not in dict(example("howard").criteria.codes).values()


def test_dead_loads_that_differ_say_why():
    footing = example("howard").checks[-1]
    added = sum(row.force for row in footing.loads if row.kind == "dead")
    assert added == approx(footing.takedown[-1].dead - footing.takedown[-2].dead)
    assert "leave out the part of the given weight" in notes(worked("howard", "column"))
    assert "given weights exceed" in example("howard").gravity_tables.takedown_notes
    wall = notes(example("st_clare").checks[0])
    assert f"own weight is {30 * 16 / 12 * 88 * 0.15:.0f} kip" in wall
    assert "modes' own moments" in wall
    assert "Ω0" in example("st_clare").gravity_tables.takedown_notes


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_column_is_in_the_schedule_or_among_the_reactions(name):
    found = example(name)
    tables = found.gravity_tables
    texts = [*(row.columns for row in tables.sized_columns), *(row.names for row in tables.reactions)]
    assert {column.name for column in (found.takedown.columns if found.takedown else ())} <= set(
        ", ".join(texts).split(", ")
    )


def test_the_summary_and_the_conclusion_have_all_that_is_open():
    for found in map(example, ("st_clare", "voorhees")):
        count = sum("net uplift" not in gap for gap in found.basis_tables.gaps)
        assert f"{'One item is' if count == 1 else f'{count} items are'} not checked" in found.summary_tables.opening
    for found in map(example, ("butler", "voorhees")):
        assert any("net uplift" in finding.text for finding in found.summary_tables.first_findings)
        assert any("net uplift" in gap for gap in found.basis_tables.gaps)


def test_cladding_that_is_left_out_is_registered():
    has = [any("cladding" in entry.subject.split() for entry in example(name).register) for name in FRAMED]
    assert has == [False, False, True]


@pytest.mark.slow
def test_the_narratives_other_runs(tmp_path):
    def changed(name, old, new):
        text = (ROOT / "data" / name / "building.yaml").read_text(encoding="utf-8")
        (file := tmp_path / f"{name}.yaml").write_text(text.replace(old, new), encoding="utf-8")
        return loadpath.analyze(file), " ".join((ROOT / "data" / name / "narrative.md").read_text("utf-8").split())

    found, text = changed("butler", "system: steel OCBF", "system: steel not detailed")
    for kind in ("brace", "column"):
        row = max((row for row in found.members.rows if row.kind == kind), key=lambda row: row.rank)
        assert f"{row.ratio:.2f} in the lowest {kind}s of frame {row.holder}" in text
    found, text = changed("howard", "frequency: 0.989 Hz", "frequency: model")
    assert all(check.worst.ratio > 1 and check.own_ratio > 1 for check in found.drift.of("wind"))
    x, y, *_ = (check.own_ratio for check in example("howard").drift.of("wind"))
    assert f"{x:.2f} and {y:.2f} of the limit" in text


def test_words():
    assert escape(" One more.") == r" One more\."
    assert escape("  a   name ") == "a name"
    assert setting_words("enclosure", "enclosed") == "enclosed building"
    assert setting_words("reducible", "yes") == "reducible where the standard permits"
    assert all("_" not in group.reason for group in example("howard").member_tables.unchecked)
    assert "2.83, 9.67, 16.5, 19.3 and 20.58 ft" in str(example("howard").checks[2].inputs)


@pytest.mark.parametrize("name", FRAMED)
def test_the_schedule_names_the_case_that_is_worked(name):
    found = example(name)
    for check in found.members.worked:
        row = next(group.row for group in found.member_tables.schedule if group.row.ratio == approx(check.ratio))
        assert row.combination == check.governing.combination


def test_light_given_weights_reach_the_summary_and_the_conclusion():
    found = example("butler")
    takedown = sum(level.takedown.total for level in found.gravity.stories)
    totals = f"18,675 kip against the takedown's {takedown:,.0f} kip"
    assert any(totals in finding.text for finding in found.summary_tables.first_findings)
    assert totals in found.basis_tables.missing_weight
    one_more = SummaryTables(found, [Finding("warning", "gravity", "Too long for the sheet. " * 200)])
    assert one_more.further_sentence.startswith("There is **one more finding**")
    assert all(f in found.summary_tables.first_findings for f in found.findings if f.severity != "warning")


def test_a_check_placed_by_its_mark_rests_on_its_frames_assumed_members():
    assert next(row for row in example("butler").headlines if row.what == "Spot checks").marked == "FAILS †"


def test_a_mark_on_every_frame_names_those_that_have_the_key():
    subjects = [entry.subject for entry in example("butler").register]
    assert "frames[P1, P2, P3, P4].story_stiffness" in subjects
    assert "frames[*].at" in subjects


def test_walls_are_spoken_of_only_where_there_are_some():
    assert "walls" not in example("voorhees").gravity_tables.level_notes
    assert "walls" in office().gravity_tables.level_notes
    for name, has_walls in (("butler", True), ("voorhees", False)):
        tables = example(name).gravity_tables
        assert ("outside walls" in tables.takedown_notes) == has_walls
        assert ("lower half of the lowest wall" in tables.takedown_notes) == has_walls


def test_a_sketch_has_both_moments():
    column = worked("howard", "column")
    assert dict(column.sketch.forces)["My"] == approx(line(dict(column.parts)[column.parts[1][0]], "M_ry"))


def test_the_input_reads_as_english():
    def text(name):
        tables = example(name).basis_tables
        return "\n".join(
            [*(own for _, own in tables.input_lines), *(r[2] for r in tables.entries if "usual v" in r[3])]
        )

    for name in EXAMPLES:
        assert not re.search(r"\((name|mark)\b|\b(yes|no)(;|\)|$)|point loads \d|along [xy] \w+ \d", text(name), re.M)
    for phrase in ("system: steel OCBF", "x of each line (1 at 0 ft; 2 at 30 ft", "; topographic factor 1.137"):
        assert phrase in text("butler")
    assert "at column G-2 (story 2)" in text("howard")
    assert "system along x: steel SMF" in text("st_clare")
    assert setting_words("amplified", "no") == "not yet amplified by Cd/Ie"
    assert setting_words("shear deformation", "no") == "without shear deformation"
    assert step_words("R parapet, wind along x over 42.3 ft") == "R parapet, wind along x across 42.3 ft of roof"
