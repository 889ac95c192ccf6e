"""Conclusions that a district engineer would check. The cases are synthetic."""

import math
from pathlib import Path

import pandas as pd
import pytest

from hazardrules.assessment import pipeline
from hazardrules.model.measures import measure_code
from hazardrules.model.options import Options
from hazardrules.model.verdicts import Outcome
from hazardrules.rules import load_rules
from hazardrules.studies.plan.candidates import Candidates
from hazardrules.studies.plan.outputs.headlines import headlines
from hazardrules.studies.plan.planning import PlanOptions, as_data, plan
from tests.studies.plan.test_planning import DITCH, PLENTY, SCALING, by_id, slopes, with_works

CASES = Path(__file__).with_name("cases")
TEN = Path(__file__).parents[2] / "methods" / "risk" / "cases" / "ten-slopes.csv"
STOPGAPS = {"warning_signs", "patrols", "ditch_cleaning", "concrete_barrier", "monitoring"}
NO_LIMIT = {"max_cost_per_life": math.inf}
SLIDE = {"failure_type": "landslide", "adt": 2400, "detour_km": 40, "movement_history": "rapid"}


def planned(source, budget, **choices):
    return plan(source, Options(), PlanOptions((budget,), **choices))


def case(name, **changes):
    return pd.read_csv(CASES / f"{name}.csv", keep_default_na=False).assign(**changes)


def packages(programme):
    """The works of each package that the first slope was offered."""
    entries = programme.working(0)[1].entries
    return [set(map(measure_code, each.working[0].split(", "))) for each in entries]


def recovery(years):
    return 1 / sum(1.04**-year for year in range(1, years + 1))


@pytest.mark.parametrize("model", ["by_size", "uniform"])
def test_a_sliding_slope_is_never_tolerable_and_is_not_dug_at_its_toe(model):
    options = PlanOptions((100_000,), **NO_LIMIT)
    programme = plan(CASES / "sliding.csv", Options(risk_model=model), options)
    slope = programme.slopes.iloc[0]
    assert slope.plan_status == "funded"
    assert "left untreated" in slope.plan_detail
    assert programme.verdicts_after[0].outcome is not Outcome.TOLERABLE
    assert "tolerable" not in (slope.societal_verdict_after, slope.individual_verdict_after)
    assert programme.corridors["societal_verdict_after"][0] != "tolerable"
    assert slope.risk_grade_after != "low"
    digging = [each for each in packages(programme) if "catch_ditch" in each]
    assert digging
    assert all(each & {"recutting", "pc_anchor"} for each in digging)


def test_no_works_make_a_slope_tolerable_whose_count_of_falls_could_not_be_read():
    quiet = case("talus", rockfalls_per_year="lots")
    programme = planned(quiet, 100_000, **NO_LIMIT)
    slope = programme.slopes.iloc[0]
    assert slope.plan_status == "funded"
    assert slope.filter(like="_verdict").isna().tolist() == [True] * 4
    risks = [each for each in programme.working(0) if each.title.endswith("Risk to life")]
    verdicts = [e.value for each in risks for e in each.entries if e.label == "Societal risk"]
    assert verdicts == ["not judged"] * 2


def test_the_calculation_says_that_an_untreated_block_is_not_in_the_risk():
    working = planned(CASES / "sliding.csv", 100_000, **NO_LIMIT).working(0)
    risks = [each for each in working if each.title.endswith("Risk to life")]
    lives = [e.value for each in risks for e in each.entries if e.label == "Expected fatalities"]
    assert [each.startswith("at least") for each in lives] == [True, True]


def test_a_sliding_slope_that_must_wait_is_named_with_its_cure_and_a_stopgap():
    programme = planned(CASES / "sliding.csv", 100_000)
    [site] = as_data(programme)["act_now_waiting"]
    assert site["plan_reason"].startswith("It costs more than the whole budget.")
    assert "Slope flattening" in site["needed_measures"]
    assert (site["interim_measures"], site["interim_cost"]) == ("Warning signs; Monitoring", 33_000)
    figures = dict(headlines(programme))
    assert "33,000 of it would pay for interim measures" in figures["Left over"]
    assert "Not funded: PLANE" in figures["Sites to act on now"]
    assert figures["Intolerable slopes"] == "0 before, 0 after; 1 not fully judged"


def test_a_site_with_money_left_is_told_why_it_gets_no_lesser_works():
    """Scaling and bolts cost 529,621 USD, with a benefit-cost ratio of 0.98."""
    slope = planned(CASES / "big-rock.csv", 600_000, maximise="benefit").slopes.iloc[0]
    assert slope.plan_status == "not_funded"
    assert slope.plan_reason.endswith("Lesser measures would fit, but are not worth their cost.")


