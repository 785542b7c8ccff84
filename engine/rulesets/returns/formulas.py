"""Cells, conditions and checks as formulas of the method's graph."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import product

from ...base.documents import Map
from ...base.problems import Problem
from ...language import expressions as ex
from ...language.graph import PLACEHOLDER, Graph
from ...language.method import TOTAL, Breakdown, Formula, Method
from ...language.parser import ExpressionError, parse
from .definitions import read_packages, read_templates
from .layout import Address, CellRule, CheckRule, Package, Template, Text
from .references import References, all_of, in_cell

# The breakdown that reports the added formulas. No other has a space in its name.
VALUES = "cell values"
ADJUSTMENT = "adjustment"
# What a cell's conditions come to. A number after these is that of the `known_if` that failed.
NOT_APPLICABLE, APPLIES, FIRST_UNKNOWN = 0, 1, 2
# The engine fills these in a package's texts.
SETTLED_LATER = ("as_of", "timestamp")
_COMPARISONS = ("==", ">=", "<=")
IsFilled = Callable[[Address], bool]


@dataclass(frozen=True)
class Comparison:
    """A check at one place, by the names of its formulas. Without an `operator`, `left` is 1 if it holds."""

    own: Address
    cells: list[Address]
    operator: str
    left: str
    right: str


class Formulas:
    """Collects what is to be added to the method, and compiles it."""

    def __init__(self, method: Method, templates: Mapping[str, Template], problems: list[Problem]) -> None:
        self.method, self.templates, self.problems = method, templates, problems
        self.references = References(templates)
        self.added: dict[str, Formula] = {}
        self.texts: set[str] = set()
        self._unnamed: dict[tuple[str, str], str] = {}
        self._adjusted: set[Address] = set()

    def _adjustment(self, address: Address) -> str:
        if address not in self._adjusted:
            return "0"
        return f'sum({ADJUSTMENT}.amount, where={ADJUSTMENT}.cell == "{address.name}")'

    def _parse(self, text: Text) -> ex.Expr | None:
        try:
            return parse(text.text)
        except ExpressionError as error:
            self.problems.append(error.at(text.place))
            return None

    def _add(self, name: str, title: str, text: Text, reference: str, standing: str, where: Text | None = None) -> None:
        citation, condition = ex.Citation(reference, standing, text.place), where and self._parse(where)
        expression = self._parse(text) or ex.Name("", 0, "")
        self.added[name] = Formula(name, title, "", "", TOTAL, False, expression, condition, citation)

    def _unnamed_value(self, title: str, text: Text, where: Text | None = None) -> str:
        """Many cells share a condition, which is calculated once."""
        key = text.text, where.text if where else ""
        if key not in self._unnamed:
            name = self._unnamed[key] = f"condition.n{len(self._unnamed)}"
            self._add(name, title, text, "", "primary", where)
        return self._unnamed[key]

    def conditions(self, cell: CellRule) -> str | None:
        """The formula that says whether the cell applies and is known, if it has any conditions."""
        known_if = [one for one, _ in cell.known_if] if cell.formula else []
        if (cell.total and not cell.formula) or not (stated := [*cell.only_if, *known_if]):
            return None
        if not all(self._parse(one) for one in (*stated, *cell.where)):
            return None
        unknown = (f"{number} if not ({one.text}) else " for number, one in enumerate(known_if, FIRST_UNKNOWN))
        applies = all_of([one.text for one in cell.only_if])
        text = f"{NOT_APPLICABLE} if not ({applies}) else {''.join(unknown)}{APPLIES}"
        title = f"Whether {self.templates[cell.address.template].label(cell.address)} can be calculated"
        return self._unnamed_value(title, Text(in_cell(text, cell.where), stated[-1].place))

    def total_condition(self, cell: CellRule) -> str | None:
        """The formula that says whether the cell's total applies, if that has a condition."""
        if not cell.total_if or not self._parse(cell.total_if):
            return None
        text = in_cell(f"{APPLIES} if ({cell.total_if.text}) else {NOT_APPLICABLE}", cell.where)
        title = f"Whether {self.templates[cell.address.template].label(cell.address)} is made of other cells"
        return self._unnamed_value(title, Text(text, cell.total_if.place))

    def cell(self, cell: CellRule, body: Text | None, is_adjusted: bool, is_filled: IsFilled, name: str = "") -> None:
        address, template = cell.address, self.templates[cell.address.template]
        terms = [self.references.written_out(in_cell(body.text, cell.where), address, is_filled)] if body else []
        if is_adjusted:
            terms = [f"({term})" if " if " in term else term for term in terms]
            self._adjusted.add(address)
            terms.append(self._adjustment(address))
        name, text = name or address.name, Text(" + ".join(terms), body.place if body else template.place)
        self._add(name, f"{template.label(address)}. {cell.title}", text, cell.reference, cell.standing)
        self.added[name] = replace(self.added[name], note=" ".join(cell.notes))
        if cell.type == "text":
            self.texts.add(name)

    def comparisons(
        self, template: Template, check: CheckRule, is_filled: IsFilled, reported: Collection[str]
    ) -> Iterator[Comparison]:
        """One for each place at which the check applies."""
        references, require = self.references, check.require

        def named(own: Address) -> tuple[list[Address], list[Address]]:
            return references.named(require.text, own), references.named(require.text, own, asked=True)

        # A name with '*' on an axis leaves it open.
        unplaced = [one for found in named(Address(template.name, "*", "*", "*")) for one in found]
        if not {template.name, *(one.template for one in unplaced)} <= set(reported):
            return
        spans = [
            names if any(one[axis] == "*" for one in unplaced) else [""] for axis, names in enumerate(check.among, 1)
        ]
        for own in (Address(template.name, *names) for names in product(*spans)):
            cells, asked = named(own)
            if cells and not asked and all(references.exists(one) and not is_filled(one) for one in cells):
                continue
            text, where = (one and self._in_check(one, own, is_filled) for one in (require, check.where))
            assert text
            if not (expr := self._parse(text)):
                return
            operator, sides = "", [f"1 if ({text.text}) else 0"] * 2
            if isinstance(expr, ex.Call) and expr.function in _COMPARISONS and not self._has_text(expr):
                operator, sides = expr.function, [one.text for one in expr.arguments]
            title = f"A side of the check {check.name}"
            left, right = (self._unnamed_value(title, Text(side, text.place), where) for side in sides)
            yield Comparison(own, [*cells, *asked], operator, left, right)

    def _in_check(self, text: Text, own: Address, is_filled: IsFilled) -> Text:
        lines = (lines[name] for lines, name in zip(self.templates[own.template].axes, own[1:], strict=True) if name)
        written = in_cell(text.text, [line.where for line in lines if line.where])
        written = self.references.with_adjustments(written, own, self._adjustment)
        return Text(self.references.written_out(written, own, is_filled), text.place)

    def _has_text(self, comparison: ex.Call) -> bool:
        return any(one.text in self.texts or one.text.startswith(('"', "'")) for one in comparison.arguments)

    def package(self, package: Package) -> tuple[str, dict[str, str]]:
        """The formula of its conditions, and those of the names in its texts."""
        applies, known = (one.text if one else "true" for one in (package.only_if, package.known_if))
        text = f"{NOT_APPLICABLE} if not ({applies}) else {APPLIES} if ({known}) else {FIRST_UNKNOWN}"
        condition = self._unnamed_value(f"Whether {package.title} can be written", Text(text, package.place))
        where = Text(f"{condition} == {APPLIES}", package.place)
        names = {
            name: self._unnamed_value(f"A name in {package.title}", Text(name, package.place), where)
            for name in PLACEHOLDER.findall(package.file_name + package.entity)
            if name not in SETTLED_LATER
        }
        self.texts |= set(names.values())
        return condition, names

    def graph(self) -> Graph:
        """Faults are added to `problems`."""
        method = self.method
        assert method.results
        texts, numbers = ({name: name for name in self.added if (name in self.texts) == is_text} for is_text in (1, 0))
        values = Breakdown(VALUES, VALUES, TOTAL, texts, numbers, "", "", "", method.results.place)
        whole = replace(
            method, formulas=method.formulas | self.added, breakdowns={VALUES: values} if self.added else {}
        )
        whole.broken = method.broken | {""}
        found: list[Problem] = []
        graph = Graph(whole, found)
        # The breakdown would only say that some cell is of another kind than its type.
        self.problems += (one for one in found if one.place != values.place)
        if not self.problems:
            self.problems += self._wrong_types(graph)
        return graph

    def _wrong_types(self, graph: Graph) -> Iterator[Problem]:
        for name, formula in self.added.items():
            kind, wanted = graph.kind(ex.Node("formula", name)), "text" if name in self.texts else "number"
            if kind != wanted:
                message = f"this gives a {kind}, where a {wanted} is needed."
                yield Problem("kind", message, "Correct the formula, or the cell's 'type'.", formula.citation.place)


