"""The measures answer the finding that set the action, or say that they do not. All synthetic."""

import pandas as pd
import pytest

import hazardrules
from hazardrules.assessment import assembly, pipeline
from hazardrules.model.options import Options
from hazardrules.reports.view.corridors import corridor_list
from hazardrules.rules import load_rules
from hazardrules.studies.plan.planning import PlanOptions, plan
from hazardrules.studies.report.packages import Offers

FACE = {"slope_height_m": 10, "slope_length_m": 100, "slope_angle_deg": 40, "route": "cuts"}
FACE |= {"spring_water": "none", "adt": 5000, "speed_limit_kmh": 80, "overhang": "no"}
FILL = FACE | {"failure_type": "embankment", "ground": "sandy_soil", "route": "fills"}
CUT = FACE | {"failure_type": "cut_slope", "ground": "sandy_soil", "ditch_effectiveness": "none"}
CUT |= {"rockfall_history": "occasional", "roadside_space_m": 0.2, "soil_hardness_mm": 15}
ROCK = FACE | {"failure_type": "fall", "roadside_space_m": 8}
ROCK |= {"ground": "hard_rock", "slope_angle_deg": 65, "slope_height_m": 25}
ROCK |= {"ditch_effectiveness": "limited", "rockfall_history": "many", "block_size_m": 0.5}
ROCK |= {"slope_surface": "smooth_hard_rock", "route": "mixed"}
BLOCK = {"plane_dip_deg": 42, "friction_deg": 33, "cohesion_kpa": 0, "water_fill_pct": 50}
TALUS = ROCK | {"ground": "gravelly_sediment", "slope_surface": "boulder_talus", "route": "talus"}
TALUS |= {"slope_angle_deg": 36, "slope_height_m": 40, "roadside_space_m": 1}
CREEP = {"movement_history": "steady_creep", "river_scour": "no"}
SITES = {
    "sliding": ROCK | BLOCK | {"rock_unit_weight_kn_m3": 26},
    "still fill": FILL | {"river_scour": "yes", "movement_history": "minor"},
    "fast fill": FILL | {"river_scour": "yes", "movement_history": "rapid"},
    "noted fill": FILL | {"notes": "scarp in outer lane, still moving", "route": "mixed"},
    "quiet cut": CUT | {"rockfall_history": "few"},
    "no room": CUT,
    "narrow": CUT | {"roadside_space_m": 2.5, "block_size_m": 0.2},
    "no size": CUT | {"roadside_space_m": 2.5},
    "wide": CUT | {"roadside_space_m": 12},
    "talus": TALUS,
    "large talus": TALUS | {"block_size_m": 1.2, "roadside_space_m": 9},
    "cut talus": TALUS | {"failure_type": "cut_slope", "rockfall_history": "few"},
    "caught talus": TALUS | {"ditch_effectiveness": "good", "roadside_space_m": 9},
    "steep talus": TALUS | {"slope_angle_deg": 48},
    "cliff over talus": TALUS | {"ground": "hard_rock", "slope_angle_deg": 70},
    "creeping fill": FILL | CREEP,
    "steep creeping fill": FILL | CREEP | {"slope_angle_deg": 55},
    "creeping cut": CUT | CREEP,
}


@pytest.fixture(scope="module")
def context():
    frame, book = pd.DataFrame([{"slope_id": n, **s} for n, s in SITES.items()]), load_rules()
    return pipeline.apply_methods(pipeline.read(frame, book, Options()), book, Options())


@pytest.fixture(scope="module")
def results(context):
    return assembly.assemble(context)


def main(results, name):
    works = results.works
    return set(works.loc[(works["slope_id"] == name) & (works["role"] == "main"), "work"])


def test_a_moving_fill_is_referred_and_a_scoured_toe_is_protected(results):
    reasons = results.slopes.set_index("slope_id")["specialist_reason"]
    assert "slip surface" in reasons["fast fill"]
    assert "slip surface" in reasons["noted fill"]
    assert pd.isna(reasons["still fill"])
    assert "foot_protection" in main(results, "still fill") & main(results, "fast fill")


