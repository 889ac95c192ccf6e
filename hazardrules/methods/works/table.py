"""The package as the works table and as each slope's list of codes."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from hazardrules.methods import planar, sizing
from hazardrules.methods.framework.context import Context
from hazardrules.methods.framework.offers import Dimension
from hazardrules.methods.framework.sentences import Sentences
from hazardrules.methods.works.package import Package
from hazardrules.methods.works.proposals import ROLES
from hazardrules.model import units
from hazardrules.model.arrays import Integers
from hazardrules.model.results import LIST_SEPARATOR
from hazardrules.model.units import UnitSystem
from hazardrules.model.working import format_quantity

_SIZE_DIGITS = 3


def works_table(
    context: Context,
    package: Package,
    slope: Integers,
    work: Integers,
    referred: NDArray[np.object_],
) -> pd.DataFrame:
    """`own_size` is `size` in the inventory's units. `referred` is `specialist_reason`."""
    source = package.source[work, slope]
    sizes = {
        system: _sizes(context, package, slope, work, system)
        for system in {"metric", context.inventory.unit_system}
    }
    return pd.DataFrame(
        {
            "row": slope,
            "work": _labels(package.catalogue.codes, work),
            "role": _labels(ROLES, package.role[work, slope]),
            "size": pd.Series(sizes["metric"], dtype=object, copy=False),
            "own_size": pd.Series(sizes[context.inventory.unit_system], dtype=object, copy=False),
            "reason": _labels([each.because or each.statement for each in package.sources], source),
            "purpose": _labels([each.because for each in package.catalogue.entries], work),
            "rule": _labels([each.rule for each in package.sources], source),
            "citation": _labels([each.citation for each in package.sources], source),
            "basis": _labels([each.basis for each in package.sources], source),
            "specialist_reason": _on_first_rows(slope, referred),
        },
        copy=False,
    )


def code_lists(package: Package, slope: Integers, work: Integers) -> NDArray[np.object_]:
    """Each slope's codes, joined."""
    position = np.arange(len(slope)) - np.searchsorted(slope, slope)
    said = Sentences.blank(package.role.shape[1])
    for step in range(position.max(initial=-1) + 1):
        at = np.flatnonzero(position == step)
        said.add(slope[at], LIST_SEPARATOR, Sentences(work[at], [*package.catalogue.codes]))
    return said.or_none()


def _on_first_rows(slope: Integers, by_slope: NDArray[np.object_]) -> "pd.Categorical[Any]":
    codes, texts = pd.factorize(by_slope)
    first = np.diff(slope, prepend=-1) != 0
    return pd.Categorical.from_codes(np.where(first, codes[slope], -1), pd.Index(texts, dtype=str))


def _labels(texts: Sequence[str], indices: Integers) -> "pd.Categorical[Any]":
    used = {texts[index] for index in np.flatnonzero(np.bincount(indices)).tolist()}
    kept = {text: code for code, text in enumerate(t for t in dict.fromkeys(texts) if t in used)}
    codes = np.array([kept.get(text, -1) for text in texts], dtype=np.int32)
    return pd.Categorical.from_codes(codes[indices], dtype=_one_of(tuple(kept)), validate=False)


@lru_cache(maxsize=512)
def _one_of(labels: tuple[str, ...]) -> pd.CategoricalDtype:
    return pd.CategoricalDtype(pd.Index(labels, dtype=str))


def _sizes(
    context: Context, package: Package, slope: Integers, work: Integers, system: UnitSystem
) -> NDArray[np.object_]:
    """A remedy's size comes from the method that offered it, and stands before a general size."""
    said = Sentences.blank(len(slope))
    by_work = np.argsort(work.astype(np.int16), kind="stable")
    rows_of = np.split(by_work, np.cumsum(np.bincount(work, None, len(package.catalogue.codes))))
    for offer in context.found(planar.METHOD).offers:
        chosen = rows_of[package.index(offer.work)]
        if len(chosen := chosen[offer.rows[slope[chosen]]]):
            said.add(chosen, "; or ", _describe(offer.size, slope[chosen], system))
    for code, size in context.found(sizing.METHOD).sizes.items():
        if len(chosen := rows_of[package.index(code)]):
            said.add(chosen, "; ", _describe(size, slope[chosen], system))
    details = context.found(sizing.METHOD).details
    for code in details.codes:
        chosen = rows_of[package.index(code)]
        if len(chosen := chosen[details.apply(code, slope[chosen])]):
            said.add(chosen, ", ", details.texts(code, slope[chosen], system))
    return said.or_none()


def _describe(size: Sequence[Dimension], rows: Integers, system: UnitSystem) -> Sentences:
    said = Sentences.blank(len(rows))
    for dimension in size:
        unit = units.unit_in(system, dimension.unit)
        which, seen = pd.factorize(dimension.values[rows] * units.factor(dimension.unit, unit))
        figures = (format_quantity(each, unit, _SIZE_DIGITS) for each in seen.tolist())
        parts = [f"{dimension.label} {each}{dimension.after}" for each in figures]
        said.add(slice(None), ", ", Sentences(which, [*parts, ""]))
    return said
