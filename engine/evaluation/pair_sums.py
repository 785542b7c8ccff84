"""Sums over pairs of rows, exactly and in linear time.

The body is split into factors of row k alone, factors of row l alone, and a kernel (typically a
correlation). The kernel sees a pair only through the keys that both rows share, and through
attributes of either row. So the pairs of a group fall into a few classes, on each of which it is
constant. The products of the other factors are summed per class without visiting the pairs:

1. For each subset S of the keys, rows are netted by S and attributes. Multiplying those nets gives
   the sum over the pairs that share at least S.
2. Inclusion and exclusion over the subsets leaves the pairs that share exactly S.

The same steps count each class's pairs, and the kernel is evaluated only on classes that have some.
A kernel without this structure has as many attribute values as rows. The same code is then the
dense sum, which is limited in size.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ..base.arrays import Floats, Ints, distinct_rows, filled, group_rows, matches, sum_by, take
from ..base.problems import Problem, RegcapError
from ..language import expressions as ex
from ..language.expressions import Expr, Node, Ref
from .rows import Frame

MAX_KEYS = 6
# Pairs handled one by one: this many, plus an allowance per row for attributes such as tenors.
MAX_PAIRS = 10_000_000
PAIRS_PER_ROW = 64

Compute = Callable[[Expr, Frame], Floats]

_SIDES: WeakKeyDictionary[Expr, frozenset[str]] = WeakKeyDictionary()


class Factors(NamedTuple):
    of_k: list[Expr]
    of_l: list[Expr]
    kernel: list[Expr]


def sides(expr: Expr) -> frozenset[str]:
    if expr not in _SIDES:
        ref = expr.column if isinstance(expr, ex.Given) else expr
        own = {"k", "l"} if isinstance(expr, ex.Same) else {ref.side} if isinstance(ref, Ref) and ref.side else ()
        _SIDES[expr] = frozenset[str](own).union(*map(sides, expr.operands))
    return _SIDES[expr]


def split_product(body: Expr) -> Factors:
    def factors(expr: Expr) -> Iterator[Expr]:
        if isinstance(expr, ex.Call) and expr.function == "*":
            for argument in expr.arguments:
                yield from factors(argument)
        else:
            yield expr

    split = Factors([], [], [])
    for factor in factors(body):
        used = sides(factor)
        (split.of_k if used == {"k"} else split.of_l if used == {"l"} else split.kernel).append(factor)
    return split


def attributes_of(expr: Expr) -> Iterator[Expr]:
    """The largest parts that look at one row only: `k.amount < 0` has two values, `k.amount` many."""
    if len(sides(expr)) == 1:
        yield expr
    else:
        for operand in expr.operands:
            yield from attributes_of(operand)


def _nets(groups: Ints, of_k: Floats, of_l: Floats, count: int) -> tuple[Floats, Floats]:
    net = sum_by(groups, of_k, count)
    return net, net if of_l is of_k else sum_by(groups, of_l, count)


class PairClasses:
    """The classes that have pairs: a `frame` of one sample pair each, their `groups`, `counts` and `products`."""

    def __init__(
        self, aggregate: ex.Aggregate, rows: Frame, groups: Ints, compute: Compute, one_by_one: bool = False
    ) -> None:
        assert aggregate.body
        self.aggregate, self.rows, self.compute = aggregate, rows, compute
        self.factors = split_product(aggregate.body)
        kernel = self.factors.kernel
        refs = {part.key.node: part.key for factor in kernel for part in factor.walk() if isinstance(part, ex.Same)}
        if len(refs) > MAX_KEYS:
            raise self._too_large(f"compares more than {MAX_KEYS} keys")
        keys = [compute(ref, rows) for ref in refs.values()]
        found = [part for factor in kernel for part in attributes_of(factor)]
        self.attributes = list({part.text: part for part in found}.values())
        parts = {getattr(part, "node", part): part for part in found}
        attributes = [compute(part, rows) for part in parts.values()]

        # A profile is a group's rows with the same attributes; a slot is an ordered pair of profiles.
        blanks = [key * 0 for key in keys if np.isnan(key).any()]
        apart = [np.arange(rows.size)] if one_by_one else []
        self._profiles, samples = group_rows([groups, *attributes, *blanks, *apart], rows.size)
        owners = group_rows([take(groups, samples)], len(samples))
        left, right = self._pairs_within(owners.ids, len(owners.first))
        self._first_slot = np.flatnonzero(np.diff(left, prepend=-1))
        diagonal = np.flatnonzero(left == right)
        self._rank = diagonal - self._first_slot

        of_k, of_l = self.product(self.factors.of_k, rows), self.product(self.factors.of_l, rows)
        of_l = of_k if np.array_equal(of_k, of_l) else of_l
        nets = _nets(self._profiles, of_k, of_l, len(samples))
        sizes = np.bincount(self._profiles, minlength=len(samples))
        products, counts = np.empty((1 << len(keys), len(left))), np.empty((1 << len(keys), len(left)))
        products[0], counts[0] = nets[0][left] * nets[1][right], sizes[left] * sizes[right]
        shared = self._shared = {0: take(owners.ids, self._profiles)}
        codes = [distinct_rows([key], rows.size).ids for key in keys]
        for subset in range(1, 1 << len(keys)):
            last = subset.bit_length() - 1
            shared[subset] = group_rows([shared[subset ^ (1 << last)], codes[last]], rows.size).ids
            products[subset], counts[subset] = self._sharing(shared[subset], of_k, of_l, len(left))
        for bit in range(len(keys)):
            without = [subset for subset in range(len(products)) if not subset >> bit & 1]
            for table in (products, counts):
                table[without] -= table[[subset | 1 << bit for subset in without]]
        if aggregate.function == "sum_distinct_pairs":
            products[-1, diagonal] -= sum_by(self._profiles, of_k * of_l, len(samples))
            counts[-1, diagonal] -= sizes

        patterns, slots = np.nonzero(counts)
        self._patterns, self._slots, self._shape, self._weights = patterns, slots, counts.shape, (of_k, of_l)
        self.counts, self.products = counts[patterns, slots], products[patterns, slots]
        k, other = samples[left[slots]], samples[right[slots]]
        same: dict[Node, Floats] = {
            node: (patterns >> bit & 1) + 0 * key[k] * key[other]
            for bit, (node, key) in enumerate(zip(refs, keys, strict=True))
        }
        self.groups = take(groups, k)
        self.frame = Frame(rows.store, rows.level, take(rows.positions, k), take(rows.positions, other), same)

    def _too_large(self, reason: str) -> RegcapError:
        remedy = "Let it depend on a pair only through same(key) and values with few variants, times k.x * l.x."
        return RegcapError(Problem("pair-sum-too-large", f"'{self.aggregate.text}' {reason}.", remedy))

    def _pairs_within(self, groups: Ints, count: int) -> tuple[Ints, Ints]:
        pairs = int(np.square(np.bincount(groups)).sum())
        if pairs > MAX_PAIRS + PAIRS_PER_ROW * self.rows.size:
            raise self._too_large(f"would have to visit {pairs:,} pairs one by one")
        return matches(groups, count, groups)

    def _sharing(self, shared: Ints, of_k: Floats, of_l: Floats, slots: int) -> tuple[Floats, Floats]:
        """Per slot, the sum of products and the number of the pairs that are in one `shared` group."""
        if slots == len(self._first_slot):
            # One profile per group: each shared group pairs only with itself.
            count = int(shared.max(initial=-1)) + 1
            net_k, net_l = _nets(shared, of_k, of_l, count)
            slot = np.empty(count, np.intp)
            slot[shared] = self._profiles
            pairs = np.bincount(slot, np.square(np.bincount(shared), dtype=np.float64), slots)
            return sum_by(slot, net_k * net_l, slots), np.asarray(pairs, dtype=np.float64)
        cells, count, left, right, slot = self._cells(shared)
        net_k, net_l = _nets(cells, of_k, of_l, count)
        sizes = np.bincount(cells).astype(np.float64)
        counts = np.asarray(np.bincount(slot, sizes[left] * sizes[right], slots), dtype=np.float64)
        return sum_by(slot, net_k[left] * net_l[right], slots), counts

    def _cells(self, shared: Ints) -> tuple[Ints, int, Ints, Ints, Ints]:
        """Each row's cell (its `shared` group and profile), their number, and the pairs of cells with their slots."""
        cells, first = group_rows([shared, self._profiles], len(shared))
        left, right = self._pairs_within(shared[first], len(first))
        profile = self._profiles[first]
        return cells, len(first), left, right, self._first_slot[profile[left]] + self._rank[profile[right]]

    def slopes(self, weights: Floats) -> tuple[Floats, Floats]:
        """The slope of sum(weights * products) in each row's factors of k, and of l: the same steps, backwards."""
        table = np.zeros(self._shape)
        table[self._patterns, self._slots] = weights
        (of_k, of_l), by_k, by_l = self._weights, np.zeros(self.rows.size), np.zeros(self.rows.size)
        if self.aggregate.function == "sum_distinct_pairs":
            own = table[-1, (self._first_slot + self._rank)[self._profiles]]
            by_k, by_l = -own * of_l, -own * of_k
        for bit in range(len(table).bit_length() - 1):
            without = [subset for subset in range(len(table)) if not subset >> bit & 1]
            table[[subset | 1 << bit for subset in without]] -= table[without]
        for subset, shared in self._shared.items():
            cells, count, left, right, slot = self._cells(shared)
            net_k, net_l = _nets(cells, of_k, of_l, count)
            by_k += np.bincount(left, table[subset, slot] * net_l[right], count)[cells]
            by_l += np.bincount(right, table[subset, slot] * net_k[left], count)[cells]
        return by_k, by_l

    def product(self, factors: list[Expr], frame: Frame) -> Floats:
        result = filled(1, frame.size)
        for factor in factors:
            result = result * self.compute(factor, frame)
        return result

    def terms(self) -> Floats:
        return self.product(self.factors.kernel, self.frame) * self.products

    def totals(self, count: int) -> Floats:
        return sum_by(self.groups, self.terms(), count)
