"""Net a large file chunk by chunk, so that its rows never have to fit in memory."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

import polars as pl

from ...base.problems import Place, Problem, RegcapError
from ...base.workers import Workers
from ...language.method import Input, Netting
from ..cells.notation import takes_percent
from ..cells.numbers import (
    COMMA,
    EITHER_COMMA,
    EITHER_POINT,
    GIVE_DECIMAL,
    IN_DOUBT,
    POINT,
    WORDS,
    Evidence,
    Numbers,
    decide,
    file_evidence,
)
from ..formats.archives import Entry
from ..formats.encodings import one_encoding
from ..formats.headers import Headers
from ..options import DECIMALS
from ..recognition import fits
from ..row_marks import filled_columns
from ..text_sheet import Saved, TextSheet, header_key
from .chunk_netting import LINE, ROWS, Netted, Plan, net_chunk, unread
from .chunks import Detached, LargeFile, LargeParquet, LargeText
from .dropped_columns import first_samples, merged, still_open
from .netted_table import NettedTable, Pass, Tally

# Smaller input is read row by row, so that messages and explanations can name each row.
NETTING_BYTES = 8_000_000
# Each is kept to be reported, so that a file of nothing else would fill the memory.
MAX_UNREAD_CELLS = 100_000
# Beyond this size only a share of the rows is marked, so that the marks take no more memory.
MARKED_BYTES = 250_000_000


class Netter:
    """Files with the same columns and notation are netted together, into one table."""

    def __init__(
        self, headers: Headers, inputs: Sequence[Input], by: Sequence[str], workers: Workers, size: int
    ) -> None:
        self.headers, self.by, self.workers, self.thinning = headers, by, workers, 1 + size // MARKED_BYTES
        self.inputs = [(table, table.netting) for table in inputs if table.netting]
        self._tables: dict[object, NettedTable] = {}

    def read(self, entry: Entry, progress: Callable[[float], None]) -> NettedTable | None:
        """None if this is no table that may be netted. The plain reader then takes over."""
        if entry.kind == "workbook" or not self.inputs:
            return None
        file = LargeParquet(entry, self.headers) if entry.kind == "parquet" else LargeText(entry, self.headers)
        empty = TextSheet(entry.name, file.headers, pl.DataFrame(), file.header_line, 0, Saved(self.headers.reading))
        plans = (
            _plan(file, table, netting, self.by, self.headers) for table, netting in self.inputs if fits(empty, table)
        )
        if not (plan := next(filter(None, plans), None)):
            return None
        plan = replace(plan, thinning=self.thinning)
        try:
            netted = _net(file, plan, True, self.workers, progress)
        except Detached:
            netted = _net(file, plan, False, self.workers, progress)
        if not netted:
            return None
        layout = *file.headers.items(), *plan.decimals.items(), plan.presumed, file.presumes_point, file.typed
        table = self._tables.setdefault(layout, NettedTable(netted[1]))
        table.add(*netted)
        return table


def _plan(file: LargeFile, table: Input, netting: Netting, by: Sequence[str], headers: Headers) -> Plan | None:
    summed = [key for key in map(header_key, netting.summed) if key in file.headers]
    if (
        not summed
        or not set(summed).isdisjoint(map(header_key, by))
        or (isinstance(file, LargeParquet) and not file.is_plain)
    ):
        return None
    if not set(map(header_key, netting.where)) <= file.headers.keys():
        return None
    kept = {header_key(name) for name in (*table.columns.keys() - {table.label}, *by)}
    if (signs := _decimals(file, table, summed, DECIMALS.get(headers.reading.decimal or ""))) is None:
        return None
    where = []
    for name, values in netting.where.items():
        column, words = table.columns[name], {header_key(key): own for key, own in headers.reading.values.items()}
        theirs = words.get(header_key(name), {})
        spellings = {
            value: (*column.values.get(value, ()), *(word for word, ours in theirs.items() if ours == value))
            for value in {*column.values, *values}
        }
        where.append((replace(column, values=spellings), values))
    keys = tuple(key for key in file.headers if key in kept and key not in summed)
    plan = Plan(file.entry.name, keys, *signs, tuple(where), {header_key(one.name): values for one, values in where})
    plan = replace(plan, label=header_key(table.label) if header_key(table.label) in file.headers else None)
    try:
        sample = file.sample.open().scan().collect()
        return replace(plan, spellings=plan.spelt_as_in(sample), filled=filled_columns(sample))
    except pl.exceptions.PolarsError:
        return plan


def _decimals(
    file: LargeFile, table: Input, summed: Sequence[str], stated: str | None
) -> tuple[dict[str, str], frozenset[str]] | None:
    """Each summed column's decimal sign, from as much of the file as it takes, and those that were only presumed."""
    columns = {
        header_key(one.name): one
        for one in table.columns.values()
        if one.kind == "number" or (one.numeric and not one.numeric.where)
    }
    own = {key: Evidence() for key in columns if key in file.headers and key not in file.typed}
    whole, doubtful = Evidence(), dict[str, str]()
    for chunk in itertools.chain([file.sample], file.chunks(False)) if own.keys() & summed else ():
        try:
            cells = chunk.open().scan().select(list(own)).collect()
        except (pl.exceptions.PolarsError, RegcapError):
            return None
        for key in own:
            numbers = Numbers(cells[key] if key in summed else cells[key].unique(), takes_percent(columns[key]))
            own[key] += numbers.evidence()
            for text in numbers.cells.filter(numbers.marked(EITHER_POINT) | numbers.marked(EITHER_COMMA))[:1]:
                doubtful.setdefault(key, text)
        whole = file_evidence((one, bool(columns[key].numeric)) for key, one in own.items())
        is_clean = file.presumes_point and stated != COMMA and not whole.counts.keys() - {POINT, EITHER_POINT}
        if is_clean or any(own[key].signs for key in own.keys() & summed):
            break
    decimals = {}
    for key in summed:
        if not (sign := decide(own[key], whole, file.presumes_point, stated) if key in own else POINT):
            place = Place(file.entry.name, None, file.headers[key])
            raise RegcapError(Problem("ambiguous", IN_DOUBT.format(doubtful[key]), GIVE_DECIMAL, place))
        decimals[key] = sign
    return decimals, frozenset(() if whole.signs or stated else own.keys() & summed)


