"""Write the files of an invented, mid-sized European bank as of 2026-12-31, in euros. No name in them is real."""

import csv
import datetime
import itertools
import random
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

Row = dict[str, Any]
AS_OF = datetime.date(2026, 12, 31)
MILLION = 1_000_000
PLACES = ["Alder", "Birch", "Cedar", "Dune", "Elm", "Fjord", "Glen", "Heath", "Isle", "Juniper", "Kestrel", "Larch"]
# Each industry's sector, its investment grade credit bucket, and its equity bucket.
INDUSTRIES = {
    "Bank": ("financial", 3, 8),
    "Steel": ("basic_materials", 4, 7),
    "Foods": ("consumer", 5, 5),
    "Networks": ("technology", 6, 6),
    "Pharma": ("health_care", 7, 5),
}
STATES = {"DE": "AAA", "FR": "A", "IT": "BBB", "ES": "A", "NL": "AAA", "PL": "A", "US": "AA", "GB": "AA", "TR": "BB"}
CURVES = {"EUR": ("ESTR", "EURIBOR6M"), "USD": ("SOFR",), "GBP": ("SONIA",), "CHF": ("SARON",), "PLN": ("WIBOR",)}
RATES = {"EUR": 1.0, "USD": 0.92, "GBP": 1.16}
CCP = "Meridian Clearing"
# Name, type, currency, rating and years to maturity.
BONDS = [
    ("DE 2031", "sovereign_bond", "EUR", "AAA", 4.6),
    ("FR 2034", "sovereign_bond", "EUR", "A", 7.4),
    ("US 2029", "sovereign_bond", "USD", "AA", 2.4),
    ("GB 2038", "sovereign_bond", "GBP", "AA", 11.2),
    ("Alder Mortgages 2030", "other_bond", "EUR", "AAA", 3.5),
]
rng = random.Random(2026)


class Firm(NamedTuple):
    name: str
    sector: str
    rating: str
    country: str
    credit_bucket: int
    equity_bucket: int


def firm(place: str, industry: str) -> Firm:
    sector, credit, equity = INDUSTRIES[industry]
    rating = rng.choice(["AA", "A", "A", "BBB", "BBB", "BBB", "BB", "B"])
    country = rng.choice(["DE", "DE", "FR", "NL", "IT", "ES", "GB", "US"])
    return Firm(f"{place} {industry}", sector, rating, country, credit + 8 * (rating in ("BB", "B")), equity)


FIRMS = [firm(place, industry) for place, industry in itertools.product(PLACES, INDUSTRIES)]


def size(typical: float, long: float = 0.5) -> int:
    return int(round(typical * rng.lognormvariate(0, 0.7) * (1 if rng.random() < long else -1), -3))


def day(years: float) -> str:
    return str(AS_OF + datetime.timedelta(days=round(years * 365)))


def risk(kind: str, name: str, amount: float, bucket: object = "", first: object = "", second: object = "") -> Row:
    cells = {"RiskType": kind, "Qualifier": name, "Bucket": bucket, "Label1": first, "Label2": second}
    return cells | {"Amount": round(amount), "AmountCurrency": "EUR"}


def option(kind: str, name: str, vega: float, shock: float, bucket: object = "", underlying: object = "") -> list[Row]:
    losses = [
        risk(f"{kind}_CURV", name[-3:] if kind == "FX" else name, -vega * rng.uniform(0.4, 1.6), bucket, sign * shock)
        for sign in (1, -1)
    ]
    return [risk(f"{kind}_VEGA", name, vega, bucket, rng.choice([0.5, 1, 3]), underlying), *losses]


def credit(name: str, bucket: int, rating: str, country: str, value: int, curve: str = "BOND") -> list[Row]:
    years, is_state = rng.choice([1, 3, 5, 5, 10]), bucket in (1, 9)
    issuer = {"CreditQuality": rating, "Country": country}
    jump = risk("DRC_NS", name, value * (0.25 if bucket == 8 else 0.75), "Sovereign" if is_state else "Corporate")
    jump |= {"Label2": "COVERED" if bucket == 8 else "SENIOR", "EndDate": day(years)}
    exempt = {"CreditQuality": "ZERO_RW"} if is_state and rating != "BB" else {}
    return [risk("CSR_NS_DELTA", name, -value * years * 0.9, bucket, years, curve) | issuer, jump | issuer | exempt]


