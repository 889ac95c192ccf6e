"""A sheet of raw cells from A1 on, whatever kind of file it came from."""

import datetime as dt
import decimal
import math
import numbers
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from typing import Any

import numpy as np
import pandas as pd

from hazardrules.inventory import limits
from hazardrules.inventory.cells import (
    Cell,
    Cells,
    Damaged,
    Objects,
    Priced,
    Scaled,
    address,
    objects,
    text_of,
)
from hazardrules.model.arrays import Flags, Integers
from hazardrules.model.problems import Problem

Merge = tuple[int, int, int]  # first row, last row, first column
EPOCH_1900 = dt.date(1899, 12, 30)
EPOCH_1904 = dt.date(1904, 1, 1)

_SHOWN = (float, int, str)
_READY = {str, Priced, Scaled, float, dt.date, dt.datetime, dt.time, dt.timedelta, Damaged}


@dataclass(frozen=True)
class Described:
    """What a GIS shows in place of a field's name and its codes."""

    alias: str
    codes: Mapping[Cell, str]


@dataclass(frozen=True)
class Grid:
    """Columns of equal length. Row ``i`` is the one that Excel numbers ``i + 1``."""

    name: str
    columns: Sequence[Cells]
    hidden_rows: Sequence[int] = ()
    epoch: dt.date | None = None  # day 0 of a workbook's dates
    delimiter: str | None = None
    widths: Integers | None = None  # how many cells each line of a text file has
    code_page_assumed: bool = False
    described: Mapping[int, Described] = field(default_factory=dict)  # by column
    row_numbers: int | None = None  # the column of a database's own numbers for its rows
    problems: Sequence[Problem] = ()  # of the file as a whole
    notes: Sequence[str] = ()

    def __post_init__(self) -> None:
        for index, cells in enumerate(self.columns):
            longest = max([c for c in cells.distinct if type(c) is str], key=len, default="")
            if len(longest) > limits.MAX_CELL_LENGTH:
                row = int(np.argmax(cells.codes == cells.distinct.index(longest)))
                raise limits.cell_too_long(f"{self.name}!{address(row, index)}")

    @cached_property
    def filled(self) -> Flags:
        """The rows that hold anything."""
        if not self.columns:
            return np.zeros(0, dtype=bool)
        return np.asarray(np.logical_or.reduce([column.filled for column in self.columns]))

    def texts(self, row: int) -> list[str]:
        """One row, as text."""
        return [text_of(column[row]) for column in self.columns]


@dataclass(frozen=True)
class LazySheet:
    """A sheet that is read only if it is wanted."""

    name: str
    load: Callable[[], Grid]
    visible: bool = True
    # Where another core can do the reading: starts it, and gives the step that finishes the load.
    begin: Callable[[], Callable[[], Grid]] | None = None


@dataclass
class Marks:
    """What a workbook says about a sheet beyond the plain values of its cells."""

    replaced: dict[tuple[int, int], Cell] = field(default_factory=dict)
    formats: dict[tuple[int, int], Callable[[float | str], Cell]] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: list[int] = field(default_factory=list)


def sheet_grid(name: str, rows: Sequence[Sequence[Any]], marks: Marks, epoch: dt.date) -> Grid:
    """A workbook's sheet as the user sees it, from rows of equal length and their marks."""
    height = max([len(rows), *(row + 1 for row, _ in marks.replaced)])
    width = max([len(rows[0]) if rows else 0, *(column + 1 for _, column in marks.replaced)])
    limits.check_extent(name, height, width, None if rows else len(marks.replaced))
    shape = len(rows), len(rows[0]) if rows else 0
    table = np.fromiter(chain.from_iterable(rows), object, math.prod(shape)).reshape(shape)
    if shape != (height, width):
        given, table = table, np.full((height, width), "", dtype=object)
        table[: shape[0], : shape[1]] = given
    for (row, column), show in marks.formats.items():
        if row < height and column < width and type(value := table[row, column]) in _SHOWN:
            table[row, column] = show(value if type(value) is str else float(value))
    for place, cell in marks.replaced.items():
        table[place] = cell
    _fill_merges(table, marks.merges)
    # Along the rows, the cells lie in memory as they were read, and are far quicker to look at.
    gather = Cells.of if set(map(type, table.flat)) <= _READY else _gathered
    return Grid(name, list(map(gather, table.T)), marks.hidden_rows, epoch)


def _fill_merges(table: Objects, merges: list[Merge]) -> None:
    """Copy a merged value down to each row that it spans and that has a cell of its own."""
    if not merges:
        return
    in_use = (table != "").any(axis=1)
    for first, last, column in merges:
        if 0 <= first < len(table) and column < table.shape[1]:
            span = table[first : last + 1, column]
            span[in_use[first : last + 1] & (span == "")] = span[0]


def frame_grid(name: str, frame: pd.DataFrame) -> Grid:
    """A DataFrame as the sheet that it would be saved as: its header is row 1."""
    limits.check_extent(name, len(frame) + 1, frame.shape[1])
    named: list[tuple[Any, Any]] = [*frame.items()]
    named += [
        (label, frame.index.get_level_values(level))
        for level, label in enumerate(frame.index.names)
        if label is not None and label not in list(frame.columns)
    ]
    columns = []
    for label, series in named:
        header = " ".join(map(str, label)) if isinstance(label, tuple) else str(label)
        # Widening 7.62 from 32 bits would give 7.619999885, which is across a threshold.
        exact = series.astype(str) if str(series.dtype).lower() == "float32" else series
        cells = np.where(pd.isna(series.array), "", exact.to_numpy(dtype=object))
        columns.append(np.concatenate([objects([header]), cells]))
    return Grid(name, list(map(_gathered, columns)))


def column_of(header: str, values: Sequence[Any]) -> Cells:
    """A header and the values under it, of which None is a blank."""
    return _gathered(objects([header, *("" if value is None else value for value in values)]))


def _gathered(column: Objects) -> Cells:
    values = column.tolist()
    # TRUE equals 1 in Python, so types are settled before equal cells are gathered.
    ready = set(map(type, values)) <= _READY
    return Cells.of(column if ready else objects([_as_cell(value) for value in values]))


_CONVERSIONS: Mapping[Any, Callable[[Any], Cell]] = {
    (bool, np.bool_): lambda value: "TRUE" if value else "FALSE",
    (int, np.integer): lambda value: float(value) if abs(int(value)) < 2**53 else str(value),
    (numbers.Real, decimal.Decimal): float,
    pd.Timestamp: lambda value: value.to_pydatetime(warn=False).replace(tzinfo=None),
}


def _as_cell(value: Any) -> Any:
    if type(value) in _READY:
        return value
    for kinds, convert in _CONVERSIONS.items():
        if isinstance(value, kinds):
            return convert(value)
    return str(value)
