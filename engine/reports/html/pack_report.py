"""A pack's page: the summary, the returns as forms, and the steps from each cell down to the input rows."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from markupsafe import Markup

from ...analysis.explanation.addresses import address_of
from ...analysis.explanation.chained_pages import ChainedPages, run_of
from ...analysis.explanation.pages import follow_largest
from ...analysis.returns.closing import Closing
from ...analysis.runs.result import calculation_of
from ...base import collector
from ..pack_folder import PACKAGES, WORKBOOK
from ..returns import lists
from ..returns.forms import MEANINGS, Box
from .pages import render, template_source
from .sheet_cards import Sheets

# So many cells get a worksheet, of so many rows. Steps are counted as in the audit report, beyond the cells' own.
CELLS, ROWS, STEPS = 1500, 10, 6000
# The summary's steps come before those of the returns.
_RETURNS = 0.5
# The characters that fit a printed page beside the labels, upright and on its side.
_UPRIGHT, _SIDEWAYS = 85, 165
_CELLS_NAMED = 4


def pack_context(closing: Closing, cell_link: Callable[[str], str] = lambda _: "") -> dict[str, Any]:
    """What the macros in pack/parts.html need. `cell_link` gives the address that a cell's name leads to."""
    forms = lists.all_forms(closing)
    return {
        "closing": closing,
        "lists": lists,
        "forms": forms,
        "summaries": [form for form in forms if form.template.is_summary],
        "returns": [form for form in forms if not form.template.is_summary],
        "boxes": {box.address: box for form in forms for box in form.boxes},
        "codes": {form.template.name: form.template.code for form in forms},
        "checks": lists.worst_first(closing.returns.checks),
        "meanings": MEANINGS,
        "cell_link": cell_link,
        "packages_folder": PACKAGES,
        "upright_room": _UPRIGHT,
        "sideways_room": _SIDEWAYS,
        "cells_named": _CELLS_NAMED,
    }


@collector.paused()
def pack_page(closing: Closing) -> str:
    context = pack_context(closing, "#{}".format)
    boxes = context["boxes"].values()
    chain, cells = ChainedPages(calculation_of(closing.returns.result)), {address_of(one.name, 0): one for one in boxes}
    reached = follow_largest(chain, _weights(boxes), STEPS, ROWS, roots_are_free=True)
    anchors = {address: _anchor(address) for address in reached} | {address: box.name for address, box in cells.items()}

    def link(run: str, address: str) -> str:
        return anchors.get(chain.leads_to(run, address), "")

    sheets = {run: Sheets(pages, partial(link, run)) for run, pages in chain.runs.items()}
    titles = {run: pages.calculation.graph.method.title if run else "" for run, pages in chain.runs.items()}
    return render(
        "pack/page.html",
        "pack/page.js",
        **context,
        style=Markup("".join(map(template_source, ("page.css", "pack/parts.css", "pack/page.css")))),
        workbook=WORKBOOK,
        cell_pages={
            cells[address].name: (one.page, sheets[""]) for address, one in reached.items() if address in cells
        },
        steps={
            anchors[address]: (titles[run_of(address)], one.page, sheets[run_of(address)])
            for address, one in reached.items()
            if address not in cells
        },
    )


def _anchor(address: str) -> str:
    return f"s-{hashlib.sha256(address.encode()).hexdigest()[:10]}"


def _weights(boxes: Iterable[Box]) -> dict[str, float]:
    """How much each filled cell matters beside the largest of its column, the weightiest first."""
    filled = [box for box in boxes if box.cell.value is not None]
    sizes = [abs(box.cell.value) if isinstance(box.cell.value, float) else 0.0 for box in filled]
    largest: dict[tuple[str, str], float] = {}
    for box, size in zip(filled, sizes, strict=True):
        column = box.address.template, box.address.column
        largest[column] = max(largest.get(column, 0), size)
    weights = {
        address_of(box.name, 0): max(size / (largest[box.address.template, box.address.column] or 1), 1e-9)
        * (1 if box.template.is_summary else _RETURNS)
        for box, size in zip(filled, sizes, strict=True)
    }
    return dict(sorted(weights.items(), key=lambda entry: -entry[1])[:CELLS])
