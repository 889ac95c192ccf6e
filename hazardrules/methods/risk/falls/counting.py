"""Counts each slope's falls within its period of record, which only the user can state."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from hazardrules.methods.framework.dates import Days, days_of, in_future, survey_days
from hazardrules.model.arrays import Flags, Floats, Integers
from hazardrules.model.inventory import Table
from hazardrules.model.problems import Problem
from hazardrules.rules.steps.base import Caution

DAYS_A_YEAR = 365.25
_START, _END = "record_start", "record_end"


@dataclass(frozen=True)
class Listed:
    """The events sheet, with an entry for each fall and slope of that id."""

    table: Table
    event: Integers
    slope: Integers
    within: Flags  # it lies in a usable period, or has no date
    counted: Flags  # it is in the rate
    too_small: Flags  # it would be, but for its size
    share_of_period: Floats  # how far through the period it fell
    since_survey: Flags  # the dates do not show that the rater knew of it
    awaiting: Flags  # it would be in the rate, once the period was put right

    def numbers(self, column: str) -> Floats:
        """With 1 for yes and 0 for no."""
        return _numbers(self.table, column)[self.event]


@dataclass(frozen=True)
class Record:
    """By slope. The numbers are blank where there is no usable period."""

    start: Days
    end: Days
    years: Floats
    falls: Floats  # all that may have reached the road in the period
    sure_falls: Floats  # those that certainly did
    uncounted: Floats  # falls that may have reached the road, where there is no usable period
    cautions: list[Caution]
    problems: list[Problem]
    listed: Listed | None = None


def read_record(
    slopes: Table, events: Table | None, small: Flags | None = None, rock: Flags | bool = True
) -> Record:
    """`small` marks the events that are too small to count, under a model that reads sizes.

    At a site that is not `rock`, a period with no event is no reason to work out a rate of falls.
    """
    start, end = days_of(slopes, _START), days_of(slopes, _END)
    begun, dated = ~np.isnat(start) | ~np.isnat(end), ~np.isnat(start) & ~np.isnat(end)
    future = in_future(end)
    unused = "so the record of falls was not used"
    cautions = [
        Caution("record_period", name, rows, f"{message}, {unused}", "error")
        for name, rows, message in (
            (_START, begun & np.isnat(start), "the period of record has no start"),
            (_END, begun & np.isnat(end), "the period of record has no end"),
            (_END, end < start, "the period of record ends before it starts"),
            (_END, future, "the period of record ends in the future"),
        )
    ]
    usable = dated & (end >= start) & ~future
    blank = np.full(len(slopes), np.nan)
    if events is None or "slope_id" not in events.values:
        problems = [_no_events(slopes, events)] if usable.any() or events else []
        return Record(start, end, blank, blank, blank, blank, cautions, problems)

    # Slopes that share an id each get all of its events.
    pairs = pd.merge(_numbered(events, "event"), _numbered(slopes, "slope"), on="slope_id")
    event, slope = pairs["event"].to_numpy(), pairs["slope"].to_numpy()
    has_events = np.bincount(slope, minlength=len(slopes)) > 0
    usable = usable & (has_events | rock)
    day = days_of(events, "event_date")[event]
    answer = _numbers(events, "reached_road")[event]
    crashed = (_numbers(events, "crash")[event] == 1) & (small is not None)
    reached, unknown = (answer == 1) | crashed, np.isnan(answer) & ~crashed
    big = np.ones(len(event), dtype=bool) if small is None else ~small[event]
    within = usable[slope] & ~((day < start[slope]) | (day > end[slope]))
    relevant = (reached | unknown) & big
    outside, counted = relevant & usable[slope] & ~within, relevant & within

    def by_slope(rows: Flags) -> Floats:
        return np.where(usable, np.bincount(slope[rows], minlength=len(slopes)), np.nan)

    message = (
        "the slope has falls on the events sheet but no period of record, so they were not used;"
        f" give {_START} and {_END}, in columns or with --set"
    )
    cautions.append(Caution("record_period", _START, has_events & ~begun, message))
    problems = [
        *_warn(events, event[outside], "event_outside_record", "event_date"),
        *_warn(events, event[counted & np.isnat(day)], "event_undated", "event_date"),
        *_warn(events, event[counted & unknown], "event_reach_unknown", "reached_road"),
        *_warn(events, event[counted & (answer == 0)], "event_contradicted", "reached_road"),
        *_warn(events, np.flatnonzero(events.values["slope_id"].isna()), "id_missing", "slope_id"),
    ]
    days = (end - start) / np.timedelta64(1, "D") + 1
    years = np.where(usable, days / DAYS_A_YEAR, np.nan)
    sure = by_slope(counted & reached & ~np.isnat(day))
    lost = np.bincount(slope[relevant & ~usable[slope]], minlength=len(slopes))
    uncounted = np.where(lost > 0, lost, np.nan)
    gone = (day - start[slope]) / np.timedelta64(1, "D") / (years[slope] * DAYS_A_YEAR)
    too_small = (reached | unknown) & within & ~big
    since = ~(day < survey_days(slopes)[slope])
    excluded = ((day < start[slope]) | (day > end[slope])) & ~(end < start)[slope]
    awaiting = relevant & ~usable[slope] & ~excluded
    listed = Listed(events, event, slope, within, counted, too_small, gone, since, awaiting)
    return Record(start, end, years, by_slope(counted), sure, uncounted, cautions, problems, listed)


def poisson_limits(sure: Floats, possible: Floats, confidence: float) -> tuple[Floats, Floats]:
    """Garwood's exact limits on a count's mean. A doubtful event raises only the upper one."""
    from scipy.special import gammaincinv

    tail = (1 - confidence) / 2
    return np.where(sure == 0, 0, gammaincinv(sure, tail)), gammaincinv(possible + 1, 1 - tail)


_WARNINGS = {
    "event_outside_record": "the fall is outside the period of record, so it was not counted",
    "event_undated": "the fall has no date, so it was counted as within the period of record",
    "event_reach_unknown": "it is not said whether the fall reached the road, so it was counted",
    "event_contradicted": "the fall caused a crash, so it was counted as having reached the road",
    "id_missing": "the fall names no slope, so it was not counted",
}


def _warn(events: Table, rows: Integers, code: str, column: str) -> Iterator[Problem]:
    ids = [name if isinstance(name, str) else None for name in events.values["slope_id"].tolist()]
    for row in np.unique(rows).tolist():
        cell = events.cell(column, row) or events.cell("slope_id", row)
        yield Problem("warning", code, events.sheet, cell, ids[row], column, None, _WARNINGS[code])


def _no_events(slopes: Table, events: Table | None) -> Problem:
    """A sheet that is absent or misnamed must not be read as a record of no falls."""
    if events:
        sheet, message = events.sheet, "no column gives the slope ID, so no fall was counted"
    else:
        sheet = slopes.sheet
        message = (
            "there is a period of record but no events sheet with a fall on it, so no rate was"
            " calculated; a missing list is not taken to mean no falls"
        )
    return Problem("warning", "events_missing", sheet, None, None, None, None, message)


def _numbered(table: Table, name: str) -> pd.DataFrame:
    ids = table.values["slope_id"].astype(object)
    return pd.DataFrame({"slope_id": ids, name: np.arange(len(table))})


def _numbers(table: Table, column: str) -> Floats:
    if column not in table.values:
        return np.full(len(table), np.nan)
    values = table.values[column]
    if isinstance(values.dtype, pd.CategoricalDtype):
        return np.where(values.isna(), np.nan, values.astype(object) == "yes")
    return values.to_numpy(dtype=float)
