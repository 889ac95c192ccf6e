"""The columns that are none of ours, but may change what one of ours means."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

import numpy as np

from hazardrules.inventory.cells import Cell, Cells, letter, shown, text_of
from hazardrules.inventory.compass import with_plain_letters
from hazardrules.inventory.layout.header_row import HEADER_SEARCH_ROWS
from hazardrules.inventory.layout.vocabulary import Vocabulary
from hazardrules.inventory.parsing.distinct_cells import Fault, SourceColumn
from hazardrules.inventory.spelling import is_missing, split_words
from hazardrules.inventory.tables.draft import Draft
from hazardrules.model.arrays import Integers
from hazardrules.model.frames import alike

_MOST_SPELLINGS = 120  # a column of sides or units has few; one with more is not searched
_LONGEST_WORD = 30
_LONGEST_TITLE = 2_000

Value = TypeVar("Value")


@dataclass(frozen=True, eq=False)
class Neighbour:
    """A column that passes through."""

    index: int
    header: str
    cells: Cells

    @property
    def name(self) -> str:
        """As a message calls it."""
        return f"'{shown(self.header)}'" if self.header else f"column {letter(self.index)}"

    @cached_property
    def words(self) -> set[str]:
        """Those of its header. The name that a program gives a blank header has none."""
        words = {word.rstrip("0123456789") for word in split_words(self.header)} - {""}
        return set() if words <= {"unnamed", "column", "col", "field"} else words

    @cached_property
    def written(self) -> list[tuple[str, int]]:
        """Each text that it holds, with how many rows hold it."""
        counts = np.bincount(self.cells.codes, minlength=len(self.cells.distinct)).tolist()
        texts = map(text_of, self.cells.distinct)
        return [(t, n) for t, n in zip(texts, counts, strict=True) if not is_missing(t)]

    def mostly(self, test: Callable[[str], object]) -> bool:
        """Whether at least half of its filled rows pass a test."""
        passing = sum(count for text, count in self.written if test(text))
        return passing > 0 and passing * 2 >= sum(count for _, count in self.written)

    def holds(self, test: Callable[[str], object]) -> bool:
        """Whether it has only a few short words, most of which pass a test."""
        return len(self.cells.distinct) <= _MOST_SPELLINGS and self.mostly(
            lambda text: len(text) < _LONGEST_WORD and not text[0].isdigit() and test(text)
        )


@dataclass(frozen=True)
class Neighbours:
    """Finds them, and says what was made of them."""

    draft: Draft
    vocabulary: Vocabulary

    @cached_property
    def all(self) -> list[Neighbour]:
        """A column to which the map gives a name of its own is left alone."""
        headers, cells = self.draft.layout.headers, self.draft.cells
        return [
            Neighbour(index, headers[index], with_plain_letters(cells[index]))
            for index in sorted(self.draft.passed)
            if not headers[index] or self.vocabulary.renamed(headers[index]) is None
        ]

    @cached_property
    def titles(self) -> list[str]:
        """The text of each row above the table, other than its header."""
        layout = self.draft.layout
        above = range(min(int(layout.rows[0]), HEADER_SEARCH_ROWS)) if len(layout.rows) else ()
        rows = (layout.grid.texts(row) for row in above if row != layout.header_row)
        return [" ".join(filter(None, texts))[:_LONGEST_TITLE] for texts in rows]

    def holding(self, test: Callable[[str], object]) -> list[Neighbour]:
        """Those of a few short words, most of which pass a test."""
        return [each for each in self.all if each.holds(test)]

    def used(self, neighbour: Neighbour, what: str, is_sure: bool = True) -> None:
        """Say that it was read: in a note or, if its header gives no hint of that, in a warning."""
        self.draft.withdraw_header_warnings(neighbour.index)
        self.draft.understood[neighbour.index] = what
        if is_sure:
            sheet = self.draft.layout.grid.name
            self.draft.notes.append(f"In '{sheet}', {neighbour.name} was read as {what}.")
            return
        message = (
            f"from its values, {neighbour.name} was read as {what}; "
            "if it is something else, give it another name with --map"
        )
        self.draft.report_header(Fault("warning", "neighbour_used", message), neighbour.index)

    def not_used(self, neighbour: Neighbour, what: str, cure: str) -> None:
        """Say that it was seen and not understood."""
        message = f"{neighbour.name} may give {what}, but was not used; if it does, {cure}"
        self.draft.withdraw_header_warnings(neighbour.index)
        self.draft.report_header(Fault("warning", "neighbour_not_used", message), neighbour.index)


def each_row(columns: Sequence[Cells], read: Callable[..., Value]) -> tuple[Integers, list[Value]]:
    """Apply `read` once to each distinct row of these columns: the rows' codes, and its results."""
    codes, first = alike([cells.codes for cells in columns])
    rows = zip(
        *([c.distinct[code] for code in c.codes[first].tolist()] for c in columns), strict=True
    )
    return codes, [read(*row) for row in rows]


def joined(
    source: SourceColumn, others: Sequence[Cells], join: Callable[..., Cell]
) -> SourceColumn:
    """The column, with each cell completed from the cells beside it."""
    cells = Cells(*each_row([source.cells, *others], join))
    return SourceColumn(source.index, source.header, source.match, cells)


def filled_with(cell: Cell, size: int) -> Cells:
    """A column with the same in every row."""
    return Cells(np.zeros(size, dtype=np.int32), [cell])
