"""What a close writes, what it refuses and warns of, and how its cells are explained."""

import getpass
import json
import shutil

import jsonschema
import pytest
from helpers import ROOT, command, problems, rule_set, write
from quarters import small_book

import regcap
from regcap.analysis.runs.plan import RunPlan
from regcap.reports import audit_folder


def recorded(pack):
    record = json.loads((pack.folder / "pack.json").read_text())
    return record, {cell["name"]: cell for template in record["templates"] for cell in template["cells"]}


def test_the_record_has_each_cell_with_its_adjustments_apart(march):
    record, cells = recorded(march)
    jsonschema.validate(record, json.loads((march.folder / "pack.schema.json").read_text()))
    assert march.to_dict() == record | {"folder": str(march.folder), "seal": march.seal}
    assert (record["format"], record["author"], record["passed"], record["warnings"]) == (1, "Ada Meier", True, [])
    trades, total = cells["SUMMARY.r2.c2"], cells["SUMMARY.r6.c1"]
    assert (trades["calculated"], trades["value"]) == (2000, 2010)
    assert [(one["amount"], one["reason"], one["author"]) for one in trades["adjustments"]] == [
        (10, "Late booking", "Ada")
    ]
    assert (total["calculated"], total["value"]) == pytest.approx((160, 160.8))
    assert [one["comment"] for one in cells["L.r0010.c0010"]["comments"]] == ["As planned"]
    assert (cells["L.r0020.c0010"]["value"], cells["L.r0020.c0010"]["why_blank"]) == (None, "regcap reads no leases.")


def test_the_seal_covers_the_documents_the_copies_and_the_trails(march):
    listed, (record, _) = audit_folder.read_checksums(march.folder), recorded(march)
    assert listed == {name: audit_folder.sha256(path) for name, path in audit_folder.contents(march.folder).items()}
    assert march.seal == audit_folder.sha256(march.folder / "checksums.sha256")
    kept = {"summary.html", "returns.xlsx", "book/book.yaml", "inputs/adjustments.csv", "inputs/comments.csv"}
    assert {*kept, *record["packages"], "methods/loans/report.html", "methods/loans/inputs/loans.csv"} < set(listed)
    assert regcap.verify(march.folder / "methods" / "loans", seal=record["methods"][0]["seal"]).passed


def test_each_method_runs_once_and_progress_reaches_its_end(rules, here, monkeypatch):
    valued, told, evaluate = [], [], RunPlan.evaluate

    def counted(plan, *arguments, **options):
        valued.append(plan.graph.method.name)
        return evaluate(plan, *arguments, **options)

    monkeypatch.setattr(RunPlan, "evaluate", counted)
    book = small_book(here / "book", rules, methods="loans: , shares: ", shares="held\n500")
    pack = regcap.close(book, out="pack", progress=lambda done, total: told.append(done / total))
    assert (pack.value("Summary 6 2"), pack.to_dict()["author"]) == (2500, getpass.getuser())
    assert (told == sorted(told), told[-1]) == (True, 1)
    assert regcap.verify("pack").passed
    assert [name for name in valued if name != "quarter-end"] == ["loans", "shares"] * 2


def test_a_failed_check_is_written_down_and_sets_the_exit_status(rules, here):
    outcome = command("close", small_book(here / "book", rules, loans={"A": 200_000}), "--out", "pack")
    assert outcome.exit_code == 1
    assert "FAILED: Loans are within the limit (limit)" in outcome.stdout
    assert "100,000.00 against 50,000.00" in outcome.stdout
    assert "Wrote pack. It FAILS 1 check, and says so." in outcome.stdout
    assert json.loads((here / "pack" / "pack.json").read_text())["passed"] is False
    assert any("a check has failed" in point for point in regcap.verify("pack").not_checked)


def test_a_strict_close_stops_at_a_check_that_only_warns(rules, here):
    book = small_book(here / "book", rules, loans={"A": 60_000})
    assert "the check guide fails" in problems(regcap.close, book, out="pack", strict=True)[-1]
    assert sorted(path.name for path in here.iterdir()) == ["book"]


