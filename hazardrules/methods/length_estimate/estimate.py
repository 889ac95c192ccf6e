"""Fills a blank length from the start and the end, before any method reads it.

It is never done unasked, since those may mark a maintenance section and not the face.
"""

import numpy as np

from hazardrules.methods.framework.context import Context, FilledInputs
from hazardrules.methods.framework.estimates import estimated_input
from hazardrules.model.working import counted

_LENGTH, _SPAN = "slope_length_m", "start_to_end_m"


def fill_length(context: Context) -> FilledInputs:
    evaluation, table = context.evaluation, context.inventory.slopes
    blank = evaluation[_LENGTH].blank
    if "end_km" not in table.values or not blank.any():
        return FilledInputs(inventory=context.inventory)
    spans = evaluation.numbers(_SPAN)
    filled = blank & (spans > 0) & evaluation.book.columns[_LENGTH].range.contains(spans)
    slopes = counted(filled.sum(), "slope")
    if not (filled.any() and context.options.estimate_length):
        offer = (
            f"The length is blank at {slopes} with a start and an end;"
            " --estimate-length assumes it from those."
        )
        return FilledInputs(inventory=context.inventory, notes=[offer] if filled.any() else [])
    lengths = np.where(filled, spans, evaluation.numbers(_LENGTH))
    title = "Length, assumed from the start and the end"
    note = f"The length of {slopes} is assumed from the start and the end."
    return estimated_input(context, _LENGTH, lengths, filled, by=_SPAN, title=title, note=note)
