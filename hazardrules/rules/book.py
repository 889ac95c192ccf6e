"""All the rule sets and column declarations of one run, joined up by name."""

import graphlib
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any, TypeVar, cast

from hazardrules.model import units
from hazardrules.model.columns import Column
from hazardrules.model.errors import did_you_mean
from hazardrules.model.forms import PURPOSES
from hazardrules.model.yaml_text import KeyPath
from hazardrules.rules.cells import RESERVED_WORDS
from hazardrules.rules.faults import Faults
from hazardrules.rules.files import SourceFile, entry_at
from hazardrules.rules.ruleset import Binding, RuleSet
from hazardrules.rules.schema import COMPUTED, ColumnFile, RuleFile
from hazardrules.rules.steps.base import Fault

Found = TypeVar("Found")


class RuleBook:
    """The constructor raises RuleSetError, unless it is given `faults` to add to.

    A book with faults holds all that is sound, and is fit only to be checked further.
    The rule sets of `built_in` that an overlay leaves alone are taken over as they are.
    """

    def __init__(
        self,
        files: Iterable[SourceFile],
        faults: Faults | None = None,
        built_in: "RuleBook | None" = None,
    ) -> None:
        self.files: list[SourceFile] = []
        self.tables: dict[str, dict[str, Column]] = {}  # the input columns, by table
        self.columns: dict[str, Column] = {}  # every input, output and computed value
        self.declared_at: dict[str, tuple[SourceFile, KeyPath]] = {}
        self.rule_sets: dict[str, RuleSet] = {}
        self.unsound: set[str] = set()  # the values that a fault keeps from being worked out
        self.notes: list[str] = []  # on an agency's files, for `rules check`
        self.warnings: list[str] = []  # of built-in rules that have changed under them
        self.originals: list[SourceFile] = []  # those built-in files as they were
        self._in_any_unit: dict[str, Binding] = {}
        self._remembered: dict[Hashable, Any] = {}
        self._faults = faults or Faults()
        self._built_in_sets = built_in.rule_sets if built_in else {}
        self._join(list(self._validated(files)))
        self.overlaid = any(file.agency for file in self.files)
        self.producers = {
            output: (rule_set, name)
            for rule_set in self.rule_sets.values()
            for name in rule_set.sources
            for output in rule_set.spec.steps[name].writes
        }
        self._trace_dependencies()
        if faults is None:
            self._faults.raise_any()

    @cached_property
    def reported(self) -> list[str]:
        """The names of the results, as against inputs and values on the way to a result."""
        inputs = {name for table in self.tables.values() for name in table}
        return [n for n, column in self.columns.items() if column.group and n not in inputs]

    def in_order(self, by_name: Mapping[str, Found]) -> dict[str, Found]:
        """The entries that are declared columns, in the order of their declarations."""
        places = self.once(RuleBook, lambda: {name: n for n, name in enumerate(self.columns)})
        return {
            name: by_name[name]
            for name in sorted(filter(places.__contains__, by_name), key=places.__getitem__)
        }

    def once(self, key: Hashable, work: Callable[[], Found]) -> Found:
        """The result of work that depends on the rules alone, kept for every later run."""
        if key not in self._remembered:
            self._remembered[key] = work()
        return cast(Found, self._remembered[key])

    def resolve(self, name: str) -> Binding:
        """The declaration behind a name, which may end in any unit of the right kind."""
        if name not in self._in_any_unit:
            hint = did_you_mean(name, self._in_any_unit)
            raise Fault((), f"no column or output is named {name}{hint}")
        return self._in_any_unit[name]

    def sources_of(self, output: str) -> list[str]:
        """The declared names of the values from which a rule output is worked out."""
        rule_set, step = self.producers[output]
        reads = rule_set.spec.steps[step].reads
        return [rule_set.bindings[n].declared.name for n in reads if n in rule_set.bindings]

    def behind(self, name: str) -> frozenset[str]:
        """A value's name, and those of all from which it is worked out."""

        def gather() -> frozenset[str]:
            sources = self.sources_of(name) if name in self.producers else ()
            return frozenset([name]).union(*map(self.behind, sources))

        return self.once((RuleBook.behind, name), gather)

    def _validated(
        self, files: Iterable[SourceFile]
    ) -> Iterator[tuple[SourceFile, ColumnFile | RuleFile]]:
        """Stands in for a file that is at fault, so that its one fault is not reported as many."""
        for file in files:
            known = self._known(file)
            spec = known.spec if known else file.validate(self._faults)
            if spec is None:
                for part in ("columns", "outputs"):
                    names = entry_at(file.content, (part,))
                    self.unsound.update(names if isinstance(names, dict) else ())
                if file.base:
                    file = file.base
                    spec = file.validate(self._faults)
            if twin := next((other for other in self.files if other.name == file.name), None):
                self._faults.add(file.fault((), f"{twin.label} has the same name", twin))
            elif spec:
                self.files.append(file)
                yield file, spec

    def _join(self, specs: list[tuple[SourceFile, ColumnFile | RuleFile]]) -> None:
        specs.sort(key=lambda pair: pair[1].order)
        for file, spec in specs:
            if isinstance(spec, ColumnFile):
                self._declare_group(file, spec)
        rules = [(file, spec) for file, spec in specs if isinstance(spec, RuleFile)]
        for file, rule_file in rules:
            for name, column in rule_file.outputs.items():
                self._declare(file, ("outputs", name), column)
        excused = self.unsound - self.columns.keys()
        for file, rule_file in rules:
            self.rule_sets[file.name] = self._rule_set(file, rule_file, excused)

    def _known(self, file: SourceFile) -> RuleSet | None:
        known = self._built_in_sets.get(file.name)
        return known if known and known.file is file else None

    def _rule_set(self, file: SourceFile, spec: RuleFile, excused: set[str]) -> RuleSet:
        if known := self._known(file):
            if all(self._in_any_unit.get(name) == known.bindings[name] for name in spec.inputs):
                return known
            # A checked step remembers its inputs' declarations, so the built-in one cannot serve.
            spec = RuleFile.model_validate(file.content)
        return RuleSet(file, spec, self.resolve, self._faults, excused)

    def _declare_group(self, file: SourceFile, group: ColumnFile) -> None:
        for name, declared in group.columns.items():
            on_forms = {
                "purposes": _purposes(file, declared),
                "on_paper": group.on_paper and declared.on_paper,
            }
            column = declared.model_copy(update={"group": group.title, **on_forms})
            table = self.tables.setdefault(group.table, {}) if group.table != COMPUTED else {}
            if column.type == "words" and group.table != COMPUTED:
                self._faults.add(file.fault(("columns", name), "an input holds one word, not many"))
            # Tables are joined by text columns, which rules never read, so those may repeat.
            # So may a slope's column, in the same unit, for each row of another table.
            own = self.tables.get("slopes", {}).get(name)
            alike = own is not None and (own.type, own.unit) == (column.type, column.unit)
            repeats = column.type == "text" or (alike and group.table != COMPUTED)
            if not repeats or name in table or name not in self.columns:
                self._declare(file, ("columns", name), column)
            table[name] = column

    def _declare(self, file: SourceFile, path: KeyPath, column: Column) -> None:
        if reserved := [word for word in column.words if word in RESERVED_WORDS]:
            message = f"'{reserved[0]}' means something in cells; use another word"
            self._faults.add(file.fault(path, message))
        alike = units.alike(column.unit) or [column.unit]
        names = {column.name_in(unit): Binding(column, unit) for unit in alike}
        if taken := next((self._in_any_unit[n] for n in names if n in self._in_any_unit), None):
            self.unsound |= {column.name, taken.declared.name}
            first, second = self.declared_at[taken.declared.name], (file, path)
            if first[0].agency and not file.agency:
                first, second = second, first
            message = f"{taken.declared.name} is already declared in {first[0].label}"
            hint = f"; to change that file, name yours {first[0].name}.yaml"
            message += hint if second[0].agency and not first[0].agency else ""
            self._faults.add(second[0].fault(second[1], message, first[0]))
            return
        self._in_any_unit |= names
        self.columns[column.name] = column
        self.declared_at[column.name] = file, path

    def _trace_dependencies(self) -> None:
        """Refuse cycles, and count as unsound all that depends on something unsound."""
        outputs = (name for rule_set in self.rule_sets.values() for name in rule_set.spec.outputs)
        self.unsound.update(name for name in outputs if name not in self.producers)
        sources = {output: self.sources_of(output) for output in self.producers}
        while True:
            try:
                ordered = list(graphlib.TopologicalSorter(sources).static_order())
                break
            except graphlib.CycleError as error:
                cycle = error.args[1][::-1]
            owners = [self.producers[name] for name in cycle]
            rule_set, step = next((each for each in owners if each[0].file.agency), owners[0])
            message = f"it depends on itself: {' needs '.join(cycle)}"
            self._faults.add(rule_set.file.fault(("steps", step), message))
            self.unsound.update(cycle)
            sources |= {name: [] for name in cycle}
        for name in ordered:
            if not self.unsound.isdisjoint(sources.get(name, ())):
                self.unsound.add(name)


def _purposes(file: SourceFile, column: Column) -> tuple[str, ...]:
    """Unless it says otherwise, an agency's new column is on every form."""
    if not file.agency or "purposes" in column.model_fields_set:
        return column.purposes
    ours = entry_at(file.base.content, ("columns", column.name)) if file.base else None
    return tuple(ours.get("purposes", ())) if isinstance(ours, dict) else PURPOSES
