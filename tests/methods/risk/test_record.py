"""An agency's record: sizes, losses, and the calibration. All the records are synthetic."""

import base64
import json
import math
import re
import zlib

import openpyxl
import pandas as pd
import pytest
from click.testing import CliRunner
from scipy.stats import chi2

import hazardrules
from hazardrules.assessment import pipeline
from hazardrules.cli import main
from hazardrules.model.options import Options
from tests.methods.risk.support import DISTRICT, HIT, RATED, ROAD, frame, slope

PERIOD = {"record_start": "2010-01-01", "record_end": "2019-12-31"}
YEARS = 3652 / 365.25
WATCHED = ROAD | RATED | PERIOD | {"route": "A"}  # screened at 0.6 falls a year
CRASH_A_FALL = HIT + (1 - HIT) * 0.03


def fall(row=0, year=2015, **more):
    return {"slope_id": f"s{row}", "event_date": f"{year}-06-01", "reached_road": "yes", **more}


def falls(count, rows=range(6), crashes=None):
    """Spread over those slopes and the ten years."""
    made = [fall(rows[n % len(rows)], 2010 + n % 10) for n in range(count)]
    if crashes is None:
        return made
    return [each | {"crash": "yes" if n < crashes else "no"} for n, each in enumerate(made)]


@pytest.fixture
def book(tmp_path):
    def write(rows, events):
        with pd.ExcelWriter(path := tmp_path / "slopes.xlsx") as writer:
            frame(*rows).to_excel(writer, sheet_name="slopes", index=False)
            pd.DataFrame(events).to_excel(writer, sheet_name="events", index=False)
        return path

    return write


@pytest.fixture
def run(book):
    return lambda rows, events, **options: pipeline.run(book(rows, events), Options(**options))


def by_id(results):
    return results.slopes.set_index("slope_id").sort_index()


def table(results):
    return results.listings["calibration"].frame.set_index("route")


def total(results):
    return table(results).iloc[0]


def saved(results, folder):
    [(name, text)] = results.listings["calibration_overlay"].frame.to_numpy()
    folder.mkdir(exist_ok=True)
    (folder / name).write_text(text, encoding="utf-8")
    return folder


@pytest.mark.parametrize(
    ("said", "counts"),
    [
        ({"block_size_m": 0.1}, False),
        ({"Rock size (in)": 5}, False),
        ({"Rock size (in)": 6}, True),
        ({"Volume (ft3)": 0.03}, False),
        ({"block_size_m": 0.1, "Volume (yd3)": 2}, True),
        ({"block_size_m": 0.1, "event_volume_m3": "a truckload"}, True),
        ({"block_size_m": 0.1, "Volume": 40}, True),
        ({"block_size_m": 0.1, "Accident": "Y"}, True),
        ({"block_size_m": 0.1, "Closure (hrs)": 2}, True),
        ({"block_size_m": None}, True),
        ({"reached_road": "no", "crash": "yes"}, True),
    ],
)
def test_a_fall_is_left_out_only_where_its_row_shows_it_too_small(run, said, counts):
    found = by_id(run([WATCHED], [fall(**said)])).iloc[0]
    assert found["falls_recorded"] == counts
    assert counts or found["falls_too_small"] == 1


def test_the_uniform_model_counts_every_size_and_has_no_calibration(run):
    results = run([WATCHED], [fall(block_size_m=0.01)], risk_model="uniform")
    assert results.slopes["falls_recorded"][0] == 1
    assert "calibration" not in results.listings


def test_losses_are_summed_over_the_period_and_a_blank_is_not_nothing(run):
    events = [
        fall(0, crash="yes", closed_hours=4, event_cost=1200),
        fall(0, crash="no", closed_hours=1.5),
        fall(0, reached_road="no", closed_hours=0, event_cost=300),
        fall(0, 2005, crash="yes", closed_hours=100, event_cost=9000),
        fall(1),
        fall(3, crash="yes", closed_hours=2, event_cost=5),
    ]
    results = run([WATCHED] * 3 + [ROAD], events)
    found = by_id(results)
    sums = found[["crashes_recorded", "closed_hours_recorded", "cost_recorded"]].astype(float)
    assert sums.fillna(-1).to_numpy().tolist() == [[1, 5.5, 1500], [-1] * 3, [0] * 3, [-1] * 3]
    assert found["record_note"].iloc[0].startswith("at least this much for cost,")


