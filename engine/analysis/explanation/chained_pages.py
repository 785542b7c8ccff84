"""The pages of a run and of the runs that made its tables. A cell that was handed over leads to its maker's page."""

from __future__ import annotations

from dataclasses import replace

from ..runs.calculation import Calculation
from .addresses import address_of_value, resolve
from .pages import ROWS_SHOWN, WORKED_OUT, Page, pages_of


def run_of(address: str) -> str:
    """An address starts with the makers that lead to its run, each followed by a slash."""
    return address[: address.rfind("/") + 1]


class ChainedPages:
    """`runs` has the pages of each run that a link has led to, the first under ''."""

    def __init__(self, calculation: Calculation) -> None:
        self.runs = {"": pages_of(calculation)}
        self._led: dict[str, str] = {}

    def leads_to(self, run: str, address: str) -> str:
        """Where a link on one of that run's pages goes."""
        if (own := run + address) not in self._led:
            self._led[own], pages = own, self.runs[run]
            node, _, row = resolve(pages.calculation, address)
            if node.kind != "formula" and (made := pages.narrator.maker_of(node, row)):
                calculation, ref, row = made
                if further := address_of_value(ref.node, row):
                    maker = f"{run}{calculation.graph.method.name}/"
                    self.runs[maker] = self.runs.get(maker) or pages_of(calculation)
                    self._led[own] = self.leads_to(maker, further)
        return self._led[own]

    def page(self, address: str, rows: int = ROWS_SHOWN) -> Page:
        """Its lines keep the addresses of its own run. An amount that was handed over is a part still to work out."""
        run = run_of(address)
        page = self.runs[run].page(address.removeprefix(run), rows)
        onward, aside, others = (
            {self.leads_to(run, name): weight for name, weight in links.items()}
            for links in (page.onward, page.aside, page.others)
        )
        handed = [name for name in others if run_of(name) != run and self._is_amount(name)]
        return replace(
            page, onward={name: others[name] / WORKED_OUT for name in handed} | onward, aside=aside, others=others
        )

    def _is_amount(self, address: str) -> bool:
        calculation = self.runs[run_of(address)].calculation
        node, _, row = resolve(calculation, address.rpartition("/")[2])
        return calculation.graph.kind(node) == "number" and bool(abs(calculation.evaluation.value(node)[row]) > 0)
