"""An input table with its columns typed and checked against their declarations."""

from __future__ import annotations

import copy
import datetime
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import polars as pl

from ..base.arrays import Floats, Ints, Mask, filled
from ..base.problems import CHOICES_LISTED, ROWS_LISTED, Place, Problem, suggest, with_remainder
from ..base.workers import run_in_order
from ..language.method import ROW_NUMBER, Column, Input
from ..language.parameters import label
from ..language.vocabulary import Vocabulary
from .cells.advice import in_notation
from .cells.code_values import Meanings, mapped_words
from .cells.dates import tenor
from .cells.identifiers import IDENTIFIER_FAULTS
from .cells.placeholders import EXPORTED_BLANKS, SPREADSHEET_ERRORS
from .text_sheet import TextSheet, header_key
from .unread_columns import misspelt_headers

_LIMITS = {"min": (operator.lt, "at least"), "above": (operator.le, "above"), "max": (operator.gt, "at most")}
_SHORT_CODE = 2
_EPOCH = datetime.date(1970, 1, 1)
_ADVICE = {
    "number": "Write it as 1234.56, without a unit.",
    "time": "Write years as 2.5, a tenor as 6M, or a day that exists as 2027-01-31.",
    "date": "Write a day that exists, as 2027-01-31.",
}
# Up to so many cells are fetched one by one, since each call of polars costs as much.
_FEW_ROWS = 50


@dataclass(frozen=True)
class Calendar:
    as_of: datetime.date | None
    days_per_year: float


