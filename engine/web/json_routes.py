"""The JSON API."""

from __future__ import annotations

import asyncio
import datetime
import os
import secrets
from pathlib import Path
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Query, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import FileResponse, HTMLResponse
from fastapi.security import HTTPBearer

from ..api.describe import handbook, parameters, template
from ..api.shells import TableTemplate, parameter_json
from ..api.workbench import pivots
from ..api.workbench.books import Book, Example, examples
from ..api.workbench.messages import (
    BookSettings,
    Changes,
    ComparisonRequest,
    ContributionsRequest,
    DiffRequest,
    ImportedChanges,
    MappingChange,
    NewBook,
    PivotRequest,
    Refusal,
    RuleSetEntry,
    RunRequest,
    SaveRequest,
    SimulationRequest,
    StatedSettings,
    TaskState,
)
from ..api.workbench.session import Workbench
from ..api.workbench.simulations import start_simulation
from ..api.workbench.tasks import Task
from ..api.workbench.workspace import refusal

_STATUSES = {"done": 200, "running": 202, "failed": 422, "cancelled": 200}
_REFUSALS = {
    401: "The token is missing or wrong.",
    403: "A foreign host, origin or path.",
    404: "There is no such thing.",
    409: "It was changed meanwhile.",
    413: "Too large.",
    422: "The request, the input or the rules are faulty.",
}
BINARY = {"content": {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}}}}


def _workbench(request: Request) -> Workbench:
    bench: Workbench = request.app.state.workbench
    return bench


Bench = Annotated[Workbench, Depends(_workbench)]


class Waiting:
    def __init__(
        self,
        response: Response,
        wait: Annotated[
            float, Query(ge=0, le=3600, description="Seconds to wait. Status 202 means that it still runs.")
        ] = 60,
        result: Annotated[bool, Query(description="Whether to include the result.")] = True,
    ) -> None:
        self.response, self.seconds, self.wants_result = response, wait, result

    async def on(self, task: Task) -> TaskState:
        await asyncio.wait([asyncio.wrap_future(task.ended)], timeout=self.seconds)
        state = task.state
        product = task.product if state == "done" else None
        self.response.status_code = _STATUSES[state]
        return TaskState(
            id=task.id,
            kind=task.kind,
            state=state,
            stage=task.stage,
            progress=task.progress,
            problems=list(task.problems),
            files=list(product.files) if product else [],
            result=await run_in_threadpool(product.to_dict) if product and self.wants_result else None,
        )


Wait = Annotated[Waiting, Depends()]


def new_router() -> APIRouter:
    """The guard checks the token. This only describes it."""
    return APIRouter(
        prefix="/api/v1",
        dependencies=[Depends(HTTPBearer(auto_error=False))],
        responses={status: {"model": Refusal, "description": text} for status, text in _REFUSALS.items()},
    )


router = new_router()


@router.get("/examples", tags=["Books"])
def list_examples() -> list[Example]:
    return list(examples().values())


@router.get("/books", tags=["Books"])
def list_books(bench: Bench) -> list[str]:
    """The latest first."""
    return bench.books.names()


@router.post("/books", tags=["Books"], status_code=201)
def create_book(bench: Bench, body: NewBook) -> Book:
    """A book is a set of files that are valued together."""
    return bench.books.create(body.name, body.example)


@router.get("/books/{book}", tags=["Books"])
def get_book(bench: Bench, book: str) -> Book:
    return bench.books.get(book)


@router.delete("/books/{book}", tags=["Books"], status_code=204)
def delete_book(bench: Bench, book: str) -> None:
    bench.books.delete(book)


@router.put("/books/{book}/files/{name}", tags=["Books"], openapi_extra={"requestBody": BINARY})
async def upload_file(bench: Bench, request: Request, book: str, name: str, revision: str | None = None) -> Book:
    """The body is the file itself. To replace one, give its revision."""
    bench.books.target(book, name, revision)
    staged = await received(bench, request)
    try:
        return await run_in_threadpool(bench.books.put, book, name, revision, staged)
    finally:
        staged.unlink(missing_ok=True)


async def received(bench: Workbench, request: Request) -> Path:
    staged = bench.workspace.scratch / secrets.token_hex(8)
    try:
        with staged.open("wb") as file:
            async for chunk in request.stream():
                file.write(chunk)
            file.flush()
            await run_in_threadpool(os.fsync, file.fileno())
    except BaseException:
        staged.unlink(missing_ok=True)
        raise
    return staged


