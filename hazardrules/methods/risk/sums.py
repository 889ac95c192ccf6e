"""The risk of a group of slopes, judged by the criteria that judge one slope."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from hazardrules.methods.framework.groups import Groups
from hazardrules.methods.risk.choice import by_size
from hazardrules.methods.risk.criteria import (
    FAILED,
    OPEN,
    conclude,
    failed_tests,
    is_whole,
    worst_ratio,
)
from hazardrules.methods.risk.grades import FIGURES, SPREAD, Ranged, graded, range_columns
from hazardrules.methods.risk.judgement import Risk
from hazardrules.model.arrays import Floats, Integers
from hazardrules.model.verdicts import VERDICT_COLUMNS, Outcome, Verdicts
from hazardrules.model.working import counted
from hazardrules.rules import Evaluation
from hazardrules.rules.values import Numbers

_Z_95 = 1.645


def with_impacts(slopes: Evaluation, impacts: Floats) -> Evaluation:
    """The same slopes and rules, with other numbers of fatal impacts a year.

    A slope's shares of deaths and its range's factor do not depend on its rate, so every figure
    follows from this one under either model.
    """
    other = Evaluation(slopes.book, slopes.table, slopes.engine)
    other.supply("fatal_impacts", Numbers(impacts))
    for name in ("risk_basis", SPREAD):
        other.supply(name, slopes[name])
    return other


class SummedRisk:
    """The rules, on each group's sums. Frequencies add, and so does a traveller's risk.

    `slopes` holds the figures to add: those that `risk` was found from, or others for the same
    slopes, such as those after works, with their `verdicts`. The groups' verdicts have no grade,
    which depends on where the slopes lie.
    """

    def __init__(
        self, risk: Risk, slopes: Evaluation, groups: Groups, verdicts: Verdicts | None = None
    ) -> None:
        self._risk, self.slopes, self.groups = risk, slopes, groups
        self.slope_verdicts = risk.verdicts if verdicts is None else verdicts
        self._figures = self._added(1.0)
        self.sums, *self.ends = self._evaluations(self._figures)
        caveats = {n: groups.count(rows) > 0 for n, rows in self.slope_verdicts.caveats().items()}
        self._lacking = (
            caveats["falls_left_out"] | caveats["input_unread"] | caveats["not_simulated"]
        )
        self.codes = self.codes_of(self.sums, slopes)
        self.verdicts = conclude(self.codes, ~self.sums["lives_per_year"].blank, caveats)

    @property
    def slope_ratios(self) -> Floats:
        """Each slope's worst test over its limit."""
        return self.slopes.numbers("risk_ratio")

    def _added(self, shares: Floats | float) -> dict[str, Ranged]:
        """The shared error stays whole. Below it, the slopes' own errors add as squares."""
        slopes, rows = self.slopes, np.flatnonzero((self.groups.codes >= 0) & (shares > 0))
        groups = Groups(self.groups.codes[rows], self.groups.names)
        rule_set, step = slopes.book.producers["f_1"]
        spread, shared = (slopes.numbers(name)[rows] for name in (SPREAD, "shared_spread"))
        figures = {}
        for name in dict.fromkeys([*FIGURES, "fatal_impacts", *rule_set.spec.steps[step].writes]):
            best = (slopes.numbers(name) * shares)[rows]
            below = best / shared - best / spread
            figures[name] = Ranged(
                groups.sum(best),
                groups.sum(best / shared) - np.sqrt(groups.sum(below**2)),
                _high_end(groups, best, spread, shared),
            )
        return figures

    def _evaluations(self, figures: Mapping[str, Ranged]) -> list[Evaluation]:
        """At the best estimate, and at each end of the range."""
        ends = ({n: getattr(f, end) for n, f in figures.items()} for end in Ranged._fields)
        return [*map(self.slopes.of_numbers, ends)]

    def codes_of(self, sums: Evaluation, slopes: Evaluation | None = None) -> list[Integers]:
        """A sum that lacks a slope, or some of a slope's falls, can fail but cannot pass.

        It also fails if any of `slopes` does.
        """
        codes = []
        for name in VERDICT_COLUMNS:
            own, whole = self.slopes.words(name).codes, sums.words(name).codes
            failed = whole == FAILED
            if slopes is not None:
                failed |= self.groups.count(slopes.words(name).codes == FAILED) > 0
            partial = (self.groups.count(own == OPEN) > 0) | self._lacking
            codes.append(np.where(failed, FAILED, np.where(partial, OPEN, whole)))
        return codes

    def grades_of(self, shares: Floats) -> Integers:
        """Each group's grade, if only these shares of its slopes' risks are added."""
        whole = (shares[self.groups.codes >= 0] == 1).all()
        best, *ends = self._evaluations(self._figures if whole else self._added(shares))
        ratios = Ranged(*map(worst_ratio, [self.sums, *self.ends] if whole else [best, *ends]))
        # Where the whole sum fails, it hides that a slope has no figure.
        own = [self.slopes.words(name).codes == OPEN for name in VERDICT_COLUMNS]
        complete = self.groups.count(np.any(own, axis=0)) == 0
        return graded(best, ratios, complete & is_whole(self.codes, self.verdicts.caveats()))

    def verdict_columns(self) -> dict[str, Any]:
        """In words, with None for a group that is not judged."""
        return {
            name: np.array([*self.sums.words(name).words, None], dtype=object)[codes]
            for name, codes in zip(VERDICT_COLUMNS, self.codes, strict=True)
        }

    def columns(self) -> dict[str, Any]:
        """For each group: its sums, its verdicts, what they leave out, and a note that says so."""
        risk, slopes, groups = self._risk, self.slopes, self.groups
        failing = groups.count(risk.verdicts.are(Outcome.INTOLERABLE))
        lives, total = slopes.numbers("lives_per_year"), self.sums.numbers("lives_per_year")
        screened = groups.sum(np.where(risk.verdicts.estimate, lives, lives * 0))
        columns = {
            **{name: self.sums.numbers(name) for name in FIGURES},
            **self.verdict_columns(),
            "failed_tests": failed_tests(self.sums),
            "slopes_intolerable": failing,
            "intolerable_in_sum": self.verdicts.are(Outcome.INTOLERABLE) & (failing == 0),
            "slopes_without_risk": groups.count(np.isnan(lives)),
            "slopes_without_individual_risk": groups.count(slopes["individual_risk"].blank),
            "screening_share_pct": 100 * screened / np.where(total == 0, 1, total),
        }
        facts = {
            **columns,
            "slopes": groups.count(),
            "screening": self.verdicts.estimate,
            "by_tree": groups.count(slopes.words("risk_basis").are("event_tree")),
            "uncounted": groups.count(risk.uncounted),
            "unread": groups.count(risk.unread),
            "blocks": groups.count(risk.verdicts.failing_block & by_size(slopes)),
            "doubts": groups.count(risk.verdicts.block_may_fail & by_size(slopes)),
            "input_unread": groups.count(risk.verdicts.input_unread),
            "not_simulated": groups.count(risk.verdicts.not_simulated),
            "open": np.any([each == OPEN for each in self.codes], axis=0),
        }
        notes = [_note({n: each[code] for n, each in facts.items()}) for code in range(len(groups))]
        return {
            **columns,
            "risk_note": np.array(notes, dtype=object),
            **range_columns(self._figures),
        }


