"""Names that would join rows which do not belong together, or part rows which do.

The different cells of each column are looked at first. Only if one is doubtful is it followed through the
evaluation, since a column may name something on some rows and nothing on others.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
import polars as pl

from ...base.arrays import Ints
from ...base.problems import ROWS_LISTED, Problem, Severity, counted, with_remainder
from ...evaluation.columns import Evaluation
from ...evaluation.rows import Frame
from ...inputs.cells.code_values import word_key
from ...inputs.cells.column_roles import InputColumn, roles_of
from ...inputs.cells.placeholders import EXPORTED_BLANKS, Placeholder, placeholders, spelt_alike
from ...inputs.typed_table import TypedTable
from ...language import expressions as ex
from ...language.expressions import Expr, Node, Ref
from ...language.graph import Graph

_MAPPING = "under 'values' in book.yaml or a --columns file"


class _Cells(NamedTuple):
    """Cells that become a key. With `is_folded`, the rules have put them in one case."""

    column: InputColumn
    rows: Ints
    is_folded: bool = False


class DoubtfulNames:
    """False if there is nothing to follow up."""

    def __init__(self, graph: Graph, tables: Mapping[str, TypedTable]) -> None:
        self.graph, self.tables, self.roles = graph, tables, roles_of(graph)
        texts = {own: tables[own.table].different(own.name) for own in sorted(self.roles.names)}
        self.placeholders = {
            own: found for own, words in texts.items() if (found := dict(self._placeholders(own, words)))
        }
        compared = (sorted(own & texts.keys()) for own in self._compared())
        self.alike = [one for own in compared if own for one in spelt_alike(pl.concat(map(texts.__getitem__, own)))]
        spellings = [text for own in self.alike for text in own]
        self.respelt = {own for own, words in texts.items() if words.is_in(spellings).any()}
        # For each key and each of its expressions, the cells that `follow` has found behind it.
        self._found = [[list[_Cells]() for _ in key] for key in self.roles.keys]

    def _compared(self) -> list[frozenset[InputColumn]]:
        """The sets of columns whose names meet. Names in other columns may be alike by chance."""
        found = {frozenset(one for expr, _ in key for one in self.roles.sources(expr)) for key in self.roles.keys}
        for table in self.graph.method.inputs.values():
            if splits := table.splits:
                found.add(frozenset({InputColumn(table.name, splits.key), InputColumn(splits.table, splits.matches)}))
        return sorted((own for own in found if not any(own < other for other in found)), key=sorted)

    def __bool__(self) -> bool:
        return bool(self.placeholders or self.alike)

    def _placeholders(self, own: InputColumn, texts: pl.Series) -> Iterator[tuple[str, Placeholder]]:
        table = self.tables[own.table]
        column = table.spec.columns[own.name]
        for text, kind in placeholders(texts).items():
            is_known = text.lower() in self.roles.words.get(own, ())
            is_number = kind is Placeholder.ZERO and column.numeric and not column.numeric.where
            if not (is_known or is_number or word_key(text) in map(word_key, table.mapped_to(own.name))):
                # Among names that are counted up, 0 may well be the first.
                yield text, Placeholder.POSSIBLE if kind is Placeholder.ZERO and "1" in texts else kind

    def follow(self, evaluation: Evaluation, share: Mapping[str, Ints] | None = None) -> None:
        """Note which cells become keys. `share` has the rows of each table, if this is a part of the book."""
        for key, found in zip(self.roles.keys, self._found, strict=True):
            for (expr, level), own in zip(key, found, strict=True):
                for cells in self._behind(evaluation, expr, evaluation.frame(level)):
                    own.append(cells._replace(rows=share[cells.column.table][cells.rows]) if share else cells)

    def report(self) -> list[Problem]:
        keys = [[cells for own in found for cells in _by_column(own)] for found in self._found]
        respelt = [problem for key in keys for problem in self._respelt(key, [])]
        for table in self.graph.method.inputs.values():
            if (splits := table.splits) and self.tables[table.name].size:
                keys.append([self._whole(table.name, splits.key)])
                respelt += self._respelt(keys[-1], [self._whole(splits.table, splits.matches)])
        respelt = list({problem.message: problem for problem in respelt}.values())
        found = with_remainder(respelt[: ROWS_LISTED["warning"]], len(respelt))
        return found + self._report_placeholders(keys)

    def _whole(self, table: str, name: str) -> _Cells:
        return _Cells(InputColumn(table, name), np.arange(self.tables[table].size))

    def _behind(self, evaluation: Evaluation, expr: Expr, frame: Frame) -> Iterator[_Cells]:
        """The doubtful columns' cells that the value is made of. A level's key is followed at that level."""
        doubtful, waiting = self.respelt | self.placeholders.keys(), [(expr, frame, False)]
        while waiting:
            expr, frame, is_folded = waiting.pop()
            if not frame.size or doubtful.isdisjoint(self.roles.sources(expr)):
                continue
            parts: Sequence[tuple[Expr, Frame]] = ()
            match expr:
                case Ref() if column := self.roles.column_of(expr):
                    rows, joined = frame.rows_of(expr), evaluation.rows.grains[expr.level].joined
                    rows = rows if joined is None else joined[rows]
                    yield _Cells(column, rows[rows >= 0], is_folded)
                case Ref(node=Node(kind="formula", name=name)):
                    formula, own = self.graph.formulas[name], _rows_at(evaluation, frame, expr.level)
                    parts = [(formula.expression, evaluation.applicable(formula.where, own)[1])]
                case ex.Choice():
                    parts = [(branch.then, taking) for branch, _, _, taking in evaluation.branches(expr, frame)]
                case ex.Aggregate(body=Expr() as body):
                    parts = [(body, evaluation.members(expr, _rows_at(evaluation, frame, expr.into).positions)[0])]
                case ex.Call():
                    parts = [(argument, frame) for argument in expr.arguments]
                    is_folded |= expr.function in ("upper", "lower")
            waiting += ((part, on, is_folded) for part, on in parts)

    def _holding(self, cells: _Cells, texts: Sequence[str]) -> dict[str, Ints]:
        """The rows on which each of the texts is written."""
        table, name = self.tables[cells.column.table], cells.column.name
        codes, values = table.vocabulary.encode_all(texts), table.values(name)
        rows = cells.rows[np.isin(values[cells.rows], codes) & (table.given(name)[cells.rows] == 1)]
        rows = np.unique(rows)
        rows = rows[np.argsort(values[rows], kind="stable")]
        found, starts = np.unique(values[rows], return_index=True)
        names = map(str, table.vocabulary.decode_all(found, "text"))
        return dict(zip(names, np.split(rows, starts[1:]), strict=False))

    def _respelt(self, key: Sequence[_Cells], matched: Sequence[_Cells]) -> Iterator[Problem]:
        """`matched` are cells that are only looked up in the key."""
        spellings = [text for own in self.alike for text in own]
        first: dict[str, tuple[InputColumn, int]] = {}
        for cells in (one for one in (*key, *matched) if one.column in self.respelt and not one.is_folded):
            first = {
                text: (cells.column, int(rows[0])) for text, rows in self._holding(cells, spellings).items()
            } | first
        own = {cells.column for cells in key}
        for alike in self.alike if len(first) > 1 else ():
            met = sorted((text for text in alike if text in first), key=lambda text: first[text][1])
            is_settled = all(text in self.tables[first[text][0].table].mapped_to(first[text][0].name) for text in met)
            if len(met) > 1 and not is_settled and any(first[text][0] in own for text in met):
                there, here = (
                    self.tables[one.table].place(row, one.name) for one, row in map(first.__getitem__, met[:2])
                )
                message = (
                    f"'{met[1]}' differs only in case or spacing from '{met[0]}' at {there.file}:{there.line}, "
                    "and counts as another name."
                )
                remedy = f"Spell them alike, or map one to the other {_MAPPING}. If they are two, map each to itself."
                yield Problem("names-alike", message, remedy, here, "warning")

    def _report_placeholders(self, keys: Sequence[Sequence[_Cells]]) -> list[Problem]:
        found: dict[tuple[InputColumn, str], Ints] = {}
        for key in keys:
            held = [
                (cells.column, text, rows)
                for cells in key
                if cells.column in self.placeholders
                for text, rows in self._holding(cells, list(self.placeholders[cells.column])).items()
            ]
            for own, text, rows in held:
                table, kind = self.tables[own.table], self.placeholders[own][text]
                if kind in (Placeholder.ZERO, Placeholder.POSSIBLE):
                    # A row of its own in a table of terms shows that it is a name.
                    is_listed = any(word == text and self._is_unique(other) for other, word, _ in held)
                    if is_listed or table.counts[rows].sum() < 2:
                        continue
                found[own, text] = np.union1d(found.get((own, text), rows), rows)
        problems: dict[Severity, list[Problem]] = {"error": [], "warning": []}
        for (own, text), rows in found.items():
            problem = self._placeholder(own, text, rows)
            problems[problem.severity].append(problem)
        return [one for kind, own in problems.items() for one in with_remainder(own[: ROWS_LISTED[kind]], len(own))]

    def _is_unique(self, own: InputColumn) -> bool:
        return self.tables[own.table].spec.columns[own.name].unique

    def _placeholder(self, own: InputColumn, text: str, rows: Ints) -> Problem:
        table, kind = self.tables[own.table], self.placeholders[own][text]
        subject = f"the {own.name} '{text}', on {counted(int(table.counts[rows].sum()), 'row')},"
        place, effect = table.place(int(rows[0]), own.name), "rows that share it count as belonging together"
        # One row alone offsets nothing, and an ordinary word may be somebody's name.
        is_word = text.isalpha() and text not in EXPORTED_BLANKS
        severity: Severity = "warning" if is_word and table.counts[rows].sum() == 1 else "error"
        if kind is Placeholder.ROUNDED:
            message = (
                f"{subject} looks like a long number that Excel has rounded, so several names may have become one."
            )
            return Problem("placeholder", message, "Format the column as text, and export it again.", place)
        blank = "" if table.spec.columns[own.name].required else ', or to "" for a blank,'
        remedy = f"Give each row its own name. Or map '{text}' to a name (to itself if it is one){blank} {_MAPPING}."
        if kind is Placeholder.POSSIBLE:
            return Problem("placeholder", f"{subject} may be a placeholder, yet {effect}.", remedy, place, "warning")
        return Problem("placeholder", f"{subject} looks like a placeholder, yet {effect}.", remedy, place, severity)


def _by_column(found: Sequence[_Cells]) -> Iterator[_Cells]:
    for column, is_folded in sorted({(one.column, one.is_folded) for one in found}):
        rows = [one.rows for one in found if (one.column, one.is_folded) == (column, is_folded)]
        yield _Cells(column, np.concatenate(rows), is_folded)


def _rows_at(evaluation: Evaluation, frame: Frame, level: str) -> Frame:
    if level == frame.level:
        return frame
    is_reached = np.zeros(evaluation.rows.grains[level].size, bool)
    is_reached[evaluation.rows.parents(frame.level, level)[frame.positions]] = True
    return evaluation.frame(level, np.flatnonzero(is_reached))
