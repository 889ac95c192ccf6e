"""A rule set whose names are all resolved and whose steps all fit their declarations."""

from collections.abc import Callable, Container, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import chain

from hazardrules.model import units
from hazardrules.model.columns import Column
from hazardrules.model.errors import did_you_mean
from hazardrules.model.working import Source, format_quantity
from hazardrules.model.yaml_text import KeyPath
from hazardrules.rules.faults import Faults
from hazardrules.rules.files import SourceFile
from hazardrules.rules.schema import RuleFile
from hazardrules.rules.steps.base import Cited, Fault, Step

_KINDS = {"number": "a number", "word": "one word", "words": "several words (type: words)"}


@dataclass(frozen=True)
class Binding:
    """A declared column, and the unit in which someone asked for it."""

    declared: Column
    unit: str

    @property
    def factor(self) -> float:
        return units.factor(self.declared.unit, self.unit)

    @property
    def column(self) -> Column:
        """The declaration as it reads in the unit asked for."""
        if self.unit == self.declared.unit:
            return self.declared
        span = self.declared.range.scaled(self.factor)
        name = self.declared.name_in(self.unit)
        return self.declared.model_copy(update={"name": name, "unit": self.unit, "range": span})


def kind_of(column: Column) -> str:
    return "word" if column.type == "yes_no" else column.type


_ANY_NUMBER = Column(name="constant", label="Constant")


class RuleSet:
    """Faults go to `faults`, naming the file, line and rule; `sources` has the sound steps.

    An input in `excused` is declared in a file whose own fault is reported already.
    """

    def __init__(
        self,
        file: SourceFile,
        spec: RuleFile,
        resolve: Callable[[str], Binding],
        faults: Faults,
        excused: Container[str] = (),
    ) -> None:
        self.name = file.name
        self.file = file
        self.spec = spec
        self._faults = faults
        self.bindings = {name: Binding(c, c.unit) for name, c in spec.outputs.items()}
        for name, unit in spec.inputs.items():
            if name not in excused:
                with faults.caught(), self.faults_at("inputs", name):
                    self.bindings[name] = _bind_input(name, resolve)
                    _check_unit(name, unit, self.bindings[name])
        self._columns = {name: binding.column for name, binding in self.bindings.items()}
        self.constant_sources: dict[str, Source] = {}
        for name in spec.constants:
            with faults.caught():
                self._declare_constant(name)
        self.sources: dict[str, list[Source]] = {}
        # By step: an agency's changes that no rule that fires would show, such as a removal.
        self.rearrangements: dict[str, Source] = {}
        unbound = spec.inputs.keys() - self.bindings.keys()
        for name, step in spec.steps.items():
            if unbound.isdisjoint(step.reads):
                with faults.caught():
                    self.sources[name] = self._check_step(name, step)
        written = [output for step in spec.steps.values() for output in step.writes]
        for name in spec.outputs:
            if written.count(name) != 1:
                faults.add(file.fault(("outputs", name), "exactly one step must give this output"))

    def _declare_constant(self, name: str) -> None:
        constant, path = self.spec.constants[name], ("constants", name)
        if name in self._columns:
            raise self.file.fault(path, "an input or output has the same name")
        own = {"name": name, "label": constant.label, "unit": constant.unit}
        self._columns[name] = _ANY_NUMBER.model_copy(update=own)
        statement = f"{constant.label}: {format_quantity(constant.value, constant.unit, 6)}"
        self.constant_sources[name] = self._source([name], path, statement, constant)

    def every_source(self) -> list[Source]:
        """Those of its constants, and then of its rules."""
        return [*self.constant_sources.values(), *chain.from_iterable(self.sources.values())]

    @contextmanager
    def faults_at(self, *prefix: str | int) -> Iterator[None]:
        """Turn a Fault into an error that points into this file."""
        try:
            yield
        except Fault as fault:
            raise self.file.fault((*prefix, *fault.path), str(fault)) from None

    def column(self, name: str, path: KeyPath = ()) -> Column:
        if name not in self._columns:
            hint = did_you_mean(name, self._columns)
            raise Fault(path, f"{name} is not among this file's inputs, outputs or constants{hint}")
        return self._columns[name]

    def number(self, name: str, path: KeyPath = ()) -> Column:
        if self.column(name, path).type != "number":
            raise Fault(path, f"{name} is not a number")
        return self._columns[name]

    def output(self, name: str, path: KeyPath = (), *, kind: str = "") -> Column:
        if name not in self.spec.outputs:
            hint = did_you_mean(name, self.spec.outputs)
            raise Fault(path, f"{name} is not among this file's outputs{hint}")
        column = self.spec.outputs[name]
        if kind_of(column) not in ([kind] if kind else _KINDS):
            raise Fault(path, f"{name} must be declared as {_KINDS.get(kind, 'a number or words')}")
        return column

    def _check_step(self, name: str, step: Step) -> list[Source]:
        with self.faults_at("steps", name):
            step.check(self)
        return [
            self._source([name, r.name], ("steps", name, *r.path), r.statement, r.cited, step)
            for r in step.listing
        ]

    def _source(self, names: list[str], path: KeyPath, statement: str, *nearest: Cited) -> Source:
        levels = [*nearest, self.spec]
        citation = next((level.citation for level in levels if level.citation), None)
        basis = next((level.basis for level in levels if level.basis), None)
        # A change to a built-in file is cited afterwards, from what the agency wrote.
        if (citation is None or basis is None) and self.file.base is None:
            lacking = "basis (published, reconstructed or assumed)" if citation else "citation"
            message = f"it has no {lacking}, nor has its step or file"
            self._faults.add(self.file.fault(path, message))
        because = next((level.because for level in nearest if level.because), "")
        rule = "/".join(filter(None, [self.name, *names]))
        return Source(rule, citation or "", basis or "assumed", statement, because)


def _bind_input(name: str, resolve: Callable[[str], Binding]) -> Binding:
    binding = resolve(name)
    if kind_of(binding.declared) not in _KINDS:
        raise Fault((), f"rules cannot read {binding.declared.type}")
    return binding


def _check_unit(name: str, unit: str, binding: Binding) -> None:
    expected = binding.unit or kind_of(binding.declared)
    if unit != expected:
        raise Fault((), f"the unit of {name} is '{expected}', not '{unit}'")
