"""The cells of a table: ``> 10``, ``(30..60]``, a word, a list of those, ``not`` one, ``any``."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from hazardrules.model.arrays import Flags
from hazardrules.model.columns import Column
from hazardrules.model.errors import did_you_mean
from hazardrules.model.interval import NUMBER, Interval
from hazardrules.model.measures import measure_name
from hazardrules.rules.values import BLANK

ANY = "any"
GIVEN = "given"
RESERVED_WORDS = (ANY, BLANK, GIVEN)
_LARGEST = 1e100
_BOUND = re.compile(rf"([<>]=?)\s*({NUMBER})")
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}


@dataclass(frozen=True)
class Cell:
    """A test of one input, passed if any of its terms is met.

    ``blank`` and ``given`` test whether the input was recorded. Every other term tests what it
    truly is, so on a blank it may or may not be met.
    """

    terms: tuple[str, ...]
    negated: bool = False

    @classmethod
    def parse(cls, content: Any) -> "Cell":
        if isinstance(content, str) and content.startswith("not "):
            return cls((content.removeprefix("not ").strip(),), negated=True)
        terms = content if isinstance(content, list) else [content]
        if not terms or not all(isinstance(term, str) and term.strip() for term in terms):
            raise ValueError('a cell is a word, a range such as "> 10", a list of those, or any')
        return cls(tuple(term.strip() for term in terms))

    def check(self, column: Column) -> None:
        """Raise ValueError unless every term suits the column."""
        for term in self._value_terms:
            if not column.words:
                Interval.parse(term)
                numbers = re.findall(NUMBER, term.replace("..", " "))
                if any(abs(float(number)) > _LARGEST for number in numbers):
                    raise ValueError(f"the number in '{term}' is too large")
            elif term not in column.words:
                hint = did_you_mean(term, column.words) or f"; it has {', '.join(column.words)}"
                raise ValueError(f"{column.name} has no word '{term}'{hint}")

    def opposite(self) -> "Cell":
        return replace(self, negated=not self.negated)

    @property
    def _value_terms(self) -> list[str]:
        return [term for term in self.terms if term not in RESERVED_WORDS]

    @cached_property
    def intervals(self) -> list[Interval]:
        """The terms of a cell that tests a number."""
        return [Interval.parse(term) for term in self._value_terms]

    def accepts(self, values: list[float] | list[str]) -> Flags:
        """Whether an input that truly has each value passes: if recorded, then if left blank."""
        if isinstance(values[0], str):
            met = np.array([value in self.terms for value in values])
        else:
            met = np.zeros(len(values), dtype=bool)
            for interval in self.intervals:
                met |= interval.contains(values)
        always = [[ANY in self.terms or state in self.terms] for state in (GIVEN, BLANK)]
        return np.asarray((met | np.array(always)) != self.negated)

    def __str__(self) -> str:
        return f"{'not ' if self.negated else ''}{', '.join(self.terms)}"

    def describe(self, name: str) -> str:
        """The test in words: ``ground is soft rock or hard rock``."""
        if self.negated and (bound := _BOUND.fullmatch(", ".join(self.terms))):
            return f"{name} {_OPPOSITES[bound[1]]} {bound[2]}"
        terms = [_range_in_words(t) if ".." in t else measure_name(t) for t in self.terms]
        if self.negated:
            return f"{name} is not {' nor '.join(terms)}"
        return f"{name} {'' if terms[0][0] in '<>=' else 'is '}{' or '.join(terms)}"


def _range_in_words(term: str) -> str:
    """A range that is at fault stays as written, for the check that names its line."""
    try:
        return Interval.parse(term).describe()
    except ValueError:
        return term
