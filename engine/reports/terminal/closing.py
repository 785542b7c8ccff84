"""A closed quarter as text for the terminal."""

from __future__ import annotations

import textwrap
from collections import Counter
from collections.abc import Iterator, Sequence

from ...analysis.returns.closing import Closing
from ...analysis.returns.filled import FilledReturns
from ...analysis.runs.result import ResultData
from ...base.problems import counted, printable
from .. import pack_folder as layout
from ..facts import HASH_SHOWN
from ..returns import lists
from ..returns.forms import Form, Row, forms_of
from .result import assumptions, heading
from .tables import aligned, fact_lines

_FAILURES_LISTED = 3


def closing_text(closing: Closing, folder: str, seal: str, width: int) -> str:
    forms, stated = lists.all_forms(closing), lists.pack_facts(closing)
    stated["Rule set"] += f", hash {stated.pop('Hash')[:HASH_SHOWN]}"
    sections = [fact_lines(stated, width), *_summary(closing.returns)]
    for form in (one for one in forms if one.template.is_summary):
        sections += _movements(form, closing)
    sections += [_folded(closing.previous.method, width)] if closing.previous else []
    sections += [_returns(forms, width), list(_checks(closing, forms, width)), list(_warnings(closing, width))]
    sections += [_files(closing, width), _verdict(closing, folder, seal, width)]
    return _joined(sections)


def returns_text(result: ResultData, returns: FilledReturns, width: int) -> str:
    """The summary, where no pack is written."""
    more = "'regcap close' writes the returns. 'regcap explain quarter-end' with --figure explains any of their cells."
    checks = _folded(f"{lists.checks_verdict(returns.checks)} {more}", width)
    return _joined([heading(result, width), *_summary(returns), checks, assumptions(result, width)])


def _joined(sections: Sequence[Sequence[str]]) -> str:
    return "\n\n".join("\n".join(section) for section in sections if section) + "\n"


def _folded(text: str, width: int, lead: str = "") -> list[str]:
    return textwrap.wrap(
        printable(text),
        width,
        initial_indent=lead,
        subsequent_indent=" " * len(lead),
        break_on_hyphens=False,
        break_long_words=False,
    )


def _label(row: Row) -> str:
    return "  " * row.depth + row.line.label


def _summary(returns: FilledReturns) -> Iterator[list[str]]:
    for form in (form for filled in returns.templates if filled.template.is_summary for form in forms_of(filled)):
        marked = any(box.adjustment is not None for box in form.boxes)
        rows = [[form.title, *(line.label + "  " * marked for line in form.columns)]]
        for row in form.rows:
            boxes = row.boxes or [None] * len(form.columns)
            marks = (" *" if box and box.adjustment is not None else "  " * marked for box in boxes)
            rows.append(
                [_label(row), *((box.text if box else "") + mark for box, mark in zip(boxes, marks, strict=True))]
            )
        yield aligned(rows, range(1, len(rows[0])), total=True) + ["* includes an adjustment"] * marked


def _movements(form: Form, closing: Closing) -> Iterator[list[str]]:
    for line, moved in lists.movements(form, closing):
        rows = [[line.label, "previous", "book", "rules", "adjustments", "now"]]
        for one in moved:
            parts = (one.box.written(part, is_signed=True) for part in one.effects)
            rows.append([_label(one.row), one.box.written(one.box.cell.previous), *parts, one.box.text])
        yield aligned(rows, range(1, 6), total=True)


def _returns(forms: Sequence[Form], width: int) -> list[str]:
    rows, left = [("return", "cells filled", "left for the bank", "title")], 0
    for template in {one.template.name: one.template for one in forms if not one.template.is_summary}.values():
        states = Counter(box.state for form in forms if form.template is template for box in form.boxes)
        filled, left = states.total() - states["bank"] - states["void"], left + states["bank"]
        rows.append((template.code, f"{filled:,}", f"{states['bank']:,}", template.title))
    told = f"regcap cannot know the cells that are left for the bank, so they are blank. {layout.REPORT} says why."
    return aligned(rows, (1, 2), wrap=width) + (_folded(told, width) if left else []) if rows[1:] else []


def _checks(closing: Closing, forms: Sequence[Form], width: int) -> Iterator[str]:
    checks = closing.returns.checks
    yield from fact_lines(
        {"Adjustments": lists.adjustments_verdict(forms), "Checks": lists.checks_verdict(checks)}, width
    )
    for check in (one for one in lists.worst_first(checks) if one.failures):
        word = "FAILED" if check.severity == "error" else "warning"
        yield from _folded(f"{check.title} ({check.name})", width, f"  {word}: ")
        for failure in check.failures[:_FAILURES_LISTED]:
            yield from _folded(lists.failure_text(failure), width, "    ")
        if rest := check.failures[_FAILURES_LISTED:]:
            yield f"    and {len(rest):,} more"


def _warnings(closing: Closing, width: int) -> Iterator[str]:
    settled = f"{len(closing.settled):,} settled in the book" if closing.settled else ""
    count = counted(len(closing.warnings), "open warning") if closing.warnings else "None open"
    yield from fact_lines({"Warnings": ", ".join(filter(None, (count, settled))) + "."}, width)
    for warning in closing.warnings:
        yield from _folded(str(warning), width, "  - ")


def _files(closing: Closing, width: int) -> list[str]:
    files = {
        layout.REPORT: "The summary, the returns and the checks. Start here.",
        layout.WORKBOOK: "The forms in Excel.",
    }
    files |= {f"{layout.PACKAGES}/{one.file}": one.standing for one in lists.packages(closing)}
    files |= {path: f"The audit trail: {title}." for _, title, path in lists.trails(closing)}
    return [line for name, words in files.items() for line in (printable(name), *_folded(words, width, "    "))]


def _verdict(closing: Closing, folder: str, seal: str, width: int) -> list[str]:
    failed = sum(lists.outcome(check) == "failed" for check in closing.returns.checks)
    verdict = f" It FAILS {counted(failed, 'check')}, and says so. Do not file it as it is." * bool(failed)
    keep = "Keep the seal apart from the folder. 'regcap verify --seal' then shows that nothing in it was changed."
    return [f"Wrote {printable(folder)}.{verdict}", f"Seal: {seal}", *_folded(keep, width)]
