"""A book's methods and the returns that are made of them, without any file being written."""

from __future__ import annotations

import datetime
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TypeVar

from ...analysis.returns.filled import FilledReturns
from ...analysis.returns.filling import COMMENT, fill_returns
from ...analysis.runs.mapping.catalogue import Catalogue
from ...analysis.runs.result import ResultData, calculation_of
from ...analysis.runs.stages import run_under
from ...base.problems import Place, Problem, RegcapError, in_file_order, raise_errors
from ...base.progress import Progress
from ...inputs.book.book_file import BOOK, Book
from ...inputs.reader import NamedFile
from ...inputs.tables import InputSummary
from ...rulesets.folders import read_date
from ...rulesets.overrides import Override, split_target
from ...rulesets.releases import MODEL_TABLES
from ...rulesets.returns.formulas import ADJUSTMENT
from ...rulesets.returns.handovers import handovers
from ...rulesets.returns.layout import QUARTER_END
from ...rulesets.ruleset import RuleSet, load_rule_set
from ..audit import FinishedRun
from ..book import Day, Request, refuse_warnings
from ..result import as_public
from .by_hand import slips
from .cells import ReturnsResult, failed_checks

Made = TypeVar("Made")
_BY_HAND, _CHARGE = (ADJUSTMENT, COMMENT), "charge"


@dataclass(frozen=True)
class Valuation:
    """`filling` is the run that filled the `returns`, under the `options`. `warnings` are the open ones."""

    runs: Mapping[str, FinishedRun]
    filling: FinishedRun
    options: Mapping[str, Override]
    returns: FilledReturns
    warnings: Sequence[Problem]
    settled: Mapping[str, str]

    @property
    def results(self) -> list[ResultData]:
        return [run.result for run in self.runs.values()]

    @property
    def whole(self) -> ReturnsResult:
        """The returns as one result, with the files, options and warnings of all the methods."""
        own, runs = self.returns.result, [*self.results, self.returns.result]
        assert own.book
        read = {(one.file, one.table): one for result in runs for one in result.inputs if not _is_handed(one, runs)}
        unread = {name: why for name, why in own.book.not_read.items() if all(name in _not_read(one) for one in runs)}
        return as_public(
            ReturnsResult,
            own,
            options={name: value for result in runs for name, value in result.options.items()},
            overrides={name: value for result in runs for name, value in result.overrides.items()},
            assumptions=list(dict.fromkeys(one for result in runs for one in result.assumptions)),
            inputs=list(read.values()),
            warnings=self.warnings,
            book=replace(
                own.book,
                options=[name for result in runs if result.book for name in result.book.options],
                not_read=unread,
                settled=self.settled,
            ),
            _returns=self.returns,
        )


def _not_read(result: ResultData) -> Mapping[str, str]:
    return result.book.not_read if result.book else {}


def _is_handed(summary: InputSummary, results: Sequence[ResultData]) -> bool:
    return summary.file == BOOK or summary.file.startswith(tuple(f"{result.method}[" for result in results))


