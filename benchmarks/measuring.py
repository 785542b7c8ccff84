"""Time whole processes and take their peak memory."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).parent
Command = Sequence[str | Path]


class Cost(NamedTuple):
    seconds: float
    gigabytes: float
    processor_seconds: float

    def __str__(self) -> str:
        return f"{self.seconds:6.2f} s {self.gigabytes:5.2f} GB"


def script(name: str, *arguments: str | Path) -> Command:
    return [sys.executable, HERE / name, *arguments]


def regcap(*arguments: str | Path) -> Command:
    return [sys.executable, "-m", "regcap", *arguments]


def measure(command: Command, **variables: str) -> Cost:
    # An installed program does not compile its modules at every start.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"} | variables
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=environment)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if status:
        sys.exit(f"failed: {' '.join(map(str, command))}")
    gigabytes = usage.ru_maxrss / (1e9 if sys.platform == "darwin" else 1e9 / 1024)
    return Cost(seconds, gigabytes, usage.ru_utime + usage.ru_stime)


def compare(commands: Mapping[str, Command], repeats: int) -> dict[str, Cost]:
    """Each command's median time and highest memory. They take turns, so that a slow spell hits all alike."""
    rounds = [{name: measure(command) for name, command in commands.items()} for _ in range(repeats + 1)][1:]
    return {name: typical([run[name] for run in rounds]) for name in commands}


def typical(costs: Sequence[Cost]) -> Cost:
    seconds, gigabytes, processor_seconds = zip(*costs, strict=True)
    return Cost(statistics.median(seconds), max(gigabytes), statistics.median(processor_seconds))
