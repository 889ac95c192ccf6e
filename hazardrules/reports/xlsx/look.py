"""The house style of every workbook, and the one way in which text is put in a cell."""

import datetime as dt
import re
import textwrap
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any, BinaryIO

import numpy as np
import xlsxwriter
from numpy.typing import NDArray

from hazardrules.model.units import UnitSystem
from hazardrules.reports.values import iso_text
from hazardrules.reports.view.blocks import Field, ShownAs, Table, Tone, Value
from hazardrules.reports.view.plain_words import printable, shortened
from hazardrules.reports.xlsx.limits import fitted
from hazardrules.reports.xlsx.printing import MARGINS, PAPERS, Need

Style = Mapping[str, Any]  # the properties of an XlsxWriter format
Worksheet = Any  # XlsxWriter has no type hints

NAVY, GREY, RULE, PALE = "#1F3A5F", "#595959", "#D0D5DB", "#DCE4EE"
LINE_HEIGHT = 13.2  # points
# These differ in lightness as well as hue, and red is never set against green.
TONES: dict[Tone, Style] = {
    "danger": {"bg_color": "#B2182B", "font_color": "#FFFFFF", "bold": True},
    "alert": {"bg_color": "#F7C9C4", "font_color": "#7F0F1D", "bold": True},
    "warning": {"bg_color": "#FEE8B0", "font_color": "#000000"},
    "safe": {"bg_color": "#D1E5F0", "font_color": "#000000"},
    "unknown": {"bg_color": "#E8E8E8", "font_color": "#404040"},
}
TITLE: Style = {"bold": True, "font_size": 16, "font_color": NAVY, "valign": "vcenter"}
LEAD: Style = {"bold": True, "font_size": 15, "valign": "vcenter"}
SECTION: Style = {"bold": True, "font_size": 12, "font_color": NAVY}
TEXT: Style = {"text_wrap": True, "valign": "top"}
NOTE: Style = {**TEXT, "font_color": GREY}
HEADING: Style = {**TEXT, "bold": True, "font_color": "#FFFFFF", "bg_color": NAVY}
GROUP: Style = {"bold": True, "font_color": NAVY, "bg_color": PALE, "left": 2, "left_color": NAVY}
LINK: Style = {"font_color": "#0563C1", "underline": 1}
CELL: Style = {"valign": "vcenter", "bottom": 1, "bottom_color": RULE}

_LONGEST_FOOTER = 100  # Excel allows 255, and each & is doubled
# Widths are in Excel's unit, the width of a digit. Our smaller type and narrow letters fit more.
_WIDE, _WIDEST, _WIDEST_ON_SCREEN = 50, 64, 130
_LONGEST_WORD = 15
_LETTERS_A_DIGIT = 1.2
_MARGIN, _LOST_AT_A_BREAK = 3, 3
_SAMPLE = 300
_LONGEST_WRAPPED = 8_000  # letters, which are more than the tallest row holds
_MOST_WRAPPED = 400  # of more texts than this in a column, the lines are judged by length alone
_NUMBER_FORMATS: dict[ShownAs, str] = {
    None: "General",
    "scientific": "0.0E+00",
    "date": "yyyy-mm-dd",
    "date_and_time": "yyyy-mm-dd hh:mm",
}
_NEVER_NOTHING = '[=0]0;[<=0.5]"<1";#,##0'
_DAY_ZERO = dt.datetime(1899, 12, 30)
_FIRST_SOUND_YEAR = 1901  # Excel's days are off by one in early 1900, and stop before that


class Canvas:
    """A workbook that is being written."""

    def __init__(self, file: BinaryIO, title: str, footer: str, system: UnitSystem) -> None:
        self.workbook = xlsxwriter.Workbook(file, {"in_memory": True})
        self.workbook.set_properties({"title": _encodable(printable(title))})
        self._footer = shortened(_encodable(printable(footer)), _LONGEST_FOOTER).replace("&", "&&")
        self.paper = PAPERS[system]
        self._formats: dict[Any, Any] = {}

    def add_sheet(self, name: str) -> Worksheet:
        sheet = self.workbook.add_worksheet(name)
        sheet.set_paper(self.paper.code)
        sheet.set_margins(**MARGINS)
        sheet.set_footer(f"&L&8 {self._footer}&R&8&A, page &P of &N")
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        return sheet

    def format(self, style: Style) -> Any:
        key = frozenset(style.items())
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format({"font_size": 10, **style})
        return self._formats[key]

    def put(
        self,
        sheet: Worksheet,
        row: int,
        column: int,
        value: Value | None,
        style: Style,
        span: int = 1,
        depth: int = 1,
    ) -> None:
        """Fill `span` columns and `depth` rows with a value. Text is never a formula or a link."""
        cell_format = self.format(style)
        if span * depth > 1:
            sheet.merge_range(row, column, row + depth - 1, column + span - 1, "", cell_format)
        value = None if value is None else cell_value(value)
        if value is None or value == "":
            sheet.write_blank(row, column, None, cell_format)
        elif isinstance(value, str):
            # XlsxWriter would take text between these tags for XML of its own.
            text = value + " " if value.startswith("<r>") and value.endswith("</r>") else value
            text = _encodable(fitted(text))
            sheet.write_string(row, column, text, cell_format)
        else:
            sheet.write_number(row, column, value, cell_format)


