"""A table's values as plain Python, each distinct one handled once however many rows hold it."""

import datetime as dt
import json
import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import count
from typing import Any, BinaryIO

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from hazardrules.model.results import Results

_PLAIN_TYPES = (str, float, int, bool, type(None))
# Enough for any measurement, and few enough to drop the noise that a change of unit leaves.
COMPUTED_DIGITS = 12
# All that a spreadsheet keeps, for numbers that only pass through.
GIVEN_DIGITS = 15
NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_ROWS_AT_ONCE = 20_000
_FEW_ROWS = 20  # for so few, finding the distinct values costs more than it saves

Spelling = Callable[[Any], str]
as_json = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode


def slope_digits(results: Results) -> list[int]:
    """How many to write in each column of `slopes`."""
    declared = {*results.result_names, *results.input_names}
    return [
        COMPUTED_DIGITS if name in declared else GIVEN_DIGITS
        for name in results.slopes.columns.tolist()
    ]


def rounded(value: float, digits: int) -> float | None:
    """None if it is not finite."""
    return float(f"{value + 0.0:.{digits}g}") if math.isfinite(value) else None


def write_texts(texts: Iterable[str], file: BinaryIO) -> None:
    file.writelines(text.encode("utf-8", "replace") for text in texts)


def distinct(values: "pd.Series[Any]") -> tuple[NDArray[np.intp], list[Any]]:
    """Row ``i`` holds ``found[codes[i]]``. A blank has the code -1 and is not among `found`."""
    if len(values) == 1 and type(only := values.tolist()[0]) in _PLAIN_TYPES:  # a slope's page
        is_blank = pd.isna(only)
        return np.array([-is_blank], dtype=np.intp), [] if is_blank else [only]
    if values.dtype == object and (texts := _distinct_texts(values.tolist())):
        return texts
    codes, found = pd.factorize(values)
    return codes, [*map(_plain, found.tolist())] if found.dtype == object else found.tolist()


def _distinct_texts(values: list[Any]) -> tuple[NDArray[np.intp], list[Any]] | None:
    """None unless each is text or None. pandas would read every letter of every row."""
    places: dict[Any, int] = defaultdict(count().__next__, {None: -1})
    codes = np.fromiter(map(places.__getitem__, values), np.intp, len(values))
    del places[None]
    return (codes, [*places]) if {*map(type, places)} <= {str} else None


def spelt_rows(
    frame: pd.DataFrame, spellings: Sequence[Spelling]
) -> Iterator[Iterator[tuple[str, ...]]]:
    """Batches of rows, each value spelt by its column's function, which gets None for a blank."""
    if 0 < len(frame) <= min(_FEW_ROWS, _ROWS_AT_ONCE):
        yield _spelt_one_by_one(frame, spellings)
        return
    for start in range(0, len(frame), _ROWS_AT_ONCE):
        columns = []
        batch = frame.iloc[start : start + _ROWS_AT_ONCE]
        for (_, values), spell in zip(batch.items(), spellings, strict=True):
            codes, found = distinct(values)
            columns.append(np.array([*map(spell, found), spell(None)], object)[codes].tolist())
        yield zip(*columns, strict=True)


def _spelt_one_by_one(
    frame: pd.DataFrame, spellings: Sequence[Spelling]
) -> Iterator[tuple[str, ...]]:
    cells = frame.to_numpy(dtype=object)
    for row in np.where(pd.isna(cells), np.array(None), cells).tolist():
        yield tuple(spell(_plain(value)) for spell, value in zip(spellings, row, strict=True))


def _plain(value: object) -> object:
    return value.item() if isinstance(value, np.generic) else value


def iso_text(value: object) -> str:
    """A date as 2024-03-01, with its time only if it has one; anything else as it prints."""
    if isinstance(value, dt.datetime):
        return value.isoformat(sep=" ").removesuffix(" 00:00:00")
    return str(value)
