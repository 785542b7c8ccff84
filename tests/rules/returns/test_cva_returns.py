"""C 25.01, the CVA rows of C 02.00 and the disclosures of CVA risk, by hand and against an independent calculator."""

from functools import partial
from math import exp, sqrt

import pytest
from capital_books import capital_book
from helpers import frame
from national_books import national_book
from oracles import capital, variants
from support.returns import adjusted, cells, filled, values_of

CHAIN = "sa-ccr+ba-cva"
# Each forward has an exposure of 1.4 x 4% of its notional, and runs two years. In BA-CVA, a notional of 1,000 with a
# financial of investment grade gives 5% x 56 / 1.4 x (1 - exp(-0.1)) / 5%.
YEARS = (1 - exp(-0.1)) / 0.05
SCVA = 2 * YEARS


def forward(name, notional=1000, **more):
    terms = {"asset_class": "fx", "underlying": "EUR/USD", "direction": "long", "market_value": 0, "maturity": 2}
    return terms | {"netting_set": name, "counterparty": name, "notional": notional} | more


def party(name, **more):
    return {"counterparty": name, "risk_weight": 0.5, "ba_cva_weight": 0.05} | more


def hedge(name, notional):
    return {"hedge_type": "single_name", "counterparty": name, "notional": notional, "maturity": 2}


def k(*amounts):
    """The charge before the discount scalar, of stand-alone charges in units of SCVA."""
    return SCVA * sqrt((0.5 * sum(amounts)) ** 2 + 0.75 * sum(amount**2 for amount in amounts))


def chain(*tables, method=CHAIN, **more):
    return filled({method: [frame(rows) for rows in tables]}, **more)


def failed(returns):
    """C 34.02 warns of the risk weights that these books state, which are of neither approach to credit risk."""
    return {check.name for check in returns.checks if check.failures and not check.template.startswith("C_34")}


def row(returns, code, template="C_25_01"):
    named = ((name.partition("."), value) for name, value in values_of(template, returns).items())
    return {column: value for (own, _, column), value in named if own == code}


def reduced(ead, charge):
    totals = {"c0280": 0.65 * charge, "c0290": 12.5 * 0.65 * charge}
    return {"c0010": ead, "c0020": 0.04 * ead, "c0070": 0.65 * charge} | totals


# The original exposure method counts 42% of a cleared trade's exposure.
@pytest.mark.parametrize(
    ("method", "client"), [(CHAIN, 6), pytest.param("oem+ba-cva", 0.42 * 6, marks=pytest.mark.slow)]
)
def test_each_exemption_has_its_marginal_impact(method, client):
    notionals = {"Bank": 1000, "Home": 2000, "Abroad": 3000, "Sister": 4000, "State": 5000, "Member": 6000}
    parties = [
        party("Bank", incurred_cva=6),
        party("Home", cva_exemption="non_financial", country="FR", incurred_cva=12),
        party("Abroad", cva_exemption="non_financial", country="US"),
        party("Sister", cva_exemption="intragroup"),
        party("State", cva_exemption="sovereign"),
        party("Member"),
    ]
    sets = [{"netting_set": "Member", "clearing": "client_to_member"}]
    returns = chain([forward(*one) for one in notionals.items()], parties, sets, method=method)
    assert row(returns, "r0010") == pytest.approx(reduced(50, SCVA) | {"c0040": 6})
    assert row(returns, "r0020") == pytest.approx(reduced(50, SCVA) | {"c0030": 1000})
    for code, ead, amounts in [
        ("r0030", 0, ()),
        ("r0040", 772 + 56 * client, (2, 3, 4, 5, client)),
        ("r0050", 56 * client, (client,)),
        ("r0060", 268, (2, 3)),
        ("r0070", 100, (2,)),
        ("r0080", 168, (3,)),
        ("r0090", 224, (4,)),
        ("r0100", 0, ()),
        ("r0110", 280, (5,)),
    ]:
        assert row(returns, code) == pytest.approx(reduced(ead, k(1, *amounts) - k(1)), abs=1e-9), code
    assert not failed(returns)


@pytest.mark.parametrize("simplified", [False, pytest.param(True, marks=pytest.mark.slow)])
def test_the_marginal_impacts_of_a_seeded_book_agree_with_the_oracle(simplified):
    tables = capital_book(4, "eu", *national_book(4, sets=30, trades=300, law="eu"))
    expected = partial(capital.figures, partial(variants.sa_ccr, law="eu"), "eu", *tables, simplified=simplified)
    returns = chain(*tables, as_of="2027-06-30", options={CHAIN: {"simplified_approach": simplified}})
    groups = {"r0050": ["client"], "r0060": ["non_financial"], "r0090": ["intragroup"], "r0100": ["pension_fund"]}
    groups |= {"r0110": ["sovereign"], "r0040": ["client", *capital.BY_CHOICE]}
    own = expected()["capital"]
    impacts = {code: expected(brought_back=reasons)["capital"] - own for code, reasons in groups.items()}
    assert {code: row(returns, code)["c0280"] for code in groups} == pytest.approx(impacts, rel=1e-9)
    assert row(returns, "r0010")["c0060" if simplified else "c0110"] == pytest.approx(own, rel=1e-9)


