"""SA-CCR on a workbook, against a plain read of that workbook by fastexcel."""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

from measuring import Command, compare, regcap, script

PLAIN_READ = """
import sys, fastexcel
book = fastexcel.read_excel(sys.argv[1])
print([len(book.load_sheet(name).to_polars()) for name in book.sheet_names])
"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--trades", type=int, default=100_000)
    parser.add_argument("--repeats", type=int, default=5)
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(script("make_trades.py", folder, "--trades", str(args.trades), "--excel"), check=True)
        book, options = (
            Path(folder, "book.xlsx"),
            ("--rules", "basel-2023", "--as-of", "2026-12-31", "--format", "json"),
        )
        commands: dict[str, Command] = {
            "workbook": regcap("run", "sa-ccr", book, *options),
            "CSV": regcap("run", "sa-ccr", *sorted(Path(folder).glob("*.csv")), *options),
            "fastexcel": [sys.executable, "-c", PLAIN_READ, book],
        }
        run, text, floor = compare(commands, args.repeats).values()
    ratio = run.seconds / floor.seconds
    print(f"{args.trades:>10,} trades in a workbook: regcap {run}, fastexcel {floor}, {ratio:.1f}x the plain read")
    print(f"{'':>18}the same trades as CSV: regcap {text}")


if __name__ == "__main__":
    main()
