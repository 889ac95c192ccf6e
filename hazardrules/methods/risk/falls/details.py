"""What a record says besides its rate: sizes, crashes, closures and costs."""

from collections.abc import Iterator

import numpy as np

from hazardrules.methods.framework.context import (
    Context,
    Findings,
    ResultColumn,
    blank_result,
    name_lists,
)
from hazardrules.methods.framework.explaining import RowExplainer
from hazardrules.methods.framework.groups import Groups
from hazardrules.methods.risk.choice import by_size
from hazardrules.methods.risk.falls.counting import Listed, Record
from hazardrules.model.arrays import Flags, Floats, exceeds
from hazardrules.model.inventory import Table
from hazardrules.model.problems import Problem
from hazardrules.model.working import Entry, Section, Source
from hazardrules.rules import Evaluation

_BLOCK, _VOLUME = "block_size_m", "event_volume_m3"
_SMALL, _NOTE = "falls_too_small", "record_note"
# Each result, with the events' column that it sums and the words for that.
_SUMS = {
    "crashes_recorded": ("crash", "crashes"),
    "closed_hours_recorded": ("closed_hours", "hours closed"),
    "cost_recorded": ("event_cost", "cost"),
}
_LARGEST = {"largest_block_m": _BLOCK, "largest_fall_m3": _VOLUME}
RESULTS = (_SMALL, *_SUMS, *_LARGEST, _NOTE)


def too_small(context: Context, events: Table | None) -> tuple[Flags | None, list[Source]]:
    """For each event, with the rules that said so. The uniform model counts every size."""
    if events is None or not by_size(context.evaluation):
        return None, []
    rows = Evaluation(context.evaluation.book, events.values, context.evaluation.engine)
    small = rows.words("fall_too_small").are("yes")
    # A value that was written and not understood may be the one that makes the fall count.
    for name in (_BLOCK, _VOLUME, "closed_hours", "crash"):
        small = small & ~events.unreadable(name) & (name not in events.unitless.values())
    return small, list(rows.sources(["fall_too_small"], small))


def of_slopes(context: Context, record: Record) -> Findings:
    book, size, listed = context.evaluation.book, context.evaluation.size, record.listed
    if listed is None:
        return Findings({name: blank_result(book.columns[name], size) for name in RESULTS})
    slopes, watched = Groups(listed.slope, [""] * size), ~np.isnan(record.years)
    sized = by_size(context.evaluation) and any(n in listed.table.values for n in _LARGEST.values())
    found: dict[str, Floats] = {
        _SMALL: np.where(watched & sized, slopes.count(listed.too_small), np.nan)
    }
    partial = {}
    for name, (column, words) in _SUMS.items():
        found[name], lacking = summed(record, column)
        partial[f"at least this much for {words}, which some falls do not give"] = (
            found[name] >= 0
        ) & (lacking > 0)
    found |= {name: slopes.highest(listed.numbers(column)) for name, column in _LARGEST.items()}
    notes = name_lists(partial, size, "; ")

    def explain(row: int) -> list[Section]:
        slope = RowExplainer(context.explainer, row)
        entries = tuple(
            Entry(book.columns[name].label, slope.amount(values[row], book.columns[name].unit))
            for name, values in found.items()
            if values[row] >= 0
        )
        said = (f"The sums are {notes[row]}.",) if notes[row] else ()
        return [Section("Sizes and losses in the record", entries, said)] if entries else []

    larger = list(_larger_than_rated(context, listed, found))
    return Findings({**found, _NOTE: notes}, explain, problems=larger)


def facts(told: Findings) -> dict[str, ResultColumn]:
    """The results that some slope has, for later rules and the plan to read."""
    numbers = {name: np.asarray(told.results[name], dtype=float) for name in (*_SUMS, *_LARGEST)}
    return {name: values for name, values in numbers.items() if not np.isnan(values).all()}


