"""C 90.00, C 91.00 and MR1, against an independent calculator and by hand."""

import csv
from math import sqrt

import pytest
from crif_books import AS_OF, crif_book, full_book, hedged_book
from helpers import ROOT, assert_same, frame, rule_set
from oracles.frtb import EU_TO_BASEL, Terms
from oracles.market_returns import c_91_00
from support.returns import adjusted, cells, failed, filled, values, values_of

from regcap.analysis.explanation.chained_pages import ChainedPages
from regcap.analysis.runs.result import calculation_of, tables_of
from regcap.analysis.runs.stages import run_under
from regcap.inputs.streaming import large_files
from regcap.language.expressions import Node
from regcap.rulesets.ruleset import load_rule_set

BANK = ROOT / "examples" / "bank"


def unknown(returns):
    return {name for name, cell in cells(returns).items() if cell.status == "unknown"}


def assert_c_91_00(returns, rows, terms):
    found = {f"C_91_00.{cell}": value for cell, value in values_of("C_91_00", returns).items()}
    assert_same(found, c_91_00(rows, terms), rel=1e-9, abs=1e-4)
    assert not failed(returns)


def read(name):
    with (BANK / name).open(encoding="utf-8") as file:
        return [{column: cell for column, cell in row.items() if cell} for row in csv.DictReader(file)]


def in_the_crrs_buckets(row):
    kind, bucket = row["RiskType"].rpartition("_")[0], row.get("Bucket")
    if kind == "CSR_NS":
        # Where two of the CRR's buckets share one of Basel's, the first is for Member States.
        fitting = [number for number, basel in EU_TO_BASEL.items() if str(basel) == bucket]
        return row | {"Bucket": str(fitting[-1 if row.get("Country") in ("GB", "US", "CA", "NO") else 0])}
    return row | {"Bucket": "3a"} if row.get("Sector") == "eu_ets_carbon" else row


def test_c_91_00_of_the_example_bank_agrees_with_the_oracle():
    options = {"frtb-sa": {"bucket_numbering": "basel", "look_through": "where_needed"}}
    returns = filled({"frtb-sa": [BANK / "crif.csv", BANK / "look_through.csv"]}, as_of="2026-12-31", options=options)
    # The CRR has buckets for both indices, so they stay whole. The oracle knows a basis curve by the dollar.
    rows = [
        in_the_crrs_buckets(row)
        | {"Amount": float(row["Amount"])}
        | ({"Label2": "USD"} if "XCCY" in row.values() else {})
        for row in read("crif.csv")
    ]
    assert_c_91_00(returns, rows, Terms("eu-crr3", "EUR", "2026-12-31"))


@pytest.mark.parametrize(
    "rows",
    [
        pytest.param(lambda: full_book("eu-crr3", "EUR"), id="every bucket"),
        pytest.param(lambda: crif_book(1, "eu-crr3", "EUR", rows=600), id="random"),
        pytest.param(lambda: crif_book(2, "eu-crr3", "EUR", rows=40), id="sparse", marks=pytest.mark.slow),
        pytest.param(lambda: hedged_book(3, "eu-crr3", "EUR"), id="hedged", marks=pytest.mark.slow),
    ],
)
def test_c_91_00_of_a_seeded_book_agrees_with_the_oracle(rows):
    rows = rows()
    assert_c_91_00(filled({"frtb-sa": [frame(rows)]}, as_of=AS_OF), rows, Terms("eu-crr3", "EUR", AS_OF))


def crif(*rows):
    return frame([row | {"AmountCurrency": "EUR"} for row in rows])


def fx(currency, amount):
    return {"RiskType": "FX_DELTA", "Qualifier": currency, "Amount": amount}


SHARE = {"RiskType": "EQ_DELTA", "Qualifier": "A", "Bucket": "5", "Label2": "SPOT", "Amount": 1000}
BOND = {"RiskType": "DRC_NS", "Qualifier": "B", "Bucket": "Corporate", "Label2": "SENIOR", "Amount": 2000}
BOND |= {"CreditQuality": "BBB", "EndDate": "5"}
EXOTIC = {"RiskType": "RRAO_1_PERCENT", "Qualifier": "weather", "Amount": 5000}
# The share costs 30% of 1,000, the bond 6% of 2,000, and the exotic 1% of 5,000. Both currencies weigh 15%, so each gives 150,
# and together 150 x root(2 - 2 gamma), with gamma at 45%, 60% and 75%. The low scenario binds.
SMALL = (SHARE, BOND, EXOTIC, fx("THB", 1500), fx("THB", -500), fx("ILS", -1000))
FX_LOW, FX_HIGH = 150 * sqrt(1.1), 150 * sqrt(0.5)


