"""The blocks of which every report is made, with no regard to how they are drawn."""

import datetime as dt
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal, NamedTuple, cast

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from hazardrules.reports.values import COMPUTED_DIGITS, GIVEN_DIGITS, distinct, iso_text

Tone = Literal["danger", "alert", "warning", "safe", "unknown"]
Value = str | int | float | dt.datetime
ShownAs = int | Literal["scientific", "date", "date_and_time"] | None  # a number is of decimals

SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Phrase(NamedTuple):
    """Words with their emphasis. As a string it is all on one line."""

    text: str
    tone: Tone | None = None
    remarks: tuple[str, ...] = ()  # what must be read with it, in smaller type
    lead: str = ""  # words before it that stand out

    def __str__(self) -> str:
        remarks = f"({'; '.join(self.remarks)})" if self.remarks else ""
        return " ".join(filter(None, (self.lead, self.text, remarks)))


class Found(list[Value]):
    """A column's distinct values. What is learnt of them serves every table that shows them."""

    @cached_property
    def kinds(self) -> frozenset[type]:
        return frozenset(map(type, self))

    @cached_property
    def telling_numbers(self) -> list[float]:
        """The least, the greatest and the first few, which show how wide the numbers are."""
        numbers: Sequence[Any] = self
        if not self.kinds <= {int, float}:
            numbers = [each for each in self if isinstance(each, int | float)]
        return [min(numbers), max(numbers), *numbers[:20]] if numbers else []

    @cached_property
    def lengths(self) -> NDArray[np.intp]:
        """Of each as text."""
        texts: Iterable[Any] = self if self.kinds == {str} else map(str, self)
        return np.fromiter(map(len, texts), np.intp, len(self))

    @cached_property
    def line_breaks(self) -> NDArray[np.intp]:
        texts: Sequence[Any] = self if self.kinds == {str} else [*map(str, self)]
        if "\n" not in "".join(texts):
            return np.zeros(len(self), dtype=np.intp)
        return np.array([text.count("\n") for text in texts], dtype=np.intp)


@dataclass(frozen=True)
class Field:
    """A table's column, as it is shown. Row ``i`` holds ``found[codes[i]]``; -1 is a blank."""

    heading: str
    codes: NDArray[np.intp]
    found: Sequence[Value]
    shown_as: ShownAs = None
    help: str = ""
    group: str = ""  # a title over neighbouring headings
    tones: Mapping[Value, Tone] = field(default_factory=dict)  # by a cell's whole value
    phrased: Sequence[Phrase] = ()  # `found`, for a format that has more than one size of type
    digits: int = GIVEN_DIGITS  # how many a stored number keeps
    names_sheets: bool = False  # the first column of a Document's table then links to them

    def __post_init__(self) -> None:
        if not isinstance(self.found, Found):
            object.__setattr__(self, "found", Found(self.found))

    @classmethod
    def of(cls, heading: str, values: Sequence[Value | None], **look: Any) -> "Field":
        return cls(heading, *distinct(pd.Series(values, dtype=object)), **look)

    @classmethod
    def of_phrases(cls, heading: str, phrases: Sequence[Phrase | None]) -> "Field":
        places = {each: n for n, each in enumerate(dict.fromkeys(filter(None, phrases)))}
        codes = np.array([places[each] if each else -1 for each in phrases], dtype=np.intp)
        tones: dict[Value, Tone] = {str(each): each.tone for each in places if each.tone}
        return cls(heading, codes, [*map(str, places)], tones=tones, phrased=[*places])

    @property
    def values(self) -> list[Value | None]:
        return [None if code < 0 else self.found[code] for code in self.codes.tolist()]

    @property
    def is_empty(self) -> bool:
        return bool(self.codes.max(initial=-1) < 0)

    @property
    def studied(self) -> Found:
        return cast(Found, self.found)

    @property
    def kinds(self) -> frozenset[type]:
        """The types of its values. Most columns have one, and can then be handled in bulk."""
        return self.studied.kinds

    @cached_property
    def hides_small_values(self) -> bool:
        """Whether a result in whole units, none below zero, would show something as nothing."""
        if self.shown_as != 0 or self.digits != COMPUTED_DIGITS or self.kinds != {float}:
            return False
        numbers: Sequence[Any] = self.found
        return 0 < min(filter(None, numbers), default=0) <= 0.5

    @cached_property
    def phrases(self) -> Sequence[Phrase]:
        """Each of `found` in words."""
        return self.phrased or [Phrase(self._text(v), self.tones.get(v)) for v in self.found]

    def phrase(self, row: int) -> Phrase | None:
        return None if (code := self.codes[row]) < 0 else self.phrases[code]

    def _text(self, value: Value) -> str:
        if isinstance(value, str | dt.datetime):
            return iso_text(value)
        if self.shown_as == "scientific" and value:
            mantissa, power = f"{value:.1e}".split("e")
            return f"{mantissa} × 10{str(int(power)).translate(SUPERSCRIPTS)}"
        if self.hides_small_values and 0 < value <= 0.5:
            return "<1"
        if isinstance(self.shown_as, int):
            return f"{value:,.{self.shown_as}f}"
        return f"{value + 0.0:.{GIVEN_DIGITS}g}"


