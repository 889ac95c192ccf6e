"""Risk to life and its tolerability, for a slope and for slopes taken together.

Beforehand, `choice` sets the model and `falls` turns a record of falls into a rate. Afterwards,
`audit` tests the verdicts.
"""

from hazardrules.methods import kinematics, planar, rating
from hazardrules.methods.framework.context import Method
from hazardrules.methods.risk.choice import by_size
from hazardrules.methods.risk.criteria import FAILED, OPEN, PASSED, conclude
from hazardrules.methods.risk.explanation import explanation
from hazardrules.methods.risk.falls import LEAST_RATE, RATE, least_rates
from hazardrules.methods.risk.grades import RANGES, grade_words
from hazardrules.methods.risk.judgement import (
    OPTIONAL_INPUTS,
    Risk,
    judge,
    verdict_codes,
    verdict_columns,
    verdicts_of,
)
from hazardrules.methods.risk.sums import SummedRisk, with_impacts
from hazardrules.methods.risk.wording import FITTED_NOTE, TREE_NOTE

__all__ = [
    "FAILED",
    "FITTED_NOTE",
    "LEAST_RATE",
    "METHOD",
    "OPEN",
    "OPTIONAL_INPUTS",
    "PASSED",
    "RANGES",
    "RATE",
    "TREE_NOTE",
    "Risk",
    "SummedRisk",
    "by_size",
    "conclude",
    "explanation",
    "grade_words",
    "least_rates",
    "verdict_codes",
    "verdict_columns",
    "verdicts_of",
    "with_impacts",
]

METHOD = Method(
    "Risk",
    judge,
    Risk,
    needs=(rating.METHOD, kinematics.METHOD, planar.METHOD),
    group="Risk",
    gives=("failed_tests", "risk_note", "risk_missing", *RANGES),
)
