"""Rewrite a sheet's numbers, dates and the bank's own words in the one plain form that the rest reads."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import polars as pl

from ...base.documents import NUMBER
from ...base.problems import ROWS_LISTED, Problem, with_remainder
from ...language.method import Column, Input
from ..options import DECIMALS
from ..text_sheet import TextSheet, header_key
from . import dates
from .blanks import without_exported_blanks
from .code_values import has_value, word_key
from .column_roles import Roles
from .numbers import (
    COMMA,
    EITHER_COMMA,
    EITHER_POINT,
    GIVE_DECIMAL,
    IN_DOUBT,
    OTHER,
    POINT,
    WORDS,
    Evidence,
    Numbers,
    decide,
    file_evidence,
)
from .placeholders import SPREADSHEET_ERRORS

_COMPACT_DATES = (19_000_000, 23_000_000)


def in_plain_form(sheet: TextSheet, table: Input, used: set[str], roles: Roles, problems: list[Problem]) -> TextSheet:
    """A cell that cannot be read stays as it is, and is refused when its column is typed."""
    if sheet.saved.is_plain:
        return sheet
    sheet = without_exported_blanks(_translated(sheet), table, used, roles, problems)
    return with_plain_numbers(sheet, table, used, problems)


def with_plain_numbers(sheet: TextSheet, table: Input, used: set[str], problems: list[Problem]) -> TextSheet:
    return _Rewriter(sheet, table, used, problems).sheet()


def _translated(sheet: TextSheet) -> TextSheet:
    """A word is mapped in any case and spacing, unless the mapping names that very spelling too."""
    for name, words in sheet.saved.reading.values.items():
        if (key := header_key(name)) in sheet.cells.columns:
            loose = {word_key(theirs): word for theirs, word in words.items()}
            texts = (text for text in sheet.cells[key].unique().drop_nulls() if word_key(text) in loose)
            if changes := {text: words.get(text.strip(), loose[word_key(text)]) or None for text in texts}:
                # A number that the mapping gives is in plain form, whatever the file's notation.
                numbers = [text for text, word in changes.items() if word and NUMBER.fullmatch(word)]
                exact = {key: sheet.cells[key].is_in(numbers).fill_null(False) | sheet.saved.exact.get(key, False)}
                form = (*sheet.saved.form, f"{name} by the mapping")
                saved = replace(sheet.saved, form=form, exact={**sheet.saved.exact, **exact})
                sheet = replace(sheet, cells=sheet.cells.with_columns(pl.col(key).replace(changes)), saved=saved)
    return sheet


def takes_percent(column: Column) -> bool:
    return column.kind == "text" or (column.type == "number" and not column.is_amount)


def as_text(values: pl.Series) -> pl.Series:
    return values.cast(pl.String).str.strip_suffix(".0")


class _Rewriter:
    def __init__(self, sheet: TextSheet, table: Input, used: set[str], problems: list[Problem]) -> None:
        self.source, self.saved, self.problems, self.used = sheet, sheet.saved, problems, used
        self.cells, self.form, self.table = sheet.cells, list(sheet.saved.form), table
        self.columns = {
            key: column
            for column in table.columns.values()
            if (key := header_key(column.name)) in sheet.cells.columns and (column.kind == "number" or column.numeric)
        }

    def sheet(self) -> TextSheet:
        self.respell_codes()
        numbers = self.cells.select(pl.col(list(self.columns)).cast(pl.Float64, strict=False))
        # What polars cannot read as it stands. In a clean file that is a few dates, and nothing is rewritten.
        odd = {key: self.odd(key, numbers[key]) for key in self.columns}
        self.rewrite_dates({key: odd[key] for key, column in self.columns.items() if column.takes_dates})
        self.rewrite_tenors(odd)
        is_clean = (
            self.saved.presumes_point
            and COMMA not in self.saved.decimals.values()
            and self.saved.reading.decimal != "comma"
        )
        if not is_clean or any(self.holds_numbers(texts) for texts in odd.values() if len(texts)):
            self.rewrite_numbers()
        self.shorten_whole_codes()
        saved = replace(self.saved, form=tuple(dict.fromkeys(self.form)), is_plain=True, exact={})
        return replace(self.source, cells=self.cells, saved=saved)

    def respell_codes(self) -> None:
        for column in self.table.columns.values():
            if (code := column.code) and (key := header_key(column.name)) in self.cells.columns:
                is_code = self.meets(code.where)
                texts = self.cells.select(pl.col(key).filter(is_code).unique().drop_nulls()).to_series()
                spelt = {
                    text: "".join(text.upper().split())
                    if code.case == "upper"
                    else re.sub(r"[\s_-]+", "_", text.strip().lower())
                    for text in texts
                    if text.strip() not in SPREADSHEET_ERRORS
                }
                if changes := {text: new for text, new in spelt.items() if new != text}:
                    self.cells = self.cells.with_columns(
                        pl.when(is_code).then(pl.col(key).replace(changes)).otherwise(key).alias(key)
                    )

    def meets(self, where: Mapping[str, tuple[str, ...]]) -> pl.Expr:
        tests = (has_value(self.cells, self.table.columns[name], values) for name, values in where.items())
        return pl.all_horizontal(pl.repeat(True, pl.len()), *tests)

    def open_cells(self, key: str) -> pl.Series:
        """Null where a cell was stored as a number, or holds a name."""
        cells, numeric = self.cells[key], self.columns[key].numeric
        is_open = ~pl.lit(self.saved.exact.get(key, False)) & self.meets(numeric.where if numeric else {})
        return self.cells.select(pl.when(is_open).then(cells).alias(key)).to_series()

    def odd(self, key: str, numbers: pl.Series) -> pl.Series:
        is_odd = numbers.is_null() & self.cells[key].is_not_null()
        texts = self.open_cells(key).filter(is_odd).drop_nulls() if is_odd.any() else self.cells[key].clear()
        if self.columns[key].takes_dates and (compact := numbers.is_between(*_COMPACT_DATES)).any():
            texts = pl.concat([texts, self.cells[key].filter(compact)])
        return texts.unique()

    @staticmethod
    def holds_numbers(texts: pl.Series) -> bool:
        found = Numbers(texts, True).frame
        return (found[POINT] | found[COMMA]).any()

    def put(self, key: str, changed: pl.Series) -> None:
        self.cells = self.cells.with_columns(changed.fill_null(self.cells[key]).alias(key))

    def rewrite_dates(self, odd: Mapping[str, pl.Series]) -> None:
        texts = {text for own in odd.values() for text in own.filter(own.str.contains("[0-9]{4}"))}
        found = {text: days for text in sorted(texts) if (days := dates.readings(text.strip()))}
        shown = {order: text for text, days in found.items() if len(days) == 1 for order in days}
        doubtful = [text for text, days in found.items() if len(set(days.values())) > 1]
        stated = self.saved.reading.dates
        order = next(iter(shown)) if len(shown) == 1 else stated or dates.DAY_FIRST
        if len(shown) > 1:
            message = f"'{shown[dates.MONTH_FIRST]}' has the month first, but '{shown[dates.DAY_FIRST]}' the day."
            self.report_text("mixed-dates", odd, [shown[dates.MONTH_FIRST]], message, "Write all dates in one way.")
        elif doubtful and not shown and not stated:
            message = "'{}' can have the day or the month first, and no date in the file decides."
            self.report_text("ambiguous", odd, doubtful, message, "Give --dates day-first or --dates month-first.")
        elif doubtful and stated and stated != order:
            message = f"its dates are read {order}, as '{shown[order]}' shows, and not {stated}."
            self.problems.append(Problem("notation", message, "", self.source.place(None), "warning"))
        if moments := [text for text in found if dates.is_moment(text.strip())]:
            message = "'{}' is a time in UTC, so its day depends on your time zone."
            self.report_text("time-zone", odd, moments, message, "Give this column as days, without a time.")
        changes = {text: days.get(order, min(days.values())).isoformat() for text, days in found.items()}
        if changes := {text: day for text, day in changes.items() if text != day}:
            self.cells = self.cells.with_columns(pl.col(list(odd)).replace(changes))
            example = next(iter(shown.values()), min(changes)).strip()
            self.form.append(f"dates {order}" if doubtful or shown else f"dates as {example}")

    def rewrite_tenors(self, odd: Mapping[str, pl.Series]) -> None:
        for key, texts in odd.items():
            if (numeric := self.columns[key].numeric) and numeric.has_tenors:
                short = texts.filter(texts.str.contains(r"^\s*[0-9].{0,8}[a-zA-Z]\s*$"))
                spans = {text: dates.tenor(text.strip()) for text in short}
                if years := {text: f"{span.years:.15g}" for text, span in spans.items() if span and not span.days}:
                    self.put(key, self.open_cells(key).replace_strict(years, default=None, return_dtype=pl.String))
                    exact = self.source.cells[key].is_in(list(years)).fill_null(False) | self.saved.exact.get(
                        key, False
                    )
                    self.saved = replace(self.saved, exact={**self.saved.exact, key: exact})

    def rewrite_numbers(self) -> None:
        # A workbook or frame stores most columns as numbers, and leaves nothing to read in them.
        found = {
            key: Numbers(cells, takes_percent(one))
            for key, one in self.columns.items()
            if (cells := self.open_cells(key)).count() or key in self.saved.decimals or key in self.saved.presumed
        }
        own = {key: numbers.evidence() for key, numbers in found.items()}
        own |= {key: Evidence({sign: 1 << 62}) + own[key] for key, sign in self.saved.decimals.items() if key in own}
        whole = file_evidence((one, bool(self.columns[key].numeric)) for key, one in own.items())
        stated = DECIMALS.get(self.saved.reading.decimal or "")
        for key, numbers in found.items():
            sign = decide(own[key], whole, self.saved.presumes_point, stated)
            is_doubtful = numbers.marked(EITHER_POINT) | numbers.marked(EITHER_COMMA)
            if sign is None:
                self.report("ambiguous", key, is_doubtful, IN_DOUBT, GIVE_DECIMAL, 1)
                sign = POINT
            elif len(own[key].signs) > 1:
                message = f"'{{}}' has a decimal {WORDS[OTHER[sign]]}, but others in this column a {WORDS[sign]}."
                self.report("mixed-decimals", key, numbers.marked(OTHER[sign]), message, "Write them all in one way.")
            elif stated and stated != sign and own[key].is_doubtful:
                message = f"this file shows a decimal {WORDS[sign]}, so '{{}}' is read with one despite --decimal."
                self.report("notation", key, is_doubtful, message, "", 1, is_error=False)
            elif self.saved.presumes_point and sign == COMMA and not whole.signs and numbers.marked(EITHER_POINT).any():
                message = "'{}' is read as thousands because of --decimal, though commas separate this file's cells."
                self.report("notation", key, is_doubtful, message, "", 1, is_error=False)
            if key in self.saved.presumed and whole.signs == [COMMA]:
                message = "this column was read with a decimal point, but others in the file show a comma."
                self.problems.append(Problem("ambiguous", message, GIVE_DECIMAL, self.source.place(None, key)))
            if self.columns[key].takes_dates:
                is_month = numbers.cells.str.contains(r"^\s*0[1-9]\.20[0-9]{2}\s*$")
                self.report("not-a-number", key, is_month, "'{}' looks like a month.", "Give the day too.")
            values = numbers.values(sign)
            # A cell that is plain already stays as typed, since it may be a name.
            is_kept = numbers.cells.cast(pl.Float64, strict=False) == values
            self.put(key, as_text(values).set(is_kept.fill_null(False), None))
            if own[key].counts and (sign == COMMA or not self.saved.presumes_point):
                self.form.append(f"decimal {WORDS[sign]}")

    def shorten_whole_codes(self) -> None:
        """Programs write the code 7 as 7.0 once its column has a blank."""
        for key in (key for key, column in self.columns.items() if column.numeric):
            if self.cells[key].str.ends_with(".0").any():
                self.put(key, self.open_cells(key).str.replace(r"^([0-9]+)\.0$", "$1"))

    def report_text(self, code: str, keys: Mapping[str, object], texts: list[str], message: str, remedy: str) -> None:
        for key in keys:
            self.report(code, key, self.cells[key].is_in(texts), message, remedy, 1)

    def report(
        self, code: str, key: str, mask: pl.Series, message: str, remedy: str, most: int = 0, is_error: bool = True
    ) -> None:
        if self.columns[key].name not in self.used:
            return
        rows = np.flatnonzero(mask.fill_null(False).to_numpy())
        listed = [
            Problem(
                code,
                message.replace("{}", self.cells[row, key].strip()),
                remedy,
                self.source.place(row, key),
                "error" if is_error else "warning",
            )
            for row in rows[: most or ROWS_LISTED["error"]].tolist()
        ]
        self.problems += listed if most else with_remainder(listed, len(rows))