def test_a_partly_treated_site_is_told_the_cost_of_each_further_life():
    """The shed takes the falls left from 0.32 to 0.1 of 0.003516 lives a year."""
    twins = pd.concat([case("big-rock", slope_id=name) for name in "AB"], ignore_index=True)
    table = planned(twins, 7_500_000).slopes
    assert table["plan_cost"].tolist() == [529_621] * 2
    shed, bolts = 7_348_469 * (recovery(50) + 0.005), 423_697 * (recovery(40) + 0.01)
    each = round((shed - bolts) / (0.22 * 0.003516), -7)
    assert f"each further life saved here would cost {each:,.0f} USD" in table["plan_reason"][0]


def test_a_remedy_is_measured_by_what_the_block_needs_and_earns_its_credit():
    flattened = planned(CASES / "sliding.csv", 20_000_000)
    wedge = 80 * 25**2 / 2 * (1 / math.tan(math.radians(46.6)) - 1 / math.tan(math.radians(70)))
    assert flattened.items.set_index("work")["quantity"]["recutting"] == pytest.approx(wedge)
    assert flattened.verdicts_after[0].outcome is Outcome.TOLERABLE
    dear = pd.DataFrame({"work": ["recutting"], "unit cost": [9000], "unit": ["m3"]})
    anchored = planned(CASES / "sliding.csv", 20_000_000, costs=dear)
    length = anchored.items.set_index("work")["quantity"]["pc_anchor"]
    assert length == pytest.approx(1827 * 80 / 1000 * (6 + 0.4 * 25), rel=1e-3)
    assert anchored.cured.all()


def test_an_own_estimate_does_not_buy_a_ditch_under_a_sliding_block():
    slope = planned(case("sliding", **with_works("catch_ditch")), PLENTY, **NO_LIMIT).slopes.iloc[0]
    assert slope.plan_status == "no_works"
    assert "digging at the toe" in slope.plan_detail


def test_a_mass_fall_earns_no_credit_and_is_sent_to_a_specialist():
    programme = planned(CASES / "mass-fall.csv", 100_000, **NO_LIMIT)
    slope = programme.slopes.iloc[0]
    assert slope.lives_per_year_after == slope.lives_per_year
    assert programme.totals.left_over == 100_000
    assert slope.plan_reason.startswith("It needs a specialist. More rock falls at once")
    figures = dict(headlines(programme))
    assert figures["Could not compete"].startswith("1 for a specialist")
    assert "does not mean that none needs work" in figures["Left over"]
    first = planned(CASES / "mass-fall.csv", 100_000, first=("act_now",))
    assert first.funded["plan_works"].tolist() == ["warning_signs;monitoring"]
    assert first.verdicts_after[0].outcome is Outcome.INTOLERABLE


def test_a_big_rock_gets_no_wall_and_nothing_is_built_before_scaling():
    small = planned(CASES / "big-rock.csv", 100_000)
    assert set(small.items["work"]) <= STOPGAPS - {"concrete_barrier"}
    assert small.totals.intolerable_after == 1
    for works in packages(small):
        assert not works & {"catch_wall", "concrete_barrier"}
        assert "removal" in works or works <= STOPGAPS


def test_a_forest_road_does_not_use_up_the_budget():
    programme = planned(CASES / "talus.csv", 20_000_000)
    assert set(programme.items["work"]) <= STOPGAPS
    assert programme.totals.left_over > 19_900_000
    assert "nothing more is shown to be worth buying" in dict(headlines(programme))["Left over"]
    assert planned(CASES / "talus.csv", 20_000_000, **NO_LIMIT).totals.spent[0] > 200_000


def test_a_pebble_cut_gets_nothing_and_every_site_left_out_has_a_reason():
    for budget in (300_000, 50_000_000):
        found = by_id(planned(TEN, budget, maximise="benefit"))
        assert (found.loc[["LOWCUT", "I-CUT", "TALUS"], "plan_status"] == "not_funded").all()
        assert found.loc[found["plan_status"] != "funded", "plan_reason"].notna().all()
    assert (found.loc[["GRANITE", "I-BAD"], "plan_status"] == "funded").all()
    assert found.loc["FILL", "plan_reason"].startswith("It needs a specialist.")


