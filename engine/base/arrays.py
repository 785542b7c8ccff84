"""Grouping and summing whole columns."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Mask = NDArray[np.bool_]
Array = TypeVar("Array", bound=NDArray[Any])

# A table this many times longer than the column is still quicker than sorting the column.
_DENSE_FACTOR = 4
# So is a far longer one of which only the entries in use are written.
_SPARSE_FACTOR, _SPARSE_ENTRIES = 16, 1 << 22


def filled(values: Floats | float, size: int) -> Floats:
    """A column of `size` rows. A constant takes no memory."""
    array = np.asarray(values, dtype=np.float64)
    # An explanation asks for a hundred thousand of these, and broadcast_to takes several times as long.
    if array.size == 1:
        return np.ndarray((size,), np.float64, array.tobytes(), strides=(0,))
    if array.shape != (size,):
        return np.broadcast_to(array, (size,))
    view = array.view()
    view.flags.writeable = False
    return view


def is_constant(values: NDArray[Any]) -> bool:
    return values.ndim == 0 or (values.strides == (0,) and len(values) > 0)


def unrepeated(values: Array) -> Array:
    """One row of a constant, or else the whole column. That is enough to ask whether any or all rows pass a test."""
    return values[:1] if is_constant(values) else values  # type: ignore[return-value]


def compacted(values: Floats) -> Floats:
    """The column as a constant if it is one, so that all that is calculated from it takes no time either."""
    if len(values) > 1 and not is_constant(values) and values[0] == values[-1] and (values == values[0]).all():
        return filled(values[0], len(values))
    return values


def take(values: Array, rows: Ints | None) -> Array:
    """The values at `rows`; None means all of them."""
    if rows is None:
        return values
    if is_constant(values) or is_constant(rows):
        return np.broadcast_to(values[0 if is_constant(values) else rows[0]], rows.shape)  # type: ignore[return-value]
    return values.take(rows)  # type: ignore[return-value]


class Groups(NamedTuple):
    """`ids` holds each row's group and `first` each group's first row. Groups are in order of appearance."""

    ids: Ints
    first: Ints


def group_rows(columns: Iterable[NDArray[Any]], size: int) -> Groups:
    """Number the distinct combinations of the columns. NaN counts as one value."""
    packed, span = np.zeros(size, np.intp), 1
    if size == 0:
        return Groups(packed, packed)
    # The sort below packs each row's position in with its key.
    room = 1 << (62 - size.bit_length())
    for column in columns:
        if is_constant(column):
            continue
        codes, count = _compact(column)
        if span * count >= room:
            packed, first = _number(packed, span)
            span = len(first)
        packed *= count
        packed += codes
        span *= count
    if span >= room:
        packed, span = _ranks(packed)
    return _number(packed, span)


def distinct_rows(columns: Sequence[NDArray[Any]], size: int) -> Groups:
    """Like `group_rows`, but in any order and with any row of each group, which is quicker for one column of codes."""
    varying = [column for column in columns if not is_constant(column)]
    if len(varying) != 1 or size == 0:
        return group_rows(columns, size)
    codes, count = _compact(varying[0])
    rows = np.full(count, -1)
    rows[codes] = np.arange(size)
    return Groups((np.cumsum(rows >= 0) - 1).take(codes), rows[rows >= 0])


def _compact(column: NDArray[Any]) -> tuple[Ints, int]:
    low, high = column.min(), column.max()
    if abs(low) < 1 << 31 and high - low < _DENSE_FACTOR * len(column) + 1024:
        whole = column.astype(np.intp, copy=False)
        if column.dtype.kind != "f" or np.array_equal(whole, column):
            return whole - int(low) if low else whole, int(high - low) + 1
    return _ranks(column)


def _ranks(column: NDArray[Any]) -> tuple[Ints, int]:
    distinct = np.unique(column)
    return np.searchsorted(distinct, column), len(distinct)


def _number(packed: Ints, span: int) -> Groups:
    size = len(packed)
    positions = np.arange(size)
    if span <= max(_SPARSE_FACTOR * size, _SPARSE_ENTRIES):
        narrow = positions.astype(np.min_scalar_type(size))
        first_by_key = np.empty(span, narrow.dtype)
        first_by_key[packed] = narrow
        np.minimum.at(first_by_key, packed, narrow)
        leader = first_by_key.take(packed)
    else:
        shift = size.bit_length()
        ordered = (packed << shift) | positions
        ordered.sort()
        rows = ordered & ((1 << shift) - 1)
        ordered >>= shift
        starts = np.flatnonzero(np.concatenate(([True], ordered[1:] != ordered[:-1])))
        leader = ordered
        leader[rows] = np.repeat(rows[starts], np.diff(starts, append=size))
    first = np.flatnonzero(leader == positions)
    positions[first] = np.arange(len(first))
    return Groups(positions.take(leader), first)


def sum_by(groups: Ints, values: Floats, count: int) -> Floats:
    """Sums that do not depend on the order of the rows, however much cancels.

    Each value is split into a coarse part, on a grid so wide that those parts add without
    rounding, and a rest some 2^-50 of the group's gross size.
    """
    if len(groups) == count and (groups[1:] > groups[:-1]).all():
        return values + 0.0
    gross = np.bincount(groups, np.abs(values), count)
    grid = np.ldexp(2.0, np.frexp(gross)[1]).take(groups)
    coarse = values + grid
    coarse -= grid
    np.subtract(values, coarse, out=grid)
    return np.asarray(np.bincount(groups, coarse, count) + np.bincount(groups, grid, count), dtype=np.float64)


def matches(groups: Ints, count: int, wanted: Ints) -> tuple[Ints, Ints]:
    """Every (i, row) with groups[row] == wanted[i], ordered by i."""
    sizes = np.bincount(groups, minlength=count)
    repeats = sizes[wanted]
    left = np.repeat(np.arange(len(wanted)), repeats)
    offsets = (np.cumsum(sizes) - sizes)[wanted] - (np.cumsum(repeats) - repeats)
    right = offsets[left]
    right += np.arange(len(left))
    if (groups[1:] >= groups[:-1]).all():
        return left, right
    shift = len(groups).bit_length()
    by_group = np.sort((groups << shift) | np.arange(len(groups))) & ((1 << shift) - 1)
    return left, by_group[right]