def _encodable(text: str) -> str:
    """A file's name may hold what is no character at all."""
    return text.encode("utf-8", "replace").decode()


def number_format(shown_as: ShownAs) -> str:
    if isinstance(shown_as, int):
        return f"#,##0.{'0' * shown_as}".removesuffix(".")
    return _NUMBER_FORMATS[shown_as]


def cell_value(value: Value) -> str | float:
    """Excel holds a date as a count of days."""
    if not isinstance(value, dt.datetime):
        return value
    if value.year < _FIRST_SOUND_YEAR:
        return iso_text(value)
    return (value - _DAY_ZERO) / dt.timedelta(days=1)


def is_numeric(field: Field) -> bool:
    return field.shown_as is not None or not field.kinds <= {str}


def alignment(field: Field) -> Style:
    return {"align": "right" if is_numeric(field) else "left", "indent": 1}


def cell_style(field: Field) -> Style:
    if is_numeric(field):
        shown = _NEVER_NOTHING if field.hides_small_values else number_format(field.shown_as)
        return {**CELL, **alignment(field), "num_format": shown}
    # The prefix keeps =1+1 as text even if someone edits the cell.
    return {**CELL, **alignment(field), "text_wrap": True, "quote_prefix": True}


def width_of(field: Field, on_screen: bool = False) -> float:
    """In characters: enough for the values, and for the heading on two or three lines."""
    return _width(_longest(field), field.heading, on_screen)


def _longest(field: Field) -> int:
    found, longest = field.studied, 0
    if found.kinds == {str} and len(found) > _MOST_WRAPPED:
        longest = int(found.lengths.max())
    elif not found.kinds <= {int, float}:
        texts = [value for value in found if isinstance(value, str)]
        longest = max((len(line) for text in texts for line in text.split("\n")), default=0)
    if isinstance(field.shown_as, str):
        return max(longest, len(number_format(field.shown_as)))
    spec = ".11g" if field.shown_as is None else f",.{field.shown_as}f"
    numbers = () if found.kinds == {str} else found.telling_numbers
    return max([longest, *(len(format(number, spec)) for number in numbers)])


def _width(longest: int, heading: str, on_screen: bool = False) -> float:
    word = max(map(len, heading.split()), default=0)
    widest = _WIDEST_ON_SCREEN if on_screen else min(max(_WIDE, longest / 2.8), _WIDEST)
    wrapped = min(longest * 0.92, widest)
    return (
        max(wrapped, min(max(word, len(heading) / (1.5 if on_screen else 2.5)), _WIDE), 4) + _MARGIN
    )


def need_of(field: Field) -> Need:
    """A number or a date cannot be wrapped."""
    longest = _longest(field)
    natural = _width(longest, field.heading)
    if is_numeric(field):
        least = _width(longest, max(field.heading.split(), key=len, default=""))
        return Need(natural, least, 0)
    codes = field.codes[field.codes >= 0]
    sample = [field.found[code] for code in codes[:: len(codes) // _SAMPLE + 1].tolist()]
    words = " ".join([field.heading, *map(str, set(sample))]).split()
    least = min(max(map(len, words), default=0), _LONGEST_WORD) * 0.92 + _MARGIN
    lengths = [len(str(each)) for each in sample] or [0]
    usual = max(float(np.percentile(lengths, 85)), max(lengths) / 2.5)
    return Need(natural, min(least, natural), usual)


def _room(width: float) -> float:
    return max(width * _LETTERS_A_DIGIT - _MARGIN, 1)


def lines_in(text: str, width: float) -> int:
    """How many lines wrapped text takes. Excel does not fit merged cells' rows by itself."""
    room = int(_room(width))
    return sum(
        1 if len(line) <= room else len(_line_of(room).findall(line[:_LONGEST_WRAPPED])) or 1
        for line in text.split("\n")
    )


@cache
def _line_of(room: int) -> re.Pattern[str]:
    """As many words as fit, or as much of one. Many times quicker than textwrap."""
    return re.compile(rf"[^ ].{{0,{room - 1}}}(?= |$|(?<=[a-z]-)[a-z])|[^ ]{{{room}}}")


def heading_lines(heading: str, width: float) -> int:
    """In a narrow column, where the words break matters more than how many letters there are."""
    return len(textwrap.wrap(heading, max(round(width), 1))) or 1


def row_heights(table: Table, widths: Sequence[float]) -> NDArray[np.float64]:
    """Set beforehand, since a spreadsheet takes minutes to fit many rows, if it does so at all."""
    lines = np.ones(len(table), dtype=np.intp)
    for field, width in zip(table.fields, widths, strict=False):
        if not is_numeric(field):
            needed = np.append(_lines_of(field, width), 1)
            lines = np.maximum(lines, needed[field.codes])
    return np.array([height_of(count) for count in range(lines.max() + 1)])[lines]


def _lines_of(field: Field, width: float) -> NDArray[np.intp]:
    if len(field.found) <= _MOST_WRAPPED:
        return np.array([lines_in(str(text), width) for text in field.found], dtype=np.intp)
    room, lengths = _room(width), field.studied.lengths
    wrapped = np.ceil(lengths / max(room - _LOST_AT_A_BREAK, room * 0.8)).astype(np.intp)
    return np.asarray(np.where(lengths <= room, 1, wrapped) + field.studied.line_breaks)


def height_of(lines: int) -> float:
    return min(lines * LINE_HEIGHT + 3, 409)
