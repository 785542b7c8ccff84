"""Close a book's quarter, close it again with a cell adjusted, and open a pack."""

from __future__ import annotations

import datetime
import os
import shutil
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from ....analysis.returns.closing import Closing
from ....base import cache
from ....base.atomic_files import new_file
from ....base.problems import Problem, RegcapError
from ....base.progress import report
from ....inputs.book.book_file import BOOK, Book
from ....reports.returns.forms import Box
from ...close.pack import close, closing_of
from ...close.verification import verify_pack
from ..session import Workbench
from ..tasks import Product, Task
from ..workspace import refusal
from .messages import CloseRequest, NewRemark, Withdrawal
from .packs import Origin
from .remark_files import Rewrite, with_row, without_row


@contextmanager
def without_paths(bench: Workbench) -> Iterator[None]:
    """Messages name no path of the server."""

    def named(problem: Problem) -> Problem:
        place = problem.place
        file = place.file.removeprefix(f"{bench.workspace.root}{os.sep}") if place else ""
        return replace(problem, place=place and replace(place, file=file))

    try:
        yield
    except RegcapError as error:
        raise RegcapError(map(named, error.problems)) from None


def start_close(bench: Workbench, request: CloseRequest) -> Task:
    _book(bench, request.book)
    return bench.tasks.start("close", lambda: _close(bench, request))


def _book(bench: Workbench, name: str) -> Book:
    if not (kept := bench.books.kept(name)):
        raise refusal("usage", f"a close needs the book's {BOOK}.", "State its date, rule set and methods.")
    return kept


def _close(bench: Workbench, request: CloseRequest) -> Product:
    packs, kept = bench.packs, bench.books.kept(request.book)
    state = packs.state_of(request.book)
    asked = bench.books.request(bench.books.get(request.book), request.reading.as_reading())
    rules = bench.library.folder(named) if kept and (named := kept.rules()) else None
    stamp = f"{datetime.datetime.now(datetime.UTC):%Y-%m-%d-%H%M%S-%f}"
    out = bench.workspace.child(bench.workspace.packs, f"{stamp}-{request.book[:40].rstrip('. ')}")
    previous = packs.checked(request.previous) if request.previous else None
    with without_paths(bench):
        book = _book(bench, request.book)
        pack = close(book, out=out, previous=previous, author=request.author, rules=rules, reading=asked.reading)
    try:
        report("Keeping the pack")
        if packs.state_of(request.book) != state:
            raise refusal("stale", "the files or the rules were changed during the close.", "Close it again.")
    except BaseException:
        shutil.rmtree(out)
        raise
    entry = packs.add(out.name, Origin(request=request, state=state), closing_of(pack))
    return Product(entry, entry.model_dump)


def start_opening(bench: Workbench, name: str) -> Task:
    """A pack is shown as it is recomputed, so the page never shows figures that do not verify."""
    folder, entry = bench.packs.checked(name), bench.packs.get(name)

    def work() -> Product:
        report("Recomputing")
        with without_paths(bench), cache.bypassed():
            found, closing = verify_pack(folder, (), entry.seal, [])
        if closing and found.passed:
            bench.packs.keep_open(entry, closing)
        return Product(found, found.to_dict)

    return bench.tasks.start("verification", work)


def opened(bench: Workbench, name: str) -> Closing:
    if not (closing := bench.packs.opened(name)):
        raise refusal("not-open", "this pack is not open.", "Verify it, or load the page again.")
    return closing


def box_at(closing: Closing, name: str) -> Box:
    for filled in closing.returns.templates:
        for address, cell in filled.cells.items():
            if address.name == name:
                return Box(filled.template, cell)
    raise refusal("not-found", f"this pack has no cell '{name[:80]}'.")


def add_remarks(bench: Workbench, name: str, remarks: Sequence[NewRemark]) -> Task:
    placed = [(box_at(opened(bench, name), one.cell), one) for one in remarks]
    return _close_again(
        bench, name, lambda book: (with_row(book, box.template, box.address, one) for box, one in placed)
    )


def withdraw(bench: Workbench, name: str, asked: Withdrawal) -> Task:
    cell = box_at(opened(bench, name), asked.cell).cell
    remarks = cell.adjustments if asked.kind == "adjustment" else cell.comments
    if asked.position >= len(remarks):
        raise refusal("not-found", f"this cell has no such {asked.kind}.")
    return _close_again(bench, name, lambda book: without_row(book, remarks[asked.position].place))


def _close_again(bench: Workbench, name: str, rewriting: Callable[[Book], Iterator[Rewrite]]) -> Task:
    """Each rewrite is made before the next is asked for. If the close fails or is cancelled, all are undone."""

    def work() -> Product:
        done: list[Rewrite] = []
        try:
            with bench.workspace.lock:
                if not (origin := bench.packs.origin(name)) or not bench.packs.is_current(name):
                    message = "the book is not as this pack was closed from it."
                    raise refusal("stale", message, "Close the quarter again.")
                for one in rewriting(_book(bench, origin.request.book)):
                    _put(one.path, one.after)
                    done.append(one)
            return _close(bench, origin.request)
        except BaseException:
            with bench.workspace.lock:
                for one in reversed(done):
                    if (one.path.read_bytes() if one.path.exists() else None) == one.after:
                        _put(one.path, one.before)
            raise

    return bench.tasks.start("close", work)


def _put(path: Path, content: bytes | None) -> None:
    if content is None:
        path.unlink(missing_ok=True)
        return
    with new_file(path) as staging:
        staging.write_bytes(content)
