"""The rows of a sum as a regulator's worked example prints them: a column per step, each row's share, and a total."""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ...base.arrays import Floats, Ints
from ...base.problems import Place
from ...evaluation.rows import Frame
from ...inputs.typed_table import TypedTable
from ...language import expressions as ex
from ...language.expressions import Expr, Node, Ref
from ...language.functions import PAIR_SUMS
from ..runs.row_names import key_columns
from .addresses import address_of_value
from .narrator import Narrator
from .pair_tables import PairTable, natural_order, pair_table
from .shares import Shares
from .survey import Column, Survey, is_quadratic, value_parts

# Pairs are looked at among this many rows at most.
_PAIRED_ROWS = 200
# The table of the rows below may be so many times as long.
_ROWS_BELOW = 3
# What is left of shares that cancel, relative to their gross size, is rounding.
_ROUNDING = 1e-9


class Sum(NamedTuple):
    """An aggregate on some rows of the level that it gathers into, and the title of the step that it is in."""

    aggregate: ex.Aggregate
    parents: Ints
    title: str


@dataclass
class Worksheet:
    """The largest of `count` rows. `alike` holds the keys that they all share, and `keys` those that tell them apart.

    `shares` are of the step titled `share_of`. `weights` rank the rows even where there are no shares.
    `below` has the rows that these in turn add up.
    """

    level: str
    noun: str
    count: int
    alike: dict[str, str]
    keys: dict[str, list[str]]
    key_addresses: dict[str, list[str]]
    places: list[Place]
    columns: list[Column]
    weights: list[float]
    survey: Survey
    shares: list[float] = field(default_factory=list)
    share_of: str = ""
    is_euler: bool = False
    pairs: list[PairTable] = field(default_factory=list)
    below: Worksheet | None = None

    @property
    def hidden(self) -> int:
        return self.count - len(self.weights)


