"""The manual's standard details of a measure: thicknesses, linings, pins, weep holes and joints.

They decide nothing, so they are looked up only for the slopes on which a measure is recommended.
"""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import chain

import numpy as np
import pandas as pd

from hazardrules.methods.framework.explaining import RowExplainer
from hazardrules.methods.framework.sentences import Sentences
from hazardrules.model import units
from hazardrules.model.arrays import Flags, Integers
from hazardrules.model.units import UnitSystem
from hazardrules.model.working import Entry, Section, Source, format_quantity, plain
from hazardrules.rules import Evaluation, Explainer, RuleBook

_DIGITS = 3
_WEEP_HOLES = {"weep_hole_area_m2": "a weep hole per {}"}
_JOINTS = "joints at most {} apart"
_SPRAYED = {
    "pin_area_m2": "a mesh pin per {}",
    **_WEEP_HOLES,
    "sizing_cover/shotcrete_joints": _JOINTS,
}
_PITCHED = {
    "pitching_laid": "laid {}",
    "pitching_backing_cm": "gravel backing {}",
    **_WEEP_HOLES,
    "sizing_cover/pitching_joints": _JOINTS,
}
_PLAIN = {"sizing_wall/gravity_joints": f"expansion {_JOINTS}"}
_REINFORCED = {"sizing_wall/reinforced_joints": f"expansion {_JOINTS}"}
# By measure: each rule output, or rule set and constant, with the phrase that it goes in.
_PHRASES = {
    "top_slope_ditch": {"crest_lining": "{} lining"},
    "berm_ditch": {"crest_lining": "{} lining"},
    "side_ditch": {"side_lining": "{} lining"},
    "vertical_ditch": {
        "downdrain_lining": "{} lining",
        "downdrain_keys_m": "keyed in every {}",
        "downdrain_cover_m": "lowest {} covered",
    },
    "closed_conduit": {"sizing_drains/underdrain_basins": "catch basins at most {} apart"},
    "horizontal_drain_layer": {"sizing_drains/blanket_thickness": "thickness {}"},
    "mortar_spraying": {"sizing_cover/mortar_thickness": "thickness {}", **_SPRAYED},
    "concrete_spraying": {"shotcrete_thickness_cm": "thickness {}", **_SPRAYED},
    "stone_pitching": _PITCHED,
    "block_pitching": _PITCHED,
    "concrete_pitching": {
        "facing_concrete": "{}",
        "sizing_cover/facing_thickness": "thickness at least {}",
        "slab_pin_area_m2": "a pin per {}",
        "sizing_cover/facing_pin_depth": "pins {} deep",
        "sizing_cover/pitching_joints": _JOINTS,
    },
    "concrete_block_crib": {
        "crib_fill": "filled with {}",
        "sizing_cover/crib_pin_length": "a {} pin at each crossing",
    },
    "wicker": {
        "sizing_cover/wattle_rows": "rows at most {} apart",
        "sizing_cover/wattle_stakes": "stakes at most {} apart",
    },
    "stone_masonry_wall": {
        "sizing_masonry/weep_holes": "a weep hole per {}",
        "sizing_masonry/masonry_joints": _JOINTS,
    },
    "gravity_wall": _PLAIN,
    "supported_wall": _PLAIN,
    "cantilever_wall": _REINFORCED,
    "counterfort_wall": _REINFORCED,
    "rock_shed": {"debris_pressure_kpa": "debris load up to {}"},
}


