import itertools

import numpy as np
import pytest
from numpy.testing import assert_allclose

from hazardrules.model.errors import RuleSetError
from hazardrules.rules import Explainer
from tests.rules.support import book_of, evaluate

NAN = np.nan
INPUTS = {"x": "number", "y": "number", "colour": "word", "height_ft": "ft"}
NUMBER = {"label": "Out"}


def one_step(tmp_path, step, **outputs):
    content = {"inputs": INPUTS, "outputs": outputs or {"out": NUMBER}, "steps": {"step": step}}
    return book_of(tmp_path, content)


@pytest.mark.parametrize(
    ("take", "values", "fired"),
    [
        ("first", [1, 9, 4, NAN], [0, 0, 1, -1]),
        ("highest", [2, 9, 4, NAN], [1, 0, 1, -1]),
        ("lowest", [1, 3, 4, NAN], [0, 1, 1, -1]),
    ],
)
def test_a_formula_takes_one_of_the_rules_that_can_be_worked_out(tmp_path, take, values, fired):
    rules = {"a": {"formula": "x"}, "b": {"formula": "y"}}
    book = one_step(tmp_path, {"kind": "formula", "output": "out", "take": take, "rules": rules})
    evaluation = evaluate(book, x=[1, 9, NAN, NAN], y=[2, 3, 4, NAN])
    assert_allclose(evaluation.numbers("out"), values)
    assert evaluation.run_of("out").trace.fired.tolist() == fired


@pytest.mark.parametrize("take", ["first", "highest", "lowest"])
@pytest.mark.parametrize("last_resorts", [(), (0,), (1, 2), (0, 1, 2)])
@pytest.mark.parametrize("own_score", [False, True])
def test_the_rule_that_counts_agrees_with_choosing_row_by_row(
    tmp_path, take, last_resorts, own_score
):
    """Of equal values the earliest counts, and the rater's own score counts before any."""
    rules = {
        name: {"formula": name, "last_resort": n in last_resorts}
        for n, name in enumerate(("x", "y", "height_m"))
    }
    step = {"kind": "formula", "output": "out", "take": take, "rules": rules}
    step |= {"kind": "score", "limits": [0, 9], "own_score": "width_m"} if own_score else {}
    inputs = {"x": "number", "y": "number", "height_m": "m", "width_m": "m"}
    book = book_of(tmp_path, {"inputs": inputs, "outputs": {"out": NUMBER}, "steps": {"s": step}})

    def counting(row):
        if own_score and not np.isnan(row[3]):
            return 3
        usable = [n for n in range(3) if not np.isnan(row[n])]
        usable = [n for n in usable if n not in last_resorts] or usable
        sign = {"first": 0, "highest": -1, "lowest": 1}[take]
        return min(usable, key=lambda n: sign * row[n], default=-1)

    rows = [*itertools.product([NAN, 0, 2], repeat=4)]
    evaluation = evaluate(book, **dict(zip(inputs, np.transpose(rows), strict=True)))
    assert_allclose(evaluation.numbers("out"), [(*row, NAN)[counting(row)] for row in rows])
    assert evaluation.run_of("out").trace.fired.tolist() == [*map(counting, rows)]


def test_a_formula_that_fails_is_blank_and_warns(tmp_path):
    book = one_step(tmp_path, {"kind": "formula", "output": "out", "formula": "x / y"})
    evaluation = evaluate(book, x=[1, 1, 1], y=[2, 0, NAN])
    assert_allclose(evaluation.numbers("out"), [0.5, NAN, NAN])
    assert [c.rows.tolist() for c in evaluation.cautions(["out"])] == [[False, True, False]]


def test_a_score_is_held_rounded_half_up_and_replaced_by_the_raters(tmp_path):
    step = {"kind": "score", "output": "out", "limits": [1, 50], "own_score": "y", "formula": "x"}
    evaluation = evaluate(one_step(tmp_path, step), x=[0, 2.5, 3.49, 80, 80], y=[NAN] * 4 + [7])
    assert_allclose(evaluation.numbers("out"), [1, 3, 3, 50, 7])


def test_a_threshold_in_feet_holds_for_metres(tmp_path):
    rules = {"over": {"when": {"height_ft": "> 35"}, "then": 1}, "rest": {"when": "any", "then": 0}}
    book = one_step(tmp_path, {"kind": "table", "hit": "first", "output": "out", "rules": rules})
    assert evaluate(book, height_m=[10.668, 10.6681]).numbers("out").tolist() == [0, 1]


