"""The findings of a method that fills an input's blanks with what a rule estimates."""

from dataclasses import replace
from typing import Any

from hazardrules.methods.framework.context import Context, FilledInputs
from hazardrules.model.arrays import Flags
from hazardrules.model.working import Section


def estimated_input(
    context: Context, column: str, values: Any, filled: Flags, *, by: str, title: str, note: str
) -> FilledInputs:
    """`values` are the whole column. On the `filled` rows they come from the rule output `by`."""

    def explain(row: int) -> list[Section]:
        entries = tuple(context.explainer.entries([by], row)) if filled[row] else ()
        return [Section(title, entries)] if entries else []

    slopes = context.inventory.slopes.assuming(column, values, filled)
    return FilledInputs(
        inventory=replace(context.inventory, slopes=slopes),
        explain=explain,
        sources=context.evaluation.sources([by], filled),
        notes=[note],
    )
