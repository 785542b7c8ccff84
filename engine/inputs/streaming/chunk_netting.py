"""Add up the like rows of one chunk of a file. This is all that a worker does with it."""

from __future__ import annotations

from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace

import polars as pl

from ...base.problems import RegcapError
from ...language.method import Column
from ..cells.code_values import Meanings
from ..cells.numbers import POINT, Numbers
from ..formats.csv_files import unreadable
from ..row_marks import Marks
from ..text_sheet import header_key, is_filled
from .chunks import Chunk, OpenParquet, OpenText
from .dropped_columns import Samples, further_cells

# No header key has a space.
LINE, ROWS, APART, BLANKS = " line", " rows", " apart", " blanks"


def unread(key: str) -> str:
    """The column that keeps the cells which are no numbers."""
    return f" text of {key}"


@dataclass(frozen=True)
class Plan:
    """Rows that agree in `keys` and meet `where` are added up in the columns that `decimals` gives a sign.

    `label` and `thinning` say how rows are marked. `filled` are the columns that the first rows fill.
    """

    name: str
    keys: tuple[str, ...]
    decimals: Mapping[str, str]
    presumed: frozenset[str]
    where: tuple[tuple[Column, tuple[str, ...]], ...]
    spellings: Mapping[str, tuple[str, ...]]
    # The dropped columns in which a later row may still show something new.
    watched: Samples = field(default_factory=dict)
    label: str | None = None
    thinning: int = 1
    filled: frozenset[str] = frozenset()

    @property
    def grouped_by(self) -> list[str]:
        return [*self.keys, APART, BLANKS]

    def rows(self, chunk: OpenText | OpenParquet, is_plain: bool) -> pl.LazyFrame:
        """APART is the number of a row that may not be netted, else 0. A blank amount never vanishes into a sum."""
        rows = chunk.scan(list(self.decimals) if is_plain else ()).with_row_index(LINE)
        if is_plain:
            rows = rows.with_columns(pl.lit(None, pl.String).alias(unread(key)) for key in self.decimals)
        else:
            cells = rows.select(list(self.decimals)).collect(engine="streaming")
            values = [Numbers(cells[key], False).values(sign, strict=True) for key, sign in self.decimals.items()]
            values = [column.set(~column.is_finite().fill_null(True), None) for column in values]
            texts = [
                cells[one.name]
                .set(one.is_not_null() | (cells[one.name].str.strip_chars() == ""), None)
                .alias(unread(one.name))
                for one in values
            ]
            rows = pl.concat([rows.drop(list(self.decimals)), pl.LazyFrame([*values, *texts])], how="horizontal")
        is_netted = pl.all_horizontal(
            True,
            *(pl.col(key).is_in(list(texts)) for key, texts in self.spellings.items()),
            *(pl.col(unread(key)).is_null() for key in self.decimals if not is_plain),
        )
        blanks = (pl.col(key).is_null().cast(pl.Int64) * (1 << bit) for bit, key in enumerate(self.decimals))
        return rows.with_columns(
            pl.when(is_netted).then(0).otherwise(pl.col(LINE).cast(pl.Int64) + 1).alias(APART),
            sum(blanks, pl.lit(0, pl.Int64)).alias(BLANKS),
        )

    def totals(self, has_texts: bool) -> list[pl.Expr]:
        texts = (
            pl.col(unread(key)).first() if has_texts else pl.lit(None, pl.String).alias(unread(key))
            for key in self.decimals
        )
        return [*(pl.col(key).sum() for key in self.decimals), *texts, pl.col(LINE).min()]

    def spelt_as_in(self, cells: pl.DataFrame) -> dict[str, tuple[str, ...]]:
        """The spellings of the values under `where`, with those that these cells add."""
        found = {}
        for column, values in self.where:
            key, meanings = header_key(column.name), Meanings(column)
            texts = [text for text in cells[key].unique().drop_nulls() if meanings.of(text) in values]
            found[key] = tuple(sorted({*self.spellings.get(key, values), *texts}))
        return found


