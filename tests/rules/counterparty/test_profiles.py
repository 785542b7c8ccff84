"""The methods that read exposure profiles, against plain loops and sums by hand."""

import importlib.util
import itertools
import math

import pytest
from books import derivatives, profiles
from helpers import ROOT, frame, problems, value

import regcap


def by_loop(rows, horizon):
    rows = sorted(rows, key=lambda row: row["time"])
    effective = list(itertools.accumulate((row["ee"] for row in rows), max))[1:]
    steps = [
        (row, row["time"] - before["time"], top)
        for (before, row), top in zip(itertools.pairwise(rows), effective, strict=True)
    ]
    within = [step for step in steps if step[0]["time"] <= horizon]
    span = within[-1][0]["time"]
    late = sum(row["ee"] * dt * row["discount_factor"] for row, dt, _ in steps if row["time"] > 1)
    maturity = 1 + late / sum(top * dt * row["discount_factor"] for row, dt, top in steps if row["time"] <= 1)
    eepe = sum(top * dt for _, dt, top in within) / span
    averages = {
        name: sum(row[column] * dt for row, dt, _ in within) / span
        for name, column in (("epe", "ee"), ("average_pfe", "pfe"))
    }
    return {
        "ead": 1.4 * eepe,
        "eepe": eepe,
        "effective_maturity": min(maturity, 5),
        "uncapped_maturity": maturity,
        **averages,
    }


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(("option", "horizon"), [("first_year", 1), ("whole_life", 99)])
def test_imm_agrees_with_a_loop(seed, option, horizon):
    rows = profiles(seed)
    for name, figures in value("imm", [rows], "basel-2023", overrides={"horizon": option}).items():
        assert figures == pytest.approx(
            by_loop([row for row in rows if row["netting_set"] == name], horizon), rel=1e-12
        )


HAND = [{"netting_set": "NS", "time": t, "ee": ee} for t, ee in ((0, 10), (0.25, 14), (0.5, 12), (1, 16), (2, 8))]


def test_the_running_maximum_is_explained_and_differentiated():
    result = regcap.run("imm", frame([row | {"date": str(row["time"])} for row in HAND]), rules="basel-2023")
    steps = result.explain("eepe").steps
    assert "largest_so_far(expected_exposure) is that at time 0.25" in [text for step in steps for text in step.decided]
    shares = dict(result.contributions("date").frame.rows())
    assert shares == pytest.approx({"0.25": 1.4 * 14 * 0.5, "1": 1.4 * 16 * 0.5})
    assert (
        "has no pfe"
        in problems(regcap.run, "imm", frame([*HAND, HAND[1] | {"time": 3, "pfe": 1}]), rules="basel-2023")[0]
    )
    assert "has several rows" in problems(regcap.run, "imm", frame([*HAND, HAND[1]]), rules="basel-2023")[0]


@pytest.mark.parametrize(
    ("rules", "form", "terms", "eepe", "epe", "warns"),
    [
        ("basel-2016", "shortcut_2006", {"threshold": 5}, 8, 7, True),
        ("eu-crr3", "shortcut_2006", {"threshold": 50, "nica": -4}, 15, 14.5, True),
        ("eu-crr3", "shortcut_2011", {"threshold": 50, "nica": -4}, 19, 18.5, False),
        ("basel-2023", "shortcut_2011", {"threshold": 5, "mta": 1, "variation_margin": 9}, 9, 8, True),
    ],
)
def test_shortcuts(rules, form, terms, eepe, epe, warns):
    rows = [
        row
        | {"ee": 1, "uncollateralised_ee": row["ee"], "mpor_addon": 3, "mpor_addon_average": 2, "discount_factor": 1}
        for row in HAND
    ]
    result = regcap.run(
        "imm",
        frame(rows),
        frame([{"netting_set": "NS", "margined": True} | terms]),
        rules=rules,
        overrides={"margined_sets": form},
    )
    assert (result.frame["eepe"][0], result.frame["epe"][0]) == pytest.approx((eepe, epe))
    assert ["no longer allows" in warning.message for warning in result.warnings] == [True] * warns


def test_what_imm_has_to_assume_is_pointed_out():
    def warnings(rows, **terms):
        tables = frame(rows), frame([{"netting_set": "NS", "margined": True} | terms])
        return str(regcap.run("imm", *tables, rules="eu-crr3", overrides={"margined_sets": "shortcut_2011"}).warnings)

    rows = [{"netting_set": "NS", "time": t, "ee": ee, "mpor_addon": 3} for t, ee in ((0, 0), (1, 8))]
    assert "negative value is not known" in warnings(rows, variation_margin=-100)
    assert "without discounting" in warnings([*rows, rows[1] | {"time": 2}])
    assert "NS" not in warnings([row | {"simulated_value": -100} for row in rows], variation_margin=-100)


def test_a_maturity_that_the_cva_charge_caps_is_noted():
    def notes(late):
        rows = [{"netting_set": "NS", "time": t, "ee": ee} for t, ee in ((0, 0), (1, 10), (2, late))]
        return str(regcap.run("imm", frame(rows), rules="eu-crr3").to_dict()["results"])

    assert "CVA charge caps it" in notes(11)
    assert "CVA charge caps it" not in notes(10)


def test_a_profile_padded_with_zeros():
    rows = [{"netting_set": "NS", "time": t, "ee": ee} for t, ee in ((0, 0), (0.25, 4), (0.5, 8), (0.75, 0), (1, 0))]
    assert "give last_maturity" in str(regcap.run("imm", frame(rows), rules="basel-2023").warnings[0])
    assert value("imm", [rows, [{"netting_set": "NS", "last_maturity": 0.5}]], "basel-2023")["NS"]["eepe"] == 6


