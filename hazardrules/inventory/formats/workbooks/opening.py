"""Picks the reader for a workbook, and words every way in which reading one can fail."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from hazardrules.inventory import limits
from hazardrules.inventory.formats.grid import Grid, LazySheet
from hazardrules.inventory.formats.workbooks import excel, ods, xls, zipped_csv
from hazardrules.inventory.formats.workbooks.archive import Archive, password_protected
from hazardrules.model.errors import InputError


def open_workbook(name: str, data: bytes) -> list[LazySheet]:
    """The worksheets of an xlsx, xlsm, xlsb, xls or ods file."""
    with _as_input_error(name):
        sheets = _sheets(name, data)
    if len(sheets) > limits.MAX_SHEETS:
        raise InputError(f"{name} has more than the limit of {limits.MAX_SHEETS} sheets")
    return [_guarded(name, sheet) for sheet in sheets]


def _sheets(name: str, data: bytes) -> list[LazySheet]:
    if not data.startswith(b"PK"):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise password_protected(name)
        return xls.sheets(name, data)
    archive = Archive(name, data)
    if archive.has("xl/workbook.xml") or archive.has("xl/workbook.bin"):
        return excel.sheets(archive, data)
    if b"opendocument.spreadsheet" in archive.read("mimetype"):
        return ods.sheets(archive)
    if tables := zipped_csv.sheets(archive):
        return tables
    raise InputError(f"{name} is a zip archive or a document, not a workbook")


def _guarded(name: str, sheet: LazySheet) -> LazySheet:
    guard = _as_input_error(name)
    if not (begin := sheet.begin):
        return replace(sheet, load=guard(sheet.load))

    @guard
    def begin_guarded() -> Callable[[], Grid]:
        finish = begin()
        return guard(finish)

    return replace(sheet, load=guard(sheet.load), begin=begin_guarded)


@contextmanager
def _as_input_error(name: str) -> Iterator[None]:
    """Damage shows as almost any exception, and a panic in calamine is not even an Exception."""
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:
        raise InputError(
            f"{name} is damaged or cut short; copy it again, or let Excel repair it and save it"
        ) from error