@dataclass(frozen=True)
class Netted:
    """One chunk. Lines and rows are counted from its start. `plan` and `is_plain` say how it had to be read."""

    groups: pl.DataFrame
    rows: int
    lines: int
    encoding: str | None
    is_ended: bool
    share_read: float
    plan: Plan
    is_plain: bool
    samples: Samples
    marks: Marks


def net_chunk(plan: Plan, chunk: Chunk) -> Netted | RegcapError:
    """A fault is returned, since only the caller knows on which line of the file the chunk starts."""
    try:
        opened = chunk.open()
        with ThreadPoolExecutor(1) as counter:
            counting = counter.submit(opened.lines)
            try:
                plan, is_plain, groups, rows, marks = _group(plan, opened)
                samples = further_cells(opened.scan(), plan.watched)
            except (pl.exceptions.PolarsError, pl.exceptions.PanicException):
                rows = -1
        lines, count = counting.result()
        if rows != len(lines):
            raise unreadable(plan.name)
    except RegcapError as error:
        return error
    groups = groups.with_columns(pl.Series(LINE, lines[groups[LINE].to_numpy()]))
    ended, share = opened.is_ended, chunk.share_read
    return Netted(groups, rows, count, opened.encoding, ended, share, plan, is_plain, samples, marks)


def _group(plan: Plan, opened: OpenText | OpenParquet) -> tuple[Plan, bool, pl.DataFrame, int, Marks]:
    def grouped(rows: pl.LazyFrame) -> tuple[pl.DataFrame, Marks]:
        def mark(batch: pl.DataFrame) -> pl.DataFrame:
            marks.append(Marks.of(batch, plan.thinning))
            return batch

        # Taken in passing. A second query would parse the text again, or hold all its rows.
        marks = list[Marks]()
        kept = [*plan.grouped_by, *plan.decimals, *map(unread, () if is_plain else plan.decimals), LINE]
        rows = rows.select(*kept, *Marks.columns(list(plan.decimals), plan.label))
        rows = rows.map_batches(mark, projection_pushdown=False, streamable=True)
        totals = [*plan.totals(not is_plain), pl.len().cast(pl.Int64).alias(ROWS)]
        # Each key slows the grouping, so the two numbers go as one.
        span = 1 << len(plan.decimals)
        groups = rows.group_by(*plan.keys, pl.col(APART) * span + pl.col(BLANKS)).agg(totals)
        apart, blanks = pl.col(APART) // span, (pl.col(APART) % span).alias(BLANKS)
        groups = groups.select(*plan.keys, apart, blanks, pl.exclude(*plan.grouped_by))
        return groups.collect(engine="streaming"), Marks.joined(marks)

    is_plain = set(plan.decimals.values()) <= {POINT}
    try:
        groups, marks = grouped(plan.rows(opened, is_plain))
        if is_plain and not all(groups[key].is_finite().all() for key in plan.decimals):
            raise pl.exceptions.ComputeError
    except pl.exceptions.PolarsError:
        is_plain = False
        groups, marks = grouped(plan.rows(opened, is_plain))
    if (spellings := plan.spelt_as_in(groups)) != plan.spellings:
        plan = replace(plan, spellings=spellings)
        groups, marks = grouped(plan.rows(opened, is_plain))
    count = int(groups[ROWS].sum())
    # Whether a row is empty shows only in the columns that were not read.
    without_amounts = groups.filter(pl.col(BLANKS) == (1 << len(plan.decimals)) - 1)
    if not without_amounts.select(is_filled(plan.keys)).to_series().all():
        filled = opened.scan().select(is_filled()).collect(engine="streaming").to_series()
        groups, marks = grouped(
            plan.rows(opened, is_plain).filter(pl.col(LINE).is_in(filled.not_().arg_true().implode()).not_())
        )
    return plan, is_plain, groups, count, marks
