"""Keep everyone out but the user who started the server."""

from __future__ import annotations

import re
import secrets
from collections.abc import Collection
from dataclasses import asdict

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ..api.shells import Problem, RegcapError
from ..api.workbench.workspace import refusal

MAX_JSON_BYTES = 2_000_000
STATUSES = {
    "unauthorised": 401,
    "forbidden": 403,
    "not-found": 404,
    "conflict": 409,
    "too-large-upload": 413,
    "busy": 429,
}
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; font-src data:; "
    "connect-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}
_UPLOADS = re.compile("/api/v1/(books/|verif|packs$)")
_LOCKED = "<!doctype html><html lang=en><title>regcap</title><p>Open the address that 'regcap serve' printed."


def refused(problems: Collection[Problem], status: int | None = None) -> Response:
    status = status or STATUSES.get(next(iter(problems)).code, 422)
    headers = {"WWW-Authenticate": "Bearer"} if status == 401 else None
    return JSONResponse({"problems": list(map(asdict, problems))}, status, headers)


class Keys:
    """The token opens everything. A browser sends its cookies to every port, so the cookie opens only the empty page.

    The ticket is good for one visit. It starts the browser, whose command line other users of the machine can see.
    """

    def __init__(self) -> None:
        self.token, self.cookie, self.ticket = (secrets.token_urlsafe(32) for _ in range(3))
        self.cookie_name = f"regcap-{secrets.token_hex(4)}"

    def admit(self, offered: str) -> bool:
        if _same(offered, self.ticket):
            self.ticket = secrets.token_urlsafe(32)
            return True
        return _same(offered, self.token)


def _same(offered: str, secret: str) -> bool:
    return secrets.compare_digest(offered.encode(errors="replace"), secret.encode())


class Guard:
    def __init__(self, app: ASGIApp, keys: Keys, hosts: Collection[str], max_upload: int) -> None:
        self.app, self.keys, self.hosts, self.max_upload = app, keys, hosts, max_upload

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await (self.app(scope, receive, send) if scope["type"] == "lifespan" else send({"type": "websocket.close"}))
            return
        request, taken = Request(scope), 0
        is_upload = request.method == "PUT" and bool(_UPLOADS.match(scope["path"]))
        limit = self.max_upload if is_upload else MAX_JSON_BYTES
        remedy = "Pack it, or start regcap with a higher --max-upload." * is_upload
        too_large = refusal("too-large-upload", f"this is larger than the limit of {limit / 1e6:,g} MB.", remedy)

        async def counted() -> Message:
            nonlocal taken
            message = await receive()
            if (taken := taken + len(message.get("body", b""))) > limit:
                raise too_large
            return message

        async def stamped(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
                # The framework turns whatever is raised while it reads JSON into a 400.
                message["status"] = 413 if taken > limit else message["status"]
            await send(message)

        try:
            self.check(request)
            if int(request.headers.get("content-length", 0)) > limit:
                raise too_large
        except RegcapError as error:
            is_visit = scope["path"] == "/" and error.problems[0].code == "unauthorised"
            await (HTMLResponse(_LOCKED, 401) if is_visit else refused(error.problems))(scope, receive, stamped)
        else:
            await self.app(scope, counted, stamped)

    def check(self, request: Request) -> None:
        host, origin, path = (
            request.headers.get("host", "").lower(),
            request.headers.get("origin"),
            request.scope["path"],
        )
        if host not in self.hosts:
            raise refusal(
                "forbidden", "this server does not answer to that host name.", "Use the address that it printed."
            )
        is_foreign = request.headers.get("sec-fetch-site") in ("cross-site", "same-site") and path != "/"
        if is_foreign or origin not in (None, f"http://{host}"):
            raise refusal("forbidden", "this server does not answer other sites' pages.")
        scheme, _, offered = request.headers.get("authorization", "").partition(" ")
        request.state.has_token = (scheme.lower() == "bearer" and _same(offered, self.keys.token)) or (
            path == "/" and self.keys.admit(request.query_params.get("token", ""))
        )
        is_page = request.method == "GET" and (path == "/" or path.startswith("/static/"))
        if not request.state.has_token and not (
            is_page and _same(request.cookies.get(self.keys.cookie_name, ""), self.keys.cookie)
        ):
            remedy = "Open the address that 'regcap serve' printed, or send 'Authorization: Bearer TOKEN'."
            raise refusal("unauthorised", "the token is missing, or is that of an earlier start.", remedy)
