import re
from dataclasses import asdict
from pathlib import Path

import pandas as pd
import pytest

import hazardrules
from hazardrules.model.problems import Problem
from hazardrules.model.working import Entry, Section, Source
from hazardrules.reports.text.answer import answer
from hazardrules.reports.text.problem_lines import Brevity, full_lines, problem_lines
from hazardrules.reports.text.working import explanation, sections_text
from hazardrules.reports.view.actions import in_action_order
from hazardrules.reports.view.front_pages import first_pages
from hazardrules.reports.view.summary import overview
from hazardrules.rules import load_rules


def test_an_entry_has_each_rule_and_each_citation_once():
    sources = (
        Source("a/one", "Book, Table 1", "published", "if x, then y", "It is so."),
        Source("b/two", "Memo 7", "assumed", agency=True),
        Source("a/three", "Book, Table 1", "reconstructed", "z"),
    )
    entry = Entry("Width", "3 m", ("x: 1", "y: 2"), ("1 + 2 = 3",), sources)
    assert sections_text([Section("Ditch", (entry,), ("Check it.",))]).splitlines() == [
        "Ditch",
        "-----",
        "Width: 3 m",
        "  Inputs       x: 1",
        "               y: 2",
        "  Calculation  1 + 2 = 3",
        "  Rule         if x, then y [a/one (published)]",
        "  Reason       It is so.",
        "  Rule         z [a/three (reconstructed)]",
        "  Source       Book, Table 1",
        "  Rule         b/two (assumed, the agency's own rule)",
        "  Source       Memo 7",
        "",
        "Note: Check it.",
    ]


def test_text_is_wrapped_and_holds_no_control_code():
    text = sections_text([Section("T", notes=("\x1b[2J" + "word " * 100,))])
    assert max(map(len, text.splitlines())) <= 96
    assert text.count("word") == 100
    assert "\x1b" not in text


def test_an_explanation_says_what_it_is_of(results):
    lines = explanation(results, 3).splitlines()
    assert lines[0] == "Slope 007"
    assert lines[2].startswith("Survey. Rated on 1 of 9 categories")
    head = " ".join(" ".join(lines[: lines.index("")]).split())
    for part in (
        "RHRS total: 90 to 981 (estimate ",
        "Rank: 4 of 4. Priority: Undetermined.",
        "Risk to life: No figure.",
        "Stability: Not worked out, which does not mean stable.",
        "Recommended measure: ",
        "Undetermined does not mean safe. Missing: ",
    ):
        assert part in head
    at = lines.index("Input    slopes.csv")
    assert lines[at + 1] == f"SHA-256  {results.run.input_digest}"
    assert f"hazardrules {results.run.version}" in lines[at + 3]
    assert "Height score: 81" in lines


def frame(*causes):
    problems = [
        Problem(severity, "code", "slopes", cell, None, column, None, message)
        for severity, column, cells, message in causes
        for cell in cells
    ]
    return pd.DataFrame(map(asdict, problems), dtype=object)


def test_one_cause_on_many_rows_is_one_line_and_errors_come_first():
    problems = frame(
        ("warning", "a", [f"B{row}" for row in range(2, 302)], "odd"),
        ("error", "b", ["K7", "K9"], "bad"),
    )
    assert [*map(str, problem_lines(problems, Brevity(4, 4)))] == [
        "error: slopes!K7: bad",
        "error: slopes!K9: bad",
        "warning: slopes!B2: odd (and 299 more like it: B3:B301)",
    ]


def test_the_full_list_names_every_cell():
    problems = frame(
        ("error", "a", ["B2", "B3", "B4", "B9", "C10"], "bad"), ("error", None, [None], "worse")
    )
    assert [*map(str, full_lines(problems))] == [
        "error: slopes!B2:B4, B9, C10: bad",
        "error: slopes: worse",
    ]


