"""A run that drops its columns gives the same figures, messages and explanations as one that keeps them."""

import numpy as np
import polars as pl
import pytest
from helpers import EXAMPLE, ROOT, problems

import regcap
from regcap.analysis.runs import lean_evaluation
from regcap.analysis.runs.result import calculation_of
from regcap.evaluation.columns import Evaluation

RUNS = {
    "sa-ccr": (EXAMPLE, "basel-2023"),
    "sa-ccr+ba-cva": ([ROOT / "examples" / "bank"], "eu-crr3"),
    "frtb-sa": ([ROOT / "examples" / name for name in ("crif.csv", "rates.csv")], "basel-2023"),
}


def run(method, tables, rules):
    return regcap.run(method, *tables, rules=rules, as_of="2026-12-31", currency="EUR" if "frtb" in method else None)


@pytest.mark.parametrize("method", RUNS)
def test_every_column_comes_back_bit_for_bit(monkeypatch, method):
    kept = run(method, *RUNS[method])
    monkeypatch.setattr(lean_evaluation, "LARGE_ROWS", 1)
    result = run(method, *RUNS[method])
    lean = calculation_of(result).evaluation
    left = len(lean.values)
    whole = Evaluation(lean.context, lean.rows.tables)
    assert left < len(whole.values)
    assert result.to_dict() == kept.to_dict()
    for node in reversed(whole.values):
        assert np.array_equal(lean.value(node), whole.value(node), equal_nan=True), node


def test_faults_are_traced_through_dropped_columns_and_reported_once(monkeypatch):
    row = pl.int_range(pl.len())
    trades = pl.read_csv(EXAMPLE[0], infer_schema=False).with_columns(
        notional=pl.when(row != 1).then("notional").otherwise(pl.lit("much")), strike=None, rating=None
    )
    kept = problems(run, "sa-ccr", [trades], "basel-2023")
    monkeypatch.setattr(lean_evaluation, "LARGE_ROWS", 1)
    assert problems(run, "sa-ccr", [trades], "basel-2023") == kept
    assert [sum(words in one for one in kept) > 0 for words in ("'much'", "no strike")] == [True, True]