def test_above_the_limit_only_the_cheapest_cure_is_bought():
    frame = slopes({"rockfalls_per_year": 30}, {"rockfalls_per_year": 0.5})
    found = by_id(planned(frame, PLENTY, max_cost_per_life=1000))
    assert found.loc["A", "plan_cost"] == found.loc["A", "cost_to_tolerable"]
    assert "cheapest cure" in found.loc["A", "plan_detail"]
    assert found.loc["B", "plan_reason"].startswith("It is not worth its cost")
    forced = by_id(planned(frame, PLENTY, max_cost_per_life=1000, force=("B",)))
    assert forced.loc["B", "plan_works"] == "removal"


def test_the_limit_is_on_the_whole_life_cost():
    frame = slopes(with_works("catch_ditch", rockfalls_per_year=0.5, own_estimate=50_000))
    slope = planned(frame, PLENTY, **NO_LIMIT).slopes.iloc[0]
    each = 50_000 * (recovery(50) + 0.02) / slope.lives_saved_per_year
    assert slope.whole_life_cost_per_life == pytest.approx(each)
    for factor, funded in ((1.01, 1), (0.99, 0)):
        assert (
            planned(frame, PLENTY, max_cost_per_life=each * factor).totals.slopes_funded == funded
        )
    assert planned(frame, 0).totals.max_cost_per_life == 10 * 13_200_000


def test_the_benefit_adds_harm_closures_and_clearing():
    frame = slopes(with_works("catch_ditch", rockfalls_per_year=2, event_volume_m3=10))
    slope = planned(frame, 1000, maximise="benefit").slopes.iloc[0]
    harm = 0.9 * slope.lives_per_year * 13_200_000 * (1 + 2.7 * 0.05)
    # Each fall closes the road for an hour, and 100 vehicles wait half of it.
    parts = [harm, 0.9 * 2 * 100 * 15, 0.9 * 2 * (1500 + 600)]
    found = [slope.safety_benefit, slope.closure_benefit, slope.clearing_benefit]
    assert found == pytest.approx(parts)
    assert slope.benefit_cost_ratio == pytest.approx(sum(parts) / 1000 / (recovery(50) + 0.02))
    euros = planned(frame, 1000, maximise="benefit", currency="EUR", exchange_rate=0.5)
    assert euros.totals.benefit_per_year == pytest.approx(sum(parts) / 2)


def test_a_landslide_competes_on_benefit_with_its_own_estimate():
    frame = pd.DataFrame(
        [
            {"slope_id": "priced", **SLIDE, "own_estimate": 400_000},
            {"slope_id": "unpriced", **SLIDE},
        ]
    )
    found = by_id(planned(frame, PLENTY, maximise="benefit"))
    loss = 0.3 * (2400 * 2 * 40 + 100_000)
    assert found.loc["priced", "benefit_per_year"] == pytest.approx(0.8 * loss)
    assert found.loc["unpriced", "plan_works"] == "monitoring"
    assert planned(frame, PLENTY).totals.slopes_funded == 0
    first = by_id(planned(frame, PLENTY, first=("act_now",)))
    assert first.loc["priced", "plan_cost"] == 400_000


def test_what_stands_is_kept_or_repaired_and_not_bought_again():
    conditions = ("good", "fair", None)
    frame = slopes(
        *({"existing_works": "Catchment ditch", "existing_condition": c} for c in conditions)
    ).assign(rockfalls_per_year=20)
    programme = planned(frame, PLENTY, max_cost_per_life=20e6)
    items = programme.items.set_index(["slope_id", "work"])["cost"]
    assert not {"catch_ditch", "catch_fence", "catch_wall"} & set(items["A"].index)
    repairs = [items[name, "catch_ditch"] for name in "BC"]
    assert repairs == pytest.approx([0.3 * DITCH, 0.7 * DITCH], abs=1)
    found = by_id(programme)
    assert "Kept as it stands: catchment ditch." in found.loc["A", "plan_detail"]
    assert "Repair of catchment ditch" in found.loc["B", "plan_measures"]


def test_an_existing_measure_that_is_not_understood_is_reported():
    problems = planned(slopes({"existing_works": "catch fense"}), 0).assessment.problems
    [message] = problems.loc[problems["code"] == "unknown_work", "message"]
    assert "catch_fence" in message


def test_a_price_follows_the_height_and_the_energy():
    def unit_costs(**changes):
        frame, book = slopes({"roadside_space_m": 0, **changes}), load_rules()
        context = pipeline.apply_methods(pipeline.read(frame, book, Options()), book, Options())
        lines = Candidates(context, PlanOptions((0,))).costing.lines
        return {code: line.unit_cost[0] for code, line in lines.items()}

    low, high = (
        unit_costs(),
        unit_costs(slope_height_m=60, block_size_m=0.7, slope_surface="smooth_hard_rock"),
    )
    assert (low["removal"], high["removal"]) == pytest.approx((20, 28))
    assert (low["anchor_wire_net"], high["anchor_wire_net"]) == pytest.approx((250, 250 * 2.1))


