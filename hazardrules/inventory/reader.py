"""Reads a whole inventory: its slopes, its other tables, and the options that apply to them."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from hazardrules.inventory import forms, limits
from hazardrules.inventory.cells import shown
from hazardrules.inventory.declarations import (
    COSTS,
    JOINTS,
    PROFILES,
    ROADS,
    SLOPE_ID,
    SLOPES,
    Declarations,
)
from hazardrules.inventory.formats.files import Book, open_book
from hazardrules.inventory.formats.grid import Grid, LazySheet
from hazardrules.inventory.layout.header_row import Layout, find_layout
from hazardrules.inventory.layout.map_file import ColumnMap
from hazardrules.inventory.layout.preview import Preview, preview_slopes
from hazardrules.inventory.layout.sheet_choice import (
    UnknownHeadersError,
    find_slopes,
    no_slopes,
    sheet_named,
)
from hazardrules.inventory.layout.vocabulary import Vocabulary
from hazardrules.inventory.spelling import fold
from hazardrules.inventory.tables import slope_links
from hazardrules.inventory.tables.draft import Draft, row_list
from hazardrules.inventory.tables.joint_sheet import read_joint_grid
from hazardrules.inventory.tables.misalignment import runs_across
from hazardrules.inventory.tables.road_sheet import read_road_grid, road_columns
from hazardrules.inventory.tables.table_reader import TableReader
from hazardrules.model.errors import InputError, did_you_mean
from hazardrules.model.inventory import Inventory, Table
from hazardrules.model.options import Options
from hazardrules.model.problems import Problem
from hazardrules.model.units import UNITS, UnitSystem

_PROFILE_NEEDS = (SLOPE_ID, "distance_m", "elevation_m")


def open_ahead(source: Path | pd.DataFrame, options: Options) -> Callable[[], Book | None]:
    """Start on a workbook's slopes, where their sheet is known without the declarations.

    The step that is returned waits for the workbook. Any refusal is left for `read_inventory`.
    """
    if isinstance(source, Path) and source.suffix.lower() == ".xlsx" and not options.sheet:
        with suppress(InputError):
            book = open_book(source, SLOPES, options.encoding, options.crs)
            likely = book.sheets[0] if len(book.sheets) == 1 else sheet_named(book, SLOPES)
            if likely and likely.begin:
                return partial(_with_loaded, book, likely, likely.begin())
    return lambda: None


def _with_loaded(book: Book, sheet: LazySheet, finish: Callable[[], Grid]) -> Book | None:
    with suppress(InputError):
        grid = finish()
        loaded = replace(sheet, load=lambda: grid)
        return replace(book, sheets=[loaded if each is sheet else each for each in book.sheets])
    return None


def read_inventory(
    source: Path | pd.DataFrame,
    columns: Declarations,
    options: Options,
    reserved: Collection[str] = (),
    most_slopes: int | None = None,
    show: Callable[[Preview], None] | None = None,
    opened: Book | None = None,
) -> Inventory:
    """Read slopes and their other tables; raise InputError if there is nothing to assess.

    A column that passes through is renamed if its header is among `reserved`. A table with far
    more rows than `most_slopes` raises TooManyRowsError before its cells are parsed. `show` is
    given a preview of the slopes' sheet. `opened` is the source, if `open_ahead` has opened it.
    """
    reader = TableReader(columns, options, reserved)
    opened = opened or open_book(source, SLOPES, options.encoding, options.crs, most_slopes)
    book = forms.plain_book(opened, reader.vocabularies)
    others = [table for table in columns if table != SLOPES]
    layout, notes = _find_slopes(reader, book, others)
    limits.check_rows(book.name, len(layout.rows), most_slopes)
    book = forms.linked(book, layout, reader.vocabularies)
    digests = dict(reader.column_map.digests)
    drafts: dict[str, Draft] = {}
    problems: list[Problem] = []
    for table in others:
        if table == JOINTS and options.joints is not None:
            joints_book = open_book(options.joints, JOINTS, options.encoding)
            digests[joints_book.name] = joints_book.digest
            drafts[table] = _joints_file(reader, joints_book, layout)
            if book.is_workbook and sheet_named(book, JOINTS):
                notes.append(f"The joints come from {joints_book.name}, not the joints sheet.")
            continue
        if table == PROFILES and options.profiles is not None:
            profiles_book = open_book(options.profiles, PROFILES, options.encoding)
            digests[profiles_book.name] = profiles_book.digest
            drafts[table] = _draft_with(reader, profiles_book, table, _PROFILE_NEEDS)
            if book.is_workbook and sheet_named(book, PROFILES):
                notes.append(f"The profiles come from {profiles_book.name}, not their sheet.")
            continue
        try:
            if draft := _related_sheet(reader, book, table, layout.grid.name):
                drafts[table] = draft
        except InputError as error:
            problems.append(
                Problem("error", "sheet_not_read", table, None, None, None, None, str(error))
            )

    slopes_draft = reader.read(
        SLOPES, layout, set().union(*map(slope_links.ids_in, drafts.values()))
    )
    if not slopes_draft.keep.any():
        raise _no_rows(book, slopes_draft)
    if runs_across(slopes_draft, reader.vocabularies[SLOPES]):
        cure = "paste it transposed, so that each slope has a row"
        raise no_slopes(book, f"its headers run down a column; {cure}")
    if options.crs and not (book.is_gis or options.dem or slopes_draft.took_crs):
        notes.append("--crs was not used: it is for a GIS layer, eastings and northings, or --dem.")
    slopes = reader.finish(SLOPES, slopes_draft)
    if show:
        show(preview_slopes(opened, layout.grid, slopes))
    related = {}
    ids = set(slopes.values[SLOPE_ID])
    for table, draft in drafts.items():
        if SLOPE_ID in columns[table] and SLOPE_ID not in draft.fields:
            slope_links.find_ids(draft, columns[table][SLOPE_ID], ids)
        if SLOPE_ID in draft.fields:
            if table == PROFILES:
                slope_links.carry_ids_down(draft)
            slope_links.drop_orphans(draft, ids, id_required=table == JOINTS)
        if draft.keep.any():
            related[table] = reader.finish(table, draft)
    if JOINTS in related and SLOPE_ID not in related[JOINTS].values:
        notes.append("The joints have no slope ID, so they were applied to every slope.")
        related[JOINTS] = slope_links.for_every_slope(related[JOINTS], slopes)

    own_roads = _roads_sheet(book, layout)
    if options.roads is not None:
        roads_book = open_book(options.roads, ROADS, options.encoding)
        digests[roads_book.name] = roads_book.digest
        drafts[ROADS], related[ROADS] = _roads(reader, _likely_sheets(roads_book, ROADS))
        if not len(related[ROADS]):
            raise InputError(f"no roads found in {roads_book.name}: no row has a route and a value")
        if own_roads:
            notes.append(f"The roads come from {roads_book.name}, not the roads sheet.")
    elif own_roads:
        try:
            drafts[ROADS], roads = _roads(reader, [own_roads])
            related |= {ROADS: roads} if len(roads) else {}
        except InputError as error:  # the sheet may be a mere list of roads, so it is no error
            where = own_roads.name, None, None, None, None
            problems.append(Problem("warning", "roads_not_read", *where, str(error)))

    every_draft = [slopes_draft, *drafts.values()]
    problems += forms.export_problems(slopes, related.get(JOINTS))
    problems += _unused_entries(reader.column_map, every_draft)
    return Inventory(
        name=book.name,
        digest=book.digest,
        slopes=slopes,
        related=related,
        unit_system=_unit_system(slopes, reader.options),
        problems=(*(problem for draft in every_draft for problem in draft.problems), *problems),
        notes=(*notes, *(note for draft in every_draft for note in _notes(draft))),
        other_digests=digests,
        mapped_headers=reader.column_map.columns,
        mapped_words=reader.column_map.values,
        blank_values=reader.options.set,
        given_units=reader.options.units,
    )


def read_joints(
    path: Path, columns: Declarations, options: Options
) -> tuple[Table, tuple[Problem, ...]]:
    """Read a file of joints with no inventory. It need not have a `slope_id`."""
    reader = TableReader(columns, options)
    draft = _joints_file(reader, open_book(path, JOINTS, options.encoding))
    return reader.finish(JOINTS, draft), tuple(draft.problems)


def read_table(
    source: Path | pd.DataFrame,
    table: str,
    needs: Collection[str],
    columns: Declarations,
    options: Options,
) -> tuple[Table, tuple[Problem, ...]]:
    """Read one declared table with no inventory, from the first sheet that has those columns."""
    reader = TableReader(columns, options)
    draft = _draft_with(reader, open_book(source, table, options.encoding), table, needs)
    return reader.finish(table, draft), tuple(draft.problems)


def _draft_with(reader: TableReader, book: Book, table: str, needs: Collection[str]) -> Draft:
    for sheet in _likely_sheets(book, table):
        layout = find_layout(sheet.load(), reader.vocabularies[table])
        if layout and layout.found >= set(needs):
            return reader.read(table, layout)
    raise InputError(f"{book.name} needs a row of headers with {' and '.join(needs)}")


def with_costs(
    inventory: Inventory, source: Path | pd.DataFrame, columns: Declarations, options: Options
) -> Inventory:
    """The inventory with this table in place of any costs sheet of its own."""
    reader = TableReader(columns, options)
    book = open_book(source, COSTS, options.encoding)
    for sheet in _likely_sheets(book, COSTS):
        layout = find_layout(sheet.load(), reader.vocabularies[COSTS])
        if layout and "work" in layout.found and (draft := reader.read(COSTS, layout)).keep.any():
            break
    else:
        raise InputError(f"no costs found in {book.name}: it needs Work, Unit cost and Unit")
    own = inventory.related.get(COSTS)
    replaced = (COSTS, own.sheet) if own else (COSTS,)
    kept = [
        each
        for each in inventory.problems
        if each.sheet not in replaced or each.sheet == inventory.slopes.sheet
    ]
    notes = [f"The costs come from {book.name}, not the costs sheet."] if own else []
    return replace(
        inventory,
        related={**inventory.related, COSTS: reader.finish(COSTS, draft)},
        problems=(*kept, *draft.problems),
        notes=(*inventory.notes, *notes),
        other_digests={**inventory.other_digests, book.name: book.digest},
    )


def _find_slopes(reader: TableReader, book: Book, others: list[str]) -> tuple[Layout, list[str]]:
    """A sheet named for the roads holds the slopes only if no other does."""
    search = partial(find_slopes, book, reader.vocabularies[SLOPES], reader.options.sheet)
    if book.is_workbook and sheet_named(book, ROADS):
        with suppress(InputError):
            apart = search([*others, ROADS])
            if SLOPE_ID in apart[0].found or SLOPE_ID not in search(others)[0].found:
                return apart
    return search(others)


def _roads_sheet(book: Book, slopes: Layout) -> LazySheet | None:
    sheet = sheet_named(book, ROADS) if book.is_workbook else None
    return sheet if sheet and sheet.name != slopes.grid.name else None


def _roads(inventory_reader: TableReader, sheets: list[LazySheet]) -> tuple[Draft, Table]:
    """The first of these sheets that holds roads. ``--set`` is for the slopes, not for them."""
    declared, options = inventory_reader.declared, replace(inventory_reader.options, set={})
    reader = TableReader({**declared, ROADS: road_columns(declared[SLOPES])}, options)
    refusals = []
    for sheet in sheets:
        try:
            draft = read_road_grid(reader, sheet.load())
            return draft, reader.finish(ROADS, draft)
        except InputError as error:
            refusals.append(error)
    raise refusals[0] if refusals else InputError("the roads file has no sheet")


def _likely_sheets(book: Book, table: str) -> list[LazySheet]:
    named = sheet_named(book, table)
    return [named] if named else book.sheets


def _joints_file(reader: TableReader, book: Book, slopes: Layout | None = None) -> Draft:
    book = forms.plain_book(book, reader.vocabularies, JOINTS)
    book = forms.linked(book, slopes, reader.vocabularies) if slopes else book
    refusals = []
    for sheet in _likely_sheets(book, JOINTS):
        try:
            if (draft := read_joint_grid(reader, sheet.load())).keep.any():
                return draft
        except InputError as error:
            refusals.append(error)
    raise refusals[0] if refusals else InputError(f"no joints found in {book.name}")


def _related_sheet(reader: TableReader, book: Book, table: str, slopes_sheet: str) -> Draft | None:
    sheet = sheet_named(book, table) if book.is_workbook else None
    if sheet is None or sheet.name == slopes_sheet or not (grid := sheet.load()).filled.any():
        return None
    if table == JOINTS:
        return read_joint_grid(reader, grid)
    if layout := find_layout(grid, reader.vocabularies[table]):
        return reader.read(table, layout)
    raise InputError(f"the sheet has none of the headers {', '.join(reader.declared[table])}")


def _no_rows(book: Book, draft: Draft) -> InputError:
    if not len(draft.keep):
        return no_slopes(book, "there are no rows under the headers")
    if any(draft.layout.headers[index] for index in draft.passed):
        return UnknownHeadersError(book, draft.layout.headers)
    return no_slopes(book, "no row has anything usable but an id")


def _unused_entries(column_map: ColumnMap, drafts: list[Draft]) -> Iterator[Problem]:
    headers = [header for draft in drafts for header in draft.layout.headers]
    as_itself = Vocabulary({}, {theirs: theirs for theirs in column_map.columns})
    used = {fold(theirs) for theirs in map(as_itself.renamed, headers) if theirs}
    for theirs in column_map.columns:
        if fold(theirs) not in used:
            hint = did_you_mean(theirs, headers)
            message = f"the map names the header '{shown(theirs)}', which no table has{hint}"
            yield Problem("warning", "map_entry_unused", None, None, None, None, theirs, message)


def _notes(draft: Draft) -> Iterator[str]:
    grid, kept = draft.layout.grid, draft.layout.rows[draft.keep]
    yield from draft.notes
    if len(hidden := kept[np.isin(kept, grid.hidden_rows)]):
        count = "1 hidden row was" if len(hidden) == 1 else f"{len(hidden):,} hidden rows were"
        yield f"{count} read from '{grid.name}' with the rest: {row_list(hidden + 1)}."
    yield from grid.notes
    if grid.code_page_assumed:
        yield (
            f"The {grid.name} file is not UTF-8, so it was read as Western European (Windows). "
            "If letters look wrong, save it as UTF-8 or give --encoding, such as cp1251."
        )


def _unit_system(slopes: Table, options: Options) -> UnitSystem:
    votes = Counter(UNITS[header.unit].system for header in slopes.headers if header.unit)
    if votes["us"] == votes["metric"]:
        return options.units or "metric"
    return "us" if votes["us"] > votes["metric"] else "metric"
