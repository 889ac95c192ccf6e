"""The workbook's lists of sites: the worst few, those that need action, and all of them.

Each takes results that are in the order of action.
"""

from dataclasses import replace

import numpy as np
import pandas as pd

from hazardrules.model.actions import Action
from hazardrules.model.results import Results
from hazardrules.model.working import counted, listed
from hazardrules.reports.view import fatalities, marks, measures, plain_words, ratings
from hazardrules.reports.view.blocks import Field, Phrase, Table, TableSet
from hazardrules.reports.view.presenter import Presenter
from hazardrules.reports.view.ranking import BOUNDS_NOTE, places, ranking

KEYS = ("action_rank", "slope_id")
_MOST_ACTIONS, _MOST_SURVEYS, _MOST_NAMED = 300, 25, 12
_LONGEST_NAME, _LONGEST_REASON, _LONGEST_MEASURES = 40, 420, 70
_PRIORITY_NOTE = (
    "Priority is by the rating alone. The action also weighs risk, stability and movement, and it"
    " governs."
)
# The columns of the first page's list, with their shares of its width.
_SHARES = {
    "action_rank": 6,
    "slope_id": 17,
    "action": 12,
    "action_reason": 54,
    "ranked_by": 9,
    "own_rating": 9,
    "risk": 20,
    "work": 17,
}


def worst_sites(results: Results, count: int) -> Table:
    slopes = results.slopes.iloc[:count]
    fields = ranking(results, count).fields
    # Only names are cut: a milepost that lost its last digits would be another place.
    roads = {
        n: slopes[n].map(_cut, na_action="ignore") for n in ("route", "corridor") if n in slopes
    }
    where = map(plain_words.printable, places(results, slopes.assign(**roads)))
    names = zip(map(_cut, fields["slope_id"].values), where, strict=True)
    fields |= {
        "action_rank": replace(fields["action_rank"], heading="No."),
        "slope_id": Field.of("Slope", ["\n".join(filter(None, n)) for n in names]),
        "action_reason": _shortened(fields["action_reason"], _LONGEST_REASON),
    }
    if "own_rating" in fields:
        fields["own_rating"] = _shortened(fields["own_rating"], _LONGEST_NAME)
    if "risk" in fields:
        fields["risk"] = _risks(results, len(slopes))
    # Advice that states its conditions is as long as a reason.
    is_advice = max(len(str(each)) for each in fields["work"].found) > _LONGEST_MEASURES
    shares = _SHARES | {"work": 44} if is_advice else _SHARES
    shown = [name for name in shares if name in fields]
    is_all = len(slopes) == len(results.slopes)
    return Table(
        [fields[name] for name in shown],
        "What to do, and why" if is_all else f"The first {counted(count, 'site')}, and why",
        widths=[shares[name] for name in shown],
        key=marks.key(results.verdicts.take(np.arange(len(slopes)))),
    )


