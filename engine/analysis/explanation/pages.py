"""What one click shows: a figure, the steps on its own row, and a worksheet for the rows that they add up."""

from __future__ import annotations

import heapq
import itertools
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol, cast

import numpy as np

from ...base.progress import report
from ...language import expressions as ex
from ...language.expressions import Node, Ref
from ..runs.calculation import Calculation
from .addresses import address_of_value, resolve
from .key_names import key_names
from .narrator import Draft, Narrator, Use
from .shares import Shares
from .steps import Step, working_of
from .survey import Survey, is_quadratic, value_parts
from .worksheets import Sum, Worksheet, Worksheets

ROWS_SHOWN, MAX_ROWS = 25, 1000
# Once a page has so many worksheets, the smaller parts of a step are left to pages of their own.
_WORKSHEETS = 3
_DEEPEST, _CONDITIONS_DEEP = 40, 4
# A worksheet goes on to the rows below if it weighs this much of the page's largest.
_GOES_ON = 0.25
# What explains least still ranks above nothing, and what a page has worked out already ranks below what it has not.
_LEAST, WORKED_OUT = 1e-4, 1e-3

# The largest part keeps nearly all the weight, so that one path reaches the inputs before the tree widens.
_KEPT = 0.95
_Path = tuple[tuple[Node, int], ...]


class Value(NamedTuple):
    step: Step
    address: str


@dataclass
class Line:
    """A step worked out. All but the last of the `chain` only pass its value on.

    `values` are what it rests on that no other line works out, and `terms` its raw squares and cross terms.
    `compared` are the amounts behind its conditions.
    The numbers under a root of squares are shown only on request, and so is the value of a step that `is_square`.
    """

    chain: list[Value]
    depth: int
    is_square: bool = False
    has_squares: bool = False
    values: list[Value] = field(default_factory=list)
    conditions: list[Value] = field(default_factory=list)
    compared: list[Value] = field(default_factory=list)
    terms: list[Step] = field(default_factory=list)
    worksheets: list[Worksheet] = field(default_factory=list)


@dataclass
class Page:
    """Its links by address, each with a weight.

    `onward` are the parts of the figure that it takes as given, and `aside` the other values that it does.
    """

    address: str
    lines: list[Line] = field(default_factory=list)
    onward: dict[str, float] = field(default_factory=dict)
    aside: dict[str, float] = field(default_factory=dict)
    others: dict[str, float] = field(default_factory=dict)

    @property
    def step(self) -> Step:
        return self.lines[0].chain[0].step

    @property
    def worksheets(self) -> list[Worksheet]:
        return [one for line in self.lines for sheet in line.worksheets for one in (sheet, sheet.below) if one]

    @property
    def size(self) -> int:
        return len(self.lines) + sum(len(sheet.weights) for sheet in self.worksheets)


class _Found(NamedTuple):
    """A sum, the line that it is on, and the formulas from the top of the page down to it."""

    sum: Sum
    line: Line
    path: _Path
    weight: float


def _located(use: Use) -> tuple[Node, int] | None:
    identity = use.identity
    return (identity[0], identity[1]) if isinstance(identity, tuple) and isinstance(identity[0], Node) else None


class Pages:
    """The pages of one run. Each step is built once for all of them."""

    def __init__(self, calculation: Calculation) -> None:
        self.calculation, self.narrator = calculation, Narrator(calculation)
        self.shares = Shares(calculation.evaluation)
        self._drafts: dict[Hashable, Draft] = {}
        self._meanings: dict[tuple[str, str], Mapping[str, str]] = {}
        self.worksheets: dict[Hashable, Worksheet] = {}

    def draft(self, use: Use) -> Draft:
        if use.identity not in self._drafts:
            report("Explaining")
            with np.errstate(all="ignore"):
                self._drafts[use.identity] = use.build()
        return self._drafts[use.identity]

    def value(self, use: Use) -> Value:
        located = _located(use)
        return Value(self.draft(use).step, address_of_value(*located) if located else "")

    def meanings(self, level: str, key: str) -> Mapping[str, str]:
        """What the values of one of the level's keys stand for, where they are numbers."""
        if (level, key) not in self._meanings:
            self._meanings[level, key] = key_names(self.calculation.graph, level, key)
        return self._meanings[level, key]

    def meaning_of(self, step: Step) -> str:
        formula = self.calculation.graph.formulas.get(step.name) if step.kind == "formula" else None
        names = {key: self.meanings(formula.level, key).get(value) for key, value in step.key.items() if formula}
        return "; ".join(f"{key.replace('_', ' ')} {step.key[key]}: {name}" for key, name in names.items() if name)

    def use_at(self, address: str) -> Use:
        return self.narrator.value(*resolve(self.calculation, address))

    def common(self, survey: Survey) -> list[Value]:
        """The values that are the same for all rows of a worksheet."""
        return [self.value(self.narrator.value(node, level, row)) for (node, row), level in survey.common.items()]

    def page(self, address: str, rows: int = ROWS_SHOWN) -> Page:
        with np.errstate(all="ignore"):
            return _Writer(self, address, min(max(rows, 1), MAX_ROWS)).page