def test_a_ditch_that_is_too_small_for_its_rating_can_be_enlarged():
    ditch = {"ditch_effectiveness": "good", "ditch_width_m": 1, "ditch_depth_m": 0.2}
    slope = planned(slopes(with_works("catch_ditch", rockfalls_per_year=2, **ditch)), 1000)
    slope = slope.slopes.iloc[0]
    assert slope.lives_per_year_after == pytest.approx(0.1 * slope.lives_per_year)
    assert "too small for its rating" in slope.plan_detail


def test_signs_help_only_the_driver_who_would_run_into_the_rock():
    frame = slopes({"rockfalls_per_year": 20}, {"rockfalls_per_year": 20, "p_vehicle": 0.01})
    frame["slope_length_m"] = 1000
    found = by_id(planned(frame, 6000, **NO_LIMIT))
    assert found.loc["A", "plan_works"] == "warning_signs"
    assert 0 < found.loc["A", "lives_saved_per_year"] < 0.05 * found.loc["A", "lives_per_year"]
    assert found.loc["B", "plan_status"] == "not_funded"


def test_a_choice_is_firm_only_if_it_holds_across_the_ranges():
    rates = (50, 1.5, 1.1, 1, 0.45, 0.01)
    frame = slopes(*(with_works("catch_ditch", rockfalls_per_year=rate) for rate in rates))
    found = by_id(planned(frame, 3000)).sort_index()
    assert (found["plan_status"] == "funded").tolist() == [True] * 3 + [False] * 3
    close = ["close_call"] * 3
    assert found["plan_firmness"].tolist() == ["holds", *close, "turns_on_risk", "holds"]


def test_the_programme_gives_place_measure_and_size():
    frame = slopes({"route": "R-1", "start_km": 2, "end_km": 2.1, "rockfalls_per_year": 9})
    slope = planned(frame, SCALING + DITCH).funded.iloc[0]
    assert slope.plan_place == "R-1, station 2.00 to 2.10 km"
    ditch = "Catchment ditch, 557 m³ (width 4.57 m, depth 1.22 m)"
    assert slope.plan_measures == f"Scaling, 1,200 m²; {ditch}"


def test_benefit_is_counted_over_the_years_that_a_measure_lasts():
    fence = with_works("catch_fence", rockfalls_per_year=2.2)
    frame = slopes(with_works("catch_ditch", rockfalls_per_year=2), fence)
    assert planned(frame, 1000).funded["slope_id"].tolist() == ["B"]
    programme = planned(frame, 1000, maximise="benefit")
    [slope] = programme.funded.itertuples()
    assert slope.slope_id == "A"
    assert slope.lifetime_benefit == pytest.approx(slope.benefit_per_year / recovery(50))
    best = programme.curve[programme.curve["series"] == "best"]
    assert best["spent"].tolist() == [0, 1000, 2000]
    assert -best["remaining"].diff().iloc[1] == pytest.approx(slope.benefit_per_year)


def test_a_slope_that_nothing_cures_is_told_what_would_help_most():
    frame = slopes({"rockfalls_per_year": 500})
    [site] = planned(frame, SCALING).act_now_waiting.itertuples()
    assert site.needed_cost > SCALING
    assert site.plan_reason.endswith("the whole budget. No costed package cures the slope.")


def test_a_high_overhang_is_trimmed_and_the_face_is_not_flattened_under_its_mesh():
    granite = pd.read_csv(TEN, keep_default_na=False).query("`Slope ID` == 'GRANITE'")
    recommended = packages(planned(granite, PLENTY))[0]
    assert {"trimming", "rock_bolt", "anchor_wire_net"} <= recommended
    assert "recutting" not in recommended


def test_a_road_that_is_moved_away_needs_nothing_built_on_the_slope():
    ten = pd.read_csv(TEN, keep_default_na=False)
    for name in ("BIGSLAB", "SLIDE"):
        offered = packages(planned(ten[ten["Slope ID"] == name], PLENTY))
        assert [each for each in offered if "route_relocation" in each] == [{"route_relocation"}]


def test_a_site_that_has_its_best_package_is_not_told_that_others_took_the_money():
    unmeasured = case("big-rock", slope_length_m=None, vehicle_risk_pct=60, adt=20_000)
    programme = planned(unmeasured, PLENTY)
    slope = programme.slopes.iloc[0]
    assert slope.plan_status == "funded"
    assert slope.plan_reason.startswith("It has the best package that could be costed.")
