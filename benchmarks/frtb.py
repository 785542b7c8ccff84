"""FRTB against ultibi, in an environment of its own, and against just reading and netting the file."""

import argparse
import subprocess
import tempfile
import venv
from collections.abc import Callable
from pathlib import Path

from measuring import HERE, Command, compare, regcap, script

PEER = "ultibi==0.7.0"
# The book names no countries, so its sovereigns are taken to be Member States. Its indices count as other sector.
ASSUMED = ("assumed_domicile=member_state", "credit_index_fallback=other", "equity_index_fallback=11")
AGAINST_DRAFT = ("--against", "crr-draft-2016", *(word for setting in ASSUMED for word in ("--set", setting)))
NAMES_PER_ROW = 20_000 / 5_000_000


def ours(book: Path, *options: str, command: str = "run") -> Command:
    return regcap(command, "frtb-sa", book, "--rules", "basel-2023", "--currency", "USD", "--format", "json", *options)


def made_once(path: Path, writing: Callable[[Path], Command]) -> Path:
    """It gets its name when it is whole, so that an interrupted run leaves nothing to be reused."""
    if not path.exists():
        subprocess.run(writing(unfinished := path.with_suffix(".unfinished")), check=True)
        unfinished.rename(path)
    return path


def make_book(folder: Path, rows: int, *options: str) -> Path:
    sizes = "--rows", str(rows), "--names", str(round(rows * NAMES_PER_ROW))
    return made_once(
        folder / f"crif-{rows}{''.join(options)}.csv", lambda path: script("make_book.py", path, *sizes, *options)
    )


def install_peer(folder: Path) -> Path:
    python = folder / "bin" / "python"
    if not python.exists():
        venv.create(folder, with_pip=True)
    subprocess.run([python, "-m", "pip", "install", "--quiet", PEER], check=True)
    return python


def further_commands(folder: Path, book: Path, rows: int) -> dict[str, Command]:
    indexed = make_book(folder, rows, "--indices")
    return {
        "contributions by desk": ours(book, "--to", "PortfolioID", command="contributions"),
        "contributions by trade": ours(book, "--to", "TradeID", command="contributions"),
        "regcap, with indices": ours(indexed),
        "that book against the draft": ours(indexed, *AGAINST_DRAFT, command="compare"),
        "regcap, a tenth of the rows": ours(make_book(folder, rows // 10)),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=5_000_000)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--short", action="store_true", help="only the total, ultibi, the floor and the run by desk")
    parser.add_argument("--larger", action="store_true", help="also run ten times the rows (a file of 3 GB)")
    parser.add_argument("--books", type=Path, help="keep the books and ultibi in this folder, and reuse those there")
    parser.add_argument("--peer-python", type=Path, help=f"an interpreter that has {PEER}; by default one is made")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as temporary:
        folder = args.books or Path(temporary)
        folder.mkdir(parents=True, exist_ok=True)
        peer = args.peer_python or install_peer(folder / "peer"), HERE / "peer_ultibi.py"
        book = make_book(folder, args.rows)
        wide = made_once(folder / f"wide-{args.rows}.csv", lambda path: [*peer, "convert", book, path])
        commands = {
            "regcap": ours(book),
            "ultibi": [*peer, "run", wide],
            "floor": script("read_floor.py", book),
            "regcap by desk": ours(book, "--by", "PortfolioID"),
        }
        if not args.short:
            commands |= further_commands(folder, book, args.rows)
        if args.larger:
            commands["regcap, ten times the rows"] = ours(make_book(folder, args.rows * 10))
        costs = compare(commands, args.repeats)
    base = costs["regcap"]
    for label, cost in costs.items():
        time, memory = cost.seconds / base.seconds, cost.gigabytes / base.gigabytes
        ratios = f"{time:5.2f}x the time, {memory:.2f}x the memory"
        print(f"{label:<30}{cost}  {ratios}, {cost.processor_seconds:5.1f} processor seconds")


if __name__ == "__main__":
    main()
