"""Build one step from the values of a run: its formula, the numbers put in, and what decided it."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Ints
from ...base.problems import counted
from ...evaluation.pair_sums import PairClasses
from ...evaluation.rows import Frame
from ...inputs.typed_table import TypedTable
from ...language import expressions as ex
from ...language.expressions import Expr, Node, Ref, Scalar
from ...language.functions import ORDERED, PAIR_SUMS
from ...language.method import Formula
from ...language.parameters import CellKey, cell_name, label
from ..runs.calculation import Calculation, joined
from ..runs.chains.made_tables import made_from
from ..runs.result import calculation_of
from .bounds import bounds_met
from .mapped_cells import MappedStep, mapped_step
from .steps import Pieces, Put, Step, working_of

# A longer sum shows its largest terms and one remainder.
TERMS_SHOWN = 10
_NAMED_AT_ONCE = 64
_SIDES: tuple[ex.Side, ...] = ("k", "l")


class Use(NamedTuple):
    """A step not yet built: what identifies it, and how to build it."""

    identity: Hashable
    build: Callable[[], Draft]


class Gathered(NamedTuple):
    """The row that an aggregate gathers into, the number of its members, and the largest terms."""

    parents: Ints
    size: int
    terms: list[Use]


@dataclass
class Draft:
    step: Step
    uses: list[Use] = field(default_factory=list)
    conditions: list[Use] = field(default_factory=list)
    # The levels whose largest rows its aggregates have shown so far.
    shown: set[str] = field(default_factory=set)
    # The aggregates that entered its value, and the uses and conditions that belong to single rows of any aggregate.
    sums: dict[ex.Aggregate, Gathered] = field(default_factory=dict)
    of_members: list[Use] = field(default_factory=list)
    # For an input cell: the date that it holds, the parameter that made it years, and whether a mapping made it.
    date: str = ""
    days_per_year: str = ""
    is_mapped: bool = False

    def _own(self, uses: list[Use]) -> list[Use]:
        apart = set(map(id, self.of_members))
        return [use for use in uses if id(use) not in apart]

    @property
    def own_uses(self) -> list[Use]:
        return self._own(self.uses)

    @property
    def own_conditions(self) -> list[Use]:
        return self._own(self.conditions)


def _id(name: str, key: dict[str, str]) -> str:
    return f"{name}[{joined(key)}]" if joined(key) else name


class Narrator:
    def __init__(self, calculation: Calculation) -> None:
        self.calculation, self.evaluation, self.graph = calculation, calculation.evaluation, calculation.graph
        self._keys: dict[tuple[str, int], dict[str, list[str]]] = {}
        self._makers: dict[str, Narrator] = {}

    def key(self, level: str, row: int) -> dict[str, str]:
        """Naming a block of rows takes hardly longer than naming one."""
        start = row - row % _NAMED_AT_ONCE
        if (level, start) not in self._keys:
            end = min(start + _NAMED_AT_ONCE, self.evaluation.rows.grains[level].size)
            self._keys[level, start] = self.calculation.keys(level, np.arange(start, end))
        return {name: values[row - start] for name, values in self._keys[level, start].items()}

    def scalar(self, expr: Expr, row: Frame) -> Scalar | None:
        return self.evaluation.scalars(expr, row)[0]

    def value(self, node: Node, level: str, row: int) -> Use:
        frame = self.evaluation.frame(level, np.array([row]))
        value = self.evaluation.vocabulary.decode_all(self.evaluation.value(node)[[row]], self.graph.kind(node))[0]
        if node.kind == "formula":
            return Use((node, row), lambda: self.formula(self.graph.formulas[node.name], frame, value))
        return Use((node, row), lambda: self.cell(node, row, value))

    def row_key(self, row: Frame) -> dict[str, str]:
        key = self.key(row.level, int(row.positions[0]))
        other = key if row.others is None else self.key(row.level, int(row.others[0]))
        return {name: value if value == other[name] else f"{value} with {other[name]}" for name, value in key.items()}

    def formula(
        self,
        formula: Formula,
        row: Frame,
        value: Scalar | None,
        body: Expr | None = None,
        key: dict[str, str] | None = None,
    ) -> Draft:
        key, expr, citation = key or self.row_key(row), body or formula.expression, formula.citation
        step = Step(
            _id(formula.name, key),
            "formula",
            formula.name,
            key,
            value,
            formula.title,
            formula.symbol,
            note=formula.note,
        )
        step.reference, step.standing, step.source = citation.reference, citation.standing, citation.place
        draft = Draft(step)
        if formula.where and not self.condition(formula.where, row, draft)[0]:
            working_of(step).decisions.append([f"not defined here, only where {formula.where.text}"])
        elif ex.is_cases(expr):
            if branch := self.case(expr, row, draft):
                citation = branch.citation or citation
                self.fill(draft, branch.then, row)
        else:
            self.fill(draft, expr, row)
        step.reference, step.standing, step.source = citation.reference, citation.standing, citation.place
        return draft

    def fill(self, draft: Draft, expr: Expr, row: Frame) -> None:
        working, spans = working_of(draft.step), dict[int, tuple[int, Pieces]]()
        draft.step.formula, working.expression = expr.text, expr
        self.collect(expr, row, draft, draft.uses, spans)
        totals = {part.start: (len(part.text), total) for part, total in working.totals.items() if part.start in spans}
        working.pieces, working.totalled = _put_in(expr, spans), _put_in(expr, spans | totals)

    def condition(self, expr: Expr, row: Frame, draft: Draft) -> tuple[bool, Pieces]:
        scratch = Draft(Step("", "term", "", {}, None), conditions=draft.conditions, of_members=draft.of_members)
        return bool(self.scalar(expr, row)), self.substitute(expr, row, scratch, draft.conditions)

    def case(self, choice: ex.Choice, row: Frame, draft: Draft) -> ex.Branch | None:
        for branch in choice.branches:
            holds, pieces = self.condition(branch.when, row, draft) if branch.when else (True, ())
            if holds:
                reason = [f", as {branch.when.text}"] if branch.when else []
                compares_numbers = any(isinstance(piece, Put) and isinstance(piece.value, float) for piece in pieces)
                shown = [" (", *pieces, ")"] if compares_numbers else []
                working_of(draft.step).decisions.append([f"case: {branch.label}", *reason, *shown])
                return branch
        return None

    def cell(self, node: Node, row: int, value: Scalar | None) -> Draft:
        column, key = self.graph.column(node), self.key(node.level, row)
        name, position = self._in_table(node, row)
        table = self.evaluation.rows.tables[name]
        step = Step(_id(node.name, key), "input", node.name, key, value, column.description)
        draft = Draft(step)
        written = table.cell(position, node.name) if position >= 0 else ""
        step.source = table.place(position, node.name) if position >= 0 else None
        netting = self.graph.method.inputs[name].netting
        if isinstance(table, TypedTable) and position >= 0 and (made := mapped_step(table, position, node.name, key)):
            draft.uses.append(_from_mapping(made))
            draft.is_mapped = True
        if maker := self.maker_of(node, row):
            calculation, ref, own = maker
            method = calculation.graph.method.name
            narrator = self._makers.setdefault(method, Narrator(calculation))
            draft.uses.append(_of_maker(method, narrator.value(ref.node, ref.level, own)))
        if written and netting and node.name in netting.summed and table.counts[position] > 1:
            working_of(step).decisions.append(
                [f"the sum of {table.counts[position]:,} like rows, of which this is the first"]
            )
        elif (
            written
            and column.is_made
            and (divides := self.graph.method.inputs[name].divides)
            and table.cell(position, divides.every)
        ):
            working_of(step).decisions.append([f"counted back from {divides.span[-1]} in steps of {divides.every}"])
            draft.uses += (
                self.value(Node("column", one, name), name, position) for one in (divides.every, *divides.span)
            )
        elif written and column.is_made and (priced := self.graph.method.inputs[name].priced):
            curves = self.graph.method.inputs[priced["curves"]].file
            working_of(step).decisions.append([f"priced from the terms on this line and from {curves}"])
        elif written and column.takes_dates and written[4:5] == "-" and "e" not in written.lower():
            working_of(step).decisions.append([f"{written}, in years from the as-of date"])
            draft.date, draft.days_per_year = written, self.graph.method.inputs[name].days_per_year
            draft.uses.append(self.parameter(draft.days_per_year, ()))
        elif written and isinstance(value, str) and written != value:
            working_of(step).decisions.append([f"written as {written}"])
        elif not written:
            origin = "not given" if position >= 0 else f"no row in {self.graph.method.inputs[name].file}"
            filler = f"taken from {column.default_from}" if column.default_from else "the default applies"
            working_of(step).decisions.append([origin if value is None else f"{origin}: {filler}"])
            if position >= 0 and column.default_from in self.graph.method.inputs[name].columns:
                draft.uses.append(self.value(Node("column", column.default_from, name), name, position))
        return draft

    def _in_table(self, node: Node, row: int) -> tuple[str, int]:
        """The input that holds a cell, and its row there, which is negative if it has none."""
        name = self.graph.levels.derived[node.level].joined if node.kind == "joined" else node.level
        links = self.evaluation.rows.grains[node.level].joined
        return name, row if links is None else int(links[row])

    def maker_of(self, node: Node, row: int) -> tuple[Calculation, Ref, int] | None:
        """The run of another method that made this input cell, with the value and its row there."""
        name, position = self._in_table(node, row)
        if position < 0 or not isinstance(table := self.evaluation.rows.tables[name], TypedTable):
            return None
        sheet, row = table.row_of(position)
        if sheet.made is None or (sheet.split and sheet.split.place(row, node.name)):
            return None
        found = made_from(sheet.made, row, node.name) if table.cell(position, node.name) else None
        # A key only names its row, and has no step.
        return (calculation_of(sheet.made.result), *found) if found and found[0].node.kind != "key" else None

    def parameter(self, name: str, key: CellKey) -> Use:
        def build() -> Draft:
            parameter, version = self.graph.method.parameters[name], self.evaluation.parameters[name]
            cells = list(version.cells.values()) if parameter.shape == "list" else [version.cells[key]]
            step = Step(cell_name(name, key), "parameter", name, dict(zip(parameter.keys, key, strict=True)), None)
            step.title, step.symbol, step.note, step.source = (
                parameter.title,
                parameter.symbol,
                parameter.note,
                parameter.place,
            )
            step.formula = ", ".join(cell.written for cell in cells)
            step.value = step.formula if parameter.shape == "list" else cells[0].value
            for citation in (cell.citation for cell in cells[:1]):
                step.reference, step.standing, step.source = citation.reference, citation.standing, citation.place
            if version.start:
                working_of(step).decisions.append([f"in force from {version.start}"])
            return Draft(step)

        return Use((name, key), build)

    def substitute(self, expr: Expr, row: Frame, draft: Draft, uses: list[Use]) -> Pieces:
        """The author's text with each name replaced by its value."""
        spans: dict[int, tuple[int, Pieces]] = {}
        self.collect(expr, row, draft, uses, spans)
        return _put_in(expr, spans)

    def collect(
        self, expr: Expr, row: Frame, draft: Draft, uses: list[Use], spans: dict[int, tuple[int, Pieces]]
    ) -> None:
        replacement: Pieces = ()
        match expr:
            case ex.Constant():
                return
            case Ref(node=node) | ex.Given(column=Ref(node=node)) if node.kind != "key":
                ref = expr.column if isinstance(expr, ex.Given) else expr
                assert isinstance(ref, Ref)
                uses.append(self.value(node, ref.level, int(row.rows_of(ref)[0])))
            case ex.ParameterRef():
                uses.append(self.parameter(expr.name, ()))
            case ex.Lookup():
                cells, found = self.evaluation.cells_of(expr, row)
                uses += [self.parameter(expr.table, key) for key in cells[int(np.ravel(found)[0]) :][:1]]
                for key in expr.keys:
                    self.collect(key, row, draft, uses, {})
            case ex.PairFormula():
                formula, value, pair = self.graph.method.formulas[expr.name], self.scalar(expr, row), draft.step.key
                uses.append(Use((expr, row), lambda: self.formula(formula, row, value, expr.body, pair)))
            case ex.Aggregate():
                replacement = self.aggregate(expr, row, draft, uses)
            case ex.Call(function="sum_so_far", arguments=(term, position, _)):
                added = self.evaluation.earlier(expr, row.level)[0].considered("sum_so_far", int(row.positions[0]))
                self.collect(term, row, draft, uses, {})
                where = f"{position.text} {label(self.scalar(position, row))}"
                rows = "1 row" if len(added) == 1 else f"{len(added)} rows"
                working_of(draft.step).decisions.append([f"sum_so_far({term.text}) adds {rows} up to {where}"])
            case ex.Call(function=name) if name in ORDERED:
                chosen = self.evaluation.earlier(expr, row.level)[1][row.positions]
                if chosen[0] >= 0:
                    other = self.evaluation.frame(row.level, chosen)
                    self.collect(expr.arguments[0], other, draft, uses, {})
                    where = f"{expr.arguments[1].text} {label(self.scalar(expr.arguments[1], other))}"
                    working_of(draft.step).decisions.append([f"{name}({expr.arguments[0].text}) is that at {where}"])
            case ex.Call() | ex.Member() | ex.Choice():
                for operand, is_condition in self.operands_taken(expr, row, draft):
                    self.collect(operand, row, draft, draft.conditions if is_condition else uses, spans)
                if isinstance(expr, ex.Member) and isinstance(expr.choices, str):
                    uses.append(self.parameter(expr.choices, ()))
                return
        working_of(draft.step).values[expr] = replacement = replacement or [Put(self.scalar(expr, row))]
        spans[expr.start] = len(expr.text), replacement

    def operands_taken(self, expr: Expr, row: Frame, draft: Draft) -> list[tuple[Expr, bool]]:
        """The operands that were looked at, each with whether it is only a condition. Notes what decided."""
        match expr:
            case ex.Choice(branches=(ex.Branch(when=Expr() as when) as first, second)):
                holds = self.scalar(when, row)
                working_of(draft.step).decisions.append([f"{when.text} is {label(holds)}"])
                taken = working_of(draft.step).taken[expr] = (first if holds else second).then
                return [(when, True), (taken, False)]
            case ex.Call(function="and" | "or", arguments=(left, _)) if self.scalar(left, row) != (
                expr.function == "and"
            ):
                return [(left, False)]
            case ex.Call(function="min" | "max"):
                working_of(draft.step).decisions += [[met] for met in bounds_met(self.evaluation, expr, row) if met]
        return [(operand, False) for operand in expr.operands]

    def aggregate(self, aggregate: ex.Aggregate, row: Frame, draft: Draft, uses: list[Use]) -> Pieces:
        parents = self.evaluation.rows.parents(row.level, aggregate.into)[row.positions]
        members, used, asked = self.evaluation.members(aggregate, parents)[0], len(uses), len(draft.conditions)
        pieces = self.terms(aggregate, row, members, draft, uses)
        if uses is draft.uses and aggregate.body:
            working_of(draft.step).totals[aggregate] = [Put(self.scalar(aggregate, row))]
            draft.sums[aggregate] = Gathered(parents, members.size, uses[used:])
            draft.of_members.extend(uses[used:])
        if members.size > 1:
            draft.of_members.extend(draft.conditions[asked:])
        return pieces

    def terms(self, aggregate: ex.Aggregate, row: Frame, members: Frame, draft: Draft, uses: list[Use]) -> Pieces:
        function = aggregate.function
        result: Pieces = [Put(self.scalar(aggregate, row))]
        if aggregate.body is None or members.size == 0:
            return result
        if function in PAIR_SUMS:
            return self.pair_sum(aggregate, members, draft, uses) or result
        values = self.evaluation.column(aggregate.body, members)
        order = (
            _largest(values)
            if function == "sum"
            else np.argsort(values if function in ("smallest", "all") else -values, kind="stable")
        )
        draft.shown.add(aggregate.over)
        shown = order[: 1 if function == "only" else TERMS_SHOWN]
        for position in shown:
            member = members.subset(np.array([position]))
            uses.append(self.term(aggregate, member, draft))
            if aggregate.where:
                self.condition(aggregate.where, member, draft)
            for key in self.graph.grouped_by.get((aggregate.into, aggregate.over), ()):
                if isinstance(key, Ref) and key.node.kind == "formula":
                    self.condition(key, member, draft)
        if function in ("largest", "smallest") and members.size > 1:
            winner = joined(self.row_key(members.subset(shown[:1])))
            working_of(draft.step).decisions.append([f"the {function} of {members.size:,} is that of {winner}"])
        if function == "only" and members.size > 1:
            working_of(draft.step).decisions.append([f"{aggregate.body.text} is the same on all {members.size:,} rows"])
        return _added(values, order, draft) if function == "sum" else result

    def term(self, aggregate: ex.Aggregate, member: Frame, owner: Draft, key: dict[str, str] | None = None) -> Use:
        body = aggregate.body
        assert body
        if isinstance(body, Ref) and body.node.kind != "key":
            return self.value(body.node, body.level, int(member.rows_of(body)[0]))

        def build() -> Draft:
            draft = self.term_draft(owner, key or self.row_key(member), self.scalar(body, member))
            self.fill(draft, body, member)
            return draft

        return Use((aggregate, member), build)

    def term_draft(self, owner: Draft, key: dict[str, str], value: Scalar | None) -> Draft:
        whole = owner.step
        step = Step(_id("term", key), "term", whole.name or "condition", key, value, f"A term of {whole.id}")
        step.reference, step.standing, step.source = whole.reference, whole.standing, whole.source
        return Draft(step)

    def pair_sum(self, aggregate: ex.Aggregate, members: Frame, draft: Draft, uses: list[Use]) -> Pieces:
        classes = PairClasses(aggregate, members, np.zeros(members.size, np.intp), self.evaluation.column)
        terms = classes.terms()
        order, netted = _largest(terms), False
        for position in order[:TERMS_SHOWN].tolist():
            pair = classes.frame.subset(np.array([position]))
            if classes.counts[position] == 1 and not pair.same:
                uses.append(self.term(aggregate, pair, draft))
            else:
                netted = True
                build = partial(self.pair_class, classes, position, draft)
                uses.append(Use((aggregate, pair), build))
        for position in _largest(classes.product(classes.factors.of_k, members))[
            : TERMS_SHOWN * (netted and aggregate.over not in draft.shown)
        ]:
            for factor in (*classes.factors.of_k, *classes.factors.of_l):
                self.collect(factor, members.subset(np.array([position])), draft, uses, {})
        return _added(terms, order, draft) if len(terms) else ()

    def trait(self, attribute: Expr, pair: Frame) -> str:
        """What marks a class of pairs: a value of both rows, or a condition that holds."""
        if not isinstance(attribute, Ref):
            value = self.scalar(attribute, pair)
            return attribute.text if value is True else "" if value is False else f"{attribute.text} = {label(value)}"
        first, second = (label(self.scalar(replace(attribute, side=side), pair)) for side in _SIDES)
        return f"{attribute.node.name.rpartition('.')[2]} {first}" + f" with {second}" * (first != second)

    def pair_class(self, classes: PairClasses, position: int, owner: Draft) -> Draft:
        """All the pairs that the kernel cannot tell apart, as one term."""
        pair, factors = classes.frame.subset(np.array([position])), classes.factors
        traits = [
            f"{'same' if flags[0] else 'different'} {node.name.rpartition('.')[2]}" for node, flags in pair.same.items()
        ]
        traits += dict.fromkeys(filter(None, (self.trait(part, pair) for part in classes.attributes)))
        key = owner.step.key | {"pairs": ", ".join(traits) or "all pairs"}
        draft = self.term_draft(owner, key, float(classes.terms()[position]))
        weights = " * ".join(factor.text for factor in (*factors.of_k, *factors.of_l)) or "1"
        netted = f"[{weights}, summed over {counted(int(classes.counts[position]), 'pair')}]"
        brackets = [("(", ")") if isinstance(factor, ex.Call | ex.Choice) else ("", "") for factor in factors.kernel]
        pieces: list[str | Put] = []
        for factor, (opening, closing) in zip(factors.kernel, brackets, strict=True):
            pieces += [opening, *self.substitute(factor, pair, draft, draft.uses), f"{closing} * "]
            draft.step.formula += f"{opening}{factor.text}{closing} * "
        draft.step.formula += netted
        working_of(draft.step).pieces = [*pieces, Put(float(classes.products[position]))]
        return draft


