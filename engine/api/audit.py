"""Write an audit folder: the report, the workbook and the record."""

from __future__ import annotations

import datetime
import json
import os
import re
import shutil
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from importlib import metadata
from pathlib import Path
from typing import Any

from regcap.validators.schema import schema_files

from ..analysis.contributions.drivers import ContributionsData, Drivers
from ..analysis.diff.rule_sets import DiffData, Side, diff_sides
from ..analysis.runs.result import ResultData, calculation_of, tables_of
from ..analysis.runs.stages import run_under
from ..base.atomic_files import new_folder, write_texts
from ..base.documents import as_text
from ..base.problems import Place, Problem, RegcapError
from ..inputs.book.book_file import BOOK, Book
from ..inputs.formats.archives import files_in, readable
from ..inputs.formats.data_frames import read_frame
from ..inputs.options import Reading
from ..inputs.reader import NamedFile
from ..reports import audit_folder as layout
from ..rulesets.editing.history import Save, saves_of
from ..rulesets.hashes import definition_digests
from ..rulesets.overrides import Override
from ..rulesets.resolved_copy import flatten
from ..rulesets.ruleset import RuleSet, load_rule_set
from ..simulation.outputs.origin import MARK
from .approval.statements import Approval
from .approval.subjects import rule_set_approvals
from .book import Request
from .result import Result, as_public
from .run import Source
from .simulate import Simulation, record_beside

# Python's indenting JSON writer is several times slower than its plain one.
_INDENTED_ROWS = 10_000


@dataclass(frozen=True)
class AuditTrail:
    """`seal` is the checksum of the folder's checksums. Kept elsewhere, it shows later that nothing was changed."""

    folder: Path
    seal: str
    result: Result


@dataclass(frozen=True)
class FinishedRun:
    """`result` is what its book makes of `calculated`. A run that is `handing_over` is one of a close."""

    request: Request
    rule_set: RuleSet
    calculated: ResultData
    result: ResultData
    handing_over: bool = False


@dataclass(frozen=True)
class KeptFile:
    source: object
    name: str
    copy: str | None
    size: int
    sha256: str
    reading: Reading | None
    shown: str

    def to_dict(self) -> dict[str, Any]:
        return (
            {"name": self.name, "copy": self.copy, "bytes": self.size, "sha256": self.sha256}
            | ({"reading": self.reading.to_dict()} if self.reading else {})
            | ({"shown_as": self.shown} if self.shown else {})
        )


def audit(
    method: str,
    *tables: Source,
    rules: str | os.PathLike[str] | None = None,
    out: str | os.PathLike[str],
    as_of: datetime.date | str | None = None,
    currency: str | None = None,
    by: str | Sequence[str] = (),
    overrides: Mapping[str, Override] | None = None,
    to: str | Sequence[str] = (),
    figure: str | None = None,
    key: str | Mapping[str, str] | None = None,
    copy_inputs: bool = True,
    reading: Reading | None = None,
    strict: bool = False,
) -> AuditTrail:
    """Run a method as `run` does, and write its audit trail to the new folder `out`.

    `to` names the columns by which the report shows contributions. `figure` and `key` limit the
    workbook to what one figure rests on. Without `copy_inputs` only the inputs' checksums are kept.
    """
    request = Request.of(tables, reading)
    rule_set = load_rule_set(request.rules(rules))
    settings = request.settings(rule_set, method, as_of, currency, by, overrides)
    sources = request.sources((rule_set, method))
    with new_folder(Path(out)) as folder:
        files = gather(sources, folder, copy_inputs)
        calculated = run_under(rule_set, method, sources, *settings, reading)
        run = FinishedRun(request, rule_set, calculated, request.finished(calculated, strict))
        write_texts(folder / layout.RULES, flatten(rule_set))
        seal = write_trail(folder, files, run, [to] if isinstance(to, str) else to, figure, key)
    return AuditTrail(Path(out), seal, as_public(Result, run.result))


