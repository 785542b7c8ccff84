"""The compiled rules and settings of a run, and the stages that take its sheets to a result."""

from __future__ import annotations

import copy
import datetime
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...base.problems import Problem, in_file_order, raise_errors, shortened
from ...evaluation.columns import Evaluation, EvaluationContext
from ...inputs.cells.column_roles import used_columns
from ...inputs.groups import assign_groups
from ...inputs.tables import load_tables, lookup_tables, sort_sheets, summarise
from ...inputs.text_sheet import TextSheet
from ...inputs.typed_table import TypedTable
from ...inputs.unread_columns import Circumstances, unread_column_warnings
from ...language.expressions import Node
from ...language.graph import Graph
from ...language.method import Input
from ...language.parameters import Parameter, Version, label
from ...language.vocabulary import Vocabulary
from ...rulesets.folders import read_date
from ...rulesets.naming.moved_buckets import reassigning
from ...rulesets.overrides import FromBook, Override, apply_overrides, as_text, offered, split_target
from ...rulesets.pins import outdated
from ...rulesets.ruleset import RuleSet, RuleSetInfo
from .calculation import Calculation, DeferredCalculation, joined
from .chains.made_tables import as_sheets, makers_results, share_out, with_makers
from .doubtful_names import DoubtfulNames
from .lean_evaluation import LeanEvaluation
from .netting_proof import is_netted_too_much
from .other_methods import column_elsewhere
from .parts.cluster import Cluster
from .parts.valuing import Book
from .result import ResultData, calculation_of, tables_of
from .result_tables import Outcome, take_outcome
from .revaluation import Revaluation


class NettedTooMuch(Exception):
    """The rules look at single rows that were netted while reading."""