class Quarter:
    """What a close takes from its book. All that is missing there is refused at once."""

    def __init__(
        self,
        request: Request,
        rules: str | os.PathLike[str] | None,
        as_of: Day = None,
        currency: str | None = None,
        overrides: Mapping[str, Override] | None = None,
    ) -> None:
        raise_errors(_parts_of_book(request))
        request = replace(request, is_closing=True)
        assert request.book
        self.request, self.book, stated = request, request.book, request.book.document
        problems: list[Problem] = []
        day = request.as_of(as_of)
        day = read_date(day, None, problems) if isinstance(day, str) else day
        currency = request.currency(currency)
        for is_missing, what, remedy in (
            (not day and not problems, "reporting date", "Add a line such as 'as_of: 2026-12-31'."),
            (not currency, "reporting currency", "Add a line such as 'currency: EUR'."),
            (not stated.get("methods"), "methods", "List them under 'methods'. 'regcap list' shows which there are."),
        ):
            if is_missing:
                problems.append(Problem("missing-key", f"a close needs the book's {what}.", remedy, stated.place))
        try:
            rule_set = load_rule_set(request.rules(rules))
            self._lacking = list(_unfit(rule_set, request))
            raise_errors(self._lacking)
        except RegcapError as error:
            problems += error.problems
        raise_errors(problems)
        assert day
        assert currency
        self.as_of = day.date() if isinstance(day, datetime.datetime) else day
        self.rule_set, self.currency, self._overrides = rule_set, currency.upper(), overrides or {}
        self.bank = {key: stated["bank"].text(key) for key in stated.child("bank")}
        listed = [name for name in stated["methods"] if name in rule_set.methods and name != QUARTER_END]
        parts = rule_set.parts_of(listed)
        self.methods = [name for name in listed if name not in parts]
        if not self.methods:
            remedy = "List those that the bank uses."
            raise RegcapError(Problem("missing-key", "no method here gives capital.", remedy, stated.at("methods")))
        self._requests = {name: self._new_request() for name in self.methods}

    def _new_request(self) -> Request:
        return Request(self.request.tables, self.request.reading, self.book)

    def sources(self, method: str, rule_set: RuleSet | None = None) -> list[NamedFile]:
        """Without the files that the book declares to be other methods' tables."""
        request = self._new_request() if rule_set else self._requests.get(method, self.request)
        rule_set = rule_set or self.rule_set
        catalogue = Catalogue([rule_set], rule_set.readable(method))
        files = [self._by_name(one) for one in request.sources((rule_set, method)) if isinstance(one, NamedFile)]
        return [one for one in files if not (one.reading and catalogue.is_foreign(one.reading))]

    def _by_name(self, file: NamedFile) -> NamedFile:
        """adjustments.csv is that table whatever its header, so that a misnamed column is reported as missing."""
        name, tables = file.path.name.lower(), self.rule_set.methods[QUARTER_END].merged["inputs"]
        if not file.reading or file.reading.table or all(name != tables[one].text("file") for one in _BY_HAND):
            return file
        return replace(file, reading=file.reading.of_table(name, file.shown))

    def own_sources(self, results: Sequence[ResultData]) -> list[NamedFile]:
        """Those for the returns, such as the adjustments. A file that a method has read as a whole is none."""
        read = {summary.file for result in results for summary in result.inputs}
        try:
            return [one for one in self.sources(QUARTER_END) if one.shown not in read]
        except RegcapError as error:
            if any(problem.code != "missing-table" for problem in error.problems):
                raise
            return []

    def options(self, method: str) -> dict[str, Override]:
        """The book's, and of the overrides those that the method has. The returns get those that no method has."""

        def takes(name: str, target: str) -> bool:
            return split_target(target)[0] in {*self.rule_set.methods[name].parameters, *self.rule_set.passed_on(name)}

        return self.request.options(self.rule_set, method) | {
            target: value
            for target, value in self._overrides.items()
            if takes(method, target) or (method == QUARTER_END and not any(takes(one, target) for one in self.methods))
        }

    def run(self, method: str, progress: Progress | None = None) -> FinishedRun:
        request, settings = self._requests[method], (self.as_of, self.currency, (), self.options(method))
        rules, sources = self.rule_set.handing_over(), self.sources(method)
        calculated = run_under(rules, method, sources, *settings, request.reading, progress=progress, keep_steps=False)
        return FinishedRun(request, self.rule_set, calculated, request.finished(calculated), handing_over=True)

    def each(self, work: Callable[[str], Made]) -> dict[str, Made]:
        """For each method. One that fails does not hide the faults of the others."""
        made: dict[str, Made] = {}
        problems: list[Problem] = []
        for method in self.methods:
            try:
                made[method] = work(method)
            except RegcapError as error:
                problems += (
                    one if one.place else replace(one, message=f"{method}: {one.message}") for one in error.problems
                )
        if problems:
            raise RegcapError(problems)
        return made

    def fill(self, runs: Mapping[str, FinishedRun], sources: Sequence[NamedFile]) -> Valuation:
        results = [run.result for run in runs.values()]
        options = self.options(QUARTER_END)
        returns = fill_returns(self.rule_set, results, sources, self.bank, self.as_of, self.currency, options)
        doubts = list(slips(returns))
        raise_errors(doubts)
        filling = FinishedRun(self.request, self.rule_set, returns.result, self.request.finished(returns.result))
        finished = [*results, filling.result]
        valuation = Valuation(
            runs,
            filling,
            options,
            replace(returns, result=filling.result, warnings=filling.result.warnings),
            [warning for result in finished for warning in result.warnings],
            {text: reason for result in finished if result.book for text, reason in result.book.settled.items()},
        )
        return self.warned(valuation, [*self._lacking, *doubts, *self._silent(results), *self._unread(finished)])

    def warned(self, valuation: Valuation, warnings: Sequence[Problem]) -> Valuation:
        """With further warnings, as far as the book has not settled them."""
        reasons = {one: self.book.reason_for(one) for one in warnings}
        return replace(
            valuation,
            warnings=in_file_order([*valuation.warnings, *(one for one in warnings if not reasons[one])]),
            settled={**valuation.settled, **{str(one): reason for one, reason in reasons.items() if reason}},
        )

    def _silent(self, results: Sequence[ResultData]) -> Iterator[Problem]:
        for result in results:
            if not handovers(calculation_of(result).graph):
                message = f"{result.method} hands nothing over, so its figures are in no return and not in the summary."
                rules = self.rule_set
                further = [one for one in rules.methods if result.method in rules.bases(one) and rules.hands_over(one)]
                remedy = "Give it a breakdown with 'to', or take it out of the book's methods."
                remedy = f"List {' or '.join(further)} in its place." if further else remedy
                place = self.book.document["methods"].at(result.method)
                yield Problem("not-handed-over", message, remedy, place, "warning")

    def _unread(self, results: Sequence[ResultData]) -> Iterator[Problem]:
        unread = set.intersection(*(set(_not_read(result)) for result in results))
        for path in self.book.files([]):
            shown = str(Path(self.book.shown).parent / self.book.name_of(path))
            if shown in unread and "skip" not in self.book.entry(path):
                message = "none of the book's methods reads this file, so nothing in it is reported."
                remedy = f"In {BOOK}, add its method under 'methods', or give the file a 'skip' with the reason."
                yield Problem("not-read", message, remedy, Place(shown), "warning")


