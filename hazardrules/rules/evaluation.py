"""Applies a rule book to one table. Each step runs once, when its output is first asked for."""

import weakref
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
import pandas as pd

from hazardrules.model import units
from hazardrules.model.arrays import Flags, Floats, Integers, exceeds, falls_short, repeated, some
from hazardrules.model.errors import RuleSetError
from hazardrules.model.working import Source
from hazardrules.rules.book import RuleBook
from hazardrules.rules.engines import Engine, match_columns
from hazardrules.rules.ruleset import Binding, RuleSet
from hazardrules.rules.steps.base import Caution, Fault, Names, Trace, Use
from hazardrules.rules.values import Numbers, Values, Words, WordSets, from_series

Needs = dict[str, Flags]


@dataclass(frozen=True)
class StepRun:
    """A step that has run."""

    rule_set: RuleSet
    step: str
    trace: Trace


class Evaluation:
    """The inputs and results of one table's rows. A name may end in any unit of its kind."""

    def __init__(self, book: RuleBook, table: pd.DataFrame, engine: Engine = match_columns) -> None:
        self.book = book
        self.table = table
        self.engine = engine
        self.size = len(table)
        self.runs: list[StepRun] = []  # each after those that it reads
        self.supplied: list[str] = []
        self._given = frozenset(table.columns.tolist())
        self._run_of: dict[str, StepRun] = {}
        self._values: dict[str, Values] = {}
        self._needs: dict[str, Needs] = {}

    def of_numbers(self, columns: Mapping[str, Floats]) -> "Evaluation":
        """The same rules on other rows, of which only these numbers are given."""
        other = Evaluation(self.book, _no_columns(len(next(iter(columns.values())))), self.engine)
        other._values = {name: Numbers(values) for name, values in columns.items()}
        other._given = frozenset(columns)
        return other

    def of_rows(self, rows: Integers) -> "Evaluation":
        """The same rules afresh, on the inputs of these rows alone."""
        return Evaluation(self.book, self.table.iloc[rows].reset_index(drop=True), self.engine)

    def __getitem__(self, name: str) -> Values:
        if name in self._values:
            return self._values[name]
        binding = self._resolve(name)
        declared = binding.declared.name
        if declared not in self._values:
            if declared in self.book.producers and declared not in self._given:
                self._run(*self.book.producers[declared])
            else:
                series = self.table[declared] if declared in self._given else None
                self._values[declared] = from_series(binding.declared, series, self.size)
        values = self._values[declared]
        if isinstance(values, Numbers) and name != declared:
            return values.scaled(binding.factor)
        return values

    def _resolve(self, name: str) -> Binding:
        try:
            return self.book.resolve(name)
        except Fault:
            raise self._removed(name) from None

    def _removed(self, name: str) -> RuleSetError:
        """Rules never ask for what is not there, but a method may once an overlay has acted."""
        for file in self.book.files:
            for part in ("outputs", "constants"):
                if file.base and name in file.base.content.get(part, ()):
                    return file.fault((part, name), f"hazardrules reads {name}, so it must stay")
        return RuleSetError(f"hazardrules reads {name}, which no rule set gives")

    def numbers(self, name: str) -> Floats:
        """A column of numbers, NaN where blank."""
        values = self[name]
        assert isinstance(values, Numbers)
        shared = values.values.view()
        shared.setflags(write=False)  # every rule and method reads the same memory
        return shared

    def words(self, name: str) -> Words:
        values = self[name]
        assert isinstance(values, Words)
        return values

    def word_sets(self, name: str) -> WordSets:
        values = self[name]
        assert isinstance(values, WordSets)
        return values

    def supply(self, name: str, values: Values, inputs: Iterable[str] = ()) -> None:
        """Hand the rules a value that Python worked out from `inputs`, before any rule reads it."""
        assert name in self.book.columns
        assert name not in self._values, f"{name} was read before it was supplied"
        self.supplied.append(name)
        self._values[name] = values
        self._needs[name] = self.needs_on((each, values.blank) for each in inputs)

    def constant(self, rule_set: str, name: str, unit: str | None = None) -> tuple[float, Source]:
        """A constant's value, converted if a unit is asked for, and its source."""
        owner = self.book.rule_sets[rule_set]
        if name not in owner.spec.constants:
            raise self._removed(name)
        constant = owner.spec.constants[name]
        try:
            factor = units.factor(constant.unit, unit or constant.unit)
        except ValueError as error:
            raise owner.file.fault(("constants", name, "unit"), str(error)) from None
        return constant.value * factor, owner.constant_sources[name]

    def run_of(self, name: str) -> StepRun | None:
        """The step that gave a value; None for an input or a supplied value."""
        if run := self._run_of.get(name):
            return run
        self[name]
        return self._run_of.get(self.book.resolve(name).declared.name)

    def needs(self, name: str) -> Needs:
        """The blank input columns that keep a value from being settled, each with its rows."""
        declared = self._resolve(name).declared.name
        if declared not in self._needs:
            if run := self.run_of(declared):
                bindings = run.rule_set.bindings
                self._needs[declared] = self.needs_on(
                    (lacked, rows) for lacked, rows in run.trace.lacks() if lacked in bindings
                )
            else:
                self._needs[declared] = {declared: self[declared].blank}
        return self._needs[declared]

    def needs_on(self, lacks: Iterable[tuple[str, Flags]]) -> Needs:
        """What several values need between them, each on its own rows."""
        needs: Needs = {}
        for lacked, rows in lacks:
            if some(rows):
                for column, blank in self.needs(lacked).items():
                    needs[column] = needs.get(column, False) | (rows & blank)
        return {column: rows for column, rows in needs.items() if some(rows)}

    def walk(
        self, names: Iterable[str], rows: Integers, *, bounding: bool = False
    ) -> Iterator[tuple[StepRun, Integers, list[Source]]]:
        """From results back to inputs: each step that served these rows, and its rules used.

        With `bounding`, also the rules that only might apply, for results reported while open.
        """
        wanted = {id(run): rows for name in names if (run := self.run_of(name))}
        for run in reversed(self.runs):
            if id(run) not in wanted:
                continue
            sources = []
            for use, source in _used(run, wanted[id(run)], bounding):
                sources.append(source)
                for read in use.names:
                    if read in run.rule_set.constant_sources:
                        sources.append(run.rule_set.constant_sources[read])
                    elif earlier := self.run_of(read):
                        wanted[id(earlier)] = self._union(wanted.get(id(earlier)), use.rows)
            if run.step in run.rule_set.rearrangements:
                sources.append(run.rule_set.rearrangements[run.step])
            yield run, wanted[id(run)], list(dict.fromkeys(sources))

    def _union(self, rows: Integers | None, more: Integers) -> Integers:
        if rows is None or len(more) == self.size:
            return more
        if len(rows) == len(more) == 1 and rows[0] == more[0]:  # as in every slope's working
            return rows
        if len(rows) + len(more) < self.size // 16:
            return np.union1d(rows, more)
        chosen = np.zeros(self.size, dtype=bool)
        chosen[rows] = chosen[more] = True
        return np.flatnonzero(chosen)

    def sources(
        self, names: Iterable[str], rows: Flags | None = None, *, bounding: bool = False
    ) -> list[Source]:
        """Every rule and constant on which these results rest, on these rows or on all."""
        chosen = np.arange(self.size) if rows is None else np.flatnonzero(rows)
        steps = self.walk(names, chosen, bounding=bounding)
        return list(dict.fromkeys(s for _, _, used in reversed(list(steps)) for s in used))

    def cautions(self, names: Iterable[str]) -> Iterator[Caution]:
        """Warnings from the steps behind these results, on the rows that they served."""
        for run, rows, _ in self.walk(names, np.arange(self.size)):
            if not run.trace.cautions:
                continue
            served = np.zeros(self.size, dtype=bool)
            served[rows] = True
            for caution in run.trace.cautions:
                if (caution.rows & served).any():
                    binding = run.rule_set.bindings.get(caution.name)
                    name = binding.declared.name if binding else caution.name
                    yield replace(caution, name=name, rows=caution.rows & served)

    def _run(self, rule_set: RuleSet, name: str) -> None:
        step = rule_set.spec.steps[name]
        scope = _Scope(self, rule_set)
        for read in step.reads:
            scope[read]
        try:
            run = StepRun(rule_set, name, step.run(scope))
        except Fault as fault:
            raise rule_set.file.fault(("steps", name, *fault.path), str(fault)) from None
        self.runs.append(run)
        if self.book.overlaid:
            run.trace.cautions += _strays(run)
        for output, values in run.trace.outputs.items():
            if output not in self._values and output not in self._given:
                self._values[output] = values
                self._run_of[output] = run


