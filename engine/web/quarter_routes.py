"""The routes of the quarter end and of approvals: first those of the JSON API, then the page's parts."""

from __future__ import annotations

import secrets
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import FileResponse, HTMLResponse
from starlette.background import BackgroundTask

from ..api.workbench.messages import RuleSetEntry, TaskState
from ..api.workbench.quarter import approvals, closes, parts
from ..api.workbench.quarter.approvals import Kind
from ..api.workbench.quarter.messages import (
    ApprovalRequest,
    CloseRequest,
    NewRemarks,
    PackEntry,
    SealRequest,
    Withdrawal,
)
from .json_routes import BINARY, Bench, Wait, new_router, received
from .page_routes import filled

router, pages = new_router(), APIRouter(include_in_schema=False, default_response_class=HTMLResponse)
_DOWNLOAD = "application/octet-stream"


def _is_local(request: Request) -> bool:
    return bool(request.app.state.is_local)


IsLocal = Annotated[bool, Depends(_is_local)]


@router.get("/packs", tags=["Quarter end"])
def list_packs(bench: Bench) -> list[PackEntry]:
    """The latest first."""
    return bench.packs.entries()


@router.post("/packs", tags=["Quarter end"])
async def close_quarter(bench: Bench, body: CloseRequest, waiting: Wait) -> TaskState:
    """Close a book's quarter, as `regcap close` does. The result is the new pack's entry."""
    return await waiting.on(await run_in_threadpool(closes.start_close, bench, body))


@router.put("/packs", tags=["Quarter end"], openapi_extra={"requestBody": BINARY})
async def upload_pack(bench: Bench, request: Request) -> PackEntry:
    """The body is the zip of a pack that was made elsewhere, to compare with or to approve."""
    staged = await received(bench, request)
    try:
        return await run_in_threadpool(bench.packs.receive, staged)
    finally:
        staged.unlink(missing_ok=True)


@router.delete("/packs/{pack}", tags=["Quarter end"], status_code=204)
def delete_pack(bench: Bench, pack: str) -> None:
    """One that was approved stays."""
    bench.packs.delete(pack)


@router.get("/packs/{pack}/zip", tags=["Quarter end"], response_class=Response, responses={200: BINARY})
def download_pack(bench: Bench, pack: str) -> Response:
    """With its approvals."""
    packed = bench.workspace.scratch / secrets.token_hex(8)
    bench.packs.write_zip(pack, packed)
    return FileResponse(packed, filename=f"{pack}.zip", media_type=_DOWNLOAD, background=BackgroundTask(packed.unlink))


@router.get("/packs/{pack}/files/{path:path}", tags=["Quarter end"], response_class=Response, responses={200: BINARY})
def download_document(bench: Bench, pack: str, path: str) -> Response:
    """Such as `pack.json`, which has every cell and check."""
    file = bench.packs.file(pack, path)
    return FileResponse(file, filename=file.name, media_type=_DOWNLOAD)


@router.post("/packs/{pack}/verifications", tags=["Quarter end"])
async def open_pack(bench: Bench, pack: str, waiting: Wait) -> TaskState:
    """Recompute a pack. If it passes, it is open, as it is just after its close."""
    return await waiting.on(await run_in_threadpool(closes.start_opening, bench, pack))


@router.post("/packs/{pack}/remarks", tags=["Quarter end"])
async def add_remarks(bench: Bench, pack: str, body: NewRemarks, waiting: Wait) -> TaskState:
    """Write adjustments and comments into an open pack's book, and close it again."""
    return await waiting.on(await run_in_threadpool(closes.add_remarks, bench, pack, body.remarks))


@router.post("/packs/{pack}/withdrawals", tags=["Quarter end"])
async def withdraw_remark(bench: Bench, pack: str, body: Withdrawal, waiting: Wait) -> TaskState:
    """Take an adjustment or a comment out of an open pack's book, and close it again."""
    return await waiting.on(await run_in_threadpool(closes.withdraw, bench, pack, body))


@router.post("/rule-sets/{name}/seal", tags=["Approval"])
def seal_rule_set(bench: Bench, name: str, body: SealRequest) -> RuleSetEntry:
    """Fix the content of its present version, as `regcap seal` does."""
    approvals.seal_rule_set(bench, name, body)
    return bench.describe(name)


@router.get("/{kind}/{name}/approvals", tags=["Approval"])
def list_approvals(bench: Bench, kind: Kind, name: str) -> list[dict[str, Any]]:
    """Those of a pack or a rule set, and which of them hold."""
    return [one.to_dict() for one in approvals.listed(bench, kind, name)]


@router.post("/{kind}/{name}/approvals", tags=["Approval"])
async def approve(
    bench: Bench, kind: Kind, name: str, body: ApprovalRequest, is_local: IsLocal, waiting: Wait
) -> TaskState:
    """Approve as a second person, as `regcap approve` does. A typed name alone proves nothing."""
    return await waiting.on(await run_in_threadpool(approvals.start_approval, bench, kind, name, body, is_local))


@router.get("/{kind}/{name}/approvals/{file}", tags=["Approval"], response_class=Response, responses={200: BINARY})
def download_statement(bench: Bench, kind: Kind, name: str, file: str) -> Response:
    """To sign it with ssh-keygen."""
    return Response(approvals.statement(bench, kind, name, file), media_type=_DOWNLOAD)


@router.put("/{kind}/{name}/approvals/{file}/signature", tags=["Approval"], openapi_extra={"requestBody": BINARY})
async def add_signature(bench: Bench, request: Request, kind: Kind, name: str, file: str) -> dict[str, Any]:
    """The body is the file that `ssh-keygen -Y sign -n regcap-approval` wrote."""
    signature = await request.body()
    return (await run_in_threadpool(approvals.add_signature, bench, kind, name, file, signature)).to_dict()


@pages.get("/ui/books/{book}/quarter")
def closing_form(bench: Bench, book: str, rules: str) -> str:
    return filled(parts.form(bench, book, rules))


@pages.get("/ui/packs/{pack}")
def pack_part(bench: Bench, pack: str) -> str:
    return filled(parts.pack(bench, pack))


@pages.get("/ui/packs/{pack}/standing")
def standing_part(bench: Bench, pack: str) -> str:
    return filled(parts.standing(bench, pack))


@pages.get("/ui/packs/{pack}/cell")
def cell_part(bench: Bench, pack: str, address: str) -> str:
    return filled(parts.cell(bench, pack, address))


@pages.get("/ui/packs/{pack}/step")
def step_part(bench: Bench, pack: str, address: str, terms: int | None = None) -> str:
    return filled(parts.step(bench, pack, address, terms))


@pages.get("/ui/{kind}/{name}/approval")
def approval_part(bench: Bench, kind: Kind, name: str, is_local: IsLocal) -> str:
    return filled(parts.approval(bench, kind, name, is_local))
