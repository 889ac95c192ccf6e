"""Puts the methods' findings in rank order, with a record of the run."""

from collections.abc import Callable, Sequence
from dataclasses import fields, replace
from functools import partial
from operator import attrgetter
from typing import Any, cast

import numpy as np
import pandas as pd
from numpy.typing import NDArray

import hazardrules
from hazardrules.assessment.scores import categories
from hazardrules.methods import action, agency_rating, corridors, rating, risk
from hazardrules.methods import works as works_method
from hazardrules.methods.framework.context import Context, ResultColumn, joined, name_lists
from hazardrules.methods.framework.ranking import Ranking, rank
from hazardrules.methods.other_ratings import run_notes
from hazardrules.methods.registry import topic_of
from hazardrules.model.arrays import Flags
from hazardrules.model.columns import Column
from hazardrules.model.frames import frame_of
from hazardrules.model.problems import Problem
from hazardrules.model.results import Results, RuleSetRecord, RunRecord, Summary
from hazardrules.model.working import Entry, Section, format_number
from hazardrules.rules.files import SourceFile

# These lead the table, so that it can be read without scrolling.
_FIRST = ("rank", "slope_id", "priority", "missing", "action", "action_reason", "action_rank")


def assemble(context: Context) -> Results:
    return gather(context, lambda: context)()


def gather(context: Context, traced: Callable[[], Context]) -> Callable[[], Results]:
    """Take what the results need of a run, and return the step that builds their long tables.

    That step does not hold on to `context`. Explanations ask `traced` for it, or for its like.
    """
    inventory, book = context.inventory, context.evaluation.book
    table = inventory.slopes
    ranking = rank(context)
    found: dict[str, Any] = {"rank": ranking.ranks, "slope_id": table.values["slope_id"].array}
    for findings in context.findings.values():
        found |= findings.results
    found["assumed"] = name_lists(_assumed(context), len(table))
    result_names = tuple(dict.fromkeys([*_FIRST, *found]))
    input_names = tuple(n for n in book.tables["slopes"] if n in table.values and n not in found)
    found |= {name: table.values[name].array for name in input_names}
    extra = {str(header): values.to_numpy() for header, values in table.extra.items()}
    problems = _problems(context)
    works, roads = context.found(works_method.METHOD).table, context.found(corridors.METHOD)
    with_tables = partial(
        Results,
        run=_record(context),
        summary=_summary(context),
        corridors=_corridors(context),
        problems=pd.DataFrame(
            list(map(attrgetter(*_PROBLEM_FIELDS), problems)), columns=_PROBLEM_FIELDS, dtype=object
        ),
        listings={n: each for f in context.findings.values() for n, each in f.listings.items()},
        columns=book.columns,
        result_names=result_names,
        input_names=input_names,
        working=lambda position: _working(traced(), ranking, problems, position),
        verdicts=context.found(risk.METHOD).verdicts.take(ranking.order),
        corridor_verdicts=roads.verdicts,
        corridor_of=np.argsort(roads.table.index.to_numpy())[roads.groups.codes[ranking.order]],
        actions=context.found(action.METHOD).actions[ranking.order],
        action_order=np.argsort(context.found(action.METHOD).ranks[ranking.order]),
        categories=lambda total, at: categories(traced().evaluation, total, ranking.order[at]),
        section=lambda position, codes: _section(traced(), int(ranking.order[position]), codes),
        ranked_by=ranking.other_total,
        out_of=inventory.standing.size if inventory.standing else None,
    )

    def finish() -> Results:
        typed = {n: _typed(found[n], book.columns[n]) for n in (*result_names, *input_names)}
        ranked_works = _works(works, np.asarray(typed["slope_id"]), ranking)
        sizes = ranked_works.pop("own_size")
        slopes = frame_of(typed | extra, ranking.order)
        return with_tables(slopes=slopes, works=ranked_works, work_sizes=sizes)

    return finish


_PROBLEM_FIELDS = [field.name for field in fields(Problem)]


def _typed(values: Any, column: Column) -> ResultColumn:
    """Words and text as plain objects with None for a blank, alike under every pandas."""
    if isinstance(values, np.ndarray) and not column.whole_number:
        return values
    if isinstance(values, pd.Categorical):
        words = np.array([*values.categories.tolist(), None], dtype=object)
        return words.take(values.codes)
    if isinstance(values.dtype, pd.StringDtype):
        return np.asarray(values.to_numpy(dtype=object, na_value=None))
    if isinstance(values, pd.arrays.NumpyExtensionArray):
        values = np.asarray(values)
    if column.whole_number and values.dtype.kind == "f":
        blank = np.isnan(values)
        filled = np.where(blank, 0, values)
        if (np.isfinite(filled) & (filled == filled.round())).all():
            return pd.arrays.IntegerArray(filled.astype(np.int64), blank)
    return cast(ResultColumn, values)


def _works(works: pd.DataFrame, ids: NDArray[np.object_], ranking: Ranking) -> pd.DataFrame:
    rows = works["row"].to_numpy()
    order = np.argsort(np.argsort(ranking.order)[rows], kind="stable")
    works = works.take(order)
    works.index = pd.RangeIndex(len(works))
    del works["row"]
    works.insert(0, "slope_id", pd.Series(ids[rows[order]], dtype=object, copy=False))
    works.insert(0, "rank", ranking.ranks[rows[order]])
    return works


