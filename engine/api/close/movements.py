"""Split the change in each cell of the summary into the book, the rules and the adjustments.

One valuation stands between the two quarters: one quarter's book under the other's rules.
"""

from __future__ import annotations

import datetime
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass

from ...analysis.returns.closing import Movement
from ...analysis.returns.filled import Cell, FilledReturns, Value
from ...analysis.returns.filling import fill_returns
from ...analysis.returns.matching import cells_of, identities
from ...analysis.runs.result import ResultData, tables_of
from ...analysis.runs.stages import run_under
from ...base.problems import Problem, RegcapError
from ...inputs.reader import NamedFile
from ...language.parameters import Parameter
from ...rulesets.hashes import method_digest
from ...rulesets.overrides import FromBook, Override, as_text
from ...rulesets.returns.layout import QUARTER_END, Address
from ...rulesets.ruleset import RuleSet
from .record import Record

_BOOK = "The book's part includes market data and the passing of time."
_ADJUSTMENTS = "The adjustments' part is the change in the gap between the reported and the calculated value."
_RULES = "The rules are the rule set, its dated values, and the book's options and choice of methods."


@dataclass(frozen=True)
class Side:
    """A quarter. `options` has each of its methods and the returns, and `results` those that are at hand.

    `sources` gives its files for a method of some rule set.
    """

    rule_set: RuleSet
    as_of: datetime.date
    bank: Mapping[str, str]
    options: Mapping[str, Mapping[str, Override]]
    sources: Callable[[str, RuleSet], Sequence[NamedFile]]
    results: Mapping[str, ResultData]

    @property
    def methods(self) -> list[str]:
        return [name for name in self.options if name != QUARTER_END]


def split_change(
    then: Side, now: Side, currency: str, earlier: Mapping[Hashable, Record], returns: FilledReturns
) -> tuple[str, dict[Address, Movement], list[Problem]]:
    """How it was split, in words; the movements; and a warning if it could not be."""
    faults: list[Problem] = []
    for book, rules in ((now, then), (then, now)):
        between = _Between(book, rules, currency, "this quarter" if book is now else "the previous quarter")
        try:
            middle = between.returns()
        except RegcapError as error:
            faults += error.problems[:1]
            continue
        if middle is None:
            words = (
                "The rules in force and the book's options are the same in both quarters, so the rules' part is nil."
            )
        elif book is now:
            words = (
                "This quarter's book was also valued under the previous quarter's rules. The book's part leads from "
                f"the previous figure to that value, and the rules' part from there to the present one. {_RULES}"
            )
        else:
            words = (
                "The previous rules cannot value this quarter's book, so the previous book was valued under the "
                "present rules. The rules' part leads from the previous figure to that value, and the book's part from "
                f"there to the present one. {_RULES}"
            )
        movements = _movements(earlier, middle or returns, returns, is_book_first=book is now)
        return " ".join([words, _BOOK, *between.remarks, _ADJUSTMENTS]), movements, []
    message = "the change was not split, since neither quarter's rules can value the other's book."
    warning = Problem("not-split", message, f"The first obstacle: {faults[0]}", severity="warning")
    return f"T{message[1:]}", {}, [warning]


def _movements(
    earlier: Mapping[Hashable, Record], middle: FilledReturns, returns: FilledReturns, is_book_first: bool
) -> dict[Address, Movement]:
    """What does not apply counts as nothing. A cell that is unknown in any of the three valuations is not split."""
    ours, theirs = identities(returns), identities(middle)
    between: dict[Hashable, Cell] = {theirs[address]: cell for address, cell in cells_of(middle)}
    found = {}
    for address, cell in (entry for one in returns.templates if one.template.is_summary for entry in one.cells.items()):
        before, halfway = earlier.get(ours[address], {}), between.get(ours[address])
        is_unknown = "unknown" in (cell.status, before.get("status")) or bool(
            halfway and halfway.status == "unknown" and cell.calculated is not None
        )
        if is_unknown or cell.rule.type == "text" or (cell.value is None and cell.previous is None):
            continue
        if before and before["type"] != cell.rule.type:
            continue
        start, end = _number(before.get("calculated")), _number(cell.calculated)
        turn = _number(halfway.calculated if halfway else None)
        book, rules = (turn - start, end - turn) if is_book_first else (end - turn, turn - start)
        found[address] = Movement(book, rules, (_number(cell.value) - end) - (_number(cell.previous) - start))
    return found


def _number(value: Value) -> float:
    return float(value or 0)


