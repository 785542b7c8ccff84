"""Put the outcomes of a book's parts together, so that they read as that of the whole book does."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import astuple, replace

import numpy as np
import polars as pl

from ....base.arrays import Ints
from ....base.problems import ROWS_LISTED, Problem, with_remainder
from ....language.method import TOTAL
from ..assumptions import assumptions
from ..faults import Finding
from ..result_tables import GROUP, ORIGIN, PLACING, Outcome
from .partitions import Outline


def placed(outcome: Outcome, origins: Ints, groups: Ints) -> Outcome:
    """With the numbers that the part's input rows and groups have in the whole book."""
    origins = np.append(origins, -1)

    def renumbered(frame: pl.DataFrame) -> pl.DataFrame:
        return frame.with_columns(
            pl.Series(GROUP, groups[frame[GROUP].to_numpy()]), pl.Series(ORIGIN, origins[frame[ORIGIN].to_numpy()])
        )

    return replace(
        outcome,
        frame=renumbered(outcome.frame),
        breakdowns={name: renumbered(frame) for name, frame in outcome.breakdowns.items()},
        findings=[replace(one, origins=origins[one.origins], groups=groups[one.groups]) for one in outcome.findings],
    )


def joined(outcomes: Sequence[Outcome], shares: Sequence[Mapping[str, Ints]], outline: Outline) -> Outcome:
    """`shares` has each part's rows of each table."""

    def stacked(frames: Iterator[pl.DataFrame]) -> pl.DataFrame:
        # The rows of a group that lies in one part are in order already.
        return pl.concat(frames).sort(GROUP if outline.scheme.by_group else PLACING, maintain_order=True)

    unused = {name: np.zeros(outline.rows.tables[name].size, bool) for name in outcomes[0].unused}
    for outcome, share in zip(outcomes, shares, strict=True):
        for name, mask in outcome.unused.items():
            unused[name][share[name]] = mask
    assumed = {entry for own in (assumptions(outline), *(outcome.assumptions for outcome in outcomes)) for entry in own}
    return replace(
        outcomes[0],
        frame=stacked(outcome.frame for outcome in outcomes),
        breakdowns={name: stacked(outcome.breakdowns[name] for outcome in outcomes) for name in outcomes[0].breakdowns},
        assumptions=sorted(assumed, key=astuple),
        parameters_used=frozenset(name for name, _ in outline.cells_used).union(
            *(one.parameters_used for one in outcomes)
        ),
        unused=unused,
        warnings=list(_warnings([finding for outcome in outcomes for finding in outcome.findings], outline)),
        findings=(),
    )


def _warnings(findings: Sequence[Finding], outline: Outline) -> Iterator[Problem]:
    """Each check lists its first rows in the book, and counts the others."""
    checks = {check.name: check for check in outline.graph.checks.values()}
    ranks = {name: rank for rank, name in enumerate(checks)}
    alike: dict[tuple[str, str, str], dict[object, Finding]] = {}
    for one in sorted(findings, key=lambda one: ranks.get(one.code, len(ranks))):
        # All the parts that were given a shared table have found the same in it.
        rows = one.origins.tobytes(), one.groups.tobytes()
        alike.setdefault((one.code, one.level, one.column), {})[rows] = one
    for (code, level, column), distinct in alike.items():
        own = distinct.values()
        origins, groups = np.concatenate([one.origins for one in own]), np.concatenate([one.groups for one in own])
        starts = np.cumsum([0, *(len(one.origins) for one in own)]).tolist()
        worded = {
            at: text for one, start in zip(own, starts, strict=False) for at, text in enumerate(one.listed, start)
        }
        order = np.lexsort((groups, origins))
        if table := outline.rows.tables.get(level):
            order = order[table.once_per_cell(origins[order] - outline.rows.grains[level].origin[0], column)]
        elif level == TOTAL and checks[code].unless_set:
            order = order[:1]
        yield from with_remainder([worded[at] for at in order[: ROWS_LISTED["warning"]].tolist()], len(order))
