"""Columns of results as a report shows them: plain words, and the inventory's own units."""

import datetime as dt
import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from hazardrules.model import units
from hazardrules.model.actions import Action
from hazardrules.model.columns import Column
from hazardrules.model.results import LIST_SEPARATOR, Results, RunRecord
from hazardrules.model.verdicts import VERDICT_COLUMNS, Verdicts
from hazardrules.reports.values import COMPUTED_DIGITS, distinct, iso_text
from hazardrules.reports.view import fatalities, plain_words, stability
from hazardrules.reports.view.actions import ACTIONS
from hazardrules.reports.view.blocks import Field, Found, ShownAs, Tone, Value
from hazardrules.reports.view.measures import NOT_SETTLED
from hazardrules.reports.view.verdicts import (
    BAND_TONES,
    GRADES,
    NOT_JUDGED,
    RISK_TO_LIFE,
    WHOLE_LENGTH,
    grade_field,
    verdict_field,
)

OWN_COLUMNS = "Your columns"
# Agencies' rule sets name the group, so it keeps its name there.
RESULT_TITLES = {"Planar sliding": "Planar and wedge sliding"}
# Where another method finds, or cannot rule out, that a slope is worse than its priority.
FLAG_TONES: dict[str, Tone] = {"stability_flags": "alert", "stability_flags_open": "warning"}
_SEISMIC: dict[Any, Tone] = {"extremely_high": "alert", "very_high": "alert", "high": "warning"}
_VERDICT: dict[Any, Tone] = {"intolerable": "alert", "tolerable": "safe", None: "unknown"}
_ACTION_COLUMNS = ("action", "computed_action", "action_override")
_ACTION: dict[Any, Tone] = {a.word: each.tone for a, each in ACTIONS.items() if each.tone}
# By a column's name, and then by the value that the results hold.
_TONES: dict[str, dict[Any, Tone]] = {
    **dict.fromkeys(_ACTION_COLUMNS, _ACTION),
    "priority": BAND_TONES,
    "risk_grade": {grade.word: each.tone for grade, each in GRADES.items() if each.tone},
    "needs_specialist": {True: "alert", None: "unknown"},
    "severity": {"error": "alert", "warning": "warning"},
    "basis": {"assumed": "warning", "reconstructed": "unknown"},
    "seismic_susceptibility": _SEISMIC,
    "seismic_susceptibility_max": _SEISMIC,
    "stability_class": {4: "alert", 3: "warning"},
    "verdict_holds": {False: "warning"},
    **{name: {True: "warning"} for name in ("planar_sliding", "wedge_sliding", "toppling")},
}
# Columns of text that hold one of our words.
_ONE_WORD = ("role", "basis", "severity")
_PLAIN_NUMBER = re.compile(r"(?=.{1,15}\Z)(?!-0\Z)-?(0|[1-9][0-9]*)(\.[0-9]*[1-9])?")


