"""The netted rows of one large file, or of several that are laid out alike."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import polars as pl

from ...base.arrays import Floats, Ints, distinct_rows, group_rows
from ...base.problems import Place, Problem, RegcapError
from ..row_marks import MarkedFile, Marks, filled_columns
from ..text_sheet import FileShare, Saved, TextSheet, without_empty_rows
from .chunk_netting import APART, BLANKS, LINE, ROWS, Netted, Plan, unread
from .chunks import Detached, LargeFile, OpenParquet, OpenText
from .dropped_columns import merged

_MERGE_ROWS = 3_000_000


def _after(rows: int) -> pl.Expr:
    return pl.when(pl.col(APART) > 0).then(pl.col(APART) + rows).otherwise(0).alias(APART)


def _with_blanks(groups: pl.DataFrame, plan: Plan) -> pl.DataFrame:
    """As text cells. A sum of blanks is blank again, and a cell that is no number stays as it was written."""
    amounts = (
        pl.when(pl.col(BLANKS) & (1 << bit) == 0)
        .then(pl.col(key).cast(pl.String))
        .otherwise(pl.col(unread(key)).cast(pl.String))
        for bit, key in enumerate(plan.decimals)
    )
    return groups.select(*plan.keys, *amounts).cast({pl.Categorical: pl.String})


class Tally:
    """Adds up groups as they come, in the order of their first lines. Their rows and lines are numbered through.

    Texts are held as codes, which take a quarter of the memory and are quicker to compare.
    """

    def __init__(self, plan: Plan) -> None:
        self.plan, self.rows, self.lines, self._held = plan, 0, 0, list[pl.DataFrame]()

    def add(self, groups: pl.DataFrame, rows: int, lines: int) -> None:
        coded = groups.cast({pl.String: pl.Categorical}).sort(LINE)
        self._held.append(coded.with_columns(_after(self.rows), pl.col(LINE) + self.lines))
        self.rows, self.lines = self.rows + rows, self.lines + lines
        if sum(frame.height for frame in self._held[1:]) > max(_MERGE_ROWS, self._held[0].height):
            self.groups()

    def groups(self) -> pl.DataFrame:
        if len(self._held) > 1:
            held = pl.concat(self._held)
            codes = ((held[key].to_physical() + 1).fill_null(0).to_numpy() for key in self.plan.grouped_by)
            ids, first = group_rows((distinct_rows([own], held.height).ids for own in codes), held.height)
            sums = [
                pl.Series(key, np.bincount(ids, held[key].to_numpy(), len(first))).cast(held[key].dtype)
                for key in (*self.plan.decimals, ROWS)
            ]
            self._held = [held.filter(np.bincount(first, minlength=held.height) > 0).with_columns(sums)]
        return self._held[0]


@dataclass(frozen=True)
class Pass:
    """How one file was gone through, so that it can be done again."""

    file: LargeFile
    by_position: bool
    chunks: Sequence[Netted]
    saved: Saved
    filled: frozenset[str] = frozenset()

    def again(self) -> Iterator[tuple[OpenText | OpenParquet, Netted]]:
        try:
            for chunk, netted in zip(self.file.chunks(self.by_position), self.chunks, strict=True):
                yield chunk.open(), netted
        except (Detached, OSError, ValueError):
            place = Place(self.file.entry.name)
            raise RegcapError(Problem("file", "it changed during the run.", "Run it again.", place)) from None

    def pieces(self, saved: Saved) -> Iterator[TextSheet]:
        """Its rows as they were before netting."""
        file, after = self.file, self.file.first_line - 1
        for opened, netted in self.again():
            amounts = list(netted.plan.decimals)
            rows = netted.plan.rows(opened, netted.is_plain).with_columns(pl.col(amounts).cast(pl.String))
            cells = rows.select(list(file.headers)).collect(engine="streaming")
            own = replace(saved, is_plain=False, exact=dict.fromkeys([*amounts, *file.typed], True))
            lines, after = opened.lines()[0] + after, after + netted.lines
            yield without_empty_rows(TextSheet(file.entry.name, file.headers, cells, file.header_line, lines, own))


class NettedTable:
    """`tally` is that of the first file. The others are added to it."""

    def __init__(self, tally: Tally) -> None:
        self.tally, self.passes, self.files = tally, list[Pass](), list[FileShare]()

    def add(self, done: Pass, own: Tally) -> None:
        groups, name = own.groups(), done.file.entry.name
        given = (
            pl.when(pl.col(BLANKS) & (1 << bit) == 0).then(pl.col(key)) for bit, key in enumerate(own.plan.decimals)
        )
        self.files.append(FileShare(name, self.tally.lines if self.files else 0, int(groups[ROWS].sum()), done.saved))
        self.passes.append(replace(done, filled=filled_columns(groups.select(*own.plan.keys, *given))))
        if own is not self.tally:
            self.tally.add(groups, own.rows, own.lines)

    def as_sheet(self) -> TextSheet:
        groups, plan, file = self.tally.groups(), self.tally.plan, self.passes[0].file
        shown = {key for key in plan.decimals.keys() - file.typed - plan.presumed if groups[key].abs().max()}
        saved = replace(
            self.files[0].saved,
            decimals={key: plan.decimals[key] for key in shown},
            presumed=frozenset(key for key in plan.presumed if (groups[key] % 1 != 0).any()),
            exact={key: groups[unread(key)].is_null() for key in plan.decimals},
            samples=merged(one.saved.samples for one in self.files),
            remarks=tuple(remark for one in self.files for remark in one.saved.remarks),
        )
        cells = _with_blanks(groups, plan)
        return TextSheet(
            plan.name,
            file.headers,
            cells,
            file.header_line,
            groups[LINE].to_numpy(),
            saved,
            groups[ROWS].to_numpy(),
            _Source(self.passes, tuple(plan.decimals), cells.select(plan.keys).hstack(groups.select(APART, BLANKS))),
            files=tuple(self.files),
        )


@dataclass(frozen=True)
class _Source:
    """Reads the files again. `keys` has, for each netted row, what its rows agree in."""

    passes: Sequence[Pass]
    summed: Sequence[str]
    keys: pl.DataFrame

    def take(self, rows: Ints) -> _Source:
        return replace(self, keys=self.keys[rows])

    def marked(self, sheet: TextSheet) -> list[MarkedFile]:
        files = []
        for done, share in zip(self.passes, sheet.files, strict=True):
            marks, plan = Marks.joined([netted.marks for netted in done.chunks]), done.chunks[0].plan
            filled = done.filled | plan.filled | ({plan.label} if plan.label and marks.has_names else set())
            files.append(MarkedFile(share.name, share.rows, filled, marks, partial(done.pieces, sheet.saved)))
        return files

    def _rows(self) -> Iterator[pl.LazyFrame]:
        start = 0
        for done in self.passes:
            for opened, netted in done.again():
                yield netted.plan.rows(opened, netted.is_plain).with_columns(_after(start))
                start += netted.rows

    def shares(
        self, column: str, groups: Ints, slopes: Mapping[str, Floats], other: Floats, names: Sequence[str]
    ) -> pl.DataFrame:
        present = [name for name in slopes if name in self.summed]
        extra = {" group": groups, " other": other, **{f" by {name}": slopes[name] for name in present}}
        weights = self.keys.hstack(pl.DataFrame(extra)).lazy()
        share = sum((pl.col(name).fill_null(0) * pl.col(f" by {name}") for name in present), pl.col(" other"))
        sums = [
            rows.join(weights, on=self.keys.columns, nulls_equal=True, build_side="force_right")
            .group_by(" group", pl.col(column).str.strip_chars().fill_null(""))
            .agg(share.sum())
            .collect(engine="streaming")
            for rows in self._rows()
        ]
        return pl.concat(sums).rename(dict(zip((" group", column, " other"), names, strict=True)))
