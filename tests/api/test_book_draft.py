"""A drafted book is always valid, marks each guess, and keeps what files hold as text."""

import os
import re
import shutil
from pathlib import Path

import openpyxl
import pytest
from helpers import ROOT, command, rule_set

import regcap
from regcap.inputs.book.book_file import Book
from regcap.rulesets.releases import newest

GERMAN = """\
Bestand per 31.12.2026
Geschäft;Klasse;Paar;Richtung;Nominal;Marktwert;Ende;Währung
D-1;fx;EUR/USD;Kauf;3.000.000,00;0;31.12.2028;EUR
D-2;fx;EUR/USD;Verkauf;2.000.000,00;0;31.12.2029;EUR
"""


def drafted(files, folder="book", **stated):
    Path(folder).mkdir(exist_ok=True)
    for name, text in files.items():
        Path(folder, name).write_text(text, encoding="utf-8")
    path = regcap.draft_book(folder, **stated)
    return Book.read(path.parent).document, path


def test_a_german_file_is_valued_once_the_open_lines_are_filled_in(here):
    book, path = drafted({"bestand.csv": GERMAN})
    assert (book["as_of"], book["currency"], book["rules"][:11]) == ("2026-12-31", "EUR", "basel-2023@")
    columns = {"Klasse": "asset_class", "Nominal": "notional", "Marktwert": "market_value", "Ende": "maturity"}
    assert book["files"] == {"bestand.csv": {"table": "trades", "columns": columns}}
    text = path.read_text(encoding="utf-8")
    assert ("# Richtung:  # holds Kauf | Verkauf" in text, "# direction:  # required: long, short" in text) == (
        True,
        True,
    )
    stating = [line for line in text.splitlines()[3:] if re.match(r" *[^# ].*: \S", line)]
    assert [line for line in stating if "  # guess: " not in line] == []
    text = text.replace("# Paar:", "Paar: underlying").replace("# Richtung:", "Richtung: direction")
    path.write_text(text + "    values: {direction: {Kauf: long, Verkauf: short}}\n", encoding="utf-8")
    result = regcap.run("sa-ccr", "book")
    # Without a netting set, each trade stands alone.
    assert result.totals["ead"] == pytest.approx(1.4 * 0.04 * (3_000_000 + 2_000_000))
    assert "guess" in [warning.code for warning in result.warnings]


def test_the_example_bank_gets_its_methods_and_the_options_that_describe_its_files(here):
    shutil.copytree(ROOT / "examples" / "bank", "book", ignore=shutil.ignore_patterns("*.yaml"))
    book, _ = drafted({}, rules="eu-crr3", as_of="2026-12-31", currency="eur")
    assert (book["rules"], book["currency"], book["files"]["crif.csv"]["methods"]) == (
        newest("eu-crr3"),
        "EUR",
        ["frtb-sa"],
    )
    assert {"bucket_numbering": "eu", "look_through": "always"}.items() <= book["methods"]["frtb-sa"].items()
    assert ("sa-ccr+ba-cva" in book["methods"], "sa-cva" in book["methods"]) == (True, False)
    assert all(name == f"{entry['table']}.csv" for name, entry in book["files"].items() if name != "month_ends.csv")


def test_a_shipped_mapping_is_found_by_its_headers(here):
    rows = "NettingSet,RiskType,CvaType,MarginType,RiskFactor,Bucket,Value\nA,ForeignExchange,CvaAggregate,Delta,FXSpot,GBP,1\n"
    book, _ = drafted({"s_20261231.csv": rows})
    assert book["files"] == {"s_20261231.csv": {"methods": ["sa-cva", "sa-cva+ba-cva"], "mapping": "ore-sa-cva"}}
    assert (list(book["methods"]), book["as_of"]) == (["sa-cva"], "2026-12-31")


def test_each_sheet_gets_its_table_and_only_slips_are_mended(here):
    Path("book").mkdir()
    workbook = openpyxl.Workbook()
    workbook.active.append(["About", "this", "file"])
    sheet = workbook.create_sheet("2026")
    sheet.append(["asset_class", "underlying", "direction", "notional", "market_value", "maturity", "rating"])
    sheet.append(["comodity", "oil", "not long", 1, 0, 2, "BBBB"])
    workbook.save("book/all.xlsx")
    entry = drafted({})[0]["files"]["all.xlsx"]["sheets"]["2026"]
    assert (entry["table"], entry["values"]["asset_class"]) == ("trades", {"comodity": "commodity"})
    assert "direction" not in entry["values"]


@pytest.mark.parametrize(
    "odd", ["a\nrules: x", "a\u2028rules: x", "x # guess", "'\" # guess", "true", "{[&*!", "\x1b[0m", "x" * 3000]
)
def test_odd_names_headers_and_cells_stay_text(here, odd):
    cell = '"' + odd.replace('"', '""') + '"'
    rows = f"asset_class,underlying,direction,notional,market_value,maturity,{cell}\nfx,EUR/USD,{cell},1,0,2,{cell}\n"
    name = f"{odd[:50]}.csv" if os.name == "posix" else "t.csv"
    book, path = drafted({name: rows, "other.csv": f"{cell},b,c\n{cell},1,2\n", "empty.csv": ""})
    assert (book["files"][name], book["files"]["other.csv"], book["rules"][:5]) == ({"table": "trades"}, None, "basel")
    path.write_text(re.sub(r"  # guess: .*", "", path.read_text(encoding="utf-8")), encoding="utf-8")
    assert list(Book.read(path.parent).guesses()) == []


def test_nothing_is_overwritten_and_nothing_is_written_on_a_fault(here):
    rule_set(Path("mine"), {})
    Path("book").mkdir()
    assert "holds no table" in command("book", "book").stderr
    Path("book/t.csv").write_text(GERMAN, encoding="utf-8")
    for words in (("--as-of", "soon"), ("--currency", "euro"), ("--rules", "none")):
        assert (command("book", "book", *words).exit_code, os.listdir("book")) == (2, ["t.csv"])  # noqa: PTH208
    first = command("book", "book", "--rules", "mine")
    assert ("rules: ../mine\n" in first.stdout, command("book", "book").exit_code) == (True, 2)
    assert Path("book/book.yaml").read_text(encoding="utf-8") == first.stdout
