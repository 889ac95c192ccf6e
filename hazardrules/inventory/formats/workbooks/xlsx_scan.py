"""Finds a sheet's extent and marks in its XML.

Parsing a million cells in Python would take longer than the whole run may, so each kind of mark
is sought by a pattern that passes over ordinary cells.
"""

import html
import re
from collections.abc import Callable, Iterator
from functools import lru_cache, partial

from hazardrules.inventory import limits
from hazardrules.inventory.cells import letter, unsaved_formula
from hazardrules.inventory.formats.grid import EPOCH_1900, EPOCH_1904, Marks
from hazardrules.inventory.formats.workbooks.archive import Archive
from hazardrules.inventory.formats.workbooks.number_formats import Show, telling_styles

_PREFIX = re.compile(rb"<(\w+:)(?:sheetData|sst)")
_SINGLE_QUOTED = re.compile(rb"='([^'\"<>]*)'")
_CELL_START = re.compile(rb"<c[\s>]")
_PLACE = re.compile(rb'\sr="([A-Za-z]+)(\d+)"')
_ROW_NUMBER = re.compile(rb'<row\s(?:[^<>]*?\s)?r="(\d+)"')
# A cell with content beyond column Z or row 99,999; nearer ones cannot span too much.
_FAR_CELL = re.compile(rb'r="(?![A-Za-z]\d{1,5}")([A-Za-z]+)(\d+)"[^<>/]*>(?!</c>)')
_ERROR = re.compile(rb't="e"[^<>/]*>(?:(?!</c>).)*?<v>([^<]*)', re.DOTALL)
_REFERENCE = re.compile(rb't="s"[^<>/]*>\s*<v>(\d+)')
_SHORTEST_CELL = len('<c r="A1" t="s"><v>0</v></c>')
_EMPTY_REFERENCE = re.compile(rb't="s"[^<>/]*>\s*<v(?:\s*/>|></v>)')
_UNSAVED = re.compile(rb"<f(?:\s[^<>]*)?(?:/>|>([^<]*)</f>)\s*(<v\s*/>|<v></v>)?\s*</c>")
_FORMULA_OF_ZERO = re.compile(rb"<f(?:\s[^<>]*)?(?:/>|>([^<]*)</f>)<v>0</v>")
_STORED = re.compile(rb"\s*(?:<f[^<>]*(?:/>|>[^<]*</f>)\s*)?<v>([^<]+)")
_HIDDEN_ROW = re.compile(rb'hidden="(?:1|true)"')
_MERGE = re.compile(rb'<mergeCell\s+ref="([A-Z]+)(\d+):[A-Z]+(\d+)"')
_NO_ADDRESS = re.compile(rb'<c(?! r=")[\s/>](?!(?:[^<>]*\s)?r=")')


class XlsxScanner:
    """Holds what the workbook's small parts say, for scanning any of its sheets."""

    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        elements = archive.elements("xl/workbook.xml")
        targets = archive.targets("xl/workbook.xml")
        self._parts = {
            e.get("name"): targets.get(e.get("id", ""), "") for e in elements if e.tag == "sheet"
        }
        from_1904 = any(e.get("date1904") in ("1", "true") for e in elements)
        self.epoch = EPOCH_1904 if from_1904 else EPOCH_1900
        # Libraries that cannot calculate save 0 for each formula, and ask Excel to redo them.
        self._uncalculated = any(e.get("fullCalcOnLoad") in ("1", "true") for e in elements)
        self._styles = _styles(archive)
        strings = archive.read("xl/sharedStrings.xml")
        stated = re.search(rb"uniqueCount=[\"'](\d+)", strings[:2000])
        if stated and int(stated[1]) > max(len(strings), 10_000_000):
            raise ValueError("it claims more texts than it could hold")
        self._text_sizes = list(map(len, _plain(strings).split(b"</si>")))

    def scan(self, name: str) -> Callable[[], Marks]:
        """Refuse a sheet that spans too much; otherwise return the step that finds its marks."""
        xml = _plain(self._archive.read(self._parts[name]))
        if not xml.rstrip().endswith((b"</worksheet>", b"/>")):
            raise ValueError("the sheet stops short")
        if _NO_ADDRESS.search(xml):
            xml = _with_addresses(xml)
        _check_extent(name, xml)
        sizes = self._text_sizes
        if max(sizes) * len(xml) // _SHORTEST_CELL > limits.MAX_UNPACKED_BYTES:
            limits.check_text(name, sum(sizes[int(m[1])] for m in _REFERENCE.finditer(xml)))
        return partial(self._marks, xml)

    def _marks(self, xml: bytes) -> Marks:
        marks = Marks()
        for match in _ERROR.finditer(xml):
            marks.replaced[_place(xml, match.start())] = _text(match[1]) or "#VALUE!"
        # Calamine gives the workbook's first text for a reference that is empty.
        for match in _EMPTY_REFERENCE.finditer(xml):
            marks.replaced[_place(xml, match.start())] = ""
        for match in self._unsaved(xml):
            marks.replaced[_place(xml, match.start())] = unsaved_formula(_text(match[1] or b""))
        if self._styles:
            wanted = "|".join(map(str, self._styles)).encode()
            for match in re.finditer(rb' s="(%b)"[^<>/]*>' % wanted, xml):
                if _CELL_START.match(xml, xml.rfind(b"<", 0, match.start())):
                    place, show = _place(xml, match.start()), self._styles[int(match[1])]
                    marks.formats[place] = show
                    if show.looks_like_date and (stored := _stored_number(xml, match.end())):
                        marks.replaced.setdefault(place, show(float(stored)))
        for match in _HIDDEN_ROW.finditer(xml):
            if row := _ROW_NUMBER.match(xml, xml.rfind(b"<", 0, match.start())):
                marks.hidden_rows.append(int(row[1]) - 1)
        for column, first, last in _MERGE.findall(xml, max(xml.rfind(b"</sheetData>"), 0)):
            marks.merges.append((int(first) - 1, int(last) - 1, _column(column)))
        return marks

    def _unsaved(self, xml: bytes) -> Iterator[re.Match[bytes]]:
        if b"<f" not in xml:
            return
        for match in _UNSAVED.finditer(xml):
            start = _cell_start(xml, match.start())
            # A formula whose saved result is the empty text is a true blank.
            if not (match[2] and b't="str"' in xml[start : match.start()]):
                yield match
        if self._uncalculated:
            zeros = list(_FORMULA_OF_ZERO.finditer(xml))
            if len(zeros) == xml.count(b"</f>") + len(re.findall(rb"<f\s[^<>]*/>", xml)):
                yield from zeros