def listed(results, name):
    return set(results.works.loc[results.works["slope_id"] == name, "work"])


def test_creeping_ground_is_held_and_its_cause_is_sought(results):
    slopes = results.slopes.set_index("slope_id")
    for name in ("creeping fill", "steep creeping fill", "creeping cut"):
        assert slopes.loc[name, "action"] == "investigate"
        assert "slip surface" in slopes.loc[name, "specialist_reason"]
    for name in ("creeping fill", "creeping cut", "fast fill", "noted fill"):
        assert "counterweight" in main(results, name)
    assert {"cast_in_place_crib", "pc_anchor"} <= listed(results, "steep creeping fill")
    assert "counterweight" not in listed(results, "still fill")


def test_loose_talus_is_caught_at_its_toe_and_is_never_scaled_seeded_or_propped(results):
    catching = {"catch_ditch", "catch_fence", "catch_wall", "catch_wire_net", "anchor_wire_net"}
    assert listed(results, "talus") | listed(results, "large talus") <= catching
    assert main(results, "talus") == main(results, "cut talus") == {"catch_fence"}
    assert main(results, "large talus") == {"catch_ditch"}
    assert listed(results, "caught talus") == {"ditch_cleaning"}
    assert not listed(results, "cut talus") & {"removal", "seed_mud_spraying", "berm_ditch"}


def test_a_face_in_or_above_talus_is_still_scaled(results):
    assert "removal" in listed(results, "steep talus") & listed(results, "cliff over talus")
    assert main(results, "steep talus") == {"anchor_wire_net", "catch_fence"}
    assert "seed_mud_spraying" not in listed(results, "steep talus")


def test_a_planted_cut_that_sheds_stones_gets_the_catchment_that_fits(results):
    assert main(results, "quiet cut") == {"sodding"}
    assert main(results, "no room") == {"sodding", "sprayed_concrete_crib"}
    assert main(results, "narrow") == {"sodding", "catch_fence"}
    assert main(results, "no size") == {"sodding", "sprayed_concrete_crib"}  # no fence is confirmed
    assert main(results, "wide") == {"sodding", "catch_ditch"}


def test_only_a_remedy_is_an_alternative_under_a_failing_block(context):
    offered = Offers(context, PlanOptions((1,))).of_slope(0, with_calculation=False)
    assert offered.recommended.stabilises
    assert all(each.stabilises for each in offered.alternatives)


def test_a_corridors_scores_are_shown_without_its_fills(results):
    roads = results.corridors.set_index("corridor")
    rock = results.slopes.set_index("slope_id").loc["sliding"]
    assert roads.loc["mixed", "rock_rhrs_sum_max"] == rock["rhrs_max"]
    assert roads.loc["mixed", "rhrs_sum_max"] > rock["rhrs_max"]
    assert pd.isna(roads.loc["fills", "rock_rhrs_worst_max"])
    assert "leave out fills and slides" in corridor_list(results).notes[0]


def test_explain_names_blanks_and_open_rules_in_words():
    found = hazardrules.assess(pd.DataFrame([{"slope_id": "a", "block_size_m": 1}]))
    text = " ".join(found.explain("a").split())
    assert "missing: slope height [slope_height_m]" in text
    assert "might apply: if RHRS total" in text


def test_a_plan_follows_the_geologists_overrides():
    mild = ROCK | {"rockfall_history": "few", "slope_height_m": 8, "override_reason": "Seen"}
    rows = [
        ROCK | {"slope_id": "plain"},
        ROCK | {"slope_id": "meshed", "action_override": "routine", "override_reason": "Meshed"},
        ROCK | {"slope_id": "no reason", "action_override": "routine"},
        mild | {"slope_id": "bus stop", "action_override": "act_now"},
    ]
    slopes = plan(pd.DataFrame(rows), Options(), PlanOptions((10**8,))).slopes.set_index("slope_id")
    assert set(slopes.index[slopes["plan_status"] == "funded"]) == {
        "plain",
        "no reason",
        "bus stop",
    }
    assert "set its action to routine" in slopes.loc["meshed", "plan_reason"]
