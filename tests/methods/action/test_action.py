"""Each site's action, as a geologist would expect it."""

from pathlib import Path

import pandas as pd
import pytest

import hazardrules
from hazardrules.assessment import pipeline
from hazardrules.model.actions import Action, Coverage, Step
from hazardrules.model.options import Options

TESTS = Path(__file__).parents[2]
DISTRICT = TESTS.parent / "inventories" / "district.xlsx"
TEN = TESTS / "methods" / "risk" / "cases" / "ten-slopes.csv"
# It scores 2 + 9 + 2 + 1 + 9 + 6 + 1 + 3 + 3.
LOW = {
    **{"slope_height_m": 3, "slope_length_m": 50, "slope_angle_deg": 60, "adt": 4500},
    **{"speed_limit_kmh": 80, "sight_distance_m": 300, "roadway_width_m": 11, "climate": "low"},
    **{"ditch_effectiveness": "moderate", "structural_condition": "discontinuous_favorable"},
    **{"rock_friction": "rough", "block_size_m": 0.1, "rockfall_history": "few"},
}
# Dry and with no cohesion, F = tan(friction) / tan(dip).
PLANE = {"plane_dip_deg": 40, "cohesion_kpa": 0, "water_fill_pct": 0, "seismic_coefficient": 0}
SCORED = {
    f"{name}_score": 3
    for name in (
        *("height", "ditch", "vehicle_risk", "sight_distance", "width"),
        *("structure", "friction", "block", "climate", "history"),
    )
}
FILL = {"failure_type": "embankment", "slope_height_m": 8, "slope_length_m": 20, "adt": 100}
SOUND = {"slide_effects": "crack", "width_affected_pct": 3, "impact_on_use": "minor_delay"}


def frame(**sites):
    return pd.DataFrame([{"slope_id": name, **site} for name, site in sites.items()], dtype=object)


def assessed(sites, **options):
    return hazardrules.assess(frame(**sites), **options).slopes.set_index("slope_id")


def one(site, **options):
    return assessed({"a": site}, **options).loc["a"]


@pytest.fixture(scope="module")
def ten():
    return hazardrules.assess(TEN).slopes.set_index("slope_id")


def test_the_ten_slopes_that_need_attention_get_it_and_the_sound_ones_do_not(ten):
    assert ten["action"].to_dict() == {
        **dict.fromkeys(["GRANITE", "BIGSLAB"], "act_now"),
        **dict.fromkeys(["I-BAD", "FILL", "SLIDE", "SHALE", "SOILSEEP"], "investigate"),
        "TALUS": "plan_works",
        **dict.fromkeys(["I-CUT", "LOWCUT"], "routine"),
    }
    assert ten["action_rank"].nsmallest(4).index.tolist() == ["BIGSLAB", "GRANITE", "SLIDE", "FILL"]


def test_their_reasons_have_their_own_figures(ten):
    reasons = ten["action_reason"]
    assert reasons["GRANITE"].startswith("This 45 m cut scores 588 on the RHRS (urgent)")
    assert "2,000 m³" in reasons["BIGSLAB"]
    assert "tension crack opening 5 mm/month" in reasons["BIGSLAB"]
    assert "45,000 vehicles a day); count the falls" in reasons["I-BAD"]
    assert "150 mm scarp" in reasons["FILL"]
    assert ten.loc[["FILL", "SLIDE"], "action_missing"].tolist() == ["movement_history"] * 2


def test_at_most_a_fifth_of_the_district_cannot_wait_and_only_rock_is_asked_about_rock():
    results = pipeline.run(DISTRICT, Options())
    slopes, counts = results.slopes, results.summary.actions
    assert 0 < counts[Action.ACT_NOW] <= len(slopes) / 5
    assert {a.word: n for a, n in counts.items()} == slopes["action"].value_counts().to_dict()
    assert (slopes.loc[slopes["priority"] == "urgent", "action"] == "act_now").all()
    assert slopes["action_rank"].iloc[results.action_order].is_monotonic_increasing
    assert [Action(each).word for each in results.actions] == slopes["action"].tolist()
    others = slopes[slopes["failure_type"].isin(["embankment", "landslide", "debris_flow"])]
    asked = others["action_reason"] + others["action_missing"].fillna("")
    assert len(others) > 10
    assert not asked.str.contains("friction|geology|RHRS|block|rockfall").any()


