"""The slopes that have a method's inputs, with their joints, apart from the rest."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from hazardrules.mechanics.kinematics import Planes
from hazardrules.methods.framework.context import Context, ResultColumn, name_lists
from hazardrules.methods.framework.explaining import RowExplainer
from hazardrules.model.arrays import Flags, Floats, Integers
from hazardrules.model.inventory import Table
from hazardrules.rules import Evaluation, Explainer
from hazardrules.rules.steps.base import Caution
from hazardrules.rules.values import Numbers, Values, Words

Texts = NDArray[np.object_]
ORIENTATION = ("dip_direction_deg", "dip_deg")
_AT_ONCE = 200_000  # joints


def recorded(values: pd.DataFrame, *names: str) -> Flags:
    """The rows that have at least one of these values."""
    rows = np.zeros(len(values), dtype=bool)
    for name in names:
        if name in values:
            rows |= pd.notna(values[name].array)
    return rows


class Subset:
    """Some slopes with an evaluation of their own, so that the others cost nothing."""

    def __init__(self, context: Context, chosen: Flags) -> None:
        table, whole = context.inventory.slopes, context.evaluation
        self._whole, self._context = whole, context
        self.chosen = chosen
        self.rows = rows = np.flatnonzero(chosen)
        values = table.values if chosen.all() else table.values.iloc[rows].reset_index(drop=True)
        self.evaluation = Evaluation(whole.book, values, whole.engine)
        self.explainer = Explainer(
            self.evaluation,
            context.inventory.unit_system,
            lambda column, place: table.origin(column, rows[place]),
        )

    def explainer_of(self, row: int) -> RowExplainer:
        """The explanation of one of the inventory's rows, which must be among these."""
        return RowExplainer(self.explainer, int(np.searchsorted(self.rows, row)))

    def unreadable(self, name: str) -> Flags:
        """The slopes whose cell was written but refused, so that no default may stand for it."""
        return self._context.unreadable(name)[self.rows]

    def share(self, name: str, values: Values | None = None) -> None:
        """Let the rules that run on the whole inventory read a value, with a number's bounds."""
        values = self.evaluation[name] if values is None else values
        if isinstance(values, Words):
            codes = np.full(len(self.chosen), -1, dtype=values.codes.dtype)
            codes[self.rows] = values.codes
            self._whole.supply(name, Words.from_codes(values.words, codes))
            return
        assert isinstance(values, Numbers)
        low, high = map(self.widen, values.within(np.nan, np.nan))
        self._whole.supply(name, Numbers.between(low, high))

    def widen(self, values: NDArray[Any]) -> NDArray[Any]:
        """Values for these slopes as a column of the inventory, blank or false for the rest."""
        blank = {"b": False, "O": None}.get(values.dtype.kind, np.nan)
        if not len(self.rows):  # takes no memory
            return np.broadcast_to(np.array(blank, dtype=values.dtype), len(self.chosen))
        whole = np.full(len(self.chosen), blank, dtype=values.dtype)
        whole[self.rows] = values
        return whole

    def results(self, found: Mapping[str, NDArray[Any]]) -> dict[str, ResultColumn]:
        """Result columns. What has no limit is left empty, since no report can hold infinity."""
        return {
            name: self.widen(
                np.where(np.isinf(each), np.nan, each) if each.dtype == float else each
            )
            for name, each in found.items()
        }

    def cautions(self, cautions: list[Caution]) -> list[Caution]:
        return [replace(each, rows=self.widen(each.rows)) for each in cautions if each.rows.any()]

    def lists(self, lacking: Mapping[str, Flags]) -> Texts:
        """The names of blank inputs, in the order in which they are declared."""
        ordered = self.evaluation.book.in_order(lacking)
        return name_lists(ordered, len(self.rows))

    def sentences(self, notes: Mapping[str, Flags]) -> Texts:
        """For each slope, the notes that apply to it."""
        return name_lists(notes, len(self.rows), " ")


