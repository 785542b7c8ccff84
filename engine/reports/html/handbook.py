"""A rule set as a handbook: each method's formulas, parameters, checks and inputs, with their paragraphs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import PurePath

from markupsafe import Markup

from ...base.documents import Map
from ...language import expressions as ex
from ...language.expressions import Citation, Expr, Node, short_name
from ...language.graph import Graph
from ...language.method import Formula
from ...rulesets.coverage import percent_read
from ...rulesets.returns.listing import Stated
from ...rulesets.ruleset import RuleSetInfo
from ..parameter_grids import sources, text_grid
from .mathml import Typesetter, identifier, math, symbols_of
from .outline import by_article, stages
from .pages import render


@dataclass
class Definition:
    """A formula as it is written once, with the parts that use it."""

    formula: Formula
    anchor: str
    symbol: Markup
    level: str
    where: Markup
    # Each case's label, condition, value and citation. A plain formula is one case without a label.
    cases: list[tuple[str, Markup, Markup, Citation]]
    parts: list[str] = field(default_factory=list)


def handbook_page(
    info: RuleSetInfo,
    manifest: Map,
    methods: Mapping[str, tuple[Graph, Collection[str], Counter[str]]],
    templates: Mapping[str, Sequence[Stated]],
) -> str:
    """`methods` gives each method's graph, the parameters that it does not borrow, and its count by standing."""
    chapters, cited = [], list[tuple[str, str, str]]()
    # A formula that several methods share is printed under the first of them.
    homes: dict[tuple[Citation, str], tuple[str, str]] = {}
    for name, (graph, own, counts) in methods.items():
        sections, shared = dict[str, list[Definition]](), dict[str, str]()
        anchors = dict[Citation, str]()
        for section, definitions in formula_sections(graph).items():
            for one in definitions:
                anchor = one.anchor or f"{name}-{len(homes)}"
                printed_as = one.formula.citation, f"{one.formula.title} {one.where} {one.cases}"
                home, anchors[one.formula.citation] = homes.setdefault(printed_as, (name, anchor))
                if home != name:
                    shared[home] = methods[home][0].method.title
                    continue
                sections.setdefault(section, []).append(replace(one, anchor=anchor))
                cited += ((case[-1].reference, one.formula.title, anchor) for case in one.cases)
        used = [
            parameter
            for parameter in graph.method.parameters.values()
            if Node("parameter", parameter.name) in graph.needed
        ]
        cited += (
            (cell.citation.reference, parameter.title, f"{name}--{parameter.name}-value")
            for parameter in used
            if parameter.name in own
            for version in parameter.versions
            for cell in version.cells.values()
        )
        chapters.append(
            {
                "method": graph.method,
                "stages": stages(graph),
                "anchors": anchors,
                "sections": sections,
                "shared": shared,
                "parameters": [
                    (
                        parameter,
                        [(version, text_grid(parameter, version), sources(version)) for version in parameter.versions],
                    )
                    for parameter in used
                    if parameter.name in own
                ],
                "borrowed": [
                    parameter.name
                    for parameter in used
                    if parameter.name not in own and parameter.name not in graph.method.inputs
                ],
                "checks": list({check.place: check for check in graph.method.checks.values()}.values()),
                "columns": {
                    table.name: [
                        column
                        for column in table.columns.values()
                        if Node("column", column.name, table.name) in graph.needed or column.name == table.label
                    ]
                    for table in graph.method.inputs.values()
                },
                "templates": templates[name],
                "name": name,
                "counts": counts,
                "percent_read": percent_read(counts),
            }
        )
    texts = tuple(dict.fromkeys(text for graph, _, _ in methods.values() for text in graph.method.texts))
    contents = {"chapters": chapters, "articles": by_article(dict.fromkeys(cited), texts)}
    return render("handbook/page.html", "handbook/search.js", texts, info=info, manifest=manifest, **contents)


def _expressions(graph: Graph) -> dict[str, Formula]:
    """The bound formulas that are used. A formula per pair is bound only inside the sums that use it."""
    bound = {name: formula for name, formula in graph.formulas.items() if Node("formula", name) in graph.needed}
    for formula in list(bound.values()):
        for part in (part for part in formula.expression.walk() if isinstance(part, ex.PairFormula)):
            bound.setdefault(part.name, replace(graph.method.formulas[part.name], expression=part.body))
    return bound


def formula_sections(graph: Graph) -> dict[str, list[Definition]]:
    """By file, in the order of the files and of their lines."""
    symbols, definitions, anchors = symbols_of(graph.method), dict[Citation, Definition](), set[str]()
    formulas = sorted(
        _expressions(graph).values(),
        key=lambda f: (graph.method.files.index(f.citation.place.file), f.citation.place.line or 0),
    )
    for formula in formulas:
        if formula.citation not in definitions:
            anchor = f"{graph.method.name}-{short_name(formula.name)}"
            definitions[formula.citation] = _definition(graph, formula, symbols, anchor * (anchor not in anchors))
            anchors.add(anchor)
        definitions[formula.citation].parts += filter(None, [formula.scope])
    sections: dict[str, list[Definition]] = {}
    for citation, definition in definitions.items():
        sections.setdefault(citation.place.file, []).append(definition)
    return {f"{topic_of(file)}|{file}": found for file, found in sections.items()}


def topic_of(file: str) -> str:
    return PurePath(file).stem.lstrip("0123456789-").replace("-", " ").capitalize()


def _definition(graph: Graph, formula: Formula, symbols: Mapping[str, str], anchor: str) -> Definition:
    def typeset(expr: Expr | None) -> Markup:
        return Markup(math(Typesetter(symbols, formula.scope).lines(expr)) if expr else "")

    branches = (
        formula.expression.branches if ex.is_cases(formula.expression) else (ex.Branch(None, formula.expression),)
    )
    cases = [
        (branch.label, typeset(branch.when), typeset(branch.then), branch.citation or formula.citation)
        for branch in branches
    ]
    level = f"{'pair of ' * formula.per_pair}{graph.levels.titles[formula.level]}"
    symbol = Markup(math([identifier(short_name(formula.name), formula.symbol)]))
    return Definition(formula, anchor, symbol, level, typeset(formula.where), cases)
