import itertools
import math

import numpy as np
import pandas as pd
import pytest

import hazardrules
from hazardrules.assessment import pipeline
from hazardrules.model.errors import InputError
from hazardrules.model.options import Options

SCORES = ["height", "ditch", "vehicle_risk", "sight_distance", "width", "structure", "friction"]
SCORES += ["block", "climate", "history"]


def slope(name, route="A", score=10, **more):
    """Its RHRS total is ten times `score`."""
    return {"slope_id": name, "route": route, **{f"{s}_score": score for s in SCORES}, **more}


def risky(name, impacts, **more):
    return slope(
        name, **{"rockfalls_per_year": impacts * 200, "p_vehicle": 0.01, "adt": 1000, **more}
    )


def run(rows, **options):
    return pipeline.run(pd.DataFrame(rows), Options(risk_model="uniform", **options))


def only(results):
    (row,) = results.corridors.to_dict("records")
    return row


def warned(results, code):
    return sorted(results.problems.loc[results.problems["code"] == code, "slope_id"])


def test_the_spellings_of_a_route_are_one_corridor():
    results = run([slope(name, route=name) for name in ("US 12", "US-12", "us012")])
    assert only(results)["corridor"] == "US 12"


def test_a_corridors_figures_are_the_sums_of_its_slopes():
    random = np.random.default_rng(1)
    rows = [
        risky(f"s{n}", random.uniform(0, 1e-4), route=f"R{n % 4}", score=random.integers(1, 70))
        for n in range(60)
    ]
    results = run(rows)
    assert len(results.corridors) == 4
    for corridor in results.corridors.to_dict("records"):
        own = results.slopes[results.slopes["route"] == corridor["corridor"]]
        for name in ("f_1", "f_2", "f_3", "lives_per_year", "individual_risk"):
            assert corridor[name] == pytest.approx(math.fsum(own[name]))
        assert corridor["rhrs_sum"] == sum(own["rhrs_total"])
        assert corridor["rhrs_worst"] == max(own["rhrs_total"])
        for band in ("urgent", "intermediate", "very_low", "undetermined"):
            assert corridor[band] == list(own["priority"]).count(band)
    assert results.corridors["rhrs_sum"].is_monotonic_decreasing
    assert results.corridors["rank"].tolist() == [1, 2, 3, 4]


def test_twenty_tolerable_slopes_make_an_intolerable_road():
    results = run([risky(f"s{n}", 1e-4) for n in range(20)])
    assert set(results.slopes["societal_verdict"]) == {"tolerable"}
    row = only(results)
    assert row["f_1"] == pytest.approx(2e-3)
    assert (row["societal_verdict"], row["individual_verdict"]) == ("intolerable", "tolerable")
    assert row["intolerable_in_sum"]
    assert "together" in row["risk_note"]


@pytest.mark.parametrize(("impacts", "verdict"), [(1e-4, None), (1e-2, "intolerable")])
def test_a_partial_sum_can_fail_but_cannot_pass(impacts, verdict):
    row = only(run([risky("a", impacts), slope("b")]))
    assert (row["societal_verdict"], row["individual_verdict"]) == (verdict, None)
    assert row["slopes_without_risk"] == 1
    assert not row["intolerable_in_sum"]
    assert "no risk figure for 1 of 2" in row["risk_note"]


def test_a_slope_with_no_traffic_leaves_only_the_travellers_verdict_open():
    row = only(run([risky("a", 1e-4), risky("b", 1e-4, adt=None)]))
    assert (row["societal_verdict"], row["individual_verdict"]) == ("tolerable", None)
    assert "No individual risk for 1 of 2" in row["risk_note"]


def test_no_figures_add_up_to_a_blank_and_not_to_zero():
    row = only(run([slope("a")]))
    assert math.isnan(row["lives_per_year"])
    assert row["societal_verdict"] is None


def test_the_share_of_screening_is_marked():
    screened = {"rockfall_history": "few", "ditch_effectiveness": "none", "p_vehicle": 0.01}
    row = only(run([risky("a", 0.015), slope("b", **screened)]))
    assert row["screening_share_pct"] == pytest.approx(25)
    assert "25% of the risk is an order-of-magnitude estimate" in row["risk_note"]


def test_an_agencys_line_judges_corridors_too(tmp_path):
    (tmp_path / "risk_criteria.yaml").write_text(
        "format: 1\ncitation: Policy\nbasis: assumed\nconstants: {societal_limit: {value: 0.01}}",
        encoding="utf-8",
    )
    results = run([risky(f"s{n}", 1e-4) for n in range(20)], rules=tmp_path)
    assert only(results)["societal_verdict"] == "tolerable"
    assert results.listings["criteria"].frame.iloc[0].tolist()[1:3] == ["0.01 a year", "assumed"]


def test_grouping_is_by_corridor_then_route_and_the_rest_have_their_own_row():
    rows = [slope("a", "R 1"), slope("b", "r  1"), slope("c", "R 1", corridor="Gorge")]
    table = run([*rows, slope("d", None, 90)]).corridors
    assert table["corridor"].tolist() == ["R 1", "Gorge", "(no route)"]
    assert table["slopes"].tolist() == [2, 1, 1]
    assert table["rank"].isna().tolist() == [False, False, True]


def test_an_incomplete_slope_gives_bounds():
    row = only(run([slope("a", score=50), slope("b", height_score=None)]))
    assert pd.isna(row["rhrs_sum"])
    assert (row["rhrs_sum_min"], row["rhrs_sum_max"], row["rhrs_worst"]) == (591, 690, 500)


