"""Describe a rule set: itself, its parameters, the tables that it reads, and its handbook."""

from __future__ import annotations

import datetime
import os
from dataclasses import replace
from pathlib import Path

from ..base.atomic_files import new_file
from ..base.problems import Problem, RegcapError, raise_errors
from ..inputs.cells.column_roles import used_columns
from ..inputs.templates import TableTemplate, column_template
from ..rulesets.coverage import Coverage, coverage, standings
from ..rulesets.folders import read_date
from ..rulesets.parameter_list import ParameterInfo, Reach, parameter_info, parameters_in_use, reach
from ..rulesets.releases import MODEL_TABLES, shipped_rule_sets
from ..rulesets.returns.listing import stated_entries
from ..rulesets.ruleset import RuleSetInfo, load_rule_set, sound_rule_set


def rule_sets(*rules: str | os.PathLike[str]) -> list[RuleSetInfo]:
    """Describe the named rule sets, or all the shipped ones."""
    return [sound_rule_set(name).info() for name in rules or shipped_rule_sets()]


def listing(*rules: str | os.PathLike[str]) -> list[Coverage]:
    return [coverage(sound_rule_set(name)) for name in rules or shipped_rule_sets()]


def template(method: str, *, rules: str | os.PathLike[str] | None = None) -> list[TableTemplate]:
    """The tables that a method reads under a rule set, with just the columns that it uses.

    "simulate" and "estimate" need no rule set.
    """
    rule_set = load_rule_set(MODEL_TABLES if rules is None else rules)
    if rules is None and method not in rule_set.methods:
        raise RegcapError(Problem("rule-set", f"the tables of {method} depend on the rule set.", "Give --rules."))
    graph = rule_set.graph(method)
    return [
        TableTemplate(
            table.file,
            table.required,
            [column_template(one) for name in used_columns(graph, table) if not (one := table.columns[name]).is_made],
        )
        for table in graph.method.inputs.values()
    ]


def handbook(rules: str | os.PathLike[str]) -> str:
    """A rule set as one HTML page: every formula and table with its paragraph, and each method's main steps."""
    from ..reports.html.handbook import handbook_page

    rule_set = sound_rule_set(rules).handing_over()
    methods = {
        name: (rule_set.graph(name), method.own_parameters, standings(rule_set, name))
        for name, method in rule_set.methods.items()
    }
    templates = {name: list(stated_entries(method.merged)) for name, method in rule_set.methods.items()}
    return handbook_page(rule_set.info(), rule_set.manifest, methods, templates)


def parameters(
    rules: str | os.PathLike[str],
    search: str = "",
    *,
    method: str | None = None,
    as_of: datetime.date | str | None = None,
) -> list[ParameterInfo]:
    """The parameters in use whose name, title, note, keys, sources or rule sets hold every word of `search`.

    With `as_of`, only the values in force on that day are given.
    """
    rule_set, problems = sound_rule_set(rules), list[Problem]()
    date = read_date(as_of, None, problems) if isinstance(as_of, str) else as_of
    raise_errors(problems)
    found = []
    for name, used in parameters_in_use(rule_set, method).items():
        for parameter in used:
            if date:
                begun = [version for version in parameter.versions if not version.start or version.start <= date]
                parameter = replace(parameter, versions=tuple(begun[-1:]))
            info = parameter_info(name, parameter)
            words = [info.name, info.name.replace("_", " "), info.title, info.note, "option" * info.is_option]
            words += (
                part for value in info.values for part in (*value.key, value.reference, value.standing, value.rule_set)
            )
            text = " ".join(words).lower()
            if all(word in text for word in search.lower().split()):
                found.append(info)
    return found


def reaches(rules: str | os.PathLike[str], found: list[ParameterInfo], method: str | None) -> list[list[Reach]]:
    """For each parameter, the formulas and figures that rest on it."""
    rule_set = sound_rule_set(rules)
    return [reach(rule_set, info, method) for info in found]


def export_workbook(rules: str | os.PathLike[str], path: str | os.PathLike[str]) -> None:
    """Write a rule set's parameters and formulas to a workbook, to edit and give to `import_workbook`."""
    from ..reports.excel.rule_book import write_rule_book

    rule_set = sound_rule_set(rules)
    info = rule_set.info()
    facts = {"Rule set": f"{info.title} ({info.id}, version {info.version})", "Hash": info.hash}
    with new_file(Path(path)) as staging:
        write_rule_book(staging, facts, rule_set)
