"""Find a figure and a row by the names that a user gives them."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cached_property

import numpy as np

from ...base.arrays import Ints
from ...base.problems import Problem, RegcapError, suggest
from ...evaluation.columns import Evaluation
from ...language.expressions import Node
from ...language.graph import Graph
from ...language.method import TOTAL, Formula
from .row_names import key_columns

_KEYS_LISTED = 8


def joined(parts: Mapping[str, str] | tuple[str, ...]) -> str:
    return "/".join(filter(None, parts.values() if isinstance(parts, Mapping) else parts))


class Calculation:
    """`groups` gives each --by column's value for each group of the run."""

    def __init__(self, evaluation: Evaluation, groups: Mapping[str, list[str]]) -> None:
        self.evaluation, self.graph, self.groups = evaluation, evaluation.graph, groups

    @cached_property
    def kept(self) -> dict[type, object]:
        """What was built from it for one report and serves the next, by its class."""
        return {}

    def keys(self, level: str, rows: Ints) -> dict[str, list[str]]:
        """The group's columns, then the level's own keys under the names that results give them."""
        own = key_columns(self.evaluation, level, rows)
        results = self.graph.method.results
        if results and level == results.level:
            renamed = {value: name for name, value in results.key.items()}
            own = {renamed.get(name, name): values for name, values in own.items()}
        return self.group_keys(level, rows) | own

    def group_keys(self, level: str, rows: Ints) -> dict[str, list[str]]:
        groups = self.evaluation.rows.parents(level, TOTAL)[rows].tolist() if self.groups else []
        return {name: [labels[group] for group in groups] for name, labels in self.groups.items()}

    def key(self, level: str, row: int) -> dict[str, str]:
        return {name: values[0] for name, values in self.keys(level, np.array([row])).items()}

    def formula(self, name: str) -> Formula:
        if name in self.graph.method.formulas and self.graph.method.formulas[name].per_pair:
            remedy = "Explain the formula whose pair sum uses it."
            raise RegcapError(Problem("figure", f"'{name}' has a value per pair, not per row.", remedy))
        if name not in self.graph.formulas or Node("formula", name) not in self.graph.needed:
            known = [name for name in self.graph.formulas if Node("formula", name) in self.graph.needed]
            figures = ", ".join(self.graph.method.results.figures if self.graph.method.results else ())
            remedy = suggest(name, known, f"Start with one of {figures}: its explanation names the others.")
            raise RegcapError(Problem("figure", f"{self.graph.method.name} has no figure '{name}'.", remedy))
        return self.graph.formulas[name]

    def row(self, formula: Formula, key: str | Mapping[str, str] | None) -> int:
        """`key` is the row's keys, by name or joined by '/'. Some of them are enough if only one row has them."""
        size = self.evaluation.rows.grains[formula.level].size
        columns = self.keys(formula.level, np.arange(size))
        rows = list(zip(*columns.values(), strict=True)) if columns else [()] * size
        found = list(range(size))
        if isinstance(key, Mapping):
            found = [
                row for row in found if all(name in columns and columns[name][row] == str(key[name]) for name in key)
            ]
            key = joined({name: str(value) for name, value in key.items()})
        elif key is not None:
            key = str(key).strip("/")
            parts = key.split("/")
            found = (
                [row for row in found if joined(rows[row]) == key]
                or [row for row in found if key in rows[row]]
                or [row for row in found if _in_order(parts, joined(rows[row]).split("/"))]
            )
        if key and len(found) > 1:
            found = self._standing_for_whole(formula, found, columns)
        if len(found) == 1:
            return found[0]
        per = f"{formula.name} is a figure per {'/'.join(columns) or self.graph.levels.titles[formula.level]}"
        names = [joined(rows[row]) for row in (found or range(size))[:10_000]]
        listing = f"Give --key, such as: {', '.join(names[:_KEYS_LISTED])}." if names else ""
        if found:
            raise RegcapError(Problem("key", f"{per}, and {len(found):,} rows fit.", listing))
        raise RegcapError(
            Problem("key", f"{per}, and no row fits.", suggest(key or "", names, listing or "There are none."))
        )

    def _standing_for_whole(self, formula: Formula, found: list[int], columns: Mapping[str, list[str]]) -> list[int]:
        """Of the parts of one input row, the only one that has the figure, or the first if all have the same."""
        parts = {name for table in self.graph.method.inputs.values() for name in table.sublabels}
        differing = {name for name, cells in columns.items() if any(cells[row] != cells[found[0]] for row in found)}
        if not differing or not differing <= parts:
            return found
        node = Node("formula", formula.name)
        values = self.evaluation.vocabulary.decode_all(self.evaluation.value(node)[found], self.graph.kind(node))
        filled = [row for row, value in zip(found, values, strict=True) if value]
        return found[:1] if len(set(values)) == 1 else filled if len(filled) == 1 else found


class DeferredCalculation(Calculation):
    """For a result that was calculated in parts. The steps of the whole book are calculated once they are asked for."""

    def __init__(self, graph: Graph, groups: Mapping[str, list[str]], evaluate: Callable[[], Evaluation]) -> None:
        self.graph, self.groups, self._evaluate = graph, groups, evaluate

    @cached_property
    def evaluation(self) -> Evaluation:  # type: ignore[override]
        return self._evaluate()


def _in_order(wanted: list[str], parts: list[str]) -> bool:
    remaining = iter(parts)
    return all(part in remaining for part in wanted)
