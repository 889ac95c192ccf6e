"""The most pressing call is a site's action, unless a geologist overrides it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from hazardrules.methods.action import order
from hazardrules.methods.action.calls import (
    AWAITING,
    LONGEST,
    OVERRIDE,
    UNRULED,
    Call,
    Lacking,
    every_call,
)
from hazardrules.methods.action.coverage import categories_known, coverage, next_step
from hazardrules.methods.action.facts import supply_facts
from hazardrules.methods.action.overrides import Overrides
from hazardrules.methods.action.reasons import Reasons
from hazardrules.methods.framework.context import Context, Findings, joined, name_lists
from hazardrules.methods.framework.explaining import RowExplainer
from hazardrules.model.actions import Action, Coverage, NextStep
from hazardrules.model.arrays import Integers
from hazardrules.model.working import Entry, Section, Source, plain
from hazardrules.rules.values import Words

RESULTS = (
    *("action", "action_reason", "action_rank", "computed_action", "action_missing"),
    *("resurvey_by", "rhrs_categories_known"),
)
_WORDS = np.array([action.word for action in Action], dtype=object)
_UNSAID = {"rockfall_site", "ditch_is_estimated"}  # switches, which tell a reader nothing
_MOST_PRESSING = Source(
    "action/most_pressing",
    "hazardrules default",
    "assumed",
    "the most pressing call governs, and a site is routine only at the worst values of its blanks",
)


@dataclass(frozen=True, kw_only=True)
class Actions(Findings):
    actions: Integers  # values of `Action`
    ranks: Integers
    coverage: Coverage
    next_step: NextStep | None

    @property
    def by_action(self) -> Mapping[Action, int]:
        return {action: int((self.actions == action).sum()) for action in reversed(Action)}


def decide(context: Context) -> Actions:
    evaluation = context.evaluation
    explained = {output for run in evaluation.runs for output in run.trace.outputs}
    supply_facts(context)
    calls = every_call(context)
    computed = np.max([call.action for call in calls], axis=0)
    lacking = _lacking(context, calls, computed)
    known, categories = categories_known(context)
    by_rules = Reasons(context, calls, computed, lacking, known, categories).sentences()
    overrides = Overrides.of(context)
    actions, reasons = overrides.actions(computed), overrides.reasons(computed, by_rules)
    words = tuple(evaluation.book.columns["action"].words)
    codes = np.array([words.index(word) for word in _WORDS], dtype=np.int8)[actions]
    evaluation.supply("action", Words.from_codes(words, codes))
    ranks, dates = order.action_ranks(context, actions, calls), order.resurvey_dates(context)
    size = len(ranks)
    if whole := context.inventory.standing:
        ranks, size = np.array([whole.action_rank]), whole.size
    reported, estimated = context.reported("Action"), evaluation["rhrs_total"].blank
    estimated = estimated & ~evaluation["rhrs_estimate"].blank
    made = [call for call in calls if call.name not in UNRULED and call.applies.any()]
    awaiting = evaluation.numbers(AWAITING) > 0
    years, longest = evaluation.constant(*LONGEST)

    def explain(row: int) -> list[Section]:
        slope = RowExplainer(context.explainer, row)
        own = [call.name for call in made if (call.most if computed[row] else call.applies)[row]]
        entries = [
            Entry(
                "Action",
                plain(_WORDS[actions[row]]),
                slope.inputs(OVERRIDE),
                (reasons[row],),
                () if overrides.applied[row] else (_MOST_PRESSING,),
            ),
            *_computed(computed[row], by_rules[row], overrides.applied[row]),
            *context.explainer.entries(own, row, _behind(context, own), bounding=True),
            Entry("Order of action", f"{ranks[row]} of {size}", working=(order.METHOD,)),
        ]
        if awaiting[row]:
            spread = f"The falls have no usable period, so they are spread over {years:g} years,"
            spread += " or over the time since the record's start if that is given and is less."
            entries.insert(
                -1, Entry("Longest record", f"{years:g} years", (), (spread,), (longest,))
            )
        if not np.isnat(dates[row]):
            [interval] = slope.entries("resurvey_months")
            due, working = str(dates[row])[:10], f"{interval.value} months after the survey"
            entries.append(Entry("Resurvey by", due, (), (working,), interval.sources))
        sections = [Section("Action", tuple(entries))]
        if estimated[row]:
            note = "This is an estimate. It puts slopes in order, and sets no priority or action."
            steps = slope.entries("rhrs_estimate", skip=explained | _UNSAID)
            sections.append(Section("RHRS estimate", tuple(steps), (note,)))
        return sections

    sources = [s for call in made for s in evaluation.sources([call.name], call.applies)]
    sources += evaluation.sources(["rhrs_estimate"], estimated)
    sources += evaluation.sources(["resurvey_months"], ~np.isnat(dates))
    sources += [longest] if awaiting.any() else []
    return Actions(
        results={
            **context.rule_results(reported),
            "action": _WORDS[actions],
            "action_reason": reasons,
            "action_rank": ranks,
            "computed_action": _WORDS[computed],
            "action_missing": name_lists(lacking, evaluation.size),
            "resurvey_by": dates,
            "rhrs_categories_known": known,
        },
        explain=explain,
        sources=[_MOST_PRESSING, *sources],
        cautions=[*overrides.cautions(), order.future_surveys(context)],
        actions=actions,
        ranks=ranks,
        coverage=coverage(context, known, categories),
        next_step=next_step(context, {n: r & ~overrides.applied for n, r in lacking.items()}),
    )


def _computed(action: int, reason: str, overridden: bool) -> list[Entry]:
    if not overridden:
        return []
    return [Entry("Computed action", plain(_WORDS[action]), working=(reason,))]


def _behind(context: Context, names: Sequence[str]) -> set[str]:
    """The steps that the methods' own sections explain."""
    return context.evaluation.book.producers.keys() - set(names)


def _lacking(context: Context, calls: Sequence[Call], actions: Integers) -> Lacking:
    """The inputs of each call that is open, or that could be more pressing than the action."""
    lacking = joined(
        *(
            {name: rows & open_rows for name, rows in call.lacking.items()}
            for call in calls
            for open_rows in [call.could_exceed(actions)]
            if open_rows.any()
        )
    )
    columns = context.evaluation.book.columns
    inputs = {name for names in context.evaluation.book.tables.values() for name in names}
    return {n: lacking[n] for n in columns if n in lacking and n in inputs and lacking[n].any()}
