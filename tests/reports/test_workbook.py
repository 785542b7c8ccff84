"""The live workbook, recalculated in LibreOffice, before and after an auditor changes a cell."""

import datetime
import json
import re
import subprocess

import openpyxl
import pytest
from booked_books import booked_book
from books import cva_portfolio, derivatives, profiles
from crif_books import crif_book, hedged_book
from cva_books import with_counterparties
from helpers import EXAMPLE, ROOT, figures, frame, own_method, problems, program

import regcap
from regcap.reports.excel import live_workbook

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def recalculate(tmp_path_factory):
    """Gives the summary sheet's rows. Saving with openpyxl drops every stored value, so none of ours can show."""
    office, profile = program("soffice", "libreoffice"), tmp_path_factory.mktemp("profile")

    def convert(path, *edits):
        folder = tmp_path_factory.mktemp("books")
        sources = [folder / f"{number}.xlsx" for number in range(len(edits) + 1)]
        for source, edit in zip(sources, (None, *edits), strict=True):
            book = openpyxl.load_workbook(path)
            if edit:
                edit(book)
            book.save(source)
        options = [f"-env:UserInstallation={profile.as_uri()}", "--headless", "--convert-to", "xlsx"]
        subprocess.run([office, *options, "--outdir", folder / "out", *sources], check=True, capture_output=True)
        return [summary(folder / "out" / source.name) for source in sources]

    return convert


def summary(path):
    book = openpyxl.load_workbook(path, data_only=True, read_only=True)
    rows = [(*row, None, None, None) for row in book["Summary"].iter_rows(values_only=True)]
    book.close()
    return rows


def assert_agrees(rows, result):
    assert rows[3][1].startswith("Yes")
    shown = {(row[0] or "", row[1]): row[2] for row in rows if row[1] in result.figures and row[2] != "n/a"}
    expected = {(key, name): value for key, values in figures(result).items() for name, value in values.items()}
    if result.frame.height > 1:
        expected |= {("total", name): value for name, value in result.totals.items()}
    assert shown == pytest.approx(expected, rel=1e-9, abs=1e-6)


def setting(name, value, row=None):
    """Type into a parameter's cell. In a table, `row` is the key in the first column."""

    def edit(book):
        ((_, cells),) = book.defined_names[name].destinations
        sheet, found = book["Parameters"], book["Parameters"][cells.replace("$", "")]
        if row is not None:
            found = next(line[0] for line in found if str(sheet.cell(line[0].row, 1).value) == row)
        found.value = value

    return edit


def examples(*names):
    return [ROOT / "examples" / f"{name}.csv" for name in names]


def mixed(rules):
    return lambda: [crif_book(1, rules, "EUR", rows=300 if rules == "basel-2023" else 120)]


def chain():
    return with_counterparties(2, *derivatives(2), True)


def simulated():
    tables, folder = examples("simulation/trades", "simulation/netting_sets"), ROOT / "examples" / "simulation"
    simulation = regcap.simulate(*tables, model=folder / "model.yaml", paths=16, mixed=True, shares=True)
    # A sample of the dates keeps the workbook small, and leaves one in every period.
    is_kept = simulation.frame.select("netting_set", "period").to_struct().is_last_distinct() | (
        simulation.frame["time"] == 0
    )
    return [simulation.frame.filter(is_kept), simulation.shares, *tables, folder / "cds_curves.csv"]


BOOKS = {
    "SA-CCR": ("sa-ccr", "basel-2023", lambda: derivatives(5), ("multiplier_floor", 0.3)),
    "SA-CCR with dates": ("sa-ccr", "basel-2023", lambda: EXAMPLE, ("alpha", 1.2)),
    "SA-CCR as booked": ("sa-ccr", "eu-crr3", lambda: booked_book(1), ("digital_strike_distance", 0.1)),
    "CEM": ("cem", "basel-2016", lambda: derivatives(7), ("short_maturity_limit", 2)),
    "CVA": ("cva-standardised", "finma-2017", lambda: cva_portfolio(2), ("discount_rate", 0.03)),
    "FRTB": ("frtb-sa", "basel-2023", mixed("basel-2023"), ("girr_weights", 0.05, "10")),
    "FRTB, hedged": ("frtb-sa", "basel-2023", lambda: [hedged_book(1, "basel-2023", "EUR")], ("girr_gamma", 0.9)),
    "FRTB, EU": ("frtb-sa", "eu-crr3", mixed("eu-crr3"), ("fx_weight", 0.2)),
    "FRTB, 2016": ("frtb-sa", "crr-draft-2016", mixed("crr-draft-2016"), ("high_scenario_multiple", 1.5)),
    "IMM": ("imm", "basel-2023", lambda: [profiles(1)], ("alpha", 1.2)),
    "fair value": ("fair-value", "basel-2023", simulated, ("horizon", 2)),
    "trades to CVA": ("sa-ccr+ba-cva", "basel-2023", chain, ("alpha", 1.2)),
    "FRTB with rates": ("frtb-sa", "uk-pra-2027", lambda: examples("crif", "rates"), ("other_residual_weight", 0.002)),
}


