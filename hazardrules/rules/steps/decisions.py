"""Runs rows of conditions over whole columns, with three-valued logic.

A result is settled only if it is the same whatever the blanks turn out to be, so a row that might
match never gives way to a later, milder one.
"""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from hazardrules.model.arrays import Flags, Integers
from hazardrules.model.columns import Column
from hazardrules.model.errors import did_you_mean
from hazardrules.model.interval import NUMBER
from hazardrules.model.working import Quoted
from hazardrules.model.yaml_text import KeyPath
from hazardrules.rules.engines import Engine, match_columns
from hazardrules.rules.grid import Allowed, Conditions, Grid
from hazardrules.rules.steps import base
from hazardrules.rules.steps.base import NO_RULE, Fault, Names, Rule, Scope, Use
from hazardrules.rules.values import (
    BLANK,
    Numbers,
    Values,
    Words,
    WordSets,
    bits_of,
    every_bit,
    narrowed,
)

Result = str | tuple[str, ...]
_MOST_RULES_SHOWN = 6
_LONE_ROWS_KEPT = 512


@dataclass(frozen=True)
class Row:
    rule: Rule
    conditions: Conditions
    results: Mapping[str, Result]


class Decision:
    """A checked table or tree. The constructor raises Fault."""

    def __init__(
        self,
        rows: Sequence[Row],
        outputs: Sequence[str],
        names: Names,
        *,
        collect: bool = False,
        may_match_nothing: bool = False,
        if_undecided: str | None = None,
    ) -> None:
        self.rows = rows
        self.collect = collect
        self.may_match_nothing = may_match_nothing
        self.if_undecided = if_undecided
        kind = "words" if collect else ""
        self.outputs = {name: names.output(name, ("output",), kind=kind) for name in outputs}
        self.grid = _grid(rows, names)
        self._alone = lru_cache(_LONE_ROWS_KEPT)(self._decide_alone)
        for row in rows:
            for name in row.results.keys() - self.outputs.keys():
                message = f"{name} is not an output of this step{did_you_mean(name, outputs)}"
                raise Fault((*row.rule.path, "then", name), message)
        # For each output, each rule's result: a number, or the bits of its words.
        self.results = {
            name: np.array([_encode(column, row) for row in rows])
            for name, column in self.outputs.items()
        }
        if if_undecided and any(if_undecided not in c.words for c in self.outputs.values()):
            raise Fault(("if_undecided",), f"'{if_undecided}' is not one of the output's words")

    def hits(self, matches: Flags) -> Flags:
        """Of the rules that match each case, those that the hit policy lets fire."""
        return matches if self.collect else matches & (matches.cumsum(axis=1) == 1)

    def run(self, scope: Scope) -> "DecisionTrace":
        inputs = [scope[name] for name in self.grid.axes]
        if scope.size != 1 or scope.engine is not match_columns:
            return self._decide(scope.engine, *self.grid.patterns(inputs))
        axes = zip(self.grid.axes.values(), inputs, strict=True)
        return self._alone(tuple(axis.allowed_alone(values) for axis, values in axes))

    def _decide_alone(self, allowed: tuple[Allowed, ...]) -> "DecisionTrace":
        """A lone row's trace depends only on its classes, so it serves every row like it."""
        options = [np.array([each]) for each in allowed]
        return self._decide(match_columns, np.zeros(1, dtype=np.uint8), options)

    def _decide(self, engine: Engine, pattern: Integers, options: list[Flags]) -> "DecisionTrace":
        count = len(options[0])
        may_fire = np.zeros((count, len(self.rows)), dtype=bool)
        must_fire = np.zeros_like(may_fire)
        matters = np.zeros((count, len(options)), dtype=bool)
        ends = {n: np.zeros((2, count), dtype=each.dtype) for n, each in self.results.items()}
        for owner, case in self.grid.expand(options):
            cases, which = np.unique(case, return_inverse=True)
            hits = self._fire(engine, cases)
            patterns, starts = np.unique(owner, return_index=True)
            may_fire[patterns] = np.logical_or.reduceat(hits[which], starts)
            must_fire[patterns] = np.logical_and.reduceat(hits[which], starts)
            outcomes = self._outcomes(hits)
            for name, outcome in outcomes.items():
                ends[name][:, patterns] = _extremes(outcome[which], starts)
            if len(owner) == len(patterns):  # each pattern is one case, so no blank matters
                continue
            alike = _label_alike(list(outcomes.values()))
            for axis, allowed in enumerate(options):
                if np.count_nonzero(allowed) == count:
                    continue
                # An input matters if moving it alone to its first option changes the outcome.
                stride = math.prod(self.grid.shape[axis + 1 :])
                shift = case // stride % self.grid.shape[axis] - allowed.argmax(axis=1)[owner]
                moved = np.searchsorted(cases, case - shift * stride)
                matters[owner[alike[which] != alike[moved]], axis] = True
        rows = pattern.astype(np.intp)  # NumPy would otherwise widen it for each look-up
        outputs = {name: self._values(name, ends[name], rows) for name in self.outputs}
        fired = np.where(must_fire.any(axis=1), must_fire.argmax(axis=1), NO_RULE).astype(np.int16)
        return DecisionTrace(
            self, pattern, may_fire, must_fire, matters, outputs=outputs, fired=fired[rows]
        )

    def _fire(self, engine: Engine, case_numbers: Integers) -> Flags:
        cases = self.grid.classes(case_numbers)
        hits = self.hits(engine(self.grid, cases))
        unmatched = ~hits.any(axis=1)
        if unmatched.any() and not self.may_match_nothing:
            raise Fault((), f"no rule matches when {self.grid.describe(cases[unmatched][0])}")
        return hits

    def _outcomes(self, hits: Flags) -> dict[str, NDArray[Any]]:
        if not self.collect:
            return {name: results[hits.argmax(axis=1)] for name, results in self.results.items()}
        return {
            name: np.bitwise_or.reduce(hits * results, axis=1)
            for name, results in self.results.items()
        }

    def _values(self, name: str, ends: NDArray[Any], pattern: Integers) -> Values:
        low, high = ends
        column = self.outputs[name]
        words = tuple(column.words)
        if not words:
            return Numbers.between(low[pattern], high[pattern])
        if column.type == "words":
            return WordSets(words, narrowed(low, words)[pattern], narrowed(high, words)[pattern])
        settled = (high & (high - 1)) == 0
        undecided = words.index(self.if_undecided) if self.if_undecided else -1
        codes = np.where(settled, np.log2(high).round(), undecided).astype(np.int8)
        if self.if_undecided:
            return Words.from_codes(words, codes[pattern])
        return Words(words, codes[pattern], narrowed(high, words)[pattern])


