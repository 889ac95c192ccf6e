"""A site that rates well is not routine if its events, notes or missing records say otherwise."""

import pandas as pd
import pytest

import hazardrules
from hazardrules.model.actions import Action
from tests.methods.action.test_action import FILL, LOW, SOUND, frame, one

CUT = LOW | {"block_size_m": 0.3, "adt": 300}
STILL_FILL = FILL | SOUND | {"movement_history": "minor"}
DATES = {"survey_date": "2022-06-01", "record_start": "2015-01-01", "record_end": "2024-12-31"}
BEFORE, SINCE = ({"event_date": day} for day in ("2020-03-01", "2023-03-01"))


@pytest.fixture
def with_sheet(tmp_path):
    def assess(site, name, *rows):
        with pd.ExcelWriter(path := tmp_path / "district.xlsx") as book:
            frame(a=site).to_excel(book, sheet_name="slopes", index=False)
            table = pd.DataFrame([{"slope_id": "a", **row} for row in rows])
            table.to_excel(book, sheet_name=name, index=False)
        return hazardrules.assess(path).slopes.iloc[0]

    return assess


@pytest.mark.parametrize(
    ("event", "action", "said"),
    [
        (SINCE | {"crash": "no", "block_size_m": 0.4}, "routine", "risk to life is low"),
        (SINCE | {"crash": "yes"}, "investigate", "has caused a crash since it was surveyed"),
        (BEFORE | {"crash": "yes"}, "investigate", "has caused a crash"),
        ({"event_date": "2011-01-05", "crash": "yes"}, "investigate", "has caused a crash"),
        (SINCE | {"crash": "2 hurt"}, "survey", "any crash"),
        (SINCE | {"block_size_m": 0.6}, "survey", "rate it again"),
        (SINCE | {"event_volume_m3": 2}, "survey", "rate it again"),
        (BEFORE | {"block_size_m": 0.6}, "routine", "risk to life is low"),
    ],
)
def test_an_event_counts_against_a_mild_rating(with_sheet, event, action, said):
    found = with_sheet(CUT | DATES, "events", {"reached_road": "yes", **event})
    assert found["action"] == action
    assert said in found["action_reason"]


def test_a_crash_counts_with_no_period_of_record_and_no_survey_date(with_sheet):
    found = with_sheet(CUT, "events", SINCE | {"crash": "yes"})
    assert found["action"] == "investigate"
    assert "has caused a crash;" in found["action_reason"]


def test_a_closure_is_investigated_and_a_blank_period_is_no_milder_than_a_long_one(tmp_path):
    busy = CUT | {"adt": 30_000, "block_size_m": 1, "sight_distance_m": 60}
    periods = {
        "blank": {},
        "century": {"record_start": "1925-01-01", "record_end": "2024-12-31"},
        "start only": {"record_start": "2020-01-01"},
        "to date": {"record_start": "2020-01-01", "record_end": f"{pd.Timestamp.now():%Y-%m-%d}"},
    }
    counts = (1, 10, 60, 400)
    sites = {f"{name} {n}": busy | dates for name, dates in periods.items() for n in counts}
    falls = [{"slope_id": name} for name in sites for _ in range(int(name.split()[-1]))]
    closures = {"closed": 6, "open": 0, "unread": "a while"}
    sites |= dict.fromkeys(closures, CUT | {"survey_date": "2024-06-01"})
    falls += [{"slope_id": name, "closed_hours": hours} for name, hours in closures.items()]
    with pd.ExcelWriter(path := tmp_path / "district.xlsx") as book:
        frame(**sites).to_excel(book, sheet_name="slopes", index=False)
        events = pd.DataFrame(falls).assign(reached_road="yes", **SINCE)
        events.to_excel(book, sheet_name="events", index=False)
    assessment = hazardrules.assess(path)
    found = assessment.slopes.set_index("slope_id")
    assert found.loc[list(closures), "action"].tolist() == ["investigate", "survey", "survey"]
    assert "has closed the road once; inspect it" in found.loc["closed", "action_reason"]
    level = found["action"].map({action.word: action for action in Action}).astype(int)
    for n in counts:
        assert level[f"blank {n}"] >= level[f"century {n}"]
        assert level[f"start only {n}"] >= level[f"to date {n}"]
    assert level["blank 1"] < level["blank 400"] == Action.ACT_NOW
    assert "400 falls on the road" in found.loc["blank 400", "action_reason"]
    assert "100 years" in assessment.explain("blank 400")


def test_a_survey_date_in_the_future_does_not_hide_a_crash(with_sheet):
    misdated = CUT | DATES | {"survey_date": "2099-06-01"}
    found = with_sheet(misdated, "events", SINCE | {"crash": "yes"})
    assert found["action"] == "investigate"
    assert "has caused a crash;" in found["action_reason"]


