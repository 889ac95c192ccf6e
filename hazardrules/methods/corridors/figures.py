"""The figures that corridors and stretches both have."""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from hazardrules.methods import risk
from hazardrules.methods.corridors.chainage import Chainage
from hazardrules.methods.corridors.grading import grade
from hazardrules.methods.framework.context import Context
from hazardrules.methods.framework.groups import Groups, bounded
from hazardrules.model.arrays import Floats
from hazardrules.model.verdicts import Verdicts
from hazardrules.rules import Evaluation


@dataclass(frozen=True)
class GroupFigures:
    """By the code of each group."""

    summed: risk.SummedRisk
    verdicts: Verdicts
    risks: dict[str, Any]
    rock_scores: dict[str, Floats]

    @classmethod
    def of(cls, context: Context, groups: Groups, chainage: Chainage) -> Self:
        summed = risk.SummedRisk(context.found(risk.METHOD), context.evaluation, groups)
        graded = grade(summed, chainage)
        ids = context.inventory.slopes.values["slope_id"].to_numpy(dtype=object)
        risks = summed.columns() | graded.columns(ids)
        return cls(summed, graded.verdicts, risks, _rock_scores(context.evaluation, groups))


def _rock_scores(evaluation: Evaluation, groups: Groups) -> dict[str, Floats]:
    """The RHRS figures without the fills and slides, which have none unless rated in full."""
    rated = evaluation.words("site_kind").may_be("rock_slope") | ~evaluation["rhrs_total"].blank
    least, most = (np.where(rated, evaluation.numbers(n), np.nan) for n in ("rhrs_min", "rhrs_max"))
    return {
        **bounded("rock_rhrs_worst", groups.highest(least), groups.highest(most)),
        **bounded("rock_rhrs_sum", groups.sum(least), groups.sum(most)),
    }