def positions() -> Iterator[tuple[str, list[Row]]]:
    for _ in range(90):
        currency, notional = rng.choice(["EUR"] * 5 + list(CURVES)), size(45 * MILLION)
        years, curve = rng.choice([1, 2, 3, 5, 5, 10, 10, 15, 20, 30]), rng.choice(CURVES[currency])
        yield "Swaps", [risk("GIRR_DELTA", currency, notional * years**0.8, "", years, curve)]
    for flat, curve in (("INFL", "HICP"), ("XCCY", "EURUSD basis")):
        yield "Swaps", [risk("GIRR_DELTA", "EUR" if flat == "INFL" else "USD", size(90 * MILLION), "", flat, curve)]
    for _ in range(24):
        yield "Rate options", option("GIRR", rng.choice(["EUR", "EUR", "USD"]), size(400_000, 0.35), 0.012, "", 10)
    for country in list(STATES) * 3:
        rating = STATES[country]
        value = size((4 if rating == "BB" else 45) * MILLION, 0.8)
        yield "Government bonds", credit(f"Government {country}", 9 if rating == "BB" else 1, rating, country, value)
    for place, country in zip(PLACES, itertools.cycle(["DE", "FR", "NL", "DK", "NO", "CA"]), strict=False):
        yield "Covered bonds", credit(f"{place} Mortgages", 8, "AAA", country, size(14 * MILLION, 1))
    for one in rng.choices(FIRMS, k=110):
        curve = rng.choice(["BOND", "BOND", "CDS"])
        value = size(2 * MILLION, 0.85 if curve == "BOND" else 0.2)
        rows = credit(one.name, one.credit_bucket, one.rating, one.country, value, curve)
        yield "Credit", [row | {"Sector": one.sector} for row in rows]
    yield "Credit", [risk("CSR_NS_DELTA", "Europe Credit 20", 180 * MILLION, 17, 5, "CDS")]
    for number, bucket in enumerate([1, 1, 4, 7, 8, 16], 1):
        value = size(4 * MILLION, 1)
        jump = risk("DRC_SNC", f"Tranche {number}", value, 1 + number % 3) | {"EndDate": day(4), "CreditQuality": 0.016}
        yield "Securitisations", [risk("CSR_SNC_DELTA", f"Tranche {number}", -value * 3, bucket, 3, "BOND"), jump]
    for one in rng.choices(FIRMS, k=70):
        value = size(900_000, 0.65)
        jump = risk("DRC_NS", one.name, value, "Corporate", "", "EQUITY") | {
            "EndDate": day(0.25),
            "CreditQuality": one.rating,
        }
        options = option("EQ", one.name, size(90_000, 0.4), 0.4, one.equity_bucket) * (rng.random() < 0.4)
        yield "Equities", [risk("EQ_DELTA", one.name, value, one.equity_bucket, "", "SPOT"), jump, *options]
    yield "Equities", [risk("EQ_DELTA", "Europe Shares 20", -16 * MILLION, 12, "", "SPOT")]
    for currency in rng.choices(["USD", "USD", "GBP", "CHF", "JPY", "PLN", "SEK", "DKK"], k=30):
        options = option("FX", f"EUR{currency}", size(120_000, 0.4), 0.15) * (rng.random() < 0.4)
        barrier = [risk("RRAO_01_PERCENT", "barrier option", abs(size(40 * MILLION)))] * bool(options)
        yield "Foreign exchange", [risk("FX_DELTA", currency, size(6 * MILLION)), *options, *barrier]
    goods = [
        ("Brent", 2, "Rotterdam"),
        ("Gas", 6, "TTF"),
        ("Power", 3, "Germany"),
        ("Carbon", 3, "EU"),
        ("Gold", 7, "London"),
    ]
    for name, bucket, place in goods * 3:
        sector = {"Power": "electricity", "Carbon": "eu_ets_carbon"}.get(name, "")
        yield (
            "Commodities",
            [risk("COMM_DELTA", name, size(1.2 * MILLION), bucket, rng.choice([0.25, 1]), place) | {"Sector": sector}],
        )


