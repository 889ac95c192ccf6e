"""RHRS scores, their bounds and Oregon's bands."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np

from hazardrules.methods.framework.context import Context, Findings, yes_no
from hazardrules.methods.framework.ranking import parts_of
from hazardrules.methods.rating.field_notes import DANGER, MOVEMENT, noted
from hazardrules.model.arrays import Flags
from hazardrules.model.working import Section, counted

_BOUNDS_NOTE = (
    "A missing score could be anything in its range, so the total is given as bounds. The slope"
    " has a band only if both bounds fall in it, and it is ranked by the lower bound."
)
_NOT_ROCK_NOTE = (
    "RHRS rates rockfall, so neither its bounds nor its missing items say anything of this site."
    " See its landslide rating, by the Unstable Slope Management Program (USMP)."
)
_MOST_IDS = 5


@dataclass(frozen=True, kw_only=True)
class Rating(Findings):
    bands: Mapping[str, int]  # slopes by priority, worst band first and `undetermined` last
    missing_fields: Mapping[str, int]  # undetermined slopes that lack each input, most first
    rock_slope: Flags  # the others are fills, landslides and debris flows
    # By input, the sites to ask for it: rock slopes whose RHRS band is open, and other sites whose
    # USMP band or rate of movement is.
    to_survey: Mapping[str, Flags]


def rate(context: Context) -> Rating:
    evaluation, names = context.evaluation, _names(context)
    for name, subject in (("movement_noted", MOVEMENT), ("danger_noted", DANGER)):
        evaluation.supply(name, yes_no(noted(context.inventory.slopes, subject)))
    incomplete, priority = evaluation["rhrs_total"].blank, evaluation.words("priority")
    unrated, rock = priority.may_be("undetermined"), evaluation.words("site_kind").are("rock_slope")
    to_survey = _to_survey(context, unrated, rock)
    lacking = {name: int((rows & unrated).sum()) for name, rows in to_survey.items()}
    return Rating(
        notes=list(_notes(context, unrated & ~rock)),
        results={**context.rule_results(names), "missing": context.missing(["rhrs_total"])},
        explain=partial(explanation, context),
        sources=evaluation.sources(names, bounding=True),
        cautions=list(evaluation.cautions(names)),
        counts={"Slopes with a complete rating": int((~incomplete).sum())},
        bands={word: int(priority.are(word).sum()) for word in priority.words},
        missing_fields={n: c for n, c in sorted(lacking.items(), key=lambda item: -item[1]) if c},
        rock_slope=rock,
        to_survey=to_survey,
    )


def _to_survey(context: Context, unrated: Flags, rock: Flags) -> dict[str, Flags]:
    asked = {"rhrs_total": unrated & rock, "moving_fast": ~rock, "usmp_band": ~rock}
    return context.evaluation.needs_on(asked.items())


def _notes(context: Context, not_rock: Flags) -> Iterator[str]:
    if not_rock.any():
        yield (
            "RHRS rates rockfall, so a low rank does not mean that a fill, landslide or debris flow"
            f" is safe. See the landslide rating of {counted(not_rock.sum(), 'such site')}, by the"
            " Unstable Slope Management Program (USMP)."
        )
    moves = context.evaluation.words("movement_noted").are("yes")
    if moves.any() and len(rows := np.flatnonzero(moves & context.evaluation["moving_fast"].blank)):
        ids = context.inventory.slopes.values["slope_id"].iloc[rows[:_MOST_IDS]]
        listed = ", ".join(each[:40] for each in ids) + ", ..." * (len(rows) > _MOST_IDS)
        yield (
            f"The notes on {counted(len(rows), 'slope')} speak of moving ground, but no rate of"
            f" movement is recorded: {listed}."
        )


def explanation(context: Context, row: int) -> list[Section]:
    evaluation = context.evaluation
    entries = context.explainer.entries(["rhrs_total", *_names(context)], row, bounding=True)
    if evaluation["rockfall_site"].blank[row] and evaluation["rhrs_total"].blank[row]:
        # USMP borrows some of these scores. What is blank is not asked of a fill or slide.
        known = [n for n in parts_of(evaluation.book, "rhrs_total") if not evaluation[n].blank[row]]
        entries = context.explainer.entries(known, row)
    note = _BOUNDS_NOTE if evaluation.words("site_kind").are("rock_slope")[row] else _NOT_ROCK_NOTE
    notes = (note,) if evaluation["rhrs_total"].blank[row] else ()
    return [Section("Rockfall Hazard Rating System (RHRS)", tuple(entries), notes)]


def _names(context: Context) -> list[str]:
    return [*context.reported("RHRS"), "priority"]
