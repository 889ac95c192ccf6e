"""Joins many rows of like ASCII text in NumPy, so that Python never handles a single cell.

Every piece is padded with null bytes to the width of its column. The rows are laid out as records
of those widths, and the padding is then taken out.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hazardrules.model.arrays import Integers

Pieces = NDArray[np.bytes_]

_BYTES_AT_ONCE = 3_000_000
_PADDING = bytes.maketrans(b" _", b"\0 ")


class Chosen(NamedTuple):
    """Row ``i`` holds ``pieces[codes[i]]``."""

    pieces: Pieces
    codes: Integers


Part = str | Pieces | Chosen  # the same in every row, one for each row, or one of a few


def pieces(text: bytes, count: int) -> Pieces:
    """Cut text into pieces of equal length. A space is padding, and ``_`` stands for a space."""
    letters = np.frombuffer(text.translate(_PADDING), np.uint8).reshape(count, -1)
    used = letters.compress(letters.any(axis=0), axis=1)
    return np.ascontiguousarray(used).view(f"S{used.shape[1]}").ravel()


def joined_rows(parts: Sequence[Part], count: int) -> Iterator[memoryview]:
    """The text of so many rows, a batch at a time."""
    names = [str(place) for place in range(len(parts))]
    record = np.dtype([*zip(names, map(_kind, parts), strict=True)])
    batch = np.empty(min(_BYTES_AT_ONCE // record.itemsize + 1, count), record)
    for start in range(0, count, len(batch)):
        rows, records = slice(start, start + len(batch)), batch[: count - start]
        for name, part in zip(names, parts, strict=True):
            if isinstance(part, Chosen):
                records[name] = part.pieces.take(part.codes[rows])
            elif not isinstance(part, str):
                records[name] = part[rows]
            elif start == 0:
                records[name] = part.encode()
        letters = records.view(np.uint8)
        yield letters[letters != 0].data


def _kind(part: Part) -> np.dtype[np.bytes_]:
    if isinstance(part, str):
        return np.dtype(f"S{len(part)}")
    return part.pieces.dtype if isinstance(part, Chosen) else part.dtype