def test_adjustments_flow_into_the_scenario_that_then_binds():
    returns = filled({"frtb-sa": [crif(*SMALL)]}, remarks=adjusted(("C 91.00", "0020", "0130", 100)))
    form, total = values_of("C_91_00", returns), 100 + 300 + FX_HIGH + 120 + 50
    assert [form[f"r0080.c00{column}0"] for column in "123"] == [1000, -1000, 0]
    assert cells(returns)["C_91_00.r0080.c0190"].calculated == pytest.approx(FX_LOW)
    assert [form[f"r00{row}0.c0190"] for row in "8261"] == pytest.approx([FX_HIGH, 100, 300, total])
    assert form["r0010.c0200"] == pytest.approx(12.5 * total)
    expected = [100, 300, 0, FX_HIGH, 0, 0, 0, 120, 0, 0, 50, total]
    assert list(values_of("EU_MR1", returns).values()) == pytest.approx(expected)
    assert not failed(returns)


def test_basels_mr1_has_its_own_order():
    returns = filled({"frtb-sa": [crif(*SMALL)]}, "basel-2023", adjusted(("MR1", "3", "a", 7)))
    expected = [0, 300, 7, FX_LOW, 0, 0, 0, 120, 0, 0, 50, 477 + FX_LOW]
    assert list(values_of("MR1", returns).values()) == pytest.approx(expected)
    assert not failed(returns)


def test_the_temporary_relief_lowers_the_total_and_the_add_on_that_it_names():
    options = {"frtb-sa": {"temporary_relief": True, "relief_bank_multiplier": 0.8}}
    returns = filled({"frtb-sa": [crif(SHARE, BOND, EXOTIC, EXOTIC | {"RRAORelief": True})]}, options=options)
    form = values_of("C_91_00", returns)
    assert [form["r0060.c0190"], form["r0120.c0180"], form["r0120.c0190"]] == pytest.approx([300, 10000, 50])
    assert form["r0010.c0190"] == pytest.approx(0.8 * (0.9 * 300 + 120 + 50))
    assert not failed(returns)


def test_funds_count_by_the_banks_share_or_stand_alone():
    alone, held = {"FundID": "alone", "Qualifier": "Fund", "Bucket": "11"}, {"FundID": "held"}
    rows = [
        SHARE,
        *(row | held for row in (SHARE, BOND, EXOTIC)),
        SHARE | alone | {"Amount": -400},
        alone | {"RiskType": "EQ_VEGA", "Label1": "1", "Amount": 30},
        alone | {"RiskType": "EQ_CURV", "Label1": "0.7", "Amount": 8},
        alone | {"RiskType": "EQ_CURV", "Label1": "-0.7", "Amount": -5},
        fx("THB", 200) | {"FundID": "alone"},
    ]
    funds = [
        {"FundID": "held", "Approach": "look_through", "FundShare": -0.25},
        {"FundID": "alone", "Approach": "single_equity", "DefaultRisk": False, "ResidualRisk": False},
    ]
    returns = filled({"frtb-sa": [crif(*rows), frame(funds)]})
    form = values_of("C_91_00", returns)
    # The share nets to 750, at 30%. The lone fund takes 70% of 400, and 15% of 200 for its currency.
    assert [form[f"r0060.c0{column:02}0"] for column in (1, 2, 8, 9, 10, 19)] == pytest.approx(
        [750, -400, 535, 30, 8, 573]
    )
    assert [form["r0080.c0010"], form["r0080.c0190"]] == [200, 0]
    assert [form["r0090.c0160"], form["r0090.c0170"], form["r0120.c0180"]] == [0, -500, 1250]
    assert not failed(returns)


