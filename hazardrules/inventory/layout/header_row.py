"""Finds a sheet's header among its titles, and the rows that lie under it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from hazardrules.inventory.declarations import SLOPE_ID
from hazardrules.inventory.formats.grid import Grid
from hazardrules.inventory.layout.column_units import accepts
from hazardrules.inventory.layout.field_names import as_understood
from hazardrules.inventory.layout.header_parts import header_unit
from hazardrules.inventory.layout.header_remarks import money_multiple
from hazardrules.inventory.layout.vocabulary import Vocabulary
from hazardrules.inventory.spelling import fold
from hazardrules.model.arrays import Flags, Integers
from hazardrules.model.columns import Column

HEADER_SEARCH_ROWS = 60
_MOST_SUSPECTS = 2_000
_NO_HEADER: tuple[list[str], list[int], frozenset[str]] = ([], [], frozenset())
_NUMBER = re.compile(r"[-+]?[\d.,]*\d")
_OTHER_THING = re.compile(
    r"((?:\w+ )?(?:fence|wall|barrier|net|mesh|berm|bench|ditch|catchment|shoulder|road|roadway"
    r"|block|boulder|joint|culvert|drain|vehicle))(?:e?s)?(?: (?:size|dimensions|details|data))?",
    re.IGNORECASE,
)
_DIMENSION = re.compile(
    r"(?:height|ht|length|angle|slope|gradient|inclination)(?:\W*[(\[].*|[ _]\w\w?|[ _]deg|\W*)",
    re.IGNORECASE,
)
_SCORES = re.compile(r"(?:(?:rhrs|category|rating) )?(?:scores?|points)", re.IGNORECASE)


@dataclass(frozen=True)
class Layout:
    """A table's place on a sheet. Rows are counted from 0."""

    grid: Grid
    headers: list[str]
    header_row: int | None
    rows: Integers
    found: frozenset[str] = frozenset()  # the declared columns among the headers
    second_header: int | None = None  # where a table with other headers starts


def find_layout(grid: Grid, vocabulary: Vocabulary) -> Layout | None:
    """Take as the header the row, or pair of rows, that names the most declared columns."""
    grid = as_understood(grid, vocabulary)
    filled = np.flatnonzero(grid.filled)
    best = _NO_HEADER
    above: list[str] = []
    for row in filled[:HEADER_SEARCH_ROWS].tolist():
        texts = header_texts(grid, row)
        choices = [(texts, [row])]
        if above and grid.filled[row - 1] and not has_number(texts):
            lower = _qualified(above, texts, vocabulary)
            choices = [(lower, [row]), (_joined(above, lower, vocabulary), [row - 1, row])]
            if best[1] == [row - 1] and _are_subheadings(texts, choices[1][0], vocabulary):
                # Titles such as "Road" and "Slope" are known too, and may outnumber the headers.
                best, choices = _NO_HEADER, choices[1:]
        headers, rows = max(choices, key=lambda choice: _merit(choice[0], vocabulary))
        found = frozenset(m.column.name for m in map(vocabulary.match, headers) if m)
        # The first of two like tables is taken, so that no row above the second is missed.
        if len(found) > len(best[2]) and not _is_table(grid, best[1], best[2], row):
            best = headers, rows, found
        above = texts
    headers, header_rows, found = best
    if not found:
        return None
    names_row = header_rows[-1]
    body = filled[filled > names_row]
    if len(body) and _is_unit_row(headers, grid.texts(body[0]), vocabulary):
        headers = [
            _with_unit(*pair, vocabulary) for pair in zip(headers, grid.texts(body[0]), strict=True)
        ]
        header_rows, body = [*header_rows, int(body[0])], body[1:]
    for row in header_rows:
        body = body[~_repeats(grid, row)[body]]
    second = None
    for row in _header_like(grid, body, headers, vocabulary):
        if _meanings(grid.texts(row), vocabulary) != _meanings(headers, vocabulary):
            second = row
            break
        body = body[body != row]
    return Layout(grid, headers, names_row, body, found, second)


def likely_header_row(grid: Grid) -> int | None:
    """Where no header is known: the first of the fullest rows that hold no number."""
    rows = np.flatnonzero(grid.filled)[:HEADER_SEARCH_ROWS].tolist()
    of_words = (row for row in rows if not has_number(grid.texts(row)))
    return max(of_words, key=lambda row: len(set(grid.texts(row)) - {""}), default=None)


def header_texts(grid: Grid, row: int) -> list[str]:
    """A row's cells, each on one line."""
    return [" ".join(text.split()) for text in grid.texts(row)]


def _merit(headers: list[str], vocabulary: Vocabulary) -> tuple[int, int]:
    """How many columns the headers name, and how many of those by our own name."""
    matches = [match for match in map(vocabulary.match, headers) if match]
    return len({m.column.name for m in matches}), len(
        {m.column.name for m in matches if m.is_exact}
    )


def _meanings(texts: list[str], vocabulary: Vocabulary) -> list[tuple[str, str | None] | None]:
    return [(m.column.name, m.unit) if m else None for m in map(vocabulary.match, texts)]


