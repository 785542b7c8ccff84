"""Hand tasks to a dask scheduler, and take their outcomes in order."""

from __future__ import annotations

import hashlib
import itertools
import logging
import pickle
import time
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

from ....base.problems import Problem, RegcapError
from ....base.workers import Outcome, Task

CONNECT_SECONDS, WITHOUT_WORKERS_SECONDS = 10, 60
_POLL_SECONDS, _TASKS_PER_WORKER = 2, 2
_RUN_ON_WORKERS = ("base", "language", "inputs", "evaluation", "analysis", "simulation")


@cache
def build() -> str:
    """Tells one regcap from another of the same version."""
    root = Path(__file__).parents[3]
    files = sorted(file for folder in _RUN_ON_WORKERS for file in (root / folder).rglob("*.py"))
    return hashlib.sha256(b"".join(file.read_bytes().replace(b"\r", b"") for file in files)).hexdigest()


def _perform(wanted: str, packed: bytes) -> Any:
    if build() != wanted:
        raise _failure("a worker has another regcap than this machine.", "Install the same one everywhere.")
    work, task = pickle.loads(packed)
    return work(task)


def _failure(message: str, remedy: str) -> RegcapError:
    return RegcapError(Problem("cluster", message, remedy))


class Cluster:
    """A task is sent whole and has no effects, so the scheduler can give a dead worker's tasks to another."""

    def __init__(self, client: Any) -> None:
        self._client = client

    @property
    def size(self) -> int:
        """The number of workers."""
        deadline = time.monotonic() + WITHOUT_WORKERS_SECONDS
        while not (count := len(self._client.nthreads())):
            if time.monotonic() > deadline:
                raise _failure(f"the cluster has had no worker for {WITHOUT_WORKERS_SECONDS} seconds.", "Start one.")
            time.sleep(_POLL_SECONDS / 10)
        return count

    def map(self, work: Callable[[Task], Outcome], tasks: Iterable[Task]) -> Iterator[Outcome]:
        waiting, running = iter(tasks), deque[Any]()
        while True:
            with _reporting():
                room = max(self.size * _TASKS_PER_WORKER - len(running), 0)
            for task in itertools.islice(waiting, room):
                with _reporting(), warnings.catch_warnings():
                    warnings.filterwarnings("ignore", "Sending large graph")
                    packed = pickle.dumps((work, task), pickle.HIGHEST_PROTOCOL)
                    running.append(self._client.submit(_perform, build(), packed, pure=False))
            if not running:
                return
            with _reporting():
                outcome = self._outcome(running.popleft())
            yield outcome

    def _outcome(self, future: Any) -> Any:
        while True:
            try:
                return future.result(_POLL_SECONDS)
            except TimeoutError:
                self.size  # noqa: B018 - raises if no worker is left


@contextmanager
def _reporting() -> Iterator[None]:
    from concurrent.futures import CancelledError

    from distributed import KilledWorker
    from distributed.client import ClosedClientError

    try:
        yield
    except KilledWorker:
        raise _failure("several workers died on the same part of the work.", "Give them more memory.") from None
    except ModuleNotFoundError as error:
        raise _failure(f"the cluster lacks {error.name}.", "Install regcap[cluster] on each machine.") from None
    except (OSError, CancelledError, ClosedClientError):
        raise _failure("the connection to the scheduler was lost.", "Check it, and run again.") from None


@contextmanager
def connect(address: str | None) -> Iterator[Cluster | None]:
    if address is None:
        yield None
        return
    try:
        from distributed import Client
    except ImportError:
        raise _failure("a cluster needs dask.", "Install regcap with the extra 'cluster'.") from None
    logging.getLogger("distributed").setLevel(logging.CRITICAL)
    try:
        # Without an address, dask would start a cluster of its own.
        client = Client(address or "no address", timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError):
        raise _failure(f"no dask scheduler answers at '{address}'.", "Write its address as tcp://HOST:8786.") from None
    with client:
        yield Cluster(client)
