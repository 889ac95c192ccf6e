"""Cuts each input of a decision into the few classes that its cells can tell apart.

A table then has a finite grid of cases. A slope with every input is one case; a slope with blanks
is all the cases that it might be, which is what makes three-valued logic exact.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

import numpy as np
import pandas as pd

from hazardrules.model.arrays import TOLERANCE, Flags, Floats, Integers, repeated
from hazardrules.model.columns import Column
from hazardrules.model.interval import Interval
from hazardrules.rules.cells import Cell
from hazardrules.rules.values import Numbers, Values, Words

MAX_CASES = 250_000
MAX_INPUTS = 30  # NumPy 1 allows an array 32 dimensions
_CASES_AT_ONCE = 500_000
_FEW_THRESHOLDS = 32  # for so few, comparing a column with each is quicker than searching them
_MOST_PATTERNS = 2**31  # past this they are numbered afresh, so that 64 bits always hold them

Conditions = tuple[tuple[str, Cell], ...]
Allowed = tuple[bool, ...]  # for each class of an axis, whether a value might be in it


@dataclass(frozen=True)
class Example:
    """One value that stands for its whole class."""

    value: float | str
    blank: bool

    def __str__(self) -> str:
        text = self.value if isinstance(self.value, str) else f"{self.value:.12g}"
        return f"blank (and might be {text})" if self.blank else text


class Axis:
    """One input's classes. `accepts[rule, class]` says whether that rule's cells pass the class."""

    def __init__(self, column: Column, cells_by_rule: Sequence[Sequence[Cell]]) -> None:
        self.column = column
        values: list[float] | list[str] = list(column.words)
        legal = [True] * len(values)
        if not column.words:
            tested = [each for cells in cells_by_rule for cell in cells for each in cell.intervals]
            ends = {end for each in [column.range, *tested] for end in (each.low, each.high)}
            self.thresholds = np.array(sorted(filter(math.isfinite, ends)))
            slack = np.abs(self.thresholds) * TOLERANCE
            self._just_below, self._just_above = self.thresholds - slack, self.thresholds + slack
            whole = column.whole_number
            values = _one_value_from_each_stretch(self.thresholds.tolist(), whole)
            possible = np.mod(values, 1) == 0 if whole else True
            legal = (column.range.contains(values) & possible).tolist()
        self._values = values
        self._legal = np.array(legal)
        examples = [Example(value, blank) for blank in (False, True) for value in values]
        passed = np.ones((len(cells_by_rule), 2, len(values)), dtype=bool)
        for rule, cells in enumerate(cells_by_rule):
            for cell in cells:
                passed[rule] &= cell.accepts(values)
        by_example = passed.reshape(len(cells_by_rule), -1).T.tolist()
        classes: dict[tuple[bool, ...], int] = {}
        self.examples: list[Example] = []
        class_of = [0] * len(examples)
        # Legal values come first, so that they are the examples wherever a class has one.
        for index in sorted(range(len(examples)), key=lambda index: not legal[index % len(legal)]):
            verdicts = tuple(by_example[index])
            if verdicts not in classes:
                classes[verdicts] = len(classes)
                self.examples.append(examples[index])
            class_of[index] = classes[verdicts]
        self._class_of = np.array(class_of).reshape(2, -1)  # by blankness, then position
        self.accepts: Flags = np.array(list(classes)).T
        self._allowed: dict[int, Allowed] = {}
        self.legal_classes: Integers = np.unique(self._class_of[:, self._legal])

    def __len__(self) -> int:
        return len(self.examples)

    def stretches(self, classes: Integers) -> Iterator[tuple[Interval, Example]]:
        """Each unbroken range of recorded numbers in these classes, with an example from it."""
        ends = [-math.inf, *self.thresholds.tolist(), math.inf]
        inside = np.isin(self._class_of[0], classes)
        for wanted, group in groupby(np.flatnonzero(self._legal).tolist(), inside.__getitem__):
            if wanted:
                run = list(group)
                low, high = ends[(run[0] + 1) // 2], ends[run[-1] // 2 + 1]
                between = min(run, key=lambda position: position % 2)
                example = Example(self._values[between], blank=False)
                yield Interval(low, high, run[0] % 2 == 1, run[-1] % 2 == 1), example

    def states(self, values: Values) -> tuple[Integers, Flags]:
        """Each row's state, and for each state the classes that it might be."""
        blanks = np.count_nonzero(values.blank)
        if not blanks:
            each_class = np.eye(len(self), dtype=bool)
            return self._class_of[0].take(self._known_positions(values)), each_class
        if blanks == len(values.blank) and isinstance(values, Numbers) and values.bounds is None:
            return repeated(0, blanks, np.intp), np.array([self.allowed_alone(values.at(0))])
        states, seen = pd.factorize(self.keys(values))
        # States that allow the same classes are one state, which keeps the patterns few.
        distinct: dict[Allowed, int] = {}
        merged = [distinct.setdefault(self.allowed(key), len(distinct)) for key in seen.tolist()]
        options = np.array(list(distinct), dtype=bool).reshape(-1, len(self))
        return np.array(merged, dtype=np.intp)[states], options

    def keys(self, values: Values) -> Integers:
        """One number a row for all that cells can tell of its value. A blank's is negative.

        It holds the bits of the possible words, or the first and last possible positions.
        """
        if isinstance(values, Words):
            keys = values.options
        else:
            assert isinstance(values, Numbers)
            low, high = values.within(-math.inf, math.inf)
            keys = self._position(low) * len(self._legal) + self._position(high)
        return np.where(values.blank, ~keys, keys)

    def allowed_alone(self, values: Values) -> Allowed:
        """The classes that a lone row might be, without NumPy's cost for each call."""
        if isinstance(values, Words):
            options = values.options.item()
            return self.allowed(~options if values.codes.item() < 0 else options)
        assert isinstance(values, Numbers)
        if values.bounds is not None:
            return self.allowed(self.keys(values).item())
        if math.isnan(number := values.values.item()):
            return self.allowed(~(len(self._legal) - 1))  # from the first position to the last
        position = bisect_right(self._just_below, number) + bisect_left(self._just_above, number)
        return self.allowed(position * len(self._legal) + position)

    def allowed(self, key: int) -> Allowed:
        """The classes that a row with this key might be."""
        if key not in self._allowed:
            blank, positions = key < 0, np.arange(len(self._legal))
            content = ~key if blank else key
            if self.column.words:
                might = content >> positions & 1 == 1
            else:
                first, last = divmod(content, len(positions))
                might = (first <= positions) & (positions <= last)
                if blank and (might & self._legal).any():
                    might &= self._legal
            classes = set(self._class_of[int(blank), might].tolist())
            self._allowed[key] = tuple(each in classes for each in range(len(self)))
        return self._allowed[key]

    def _known_positions(self, values: Values) -> Integers:
        if isinstance(values, Words):
            return values.codes
        assert isinstance(values, Numbers)
        return self._position(values.values)

    def _position(self, values: Floats) -> Integers:
        """Odd on a threshold, even between two."""
        if len(self.thresholds) <= _FEW_THRESHOLDS < len(values):
            passed = np.zeros(len(values), dtype=np.uint8)
            for below, above in zip(self._just_below, self._just_above, strict=True):
                passed += values >= below
                passed += values > above
            return passed.astype(np.intp)
        reached = self._just_below.searchsorted(values, side="right")
        return np.asarray(reached + self._just_above.searchsorted(values, side="left"))


