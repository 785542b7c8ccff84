"""A pack's forms, in the workbook and on the page."""

import subprocess

import openpyxl
import pytest
from closings import after_a_quarter, closing
from helpers import program
from playwright.sync_api import expect

from regcap.reports.excel.returns_workbook import write_returns_workbook
from regcap.reports.html import pack_report
from regcap.reports.returns import lists

NAME, REASON, COMMENT = "=SUM(A1)", "<script>document.title='ran'</script>", "@x & <b>it moved</b>"

WAY_TO_THE_NOTIONAL = """() => {
  const ways = new Map([[document.querySelector(".step:target"), []]]);
  for (const [step, way] of ways) {
    if (step.querySelector("h3").textContent.startsWith("notional ")) return way;
    for (const link of step.querySelectorAll("a[href^='#']:not(details a)")) {
      const next = document.getElementById(link.hash.slice(1));
      if (!ways.has(next)) ways.set(next, [...way, next.id]);
    }
  }
}"""


@pytest.fixture(scope="module")
def closed(tmp_path_factory):
    adjustments = [("X 1", "30", "10", 10.0, REASON, "Bo"), ("X 1", "30", "10", 5.0, "=1+1", "Cy")]
    comments = [("X 1", "20", "20", COMMENT, "Bo")]
    return after_a_quarter(closing(tmp_path_factory.mktemp("close"), adjustments, comments, NAME))


@pytest.fixture(scope="module")
def workbook(closed, tmp_path_factory):
    write_returns_workbook(path := tmp_path_factory.mktemp("book") / "returns.xlsx", closed)
    return openpyxl.load_workbook(path)


@pytest.fixture
def page(browser, closed, tmp_path):
    (tmp_path / "summary.html").write_text(pack_report.pack_page(closed), encoding="utf-8")
    page, troubles = browser.new_page(offline=True), []
    page.on("pageerror", lambda error: troubles.append(error))
    page.on("console", lambda message: troubles.append(message.text))
    page.goto((tmp_path / "summary.html").as_uri())
    yield page
    page.close()
    assert troubles == []


def test_a_column_with_parts_spans_itself_and_them(closed):
    form = next(one for one in lists.all_forms(closed) if one.code == "X 1")
    assert form.header == [
        [("Amount", 0, 0, 1, 2), ("Memo", 0, 2, 1, 2)],
        [("", 1, 0, 1, 1), ("Part", 1, 1, 1, 1), ("Share", 1, 2, 1, 1), ("Unknown", 1, 3, 1, 1)],
    ]
    assert [(row.line.code, row.depth, len(row.boxes)) for row in form.rows] == [
        ("10", 0, 4),
        ("15", 1, 0),
        ("20", 2, 4),
        ("30", 2, 4),
    ]
    first, second = form.parts(50)
    assert [box.name for box in second.boxes] == ["X_1.r20.c30", "X_1.r20.c40"]
    assert [[head.label for head in part.header[0]] for part in (first, second)] == [["Amount"], ["Memo"]]


def test_the_workbook_lays_a_template_out_like_its_form(workbook):
    assert workbook.sheetnames == [
        "Summary",
        "Summary form",
        "X 1",
        "X 2",
        "X 3",
        "X 4",
        "Cells",
        "Adjustments",
        "For the bank",
        "Checks",
    ]
    sheet = workbook["X 1"]
    assert {"C4:D4", "E4:F4"} <= set(map(str, sheet.merged_cells.ranges))
    assert sheet.freeze_panes == "C7"
    assert [cell.value for cell in sheet[6][2:]] == ["10", "20", "30", "40"]
    assert [cell.value for cell in sheet[9]] == ["20", "First", 2.5, -1234.5, 0.12345, "for the bank"]
    assert [cell.number_format for cell in sheet[9][2:5]] == ["#,##0", '#,##0" r"', "0.00%"]
    assert (sheet["D7"].value, sheet["D7"].fill.fgColor.rgb) == (None, "FFBFC5CD")
    assert sheet["C10"].comment.text.splitlines() == [
        "Calculated: -0.40",
        f"Adjustment: +10.00: {REASON} (Bo)",
        "Adjustment: +5.00: =1+1 (Cy)",
        "Reported: 14.60",
        "Previous: -85.40",
        "Change: +100.00",
    ]
    assert [cell.value for cell in workbook["X 2"][6][2:]] == [NAME, "B", "Kind A", 7]
    assert f"Comment: {COMMENT} (Bo)" in sheet["D9"].comment.text