class Worksheets:
    """Makes the worksheets of the formula `figure` on one row, with up to `most` rows each."""

    def __init__(self, narrator: Narrator, shares: Shares, figure: Node, row: int, most: int) -> None:
        self.narrator, self.shares, self.figure, self.row, self.most = narrator, shares, figure, row, most
        self.evaluation, self.graph = narrator.evaluation, narrator.graph

    def of(self, sums: Sequence[Sum], goes_on: bool) -> Worksheet:
        """All the `sums` gather the rows of one level into one row. `goes_on` adds the rows that those rest on."""
        into, parent = sums[0].aggregate.into, int(sums[0].parents[0])
        known = self.narrator.key(into, parent)
        known |= {name: own[0] for name, own in key_columns(self.evaluation, into, np.array([parent])).items()}
        sheet = self._sheet(sums, into, known, has_shares=True)
        inner = sheet.survey.sums
        goes_on &= not any(column.is_open for column in sheet.columns)
        if goes_on and len({(aggregate.over, aggregate.into) for aggregate in inner}) == 1:
            further = [Sum(aggregate, np.array(sorted(rows)), "") for aggregate, rows in inner.items()]
            if any(self.evaluation.members(one.aggregate, one.parents)[0].size for one in further):
                sheet.below = self._sheet(further, into, known, has_shares=not sheet.hidden, is_below=True)
        if sheet.below is None or sheet.below.hidden:
            sheet.survey.leave_sums_open()
        if sheet.below:
            sheet.below.survey.leave_sums_open()
        return sheet

    def _terms(self, aggregate: ex.Aggregate) -> list[Ref]:
        """The members' own amounts in the aggregate."""
        refs = (part for part in value_parts(aggregate.body) if isinstance(part, Ref)) if aggregate.body else ()
        own = (ref for ref in refs if self.graph.levels.is_copy_of(aggregate.over, ref.level))
        return [replace(ref, side=None) for ref in own if self.shares.is_amount(ref)]

    def _sizes(self, sums: Sequence[Sum], masks: Sequence[Ints], members: Frame) -> tuple[Floats, str]:
        """What ranks the members, and how that was found: 'plain' and 'euler' are contributions."""
        aggregate, sizes = sums[0].aggregate, np.zeros(members.size)
        assert aggregate.body
        is_alone = len({ex.shape(one.aggregate) for one in sums}) == 1 and bool(sums[0].title)
        if is_alone and aggregate.function == "sum" and not is_quadratic(aggregate):
            return self.evaluation.column(aggregate.body, members), "plain"
        terms = [ref for one in sums for ref in self._terms(one.aggregate)]
        if terms and any(one.aggregate.function in ("sum", *PAIR_SUMS) for one in sums):
            found = self.shares.contributions(self.figure, self.row, terms, members)
            if np.isfinite(found).all() and found.any():
                return found, "euler"
        if aggregate.function in ("largest", "smallest"):
            values = self.evaluation.column(aggregate.body, members.subset(masks[0]))
            order = np.argsort(-values if aggregate.function == "largest" else values, kind="stable")
            sizes[masks[0][order]] = 1e-3 / np.arange(1, len(order) + 1)
            sizes[masks[0][order[0]]] = 1
            return sizes, ""
        for ref in terms:
            sizes += np.nan_to_num(np.abs(self.evaluation.column(ref, members)))
        return sizes, ""

    def _sheet(
        self, sums: Sequence[Sum], owner: str, known: Mapping[str, str], has_shares: bool, is_below: bool = False
    ) -> Worksheet:
        evaluation, level, into = self.evaluation, sums[0].aggregate.over, sums[0].aggregate.into
        taken = [evaluation.members(one.aggregate, one.parents)[0].positions for one in sums]
        positions, masks = _united(taken)
        members = evaluation.frame(level, positions)
        sizes, kind = self._sizes(sums, masks, members)
        order = _largest(np.abs(sizes), self.most * (_ROWS_BELOW if is_below else 1))
        parents = evaluation.rows.parents(level, into)[members.positions]
        if len(order) == members.size:
            order = self._by_name(level, members.positions)
        groups = np.unique(parents[order])
        ranks = np.argsort(self._by_name(into, groups))[np.searchsorted(groups, parents[order])]
        order = order[np.argsort(ranks, kind="stable")]
        shown, survey = evaluation.frame(level, members.positions[order]), Survey(self.narrator, owner)

        totals = self._survey(survey, sums, masks, members, order)
        for column, (expr, mask) in totals:
            values = np.zeros(members.size)
            values[mask] = evaluation.column(expr, members.subset(mask))
            if np.isfinite(values).all():
                column.total, column.rest = _total(values), _total(np.delete(values, order))
        keys = self.narrator.calculation.keys(into, parents[order]) if is_below else {}
        keys |= self.narrator.calculation.keys(level, shown.positions)
        keys = {name: own for name, own in keys.items() if set(own) != {known.get(name)} and any(own)}
        alike = {name: own[0] for name, own in keys.items() if len(set(own)) == 1 and 1 < shown.size == members.size}
        keys = {name: own for name, own in keys.items() if name not in alike}
        gross = float(np.abs(sizes).sum())
        sheet = Worksheet(
            level,
            self._noun(level),
            members.size,
            alike,
            keys,
            self._key_addresses(into, shown),
            self._places(shown),
            list(survey.columns.values()),
            (np.abs(sizes[order]) / gross if gross else np.full(len(order), 1 / len(order))).tolist(),
            survey,
        )
        if kind and has_shares and abs(whole := _total(sizes)) > _ROUNDING * gross:
            sheet.shares, sheet.is_euler = (sizes[order] / whole).tolist(), kind == "euler"
            sheet.share_of = self.graph.formulas[self.figure.name].title
        names = ["/".join(filter(None, (own[row] for own in keys.values()))) for row in range(shown.size)]
        for one, mask in {ex.shape(one.aggregate): (one, mask) for one, mask in zip(sums, masks, strict=True)}.values():
            if one.aggregate.function in PAIR_SUMS:
                at = np.flatnonzero(np.isin(order, mask))[:_PAIRED_ROWS]
                paired = Survey(self.narrator, owner, has_columns=False)
                if table := pair_table(one.aggregate, shown.subset(at), [names[row] for row in at], paired):
                    sheet.pairs.append(replace(table, is_cut=table.is_cut or len(at) < len(mask)))
        return sheet

    def _by_name(self, level: str, rows: Ints) -> Ints:
        """Groups are sorted by their keys. Other rows keep the order of their file or list."""
        derived = self.graph.levels.derived.get(self.graph.levels.originals(level)[-1])
        if not derived or not derived.by:
            return np.arange(len(rows))
        names = ["/".join(key) for key in zip(*key_columns(self.evaluation, level, rows).values(), strict=True)]
        return np.array(sorted(range(len(rows)), key=lambda row: natural_order(names[row])), np.intp)

    def _survey(
        self, survey: Survey, sums: Sequence[Sum], masks: Sequence[Ints], members: Frame, order: Ints
    ) -> list[tuple[Column, tuple[Expr, Ints]]]:
        """Finds the columns, and returns those that have a total, each with what it adds up on which members."""
        survey.plan([one.aggregate.body for one in sums if one.aggregate.body])
        added: dict[Hashable, tuple[Expr, Ints]] = {}
        for (aggregate, _, title), mask in zip(sums, masks, strict=True):
            assert aggregate.body
            at, body = np.flatnonzero(np.isin(order, mask)), aggregate.body
            frame = self.evaluation.frame(members.level, members.positions[order[at]])
            if aggregate.function in PAIR_SUMS:
                refs = [part for part in value_parts(body) if isinstance(part, Ref) and part.side]
                for ref in refs if len(at) else ():
                    survey.term(replace(ref, side=None), frame, at, title)
            own: Hashable = None
            if is_quadratic(aggregate):
                added |= {ref.node: (ref, mask) for ref in self._terms(aggregate) if ref.node not in added}
            elif not isinstance(body, Ref) or (len(mask) < members.size and aggregate.function == "sum"):
                own = ex.shape(aggregate)
            if aggregate.function == "sum" and not is_quadratic(aggregate):
                added[own or getattr(body, "node", None)] = body, mask
            if aggregate.function not in PAIR_SUMS and (len(at) or own):
                named = (title or aggregate.where.text) if aggregate.where and isinstance(body, Ref) else ""
                survey.term(body, frame, at, named if own else title, own)
        survey.fold()
        found = ((survey.column_of(key) if isinstance(key, Node) else survey.columns.get(key), key) for key in added)
        return [(column, added[key]) for column, key in found if column]

    def _noun(self, level: str) -> str:
        """A copy of an input's rows goes by the input's title, unless that is only the start of a phrase."""
        levels = self.graph.levels
        title = levels.titles[levels.originals(level)[-1]] if self._input(level) else levels.titles[level]
        return "row" if title.endswith(" of") else title.rpartition(".")[2].replace("_", " ")

    def _input(self, level: str) -> str:
        original = self.graph.levels.originals(level)[-1]
        return original if original in self.evaluation.rows.tables else ""

    def _places(self, shown: Frame) -> list[Place]:
        if not (name := self._input(shown.level)):
            return []
        table, link = self.evaluation.rows.tables[name], self.evaluation.rows.link(shown.level, name)
        # Rows that a method handed over stand in no file.
        if isinstance(table, TypedTable) and all(one.made and one.header_line is None for one in table.sheets):
            return []
        return [table.place(row) for row in (shown.positions if link is None else link[shown.positions]).tolist()]

    def _key_addresses(self, into: str, shown: Frame) -> dict[str, list[str]]:
        """Why each row is in its group."""
        keys = self.graph.grouped_by.get((into, shown.level), ())
        names = self.graph.levels.derived[into].by if keys else ()
        return {
            name: [address_of_value(key.node, row) for row in shown.rows_of(key).tolist()]
            for name, key in zip(names, keys, strict=True)
            if isinstance(key, Ref)
        }


def _united(taken: Sequence[Ints]) -> tuple[Ints, list[Ints]]:
    """The rows that any of the sums takes, in order, and where each sum's stand among them."""
    if all(np.array_equal(rows, taken[0]) for rows in taken[1:]):
        return np.sort(taken[0], kind="stable"), [np.arange(len(taken[0]))] * len(taken)
    is_taken = np.zeros(max(rows.max(initial=0) for rows in taken) + 1, bool)
    for rows in taken:
        is_taken[rows] = True
    positions = np.flatnonzero(is_taken)
    return positions, [np.searchsorted(positions, np.sort(rows, kind="stable")) for rows in taken]


def _largest(sizes: Floats, count: int) -> Ints:
    """The first of a stable sort from the largest down, without sorting the others."""
    bound = np.partition(-sizes, count)[count] if len(sizes) > count else np.nan
    ahead = np.arange(len(sizes)) if np.isnan(bound) else np.flatnonzero(-sizes <= bound)
    return ahead[np.argsort(-sizes[ahead], kind="stable")[:count]]


def _total(values: Floats) -> float:
    return math.fsum(values[values != 0].tolist())
