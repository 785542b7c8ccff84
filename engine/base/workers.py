"""Spread independent work over the machine's cores. numpy and polars let go of the interpreter while they work."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextvars import ContextVar
from queue import SimpleQueue
from typing import Protocol, TypeVar

from .progress import report

Task = TypeVar("Task")
Outcome = TypeVar("Outcome")

# Below this many rows, threads cost more than they save.
PARALLEL_ROWS = 20_000
# More threads would mostly add memory, since each holds columns of its own.
MAX_THREADS = 4
# How many tasks share the cores with this thread's, counting its own.
_side_by_side = ContextVar("side_by_side", default=1)


class Workers(Protocol):
    def map(self, work: Callable[[Task], Outcome], tasks: Iterable[Task]) -> Iterator[Outcome]:
        """The outcomes in the order of the tasks. Only a few tasks are taken ahead of them."""


class ThisMachine:
    def map(self, work: Callable[[Task], Outcome], tasks: Iterable[Task]) -> Iterator[Outcome]:
        # Two at a time, so that one is read from the disk while the other keeps the cores busy.
        with ThreadPoolExecutor(2, initializer=_side_by_side.set, initargs=(2,)) as pool:
            running = deque[Future[Outcome]]()
            for task in tasks:
                running.append(pool.submit(work, task))
                if len(running) == 2:
                    yield running.popleft().result()
            yield from (future.result() for future in running)


def run_in_order(
    tasks: Sequence[Task], needs: Callable[[Task], Iterable[Task]], work: Callable[[Task], object], rows: int
) -> None:
    """Do each task after those it needs. `tasks` is already in such an order."""
    threads = min(os.cpu_count() or 1, MAX_THREADS) // _side_by_side.get()
    if rows < PARALLEL_ROWS or threads <= 1:
        for number, task in enumerate(tasks):
            report("Calculating", number / len(tasks))
            work(task)
        return
    known = set(tasks)
    missing = {task: known.intersection(needs(task)) for task in tasks}
    users: dict[Task, list[Task]] = {task: [] for task in tasks}
    for task, needed in missing.items():
        for need in needed:
            users[need].append(task)
    with ThreadPoolExecutor(threads) as pool:
        finished = SimpleQueue[tuple[Task, Future[object]]]()

        def start(task: Task) -> None:
            pool.submit(work, task).add_done_callback(lambda future: finished.put((task, future)))

        for task in [task for task in tasks if not missing[task]]:
            start(task)
        while known:
            done, future = finished.get()
            future.result()
            known.remove(done)
            report("Calculating", 1 - len(known) / len(tasks))
            for user in users[done]:
                missing[user].remove(done)
                if not missing[user]:
                    start(user)