@dataclass
class Details:
    explainer: Explainer
    sized: Mapping[str, Flags]  # a measure that is calculated has details only where it has a size
    _apart: dict[bytes, Evaluation] = field(default_factory=dict)

    @property
    def codes(self) -> Collection[str]:
        return _PHRASES.keys()

    def apply(self, code: str, rows: Integers) -> Flags:
        """On which of these rows one of `codes` has details."""
        return self.sized[code][rows] if code in self.sized else np.ones(len(rows), dtype=bool)

    def texts(self, code: str, rows: Integers, system: UnitSystem) -> Sentences:
        """A measure's details on these rows."""
        found, said = self._evaluation(code, rows), Sentences.blank(len(rows))
        for name, phrase in _PHRASES[code].items():
            codes, values = _distinct(found, name, system)
            parts = [value and phrase.format(value) for value in values]
            said.add(slice(None), ", ", Sentences(np.asarray(codes), parts))
        return said

    def sources(self, code: str, rows: Integers) -> list[Source]:
        if not len(rows := rows[self.apply(code, rows)]):
            return []
        found = self._evaluation(code, rows)
        ruled = [name for name in _outputs(code) if not found[name].blank.all()]
        fixed = (source for _, _, source in _constants(found, code))
        return [*(found.sources(ruled) if ruled else ()), *fixed]

    def sections(self, codes: Collection[str], row: int) -> list[Section]:
        """One section for all these measures, since many share a detail."""
        slope, evaluation = RowExplainer(self.explainer, row), self.explainer.evaluation
        detailed = [
            code for code in codes if code in _PHRASES and self.apply(code, np.array([row]))[0]
        ]
        names = list(dict.fromkeys(name for code in detailed for name in _outputs(code)))
        entries = slope.entries(*filter(slope.has, names))
        fixed = dict.fromkeys(each for code in detailed for each in _constants(evaluation, code))
        entries += [Entry(label, slope.amount(*size), sources=(by,)) for label, size, by in fixed]
        missing = slope.missing(*(name for name in names if not slope.has(name)))
        notes = (f"For the other details, give {missing}.",) if missing else ()
        return [Section("Standard details", tuple(entries), notes)] if entries or notes else []

    def _evaluation(self, code: str, rows: Integers) -> Evaluation:
        """Of these rows alone, and of only the columns that the details read."""
        whole = self.explainer.evaluation
        if not _outputs(code):
            return whole
        if (key := rows.tobytes()) not in self._apart:  # measures on the same slopes share one
            book = whole.book
            read = book.once(_read_by_details, lambda: _read_by_details(book))
            columns = whole.table.columns.get_indexer(pd.Index(read))
            table = whole.table.iloc[:, columns[columns >= 0]].take(rows)
            self._apart[key] = Evaluation(book, table, whole.engine)
        return self._apart[key]


def _outputs(code: str) -> tuple[str, ...]:
    return tuple(name for name in _PHRASES[code] if "/" not in name)


def _read_by_details(book: RuleBook) -> list[str]:
    outputs = chain(*map(_outputs, _PHRASES))
    return sorted(frozenset().union(*map(book.behind, outputs)))


def _constant(found: Evaluation, name: str) -> tuple[str, tuple[float, str], Source]:
    """Its label, its value and unit, and its source."""
    rule_set, constant = name.split("/")
    value, source = found.constant(rule_set, constant)
    declared = found.book.rule_sets[rule_set].spec.constants[constant]
    return declared.label, (value, declared.unit), source


def _constants(found: Evaluation, code: str) -> Iterator[tuple[str, tuple[float, str], Source]]:
    return (_constant(found, name) for name in _PHRASES[code] if "/" in name)


def _distinct(found: Evaluation, name: str, system: UnitSystem) -> tuple[Integers | int, list[str]]:
    """Each row's place among a value's distinct wordings. The last, at -1, is for a blank."""
    if "/" in name:
        return 0, [_shown(*_constant(found, name)[1], system)]
    column = found.book.columns[name]
    if column.words:
        return found.words(name).codes.astype(np.int64), [*map(plain, column.words), ""]
    codes, seen = pd.factorize(found.numbers(name))
    return codes, [*(_shown(each, column.unit, system) for each in seen.tolist()), ""]


def _shown(value: float, unit: str, system: UnitSystem) -> str:
    own = units.unit_in(system, unit)
    return format_quantity(value * units.factor(unit, own), own, _DIGITS)