@dataclass(frozen=True)
class Lists:
    """A list of joints, or of their sets, for each slope. Slopes may share one."""

    order: Integers  # the entries, each slope's together
    start: Integers  # by slope, into `order`
    count: Integers

    def take(self, slopes: Integers) -> Self:
        return replace(self, start=self.start[slopes], count=self.count[slopes])

    def rows_of(self, slope: int) -> Integers:
        return self.order[self.start[slope] : self.start[slope] + self.count[slope]]

    def batches(self, slopes: Flags) -> Iterator[tuple[Integers, Integers]]:
        """Slopes with equally many joints, and a row of joints for each, in bounded memory."""
        for count in np.unique(self.count[slopes & (self.count > 0)]).tolist():
            alike = np.flatnonzero(slopes & (self.count == count))
            step = max(1, _AT_ONCE // count)
            for first in range(0, len(alike), step):
                some = alike[first : first + step]
                yield some, self.order[self.start[some, None] + np.arange(count)]


_NO_JOINTS = Table("", pd.DataFrame(), pd.DataFrame(), np.zeros(0, dtype=np.int64), ())


@dataclass(frozen=True)
class Joints(Lists):
    """Which rows of the joints table belong to each slope. Slopes that share an id share them."""

    table: Table

    @classmethod
    def none(cls, size: int) -> "Joints":
        zeros = np.zeros(size, dtype=np.int64)
        return cls(zeros[:0], zeros, zeros, _NO_JOINTS)

    @classmethod
    def of(cls, context: Context) -> "Joints":
        slopes = context.inventory.slopes
        table = context.inventory.related.get("joints")
        if table is None:
            return cls.none(len(slopes))
        owner, ids = pd.factorize(table.values["slope_id"])
        counts = np.bincount(owner, minlength=len(ids) + 1)  # the last serves slopes with none
        which = pd.Index(ids).get_indexer(pd.Index(slopes.values["slope_id"]))
        starts = counts.cumsum() - counts
        return cls(np.argsort(owner, kind="stable"), starts[which], counts[which], table)

    def numbers(self, name: str) -> Floats:
        if name not in self.table.values:
            return np.broadcast_to(np.nan, len(self.table))
        return self.table.values[name].to_numpy(dtype=float)

    def planes(self, rows: Integers) -> Planes:
        dip, direction = self.numbers("dip_deg")[rows], self.numbers("dip_direction_deg")[rows]
        return Planes(dip, np.where(dip == 0, 0.0, direction))  # a level joint has no direction

    def any_of(self, flags: Flags) -> Flags:
        """From a flag for each of the table's rows, the slopes with a joint that has it."""
        before = np.concatenate([[0], flags[self.order].cumsum()])
        return np.asarray(before[self.start + self.count] > before[self.start])

    def lacking(self, name: str) -> Flags:
        """The slopes that have no joints, or a joint with this column blank."""
        blank = ~recorded(self.table.values, name)
        if name == "dip_direction_deg":
            blank &= self.numbers("dip_deg") != 0
        return np.asarray(self.any_of(blank) | (self.count == 0))

    @property
    def unread(self) -> Flags:
        """The slopes with a joint whose orientation is blank."""
        return np.asarray(np.any([self.lacking(n) for n in ORIENTATION], axis=0) & (self.count > 0))

    def names(self, rows: Integers) -> Texts:
        """Each joint's set, or else its row."""
        sets = self.table.values.get("set")
        names = np.full(len(rows), None) if sets is None else sets.iloc[rows].to_numpy(dtype=object)
        return np.where(pd.isna(names), self.places(rows), names)

    def places(self, rows: Integers) -> Texts:
        numbers, which = np.unique(self.table.row_numbers[rows], return_inverse=True)
        return np.array([f"row {number}" for number in numbers.tolist()], dtype=object)[which]
