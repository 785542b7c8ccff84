"""Value a book twice or more, and lead from the first valuation to each of the others."""

from __future__ import annotations

import datetime
import itertools
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from contextvars import copy_context
from dataclasses import dataclass, replace

from ...base.problems import Problem, RegcapError, suggest
from ...inputs.options import Reading
from ...inputs.reader import Reader
from ...inputs.recognition import fits
from ...inputs.text_sheet import TextSheet
from ...language.method import Input
from ...language.vocabulary import Vocabulary
from ...rulesets.releases import are_same
from ..contributions.drivers import Drivers
from ..diff.rule_sets import Side, distinct_labels
from ..runs.chains.made_tables import makers_results
from ..runs.mapping.formulas import Setting
from ..runs.plan import RunPlan
from ..runs.result import ResultData, calculation_of, tables_of
from ..runs.stages import InputFiles
from .attribution import rule_effects
from .book_changes import split_books
from .bridge import build_bridge
from .comparison import ComparisonData, whole_book
from .later_dates import Standing, later_impacts
from .row_values import BridgeSection, RowEffects, RowValues
from .settings import Settings

Day = datetime.date | str | None


def compare_sides(
    first: Side,
    others: Sequence[Side],
    methods: Sequence[str],
    dates: tuple[Day, Day],
    books: tuple[Sequence[object], Sequence[object]],
    settings: Settings,
    reading: Reading | None,
    figure: str | None = None,
    to: str | None = None,
) -> ComparisonData:
    """Each side has its method. Each pair gives the first side's, then the others'. The second book may be empty."""
    declared = [side.rule_set.readable(method) for side, method in zip((first, *others), methods, strict=True)]
    reader = Reader([table for tables in declared for table in tables], reading, settings.by)
    # Netting would lose the names by which two books' rows are matched.
    rule_sets = [side.rule_set for side in (first, *others)]
    readings = (reader.headers(source).reading for source in books[0])
    if not books[1] and dates[0] != dates[1] and any(one.reshapes or "sheets" in one.mapping for one in readings):
        # A mapping counts days from the as-of date, so the same files give other rows on the other date.
        books = books[0], books[0]
    nettable = () if books[1] else _nettable(declared)
    files = InputFiles(reader, books[0], nettable, rule_sets, Setting(dates[0], settings.currency))
    later = InputFiles(reader, books[1], (), rule_sets, Setting(dates[1], settings.currency))
    with ThreadPoolExecutor(1) as pool:
        first_read = pool.submit(copy_context().run, files.read)
        route = _Route(first, others, methods[0], methods[1:], *dates, settings, bool(books[1]))
    later.read()
    first_read.result()
    return files.value(lambda sheets: route.run(sheets, later.sheets, figure, to))


def _nettable(declared: Sequence[Sequence[Input]]) -> list[Input]:
    """The tables that every side nets alike, with the columns that any of them reads."""
    shared = []
    for table in declared[0]:
        alike = [
            other
            for tables in declared
            for other in tables
            if (other.name, other.netting) == (table.name, table.netting)
        ]
        if len(alike) == len(declared):
            shared.append(replace(table, columns={name: one for other in alike for name, one in other.columns.items()}))
    return shared


@dataclass(frozen=True)
class _Valuation:
    """A valuation on the way. `step` says what led to it: other rules, a split of rows, or else another book."""

    plan: RunPlan
    sheets: Sequence[TextSheet]
    result: ResultData
    step: str = "book"


@contextmanager
def _under(label: str) -> Iterator[None]:
    try:
        yield
    except RegcapError as error:
        raise RegcapError(replace(one, message=f"under {label}, {one.message}") for one in error.problems) from None