def also_act_now(results: Results, shown: int) -> str:
    """Those that follow the sites that are shown."""
    ids = results.slopes["slope_id"].iloc[shown : results.summary.actions[Action.ACT_NOW]]
    names = ids.tolist()
    named = names[:_MOST_NAMED]  # the rest are only counted
    names[: len(named)] = [plain_words.shortened(_cut(each), _LONGEST_NAME // 2) for each in named]
    return f"Also act now at {listed(names, _MOST_NAMED)}." if names else ""


def action_list(results: Results) -> TableSet:
    """Reasons to survey are much alike, so few of those sites are listed."""
    counts = results.summary.actions
    pressing = int((results.actions > Action.SURVEY).sum())
    due = pressing + counts[Action.SURVEY]
    count = min(due, pressing + _MOST_SURVEYS, max(_MOST_ACTIONS, counts[Action.ACT_NOW]))
    title = f"What needs action at {counted(due, 'site')}, and why" if due else "What needs action"
    if not count:
        return TableSet("Actions", title, [Table([], if_empty="No site needs more than upkeep.")])
    slopes, presenter = results.slopes.iloc[:count], Presenter(results.columns, results.run)
    others = measures.alternatives(results, count)
    printed = [
        *presenter.fields(slopes, KEYS),
        Field.of("Where", [each or None for each in places(results, slopes)]),
        *presenter.fields(slopes, ["action", "action_reason"]),
        *([_risks(results, count)] if slopes["risk_basis"].notna().any() else ()),
        measures.main_measures(results, count),
        others,
    ]
    further = [
        measures.main_sizes(results, count),
        measures.supporting(results, count),
        *presenter.fields(slopes, ["specialist_reason", "resurvey_by", "action_missing"]),
    ]
    notes = [
        f"These are the first {count:,}. The Ranking sheet has the other {due - count:,}."
        * (count < due),
        measures.ALTERNATIVES_NOTE * (not others.is_empty),
        marks.key(results.verdicts.take(np.arange(count))),
    ]
    table = Table([*printed, *further], printed=len(printed))
    return TableSet("Actions", title, [table], ["  ".join(filter(None, notes))], len(KEYS))


def whole_ranking(
    results: Results, slopes: pd.DataFrame, keys: list[Field], of_rank: list[str]
) -> TableSet:
    """`slopes` have no RHRS figures for a slide. `of_rank` are the results that rank them."""
    presenter = Presenter(results.columns, results.run)

    def fields(*names: str) -> list[Field]:
        return presenter.fields(slopes, [name for name in names if name in slopes])

    is_open = slopes["rhrs_total"].isna() & slopes["rhrs_min"].notna()
    # The bounds of a whole total would only repeat it.
    bounds = [
        replace(each, codes=np.where(is_open, each.codes, -1))
        for each in fields("rhrs_min", "rhrs_max", "rhrs_estimate")
    ]
    [priority] = fields("priority")
    shown_bounds = 3 if results.summary.coverage.mostly_incomplete else 2
    overridden = (slopes["action"] != slopes["computed_action"]).any()
    has_risk = slopes["risk_basis"].notna().any()
    own, others = ratings.own_rating(results, slopes), measures.alternatives(results)
    risks = [
        marks.grades(results.verdicts, results.columns["risk_grade"].label),
        marks.figures(slopes, results.verdicts, fatalities.HEADING),
    ]
    printed = [
        *keys,
        *fields("action", *["computed_action"] * int(overridden)),
        *fields("route", "start_km"),
        replace(priority, tones={**priority.tones, **ratings.SLIDE_TONES}),
        *fields("rhrs_total"),
        *bounds[:shown_bounds],
        *([own] if own else ()),
        *(risks if has_risk else ()),
        measures.main_measures(results, brief=True),
    ]
    last = ("action_missing", "missing", "assumed")
    placed = {"rank", "priority", "rhrs_total", "rhrs_estimate", *last}
    further = [
        others,
        *fields("action_reason", "resurvey_by", "end_km", "side", "rank"),
        *bounds[shown_bounds:],
        *fields(*(name for name in of_rank if name not in placed), measures.AT_THE_TOE, *last),
    ]
    notes = [
        _PRIORITY_NOTE,
        BOUNDS_NOTE * bool(is_open.any()),
        measures.ALTERNATIVES_NOTE * (not others.is_empty),
        marks.key(results.verdicts),
    ]
    table = Table([*printed, *further], printed=len(printed))
    title = "Every site, in the order of action"
    return TableSet("Ranking", title, [table], ["  ".join(filter(None, notes))], len(KEYS))


def _risks(results: Results, count: int) -> Field:
    """The grade, over the expected fatalities."""
    verdicts = results.verdicts.take(np.arange(count))
    grades, years = marks.grades(verdicts), marks.figures(results.slopes[:count], verdicts, "")
    phrases = [
        Phrase("\n".join(filter(None, (grade.text, figure and figure.text))), grade.tone)
        for grade, figure in Table([grades, years]).phrases()
        if grade
    ]
    return Field.of_phrases("Risk to life, and expected fatalities", phrases)


def _cut(name: object) -> str:
    return plain_words.shortened(plain_words.printable(str(name)), _LONGEST_NAME)


def _shortened(field: Field, length: int) -> Field:
    found = [plain_words.shortened(v, length) if isinstance(v, str) else v for v in field.found]
    return replace(field, found=found)