def test_rules_can_read_the_losses(run, tmp_path):
    (rules := tmp_path / "rules").mkdir()
    (rules / "ours.yaml").write_text(
        "{format: 1, title: Ours, citation: Us, basis: assumed, inputs: {cost_recorded: number},"
        " outputs: {doubled: {label: Doubled, group: Ours}},"
        " steps: {twice: {kind: formula, output: doubled, formula: 2 * cost_recorded}}}"
    )
    assert run([WATCHED], [fall(event_cost=70)], rules=rules).slopes["doubled"][0] == 140


def test_a_larger_fall_is_reported_and_one_beyond_the_models_sizes_raises_the_risk(run):
    sizes = [0.2, 0.3, 0.8, 2]
    rows = [ROAD | RATED | {"block_size_m": 0.2}] * 4
    results = run(rows, [fall(n, block_size_m=size) for n, size in enumerate(sizes)])
    warned = results.problems[results.problems["code"] == "event_larger_than_rated"]
    assert warned["cell"].tolist() == ["D3", "D4", "D5"]
    assert by_id(results)["largest_block_m"].tolist() == sizes
    as_rated = [slope(ROAD | RATED | {"block_size_m": size})["f_1"] for size in (0.2, 0.5)]
    assert by_id(results)["f_1"].tolist() == pytest.approx([as_rated[0]] * 3 + [as_rated[1]])


def test_a_larger_fall_is_not_held_against_a_volume_that_nobody_entered(run):
    results = run([ROAD | RATED | {"block_size_m": 0.2}], [fall(event_volume_m3=5)])
    [message] = results.problems["message"][results.problems["code"] == "event_larger_than_rated"]
    assert "of 5 m³, is larger than the slope's rated block size allows for;" in message


def test_the_prediction_is_the_screening_models_whatever_is_recorded_or_typed(run):
    rows = [WATCHED | {"rockfalls_per_year": 50}] + [WATCHED] * 5
    found = total(run(rows, falls(150, crashes=12)))
    each = 0.6 * YEARS
    expected = {
        "falls_observed": 150,
        "falls_observed_low": chi2.ppf(0.05, 300) / 2,
        "falls_observed_high": chi2.ppf(0.95, 302) / 2,
        "falls_predicted": 6 * each,
        "falls_predicted_low": each * (6 - 0.8 * math.sqrt(6)),
        "falls_predicted_high": each * (6 + 4 * math.sqrt(6)),
        "crashes_observed": 12,
        "crashes_predicted": 6 * each * CRASH_A_FALL,
    }
    assert found[list(expected)].to_dict() == pytest.approx(expected)
    assert found["falls_finding"] == found["crashes_finding"] == "more_than_predicted"


@pytest.mark.parametrize(("count", "crashes"), [(12, 0), (150, 12), (600, 10), (600, 200)])
@pytest.mark.parametrize("own_table", [False, True])
def test_the_overlay_reconciles_them_as_it_stands(run, tmp_path, count, crashes, own_table):
    (rules := tmp_path / "rules").mkdir()
    if own_table:
        (rules / "risk_screening.yaml").write_text("format: 1\nsteps: {falls: {values: {many: 3}}}")
    rows = [WATCHED] * 4 + [WATCHED | {"route": "B", "sight_distance_m": 50, "adt": 300}] * 2
    events = falls(count, crashes=crashes)
    before = run(rows, events, rules=rules if own_table else None)
    after = run(rows, events, rules=saved(before, rules))
    assert total(before)["falls_predicted"] == pytest.approx(
        YEARS * 6 * (1.5 if own_table else 0.6)
    )
    assert total(after)["falls_predicted"] == pytest.approx(count, rel=0.005)
    assert total(after)["falls_finding"] == "agrees"
    if crashes:
        assert total(after)["crashes_predicted"] == pytest.approx(crashes, rel=0.005)
    # Calibrating again changes nothing.
    texts = [each.listings["calibration_overlay"].frame["yaml"][0] for each in (before, after)]
    assert texts[0] == texts[1]
    assert "rule_fault" not in set(after.problems["code"])