def write_trail(
    folder: Path,
    files: Sequence[KeptFile],
    run: FinishedRun,
    to: Sequence[str] = (),
    figure: str | None = None,
    key: str | Mapping[str, str] | None = None,
) -> str:
    """Into a folder that holds the rules, and the `files` as they were gathered before the run. Gives the seal."""
    # These load jinja2 and xlsxwriter, which a plain run does without.
    from ..reports.excel.live_workbook import write_live_workbook
    from ..reports.html.audit_report import audit_page

    result, record = run.result, _record(run, files)
    if book := run.request.book:
        keep_book(book, folder)
    workbook = write_live_workbook(folder / layout.WORKBOOK, result, figure, key)
    drivers, shares = _drivers(result, to)
    rows = sum(frame.height for frame in (result.frame, *result.breakdowns.values()))
    texts = {
        layout.RECORD: json.dumps(record, indent=1 if rows <= _INDENTED_ROWS else None),
        layout.SCHEMA: schema_files()[layout.SCHEMA],
        layout.REPORT: audit_page(result, record, drivers, shares, workbook, *_provenance(run.rule_set, result.method)),
    }
    write_texts(folder, texts)
    require_unchanged(files)
    return layout.write_checksums(folder, {file.copy: file.sha256 for file in files if file.copy})


def keep_book(book: Book, folder: Path) -> None:
    kept = {BOOK: book.folder / BOOK} | {f"mappings/{path.name}": path for path in book.mappings.values()}
    write_texts(folder / layout.BOOK, {name: as_text(path.read_bytes()) for name, path in kept.items()})


def require_unchanged(files: Sequence[KeptFile]) -> None:
    """Whatever was read must be what was recorded."""
    for file in files:
        if isinstance(file.source, Path) and layout.sha256(file.source) != file.sha256:
            raise RegcapError(Problem("file", "it changed during the run.", "Run it again.", Place(str(file.source))))


def _provenance(rule_set: RuleSet, method: str) -> tuple[list[Save], DiffData | None, list[Approval]]:
    """Of a user's rule set: who saved what, where it departs from its parent, and who approved it."""
    if rule_set.folder.release:
        return [], None, []
    parent = rule_set.parent_folder(method)
    departures = (
        diff_sides(Side(load_rule_set(parent), None), Side(rule_set, None), method, prove=False) if parent else None
    )
    return saves_of(rule_set.manifest), departures, rule_set_approvals(rule_set)


def gather(tables: Sequence[object], folder: Path, copy_inputs: bool = True) -> list[KeptFile]:
    files: list[KeptFile] = []
    listed: list[Sequence[object]] = [
        files_in(Path(table), []) if isinstance(table, str | os.PathLike) and os.path.isdir(table) else [table]  # noqa: PTH112
        for table in tables
    ]
    for number, table in enumerate((table for own in listed for table in own), 1):
        reading = table.reading if isinstance(table, NamedFile) else None
        path = Path(table) if isinstance(table, str | os.PathLike) else None
        if path and not os.path.isfile(path):  # noqa: PTH113 - false, not an error, on an impossible name
            raise RegcapError(
                Problem("file", "this is not a file that can be kept.", "Check the path.", Place(str(path)))
            )
        if not path and not copy_inputs:
            raise RegcapError(Problem("file", "a frame has no file to check later.", "Save it, or keep a copy."))
        name = re.sub(r"[\x00-\x1f\\\ud800-\udfff]", "_", path.name) if path else f"frame_{number}.csv"
        is_taken = name.lower() in (file.name.lower() for file in files)
        copy = "/".join([layout.INPUTS, *[str(number)] * is_taken, name])
        kept = folder / copy if copy_inputs or not path else path
        kept.parent.mkdir(parents=True, exist_ok=True)
        if not path:
            sheet = read_frame(table, f"frame {number}")
            kept.write_bytes(sheet.cells.rename(sheet.headers).write_csv().encode())
        elif copy_inputs:
            shutil.copyfile(path, kept)
        shown = table.shown if isinstance(table, NamedFile) else readable(str(path)) if path else ""
        stored = copy if copy_inputs else None, kept.stat().st_size, layout.sha256(kept)
        files.append(KeptFile(path or table, name, *stored, reading, shown))
    return files


