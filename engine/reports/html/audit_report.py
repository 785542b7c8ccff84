"""The audit report: the result and what drives it, then the steps from each figure down to the input rows."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ...analysis.contributions.drivers import ContributionsData, Drivers
from ...analysis.diff.rule_sets import DiffData
from ...analysis.explanation.addresses import address_of
from ...analysis.explanation.pages import Reached, follow_largest, pages_of
from ...analysis.runs.result import ResultData, calculation_of
from ...rulesets.editing.history import Save
from ..facts import bank_words
from .comparison import diff_context
from .overview import driver_charts, figure_rows, largest, overview
from .pages import render
from .sheet_cards import Sheets

# In steps and rows of worksheets. The first keeps the page well under 20 MB for a book of any size.
STEPS, PRINTED_STEPS = 4000, 400
# A printed worksheet is to be recomputed from, so it lists more rows than one on the screen.
PRINTED_ROWS = 100
# The first figure's steps come before those of the others.
_OTHER_FIGURES = 0.5


def audit_page(
    result: ResultData,
    record: Mapping[str, Any],
    drivers: Drivers | None,
    shares: Sequence[ContributionsData],
    workbook: str,
    saves: Sequence[Save],
    departures: DiffData | None,
    approvals: Sequence[object],
) -> str:
    pages, shown = pages_of(calculation_of(result)), largest(result)
    addresses = {place: address_of(*source) for place, source in figure_rows(result, shown).items()}
    roots = _weights(result, addresses)
    printed = follow_largest(pages, dict(list(roots.items())[:1]), PRINTED_STEPS, PRINTED_ROWS, onward_only=True)
    numbers = {address: number for number, address in enumerate(_depth_first(printed, ""), 1)}
    others = follow_largest(pages, roots, STEPS)
    reached = {address: printed[address] for address in numbers}
    reached |= {address: one for address, one in others.items() if address not in printed}
    anchors = {address: _anchor(address) for address in reached}
    links = {place: anchors[address] for place, address in addresses.items()}
    return render(
        "audit.html",
        "audit.js",
        **overview(result, shown, links, lambda *source: anchors.get(address_of(*source), "")),
        record=record,
        bank=bank_words(result.book.bank) if result.book else "",
        **driver_charts(shares, drivers.parameters if drivers else []),
        workbook=workbook,
        saves=saves,
        approvals=approvals,
        departures=departures,
        **(diff_context(departures) if departures else {}),
        reached=reached,
        sheets=Sheets(pages, lambda address: anchors.get(address, ""), numbers.get),
        printed=len(numbers),
    )


def _anchor(address: str) -> str:
    """A link to it holds in every report of the same run."""
    return f"s-{hashlib.sha256(address.encode()).hexdigest()[:10]}"


def _weights(result: ResultData, addresses: Mapping[tuple[int, str], str]) -> dict[str, float]:
    """How much each shown figure matters."""
    sizes = result.frame[result.figures[0]].abs().fill_null(0).to_numpy()
    weights: dict[str, float] = {}
    for (position, name), address in addresses.items():
        weight = max(sizes[position] / (sizes.max() or 1), 1e-9)
        weights.setdefault(address, weight * (1 if name == result.figures[0] else _OTHER_FIGURES))
    return weights


def _depth_first(reached: Mapping[str, Reached], parent: str) -> Iterator[str]:
    """Each part is followed to its end before the next begins, the largest first."""
    for address, one in reached.items():
        if one.parent == parent:
            yield address
            yield from _depth_first(reached, address)