CASES = {
    "sound": (LOW, "routine", "scores 36 on the RHRS (very low), and its risk to life is low"),
    "a blank that cannot matter": (LOW | {"roadway_width_m": None}, "routine", "at most 127"),
    "pebbles however often": (LOW | {"rockfall_history": "no_data"}, "routine", "very low"),
    "no record of large rock": (
        LOW | {"rockfall_history": "no_data", "block_size_m": 0.9},
        "survey",
        "the risk to life could be too high; record rockfall history.",
    ),
    "no size": (LOW | {"block_size_m": None}, "survey", "record block size"),
    "no traffic": (LOW | {"adt": None}, "survey", "record daily traffic."),
    "unread volume": (LOW | {"event_volume_m3": "lots"}, "survey", "correct the entry for volume"),
    "unread plane": (LOW | {"plane_dip_deg": "steep"}, "survey", "correct the entry for"),
    "unread kind": (LOW | {"failure_type": "slip?"}, "survey", "entry for failure type"),
    "unread angle": (LOW | {"slope_angle_deg": -12}, "survey", "correct the entry for slope angle"),
    "a long list in brief": (
        {"slope_height_m": 30, "slope_length_m": 50, "slope_angle_deg": 60, "failure_type": "fall"},
        "survey",
        "; record traffic and road data, a field rating of the face and ditch, rockfall history",
    ),
    "unread date": (LOW | {"survey_date": "spring"}, "routine", "very low"),
    "slides": (
        LOW | PLANE | {"friction_deg": 30},
        "act_now",
        "40° joint even with no earthquake (factor of safety 0.69",
    ),
    "slides when shaken": (
        LOW | PLANE | {"friction_deg": 44, "seismic_coefficient": 0.2},
        "investigate",
        "test the strength of the joints",
    ),
    "stands": (LOW | PLANE | {"friction_deg": 55}, "routine", "very low"),
    "no friction": (LOW | PLANE, "survey", "a block could slide or topple; record friction"),
    "Keefer begun": (LOW | {"vegetated": "no"}, "survey", "susceptible to earthquakes"),
    "rock that moves": (LOW | {"movement_history": "rapid"}, "act_now", "is moving fast"),
    "only an id and a height": ({"slope_height_m": 3}, "survey", "Rated on 1 of 9 categories"),
    "scores alone": (
        SCORED,
        "routine",
        "30 on the RHRS (very low), and no method calls for",
    ),
    "scored for huge rock": (SCORED | {"block_score": 100}, "survey", "block size"),
    "unrated fill": (FILL, "survey", "damage to the road and rate of movement"),
    "sound fill": (FILL | SOUND | {"movement_history": "minor"}, "routine", "only minor movement"),
    "fill of unknown rate": (FILL | SOUND, "survey", "whether it is moving; record rate of"),
    "creeping fill": (FILL | {"movement_history": "steady_creep"}, "investigate", "find the cause"),
    "fast fill": (FILL | {"movement_history": "rapid"}, "act_now", "This 8 m fill is moving fast;"),
    "broken fill": (FILL | {"slide_effects": "severe_offset"}, "investigate", "severe offset"),
    "debris flow": ({"failure_type": "debris_flow"}, "investigate", "study its catchment"),
}


@pytest.fixture(scope="module")
def cases():
    return assessed({name: site for name, (site, _, _) in CASES.items()})


@pytest.mark.parametrize("name", CASES)
def test_a_site_gets_its_action_and_reason(cases, name):
    _, action, phrase = CASES[name]
    assert phrase in cases.loc[name, "action_reason"]
    assert cases.loc[name, "action"] == action


def test_a_site_to_act_on_now_is_given_a_first_step_that_suits_what_was_found(ten, cases):
    reasons = pd.concat([ten, cases]).query("action == 'act_now'")["action_reason"]
    steps = reasons.str.partition("; first ")[2]
    assert steps["GRANITE"] == "warn traffic and inspect the face for loose rock to scale."
    assert steps["slides"].startswith("have a specialist inspect the face")
    for moving in ("BIGSLAB", "fast fill", "rock that moves"):
        assert steps[moving].startswith("have it inspected and its movement monitored")
    assert steps.drop("GRANITE").str.endswith("whether to restrict traffic.").all()


def test_joints_that_cannot_be_tested_keep_a_slope_from_being_routine():
    joints = pd.DataFrame({"slope_id": ["a"], "dip_deg": [45], "dip_direction_deg": [90]})
    found = one(LOW, joints=joints)
    assert found["action"] == "survey"
    assert "slope_dip_direction_deg" in found["action_missing"]


def test_a_joint_just_outside_the_limit_for_toppling_is_to_be_checked():
    joints = pd.DataFrame({"slope_id": ["a"], "dip_deg": [75], "dip_direction_deg": [291]})
    face = {"slope_dip_direction_deg": 90, "friction_deg": 25, "plane_dip_deg": None}
    sites = {"a": LOW | PLANE | face | {"slope_angle_deg": 75, "adt": None}}
    found = assessed(sites, joints=joints).loc["a"]
    assert found["action"] == "survey"
    assert found["action_reason"].endswith("the joints that its warnings say could fail.")


def test_a_routine_site_says_what_was_assumed():
    found = one(LOW | {"adt": None}, set={"adt": 500})
    assert found["action_reason"].endswith("given the values assumed for daily traffic.")


