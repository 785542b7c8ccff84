"""Simulate exposure from trades and a model file, and estimate that file's parameters."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from hashlib import sha256
from importlib import metadata
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

from ..analysis.runs.other_methods import column_elsewhere
from ..analysis.runs.parts.cluster import connect
from ..analysis.runs.result import calculation_of, tables_of
from ..analysis.runs.stages import run_under
from ..base.atomic_files import replace_files, write_file
from ..base.documents import as_text
from ..base.problems import Problem, RegcapError, in_file_order
from ..base.progress import Progress
from ..inputs.formats.archives import files_in
from ..inputs.options import Reading
from ..inputs.reader import Table
from ..inputs.text_sheet import header_key
from ..reports.csv_text import inert_csv
from ..rulesets.hashes import digest
from ..rulesets.releases import MODEL_TABLES
from ..rulesets.ruleset import RuleSet, load_rule_set
from ..simulation.book import SimulatedBook
from ..simulation.estimation import Estimate, estimates_from, with_estimates
from ..simulation.exposure import Simulator
from ..simulation.model_file import read_file, read_model
from ..simulation.outputs.origin import AS_OF, CURRENCY, MARK, TERMS, terms_by_set
from ..simulation.outputs.trade_shares import periods_of, trade_shares
from .book import Request

FORMAT = 1
_DESCRIPTION = "Hull-White rates with lognormal exchange rates and shares, under the risk-neutral measure"
_FIRST = ("netting_set", "time", "ee", "ene", "pfe", "discount_factor")


@dataclass(frozen=True, repr=False)
class Simulation:
    """`frame` is the profile, a row per netting set and date. `record` says how it was made.

    `left_out` names the trades that were not simulated. A simulation can be given to `run` and `audit` as a table.
    `shares`, if they were asked for, divide each set's exposure among its trades; a run takes them along.
    """

    frame: pl.DataFrame
    record: Mapping[str, Any]
    left_out: Sequence[str]
    warnings: Sequence[Problem]
    shares: pl.DataFrame | None = None

    def __repr__(self) -> str:
        return f"{self.record['id']}\n{self.frame}"

    def to_csv(self, path: str | os.PathLike[str], shares: str | os.PathLike[str] | None = None) -> None:
        """Write the profile, beside it the record, which `audit` takes into its trail, and the trades' shares."""
        replace_files(files_of(self, Path(path), None if shares is None else Path(shares)), None)


def files_of(simulation: Simulation, path: Path, shares: Path | None) -> dict[Path, bytes]:
    profile = inert_csv(simulation.frame).encode()
    record = {**simulation.record, "profile_sha256": sha256(profile).hexdigest()}
    files = {path: profile, record_beside(path): json.dumps(record, indent=1).encode()}
    if shares is None:
        return files
    if simulation.shares is None:
        raise RegcapError(Problem("usage", "this simulation has no shares.", "Simulate with shares=True."))
    if shares.resolve() in map(Path.resolve, files):
        raise RegcapError(Problem("usage", "the shares would overwrite the profile.", "Name another file for them."))
    return files | {shares: inert_csv(simulation.shares).encode()}


def is_simulated(path: Path) -> bool:
    """Whether this is a profile or a file of shares that a simulation wrote, and so may replace."""
    try:
        with path.open("rb") as file:
            header = file.readline(10_000).strip().split(b",")
    except OSError:
        return False
    return MARK.encode() in header and not {b"ee", b"ee_share"}.isdisjoint(header)


def record_beside(profile: Path) -> Path:
    return profile.with_name(f"{profile.name}.json")