DISTRICT = Path(__file__).parents[2] / "inventories" / "district.xlsx"
FAULTS = {
    "a dangling rule": r"(then|otherwise|always)[ ;]*$",
    "a sentinel": r"\de\+?[1-9]\d+\b|\de-([2-9]\d|\d{3})\b|\b(nan|inf|NaN|<NA>)\b",
    "a machine's exponent": r"\de[-+]0\d",
    "a machine's range": r"[\[(][\d.]+\.\.\d",
    "a doubled stop": r"[a-z]\.\.( |$)",
    "a rule's id as the source": r"^  Source .*\w_\w",
}


@pytest.fixture(scope="module")
def district():
    return hazardrules.assess(DISTRICT)._results


def faults_in(results, position):
    """The digest is left out, as it can hold anything."""
    text = explanation(results, position, width=10_000).replace(results.run.input_digest, "")
    return {
        (fault, line)
        for line in set(text.splitlines())
        for fault, pattern in FAULTS.items()
        if re.search(pattern, line)
    }


def test_no_kind_of_slope_in_the_district_is_explained_in_a_machines_words(district):
    kinds = district.slopes.drop_duplicates(["failure_type", "action", "stability_class"])
    assert len(kinds) > 20
    assert set().union(*(faults_in(district, position) for position in kinds.index)) == set()


def test_no_rule_is_stated_in_a_machines_words():
    book = load_rules()
    said = [
        rule.statement
        for rule_set in book.rule_sets.values()
        for step in rule_set.spec.steps.values()
        for rule in step.listing
    ]
    assert len(said) > 500
    assert [text for text in said if re.search("|".join(FAULTS.values()), text)] == []


def test_a_slide_is_not_asked_for_rockfalls_or_joints(district):
    position = district.slopes["failure_type"].tolist().index("landslide")
    head = explanation(district, position, "action", width=10_000).split("\n\n")[0]
    assert "Stability: Not worked out, which does not mean stable.\n" in head
    assert "rockfalls" not in head


def test_a_power_too_large_to_hold_is_said_in_words():
    slopes = pd.DataFrame({"slope_id": ["a", "b"], "event_volume_m3": [500, 5000]})
    results = hazardrules.assess(slopes)._results
    assert faults_in(results, 0) | faults_in(results, 1) == set()
    assert "= over a trillion, held at 100" in explanation(results, 0, width=10_000)


def test_the_conclusion_has_every_part_and_spells_out_its_terms(district):
    position = district.slopes["slope_id"].tolist().index("CA-031")
    head, *_ = explanation(district, position, "action", width=10_000).split("\n\n")
    assert len(head.splitlines()) <= 12
    slope = district.slopes.iloc[position]
    for part in (
        f"Act now. {slope['action_reason']}",
        f"Rockfall Hazard Rating System (RHRS) total: {slope['rhrs_total']}.",
        "90% range",
        f"Stability: Factor of safety {slope['factor_of_safety']:.2f} for planar sliding",
        "Recommended measure: Slope flattening",
        "Missing: Nothing",
    ):
        assert part in head
    assert "Slope Stability Probability Classification (SSPC)" in head


def test_inputs_and_conditions_are_in_words_and_keep_their_names(district):
    position = district.slopes["slope_id"].tolist().index("CA-001")
    text = explanation(district, position, width=10_000)
    assert re.search(r"Slope height: 33.5 m = 109.91 ft \(slopes!K2\) \[slope_height_ft\]", text)
    assert "3 ^ (slope_height_ft / 25) = " in text
    assert text.count("3 ^ (slope_height_ft / 25)") == 1
    assert "if RHRS total > 500, then urgent [rhrs_bands/bands/urgent (published)]" in text
    assert "slope height (ft) > 100" in text
    assert not re.findall(r"^  Inputs +[a-z0-9]+_\w+:.*", text, re.MULTILINE)


