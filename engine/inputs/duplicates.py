"""Notice rows that were given twice, in time that grows with the rows and not with the pairs of files."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

import numpy as np
import polars as pl

from ..base.arrays import Ints, Mask
from ..base.problems import ROWS_LISTED, Place, Problem, with_remainder
from ..language.method import Column, Input
from .cells.code_values import Meanings
from .cells.column_roles import Roles
from .cells.notation import in_plain_form
from .row_marks import Hashes, MarkedFile, Marks, filled_columns
from .text_sheet import TextSheet, header_key

# A trade may have two equal rows. Where one in ten has, they are copies.
_ONE_IN = 10
Keys = frozenset[str]


def find_repeats(sheets: Sequence[TextSheet], table: Input, used: set[str], roles: Roles) -> list[Problem]:
    """The same table in any format and order is an error. Many named rows that stand twice earn a warning."""
    # A unique column shows repeated names by itself.
    label = "" if any(column.unique for column in table.columns.values()) else header_key(table.label)
    if not label and sum(len(sheet.files) or 1 for sheet in sheets) < 2:
        return []
    files = [file for sheet in sheets for file in _marked(sheet, table, label) if file.rows]
    search = _Search(files, table, used, roles)
    if errors := [problem for alike in search.with_equal_amounts() for problem in search.copies(alike)]:
        return errors
    warnings = list(search.repeats(label))
    return with_remainder(warnings[: ROWS_LISTED["warning"]], len(warnings))


def _marked(sheet: TextSheet, table: Input, label: str) -> Sequence[MarkedFile]:
    if sheet.source:
        return sheet.source.marked(sheet)
    filled = filled_columns(sheet.cells)
    names = table.netting.summed if table.netting else [name for name, one in table.columns.items() if one.is_amount]
    amounts = [key for key in map(header_key, names) if key in filled]
    rows = sheet.cells.with_columns(pl.col(amounts).str.strip_chars())
    marks = Marks.of(rows.select(Marks.columns(amounts, label if label in filled else None)))
    return [MarkedFile(sheet.name, sheet.cells.height, filled, marks, lambda: [sheet])]


def _are_many(is_repeat: Mask, fewest: int = 2) -> bool:
    return int(is_repeat.sum()) >= max(fewest, len(is_repeat) / _ONE_IN)


def _first_like(hashes: Hashes) -> Ints:
    """For each row, the first that equals it."""
    _, first, positions = np.unique(hashes, return_index=True, return_inverse=True)
    return first[positions]


class _Search:
    """Files go by number. Two are compared in the columns that both fill, if the declared ones are the same."""

    def __init__(self, files: Sequence[MarkedFile], table: Input, used: set[str], roles: Roles) -> None:
        self.used, self.roles = used, roles
        self.files, self.table, self.hashes = files, table, cache(self._hashes)
        self.declared = {header_key(name): column for name, column in table.columns.items()}

    def family(self, file: int) -> Keys:
        return self.files[file].filled.intersection(self.declared) - {header_key(self.table.label)}

    def with_equal_amounts(self) -> list[list[int]]:
        found = defaultdict[object, list[int]](list)
        for number, file in enumerate(self.files):
            found[self.family(number), file.rows, file.marks.checksum].append(number)
        return [alike for alike in found.values() if len(alike) > 1]

    def comparable(self, files: Sequence[int]) -> Iterator[tuple[Keys, list[int], set[int]]]:
        """Columns, the files to compare in them, and those among these that all the others may be compared with."""
        layouts = defaultdict[Keys, set[int]](set)
        for file in files:
            layouts[self.files[file].filled].add(file)
        for layout, own in layouts.items():
            sharing = defaultdict[Keys, list[int]](list)
            for other, theirs in layouts.items():
                if self.family(min(own)) == self.family(min(theirs)):
                    sharing[layout & other] += theirs
            yield from ((keys, sorted(others), own) for keys, others in sharing.items() if keys)

    def copies(self, files: Sequence[int]) -> Iterator[Problem]:
        originals: dict[int, int] = {}
        for keys, others, own in self.comparable(files):
            first = {int(self.hashes(file, keys)[0].sum()): file for file in reversed(others)}
            for file in own:
                if (earlier := first.get(int(self.hashes(file, keys)[0].sum()), file)) < file:
                    originals.setdefault(file, earlier)
        for file, earlier in originals.items():
            message = f"this table is given twice: it has the same rows as {self.files[earlier].name}."
            yield Problem("repeated-file", message, "Name it once.", Place(self.files[file].name))

    def suspects(self) -> tuple[list[int], list[int]]:
        """The files in which marks recur, and those that share marks with others."""
        thinning = max((file.marks.thinning for file in self.files), default=1)
        marks = [file.marks.thinned(thinning).named for file in self.files]
        whole = pl.Series(np.concatenate([np.empty(0, np.uint64), *marks])).sort().to_numpy()
        if not len(recurring := np.unique(whole[1:][whole[1:] == whole[:-1]])):
            return [], []
        del whole
        within, found = [], []
        for number, own in enumerate(marks):
            own = np.sort(own)
            positions = np.searchsorted(recurring, own) % len(recurring)
            found.append(positions[recurring[positions] == own])
            if _are_many(np.append(own[1:] == own[:-1], False), 1):
                within.append(number)
        holders = np.bincount(np.concatenate(list(map(np.unique, found))), minlength=len(recurring))
        shared = [np.count_nonzero(holders[own] > 1) for own in found]
        is_copy = any(count and count * _ONE_IN >= len(own) for count, own in zip(shared, marks, strict=True))
        return within, [number for number, count in enumerate(shared) if count and is_copy]

    def repeats(self, label: str) -> Iterator[Problem]:
        within, across = self.suspects() if label else ([], [])
        for file in within:
            hashes, lines = self.hashes(file, self.files[file].filled)
            if _are_many(is_repeat := _first_like(hashes) < np.arange(len(hashes))):
                yield self.warning(file, lines[is_repeat], "above")
        # Of two files that share rows, the smaller is taken for the copy.
        order = np.array(sorted(across, key=lambda file: -self.files[file].rows), np.intp)
        ranks = {file: rank for rank, file in enumerate(order.tolist())}
        held = {file: np.full(len(self.hashes(file, self.files[file].filled)[1]), len(order)) for file in across}
        for keys, others, own in self.comparable(across):
            others.sort(key=ranks.__getitem__)
            hashes, first = np.unique(np.concatenate([self.hashes(one, keys)[0] for one in others]), return_index=True)
            holders = np.repeat([ranks[one] for one in others], [len(held[one]) for one in others])[first]
            for file in own:
                positions = np.searchsorted(hashes, wanted := self.hashes(file, keys)[0]) % len(hashes)
                np.minimum(held[file], holders[positions], out=held[file], where=hashes[positions] == wanted)
        for file in across:
            if _are_many(is_repeat := held[file] < ranks[file]):
                first, *more = order[np.unique(held[file][is_repeat])]
                where = f"in {self.files[first].name}" + " or other files" * bool(more)
                yield self.warning(file, self.hashes(file, self.files[file].filled)[1][is_repeat], where)

    def warning(self, file: int, lines: Ints, where: str) -> Problem:
        message = f"{len(lines):,} rows, from this one on, stand {where} too, and count twice."
        place = Place(self.files[file].name, int(lines[0]))
        return Problem("repeated-row", message, "Remove them if they are copies.", place, "warning")

    def _hashes(self, file: int, keys: Keys) -> tuple[Hashes, Ints]:
        """Of each row's cells in these columns, whatever their notation, and each row's line."""
        hashes, lines = [], []
        for piece in self.files[file].pieces():
            cells = self.plain_cells(in_plain_form(piece, self.table, self.used, self.roles, []), keys)
            parts = (part for key in sorted(keys) for part in _comparable(cells[key], self.declared.get(key)))
            hashes.append(pl.DataFrame({str(at): part for at, part in enumerate(parts)}).hash_rows().to_numpy())
            lines.append(piece.lines + np.arange(cells.height) if isinstance(piece.lines, int) else piece.lines)
        return np.concatenate(hashes), np.concatenate(lines)

    def plain_cells(self, sheet: TextSheet, keys: Keys) -> pl.DataFrame:
        """Columns that no method reads have numbers and dates too, which each format writes in its own way."""
        if not (unknown := sorted(keys - self.declared.keys())):
            return sheet.cells
        blank = Column("", "time", "", False, False, None, "", {}, False, False, {}, self.table.place)
        table = replace(self.table, columns={key: replace(blank, name=key) for key in unknown})
        sheet = replace(
            sheet, saved=replace(sheet.saved, is_plain=False, reading=replace(sheet.saved.reading, values={}))
        )
        return in_plain_form(sheet, table, set(), self.roles, []).cells


def _comparable(cells: pl.Series, column: Column | None) -> tuple[pl.Series, pl.Series]:
    """The cells that are numbers, and the others."""
    texts = cells.str.strip_chars().replace("", None)
    if column and (meanings := Meanings(column)):
        meant = {text: str(value) for text in texts.unique().drop_nulls() if (value := meanings.of(text)) is not None}
        texts = texts.replace(meant)
    numbers = texts.cast(pl.Float64, strict=False)
    if column and column.kind == "number":
        numbers = numbers.cast(pl.Float32)
    else:
        # A long number is a name, and all its digits count.
        numbers = numbers.set((numbers.abs() >= 2**53).fill_null(False), None)
    return numbers, texts.str.to_lowercase().set(numbers.is_not_null(), None)
