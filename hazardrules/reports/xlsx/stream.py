"""Fills the rows of a workbook's tables straight into its XML, many times faster than a library.

The skeleton is a finished workbook in which each table has only its first row, of blank cells in
the right styles. That row is replaced by all the table's rows.
"""

import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from typing import IO, Any, BinaryIO

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from xlsxwriter.utility import xl_col_to_name

from hazardrules.reports.values import NOT_IN_XML
from hazardrules.reports.view.blocks import Field, Table
from hazardrules.reports.xlsx.joining import Chosen, Part, Pieces, joined_rows, pieces
from hazardrules.reports.xlsx.limits import MAX_CELL_LENGTH, fitted
from hazardrules.reports.xlsx.look import cell_value

_STRINGS = "xl/sharedStrings.xml"
_TEXTS_AT_ONCE = 10_000
_MOST_BYTES_A_CELL = 80
_OPEN, _CLOSE = '<si><t xml:space="preserve">', "</t></si>"
# What XML cannot hold is written _x0001_, and so text that already looks like that is escaped.
_SPECIAL = re.compile(r"[&<>\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}


@dataclass(frozen=True)
class Body:
    """Where a table's rows go."""

    table: Table
    first_row: int  # counted from 0
    heights: NDArray[np.float64]

    @property
    def end(self) -> int:
        return self.first_row + len(self.table)


def fill(skeleton: BinaryIO, sheets: Sequence[Sequence[Body]], file: BinaryIO) -> None:
    """Copy the skeleton to `file`, with the rows of each sheet's tables."""
    parts = {f"xl/worksheets/sheet{n}.xml": each for n, each in enumerate(sheets, 1) if each}
    rows = max((each[-1].end for each in parts.values()), default=0) + 1
    numbers = pieces(b"%-7d" * rows % tuple(range(rows)), rows)
    with (
        zipfile.ZipFile(skeleton) as source,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target,
    ):
        strings = _Strings(source.read(_STRINGS).decode())
        for name in source.namelist():
            if name in parts:
                cells = sum(len(body.table) * len(body.table.fields) for body in parts[name])
                # Some programs refuse the large-file form of zip, so it is used only if needed.
                large = cells * _MOST_BYTES_A_CELL > zipfile.ZIP64_LIMIT
                xml = _sheet(_sound(source.read(name)), parts[name], strings, numbers)
                with target.open(name, "w", force_zip64=large) as part:
                    _write(xml, part)
            elif name != _STRINGS:
                target.writestr(name, _sound(source.read(name)))
        with target.open(_STRINGS, "w") as part:
            _write(strings.xml(), part)


def _sound(xml: bytes) -> str:
    """XlsxWriter escapes what XML cannot hold in cells, but not in charts, tips or titles."""
    return NOT_IN_XML.sub(" ", xml.decode())


def _write(xml: Iterator[bytes | memoryview], part: IO[bytes]) -> None:
    """Each piece is compressed on another core while the next one is made."""
    _deflate_quickly(part)
    with ThreadPoolExecutor(1) as compressor:
        pending = compressor.submit(int)
        for data in xml:
            pending.result()
            pending = compressor.submit(part.write, data)
        pending.result()


def _deflate_quickly(part: Any) -> None:
    """ISA-L is over three times as fast as zlib, but has no wheel for some systems.

    zipfile has no way to ask for it. If zipfile ever renames the attribute, it will use its own.
    """
    with suppress(ImportError):
        from isal import isal_zlib

        part._compressor = isal_zlib.compressobj(1, wbits=-isal_zlib.MAX_WBITS)


class _Strings:
    """The workbook's one list of texts, which begins with those of the skeleton."""

    def __init__(self, xml: str) -> None:
        self._start = re.sub(
            r' count="\d+" uniqueCount="\d+"', "", xml.removesuffix("</sst>"), count=1
        )
        self._places: dict[Any, int] = defaultdict(count(xml.count("<si>")).__next__)
        self._contents: dict[tuple[int, int], Pieces] = {}

    def contents(self, field: Field) -> Pieces:
        """Kept, since the leading columns of many sheets share their values."""
        if (key := (id(field.found), field.digits)) not in self._contents:
            self._contents[key] = _contents(field, self)
        return self._contents[key]

    def places(self, texts: Sequence[Any]) -> list[int]:
        return [*map(self._places.__getitem__, texts)]

    def xml(self) -> Iterator[bytes]:
        yield self._start.encode()
        texts = [*self._places]
        for start in range(0, len(texts), _TEXTS_AT_ONCE):
            batch = texts[start : start + _TEXTS_AT_ONCE]
            if max(map(len, batch)) * 2 > MAX_CELL_LENGTH:
                batch = [*map(fitted, batch)]
            if _may_be_special("".join(batch)):
                batch = [_SPECIAL.sub(_escaped, t) if _may_be_special(t) else t for t in batch]
            yield (_OPEN + (_CLOSE + _OPEN).join(batch) + _CLOSE).encode()
        yield b"</sst>"


def _may_be_special(text: str) -> bool:
    """Far quicker than the pattern."""
    return "&" in text or "<" in text or ">" in text or "_x" in text or not text.isprintable()


def _escaped(match: re.Match[str]) -> str:
    char = match[0]
    return "\ufffd" if "\ud800" <= char <= "\udfff" else _ENTITIES.get(char, f"_x{ord(char):04X}_")


def _sheet(
    xml: str, bodies: Sequence[Body], strings: _Strings, numbers: Pieces
) -> Iterator[bytes | memoryview]:
    end = bodies[-1].end
    xml = re.sub(
        r'(<dimension ref="\w+:[A-Z]+)(\d+)', lambda m: f"{m[1]}{max(end, int(m[2]))}", xml
    )
    for body in bodies:
        before, _, rest = xml.partition(f'<row r="{body.first_row + 1}"')
        pattern, _, xml = rest.partition("</row>")
        styles = re.findall(r'<c r="\w+" s="(\d+)"', pattern)
        yield before.encode()
        yield from joined_rows(_row(body, styles, strings, numbers), len(body.table))
    yield xml.encode()


def _row(body: Body, styles: list[str], strings: _Strings, numbers: Pieces) -> list[Part]:
    """Each cell has its address, without which the engine that ArcGIS reads through may fail."""
    number = numbers[body.first_row + 1 : body.end + 1].astype(f"S{len(str(body.end))}")
    codes, heights = pd.factorize(body.heights)
    height = Chosen(pieces(b"%-8g" * len(heights) % tuple(heights), len(heights)), codes)
    parts: list[Part] = ['<row r="', number, '" ht="', height, '" customHeight="1">']
    for n, field in enumerate(body.table.fields):
        if n == 0 or len(field.found):
            content = Chosen(strings.contents(field), field.codes)
            parts += [f'<c r="{xl_col_to_name(n)}', number, f'" s="{styles[n]}"', content]
    return [*parts, "</row>"]


def _contents(field: Field, strings: _Strings) -> Pieces:
    """How the cell of each distinct value ends, and last that of a blank."""
    text, number = b'_t="s"><v>%-16d</v></c>', b"><v>%%-22.%dg</v></c>" % field.digits
    values: Sequence[Any] = field.found
    if field.kinds <= {int, float}:
        pattern = number * len(values)
    elif field.kinds == {str}:
        pattern, values = text * len(values), strings.places(values)
    else:
        values = [*map(cell_value, values)]
        pattern = b"".join(text if isinstance(each, str) else number for each in values)
        values = [strings.places([v])[0] if isinstance(v, str) else v for v in values]
    # One long format is quicker than many short ones.
    return pieces(pattern % tuple(values) + b"/>".ljust(len(text % 0)), len(values) + 1)