@router.delete("/books/{book}/files/{name}", tags=["Books"])
def delete_file(bench: Bench, book: str, name: str, revision: str) -> Book:
    return bench.books.remove(book, name, revision)


@router.get("/books/{book}/files/{name}", tags=["Books"], response_class=Response, responses={200: BINARY})
def get_file(bench: Bench, book: str, name: str) -> Response:
    """Such as the book.yaml that the page has written."""
    if not (path := bench.workspace.child(bench.books.folder(book), name)).is_file():
        raise refusal("not-found", f"this book has no file '{name}'.")
    return FileResponse(path, filename=name, media_type="application/octet-stream")


@router.get("/books/{book}/settings", tags=["Books"])
def get_settings(bench: Bench, book: str, method: str | None = None, rules: str | None = None) -> StatedSettings:
    """The date, currency, rule set and options that its book.yaml states. `rules` serves if it names none."""
    return bench.settings(book, method, rules)


@router.patch("/books/{book}/settings", tags=["Books"])
def change_settings(bench: Bench, book: str, body: BookSettings) -> StatedSettings:
    """Write them into book.yaml, which is made if there is none. Its comments stay."""
    bench.change_settings(book, body)
    return bench.settings(book)


@router.patch("/books/{book}/mappings/{name}", tags=["Books"])
def change_mapping(bench: Bench, book: str, name: str, body: MappingChange) -> Book:
    """Write into book.yaml which table a file is, and what its columns and words mean."""
    bench.change_mapping(book, name, body)
    return bench.books.get(book)


@router.delete("/books/{book}/mappings/{name}", tags=["Books"])
def delete_mapping(bench: Bench, book: str, name: str) -> Book:
    """Take a file's entry out of book.yaml."""
    bench.change_mapping(book, name, None)
    return bench.books.get(book)


@router.get("/books/{book}/methods", tags=["Books"])
def list_fitting_methods(bench: Bench, book: str, rules: str) -> list[str]:
    """Those that take just the book's tables, the likeliest first."""
    return bench.fitting_methods(book, rules)


@router.get("/rule-sets", tags=["Rules"])
def list_rule_sets(bench: Bench) -> list[RuleSetEntry]:
    return bench.rule_sets()


@router.get("/rule-sets/{name}", tags=["Rules"])
def get_rule_set(bench: Bench, name: str) -> RuleSetEntry:
    return bench.describe(name)


@router.put("/rule-sets/{name}", tags=["Rules"])
def save_rule_set(bench: Bench, name: str, body: SaveRequest) -> RuleSetEntry:
    """Save changes as a new rule set, or as a new version. If anything is refused, nothing is written."""
    bench.save_draft(name, body)
    return bench.describe(name)


@router.get("/rule-sets/{name}/parameters", tags=["Rules"])
def list_parameters(
    bench: Bench, name: str, search: str = "", method: str | None = None, as_of: datetime.date | None = None
) -> list[dict[str, Any]]:
    found = parameters(bench.library.folder(name), search, method=method, as_of=as_of)
    return list(map(parameter_json, found))


@router.get("/rule-sets/{name}/formulas", tags=["Rules"])
def list_formulas(bench: Bench, name: str, method: str) -> list[dict[str, Any]]:
    """Each with the `path` by which a change names it."""
    return bench.formulas(name, method)


@router.get("/rule-sets/{name}/workbook", tags=["Rules"], response_class=Response, responses={200: BINARY})
def export_rules(bench: Bench, name: str) -> Response:
    """Its parameters and formulas, to edit in Excel."""
    return Response(bench.rule_book(name), media_type="application/octet-stream")


@router.put("/rule-sets/{name}/workbook", tags=["Rules"], openapi_extra={"requestBody": BINARY})
async def read_workbook(bench: Bench, request: Request, name: str, file: str = "the workbook") -> ImportedChanges:
    """The body is an edited workbook. The answer is its changes, to preview or to save; nothing is written."""
    return await run_in_threadpool(bench.workbook_changes, name, await request.body(), file)


@router.get("/rule-sets/{name}/tables", tags=["Rules"])
def list_tables(bench: Bench, name: str, method: str) -> list[TableTemplate]:
    """The tables and columns that a method reads."""
    return template(method, rules=bench.library.folder(name))


