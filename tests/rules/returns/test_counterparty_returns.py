"""The counterparty returns on books small enough to calculate by hand."""

import csv
from math import exp, sqrt

import pytest
from helpers import ROOT, frame, problems, rule_set
from returns import cells, failed, filled, values, values_of

import regcap
from regcap.rulesets.returns.definitions import read_templates
from regcap.rulesets.returns.layout import QUARTER_END
from regcap.rulesets.ruleset import load_rule_set

CHAIN = "sa-ccr+ba-cva"
DATAPOINTS = ROOT.parent / "shared" / "returns" / "datapoints.csv"
PARTY = {"counterparty": "A", "exposure_class": "corporate", "rating": "A", "sector": "consumer"}


def trade(name, kind, underlying, notional, value, **more):
    row = {"trade_id": name, "netting_set": "NS", "counterparty": "A", "asset_class": kind, "underlying": underlying}
    row |= {"direction": "long" if notional > 0 else "short", "notional": abs(notional), "market_value": value}
    return row | {"maturity": 2} | more


def forward(party, notional=1000, value=0):
    """Unmargined and with no value, its exposure is 1.4 x 4% of its notional."""
    return trade(party, "fx", "EUR/USD", notional, value, netting_set=party, counterparty=party)


def fill(*tables, method=CHAIN, **options):
    return filled({method: map(frame, tables)}, **options)


def row(found, prefix):
    return [value for name, value in found.items() if name.startswith(f"{prefix}.")]


def ours(returns):
    """The failed checks, without those of CVA risk."""
    return {
        check.name
        for check in returns.checks
        if check.failures and check.template.startswith(("C_34", "EU_CCR", "CCR"))
    }


def duration(years):
    return (1 - exp(-0.05 * years)) / 0.05


MIXED = [
    trade("1", "interest_rate", "EUR", 10000, 30, maturity=10),
    trade("2", "interest_rate", "EUR", -10000, -20, maturity=4),
    trade("3", "interest_rate", "USD", 5000, -50),
    trade("4", "fx", "USD/EUR", 1000, 7),
    trade("5", "fx", "EUR/USD", 3000, -2),
    trade("6", "credit", "Firm", 1000, 4, rating="A"),
    trade("7", "credit", "Index", -2000, -9, rating="IG", subclass="index"),
    trade("8", "commodity", "Power", 100, 1, subclass="electricity"),
    trade("9", "commodity", "Gold", 200, -3, subclass="gold"),
    trade("10", "equity", "Share", 500, 12, risk_driver=1),
    trade("10", "fx", "USD/GBP", 400, None, risk_driver=2),
]


def test_c_34_03_by_risk_category():
    returns = fill([*MIXED, trade("11", "other", "Longevity", 50, 2)], [PARTY])
    found = values_of("C_34_03", returns)
    euros = 0.005 * 10000 * sqrt(duration(10) ** 2 + duration(4) ** 2 - 1.4 * duration(10) * duration(4))
    dollars = 0.005 * 5000 * duration(2)
    name, index = 0.0042 * 1000 * duration(2), -0.0038 * 2000 * duration(2)
    credit = sqrt((0.5 * name + 0.8 * index) ** 2 + 0.75 * name**2 + 0.36 * index**2)
    # Transactions, notional, positive and negative market value, and add-on.
    expected = {
        "r0010": [11, 32850, 10 + 5 + 4 + 1 + 12 + 2, 50 + 9 + 3, euros + dollars + 96 + credit + 160 + 76 + 4],
        "r0020": [1, 500, 12, 0],
        "r0030": [0, 0, 0, 0],
        "r0050": [3, 25000, 10, 50, euros + dollars],
        "r0060": [3, 25000, 10, 50],
        "r0070": ["eba_CU:USD", 1, 5000, 0, 50, dollars],
        "r0080": ["eba_CU:EUR", 2, 20000, 10, 0, euros],
        "r0090": [],
        "r0120": [3, 4400, 17, 0, 96],
        "r0130": [2, 4000, 5, 0],
        "r0140": ["eba_CU:GBP", "eba_CU:USD", 1, 400, 12, 0, 16],
        "r0150": ["eba_CU:EUR", "eba_CU:USD", 2, 4000, 5, 0, 80],
        "r0190": [2, 3000, 4, 9, credit],
        "r0210": [1, 1000, 4, 0],
        "r0220": [1, 2000, 0, 9],
        "r0230": [1, 500, 12, 0, 160],
        "r0240": [0, 0, 0, 0],
        "r0250": [1, 500, 12, 0],
        "r0270": [2, 300, 1, 3, 76],
        "r0290": [1, 100, 1, 0, 40],
        "r0300": [1, 200, 0, 3, 36],
        "r0340": [1, 50, 2, 0, 4],
    }
    for name, figures in expected.items():
        assert row(found, f"s0001.{name}") == pytest.approx(figures), name
    assert row(found, "s0002") == [] and not values_of("C_34_04", returns) and not ours(returns)