@pytest.mark.parametrize(("method", "rules", "tables", "change"), BOOKS.values(), ids=BOOKS)
def test_recalculation_agrees_before_and_after_a_parameter_is_changed(
    tmp_path, recalculate, method, rules, tables, change
):
    tables, options = (
        [frame(rows) if isinstance(rows, list) else rows for rows in tables()],
        {"rules": rules, "as_of": "2026-12-31", "currency": "EUR"},
    )
    result = regcap.audit(method, *tables, out=tmp_path / "a", **options).result
    name, value, *row = change
    changed = regcap.run(method, *tables, overrides={name + "".join(f"[{key}]" for key in row): value}, **options)
    before, after = recalculate(tmp_path / "a" / "workbook.xlsx", setting(*change))
    assert figures(changed) != figures(result)
    assert_agrees(before, result)
    assert_agrees(after, changed)


def typing(sheet, column, line, value):
    def edit(book):
        header = next(cell for cell in book[sheet][1] if cell.value == column)
        book[sheet].cell(line + 3, header.column).value = value

    return edit


def test_an_input_is_live_or_else_the_change_is_flagged(tmp_path, recalculate):
    trade = {"netting_set": "N", "asset_class": "credit", "notional": 1e6, "maturity": "2", "market_value": 10}
    trades = [trade | {"underlying": name, "direction": "long", "rating": "A"} for name in "ABA"]
    trades[2]["maturity"], options = "2030-06-30", {"rules": "basel-2023", "as_of": "2026-12-31"}
    regcap.audit("sa-ccr", frame(trades), out=tmp_path / "a", **options)
    followed = [
        ("notional", 2, 5e6),
        ("maturity", 1, datetime.date(2029, 1, 1)),
        ("maturity", 3, 0.5),
        ("rating", 2, "B"),
    ]
    flagged = [("underlying", 3, "B"), ("rating", 2, "BBB-"), ("market_value", 1, "10"), ("direction", 1, "long ")]
    flagged += [("notional", 1, None), ("notional", 1, -1), ("maturity", 1, None)]
    edits = (typing("trades", *edit) for edit in (*followed, *flagged))
    _, *outcomes = recalculate(tmp_path / "a" / "workbook.xlsx", *edits)
    for (column, line, value), rows in zip(followed, outcomes, strict=False):
        changed = [trade | {column: str(value)} if n == line else trade for n, trade in enumerate(trades, 1)]
        assert_agrees(rows, regcap.run("sa-ccr", frame(changed), **options))
    assert [rows[3][1][:2] for rows in outcomes[len(followed) :]] == ["NO"] * len(flagged)


def test_a_large_book_gets_one_netting_set_and_says_so(tmp_path, recalculate, monkeypatch):
    monkeypatch.setattr(live_workbook, "MAX_CELLS", 100)
    result = regcap.audit("sa-ccr", *map(frame, derivatives(5)), rules="basel-2023", out=tmp_path / "a").result
    (rows,) = recalculate(tmp_path / "a" / "workbook.xlsx")
    name, expected = max(figures(result).items(), key=lambda item: item[1]["ead"])
    assert "too large" in rows[1][0]
    assert f"netting set {name}." in rows[1][0]
    assert {row[1]: row[2] for row in rows if row[1] in expected} == pytest.approx(expected, rel=1e-9)


