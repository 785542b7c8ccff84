"""A real scheduler and worker processes on loopback give the figures of one machine."""

import gzip
import json
import os
import signal

import polars as pl
import pytest
from booked_books import booked_book
from books import cva_portfolio, derivatives, profiles
from cva_books import with_counterparties
from distributed import Client, LocalCluster
from helpers import ROOT, command, frame, problems
from national_books import national_book
from polars.testing import assert_frame_equal
from small_bank_books import small_bank_book

import regcap
from regcap.analysis.runs.calculation import DeferredCalculation
from regcap.analysis.runs.parts import cluster as connection
from regcap.inputs.streaming import chunks, large_files
from regcap.simulation import exposure

pytestmark = pytest.mark.slow

BANK = ROOT / "examples" / "bank"
SETTINGS = {"as_of": "2027-06-30", "currency": "EUR"}


def start(workers):
    return LocalCluster(
        n_workers=workers,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        silence_logs=50,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
    )


@pytest.fixture(scope="module")
def cluster():
    with start(2) as started:
        yield started


@pytest.fixture
def small_pieces(monkeypatch):
    monkeypatch.setattr(large_files, "NETTING_BYTES", 0)
    monkeypatch.setattr(chunks, "CHUNK_BYTES", 10_000)
    monkeypatch.setattr(chunks, "CHUNK_ROWS", 200)
    monkeypatch.setattr(chunks, "MAX_LINE_BYTES", 1000)


def assert_alike(spread, local):
    assert spread.breakdowns.keys() == local.breakdowns.keys()
    for ours, theirs in zip(
        (spread.frame, *spread.breakdowns.values()), (local.frame, *local.breakdowns.values()), strict=True
    ):
        assert_frame_equal(ours, theirs, rel_tol=1e-12, abs_tol=1e-9)
    assert (spread.assumptions, spread.inputs, spread.options) == (local.assumptions, local.inputs, local.options)


def unnamed():
    trades, terms = derivatives(4)
    return [{name: value for name, value in trade.items() if name != "trade_id"} for trade in trades], terms


SPLIT = {
    "SA-CCR": ("sa-ccr", "basel-2023", lambda: derivatives(1), ()),
    "lone trades named by their row": ("sa-ccr", "basel-2023", unnamed, ()),
    "the US shift, which spans the book": ("sa-ccr", "us-2021", lambda: national_book(1, "us"), ()),
    "UK": ("sa-ccr", "uk-pra-2027", lambda: national_book(2, "uk"), ()),
    "a size limit on the whole book": ("oem", "eu-crr3", lambda: small_bank_book(1, "oem"), ()),
    "trades as booked": ("sa-ccr", "eu-crr3", lambda: booked_book(1), ()),
    "CEM": ("cem", "basel-2016", lambda: derivatives(2), ()),
    "profiles": ("imm", "basel-2023", lambda: [profiles(1)], ()),
    "netting sets by group": (
        "sa-ccr",
        "basel-2023",
        lambda: [ROOT / "examples/trades.csv", ROOT / "examples/netting_sets.csv"],
        "business_line",
    ),
    "desks": ("frtb-sa", "basel-2023", lambda: [BANK / "crif.csv", BANK / "look_through.csv"], "PortfolioID"),
}


@pytest.mark.parametrize(("method", "rules", "book", "by"), SPLIT.values(), ids=SPLIT)
def test_independent_parts_are_valued_on_the_workers(cluster, method, rules, book, by):
    tables = [frame(rows) if isinstance(rows, list) else rows for rows in book()]
    options = SETTINGS | {"rules": rules, "by": by} | ({"as_of": "2026-12-31"} if by else {})
    spread, local = (
        regcap.run(method, *tables, cluster=cluster.scheduler_address, **options),
        regcap.run(method, *tables, **options),
    )
    assert isinstance(spread._calculation, DeferredCalculation)
    assert "evaluation" not in vars(spread._calculation)
    assert_alike(spread, local)
    assert {warning.code for warning in spread.warnings} == {warning.code for warning in local.warnings}
    key = {name: local.frame[name][0] for name in local.key_columns}
    assert spread.explain(key=key, depth=1).steps[0].value == pytest.approx(
        spread.frame[spread.figures[0]][0], rel=1e-12
    )