def _grid(rows: Sequence[Row], names: Names) -> Grid:
    columns: dict[str, Column] = {}
    for row in rows:
        for name, cell in row.conditions:
            path = (*row.rule.path, "when", name)
            columns[name] = names.column(name, path)
            if columns[name].type == "words":
                raise Fault(path, f"{name} holds several words, so a cell cannot test it")
            try:
                cell.check(columns[name])
            except ValueError as error:
                raise Fault(path, str(error)) from None
    if not columns:
        raise Fault((), "no rule tests any input")
    try:
        return Grid([row.conditions for row in rows], columns)
    except ValueError as error:
        raise Fault((), str(error)) from None


def _encode(column: Column, row: Row) -> float | int:
    path: KeyPath = (*row.rule.path, "then", column.name)
    several = column.type == "words"
    result = row.results.get(column.name, () if several else None)
    if result is None or (isinstance(result, tuple) and not several):
        raise Fault(path, f"give one value for {column.name}")
    words = tuple(column.words)
    if result == BLANK and not several:
        return every_bit(words) if words else math.nan
    if not words:
        if not re.fullmatch(NUMBER, str(result)) or not column.range.contains(float(str(result))):
            raise Fault(path, f"{column.name} is '{result}'; it must be {column.range.describe()}")
        return float(str(result))
    chosen = (result,) if isinstance(result, str) else result
    for word in chosen:
        if word not in words:
            raise Fault(path, f"{column.name} has no word '{word}'{did_you_mean(word, words)}")
    return bits_of(words, chosen)