def _one_value_from_each_stretch(thresholds: list[float], whole: bool) -> list[float]:
    if not thresholds:
        return [0.0]
    before, after = (max(2.0, abs(thresholds[end])) for end in (0, -1))
    ends = [thresholds[0] - before, *thresholds, thresholds[-1] + after]
    values = []
    for lower, upper in pairwise(ends):
        values += [_round_number_between(lower, upper, whole), upper]
    return values[:-1]


def _round_number_between(lower: float, upper: float, whole: bool) -> float:
    """A number that reads well in an example; a whole one if that is asked for and there is one."""
    middle, margin = lower / 2 + upper / 2, (upper - lower) / 10
    if whole and lower < round(middle) < upper:
        return float(round(middle))
    shortened = (float(f"{middle:.{digits}g}") for digits in range(1, 10))
    return next((each for each in shortened if lower + margin < each < upper - margin), middle)


class Grid:
    """The axes of one decision, and the conditions of its rules in order."""

    def __init__(self, conditions: Sequence[Conditions], columns: dict[str, Column]) -> None:
        if len(columns) > MAX_INPUTS:
            raise ValueError(f"it tests more than the limit of {MAX_INPUTS} inputs; split it")
        self.conditions = conditions
        self.axes = {
            name: Axis(column, [[c for tested, c in rule if tested == name] for rule in conditions])
            for name, column in columns.items()
        }
        self.shape = tuple(len(axis) for axis in self.axes.values())
        if math.prod(self.shape) > MAX_CASES:
            raise ValueError(
                f"its inputs combine in {math.prod(self.shape):,} ways, and the limit is"
                f" {MAX_CASES:,}; split it into smaller tables"
            )

    def describe(self, case: Integers) -> str:
        """An example of the inputs that make up one case."""
        return ", ".join(
            f"{name} = {axis.examples[index]}"
            for (name, axis), index in zip(self.axes.items(), case, strict=True)
        )

    def patterns(self, inputs: Sequence[Values]) -> tuple[Integers, list[Flags]]:
        """Group rows that are alike on every axis: each row's pattern, and each axis's options."""
        pattern = np.zeros(len(inputs[0].blank), dtype=np.int64)
        found, count = [], 1
        for axis, values in zip(self.axes.values(), inputs, strict=True):
            states, options = axis.states(values)
            found.append((states, options))
            pattern *= len(options)
            pattern += states
            count *= len(options)
            if count > _MOST_PATTERNS:
                pattern, seen = pd.factorize(pattern)
                count = len(seen)
        pattern, seen = pd.factorize(pattern) if len(pattern) != 1 else (pattern * 0, pattern)
        sample = np.zeros(len(seen), dtype=np.int64)
        sample[pattern] = np.arange(len(pattern))
        small = pattern.astype(np.min_scalar_type(len(seen)))
        return small, [options[states[sample]] for states, options in found]

    def expand(self, options: Sequence[Flags]) -> Iterator[tuple[Integers, Integers]]:
        """Every case that each pattern might be, as (pattern, case number), a batch at a time."""
        counts = np.prod([allowed.sum(axis=1) for allowed in options], axis=0)
        batch_of = np.cumsum(counts) // _CASES_AT_ONCE
        for batch in dict.fromkeys(batch_of.tolist()):
            owner = np.flatnonzero(batch_of == batch)
            case = np.zeros(len(owner), dtype=np.int64)
            for allowed, size in zip(options, self.shape, strict=True):
                kept, chosen = np.nonzero(allowed[owner])
                owner, case = owner[kept], case[kept] * size + chosen
            yield owner, case

    def classes(self, case_numbers: Integers) -> Integers:
        """Case numbers as rows of classes, one column an axis."""
        return np.stack(np.unravel_index(case_numbers, self.shape), axis=1)