class _Route:
    """The way leads from the first book to the second, then to the other method, then to the other rules."""

    def __init__(
        self,
        first: Side,
        others: Sequence[Side],
        method: str,
        other_methods: Sequence[str],
        as_of: datetime.date | str | None,
        other_as_of: datetime.date | str | None,
        settings: Settings,
        has_second_book: bool,
    ) -> None:
        self.base = settings.plan(first, method, as_of, is_later=False)
        later = settings.plan(first, method, other_as_of) if has_second_book or other_as_of != as_of else self.base
        self.later = self.base if (later.as_of, later.overrides) == (self.base.as_of, self.base.overrides) else later
        offered = (name for name in dict.fromkeys(other_methods) if name != method and name in first.rule_set.methods)
        self.midways = {name: settings.plan(first, name, other_as_of) for name in offered}
        self.ends = []
        for side, other_method in zip(others, other_methods, strict=True):
            with _under(side.label):
                self.ends.append(settings.plan(side, other_method, other_as_of, following=self.base))
        settings.refuse_unused()
        self.sides, self.is_changed = [first, *others], bool(settings.own)
        self.vocabulary = Vocabulary()

    def side_labels(self) -> list[str]:
        """A side that is valued by several methods keeps one label."""
        is_one_method = len({plan.graph.method.name for plan in self.ends}) == 1
        sides = self.sides if is_one_method else list(dict.fromkeys(self.sides))
        labels = distinct_labels(sides)
        return labels if is_one_method else [labels[sides.index(side)] for side in self.sides]

    def labels(self, has_second_book: bool) -> list[str]:
        plans, names = [self.base, *self.ends], [side.label for side in self.sides]
        parts = [
            [plan.graph.method.name for plan in plans],
            self.side_labels() if len({(side.rule_set.folder, side.date) for side in self.sides}) > 1 else names,
            [str(plan.as_of or "undated") for plan in plans],
        ]
        telling = [part for part in parts if len(set(part)) > 1] or [names]
        labels = [" ".join(words) for words in zip(*telling, strict=True)]
        suffix = ", second book" if has_second_book else ", changed" if self.is_changed else " again"
        return [labels[0], *(label + suffix * (label == labels[0]) for label in labels[1:])]

    def stop(self, plan: RunPlan, sheets: Sequence[TextSheet]) -> _Valuation:
        """A file that only another side reads is left out."""

        def reads(reader: RunPlan, sheet: TextSheet) -> bool:
            return any(fits(sheet, table) for table in reader.readable)

        own = [s for s in sheets if reads(plan, s) or not any(reads(other, s) for other in (self.base, *self.ends))]
        return _Valuation(plan, own, plan.evaluate(own, self.vocabulary))

    def run(
        self, sheets: Sequence[TextSheet], later: Sequence[TextSheet], figure: str | None, to: str | None
    ) -> ComparisonData:
        labels = self.labels(bool(later))
        stops, last = [self.stop(self.base, sheets)], later or sheets
        if later or self.later is not self.base:
            stops.append(self.end(self.later, last, labels[1]))
        ways, midways = [], dict[str, _Valuation]()
        for label, plan in zip(labels[1:], self.ends, strict=True):
            if (name := plan.graph.method.name) in self.midways.keys() - midways.keys():
                midways[name] = self.end(self.midways[name], last, label)
            way = [*stops, midways[name]] if name in midways else stops
            ways.append([*way, *self.last_stops(way[-1], plan, last, label)])
        figure = _common_figure([stop.result for way in ways for stop in way], figure)
        start, ends = ways[0][0].result, [way[-1] for way in ways]
        column = to or _usual_column([start, *(end.result for end in ends)])
        figures = [RowValues(figure, _common_keys([stop.result for stop in way], figure)) for way in ways]
        # Contributions may read the file again, which leaves the interpreter free for the sections.
        with ThreadPoolExecutor(1) as reader:
            allocated = [stop.result for stop in (ways[0][0], *ends) if column]
            allocating = reader.map(lambda result: Drivers(result, figure, None).by(column or ""), allocated)
            sections = [
                [self.section(old, new, row_values) for old, new in itertools.pairwise(way)]
                for way, row_values in zip(ways, figures, strict=True)
            ]
        shares, bridges = list(allocating), []
        for number, end in enumerate(ends):
            sides = [shares[0], shares[number + 1]] if shares else []
            result = sides[1].result if sides else end.result
            bridge = build_bridge(labels[number + 1], start, result, sections[number], figures[number], sides)
            pair = zip((ways[0][0], end), (self.sides[0], self.sides[number + 1]), strict=True)
            standings = [Standing(stop.plan, stop.sheets, stop.result, bool(side.date)) for stop, side in pair]
            folders = self.sides[0].rule_set.folder, self.sides[number + 1].rule_set.folder
            is_one_law = are_same(*folders) and not self.is_changed
            dated = [] if is_one_law else later_impacts(standings, figures[number], bridge.key)
            bridges.append(replace(bridge, later=dated))
        start = shares[0].result if shares else start
        return ComparisonData(labels[0], start, figure, bridges)

    def end(self, plan: RunPlan, sheets: Sequence[TextSheet], label: str) -> _Valuation:
        with _under(label):
            return self.stop(plan, sheets)

    def last_stops(self, old: _Valuation, plan: RunPlan, sheets: Sequence[TextSheet], label: str) -> list[_Valuation]:
        """Where only one side splits rows by another table, that is a step of its own under the other's rules."""
        end = replace(self.end(plan, sheets, label), step="rules")
        if old.result.method != end.result.method or _splitting(old) == _splitting(end):
            return [end]
        if _splitting(end):
            return [replace(self.end(old.plan.splitting_as(plan), sheets, label), step="split"), end]
        return [replace(self.end(plan.splitting_as(old.plan), sheets, label), step="rules"), replace(end, step="split")]

    def section(self, old: _Valuation, new: _Valuation, row_values: RowValues) -> BridgeSection:
        def single(change: str, title: str, details: Sequence[str]) -> BridgeSection:
            start, end = row_values.of_result(old.result), row_values.of_result(new.result)
            return (
                BridgeSection([], idle={change: title})
                if row_values.agree(start, end)
                else BridgeSection([RowEffects(change, title, details, row_values.gap(end, start))])
            )

        if old.result.method != new.result.method:
            names = [f"{stop.result.method} under {stop.result.rule_set.id}" for stop in (old, new)]
            return single("method", f"{new.result.method} in place of {old.result.method}", [" -> ".join(names)])
        if new.step == "rules":
            found = rule_effects((old.plan, new.plan), old.result, new.result, row_values)
            if makers := " and ".join(one.method for one in makers_results(tables_of(new.result))):
                # The single changes are valued on the first side's rows, so this is what they leave over.
                title = f"Changes in the rows that {makers} makes"
                shares = [replace(one, title=title) if one.change == "other changes" else one for one in found.shares]
                found = replace(found, shares=shares)
            # When a table splits rows is a step of its own, and not a change without effect.
            return replace(found, idle={name: one for name, one in found.idle.items() if name not in _splitting(new)})
        if new.step == "split":
            table = next(iter(_splitting(new) or _splitting(old)))
            title = f"Rows {'split' if _splitting(new) else 'no longer split'} by {table}"
            return single(table, title, [f"Each row that {table} breaks down becomes one per part."])
        if any(makers_results(tables_of(stop.result)) for stop in (old, new)):
            return single("book", "The other book and date", ["Rows that a method makes are not matched one by one."])
        return split_books((old.plan, new.plan), (old.sheets, new.sheets), (old.result, new.result), row_values)


