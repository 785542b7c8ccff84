"""What a proposal costs: start dates, moved buckets, amounts that arise on rows, and the values that a book bears.

Every expected figure is worked out by hand beside its test.
"""

import json
import math

import openpyxl
import pytest
from helpers import ROOT, command, frame, own_method, problems, rule_set

import regcap

MARKET = {"currency": "EUR", "as_of": "2026-12-31"}
FORWARD = {"trade_id": "T1", "netting_set": "NS", "asset_class": "fx", "underlying": "EUR/USD", "direction": "long"}
FORWARD |= {"notional": 1000, "market_value": 10, "maturity": 2}


def draft(here, text, method="frtb-sa", parent="basel-2023"):
    return rule_set(here / "draft", {"changes.yaml": f"method: {method}\n{text}"}, method, parent)


def row(risk_type, name, bucket, amount=1e6, **more):
    labels = {"COMM": (1, "EU"), "CSR": (5, "BOND"), "EQ": (None, "SPOT")}[risk_type.partition("_")[0]]
    known = {"RiskType": f"{risk_type}_DELTA", "Qualifier": name, "Bucket": bucket, "Amount": amount}
    return known | {"Label1": labels[0], "Label2": labels[1], "AmountCurrency": "EUR", **more}


def capital(rules, *rows, **options):
    return regcap.run("frtb-sa", frame(rows), rules=rules, **MARKET, **options).frame["capital"][0]


def test_the_impact_on_each_start_date(here):
    text = """parameters:
      alpha: {reference: CP, values: {2028-01-01: {value: 1.2}, 2030-01-01: {value: 1}}}
      supervisory_factors:
        reference: CP
        values: {2026-01-01: {cells: {fx: 6%}}, 2029-01-01: {cells: {electricity: 50%}}}
    """
    frame([FORWARD]).write_csv("trades.csv")
    words = "compare", "sa-ccr", "trades.csv", "--rules", "basel-2023", "--as-of", "2026-12-31", "--against"
    words += (draft(here, text, "sa-ccr"),)
    (bridge,) = json.loads(command(*words, "--format", "json").stdout)["against"]
    # Basel: 1.4 x (10 + 40). The draft: 10 + 60, times 1.4, then 1.2, then 1.
    assert [bridge["from"], bridge["to"]] == pytest.approx([70, 98])
    assert [
        (one["date"], one["from"], one["to"], [e["amount"] for e in one["effects"]]) for one in bridge["later"]
    ] == [
        ("2028-01-01", 70, pytest.approx(84), [pytest.approx(-14)]),
        ("2029-01-01", 70, pytest.approx(84), []),
        ("2030-01-01", 70, pytest.approx(70), [pytest.approx(-14)]),
    ]
    assert "From 1 January 2028, it is 14.00 (20.0%) higher than under basel-2023." in command(*words).stdout
    for name in ("a.html", "a.xlsx"):
        command(*words, "--out", name)
    assert "<td>1 January 2029</td>" in (here / "a.html").read_text()
    dates = [cells for cells in openpyxl.load_workbook("a.xlsx")["Start dates"].values if cells[0]]
    assert [cells[5] for cells in dates[1:]] == pytest.approx([28, 14, 14, 0])


CARBON = """parameters:
  commodity_buckets_by_kind: {cells: {%s}, reference: CP}
  commodity_weights: {keys: {bucket: any}, new_cells: {12: 90%%}, reference: CP}
  commodity_correlations: {keys: {bucket: any}, new_cells: {12: 40%%}, reference: CP}
"""