@dataclass(frozen=True)
class Table:
    fields: Sequence[Field]
    title: str = ""
    caption: str = ""
    if_empty: str = "None."
    # On a Document only: the columns' shares of the width.
    widths: Sequence[float] = ()
    parts: frozenset[int] = frozenset()  # rows that are a part of the figure above them
    key: str = ""  # to its marks, under it
    printed: int | None = None  # on a TableSet, how many of its columns, if not all
    printed_rows: int | None = None

    def __len__(self) -> int:
        return len(self.fields[0].codes) if self.fields else 0

    def take(self, rows: slice) -> "Table":
        return replace(self, fields=[replace(f, codes=f.codes[rows]) for f in self.fields])

    def phrases(self) -> list[list[Phrase | None]]:
        return [[each.phrase(row) for each in self.fields] for row in range(len(self))]


@dataclass(frozen=True)
class TableSet:
    """Tables of any length, one under another."""

    name: str
    title: str
    tables: Sequence[Table]
    notes: Sequence[str] = ()
    key_columns: int = 0  # these stay in view, and are repeated on each printed page
    hidden: bool = False
    about: str = ""  # for a list of contents, if the title does not say it


@dataclass(frozen=True)
class Tile:
    """A headline figure."""

    label: str
    count: int
    tone: Tone
    note: str = ""


@dataclass(frozen=True)
class Tiles:
    title: str
    tiles: Sequence[Tile]


@dataclass(frozen=True)
class Notes:
    title: str
    notes: Sequence[str]


@dataclass(frozen=True)
class Series:
    """A line through points, broken at each None."""

    name: str
    points: Sequence[tuple[float, float] | None]
    look: Literal["limit", "firm", "estimate", "bound"] | Tone = "firm"


@dataclass(frozen=True)
class Axis:
    title: str
    shown_as: ShownAs = None
    logarithmic: bool = False
    ends: tuple[float, float] | None = None


@dataclass(frozen=True)
class Chart:
    title: str
    x: Axis
    y: Axis
    series: Sequence[Series]
    caption: str = ""


class Fact(NamedTuple):
    label: str
    value: Phrase
    help: str = ""


@dataclass(frozen=True)
class Facts:
    title: str
    facts: Sequence[Fact]


@dataclass(frozen=True)
class Lead:
    """The answer, in large type, and the sentences that go with it."""

    title: str
    sentences: Sequence[Phrase]


Block = Table | Tiles | Notes | Chart | Lead


@dataclass(frozen=True)
class Document:
    """A page to be read: rows of equal panels, each a stack of short blocks."""

    name: str
    title: str
    subtitle: str
    rows: Sequence[Sequence[Sequence[Block]]]
    fit_one_page: bool = False
    hidden: bool = False
    about: str = ""