def _styles(archive: Archive) -> dict[int, Show]:
    elements = archive.elements("xl/styles.xml")
    codes = {
        int(code.get("numFmtId", 0)): code.get("formatCode", "")
        for e in elements
        if e.tag == "numFmts"
        for code in e
    }
    styles = [int(style.get("numFmtId", 0)) for e in elements if e.tag == "cellXfs" for style in e]
    return telling_styles(codes, styles)


def _plain(xml: bytes) -> bytes:
    """Spell the XML as Excel does: no prefix on tags, and double quotes."""
    if prefix := _PREFIX.search(xml[:100_000]):
        xml = xml.replace(b"<" + prefix[1], b"<").replace(b"</" + prefix[1], b"</")
    is_single_quoted = b"'" in xml and b" r='" in xml  # one letter is far quicker to seek
    return _SINGLE_QUOTED.sub(rb'="\1"', xml) if is_single_quoted else xml


def _with_addresses(xml: bytes) -> bytes:
    """Addresses are optional: a cell with none follows the one before."""
    row = column = 0

    def add(match: re.Match[bytes]) -> bytes:
        nonlocal row, column
        tag = match[0]
        if match[1] == b"row":
            number = _ROW_NUMBER.match(tag)
            row, column = int(number[1]) if number else row + 1, 0
            return tag if number else b'<row r="%d"' % row + tag[4:]
        place = _PLACE.search(tag)
        column = _column(place[1]) + 1 if place else column + 1
        return tag if place else b'<c r="%b%d"' % (letter(column - 1).encode(), row) + tag[2:]

    return re.sub(rb"<(row|c)(?=[\s/>])[^<>]*>", add, xml)


def _check_extent(name: str, xml: bytes) -> None:
    last_value = xml.rfind(b"</v>")
    last_value = max(last_value, xml.rfind(b"</is>", max(last_value, 0)))
    if last_value < 0:
        return
    rows, columns = _place(xml, last_value)
    for match in _FAR_CELL.finditer(xml):
        rows, columns = max(rows, int(match[2]) - 1), max(columns, _column(match[1]))
    # The first rows show how far the table reaches among the columns A to Z.
    near = _PLACE.findall(xml[: min(last_value, 50_000)])
    columns = max([columns, *(_column(column) for column, _ in near if len(column) == 1)])
    limits.check_extent(name, rows + 1, columns + 1, filled=xml.count(b"</c>"))


def _stored_number(xml: bytes, content: int) -> bytes | None:
    """The number of the cell whose content starts there, which calamine would make a date."""
    if re.search(rb' t="[^n]', xml[_cell_start(xml, content) : content]):
        return None
    match = _STORED.match(xml, content)
    return match[1] if match else None


def _cell_start(xml: bytes, inside: int) -> int:
    start = xml.rfind(b"<c", 0, inside)
    while start > 0 and not _CELL_START.match(xml, start):  # <color> in a cell's rich text
        start = xml.rfind(b"<c", 0, start)
    return start


def _place(xml: bytes, inside: int) -> tuple[int, int]:
    """The row and column of the cell that holds a position."""
    start = _cell_start(xml, inside)
    match = _PLACE.search(xml, start, xml.find(b">", start))
    if match is None or int(match[2]) < 1:
        raise ValueError("a cell has no address")
    return int(match[2]) - 1, _column(match[1])


@lru_cache(maxsize=2048)
def _column(letters: bytes) -> int:
    number = 0
    for code in letters.upper():
        number = number * 26 + code - ord("A") + 1
    return number - 1


def _text(content: bytes) -> str:
    return html.unescape(content.decode("utf-8", "replace"))
