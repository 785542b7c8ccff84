"""Fill the templates in force: settle which cells apply, calculate them, then again with the adjustments."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from ...base.problems import Problem, counted, in_file_order, raise_errors
from ...base.progress import report
from ...base.workers import ThisMachine
from ...inputs.book.book_file import BOOK
from ...inputs.reader import Reader
from ...inputs.recognition import fits
from ...inputs.text_sheet import TextSheet
from ...language.graph import PLACEHOLDER
from ...rulesets.overrides import Override
from ...rulesets.returns.definitions import read_packages, read_templates
from ...rulesets.returns.formulas import ADJUSTMENT, APPLIES, FIRST_UNKNOWN, VALUES, Comparison, Formulas
from ...rulesets.returns.layout import QUARTER_END, Address, CheckRule, Package, Template
from ...rulesets.returns.references import References
from ...rulesets.ruleset import RuleSet
from ..runs.mapping.formulas import Setting
from ..runs.plan import RunPlan
from ..runs.result import ResultData, tables_of
from ..runs.stages import InputFiles
from .filled import Cell, CheckOutcome, Failure, FilledPackage, FilledReturns, FilledTemplate
from .handed_tables import BANK, bank_sheet, handed_sheets
from .remarks import by_cell, read_remarks, with_cell_names
from .statuses import Statuses

COMMENT = "comment"
Values = Mapping[str, Any]


def fill_returns(
    rule_set: RuleSet,
    results: Sequence[ResultData],
    sources: Sequence[object],
    bank: Mapping[str, str],
    as_of: datetime.date,
    currency: str,
    overrides: Mapping[str, Override] | None = None,
    with_remarks: bool = True,
) -> FilledReturns:
    """`results` are of runs under `rule_set.handing_over()`. Among the `sources` are the adjustments and comments."""
    filler = _Filler(rule_set, as_of, currency, overrides)
    inputs, problems = filler.method.inputs, list[Problem]()
    files = InputFiles(
        Reader(list(inputs.values()), None, (), ThisMachine(), None), sources, (), [rule_set], Setting(as_of, currency)
    )
    if sources:
        files.read()
    handed = [sheet for result in results for sheet in handed_sheets(result, inputs, problems)]
    raise_errors(problems)
    remarks = [] if with_remarks else [inputs[ADJUSTMENT], inputs[COMMENT]]
    own = [sheet for sheet in files.sheets if not any(fits(sheet, table) for table in remarks)]
    return filler.fill([*own, bank_sheet(bank, BOOK, inputs[BANK]), *handed])


class _Filler:
    def __init__(
        self, rule_set: RuleSet, as_of: datetime.date, currency: str, overrides: Mapping[str, Override] | None
    ) -> None:
        self.rule_set, self.as_of, self.currency, self.overrides = rule_set, as_of, currency, overrides
        self.method, merged = rule_set.graph(QUARTER_END).method, rule_set.methods[QUARTER_END].merged
        self.problems: list[Problem] = []
        self.templates = read_templates(merged, self.problems)
        self.packages = [one for one in read_packages(merged, self.problems) if one.applies_on(as_of)]
        raise_errors(self.problems)
        # The order of a file's entries is no part of a rule set.
        listed = sorted(self.templates.values(), key=lambda one: (not one.is_summary, not one.filed_as, one.code))
        self.in_force = {one.name: one for one in listed if one.applies_on(as_of)}
        self.cells = {address: cell for one in self.in_force.values() for address, cell in one.cells.items()}

    def formulas(self) -> Formulas:
        return Formulas(self.method, self.templates, self.problems)

    def evaluate(self, formulas: Formulas, sheets: Sequence[TextSheet]) -> tuple[ResultData, Values]:
        report("Filling the returns")
        graph = formulas.graph()
        raise_errors(self.problems)
        result = RunPlan(self.rule_set, graph, self.as_of, self.currency, (), self.overrides).evaluate(sheets)
        return result, result.breakdowns[VALUES].row(0, named=True) if formulas.added else {}

    def fill(self, sheets: Sequence[TextSheet]) -> FilledReturns:
        formulas = self.formulas()
        names = {address: name for address, cell in self.cells.items() if (name := formulas.conditions(cell))}
        totals = {address: name for address, cell in self.cells.items() if (name := formulas.total_condition(cell))}
        filed = [(one, *formulas.package(one)) for one in self.packages]
        first, settled = self.evaluate(formulas, sheets)
        conditions = {address: int(settled[name]) for address, name in names.items()}
        no_totals = {address for address, name in totals.items() if settled[name] != APPLIES}
        plain = Statuses(References(self.templates), self.in_force, conditions, no_totals)

        tables = tables_of(first)
        entered = read_remarks(tables[ADJUSTMENT], "reason", self.in_force, self.problems)
        adjustments = by_cell(entered)
        comments = by_cell(read_remarks(tables[COMMENT], COMMENT, self.in_force, self.problems))
        self.problems += (fault for address, one in entered if address for fault in plain.refusals(address, one))
        raise_errors(self.problems)
        others = [sheet for name, table in tables.items() if name != ADJUSTMENT for sheet in table.sheets]
        sheets = [*others, *with_cell_names(tables[ADJUSTMENT], entered)]

        result, calculated, checks = self.calculate(plain, sheets, {True} if adjustments else {True, False})
        final, reported = plain, calculated
        if adjustments:
            final = Statuses(plain.references, self.in_force, conditions, no_totals, adjustments, plain)
            result, reported, validations = self.calculate(final, sheets, {False})
            checks = [*validations, *checks]

        def cell(address: Address) -> Cell:
            status, _, why_blank, is_left = final.of(address)
            values = calculated.get(address.name), reported.get(address.name)
            remarks = adjustments.get(address, ()), comments.get(address, ())
            return Cell(self.cells[address], status, *values, why_blank, *remarks, is_left_to_bank=is_left)

        templates = {
            name: FilledTemplate(one, {address: cell(address) for address in one.cells})
            for name, one in self.in_force.items()
        }
        warnings = [*self.own_warnings(first, result), *self.expired()]
        packages = [found for one in filed for found in self.package(*one, settled, templates, warnings)]
        warnings += self.off_quarter(packages)
        checks.sort(key=lambda one: (list(templates).index(one.template), one.is_tie_out, one.name))
        columns = {name for one in self.in_force.values() for name in one.columns}
        # A cell's doubts are marked on the cell.
        assumptions = [one for one in result.assumptions if one.name not in columns]
        result = replace(result, breakdowns={}, warnings=in_file_order(warnings), assumptions=assumptions)
        return FilledReturns(list(templates.values()), checks, packages, result.warnings, result)

    def calculate(
        self, statuses: Statuses, sheets: Sequence[TextSheet], tie_outs: set[bool]
    ) -> tuple[ResultData, Values, list[CheckOutcome]]:
        formulas, filled = self.formulas(), list(filter(statuses.is_filled, self.cells))
        for address in filled:
            body = statuses.of(address).body
            formulas.cell(self.cells[address], body, address in statuses.adjusted, statuses.is_filled)
        reported = {address.template for address in filled}
        checks = [
            (template, check, list(formulas.comparisons(template, check, statuses.is_filled, reported)))
            for template in self.in_force.values()
            for check in template.checks
            if check.is_tie_out in tie_outs
        ]
        result, values = self.evaluate(formulas, sheets)
        return result, values, [_outcome(*one, values) for one in checks]

    def own_warnings(self, *results: ResultData) -> Iterator[Problem]:
        """The methods have raised those about the date and the rule set, and no cell need take all their rows."""
        raised = ("outside-dates", "seal", "unused-row")
        return (one for result in results for one in result.warnings if one.code not in raised)

    def expired(self) -> Iterator[Problem]:
        codes = {one.code for one in self.in_force.values()}
        if absent := sorted({one.code for one in self.templates.values()} - codes):
            message = f"{self.rule_set.id} has no layout of {', '.join(absent)} for {self.as_of}."
            remedy = "If the bank has to report these, fill them elsewhere, or add the layouts to your rule set."
            yield Problem("not-in-force", message, remedy, severity="warning")

    def off_quarter(self, packages: Sequence[FilledPackage]) -> Iterator[Problem]:
        following = self.as_of + datetime.timedelta(days=1)
        if packages and (following.day, following.month % 3) != (1, 1):
            message = f"the packages are dated {self.as_of}, which is not the last day of a quarter."
            remedy = "If they are to be filed, correct as_of in book.yaml."
            yield Problem("not-quarter-end", message, remedy, severity="warning")

    def package(
        self,
        package: Package,
        condition: str,
        names: Mapping[str, str],
        values: Values,
        templates: Mapping[str, FilledTemplate],
        warnings: list[Problem],
    ) -> Iterator[FilledPackage]:
        own = [templates[name] for name in package.templates if name in templates and templates[name].is_reported]
        # The bank's particulars alone are no return.
        if all(isinstance(cell.value, str | None) for one in own for cell in one.cells.values()):
            return
        if values[condition] == FIRST_UNKNOWN:
            message = f"the package for {package.title} is not written."
            warnings.append(Problem("no-package", message, package.left_to_bank, severity="warning"))
        elif values[condition] == APPLIES:
            known = {"as_of": str(self.as_of)} | {name: values[formula] for name, formula in names.items()}
            texts = (
                PLACEHOLDER.sub(lambda match: known.get(match[1], match[0]), text)
                for text in (package.file_name, package.entity)
            )
            for one in (one for one in own if one.unidentified):
                rows = counted(len(one.unidentified), "row")
                message = f"the package for {package.title} lacks {rows} of {one.template.code} whose key is blank."
                remedy = " ".join(dict.fromkeys(cell.why_blank for cell in one.unidentified.values()))
                warnings.append(Problem("row-not-filed", message, remedy, severity="warning"))
            yield FilledPackage(package, next(texts), next(texts), [one for one in own if one.filed])


def _holds(operator: str, left: float, right: float, tolerance: float) -> bool:
    if not operator:
        return left == 1
    return (operator == "<=" or left >= right - tolerance) and (operator == ">=" or left <= right + tolerance)


def _outcome(template: Template, check: CheckRule, comparisons: Sequence[Comparison], values: Values) -> CheckOutcome:
    applied = [one for one in comparisons if values[one.left] is not None]
    failures = [
        Failure(template.label(one.own), one.cells, *(sides if one.operator else (None, None)))
        for one in applied
        if not _holds(one.operator, *(sides := (values[one.left], values[one.right])), check.tolerance)
    ]
    words = check.title, check.reference, check.require.text
    return CheckOutcome(check.name, template.name, *words, check.severity, check.is_tie_out, len(applied), failures)
