"""The action at each site: its words and tone, and the order in which reports list the sites."""

from dataclasses import replace

import numpy as np

from hazardrules.model.actions import Action
from hazardrules.model.arrays import Integers
from hazardrules.model.results import Results
from hazardrules.reports.view.blocks import Phrase
from hazardrules.reports.view.measures import first_work_rows

# The most pressing first.
ACTIONS = {
    Action.ACT_NOW: Phrase("Act now", "danger"),
    Action.INVESTIGATE: Phrase("Investigate", "alert"),
    Action.PLAN_WORKS: Phrase("Plan mitigation", "warning"),
    Action.SURVEY: Phrase("Survey", "unknown"),
    Action.ROUTINE: Phrase("Routine", "safe"),
}
MEANINGS = {
    Action.ACT_NOW: "cannot wait for the programme",
    Action.INVESTIGATE: "may be dangerous; confirm it",
    Action.PLAN_WORKS: "mitigate in the programme",
    Action.SURVEY: "too little is known",
    Action.ROUTINE: "no hazard calls for action",
}


def in_action_order(results: Results, count: int | None = None) -> Results:
    """The same results for a reader, with every table of slopes in the order of action.

    With `count`, those tables hold only the first so many slopes.
    """
    order = results.action_order[:count]
    starts = first_work_rows(results)
    works = spans(starts[:-1][order], np.diff(starts)[order])
    total = results.ranked_by
    return replace(
        results,
        slopes=results.slopes.take(order).reset_index(drop=True),
        works=results.works.take(works).reset_index(drop=True),
        work_sizes=results.work_sizes.take(works).reset_index(drop=True),
        working=lambda position: results.working(int(order[position])),
        categories=lambda total, positions: results.categories(total, order[positions]),
        section=lambda position, codes: results.section(int(order[position]), codes),
        verdicts=results.verdicts.take(order),
        corridor_of=results.corridor_of[order],
        actions=results.actions[order],
        action_order=np.arange(len(order)),
        ranked_by=total and replace(total, least=total.least[order], most=total.most[order]),
    )


def spans(starts: Integers, lengths: Integers) -> Integers:
    """The rows of each span, one span after another."""
    shifts = np.repeat(starts - (np.cumsum(lengths) - lengths), lengths)
    return np.asarray(shifts + np.arange(len(shifts)))
