"""Collateral as a list of items, against an independent calculator and by hand."""

from math import sqrt

import pytest
from books import derivatives
from collateral_books import RATE_ROWS, RATES, listed
from helpers import ROOT, assert_same, command, figures, frame, problems, value, write
from national_books import national_book
from oracles import collateral as oracle
from oracles import counterparty as basel
from oracles import variants

import regcap

TRADE = {"netting_set": "NS", "asset_class": "fx", "underlying": "EUR/USD", "direction": "long", "notional": 1000.0}
TRADE |= {"market_value": 200.0, "maturity": 2.0}
MARGINED = {"netting_set": "NS", "margined": True}
BOND = {"netting_set": "NS", "margin_type": "independent", "direction": "received", "market_value": 100.0}
BOND |= {"collateral_type": "sovereign_bond", "rating": "AA", "maturity": 4.0}


def run(*tables, method="sa-ccr", rules="basel-2023", **options):
    return regcap.run(method, *map(frame, tables), rules=rules, currency="EUR", **options)


def codes(result):
    return [warning.code for warning in result.warnings]


def held(result):
    return result.explain("collateral", "NS").steps[0].value


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize(("rules", "law", "year"), [("basel-2023", "basel", 2023), ("basel-2016", "basel-2016", 2016)])
def test_sa_ccr_agrees_with_the_oracle(seed, rules, law, year):
    trades, terms = derivatives(seed, sets=60, trades=200)
    terms, items = listed(seed, terms, law)
    expected = basel.sa_ccr(trades, oracle.terms_with_amounts(trades, terms, items, RATES, law), year)
    assert_same(value("sa-ccr", [trades, terms, items, RATE_ROWS], rules, currency="EUR"), expected, rel=1e-9)


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize(("rules", "law"), [("eu-crr3", "eu"), ("uk-pra-2027", "uk"), ("us-2021", "us")])
def test_national_sa_ccr_agrees_with_the_oracle(seed, rules, law):
    trades, terms = national_book(seed, law, 60, 200)
    terms, items = listed(seed, terms, law)
    expected = variants.sa_ccr(trades, oracle.terms_with_amounts(trades, terms, items, RATES, law), law)
    actual = value("sa-ccr", [trades, terms, items, RATE_ROWS], rules, currency="EUR", as_of="2030-06-30")
    assert_same(actual, expected, rel=1e-9)


def test_the_current_exposure_method_agrees_with_the_oracle():
    trades, terms = derivatives(5, sets=60, trades=600)
    terms, items = listed(5, terms, "basel-2016")
    expected = basel.cem(trades, oracle.terms_with_amounts(trades, terms, items, RATES, "basel-2016", "cem"))
    assert_same(value("cem", [trades, terms, items, RATE_ROWS], "basel-2016", currency="EUR"), expected, rel=1e-9)


def test_the_simplified_method_takes_the_list_only_outside_emir():
    terms = MARGINED | {"margin_outside_emir": True}
    options = {"method": "sa-ccr-simplified", "rules": "eu-crr3"}
    assert figures(run([TRADE], [terms], [BOND], **options))["NS"]["rc"] == pytest.approx(200 - 98)
    assert figures(run([TRADE], [BOND], **options))["NS"]["rc"] == 200
    assert figures(run([TRADE], [BOND], method="oem", rules="eu-crr3"))["NS"]["rc"] == 200


def test_the_shortcut_of_the_internal_model_takes_the_list():
    profile = [{"netting_set": "NS", "time": time, "ee": 200.0, "mpor_addon": 10.0} for time in (0.0, 1.0)]
    items = [BOND, BOND | {"direction": "posted", "market_value": 50.0}]
    options = {"method": "imm", "rules": "eu-crr3", "overrides": {"margined_sets": "shortcut_2011"}}
    assert figures(run(profile, [MARGINED], items, **options))["NS"]["ead"] == pytest.approx(1.4 * (200 - 98 + 51 + 10))
    assert (
        "independent_posted" in problems(run, profile, [MARGINED | {"independent_posted": 51.0}], items, **options)[0]
    )


def test_fair_value_takes_the_list_as_it_takes_amounts():
    terms = MARGINED | {"pd": 0.1, "lgd": 0.6, "own_pd": 0.05, "own_lgd": 0.6}
    as_amount = figures(run([TRADE], [terms | {"nica": 98.0}], method="fair-value"))
    assert_same(figures(run([TRADE], [terms], [BOND], method="fair-value")), as_amount)
    twice = [terms | {"segregated_held": 98.0}], [BOND | {"segregated": True}]
    assert "in the list of collateral too" in problems(run, [TRADE], *twice, method="fair-value")[0]


@pytest.mark.parametrize(("kind", "column"), [("independent", "nica"), ("variation", "variation_margin")])
def test_one_kind_of_margin_in_both_places_is_refused(kind, column):
    item = BOND | {"margin_type": kind}
    [message] = problems(run, [TRADE], [MARGINED | {column: 98.0}], [item])
    assert "in the list of collateral too" in message
    assert codes(run([TRADE], [MARGINED | {column: 0.0}], [item])) == []


def test_each_kind_in_another_place_counts_with_a_warning():
    result = run([TRADE], [MARGINED | {"variation_margin": 30.0}], [BOND])
    assert (held(result), codes(result)) == (pytest.approx(128), ["collateral_stands_in_one_place"])


def test_ineligible_collateral_is_spoken_of_until_it_is_marked():
    junk = BOND | {"collateral_type": "other_bond", "rating": "BB"}
    result = run([TRADE], [MARGINED], [junk])
    assert (held(result), codes(result)) == (0, ["received_item_is_eligible"])
    assert codes(run([TRADE], [MARGINED], [junk | {"ineligible": True}])) == []


