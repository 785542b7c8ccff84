"""Untidy workbooks give the cells that openpyxl finds in them, however their XML is spelt."""

import datetime
import io
import random
import re
import zipfile

import openpyxl
import pytest
import xlsxwriter
from helpers import problems
from saved_files import run, saved, workbook, zipped

from regcap.inputs.formats import sheet_xml
from regcap.inputs.reader import Reader

WIDTH, HEIGHT = 30, 25
SHEET = "xl/worksheets/sheet1.xml"
TEXTS = [
    "a",
    " b ",
    "R&D <1>",
    "\"q\" 'r'",
    "&amp;",
    "Zürich 東京 😀",
    "two\nlines",
    "007",
    "1,5",
    "NULL",
    '<c r="A1">',
]
NUMBERS = [0, 1, -7, 0.1 + 0.2, 1e-4, 9.9e-5, 1e-300, 1e15, 1e16, 1.5e22, 123456789012345678, 59, 60, 61, 46387.75, 3e6]
FORMATS = ["General", "0.00%", "#,##0", "@", "yyyy-mm-dd", "d/m/yy h:mm", "h:mm", "[h]:mm", '0 "days"', "[Red]0.0"]


def some_value(rng):
    number = rng.uniform(-1, 1) * 10 ** rng.randint(-8, 18)
    return rng.choice([None, rng.choice(TEXTS), rng.choice(NUMBERS), number, round(number, 2), rng.random() < 0.5])


def some_cells(rng):
    yield from ((2, column, f"c{column}", "General") for column in range(1, WIDTH))
    for row in sorted(rng.sample(range(3, 3 + 2 * HEIGHT), HEIGHT)):
        for column in sorted(rng.sample(range(1, WIDTH), rng.randint(1, WIDTH - 1))):
            yield row, column, some_value(rng), rng.choice(FORMATS)


def by_xlsxwriter(rng, **options):
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, options) as book:
        sheet, styles = book.add_worksheet(), {code: book.add_format({"num_format": code}) for code in FORMATS}
        sheet.set_column(3, 4, options={"hidden": True})
        for row, column, value, code in some_cells(rng):
            if rng.random() < 0.02:
                sheet.set_row(row, options={"hidden": True})
            if row > 2 and rng.random() < 0.2:
                result = rng.choice(["#N/A", "#DIV/0!", "text", 2.5, True])
                sheet.write_formula(row, column, '=IF(A1<2,"a&b",1)', styles[code], result)
            else:
                sheet.write(row, column, value, styles[code])
        if options.get("date_1904"):
            sheet.write_rich_string(60, 1, "half ", book.add_format({"bold": True}), "bold")
    return out.getvalue()


def by_openpyxl(rng):
    book, out = openpyxl.Workbook(iso_dates=True), io.BytesIO()
    for row, column, value, code in some_cells(rng):
        book.active.cell(row + 1, column + 1, value).number_format = code
    book.active.append([None, datetime.datetime(2027, 1, 31, 12), datetime.date(2027, 2, 1), "#REF!"])
    book.save(out)
    return out.getvalue()


WRITERS = {
    "shared strings": by_xlsxwriter,
    "inline strings": lambda rng: by_xlsxwriter(rng, constant_memory=True),
    "days from 1904": lambda rng: by_xlsxwriter(rng, date_1904=True),
    "openpyxl": by_openpyxl,
}
SPELLINGS = {
    "as written": str,
    "prefixed": lambda xml: re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x="),
    "indented": lambda xml: re.sub(r"(<c |<row |<v>|</c>)", r"\n  \1", xml),
    "reordered": lambda xml: re.sub(r'<c (r="\w+") (s="\d+")', r"<c \2 \1", xml),
    "single quotes": lambda xml: re.sub(r' t="(\w+)"', r" t='\1'", xml),
    "commented": lambda xml: xml.replace(
        "</sheetData>", '<!-- <row r="99"><c r="B99"><v>1</v></c></row> --></sheetData>'
    ),
    "character data": lambda xml: re.sub(r"<v>(\d+)</v>", r"<v><![CDATA[\1]]></v>", xml),
    "character numbers": lambda xml: xml.replace("&amp;", "&#38;").replace("ü", "&#xFC;").replace("o\nl", "o\r\nl"),
    "wide": lambda xml: xml.replace("UTF-8", "UTF-16").encode("utf-16"),
}


