"""A method, what it is given and what it hands back. Arrays are in the inventory's row order."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, Generic, TypeVar, cast

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from hazardrules.methods.framework.calculator import Calculator
from hazardrules.model.arrays import Flags, repeated, some
from hazardrules.model.columns import YES_NO, Column
from hazardrules.model.inventory import Inventory
from hazardrules.model.options import Options
from hazardrules.model.problems import Problem
from hazardrules.model.results import LIST_SEPARATOR, Listing
from hazardrules.model.working import Section, Source
from hazardrules.rules import Evaluation, Explainer, RuleBook
from hazardrules.rules.steps.base import Caution
from hazardrules.rules.values import Numbers, Words, WordSets, words_of

ResultColumn = NDArray[Any] | pd.api.extensions.ExtensionArray


@dataclass(frozen=True)
class Findings:
    """What any method may hand back. Each name in `results` is declared in the rule book.

    A method that has more to give, to later methods or to the reports, has a subclass.
    """

    results: Mapping[str, ResultColumn] = field(default_factory=dict)
    explain: Callable[[int], list[Section]] = lambda row: []
    sources: Sequence[Source] = ()  # every rule and constant that some result rests on
    cautions: Sequence[Caution] = ()  # these become problems at the slopes' cells
    problems: Sequence[Problem] = ()  # for faults in other tables
    assumed: Mapping[str, Flags] = field(default_factory=dict)  # blank inputs that it filled
    counts: Mapping[str, int] = field(default_factory=dict)  # for the summary, by label
    notes: Sequence[str] = ()  # for the summary
    listings: Mapping[str, Listing] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class FilledInputs(Findings):
    """The findings of a method that fills inputs, with the inventory that later ones read."""

    inventory: Inventory


ANY_GROUP = "*"  # as a record's group: every group of rule outputs that earlier methods left
Found_co = TypeVar("Found_co", bound=Findings, covariant=True)


@dataclass(frozen=True, eq=False)
class Method(Generic[Found_co]):
    """A method's one record. It stands in its package's ``__init__``, and in the registry."""

    name: str
    run: "Callable[[Context], Found_co]"
    findings: type[Found_co]
    # What it needs: the methods whose findings it reads, and the columns or tables that begin it.
    # If it names any of those and the inventory has none, it is not run and its results are blank.
    needs: "tuple[Method[Findings], ...]" = ()
    begun_by: tuple[str, ...] = ()
    # What it gives: every rule output of a group, an agency's own among them, and then these.
    group: str = ""
    gives: tuple[str, ...] = ()
    calculators: tuple[Calculator, ...] = ()

    @property
    def fills_inputs(self) -> bool:
        return issubclass(self.findings, FilledInputs)

    def result_names(self, book: RuleBook) -> list[str]:
        by_rules = _reported(book, self.group) if self.group else []
        return [*(name for name in by_rules if name not in self.gives), *self.gives]


@dataclass(frozen=True)
class Context:
    """The run so far. While a method runs, `findings` holds only those that it needs."""

    inventory: Inventory
    options: Options
    evaluation: Evaluation
    explainer: Explainer
    started: datetime
    findings: Mapping[Method[Findings], Findings] = field(default_factory=dict)
    given: Collection[str] = ()  # the names of the results that methods have given

    def found(self, method: Method[Found_co]) -> Found_co:
        """The findings of an earlier method."""
        if method not in self.findings:
            raise LookupError(f"{method.name} has not run, or is not among this method's needs")
        return cast(Found_co, self.findings[method])

    def reported(self, group: str) -> list[str]:
        """The rule outputs that name this group, an agency's own among them."""
        return _reported(self.evaluation.book, group)

    def rule_results(self, names: Iterable[str]) -> dict[str, ResultColumn]:
        """Rule outputs as result columns."""
        return {name: self._as_column(name) for name in names}

    def any_given(self, names: Iterable[str]) -> Flags:
        """The rows that have at least one of these values."""
        return np.asarray(np.any([~self.evaluation[name].blank for name in names], axis=0))

    def unreadable(self, name: str) -> Flags:
        """The rows whose cell was written but refused, so that no default may stand for it."""
        return self.inventory.slopes.unreadable(name) & self.evaluation[name].blank

    def missing(self, names: Iterable[str], rows: Flags | bool = True) -> NDArray[np.object_]:
        """For each of these rows, the blank inputs that keep these results open, as a list."""
        needs = joined(*map(self.evaluation.needs, names))
        lacking = {column: blank & rows for column, blank in needs.items()}
        return name_lists(self.evaluation.book.in_order(lacking), self.evaluation.size)

    def _as_column(self, name: str) -> ResultColumn:
        match self.evaluation[name]:
            case Numbers() as numbers:
                return numbers.values
            case Words() as words if self.evaluation.book.columns[name].type == "yes_no":
                return pd.arrays.BooleanArray(words.are("yes"), words.blank)
            case Words() as words:
                return np.array([*words.words, None], dtype=object)[words.codes]
            case WordSets() as sets:
                which, seen = pd.factorize(sets.sure)
                lists = [LIST_SEPARATOR.join(words_of(sets.words, bits)) or None for bits in seen]
                return np.array(lists, dtype=object)[which]


def _reported(book: RuleBook, group: str) -> list[str]:
    names = (n for n, c in book.columns.items() if c.group == group and n in book.producers)
    return [*book.once((_reported, group), lambda: tuple(names))]


def blank_result(column: Column, size: int) -> ResultColumn:
    """A result that no slope has, which takes next to no memory."""
    if column.type == "yes_no":
        return pd.arrays.BooleanArray(np.zeros(size, dtype=bool), np.ones(size, dtype=bool))
    return repeated(np.nan, size) if column.type == "number" else repeated(None, size, object)


def yes_no(flags: ArrayLike) -> Words:
    """Flags in the form in which rules read them."""
    return Words.from_codes(YES_NO, np.asarray(flags, np.int8))


def joined(*lacks: Mapping[str, Flags]) -> dict[str, Flags]:
    """Each name with the rows that any of these flags."""
    lacking: dict[str, Flags] = {}
    for name, rows in (item for each in lacks for item in each.items()):
        lacking[name] = lacking.get(name, False) | rows
    return lacking


def name_lists(
    flags: Mapping[str, Flags], size: int, separator: str = LIST_SEPARATOR
) -> NDArray[np.object_]:
    """For each row, the names whose flag is set, joined; None where there are none."""
    pattern = np.zeros(size, dtype=np.int64)
    lists: list[tuple[str, ...]] = [()]
    for name, rows in flags.items():
        if some(rows):
            pattern, seen = pd.factorize(pattern * 2 + rows)
            lists = [(*lists[code // 2], name) if code % 2 else lists[code // 2] for code in seen]
    return np.array([separator.join(each) or None for each in lists], dtype=object)[pattern]
