"""Each slope's risk to life by event trees, and the verdict on it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from hazardrules.methods import kinematics, planar
from hazardrules.methods.framework.context import (
    Context,
    Findings,
    ResultColumn,
    joined,
    name_lists,
)
from hazardrules.methods.risk import wording
from hazardrules.methods.risk.choice import by_size, own_rates_note
from hazardrules.methods.risk.criteria import (
    OPEN,
    PASSED,
    conclude,
    failed_tests,
    is_whole,
    societal_line,
    worst_ratio,
)
from hazardrules.methods.risk.explanation import explanation
from hazardrules.methods.risk.falls import LEAST_RATE, RATE, UNCOUNTED
from hazardrules.methods.risk.grades import FIGURES, SPREAD, graded, range_columns, ranged
from hazardrules.model.arrays import Flags, Integers
from hazardrules.model.verdicts import VERDICT_COLUMNS, Verdicts
from hazardrules.rules import Evaluation

_DITCH = "ditch_effectiveness"
# The by_size model gives a figure without these, so one that was refused must not pass unseen.
OPTIONAL_INPUTS = (
    *("block_size_m", "event_volume_m3", "block_score", "history_score", "ditch_score"),
    *("sight_distance_m", "sight_distance_pct", "queue_hours_per_day"),
)
_ASSUMED = {"block_size_m": "size_assumed", "sight_distance_m": "sight_assumed"}


@dataclass(frozen=True, kw_only=True)
class Risk(Findings):
    verdicts: Verdicts
    recorded: Flags  # the rate comes from a record of falls
    uncounted: Flags  # falls were recorded, but with no period to make a rate of them
    unread: Flags  # a rate was given and could not be read, so another figure stands for it
    societal_line: tuple[tuple[float, float], ...]  # the tolerable F at each N


def judge(context: Context) -> Risk:
    evaluation = context.evaluation
    names, basis = context.reported("Risk"), evaluation.words("risk_basis")
    has_figure, sized = ~basis.blank, by_size(evaluation)
    recorded = basis.are("frequency") & ~evaluation[LEAST_RATE].blank
    uncounted, unread = ~evaluation[UNCOUNTED].blank, context.unreadable(RATE) & has_figure
    modelled = has_figure & ~basis.are("event_tree") & sized
    assumed = {n: evaluation.words(flag).are("yes") & modelled for n, flag in _ASSUMED.items()}
    block = context.found(planar.METHOD).block_fails
    untested = pd.notna(np.asarray(context.found(kinematics.METHOD).results["kinematics_missing"]))
    caveats = {
        "estimate": basis.are("screening"),
        "falls_left_out": uncounted | unread,
        "failing_block": block.surely,
        "block_may_fail": (block.possibly | untested | _unsettled(evaluation)) & ~block.surely,
        "input_unread": np.any([*map(context.unreadable, OPTIONAL_INPUTS)], axis=0) & modelled,
        "size_assumed": assumed["block_size_m"],
        "unplaced": np.zeros(evaluation.size, dtype=bool),
        "not_simulated": basis.are("screening") & ~evaluation["not_simulated"].blank,
    }
    verdicts = verdicts_of(evaluation, caveats)
    by_tree = ~evaluation["impacts_by_event_tree"].blank
    simulated = ~evaluation["share_by_simulation"].blank
    marks = {
        wording.BLOCK_MARK: verdicts.failing_block & has_figure & sized,
        wording.DOUBT_MARK: verdicts.block_may_fail & has_figure & sized,
        wording.UNREAD_MARK: unread,
        wording.INPUT_MARK: verdicts.input_unread,
        wording.UNCOUNTED_MARK: uncounted & has_figure,
        wording.RECORD_MARK if sized else wording.UPPER_LIMIT_MARK: recorded,
        wording.SCREENING_MARK: verdicts.estimate,
        wording.DITCH_MARK: verdicts.estimate & ~evaluation["share_by_measure"].blank & ~simulated,
        wording.SIMULATED_MARK: verdicts.estimate & simulated,
        wording.UNSIMULATED_MARK: verdicts.not_simulated,
        wording.SIZE_MARK: verdicts.size_assumed,
        wording.TREE_MARK: by_tree & ~verdicts.estimate,
    }
    notes = {
        wording.FITTED_NOTE: modelled,
        wording.UNIFORM_NOTE: has_figure & ~basis.are("event_tree") & (not sized),
        wording.SCREENING_NOTE: verdicts.estimate,
        wording.TREE_NOTE: by_tree,
    }
    if own_rates := own_rates_note(evaluation):
        notes[own_rates] = verdicts.estimate
    return Risk(
        results={
            **context.rule_results(names),
            **verdict_columns(evaluation, verdicts),
            "failed_tests": failed_tests(evaluation),
            "risk_note": name_lists(marks, evaluation.size, "; "),
            "risk_missing": _missing(context),
            **range_columns({n: ranged(evaluation, evaluation.numbers(n)) for n in FIGURES}),
        },
        explain=partial(explanation, context, verdicts=verdicts),
        sources=evaluation.sources([*names, SPREAD], has_figure),
        cautions=list(evaluation.cautions(names)),
        assumed={name: rows for name, rows in assumed.items() if rows.any()},
        notes=[note for note, rows in notes.items() if rows.any()],
        verdicts=verdicts,
        recorded=recorded,
        uncounted=uncounted,
        unread=unread,
        societal_line=societal_line(evaluation),
    )


def _missing(context: Context) -> NDArray[np.object_]:
    """A count of falls takes years, so a slope with a rated history is asked for its ditch."""
    evaluation = context.evaluation
    lacking = joined(*map(evaluation.needs, VERDICT_COLUMNS))
    if RATE in lacking:
        for_screening = evaluation.needs("screening_falls")
        screenable = lacking[RATE] & ~context.unreadable(RATE) & for_screening.get(_DITCH, False)
        for name in for_screening.keys() - {_DITCH}:
            screenable &= ~for_screening[name]
        screenable &= ~evaluation.words("rockfall_history").are("no_data")
        lacking = joined(lacking | {RATE: lacking[RATE] & ~screenable}, {_DITCH: screenable})
    return name_lists(evaluation.book.in_order(lacking), evaluation.size)


def _unsettled(slopes: Evaluation) -> Flags:
    """Ground that is moving, or that the notes warn of, can fail apart from the rate of falls."""
    rate = slopes.words("movement_history")
    moving = np.where(rate.blank, slopes.words("movement_noted").are("yes"), ~rate.are("minor"))
    return np.asarray(moving | slopes.words("danger_noted").are("yes"))


def verdict_codes(slopes: Evaluation, verdicts: Verdicts) -> list[Integers]:
    """For each of `VERDICT_COLUMNS`. A figure that lacks some of its input does not pass."""
    by_rules = (slopes.words(name).codes for name in VERDICT_COLUMNS)
    return [np.where(verdicts.lacks_input & (own == PASSED), OPEN, own) for own in by_rules]


def verdict_columns(slopes: Evaluation, verdicts: Verdicts) -> dict[str, ResultColumn]:
    """In words, with None for a slope that is not judged."""
    return {
        name: np.array([*slopes.words(name).words, None], dtype=object)[codes]
        for name, codes in zip(VERDICT_COLUMNS, verdict_codes(slopes, verdicts), strict=True)
    }


def verdicts_of(slopes: Evaluation, caveats: Mapping[str, Flags]) -> Verdicts:
    """Judges and grades an evaluation, once. `caveats` is as `Verdicts.caveats` gives them."""
    codes = [slopes.words(name).codes for name in VERDICT_COLUMNS]
    verdicts = conclude(codes, ~slopes["risk_basis"].blank, caveats)
    ratios = ranged(slopes, worst_ratio(slopes))
    return replace(verdicts, grades=graded(slopes, ratios, is_whole(codes, caveats)))