def index_members() -> Iterator[Row]:
    sound = [one for one in FIRMS if one.rating not in ("BB", "B")]
    for index, bucket in (("Europe Credit 20", "credit_bucket"), ("Europe Shares 20", "equity_bucket")):
        for one in rng.sample(sound, 20):
            yield {"Index": index, "Qualifier": one.name, "IndexWeight": 0.05, "Bucket": getattr(one, bucket)}


def swap(euros: float) -> Row:
    currency = rng.choice(["EUR", "EUR", "EUR", "USD", "GBP"])
    notional = int(round(euros / RATES[currency], -5))
    trade: Row = {"asset_class": "interest_rate", "underlying": currency, "direction": rng.choice(["long", "short"])}
    trade |= {"notional": notional, "notional_currency": currency, "maturity": day(rng.uniform(1, 15))}
    return trade | valued(notional, currency)


def forward(euros: float) -> Row:
    paid, received = rng.sample(list(RATES), 2)
    trade: Row = {"asset_class": "fx", "maturity": day(rng.uniform(0.1, 2))} | valued(euros, "EUR")
    trade |= {"pay_currency": paid, "pay_amount": int(round(euros / RATES[paid], -3)), "receive_currency": received}
    return trade | {"receive_amount": int(round((euros + trade["market_value"]) / RATES[received], -3))}


def default_swap(euros: float) -> Row:
    name = rng.choice(FIRMS)
    return in_euros(euros) | {
        "asset_class": "credit",
        "underlying": name.name,
        "maturity": day(5),
        "rating": name.rating,
    }


def gas_swap(euros: float) -> Row:
    return in_euros(euros // 10) | {
        "asset_class": "commodity",
        "underlying": "Gas",
        "maturity": day(1),
        "subclass": "energy",
    }


def in_euros(notional: float) -> Row:
    side = rng.choice(["long", "short"])
    return {"direction": side, "notional": notional, "notional_currency": "EUR"} | valued(notional, "EUR")


def valued(notional: float, currency: str) -> Row:
    return {"market_value": round(notional * rng.gauss(0.004, 0.015)), "market_value_currency": currency}


def cash(euros: float) -> Row:
    return {"collateral_type": "cash", "market_value": int(round(euros, -4)), "market_value_currency": "EUR"}


def bond(euros: float) -> Row:
    name, kind, currency, rating, years = rng.choice(BONDS)
    item: Row = {"collateral_type": kind, "market_value": int(round(euros / RATES[currency], -3))}
    return item | {"market_value_currency": currency, "rating": rating, "maturity": day(years), "security": name}


def margin(trades: list[Row], is_cleared: bool) -> list[Row]:
    """Variation margin for the trades' value, and initial margin in bonds."""
    value = sum(trade["market_value"] * RATES[trade["market_value_currency"]] for trade in trades)
    variation = {"margin_type": "variation", "direction": "received" if value > 0 else "posted"}
    posted, initial = {"margin_type": "independent", "direction": "posted"}, 60_000 * len(trades)
    if is_cleared:
        return [
            variation | cash(abs(value)),
            posted | bond(6 * initial) | {"segregated": "true"},
            posted | cash(initial),
        ]
    return [
        variation | cash(0.6 * abs(value)),
        variation | bond(0.4 * abs(value)),
        posted | bond(initial) | {"segregated": "true"},
        {"margin_type": "independent", "direction": "received"} | bond(initial),
    ]


