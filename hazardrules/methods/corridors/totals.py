"""One row a corridor: its slopes by band, its scores, its risk and its rank."""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
import pandas as pd

from hazardrules.methods import risk
from hazardrules.methods.corridors import grading, stretches
from hazardrules.methods.corridors.chainage import Chainage, warnings
from hazardrules.methods.corridors.figures import GroupFigures
from hazardrules.methods.framework.context import Context, Findings
from hazardrules.methods.framework.explaining import RowExplainer
from hazardrules.methods.framework.groups import Groups, bounded, corridors_of
from hazardrules.model.frames import frame_of
from hazardrules.model.frequency import yearly
from hazardrules.model.results import NO_ROUTE, place_key
from hazardrules.model.verdicts import VERDICT_COLUMNS, Outcome, Verdicts
from hazardrules.model.working import Entry, Section, counted, format_number, plain
from hazardrules.rules import Evaluation

_SCORE = "corridor_score"
_NO_ROUTE_NOTE = "These slopes name no route. They are added as if on one road, and not ranked."
_UNPLACED = "Slopes with no milepost were graded singly; close together, they would grade worse."


@dataclass(frozen=True, kw_only=True)
class Corridors(Findings):
    groups: Groups
    table: pd.DataFrame  # one row a corridor, worst first; its index is the code in `groups`
    verdicts: Verdicts  # row for row with the table
    summed: risk.SummedRisk  # by code
    chainage: Chainage


def add_up(context: Context) -> Corridors:
    evaluation = context.evaluation
    groups, chainage = corridors_of(context.inventory.slopes), Chainage.of(context)
    figures = GroupFigures.of(context, groups, chainage)
    columns = _columns(context, chainage, figures)
    named = columns["corridor"] != NO_ROUTE
    scopes = np.where(named, _parts_of_routes(groups, chainage.roads), _NO_ROUTE_NOTE)
    doubts = np.where(figures.verdicts.unplaced & named & risk.by_size(evaluation), _UNPLACED, "")
    parts = zip(scopes, columns["risk_note"], doubts, strict=True)
    columns["risk_note"] = np.array([" ".join(filter(None, n)) or None for n in parts], object)
    table = frame_of(columns, np.arange(len(groups)))
    ordering = Evaluation(evaluation.book, table, evaluation.engine)
    below = np.where(named, -ordering.numbers(_SCORE), np.nan)
    ranks = np.searchsorted(np.sort(below), below) + 1  # ties share a rank, and blanks come last
    table.insert(0, "rank", pd.Series(pd.arrays.IntegerArray(ranks, np.isnan(below))))
    order = np.lexsort((columns["corridor"], ranks))
    table, verdicts = table.take(order), figures.verdicts.take(order)

    @cache
    def corridor(code: int) -> dict[Hashable, Any]:
        return table.loc[[code]].to_dict("records")[0]

    def explain(row: int) -> list[Section]:
        whole = context.inventory.standing
        return _explain(context, whole.corridor if whole else corridor(int(groups.codes[row])), row)

    worst = stretches.worst_stretches(context, chainage, figures)
    sources = ordering.sources([_SCORE], named)
    if len(worst.frame) and context.options.stretch is None:
        sources.append(evaluation.constant(stretches.RULES, "stretch_km")[1])
    if table["risk_grade"].notna().any():
        sources.append(grading.graded_length(evaluation)[1])
    return Corridors(
        groups=groups,
        table=table,
        verdicts=verdicts,
        summed=figures.summed,
        chainage=chainage,
        explain=explain,
        sources=sources,
        problems=list(warnings(context, chainage)),
        notes=list(_notes(table, verdicts)),
        listings={"stretches": worst},
    )


def _columns(context: Context, chainage: Chainage, figures: GroupFigures) -> dict[str, Any]:
    groups, priority = figures.summed.groups, context.evaluation.words("priority")
    least, most = map(context.evaluation.numbers, ("rhrs_min", "rhrs_max"))
    low, high, length = groups.sum(least), groups.sum(most), chainage.lengths(groups)
    divisor = np.where(length > 0, length, np.nan)
    return {
        "corridor": np.array(groups.names, dtype=object),
        "slopes": groups.count(),
        **{band: groups.count(priority.are(band)) for band in priority.words},
        **bounded("rhrs_worst", groups.highest(least), groups.highest(most)),
        **bounded("rhrs_sum", low, high),
        **bounded("rhrs_per_km", low / divisor, high / divisor),
        "length_km": length,
        "slopes_without_chainage": groups.count(~chainage.known),
        **figures.risks,
        **figures.rock_scores,
    }


def _parts_of_routes(corridors: Groups, roads: Groups) -> list[str]:
    """A row that bears a route's name must not pass for the whole of that route."""
    by_name = {place_key(name): code for code, name in enumerate(corridors.names)}
    namesake = np.array([*(by_name.get(place_key(name), -1) for name in roads.names), -1])
    expected = Groups(namesake[roads.codes], corridors.names)
    return [
        f"Not the whole route: it has {counted(count, 'slope')} in other corridors."
        if count
        else ""
        for count in expected.count(expected.codes != corridors.codes).tolist()
    ]


def _notes(table: pd.DataFrame, verdicts: Verdicts) -> Iterator[str]:
    named = table["corridor"].to_numpy() != NO_ROUTE
    if failing := int(verdicts.are(Outcome.INTOLERABLE)[named].sum()):
        note = f"Taken whole, the risk is intolerable on {failing:,} of {named.sum():,} corridors."
        if in_sum := int(table["intolerable_in_sum"].to_numpy()[named].sum()):
            note += f" On {in_sum:,} of them no slope fails on its own."
        if (table["screening_share_pct"].to_numpy()[named] > 0).any():
            note += " The sums include order-of-magnitude estimates."
        yield f"{note} A long road fails sooner, so each is graded on its worst length."
    if named.any() and (unplaced := table["slopes"].to_numpy()[~named].sum()):
        yield f"No corridor's sums include the {counted(unplaced, 'slope')} with no route."


def _explain(context: Context, corridor: Mapping[Hashable, Any], row: int) -> list[Section]:
    if corridor["corridor"] == NO_ROUTE:
        return []
    slopes = counted(corridor["slopes"], "slope")
    entries = [Entry("Corridor", f"{corridor['corridor']}, with {slopes}")]
    if corridor["risk_grade"]:
        metres, source = grading.graded_length(context.evaluation)
        length = RowExplainer(context.explainer, row).amount(metres, "m")
        lives = yearly(corridor["graded_lives_per_year"])
        where = f", at {corridor['graded_at']}" if corridor["graded_at"] else ""
        lines = (f"expected fatalities on its worst {length} or worst slope{where}: {lives}",)
        value = plain(corridor["risk_grade"])
        entries.append(Entry("Grade of the corridor", value, (), lines, (source,)))
    for verdict, name in zip(VERDICT_COLUMNS, ("lives_per_year", "individual_risk"), strict=True):
        own, whole = context.evaluation.numbers(name)[row], corridor[name]
        working = [f"{name}, summed over the corridor's slopes: {format_number(whole)}"]
        if own > 0:
            working.append(f"this slope gives {format_number(own)}, or {own / whole:.1%}")
        label = f"{context.evaluation.book.columns[verdict].label}, whole corridor"
        value = plain(str(corridor[verdict] or "not judged"))
        entries.append(Entry(label, value, working=() if np.isnan(whole) else tuple(working)))
    notes = (str(corridor["risk_note"]),) if corridor["risk_note"] else ()
    return [Section("Along the corridor", tuple(entries), notes)]