def test_an_override_wins_only_with_a_reason():
    sites = {
        "raised": LOW
        | {"action_override": "act now", "override_reason": "Crack behind\nthe crest"},
        "lowered": FILL | {"action_override": "routine", "override_reason": "Rebuilt in 2024."},
        "bare": LOW | {"action_override": "act_now", "override_reason": " "},
        "misspelt": LOW | {"action_override": "soon", "override_reason": "Wet"},
    }
    assessment = hazardrules.assess(frame(**sites))
    found = assessment.slopes.set_index("slope_id").loc[list(sites)]
    assert found["action"].tolist() == ["act_now", "routine", "survey", "survey"]
    assert found["computed_action"].tolist() == ["routine", "survey", "survey", "survey"]
    assert found.loc["raised", "action_rank"] == 1
    assert found.loc["raised", "action_reason"].endswith("“routine”: Crack behind the crest.")
    assert found.loc[["bare", "misspelt"], "action_reason"].str.contains("not applied").all()
    errors = assessment.problems[assessment.problems["severity"] == "error"]
    assert sorted(errors["slope_id"]) == ["bare", "misspelt"]
    assert errors["cell"].notna().all()
    assert "Computed action: survey" in assessment.explain("lowered")


def test_the_next_survey_follows_from_the_action_and_the_date():
    found = assessed(
        {
            "routine": LOW | {"survey_date": "2024-02-29"},
            "pressing": FILL | {"survey_date": "2024-11-30", "movement_history": "rapid"},
            "overridden": FILL
            | {
                "survey_date": "2024-05-14",
                "action_override": "investigate",
                "override_reason": "x",
            },
            "undated": LOW,
        }
    )["resurvey_by"]
    assert found.dropna().dt.strftime("%Y-%m-%d").to_dict() == {
        "routine": "2029-02-28",
        "pressing": "2025-02-28",
        "overridden": "2024-11-14",
    }


def test_the_estimate_falls_steadily_as_the_ditch_grows_and_sets_no_priority():
    steep = {"slope_height_ft": 50, "slope_angle_deg": 80}
    ditches = [(0, "8:1"), (5, "8:1"), (5.1, "8:1"), (5.1, "4:1"), (15, "2:1")]
    sites = {
        str(place): steep | {"ditch_width_ft": width, "Catchment Angle (:)": foreslope}
        for place, (width, foreslope) in enumerate(ditches)
    }
    found = assessed(sites).loc[list(sites)]
    # The height scores 9, and eight other blanks 16 each. No ditch scores 81, and Ritchie's 3.
    assert found["rhrs_estimate"].iloc[[0, -1]].tolist() == pytest.approx([218, 140])
    assert (found["rhrs_estimate"].diff().dropna() < 0).all()
    assert found["action_rank"].tolist() == [1, 2, 3, 4, 5]
    assert set(zip(found["priority"], found["rhrs_categories_known"], strict=True)) == {
        ("undetermined", 1)
    }
    assert found["action_reason"].str.contains("this 50 ft slope").all()


def test_the_summary_asks_for_a_roads_table_until_it_has_one():
    bare = {"slope_height_m": 20, "slope_length_m": 80, "block_size_m": 0.5}
    sites = frame(a=bare | {"route": "7"}, b=bare | {"route": "7"}, c=bare | {"route": "9"}, d=LOW)
    summary = pipeline.run(sites, Options()).summary
    assert summary.coverage == Coverage(4, incomplete=3, categories_known=2, categories=9)
    assert summary.coverage.mostly_incomplete
    step = summary.next_step
    assert (step.step, step.sites, step.routes, step.settles) == (Step.ROADS_TABLE, 3, 2, 0)
    assert step.sentence.startswith("Add a roads table with daily traffic, speed limit, roadway")
    roads = pd.DataFrame({"route": ["7", "9"], "adt": 900, "speed_limit_kmh": 80})
    step = pipeline.run(sites, Options(roads=roads)).summary.next_step
    assert step.sentence.startswith("Extend the roads table with roadway width")
    summary = pipeline.run(sites, Options(roads=roads.assign(roadway_width_m=8))).summary
    assert (summary.coverage.categories_known, summary.next_step.step) == (4, Step.FIELD_VISIT)
    assert pipeline.run(frame(d=LOW), Options()).summary.next_step is None


OWN_CALL = """format: 1
title: Schools
inputs: {queue_hours_per_day: hours a day}
outputs:
  action_by_queue:
    label: Called for by queues
    words: [act_now, investigate, plan_works, survey, routine]
steps:
  queue:
    kind: table
    hit: first
    output: action_by_queue
    citation: District policy 4
    basis: assumed
    rules:
      long: {when: {queue_hours_per_day: "> 0"}, then: act_now, because: Buses wait below it.}
      short: {when: any, then: routine}
"""


def test_an_agency_can_move_the_bands_and_add_a_call(tmp_path):
    (tmp_path / "queues.yaml").write_text(OWN_CALL, encoding="utf-8")
    (tmp_path / "rhrs_bands.yaml").write_text(
        "format: 1\nsteps: {bands: {rules: {intermediate: {when: {rhrs_total: '[40..500]'}},"
        " very_low: {when: {rhrs_total: '< 40'}}}}}",
        encoding="utf-8",
    )
    sites = {
        "low": LOW,
        "wet": LOW | {"climate": "high"},
        "bus": LOW | {"queue_hours_per_day": 0.1},
    }
    found = assessed(sites, rules=tmp_path).loc[list(sites)]
    assert found["action"].tolist() == ["routine", "plan_works", "act_now"]
    assert "Buses wait below it" in found.loc["bus", "action_reason"]
