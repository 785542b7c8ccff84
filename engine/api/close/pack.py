"""Write a quarter's pack: the returns, and beneath them each method's audit trail."""

from __future__ import annotations

import datetime
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from regcap.validators.schema import schema_files

from ...analysis.returns.closing import Closing, PreviousQuarter
from ...base.atomic_files import new_folder, write_texts
from ...base.problems import Problem
from ...base.progress import Progress, report
from ...inputs.options import Reading
from ...reports import audit_folder as trail_layout
from ...reports import pack_folder as layout
from ...reports.xbrl.packages import write_packages
from ...rulesets.editing.history import login
from ...rulesets.resolved_copy import flatten
from ..approval.subjects import keep_rule_approvals
from ..audit import FinishedRun, KeptFile, gather, keep_book, require_unchanged, write_trail
from ..book import Request, refuse_warnings
from ..result import Explanation, Result, as_public
from .cells import failed_checks, named_cell
from .previous import opened_pack
from .quarter import Quarter, Valuation
from .record import pack_record, record_text


@dataclass(frozen=True, repr=False)
class Pack:
    """`seal` is the checksum of the folder's checksums. `passed` is false if a check of severity error failed.

    `results` has each method's result by its name, and `result` is that of the returns, whose cells are its formulas.
    """

    folder: Path
    seal: str
    passed: bool
    warnings: Sequence[Problem]
    results: Mapping[str, Result]
    result: Result
    _closing: Closing = field(compare=False)
    _record: Mapping[str, Any] = field(compare=False)

    def __repr__(self) -> str:
        return pack_text(self, 120)

    def value(self, cell: str) -> float | str | None:
        """What is reported in a cell, named as in "C 34.02 0001 0030 0170". None if it is blank."""
        return named_cell(self._closing.returns, cell).value

    def explain(self, cell: str, depth: int | None = None) -> Explanation:
        """How a cell got its value, down to the trades."""
        return self.result.explain(cell, depth=depth)

    def to_dict(self) -> dict[str, Any]:
        """What `regcap close --format json` prints: the content of pack.json, with the folder and the seal."""
        return {"folder": str(self.folder), "seal": self.seal, **self._record}


def closing_of(pack: Pack) -> Closing:
    return pack._closing  # noqa: SLF001


def pack_text(pack: Pack, width: int) -> str:
    from ...reports.terminal.closing import closing_text

    return closing_text(closing_of(pack), str(pack.folder), pack.seal, width)


class _Stages:
    """Tells `progress` how far the close is. Each stage counts alike."""

    _PARTS = 100

    def __init__(self, count: int, progress: Progress | None) -> None:
        self.count, self.progress, self.begun = count, progress, 0

    def begin(self, stage: str) -> None:
        self.begun += 1
        report(stage, (self.begun - 1) / self.count)
        self.within(0, 1)

    def within(self, done: int, total: int) -> None:
        if self.progress:
            self.progress(
                (self.begun - 1) * self._PARTS + self._PARTS * done // max(total, 1), self.count * self._PARTS
            )


def close(
    book: str | os.PathLike[str],
    *,
    out: str | os.PathLike[str],
    previous: str | os.PathLike[str] | None = None,
    author: str | None = None,
    rules: str | os.PathLike[str] | None = None,
    reading: Reading | None = None,
    strict: bool = False,
    progress: Progress | None = None,
) -> Pack:
    """Run a book's methods, fill the returns, and write them with each method's audit trail to the new folder `out`.

    `previous` is the last quarter's pack, or its zip. `author` is by default the login name. With `strict`, a warning
    stops the close. A check that fails does not: the pack is written, and says so.
    `progress` is told how much is done, and of how much.
    """
    quarter = Quarter(Request.of([book], reading), rules)
    stages = _Stages(3 * len(quarter.methods) + 2 + (previous is not None), progress)
    with opened_pack(previous, quarter) as earlier, new_folder(Path(out)) as folder:
        kept: dict[str, list[KeptFile]] = {}

        def run(method: str) -> FinishedRun:
            stages.begin(f"Copying the files of {method}")
            kept[method] = gather(quarter.sources(method), folder / layout.TRAILS / method)
            stages.begin(f"Calculating {method}")
            return quarter.run(method, stages.within)

        runs = quarter.each(run)
        stages.begin("Filling the returns")
        sources = quarter.own_sources([one.result for one in runs.values()])
        files = gather(sources, folder)
        valuation, last = quarter.fill(runs, sources), None
        if earlier:
            stages.begin("Comparing with the previous quarter")
            valuation, last = earlier.compare(valuation, sources)
            earlier.keep(folder / layout.PREVIOUS)
        if strict:
            doubts = [one for one in failed_checks(valuation.returns) if one.code == "check-warning"]
            refuse_warnings(quarter.warned(valuation, doubts).warnings)

        closing = _closing(quarter, valuation, " ".join((author or "").split()) or login(), last)
        approval = keep_rule_approvals(quarter.rule_set, folder)
        closing = replace(closing, rules_approval=approval["text"] if approval else "")
        # A package that cannot be made should not keep anyone waiting for the trails.
        packages = [path.relative_to(folder).as_posix() for path in write_packages(folder / layout.PACKAGES, closing)]
        flattened, seals = flatten(quarter.rule_set), {}
        for method, finished in runs.items():
            stages.begin(f"Writing the audit trail of {method}")
            write_texts(folder / layout.TRAILS / method / trail_layout.RULES, flattened)
            seals[method] = write_trail(folder / layout.TRAILS / method, kept[method], finished)
        stages.begin("Writing the returns")
        write_texts(folder / trail_layout.RULES, flattened)
        keep_book(quarter.book, folder)
        _write_documents(folder, closing)
        record = pack_record(closing, valuation, seals, files, packages)
        record["rule_set_approval"] = approval
        write_texts(folder, {layout.RECORD: record_text(record), layout.SCHEMA: schema_files()[layout.SCHEMA]})
        require_unchanged(files)
        copies = {f"{layout.TRAILS}/{method}/{one.copy}": one.sha256 for method, own in kept.items() for one in own}
        seal = trail_layout.write_checksums(folder, copies)
        stages.within(1, 1)
    results = {method: as_public(Result, finished.result) for method, finished in runs.items()}
    return Pack(Path(out), seal, record["passed"], valuation.warnings, results, valuation.whole, closing, record)


def _closing(quarter: Quarter, valuation: Valuation, author: str, previous: PreviousQuarter | None) -> Closing:
    created = datetime.datetime.now(datetime.UTC).replace(microsecond=0)
    head = quarter.bank, quarter.as_of, quarter.currency, quarter.rule_set.info(), author, created
    return Closing(*head, valuation.results, valuation.returns, valuation.warnings, valuation.settled, previous)


def _write_documents(folder: Path, closing: Closing) -> None:
    # These load jinja2 and xlsxwriter, which a plain run does without.
    from ...reports.excel.returns_workbook import write_returns_workbook
    from ...reports.html.pack_report import pack_page

    write_returns_workbook(folder / layout.WORKBOOK, closing)
    write_texts(folder, {layout.REPORT: pack_page(closing)})