def test_a_survey_date_in_the_future_is_warned_of_and_sets_no_date_to_resurvey():
    today = f"{pd.Timestamp.now():%Y-%m-%d}"
    sites = frame(a=CUT | {"survey_date": today}, b=CUT | {"survey_date": "2099-06-01"})
    found = hazardrules.assess(sites)
    warned = found.problems[found.problems["code"] == "survey_date_in_future"]
    assert warned[["slope_id", "column"]].to_numpy().tolist() == [["b", "survey_date"]]
    assert found.slopes.dropna(subset="resurvey_by")["slope_id"].tolist() == ["a"]


def test_a_fill_that_has_failed_since_its_survey_is_inspected_and_not_for_its_rock(with_sheet):
    assert one(STILL_FILL)["action"] == "routine"
    found = with_sheet(STILL_FILL | {"survey_date": "2022-06-01"}, "events", SINCE)
    assert found["action"] == "investigate"
    assert "has had a failure since it was surveyed" in found["action_reason"]
    assert found["action_missing"] == "record_start;record_end"


@pytest.mark.parametrize(
    ("note", "action"),
    [
        ("Large block detached at crest", "investigate"),
        ("Fatality in 2011", "investigate"),
        ("rock hit a truck last spring", "investigate"),
        ("river undermining the toe", "investigate"),
        ("detached slab to be removed", "investigate"),
        ("detached slab removed in 2020", "routine"),
        ("no accidents on record", "routine"),
        ("crash barrier at the toe", "routine"),
    ],
)
def test_a_warning_in_the_notes_is_followed_up(note, action):
    found = one(CUT | {"notes": note})
    assert found["action"] == action
    assert (note in found["action_reason"]) == (action == "investigate")


def test_a_routine_site_whose_notes_speak_of_movement_quotes_them():
    assert "fresh scarp" in one(STILL_FILL | {"notes": "fresh scarp"})["action_reason"]


def test_a_lack_of_records_is_not_a_lack_of_falls():
    """With a height of 100, a ditch of 9, a width of 100 and a climate of 27, it nears 300."""
    high = CUT | {"slope_height_m": 40, "roadway_width_m": 5, "climate": "high", "adt": 20}
    assert one(high)["action"] == one(CUT | {"rockfall_history": "no_data"})["action"] == "routine"
    found = one(high | {"rockfall_history": "no_data"})
    assert 300 - 78 < found["rhrs_total"] < 300
    assert (found["action"], found["action_missing"]) == ("survey", "rockfall_history")


def test_joints_that_could_not_be_tested_withhold_a_low_grade(with_sheet):
    assert one(CUT)["risk_grade"] == "low"
    found = with_sheet(CUT, "joints", {"dip_deg": 45, "dip_direction_deg": 270})
    assert found["risk_grade"] == "reduce_if_practicable"
    assert "may fail" in found["risk_note"]


OFTEN = CUT | {"rockfall_history": "constant", "ditch_effectiveness": "limited"}
NO_TRAFFIC = {
    "adt": None,
    "speed_limit_kmh": None,
    "vehicle_risk_score": 27,
    "sight_distance_score": 9,
}
SLAB = {"structural_condition": "continuous_adverse", "rock_friction": "clay_or_slickensided"}


@pytest.mark.parametrize(
    ("site", "action", "said"),
    [
        (OFTEN | {"rockfalls_per_year": 0}, "survey", "against the rater's history"),
        (OFTEN | {"rockfalls_per_year": 0.5}, "routine", "low"),
        (OFTEN | NO_TRAFFIC, "survey", "record daily traffic and speed limit"),
        (CUT | NO_TRAFFIC, "routine", "no method calls for action"),
        (CUT | {"tension_crack": "yes"}, "survey", "record plane dip and friction angle"),
        (CUT | SLAB, "survey", "checked for sliding"),
        (STILL_FILL | {"river_scour": "yes"}, "plan_works", "scoured"),
        (STILL_FILL | {"slide_maintenance": "every_year"}, "plan_works", "every year"),
    ],
)
def test_a_low_total_does_not_hide_one_bad_entry(site, action, said):
    found = one(site)
    assert found["action"] == action
    assert said in found["action_reason"]


@pytest.mark.parametrize(
    "sign",
    [{"movement_history": "rapid"}, {"notes": "tension crack"}, {"notes": "detached block"}],
)
def test_the_risk_of_a_slope_that_is_coming_apart_is_not_low(sign):
    assert one(CUT | sign)["risk_grade"] == "reduce_if_practicable"


def test_a_period_of_record_gives_a_quiet_fill_no_risk_of_rockfall(tmp_path):
    with pd.ExcelWriter(path := tmp_path / "district.xlsx") as book:
        sites = frame(a=CUT | DATES, b=STILL_FILL | DATES | {"speed_limit_kmh": 80})
        sites.to_excel(book, sheet_name="slopes", index=False)
        pd.DataFrame([{"slope_id": "a", **BEFORE}]).to_excel(book, sheet_name="events", index=False)
    fill = hazardrules.assess(path).slopes.set_index("slope_id").loc["b"]
    assert fill["action"] == "routine"
    assert pd.isna(fill["risk_grade"])
