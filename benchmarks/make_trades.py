"""Write a seeded derivatives book for SA-CCR and CEM benchmarks.

    make_trades.py OUTDIR --trades 1000000

Writes trades.csv and netting_sets.csv: five asset classes, a fifth of the trades
options, a few very large netting sets and many small ones, half of them margined.
"""

import argparse
from pathlib import Path

import numpy as np
import polars as pl
import xlsxwriter

TRADES_PER_SET = 20
RATINGS = ["AAA", "AA", "A", "BBB", "BB", "B", "CCC"]
CURRENCIES = ["EUR", "GBP", "JPY", "CHF", "AUD", "CAD"]
COMMODITIES = {"crude_oil": "energy", "power": "electricity", "copper": "metals", "corn": "agricultural"}
# Per asset class: its share of the book, and its (underlying, subclass, rating) choices.
CLASSES: dict[str, tuple[float, list[tuple[str, str | None, str | None]]]] = {
    "interest_rate": (0.55, [(c, None, None) for c in ["USD", *CURRENCIES]]),
    "fx": (0.25, [(f"{c}/USD", None, None) for c in CURRENCIES]),
    "credit": (0.08, [(f"NAME{i}", "single_name", RATINGS[i % len(RATINGS)]) for i in range(500)]),
    "equity": (0.08, [(f"SHARE{i}", "single_name", None) for i in range(500)]),
    "commodity": (0.04, [(name, subclass, None) for name, subclass in COMMODITIES.items()]),
}


def trades(count: int, sets: pl.Series, rng: np.random.Generator) -> pl.DataFrame:
    products = pl.DataFrame(
        [(kind, *choice, share / len(choices)) for kind, (share, choices) in CLASSES.items() for choice in choices],
        schema={"asset_class": str, "underlying": str, "subclass": str, "rating": str, "share": float},
        orient="row",
    )
    drawn = rng.choice(len(products), count, p=products["share"].to_numpy())
    notional = np.round(rng.lognormal(15, 1.2, count), -3)
    maturity = np.round(0.02 + rng.exponential(4, count), 4)
    is_option = pl.Series(rng.random(count) < 0.2)
    return products.drop("share")[drawn].select(
        pl.format("T{}", pl.int_range(count)).alias("trade_id"),
        sets.gather((len(sets) * rng.random(count) ** 3).astype(int)),
        pl.all(),
        direction=pl.Series(rng.choice(["long", "short"], count)),
        notional=notional,
        market_value=np.round(notional * rng.normal(0, 0.02, count), 2),
        maturity=maturity,
        option_type=pl.when(is_option).then(pl.Series(rng.choice(["call", "put"], count))),
        underlying_price=pl.when(is_option).then(1.0),
        strike=pl.when(is_option).then(pl.Series(np.round(rng.uniform(0.7, 1.3, count), 3))),
        expiry=pl.when(is_option).then(pl.Series(maturity)),
    )


def netting_sets(sets: pl.Series, rng: np.random.Generator) -> pl.DataFrame:
    margined = rng.random(len(sets)) < 0.5
    return sets.to_frame().with_columns(
        margined=margined,
        variation_margin=np.round(rng.normal(0, 300_000, len(sets)) * margined) + 0.0,
        mta=50_000 * margined,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("out", type=Path)
    parser.add_argument("--trades", type=int, default=1_000_000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--excel", action="store_true", help="also write both tables into book.xlsx")
    args = parser.parse_args()
    rng = np.random.default_rng(args.seed)
    sets = pl.Series("netting_set", [f"NS{i}" for i in range(max(1, args.trades // TRADES_PER_SET))])
    args.out.mkdir(parents=True, exist_ok=True)
    tables = {"trades": trades(args.trades, sets, rng), "netting_sets": netting_sets(sets, rng)}
    for name, table in tables.items():
        table.write_csv(args.out / f"{name}.csv")
    if args.excel:
        with xlsxwriter.Workbook(args.out / "book.xlsx") as book:
            for name, table in tables.items():
                table.write_excel(book, name)


if __name__ == "__main__":
    main()
