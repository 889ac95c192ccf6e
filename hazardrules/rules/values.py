"""Whole columns of values, each of which also says what its blanks might be."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, SupportsInt

import numpy as np
import pandas as pd

from hazardrules.model.arrays import Flags, Floats, Integers, repeated, some
from hazardrules.model.columns import Column
from hazardrules.model.working import format_quantity, plain

BLANK = "blank"


@dataclass(frozen=True)
class Numbers:
    """NaN is blank. Where something is known of a blank, `bounds` holds its least and greatest."""

    values: Floats
    bounds: tuple[Floats, Floats] | None = None

    @classmethod
    def between(cls, low: Floats, high: Floats) -> "Numbers":
        """Numbers that are known only where their bounds meet."""
        return cls(np.where(low == high, low, np.nan), (low, high))

    @cached_property
    def blank(self) -> Flags:
        return np.isnan(self.values)

    def within(self, least: float, greatest: float) -> tuple[Floats, Floats]:
        """Each value's bounds, taking the given ones where nothing narrower is known."""
        if self.bounds is None and not some(self.blank):
            return self.values, self.values
        low, high = self.bounds or (self.values, self.values)
        return np.where(np.isnan(low), least, low), np.where(np.isnan(high), greatest, high)

    def at(self, row: int) -> "Numbers":
        """One row on its own."""
        bounds = self.bounds and (self.bounds[0][[row]], self.bounds[1][[row]])
        return Numbers(self.values[[row]], bounds)

    def scaled(self, factor: float) -> "Numbers":
        if self.bounds is None and self.blank.all():
            return self
        bounds = self.bounds and (self.bounds[0] * factor, self.bounds[1] * factor)
        return Numbers(self.values * factor, bounds)

    def show(self, row: int, unit: str) -> str:
        if self.blank[row] and self.bounds and not np.isnan(self.bounds[0][row]):
            low, high = self.bounds[0][row], self.bounds[1][row]
            return f"not settled: from {format_quantity(low, '')} to {format_quantity(high, unit)}"
        return format_quantity(self.values[row], unit, digits=5)


@dataclass(frozen=True)
class Words:
    """One class word a row. -1 is blank, and the bits of `options` are the words it might be."""

    words: tuple[str, ...]
    codes: Integers
    options: Integers

    @classmethod
    def from_codes(cls, words: tuple[str, ...], codes: Integers) -> "Words":
        return cls(words, codes, _bits_by_code(len(words)).take(codes))

    @cached_property
    def blank(self) -> Flags:
        return self.codes < 0

    def are(self, *words: str) -> Flags:
        """True where the value is certainly one of these words."""
        return np.asarray(self.options & ~bits_of(self.words, words) == 0)

    def may_be(self, *words: str) -> Flags:
        """True where the value is, or a blank might be, one of these words."""
        return np.asarray(self.options & bits_of(self.words, words) != 0)

    def to_categorical(self) -> "pd.Categorical[Any]":
        return pd.Categorical.from_codes(self.codes, pd.Index(self.words))

    def show(self, row: int, unit: str = "") -> str:
        if not self.blank[row]:
            return plain(self.words[self.codes[row]])
        if self.options[row] == every_bit(self.words):
            return BLANK
        return "not settled: " + " or ".join(map(plain, words_of(self.words, self.options[row])))


@dataclass(frozen=True)
class WordSets:
    """Several words a row, as bits: those that hold whatever the blanks are, and those that may."""

    words: tuple[str, ...]
    sure: Integers
    possible: Integers

    @cached_property
    def blank(self) -> Flags:
        return np.asarray(self.sure != self.possible)

    def show(self, row: int, unit: str = "") -> str:
        text = ", ".join(map(plain, words_of(self.words, self.sure[row])))
        unsure = ", ".join(map(plain, words_of(self.words, self.possible[row] & ~self.sure[row])))
        return "; ".join(filter(None, [text, unsure and f"not settled: {unsure}"])) or "none"


Values = Numbers | Words | WordSets


def bits_of(words: tuple[str, ...], chosen: Iterable[str]) -> int:
    """The bits that stand for the chosen words."""
    return sum(1 << words.index(word) for word in set(chosen))


def words_of(words: tuple[str, ...], bits: SupportsInt) -> list[str]:
    """The words for which bits are set, in their declared order."""
    chosen = int(bits)
    return [word for position, word in enumerate(words) if chosen >> position & 1]


def by_word(words: tuple[str, ...], bits: Integers) -> Iterator[tuple[str, Flags]]:
    """Each word whose bit is set in some row, with those rows."""
    for word in words_of(words, np.bitwise_or.reduce(bits)):
        yield word, bits & bits_of(words, [word]) != 0


def every_bit(words: tuple[str, ...]) -> int:
    return (1 << len(words)) - 1


def narrowed(bits: Integers, words: tuple[str, ...]) -> Integers:
    """Sets of these words, in the least memory that holds them."""
    return bits.astype(_bits_by_code(len(words)).dtype)


@cache
def _bits_by_code(count: int) -> Integers:
    """Each word's bit, and last every bit, which a blank's code of -1 picks."""
    bits = [*(1 << code for code in range(count)), (1 << count) - 1]
    return np.array(bits, dtype=np.min_scalar_type(-(1 << count)))


def _all_open(count: int, size: int) -> Integers:
    every = _bits_by_code(count)[-1]
    return repeated(int(every), size, every.dtype)


def from_series(column: Column, series: "pd.Series[Any] | None", size: int) -> Values:
    """A typed table's column as the engine holds it; a column that is absent is all blank."""
    if not column.words:
        return Numbers(repeated(np.nan, size) if series is None else series.to_numpy(dtype=float))
    words = tuple(column.words)
    if series is None:
        return Words(words, repeated(-1, size, np.int8), _all_open(len(words), size))
    given = series.array
    if not (isinstance(given, pd.Categorical) and tuple(given.categories.tolist()) == words):
        given = pd.Categorical(series, categories=words)
    return Words.from_codes(words, given.codes)