def _header_like(
    grid: Grid, body: Integers, headers: list[str], vocabulary: Vocabulary
) -> Iterator[int]:
    """The rows that have no number, and name columns where numbers belong."""
    suspects = np.zeros(len(grid.filled), dtype=bool)
    for header, cells in zip(headers, grid.columns, strict=True):
        if (match := vocabulary.match(header)) and match.column.type == "number":
            texts = [
                (code, cell)
                for code, cell in enumerate(cells.distinct)
                if type(cell) is str and cell >= "A"
            ]
            named = [code for code, text in texts[:_MOST_SUSPECTS] if vocabulary.match(text)]
            is_named = np.zeros(len(cells.distinct), dtype=bool)
            is_named[named] = True
            suspects |= is_named[cells.codes]
    for row in body[suspects[body]][:_MOST_SUSPECTS].tolist():
        row_texts = grid.texts(row)
        if not has_number(row_texts) and sum(map(bool, map(vocabulary.match, row_texts))) > 1:
            yield row


def _is_table(grid: Grid, header_rows: list[int], found: frozenset[str], before: int) -> bool:
    """Whether a header with an id already has rows of numbers under it."""
    if SLOPE_ID not in found or len(found) < 3:
        return False
    between = range(header_rows[-1] + 1, min(before, header_rows[-1] + 4))
    return len(between) > 1 and all(has_number(grid.texts(row)) for row in between[:2])


def has_number(texts: list[str]) -> bool:
    """Whether any of the cells is a bare number, as none in a header is."""
    return any(map(_NUMBER.fullmatch, texts))


def _groups(upper: list[str]) -> Iterator[str]:
    """A group's title stands for the blanks to its right."""
    return accumulate(upper, lambda group, title: title or group)


def _qualified(upper: list[str], lower: list[str], vocabulary: Vocabulary) -> list[str]:
    """Headers whose group changes their meaning: under "Fence", "Height" is not the slope's."""
    headers = list(lower)
    for index, (group, header) in enumerate(zip(_groups(upper), lower, strict=True)):
        match = vocabulary.match(header)
        if match is None or match.is_mapped or match.column.type != "number":
            continue
        if (thing := _OTHER_THING.fullmatch(group)) and _DIMENSION.fullmatch(header):
            headers[index] = f"{thing[1]} {header}"
        elif _SCORES.fullmatch(group) and match.unit is None and match.column.unit:
            headers[index] = f"{header} score"
    return headers


def _joined(upper: list[str], lower: list[str], vocabulary: Vocabulary) -> list[str]:
    """One header from two rows."""
    headers = []
    for top, group, bottom in zip(upper, _groups(upper), lower, strict=True):
        both = f"{group} {bottom}"
        if not bottom or top == bottom:
            headers.append(top)
        elif bottom.startswith(f"{group} "):
            headers.append(bottom)
        elif group and vocabulary.match(both):
            headers.append(both)
        elif vocabulary.match(bottom) or not top:
            headers.append(bottom)
        else:
            headers.append(both)
    return headers


def _are_subheadings(lower: list[str], joined: list[str], vocabulary: Vocabulary) -> bool:
    """Whether a row helps to name two or more measurements, by more than their units."""
    named = (
        vocabulary.match(header)
        for text, header in zip(lower, joined, strict=True)
        if fold(text) and not header_unit(text)
    )
    return sum(match is not None and match.column.type == "number" for match in named) > 1


def _is_unit_row(headers: list[str], texts: list[str], vocabulary: Vocabulary) -> bool:
    matches = map(vocabulary.match, headers)
    under_numbers = [
        (match.column, header, text)
        for match, header, text in zip(matches, headers, texts, strict=True)
        if match and match.column.type == "number" and fold(text) + text.strip("-–— ")
    ]
    spelt = sum(_is_unit(*each, vocabulary) for each in under_numbers)
    return spelt > 0 and spelt * 3 >= len(under_numbers) and not has_number(texts)


def _is_unit(column: Column, header: str, text: str, vocabulary: Vocabulary) -> bool:
    """A unit, a hemisphere such as ``°W``, or money such as ``$000``."""
    if (unit := header_unit(text)) and accepts(column, unit):
        return True
    if column.notation == "money":
        multiple = money_multiple(text)  # $2000 is a sum, and no year
        return multiple is not None and not re.search(r"[1-9]", text)
    if any(map(str.isdigit, text)):
        return False
    match = vocabulary.match(f"{header} ({text.strip('()[]')})")
    return match is not None and match.side is not None


def _with_unit(header: str, unit: str, vocabulary: Vocabulary) -> str:
    unit = unit.strip("()[]-–— ")
    if not unit or unit == header:
        return header
    both = f"{header} ({unit})".strip()
    match = vocabulary.match(header)
    is_remark = match is not None and match.column.type != "number"
    return header if is_remark and not vocabulary.match(both) else both


def _repeats(grid: Grid, header_row: int) -> Flags:
    """The rows that are the same as a row of the header, as on each page of a printout."""
    repeats = np.ones(len(grid.filled), dtype=bool)
    for column in grid.columns:
        repeats &= column.codes == column.codes[header_row]
    return repeats