def _record(run: FinishedRun, files: Sequence[KeptFile]) -> dict[str, Any]:
    result, resolved = run.result, run.rule_set.methods[run.result.method]
    head = {
        "format": layout.FORMAT,
        "regcap": metadata.version("regcap"),
        "created": datetime.datetime.now(datetime.UTC).isoformat(timespec="seconds"),
        "by": list(calculation_of(result).groups),
        "files": [file.to_dict() for file in files],
    }
    record: dict[str, Any] = (
        head | result.to_dict() | {"definitions": definition_digests(resolved.merged, resolved.parameters)}
    )
    raised = [*record["warnings"], *(result.book.settled if result.book else ())]
    record["circumstantial_warnings"] = circumstantial(raised, run.calculated.warnings)
    if run.request.reading and (stated := run.request.reading.to_dict()):
        record["reading"] = stated
    if made := list(simulation_records(result, [(file.source, file.name, file.sha256) for file in files])):
        record["simulations"] = made
    return record | ({"handing_over": True} if run.handing_over else {})


def circumstantial(raised: Sequence[str], calculated: Sequence[Problem]) -> list[str]:
    """The warnings that another run on the copies would not raise."""
    repeatable = {str(one) for one in calculated if one.code not in layout.CIRCUMSTANTIAL}
    return [text for text in raised if text not in repeatable]


def _drivers(result: ResultData, columns: Sequence[str]) -> tuple[Drivers | None, list[ContributionsData]]:
    """Of the first figure, if its results can be added up."""
    results, first = calculation_of(result).graph.method.results, result.figures[0]
    assert results
    if not result.frame.height or not (result.frame.height == 1 or first in results.totals or results.level == "total"):
        return None, []
    sheets = [sheet for table in tables_of(result).values() for sheet in table.sheets]
    drivers = Drivers(result, first, None)
    present = [column for column in results.drivers if any(sheet.has(column) for sheet in sheets)]
    return drivers, [drivers.by(column) for column in columns or present]


_FIELDS = {"model": str, "model_file": str, "parameters": dict, "inputs": list, "left_out": list, "profile_sha256": str}


def simulation_records(result: ResultData, files: Sequence[tuple[object, str, str]]) -> Iterator[dict[str, Any]]:
    """`files` gives each input's source, name and checksum. A profile whose record is lost is listed as such."""
    sheets = [sheet for table in tables_of(result).values() for sheet in table.sheets if sheet.has(MARK)]
    marked = {sheet.name: "".join(sheet.cells[MARK].drop_nulls().head(1)) for sheet in sheets}
    for number, (source, name, checksum) in enumerate(files, 1):
        mark = marked.get(str(source) if isinstance(source, Path) else f"frame {number}", marked.get(name))
        record = _read(record_beside(source)) if mark and isinstance(source, Path) else None
        if isinstance(source, Simulation):
            yield {**source.record, "file": name, "remark": ""}
        elif record:
            is_intact = record["profile_sha256"] == checksum
            yield record | {
                "file": name,
                "remark": "" if is_intact else "The profile was changed after it was simulated.",
            }
        elif mark:
            yield {
                "file": name,
                "id": mark,
                "remark": f"It says '{mark}', but the record of that simulation was not beside it.",
            }


def _read(path: Path) -> dict[str, Any] | None:
    try:
        record = json.loads(path.read_bytes())
        is_whole = all(isinstance(record[name], kind) for name, kind in _FIELDS.items())
        is_whole &= (
            isinstance(record["parameters"]["paths"], int) and {"seed", "sampling"} <= record["parameters"].keys()
        )
        return record if is_whole and all({"name", "sha256"} <= file.keys() for file in record["inputs"]) else None
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return None
