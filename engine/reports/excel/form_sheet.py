"""One sheet of a template, laid out like its official form."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Mapping
from typing import Any

from ..returns.cell_values import SHOWN_DECIMALS
from ..returns.forms import MEANINGS, Box, Form
from .writer import Book

_FRAME = {"border": 1, "border_color": "#8B97A8", "valign": "vcenter"}
_HEAD = _FRAME | {"bold": True, "font_size": 9, "bg_color": "#EEF2F7", "text_wrap": True, "align": "center"}
_CODE = _FRAME | {"font_size": 9, "font_color": "#55637A", "bg_color": "#EEF2F7", "align": "center"}
_BLANK = {"italic": True, "font_size": 9, "align": "center"}
_MARKS: dict[str, dict[str, Any]] = {
    "closed": {"bg_color": "#BFC5CD"},
    "bank": _BLANK | {"bg_color": "#FFF8DC", "font_color": "#6F5A0C"},
    "void": _BLANK | {"font_color": "#6B778A"},
    "adjusted": {"bg_color": "#D6E7FA", "bold": True},
    "flowed": {"bg_color": "#EDF4FD"},
}
_DOUBT = {"font_color": "#6B3FA0"}
_ROWS_PRINTED = 40
_LABELS, _LINE = 48, 12.5
# The codes of paper sizes in the file format, and the characters that fit across A4, upright and on its side.
_A4, _A3, _UPRIGHT, _SIDEWAYS = 9, 8, 140, 230


def number_format(kind: str, is_signed: bool = False) -> str:
    decimals = SHOWN_DECIMALS.get(kind, 0)
    plain = f"0.{'0' * (decimals - 2)}%" if kind == "percent" else f"#,##0.{'0' * decimals}".rstrip(".")
    return f"+{plain};-{plain};{plain}" if is_signed else plain


def set_up_printing(sheet: Any, footer: str, width: float, pages_down: int = 0) -> None:
    sheet.set_paper(_A3 if width > _SIDEWAYS else _A4)
    if width <= _UPRIGHT:
        sheet.set_portrait()
    sheet.fit_to_pages(1, pages_down)
    sheet.set_margins(0.4, 0.4, 0.5, 0.7)
    sheet.set_footer(f"&L&8 {footer[:100].replace('&', '&&')}&R&8&A, page &P of &N")


def write_form(book: Book, sheet: Any, form: Form, subtitle: str, has_previous: bool) -> dict[str, tuple[int, int]]:
    """Gives the row and column of each open cell, by its name."""
    template, widths = form.template, _widths(form)
    sheet.hide_gridlines(2)
    for column, width in enumerate(widths):
        sheet.set_column(column, column, width)
    book.put(sheet, 0, 0, f"{template.code}: {template.title}", "title")
    named = f"Sheet {form.sheet.code}: {form.sheet.label}. " if form.sheet else ""
    book.put(sheet, 1, 0, named + "Not reported: no cell has a value. " * (not form.is_reported) + subtitle, "label")
    first = 4 + len(form.header)
    _write_header(book, sheet, form, 3, widths)
    places = _write_rows(book, sheet, form, first, has_previous)
    _write_legend(book, sheet, form, first + len(form.rows) + 1, widths)
    sheet.freeze_panes(first, 2)
    sheet.repeat_rows(3, first - 1)
    set_up_printing(sheet, subtitle, sum(widths), math.ceil(len(form.rows) / _ROWS_PRINTED))
    if not form.is_reported:
        sheet.set_tab_color("#BFC5CD")
    return places


def _widths(form: Form) -> list[int]:
    codes = max([7, *(len(row.line.code) + 2 for row in form.rows)])
    labels = max([13, *(len(row.line.label) + 2 * row.depth for row in form.rows)])
    return [codes, min(labels, _LABELS), *form.widths]


def _lines(text: str, width: float) -> int:
    return len(textwrap.wrap(text, max(int(width), 8))) or 1


def _span(book: Book, sheet: Any, corner: tuple[int, int], size: tuple[int, int], text: str, style: str) -> None:
    if size != (1, 1):
        sheet.merge_range(*corner, corner[0] + size[0] - 1, corner[1] + size[1] - 1, "", book.styles[style])
    book.put(sheet, *corner, text, style)


def _write_header(book: Book, sheet: Any, form: Form, top: int, widths: list[int]) -> None:
    head, heights = book.style(_HEAD), [1] * len(form.header)
    _span(book, sheet, (top, 0), (len(form.header) + 1, 2), "", head)
    for one in sorted((one for row in form.header for one in row), key=lambda one: one.height):
        _span(book, sheet, (top + one.row, 2 + one.column), (one.height, one.width), one.label, head)
        lines = _lines(one.label, sum(widths[2 + one.column :][: one.width]) - 1)
        heights[one.row + one.height - 1] += max(lines - sum(heights[one.row :][: one.height]), 0)
    for row, lines in enumerate(heights, top):
        sheet.set_row(row, _LINE * lines + 4)
    book.put_row(sheet, top + len(form.header), [line.code for line in form.columns], book.style(_CODE), 2)


def _write_rows(book: Book, sheet: Any, form: Form, first: int, has_previous: bool) -> dict[str, tuple[int, int]]:
    places = {}
    for at, (line, depth, boxes) in enumerate(form.rows, first):
        label = _FRAME | {"indent": depth, "text_wrap": True, "font_size": 10}
        if line.is_heading:
            heading = book.style(label | {"bold": True, "bg_color": "#EEF2F7"})
            book.put(sheet, at, 0, None, book.style(_CODE))
            _span(book, sheet, (at, 1), (1, 1 + len(form.columns)), line.label, heading)
            continue
        book.put(sheet, at, 0, line.code, book.style(_CODE))
        book.put(sheet, at, 1, line.label, book.style(label))
        sheet.set_row(at, 13.5 * _lines(line.label, _LABELS + 2 - 2 * depth) + 3)
        for column, box in enumerate(boxes, 2):
            if box is None:
                book.put(sheet, at, column, None, book.style(_FRAME | _MARKS["closed"]))
                continue
            places[box.name] = at, column
            shown = box.cell.value if isinstance(box.cell.value, float) else box.text
            book.put(sheet, at, column, shown, book.style(_look(box)))
            _write_note(sheet, at, column, box, has_previous)
    return places


def _look(box: Box) -> Mapping[str, Any]:
    """The sign of a doubtful meaning is part of the number's format, so that the cell stays a number."""
    sign = f'" {MEANINGS[box.meaning][0]}"' if box.meaning else ""
    shown = "@" if isinstance(box.cell.value, str) else number_format(box.cell.rule.type)
    return _FRAME | {"num_format": shown + sign} | _MARKS.get(box.state, {}) | (_DOUBT if sign else {})