def pages_of(calculation: Calculation) -> Pages:
    """The same for every document of the run, so that a step that several of them show is built once."""
    if Pages not in calculation.kept:
        calculation.kept[Pages] = Pages(calculation)
    return cast("Pages", calculation.kept[Pages])


class _Writer:
    def __init__(self, pages: Pages, address: str, rows: int) -> None:
        self.pages, self.rows, self.page = pages, rows, Page(address)
        self.evaluation, self.graph = pages.calculation.evaluation, pages.calculation.graph
        self.done: set[Hashable] = set()
        self.found: list[_Found] = []
        self._work_out(pages.use_at(address), None, (), 1.0)
        groups: dict[Hashable, list[_Found]] = {}
        for one in self.found:
            groups.setdefault(self._rows_key(one.sum), []).append(one)
        heaviest = max((one.weight for one in self.found), default=0)
        for group in groups.values():
            self._add_worksheet(group, heaviest)
        worked = {value.address for line in self.page.lines for value in line.chain}
        self.page.onward = {name: weight for name, weight in self.page.onward.items() if name not in worked}
        for line in self.page.lines:
            line.values = [value for value in line.values if not value.address or value.address not in worked]
        worked |= self.page.onward.keys()
        for line in self.page.lines:
            line.compared = list({one.address: one for one in line.compared if one.address not in worked}.values())
            worked |= {one.address for one in line.compared}
            # What gave the figure itself has been worked out under another name.
            others = (one for one in line.compared if one.step.value != self.page.step.value)
            self.page.aside |= {one.address: WORKED_OUT for one in others}

    @staticmethod
    def _rows_key(one: Sum) -> Hashable:
        return one.aggregate.over, one.aggregate.into, int(one.parents[0])

    def _link(self, address: str, weight: float, is_onward: bool = False) -> None:
        links = self.page.onward if is_onward else self.page.others
        if address:
            links[address] = max(links.get(address, 0), max(weight, _LEAST) * (1 if is_onward else WORKED_OUT))

    def _parts(self, draft: Draft) -> tuple[list[Use], list[Sum]]:
        """What is worked out on this page, and what takes a worksheet. One row that is no input needs none."""
        uses, sums = draft.own_uses, []
        for aggregate, (parents, size, terms) in draft.sums.items():
            is_input = self.graph.levels.originals(aggregate.over)[-1] in self.evaluation.rows.tables
            if size == 1 and not is_input and not is_quadratic(aggregate):
                uses = [*uses, *terms]
            elif size:
                sums.append(Sum(aggregate, parents, draft.step.title))
        return list({use.identity: use for use in uses}.values()), sums

    def _passed_on(self, draft: Draft) -> Use | None:
        uses, sums = self._parts(draft)
        working = working_of(draft.step)
        if sums or len(uses) != 1 or not isinstance(working.expression, Ref | ex.Aggregate):
            return None
        inner = self.pages.draft(uses[0]).step
        is_new = uses[0].identity not in self.done
        return uses[0] if is_new and inner.kind in ("formula", "term") and inner.value == draft.step.value else None

    def _is_square(self, expr: ex.Expr) -> bool:
        if isinstance(expr, ex.Aggregate):
            return is_quadratic(expr)
        if isinstance(expr, Ref):
            formula = self.graph.formulas.get(expr.node.name) if expr.node.kind == "formula" else None
            return formula is not None and self._is_square(formula.expression)
        is_added = isinstance(expr, ex.Call) and expr.function in ("+", "-", "*", "max", "min")
        return is_added and any(map(self._is_square, expr.operands))

    def _compared(self, conditions: Sequence[Use], depth: int = 0) -> Iterator[Value]:
        """The amounts that were weighed to choose a case, such as a cap that did not bind."""
        for use in conditions:
            draft, located = self.pages.draft(use), _located(use)
            if draft.step.kind not in ("formula", "term"):
                continue
            if not isinstance(draft.step.value, float):
                if depth < _CONDITIONS_DEEP:
                    yield from self._compared([*draft.own_conditions, *self._parts(draft)[0]], depth + 1)
            elif located and self.pages.shares.is_amount(self.graph.formulas[located[0].name].expression):
                yield self.pages.value(use)

    def _work_out(self, use: Use, above: Line | None, path: _Path, weight: float) -> None:
        line, next_use = Line([], above.depth + 1 if above else 0), use
        self.page.lines.append(line)
        while True:
            draft, located = self.pages.draft(next_use), _located(next_use)
            self.done.add(next_use.identity)
            path += (located,) if located and located[0].kind == "formula" else ()
            line.chain.append(self.pages.value(next_use))
            line.conditions += map(self.pages.value, {one.identity: one for one in draft.own_conditions}.values())
            line.compared += self._compared(draft.own_conditions)
            if not (inner := self._passed_on(draft)):
                break
            next_use = inner
        if expr := working_of(draft.step).expression:
            roots = (part for part in value_parts(expr) if isinstance(part, ex.Call) and part.function == "sqrt")
            line.is_square = bool(above and above.has_squares) and self._is_square(expr)
            line.has_squares = line.is_square or any(self._is_square(root.arguments[0]) for root in roots)
        for value in (*line.conditions, *line.compared):
            self._link(value.address, weight)
        uses, sums = self._parts(draft)
        self.found += [_Found(one, line, path, weight) for one in sums]
        for aggregate, (_, _, terms) in draft.sums.items():
            raw = (one for one in terms if is_quadratic(aggregate) and not _located(one))
            line.terms += [step for one in raw if (step := self.pages.draft(one).step).kind == "term"]
        values = [self.pages.value(one) for one in uses]
        line.values = [value for value in values if value.address or value.step.kind in ("parameter", "input")]
        sizes = [abs(one.step.value) if isinstance(one.step.value, float) else 0.0 for one in values]
        steps = [position for position, value in enumerate(values) if value.step.kind in ("formula", "term")]
        whole = sum(sizes[position] for position in steps)
        for rank, position in enumerate(sorted(steps, key=lambda position: -sizes[position])):
            share = weight * (sizes[position] / whole if whole else 1 / len(steps))
            self._follow(uses[position], values[position], line, path, share, is_largest=rank == 0)
        for value in line.values:
            self._link(value.address, weight)

    def _follow(self, use: Use, value: Value, above: Line, path: _Path, weight: float, is_largest: bool) -> None:
        """Works the step out, and takes that back if it says nothing or makes the page too long."""
        if use.identity in self.done:
            return
        if above.depth >= _DEEPEST:
            self._link(value.address, weight, is_onward=True)
            return
        lines, found, done, onward = len(self.page.lines), len(self.found), set(self.done), dict(self.page.onward)
        before = {self._rows_key(one.sum) for one in self.found}
        self._work_out(use, above, path, weight)
        added = self.page.lines[lines:]
        has_more = any(self._rows_key(one.sum) not in before for one in self.found[found:])
        has_more |= len(self.page.onward) > len(onward)
        is_long = has_more and len(before) >= _WORKSHEETS and not is_largest
        is_empty = value.step.value == 0 and len(self.found) == found and not has_more and not any(map(_says, added))
        if value.address and (is_long or is_empty):
            del self.page.lines[lines:], self.found[found:]
            self.done, self.page.onward = done, onward
            self._link(value.address, weight, is_onward=is_long)

    def _add_worksheet(self, group: Sequence[_Found], heaviest: float) -> None:
        """It stands below the last step that needs it, and gives shares of the nearest step above them all."""
        paths = zip(*(one.path for one in group), strict=False)
        shared = itertools.takewhile(lambda steps: len(set(steps)) == 1, paths)
        (figure, row), weight = [steps[0] for steps in shared][-1], max(one.weight for one in group)
        sums, goes_on = [one.sum for one in group], weight >= _GOES_ON * heaviest
        key = (self._rows_key(sums[0]), *(one.aggregate for one in sums), figure, row, self.rows, goes_on)
        if key not in self.pages.worksheets:
            maker = Worksheets(self.pages.narrator, self.pages.shares, figure, row, self.rows)
            self.pages.worksheets[key] = maker.of(sums, goes_on)
        sheet = self.pages.worksheets[key]
        group[-1].line.worksheets.append(sheet)
        for own in filter(None, (sheet, sheet.below)):
            for address, part, is_onward in _cell_links(own):
                self._link(address, weight * part, is_onward)
            for survey in (own.survey, *(table.survey for table in own.pairs)):
                for value in self.pages.common(survey):
                    self._link(value.address, weight)
                    self.page.aside |= {value.address: WORKED_OUT} if value.step.kind == "formula" else {}