def test_a_partly_exempt_netting_set_counts_with_its_other_trades():
    trades = [forward("Firm"), forward("Firm", 3000, cva_exemption="non_financial")]
    returns = chain(trades, [party("Firm", incurred_cva=112)])
    assert row(returns, "r0010") == pytest.approx(reduced(28, SCVA) | {"c0040": 28})
    assert row(returns, "r0020")["c0030"] == 1000
    assert row(returns, "r0060") == pytest.approx(reduced(84, 3 * SCVA))
    assert not row(returns, "r0070")
    assert "no country" in cells(returns)["C_25_01.r0080.c0290"].why_blank


@pytest.mark.parametrize(
    ("exempt", "known", "why"),
    [
        (party("X", cva_exempt=True), {"r0040"}, "without a cva_exemption"),
        ({"counterparty": "X", "risk_weight": 1, "cva_exemption": "intragroup"}, set(), "no sector"),
    ],
)
def test_an_exemption_that_the_files_do_not_describe_is_left_to_the_bank(exempt, known, why):
    returns = chain([forward("Bank"), forward("X")], [party("Bank"), exempt])
    assert {f"r0{code:02}0" for code in range(4, 12) if row(returns, f"r0{code:02}0")} == known
    assert why in cells(returns)["C_25_01.r0090.c0280"].why_blank
    assert "no incurred_cva" in cells(returns)["C_25_01.r0010.c0040"].why_blank


OPTED_IN = [party("Bank"), party("Firm", cva_exemption="non_financial", cva_opt_in=True)]


def full(unhedged, hedged):
    return {"c0090": 0.65 * unhedged, "c0100": hedged, "c0110": 0.65 * (0.25 * unhedged + 0.75 * hedged)}


def charges(returns, code):
    return {column: value for column, value in row(returns, code).items() if "c0060" <= column <= "c0110"}


def test_the_full_approach_with_reintegrated_trades_reaches_c_02_00_and_the_disclosure():
    # A hedge of 40 takes off one SCVA.
    returns = chain(
        [forward("Bank"), forward("Firm", 3000)],
        OPTED_IN,
        [hedge("Firm", 40)],
        remarks=adjusted(("C 25.01", "0010", "0100", SCVA), ("C 25.01", "0010", "0050", 2)),
    )
    whole = full(k(1, 3), k(1, 2) + SCVA)
    assert charges(returns, "r0010") == pytest.approx(whole)
    assert charges(returns, "r0030") == pytest.approx(full(k(3), k(2)))
    assert row(returns, "r0030")["c0010"] == pytest.approx(168)
    assert [row(returns, code) for code in ("r0230", "r0240")] == [
        {"c0090": pytest.approx(amount * SCVA)} for amount in (4, sqrt(10))
    ]
    rwa = 12.5 * whole["c0110"]
    assert values_of("C_02_00", returns) == pytest.approx(
        {"r0640.c0010": rwa + 25, "r0665.c0010": rwa, "r0676.c0010": 25}
    )
    assert list(values_of("EU_CVA2", returns).values()) == pytest.approx([*whole.values(), 40, 0, 40])
    assert not values_of("EU_CVA1", returns)
    assert not failed(returns)


def test_reintegrated_trades_that_cannot_be_told_apart_are_left_to_the_bank():
    index = {"hedge_type": "index", "notional": 10, "maturity": 2, "ba_cva_weight": 0.05}
    returns = chain([forward("Bank"), forward("Firm", 3000)], OPTED_IN, [index])
    assert row(returns, "r0030") == pytest.approx({"c0010": 168, "c0020": 6.72, "c0090": 0.65 * k(3)})
    assert row(returns, "r0150") == {"c0080": 10}
    mixed = [forward("Bank"), forward("Bank", cva_exemption="intragroup", cva_opt_in=True)]
    assert not row(chain(mixed, [party("Bank")]), "r0030")


def test_profiles_give_exposures_but_no_notional():
    profile = [
        {"netting_set": name, "counterparty": name, "time": time, "ee": 10}
        for name in ("Bank", "Firm")
        for time in (0, 1)
    ]
    returns = chain(profile, OPTED_IN, method="imm+ba-cva")
    # Each has an exposure of 14, and an SCVA of 5% x 14 / 1.4.
    assert row(returns, "r0020") == pytest.approx(reduced(28, 0.5 * sqrt(2.5)))
    assert row(returns, "r0030") == pytest.approx(reduced(14, 0.5))


