"""Where to survey next: slopes whose band is open, and the fewest fields to settle it."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np
import pandas as pd

from hazardrules.methods import action, rating
from hazardrules.methods.framework.context import Context, Findings, name_lists
from hazardrules.methods.framework.ranking import parts_of
from hazardrules.methods.survey.slides import slides_to_survey
from hazardrules.model.arrays import Flags, Floats, Integers
from hazardrules.model.frames import alike
from hazardrules.model.results import Listing
from hazardrules.rules import Evaluation, RuleBook
from hazardrules.rules.steps.formulas import FormulaStep
from hazardrules.rules.values import Numbers

_TOTAL = "rhrs_total"
_MOST_CATEGORIES_TO_COMBINE = 12  # beyond this there are too many subsets to try them all
_MOST_STEPS = 4000  # in the scale on which totals are told apart
_CLASSES = ("first_class", "second_class", "third_class", "fourth_class")


@dataclass(frozen=True)
class _Open:
    """The distinct states of the open slopes. The arrays end in an axis of states."""

    least: Floats
    spans: Floats  # by category: how much of the total is unknown
    fields: Flags  # by category, then field: the blanks that the category needs


def advise(context: Context) -> Findings:
    evaluation = context.evaluation
    rock, slides = context.found(rating.METHOD).rock_slope, slides_to_survey(context)
    rows = np.flatnonzero(rock & evaluation.words("priority").may_be("undetermined"))
    categories = parts_of(evaluation.book, _TOTAL)
    names = [*evaluation.book.in_order(evaluation.needs(_TOTAL))]
    if not (len(rows) and categories and names):
        return Findings(listings=slides)
    state_of, states = _states(evaluation, categories, names, rows)
    scale = _Scale(evaluation)
    fewest, alone = _fewest(states, scale, [_reach(evaluation.book, c) for c in categories])
    points = [evaluation.constant("survey_order", name) for name in _CLASSES]
    chance = _chance_of_worst(states, scale, np.array([value for value, _ in points]))
    slopes = pd.DataFrame(
        {
            "slope_id": context.inventory.slopes.values["slope_id"].to_numpy()[rows],
            "rhrs_min": evaluation.numbers("rhrs_min")[rows],
            "rhrs_max": evaluation.numbers("rhrs_max")[rows],
            "rhrs_estimate": evaluation.numbers("rhrs_estimate")[rows],
            "chance_urgent_pct": 100 * chance[state_of],
            "fields_to_survey": name_lists(dict(zip(names, fewest, strict=True)), len(chance))[
                state_of
            ],
            "missing": context.missing([_TOTAL])[rows],
        }
    ).take(np.argsort(context.found(action.METHOD).ranks[rows]))
    slopes_in_state = np.bincount(state_of)
    fields = pd.DataFrame(
        {
            "field": names,
            "could_settle_alone": alone @ slopes_in_state,
            "among_the_fewest": fewest @ slopes_in_state,
            "slopes_lacking": states.fields.any(axis=0) @ slopes_in_state,
        }
    )
    fields = fields[fields["slopes_lacking"] > 0].sort_values(
        list(fields.columns[1:]), ascending=False, kind="stable"
    )
    return Findings(
        sources=[source for _, source in points],
        listings={
            "survey_fields": Listing(
                "Survey next",
                fields.reset_index(drop=True),
                "The fields that would settle most slopes, the most useful first.",
            ),
            "survey_next": Listing(
                "Survey next",
                slopes.reset_index(drop=True),
                "Rock slopes whose band is open, in the order of action. The chance is rough: it"
                " takes every class of a missing category as equally likely. Whether the fewest"
                " fields do settle a slope depends on what is found.",
            ),
            **slides,
        },
    )


def _reach(book: RuleBook, name: str) -> tuple[float, float]:
    """The shares of its range that a score can reach: class words give 3 to 81, not 1 to 100."""
    if parts := parts_of(book, name):
        return _reach(book, parts[0])
    rule_set, step = book.producers.get(name, (None, ""))
    score = rule_set.spec.steps[step] if rule_set else None
    if not isinstance(score, FormulaStep) or any(way.formula for way in score.rules.values()):
        return 0, 1
    points = [
        v for way in score.rules.values() for v in way.values.values() if not isinstance(v, str)
    ]
    span = book.columns[name].range
    width = span.high - span.low
    return (min(points) - span.low) / width, (max(points) - span.low) / width


def _states(
    evaluation: Evaluation, categories: list[str], names: list[str], rows: Integers
) -> tuple[Integers, _Open]:
    spans = np.zeros((len(categories), len(rows)))
    details: list[Floats | Flags] = [evaluation.numbers("rhrs_min")[rows]]
    for index, category in enumerate(categories):
        values, limits = evaluation[category], evaluation.book.resolve(category).column.range
        assert isinstance(values, Numbers)
        low, high = values.within(limits.low, limits.high)
        spans[index] = (high - low)[rows]
        details += [spans[index], *(blank[rows] for blank in evaluation.needs(category).values())]
    state, first = alike([pd.factorize(each)[0] for each in details])
    fields = np.zeros((len(categories), len(names), len(first)), dtype=bool)
    for index, category in enumerate(categories):
        for name, blank in evaluation.needs(category).items():
            if name in names:
                fields[index, names.index(name)] = blank[rows[first]]
    return state, _Open(evaluation.numbers("rhrs_min")[rows[first]], spans[:, first], fields)


class _Scale:
    """The band of every total that can occur, by the rules in force."""

    def __init__(self, evaluation: Evaluation) -> None:
        most = evaluation.numbers("rhrs_max").max()
        self.step = float(np.ceil(most / _MOST_STEPS))
        self.totals = np.arange(0, most + self.step, self.step)
        probe = Evaluation(evaluation.book, pd.DataFrame({_TOTAL: self.totals}), evaluation.engine)
        self.bands = probe.words("priority").codes
        changes = np.flatnonzero(np.diff(self.bands)) + 1
        self.starts = self.totals[np.r_[0, changes]][:, None]
        self.ends = self.totals[np.r_[changes - 1, -1]][:, None]

    def could_fit(self, lowest: Floats, highest: Floats, width: Floats) -> Flags:
        """Whether bounds this wide fit in a band, for some lower bound from lowest to highest."""
        fits = np.maximum(lowest, self.starts) <= np.minimum(highest, self.ends - width)
        return np.asarray(fits.any(axis=0))


def _subsets(count: int) -> Iterator[list[int]]:
    for size in range(1, count + 1):
        if count > _MOST_CATEGORIES_TO_COMBINE and size > 1:
            yield list(range(size))
        else:
            yield from map(list, combinations(range(count), size))


def _fewest(states: _Open, scale: _Scale, reach: list[tuple[float, float]]) -> tuple[Flags, Flags]:
    """By field, then state: the fewest that could settle the band, and those that could alone."""
    fewest = np.asarray(states.fields.any(axis=0))
    counts = fewest.sum(axis=0)
    alone = np.zeros_like(fewest)
    unknown, shares = states.spans > 0, np.array(reach).T
    whole = states.spans.sum(axis=0)
    for subset in _subsets(len(reach)):
        at = np.flatnonzero(unknown[subset].all(axis=0) & (counts >= len(subset) - 1))
        if not len(at):
            continue
        spans = states.spans[subset][:, at]
        lowest, highest = states.least[at] + shares[:, subset] @ spans
        at = at[scale.could_fit(lowest, highest, whole[at] - spans.sum(axis=0))]
        fields = np.asarray(np.any([states.fields[each][:, at] for each in subset], axis=0))
        count = fields.sum(axis=0)
        alone[:, at] |= fields & (count == 1)
        better = (count < counts[at]) & (count > 0)
        fewest[:, at[better]], counts[at[better]] = fields[:, better], count[better]
    return fewest, alone


def _chance_of_worst(states: _Open, scale: _Scale, points: Floats) -> Floats:
    """The chance of the worst band, if each missing score takes one of the points at random."""
    # A score runs from 1 to 100, so each 99 points of doubt count as one missing score.
    missing = np.ceil(states.spans.sum(axis=0) / 99 - 1e-9).astype(int)
    one = np.bincount(np.round((np.clip(points, 1, 100) - 1) / scale.step).astype(int)) / len(
        points
    )
    worst = scale.bands == 0
    start = np.round(states.least / scale.step).astype(int)
    chance, gain = np.zeros(len(missing)), np.ones(1)
    for count in range(1, missing.max() + 1):
        gain = np.convolve(gain, one)
        by_start = np.correlate(np.pad(worst, (0, len(gain) - 1), "edge").astype(float), gain)
        chance[missing == count] = by_start[start[missing == count]]
    return np.round(chance, 12)
