"""Small runs against the import of numpy and polars: with the cache of compiled rules filled, empty and off."""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path

from measuring import HERE, Command, Cost, measure, regcap, typical

EXAMPLES = HERE.parent / "examples"
SETTINGS = "--rules", "basel-2023", "--as-of", "2026-12-31", "--currency", "EUR"
RUNS = {
    "frtb-sa, a small CRIF": regcap("run", "frtb-sa", EXAMPLES / "crif.csv", EXAMPLES / "rates.csv", *SETTINGS),
    "frtb-sa, the example bank": regcap("run", "frtb-sa", EXAMPLES / "bank"),
    "sa-ccr, a few trades": regcap("run", "sa-ccr", EXAMPLES / "trades.csv", EXAMPLES / "netting_sets.csv", *SETTINGS),
    "sa-ccr, the bank, eu-crr3": regcap("run", "sa-ccr", EXAMPLES / "bank", "--rules", "eu-crr3"),
}
FLOOR = sys.executable, "-c", "import numpy, polars"


def one_round(command: Command, cache: Path) -> dict[str, Cost]:
    """The first run fills the cache for the second."""
    shutil.rmtree(cache, ignore_errors=True)
    places = {"empty": str(cache), "filled": str(cache), "off": "off"}
    return {"floor": measure(FLOOR)} | {name: measure(command, REGCAP_CACHE=place) for name, place in places.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=7)
    args = parser.parse_args()
    for title, command in RUNS.items():
        with tempfile.TemporaryDirectory() as folder:
            rounds = [one_round(command, Path(folder, "cache")) for _ in range(args.repeats + 1)][1:]
        seconds = {name: typical([one[name] for one in rounds]).seconds for name in rounds[0]}
        floor = seconds["floor"]
        said = (f"{name} {seconds[name]:.2f} s ({seconds[name] / floor:.1f}x)" for name in ("filled", "empty", "off"))
        print(f"{title:<26} the imports {floor:.2f} s; cache {', '.join(said)}")


if __name__ == "__main__":
    main()