def _says(line: Line) -> bool:
    """Whether a zero has a reason that is worth showing: a cell of the book, or a floor or cap."""
    reasons = (decision for value in line.chain for decision in value.step.decided)
    return any(value.step.kind == "input" for value in line.values) or any(" applied: " in one for one in reasons)


def _cell_links(sheet: Worksheet) -> Iterator[tuple[str, float, bool]]:
    for row, weight in enumerate(sheet.weights):
        cells = [(column, column.values[row]) for column in sheet.columns if row in column.addresses]
        sizes = [abs(value) if isinstance(value, float) else 0.0 for _, value in cells]
        whole = sum(size for size, (column, _) in zip(sizes, cells, strict=True) if column.is_open)
        for size, (column, _) in zip(sizes, cells, strict=True):
            part = size / whole if column.is_open and whole else 1 / (1 + column.depth)
            yield column.addresses[row], weight * part, column.is_open
        yield from ((addresses[row], weight * WORKED_OUT, False) for addresses in sheet.key_addresses.values())


class Paged(Protocol):
    def page(self, address: str, rows: int) -> Page: ...


class Reached(NamedTuple):
    page: Page
    parent: str


def follow_largest(
    pages: Paged,
    roots: Mapping[str, float],
    budget: int,
    rows: int = ROWS_SHOWN,
    onward_only: bool = False,
    roots_are_free: bool = False,
) -> dict[str, Reached]:
    """The roots' pages, then those that contribute most, until they have about `budget` lines and rows.

    Each root's largest part is followed down to its input rows first, and the first root's whatever the budget.
    """
    reached: dict[str, Reached] = {}
    waiting: list[tuple[float, int, str, str]] = []
    order = itertools.count()

    def add(address: str, weight: float, parent: str) -> int:
        page = pages.page(address, rows)
        reached[address] = Reached(page, parent)
        largest = max(page.onward.values(), default=1)
        for name, part in (({} if onward_only else page.others) | page.aside | page.onward).items():
            kept = _KEPT * part / largest if name in page.onward else part
            heapq.heappush(waiting, (-weight * kept, next(order), name, address))
        return page.size

    budget -= sum(add(address, weight, "") for address, weight in roots.items()) * (not roots_are_free)
    for position, (root, weight) in enumerate(roots.items()):
        address = root
        while (budget > 0 or position == 0) and (further := largest_part(reached[address].page)):
            if further in reached:
                break
            budget -= add(further, weight * _KEPT, address)
            address = further
    while waiting and budget > 0:
        weight, _, address, parent = heapq.heappop(waiting)
        if address not in reached:
            budget -= add(address, -weight, parent)
    return reached


def largest_part(page: Page) -> str:
    """The address of the largest contribution that the page does not work out, if there is any."""
    return max(page.onward, key=page.onward.__getitem__, default="")
