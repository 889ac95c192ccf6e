"""Reads xlsx, xlsm and xlsb with calamine.

Calamine gives errors and unsaved formulas as blanks, drops formats, and allocates the whole
rectangle that a sheet's cells span. So each sheet is scanned before calamine loads it.
"""

import io
import re
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from hazardrules.inventory.formats.grid import Grid, LazySheet, sheet_grid
from hazardrules.inventory.formats.workbooks.archive import Archive
from hazardrules.inventory.formats.workbooks.xlsb_scan import XlsbScanner
from hazardrules.inventory.formats.workbooks.xlsx_scan import XlsxScanner

_DECLARED_SIZE = re.compile(rb"<(\w+:)?dimension\s[^<>]*/>")


def sheets(archive: Archive, data: bytes) -> list[LazySheet]:
    """The worksheets, each to be loaded when it is wanted."""
    scanner = XlsxScanner(archive) if archive.has("xl/workbook.xml") else XlsbScanner(archive)
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))

    def cells(name: str) -> CalamineSheet:
        try:
            return workbook.get_sheet_by_name(name)
        except CalamineError:
            # Excel ignores a declared size that makes no sense, such as A0:C3.
            mended = CalamineWorkbook.from_filelike(io.BytesIO(archive.without(_DECLARED_SIZE)))
            return mended.get_sheet_by_name(name)

    def begin(name: str) -> Callable[[], Grid]:
        find_marks = scanner.scan(name)
        other_core = ThreadPoolExecutor(1)  # calamine lets go of the interpreter
        loading = other_core.submit(cells, name)

        def finish() -> Grid:
            with other_core:
                marks, sheet = find_marks(), loading.result()
            return sheet_grid(name, sheet.to_python(skip_empty_area=False), marks, scanner.epoch)

        return finish

    def lazy(name: str, visible: bool) -> LazySheet:
        return LazySheet(name, lambda: begin(name)(), visible, lambda: begin(name))

    return [
        lazy(sheet.name, sheet.visible == SheetVisibleEnum.Visible)
        for sheet in workbook.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet
    ]