def _put_in(expr: Expr, spans: dict[int, tuple[int, Pieces]]) -> Pieces:
    pieces: list[str | Put] = []
    done = 0
    for start, (length, replacement) in sorted(spans.items()):
        before, done = expr.text[done : start - expr.start], start - expr.start + length
        enclosed = length == len(expr.text) or (before.endswith("(") and expr.text[done:].startswith(")"))
        pieces += [before, *(replacement[1:-1] if enclosed and replacement[0] == "(" else replacement)]
    return [*pieces, expr.text[done:]]


def _from_mapping(made: MappedStep) -> Use:
    uses, conditions = (list(map(_from_mapping, own)) for own in (made.uses, made.conditions))
    return Use((made.step.id, made.step.source), lambda: Draft(made.step, uses, conditions))


def _of_maker(method: str, use: Use) -> Use:
    """Its rows are not this run's, so it has no address and no worksheets."""

    def build() -> Draft:
        draft = use.build()
        uses, conditions = ([_of_maker(method, one) for one in own] for own in (draft.uses, draft.conditions))
        return Draft(draft.step, uses, conditions)

    return Use((method, use.identity), build)


def _largest(values: Floats) -> Ints:
    """Positions, with the largest terms first in their own order, then the rest."""
    order = np.argsort(-np.abs(values), kind="stable")
    return np.concatenate([np.sort(order[:TERMS_SHOWN]), order[TERMS_SHOWN:]])


def _added(terms: Floats, order: Ints, draft: Draft) -> Pieces:
    values: list[float] = (terms[order[:TERMS_SHOWN]] + 0.0).tolist()
    if len(rest := terms[order[TERMS_SHOWN:]]):
        values.append(math.fsum(rest))
        words = f"the sum shows its {TERMS_SHOWN} largest terms; the other {len(rest):,} add up to "
        for listed in (working_of(draft.step).decisions, working_of(draft.step).on_terms):
            listed.append([words, Put(values[-1])])
    pieces = [piece for value in values for piece in (" + ", Put(value))][1:]
    return ["(", *pieces, ")"] if len(values) > 1 else pieces
