"""The result and its breakdowns, as frames with the PLACING columns. Rows keep the input's order, group by group."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import polars as pl

from ...base.arrays import Mask
from ...base.problems import Problem, RegcapError, raise_errors, shortened
from ...evaluation.rows import Frame
from ...language.expressions import Ref, Scalar
from ...language.method import TOTAL, Results
from ...language.parameters import label
from .assumptions import Assumption, assumptions, options_in_force, unsettled_parameters
from .calculation import Calculation
from .faults import Finding, find_faults, unused_rows

NOTES = "notes"
# Where each row comes from, so that the rows of several evaluations can be put in order. No name has a space.
GROUP, PIECE, ORIGIN = PLACING = (" group", " piece", " origin")


def _texts(calculation: Calculation, rows: Frame, refs: Mapping[str, Ref]) -> dict[str, list[str]]:
    return {name: list(map(label, calculation.evaluation.scalars(ref, rows))) for name, ref in refs.items()}


def _frame(
    calculation: Calculation, rows: Frame, keys: Mapping[str, list[str]], figures: Mapping[str, Ref]
) -> pl.DataFrame:
    columns = [pl.Series(name, values, pl.String) for name, values in keys.items()]
    numbers = (
        pl.Series(name, calculation.evaluation.column(ref, rows) + 0.0, nan_to_null=True)
        for name, ref in figures.items()
    )
    return pl.DataFrame([*columns, *numbers])


def _placing(calculation: Calculation, rows: Frame, piece: int = 0) -> list[pl.Series]:
    store, positions = calculation.evaluation.rows, rows.positions
    columns = (
        store.parents(rows.level, TOTAL)[positions],
        np.full(rows.size, piece),
        store.grains[rows.level].origin[positions],
    )
    return [pl.Series(name, values, pl.Int64) for name, values in zip(PLACING, columns, strict=True)]


def _refuse_clash(groups: Iterable[str], columns: Iterable[str]) -> None:
    if clash := set(groups) & set(columns):
        message = f"'{min(clash)}' names a column of the result, so the run cannot be grouped by it."
        raise RegcapError(Problem("group-column", message, "Rename the column in the file."))


def result_frame(calculation: Calculation, results: Results) -> tuple[list[str], pl.DataFrame]:
    """The key columns, and the frame."""
    evaluation, reported = calculation.evaluation, calculation.graph.reported
    order = np.argsort(evaluation.rows.parents(results.level, TOTAL), kind="stable")
    rows = evaluation.frame(results.level, order)
    keys = calculation.group_keys(results.level, order) if results.key else calculation.keys(results.level, order)
    keys |= _texts(calculation, rows, {name: reported[value] for name, value in results.key.items()})
    _refuse_clash(keys, (*results.figures, *results.labels, NOTES))
    frame = _frame(calculation, rows, keys, {name: reported[name] for name in results.figures})
    labels = _texts(calculation, rows, {name: reported[name] for name in results.labels})
    frame = frame.hstack([pl.Series(name, values, pl.String) for name, values in labels.items()])
    if results.notes:
        notes = np.full(rows.size, "", object)
        for text, flag in results.notes.items():
            notes[evaluation.column(reported[flag], rows) == 1] += f"{text} "
        frame = frame.hstack([pl.Series(NOTES, [note.strip() or None for note in notes], pl.String)])
    return list(keys), frame.hstack(_placing(calculation, rows))


def breakdown_frames(calculation: Calculation) -> dict[str, pl.DataFrame]:
    """Text columns are keys and number columns are figures."""
    evaluation, pieces = calculation.evaluation, dict[str, list[pl.DataFrame]]()
    for number, (name, part) in enumerate(calculation.graph.method.breakdowns.items()):
        refs = calculation.graph.broken_down[name]
        rows = evaluation.applicable(refs.get(part.only_if), evaluation.frame(part.level))[1]
        _refuse_clash(calculation.groups, part.figures)
        # A run may be grouped by a column that the breakdown has too. It is shown once.
        keys = _texts(
            calculation, rows, {key: refs[value] for key, value in part.key.items() if key not in calculation.groups}
        )
        frame = _frame(
            calculation,
            rows,
            calculation.group_keys(part.level, rows.positions) | keys,
            {figure: refs[value] for figure, value in part.figures.items()},
        )
        pieces.setdefault(part.table, []).append(frame.hstack(_placing(calculation, rows, number)))
    return {table: pl.concat(frames).sort(GROUP, maintain_order=True) for table, frames in pieces.items()}


def breakdown_rows(calculation: Calculation, table: str) -> Callable[[int, str], tuple[str, int] | None]:
    """For a breakdown's row and figure, gives the formula behind it and its row there."""
    evaluation, graph = calculation.evaluation, calculation.graph
    parts = [(part, graph.broken_down[name]) for name, part in graph.method.breakdowns.items() if part.table == table]
    frames = [evaluation.applicable(refs.get(part.only_if), evaluation.frame(part.level))[1] for part, refs in parts]
    placing = pl.concat(
        pl.DataFrame([*_placing(calculation, rows, number), pl.Series("row", rows.positions, pl.Int64)])
        for number, rows in enumerate(frames)
    ).sort(GROUP, maintain_order=True)

    def source(row: int, figure: str) -> tuple[str, int] | None:
        part, refs = parts[placing[row, PIECE]]
        ref, own = refs[part.figures[figure]], evaluation.frame(part.level, np.array([placing[row, "row"]]))
        return (ref.node.name, int(own.rows_of(ref)[0])) if ref.node.kind == "formula" else None

    return source


@dataclass(frozen=True)
class Outcome:
    key_columns: Sequence[str]
    frame: pl.DataFrame
    breakdowns: Mapping[str, pl.DataFrame]
    options: Mapping[str, Scalar]
    assumptions: Sequence[Assumption]
    parameters_used: frozenset[str]
    unused: Mapping[str, Mask]
    warnings: Sequence[Problem]
    findings: Sequence[Finding]

    def without_placing(self) -> Outcome:
        breakdowns = {name: frame.drop(PLACING) for name, frame in self.breakdowns.items()}
        return replace(self, frame=self.frame.drop(PLACING), breakdowns=breakdowns)


def take_outcome(calculation: Calculation, as_of: datetime.date | None, earlier: Sequence[Problem] = ()) -> Outcome:
    """Raises the errors of the evaluation together with the `earlier` ones."""
    evaluation, results = calculation.evaluation, calculation.graph.method.results
    assert results
    unused = unused_rows(evaluation)
    faults, findings = find_faults(evaluation, unused)
    raise_errors([*shortened([*earlier, *faults]), *unsettled_parameters(evaluation, as_of)])
    used = frozenset(name for name, _ in evaluation.cells_used)
    return Outcome(
        *result_frame(calculation, results),
        breakdown_frames(calculation),
        options_in_force(evaluation),
        assumptions(evaluation),
        used,
        unused,
        faults,
        findings,
    )