@pytest.mark.slow
@pytest.mark.parametrize(
    ("cells", "parent", "sector"),
    [
        ("carbon: 12, eu_ets_carbon: 12, other_carbon: 12", "basel-2023", "eu_ets_carbon"),
        ("carbon: 12", "basel-2023", "eu_ets_carbon"),
        ("eu_ets_carbon: 12, other_carbon: 12", "basel-2023", "carbon"),
        ("eu_ets_carbon: 12", "eu-crr3", "eu_ets_carbon"),
    ],
)
def test_rows_with_the_old_number_follow_their_commodity(here, cells, parent, sector):
    rules = draft(here, CARBON % cells, parent=parent)
    book = row("COMM", "Power", 3, Sector="electricity"), row("COMM", "EUA", 3, Sector=sector)
    # 60% and 90% of a million, in two buckets that correlate by 1.25 x 20% in the high scenario.
    expected = 1e6 * math.sqrt(0.6**2 + 0.9**2 + 2 * 0.25 * 0.6 * 0.9)
    numbering = {"overrides": {"bucket_numbering": "basel"}}
    assert capital(rules, *book, **numbering) == pytest.approx(expected)
    (bridge,) = regcap.compare("frtb-sa", frame(book), rules=parent, against=rules, **MARKET, **numbering).bridges
    assert (bridge.end, [one.change for one in bridge.effects]) == (pytest.approx(expected), ["commodity_buckets"])
    assert "which this rule set splits" in problems(capital, rules, row("COMM", "EUA", 3), **numbering)[0]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("change", "position", "weights"),
    [
        ("credit_buckets_by_sector: {cells: {technology: {IG: 3}}", row("CSR_NS", "A", 6), (0.02, 0.05)),
        ("credit_sectors: {cells: {energy: other}", row("CSR_NS", "A", 4, Sector="energy"), (0.03, 0.12)),
        ("equity_buckets_by_sector: {cells: {consumer: {large_advanced: 8}}", row("EQ", "A", 5), (0.3, 0.5)),
        ("equity_sectors: {cells: {utilities: other}", row("EQ", "A", 5, Sector="utilities"), (0.3, 0.7)),
        ("securitisation_buckets_by_sector: {cells: {clo: {senior: 16}}", row("CSR_SNC", "A", 8), (0.014, 0.0175)),
        ("commodity_buckets_by_kind: {cells: {softs: 4}", row("COMM", "Cocoa", 10), (0.35, 0.8)),
    ],
)
def test_a_moved_sector_is_felt_in_a_run_and_in_a_comparison(here, change, position, weights):
    rules = draft(here, f"parameters: {{{change}, reference: CP}}}}")
    assert capital(rules, position) == pytest.approx(weights[1] * 1e6)
    (bridge,) = regcap.compare("frtb-sa", frame([position]), rules="basel-2023", against=rules, **MARKET).bridges
    assert [effect.amount for effect in bridge.effects] == pytest.approx([(weights[1] - weights[0]) * 1e6])
    assert "other changes" not in [effect.change for effect in bridge.effects]


@pytest.mark.slow
def test_a_move_that_starts_later(here):
    text = "parameters: {equity_buckets_by_sector: {reference: CP, values: {2028-01-01: {cells: {consumer: {large_advanced: 8}}}}}}"
    book = frame([row("EQ", "A", 5)])
    (bridge,) = regcap.compare("frtb-sa", book, rules="basel-2023", against=draft(here, text), **MARKET).bridges
    (later,) = bridge.later
    assert (bridge.effects, bridge.without_effect) == ([], [])
    assert [later.start, later.end, *(one.amount for one in later.effects)] == pytest.approx([3e5, 5e5, 2e5])


@pytest.mark.slow
def test_each_weight_that_a_move_brings_is_told_from_its_day_and_with_its_former_bucket(here):
    text = """parameters:
      equity_buckets_by_sector:
        reference: CP
        values:
          2028-01-01: {cells: {industrials: {large_advanced: 8}}}
          2030-01-01: {cells: {industrials: {large_advanced: 8}, consumer: {large_emerging: 2}}}
    """
    rules = draft(here, text)
    changes = regcap.diff("basel-2023", rules, method="frtb-sa").changes
    starts = {change.name: str(change.start) for change in changes if "SPOT" in change.name}
    assert starts == {"equity_weights[6 -> 8, SPOT]": "2028-01-01", "equity_weights[1 -> 2, SPOT]": "2030-01-01"}
    book = frame([row("EQ", "A", 6)])
    (effect,) = regcap.compare("frtb-sa", book, rules="basel-2023", against=rules, **MARKET).bridges[0].later[0].effects
    assert effect.amount == pytest.approx((0.5 - 0.35) * 1e6)
    assert "formerly under telecommunications and industrials" in effect.title


@pytest.mark.slow
def test_a_move_leaves_the_other_rows_alone_and_its_trail_verifies(here):
    rules = draft(
        here, "parameters: {equity_buckets_by_sector: {cells: {consumer: {small_emerging: 11}}, reference: X}}"
    )
    book = [row("EQ", "E", 10), row("CSR_NS", "C", 8), row("CSR_SNC", "S", 25), row("EQ", "I", 13)]
    assert capital(rules, *book) == capital("basel-2023", *book)
    assert "splits by sector" in problems(capital, rules, row("EQ", "A", 9))[0]
    frame([row("EQ", "A", 9, Sector="consumer"), row("EQ", "B", 9, Sector="energy")]).write_csv("crif.csv")
    assert regcap.verify(regcap.audit("frtb-sa", "crif.csv", rules=rules, out="trail", **MARKET).folder).passed
    own_numbers = {"overrides": {"reassign_buckets": False}}
    assert capital(rules, row("EQ", "A", 9), **own_numbers) == pytest.approx(0.7e6)