# Their stand-alone charges are 5% x 2 / 1.4 of the exposures: 30 and 40.
EXPOSURES = [
    {"counterparty": name, "ead": ead, "maturity": 2, "ba_cva_weight": 0.05, "imm": True}
    for name, ead in (("A", 420), ("B", 560))
]
K_REDUCED = sqrt(35**2 + 0.75 * 2500)
# One risk factor in each class, so each charge is its weight times the amount.
SENSITIVITIES = [
    {"Label2": "CVA", "AmountCurrency": "EUR", "Amount": 1000} | one
    for one in (
        {"RiskType": "GIRR_DELTA", "Qualifier": "EUR", "Label1": "1"},
        {"RiskType": "GIRR_VEGA", "Qualifier": "EUR", "Label1": "IR", "Amount": 2},
        {"RiskType": "FX_DELTA", "Qualifier": "USD"},
        {"RiskType": "FX_VEGA", "Qualifier": "USD", "Amount": 3},
        {"RiskType": "CSR_CPY_DELTA", "Qualifier": "State", "Bucket": "1", "Label1": "5", "CreditQuality": "IG"},
        {"RiskType": "CSR_REF_DELTA", "Qualifier": "State", "Bucket": "1", "Amount": 1200},
        {"RiskType": "CSR_REF_VEGA", "Qualifier": "State", "Bucket": "1", "Amount": 4},
        {"RiskType": "EQ_DELTA", "Qualifier": "Share", "Bucket": "11"},
        {"RiskType": "EQ_VEGA", "Qualifier": "Share", "Bucket": "11", "Amount": 7},
        {"RiskType": "COMM_DELTA", "Qualifier": "Coal", "Bucket": "1"},
        {"RiskType": "COMM_VEGA", "Qualifier": "Coal", "Bucket": "1", "Amount": 8},
    )
]
MEASURES = {"c0140": 11.1, "c0150": 2, "c0160": 110, "c0170": 3, "c0180": 5, "c0200": 6, "c0210": 4}
MEASURES |= {"c0220": 700, "c0230": 7, "c0240": 300, "c0250": 8}
CLASSES = [13.1, 113, 10, 707, 308, 5, 1156.1]


def test_the_standardised_approach_beside_exposures_fills_only_what_they_say():
    entered = adjusted(("C 25.01", "0190", "0130", 3), ("C 25.01", "0220", "0130", 4), ("C 25.01", "0160", "0120", 90))
    returns = chain(SENSITIVITIES, EXPOSURES, method="sa-cva+ba-cva", remarks=entered)
    basic = 0.65 * K_REDUCED
    totals = {"c0270": 1156.1, "c0280": 1156.1 + basic, "c0290": 12.5 * (1156.1 + basic)}
    assert row(returns, "r0010") == pytest.approx(MEASURES | totals | {"c0070": basic, "c0130": 7, "c0260": 1})
    assert not any(row(returns, f"r0{code:02}0") for code in range(2, 14))
    assert values_of("C_02_00", returns) == pytest.approx(
        {"r0640.c0010": totals["c0290"], "r0655.c0010": 12.5 * 1156.1, "r0666.c0010": 12.5 * basic}
    )
    assert list(values_of("EU_CVA1", returns).values()) == pytest.approx([70, 50, basic])
    assert list(values_of("EU_CVA3", returns).values()) == pytest.approx([*CLASSES, 3, 4, 7, 90, 90])
    assert not failed(returns)


def test_entries_that_break_the_ebas_rules_fail_them():
    entered = adjusted(("C 02.00", "0581", "0010", 5), ("C 25.01", "0020", "0070", 99), ("C 25.01", "0120", "0080", -1))
    assert failed(chain(EXPOSURES, method="ba-cva", remarks=entered)) == {
        "v22969_m",
        "v22999_m",
        "v23065_m",
        "v23347_s",
    }


def test_basels_disclosures_are_in_risk_weighted_assets():
    numbered = [one | {"Bucket": "1a"} if one["RiskType"] == "CSR_CPY_DELTA" else one for one in SENSITIVITIES]
    returns = chain(numbered, EXPOSURES, method="sa-cva+ba-cva", rules="basel-2023")
    assert list(values_of("CVA1", returns).values()) == pytest.approx([70, 50, 12.5 * 0.65 * K_REDUCED])
    assert list(values_of("CVA3", returns).values()) == pytest.approx([12.5 * amount for amount in CLASSES])
    assert not values_of("CVA2", returns)
    assert not failed(returns)

    hedges = [hedge("A", 30 / 0.05 / YEARS)]
    returns = chain(EXPOSURES, hedges, method="ba-cva", rules="basel-2023", remarks=adjusted(("CVA2", "2", "a", 4)))
    assert list(values_of("CVA2", returns).values()) == pytest.approx(
        [K_REDUCED, 44, 12.5 * 0.65 * (K_REDUCED / 4 + 33)]
    )
    assert not failed(returns)
