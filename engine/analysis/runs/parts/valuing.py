"""Value the independent parts of a book: in batches on this machine, to save memory, or on a cluster's workers."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....base.arrays import Floats, Ints
from ....base.problems import RegcapError
from ....base.progress import report
from ....base.workers import ThisMachine
from ....evaluation.columns import Evaluation, EvaluationContext
from ....inputs.typed_table import TypedTable
from ....language import expressions as ex
from ....language.method import TOTAL
from ..calculation import Calculation
from ..lean_evaluation import LeanEvaluation
from ..netting_proof import is_netted_too_much
from ..result_tables import Outcome, take_outcome
from .cluster import Cluster
from .outcomes import joined, placed
from .partitions import Outline, Scheme, scheme_of
from .table_rows import TableRows

# More parts than workers even out their sizes, and keep each one's memory down.
PARTS_PER_WORKER, PART_ROWS = 2, 500_000
# Each batch goes through the whole graph, so smaller ones would take longer.
BATCH_ROWS = 200_000

# Given a part's evaluation, and its rows of each table.
Observer = Callable[[Evaluation, Mapping[str, Ints]], object]
_Cut = Callable[[TypedTable, Ints, Ints], TypedTable | TableRows]


@dataclass(frozen=True)
class _Part:
    """`origins` and `group_numbers` give its rows and groups in the whole book."""

    context: EvaluationContext
    tables: Mapping[str, TypedTable | TableRows]
    groups: Mapping[str, list[str]]
    as_of: datetime.date | None
    scheme: Scheme
    book_values: Sequence[Floats]
    owners: Mapping[str, Ints]
    origins: Ints
    group_numbers: Ints


class _PartEvaluation(LeanEvaluation):
    def __init__(self, part: _Part) -> None:
        self._owners = part.owners
        self._given = dict(zip(part.scheme.book_wide, part.book_values, strict=True))
        super().__init__(part.context, part.tables)

    def _aggregate(self, aggregate: ex.Aggregate) -> Floats:
        if aggregate not in self._given:
            return super()._aggregate(aggregate)
        values, owners = self._given[aggregate], self._owners.get(aggregate.into)
        return values if owners is None else values[owners[self.rows.grains[aggregate.into].origin]]


def _value(part: _Part, observe: Callable[[Evaluation], object] | None = None) -> Outcome | None:
    """None if it has a fault. The whole book is then valued at once, so that faults read as they always do."""
    try:
        evaluation = _PartEvaluation(part)
        if is_netted_too_much(evaluation):
            return None
        outcome = take_outcome(Calculation(evaluation, part.groups), part.as_of)
    except RegcapError:
        return None
    if observe:
        observe(evaluation)
    return placed(outcome, part.origins, part.group_numbers)


@dataclass(frozen=True)
class Book:
    """Both ways to value it give None if it does not fall into parts, or has a fault."""

    context: EvaluationContext
    tables: Mapping[str, TypedTable]
    groups: Mapping[str, list[str]]
    as_of: datetime.date | None

    def spread(self, workers: Cluster) -> Outcome | None:
        if not (outline := self._outline()):
            return None
        shares = outline.shares(max(workers.size * PARTS_PER_WORKER, outline.rows.input_rows // PART_ROWS))
        parts = self._parts(outline, shares, TypedTable.part)
        return _gather(workers.map(_value, parts), shares, outline) if len(shares) > 1 else None

    def in_batches(self, observe: Observer | None = None) -> Outcome | None:
        """Only the groups of a large run are worth it: each repeats the book's risk factors."""

        def value(task: tuple[_Part, Mapping[str, Ints]]) -> Outcome | None:
            part, share = task
            return _value(part, (lambda evaluation: observe(evaluation, share)) if observe else None)

        count = sum(table.size for table in self.tables.values()) // BATCH_ROWS
        if count < 2 or self.context.graph.result_level != TOTAL or not (outline := self._outline()):
            return None
        shares = outline.shares(count)
        tasks = zip(self._parts(outline, shares, TableRows), shares, strict=True)
        return _gather(ThisMachine().map(value, tasks), shares, outline) if len(shares) > 1 else None

    def _outline(self) -> Outline | None:
        scheme = scheme_of(self.context.graph, [name for name, table in self.tables.items() if not table.size])
        if scheme is None or (scheme.by_group and len(self.context.group_names) < 2):
            return None
        try:
            outline = Outline(self.context, self.tables, scheme)
        except RegcapError:
            return None
        return None if outline.undecided else outline

    def _parts(self, outline: Outline, shares: Sequence[Mapping[str, Ints]], cut: _Cut) -> Iterator[_Part]:
        names, values, owners = self.context.group_names, outline.book_values(), outline.owners()
        for share in shares:
            groups = {name: self.tables[name].groups[rows] for name, rows in share.items()}
            is_own = np.full(len(names), not outline.scheme.by_group)
            is_own[np.concatenate(list(groups.values()))] = True
            numbers, renumbered = np.flatnonzero(is_own), np.cumsum(is_own) - 1
            origins = np.concatenate([outline.rows.grains[name].origin[rows] for name, rows in share.items()])
            yield _Part(
                replace(
                    self.context,
                    group_names=[names[number] for number in numbers.tolist()],
                    has_other_groups=not is_own.all(),
                ),
                {name: cut(self.tables[name], rows, renumbered[groups[name]]) for name, rows in share.items()},
                {column: [labels[number] for number in numbers.tolist()] for column, labels in self.groups.items()},
                self.as_of,
                outline.scheme,
                values,
                {name: rows[origins] for name, rows in owners.items()},
                origins,
                numbers,
            )


def _gather(coming: Iterator[Outcome | None], shares: Sequence[Mapping[str, Ints]], outline: Outline) -> Outcome | None:
    outcomes: list[Outcome] = []
    for outcome in coming:
        if outcome is None:
            return None
        outcomes.append(outcome)
        report("Calculating", len(outcomes) / len(shares))
    return joined(outcomes, shares, outline)