def test_c_34_03_under_the_simplified_method_takes_the_margined_add_on():
    returns = fill(MIXED, [PARTY], [{"netting_set": "NS", "margined": True}], method="sa-ccr-simplified+ba-cva")
    found = values_of("C_34_03", returns)
    assert row(found, "s0002.r0050") == pytest.approx([3, 25000, 10, 50, 0.42 * 0.005 * (100000 + 40000 + 10000)])
    assert found["s0002.r0190.c0070"] == pytest.approx(0.42 * (0.0042 * 2000 + 0.0038 * 4000))
    assert row(found, "s0001") == [] and not ours(returns)


def test_c_34_03_leaves_out_a_risk_driver_that_is_not_material():
    # Its add-on is 16, and the share's 160.
    returns = fill(MIXED[-2:], [PARTY], options={CHAIN: {"material_drivers": "by_add_ons"}})
    found = values_of("C_34_03", returns)
    assert row(found, "s0001.r0240") == [1, 500, 12, 0]
    assert row(found, "s0001.r0020") == [0] * 4 and row(found, "s0001.r0120") == [0] * 5 and not ours(returns)


def test_c_34_04_by_risk_category():
    returns = fill(MIXED, [PARTY], [{"netting_set": "NS", "margined": True, "mta": 5}], method="oem+ba-cva")
    expected = {
        "r0010": [10, 32800, 54, 84, 0.42 * (750 + 160 + 360 + 160 + 76)],
        "r0020": [3, 25000, 30, 70, 0.42 * 0.005 * (100000 + 40000 + 10000)],
        "r0030": [2, 4000, 7, 2, 0.42 * 0.04 * 4000],
        "r0040": [2, 3000, 4, 9, 0.42 * 0.06 * 6000],
        "r0050": [1, 500, 12, 0, 0.42 * 0.32 * 500],
        "r0060": [2, 300, 1, 3, 0.42 * (40 + 36)],
        "r0070": [1, 100, 1, 0, 0.42 * 40],
    }
    for name, figures in expected.items():
        assert row(values_of("C_34_04", returns), name) == pytest.approx(figures), name
    exposure = 1.4 * (5 + 0.42 * 1506)
    disclosed = [5, 0.42 * 1506, 1.4, 1.4 * 1506, exposure, exposure, 0.5 * exposure]
    assert row(values_of("EU_CCR1", returns), "r0010") == pytest.approx(disclosed)
    assert not values_of("C_34_03", returns) and not ours(returns)


