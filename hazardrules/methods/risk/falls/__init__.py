"""A record of falls as a rate, for the risk to read."""

from hazardrules.methods.framework.context import FilledInputs, Method
from hazardrules.methods.risk.falls.longest import least_rates
from hazardrules.methods.risk.falls.rates import LEAST_RATE, RATE, RESULTS, UNCOUNTED, count_falls

__all__ = ["LEAST_RATE", "METHOD", "RATE", "UNCOUNTED", "least_rates"]

METHOD = Method("Record of falls", count_falls, FilledInputs, gives=RESULTS)