class _Between:
    """One side's book under the other's rules. `remarks` say what became of a method that only one side has."""

    def __init__(self, book: Side, rules: Side, currency: str, whose: str) -> None:
        self.book, self.rules, self.currency, self.whose = book, rules, currency, whose
        self.remarks: list[str] = []

    def returns(self) -> FilledReturns | None:
        """None if the rules in force are the same, so that nothing has to be valued again."""
        book, rules = self.book, self.rules
        results: dict[str, ResultData] = {}
        for method in (name for name in rules.methods if name not in book.methods):
            try:
                results[method] = self._valued(method, rules)
            except RegcapError as error:
                if not any(problem.code == "missing-table" for problem in error.problems):
                    raise
                self.remarks.append(
                    f"The book of {self.whose} has no files for {method}, so that method's whole amount counts as the "
                    "book's part."
                )
        shared = [name for name in book.methods if name in rules.methods]
        changed = [name for name in (*shared, QUARTER_END) if not self._is_same(name)]
        replacing = dict(results)
        self.remarks += (
            f"The book of {self.whose} does not list {name} but can be valued by it, so the choice of methods "
            "counts as the rules' part."
            for name in replacing
        )
        for method in (name for name in book.methods if name not in shared):
            own = self._own(method)
            if not any(_main_files(own) & _main_files(other) for other in replacing.values()):
                results[method] = own
                self.remarks.append(f"Only {self.whose} has {method}, so its whole amount counts as the book's part.")
        if not changed and not replacing and book.results:
            return None
        results |= {name: self._valued(name, rules) if name in changed else self._own(name) for name in shared}
        try:
            return self._filled(list(results.values()), rules)
        except RegcapError:
            if results.keys() == set(rules.methods):
                raise
        # Such an option may choose between methods, and then fits only the quarter that has them.
        self.remarks.append(f"For the same reason, the options of {QUARTER_END} stay with the book.")
        return self._filled(list(results.values()), book)

    def _filled(self, results: Sequence[ResultData], options: Side) -> FilledReturns:
        rule_set, sources = self.rules.rule_set, self.book.sources(QUARTER_END, self.rules.rule_set)
        settings = self.book.bank, self.rules.as_of, self.currency, options.options[QUARTER_END]
        return fill_returns(rule_set, results, sources, *settings, with_remarks=False)

    def _own(self, method: str) -> ResultData:
        return self.book.results.get(method) or self._valued(method, self.book)

    def _valued(self, method: str, rules: Side) -> ResultData:
        sources = self.book.sources(method, rules.rule_set)
        settings = self.book.as_of, self.currency, (), self._options(method, rules)
        return run_under(
            rules.rule_set.handing_over(), method, sources, *settings, rules_as_of=rules.as_of, keep_steps=False
        )

    def _options(self, method: str, rules: Side) -> dict[str, Override]:
        """An option that says how the files are written stays with the book."""
        topics = rules.rule_set.methods[method].merged.child("topics")
        of_files = (
            {topics.child(name).text("file_follows") for name in topics} if method in self.book.options else set()
        )
        options = {name: value for name, value in rules.options[method].items() if name not in of_files}
        for name in of_files & self.book.options.get(method, {}).keys():
            options[name] = FromBook(as_text(self.book.options[method][name]), is_own=False)
        return options

    def _is_same(self, method: str) -> bool:
        book, rules = self.book, self.rules
        options = book.options[method], self._options(method, rules)
        stated = [{name: as_text(value) for name, value in own.items()} for own in options]
        if stated[0] != stated[1]:
            return False
        for name in (method, *book.rule_set.makers(method).values()):
            ours, theirs = book.rule_set.methods[name], rules.rule_set.methods.get(name)
            if not theirs or (
                ours is not theirs
                and method_digest(ours.merged, ours.parameters) != method_digest(theirs.merged, theirs.parameters)
            ):
                return False
            if any(_starts_between(one, book.as_of, rules.as_of) for one in ours.parameters.values()):
                return False
        return method != QUARTER_END or not self._layout_changes()

    def _layout_changes(self) -> bool:
        """Whether a summary starts or ends between the two days."""
        first, last = sorted(str(side.as_of) for side in (self.book, self.rules))
        templates = self.book.rule_set.methods[QUARTER_END].merged.child("templates")
        summaries = [one for one in map(templates.child, templates) if one.get("summary")]
        return any(first < one.text("from") <= last or first <= one.text("until") < last for one in summaries)


def _starts_between(parameter: Parameter, one: datetime.date, other: datetime.date) -> bool:
    first, last = sorted((one, other))
    return any(version.start and first < version.start <= last for version in parameter.versions)


def _main_files(result: ResultData) -> set[str]:
    """Two methods that share one are two ways to value the same business."""
    return {sheet.name for table in tables_of(result).values() if table.spec.required for sheet in table.sheets}