def test_c_34_06_ranks_by_the_exposure_value_of_all_business():
    names = [f"P{number}" for number in range(1, 23)]
    trades = [forward(name, 1000 * number) for number, name in enumerate(names, 1)]
    parties = {name: PARTY | {"counterparty": name} for name in names}
    parties["P1"] |= {"legal_name": "One plc", "lei": "example00000bank0177", "country": "gb", "national_code": "007"}
    parties["P1"] |= {"reporting_sector": "Investment firm"}
    parties["P22"] |= {"incurred_cva": 1200}
    parties["P21"] |= {"national_code": "HRB 1", "country": "Germany"}
    parties["P20"] |= {"risk_weight": 0.3}
    terms = [{"netting_set": name, "clearing": "ccp"} for name in ("P21", "P20")]
    terms += [{"netting_set": "P19", "clearing": "ccp", "non_qualifying_ccp": True}]
    loan = {"transaction_id": "L", "counterparty": "P1", "transaction_type": "repo", "collateral_type": "cash"}
    legs = [
        loan | {"direction": "posted", "market_value": 5000},
        loan | {"direction": "received", "market_value": 3000},
    ]
    listed = frame(list(parties.values()))
    returns = filled({CHAIN: [frame(trades), frame(terms), listed], "securities-financing": [frame(legs), listed]})

    found = values_of("C_34_06", returns)
    assert [found[f"r{rank}.c0010"] for rank in range(1, 21)] == ["One plc", *names[20:1:-1]]
    codes = ["EXAMPLE00000BANK0177", "eba_qCO:qx2000", "007", "eba_qTE:qx2024", "eba_qTE:qx2059", "eba_GA:GB"]
    assert row(found, "r1") == pytest.approx(["One plc", *codes, 2, 6000, 2000, 0, 2056, 2056, 1028])
    codes = ["HRB 1", "eba_qCO:qx2001", "HRB 1", "eba_qTE:qx2057"]
    assert row(found, "r2") == pytest.approx(["P21", *codes, 1, 21000, 0, 0, 1176, 1176, 0.02 * 1176])
    assert found["r4.c0050"] == "eba_qTE:qx2058"
    blank = {name: cell.why_blank for name, cell in cells(returns).items() if cell.status == "unknown"}
    assert "ccp_status" in blank["C_34_06.r3.c0050"] and "lei" in blank["C_34_06.r3.c0020"]
    assert "country" in blank["C_34_06.r2.c0060"]
    assert any("P21 has the country 'Germany', which is no country's code" in one.message for one in returns.warnings)
    assert values(returns)["C_34_02.s0001.r0110.c0010"] == 22
    assert not any(check.failures for check in returns.checks if check.is_tie_out)


def profile(name, exposures, **more):
    points = zip((0, 0.5, 1), exposures, strict=True)
    return [{"netting_set": name, "counterparty": "A", "time": time, "ee": ee} | more for time, ee in points]


def test_a_profile_gives_what_it_shows_and_leaves_the_rest():
    secured = profile("M", (2, 8, 6), simulated_value=-30, simulated_trades=4, simulated_mpor_days=10)
    secured = [point | {"uncollateralised_ee": ee} for point, ee in zip(secured, (0, 40, 60), strict=True)]
    plain = profile("U", (10, 30, 20), simulated_value=10, simulated_trades=3)
    returns = fill([*secured, *plain], [PARTY], method="imm+ba-cva")
    found = values_of("C_34_02", returns)
    # EEPE is 8 and 30, and 50 for the first without its collateral.
    exposure = 1.4 * 38
    expected = [7, 10, 30, 12, 38, 1.4, 1.4 * 80, exposure, exposure, exposure, 0, exposure / 2, exposure / 2, 0]
    assert row(found, "s0001.r0040") == pytest.approx(expected)
    assert found["s0001.r0130.c0160"] == pytest.approx(1.4 * 8)
    assert cells(returns)["C_34_02.s0001.r0110.c0030"].why_blank == "A profile shows no notionals."
    assert row(values_of("EU_CCR1", returns), "r0040") == pytest.approx(
        [38, 1.4, 112, exposure, exposure, exposure / 2]
    )
    assert not ours(returns)

    bare = fill(profile("M", (2, 8, 6)), [PARTY], [{"netting_set": "M", "margined": True}], method="imm+ba-cva")
    blank = [cells(bare)[f"C_34_02.s0001.r0110.{column}"] for column in ("c0020", "c0040", "c0150")]
    assert [(cell.status, cell.value) for cell in blank] == [("unknown", None)] * 3


CLEARED = (
    [forward("A", value=10), forward("House", 2000), forward("Member", 3000), forward("Client", 4000)],
    [PARTY | {"incurred_cva": 20}, *(PARTY | {"counterparty": name} for name in ("House", "Member", "Client"))],
    [
        {"netting_set": "House", "clearing": "ccp"},
        {"netting_set": "Member", "clearing": "client_to_member", "client_protection": "partial"},
        {"netting_set": "Client", "clearing": "member_to_client"},
    ],
)


def test_basels_ccr1_is_without_central_counterparties_and_after_incurred_cva():
    returns = fill(*CLEARED, rules="basel-2023")
    found = values_of("CCR1", returns)
    assert row(found, "r1") == pytest.approx([10, 200, 1.4, 274, 137])
    assert row(found, "r6") == pytest.approx([137]) and len(found) == 6 and not ours(returns)


