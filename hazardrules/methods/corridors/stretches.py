"""The worst stretches of a chosen length along each route."""

import re

import numpy as np

from hazardrules.methods.corridors.chainage import Chainage
from hazardrules.methods.corridors.figures import GroupFigures
from hazardrules.methods.framework.context import Context
from hazardrules.methods.framework.groups import Groups, bounded
from hazardrules.model import units
from hazardrules.model.arrays import Floats, Integers
from hazardrules.model.errors import InputError
from hazardrules.model.frames import frame_of
from hazardrules.model.interval import NUMBER
from hazardrules.model.results import Listing
from hazardrules.model.verdicts import VERDICT_COLUMNS
from hazardrules.model.working import format_quantity

RULES = "corridor_order"
_UNITS = ("m", "km", "ft", "yd", "mi")
_LENGTH = re.compile(rf"({NUMBER})\s*({'|'.join(_UNITS)})")
_SHORTEST_KM, _LONGEST_KM = 0.001, 20_000
_MM_A_KM = 1_000_000  # whole millimetres, so that round-off cannot move a slope in or out
_RISK = (
    "lives_per_year",
    "individual_risk",
    *VERDICT_COLUMNS,
    "slopes_without_risk",
    "risk_note",
    "risk_grade",
    "lives_per_year_low",
    "lives_per_year_high",
)


def length_asked(text: str) -> tuple[float, str]:
    """A length such as ``500 m``, as its number and its unit."""
    if not (match := _LENGTH.fullmatch(text.strip().lower())):
        raise InputError(
            f"--stretch is '{text}'; give a length with its unit ({', '.join(_UNITS)}),"
            " such as 500m or 1mi"
        )
    if not _SHORTEST_KM <= float(match[1]) * units.factor(match[2], "km") <= _LONGEST_KM:
        raise InputError(f"--stretch is '{text}'; it must be from 1 m to {_LONGEST_KM:,} km")
    return float(match[1]), match[2]


def worst_stretches(context: Context, chainage: Chainage, corridors: GroupFigures) -> Listing:
    evaluation, asked = context.evaluation, context.options.stretch
    usual = evaluation.constant(RULES, "stretch_km", "km")[0]
    length, unit = (usual, "km") if asked is None else length_asked(asked)
    wanted = int(evaluation.constant(RULES, "stretches_a_route")[0])
    least, most = map(evaluation.numbers, ("rhrs_min", "rhrs_max"))
    groups, first, last = _choose(chainage, least, length * units.factor(unit, "km"), wanted)
    ids = context.inventory.slopes.values["slope_id"].to_numpy(dtype=object)
    # On short roads each corridor is one stretch.
    is_same = np.array_equal(groups.codes, corridors.summed.groups.codes)
    figures = corridors if is_same else GroupFigures.of(context, groups, chainage)
    columns = {
        "route": np.array(groups.names, dtype=object),
        "start_km": groups.lowest(chainage.low),
        "end_km": groups.highest(chainage.high),
        "first_slope": ids[first],
        "last_slope": ids[last],
        "slopes": groups.count(),
        **bounded("rhrs_sum", groups.sum(least), groups.sum(most)),
        **figures.rock_scores,
        **{name: figures.risks[name] for name in _RISK},
    }
    order = np.lexsort((columns["start_km"], columns["route"], -columns["rhrs_sum_min"]))
    caption = (
        f"A stretch is the slopes that start within {format_quantity(length, unit, 6)} of its first"
        f" (--stretch sets the length). Each route has up to {wanted}, chosen by the least that"
        " their summed RHRS could be; no slope is in two."
    )
    verdicts = figures.verdicts.take(order)
    return Listing("Worst stretches", frame_of(columns, order), caption, verdicts=verdicts)


def _choose(
    chainage: Chainage, scores: Floats, length_km: float, wanted: int
) -> tuple[Groups, Integers, Integers]:
    """The stretches, and the first and last row of each. Each round takes every road's worst."""
    codes = np.full(len(scores), -1)
    firsts, lasts = np.zeros(0, dtype=np.intp), np.zeros(0, dtype=np.intp)
    rows = chainage.in_order()
    length = max(round(length_km * _MM_A_KM), 1)
    for _ in range(wanted):
        if not len(rows):
            break
        road = chainage.roads.codes[rows].astype(np.int64)
        starts = np.round(chainage.low[rows] * _MM_A_KM).astype(np.int64)
        along = road * (starts.max() - starts.min() + length) + starts
        ends = np.searchsorted(along, along + length)
        running = np.concatenate([[0], np.cumsum(scores[rows])])
        worst_first = np.lexsort((running[:-1] - running[ends], road))
        best = worst_first[np.flatnonzero(np.diff(road, prepend=-1))]
        latest = np.searchsorted(best, np.arange(len(rows)), side="right") - 1
        inside = (latest >= 0) & (np.arange(len(rows)) < ends[best][latest])
        codes[rows[inside]] = len(firsts) + latest[inside]
        firsts, lasts = np.append(firsts, rows[best]), np.append(lasts, rows[ends[best] - 1])
        rows = rows[~inside]
    names = [chainage.roads.names[code] for code in chainage.roads.codes[firsts]]
    return Groups(codes, names), firsts, lasts