class TypedTable:
    """All the sheets of one input. A refused cell is reported in `problems` and has no value."""

    def __init__(
        self,
        spec: Input,
        sheets: Sequence[TextSheet],
        vocabulary: Vocabulary,
        calendar: Calendar,
        problems: list[Problem],
    ) -> None:
        self.spec, self.sheets, self.vocabulary, self.calendar, self.problems = (
            spec,
            sheets,
            vocabulary,
            calendar,
            problems,
        )
        self._cells = pl.concat([sheet.cells for sheet in sheets], how="diagonal") if sheets else pl.DataFrame()
        self._starts = np.cumsum([0, *(sheet.cells.height for sheet in sheets)])
        self.size = self._cells.height
        self.groups: Ints = np.broadcast_to(np.intp(0), (self.size,))
        # Each row's position in the files, where rows were split or this is a part of a table.
        self._whole = _positions_before_splitting(sheets)
        self._values: dict[str, Floats] = {}
        self._given: dict[str, Mask] = {}
        self._refused: dict[str, Mask] = {}
        self._different: dict[str, list[str | None]] = {}

    def with_columns(self, other: Input) -> TypedTable:
        """The same rows, able to give the columns that only `other` declares."""
        wider = copy.copy(self)
        wider.spec, wider.problems = replace(self.spec, columns={**other.columns, **self.spec.columns}), []
        vars(wider).update(_values=dict(self._values), _given=dict(self._given), _refused=dict(self._refused))
        return wider

    def part(self, rows: Ints, groups: Ints) -> TypedTable:
        """Some rows, for a worker. It types them again, which costs less than sending both forms."""
        edges = np.searchsorted(rows, self._starts)
        sheets = [
            replace(sheet, source=None, split=None, mapped=None, made=None).take(rows[first:last] - start)
            for sheet, start, first, last in zip(self.sheets, self._starts, edges, edges[1:], strict=False)
        ]
        part = TypedTable(self.spec, sheets, self.vocabulary, self.calendar, [])
        part.groups, part._whole = groups, self._in_files(rows)
        return part

    def validate(self, used: Sequence[str]) -> None:
        """Check the columns that the method uses. Row labels are not encoded until a formula asks for them."""
        for sheet, start in zip(self.sheets, self._starts, strict=False):
            misspelt = {name: header for header, name in misspelt_headers(sheet, self.spec, used)}
            for name in used:
                if name in misspelt:
                    remedy = f"Rename it to '{name}'. If it means something else, list it under 'ignore' in book.yaml."
                    message = f"the column '{misspelt[name]}' is unknown, and '{name}' is missing."
                elif sheet.lacks(self.spec.columns[name]):
                    message, remedy = (
                        f"the column '{name}' is missing.",
                        f"Add it. {self.spec.columns[name].description}",
                    )
                else:
                    continue
                self.problems.append(Problem("missing-column", message, remedy.strip(), sheet.place(None)))
                self._refuse(name, np.arange(start, start + sheet.cells.height))
        columns = self.spec.columns
        run_in_order(used, lambda name: [columns[name].default_from], self._check, self.size)

    def _check(self, name: str) -> None:
        column = self.spec.columns[name]
        if name != self.spec.label or column.kind != "text" or column.values or column.required:
            self.values(name)
        if column.unique and self.has(name):
            self._refuse_repeats(column)

    def has(self, name: str) -> bool:
        return header_key(name) in self._cells.columns

    def lacking(self, name: str) -> list[tuple[Place, range]]:
        """The header and rows of each sheet that has neither this declared column nor the one it defaults to."""
        column, starts = self.spec.columns.get(name), self._starts.tolist()
        return [
            (sheet.place(None), range(start, stop))
            for sheet, start, stop in zip(self.sheets, starts, starts[1:], strict=False)
            if column and start < stop and not sheet.has(name) and not sheet.has(column.default_from or name)
        ]

    def text(self, name: str) -> pl.Series:
        """Any column's cells, trimmed, with null for a blank."""
        if not self.has(name):
            return pl.repeat(None, self.size, dtype=pl.String, eager=True)
        return _trimmed(self._cells[header_key(name)])

    def cell(self, row: int, name: str) -> str:
        return (self._cells[row, header_key(name)] or "").strip() if self.has(name) else ""

    def row_of(self, row: int) -> tuple[TextSheet, int]:
        position = int(np.searchsorted(self._starts, row, side="right")) - 1
        return self.sheets[position], row - int(self._starts[position])

    def place(self, row: int, column: str | None = None) -> Place:
        sheet, position = self.row_of(row)
        return sheet.place(position, column)

    @cached_property
    def counts(self) -> Ints:
        """How many rows of a file each row stands for."""
        if len(self.sheets) == 1 and self.sheets[0].counts is not None:
            return self.sheets[0].counts
        ones = np.ones(self.size, np.intp)
        return np.concatenate(
            [ones[:0], *(ones[: sheet.cells.height] if sheet.counts is None else sheet.counts for sheet in self.sheets)]
        )

    def labels(self, rows: Ints) -> list[str]:
        if any(sheet.counts is not None for sheet in self.sheets):
            counted = zip(map(self.place, rows.tolist()), self.counts[rows].tolist(), strict=True)
            return [
                f"at line {place.line}" + f" (with {count - 1:,} like it)" * (count > 1) for place, count in counted
            ]
        label = self.spec.label
        if not self.has(label) and label in self.spec.columns:
            label = self.spec.columns[label].default_from or label
        if not self.has(label) or label not in (self.spec.label, *self.spec.columns):
            return self._numbers_of(rows)
        names = self._texts_of(label, rows)
        return names if all(names) else [name or one for name, one in zip(names, self._numbers_of(rows), strict=True)]

    def _texts_of(self, name: str, rows: Ints) -> list[str]:
        if len(rows) <= _FEW_ROWS:
            cells = self._cells[header_key(name)]
            return [(cells[row] or "").strip() for row in rows.tolist()]
        return _trimmed(self._cells[header_key(name)].gather(rows)).fill_null("").to_list()

    def _numbers_of(self, rows: Ints) -> list[str]:
        return [str(row + 1) for row in self._in_files(rows).tolist()]

    def _in_files(self, rows: Ints) -> Ints:
        return rows if self._whole is None else self._whole[rows]

    def numbers(self) -> pl.Series:
        """Each row's number in the files, as text."""
        return pl.Series(self._in_files(np.arange(self.size)) + 1).cast(pl.String)

    def sublabels(self, rows: Ints) -> dict[str, list[str]]:
        """For each column that tells these rows from others of their label, its cells."""
        return {
            name: self._texts_of(name, rows)
            for name in self.spec.sublabels
            if self.has(name) and self.given(name).any()
        }

    def once_per_cell(self, rows: Ints, column: str) -> Ints:
        """Positions among the rows. The parts of a split row share its cells, so one speaks for them all."""
        own = (sheet.split.columns for sheet in self.sheets if sheet.split)
        if self._whole is None or any(header_key(column) in columns for columns in own):
            return np.arange(len(rows))
        return np.sort(np.unique(self._whole[rows], return_index=True)[1])

    def refused(self, column: str | None = None) -> Mask:
        masks = [mask for name, mask in self._refused.items() if column in (None, name)]
        return np.logical_or.reduce([np.zeros(self.size, bool), *masks])  # type: ignore[no-any-return]

    def given(self, column: str) -> Floats:
        if self.size == 0 or not (self.has(column) or column in self._refused):
            return filled(0, self.size)
        if (given := self._given.get(column)) is None:
            given = self._given[column] = self.text(column).is_not_null().to_numpy()
        return filled(given[0], self.size) if given.all() or not given.any() else given.astype(np.float64)

    def values(self, column: str) -> Floats:
        if self.size == 0:
            return np.empty(0)
        if (values := self._values.get(column)) is None:
            values = self._values[column] = self._read(self.spec.columns[column])
        return values

    def release(self, column: str) -> None:
        """Free the column until it is needed again. One with a refused cell stays, lest it be reported twice."""
        if column not in self._refused:
            self._values.pop(column, None)

    def different(self, name: str) -> pl.Series:
        """The texts that a text column holds, but for the spellings of its declared values."""
        if self.size and self.has(name) and name not in self._different:
            self.values(name)
        texts = pl.Series(self._different.get(name, []), dtype=pl.String).drop_nulls()
        meanings = Meanings(self.spec.columns[name])
        return pl.Series([text for text in texts if meanings.of(text) is None], dtype=pl.String) if meanings else texts

    def mapped_to(self, name: str) -> set[str]:
        sheets = (one for sheet in self.sheets for one in (sheet, *(sheet.split.parts if sheet.split else ())))
        return {word for sheet in sheets for word in mapped_words(sheet, name)}

    def encoded(self, name: str) -> Floats:
        """Any column as text codes, NaN where blank."""
        texts, positions = _distinct(self._cells[header_key(name)])
        return self.vocabulary.encode_all(texts)[positions]

    def _read(self, column: Column) -> Floats:
        name = column.name
        if not self.has(name):
            values, given = filled(np.nan, self.size), np.broadcast_to(False, self.size)
        elif column.kind == "number":
            values, given = self._numbers(column)
        else:
            values, given = self._words(column)
        if name in self._refused:
            given = given | self._refused[name]
        self._given[name] = given
        if given.all():
            return values
        if not (column.required or column.default_from):
            default = self.vocabulary.encode(column.default)
            return np.where(given, values, default) if given.any() else filled(default, self.size)
        blank = np.flatnonzero(~given)
        if column.required:
            for other in column.instead:
                blank = blank[self.given(other)[blank] == 0]
            self._report(
                "blank", name, blank, lambda _: (f"has no {name}.", f"Fill it in. {column.description}".strip())
            )
        else:
            values = values.copy()
            values[blank] = self._borrowed(column.default_from, blank)
        return values

    def _borrowed(self, source: str, rows: Ints) -> Floats:
        is_label = source == self.spec.label and self.spec.columns[source].default_from == ROW_NUMBER
        if is_label:
            return self.vocabulary.encode_all(self.labels(rows))
        if source == ROW_NUMBER:
            return self.vocabulary.encode_all(self._numbers_of(rows))
        return self.values(source)[rows]

    def _words(self, column: Column) -> tuple[Floats, Mask]:
        texts, positions = _distinct(self._cells[header_key(column.name)])
        given = np.array([text is not None for text in texts])[positions]
        meanings = Meanings(column)
        if failed := [position for position, text in enumerate(texts) if text in SPREADSHEET_ERRORS]:
            self._report_failed_formulas(column.name, np.isin(positions, failed))
            texts = [None if text in SPREADSHEET_ERRORS else text for text in texts]
        self._different[column.name] = texts
        if column.code and (fault := IDENTIFIER_FAULTS.get(column.code.check_digits)):
            wrong = np.array([bool(text and fault(text)) for text in texts])[positions]
            self._report(
                "check-digits",
                column.name,
                np.flatnonzero(wrong),
                lambda cell: (f"has the {column.name} '{cell}', {fault(cell)}.", "Correct it, or blank the cell."),
            )
        if not meanings:
            return self.vocabulary.encode_all(texts)[positions], given

        def meant(text: str) -> str | bool | None:
            return text if (value := meanings.of(text)) is None and column.is_open else value

        codes = self.vocabulary.encode_all(text and meant(text) for text in texts)
        values = codes[positions]
        if np.isnan(codes[[text is not None for text in texts]]).any():
            choices = list(column.values or ("true", "false"))

            def wording(cell: str) -> tuple[str, str]:
                remedy = suggest(cell, choices, column.description * (len(choices) > CHOICES_LISTED))
                # In a short code one letter is all the meaning: NA is no misspelt A.
                if len(cell) <= _SHORT_CODE and len(choices) <= CHOICES_LISTED:
                    remedy = f"Use one of: {', '.join(choices)}."
                return f"has the {column.name} '{cell}', which is unknown.", remedy

            self._report(
                "unknown-value",
                column.name,
                np.flatnonzero(given & np.isnan(values) & ~self.refused(column.name)),
                wording,
            )
        return values, given

    def _report_failed_formulas(self, name: str, failed: Mask) -> None:
        remedy = "A spreadsheet formula failed here. Correct it, or blank the cell."
        self._report(
            "spreadsheet-error", name, np.flatnonzero(failed), lambda cell: (f"has the {name} '{cell}'.", remedy)
        )

    def _numbers(self, column: Column) -> tuple[Floats, Mask]:
        name, cells = column.name, self._cells[header_key(column.name)]
        numbers = cells.cast(pl.Float64, strict=False)
        if numbers.null_count() > cells.null_count():
            cells = _trimmed(cells)
            numbers = cells.cast(pl.Float64, strict=False)
        values, given = numbers.to_numpy(writable=True), cells.is_not_null().to_numpy()
        unread = given if column.type == "date" else given & ~np.isfinite(values)
        if column.takes_dates and unread.any():
            unread = unread & ~self._fill_dates(column, cells, values)
        if column.type == "time" and unread.any():
            unread = unread & ~self._fill_tenors(cells, unread, values)
        if unread.any():
            failed = cells.is_in(SPREADSHEET_ERRORS).fill_null(False).to_numpy()
            self._report_failed_formulas(name, failed)
            unread = unread & ~failed
        wanted = {"time": "a number of years or a date", "date": "a date", "integer": "a whole number"}.get(
            column.type, "a number"
        )
        if column.type == "integer":
            unread = unread | (np.abs(values - np.rint(np.nan_to_num(values))) > 0)
        advice = _ADVICE.get(column.type, _ADVICE["number"])
        faults = [("not-a-number", unread, f"is not {wanted}.", advice)]
        for limit, bound in column.limits.items():
            breaks, words = _LIMITS[limit]
            unit = " years after the as-of date" if column.takes_dates else ""
            remedy = (
                f"{advice} In Excel, format it as a date."
                if column.takes_dates and limit == "max"
                else column.description
            )
            faults.append(
                ("out-of-range", breaks(values, bound) & ~unread, f"must be {words} {label(bound)}{unit}.", remedy)
            )
        if unread.any() and not column.required:
            is_blank = cells.is_in(EXPORTED_BLANKS).fill_null(False).to_numpy()
            remedy = (
                "Give the value. If there is none, blank the cell, or map the word to \"\" under 'values' in book.yaml."
            )
            faults[:1] = [
                ("not-a-number", unread & ~is_blank, f"is not {wanted}.", advice),
                ("not-a-number", unread & is_blank, f"is not {wanted}, and may stand for one that was lost.", remedy),
            ]
        for code, mask, fault, remedy in faults:
            rows = np.flatnonzero(mask)
            self._report(code, name, rows, lambda cell: (f"has the {name} '{cell}', which {fault}", remedy))  # noqa: B023
            values[rows] = np.nan
        return values, given

    def _fill_dates(self, column: Column, cells: pl.Series, values: Floats) -> Mask:
        """Turn the cells that are dates into years from the as-of date, and say which they were."""
        dates = cells.str.to_date("%Y-%m-%d", strict=False)
        is_date = (dates.is_not_null() & (cells.str.len_bytes() == len("2027-01-31"))).fill_null(False).to_numpy()
        if self.calendar.as_of:
            days = dates.to_physical().to_numpy()[is_date] - (self.calendar.as_of - _EPOCH).days
            values[is_date] = days / self.calendar.days_per_year if self.calendar.days_per_year else np.nan
        elif is_date.any():
            rows = np.flatnonzero(is_date)
            message = f"the column '{column.name}' holds dates, but the run has no as-of date."
            self.problems.append(Problem("no-as-of", message, "Give --as-of.", self.place(int(rows[0]), column.name)))
            self._refuse(column.name, rows)
        return is_date

    def _fill_tenors(self, cells: pl.Series, unread: Mask, values: Floats) -> Mask:
        texts, positions = _distinct(cells.filter(unread))
        spans = (tenor(text or "") for text in texts)
        years = [span and span.years + span.days / (self.calendar.days_per_year or np.nan) for span in spans]
        values[unread] = np.array(years, np.float64)[positions]
        return unread & ~np.isnan(values)

    def _refuse_repeats(self, column: Column) -> None:
        names = self.text(column.name)
        if column.default_from == ROW_NUMBER and names.null_count():
            names = pl.Series(self.labels(np.arange(self.size))) if column.name == self.spec.label else names
        # Sorting hashes is quicker than a set of a million names, and is enough to show there is no repeat.
        hashes = np.sort(names.drop_nulls().hash().to_numpy())
        if column.kind == "text" and not column.values and (hashes[1:] != hashes[:-1]).all():
            return
        if column.kind != "text" or column.values:
            names = pl.Series(self.values(column.name), nan_to_null=True)
        for name in filter(self.has, self.spec.sublabels if column.name == self.spec.label else ()):
            names = names + "\x1f" + pl.Series(self.values(name)).cast(pl.String)
        rows = np.flatnonzero((~names.is_first_distinct() & names.is_not_null()).to_numpy())
        rows = rows[self.once_per_cell(rows, column.name)]
        listed = []
        for row in rows[: ROWS_LISTED["error"]].tolist():
            first = self.place(int((names == names[row]).arg_true()[0]))
            message = f"the {column.name} '{self.cell(row, column.name) or row + 1}' is already used at {first}."
            remedy = "Give each row its own, or remove the repeat."
            if parts := [name for name in self.spec.sublabels if not self.spec.columns[name].is_made]:
                remedy += f" The rows of one {self.spec.title} differ in {' or '.join(parts)}."
            listed.append(Problem("repeated-row", message, remedy, self.place(row, column.name)))
        self.problems += with_remainder(listed, len(rows))

    def _report(self, code: str, name: str, rows: Ints, wording: Callable[[str], tuple[str, str]]) -> None:
        self._refuse(name, rows)
        rows = rows[self.once_per_cell(rows, name)]
        shown = rows[: ROWS_LISTED["error"]]
        listed = []
        for row, row_name in zip(shown.tolist(), self.labels(shown), strict=True):
            message, remedy = wording(self.cell(row, name)[:80])
            if code in ("not-a-number", "out-of-range"):
                remedy = in_notation(remedy, self.row_of(row)[0].saved.form, self.cell(row, name)[:80])
            listed.append(Problem(code, f"{self.spec.title} {row_name} {message}", remedy, self.place(row, name)))
        self.problems += with_remainder(listed, len(rows))

    def _refuse(self, name: str, rows: Ints) -> None:
        if len(rows):
            self._refused.setdefault(name, np.zeros(self.size, bool))[rows] = True


