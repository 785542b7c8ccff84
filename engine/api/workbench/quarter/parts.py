"""What the parts of the page 'Quarter end' show."""

from __future__ import annotations

from ....analysis.explanation.addresses import address_of
from ....analysis.explanation.chained_pages import ChainedPages, run_of
from ....analysis.explanation.pages import MAX_ROWS, ROWS_SHOWN
from ....analysis.runs.result import calculation_of
from ....language.expressions import Ref
from ....reports import pack_folder as layout
from ....reports.html.pack_report import pack_context
from ....reports.html.sheet_cards import Sheets
from ....rulesets.coverage import grouped
from ....rulesets.returns.layout import QUARTER_END
from ...approval import signatures
from ...approval.statements import TYPED_NAME, approvals_of, judged, statements_in
from ..page_parts import Part
from ..session import Workbench
from ..workspace import refusal
from .approvals import SIGNERS, Kind, signers_of, subject_of
from .closes import box_at, opened

_LONGEST_CHAIN = 8


def form(bench: Workbench, book: str, rules: str) -> Part:
    rule_set, stated = bench.library.load(rules), bench.settings(book)
    titles = rule_set.info().methods
    methods = [name for name in titles if name != QUARTER_END and rule_set.hands_over(name)]
    listed = [name for name in stated.methods if name in titles and name != QUARTER_END]
    chosen = [name for name in listed if name not in rule_set.parts_of(listed)]
    chosen = chosen or [name for name in bench.fitting_methods(book, rules) if name in methods][:1]
    return "quarter/form.html", {
        "bank": stated.bank.model_dump() if stated.bank else {},
        "groups": grouped(dict.fromkeys([*methods, *chosen])),
        "titles": titles,
        "chosen": chosen,
    }


def pack(bench: Workbench, name: str) -> Part:
    context = pack_context(opened(bench, name), "#cell-{}".format)
    documents = {"report": layout.REPORT, "workbook": layout.WORKBOOK}
    return "quarter/pack.html", context | documents | {"entry": bench.packs.get(name)}


def standing(bench: Workbench, name: str) -> Part:
    entry = bench.packs.get(name)
    return "quarter/standing.html", {"entry": entry, "is_current": bench.packs.is_current(name)}


def cell(bench: Workbench, name: str, address: str) -> Part:
    closing = opened(bench, name)
    box, context = box_at(closing, address), pack_context(closing)
    step_context = {"page": None} if box.cell.value is None else step(bench, name, address_of(box.name, 0), None)[1]
    boxes = {one.name: one for one in context["boxes"].values()}
    formula = calculation_of(closing.returns.result).graph.formulas[box.name] if box.cell.status == "total" else None
    named = (one.node.name for one in formula.expression.walk() if isinstance(one, Ref)) if formula else ()
    parts = [boxes[one] for one in dict.fromkeys(named) if one in boxes]
    own = {"box": box, "parts": parts, "is_current": bench.packs.is_current(name)}
    return "quarter/cell.html", context | step_context | own


def step(bench: Workbench, name: str, address: str, terms: int | None) -> Part:
    """`address` holds the links that led from one run into the next, and then the step's own, parted by '~'."""
    chain, run = ChainedPages(calculation_of(opened(bench, name).returns.result)), ""
    if len(links := address.split("~")) > _LONGEST_CHAIN:
        raise refusal("not-found", "there is no such step.")
    way, reached = [], ""
    for link in links:
        reached = chain.leads_to(run, link)
        way += [link] * (run_of(reached) != run)
        run = run_of(reached)
    pages, rows = chain.runs[run], max(terms or 0, ROWS_SHOWN)
    page = pages.page(reached.removeprefix(run), rows)
    has_more = rows < MAX_ROWS and any(sheet.hidden for sheet in page.worksheets)
    method = pages.calculation.graph.method
    return "quarter/step.html", {
        "page": page,
        "address": address,
        "sheets": Sheets(pages, lambda link: "step-" + "~".join([*way, link])),
        "method": method.title if run else "",
        "more": (100 if rows < 100 else MAX_ROWS) * has_more,
        "texts": method.texts,
    }


def approval(bench: Workbench, kind: Kind, name: str, is_local: bool) -> Part:
    subject, signers = subject_of(bench, kind, name), signers_of(bench)
    entry = bench.packs.get(name) if kind == "packs" else None
    forerunners = bench.packs.forerunners(entry) if entry else ()
    earlier = [one for other in forerunners for one in statements_in(bench.packs.folder(other.name))]
    return "quarter/approval.html", {
        "subject": subject,
        "approvals": approvals_of(subject, signers),
        "earlier": [one for one in judged(subject, earlier) if one.void],
        "is_outdated": bool(entry and entry.book and not bench.packs.is_current(name)),
        "can_sign": signatures.is_available(),
        "is_local": is_local,
        "signers": SIGNERS,
        "has_signers": signers is not None,
        "namespace": signatures.NAMESPACE,
        "typed_name": TYPED_NAME,
        "install": signatures.INSTALL,
    }
