"""Check a rule set: its files, each method's graph, and its worked examples."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

from ..analysis.runs.plan import RunPlan
from ..analysis.runs.result import ResultData, calculation_of
from ..base import cache
from ..base.documents import Map
from ..base.problems import Problem, RegcapError, in_file_order, suggest
from ..inputs.formats.csv_files import parse_csv
from ..language.expressions import Node
from ..language.graph import Graph
from ..language.parameters import label
from ..rulesets.releases import find
from ..rulesets.ruleset import RuleSet
from .approval.statements import Approval
from .approval.subjects import rule_set_approvals


@dataclass(frozen=True)
class CheckReport:
    """`examples` counts the worked examples that were run, and `figures` the values compared in them.

    A void one among the `approvals` is no fault of the rules.
    """

    rule_set: str
    problems: Sequence[Problem]
    examples: int = 0
    figures: int = 0
    changes_nothing: bool = False
    approvals: Sequence[Approval] = ()

    @property
    def passed(self) -> bool:
        return not self.problems

    def to_dict(self) -> dict[str, Any]:
        listed = {"problems": list(map(asdict, self.problems)), "approvals": [one.to_dict() for one in self.approvals]}
        return asdict(self) | {"passed": self.passed} | listed


@cache.bypassed()
def check(rules: str | os.PathLike[str]) -> CheckReport:
    """Find every problem in a rule set and run its worked examples. Raises only if there is no such rule set."""
    find(rules)
    try:
        rule_set = RuleSet(rules, thorough=True)
    except RegcapError as error:
        return CheckReport(os.fspath(rules), error.problems)
    compiled = {name: rule_set.compile(name) for name in rule_set.methods}
    sound = {name: graph for name, (graph, faults) in compiled.items() if not faults and not rule_set.problems}
    files = rule_set.examples()
    problems = [*rule_set.problems, *(fault for _, faults in compiled.values() for fault in faults)]
    problems += filter(None, [None if problems else rule_set.broken_seal()])
    examples = figures = 0
    for file in files:
        method = file.text("method")
        if "method" in file and method not in rule_set.manifest.texts("methods"):
            message = f"{rule_set.id} has no method '{method}'."
            problems.append(Problem("unknown-name", message, suggest(method, rule_set.methods), file.at("method")))
        for example in file.get("examples", ()) if method in sound else ():
            problems += _run_example(rule_set, sound[method], example)
            examples += 1
            figures += sum(len(expected["figures"]) for expected in example["expect"])
    approvals = rule_set_approvals(rule_set)
    return CheckReport(rule_set.id, in_file_order(problems), examples, figures, rule_set.changes_nothing, approvals)


def _run_example(rule_set: RuleSet, graph: Graph, example: Map) -> Iterator[Problem]:
    tables, settings = example["tables"], example.child("set")

    overrides = {
        name: settings.texts(name) if isinstance(value, list) else settings.text(name)
        for name, value in settings.items()
    }
    try:
        plan = RunPlan(rule_set, graph, example.get("as_of"), example.get("currency"), example.texts("by"), overrides)
        # A block of text starts on the line after its key.
        starts = {name: tables.at(name) for name in tables}
        result = plan.evaluate(
            [parse_csv(tables[name].encode(), at.file, (at.line or 0) + 1) for name, at in starts.items()]
        )
    except RegcapError as error:
        yield from (_in_example(example, problem, example) for problem in error.problems)
        return
    for expected in example["expect"]:
        for name in expected["figures"]:
            try:
                _compare(result, name, expected, expected.get("tolerance", example["tolerance"]))
            except RegcapError as error:
                yield _in_example(example, error.problems[0], expected["figures"], name)


def _in_example(example: Mapping[str, Any], problem: Problem, holder: Map, key: str = "") -> Problem:
    place = problem.place if problem.place and problem.place.line else holder.at(key)
    return replace(problem, message=f"example '{example['name']}': {problem.message}", place=place)


def _compare(result: ResultData, name: str, expected: Map, tolerance: float) -> None:
    calculation, key = calculation_of(result), expected.text("key") or None
    formula, node = calculation.formula(name), Node("formula", name)
    value = calculation.evaluation.value(node)[[calculation.row(formula, key)]]
    actual, wanted = (
        calculation.evaluation.vocabulary.decode_all(value, calculation.graph.kind(node))[0],
        expected["figures"][name],
    )
    if isinstance(actual, float) and type(wanted) in (int, float):
        agrees = abs(actual - wanted) <= tolerance
    else:
        agrees = label(actual) == expected["figures"].text(name)
    if not agrees:
        message = f"{name}{f'[{key}]' if key else ''} is {label(actual) or 'undefined'}, not {label(wanted)}."
        raise RegcapError(Problem("example", message, "Correct the rules, or the example if its source says so."))
