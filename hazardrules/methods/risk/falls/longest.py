"""The least rate that falls could mean, where the record has no usable period."""

import numpy as np

from hazardrules.methods.framework.context import Context
from hazardrules.methods.framework.dates import days_of
from hazardrules.methods.risk.choice import by_size
from hazardrules.methods.risk.falls.counting import DAYS_A_YEAR, poisson_limits
from hazardrules.methods.risk.falls.rates import RATE
from hazardrules.model.arrays import Floats, Integers
from hazardrules.rules.values import Numbers


def least_rates(context: Context, rows: Integers, longest_years: float) -> dict[str, Floats]:
    """What the longest period would give the risk to read. A stated start leaves less time."""
    whole, slopes = context.evaluation, context.inventory.slopes
    start, end = (days_of(slopes, name)[rows] for name in ("record_start", "record_end"))
    days = (np.datetime64("today") - start) / np.timedelta64(1, "D") + 1
    begun = (days > 0) & ~(end < start)
    years = np.fmin(longest_years, np.where(begun, days / DAYS_A_YEAR, np.nan))
    falls = whole.numbers("falls_awaiting_period")[rows]
    low, high = poisson_limits(falls, falls, whole.constant("audit_record", "confidence")[0])
    record = whole.of_rows(rows)
    for name, values in {
        "years_of_record": years,
        "falls_recorded": falls,
        "falls_per_year_low": low / years,
        "falls_per_year_high": high / years,
    }.items():
        record.supply(name, Numbers(values))
    rates = {RATE: record.numbers("falls_for_risk")}
    if by_size(whole):
        rates["falls_behind_rate"] = record.numbers("falls_weighed")
    return rates