def test_the_eu_leaves_other_equities_out_until_the_bank_decides():
    tables = [TRADE], [MARGINED], [BOND | {"collateral_type": "other_equity"}]
    result = run(*tables, rules="eu-crr3")
    assert (held(result), codes(result)) == (0, ["other_equity_is_decided"])
    for decision, amount in ((True, 70), (False, 0)):
        result = run(*tables, rules="eu-crr3", overrides={"other_equities_eligible": decision})
        assert (held(result), codes(result)) == (pytest.approx(amount), [])


@pytest.mark.parametrize(
    ("cells", "amount", "warnings"),
    [
        ({"rating": "BBB"}, 88, ["securitisation_is_weighted_low"]),
        ({"rating": "BBB", "ineligible": False}, 88, []),
        ({"rating": "BBB", "ineligible": True}, 0, []),
        ({"rating": "AAA"}, 92, []),
    ],
)
def test_the_eu_asks_whether_a_securitisation_is_weighted_above_100_percent(cells, amount, warnings):
    result = run([TRADE], [MARGINED], [BOND | {"collateral_type": "securitisation"} | cells], rules="eu-crr3")
    assert (held(result), codes(result)) == (pytest.approx(amount), warnings)


@pytest.mark.parametrize("rules", ["basel-2023", "basel-2016", "us-2021"])
@pytest.mark.parametrize(
    ("maturity", "amount", "is_doubted"),
    [("2027-06-30", 96, True), ("5Y", 98, False), ("2027-07-02", 96, False), ("2027-06-29", 98, False)],
)
def test_a_band_that_leap_days_decide_is_questioned(rules, maturity, amount, is_doubted):
    result = run([TRADE], [MARGINED], [BOND | {"maturity": maturity}], rules=rules, as_of="2022-06-30")
    assert (held(result), "band_is_not_due_to_leap_days" in codes(result)) == (pytest.approx(amount), is_doubted)


def test_the_us_infers_a_missing_risk_weight_with_a_warning():
    result = run([TRADE], [BOND, BOND | {"collateral_type": "other_bond"}], rules="us-2021")
    assert (held(result), codes(result)) == (pytest.approx(98 + 92), 2 * ["issuer_weight_is_stated"])


@pytest.mark.parametrize(("choice", "days"), [("unmargined", 259), ("margined", 10)])
def test_the_cap_takes_the_haircuts_that_the_option_names(choice, days):
    result = run([TRADE], [MARGINED | {"threshold": 1e6}], [BOND], overrides={"haircuts_in_the_cap": choice})
    assert figures(result)["NS"]["rc"] == pytest.approx(200 - 100 * (1 - 0.02 * sqrt(days / 10)))


def test_margin_that_only_a_uk_bank_posts_takes_the_haircut_of_its_treatment():
    tables = [TRADE], [BOND | {"margin_type": "variation", "direction": "posted"}]
    for choice, amount in (("unmargined", -110), ("margined", -102)):
        result = run(*tables, rules="uk-pra-2027", as_of="2030-06-30", overrides={"one_way_margin": choice})
        assert held(result) == pytest.approx(amount)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"maturity": None}, "without a maturity"),
        ({"market_value_currency": "CHF"}, "'CHF'"),
        ({"market_value": -5.0}, "market_value"),
        ({"collateral_type": "fund"}, "fund_haircut"),
    ],
)
def test_an_item_that_cannot_be_valued_is_refused(change, words):
    [message] = problems(run, [TRADE], [MARGINED], [BOND | change, BOND | {"market_value": 7.0}])
    assert words in message


def test_collateral_of_an_unknown_netting_set_is_spoken_of():
    assert codes(run([TRADE], [BOND | {"netting_set": "SN"}])) == ["netting_set_has_trades"]


def test_items_follow_their_netting_set_into_its_group():
    trades = [TRADE | {"desk": "A"}, TRADE | {"netting_set": "Other", "desk": "B"}]
    assert figures(run(trades, [MARGINED], [BOND], by=["desk"]))["A/NS"]["rc"] == pytest.approx(102)
    assert "would split it" in problems(run, [*trades, TRADE | {"desk": "B"}], [BOND], by=["desk"])[0]


def test_a_chain_still_prints_its_counterparties_first(here):
    tables = {"trades": [TRADE | {"counterparty": "Firm"}], "collateral": [BOND]}
    tables["counterparties"] = [{"counterparty": "Firm", "risk_weight": 1, "sector": "financial"}]
    files = [write(here / f"{name}.csv", frame(rows).write_csv()) for name, rows in tables.items()]
    words = ["run", "sa-ccr+ba-cva", *files, "--rules", "basel-2023"]
    assert "of each counterparty" in command(*words).stdout
    assert "before and after haircuts" in command(*words, "--breakdown", "collateral").stdout


def test_the_example_banks_capital_is_explained_down_to_one_bonds_haircut():
    explanation = regcap.run("sa-ccr+ba-cva", ROOT / "examples" / "bank", rules="basel-2023").explain("capital")
    steps = {step.id: step for step in explanation.steps}
    haircut = next(s for s in steps.values() if s.name == "haircut" and "C-8 US 2029" in s.key.values())
    # A dollar bond of an AA sovereign with 2.4 years to run, in a set that is margined daily and settles in euros.
    assert haircut.value == pytest.approx(0.02 + 0.08)
    standard = next(steps[used] for used in haircut.uses if steps[used].name == "standard_haircut")
    [cell] = (steps[used] for used in standard.uses if steps[used].kind == "parameter")
    assert (cell.value, cell.reference) == (0.02, "CRE22.49")
    assert any(step.source and step.source.file.endswith("collateral.csv") for step in steps.values())
