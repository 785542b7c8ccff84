"""The summary and the returns of books with several methods, or with approaches that the bank fills in itself."""

from math import exp, sqrt

import pytest
from helpers import frame
from returns import adjusted, cells, failed, filled, values, values_of

import regcap

CHAIN, PROFILES = "sa-ccr+ba-cva", "imm+ba-cva"
# With the weight of 5%, an exposure of 1.4 that runs two years has this stand-alone charge.
SCVA = 0.05 * (1 - exp(-0.1)) / 0.05
DOLLARS = [{"RiskType": "FX_DELTA", "Qualifier": "USD", "Amount": 1000, "AmountCurrency": "EUR"}]
DOLLAR_LEG = [{"risk_class": "fx", "currency": "USD", "amount": 1000}]


def forward(name, notional=1000, pair="EUR/USD"):
    """Its exposure is 1.4 x 4% of its notional."""
    terms = {"asset_class": "fx", "underlying": pair, "direction": "long", "market_value": 0, "maturity": 2}
    return terms | {"netting_set": name, "counterparty": name, "notional": notional}


def party(name):
    return {"counterparty": name, "risk_weight": 0.5, "credit_risk_approach": "standardised", "ba_cva_weight": 0.05}


def profile(name):
    return [{"netting_set": "Profile", "counterparty": name, "time": time, "ee": 30} for time in (0, 0.5, 1)]


def fill(methods, **more):
    return filled({method: map(frame, tables) for method, tables in methods.items()}, **more)


def on_sheet_1(*entries):
    remark = {"template": "C 34.02", "sheet": "0001", "reason": "Other system", "author": "Ada"}
    return [frame([remark | {"row": row, "column": column, "amount": amount} for row, column, amount in entries])]


def warned(returns):
    return " ".join(map(str, returns.warnings))


ONE_FORWARD = {CHAIN: [[forward("A")], [party("A")]]}


@pytest.mark.slow
def test_what_the_bank_enters_for_another_approach_reaches_the_totals_and_the_summary():
    remarks = on_sheet_1(("0010", "0210", 100), ("0080", "0220", 1000), ("0020", "0200", 7), ("0020", "0210", 7))
    remarks += adjusted(("C 25.01", "0010", "0140", 3), ("C 25.01", "0010", "0150", 4), ("C 91.00", "0020", "0190", 9))
    returns = fill(ONE_FORWARD, remarks=remarks)
    found, basic = values(returns), 0.65 * 40 * SCVA
    assert found["C_34_02.s0001.r0110.c0200"] == found["SUMMARY.r2.c2"] == pytest.approx(28 + 1107)
    assert found["C_02_00.r0655.c0010"] == 87.5 and found["SUMMARY.r4.c1"] == pytest.approx(basic + 7)
    assert values_of("C_91_00", returns) == {"r0010.c0190": 9, "r0010.c0200": 112.5, "r0020.c0190": 9}
    assert found["SUMMARY.r6.c1"] == pytest.approx(0.08 * 1135 + basic + 7 + 9)


def test_the_terms_of_an_approach_that_is_not_in_the_book_ask_for_its_total():
    returns = fill(ONE_FORWARD, remarks=adjusted(("C 25.01", "0010", "0090", 5)))
    assert "r0010.c0110" not in values_of("C_25_01", returns) and "full_approach_is_in_the_total" in failed(returns)


def test_a_month_that_the_bank_enters_in_parts_has_its_total_and_share():
    parts = {"0020": 30, "0030": 20, "0050": 8, "0060": 2, "0080": 1000}
    returns = fill({"frtb-sa": [DOLLARS]}, remarks=adjusted(*(("C 90.00", "0010", *one) for one in parts.items())))
    found = values_of("C_90_00", returns)
    assert (found["r0010.c0010"], found["r0010.c0040"], found["r0010.c0070"]) == pytest.approx((40, 0.02, 0.04))


@pytest.mark.parametrize(
    ("rules", "template", "row", "column"), [("eu-crr3", "C 91.00", "0020", "0080"), ("basel-2023", "MR1", "1", "a")]
)
def test_the_simplified_approach_beside_frtb_is_adjusted_in_the_summary(rules, template, row, column):
    returns = fill(
        {"frtb-sa": [DOLLARS], "market-simplified": [DOLLAR_LEG]},
        rules=rules,
        options={"quarter-end": {"market_approach": "simplified"}},
        remarks=adjusted(("Summary", "5", "1", 10), (template, row, column, 500)),
    )
    assert values(returns)["SUMMARY.r6.c1"] == pytest.approx(1.2 * 80 + 10)


