"""Groups that are valued in batches give what the whole book gives: figures, order, warnings and explanations."""

import pytest
from books import derivatives
from crif_books import crif_book
from cva_books import with_counterparties
from helpers import ROOT, command, frame, problems

import regcap
from regcap.analysis.runs.calculation import DeferredCalculation
from regcap.analysis.runs.parts import valuing
from regcap.inputs.streaming import large_files

BANK = ROOT / "examples" / "bank"
OPTIONS = {"rules": "basel-2023", "as_of": "2026-12-31", "currency": "EUR", "by": "PortfolioID"}


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr(valuing, "BATCH_ROWS", 4)


def in_batches(*tables, method="frtb-sa", **options):
    """The result, once it is shown to be that of the whole book."""
    tables = [frame(rows) if isinstance(rows, list) else rows for rows in tables]
    batched, whole = (regcap.run(method, *tables, keep_steps=kept, **OPTIONS | options) for kept in (False, True))
    assert batched.to_dict() == whole.to_dict()
    assert isinstance(batched._calculation, DeferredCalculation)
    assert not isinstance(whole._calculation, DeferredCalculation)
    assert "evaluation" not in vars(batched._calculation)
    return batched


def equities(desks=3, rows=4):
    """The desks take turns, so that no batch is a stretch of the file."""
    row = {"RiskType": "EQ_DELTA", "Bucket": "5", "Label2": "SPOT", "AmountCurrency": "EUR"}
    return [
        row | {"PortfolioID": f"D{at % desks}", "Qualifier": f"Share {at}", "Amount": 100.0 * (at + 1)}
        for at in range(desks * rows)
    ]


def messages(result, code):
    return [(warning.place.line, warning.message) for warning in result.warnings if warning.code == code]


@pytest.mark.slow
@pytest.mark.parametrize("rules", ["basel-2023", "eu-crr3"])
def test_a_book_of_every_risk_type(rules):
    rows = [row | {"PortfolioID": f"D{at % 3}"} for at, row in enumerate(crif_book(1, rules, "EUR"))]
    # Both shocks of a curvature risk factor belong to one desk.
    rows = [row | {"PortfolioID": "D1"} if "CURV" in row["RiskType"] else row for row in rows]
    assert in_batches(rows, rules=rules, as_of="2027-06-30").frame.height == 3


@pytest.mark.parametrize("netting_bytes", [0, large_files.NETTING_BYTES], ids=["netted", "whole"])
def test_a_book_with_look_through(monkeypatch, netting_bytes):
    monkeypatch.setattr(large_files, "NETTING_BYTES", netting_bytes)
    monkeypatch.setattr(valuing, "BATCH_ROWS", 150)
    assert in_batches(BANK).frame.height > 2


def test_a_method_whose_tables_are_joined():
    trades, terms, *others = with_counterparties(1, *derivatives(1), False)
    assert in_batches(trades, terms, *others, method="sa-ccr+ba-cva", by="counterparty").frame.height > 2


def test_a_warning_lists_the_first_rows_of_the_book_and_counts_the_rest():
    rows = [row | {"Qualifier": f"Index {at}"} for at, row in enumerate(equities())]
    found = messages(in_batches(rows), "index_is_no_single_name")
    assert [line for line, _ in found] == [1, 2, 3, 4, 5, None]
    assert found[-1][1].startswith("and 7 more like")


def test_what_one_setting_answers_is_said_once():
    rows = [row | {"RiskType": "CSR_NS_DELTA", "Bucket": "9", "Label1": "5", "Label2": "CDS"} for row in equities()]
    assert sum("bucket_numbering" in warning.remedy for warning in in_batches(rows).warnings) == 1


def test_names_are_compared_across_batches():
    rows = equities()
    rows[1]["Qualifier"] = rows[0]["Qualifier"].upper()
    assert [line for line, _ in messages(in_batches(rows), "names-alike")] == [2]


def test_desks_that_hold_one_fund_stay_together():
    rows = [row | {"FundID": "F" if at in (1, 2) else None} for at, row in enumerate(equities(desks=5))]
    result = in_batches(rows, [{"FundID": "F", "Approach": "look_through", "FundShare": 0.5}])
    assert result.frame["PortfolioID"].to_list() == ["D0", "D1", "D2", "D3", "D4"]


def test_a_fault_reads_as_it_does_in_the_whole_book():
    rows = frame([row | {"Bucket": "77"} if at in (4, 5) else row for at, row in enumerate(equities())])
    found = problems(regcap.run, "frtb-sa", rows, **OPTIONS)
    assert found == problems(regcap.run, "frtb-sa", rows, keep_steps=True, **OPTIONS)
    assert len(found) == 2


def test_steps_are_calculated_when_they_are_asked_for():
    result = in_batches(equities(rows=3)[:3] * 3)
    # Three times 200 in one share of bucket 5, whose weight is 30% (MAR21.77).
    assert result.explain("sbm", "D1", depth=1).steps[0].value == pytest.approx(180)
    assert result.contributions("Qualifier", "sbm", "D1").frame["amount"].to_list() == pytest.approx([180])


@pytest.mark.parametrize(
    "words", [["run"], ["run", "--format", "xlsx"], ["run", "--rows", "row"], ["explain", "--key", "D1"]], ids=" ".join
)
def test_no_command_values_the_book_twice(monkeypatch, tmp_path, words):
    monkeypatch.setattr(DeferredCalculation, "evaluation", None)
    frame(equities()).write_csv(tmp_path / "crif.csv")
    options = ["--rules", "basel-2023", "--currency", "EUR", "--by", "PortfolioID", "--out", tmp_path / "out"]
    assert command(words[0], "frtb-sa", tmp_path / "crif.csv", *options, *words[1:]).exit_code == 0