FEES = """
    title: Fees
    inputs:
      line: {file: lines.csv, columns: {price: {type: number, required: true, amount: true}, order: {type: text}}}
    levels: {basket: {from: line, by: order}}
    parameters: {least: {title: Least fee, unit: amount, value: 5, reference: T}}
    formulas:
      fee: {title: Fee, per: line, formula: '%s', reference: T}
      basket_fee: {title: Fee of the basket, per: basket, formula: '%s', reference: T}
      due: {title: Due, per: total, formula: '%s', reference: T}
    results: {per: total, figures: due}
    """


@pytest.mark.parametrize(
    ("formulas", "shares", "rest"),
    [
        # The lines of desk A have the prices 10 and 20, and that of desk B 100.
        (("max(0.1 * price, least)", "sum(fee)", "sum(basket_fee)"), (10, 10), 0),
        (("0.1 * price + least", "sum(fee)", "2 * sum(basket_fee)"), (26, 30), 0),
        (("least if price < 50 else 0.1 * price", "sum(fee)", "sum(basket_fee) + 7"), (10, 10), 7),
        (("least", "sum(fee)", "sum(basket_fee) + sum(price)"), (40, 105), 0),
        (("least", "sum(fee) + count(over=line)", "sum(basket_fee) / 2 + sum(price)"), (36, 103), 0),
        (("0.1 * price", "max(sum(fee), least)", "sum(basket_fee)"), (5, 10), 0),
        # The root of 5^2 + 5^2 + 10^2 is shared out by the squares.
        (("max(0.1 * price, least)", "sum(fee^2)", "sqrt(sum(basket_fee))"), (50 / 150**0.5, 100 / 150**0.5), 0),
    ],
)
def test_an_amount_that_arises_on_a_row_belongs_to_it(here, formulas, shares, rest):
    lines = [{"desk": desk, "order": desk, "price": price} for desk, price in (("A", 10), ("A", 20), ("B", 100))]
    found = regcap.run("test", frame(lines), rules=own_method(here, FEES % formulas)).contributions("desk")
    assert dict(found.frame.rows()) == pytest.approx(dict(zip("AB", shares, strict=True)))
    assert found.unallocated == pytest.approx(rest)


@pytest.mark.slow
def test_the_board_paper_of_the_example_bank(here):
    floor = "formulas: {residual_charge: {formula: 'max(other_residual_weight * abs(amount), 50000)', reference: CP}}"
    comparison = regcap.compare("frtb-sa", ROOT / "examples" / "bank", rules="basel-2023", against=draft(here, floor))
    # Five notionals are below 50 million: 32.854, 26.258, 19.786, 10.936 and 38.962. 250,000 less 0.1% of them.
    movers = {desk: change for desk, _, _, change in comparison.bridges[0].movers.rows() if abs(change) > 1e-6}
    assert movers == pytest.approx({"Foreign exchange": 121_204})
    page = comparison.to_html().partition("<main>")[2]
    assert page.split(">")[1].startswith("Example Bank")
    assert "market risk capital rises by EUR 0.121 million (0.1%)" in page
    assert ("The axis is broken" in page, "Foreign exchange" in page, "Swaps" in page) == (True, True, False)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("sides", "numbering", "bucket", "ratings", "gist", "weights"),
    [
        (("basel-2023", "eu-crr3"), "basel", 8, ["AAA"], "1.5% → 1.0%", ([0.015], [0.01])),
        (("eu-crr3", "basel-2023"), "eu", 9, ["AAA"], "1.0% → 1.5%", ([0.01], [0.015])),
        (("basel-2023", "eu-crr3"), "basel", 8, ["AAA", "A"], "1.5% and 2.5% → 1.0%", ([0.015, 0.025], [0.01, 0.01])),
    ],
)
def test_a_step_has_the_values_that_the_book_bears(sides, numbering, bucket, ratings, gist, weights):
    def charge(own):
        # Issuers correlate by 1.25 x 35% in the high scenario.
        return 1e6 * math.sqrt(sum(one**2 for one in own) + 2 * 0.4375 * math.prod(own) * (len(own) - 1))

    book = frame([row("CSR_NS", rating, bucket, Country="DE", CreditQuality=rating) for rating in ratings])
    options = {"rules": sides[0], "against": sides[1], "overrides": {"bucket_numbering": numbering}, **MARKET}
    (effect,) = regcap.compare("frtb-sa", book, **options).bridges[0].effects
    assert (effect.gist, effect.amount) == (gist, pytest.approx(charge(weights[1]) - charge(weights[0])))
    assert "covered bonds of Member States" in effect.title
