"""C 34.02 under the CRR, netting set by netting set. Rows are dicts without their blank cells."""

from collections import defaultdict
from functools import partial

from oracles import booked_trades, capital, collateral, simple_methods, variants

METHODS = {
    "sa-ccr": ("r0030", partial(variants.sa_ccr, law="eu")),
    "sa-ccr-simplified": ("r0020", simple_methods.simplified),
    "oem": ("r0010", simple_methods.oem),
}
AMOUNTS = ("variation_margin", "nica", "threshold", "mta")


def by_sign(values, positive, negative):
    return {positive: sum(one for one in values if one > 0), negative: -sum(one for one in values if one < 0)}


def is_with_ccp(row):
    return row.get("clearing") == "ccp" or row.get("client_protection") in ("full", "partial")


def weighted(exposure, weight, row, party):
    is_cleared = is_with_ccp(row) and (row.get("clearing") != "ccp" or "risk_weight" not in party)
    is_irb = "risk_weight" in party and not is_cleared and party["credit_risk_approach"] == "irb"
    parts = {"c0180": exposure * (not is_irb), "c0190": exposure * is_irb}
    parts |= {"c0210": weight * parts["c0180"], "c0220": weight * parts["c0190"]}
    return parts | {"c0170": exposure, "c0200": weight * exposure}


def derivatives(method, trades, terms, parties, rates, items=(), schedules=()):
    """One line for each netting set, shared agreement or wrong-way trade."""
    row_name, calculate = METHODS[method]
    trades = [
        {key: cell for key, cell in trade.items() if key != "netting_set"} if trade.get("wrong_way") else trade
        for trade in trades
    ]
    singles = booked_trades.prepared(trades, schedules, rates, "eu", method)
    books = defaultdict(list, {row["netting_set"]: [] for row in terms})
    for trade in booked_trades.prepared(trades, schedules, rates, "eu", "oem" if method == "oem" else "booked"):
        books[trade.get("netting_set", trade["trade_id"])].append(trade)
    terms = [booked_trades.in_euros(row, AMOUNTS, "amount_currency", rates) for row in terms]
    if method != "sa-ccr":
        terms = [{"margined": simple_methods.is_cleared(row)} | row for row in terms]
    rows = {row["netting_set"]: row for row in collateral.terms_with_amounts(singles, terms, items, rates, "eu")}
    secured = calculate(singles, list(rows.values()))
    unsecured = calculate(singles, [{"netting_set": name} for name in rows])
    members = defaultdict(list)
    for name in books:
        members[name if name in secured else rows[name]["margin_agreement"]].append(name)

    lines = []
    for name, sets in members.items():
        row, own = rows[sets[0]], [trade for one in sets for trade in books[one]]
        line = {"row": row_name, "terms": row, "is_margined": bool(row.get("margined"))}
        line["counterparty"] = next(one["counterparty"] for one in (row, *own) if "counterparty" in one)
        line |= {"c0020": len(own), "c0030": sum(trade["notional"] for trade in own)}
        line |= by_sign([sum(trade["market_value"] for trade in books[one]) for one in sets], "c0040", "c0050")
        line |= by_sign([sum(rows[one].get("variation_margin", 0) for one in sets)], "c0060", "c0070")
        line |= by_sign([sum(rows[one].get("nica", 0) for one in sets)], "c0080", "c0090")
        line |= {"c0100": secured[name]["rc"], "c0110": secured[name]["pfe"], "c0160": secured[name]["ead"]}
        line["c0150"] = sum(unsecured[one]["ead"] for one in sets)
        if own and own[0].get("wrong_way"):
            line |= {"wrong_way": True} | dict.fromkeys(["c0150", "c0160"], max(capital.value_after_default(own[0]), 0))
        lines.append(line)

    def at_risk(line):
        return 0 if line["terms"].get("client_bears_ccp_loss") else line["c0160"]

    for party in parties:
        own = [line for line in lines if line["counterparty"] == party["counterparty"]]
        whole = sum(map(at_risk, own))
        for line in own:
            exposure = at_risk(line) * max(whole - party.get("incurred_cva", 0), 0) / (whole or 1)
            line |= weighted(exposure, capital.weight(line["terms"], party, "eu"), line["terms"], party)
    return lines


def lent_without_collateral(legs, row, rates):
    days = max({"repo": 5, "margin_loan": 10, "secured_loan": 20}[leg["transaction_type"]] for leg in legs)
    scale, net = (collateral.holding_days(row, days) / 10) ** 0.5, defaultdict(float)
    for leg in legs:
        asset = "cash" if leg["collateral_type"] == "cash" else leg.get("security")
        amount, cut = collateral.worth(leg, rates), scale * collateral.ten_day_haircut(leg, "eu")
        cut *= not (asset == "cash" and "agreement" in leg)
        if leg["direction"] == "posted":
            net[asset] += amount * (1 + cut)
        elif "agreement" in leg and collateral.is_eligible(leg, "eu"):
            net[asset] -= amount * (1 + cut)
    return sum(max(amount, 0) for amount in net.values())


def financing(legs, terms, parties, rates):
    """One line for each agreement or lone transaction."""
    lines = []
    for name, result in collateral.financing(legs, terms, parties, rates, "eu").items():
        own = [leg for leg in legs if leg.get("agreement", leg["transaction_id"]) == name]
        row = next((row for row in terms if row["agreement"] == name), {})
        party = next(party for party in parties if party["counterparty"] == own[0]["counterparty"])
        lent, held = (
            sum(collateral.worth(leg, rates) for leg in own if leg["direction"] == side)
            for side in ("posted", "received")
        )
        line = {"row": "r0090", "terms": row, "counterparty": party["counterparty"]}
        line["is_margined"] = {leg["transaction_type"] for leg in own} != {"secured_loan"}
        line |= {"c0020": len({leg["transaction_id"] for leg in own}), "c0030": lent}
        line |= by_sign([lent - held], "c0040", "c0050")
        line |= {"c0150": lent_without_collateral(own, row, rates), "c0160": result["ead"]}
        lines.append(line | weighted(result["ead"], collateral.financing_weight(row, party), row, party))
    return lines


def c_34_02(lines):
    """Every cell that these lines give, also where the form closes it."""
    cells = {}
    columns = {key for line in lines for key in line if key.startswith("c0")}
    for sheet, own in {"s0001": lines, "s0002": [line for line in lines if not is_with_ccp(line["terms"])]}.items():
        rows = {row: [line for line in own if line["row"] == row] for row in {line["row"] for line in lines}}
        rows |= {"r0110": own, "r0120": [line for line in own if line.get("wrong_way")]}
        rows["r0130"] = [line for line in own if line["is_margined"]]
        rows["r0140"] = [line for line in own if not line["is_margined"]]
        for row, chosen in rows.items():
            sums = {column: sum(line.get(column, 0) for line in chosen) for column in columns}
            sums["c0010"] = len({line["counterparty"] for line in chosen})
            cells |= {f"C_34_02.{sheet}.{row}.{column}": value for column, value in sums.items()}
    return cells