CREDIT = {"pd": 0.1, "lgd": 0.6, "own_pd": 0.1, "own_lgd": 0.6}


@pytest.mark.parametrize(("method", "exposure", "alpha"), [("fair-value", "sa-ccr", 1.4), ("cem+fair-value", "cem", 1)])
def test_cva_is_the_expected_loss_and_dva_that_of_the_opposite_trades(method, exposure, alpha):
    trades, terms = derivatives(2, sets=20, trades=300)
    plain = [
        {k: v for k, v in t.items() if k not in ("premium_received", "unpaid_premium")}
        for t in trades
        if "netting_set" in t and "option_type" not in t
    ]
    terms = [
        {k: v for k, v in row.items() if k not in ("margin_agreement", "ccp_capital")}
        for row in [*terms, {"netting_set": "NS0"}]
    ]
    opposite = [
        t | {"direction": "long" if t["direction"] == "short" else "short", "market_value": -t["market_value"]}
        for t in plain
    ]
    theirs = [row | {name: -row.get(name, 0) for name in ("nica", "variation_margin")} for row in terms]
    found = value(method, [plain, [row | CREDIT for row in terms]], "basel-2016")
    for figure, book in (("cva", [plain, terms]), ("dva", [opposite, theirs])):
        expected = {name: 0.06 * own["ead"] / alpha for name, own in value(exposure, book, "basel-2016").items()}
        assert {name: own[figure] for name, own in found.items()} == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(("rules", "is_left_out"), [("basel-2023", False), ("eu-crr3", True)])
def test_fair_value_says_when_it_leaves_out_shared_margin(rules, is_left_out):
    trades = [FX | {"netting_set": name, "market_value": 10} for name in "AB"]
    terms = [
        {"netting_set": name, "margined": True, "margin_agreement": "CSA", "variation_margin": 10} | CREDIT
        for name in "AB"
    ]
    result = regcap.run("fair-value", frame(trades), frame(terms), rules=rules)
    assert result.frame["cva"].to_list() == pytest.approx([0.06 * (40 + 10 * is_left_out)] * 2)
    assert ["left out of its CVA" in warning.message for warning in result.warnings] == [True, True] * is_left_out


def test_time_buckets_by_hand():
    rows = [
        {"netting_set": "NS", "time": t, "ee": ee, "ene": 5, "discount_factor": df}
        for t, ee, df in ((0, 10, 1), (1, 20, 0.9), (3, 10, 0.8))
    ]
    terms = [{"netting_set": "NS", "credit_spread": 0.03, "lgd": 0.6, "own_credit_spread": 0.01, "own_lgd": 0.5}]
    found = value("fair-value", [rows, terms], "basel-2023", overrides={"form": "time_buckets"})["NS"]
    assert found["cva"] == pytest.approx(0.6 * ((1 - math.exp(-0.05)) * 14 + (math.exp(-0.05) - math.exp(-0.15)) * 13))
    assert found["dva"] == pytest.approx(
        0.5 * ((1 - math.exp(-0.02)) * 4.75 + (math.exp(-0.02) - math.exp(-0.06)) * 4.25)
    )
    assert value("fair-value", [rows, terms], "basel-2023")["NS"]["cva"] == pytest.approx(
        0.6 * (1 - math.exp(-0.15)) * 40 / 3
    )


FX = {
    "netting_set": "NS",
    "asset_class": "fx",
    "underlying": "EUR/USD",
    "direction": "long",
    "notional": 1000,
    "maturity": 2,
}
MIXED = [
    FX | {"trade_id": "in", "product": "fx_forward", "market_value": 10},
    FX | {"trade_id": "out", "product": "barrier", "market_value": 30},
]


@pytest.mark.parametrize(("share", "standard"), [(0, 10 + 40), (0.5, 20 + 40), (1, 30 + 40)])
def test_the_mixed_approach(share, standard):
    terms = [{"netting_set": "NS", "nica": 20, "pd": 0.1, "lgd": 0.6, "simulated_collateral_share": share}]
    result = regcap.run("fair-value", frame(MIXED), frame(HAND), frame(terms), rules="basel-2023")
    assert result.frame.select("cva", "value", "approach").row(0) == (
        pytest.approx(0.06 * (11.25 + standard)),
        40,
        "mixed",
    )
    assert result.breakdowns["trades"].select("trade_id", "approach").rows() == [
        ("in", "simulation"),
        ("out", "SA-CCR"),
    ]


def test_the_mixed_approach_counts_no_trade_twice_or_not_at_all():
    terms = {"netting_set": "NS", "pd": 0.1, "lgd": 0.6}

    def refusal(trades, rows, **more):
        return problems(
            regcap.run, "fair-value", frame(trades), frame(rows), frame([terms | more]), rules="basel-2023"
        )[0]

    assert "has no simulated_collateral_share" in refusal(MIXED, HAND, nica=5)
    assert "does not cover just those" in refusal(MIXED[1:], HAND)
    assert "does not cover just those" in refusal(MIXED, [row | {"simulated_trades": 2} for row in HAND])


@pytest.mark.slow
def test_the_study_has_the_papers_add_ons():
    spec = importlib.util.spec_from_file_location("study", ROOT / "examples/study/study.py")
    study = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(study)
    table = study.study()
    first = table.filter(swap="1: receiver above par")
    printed = {"SA-CCR": [0.0095, 0.0221, 0.0295, 0.0393], "CEM": [0.005, 0.005, 0.015, 0.015]}
    for method, addons in printed.items():
        assert first.filter(method=method)["synthetic_addon"].to_list() == pytest.approx(addons, abs=0.00005)
    page = (ROOT / "docs/methods/fair-value.md").read_text()
    assert [finding for finding, held in study.findings(table).rows() if f"| {finding} | {held} |" not in page] == []
