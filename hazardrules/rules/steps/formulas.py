"""Formula and score steps: one number, from the first or highest of the ways to work it out."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from hazardrules.model.arrays import Flags, Floats, Integers, repeated, round_half_up, some
from hazardrules.model.errors import did_you_mean
from hazardrules.model.working import Restated, format_number, plain
from hazardrules.model.yaml_text import KeyPath
from hazardrules.rules.steps import base
from hazardrules.rules.steps.base import NO_RULE, Fault, Names, Rule, Scope, Use
from hazardrules.rules.values import BLANK, Numbers, Words

_OWN_SCORE = "own_score"

_TRILLION = 1e12  # a score's power can be far larger, before its limit holds it
# Where the value so far keeps its place against a later rule's. A blank never does.
_HOLDS_AGAINST: dict[str, Callable[[Floats, Floats], Flags]] = {
    "first": lambda best, _: ~np.isnan(best),
    "highest": np.greater_equal,
    "lowest": np.less_equal,
}


class Way(base.Cited):
    """One way to a number: a formula, or a value for each word `of` a class."""

    formula: base.FormulaText | None = None
    of: str | None = None
    values: dict[str, float | Literal["blank"]] = Field(default_factory=dict)
    # An optional way is used when its inputs are there, but they are never asked for.
    optional: bool = False
    # A last resort is left out of the comparison wherever another way can be worked out.
    last_resort: bool = False

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        if (self.formula is None) == (self.of is None) or bool(self.of) != bool(self.values):
            raise ValueError("give either 'formula', or both 'of' and 'values'")
        return self

    @cached_property
    def reads(self) -> Sequence[str]:
        return self.formula.names if self.formula else (str(self.of),)

    @property
    def statement(self) -> str:
        if self.formula:
            return self.formula.shown
        values = (
            f"{plain(word)} {value if value == BLANK else format_number(float(value), 6)}"
            for word, value in self.values.items()
        )
        return f"{self.of}: {', '.join(values)}"

    def check(self, names: Names, path: KeyPath) -> None:
        if self.formula:
            base.check_formula(self.formula, names, (*path, "formula"))
            return
        column = names.column(str(self.of), (*path, "of"))
        if column.type not in ("word", "yes_no"):
            raise Fault((*path, "of"), f"{self.of} must hold one class word")
        words = column.words
        for word in self.values:
            if word not in words:
                message = f"{self.of} has no word '{word}'{did_you_mean(word, words)}"
                raise Fault((*path, "values", word), message)
        if left_out := [word for word in words if word not in self.values]:
            raise Fault((*path, "values"), f"no value is given for {', '.join(left_out)}")

    def compute(self, scope: Scope) -> Floats:
        if self.formula:
            return base.compute(self.formula, scope)
        classes = scope[str(self.of)]
        assert isinstance(classes, Words)
        if np.count_nonzero(classes.blank) == scope.size:
            return repeated(np.nan, scope.size)
        listed = [self.values[word] for word in classes.words]
        # The last entry is the one that a blank's code, -1, picks.
        table = np.array([np.nan if value == BLANK else value for value in [*listed, BLANK]])
        return table[classes.codes]

    def working(self, scope: Scope, row: int, result: float) -> str:
        number = "over a trillion" if result > _TRILLION else format_number(result, digits=5)
        if not self.formula:
            return f"{self.of} is {scope[str(self.of)].show(row, '')}, which gives {number}"
        stages = [self.formula.shown, base.with_numbers(self.formula, scope, row)]
        if stages[-1] != number.replace(",", ""):
            stages.append(number)
        return " = ".join(dict.fromkeys(stages))


class FormulaStep(base.Step):
    """Takes the first, highest or lowest of its rules that can be worked out."""

    output: str
    take: Literal["first", "highest", "lowest"] = "first"
    limits: tuple[float, float] | None = None
    names_rule: str | None = None  # an output whose words are the rules' names
    rules: dict[base.Name, Way] = Field(min_length=1)

    @model_validator(mode="before")
    @classmethod
    def _accept_one_rule_in_place(cls, fields: Any) -> Any:
        if not isinstance(fields, dict) or "rules" in fields:
            return fields
        inline = {key: fields[key] for key in ("formula", "of", "values") if key in fields}
        rest = {key: value for key, value in fields.items() if key not in inline}
        return {**rest, "rules": {"only": inline}}

    @cached_property
    def ways(self) -> dict[str, Way]:
        return self.rules

    @cached_property
    def reads(self) -> Sequence[str]:
        return [name for way in self.ways.values() for name in way.reads]

    @property
    def writes(self) -> Sequence[str]:
        return [self.output, self.names_rule] if self.names_rule else [self.output]

    @cached_property
    def listing(self) -> Sequence[Rule]:
        return [
            Rule("" if name == "only" else name, self._path(name), way, way.statement)
            for name, way in self.ways.items()
        ]

    def _path(self, name: str) -> KeyPath:
        return () if name == "only" else ("rules", name) if name in self.rules else (name,)

    def check(self, names: Names) -> None:
        names.output(self.output, ("output",), kind="number")
        if self.names_rule:
            words = names.output(self.names_rule, ("names_rule",), kind="word").words
            if list(words) != list(self.ways):
                raise Fault(("names_rule",), f"its words must be {', '.join(self.ways)}")
        if self.limits and self.limits[0] > self.limits[1]:
            raise Fault(("limits",), "the lower limit comes first")
        for name, way in self.ways.items():
            way.check(names, self._path(name))

    def finish(self, result: Floats) -> Floats:
        """The last touches to whichever rule's result is taken."""
        return np.clip(result, *self.limits) if self.limits else result

    def run(self, scope: Scope) -> base.Trace:
        results = [way.compute(scope) for way in self.ways.values()]
        blanks = [*map(np.isnan, results)]
        counts = [*map(np.count_nonzero, blanks)]
        cautions = list(self._failures(scope, blanks)) if any(counts) else []
        if min(counts) == scope.size:
            fired, chosen = repeated(NO_RULE, scope.size, np.int16), repeated(np.nan, scope.size)
        elif not counts[0] and self._takes_the_first:
            fired, chosen = repeated(0, scope.size, np.int16), self.finish(results[0])
        elif len(results) == 1:
            fired, chosen = base.fired_where(~blanks[0]), self.finish(results[0])
        else:
            fired, chosen = self._compare(results, blanks)
        trace = _Trace(self, scope, results, outputs={self.output: Numbers(chosen)}, fired=fired)
        trace.cautions = cautions
        if self.names_rule:
            trace.outputs[self.names_rule] = Words.from_codes(tuple(self.ways), fired)
        return trace

    @cached_property
    def _takes_the_first(self) -> bool:
        """Whether the first rule counts wherever it has a value."""
        ways = [*self.ways.values()]
        plain = self.take == "first" and _OWN_SCORE not in self.ways
        return len(ways) == 1 or (plain and not any(way.last_resort for way in ways))

    def _compare(self, results: list[Floats], blanks: list[Flags]) -> tuple[Integers, Floats]:
        """Each row's rule and value. Blanks the last resorts in `results` where others serve."""
        if last := [n for n, way in enumerate(self.ways.values()) if way.last_resort]:
            unserved = np.all([each for n, each in enumerate(blanks) if n not in last], axis=0)
            for index in last:
                results[index] = np.where(unserved, results[index], np.nan)
                blanks[index] = np.isnan(results[index])
        fired, best = base.fired_where(~blanks[0]), results[0]
        for index, name in [*enumerate(self.ways)][1:]:
            wins = ~blanks[index]
            if not some(wins):
                continue
            if not self._replaces_the_rest(name):
                wins &= ~_HOLDS_AGAINST[self.take](best, results[index])
            fired[wins], best = index, np.where(wins, results[index], best)
        return fired, self.finish(best)

    def _replaces_the_rest(self, way: str) -> bool:
        return False

    def _failures(self, scope: Scope, blanks: list[Flags]) -> Iterator[base.Caution]:
        """Warn where a formula has all its operands and yet no value, as on dividing by zero."""
        for way, failed in zip(self.ways.values(), blanks, strict=True):
            if way.formula and way.reads and some(failed):
                for name in way.reads:
                    failed = failed > scope[name].blank
                if some(failed):
                    message = f"{way.statement} has no value for this slope, so it is left empty"
                    yield base.Caution("no_value", way.reads[-1], failed, message)