def simulate(
    *tables: Table,
    model: str | os.PathLike[str],
    seed: int | None = None,
    paths: int | None = None,
    mixed: bool = False,
    floors: bool = True,
    shares: bool = False,
    reading: Reading | None = None,
    cluster: str | None = None,
    progress: Progress | None = None,
    strict: bool = False,
) -> Simulation:
    """Simulate the exposure of each netting set. `seed` and `paths` replace those of the model file.

    With `mixed`, trades of other products are left out, for SA-CCR. `progress` is told the steps done and their total.
    Without `floors`, margin periods of risk are used as given, and not raised to the regulatory floors.
    With `shares`, each trade's part of the exposure is found too, by which CVA and DVA are allocated to trades.
    """
    content = read_file(Path(model))
    market = read_model(content, os.fspath(model), seed, paths)
    request, rule_set = Request.of(tables, reading), load_rule_set(MODEL_TABLES)
    sources = request.sources((rule_set, "simulate"))
    options = {} if floors else {"floors": False}
    read = run_under(
        rule_set, "simulate", sources, market.as_of, request.currency(None) or market.currency, (), options, reading
    )
    book = SimulatedBook(calculation_of(read).evaluation, tables_of(read)["trade"], market, mixed)
    with connect(cluster) as workers:
        profiles = Simulator(market, book.sets).run(_half(progress, 0) if shares else progress, workers)
    parameters = json.loads(json.dumps(asdict(market), default=str))
    name = f"Hull-White, seed {market.seed}, {market.paths} paths, model {digest(parameters)[:12]}"
    facts = _facts(book, name, terms_by_set(calculation_of(read).graph, tables_of(read), market.as_of))
    frame, divided = _with_facts(profiles, facts), None
    if shares:
        divided = _with_facts(trade_shares(book, profiles, _half(progress, 1)), facts["netting_set", MARK, TERMS])
        divided = divided.select(pl.exclude(MARK, TERMS), MARK, TERMS)
        frame = frame.with_columns(period=periods_of(frame["time"].to_numpy()))
    files = [file for table in sources if isinstance(table, str | os.PathLike) for file in files_in(Path(table), [])]
    record = {
        "format": FORMAT,
        "id": name,
        "regcap": metadata.version("regcap"),
        "numpy": np.__version__,
        "model": _DESCRIPTION,
        "parameters": parameters,
        "model_file": as_text(content),
        "inputs": [{"name": file.name, "sha256": sha256(read_file(file)).hexdigest()} for file in files],
        "inputs_read": [asdict(summary) | {"file": Path(summary.file).name} for summary in read.inputs],
        "left_out": book.left_out,
        "floors": floors,
    }
    warnings = [
        *read.warnings,
        *book.warnings,
        *_unknown_terms(book, rule_set, read.warnings),
        *book.far_values(profiles.filter(pl.col("time") == 0)["simulated_value"]),
    ]
    if (day := request.as_of(None)) and day != market.as_of:
        message = f"the book is as of {day}, and the model as of {market.as_of}, which is the day simulated from."
        warnings.append(Problem("as-of", message, "Make them agree.", severity="warning"))
    if (currency := request.currency(None)) and currency.upper() != market.currency:
        message = f"the book reports in {currency}, and the model in {market.currency}, which the profile is in."
        warnings.append(Problem("currency", message, "Make them agree.", severity="warning"))
    warnings = list(request.finished(replace(read, warnings=warnings), strict).warnings)
    frame = frame.select(*dict.fromkeys([*_FIRST, *profiles.columns[1:], *frame.columns]))
    return Simulation(frame, record, book.left_out, in_file_order(warnings), divided)


def _half(progress: Progress | None, number: int) -> Progress:
    return lambda done, total: progress and progress(number * total + done, 2 * total)


def _facts(book: SimulatedBook, name: str, terms: Mapping[str, str]) -> pl.DataFrame:
    """What each netting set was simulated from."""
    model = book.model
    days = [one.margin_period and round(one.margin_period * model.business_days_per_year, 9) for one in book.sets]
    return book.facts.with_columns(
        pl.Series("simulated_mpor_days", days, pl.Float64),
        *(
            pl.lit(text).alias(key)
            for key, text in {MARK: name, AS_OF: str(model.as_of), CURRENCY: model.currency}.items()
        ),
        pl.col("netting_set").replace_strict(terms).alias(TERMS),
    )


def _with_facts(rows: pl.DataFrame, facts: pl.DataFrame) -> pl.DataFrame:
    """The terms are long, so only a set's first row has them."""
    joined = pl.concat([facts[rows["set"]], rows.drop("set")], how="horizontal")
    return joined.with_columns(pl.when(rows["set"].is_first_distinct()).then(pl.col(TERMS)).alias(TERMS))


def _unknown_terms(book: SimulatedBook, rule_set: RuleSet, said: Sequence[Problem]) -> Iterator[Problem]:
    """Any column that no method knows may hold a term of the contract, whatever its cells look like."""
    table = book.table
    declared = set(map(header_key, table.spec.columns))
    for sheet in table.sheets:
        unknown = [
            f"'{header}'"
            for key, header in sheet.headers.items()
            if key not in declared and key not in sheet.saved.settled
            if not table.has(key) or table.text(key).gather(book.rows).count()
            if not any(f"column '{header}'" in one.message for one in said)
            if not column_elsewhere(rule_set, table.spec, key)
        ]
        if unknown:
            message = f"the trades are simulated as if nothing stood under {', '.join(unknown)}."
            remedy = (
                "'regcap template simulate' lists the terms that are read, and schedules.csv takes amortisation. "
                "For a trade with other terms, blank its product and use --mixed. "
                "List a column that holds no term under 'ignore' in book.yaml or a --columns file."
            )
            yield Problem("unread-term", message, remedy, sheet.place(None), "warning")


def estimate(
    history: Table, *, model: str | os.PathLike[str], out: str | os.PathLike[str], reading: Reading | None = None
) -> list[Estimate]:
    """Write the model to `out`, with the parameters that the history tells. Curves and spots stay as they are."""
    content = read_file(Path(model))
    known = read_model(content, os.fspath(model))
    read = run_under(load_rule_set(MODEL_TABLES), "estimate", [history], known.as_of, reading=reading)
    estimates = estimates_from(calculation_of(read).evaluation, known)
    write_file(Path(out), with_estimates(as_text(content), estimates))
    return estimates