class Presenter:
    """Turns columns of results into Fields."""

    def __init__(self, columns: Mapping[str, Column], run: RunRecord) -> None:
        self.columns, self._run = columns, run
        self._users_text = {
            "slope_id",
            "value",
            "sheet",
            "graded_at",
            *(header.column for header in run.headers),
        }

    def knowing(self, columns: Mapping[str, Column]) -> "Presenter":
        """One that has these declarations too."""
        return Presenter({**self.columns, **columns}, self._run)

    def fields(self, frame: pd.DataFrame, names: Iterable[str] | None = None) -> list[Field]:
        return list(self.named(frame, names).values())

    def named(
        self,
        frame: pd.DataFrame,
        names: Iterable[str] | None = None,
        verdicts: Verdicts | None = None,
        of_road: bool = False,
    ) -> dict[str, Field]:
        """The whole verdict goes before each criterion's own, which alone could mislead."""
        shown, given = {}, {header.column for header in self._run.headers}
        for name in frame.columns if names is None else names:
            if name in fatalities.OTHER_RANGES or name in fatalities.ENDS:
                continue
            if verdicts is not None and name == VERDICT_COLUMNS[0]:
                heading = WHOLE_LENGTH if of_road else RISK_TO_LIFE
                shown["risk_to_life"] = verdict_field(verdicts, heading, of_road=of_road, bare=True)
            shown[name] = self.field(name, frame[name])
            if name in self.columns and name not in given:
                shown[name] = replace(shown[name], digits=COMPUTED_DIGITS)
            if verdicts is not None and name == "risk_grade":
                heading = shown[name].heading
                shown[name] = grade_field(verdicts, heading, of_road=of_road, bare=True)
            if name == fatalities.LIVES and fatalities.ENDS[0] in frame:
                shown["in_years"] = fatalities.in_years(frame)
                shown["range"] = fatalities.range_of(frame)
        if stability.CLASS in shown:
            shown[stability.CLASS] = stability.class_field(shown[stability.CLASS], frame)
        # With no caution beside it, the basis itself says that a figure is only an estimate.
        if (basis := shown.get("risk_basis")) and "risk_note" not in shown:
            marks = {plain_words.SCREENING: f" ({plain_words.ESTIMATE})"}
            words = distinct(frame["risk_basis"])[1]
            marked = [plain_words.spoken(word) + marks.get(word, "") for word in words]
            shown["risk_basis"] = replace(basis, found=marked)
        return shown

    def field(self, name: str, values: "pd.Series[Any]") -> Field:
        column = self.columns.get(name) or Column(
            name=name, label=plain_words.spoken(name), type="text"
        )
        codes, held = distinct(values)
        unit = plain_words.shown_unit(column, self._run.unit_system, self._run.headers)
        found: list[Value]
        shown_as, tones = None, _TONES.get(name, {})
        if column.type == "number" and values.dtype.kind in "iuf":
            factor = units.factor(column.unit, unit)
            found, shown_as = _numbers(held, factor), _shown_as(column, factor)
        elif name == "work":
            found = [plain_words.measure(str(code)) for code in held]
        elif name in _ACTION_COLUMNS:
            found = [ACTIONS[Action[word.upper()]].text for word in held]
        elif column.type == "word" or name in _ONE_WORD:
            found = [plain_words.spoken(str(word)) for word in held]
        elif column.type == "yes_no":
            held = [value in (True, "yes") for value in held]
            found = [*map(_value, held)]
        elif self._holds_codes(column, held):
            found = [plain_words.spoken_list(text, self.columns) for text in held]
        else:
            found, shown_as = _as_given(held)
        if "intolerable" in column.words or name == "needs_specialist":
            # An empty cell in a column of verdicts would read as nothing to report.
            codes = np.where(codes < 0, len(found), codes)
            blank = NOT_SETTLED if name == "needs_specialist" else NOT_JUDGED
            held, found, tones = [*held, None], [*found, blank], tones or _VERDICT
        elif name in FLAG_TONES:
            tones = dict.fromkeys(held, FLAG_TONES[name])
        heading = plain_words.heading(column, unit)
        if column.shown_as == "scientific" and unit == "a year":
            heading = f"{column.label} {unit}"
        toned = {found[n]: tones[v] for n, v in enumerate(held) if v in tones} if tones else {}
        return Field(heading, codes, found, shown_as, column.help, tones=toned)

    def _holds_codes(self, column: Column, found: list[Any]) -> bool:
        if column.name in self._users_text:
            return False
        always = plain_words.holds_codes(column)
        return all(
            isinstance(text, str)
            and (always or all(name in self.columns for name in text.split(LIST_SEPARATOR)))
            for text in found
        )


def labelled(**labels: str) -> dict[str, Column]:
    """Declarations for the columns of text that no rule set declares."""
    return {name: Column(name=name, label=label, type="text") for name, label in labels.items()}


def grouped(results: Results, names: Iterable[str]) -> dict[str, list[str]]:
    groups: dict[str, list[str]] = {}
    for name in names:
        groups.setdefault(results.columns[name].group, []).append(name)
    return groups


def own_fields(results: Results, slopes: pd.DataFrame) -> list[Field]:
    """The user's own columns of these slopes."""
    headers = slopes.columns[len(results.result_names) + len(results.input_names) :]
    return [replace(passed_through(each, slopes[each]), group=OWN_COLUMNS) for each in headers]


def passed_through(header: str, values: "pd.Series[Any]") -> Field:
    """A CSV's digits become numbers if none would change."""
    codes, found = distinct(values)
    if all(isinstance(each, str) and _PLAIN_NUMBER.fullmatch(each) for each in found):
        found = [float(each) for each in found]
    return Field(header, codes, *_as_given(found))


def _numbers(found: list[Any], factor: float) -> list[Value]:
    if factor != 1:
        found = [float(f"{number * factor:.{COMPUTED_DIGITS}g}") for number in found]
    if math.isfinite(sum(found)):
        return found
    return [number if math.isfinite(number) else "unlimited" for number in found]


def _shown_as(column: Column, factor: float) -> ShownAs:
    if column.shown_as is None:
        return 0 if column.whole_number else None
    if column.shown_as == "scientific":
        return "scientific"
    # A larger unit needs more decimals: whole millimetres, but tenths of an inch.
    return column.shown_as + max(0, round(-math.log10(factor)))


def _as_given(found: list[Any]) -> tuple[list[Value], ShownAs]:
    if (texts := Found(found)).kinds == {str}:
        return texts, None
    if found and all(isinstance(v, dt.date) and not getattr(v, "tzinfo", None) for v in found):
        moments = [dt.datetime.fromisoformat(each.isoformat()) for each in found]
        return [*moments], "date_and_time" if any(
            m.time() != dt.time() for m in moments
        ) else "date"
    return [each if isinstance(each, str) else _value(each) for each in found], None


def _value(value: object) -> Value:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    return value if isinstance(value, int | float) and math.isfinite(value) else iso_text(value)