@pytest.fixture(scope="module")
def gorge():
    cut = {"slope_height_m": 35, "slope_angle_deg": 65, "slope_length_m": 110, "adt": 5200}
    cut |= {"speed_limit_kmh": 80, "rockfall_history": "occasional", "block_size_m": 0.9}
    cut |= {"failure_type": "fall", "ground": "hard_rock", "ditch_effectiveness": "moderate"}
    joint = {"plane_dip_deg": 42, "friction_deg": 33, "cohesion_kpa": 25, "water_fill_pct": 50}
    slopes = [
        {"slope_id": "block", **cut, **joint, "ditch_width_m": 3, "survey_date": "2001-05-10"},
        {"slope_id": "noted", **cut, "notes": "rock in road; see action_override"},
    ]
    slopes[1] |= {"action_override": "routine", "override_reason": "see rock_friction notes"}
    return hazardrules.assess(pd.DataFrame(slopes))


def said_of(assessment, name):
    return " ".join(assessment.explain(name).split())


def test_no_crew_is_sent_to_scale_before_the_specialist(gorge):
    text = said_of(gorge, "block")
    assert "Recommended measure: For the specialist to choose" in text
    assert "Before that" not in text
    assert "Resurvey by 2001-08-10, which has passed." in text


def test_a_measured_ditch_that_overrules_its_rating_has_its_own_step(gorge):
    assert "Share that reaches the road at worst: 0.5 Inputs" in said_of(gorge, "block")
    assert "Share that reaches the road at worst: 0.15 Inputs" not in said_of(gorge, "noted")


def test_users_text_is_not_reworded_in_a_calculation(gorge):
    assert "see rock_friction notes" in said_of(gorge, "noted")


def test_an_action_that_was_lowered_is_named_on_the_screen_and_the_first_page(gorge):
    results = in_action_order(gorge._results)
    caveat = "The geologist lowered the action at noted (by the rules, investigate)."
    assert f"Note: {caveat}" in answer(results, 25)
    assert caveat in repr(next(first_pages(results, overview(results), 1)))


def test_the_screen_counts_the_sites_to_act_on_that_it_cannot_name(district):
    unnamed = (district.slopes["action"] == "act_now").sum() - 10
    assert f"; {unnamed} more to act on now" in " ".join(map(str, answer(district, 25)))


def test_a_crowded_screen_keeps_the_first_reason_and_names_the_rest(district):
    lines = [*map(str, answer(district, 5))]
    assert [line[:2] for line in lines if re.match(r"\d+\. ", line)] == ["1."]
    assert any(line.startswith("Then ") for line in lines)


@pytest.mark.parametrize("failure", ["fall", "landslide"])
def test_each_method_is_spelt_out_once_where_it_first_appears(district, failure):
    slopes = district.slopes
    rated = slopes["sspc_p_stable"].notna() | (failure == "landslide")
    position = slopes.index[(slopes["failure_type"] == failure) & rated][0]
    text = explanation(district, position, width=10_000)
    for term, last in {"RHRS": "System", "USMP": "Program", "SSPC": "Classification"}.items():
        assert term not in text or text.partition(term)[0].endswith(f"{last} (")
        assert f"{term} is the" not in text
    assert "(USMP)" in text


@pytest.mark.parametrize(
    ("unit", "place"),
    [("mi", "US 97, milepost 132.5"), ("km", "US 97, station 132.5 km")],
)
def test_a_place_is_a_milepost_or_a_station(unit, place):
    frame = pd.DataFrame({"slope_id": ["A"], "route": "US 97", f"start_{unit}": 132.5})
    assert hazardrules.assess(frame).explain("A").splitlines()[2] == place


def test_the_lead_counts_the_unjudged_as_the_table_of_grades_does():
    road = {"adt": 9000, "speed_limit_kmh": 90, "block_size_m": 1.5, "ditch_effectiveness": "none"}
    rows = [
        {"slope_id": "bad", **road, "rockfall_history": "constant"},
        {"slope_id": "moving", **road, "rockfalls_per_year": 1e-4, "movement_history": "rapid"},
        {"slope_id": "blank", "slope_height_m": 9},
    ]
    said = overview(hazardrules.assess(pd.DataFrame(rows))._results)
    grades = {str(grade): str(count) for grade, count in said.grades.phrases()}
    assert grades == {"Intolerable": "1", "Reduce if practicable": "1", "No figure": "1"}
    assert said.lead.sentences[0].text == "1 intolerable, 1 not fully judged."