def test_what_a_mandate_does_not_split_is_left_to_the_bank():
    fund = {"FundID": "M", "Approach": "mandate", "MandateSBM": 70, "MandateDRC": 9, "MandateRRAO": 2}
    returns = filled({"frtb-sa": [crif(SHARE, BOND, EXOTIC), frame([fund])]})
    form, split = (
        values_of("C_91_00", returns),
        [f"c0{column:02}0" for column in (1, 2, 3, 4, 5, 6, 8, 9, 10, 12, 13, 14)],
    )
    assert {name.removeprefix("C_91_00.") for name in unknown(returns) if name.startswith("C_91_00")} == {
        *(f"{row}.{column}" for row in ("r0010", "r0060") for column in split),
        *("r0090.c0160", "r0090.c0170", "r0120.c0180", "r0120.c0190", "r0130.c0180", "r0130.c0190"),
    }
    assert [form[name] for name in ("r0060.c0070", "r0060.c0190", "r0090.c0190", "r0010.c0190")] == pytest.approx(
        [370, 370, 129, 551]
    )
    assert values(returns)["EU_MR1.r11.c1"] == pytest.approx(52)
    assert failed(returns).keys() == {"v903198_h", "v903199_h", "v903200_h", "total_of_the_rows"}


BUFFER = """
method: frtb-sa
formulas:
  capital: {formula: sbm + drc + rrao + 5, reference: Own policy, standing: choice}
"""


def test_a_charge_that_no_row_holds_fails_the_tie_out(tmp_path):
    rules = rule_set(tmp_path / "own", {"frtb-sa.yaml": BUFFER}, "frtb-sa, quarter-end", "eu-crr3")
    assert {"own_funds", "risk_exposure_amount"} <= failed(filled({"frtb-sa": [crif(SHARE)]}, rules)).keys()


def test_a_close_keeps_a_file_netted(tmp_path, monkeypatch):
    monkeypatch.setattr(large_files, "NETTING_BYTES", 0)
    fund = SHARE | {"FundID": "alone", "Qualifier": "Fund", "Bucket": "11"}
    crif(*[*SMALL, fund, SHARE | {"UnderwritingDay": 2}] * 50).write_csv(tmp_path / "crif.csv")
    funds = frame([{"FundID": "alone", "Approach": "single_equity"}])
    result = run_under(load_rule_set("eu-crr3").handing_over(), "frtb-sa", [tmp_path / "crif.csv", funds], AS_OF, "EUR")
    assert tables_of(result)["row"].counts.max() == 100


def month(name, size):
    parts = {
        "trading_long": 6 * size,
        "trading_short": -2 * size,
        "other_trading_long": size,
        "other_trading_short": -size,
    }
    return {"month": name, "banking_fx": 30, "banking_commodities": 20, "total_assets": 10000} | parts


def test_c_90_00_takes_the_reporting_quarter_with_its_third_month_first():
    months = [month(f"2027-{number:02}", 10 * number) for number in range(3, 8)]
    returns = filled(
        {"frtb-scope": [frame(months)]}, as_of="2027-06-30", remarks=adjusted(("C 90.00", "30", "50", 100))
    )
    assert list(values_of("C_90_00", returns).values()) == pytest.approx(
        [
            *(650, 600, 480, 0.048, 30, 20, 0.065, 10000),
            *(550, 500, 400, 0.040, 30, 20, 0.055, 10000),
            *(550, 400, 320, 0.032, 130, 20, 0.055, 10000),
        ]
    )
    assert not failed(returns)


def test_c_90_00_leaves_a_missing_month_and_missing_parts_to_the_bank():
    months = [{"month": "2027-02-28", "trading_business": 700, "total_assets": 10000}, month("2027-03-31", 10)]
    returns = filled({"frtb-scope": [frame(months)]})
    assert {
        name: value for name, value in values_of("C_90_00", returns).items() if not name.startswith("r0010")
    } == pytest.approx({"r0020.c0010": 700, "r0020.c0070": 0.07, "r0020.c0080": 10000})
    assert "no row for this month" in cells(returns)["C_90_00.r0030.c0020"].why_blank
    assert "only trading_business" in cells(returns)["C_90_00.r0020.c0020"].why_blank
    assert failed(returns).keys() == {"v10099_m"}
    assert not values_of("C_90_00", filled({"frtb-scope": [frame(months)]}, as_of="2028-03-31"))


def test_each_cell_that_is_handed_over_has_a_page():
    """A scenario's name is the key of its row, and no step of frtb-sa."""
    calculation = calculation_of(filled({"frtb-sa": [crif(fx("USD", 1000))]}).result)
    pages = ChainedPages(calculation)
    for column in calculation.graph.method.inputs["market_measure"].columns:
        if Node("column", column, "market_measure") in calculation.graph.needed:
            for row in range(calculation.evaluation.rows.grains["market_measure"].size):
                assert pages.page(pages.leads_to("", f"market_measure:{column}@{row}"))