def test_a_book_that_is_one_whole_is_valued_here_and_says_so(cluster):
    for method, rules, book in (
        ("cva-standardised", "basel-2016", cva_portfolio(1)),
        ("sa-ccr+ba-cva", "basel-2023", with_counterparties(1, *derivatives(1), True)),
    ):
        spread = regcap.run(method, *map(frame, book), rules=rules, cluster=cluster.scheduler_address)
        assert_alike(spread, regcap.run(method, *map(frame, book), rules=rules))
        assert "not-spread" in [warning.code for warning in spread.warnings]


def test_a_fault_reads_as_it_does_on_one_machine(cluster):
    trades, terms = derivatives(1)
    tables = frame([*trades, trades[0] | {"trade_id": "late", "next_reset": 150.0}]), frame(terms)
    found = problems(regcap.run, "sa-ccr", *tables, rules="basel-2023", cluster=cluster.scheduler_address)
    assert found == problems(regcap.run, "sa-ccr", *tables, rules="basel-2023")


@pytest.mark.parametrize("form", ["csv", "gz", "parquet", "elsewhere"])
def test_pieces_of_a_file_are_netted_on_the_workers(cluster, small_pieces, tmp_path, monkeypatch, form):
    path = tmp_path / "book"
    if form == "parquet":
        pl.read_csv(BANK / "crif.csv", infer_schema_length=None).write_parquet(path)
    else:
        path.write_bytes((gzip.compress if form == "gz" else bytes)((BANK / "crif.csv").read_bytes()))
    options = {"rules": "basel-2023", "as_of": "2026-12-31", "currency": "EUR"}
    local, steps = regcap.run("frtb-sa", path, **options), []
    if form == "elsewhere":
        # The workers then see another file under this name, and have to be sent the rows.
        monkeypatch.setattr(chunks, "_stamp", lambda _: (0,))
    spread = regcap.run(
        "frtb-sa", path, cluster=cluster.scheduler_address, progress=lambda *step: steps.append(step), **options
    )
    assert_alike(spread, local)
    assert len(steps) > 4


def test_a_worker_is_killed_in_the_middle_of_a_run(small_pieces):
    options = {"rules": "basel-2023", "as_of": "2026-12-31", "currency": "EUR", "by": "PortfolioID"}
    with start(2) as own, Client(own, set_as_default=False) as client:
        victims, seen = [min(client.run(os.getpid).values())], []

        def kill(done, total):
            seen.append(done / total)
            if victims and done:
                os.kill(victims.pop(), signal.SIGKILL)

        spread = regcap.run("frtb-sa", BANK / "crif.csv", cluster=own.scheduler_address, progress=kill, **options)
    assert (victims, 0 < seen[1] < 0.5) == ([], True)
    assert_alike(spread, regcap.run("frtb-sa", BANK / "crif.csv", **options))


def test_a_simulation_does_not_depend_on_the_number_of_workers(cluster, monkeypatch):
    monkeypatch.setattr(exposure, "BLOCK_VALUES", 1)
    folder = ROOT / "examples" / "simulation"

    def simulate(address):
        return regcap.simulate(
            folder / "trades.csv",
            folder / "netting_sets.csv",
            model=folder / "model.yaml",
            paths=256,
            mixed=True,
            cluster=address,
        ).frame

    with start(1) as lone:
        on_one = simulate(lone.scheduler_address)
    assert on_one.equals(simulate(cluster.scheduler_address))
    assert_frame_equal(on_one, simulate(None), rel_tol=1e-12, abs_tol=1e-9)


def test_the_command_takes_an_address_and_names_a_cluster_that_cannot_serve(cluster, monkeypatch):
    words = [
        "run",
        "sa-ccr",
        BANK,
        "--rules",
        "basel-2023",
        "--as-of",
        "2026-12-31",
        "--format",
        "json",
    ]
    totals = json.loads(command(*words, "--cluster", cluster.scheduler_address).stdout)["totals"]
    assert totals == pytest.approx(json.loads(command(*words).stdout)["totals"], rel=1e-12)
    monkeypatch.setattr(connection, "WITHOUT_WORKERS_SECONDS", 0)
    monkeypatch.setattr(connection, "CONNECT_SECONDS", 1)
    with start(0) as idle:
        address = idle.scheduler_address
        assert "no worker" in command(*words, "--cluster", address).stderr
    assert "no dask scheduler answers" in command(*words, "--cluster", address).stderr
    monkeypatch.setattr(connection, "build", lambda: "another")
    assert "another regcap" in command(*words, "--cluster", cluster.scheduler_address).stderr
