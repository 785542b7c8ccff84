"""A book of 100,000,000 rows, other forms of one file, and a cluster on this machine's own cores."""

import argparse
import gzip
import os
import shutil
import subprocess
import tempfile
from collections.abc import Mapping
from pathlib import Path

import polars as pl
import sa_ccr
from distributed import LocalCluster
from frtb import ours
from measuring import Command, compare, measure, script
from simulation import FIXED_GRID, job, large_book

# As docs/reference/limits.md advises.
WORKER_SETTINGS = {"MALLOC_TRIM_THRESHOLD_": "256000000", "MALLOC_MMAP_MAX_": "0"}


def report(commands: Mapping[str, Command], repeats: int) -> None:
    costs = compare(commands, repeats)
    base = next(iter(costs.values()))
    for label, cost in costs.items():
        time, own = cost.seconds / base.seconds, cost.processor_seconds / base.processor_seconds
        print(f"{label:<34}{cost}  {time:5.2f}x the time, {own:.2f}x the work in the command itself", flush=True)


def forms(book: Path) -> dict[str, Command]:
    german, packed, parquet = (book.with_suffix(suffix) for suffix in (".txt", ".gz", ".parquet"))
    rows = pl.scan_csv(book, infer_schema=False)
    rows.with_columns(pl.col("Amount", "Label1").str.replace(".", ",", literal=True)).sink_csv(german, separator=";")
    rows.with_columns(pl.col("Amount").cast(pl.Float64)).sink_parquet(parquet)
    with book.open("rb") as plain, gzip.open(packed, "wb", 1) as out:
        shutil.copyfileobj(plain, out)
    return {
        "clean": ours(book),
        "semicolons, decimal commas": ours(german),
        "gzip": ours(packed),
        "Parquet": ours(parquet),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=100_000_000, help="the file takes 60 bytes a row")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--workers", type=int, default=2)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        book, large = folder / "book.csv", folder / "large.csv"
        subprocess.run(script("make_book.py", book), check=True)
        subprocess.run(script("make_book.py", large, "--rows", str(args.rows)), check=True)
        subprocess.run(script("make_trades.py", folder, "--trades", "1000000"), check=True)
        # First, since a process starts with the memory of the one that made it.
        print(f"{args.rows:,} rows: {measure(ours(large))}", flush=True)
        report(forms(book), args.repeats)
        os.environ.update(WORKER_SETTINGS)
        with LocalCluster(
            n_workers=args.workers, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0"
        ) as cluster:
            runs = {
                "the large book": ours(large),
                "5,000,000 rows by desk": ours(book, "--by", "PortfolioID"),
                "1,000,000 trades": sa_ccr.ours(folder),
                "simulating 10,000 swaps": job(folder, "swaps", large_book(500), 5000, FIXED_GRID),
            }
            for label, command in runs.items():
                report({label: command, "  on the cluster": [*command, "--cluster", cluster.scheduler_address]}, 1)


if __name__ == "__main__":
    main()
