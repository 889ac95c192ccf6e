"""Strip charts: each route's scores against its mileposts."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd

from hazardrules.model import units
from hazardrules.model.results import Results, place_key
from hazardrules.model.working import counted
from hazardrules.reports.view import plain_words, ratings
from hazardrules.reports.view.blocks import Axis, Chart, Document, Series
from hazardrules.reports.view.verdicts import band_tone

_MOST_ROUTES = 12
_MOST_BARS = 300  # on one chart; more would merge
_LONGEST_TITLE = 80
_DRAWN = ["route", "corridor", "start_km", "end_km", "rhrs_min", "rhrs_max", "priority"]


class _Bar(NamedTuple):
    start: float
    end: float
    least: float
    most: float
    band: str


def strip_pages(results: Results) -> Iterator[Document]:
    """The routes with the highest summed scores, all on one scale."""
    unit = plain_words.distance_unit(results)
    rock = results.slopes.reindex(columns=_DRAWN)[~ratings.slides(results.slopes)]
    slopes = _placed(rock, units.factor("km", unit))
    if slopes.empty:
        return
    routes = slopes.groupby("key", sort=False)
    order = routes["least"].sum().sort_values(ascending=False, kind="stable").index
    top = math.ceil(slopes["most"].max() / 100) * 100
    charts = [
        _chart(routes.get_group(key), list(results.summary.bands), unit, top)
        for key in order[:_MOST_ROUTES]
    ]
    subtitle = "Each bar is a slope. An incomplete one is drawn at the least that it could score."
    if len(order) > _MOST_ROUTES:
        subtitle += f" Of {len(order):,} routes, the {_MOST_ROUTES} that score most are drawn."
    if unplaced := len(results.slopes) - len(slopes):
        subtitle += f" Not drawn: {counted(unplaced, 'site')} with no place or no RHRS rating."
    yield Document("Strip charts", "RHRS along each route", subtitle, [[[c]] for c in charts])


def _placed(slopes: pd.DataFrame, factor: float) -> pd.DataFrame:
    names = slopes[["route", "corridor"]].astype(object)
    ends = slopes[["start_km", "end_km"]] * factor
    placed = pd.DataFrame(
        {
            "route": names["route"].where(names["route"].notna(), names["corridor"]),
            "start": ends.min(axis=1),
            "end": ends.max(axis=1),
            "least": slopes["rhrs_min"].astype(float),
            "most": slopes["rhrs_max"].astype(float),
            "band": slopes["priority"],
        }
    ).dropna()
    keys = {name: place_key(name) for name in placed["route"].unique()}
    return placed.assign(key=placed["route"].map(keys))


def _chart(route: pd.DataFrame, bands: list[str], unit: str, top: float) -> Chart:
    drawn = route.nlargest(_MOST_BARS, "least")
    bars = [*map(_Bar._make, drawn[[*_Bar._fields]].to_numpy().tolist())]
    series = [
        Series(plain_words.spoken(band), _outlines(bars, band), band_tone(band)) for band in bands
    ]
    series.append(Series("Could be as high as", _whiskers(bars), "bound"))
    return Chart(
        plain_words.shortened(route["route"].iloc[0], _LONGEST_TITLE),
        Axis(
            f"{plain_words.post_name(unit).capitalize()} ({units.symbol(unit)})", ends=_ends(route)
        ),
        Axis("RHRS total", 0, ends=(0, top)),
        [each for each in series if each.points],
        f"The {_MOST_BARS} highest of {len(route):,} slopes." if len(route) > len(drawn) else "",
    )


def _ends(route: pd.DataFrame) -> tuple[float, float]:
    """Round numbers just beyond the first slope and the last."""
    first, last = route["start"].min(), route["end"].max()
    step = 10.0 ** np.floor(np.log10((last - first) / 2 or 1))
    return max(math.ceil(first / step) - 1, 0) * step, (math.floor(last / step) + 1) * step


def _outlines(bars: list[_Bar], band: str) -> list[tuple[float, float] | None]:
    return [
        point
        for start, end, score, _, own in bars
        if own == band
        for point in ((start, 0), (start, score), (end, score), (end, 0), None)
    ]


def _whiskers(bars: list[_Bar]) -> list[tuple[float, float] | None]:
    return [
        point
        for start, end, least, most, _ in bars
        if most > least
        for point in (((start + end) / 2, least), ((start + end) / 2, most), None)
    ]