def test_frtb_is_no_capital_under_crr2():
    crr2 = {"rules": "eu-crr2", "as_of": "2024-12-31"}
    assert values(fill({"frtb-sa": [DOLLARS], "market-simplified": [DOLLAR_LEG]}, **crr2))["SUMMARY.r6.c1"] == 80
    alone = fill({"frtb-sa": [DOLLARS]}, **crr2)
    assert not values(alone) and "FRTB was only reported" in warned(alone)


@pytest.mark.parametrize(("rules", "cell"), [("eu-crr3", "C_25_01.r0240.c0070"), ("basel-2023", "CVA1.r2.c1")])
def test_the_idiosyncratic_component_of_two_methods_is_one_root(rules, cell):
    apart = fill(ONE_FORWARD | {PROFILES: [profile("B"), [party("B")]]}, rules=rules)
    # The profile is flat and ends after a year, which is its maturity. The model's exposures are not discounted.
    assert values(apart)[cell] == pytest.approx(sqrt((40 * SCVA) ** 2 + (0.05 * 30) ** 2))
    shared = fill(ONE_FORWARD | {PROFILES: [profile("A"), [party("A")]]}, rules=rules)
    assert cells(shared)[cell].status == "unknown"


def test_the_simplified_approach_to_cva_is_not_combined_with_another():
    with pytest.raises(regcap.RegcapError, match="combines the simplified approach"):
        fill(
            ONE_FORWARD | {PROFILES: [profile("B"), [party("B")]]},
            options={CHAIN: {"simplified_approach": True}},
        )


def test_a_profile_is_not_taken_for_unmargined_without_a_word():
    assert "takes profiles for unmargined" in warned(fill({PROFILES: [profile("A"), [party("A")]]}))
    stated = [{"netting_set": "Profile", "margined": False}]
    assert "unmargined" not in warned(fill({PROFILES: [profile("A"), [party("A")], stated]}))


def test_blanks_marks_and_dates_of_a_small_book():
    returns = fill({CHAIN: [[forward("A", pair="USD/CNH")], [party("A")]]}, as_of="2027-02-28")
    found = cells(returns)
    unused = ["C_25_01.r0010.c0130", "C_25_01.r0140.c0120", "C_25_01.r0170.c0130", "C_34_02.s0001.r0010.c0240"]
    left = [
        "C_25_01.r0010.c0050",
        "C_34_02.s0001.r0030.c0240",
        "C_34_02.s0001.r0110.c0240",
        "C_34_03.s0001.r0140.c0010",
    ]
    assert [name for name in unused + left if found[name].is_left_to_bank] == left
    marked = ["C_34_02.s0002.r0030.c0160", "EU_CCR1.r0110.c0080"]
    assert [name for name in ["C_34_02.s0001.r0030.c0160", *marked] if found[name].rule.meaning] == marked
    assert "dated 2027-02-28, which is not the last day of a quarter" in warned(returns)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("rules", "chain", "market", "capital"),
    [
        ("uk-pra-2027", CHAIN, {"frtb-sa": [DOLLARS]}, 0.65 * 40 * SCVA + 150 / sqrt(2)),
        ("finma-2025", CHAIN, {"market-simplified": [DOLLAR_LEG]}, 0.65 * 40 * SCVA + 1.2 * 80),
        (
            "basel-2016",
            "sa-ccr+cva-standardised",
            {"frtb-sa": [DOLLARS]},
            2.33 * 0.008 * 56 * 20 * SCVA + 300 / sqrt(2),
        ),
        ("us-2021", "sa-ccr+rwa", {}, 0),
    ],
)
def test_the_summary_under_a_law_without_returns(rules, chain, market, capital):
    returns = fill({chain: [[forward("A")], [party("A") | {"rating": "A"}]]} | market, rules=rules)
    assert values(returns)["SUMMARY.r6.c1"] == pytest.approx(0.08 * 28 + capital) and not failed(returns)


def test_an_entry_that_an_empty_method_keeps_from_the_summary_is_reported():
    empty = {CHAIN: [frame([forward("A")]).clear(), frame([party("A")])]}
    assert "trades_are_those_of_c_34_02" in failed(filled(empty, remarks=on_sheet_1(("0080", "0210", 50))))
