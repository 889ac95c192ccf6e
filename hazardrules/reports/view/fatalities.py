"""Expected fatalities, rounded to what is known, with their range and the years to one."""

import math
from collections.abc import Callable, Sequence

import numpy as np
import pandas as pd

from hazardrules.model.arrays import Floats
from hazardrules.model.frames import alike
from hazardrules.model.frequency import as_known, once_in, yearly
from hazardrules.model.working import format_number
from hazardrules.reports.view.blocks import Field, Phrase
from hazardrules.reports.view.plain_words import ESTIMATE

LIVES = "lives_per_year"
ENDS = (f"{LIVES}_low", f"{LIVES}_high")
HEADING = "Expected fatalities"
ESTIMATE_MARK = "*"
ESTIMATE_NOTE = f"{ESTIMATE_MARK} An {ESTIMATE}: the rate of falls is assumed, not counted."
# One factor gives every figure its range, so that of the fatalities speaks for the rest.
OTHER_RANGES = frozenset(
    f"{name}_{end}" for name in ("f_1", "f_2", "f_3", "individual_risk") for end in ("low", "high")
)


def in_full(table: pd.DataFrame) -> list[str | None]:
    """``5e-4 a year, or 1 in 2,000 years (90% range 5e-5 to 0.005)``, for a few rows."""
    rows = table[[LIVES, *ENDS]].astype(float).to_numpy().tolist()
    return [None if np.isnan(best) else yearly(best, low, high) for best, low, high in rows]


def in_years(table: pd.DataFrame, name: str = LIVES) -> Field:
    """``1 in 2,000 years``, to stand beside the figure."""
    years = _years(_numbers(table, name))
    return _worded("That is", [years], lambda each: Phrase(_once_in(each)))


def range_of(table: pd.DataFrame) -> Field:
    ends = [_rounded(_numbers(table, name)) for name in ENDS]
    return _worded("90% range, a year", ends, lambda *pair: Phrase(" to ".join(map(_figure, pair))))


def in_brief(best: float, low: float = math.nan, high: float = math.nan) -> Phrase | None:
    """``1 in 2,000 years (5e-4 a year; 90% range 5e-5 to 0.005)``."""
    if math.isnan(best):
        return None
    words, a_year = once_in(best), f"{_figure(best)} a year"
    remarks = [a_year] * (a_year != words and best > 0)
    remarks += [f"90% range {_figure(low)} to {_figure(high)}"] * (high > low)
    return Phrase(words, remarks=tuple(remarks))


def _numbers(table: pd.DataFrame, name: str) -> Floats:
    return np.asarray(table[name].to_numpy(dtype=float, na_value=np.nan))


def _figure(value: float) -> str:
    return format_number(as_known(value))


def _years(figures: Floats) -> Floats:
    """The years to one; or, for what happens yearly, the rounded figure's own."""
    with np.errstate(divide="ignore"):
        years = _rounded(1 / figures)
        return np.where(years < 2, 1 / np.maximum(_rounded(figures), 1), years)


def _once_in(years: float) -> str:
    return once_in(1 / years if years else np.inf)


def _rounded(values: Floats) -> Floats:
    """To one significant figure, so that a long column has few distinct values."""
    usable = np.isfinite(values) & (values > 0)
    scale = 10.0 ** np.floor(np.log10(np.where(usable, values, 1)))
    return np.where(usable, np.round(values / scale) * scale, values)


def _worded(heading: str, columns: Sequence[Floats], word: Callable[..., Phrase]) -> Field:
    """Each distinct row of the columns is worded once. One with a blank stays blank."""
    rows = np.column_stack(columns)
    known = ~np.isnan(rows).any(axis=1)
    which, first = alike([pd.factorize(each[known])[0] for each in columns])
    field = Field.of_phrases(heading, [word(*kind) for kind in rows[known][first].tolist()])
    codes = np.full(len(rows), -1, dtype=np.intp)
    codes[known] = field.codes[which]
    return Field(heading, codes, field.found, phrased=field.phrased)
