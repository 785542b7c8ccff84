"""Every filled cell of C 34.02 against a calculation that shares nothing with the rules."""

import csv
import datetime
from functools import partial

import pytest
from booked_books import RATE_ROWS, RATES, as_booked
from capital_books import capital_book
from collateral_books import financing_book, listed
from helpers import ROOT, frame
from national_books import national_book
from oracles import counterparty_returns as oracle
from returns import cells, failed, filled, values
from small_bank_books import small_bank_book

BOOKS = {
    "sa-ccr": partial(national_book, law="eu"),
    "sa-ccr-simplified": partial(small_bank_book, method="simplified"),
    "oem": partial(small_bank_book, method="oem"),
}
WORTH = RATES | {"EUR": 1}


def assert_agrees(returns, lines):
    is_open = cells(returns).keys()
    expected = {name: value for name, value in oracle.c_34_02(lines).items() if name in is_open}
    found = {name: value for name, value in values(returns).items() if name.startswith("C_34_02.")}
    assert found == pytest.approx(expected, rel=1e-9, abs=1e-6)
    ours = {check.name for check in returns.checks if check.template.startswith(("C_34", "EU_CCR1"))}
    assert not failed(returns).keys() & ours


def test_the_example_bank():
    as_of, folder = datetime.date(2026, 12, 31), ROOT / "examples" / "bank"

    def typed(column, cell):
        if column == "maturity":
            return (datetime.date.fromisoformat(cell) - as_of).days / 365
        if cell.lstrip("-").replace(".", "").isdigit():
            return float(cell)
        return {"true": True, "false": False}.get(cell, cell)

    files = [folder / f"{name}.csv" for name in ("trades", "netting_sets", "counterparties", "rates", "collateral")]
    trades, terms, parties, rates, items = (
        [{key: typed(key, cell) for key, cell in row.items() if cell} for row in csv.DictReader(lines)]
        for lines in (file.read_text().splitlines() for file in files)
    )
    # The calculator of haircuts knows the grades by these names.
    items = [item | {"rating": {"AA": "AA-", "A": "A+"}.get(item.get("rating"), "AAA")} for item in items]
    worth = {"EUR": 1} | {row["currency"]: row["rate"] for row in rates}
    returns = filled({"sa-ccr+ba-cva": [*files, folder / "default_funds.csv"]}, as_of=str(as_of))
    assert_agrees(returns, oracle.derivatives("sa-ccr", trades, terms, parties, worth, items))


def random_book(method, seed):
    trades, terms, schedules = as_booked(seed, *BOOKS[method](seed, sets=20, trades=150), count=36)
    terms, items = listed(seed, terms, "eu", most=4)
    trades, terms, parties, funds, _ = capital_book(seed, "eu", trades, terms)
    for trade in (trade for trade in trades if "option_leg" in trade or "risk_driver" in trade):
        trade |= {"cva_exemption": "none", "cva_opt_in": False}
    for number, party in enumerate(party for party in parties if party["counterparty"].startswith("C")):
        if number % 5 == 0 or "risk_weight" in party:
            party |= {"risk_weight": 0.77, "credit_risk_approach": "irb" if number % 2 == 0 else "standardised"}
    return trades, terms, parties, items, schedules, funds


@pytest.mark.parametrize("method", BOOKS)
@pytest.mark.parametrize("seed", [1, *(pytest.param(seed, marks=pytest.mark.slow) for seed in (2, 3))])
def test_a_book_with_every_feature(method, seed):
    trades, terms, parties, items, schedules, _ = tables = random_book(method, seed)
    returns = filled({f"{method}+ba-cva": map(frame, [*tables, RATE_ROWS])})
    assert_agrees(returns, oracle.derivatives(method, trades, terms, parties, WORTH, items, schedules))


def test_securities_financing_beside_derivatives():
    legs, agreements, lenders = financing_book(5, "eu", transactions=120)
    lenders[0]["credit_risk_approach"] = "irb"
    trades, terms = national_book(5, "eu", sets=4, trades=30)
    trades = [trade | {"counterparty": "bank"} for trade in trades]
    terms = [row | {"counterparty": "bank", "clearing": "bilateral"} for row in terms]
    parties = [party | {"sector": "financial"} for party in lenders]
    returns = filled(
        {
            "securities-financing": map(frame, [legs, agreements, parties, RATE_ROWS]),
            "sa-ccr+ba-cva": map(frame, [trades, terms, parties]),
        }
    )
    lines = oracle.financing(legs, agreements, parties, WORTH)
    assert_agrees(returns, lines + oracle.derivatives("sa-ccr", trades, terms, parties, WORTH))