@router.get("/rule-sets/{name}/handbook", tags=["Rules"], response_class=HTMLResponse)
def get_handbook(bench: Bench, name: str) -> str:
    return handbook(bench.library.folder(name))


@router.post("/runs", tags=["Calculations"])
async def run(bench: Bench, body: RunRequest, waiting: Wait) -> TaskState:
    """Value a book, as `regcap run` does."""
    return await waiting.on(await run_in_threadpool(bench.run, body))


@router.get("/runs/{run}/explanation", tags=["Calculations"])
def explain(
    bench: Bench,
    run: str,
    figure: str | None = None,
    key: str | None = None,
    depth: Annotated[int, Query(ge=0, le=10)] = 1,
) -> dict[str, Any]:
    """The steps behind any figure of a finished run, as `regcap explain` gives them."""
    return bench.finished(run)[1].explain(figure, key, depth).to_dict()


@router.post("/runs/{run}/contributions", tags=["Calculations"])
async def allocate(bench: Bench, run: str, body: ContributionsRequest, waiting: Wait) -> TaskState:
    """What drives a figure, as `regcap contributions` gives it."""
    return await waiting.on(bench.contributions(run, body))


@router.post("/runs/{run}/pivots", tags=["Calculations"])
async def pivot(bench: Bench, run: str, body: PivotRequest, waiting: Wait) -> TaskState:
    """A figure by desk, bucket or any other columns, as contributions or stand-alone, under one or two rule sets."""
    return await waiting.on(pivots.start(bench, run, body))


@router.post("/runs/{run}/previews", tags=["Calculations"])
async def preview(bench: Bench, run: str, body: Changes, waiting: Wait) -> TaskState:
    """The results `before` and `after` changes to the rules. Nothing is saved."""
    return await waiting.on(bench.preview(run, body))


@router.post("/runs/{run}/audits", tags=["Calculations"])
async def audit(bench: Bench, run: str, waiting: Wait) -> TaskState:
    """Write the run's audit trail into the workspace, and offer its files."""
    return await waiting.on(bench.audit(run))


@router.put("/verification", tags=["Calculations"], openapi_extra={"requestBody": BINARY})
async def verify(bench: Bench, request: Request, waiting: Wait, seal: str | None = None) -> TaskState:
    """Recompute an audit trail, as `regcap verify` does. The body is its zip, which is not kept."""
    return await waiting.on(bench.verify(await received(bench, request), seal))


@router.post("/simulations", tags=["Calculations"])
async def simulate(bench: Bench, body: SimulationRequest, waiting: Wait) -> TaskState:
    """Simulate a book's trades, as `regcap simulate` does. The profile is written into the book."""
    return await waiting.on(await run_in_threadpool(start_simulation, bench, body))


@router.post("/comparisons", tags=["Calculations"])
async def compare(bench: Bench, body: ComparisonRequest, waiting: Wait) -> TaskState:
    """Attribute the difference between two rule sets to their changes, as `regcap compare` does."""
    return await waiting.on(await run_in_threadpool(bench.compare, body))


@router.post("/diffs", tags=["Calculations"])
async def diff(bench: Bench, body: DiffRequest, waiting: Wait) -> TaskState:
    """How two rule sets differ in meaning, as `regcap diff` gives it."""
    return await waiting.on(await run_in_threadpool(bench.diff, body))


@router.get("/tasks/{task}", tags=["Tasks"])
async def get_task(bench: Bench, task: str, waiting: Wait) -> TaskState:
    """Each calculation is a task. The latest few are kept until the server stops."""
    return await waiting.on(bench.tasks.get(task))


@router.delete("/tasks/{task}", tags=["Tasks"], status_code=204)
def cancel_task(bench: Bench, task: str) -> None:
    bench.tasks.get(task).end("cancelled")


@router.get("/tasks/{task}/files/{name}", tags=["Tasks"], response_class=Response, responses={200: BINARY})
def download_file(bench: Bench, task: str, name: str) -> Response:
    if not (make := bench.tasks.product(task).files.get(name)):
        raise refusal("not-found", f"this task has no file '{name}'.")
    headers, content = {"Content-Disposition": f'attachment; filename="{name}"'}, make()
    if isinstance(content, Path):
        return FileResponse(bench.workspace.confined(content), headers=headers, media_type="application/octet-stream")
    return Response(content, headers=headers, media_type="application/octet-stream")