def _high_end(groups: Groups, best: Floats, spread: Floats, shared: Floats) -> Floats:
    """The 95% point of a sum of lognormals, by conditioning on a weighted sum of their errors.

    See Dhaene and others (2002), Insurance: Mathematics and Economics 31, 133-161. It is exact
    for one slope. Errors that are factors do not cancel in a sum: they raise it.
    """
    whole, common = (np.log(spread) / _Z_95) ** 2, np.log(shared) / _Z_95
    own = np.maximum(whole - common**2, 0)
    weights = best * np.exp(own / 2)
    total = groups.sum(weights)[groups.codes]
    weights = weights / np.where(total > 0, total, 1)
    pooled = groups.sum(weights * common)[groups.codes]
    deviation = np.sqrt(pooled**2 + groups.sum(weights**2 * own)[groups.codes])
    followed = (common * pooled + weights * own) / np.where(deviation > 0, deviation, 1)
    high = groups.sum(best * np.exp((whole - followed**2) / 2 + _Z_95 * followed))
    return np.asarray(np.maximum(high, groups.highest(best * spread)))


def _note(row: Mapping[str, Any]) -> str | None:
    slopes, unknown = row["slopes"], row["slopes_without_risk"]
    if unknown == slopes:
        return "No slope has a risk figure, which does not mean no risk."
    notes = []
    if row["intolerable_in_sum"]:
        notes.append("No slope fails on its own, but together they do.")
    if unknown:
        notes.append(f"At least this much: no risk figure for {unknown:,} of {slopes:,} slopes.")
    if (lacking := row["slopes_without_individual_risk"]) > unknown:
        notes.append(f"No individual risk for {lacking:,} of {slopes:,} slopes.")
    if row["open"]:
        notes.append(
            "A partial sum cannot show a tolerable risk."
            if lacking
            or any(row[n] for n in ("uncounted", "unread", "input_unread", "not_simulated"))
            else "The criteria read a value that only a slope has."
        )
    if row["screening"]:
        share = row["screening_share_pct"]
        part = "Under 1%" if share < 1 else f"{share:.0f}%"
        notes.append(f"{part} of the risk is an order-of-magnitude estimate.")
    if row["uncounted"]:
        uncounted = counted(row["uncounted"], "slope")
        notes.append(f"Leaves out recorded falls with no period, at {uncounted}.")
    if row["unread"]:
        unread = counted(row["unread"], "slope")
        notes.append(f"Leaves out a rate of falls that could not be read, at {unread}.")
    if row["input_unread"]:
        unread = counted(row["input_unread"], "slope")
        notes.append(f"Leaves out a value that could not be read, at {unread}.")
    if row["not_simulated"]:
        notes.append(f"Lacks the simulation of {counted(row['not_simulated'], 'slope')}.")
    if row["blocks"]:
        notes.append(f"Leaves out a block that fails, at {counted(row['blocks'], 'slope')}.")
    if row["doubts"]:
        notes.append(f"Leaves out a block that may fail, at {counted(row['doubts'], 'slope')}.")
    if row["by_tree"]:
        notes.append("Includes Hoek's tree as published, which is not a count of falls.")
    return " ".join(notes) or None
