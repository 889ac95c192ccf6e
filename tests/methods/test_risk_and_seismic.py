import pandas as pd
import pytest

import hazardrules

TREE = {"p_trigger": 0.5, "p_rockfall": 0.2, "p_vehicle": 0.02, "p_fatal": 0.5}
TRAFFIC = {"adt": 4800, "speed_limit_kmh": 80}
RATED = {"rockfall_history": "many", "ditch_effectiveness": "limited"}
STEEP = {"slope_angle_deg": 70, "intensely_weathered": "no", "poorly_indurated": "no"}


def assess(**inputs):
    return hazardrules.assess(pd.DataFrame([{"slope_id": "a", **inputs}]))


def slope(**inputs):
    return assess(**inputs).slopes.iloc[0]


def test_construction_lies_on_the_line_and_fails_on_lives_alone():
    found = slope(**TREE)
    assert found["failed_tests"] == "lives_per_year"
    assert "365" in found["risk_note"]
    assert found["risk_missing"] == "adt"


def test_both_trees_are_shown_and_the_higher_governs():
    found = slope(**TREE, rockfalls_per_year=3)
    assert found["impacts_by_event_tree"] == pytest.approx(0.001)
    assert found["impacts_by_frequency"] == pytest.approx(3 * 0.02 * 0.5)
    assert (found["risk_basis"], found["f_1"]) == ("frequency", pytest.approx(0.03))


def test_screening_is_marked_in_the_table_and_in_the_working():
    found = hazardrules.assess(
        pd.DataFrame([{"slope_id": "a", **TRAFFIC, **RATED}]), risk_model="uniform"
    )
    assert found.slopes["f_1"][0] == pytest.approx(12 * 0.5 * 0.0135 * 0.5)
    assert found.slopes["risk_note"][0] == "order-of-magnitude estimate"
    assert "order-of-magnitude estimate" in found.explain("a")


def test_a_counted_rate_stands_before_screening():
    assert slope(**TRAFFIC, **RATED, rockfalls_per_year=0.01)["risk_basis"] == "frequency"


@pytest.mark.parametrize(
    ("inputs", "lacking"),
    [
        ({**RATED, "speed_limit_kmh": 80}, "adt"),
        ({**TRAFFIC, **RATED, "rockfall_history": "no_data"}, "rockfalls_per_year"),
        ({**TRAFFIC, "rockfall_history": "few"}, "ditch_effectiveness"),
        ({**TRAFFIC, "rockfall_history": "no_data"}, "rockfalls_per_year"),
        (TRAFFIC, "rockfalls_per_year"),
    ],
)
def test_no_figure_is_never_tolerable(inputs, lacking):
    found = slope(**inputs)
    assert found[["f_1", "societal_verdict", "individual_verdict"]].isna().all()
    assert found["risk_missing"] == lacking


def test_no_traffic_gives_no_individual_risk_and_says_why():
    found = assess(**TREE, adt=0)
    assert pd.isna(found.slopes["individual_risk"][0])
    assert "no_value" in found.problems["code"].tolist()


def test_an_open_seismic_class_is_bounded_and_names_its_blank():
    found = slope(**STEEP, fissures_open="yes", fissures_close="no")
    assert pd.isna(found["seismic_susceptibility"])
    assert (found["seismic_susceptibility_max"], found["seismic_missing"]) == ("high", "joints_wet")


def test_a_blank_off_the_path_does_not_matter():
    found = slope(slope_angle_deg=70, intensely_weathered="yes")
    assert found["seismic_susceptibility"] == "extremely_high"
    assert pd.isna(found["seismic_missing"])
