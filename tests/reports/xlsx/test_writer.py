"""What goes into a sheet comes out again, by three programs that share no code with ours."""

import openpyxl
import pytest
from openpyxl.utils.escape import unescape

from hazardrules.model.errors import OutputError
from hazardrules.reports.values import COMPUTED_DIGITS
from hazardrules.reports.view.blocks import Document, Field, Table, TableSet
from hazardrules.reports.xlsx import joining, look, table_layout
from hazardrules.reports.xlsx.writer import Book, write_book
from tests.reports.support import (
    HOSTILE_TEXTS,
    filled,
    needs_libreoffice,
    saved_by_libreoffice,
    sheets_of,
)

TEXTS = [*HOSTILE_TEXTS, "007", "  spaced ", "two\nlines"]
NUMBERS = [None, -1.5, 0, 1e-9, 123456789012345, *range(len(TEXTS) - 5)]
ROWS = [[number, text] for number, text in zip(NUMBERS, TEXTS, strict=True)]


def written(folder, *sheets):
    path = folder / "book.xlsx"
    with path.open("wb") as file:
        write_book(Book("Title", "R&D", "metric", sheets), file)
    return path


def by_openpyxl(path):
    book = openpyxl.load_workbook(path)
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert not [cell for cell in cells if cell.data_type == "f" or cell.hyperlink]
    return {s.title: [["" if v is None else v for v in row] for row in s.values] for s in book}


def by_libreoffice(path):
    return by_openpyxl(saved_by_libreoffice(path.parent, path)[0])


@pytest.mark.parametrize(
    "read", [sheets_of, by_openpyxl, pytest.param(by_libreoffice, marks=needs_libreoffice)]
)
def test_values_come_back_and_text_stays_text(tmp_path, read, monkeypatch):
    monkeypatch.setattr(joining, "_BYTES_AT_ONCE", 500)
    table = Table([Field.of("N", NUMBERS), Field.of("=Text", TEXTS)])
    below = Table([Field.of("Other", ["a", "=1+1"])], title="Below")
    page = Document("Page", "T", "", [[[table]]])
    sheets = read(written(tmp_path, TableSet("List", "T", [table, below]), page))
    expected = [["T"], ["N", "=Text"], *([v for v in row if v is not None] for row in ROWS)]
    assert filled(sheets["List"]) == [*expected, ["Below"], ["Other"], ["a"], ["=1+1"]]
    assert sheets["List"][2][:2] == ["", "=1+1"]
    trimmed = [[row[-1].strip()] for row in filled(sheets["Page"])]
    assert trimmed == [[row[-1].strip()] for row in expected]


def test_a_reader_that_trusts_the_stated_size_gets_every_row(tmp_path):
    path = written(tmp_path, TableSet("S", "T", [Table([Field.of("N", range(50))])]))
    book = openpyxl.load_workbook(path, read_only=True)
    assert [row[0] for row in book["S"].values][2:] == list(range(50))
    book.close()


def test_the_longest_numbers_come_back_whole_among_texts_too(tmp_path):
    numbers = [-1.23456789012345e-300, -1.23456789012345e300, -0.000123456789012345, 7]
    columns = [numbers, [*numbers[:3], "a_b c"]]
    table = Table([Field.of("N", values) for values in columns])
    rows = by_openpyxl(written(tmp_path, TableSet("S", "T", [table])))["S"][2:]
    assert [[row[n] for row in rows] for n in range(2)] == columns


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("", 1),
        ("loose rock", 1),
        ("loose rocks", 2),
        ("loose rock loose rock", 2),
        ("a well-graded fill", 3),
        ("x" * 21, 3),
        ("wet\n\nloose rocks", 4),
    ],
)
def test_wrapped_lines_are_counted_in_a_column_of_ten_letters(text, lines, monkeypatch):
    monkeypatch.setattr(look, "_room", lambda width: width)
    assert look.lines_in(text, 10) == lines


def test_control_characters_are_escaped(tmp_path):
    table = Table([Field.of("Text", ["a\x01b\x1b", "a\rb", "a\uffffb"])])
    rows = by_openpyxl(written(tmp_path, TableSet("S", "T", [table])))["S"]
    assert [unescape(row[0]) for row in rows[2:]] == ["a\x01b\x1b", "a\rb", "a\uffffb"]


def test_text_that_looks_like_an_escape_is_kept(tmp_path):
    table = Table([Field.of("Text", ["a_x0041_b"])])
    assert sheets_of(written(tmp_path, TableSet("S", "T", [table])))["S"][2][0] == "a_x0041_b"


@pytest.mark.parametrize(
    ("text", "cut"),
    [("x" * 32_767, 0), ("x" * 32_768, 1), ("🪨" * 20_000, 1)],
    ids=["fits", "long", "wide"],
)
def test_text_too_long_for_a_cell_says_that_it_was_cut(tmp_path, text, cut):
    cell = sheets_of(written(tmp_path, TableSet("S", "T", [Table([Field.of("A", [text])])])))["S"][
        2
    ][0]
    assert len(cell.encode("utf-16-le")) <= 2 * 32_767
    assert cell.startswith(text[:16_000])
    assert cell.count("cut short") == cut


def test_too_many_rows_are_refused_with_an_offer_of_csv(tmp_path, monkeypatch):
    monkeypatch.setattr(table_layout, "MAX_ROWS", 10)
    written(tmp_path, TableSet("Works", "T", [Table([Field.of("N", range(8))])]))
    with pytest.raises(OutputError, match=r"Works sheet would have 9 rows.*\.csv"):
        written(tmp_path, TableSet("Works", "T", [Table([Field.of("N", range(9))])]))


def test_sheet_names_are_made_legal_and_distinct(tmp_path):
    names = ["Cut/fill?", "x" * 40, "X" * 40, "History"]
    path = written(tmp_path, *(TableSet(name, "T", []) for name in names))
    assert list(sheets_of(path)) == ["Cut fill", "x" * 31, "X" * 27 + " (2)", "History (2)"]


def test_a_small_result_in_whole_units_is_not_shown_as_nothing(tmp_path):
    energy = Field.of("Energy", [0.0, 0.3, 1200.4], shown_as=0, digits=COMPUTED_DIGITS)
    change = Field.of("Change", [-3.0, 0.3, 2.0], shown_as=0, digits=COMPUTED_DIGITS)
    assert [each.text for each in energy.phrases] == ["0", "<1", "1,200"]
    sheet = openpyxl.load_workbook(written(tmp_path, TableSet("S", "T", [Table([energy, change])])))
    small, signed = sheet["S"][4][:2]
    assert (small.value, small.number_format) == (0.3, '[=0]0;[<=0.5]"<1";#,##0')
    assert signed.number_format == "#,##0"
