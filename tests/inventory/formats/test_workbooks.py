import datetime as dt
import re
import struct

import pandas as pd
import pytest

from hazardrules.inventory import limits, open_ahead, read_inventory
from hazardrules.model.errors import InputError
from hazardrules.model.options import Options
from tests.inventory.support import (
    FILES,
    codes,
    declared,
    edited,
    found,
    read,
    unzipped,
    values,
    workbook,
    zipped,
)

PLAIN = {"slopes": [["ID", "Height (m)", "Notes"], ["A", 10, "wet"], ["B", 20, "dry"]]}
DAY = dt.date(2024, 3, 21)


def marked_workbook(**options):
    """files/marked.xls and files/marked.ods are this workbook, saved by LibreOffice."""
    rows = [
        ["ID", "Route", "Height (m)", "AVR", "Date", "Slope", "Start", "Vegetated", "Other"],
        [(7, "000"), "A1", (100, '0" ft"'), (0.42, "0%"), (DAY, "d mmm yy")],
        ["B", None, None, 42, None, (dt.time(1, 2), "h:mm"), (12350, r"0\+000"), True, 12],
        ["C", None, 10, (1.5, "0.0%")],
    ]

    def finish(book):
        (sheet,) = book.worksheets()
        sheet.merge_range("B2:B4", "A1")
        sheet.write_formula("C3", "=1/0", None, "#DIV/0!")
        sheet.set_row(3, None, None, {"hidden": True})

    return workbook({"slopes": rows}, finish, **options)


def prefixed(xml):
    return re.sub(rb"<(/?)(?=\w)", rb"<\1x:", xml).replace(b'xmlns="', b'xmlns:x="')


def reordered(xml):
    return re.sub(rb'<c (r="\w+") ([^>/]+)', rb"<c \2 \1", xml)


SAVED = {
    "xlsx": marked_workbook,
    "1904": lambda: marked_workbook(date_1904=True),
    "prefixed": lambda: edited(marked_workbook(), prefixed),
    "reordered": lambda: edited(marked_workbook(), reordered),
    "indented": lambda: edited(marked_workbook(), lambda xml: xml.replace(b"><", b">\n  <")),
    "single quotes": lambda: edited(marked_workbook(), lambda xml: xml.replace(b'"', b"'")),
    "xls": (FILES / "marked.xls").read_bytes,
    "ods": (FILES / "marked.ods").read_bytes,
}


@pytest.mark.parametrize("kind", SAVED)
def test_each_format_gives_what_the_user_sees(save, kind):
    inventory = read(save(SAVED[kind]()))
    assert {name: values(inventory, name) for name in inventory.slopes.values} == {
        "slope_id": ["007", "B", "C"],
        "route": ["A1"] * 3,
        "slope_height_m": [pytest.approx(30.48), None, 10],
        "vehicle_risk_pct": [42, 42, 150],
        "survey_date": [pd.Timestamp(DAY), None, None],
        "slope_angle_deg": [None, pytest.approx(63.434949), None],
        "start_km": [None, 12.35, None],
        "vegetated": [None, "yes", None],
    }
    assert found(inventory) == [("error_cell", "C3"), ("ratio_from_time", "F3")]
    assert inventory.problems[0].value == "#DIV/0!"
    assert inventory.notes == ("1 hidden row was read from 'slopes' with the rest: row 4.",)
    assert [repr(value) for value in inventory.slopes.extra["Other"]] == ["None", "12", "None"]


@pytest.mark.parametrize(("from_1904", "serial"), [(False, 45372), (True, 43910)])
def test_a_bare_day_number_follows_the_workbooks_dates(save, from_1904, serial):
    data = workbook({"slopes": [["ID", "Date"], ["A", serial]]}, date_1904=from_1904)
    assert values(read(save(data)), "survey_date") == [pd.Timestamp(DAY)]