def _corridors(context: Context) -> pd.DataFrame:
    table = context.found(corridors.METHOD).table
    columns = context.evaluation.book.columns
    sums = [name for name in table.columns if name.startswith("rhrs_")]
    typed = {name: _typed(table[name].to_numpy(), columns[name]) for name in sums}
    return table.reset_index(drop=True).assign(**typed)


def _summary(context: Context) -> Summary:
    rated, every = context.found(rating.METHOD), context.findings.values()
    decided = context.found(action.METHOD)
    return Summary(
        bands=rated.bands,
        missing_fields=rated.missing_fields,
        counts={label: count for findings in every for label, count in findings.counts.items()},
        notes=tuple(note for findings in every for note in findings.notes),
        societal_line=context.found(risk.METHOD).societal_line,
        actions=decided.by_action,
        coverage=decided.coverage,
        next_step=decided.next_step,
        agreement=context.found(agency_rating.METHOD).agreement,
    )


def _assumed(context: Context) -> dict[str, Flags]:
    by_methods = (findings.assumed for findings in context.findings.values())
    return joined(context.inventory.slopes.assumed, *by_methods)


def _problems(context: Context) -> list[Problem]:
    table = context.inventory.slopes
    ids = table.values["slope_id"].to_numpy()
    problems = list(context.inventory.problems)
    if context.inventory.standing:
        return problems
    for findings in context.findings.values():
        problems += findings.problems
        for caution in findings.cautions:
            problems += (
                Problem(
                    caution.severity,
                    caution.code,
                    table.sheet,
                    table.cell(caution.name, row) or table.cell("slope_id", row),
                    ids[row],
                    caution.name,
                    _as_written(context, caution.name, row),
                    caution.message,
                )
                for row in np.flatnonzero(caution.rows).tolist()
            )
    return list(dict.fromkeys(problems))


def _as_written(context: Context, name: str, row: int) -> str | None:
    """A number of the inventory in its own column's unit."""
    header = context.inventory.slopes.header_of(name)
    if header is None or context.evaluation[name].blank[row]:
        return None
    column = context.evaluation.book.columns[name]
    if column.words:  # the user's own word is not kept once a map has replaced it
        is_mapped = name in context.inventory.mapped_words
        return None if is_mapped else context.explainer.value(name, row)
    factor = context.evaluation.book.resolve(column.name_in(header.unit or column.unit)).factor
    return format_number(context.evaluation.numbers(name)[row] * factor, digits=6)


def _record(context: Context) -> RunRecord:
    inventory, book = context.inventory, context.evaluation.book
    used = dict.fromkeys(
        source for findings in context.findings.values() for source in findings.sources
    )
    return RunRecord(
        version=hazardrules.__version__,
        started=context.started.replace(microsecond=0),
        input_name=inventory.name,
        input_digest=inventory.digest,
        other_digests=inventory.other_digests,
        sheet=inventory.slopes.sheet,
        unit_system=inventory.unit_system,
        options=replace(
            context.options, set=inventory.blank_values, units=inventory.given_units
        ).given(),
        headers=inventory.slopes.headers,
        notes=(*inventory.notes, *run_notes(context)),
        rule_sets=book.once(RuleSetRecord, lambda: tuple(map(_rule_set_record, book.files))),
        rests_on=tuple(source for source in used if source.basis != "published" or source.agency),
    )


def _section(context: Context, row: int, codes: Sequence[str]) -> Section:
    from hazardrules.assessment.sections import Sections  # most runs draw none

    drawn = Sections(context).of_slope(row, codes)
    return Section("Section", (), (drawn.caption,), (drawn.drawing,) if drawn.drawing else ())


def _rule_set_record(file: SourceFile) -> RuleSetRecord:
    return RuleSetRecord(file.name, file.content["title"], file.digest, file.agency)


def _working(
    context: Context, ranking: Ranking, problems: list[Problem], position: int
) -> list[Section]:
    row = int(ranking.order[position])
    table = context.inventory.slopes
    slope_id = table.values["slope_id"].iloc[row]
    size = context.inventory.standing.size if context.inventory.standing else len(table)
    place = Entry("Rank", f"{ranking.ranks[row]} of {size}", working=(ranking.method,))
    where = Entry("Read from", f"sheet {table.sheet}, row {table.row_numbers[row]}")
    columns = context.evaluation.book.columns
    assumed = ", ".join(columns[n].spoken for n, rows in _assumed(context).items() if rows[row])
    notes = [f"Blank or unreadable, and so assumed: {assumed}."] * bool(assumed)
    if context.evaluation["rockfall_site"].blank[row]:
        notes.append("A rockfall rating says little of a fill or slide. Go by the order of action.")
    notes += [f"{each.severity}: {each}" for each in problems if each.slope_id == slope_id]
    answer_first = sorted(context.findings, key=lambda method: method is not action.METHOD)
    sections = [
        replace(section, method=topic_of(each))
        for each in answer_first
        for section in context.findings[each].explain(row)
    ]
    return [Section("Slope", (where, place), tuple(notes)), *sections]
