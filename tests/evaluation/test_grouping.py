"""Rows are grouped through a table or by sorting, depending on how many keys could occur. Both agree with a dict."""

import numpy as np
import pytest

from regcap.base.arrays import group_rows


@pytest.mark.parametrize("size", [1, 255, 256, 3000])
@pytest.mark.parametrize("keys", [1, 2, 3, 9])
def test_groups_are_numbered_in_order_of_appearance(size, keys):
    rng = np.random.default_rng(size + keys)
    rows = rng.integers(1000, size=(size // 2 + 1, keys))[rng.integers(size // 2 + 1, size=size)]
    numbers = {}
    expected = [numbers.setdefault(tuple(row), len(numbers)) for row in rows.tolist()]
    ids, first = group_rows(list(rows.T.astype(float)), size)
    assert ids.tolist() == expected
    assert first.tolist() == [expected.index(number) for number in range(len(numbers))]
