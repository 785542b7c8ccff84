"""An explanation as worksheets: a figure's page, then those of its largest contribution down to the input rows."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator, Mapping
from itertools import zip_longest

from ...analysis.explanation.addresses import address_of
from ...analysis.explanation.chained_pages import ChainedPages, run_of
from ...analysis.explanation.pages import Line, Pages, follow_largest
from ...analysis.explanation.steps import Put, Step, spell, working_of
from ...analysis.runs.calculation import joined
from ...analysis.runs.result import ResultData, calculation_of
from ...language.expressions import short_name
from ..number_formats import figure
from ..worksheet_layout import Block, Grid, Strip, blocks
from .explanation import cited, folded
from .result import assumptions, heading
from .tables import aligned

_INDENT = "  "
_MORE = (
    "Open any other step with --figure and --key. --top lists more rows, and --format tree gives every single step, "
    "with the squares and cross terms."
)


def worksheet_text(
    result: ResultData, name: str | None, key: str | Mapping[str, str] | None, rows: int, width: int
) -> str:
    calculation = calculation_of(result)
    formula, chain = calculation.formula(name or result.figures[0]), ChainedPages(calculation)
    root = address_of(formula.name, calculation.row(formula, key))
    lines, entered = heading(result, width), ""
    for number, (address, (page, _)) in enumerate(follow_largest(chain, {root: 1}, 0, rows).items(), 1):
        pages = chain.runs[run_of(address)]
        entered = pages.calculation.graph.method.name if run_of(address) else entered
        title = f"Sheet {number}{f', in {entered}' * bool(entered)}{': the largest part that is left' * (number > 1)}"
        lines += ["", f"== {title} ".ljust(width, "=")]
        lines += folded(pages.meaning_of(page.step), "", _INDENT, width)
        for line in page.lines:
            lines += ["", *_line(line, page.step.key if line.depth else {}, pages, width)]
    basis = assumptions(result, width)
    more = _MORE + f" The steps of {entered} open with 'regcap explain {entered}'." * bool(entered)
    return "\n".join([*lines, *[""] * bool(basis), *basis, "", *folded(more, "", "", width)]) + "\n"


def _head(step: Step, known: Mapping[str, str], has_value: bool = True) -> str:
    known = {} if step.kind == "parameter" else known
    key = joined({name: value for name, value in step.key.items() if value not in known.values()})
    value = step.formula if step.kind == "parameter" else spell([Put(step.value)], figure)
    title = {"input": step.name, "term": "Term"}.get(step.kind, step.title)
    place = f"{step.source.file}:{step.source.line}" if step.source and step.source.line else ""
    sources = [cited(step.reference, step.standing)]
    if step.kind in ("parameter", "input"):
        sources += [*(spell(decision, figure) for decision in working_of(step).decisions), place]
    named = [step.name] * (step.kind in ("formula", "parameter"))
    stated = title + f" [{key}]" * bool(key) + f" = {value}" * has_value
    return f"{stated}    {', '.join(filter(None, (*named, *sources)))}".rstrip()


def _line(line: Line, known: Mapping[str, str], pages: Pages, width: int) -> Iterator[str]:
    def indented(text: str) -> list[str]:
        return folded(text, _INDENT, _INDENT * 2, width)

    for position, (step, _) in enumerate(line.chain):
        head = _head(step, known, has_value=not line.is_square)
        yield from indented(f"is {head}") if position else folded(head, "", _INDENT * 2, width)
        known, working = step.key, working_of(step)
        is_last = position == len(line.chain) - 1
        decisions = [spell(decision, figure) for decision in working.told(not (is_last and line.has_squares))]
        for decision in decisions:
            yield from indented(f"* {decision}") if decision.startswith("case") else ()
        if is_last:
            numbers = "" if line.has_squares else spell(working.totalled or working.pieces, figure)
            for text in dict.fromkeys((step.formula, numbers)):
                yield from indented(f"= {text}") if text and text != figure(step.value) else ()
        for decision in decisions:
            yield from () if decision.startswith("case") else indented(f"* {decision}")
    for value in line.values:
        yield from indented(f"with {_head(value.step, known)}")
    for value in line.compared:
        yield from indented(f"decided by {_head(value.step, line.chain[0].step.key)}")
    for sheet in line.worksheets:
        for block in blocks(sheet, pages, width - len(_INDENT)):
            yield from _block(block, known, width)


def _block(block: Block, known: Mapping[str, str], width: int) -> Iterator[str]:
    for grid in block.grids:
        yield from ("", *folded(grid.caption, _INDENT, _INDENT, width))
        yield from (_INDENT + row for row in _grid(grid))
    texts = list(block.notes)
    for rule, rows in block.rules:
        case = f", {rule.case} ({rows})" * bool(rule.case)
        source = cited(rule.citation.reference, rule.citation.standing)
        name = short_name(rule.formula.name)
        texts.append(f"{rule.formula.title}{case}: {name} = {rule.expression.text}    {source}")
    for one in block.parameters:
        source = cited(one.citation.reference, one.citation.standing)
        texts.append(f"with {one.title} = {one.cells}    {one.name}, {source}")
    texts += (f"with {_head(value.step, known)}" for value in block.common)
    yield from [""] * bool(texts)
    for text in texts:
        yield from folded(text, _INDENT, _INDENT * 3, width)


def _header(strip: Strip) -> list[str]:
    """The title, and below it the names that the formulas use."""
    room = strip.width - 2
    lines = textwrap.wrap(strip.title, max(room, 1))
    if column := strip.column:
        names = [short_name(one.name) for one in (column, *column.same_as) if one.name]
        if not names and column.expression:
            return [*lines, *textwrap.wrap(column.expression.text, room, break_long_words=False)]
        lines += [name for name in names if name.replace("_", " ").lower() != strip.title.lower()]
    return lines


def _grid(grid: Grid) -> list[str]:
    headers = list(zip_longest(*(_header(strip)[::-1] for strip in grid.strips), fillvalue=""))[::-1]
    marked = [any(cell.is_bounded for cell in strip.cells) for strip in grid.strips]
    rows = [
        [cell.text + ("*" if cell.is_bounded else " " * has_marks) for cell, has_marks in zip(row, marked, strict=True)]
        for row in grid.rows
    ]
    footer = [[text + " " * has_marks for text, has_marks in zip(row, marked, strict=True)] for row in grid.footer]
    figures = [position for position, strip in enumerate(grid.strips) if strip.is_number]
    lines = aligned([*headers, *rows, *footer], figures, bool(footer))
    # `aligned` rules off the first line alone.
    lines.insert(len(headers), lines.pop(1))
    return lines