def _positions_before_splitting(sheets: Sequence[TextSheet]) -> Ints | None:
    if not any(sheet.split for sheet in sheets):
        return None
    found, start = [], 0
    for sheet in sheets:
        found.append(start + (sheet.split.origins if sheet.split else np.arange(sheet.cells.height)))
        start += (sheet.split.whole if sheet.split else sheet).cells.height
    return np.concatenate(found)


def _trimmed(cells: pl.Series) -> pl.Series:
    trimmed = cells.str.strip_chars()
    return trimmed.set(empty, None) if (empty := (trimmed == "").fill_null(False)).any() else trimmed


def _distinct(cells: pl.Series) -> tuple[list[str | None], Ints]:
    """The different cells, trimmed, and each row's position among them. The last is the blank."""
    categories = cells.unique().drop_nulls()
    positions = cells.cast(pl.Enum(categories)).to_physical().cast(pl.Int64).fill_null(len(categories))
    if (categories.str.len_bytes() != categories.str.len_chars()).any():
        # Names that look the same are the same.
        categories = categories.str.normalize("NFC").str.replace_many(
            {"\u00a0": " ", "\u200b": "", "\ufeff": "", "\u00ad": ""}
        )
    return [*_trimmed(categories).to_list(), None], positions.to_numpy()
