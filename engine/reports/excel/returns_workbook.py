"""A pack's returns as a workbook of plain values: the summary, the forms, and lists that can be filtered."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from xlsxwriter.utility import xl_rowcol_to_cell

from ...analysis.returns.closing import Closing
from ...analysis.returns.filled import Value
from ..pack_folder import PACKAGES
from ..returns import lists
from ..returns.forms import Box, Form
from .form_sheet import number_format, set_up_printing, write_form
from .writer import Book, open_book

_STATES = {"bank": "for the bank", "void": "not applicable", "flowed": "includes an adjustment"}
_SUMMARY_WIDTHS = (45, 19, 19, 19, 19, 19)
_HEADER = {"bold": True, "font_color": "white", "bg_color": "#14304F", "text_wrap": True, "valign": "top"}


class _Figure(NamedTuple):
    value: Value
    kind: str
    is_signed: bool = False


class _Link(NamedTuple):
    """To a cell of another sheet."""

    text: str
    sheet: str
    row: int = 0
    column: int = 0


_Entry = str | _Figure | _Link


def write_returns_workbook(path: Path, closing: Closing) -> None:
    forms, title = lists.all_forms(closing), lists.title(closing)
    subtitle = f"{title}, in {closing.currency}."
    with open_book(path, title) as book:
        summary, sheets = book.sheet("Summary"), {}
        links: dict[str, _Link] = {}
        for form in forms:
            sheet = book.sheet(f"{form.code} form" if form.code.lower() == "summary" else form.code)
            sheets[form.name] = _Link(form.code, sheet.name)
            places = write_form(book, sheet, form, subtitle, closing.previous is not None)
            links |= {box.name: _Link(box.name, sheet.name, *places[box.name]) for box in form.boxes}
        _Summary(book, summary).write(closing, forms, sheets)
        set_up_printing(summary, subtitle, sum(_SUMMARY_WIDTHS))
        for name, columns, rows in (
            ("Cells", _CELLS, (_cell_row(form, box, links) for form in forms for box in form.boxes)),
            ("Adjustments", _ADJUSTMENTS, _adjustment_rows(forms, links)),
            ("For the bank", _GAPS, _gap_rows(forms, sheets)),
            ("Checks", _CHECKS, _check_rows(closing)),
        ):
            _write_list(book, book.sheet(name), columns, rows, subtitle)


def _put(book: Book, sheet: Any, row: int, column: int, entry: _Entry, wraps: bool = True) -> None:
    if isinstance(entry, _Link):
        address = f"internal:'{entry.sheet}'!{xl_rowcol_to_cell(entry.row, entry.column)}"
        look = book.style({"font_color": "#1D5FA8", "underline": 1, "valign": "top"})
        sheet.write_url(row, column, address, book.styles[look], entry.text)
    elif isinstance(entry, _Figure):
        shown = number_format(entry.kind, entry.is_signed)
        look = book.style({"num_format": shown, "valign": "top", "align": "right"})
        book.put(sheet, row, column, entry.value, look)
    else:
        book.put(sheet, row, column, entry, "prose" if wraps else "")


def _write_list(
    book: Book, sheet: Any, columns: Mapping[str, int], rows: Iterable[Sequence[_Entry]], footer: str
) -> None:
    for column, width in enumerate(columns.values()):
        sheet.set_column(column, column, width)
    book.put_row(sheet, 0, list(columns), "header")
    last = 0
    for last, entries in enumerate(rows, 1):
        for column, entry in enumerate(entries):
            _put(book, sheet, last, column, entry, wraps=columns is not _CELLS)
    if not last:
        book.put(sheet, 1, 0, "None", "label")
    sheet.autofilter(0, 0, last, len(columns) - 1)
    sheet.freeze_panes(1, 1)
    sheet.repeat_rows(0)
    set_up_printing(sheet, footer, sum(columns.values()))


_CELLS = {"Cell": 29, "Template": 11, "Sheet": 8, "Row": 8, "Column": 10, "Row label": 34, "Column label": 34}
_CELLS |= {"Datapoint": 12, "State": 14, "Meaning": 11}
_CELLS |= dict.fromkeys(("Calculated", "Adjustment", "Reported", "Previous", "Change"), 16)
_CELLS |= {"Comment": 40, "Why blank": 60}


def _cell_row(form: Form, box: Box, links: Mapping[str, _Link]) -> list[_Entry]:
    cell, kind = box.cell, box.cell.rule.type
    row, column = form.template.rows[box.address.row], form.template.columns[box.address.column]
    return [
        links[box.name],
        *(form.template.code, form.sheet.code if form.sheet else "", row.code, column.code, row.label, column.label),
        *(cell.rule.datapoint, _STATES.get(box.state, box.state), box.meaning),
        *(_Figure(cell.calculated, kind), _Figure(box.adjustment, kind, True), _Figure(cell.value, kind)),
        *(_Figure(cell.previous, kind), _Figure(box.change, kind, True)),
        "; ".join(box.comments),
        cell.why_blank,
    ]


_ADJUSTMENTS = {"Cell": 40, "What it is": 44, "Calculated": 16, "Amount": 16, "Reported": 16}
_ADJUSTMENTS |= {"Reason": 50, "Author": 20, "Stated in": 24}


def _adjustment_rows(forms: Sequence[Form], links: Mapping[str, _Link]) -> Iterator[list[_Entry]]:
    for box, one in lists.adjustments(forms):
        cell, kind = box.cell, box.cell.rule.type
        amounts = _Figure(cell.calculated, kind), _Figure(one.amount, kind, True), _Figure(cell.value, kind)
        yield [
            links[box.name]._replace(text=box.label),
            box.title,
            *amounts,
            one.text,
            one.author,
            lists.stated_in(one),
        ]


_GAPS = {"Form": 18, "Where": 50, "Cells": 8, "Why": 90}


def _gap_rows(forms: Sequence[Form], sheets: Mapping[str, _Link]) -> Iterator[list[_Entry]]:
    for gap in lists.gaps(forms):
        yield [sheets[gap.form.name], gap.where, _Figure(gap.cells, "count"), gap.reason]


_CHECKS = {"Check": 22, "Outcome": 14, "Template": 11, "Kind": 11, "What is checked": 48, "Requirement": 48}
_CHECKS |= {"Reference": 24, "Places": 9, "Where it fails": 56}


def _check_rows(closing: Closing) -> Iterator[list[_Entry]]:
    codes = {one.template.name: one.template.code for one in closing.returns.templates}
    for one in lists.worst_first(closing.returns.checks):
        yield [
            *(one.name, lists.outcome(one), codes.get(one.template, one.template)),
            *("tie-out" if one.is_tie_out else "validation", one.title, one.requirement, one.reference),
            _Figure(one.applied, "count"),
            "\n".join(map(lists.failure_text, one.failures)),
        ]


class _Summary:
    """Writes the first sheet from the top down."""

    def __init__(self, book: Book, sheet: Any) -> None:
        self.book, self.sheet, self.row = book, sheet, 0
        for column, width in enumerate(_SUMMARY_WIDTHS):
            sheet.set_column(column, column, width)

    def write(self, closing: Closing, forms: Sequence[Form], sheets: Mapping[str, _Link]) -> None:
        self.book.put(self.sheet, 0, 0, lists.title(closing), "title")
        self.row = 2
        for name, text in lists.pack_facts(closing).items():
            self.line(name, text)
        for form in (one for one in forms if one.template.is_summary):
            self.figures(form, closing)
        self.heading("Checks")
        self.line("Verdict", lists.checks_verdict(closing.returns.checks))
        self.line("Adjustments", lists.adjustments_verdict(forms))
        for warning in closing.warnings:
            self.line("Warning", str(warning), "warning")
        self.heading("Returns")
        for form in (one for one in forms if not one.template.is_summary):
            self.line(sheets[form.name], f"{form.title}. {lists.progress(form)}")
        self.heading("Audit trails")
        for _, title, path in lists.trails(closing):
            self.line(title, path)
        if packages := lists.packages(closing):
            self.heading("Packages")
        for one in packages:
            self.line(
                one.title, f"{one.standing} {one.note}\n{PACKAGES}/{one.file}", "prose" if one.is_whole else "warning"
            )
        if closing.settled:
            self.heading("Warnings that the book has settled")
        for text, reason in closing.settled.items():
            self.line(reason, text)

    def heading(self, text: str) -> None:
        self.book.put(self.sheet, self.row + 1, 0, text, "heading")
        self.row += 2

    def line(self, name: _Entry, text: str, style: str = "prose") -> None:
        _put(self.book, self.sheet, self.row, 0, name)
        self.sheet.merge_range(self.row, 1, self.row, len(_SUMMARY_WIDTHS) - 1, "", self.book.styles[style])
        self.sheet.make_room(self.row, 1, text, sum(_SUMMARY_WIDTHS[1:]))
        self.sheet.write_string(self.row, 1, text, self.book.styles[style])
        self.row += 1

    def table(self, header: Sequence[str], rows: Iterable[tuple[str, int, Sequence[_Entry]]]) -> None:
        self.book.put(self.sheet, self.row, 0, header[0], "header")
        self.book.put_row(self.sheet, self.row, header[1:], self.book.style(_HEADER | {"align": "right"}), 1)
        self.sheet.set_row(self.row, 45 if max(map(len, header)) > 36 else 30)
        for label, depth, entries in rows:
            self.row += 1
            look = self.book.style({"indent": depth, "text_wrap": True, "align": "left", "valign": "top"})
            self.book.put(self.sheet, self.row, 0, label, look)
            self.sheet.make_room(self.row, 0, "  " * depth + label)
            for column, entry in enumerate(entries, 1):
                _put(self.book, self.sheet, self.row, column, entry)
        self.row += 1

    def figures(self, form: Form, closing: Closing) -> None:
        self.heading(form.title)
        header = ["", *(line.label for line in form.columns)]
        rows = [[_reported(box) if box else "" for box in row.boxes] for row in form.rows]
        if any(box.adjustment is not None for box in form.boxes):
            header += [f"{line.label}: of which adjustments" for line in form.columns]
            for entries, row in zip(rows, form.rows, strict=True):
                entries += [_Figure(box.adjustment, box.cell.rule.type, True) if box else "" for box in row.boxes]
        self.table(header, ((row.line.label, row.depth, own) for row, own in zip(form.rows, rows, strict=True)))
        self.line("", form.template.note)
        if closing.previous is None:
            return
        self.heading(f"The change since {closing.previous.as_of}")
        for line, moved in lists.movements(form, closing):
            header = [line.label, str(closing.previous.as_of), "Book", "Rules", "Adjustments", str(closing.as_of)]
            self.table(header, ((one.row.line.label, one.row.depth, _moved(one)) for one in moved))
            self.row += 1
        self.line("How it is split", closing.previous.method)


def _reported(box: Box) -> _Entry:
    return _Figure(box.text if box.cell.value is None else box.cell.value, box.cell.rule.type)


def _moved(one: lists.Moved) -> list[_Entry]:
    kind = one.box.cell.rule.type
    return [
        _Figure(one.box.cell.previous, kind),
        *(_Figure(part, kind, True) for part in one.effects),
        _reported(one.box),
    ]