def test_it_passes_the_rules_check_and_is_never_applied_unasked(run, tmp_path):
    rows = [WATCHED] * 6 + [ROAD | RATED | {"route": "B"}]
    before = run(rows, falls(144, crashes=12))
    plain = slope(ROAD | RATED)["f_1"]
    assert by_id(before)["f_1"].iloc[-1] == pytest.approx(plain)
    rules = saved(before, tmp_path / "rules")
    assert CliRunner().invoke(main, ["rules", "check", str(rules)]).exit_code == 0
    assert slope(ROAD | RATED, rules=rules)["f_1"] > 4 * plain
    uniform = [slope(ROAD | RATED, risk_model="uniform", rules=r)["f_1"] for r in (rules, None)]
    assert uniform[0] == uniform[1]


def test_only_whole_routes_with_a_list_are_compared(run):
    rows = [WATCHED] * 6 + [WATCHED | {"route": "Silent"}, WATCHED | {"route": "Part"}]
    rows += [ROAD | RATED | {"route": "Part"}, WATCHED | {"rockfall_history": "no_data"}]
    results = run(rows, falls(40) + falls(30, [7]) + falls(3, [9]))
    warned = results.problems[results.problems["code"] == "route_without_falls"]
    assert warned["value"].tolist() == ["Silent"]
    found = table(results)
    assert found["falls_observed"].fillna(-1).tolist() == [40, 40, -1, -1]
    assert found["falls_predicted"].iloc[0] == pytest.approx(3.6 * YEARS)
    assert set(found["crashes_finding"]) == {"not_compared"}
    notes = found["calibration_note"]
    assert "missing list" in notes["Silent"]
    assert "no period of record at 1 slope" in notes["Part"]
    assert "3 falls at slopes with no screening rate" in notes["A"]


def test_a_few_watched_slopes_make_no_table():
    assert "calibration" not in pipeline.run(DISTRICT, Options()).listings


QUIET = WATCHED | {"rockfall_history": "few"}
ONE_YEAR = WATCHED | {"record_start": "2019-01-01"}


@pytest.mark.parametrize(
    ("rows", "events", "finding", "why"),
    [
        ([QUIET] * 6, falls(3), "too_short_to_tell", "10 recorded falls"),
        ([ONE_YEAR] * 6, [fall(0, 2019)] * 60, "too_short_to_tell", "3 years"),
        ([WATCHED] * 2, falls(200, [0, 1]), "more_than_predicted", "5 slopes"),
        ([WATCHED] * 6, [fall(0, 2018), fall(1, 2019)] * 6, "fewer_than_predicted", "bunched"),
        ([WATCHED] * 6, [*falls(12), fall(99)], "fewer_than_predicted", "no known slope"),
    ],
)
def test_a_short_or_doubtful_record_gives_no_overlay_and_says_why(run, rows, events, finding, why):
    results = run(rows, events)
    assert "calibration_overlay" not in results.listings
    assert total(results)["falls_finding"] == finding
    assert why in total(results)["calibration_note"]


def test_a_blank_crash_is_not_a_no(run):
    events = falls(150, crashes=12)[:12] + falls(138)
    results = run([WATCHED] * 6, events)
    assert total(results)["crashes_observed_high"] > 150
    assert "run_in_factor" not in results.listings["calibration_overlay"].frame["yaml"][0]


def test_it_is_in_the_json_the_workbook_and_the_page(book, tmp_path):
    assessment = hazardrules.assess(book([WATCHED] * 6, falls(144)))
    for ending in ("json", "xlsx", "html"):
        assessment.save(tmp_path / f"out.{ending}")
    found = json.loads((tmp_path / "out.json").read_text(encoding="utf-8"))
    assert found["calibration"][0]["falls_observed"] == 144
    text = found["calibration_overlay"][0]["yaml"]
    assert "{falls_factor: 4}" in text
    sheets = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert any(144 in row for row in sheets["Calibration"].values)
    assert any(text in row for row in sheets["Calibration overlay"].values)
    page = (tmp_path / "out.html").read_text(encoding="utf-8")
    packed = re.findall(r">\s*(eJ[A-Za-z0-9+/=]{40,})\s*<", page)
    assert any(b"{falls_factor: 4}" in zlib.decompress(base64.b64decode(each)) for each in packed)