def _splitting(stop: _Valuation) -> set[str]:
    """The files by which it splits rows."""
    return {
        table.spec.file for name, table in tables_of(stop.result).items() if name in stop.plan.splitting and table.size
    }


def _common_figure(results: Sequence[ResultData], figure: str | None) -> str:
    common = [name for name in results[0].figures if all(name in result.figures for result in results)]
    if (figure or next(iter(common), "")) not in common:
        message = (
            f"'{figure}' is not a figure that all sides report." if figure else "the sides report no common figure."
        )
        raise RegcapError(
            Problem("figure", message, suggest(figure or "", common, "" if common else "Run each by itself."))
        )
    return figure or common[0]


def _common_keys(results: Sequence[ResultData], figure: str) -> list[str]:
    common = [name for name in results[0].key_columns if all(name in result.key_columns for result in results)]
    if any(len(result.key_columns) > len(common) and figure not in whole_book(result) for result in results):
        raise RegcapError(
            Problem("figure", f"the sides report {figure} per different rows.", "Name a figure that adds up.")
        )
    return common


def _usual_column(sides: Sequence[ResultData]) -> str | None:
    """A single result has no rows that could move, so it is allocated to the first driver that each method has."""

    def has(result: ResultData, name: str) -> bool:
        tables = tables_of(result).values()
        return any(sheet.has(name) for table in tables if not table.spec.is_shared for sheet in table.sheets)

    methods = {result.method: result for result in reversed(sides)}.values()
    stated = (calculation_of(result).graph.method.results for result in sides)
    drivers = (name for results in stated if results and not sides[0].key_columns for name in results.drivers)
    return next((name for name in drivers if all(has(result, name) for result in methods)), None)
