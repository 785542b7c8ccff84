"""The parts of the page. They are for the page alone, and no part of the API."""

from __future__ import annotations

import re
from functools import lru_cache
from importlib import resources
from typing import Any

from fastapi import APIRouter, Request
from fastapi.responses import HTMLResponse, Response
from jinja2 import ChoiceLoader, Environment, FunctionLoader

from ..api.shells import LegalText, environment, how_read, label, template_source
from ..api.workbench import page_parts
from ..api.workbench.books import examples
from ..api.workbench.workspace import refusal
from .json_routes import Bench

router = APIRouter(include_in_schema=False, default_response_class=HTMLResponse)
# Messages are written for the command line.
_CONTROLS = {
    r"Give --as-of\.": "Fill in the reporting date.",
    r"Give --currency\b[^.]*\.": "Fill in the reporting currency.",
    r"Give --decimal point or --decimal comma": "Choose the decimal sign under 'More settings'",
    r"Give --dates day-first or --dates month-first": "Choose the order of dates under 'More settings'",
    r"--columns maps your own names, and --skip leaves it out": "Check the method, or choose its table below",
    r"map them with --columns": "choose its table below",
    r"map it under 'columns'": "map it below",
    r"list it under 'ignore' in book\.yaml or a --columns file": "choose 'Ignore' for it",
    r"State its 'table' in book\.yaml": "Choose its table below",
    r"with --encoding": "under 'More settings'",
    r"(?:with )?--(?:against-)?set (\w+)": r"the option \1",
    r"--by would split it\..*": "it cannot be split. Show contributions instead.",
    r"--by\b": "'Stand-alone by'",
    r"--mixed leaves the others": "'Leave out other products' leaves them",
    r"--no-floors keeps": "unticking the floors keeps",
    r"(?:again )with --shares": "again with 'Allocate to trades'",
    r"Add a line such as 'as_of[^']*'": "Fill it in at the top",
    r"Add a line such as 'currency[^']*'": "Fill it in at the top",
    r"'regcap close' writes its audit trails.*": "Choose another method, or open the page 'Quarter end'.",
    r"'regcap template'": "The list of columns on the Files page",
}


def _for_page(text: str) -> str:
    for pattern, words in _CONTROLS.items():
        text = re.sub(pattern, words, text)
    return text


def _own(folder: str, name: str) -> str | None:
    found = resources.files("regcap.web") / folder
    for part in name.split("/"):
        if not found.is_dir() or not (inner := {file.name: file for file in found.iterdir()}.get(part)):
            return None
        found = inner
    return found.read_text(encoding="utf-8") if found.is_file() else None


@lru_cache(maxsize=16)
def _environment(texts: tuple[LegalText, ...]) -> Environment:
    shared = environment(texts)
    assert shared.loader
    made = shared.overlay(loader=ChoiceLoader([FunctionLoader(lambda name: _own("templates", name)), shared.loader]))
    made.filters = made.filters | {"for_page": _for_page, "how_read": how_read, "label": label}
    return made


def _render(template: str, texts: tuple[LegalText, ...] = (), **context: Any) -> str:
    return _environment(texts).get_template(template).render(context)


@router.get("/")
def page(request: Request) -> Response:
    keys = request.app.state.keys
    text = _render("page.html", token=keys.token * request.state.has_token, examples=examples().values())
    response = HTMLResponse(text)
    response.set_cookie(keys.cookie_name, keys.cookie, httponly=True, samesite="strict")
    return response


@router.get("/static/{name:path}")
def static(name: str) -> Response:
    kinds = {"js": "text/javascript", "css": "text/css", "svg": "image/svg+xml"}
    text = template_source(name) if name in ("page.css", "font.css", "pack/parts.css") else _own("static", name)
    if text is None:
        raise refusal("not-found", "there is no such file.")
    return Response(text, media_type=kinds[name.rpartition(".")[2]])


@router.get("/ui/api")
def api_description(request: Request) -> str:
    groups: dict[str, list[tuple[str, str, Any]]] = {}
    for path, operations in request.app.openapi()["paths"].items():
        for verb, operation in operations.items():
            groups.setdefault(operation["tags"][0], []).append((verb.upper(), path, operation))
    return _render("api.html", groups=groups, address=str(request.base_url).rstrip("/"))


def filled(part: page_parts.Part) -> str:
    template, context = part
    return _render(template, **context)


@router.get("/ui/rule-sets/{name}/options")
def options(bench: Bench, name: str, method: str, prefix: str) -> str:
    return filled(page_parts.options(bench, name, method, prefix))


@router.get("/ui/rule-sets/{name}/tables")
def tables(bench: Bench, name: str, method: str) -> str:
    return filled(page_parts.tables(bench, name, method))


@router.get("/ui/rule-sets/{name}/rules")
def rules(bench: Bench, name: str, method: str) -> str:
    return filled(page_parts.rules(bench, name, method))


@router.get("/ui/runs/{run}/reading")
def reading(bench: Bench, run: str) -> str:
    return filled(page_parts.reading(bench, run))


@router.get("/ui/runs/{run}/capital")
def capital(bench: Bench, run: str, find: str = "") -> str:
    return filled(page_parts.capital(bench, run, find))


@router.get("/ui/runs/{run}/step")
def step(bench: Bench, run: str, address: str, terms: int | None = None) -> str:
    return filled(page_parts.step(bench, run, address, terms))


@router.get("/ui/runs/{run}/levels")
def levels(bench: Bench, run: str) -> str:
    return filled(page_parts.levels(bench, run))


@router.get("/ui/pivots/{task}")
def pivot(bench: Bench, task: str, sort: int | None = None, descending: bool = True, rows: int | None = None) -> str:
    return filled(page_parts.pivot(bench, task, sort, descending, rows))


@router.get("/ui/cell")
def cell(bench: Bench, address: str) -> str:
    return filled(page_parts.cell(bench, address))


@router.get("/ui/tasks/{task}")
def outcome(bench: Bench, task: str) -> str:
    return filled(page_parts.outcome(bench, task))
