"""Put the server together, and run it."""

from __future__ import annotations

import ipaddress
import socket
import tempfile
import threading
import webbrowser
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from importlib import metadata
from pathlib import Path

import uvicorn
from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from ..api.shells import Problem, RegcapError
from ..api.workbench.session import Workbench
from ..api.workbench.workspace import refusal
from . import json_routes, page_routes, quarter_routes
from .guard import Guard, Keys, refused

_LOOPBACK = ("127.0.0.1", "localhost", "[::1]")


def create_app(workbench: Workbench, keys: Keys, hosts: set[str], max_upload: int, is_local: bool) -> FastAPI:
    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        threading.Thread(target=workbench.rule_sets, daemon=True).start()
        yield
        workbench.close()

    app = FastAPI(
        title="regcap",
        version=metadata.version("regcap"),
        summary="Bank capital figures from rules as data.",
        openapi_url="/api/v1/openapi.json",
        docs_url=None,
        redoc_url=None,
        redirect_slashes=False,
        generate_unique_id_function=lambda route: route.name,
        lifespan=lifespan,
    )
    app.state.workbench, app.state.keys, app.state.is_local = workbench, keys, is_local
    app.include_router(json_routes.router)
    app.include_router(quarter_routes.router)
    app.include_router(page_routes.router)
    app.include_router(quarter_routes.pages)
    app.add_middleware(Guard, keys=keys, hosts=hosts, max_upload=max_upload)
    for kind in (RegcapError, RequestValidationError, HTTPException, ClientDisconnect, OSError):
        app.add_exception_handler(kind, _as_problems)
    return app


def _as_problems(_: Request, error: Exception) -> Response:
    if isinstance(error, RegcapError):
        return refused(error.problems)
    if isinstance(error, RequestValidationError):
        faults = ((".".join(map(str, fault["loc"][1:])) or "the request", fault["msg"]) for fault in error.errors())
        return refused([Problem("usage", f"{name}: {text}.") for name, text in faults])
    if isinstance(error, HTTPException):
        return refused(
            [Problem("not-found" if error.status_code == 404 else "usage", f"{error.detail}.")], error.status_code
        )
    if isinstance(error, OSError):
        return refused(
            [Problem("file", f"the workspace cannot be used: {error.strerror}.", "Check that it has room.")], 507
        )
    return refused([Problem("usage", "the upload was broken off.")], 400)


def _listen(host: str, port: int) -> socket.socket:
    try:
        family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        if ipaddress.ip_address(address[0]).is_unspecified:
            raise refusal("usage", f"'{host}' is not one address.", "Give the name by which others reach this machine.")
        return socket.create_server(address[:2], family=family)
    except (OSError, UnicodeError) as error:
        reason = getattr(error, "strerror", "") or "not an address"
        raise refusal(
            "usage", f"cannot listen on {host}, port {port}: {reason.partition(' (')[0]}.", "Give another --port."
        ) from None


def serve(root: Path, host: str, port: int, max_upload: int, opens_browser: bool, say: Callable[[str], None]) -> None:
    listener = _listen(host, port)
    address, port = listener.getsockname()[:2]
    workbench, keys, name = Workbench(root), Keys(), f"[{host}]" if ":" in host else host.lower()
    is_local = ipaddress.ip_address(address).is_loopback
    hosts = {f"{one}:{port}".removesuffix(":80") for one in (name, *_LOOPBACK * is_local)}
    # Workbooks are put together in temporary files.
    tempfile.tempdir = str(workbench.workspace.scratch)
    say(f"Open http://{name}:{port}/?token={keys.token}")
    say(f"Books, rule sets, audit trails and packs are kept in {root}. Ctrl-C stops the server.")
    if not is_local:
        say("warning: other machines can reach it, and nothing is encrypted. Prefer loopback and an SSH tunnel.")
    if opens_browser:
        threading.Thread(
            target=webbrowser.open, args=[f"http://{name}:{port}/?token={keys.ticket}"], daemon=True
        ).start()
    app = create_app(workbench, keys, hosts, max_upload, is_local)
    config = uvicorn.Config(
        app,
        log_level="warning",
        access_log=False,
        server_header=False,
        proxy_headers=False,
        timeout_graceful_shutdown=2,
    )
    uvicorn.Server(config).run([listener])