def adjustments(*entries):
    remark = {"template": "C 34.02", "row": "0030", "reason": "Late trade", "author": "Ada"}
    return [frame([remark | {"sheet": sheet, "column": column, "amount": amount} for sheet, column, amount in entries])]


def test_an_adjustment_flows_into_the_totals_and_ccr1_and_is_missed_on_the_other_sheet():
    remarks = adjustments(("0001", "0210", 5), ("0002", "0210", 5), ("0001", "0110", 7))
    returns = fill(*CLEARED, remarks=remarks)
    found, cleared = cells(returns), 0.02 * 112 + 0.04 * 168
    total, disclosed = found["C_34_02.s0001.r0110.c0200"], found["EU_CCR1.r0110.c0080"]
    assert (total.calculated, total.value) == pytest.approx((137 + cleared, 142 + cleared))
    assert (disclosed.calculated, disclosed.value) == pytest.approx((137, 142))
    (missed,) = failed(returns)["adjustments_are_on_both_sheets"]
    assert (missed.where, missed.left, missed.right) == ("C 34.02, row 0030, column 0110", 7, 0)
    # The margined or the unmargined business has to be adjusted too.
    assert ours(returns) == {"adjustments_are_on_both_sheets", "v09809_m"}


def test_a_stated_weight_is_neither_standardised_nor_irb_until_the_bank_says_so():
    returns = fill([forward("A")], [PARTY | {"risk_weight": 0.25}])
    found = cells(returns)
    assert found["C_34_02.s0001.r0110.c0200"].value == pytest.approx(14)
    for column in ("c0180", "c0190", "c0210", "c0220"):
        cell = found[f"C_34_02.s0001.r0110.{column}"]
        assert cell.value is None and "credit_risk_approach" in cell.why_blank
    assert {"v09806_m", "v09807_m"} <= ours(returns)


def test_lone_sold_options_and_protection_keep_their_relief_before_mitigation():
    put = {"option_type": "put", "underlying_price": 1, "strike": 1, "expiry": 1, "premium_received": True}
    trades = [
        trade("Put", "equity", "Share", -1000, -30, netting_set=None, **put),
        trade("Swap", "credit", "Firm", -1e6, 0, netting_set=None, rating="A", unpaid_premium=9),
    ]
    returns = fill(trades, [PARTY], [{"netting_set": "Swap", "nica": 1e9}])
    found = values_of("C_34_02", returns)
    assert found["s0001.r0030.c0150"] == found["s0001.r0030.c0160"] == 9 and not ours(returns)


WRONG_CELL = "method: quarter-end\ntemplates: {{C_34_02: {{columns: {{{}: {{formula: '{}'}}}}}}}}"
PLANTED = {
    "the method's PFE": (
        f"method: {CHAIN}\nformulas: {{pfe: {{formula: '1.1 * sum(potential_future_exposure, where=is_binding)', reference: A slip}}}}",
        "each_pfe_is_its_parts",
    ),
    "PFE": (
        WRONG_CELL.format("c0110", "sum(1.1 * pfe, over=netting_set, where=in_cell)"),
        "rc_and_pfe_give_the_exposure",
    ),
    "RC": (WRONG_CELL.format("c0100", "sum(0 * rc, over=netting_set, where=in_cell)"), "rc_and_pfe_give_the_exposure"),
    "count": (
        WRONG_CELL.format("c0020", "sum(2 * transactions, over=netting_set, where=in_cell)"),
        "transactions_are_the_methods",
    ),
}


@pytest.mark.slow
@pytest.mark.parametrize(("change", "tie_out"), PLANTED.values(), ids=PLANTED)
def test_a_planted_fault_passes_the_ebas_rules_and_fails_a_tie_out(tmp_path, change, tie_out):
    rules = rule_set(tmp_path / "own", {"slip.yaml": change}, f"sa-ccr, ba-cva, {CHAIN}, quarter-end", "eu-crr3")
    found = ours(fill(*CLEARED, rules=rules))
    assert tie_out in found and not any(name.startswith("v") for name in found)


