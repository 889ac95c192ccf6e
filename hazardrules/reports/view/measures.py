"""Each slope's measures in a phrase, with the main ones apart from the rest."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd

from hazardrules.model.actions import Action
from hazardrules.model.arrays import Integers
from hazardrules.model.frames import alike
from hazardrules.model.measures import measure_name
from hazardrules.model.results import LIST_SEPARATOR, Results
from hazardrules.model.working import listed
from hazardrules.reports.values import distinct
from hazardrules.reports.view import plain_words
from hazardrules.reports.view.blocks import Field, Phrase

SPECIALIST = "Needs a specialist"
NOT_SETTLED = "Not settled"
AT_THE_TOE = "catchment_measure"  # advice that holds even where a blank leaves the choice open
ALTERNATIVES_NOTE = "An alternative takes the place of a main measure, and is not built as well."
_MOST_NEEDS = 2


def first_work_rows(results: Results, count: int | None = None) -> Integers:
    """The works of slope ``i`` are rows ``[i]`` to ``[i + 1]``. Two slopes may share an id."""
    codes, lists = distinct(results.slopes["recommended_works"].iloc[:count])
    counts = np.array([*(each.count(LIST_SEPARATOR) + 1 for each in lists), 0])[codes]
    return np.concatenate([[0], np.cumsum(counts)])


def main_measures(results: Results, count: int | None = None, brief: bool = False) -> Field:
    """Of the first `count` slopes. What only comes first or alongside never stands for them.

    `brief` is for a table that gives the advice at the toe in a column of its own.
    """
    slopes = results.slopes.iloc[:count]
    mains, lists = _with_role(results, count, ["main"])
    texts = slopes.reindex(columns=[AT_THE_TOE, "works_missing"])
    (at_toe, advice), (missing, blanks) = (pd.factorize(each) for _, each in texts.items())
    referred = slopes["specialist_reason"].notna().to_numpy(bool)
    routine = results.actions[:count] == Action.ROUTINE
    is_open = ~(referred | routine | np.array([*map(bool, lists)], dtype=bool)[mains])
    at_toe = np.where(is_open, np.minimum(at_toe, 0) if brief else at_toe, -1)
    missing = np.where(is_open & (at_toe < 0), missing, -1)

    def phrase(row: int) -> Phrase:
        named = together(lists[mains[row]])
        if referred[row]:
            return Phrase(SPECIALIST, "alert", (named,) * bool(named))
        if routine[row]:
            return Phrase("None called for")
        if at_toe[row] >= 0:
            return Phrase(
                "Provisional advice only" if brief else plain_words.capitalised(advice[at_toe[row]])
            )
        if missing[row] < 0:
            return Phrase(plain_words.capitalised(named) or "No main measure")
        names = blanks[missing[row]].split(LIST_SEPARATOR)
        needs = [plain_words.label_in_text(name, results.columns) for name in names]
        more = f" and {len(needs) - _MOST_NEEDS} more" * (len(needs) > _MOST_NEEDS)
        return Phrase(f"Not chosen: needs {', '.join(needs[:_MOST_NEEDS])}{more}")

    which, first = alike([mains, at_toe, missing, referred + 2 * routine])
    field = Field.of_phrases("Main measures", [*map(phrase, first.tolist())])
    return replace(field, codes=field.codes[which])


def together(codes: Sequence[str]) -> str:
    """Measures that are all built: ``rock bolts and draped mesh``."""
    return listed(map(measure_name, codes))


def alternatives(results: Results, count: int | None = None) -> Field:
    return _listed(results, count, "Alternatives", ["alternative"], partial(listed, last="or"))


def supporting(results: Results, count: int | None = None) -> Field:
    heading = "Before or alongside the main measures"
    return _listed(results, count, heading, ["first", "alongside"], "; ".join)


def main_sizes(results: Results, count: int) -> Field:
    """For a short table."""
    starts = first_work_rows(results, count)
    works = results.works.iloc[: starts[-1]].assign(size=results.work_sizes.iloc[: starts[-1]])
    works = works.assign(owner=np.repeat(np.arange(count), np.diff(starts)))
    sized = works[(works["role"] == "main") & works["size"].notna()]
    texts = [""] * count
    for owner, code, size in zip(sized["owner"], sized["work"], sized["size"], strict=True):
        texts[owner] += f"{plain_words.measure(code)}: {size}. "
    return Field.of(
        "Preliminary sizes, for an engineer to confirm", [t[:-1] or None for t in texts]
    )


def _listed(
    results: Results,
    count: int | None,
    heading: str,
    roles: Sequence[str],
    joined: Callable[[list[str]], str],
) -> Field:
    """Blank at a routine site, where no measure is called for."""
    which, lists = _with_role(results, count, roles)
    texts = [plain_words.capitalised(joined([*map(measure_name, each)])) or None for each in lists]
    field = Field.of(heading, texts)
    is_routine = results.actions[:count] == Action.ROUTINE
    return replace(field, codes=np.where(is_routine, -1, field.codes[which]))


def _with_role(
    results: Results, count: int | None, roles: Sequence[str]
) -> tuple[Integers, list[list[str]]]:
    """The few lists of such measures that occur, after which of them each slope has."""
    slopes = len(results.actions[:count])
    starts = first_work_rows(results, slopes)
    works = results.works.iloc[: starts[-1]]
    rows = np.flatnonzero(works["role"].isin(roles))
    owners = np.repeat(np.arange(slopes), np.diff(starts))[rows]
    codes, names = pd.factorize(works["work"].take(rows))
    places = np.arange(len(rows)) - np.searchsorted(owners, owners)
    grid = np.full((places.max(initial=0) + 1, slopes), -1)
    grid[places, owners] = codes
    which, first = alike([*grid])
    known = names.tolist()
    return which, [[known[n] for n in each if n >= 0] for each in grid[:, first].T.tolist()]
