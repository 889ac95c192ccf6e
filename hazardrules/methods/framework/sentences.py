"""A column of texts that grows part by part, with each distinct text built only once."""

from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from hazardrules.model.arrays import Integers


@dataclass
class Sentences:
    """Row ``i`` says ``texts[codes[i]]``, so a code of -1 picks the last text."""

    codes: Integers
    texts: list[str]

    @classmethod
    def blank(cls, size: int) -> Self:
        return cls(np.zeros(size, dtype=np.int64), [""])

    def add(self, rows: Integers | slice, separator: str, more: "Sentences") -> None:
        """`more` has a row for each of these. The separator stands only between two texts."""
        count = len(more.texts)
        which, seen = pd.factorize(self.codes[rows] * count + more.codes % count)
        self.codes[rows] = len(self.texts) + which
        pairs = ((self.texts[key // count], more.texts[key % count]) for key in seen.tolist())
        self.texts += [old + separator + new if old and new else old or new for old, new in pairs]

    def or_none(self) -> NDArray[np.object_]:
        """Each row's text, with None where nothing is said."""
        return np.array([each or None for each in self.texts], dtype=object)[self.codes]