def test_one_bucket_can_be_asked_for(tmp_path, recalculate, monkeypatch):
    book, part = frame(crif_book(1, "basel-2023", "EUR")), {"figure": "girr_delta.bucket_charge", "key": "medium/EUR"}
    options = {"rules": "basel-2023", "currency": "EUR", "as_of": "2026-12-31"}
    regcap.audit("frtb-sa", book, out=tmp_path / "a", **options, **part)
    _, rows = recalculate(tmp_path / "a" / "workbook.xlsx", setting("girr_decay", 0.1))
    changed = regcap.run("frtb-sa", book, overrides={"girr_decay": 0.1}, **options).explain(**part, depth=0)
    (row,) = [row for row in rows if row[1] == part["figure"]]
    assert row[2] == pytest.approx(changed.steps[0].value, rel=1e-9)
    assert row[4] != 0
    monkeypatch.setattr(live_workbook, "MAX_CELLS", 10)
    assert "smaller part" in problems(regcap.audit, "frtb-sa", book, out=tmp_path / "b", **options, **part)[0]
    assert [path.name for path in tmp_path.iterdir()] == ["a"]


NAMES = """
title: Test
standing: primary
inputs:
  line: {file: lines.csv, columns: {name: {type: text, required: true}, x: {type: number, required: true}}}
parameters:
  points: {title: Points, unit: amount, keys: {name: [Ada, ada, "A*", "?da"]}, table: {Ada: 1, ada: 20, "A*": 300, "?da": 4000}, reference: R}
  friends: {title: Friends, unit: text, list: [Ada], reference: R}
  pieces: {title: Pieces, unit: text, list: [Ad, "*"], reference: R}
formulas:
  stepped: {title: T, per: line, reference: R, cases: [CASES, {label: other, then: -1}]}
FORMULAS
results: {per: total, figures: [FIGURES]}
"""
# For the names Ada, ada, A* and ?da, on which x is 1, 10, 100 and 1,000.
EXACT = {
    'sum(x, where=name == "Ada")': 1,
    'sum(x, where=name != "ada")': 1101,
    'sum(x, where=name in ["ada", "Bo"])': 10,
    "sum(x, where=name in friends)": 1,
    "sum(x, where=contains_any(name, pieces))": 101,
    "sum(x * points[name])": 1 + 200 + 30_000 + 4_000_000,
    "count_distinct(name)": 4,
    'sum(x, where=sorts_before(name, "Ada"))': 1100,
    f"sum(x, where={' or '.join(f'x == {n}' for n in range(12))})": 11,
    f"sum(x, where=x in {list(range(300))})": 111,
    f"sum(x, where=name in {json.dumps(['Ada', *'bcdefghijk'])})": 1,
    "sum(stepped)": 2 + 20 + 200 - 1,
}


def test_text_is_compared_exactly_and_formulas_stay_within_excels_limits(tmp_path, recalculate):
    names = [f"figure_{number}" for number in range(len(EXACT))]
    lines = (
        f"  {name}: {{title: T, per: total, formula: '{text}', reference: R}}"
        for name, text in zip(names, EXACT, strict=True)
    )
    cases = ", ".join(f"{{label: case {n}, when: x == {n}, then: {2 * n}}}" for n in range(140, 0, -1))
    rules = own_method(
        tmp_path,
        NAMES.replace("CASES", cases).replace("FORMULAS", "\n".join(lines)).replace("FIGURES", ", ".join(names)),
    )
    rows = frame([{"name": name, "x": 10**power} for power, name in enumerate(["Ada", "ada", "A*", "?da"])])
    result = regcap.audit("test", rows, rules=rules, out=tmp_path / "a").result
    assert list(result.frame.row(0)) == list(EXACT.values())
    assert_agrees(*recalculate(tmp_path / "a" / "workbook.xlsx"), result)
    book = openpyxl.load_workbook(tmp_path / "a" / "workbook.xlsx")
    for text in (cell.value for sheet in book for row in sheet for cell in row if cell.data_type == "f"):
        commas = [0]
        for mark in re.findall(r"[(),]", re.sub(r'"[^"]*"|{[^}]*}', "", text)):
            commas = [*commas, 0] if mark == "(" else commas[:-1] if mark == ")" else [*commas[:-1], commas[-1] + 1]
            assert (len(commas) <= 64, commas[-1] < 255) == (True, True)