def _write_note(sheet: Any, row: int, column: int, box: Box, has_previous: bool) -> None:
    cell = box.cell
    is_compared = has_previous and (cell.value is not None or cell.previous is not None)
    if is_compared or cell.comments or box.meaning or box.state in ("bank", "adjusted", "flowed"):
        lines = [f"{word}: {text}"[:2000] for word, text in box.facts(has_previous)][:16]
        height = 18 * sum(_lines(line, 52) for line in lines) + 12
        sheet.write_comment(row, column, "\n".join(lines), {"width": 360, "height": height, "font_size": 9})


def _write_legend(book: Book, sheet: Any, form: Form, row: int, widths: list[int]) -> None:
    """The marks, then what a printed form would otherwise lose."""
    shown = min(len(widths), 9)
    prose = book.style({"text_wrap": True, "valign": "top", "font_size": 9})
    lines = [
        (sign if len(sign) < widths[0] else "", _MARKS.get(name, _DOUBT | {"align": "center"}) | _FRAME, words)
        for name, sign, words in form.marks
    ]
    lines += [("", {}, text) for text in (*form.remarks, form.template.reference, form.template.note) if text]
    for at, (sign, look, text) in enumerate(lines, row):
        book.put(sheet, at, 0, sign, book.style(look))
        _span(book, sheet, (at, 1), (1, shown - 1), text, prose)
        sheet.set_row(at, min(_LINE * _lines(text, sum(widths[1:shown]) * 1.1) + 2, 400))
