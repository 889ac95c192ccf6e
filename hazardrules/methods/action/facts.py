"""Hands the action rules what other methods found, with what blanks leave open."""

import numpy as np
import pandas as pd

from hazardrules.methods import planar, works
from hazardrules.methods.framework.context import Context
from hazardrules.model.arrays import Flags, Floats, Integers
from hazardrules.model.columns import YES_NO
from hazardrules.rules import Evaluation
from hazardrules.rules.values import Numbers, Words

PLACES = ("worst", "between", "best")


def supply_facts(context: Context) -> None:
    evaluation = context.evaluation
    for name, end in zip(("at_least", "at_most"), bounds(evaluation, "rhrs_total"), strict=True):
        place = _band_places(evaluation, "rhrs_total", "priority", end)
        evaluation.supply(f"rhrs_band_{name}", Words.from_codes(PLACES, place))
    least, most = bounds(evaluation, "usmp_preliminary")
    best, worst = (
        _band_places(evaluation, "usmp_preliminary", "usmp_band", end) for end in (least, most)
    )
    between = (2 << best) - (1 << worst)
    places = Words(PLACES, np.where(best == worst, best, -1), between)
    evaluation.supply("usmp_band_place", places, ["usmp_preliminary"])
    evaluation.supply("usmp_preliminary_least", Numbers(least))
    stability = context.found(planar.METHOD)
    for name in ("block_fails", "fails_without_earthquake"):
        failure: planar.Failure = getattr(stability, name)
        evaluation.supply(name, _answer(failure.surely, failure.possibly))
    referred = pd.Series(context.found(works.METHOD).results["needs_specialist"])
    surely, possibly = (referred.to_numpy(bool, na_value=blank) for blank in (False, True))
    evaluation.supply("referred", _answer(surely, possibly))


def band_with_constant_falls(evaluation: Evaluation) -> Words:
    """The RHRS band with every blank at its worst, and the history too."""
    worst = evaluation.book.once(_worst_history, lambda: _worst_history(evaluation))
    gain = np.nan_to_num(worst - evaluation.numbers("rhrs_history"))
    totals = bounds(evaluation, "rhrs_total")[1] + gain
    return Words.from_codes(PLACES, _band_places(evaluation, "rhrs_total", "priority", totals))


def _worst_history(evaluation: Evaluation) -> float:
    history = pd.DataFrame({"rockfall_history": ["constant"]})
    return float(Evaluation(evaluation.book, history, evaluation.engine).numbers("rhrs_history")[0])


def bounds(evaluation: Evaluation, name: str) -> tuple[Floats, Floats]:
    """The least and the most that a number could be, within its declared range."""
    values, span = evaluation[name], evaluation.book.resolve(name).column.range
    assert isinstance(values, Numbers)
    return values.within(span.low, span.high)


def _answer(surely: Flags, possibly: Flags) -> Words:
    return Words.from_codes(YES_NO, np.select([surely, possibly], [1, -1], 0).astype(np.int8))


def _band_places(evaluation: Evaluation, total: str, band: str, totals: Floats) -> Integers:
    """Where each total's band stands among the bands in force, as a code of `PLACES`."""

    def bands(of: Floats) -> Integers:
        return evaluation.of_numbers({total: of}).words(band).codes

    best = evaluation.book.once((_band_places, band), lambda: bands(np.zeros(1))[0])
    found = bands(np.minimum(totals, 1e9))
    return np.where(found == 0, 0, 1 + (found == best)).astype(np.int8)
