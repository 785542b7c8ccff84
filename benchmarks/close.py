"""A close of a bank-sized book, against plain runs of its methods."""

import argparse
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import polars as pl
from measuring import compare, measure, regcap, script

METHODS = ("sa-ccr+ba-cva", "frtb-sa")
BOOK = """\
format: 1
bank: {name: Large Bank, lei: EXAMPLE00000BANK0177, country: DE, accounting: ifrs, consolidation: individual}
as_of: 2027-03-31
currency: USD
rules: eu-crr3
methods:
  sa-ccr+ba-cva:
  frtb-sa: {bucket_numbering: basel, assumed_domicile: member_state, assumed_commodity: electricity}
files:
  trades.csv: {table: trades}
  netting_sets.csv: {table: netting_sets}
  counterparties.csv: {table: counterparties}
  crif.csv: {table: crif}
"""
SETS_PER_COUNTERPARTY = 2


def write_book(folder: Path, trades: int, rows: int) -> None:
    subprocess.run(script("make_trades.py", folder, "--trades", str(trades)), check=True)
    subprocess.run(script("make_book.py", folder / "crif.csv", "--rows", str(rows)), check=True)
    names = pl.format("CP{}", pl.int_range(pl.len()) // SETS_PER_COUNTERPARTY)
    sets = pl.read_csv(folder / "netting_sets.csv").with_columns(counterparty=names)
    sets.write_csv(folder / "netting_sets.csv")
    counterparties, rng = sets.select(pl.col("counterparty").unique(maintain_order=True)), np.random.default_rng(1)
    is_bank = pl.Series(rng.random(counterparties.height) < 0.3)
    counterparties.with_columns(
        exposure_class=pl.when(is_bank).then(pl.lit("bank")).otherwise(pl.lit("corporate")),
        sector=pl.when(is_bank).then(pl.lit("financial")).otherwise(pl.lit("consumer")),
        rating=pl.Series(rng.choice(["AA", "A", "BBB", "BB"], counterparties.height)),
        incurred_cva=0,
    ).write_csv(folder / "counterparties.csv")
    (folder / "book.yaml").write_text(BOOK)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--trades", type=int, default=1_000_000)
    parser.add_argument("--rows", type=int, default=5_000_000)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        book, pack = Path(folder, "book"), Path(folder, "pack")
        write_book(book, args.trades, args.rows)
        runs = compare({method: regcap("run", method, book, "--format", "csv") for method in METHODS}, 1)
        costs = {"close": measure(regcap("close", book, "--out", pack)), "verify": measure(regcap("verify", pack))}
    plain = sum(cost.seconds for cost in runs.values())
    for name, cost in (runs | costs).items():
        ratio = f", {cost.seconds / plain:.1f}x the plain runs" * (name in costs)
        print(f"{name:<14} {cost}, {cost.processor_seconds:5.1f} s of processor time{ratio}")


if __name__ == "__main__":
    main()