class PlainFormulaStep(FormulaStep):
    """A formula that is not a score."""

    kind: Literal["formula"]


class ScoreStep(FormulaStep):
    """A formula held within limits and rounded half up, which the rater's own score replaces."""

    kind: Literal["score"]
    limits: tuple[float, float]
    own_score: str | None = None

    @cached_property
    def ways(self) -> dict[str, Way]:
        if self.own_score is None:
            return self.rules
        own = {"formula": self.own_score, "optional": True, "because": "The rater's own score."}
        return {**self.rules, _OWN_SCORE: Way.model_validate(own)}

    def check(self, names: Names) -> None:
        super().check(names)
        span = names.output(self.output).range
        # A total's bounds take a missing score to lie in its range, so no score may leave it.
        if not span.contains(self.limits).all():
            message = f"the limits pass the range of {self.output}, which is {span.describe()}"
            raise Fault(("limits",), f"{message}; change its 'range' under 'outputs' too")

    def finish(self, result: Floats) -> Floats:
        return round_half_up(super().finish(result))

    def _replaces_the_rest(self, way: str) -> bool:
        return way == _OWN_SCORE and self.own_score is not None


@dataclass
class _Trace(base.Trace):
    step: FormulaStep
    scope: Scope
    results: list[Floats]  # by rule

    def uses(self, rows: Integers) -> Iterator[Use]:
        if len(self.results) == 1 and self._is_whole:
            yield Use(0, self.step.reads, rows)
            return
        compared = self.step.take != "first" or isinstance(self.step, ScoreStep)
        for index, way in enumerate(self.step.ways.values()):
            served = ~np.isnan(self.results[index][rows]) if compared else self.fired[rows] == index
            yield Use(index, way.reads, rows[served])

    @cached_property
    def _is_whole(self) -> bool:
        return not some(self.outputs[self.step.output].blank)

    def lacks(self) -> Iterator[base.Lack]:
        """The operands of the rule that is nearest to being worked out."""
        if self._is_whole:
            return
        ways = list(self.step.ways.values())
        asked = [way for way in ways if not way.optional] or ways
        effort = np.zeros((len(asked), self.scope.size))
        for index, way in enumerate(asked):
            for name in way.reads:
                effort[index] += sum(self.scope.needs(name).values())
        # A rule that lacks nothing and still has no value cannot be helped by a survey.
        nearest = np.where(effort == 0, np.inf, effort).argmin(axis=0)
        for index, way in enumerate(asked):
            rows = (self.fired == NO_RULE) & (nearest == index)
            yield from base.blank_operands(self.scope, way.reads, rows)

    def working(self, row: int) -> list[str]:
        lines = []
        usable = np.flatnonzero(~np.isnan([each[row] for each in self.results]))
        ways = list(self.step.ways.values())
        for use in self.uses(np.array([row])):
            if len(use.rows):
                result = self.results[use.rule][row]
                line = ways[use.rule].working(self.scope, row, result) + self._finishing(result)
                counts = "counts" if use.rule == self.fired[row] else "does not count"
                line += f" ({counts})" if len(usable) > 1 else ""
                formula = ways[use.rule].formula
                if formula and not formula.names and line == formula.shown:
                    continue  # a bare number is no calculation
                lines.append(
                    Restated.of(formula.shown, line[len(formula.shown) :]) if formula else line
                )
        return lines

    def _finishing(self, result: float) -> str:
        final = float(self.step.finish(np.array([result]))[0])
        if math.isclose(final, result, rel_tol=1e-9):
            return ""
        limits = self.step.limits
        held = limits is not None and not limits[0] <= result <= limits[1]
        return f", {'held at' if held else 'rounded to'} {format_number(final)}"
