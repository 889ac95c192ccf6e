"""Puts the slopes in order, worst first."""

import math
from dataclasses import dataclass

import numpy as np

from hazardrules.methods.framework.context import Context
from hazardrules.model.arrays import Integers
from hazardrules.model.errors import InputError, did_you_mean
from hazardrules.model.results import RankingTotal
from hazardrules.rules import RuleBook
from hazardrules.rules.steps.totals import TotalStep
from hazardrules.rules.values import Numbers

USUAL_TOTAL = "rhrs_total"
_LONGEST_NUMBER = 20


@dataclass(frozen=True)
class Ranking:
    ranks: Integers  # in the inventory's order
    order: Integers  # the rows, worst first
    method: str
    other_total: RankingTotal | None  # if it is not by the usual one


def totals(book: RuleBook) -> list[str]:
    """The reported totals, each of which has bounds on every slope."""
    return [
        name
        for name, (rule_set, step_name) in book.producers.items()
        for step in [rule_set.spec.steps[step_name]]
        if isinstance(step, TotalStep) and step.output == name and book.columns[name].group
    ]


def total_named(book: RuleBook, rank_by: str) -> str:
    """The total that the user means, who may leave out its ending ``_total``."""
    declared = book.once(totals, lambda: totals(book))
    choices = {name.removesuffix("_total"): name for name in [USUAL_TOTAL, *declared]}
    wanted = rank_by.lower().removesuffix("_total")
    if wanted not in choices:
        hint = did_you_mean(wanted, choices) or f"; the totals are {', '.join(choices)}"
        raise InputError(f"there is no total '{rank_by}' to rank by{hint}")
    return choices[wanted]


def parts_of(book: RuleBook, name: str) -> list[str]:
    """What a total adds up; nothing if it is not a total."""
    if name not in book.producers:
        return []
    rule_set, step = book.producers[name]
    total = rule_set.spec.steps[step]
    return list(dict.fromkeys(total.parts)) if isinstance(total, TotalStep) else []


def id_order(context: Context) -> Integers:
    """Each slope's place by its id. Padding puts 9 before 10 among ids that are otherwise alike."""
    ids = context.inventory.slopes.values["slope_id"].tolist()
    padded = [each.rjust(_LONGEST_NUMBER) for each in ids]
    places = {each: place for place, each in enumerate(dict.fromkeys(sorted(padded)))}
    return np.fromiter(map(places.__getitem__, padded), np.intp, len(padded))


def rank(context: Context) -> Ranking:
    """Ties share a rank. They are listed by upper bound and then id, never by place in the file."""
    book = context.evaluation.book
    name = total_named(book, context.options.rank_by)
    total = context.evaluation[name]
    assert isinstance(total, Numbers)
    least, most = total.within(-math.inf, math.inf)
    ranks = np.searchsorted(np.sort(-least), -least, side="left") + 1
    order = np.lexsort((id_order(context), -most, ranks))
    if whole := context.inventory.standing:
        ranks = np.array([whole.rank])
    label = book.columns[name].label
    other = None if name == USUAL_TOTAL else RankingTotal(name, label, least[order], most[order])
    return Ranking(
        ranks, order, f"by the least that the {label} could be; ties share a rank", other
    )