def _extremes(outcome: NDArray[Any], starts: Integers) -> tuple[Any, Any]:
    """Over each pattern's cases: the least and greatest number, or the sure and possible words."""
    if outcome.dtype.kind == "f":
        return np.minimum.reduceat(outcome, starts), np.maximum.reduceat(outcome, starts)
    return np.bitwise_and.reduceat(outcome, starts), np.bitwise_or.reduceat(outcome, starts)


def _label_alike(outcomes: list[NDArray[Any]]) -> Integers:
    """One label for the cases that agree on every output."""
    labels = np.zeros(len(outcomes[0]), dtype=np.int64)
    for outcome in outcomes:
        codes, seen = pd.factorize(outcome, use_na_sentinel=False)
        labels = pd.factorize(labels * len(seen) + codes)[0]
    return labels


@dataclass
class DecisionTrace(base.Trace):
    """Rows that are alike share a `pattern`, by which the other arrays are indexed."""

    decision: Decision
    pattern: Integers
    may_fire: Flags  # by pattern, then rule
    must_fire: Flags
    matters: Flags  # by pattern, then input

    @cached_property
    def derived(self) -> dict[object, Any]:
        """Room for what a method works out from this trace alone, since lone rows share one."""
        return {}

    def uses(self, rows: Integers) -> Iterator[Use]:
        return self._uses(self._served, rows)

    def open_uses(self, rows: Integers) -> Iterator[Use]:
        return self._uses(self._open, rows)

    def _uses(self, applies: Flags, rows: Integers) -> Iterator[Use]:
        if len(applies) == 1:
            fired = np.flatnonzero(applies[0]).tolist()
            yield from (Use(index, self._tested[index], rows) for index in fired)
            return
        patterns = self.pattern[rows].astype(np.intp)
        among = patterns if len(rows) < len(applies) else slice(None)
        for index in np.flatnonzero(applies[among].any(axis=0)).tolist():
            yield Use(index, self._tested[index], rows.compress(applies[:, index].take(patterns)))

    @cached_property
    def _open(self) -> Flags:
        return self.may_fire & ~self._served

    @cached_property
    def _served(self) -> Flags:
        # A rule that only might fire still counts where all such rules give the same result.
        settled = np.asarray(~self.matters.any(axis=1))
        return np.asarray(self.must_fire | (self.may_fire & settled[:, None]))

    @cached_property
    def _tested(self) -> list[list[str]]:
        by_rule = []
        tested: dict[str, object] = {}
        for row in self.decision.rows:
            # Under `first`, a rule fires only because the rules above it did not.
            tested = ({} if self.decision.collect else tested) | dict(row.conditions)
            by_rule.append(list(tested))
        return by_rule

    def lacks(self) -> Iterator[base.Lack]:
        return ((name, matters[self.pattern]) for name, matters in self._mattering)

    @cached_property
    def _mattering(self) -> list[tuple[str, Flags]]:
        by_input = zip(self.decision.grid.axes, self.matters.T, strict=True)
        return [(name, matters) for name, matters in by_input if matters.any()]

    def working(self, row: int) -> list[str]:
        pattern = self.pattern[row]
        if not self.matters[pattern].any():
            return []
        open_rules = np.flatnonzero(self.may_fire[pattern] & ~self.must_fire[pattern]).tolist()
        if len(open_rules) > _MOST_RULES_SHOWN:
            return [f"any of {len(open_rules)} rules might apply"]
        return [Quoted(f"might apply: {self.decision.rows[n].rule.statement}") for n in open_rules]