def test_a_corridor_over_two_routes_adds_their_lengths():
    places = [("A", 1, 2), ("A", 4, 3.5), ("B", 100, 101)]
    rows = [slope(f"{r}{s}", r, corridor="C", start_km=s, end_km=e) for r, s, e in places]
    results = run(rows)
    assert (only(results)["length_km"], only(results)["rhrs_per_km"]) == (4, 75)
    assert warned(results, "chainage_reversed") == ["A4"]


@pytest.mark.parametrize(
    ("first", "second", "warns"),
    [
        ("left", "right", False),
        ("NB", "SB", False),
        ("left", "L", True),
        ("both", "right", True),
        ("left", None, True),
        (None, None, True),
    ],
)
def test_slopes_on_opposite_sides_do_not_overlap(first, second, warns):
    rows = [
        slope("a", start_km=1, end_km=3, side=first),
        slope("b", start_km=2, end_km=4, side=second),
        slope("touches", start_km=4, end_km=5, side=second),
        slope("elsewhere", "B", start_km=1, end_km=3, side=first),
    ]
    assert warned(run(rows), "chainage_overlap") == ["b"] * warns


@pytest.fixture(scope="module")
def scattered():
    random = np.random.default_rng(2)
    return [
        slope(f"s{n}", f"R{n % 3}", random.integers(1, 99), start_km=start, side=side)
        | {"end_km": start + random.uniform(0.01, 0.6)}
        for n in range(90)
        for start, side in [(random.uniform(0, 12), random.choice(["left", "right", "both"]))]
    ]


def test_overlaps_agree_with_trying_every_pair(scattered):
    expected = {
        b["slope_id"]
        for a, b in itertools.permutations(scattered, 2)
        if a["route"] == b["route"] and a["start_km"] < b["start_km"] < a["end_km"]
        if {a["side"], b["side"]} != {"left", "right"}
    }
    assert warned(run(scattered), "chainage_overlap") == sorted(expected) != []


@pytest.mark.parametrize(("asked", "km"), [(None, 1), ("2500 m", 2.5), ("0.5mi", 0.804672)])
def test_worst_stretches_agree_with_trying_every_start(scattered, asked, km):
    found = run(scattered, stretch=asked).listings["stretches"].frame
    for route in ("R0", "R1", "R2"):
        left, expected = [s for s in scattered if s["route"] == route], []
        for _ in range(3):
            windows = [[s for s in left if 0 <= s["start_km"] - f["start_km"] < km] for f in left]
            worst = max(windows, key=lambda window: sum(s["ditch_score"] for s in window))
            expected.append(10 * sum(s["ditch_score"] for s in worst))
            left = [s for s in left if s not in worst]
        assert found.loc[found["route"] == route, "rhrs_sum"].tolist() == expected


@pytest.mark.parametrize(
    ("last_km", "expected"),
    [
        (0.5, [("B", 3, 600, 7), ("A", 1, 200, 8), ("C", 1, 200, 16)]),
        (5, [("B", 2, 300, 3), ("B", 1, 300, 4), ("A", 1, 200, 8), ("C", 1, 200, 16)]),
    ],
    ids=["each corridor is one stretch", "one is two"],
)
def test_a_stretch_has_the_sums_of_its_own_slopes(last_km, expected):
    """Each slope's risk is another power of 2, so that a sum shows which slopes are in it."""
    sites = [("C", 0, 20, 16), ("B", 0, 10, 1), ("A", 0, 20, 8), ("B", 0.2, 20, 2)]
    rows = [
        risky(f"s{share}", share * 1e-6, route=route, start_km=km, score=score)
        for route, km, score, share in [*sites, ("B", last_km, 30, 4)]
    ]
    results = run(rows)
    least = results.slopes.set_index("slope_id").loc["s1", "lives_per_year"]
    found = results.listings["stretches"].frame
    shares = (found["lives_per_year"] / least).round(6)
    sums = zip(found["route"], found["slopes"], found["rock_rhrs_sum"], shares, strict=True)
    assert [*sums] == expected
    ranks = results.corridors[["corridor", "rank"]].to_numpy().tolist()
    assert ranks == [["B", 1], ["A", 2], ["C", 2]]


@pytest.mark.parametrize("length", [500, "0 m", "3 kg", "1e999 km"])
def test_a_stretch_needs_a_length_and_a_unit(length):
    with pytest.raises(InputError, match="--stretch"):
        hazardrules.assess(pd.DataFrame([slope("a")]), stretch=length)


def test_the_rest_of_a_route_does_not_pass_for_the_whole():
    rows = [risky("a", 1e-2, corridor="Gorge"), risky("b", 1e-6), risky("c", 1e-6, route="B")]
    notes = run(rows).corridors.set_index("corridor")["risk_note"].to_dict()
    part = "Not the whole route: it has 1 slope in other corridors."
    assert notes == {"A": part, "B": None, "Gorge": None}


def test_a_reversed_range_in_one_cell_names_that_cell():
    results = run([{"slope_id": "a", "route": "A", "Milepost": "184.1-183.2", "adt": 1}])
    assert results.problems[["code", "cell"]].to_numpy().tolist() == [["chainage_reversed", "C2"]]


def test_warnings_that_are_not_listed_are_counted():
    problems = run([slope(f"s{n}", start_km=1, end_km=2) for n in range(251)]).problems
    assert problems["code"].tolist() == ["chainage_unlisted", *["chainage_overlap"] * 200]
    assert problems["message"][0] == "250 slopes overlap another; only the first 200 are listed"
