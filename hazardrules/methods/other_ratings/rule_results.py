"""Reports each group of rule outputs that no other method gives."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from hazardrules.methods.framework.context import Context, Findings, ResultColumn, blank_result
from hazardrules.methods.framework.ranking import USUAL_TOTAL, total_named
from hazardrules.methods.framework.subset import recorded
from hazardrules.model.arrays import Flags
from hazardrules.model.problems import Problem
from hazardrules.model.working import Section
from hazardrules.rules import RuleBook
from hazardrules.rules.checks import agency_faults

_SPELT_OUT = {"USMP": "Unstable Slope Management Program (USMP)"}


def report(context: Context) -> Findings:
    """Every reported output that no method before this one has given."""
    evaluation, book = context.evaluation, context.evaluation.book
    given = [name for name in context.given if name in book.producers]
    ranked_by = total_named(book, context.options.rank_by)
    groups = _groups(context)
    rated = {title: _rated(context, title, ranked_by in names) for title, names in groups.items()}
    used = [(groups[title], rows) for title, rows in rated.items() if rows.any()]
    results: dict[str, ResultColumn] = {}
    for title, names in groups.items():
        results |= _results(context, names, rated[title])

    def explain(row: int) -> list[Section]:
        entries = partial(context.explainer.entries, row=row, bounding=True)
        return [
            Section(
                _SPELT_OUT.get(title, title),
                tuple(entries(names, skip=_explained(book, given, names))),
            )
            for title, names in groups.items()
            if rated[title][row]
        ]

    return Findings(
        results=results,
        explain=explain,
        sources=[
            source
            for names, rows in used
            for source in evaluation.sources(names, rows, bounding=True)
        ],
        cautions=[
            replace(caution, rows=caution.rows & rows)
            for names, rows in used
            for caution in evaluation.cautions(names)
        ],
        problems=[
            Problem("warning", "rule_fault", None, None, None, None, None, message)
            for message in agency_faults(book, evaluation.engine, context.options.risk_model)
        ],
    )


def _explained(book: RuleBook, given: Sequence[str], names: Sequence[str]) -> set[str]:
    """What other methods explain. One that builds on this group leaves the group's steps to it."""
    behind = map(book.behind, given)
    return set().union(*(each for each in behind if each.isdisjoint(names)))


def _groups(context: Context) -> dict[str, list[str]]:
    book = context.evaluation.book
    groups: dict[str, list[str]] = {}
    grouped = (name for name, column in book.columns.items() if column.group)
    for name in book.once(_groups, lambda: [*filter(book.producers.__contains__, grouped)]):
        if name not in context.given:
            groups.setdefault(book.columns[name].group, []).append(name)
    return groups


def _rated(context: Context, title: str, ranked_by: bool) -> Flags:
    """A group with inputs of its own is shown where one is given, or if it decides the rank.

    USMP is also shown wherever RHRS does not apply, since it is such a site's only rating.
    """
    inputs = context.evaluation.book.tables["slopes"]
    own = [name for name, column in inputs.items() if column.group == title]
    if ranked_by or not own:
        return np.ones(context.evaluation.size, dtype=bool)
    begun = recorded(context.inventory.slopes.values, *own)
    if title == context.evaluation.book.columns["usmp_total"].group:
        return begun | ~context.evaluation.words("site_kind").are("rock_slope")
    return begun


def _results(context: Context, names: Sequence[str], rows: Flags) -> dict[str, ResultColumn]:
    """The results on these rows. A total ``x_total`` brings ``x_missing``, if that is declared."""
    columns = context.evaluation.book.columns
    lists = {
        missing: name
        for name in names
        for missing in [f"{name.removesuffix('_total')}_missing"]
        if missing in context.evaluation.book.reported and columns[missing].type == "text"
    }
    results = {name: blank_result(columns[name], len(rows)) for name in [*names, *lists]}
    if rows.any():
        found = context.rule_results(names)
        found |= {missing: context.missing([total]) for missing, total in lists.items()}
        for name, values in found.items():
            results[name] = results[name].copy()
            results[name][rows] = values[rows]
    return results


def run_notes(context: Context) -> Iterator[str]:
    """What a reader must know of a run by another total, or by other rules."""
    book = context.evaluation.book
    ranked_by = total_named(book, context.options.rank_by)
    if ranked_by != USUAL_TOTAL:
        label = book.columns[ranked_by].label
        yield f"The slopes are ranked by the {label}. Priority is still the band of the RHRS total."
    if context.options.rules:
        own = ", ".join(file.name for file in book.files if file.agency)
        yield (
            f"These rule sets are the agency's own, or changed by it: {own}."
            if own
            else "The agency's rules are the same as the built-in ones, and change nothing."
        )
