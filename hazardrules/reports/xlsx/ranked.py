"""The ranked workbook: its sheets, which of them show, and how many sites fit its first page."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import BinaryIO

from hazardrules.model.results import Listing, Results
from hazardrules.reports.view import corridors, front_pages, strips, summary, tolerability
from hazardrules.reports.view.actions import in_action_order
from hazardrules.reports.view.blocks import Document, Table, TableSet
from hazardrules.reports.view.result_tables import MEASURES, ResultTables
from hazardrules.reports.view.run_record import run_record
from hazardrules.reports.view.site_lists import action_list
from hazardrules.reports.xlsx.document_layout import fits_one_page
from hazardrules.reports.xlsx.limits import sheet_names
from hazardrules.reports.xlsx.table_layout import check_length
from hazardrules.reports.xlsx.writer import book_of, write_book

_MOST_ON_THE_FIRST_PAGE = 10
_SHORT_LISTING = 100
_ABOUT = {
    "Summary": "The answer, on one page",
    "Findings": "Slopes by priority and by grade of risk, the blanks, the F-N chart and the notes",
    "Run": "What is needed to repeat the run, and each reconstructed or assumed rule that it used",
    "Scenarios": "Slopes in each stability class as the water rises",
    "Survey next": "The fields and the slopes to survey first",
    "Worst stretches": "The worst stretches of each route",
    "Sizing": "The ditch and the barrier that each slope needs",
    "Record of falls": "The rate of falls at each slope with a record",
}


def write(results: Results, file: BinaryIO) -> None:
    check_length(MEASURES, len(results.works))  # the longest sheet, before any is made
    results = in_action_order(results)
    tables, overview = ResultTables(results), summary.overview(results)
    laid_out = (*corridors.LISTINGS, *tolerability.LISTINGS)
    others = [each for key, each in results.listings.items() if key not in laid_out]
    front: list[TableSet | Document] = [
        _first_page(results, overview),
        action_list(results),
        tables.ranking(),
        front_pages.findings(results, overview),
        corridors.corridor_list(results),
        replace(tables.problems(), hidden=results.problems.empty),
        tables.inputs(),  # it shows, since a hidden sheet would not be read as the inventory
    ]
    detail: list[TableSet | Document] = [
        *tables.by_method(),
        *corridors.corridor_detail(results),
        *strips.strip_pages(results),
        *tolerability.tolerability_tables(results),
        *_listing_sheets(others, tables),
        _as_tables(run_record(results)),
    ]
    sheets = [*front, *(replace(each, hidden=True) for each in detail)]
    _, *names = sheet_names([front_pages.CONTENTS, *(each.name for each in sheets)])
    sheets = [
        replace(each, name=name, about=each.about or _ABOUT.get(name, ""))
        for each, name in zip(sheets, names, strict=True)
    ]
    sheets.insert(len(front), front_pages.contents(sheets))
    write_book(book_of(results.run, summary.TITLE, sheets), file)


def _as_tables(record: Document) -> TableSet:
    """Hundreds of rules are far quicker to write as rows than as a page of merged cells."""
    tables = [block for block in record.rows[0][0] if isinstance(block, Table)]
    return TableSet(record.name, record.title, tables, [record.subtitle])


def _first_page(results: Results, overview: summary.Overview) -> Document:
    """With as many sites as there is room for."""
    for page in front_pages.first_pages(results, overview, _MOST_ON_THE_FIRST_PAGE):
        if fits_one_page(page, results.run.unit_system):
            break
    return page


def _listing_sheets(listings: Sequence[Listing], source: ResultTables) -> Iterator[TableSet]:
    """Short listings with one title share a sheet; a long one needs filters, so it has its own."""
    for title in dict.fromkeys(each.title for each in listings):
        tables = [source.of_listing(each) for each in listings if each.title == title]
        if short := [table for table in tables if len(table) <= _SHORT_LISTING]:
            yield TableSet(title, title, short)
        for table in (each for each in tables if len(each) > _SHORT_LISTING):
            yield TableSet(title, title, [table], about=table.caption.partition(". ")[0])