def _parts_of_book(request: Request) -> Iterator[Problem]:
    """A file or a folder within a book would give a part of the bank's total as if it were the whole."""
    remedy = "Name the book's folder alone. 'regcap book' drafts that file."
    for table in (one for one in request.tables if not isinstance(one, Book)):
        path = Path(table) if isinstance(table, str | os.PathLike) else None
        if not path or not os.path.isfile(path if path.name == BOOK else path / BOOK):  # noqa: PTH113
            is_there = not path or os.path.exists(path)  # noqa: PTH110 - false, not an error, on an impossible name
            message = f"this is no book: it has no {BOOK}." if is_there else "there is no such folder."
            yield Problem(
                "file", message, remedy if is_there else "Check the path.", Place(str(path)) if path else None
            )


def _unfit(rule_set: RuleSet, request: Request) -> Iterator[Problem]:
    book = request.book
    assert book
    if QUARTER_END not in rule_set.methods:
        yield from rule_set.problems
        message = f"the rule set {rule_set.id} {rule_set.manifest.text('version')} has no method '{QUARTER_END}'."
        remedy = "Use one that has it: 'regcap list' shows them, and 'regcap upgrade' moves your own to a newer parent."
        yield Problem("method", message, remedy)
    for method in (name for name in book.document.child("methods") if name not in rule_set.methods):
        # A book may also state the options of the simulation, which gives no capital.
        if method in load_rule_set(MODEL_TABLES).methods:
            continue
        place = book.document["methods"].at(method)
        if "rules" in book.document and _gives_no_capital(load_rule_set(request.rules(None)), method):
            message = f"{rule_set.id} has no method {method}. It gives no capital, and is left out."
            yield Problem("method-left-out", message, "Check that no return needs it.", place, "warning")
            continue
        try:
            rule_set.require(method)
        except RegcapError as error:
            yield from (replace(one, place=one.place or place) for one in error.problems)


def _gives_no_capital(rule_set: RuleSet, method: str) -> bool:
    if method not in rule_set.methods:
        return False
    return all(one.to != _CHARGE for one in handovers(rule_set.handing_over().graph(method)).values())


def quarter_result(quarter: Quarter, progress: Progress | None, strict: bool) -> ReturnsResult:
    """No pack lists the checks here, so each that fails is a warning."""
    runs = quarter.each(partial(quarter.run, progress=progress))
    valuation = quarter.fill(runs, quarter.own_sources([run.result for run in runs.values()]))
    valuation = quarter.warned(valuation, list(failed_checks(valuation.returns)))
    refuse_warnings(valuation.warnings if strict else ())
    return valuation.whole
