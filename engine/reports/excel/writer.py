"""A workbook in the house style, in which text is never taken for a formula, a number or a link."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.worksheet import Worksheet

from ...base.problems import Problem, RegcapError
from ...language.expressions import Scalar

MAX_ROWS = 1_048_576
_MAX_TEXT, _MAX_LINES = 32_767, 27
_INK, _RULE, _PALE = "#14304F", "#C9D2DD", "#EEF2F7"
_SETTING = {"font_color": "#0000FF", "bg_color": "#FFF8DC", "border": 1, "border_color": _RULE, "valign": "top"}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 15, "font_color": _INK},
    "heading": {"bold": True, "font_size": 12, "font_color": _INK},
    "header": {"bold": True, "font_color": "white", "bg_color": _INK, "text_wrap": True, "valign": "top"},
    "caption": {"font_size": 9, "font_color": "#55637A", "bg_color": _PALE, "text_wrap": True, "valign": "top"},
    "label": {"font_color": "#55637A", "valign": "top"},
    "strong": {"bold": True},
    "warning": {"bold": True, "font_color": "#9A3412", "text_wrap": True, "valign": "top"},
    "prose": {"text_wrap": True, "valign": "top"},
    "link": {"font_color": "#1D5FA8", "underline": 1},
    "amount": {"num_format": "#,##0.00"},
    "amount top": {"num_format": "+#,##0.00;-#,##0.00", "valign": "top"},
    "share": {"num_format": "+0.0%;-0.0%", "valign": "top", "align": "center"},
    "ratio": {"num_format": "0.0000"},
    "number": {"num_format": "#,##0.00####"},
    "total": {"num_format": "#,##0.00", "bold": True, "top": 1},
    "entry": {"font_color": "#0000FF"},
    "entry date": {"font_color": "#0000FF", "num_format": "yyyy-mm-dd"},
    "key": {"bold": True, "num_format": "@"},
    "setting": _SETTING,
    "setting percent": _SETTING | {"num_format": "0.00##%"},
    "setting text": _SETTING | {"num_format": "@", "text_wrap": True},
    "setting date": _SETTING | {"num_format": "yyyy-mm-dd"},
    "percent": {"num_format": "0.00##%"},
}


class _Sheet(Worksheet):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.widths: dict[int, float] = {}
        self.heights: dict[int, int] = {}

    def set_column(self, first: int, last: int, width: float | None = None, *look: Any) -> None:
        self.widths |= dict.fromkeys(range(first, last + 1), width) if width else {}
        super().set_column(first, last, width, *look)

    def make_room(self, row: int, column: int, text: str, merged_width: float = 0) -> None:
        """Not every program fits a row to its wrapped text."""
        width = max(int((merged_width or self.widths.get(column, _MAX_TEXT)) * 0.95), 1)
        lines = min(sum(len(textwrap.wrap(line, width)) or 1 for line in text[:3000].splitlines()), _MAX_LINES)
        if lines > self.heights.get(row, 1):
            self.heights[row] = lines
            self.set_row(row, 15 * lines)

    def _prepare_formula(self, formula: str, expand_future_functions: bool = False) -> str:
        # Ours are written as the file format wants them. The library would try thirty patterns on each.
        return formula.removeprefix("=")


class Book:
    def __init__(self, workbook: Any) -> None:
        self.workbook = workbook
        self.styles = {name: workbook.add_format(style) for name, style in _STYLES.items()}
        self._names: set[str] = {"history"}

    def style(self, look: Mapping[str, Any]) -> str:
        """The name of a style that is not of the house."""
        if (name := repr(sorted(look.items()))) not in self.styles:
            self.styles[name] = self.workbook.add_format(dict(look))
        return name

    def sheet(self, title: str) -> Any:
        name = base = re.sub(r"[\[\]:*?/\\']", " ", title)[:31].strip() or "sheet"
        copies = 1
        while name.lower() in self._names:
            copies += 1
            name = f"{base[:27]} {copies}"
        self._names.add(name.lower())
        sheet = self.workbook.add_worksheet(name, worksheet_class=_Sheet)
        sheet.hide_gridlines(2 if title in ("Summary", "Parameters", "About") else 1)
        sheet.set_landscape()
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        return sheet

    def put(self, sheet: Any, row: int, column: int, value: Scalar | None, style: str = "") -> None:
        look = self.styles.get(style)
        if isinstance(value, bool):
            sheet.write_boolean(row, column, value, look)
        elif isinstance(value, str) and value:
            sheet.write_string(row, column, value[:_MAX_TEXT], look)
            if style in ("prose", "setting text", "warning"):
                sheet.make_room(row, column, value)
        elif isinstance(value, int | float):
            sheet.write_number(row, column, value, look)
        else:
            sheet.write_blank(row, column, None, look)

    def put_row(self, sheet: Any, row: int, values: Sequence[Scalar | None], style: str = "", first: int = 0) -> None:
        for column, value in enumerate(values, first):
            self.put(sheet, row, column, value, style)

    def formula(self, sheet: Any, row: int, column: int, text: str, value: Scalar, style: str = "") -> None:
        """`value` is regcap's own, which a viewer that does not calculate shows."""
        # The library would store a text such as #N/A as an error.
        shown = f"{value} " if isinstance(value, str) and value.startswith("#") else value
        sheet.write_formula(row, column, text, self.styles.get(style), shown)


@contextmanager
def open_book(path: Path, title: str) -> Iterator[Book]:
    workbook = xlsxwriter.Workbook(str(path))
    workbook.set_properties({"title": title, "comments": "Written by regcap"})
    yield Book(workbook)
    try:
        workbook.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise error.args[0] from None


def refuse_long_table(rows: int) -> None:
    if rows >= MAX_ROWS:
        raise RegcapError(Problem("too-large", f"{rows:,} rows do not fit on a sheet.", "Write CSV or JSON instead."))