def test_a_curve_interpolates_and_warns_beyond_its_ends(tmp_path):
    step = {"kind": "curve", "input": "x", "output": "out", "points": {10: 100, 20: 300}}
    evaluation = evaluate(one_step(tmp_path, step), x=[5, 10, 12.5, 20, 30, NAN])
    assert_allclose(evaluation.numbers("out"), [100, 100, 150, 300, 300, NAN])
    [caution] = evaluation.cautions(["out"])
    assert np.flatnonzero(caution.rows).tolist() == [0, 4]


def test_a_total_is_bounded_by_the_ranges_of_its_blanks(tmp_path):
    step = {"kind": "total", "output": "out", "least": "low", "greatest": "top", "add": ["x", "y"]}
    book = one_step(tmp_path, step, out=NUMBER, low=NUMBER, top=NUMBER)
    evaluation = evaluate(book, x=[3, 3, NAN], y=[4, NAN, NAN])
    found = [evaluation.numbers(name) for name in ("out", "low", "top")]
    assert_allclose(found, [[7, NAN, NAN], [7, 3, 0], [7, 103, 200]])


def test_an_event_tree_multiplies_and_refuses_a_probability_over_one(tmp_path):
    rules = {"a": {"probability": "y / 10"}, "b": {"probability": "1/4"}}
    book = one_step(tmp_path, {"kind": "event_tree", "output": "out", "start": "x", "rules": rules})
    assert_allclose(evaluate(book, x=[8, 8], y=[5, NAN]).numbers("out"), [1, NAN])
    with pytest.raises(RuleSetError, match="rule step/a: a probability came to 2"):
        evaluate(book, x=[8], y=[20])["out"]


def test_branches_give_cumulative_and_expected_figures(tmp_path):
    rules = {
        "one": {"size": 1, "share": "3/4", "at_least": "f1"},
        "five": {"size": 5, "share": "1/4", "at_least": "f5"},
    }
    step = {"kind": "branches", "of": "x", "expected": "out", "rules": rules}
    evaluation = evaluate(one_step(tmp_path, step, out=NUMBER, f1=NUMBER, f5=NUMBER), x=[8])
    assert [evaluation.numbers(name)[0] for name in ("f1", "f5", "out")] == [8, 2, 16]


def test_criteria_fail_on_one_limit_and_pass_only_on_all(tmp_path):
    rules = {"a": {"value": "x", "at_most": "10"}, "b": {"value": "y", "at_most": "10 / 2"}}
    step = {"kind": "criteria", "output": "out", "rules": rules}
    book = one_step(tmp_path, step, out={"label": "Out", "words": ["passed", "failed"]})
    evaluation = evaluate(book, x=[10, 1, NAN, 1], y=[5, 6, 6, NAN])
    assert evaluation.words("out").codes.tolist() == [0, 1, 1, -1]
    assert evaluation.run_of("out").trace.fired.tolist() == [-1, 1, 1, -1]


CHAIN = """\
inputs: {x: number, y: number, colour: word}
outputs:
  base: {label: Base}
  out: {label: Out}
constants:
  factor: {label: Factor, value: 2, basis: assumed}
steps:
  by_colour: {kind: formula, output: base, of: colour, values: {red: 1, green: 2, none: blank}}
  last:
    kind: formula
    output: out
    rules:
      recorded: {formula: x, optional: yes}
      derived: {formula: base * factor * y, citation: Another book}
"""


@pytest.fixture
def chain(tmp_path):
    columns = {"x": [7, NAN, NAN], "y": [1, 3, NAN], "colour": ["red", "green", None]}
    return evaluate(book_of(tmp_path, CHAIN), **columns)


def test_walk_goes_back_only_through_the_rules_that_served(chain):
    steps = [(run.step, rows.tolist()) for run, rows, _ in chain.walk(["out"], np.arange(3))]
    assert steps == [("last", [0, 1, 2]), ("by_colour", [1])]


def test_sources_are_those_of_the_rows_asked_for(chain):
    first, second = (chain.sources(["out"], np.arange(3) == row) for row in (0, 1))
    assert [source.rule for source in first] == ["trial/last/recorded"]
    assert [(source.rule, source.citation, source.basis) for source in second] == [
        ("trial/by_colour", "A book", "published"),
        ("trial/last/derived", "Another book", "published"),
        ("trial/factor", "A book", "assumed"),
    ]


def test_needs_reach_the_input_columns_and_never_ask_for_an_optional_one(chain):
    needs = {name: np.flatnonzero(rows).tolist() for name, rows in chain.needs("out").items()}
    assert needs == {"colour": [2], "y": [2]}


def test_an_explanation_shows_the_arithmetic(chain):
    entry = Explainer(chain).entries(["out"], 1)[-1]
    assert (entry.value, entry.working) == ("12", ("base * factor * y = 2 * 2 * 3 = 12",))
