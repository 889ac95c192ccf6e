"""Builds wide tables with one copy of each column, and finds the rows that are alike."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from hazardrules.model.arrays import Integers

_IN_BLOCKS = (np.dtype(float), np.dtype(object))


def frame_of(columns: Mapping[str, Any], rows: Integers) -> pd.DataFrame:
    """These rows of NumPy or pandas arrays. Text stays plain objects under every pandas."""
    index = pd.RangeIndex(len(rows))
    # The columns go by number until the end, since an index of names is slow to make.
    parts, places, rest = [], [], dict(enumerate(columns.values()))
    for dtype in _IN_BLOCKS:
        alike = [n for n, c in rest.items() if isinstance(c, np.ndarray) and c.dtype == dtype]
        if alike:
            block = np.empty((len(alike), len(rows)), dtype)
            for row, place in enumerate(alike):
                if (column := rest.pop(place)).strides == (0,):  # one value, repeated
                    block[row] = column[:1]
                else:
                    column.take(rows, out=block[row], mode="wrap")  # as it needs no buffer
            parts.append(pd.DataFrame(block.T, index, dtype=dtype, copy=False))
            places += alike
    if rest:
        parts.append(pd.DataFrame({n: each[rows] for n, each in rest.items()}, index, copy=False))
    whole = pd.concat(parts, axis=1, ignore_index=True).take(np.argsort([*places, *rest]), axis=1)
    whole.columns = pd.Index(list(columns))
    return whole


def alike(columns: Sequence[Integers]) -> tuple[Integers, Integers]:
    """Each row's kind by these codes, and the first row of each kind."""
    kinds = np.zeros(len(columns[0]), dtype=np.int64)
    for codes in columns:
        kinds = pd.factorize(kinds * (codes.max(initial=0) + 2) + codes + 1)[0]
    return kinds, np.unique(kinds, return_index=True)[1]