def _net(
    file: LargeFile, plan: Plan, by_position: bool, workers: Workers, progress: Callable[[float], None]
) -> tuple[Pass, Tally] | None:
    tally, chunks, unreadable = Tally(plan), list[Netted](), 0
    tally.lines = file.first_line - 1
    samples = first_samples(file, [*plan.keys, *plan.decimals])
    plan = replace(plan, watched=still_open(samples))
    for netted in workers.map(partial(net_chunk, plan), file.chunks(by_position)):
        if isinstance(netted, RegcapError):
            raise RegcapError(_moved(problem, tally.lines) for problem in netted.problems)
        tally.add(netted.groups, netted.rows, netted.lines)
        unreadable += sum(netted.groups[unread(key)].count() for key in plan.decimals)
        if unreadable > MAX_UNREAD_CELLS:
            raise _many_unread(file, plan, tally.groups())
        chunks.append(replace(netted, groups=netted.groups.clear()))
        progress(netted.share_read)
    if not chunks:
        return None
    groups, encoding = tally.groups(), one_encoding([file.encoding, *(one.encoding for one in chunks)], plan.name)
    saved = file.saved(encoding, None if chunks[-1].is_ended else tally.lines)
    signs = {sign for key, sign in plan.decimals.items() if key not in file.typed and groups[key].abs().max()}
    words = [f"decimal {WORDS[sign]}" for sign in sorted(signs) if sign != POINT or not file.presumes_point]
    saved = replace(saved, form=(*saved.form, *words), empty=tally.rows - int(groups[ROWS].sum()))
    saved = replace(saved, samples=merged([samples, *(one.samples for one in chunks)]))
    return Pass(file, by_position, chunks, saved), tally


def _moved(problem: Problem, lines: int) -> Problem:
    place = problem.place
    if place and place.line:
        return replace(problem, place=replace(place, line=place.line + lines))
    return replace(problem, message=problem.message.partition(" like the one at ")[0].rstrip(".") + ".")


def _many_unread(file: LargeFile, plan: Plan, groups: pl.DataFrame) -> RegcapError:
    key = max(plan.decimals, key=lambda key: groups[unread(key)].count())
    line, text = groups.drop_nulls(unread(key)).sort(LINE).select(LINE, unread(key)).row(0)
    sign = WORDS[plan.decimals[key]]
    message = f"'{text[:80]}' and over {MAX_UNREAD_CELLS:,} more cells are no numbers with a decimal {sign}."
    place = Place(plan.name, line, file.headers[key])
    return RegcapError(Problem("not-a-number", message, "Write them all in one way, without a unit.", place))