def against_rating(context: Context, listed: Listed | None) -> dict[str, Floats]:
    """What the action must know of each site's events, whatever its period of record."""
    if listed is None:
        return {}
    slopes = Groups(listed.slope, [""] * context.evaluation.size)
    crashed, since = listed.numbers("crash") == 1, listed.since_survey

    def listed_in(column: str) -> Floats:
        count = slopes.count(listed.numbers(column) > 0)
        unread = slopes.count(listed.table.unreadable(column)[listed.event])
        return np.where((count == 0) & (unread > 0), np.nan, count)

    sizes = np.fmax(listed.numbers(_BLOCK), np.cbrt(listed.numbers(_VOLUME)) / 2)
    largest = slopes.highest(np.where(since & (listed.numbers("reached_road") != 0), sizes, np.nan))
    facts = {
        "crashes_listed": listed_in("crash"),
        "closures_listed": listed_in("closed_hours"),
        "falls_awaiting_period": slopes.count(listed.awaiting),
        "crashes_since_survey": slopes.count(crashed & since),
        "events_since_survey": slopes.count(since),
        "times_rated_size": (largest / context.evaluation.numbers("rated_size_m")).round(6),
    }
    return {name: np.where(slopes.count() > 0, each, np.nan) for name, each in facts.items()}


def summed(record: Record, column: str) -> tuple[Floats, Floats]:
    """Each slope's sum over its period, and how many of its falls leave the column blank.

    The sum is 0 where no rock fell, and blank where rock fell and no row says.
    """
    listed, size = record.listed, len(record.years)
    assert listed is not None
    values, slopes = listed.numbers(column), Groups(listed.slope, [""] * size)
    if column == "crash":  # rock that stayed off the road met no vehicle
        values = np.where(np.isnan(values) & (listed.numbers("reached_road") == 0), 0, values)
    lacking = slopes.count(listed.within & np.isnan(values)).astype(float)
    sums = slopes.sum(np.where(listed.within, values, np.nan))
    kept = column in listed.table.values and listed.table.values[column].notna().any()
    sums = np.where(slopes.count(listed.within) == 0, 0, sums)
    return np.where(kept & ~np.isnan(record.years), sums, np.nan), lacking


def _larger_than_rated(
    context: Context, listed: Listed, found: dict[str, Floats]
) -> Iterator[Problem]:
    """One warning for a slope's blocks and one for its volumes, at the largest fall's cell."""
    evaluation, events = context.evaluation, listed.table
    if not any(column in events.values for column in _LARGEST.values()):
        return
    size, block, volume = map(evaluation.numbers, ("rated_size_m", _BLOCK, _VOLUME))
    # With no volume of its own, a slope is rated for the mass that strikes as its block does.
    rated = {_BLOCK: np.where(np.isnan(block), size, block)}
    rated[_VOLUME] = np.where(np.isnan(volume), (2 * size) ** 3, volume)
    ids = context.inventory.slopes.values["slope_id"].to_numpy()
    for name, column in _LARGEST.items():
        values, unit = listed.numbers(column), evaluation.book.columns[column].unit
        over = (values == found[name][listed.slope]) & exceeds(values, rated[column][listed.slope])
        rows, first = np.unique(listed.slope[over], return_index=True)
        for row, event in zip(rows.tolist(), listed.event[over][first].tolist(), strict=True):
            amount = RowExplainer(context.explainer, row).amount
            limit = f"the {amount(rated[column][row], unit)} for which the slope is rated"
            if np.isnan(evaluation.numbers(column)[row]):
                other = _VOLUME if column == _BLOCK else _BLOCK
                limit = f"the slope's rated {evaluation.book.columns[other].spoken} allows for"
            message = (
                f"this fall, of {amount(found[name][row], unit)}, is larger than {limit}; check the"
                " rating, from which the score and the measures follow"
            )
            where = events.sheet, events.cell(column, event), ids[row], column
            yield Problem("warning", "event_larger_than_rated", *where, None, message)