class RunPlan:
    """Everything about a run but its tables. `rules_as_of` takes the rules of another day than the book's."""

    def __init__(
        self,
        rule_set: RuleSet,
        graph: Graph,
        as_of: datetime.date | str | None = None,
        currency: str | None = None,
        by: Sequence[str] = (),
        overrides: Mapping[str, Override] | None = None,
        rules_as_of: datetime.date | None = None,
    ) -> None:
        self.graph, self.by, self.warnings = graph, by, list[Problem]()
        settable = settable_parameters(graph)
        self.rule_set, self._asked = rule_set, dict(overrides or {})
        self.makers = rule_set.makers(graph.method.name)
        theirs = rule_set.passed_on(graph.method.name)
        self._passed_on = {name for name in self._asked if split_target(name)[0] in theirs}
        own = {name: value for name, value in self._asked.items() if name not in self._passed_on}
        self.overrides = offered(settable, own, rule_set.id, self.warnings)
        method, problems = graph.method, list[Problem]()
        date = read_date(as_of, None, problems) if isinstance(as_of, str) else as_of
        self.as_of = date.date() if isinstance(date, datetime.datetime) else date
        self.rules_as_of = rules_as_of or self.as_of
        self.currency = currency and currency.upper()
        if self.currency is not None and not re.fullmatch("[A-Z]{3}", self.currency):
            problems.append(
                Problem("currency", f"'{currency}' is not a currency code.", "Write three letters, such as EUR.")
            )
        raise_errors(problems)
        names = [node.name for node in graph.order if node.kind == "parameter" and node.name not in method.inputs]
        used = {name: method.parameters[name] for name in names}
        self.overrides = reassigning(rule_set, graph, self.overrides) | self.overrides
        self.overridden = overridden = apply_overrides(settable, self.overrides, method.name)
        self.parameters = {
            name: overridden.get(name, parameter).in_force(self.rules_as_of) for name, parameter in used.items()
        }
        self.circumstances = Circumstances(graph, by, self.currency, self.as_of, partial(column_elsewhere, rule_set))
        self.splitting = {
            name
            for name, table in method.inputs.items()
            if table.splits
            and all(
                label(self.parameters[one].cells[()].value) in values for one, values in table.splits.only_if.items()
            )
        }
        self.info = rule_set.info({method.name: overridden})
        self.warnings += list(_outside_dates(self.info, rule_set.start_of(method.name), self.rules_as_of))
        self.warnings += outdated(rule_set, method.name)
        if seal := rule_set.broken_seal():
            self.warnings.append(replace(seal, severity="warning"))

    def under_rules_of(self, day: datetime.date) -> RunPlan:
        """The same book on the same date, with the values in force on another day."""
        plan, declared = copy.copy(self), self.graph.method.parameters | self.overridden
        plan.rules_as_of, plan.parameters = day, {name: declared[name].in_force(day) for name in self.parameters}
        return plan

    def splitting_as(self, other: RunPlan) -> RunPlan:
        plan = copy.copy(self)
        plan.splitting = other.splitting
        return plan

    def prepare(
        self, sheets: Sequence[TextSheet], vocabulary: Vocabulary, problems: list[Problem]
    ) -> tuple[dict[str, TypedTable], dict[str, list[str]]]:
        """The typed tables, and the groups that their rows fall into."""
        inputs, made = self.graph.method.inputs, dict[str, list[TextSheet]]()
        for name, maker in self.makers.items():
            sheets, taken = share_out(sheets, inputs[name], inputs.values(), self.rule_set.inputs(maker), problems)
            if taken:
                result = self._plan_of(maker).evaluate(taken)
                problems += (one for one in result.warnings if one.code not in ("outside-dates", "idle-override"))
                made[name] = list(as_sheets(result, inputs[name]))
        found = sort_sheets(self.graph, sheets, problems, made)
        found = {name: [*own, *made.get(name, ())] for name, own in found.items()}

        def price(table: Input, own: list[TextSheet]) -> list[TextSheet]:
            from ...simulation.cashflows.priced_rows import Pricer

            curves = inputs[table.priced["curves"]], found[table.priced["curves"]]
            return list(map(Pricer(table, curves, self.parameters, self.as_of, self.currency, problems).priced, own))

        tables = load_tables(
            self.graph, found, self.parameters, self.as_of, self.splitting, vocabulary, problems, price
        )
        return tables, assign_groups(self.graph.method, tables, self.by, vocabulary, problems)

    @property
    def readable(self) -> list[Input]:
        others = (table for maker in self.makers.values() for table in self.rule_set.inputs(maker))
        return [*self.graph.method.inputs.values(), *others]

    def _plan_of(self, maker: str) -> RunPlan:
        """It takes the overrides that concern it."""
        graph = self.rule_set.graph(maker)
        used = settable_parameters(graph)
        own = {
            name: one for name, one in self._asked.items() if name in self._passed_on or split_target(name)[0] in used
        }
        return RunPlan(self.rule_set, graph, self.as_of, self.currency, (), own, self.rules_as_of)

    def context(
        self, tables: Mapping[str, TypedTable], groups: Mapping[str, list[str]], vocabulary: Vocabulary
    ) -> EvaluationContext:
        settings = {"reporting_currency": self.currency} if self.currency else {}
        names = list(map(joined, zip(*groups.values(), strict=True))) if self.by else [""]
        return EvaluationContext(self.graph, self.parameters | lookup_tables(tables), vocabulary, settings, names)

    def calculate(
        self, tables: Mapping[str, TypedTable], groups: Mapping[str, list[str]], vocabulary: Vocabulary
    ) -> Evaluation:
        return Evaluation(self.context(tables, groups, vocabulary), tables)

    def evaluate(
        self,
        sheets: Sequence[TextSheet],
        vocabulary: Vocabulary | None = None,
        workers: Cluster | None = None,
        keep_steps: bool = True,
    ) -> ResultData:
        """Type the tables, calculate every node here or on the workers, trace the faults, and gather the result.

        Without `keep_steps`, the groups of a large book are valued in batches, and large columns are dropped after use.
        """
        vocabulary, problems = vocabulary or Vocabulary(), list(self.warnings)
        tables, groups = self.prepare(sheets, vocabulary, problems)
        book = Book(self.context(tables, groups, vocabulary), tables, groups, self.rules_as_of)
        names, is_sound = DoubtfulNames(self.graph, tables), all(one.severity != "error" for one in problems)
        outcome = None
        if workers and names:
            message = "this book has names that may be slips, so it was valued on this machine."
            problems.append(Problem("not-spread", message, severity="warning"))
        elif workers and is_sound:
            outcome = book.spread(workers)
            if not outcome and not any(sheet.source for sheet in sheets):
                message = "this book does not fall into independent parts, so it was valued on this machine."
                problems.append(Problem("not-spread", message, severity="warning"))
        if is_sound and not keep_steps and (names or not workers):
            outcome = book.in_batches(names.follow if names else None)
        whole = partial(Evaluation if keep_steps or outcome else LeanEvaluation, book.context, tables)
        calculation = DeferredCalculation(self.graph, groups, whole) if outcome else Calculation(whole(), groups)
        if names:
            if not outcome:
                names.follow(calculation.evaluation)
            problems += (found := names.report())
            # Other faults of rows that a placeholder has thrown together would only mislead.
            if any(problem.severity == "error" for problem in found):
                raise_errors(problems)
        if outcome:
            return self.result(outcome, calculation, tables, problems)
        return self.conclude(calculation.evaluation, tables, groups, problems)

    def evaluate_again(self, earlier: ResultData, sheets: Sequence[TextSheet]) -> ResultData:
        """The same book under changed rules. Only the figures are complete, and not the list of what they rest on."""
        before, inputs = calculation_of(earlier).evaluation, self.graph.method.inputs

        def reading(graph: Graph, parameters: Mapping[str, Version]) -> object:
            days = (
                parameters[one.days_per_year].cells[()].value
                for one in inputs.values()
                if one.days_per_year in parameters
            )
            options = (parameters[name].cells[()].value for name in _splitting_options(graph))
            return *days, *options, {name: used_columns(graph, table) for name, table in graph.method.inputs.items()}

        is_made = makers_results(tables_of(earlier)) or any(table.priced for table in inputs.values())
        if is_made or reading(before.graph, before.parameters) != reading(self.graph, self.parameters):
            return self.evaluate(sheets)
        tables = tables_of(earlier)
        evaluation = Revaluation(before, self.graph, tables, self.parameters | lookup_tables(tables))
        return self.conclude(evaluation, tables, calculation_of(earlier).groups, [])

    def conclude(
        self,
        evaluation: Evaluation,
        tables: Mapping[str, TypedTable],
        groups: Mapping[str, list[str]],
        problems: list[Problem],
    ) -> ResultData:
        if is_netted_too_much(evaluation):
            raise NettedTooMuch
        calculation = Calculation(evaluation, groups)
        return self.result(take_outcome(calculation, self.rules_as_of, problems), calculation, tables, problems)

    def result(
        self, outcome: Outcome, calculation: Calculation, tables: Mapping[str, TypedTable], problems: Sequence[Problem]
    ) -> ResultData:
        method = self.graph.method
        assert method.results
        outcome = outcome.without_placing()
        # A book states its options for every quarter, whatever this one's files need.
        asked = {split_target(name)[0] for name, value in self.overrides.items() if not isinstance(value, FromBook)}
        idle = asked - outcome.parameters_used - {table.days_per_year for table in method.inputs.values()}
        idle -= {*_splitting_options(self.graph), *(topic.reassigned_by for topic in method.topics.values())}
        if not makers_results(tables):
            idle |= {split_target(name)[0] for name in self._passed_on if not isinstance(self._asked[name], FromBook)}
        unsplit = {
            name: np.ones(table.size, bool)
            for name, table in tables.items()
            if table.spec.splits and name not in self.splitting
        }
        warnings = [
            *problems,
            *outcome.warnings,
            *(
                one
                for table in tables.values()
                for one in unread_column_warnings(
                    [own for own in table.sheets if not own.made], table.spec, self.circumstances
                )
            ),
            *(
                Problem("idle-override", f"{name} was changed, but these tables never needed it.", severity="warning")
                for name in idle
            ),
        ]
        result = ResultData(
            method=method.name,
            rule_set=self.info,
            as_of=self.as_of,
            currency=self.currency,
            options=dict(sorted(outcome.options.items())),
            overrides={name: as_text(value) for name, value in self.overrides.items()},
            assumptions=outcome.assumptions,
            warnings=in_file_order(shortened(warnings)),
            inputs=summarise(self.graph, tables, self.by, {**outcome.unused, **unsplit}),
            key_columns=outcome.key_columns,
            figures=method.results.figures,
            labels=method.results.labels,
            frame=outcome.frame,
            breakdowns=outcome.breakdowns,
            totals={name: math.fsum(outcome.frame[name].drop_nulls().to_list()) for name in method.results.totals},
            _calculation=calculation,
            _tables=tables,
        )
        return with_makers(result)


def _splitting_options(graph: Graph) -> list[str]:
    return [name for table in graph.method.inputs.values() if table.splits for name in table.splits.only_if]


def settable_parameters(graph: Graph) -> dict[str, Parameter]:
    """Those in use, and those that a correction put out of use: a command that sets one must keep working."""
    method = graph.method
    return {
        name: parameter
        for name, parameter in method.parameters.items()
        if name not in method.inputs
        and (Node("parameter", name) in graph.needed or any(one.includes(name) for one in method.corrections.values()))
    }


def _outside_dates(info: RuleSetInfo, start: datetime.date | None, as_of: datetime.date | None) -> Iterator[Problem]:
    end = info.effective_until
    if as_of and ((start and as_of < start) or (end and as_of > end)):
        span = " ".join(f"{word} {date}" for word, date in (("from", start), ("until", end)) if date)
        subject = info.id if start == info.effective_from else f"this method of {info.id}"
        message = f"{subject} applies {span}, so a run as of {as_of} is an impact study."
        yield Problem("outside-dates", message, severity="warning")