@lru_cache(maxsize=64)
def _no_columns(size: int) -> pd.DataFrame:
    return pd.DataFrame(index=pd.RangeIndex(size))


def _used(run: StepRun, rows: Integers, bounding: bool) -> Iterator[tuple[Use, Source]]:
    sources = run.rule_set.sources[run.step]
    yield from ((use, sources[use.rule]) for use in run.trace.uses(rows) if len(use.rows))
    for use in run.trace.open_uses(rows) if bounding else ():
        if not len(use.rows):
            continue
        source = sources[use.rule]
        if not source.agency:  # many may be open, so those of one citation and basis stand as one
            step = f"{run.rule_set.name}/{run.step}"
            source = Source(step, source.citation, source.basis, "the rules that might apply")
        yield use, source


def _strays(run: StepRun) -> Iterator[Caution]:
    """Results outside their declared range, on which the bounds of blanks rely."""
    for name, values in run.trace.outputs.items():
        span = run.rule_set.column(name).range
        if isinstance(values, Numbers):
            rows = exceeds(values.values, span.high) | falls_short(values.values, span.low)
            if rows.any():
                message = (
                    f"{name} is not {span.describe()}, as {run.rule_set.name} declares; correct"
                    " your rules or that range before relying on this slope's results"
                )
                yield Caution("outside_range", name, rows, message, "error")


class _Scope:
    """What one rule set sees of an evaluation."""

    def __init__(self, evaluation: Evaluation, rule_set: RuleSet) -> None:
        self.names: Names = rule_set
        self.size = evaluation.size
        self.engine = evaluation.engine
        # Traces keep their scope, so a strong reference would keep every array until a collection.
        self._evaluation: Evaluation = weakref.proxy(evaluation)
        self._constants = rule_set.spec.constants
        self._seen: dict[str, Values] = {}

    def __getitem__(self, name: str) -> Values:
        if name not in self._seen:
            if name in self._constants:
                self._seen[name] = Numbers(repeated(self._constants[name].value, self.size))
            else:
                self._seen[name] = self._evaluation[name]
        return self._seen[name]

    def needs(self, name: str) -> Mapping[str, Flags]:
        return {} if name in self._constants else self._evaluation.needs(name)