def particulars(number: int, country: str, sector: str) -> Row:
    """What the returns say of a counterparty. Its LEI is invented, with check digits that fit."""
    stem = f"EXAMPLE000PARTY{number:03}"
    check = 98 - int("".join(str(int(sign, 36)) for sign in f"{stem}00")) % 97
    return {"lei": f"{stem}{check:02}", "country": country, "reporting_sector": sector}


def derivatives() -> dict[str, list[Row]]:
    trades: list[Row] = []
    terms: list[Row] = []
    collateral: list[Row] = []
    counterparties: list[Row] = []

    def add_netting_set(counterparty: str, own: list[Row], is_margined: bool, clearing: str = "bilateral") -> None:
        name = {"netting_set": counterparty.upper().replace(" ", "-")}
        trades.extend({"trade_id": f"D-{n}"} | name | trade for n, trade in enumerate(own, len(trades) + 1))
        agreement = {"margined": str(is_margined).lower(), "mta": 500_000 * (is_margined and clearing == "bilateral")}
        terms.append(name | {"counterparty": counterparty, "clearing": clearing} | agreement)
        items = enumerate(margin(own, clearing == "ccp") if is_margined else [], len(collateral) + 1)
        collateral.extend({"collateral_id": f"C-{n} {item.pop('security', 'cash')}"} | name | item for n, item in items)

    for one in rng.sample(FIRMS, 24):
        is_bank = one.sector == "financial"
        count = rng.randint(15, 30) if is_bank else rng.randint(2, 7)
        products = rng.choices([swap, forward, default_swap, gas_swap], [6, 3, is_bank, not is_bank], k=count)
        add_netting_set(
            one.name, [product(abs(size((30 if is_bank else 12) * MILLION))) for product in products], is_bank
        )
        party: Row = {"counterparty": one.name, "exposure_class": "bank" if is_bank else "corporate"}
        written_down = 15_000 * count * (not is_bank and one.rating in ("BB", "B"))
        party |= {"sector": one.sector, "rating": one.rating, "incurred_cva": written_down}
        kind = "credit_institution" if is_bank else "non_financial"
        counterparties.append(party | particulars(len(terms), one.country, kind))
    add_netting_set(CCP, [swap(abs(size(60 * MILLION))) for _ in range(40)], True, "ccp")
    party = {"counterparty": CCP, "exposure_class": "corporate", "sector": "financial", "rating": "AA"}
    counterparties.append(party | particulars(len(terms), "NL", "other_financial"))
    fund: Row = {"counterparty": CCP, "prefunded_contribution": 2 * MILLION, "hypothetical_capital": 45 * MILLION}
    return {
        "trades.csv": trades,
        "netting_sets.csv": terms,
        "collateral.csv": collateral,
        "counterparties.csv": counterparties,
        "default_funds.csv": [fund | {"ccp_contribution": 100 * MILLION, "members_contributions": 4000 * MILLION}],
        "rates.csv": [{"currency": currency, "rate": rate} for currency, rate in RATES.items() if currency != "EUR"],
    }


def month_ends() -> Iterator[Row]:
    """A trading book that grows through the year, and is too large for the simplified approach."""
    for month in range(1, 13):
        sizes = {
            "trading_long": 1900 + 25 * month,
            "trading_short": -640 - 10 * month,
            "other_trading_long": 210 + 3 * month,
            "other_trading_short": -150 - month,
            "banking_fx": 85 + 2 * month,
            "banking_commodities": 4,
            "total_assets": 24_000 + 110 * month,
        }
        yield {"month": f"{AS_OF.year}-{month:02}"} | {name: size * MILLION for name, size in sizes.items()}


def write(name: str, rows: list[Row]) -> None:
    with (Path(__file__).parent / name).open("w", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


if __name__ == "__main__":
    book = enumerate(positions(), 1)
    write("crif.csv", [{"PortfolioID": desk, "TradeID": f"P-{n}"} | row for n, (desk, rows) in book for row in rows])
    write("look_through.csv", list(index_members()))
    write("month_ends.csv", list(month_ends()))
    for file, table in derivatives().items():
        write(file, table)
