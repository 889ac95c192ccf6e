"""On request, fills a blank ditch class from the ditch's size before any method reads it."""

import numpy as np

from hazardrules.methods.framework.context import Context, FilledInputs
from hazardrules.methods.framework.estimates import estimated_input
from hazardrules.model.working import counted
from hazardrules.rules.values import Words

_CLASS, _ESTIMATE = "ditch_effectiveness", "estimated_ditch"


def fill_ditch_class(context: Context) -> FilledInputs:
    if not context.options.estimate_ditch:
        return FilledInputs(inventory=context.inventory)
    evaluation = context.evaluation
    recorded, estimated = evaluation.words(_CLASS), evaluation.words(_ESTIMATE)
    filled = recorded.blank & evaluation["ditch_score"].blank & ~estimated.blank
    codes = np.where(filled, estimated.codes, recorded.codes)
    classes = Words.from_codes(recorded.words, codes).to_categorical()
    title = "Ditch class, assumed from its size"
    note = f"The ditch class of {counted(filled.sum(), 'slope')} is assumed from its size."
    return estimated_input(context, _CLASS, classes, filled, by=_ESTIMATE, title=title, note=note)