def check_templates(method: Method, merged: Map) -> list[Problem]:
    """Compiles every cell, condition and check, whatever a book would leave blank."""
    problems: list[Problem] = []
    templates, packages = read_templates(merged, problems), list(read_packages(merged, problems))
    if problems:
        return list(dict.fromkeys(problems))
    formulas = Formulas(method, templates, problems)

    def is_filled(address: Address) -> bool:
        cell = templates[address.template].cells.get(address)
        return bool(cell and (cell.total or cell.formula))

    for cell in (cell for template in templates.values() for cell in template.cells.values()):
        formulas.conditions(cell)
        formulas.total_condition(cell)
        if body := cell.total or cell.formula:
            formulas.cell(cell, body, False, is_filled)
        if cell.total and cell.formula:
            formulas.cell(cell, cell.formula, False, is_filled, f"{cell.address.name}.otherwise")
        if cell.total and not formulas.references.named(cell.total.text, cell.address):
            problems.append(Problem("expression", "this total names no cell.", "Call it 'formula'.", cell.total.place))
    for template in templates.values():
        for check in template.checks:
            next(formulas.comparisons(template, check, is_filled, templates), None)
    for package in packages:
        formulas.package(package)
    formulas.graph()
    # One faulty column is in many cells.
    return list({(one.place, one.code): one for one in reversed(problems)}.values())