@pytest.mark.parametrize(
    ("stated", "words"),
    [
        (
            {"lei": "EXAMPLE00000BANK0178"},
            "column lei: counterparty A has the lei 'EXAMPLE00000BANK0178', whose check digits",
        ),
        ({"lei": "12345"}, "which is not 18 letters or digits and two check digits"),
        ({"reporting_sector": "banks"}, "has the reporting_sector 'banks', which is unknown"),
        ({"credit_risk_approach": "own"}, "has the credit_risk_approach 'own', which is unknown"),
        (
            {"counterparty": "House", "ccp_status": "none"},
            "House has the ccp_status none in counterparties.csv, which the clearing",
        ),
    ],
)
def test_a_close_refuses_wrong_particulars(stated, words):
    trades, parties, terms = CLEARED
    parties = [
        party | stated if party["counterparty"] == stated.get("counterparty", "A") else party for party in parties
    ]
    (found,) = problems(fill, trades, parties, terms)
    assert words in found


def test_a_close_doubts_what_would_count_twice_or_under_the_wrong_approach():
    lei = {"lei": "EXAMPLE00000BANK0177"}
    parties = frame(
        [PARTY | lei | {"credit_risk_approach": "irb", "incurred_cva": 1}, PARTY | lei | {"counterparty": "B"}]
    )
    trades = frame([forward("A"), forward("B")])
    returns = filled({CHAIN: [trades, parties], "oem+ba-cva": [trades[:1], parties]})
    raised = " ".join(one.message for one in returns.warnings)
    assert (
        "is in several methods of the book" in raised
        and "A has the credit_risk_approach irb but no risk_weight" in raised
    )
    assert "A has the same incurred_cva deducted by several methods" in raised
    assert ours(returns) == {"each_code_is_of_one_counterparty"}


@pytest.mark.parametrize(
    ("rules", "method"), [("eu-crr3", CHAIN), ("basel-2016", "cem+cva-standardised"), ("us-2021", "sa-ccr+rwa")]
)
def test_an_ordinary_run_takes_no_notice_of_the_particulars(rules, method):
    party = {"counterparty": "A", "risk_weight": 1, "rating": "A", "sector": "consumer", "desk": "Rates"}
    stated = {"legal_name": "A plc", "lei": "EXAMPLE00000BANK0177", "national_code": "123456", "country": "GB"}
    stated |= {"reporting_sector": "non_financial", "credit_risk_approach": "irb", "ccp_status": "none"}
    before, after = (
        regcap.run(
            method, frame([forward("A")]), frame([one]), rules=rules, as_of="2022-06-30" if "2016" in rules else None
        )
        for one in (party, party | stated)
    )
    assert after.to_dict()["results"] == before.to_dict()["results"] and after.warnings == before.warnings


@pytest.mark.skipif(not DATAPOINTS.exists(), reason="needs the EBA's datapoints in ../shared")
def test_ccr1_has_the_ebas_open_cells_and_takes_those_of_c_34_02_with_the_same_datapoint():
    templates = read_templates(load_rule_set("eu-crr3").methods[QUARTER_END].merged, [])
    sources = {cell.datapoint: address for address, cell in templates["C_34_02"].cells.items()}
    with DATAPOINTS.open(encoding="utf-8") as file:
        theirs = [one for one in csv.DictReader(file) if (one["framework"], one["table"]) == ("4.2", "K_02.00")]
    expected = {(f"r{one['row']}", f"c{one['column']}"): sources.get(one["datapoint"]) for one in theirs}
    found = {address[2:]: cell.total and cell.total.text for address, cell in templates["EU_CCR1"].cells.items()}
    assert found == {own: one and f"C_34_02.{one.sheet}.{one.column}" for own, one in expected.items()}
    assert all(one.row == own[0] for own, one in expected.items() if one)


def test_a_form_shows_countries_and_currencies_without_the_ebas_prefix():
    templates = read_templates(load_rule_set("eu-crr3").methods[QUARTER_END].merged, [])
    shown = [templates["C_34_06"].words_for(code) for code in ("eba_GA:DE", "eba_qCO:qx2000", "Glen Bank")]
    assert [*shown, templates["C_34_03"].words_for("eba_CU:USD")] == ["DE", "LEI", "", "USD"]
