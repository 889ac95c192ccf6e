"""A site's rating: by RHRS for a rock slope, and by USMP for a fill, landslide or debris flow."""

from collections import Counter
from functools import cache

import pandas as pd

from hazardrules.model.arrays import Flags
from hazardrules.model.results import Results
from hazardrules.model.working import plain
from hazardrules.reports.view import plain_words
from hazardrules.reports.view.blocks import Field, Phrase, Tone, Value
from hazardrules.reports.view.presenter import FLAG_TONES, passed_through
from hazardrules.reports.view.verdicts import UNDETERMINED, band_tone

OWN_RATING = "agency_rating"
_USMP_TONES: dict[str, Tone] = {"poor": "danger", "fair": "warning", "good": "safe"}
BY_USMP = "USMP "  # before a slide's condition, in a column of priorities
SLIDE_TONES: dict[Value, Tone] = {
    BY_USMP + band: _USMP_TONES.get(band, "unknown") for band in (*_USMP_TONES, UNDETERMINED)
}


def slides(slopes: pd.DataFrame) -> Flags:
    """The sites whose RHRS bounds say nothing, since they are not rated as rock slopes."""
    rows = slopes["rhrs_total"].isna().to_numpy(bool, copy=True)
    rows[rows] = slopes["usmp_rating"].to_numpy(object)[rows] == "landslide"
    return rows


def band_counts(results: Results) -> list[str]:
    """``2 urgent`` and so on. A fill or a slide is not an undetermined rock slope."""
    is_slide = slides(results.slopes)
    found = Counter(results.slopes["priority"][~is_slide].tolist())
    parts = [f"{found[band]:,} {plain(band)}" for band in results.summary.bands if found[band]]
    return parts + [f"{is_slide.sum():,} rated as fills or slides instead"] * int(is_slide.any())


def flags(slopes: pd.DataFrame) -> list[str | None]:
    """For each slope, the first of the columns in which another method disagrees, if any."""
    raised = slopes.reindex(columns=list(FLAG_TONES)).notna().to_numpy().tolist()
    return [next((n for n, up in zip(FLAG_TONES, row, strict=True) if up), None) for row in raised]


def bands(slopes: pd.DataFrame) -> list[Phrase]:
    rows = zip(slides(slopes), slopes["priority"], slopes["usmp_band"], strict=True)
    return [_band(condition if slide else band, bool(slide)) for slide, band, condition in rows]


@cache
def _band(word: str, of_usmp: bool) -> Phrase:
    tone = _USMP_TONES.get(word, "unknown") if of_usmp else band_tone(word)
    return Phrase(plain_words.spoken(word), tone)


def totals(slopes: pd.DataFrame) -> list[Phrase]:
    """The total or its bounds. An estimate never stands in their place."""
    estimates = slopes["rhrs_estimate"].where(slopes["rhrs_total"].isna()).astype(float).tolist()
    by_rhrs, by_usmp = (plain_words.total_or_bounds(slopes, f"{n}_total") for n in ("rhrs", "usmp"))
    rows = zip(slides(slopes), by_rhrs, by_usmp, estimates, strict=True)
    return [
        Phrase(f"USMP {usmp}")
        if is_slide
        else Phrase(str(rhrs), remarks=() if pd.isna(about) else (f"estimate {about:.0f}",))
        for is_slide, rhrs, usmp, about in rows
    ]


def own_rating(results: Results, slopes: pd.DataFrame) -> Field | None:
    """The agency's own, if the user named its column."""
    if not (results.summary.agreement or results.out_of):
        return None
    return passed_through(results.columns[OWN_RATING].label, slopes[OWN_RATING])