@pytest.mark.parametrize(
    ("cell", "height", "problems"),
    [
        (b'<c r="B2"><f>5*2</f></c>', None, ["formula_without_value"]),
        (b'<c r="B2"><f>5*2</f><v/></c>', None, ["formula_without_value"]),
        (b'<c r="B2"><f t="shared" si="0"/></c>', None, ["formula_without_value"]),
        (b'<c r="B2"><f>5*2</f><v>0</v></c>', None, ["formula_without_value"]),
        (b'<c r="B2"><f>5*2</f><v>10</v></c>', 10, []),
        (b'<c r="B2" t="str"><f>""</f><v></v></c>', None, []),
        (b'<c r="B2" t="s"><v/></c>', None, []),
        (b'<c t="e"><v>#REF!</v></c>', None, ["error_cell"]),
        (b'<c r="B2" t="e"><v>#SPILL!</v></c>', None, ["error_cell"]),
        (b'<c r="B2" t="inlineStr"><is><r><rPr><color/></rPr><t>9</t></r></is></c>', 9, []),
        (b'<c r="B2" t="inlineStr"><is><t>9</t><rPh><t>1</t></rPh></is></c>', 9, []),
        (b'<c r="B2" t="inlineStr"><is><t>9_x000D_</t></is></c>', 9, []),
    ],
)
def test_cells_as_other_programs_write_them(save, cell, height, problems):
    data = edited(workbook(PLAIN), lambda xml: xml.replace(b'<c r="B2"><v>10</v></c>', cell))
    inventory = read(save(data))
    assert values(inventory, "slope_height_m") == [height, 20]
    assert codes(inventory) == problems


@pytest.mark.parametrize("size", [b"A1:XFD1048576", b"A0:C3", b"A1"])
def test_a_false_declared_size_and_far_formatting_do_no_harm(save, size):
    far = b'<row r="1048576"><c r="XFD1048576" s="0"/></row></sheetData>'
    data = edited(
        workbook(PLAIN), lambda x: x.replace(b"A1:C3", size).replace(b"</sheetData>", far)
    )
    assert values(read(save(data)), "slope_height_m") == [10, 20]


@pytest.mark.parametrize("place", ["XFD1048576", "XFD2", "C1048576", "ZZ90000"])
def test_a_stray_far_cell_is_refused_before_the_sheet_is_loaded(save, place):
    data = workbook(PLAIN, lambda book: book.worksheets()[0].write(place, "x"))
    with pytest.raises(InputError, match=r"reaches as far as .* stray cells"):
        read(save(data))


def test_a_stray_cell_on_another_sheet_is_only_noted(save):
    data = workbook(PLAIN, lambda book: book.add_worksheet("x").write("XFD1048576", "x"))
    assert "XFD1048576" in read(save(data)).notes[0]


def test_repeated_rows_of_opendocument_are_counted_before_they_are_made(save):
    data = edited(
        SAVED["ods"](),
        lambda xml: xml.replace(
            b"<table:table-row ", b'<table:table-row table:number-rows-repeated="900000" ', 1
        ),
        "content.xml",
    )
    with pytest.raises(InputError, match="reaches as far as"):
        read(save(data))


OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
REFUSED = {
    "password-protected": lambda: OLE + "EncryptedPackage".encode("utf-16-le"),
    "damaged or cut short": lambda: workbook(PLAIN)[:-300],
    "not a workbook": lambda: zipped({"word/document.xml": "<p/>"}),
    "unpacks to more than": lambda: zipped({**unzipped(workbook(PLAIN)), "x": bytes(51_000_000)}),
    "is damaged": lambda: edited(
        workbook(PLAIN),
        lambda xml: xml.replace(b'uniqueCount="', b'uniqueCount="99999999999'),
        "xl/sharedStrings.xml",
    ),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_refusal_names_its_cause(save, cause):
    with pytest.raises(InputError, match=cause):
        read(save(REFUSED[cause]()))


def test_a_workbook_that_was_opened_ahead_is_not_read_again(save):
    path = save(workbook({"notes": [["x"]], **PLAIN}), "inventory.xlsx")
    opened = open_ahead(path, Options())()
    path.unlink()
    inventory = read_inventory(path, declared(), Options(), opened=opened)
    assert values(inventory, "slope_height_m") == [10, 20]


@pytest.mark.parametrize(
    ("sound", "damaged"),
    [
        (b"</worksheet>", b"<"),
        (b'<c r="B2"><v>10</v>', b'<c r="B0" t="e"><v>#REF!</v>'),
        (b'<c r="B2"><v>10</v>', b'<c r="B2" t="?"><v>10</v>'),
    ],
    ids=["in the first step", "in finding the marks", "on the other core"],
)
def test_damage_that_is_met_in_opening_ahead_is_refused_by_the_reading(save, sound, damaged):
    path = save(edited(workbook(PLAIN), lambda xml: xml.replace(sound, damaged)), "inventory.xlsx")
    assert open_ahead(path, Options())() is None
    with pytest.raises(InputError, match=r"inventory\.xlsx is damaged"):
        read(path)


def test_a_circular_chain_of_sectors_is_refused(save):
    data = bytearray(SAVED["xls"]())
    struct.pack_into("<iI", data, 68, 1, 1)
    struct.pack_into("<i", data, 512 * 3 - 4, 1)
    with pytest.raises(InputError, match="damaged"):
        read(save(bytes(data)))


def record(kind, body=b""):
    head = bytes([kind]) if kind < 128 else bytes([kind & 127 | 128, kind >> 7])
    return head + bytes([len(body)]) + body


def wide(text):
    return struct.pack("<I", len(text)) + text.encode("utf-16-le")


def binary_workbook(last_row):
    """An xlsb file with a percentage, an error, a hidden row and a merged route."""

    def row(number, *cells, hidden=False):
        header = record(0, struct.pack("<IIHBBBI", number, 0, 300, 0, 16 * hidden, 0, 0))
        return header + b"".join(
            record(kind, struct.pack("<II", column, style) + body)
            for column, (kind, style, body) in enumerate(cells)
        )

    def text(content):
        return 6, 0, wide(content)

    sheet = [
        *(record(129), record(148, struct.pack("<4I", 0, 2, 0, 2)), record(145)),
        row(0, text("ID"), text("AVR"), text("Route")),
        row(1, text("A"), (5, 1, struct.pack("<d", 0.42)), text("A1")),
        row(last_row, text("B"), (3, 0, b"\x07"), hidden=True),
        *(record(146), record(176, struct.pack("<4I", 1, 2, 2, 2)), record(130)),
    ]
    styles = [record(47, struct.pack("<HH12x", 0, code)) for code in (0, 9)]
    book = record(156, bytes(8) + wide("rId1") + wide("slopes"))
    parts = unzipped(workbook(PLAIN))
    return zipped(
        {
            "_rels/.rels": parts["_rels/.rels"].replace(b"workbook.xml", b"workbook.bin"),
            "xl/_rels/workbook.bin.rels": parts["xl/_rels/workbook.xml.rels"].replace(
                b".xml", b".bin"
            ),
            "xl/workbook.bin": record(131) + book + record(144) + record(132),
            "xl/styles.bin": record(617, struct.pack("<I", 2)) + b"".join(styles) + record(618),
            "xl/worksheets/sheet1.bin": b"".join(sheet),
        }
    )


def test_a_binary_workbook(save):
    inventory = read(save(binary_workbook(last_row=2)))
    assert values(inventory, "vehicle_risk_pct") == [42, None]
    assert values(inventory, "route") == ["A1", "A1"]
    assert found(inventory) == [("error_cell", "B3")]
    assert "hidden row" in inventory.notes[0]
    with pytest.raises(InputError, match="reaches as far as C1048576"):
        read(save(binary_workbook(last_row=1_048_575)))


def test_a_format_that_scales_a_number_does_not_give_its_unit(save):
    data = workbook({"slopes": [["ID", "Start (m)"], ["A", (12350, '0.0,"km"')]]})
    assert values(read(save(data)), "start_km") == [12.35]


def test_one_long_text_in_very_many_cells_is_refused(save, monkeypatch):
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", 1_000_000)
    data = workbook({"slopes": [["ID", "ADT", "Notes"], *[["A", 5, "x" * 30_000]] * 40]})
    with pytest.raises(InputError, match="1 MB of text"):
        read(save(data))