def test_the_workbook_lists_every_cell_and_has_no_formula(workbook):
    header, *rows = workbook["Cells"].iter_rows(values_only=True)
    cells = {row[0]: dict(zip(header, row, strict=True)) for row in rows}
    columns = "Datapoint", "Calculated", "Adjustment", "Reported", "Previous", "Change"
    assert [cells["X_1.r10.c10"][name] for name in columns] == pytest.approx(["dp1", 2.1, 15, 17.1, -82.9, 100])
    assert [cells["X_1.r20.c40"][name] for name in (*columns, "State")] == ["dp5", *[None] * 5, "for the bank"]
    assert cells["X_2.r1.c1"]["Reported"] == NAME
    assert [row[3:7:2] for row in workbook["Adjustments"].iter_rows(2, values_only=True)] == [(10, REASON), (5, "=1+1")]
    assert [cell.value for cell in workbook["Checks"][2][:2]] == ["is_small", "warning"]
    assert any("A contribution" in str(cell.value) for cell in workbook["Summary"]["B"])
    assert not [cell for sheet in workbook for row in sheet for cell in row if cell.data_type == "f"]


@pytest.mark.slow
def test_the_page_marks_its_cells(page):
    def cell(name):
        return page.locator(f'[data-cell="{name}"]')

    assert cell("X_1.r30.c10").inner_text().splitlines() == [
        "calculated 0",
        "adjusted +15",
        "15",
        "was \N{MINUS SIGN}85",
    ]
    expect(cell("X_1.r10.c10")).to_have_class("flowed")
    expect(cell("X_1.r20.c40")).to_have_text("for the bank")
    expect(cell("X_1.r20.c20").locator("sup")).to_have_text("r")
    form = page.locator("#form-X_1")
    for words in ("Recalled:", COMMENT, REASON, "The layout is the Example Authority's."):
        expect(form).to_contain_text(words)
    expect(page.locator("#verdict")).to_contain_text("1 gave a warning")
    expect(page.locator(".gaps")).to_contain_text("Only the bank knows it.")
    expect(page.locator(".package")).to_contain_text("not the filing")
    assert page.locator(".movements tr", has_text="Total").first.locator("td").all_inner_texts()[2:5] == [
        "+70",
        "+30",
        "0",
    ]
    assert page.locator("a.file").first.get_attribute("href") == "methods/sa-ccr%2Bba-cva/report.html"
    assert page.title().startswith(NAME)
    assert (
        page.evaluate(
            "[...document.links].filter(a => a.hash && !a.matches('.law, #close') && !document.getElementById(a.hash.slice(1))).length"
        )
        == 0
    )


@pytest.mark.slow
def test_a_cell_leads_through_the_handed_rows_down_to_a_trade(page):
    page.locator('[data-cell="SUMMARY.r2.c2"]').click()
    step = page.locator(".step:visible")
    expect(step).to_contain_text("regcap explain quarter-end BOOK --figure SUMMARY.r2.c2")
    for anchor in page.evaluate(WAY_TO_THE_NOTIONAL):
        step.locator(f'a[href="#{anchor}"]:visible').first.click()
    expect(step.locator(".kicker")).to_contain_text("SA-CCR")
    expect(step.locator(".value")).to_have_text("1,000,000.00")
    expect(step.locator("h3")).to_contain_text("T-1")
    expect(page.locator("#trail a").first).to_contain_text("Summary, row 2, column 2")
    page.keyboard.press("Escape")
    expect(page.locator("#explained")).to_be_hidden()


def test_a_cell_beyond_the_budget_names_the_command(closed, monkeypatch):
    monkeypatch.setattr(pack_report, "CELLS", 0)
    assert (
        "This cell is worked out by <code>regcap explain quarter-end BOOK --figure X_1.r20.c10<"
        in pack_report.pack_page(closed)
    )


@pytest.mark.slow
def test_a_wide_form_is_printed_sideways_and_in_parts(browser, closed, tmp_path, monkeypatch):
    monkeypatch.setattr(pack_report, "_UPRIGHT", 20)
    monkeypatch.setattr(pack_report, "_SIDEWAYS", 60)
    page = browser.new_page(offline=True)
    page.set_content(pack_report.pack_page(closed))
    page.pdf(path=tmp_path / "pack.pdf", prefer_css_page_size=True)
    page.close()
    command = [program("pdftotext"), "-bbox", tmp_path / "pack.pdf", "-"]
    sheets = subprocess.run(command, check=True, capture_output=True, text=True).stdout.split('<page width="')[1:]
    widths = [round(float(text.partition('"')[0]), -1) for text in sheets]
    assert (widths[0], widths[-1]) == (590, 590)
    assert {width for width, text in zip(widths, sheets, strict=True) if ">continued<" in text} == {840}