def test_a_silent_method_and_an_unread_file_are_warned_of_until_the_book_settles_them(rules, here):
    def warned(methods, more=""):
        book = small_book(here / "book", rules, methods=methods, more=more, shares="held\n500")
        return [(one.code, str(one.place)) for one in regcap.run("quarter-end", book).warnings]

    assert warned("loans: ") == [("not-read", "book/shares.csv")]
    assert warned("loans: ", "files: {shares.csv: {skip: Sold}}") == []
    assert warned("loans: , silent: ") == [("not-handed-over", "book/book.yaml:6:20")]
    assert warned("loans: , silent: ", "settled: [{warning: not-handed-over, reason: For our own use}]") == []


def test_a_method_that_stops_short_of_capital_leaves_the_summary_blank_and_names_its_chain(here):
    write(
        here / "book" / "book.yaml",
        "format: 1\nas_of: 2026-12-31\ncurrency: EUR\nrules: basel-2023\nmethods: {sa-ccr: }\n",
    )
    shutil.copy(ROOT / "examples" / "trades.csv", "book")
    outcome = command("run", "quarter-end", "book")
    assert "List sa-ccr+ba-cva in its place." in outcome.stderr
    assert ["Total", "n/a", "n/a"] in [line.split() for line in outcome.stdout.splitlines()]


def test_the_faults_of_all_methods_come_at_once_and_nothing_is_left(rules, here):
    book = small_book(here / "book", rules, loans={"A": "much"}, methods="loans: , shares: ", shares="held\nsome")
    found = problems(regcap.close, book, out="pack")
    assert [text.partition(",")[0] for text in found] == ["book/loans.csv:2", "book/shares.csv:2"]
    assert sorted(path.name for path in here.iterdir()) == ["book"]


def test_what_a_book_lacks_is_named_with_its_remedy(here):
    write(here / "book" / "book.yaml", "format: 1\nrules: basel-2023@1.0\n")
    found = "\n".join(problems(regcap.close, "book", out="pack"))
    for words in ("as_of: 2026-12-31", "currency: EUR", "needs the book's methods", "has no method 'quarter-end'"):
        assert words in found
    write(here / "loose" / "trades.csv", "a\n1\n")
    assert "has no book.yaml" in problems(regcap.close, "loose", out="pack")[0]
    assert "has no book.yaml" in problems(regcap.close, ROOT / "examples" / "bank" / "trades.csv", out="pack")[0]


def test_a_method_that_another_builds_on_is_not_charged_twice(rules, here):
    longer = "title: Longer\nbuilds_on: loans\nresults: {per: total, figures: rwa}\n"
    own = rule_set(
        here / "longer", {"rules/longer/method.yaml": longer}, "loans, longer, quarter-end", rules.resolve().as_posix()
    )
    result = regcap.run("quarter-end", small_book(here / "book", own, methods="loans: {relief: true}, longer: "))
    assert result.frame["total_rwa"].item() == pytest.approx(0.9 * 2000)


@pytest.mark.parametrize(
    "name", ["L.r0010.c0010", "L 01.00 0010 0010", "l01.00 10 10", "L 01.00, row 0010, column 0010"]
)
def test_a_cell_explains_itself_down_to_the_loans(march, name):
    steps = march.explain(name).steps
    assert (steps[0].name, steps[0].value) == ("L.r0010.c0010", 2000)
    assert {(step.value, step.source.line) for step in steps if step.name == "owed"} == {(1000, 2), (3000, 3)}


def test_a_cell_without_a_value_says_why(march):
    assert problems(march.explain, "L 01.00 0020 0010") == [
        "L 01.00, row 0020, column 0010 is blank. regcap reads no leases."
    ]
    assert "has no row 0099" in problems(march.explain, "L 01.00 0099 0010")[0]
    assert "has a row and a column" in problems(march.value, "L 01.00 0010")[0]
    assert "is no cell" in problems(march.value, "total")[0]


def test_run_and_explain_need_no_pack(march):
    book = march.folder.parent / "march"
    lines = [line.split() for line in command("run", "quarter-end", book, "--set", "weight=25%").stdout.splitlines()]
    assert ["Total", "81", "*", "1,010", "*"] in lines
    sheets = command("explain", "quarter-end", book, "--figure", "L 01.00 0010 0010").stdout
    assert "== Sheet 2, in loans" in sheets
    assert "3,000.00" in sheets.partition("== Sheet 2")[2]
    for verb in (("audit", "--out", book.parent / "trail"), ("compare", "--against-set", "rwa_multiple=10")):
        assert "regcap close" in command(verb[0], "quarter-end", book, *verb[1:]).stderr