def respelt(content, spell, part=SHEET):
    archive = zipfile.ZipFile(io.BytesIO(content))
    return zipped(
        {name: archive.read(name) for name in archive.namelist()} | {part: spell(archive.read(part).decode())}
    )


def as_text(value):
    if isinstance(value, datetime.datetime):
        return f"{value:%F}".zfill(10)
    return value if isinstance(value, str) else str(value).lower().removesuffix(".0")


def cells_of(content):
    """By line and header: the text, and whether it was stored as something other than text."""
    (sheet,) = Reader().read([saved("t.xlsx", content)])
    return {
        (line, column.name): (text, exact)
        for column in sheet.cells
        for line, text, exact in zip(sheet.line_numbers.tolist(), column, sheet.saved.exact[column.name], strict=True)
        if text is not None
    }


@pytest.mark.filterwarnings("ignore:Cell .* is marked as a date")
@pytest.mark.parametrize("write", WRITERS.values(), ids=WRITERS)
def test_cells_are_those_that_openpyxl_reads(here, monkeypatch, write):
    monkeypatch.setattr(sheet_xml, "_BATCH_BYTES", 8000)
    monkeypatch.setattr(sheet_xml, "_BATCH_CELLS", 150)
    for name, spell in SPELLINGS.items():
        content = write(random.Random(name))
        expected = {
            (cell.row, f"c{cell.column - 1}"): (as_text(cell.value), not isinstance(cell.value, str))
            for row in openpyxl.load_workbook(io.BytesIO(content), data_only=True).active.iter_rows(min_row=4)
            for cell in row
            if cell.value is not None
        }
        assert len(expected) > 100
        assert cells_of(respelt(content, spell)) == expected, name


@pytest.mark.parametrize("write", WRITERS.values(), ids=WRITERS)
def test_what_common_programs_write_needs_no_parser(write):
    xml = zipfile.ZipFile(io.BytesIO(write(random.Random(1)))).read(SHEET)
    matched, parsed = (
        [row for batch in read(xml, lambda batch: batch) for row in batch.cells.rows()]
        for read in (sheet_xml.matched, sheet_xml.parsed)
    )
    assert matched == parsed != []


def with_rows(rows):
    content = workbook({"a": [["name", "amount"]]})
    return respelt(content, lambda xml: xml.replace("</sheetData>", f"{rows}</sheetData>"), "xl/worksheets/sheet2.xml")


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("<row><c/><c><v>1</v></c></row><row><c><v>2</v></c></row>", {(2, "amount"): "1", (3, "name"): "2"}),
        (
            '<row r="3"><c r="B3"><v>3</v></c><c r="A3"><v>2</v></c></row><row r="2"><c r="A2"><v>1</v></c></row>',
            {(2, "name"): "1", (3, "name"): "2", (3, "amount"): "3"},
        ),
        ('<row r="2"><c r="B2"><v>4.0279000000000007E+2</v></c></row>', {(2, "amount"): "402.7900000000001"}),
        ('<row r="2"><c r="A2" t="str"><v>N_x000D_ _x005F_x000D_</v></c></row>', {(2, "name"): "N\r _x000D_"}),
        (
            '<row r="2"><c r="A2" t="inlineStr"><is><r><t>東</t></r><r><t>京</t></r><rPh><t>トウ</t></rPh></is></c></row>',
            {(2, "name"): "東京"},
        ),
    ],
    ids=["no places", "out of order", "seventeen digits", "control characters", "pronunciation"],
)
def test_odd_cells_are_read(here, rows, expected):
    assert {place: text for place, (text, _) in cells_of(with_rows(rows)).items()} == expected


@pytest.mark.parametrize(
    "cells",
    [
        '<c r="A2"><v>1</v></c><c r="A2"><v>2</v></c>',
        '<c r="A2"><v>one</v></c>',
        '<c r="A2" t="s"><v>99</v></c>',
        '<c r="A2" t="s"><v>-1</v></c>',
        '<c r="A0"><v>1</v></c>',
        '<c r="A2"><v>1</c>',
        '<c r="A2" t="str"><v>a & b</v></c>',
    ],
)
def test_damaged_cells_are_refused(here, cells):
    (problem,) = problems(run, "sa-ccr", saved("t.xlsx", with_rows(f'<row r="2">{cells}</row>')))
    assert "cannot be read as an Excel workbook" in problem
