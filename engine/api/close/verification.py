"""Check a pack against itself: its checksums, each trail, and the returns filled again from what the trails give."""

from __future__ import annotations

import datetime
import math
import os
import tempfile
import zipfile
import zlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from importlib import metadata
from pathlib import Path
from typing import Any

from ...analysis.returns.closing import Closing, Movement, PreviousQuarter
from ...analysis.returns.filled import FilledReturns
from ...analysis.returns.filling import fill_returns
from ...analysis.returns.matching import cells_of, identities, with_cells
from ...analysis.runs.result import ResultData
from ...base.problems import ROWS_LISTED, Place, Problem, RegcapError, with_remainder
from ...inputs.book.book_file import BOOK, Book
from ...reports import audit_folder as trail_layout
from ...reports import pack_folder as layout
from ...reports.xbrl.packages import write_packages
from ...rulesets.returns.layout import QUARTER_END
from ...rulesets.ruleset import RuleSet
from ..verify import (
    Verification,
    agree,
    altered_rules,
    altered_warnings,
    check_folder,
    difference,
    locate_inputs,
    recorded_files,
    recorded_options,
    verify_trail,
)
from .previous import cells_by_identity, with_previous
from .record import Record, has_passed, read_record, recorded_cells, returns_record

_WITHOUT_SEAL = (
    "That this is the pack that was written. No seal was given, so someone could have replaced the inputs, the "
    "adjustments or the rules together with the figures and the checksums, or edited the author, what the book "
    "settled, or the reports and workbooks."
)
_SPLIT = (
    "How the change since the previous quarter divides between the book and the rules, which needs the previous "
    "pack's rules and files. The previous values, the adjustments' part and the sum of the parts were checked."
)
_WORDS = {
    "value": "reported value",
    "calculated": "calculated value",
    "previous": "previous value",
    "why_blank": "reason",
}


def verify_pack(
    root: Path, inputs: Sequence[str | os.PathLike[str]], seal: str | None, differences: list[Problem]
) -> tuple[Verification, Closing | None]:
    """Of the pack without its approvals. Also gives the quarter as it was recomputed."""
    if inputs:
        raise RegcapError(Problem("usage", "a pack holds copies of all its inputs.", "Name the pack alone."))
    checked = check_folder(root, seal, differences, layout.APPROVALS)
    record, faults = read_record(root / layout.RECORD, str(root))
    differences += (difference(layout.RECORD, f"{text} Nothing was recomputed.") for text in faults)
    figures, closing, open_points = 0, None, [_WITHOUT_SEAL] * (seal is None)
    if record:
        verifier = _Verifier(root, record, checked.files, differences, open_points)
        try:
            closing = verifier.verify()
        except RegcapError as error:
            differences.append(difference(layout.RECORD, "its returns can no longer be recomputed:", "not-recomputed"))
            differences += error.problems
        figures = verifier.figures
    open_points = list(dict.fromkeys([*open_points, *checked.not_checked]))
    found = Verification(list(dict.fromkeys(differences)), checked.seal, len(checked.files), figures, open_points)
    return found, closing


class _Verifier:
    def __init__(
        self, root: Path, record: Record, files: Mapping[str, Path], differences: list[Problem], open_points: list[str]
    ) -> None:
        self.root, self.record, self.files = root, record, files
        self.differences, self.open_points, self.figures = differences, open_points, 0
        self._loaded: dict[object, RuleSet] = {}

    def differs(self, message: str, code: str = "altered") -> None:
        self.differences.append(difference(layout.RECORD, message, code))

    def load(self, folder: Path) -> RuleSet:
        """The pack and its trails each have a copy of the rules. Equal ones are read once."""
        paths = trail_layout.contents(folder).items()
        content = tuple((name, path.is_file() and trail_layout.sha256(path)) for name, path in paths)
        if content not in self._loaded:
            self._loaded[content] = RuleSet(folder)
        return self._loaded[content]

    def verify(self) -> Closing | None:
        record, trails = self.record, [self.trail(entry) for entry in self.record["methods"]]
        listed = {entry["method"] for entry in record["methods"]}
        held = {name.split("/")[1] for name in self.files if name.startswith(f"{layout.TRAILS}/")}
        for name in sorted(held - listed):
            self.differences.append(difference(f"{layout.TRAILS}/{name}", "the record does not list this trail."))
        rule_set = self.load(self.root / trail_layout.RULES)
        self.differences += altered_rules(rule_set, QUARTER_END, record["definitions"])
        if fields := [key for key, text in record["rule_set"].items() if getattr(rule_set.info(), key, None) != text]:
            message = f"it differs from the record in its {' and '.join(fields)}."
            self.differences.append(difference(trail_layout.RULES, message))
        sources = recorded_files(locate_inputs(record, self.files, (), self.differences))
        if not all(trails):
            self.differs("its returns were not recomputed, since a method could not be.", "not-recomputed")
            return None
        records, results = zip(*filter(None, trails), strict=True)
        self.compare_book(records)
        as_of, created = self.dates()
        settings = record["bank"], as_of, record["currency"], recorded_options(record)
        returns = self.with_previous(fill_returns(rule_set, results, sources, *settings))
        self.compare_returns(returns)
        self.compare_warnings(records, [*results, returns.result])
        head = record["bank"], as_of, record["currency"], rule_set.info(), record["author"], created
        warnings = [Problem("recorded", text, severity="warning") for text in record["warnings"]]
        approval = (record.get("rule_set_approval") or {}).get("text", "")
        closing = Closing(*head, results, returns, warnings, record["settled"], self.previous(returns), approval)
        self.compare_packages(closing)
        return closing

    def previous(self, returns: FilledReturns) -> PreviousQuarter | None:
        if not (stated := self.record["previous"]) or self.differences:
            return None
        moved = ((address, stated["movements"].get(address.name)) for address, _ in cells_of(returns))
        movements = {address: Movement(one["book"], one["rules"], one["adjustments"]) for address, one in moved if one}
        as_of = datetime.date.fromisoformat(stated["as_of"])
        return PreviousQuarter(as_of, stated["rule_set"], stated["seal"], stated["method"], movements)

    def dates(self) -> tuple[datetime.date, datetime.datetime]:
        try:
            created = datetime.datetime.fromisoformat(self.record["created"]).astimezone(datetime.UTC)
            return datetime.date.fromisoformat(self.record["as_of"]), created
        except (ValueError, OverflowError):
            raise RegcapError(difference(layout.RECORD, "its 'as_of' or 'created' is no date.")) from None

    def trail(self, entry: Record) -> tuple[Record, ResultData] | None:
        home = f"{layout.TRAILS}/{entry['method']}"
        if not (self.root / home).is_dir():
            self.differences.append(difference(home, "it is missing."))
            return None
        found, record, result = verify_trail(self.root / home, (), entry["seal"], [], self.load)
        self.figures += found.figures
        for one in found.differences:
            is_within = one.place and one.code in ("altered", "rule", "figure", "not-recomputed")
            self.differences.append(
                replace(one, place=Place(f"{home}/{one.place.file}")) if is_within and one.place else one
            )
        if not record or not result:
            return None
        own = {"method": entry["method"], "handing_over": True, "by": []}
        own |= {key: self.record[key] for key in ("as_of", "currency")}
        stated = {key: record.get(key) for key in own} | {"bank": record.get("book", {}).get("bank")}
        if fields := [key for key, value in (own | {"bank": self.record["bank"]}).items() if stated[key] != value]:
            self.differs(f"it differs from the trail of {entry['method']} in its {' and '.join(fields)}.")
        if self.load(self.root / home / trail_layout.RULES).info().hash != self.record["rule_set"]["hash"]:
            self.differences.append(
                difference(f"{home}/{trail_layout.RULES}", "these are not the pack's rules.", "rule")
            )
        return record, result

    def compare_book(self, trails: Sequence[Record]) -> None:
        """The copy of book.yaml is not run, so it is held against the trails' copies and the record."""
        name = f"{trail_layout.BOOK}/{BOOK}"
        copies = [self.files.get(one) for one in (name, *(f"{layout.TRAILS}/{one['method']}/{name}" for one in trails))]
        if len({path and trail_layout.sha256(path) for path in copies}) > 1 or not copies[0]:
            self.differences.append(difference(name, "it is not the one that the trails hold."))
            return
        book = Book.read(copies[0].parent, name).document
        stated = {
            "bank": {key: book["bank"].text(key) for key in book.child("bank")},
            "as_of": book.text("as_of"),
            "currency": book.text("currency").upper(),
        }
        if fields := [key for key, value in stated.items() if self.record[key] != value]:
            self.differences.append(difference(name, f"it differs from the record in its {' and '.join(fields)}."))

    def with_previous(self, returns: FilledReturns) -> FilledReturns:
        if not (previous := self.record["previous"]):
            return returns
        name, checksums = (f"{layout.PREVIOUS}/{one}" for one in (layout.RECORD, trail_layout.CHECKSUMS))
        earlier = read_record(self.root / name, name)[0] if name in self.files and checksums in self.files else None
        listed = trail_layout.read_checksums(self.root / layout.PREVIOUS) if earlier else {}
        if not earlier or (previous["seal"], listed.get(layout.RECORD), previous["as_of"], previous["rule_set"]) != (
            trail_layout.sha256(self.root / checksums),
            trail_layout.sha256(self.root / name),
            earlier["as_of"],
            "{id} {version}".format_map(earlier["rule_set"]),
        ):
            self.differences.append(
                difference(name, "it is not the record of the pack whose seal, date and rules are named.")
            )
        self.open_points.append(_SPLIT)
        cells = cells_by_identity(earlier) if earlier else {}
        returns = with_previous(returns, cells)
        known = {address.name: (own, address) for address, own in identities(returns).items()}
        present = dict(cells_of(returns))
        for formula, movement in previous["movements"].items():
            own, address = known.get(formula, (None, None))
            cell, before = present.get(address) if address else None, cells.get(own, {})
            values = (cell.value, cell.previous, cell.calculated, before.get("calculated")) if cell else (None,) * 4
            value, last, end, start = (float(one) if isinstance(one, int | float) else 0.0 for one in values)
            noise = 1e-9 * max(1.0, *map(abs, (value, last, end, start, movement["book"])))
            gaps = movement["book"] + movement["rules"] - (end - start), math.fsum(movement.values()) - (value - last)
            if not cell or not all(abs(gap) <= noise for gap in gaps):
                self.differs(f"the parts of the change in {formula} do not add up to it.", "figure")
        return returns

    def compare_returns(self, returns: FilledReturns) -> None:
        again, found = returns_record(returns), list[str]()
        sizes = (abs(cell.value) for _, cell in cells_of(returns) if isinstance(cell.value, float))
        scale = max(sizes, default=0)
        # Another version may word a reason otherwise.
        ignored = () if self.is_ours else ("why_blank", "where")
        then, now = (dict(_entries(one)) for one in (self.record, again))
        if len(then) < len(list(_entries(self.record))):
            found.append("it lists a template, a cell or a check twice.")
        for name in {**then, **now}:
            if name not in then or name not in now:
                found.append(f"it lacks {name}." if name in now else f"it has {name}, which the rules do not give.")
                continue
            for key in (key for key in {**then[name], **now[name]} if key not in ignored):
                if not _same(recorded := then[name].get(key), recomputed := now[name].get(key), scale, ignored):
                    words = _WORDS.get(key, key.replace("_", " "))
                    found.append(f"{name}: its {words} {_told(recorded, recomputed)}.")
        if self.record["passed"] != has_passed(returns):
            found.append(f"it says that the checks {'passed' if self.record['passed'] else 'failed'}, which is not so.")
        listed = [difference(layout.RECORD, text, "figure") for text in found[: ROWS_LISTED["error"]]]
        self.differences += with_remainder(listed, len(found))
        self.figures += sum(cell.value is not None for _, cell in cells_of(returns))
        if not has_passed(returns):
            self.open_points.append("That the returns are fit to file. The pack says itself that a check has failed.")

    @property
    def is_ours(self) -> bool:
        return bool(self.record["regcap"] == metadata.version("regcap"))

    def compare_warnings(self, trails: Sequence[Record], results: Sequence[ResultData]) -> None:
        record = self.record
        stated = {*record["warnings"], *record["settled"]}
        for text in (text for trail in trails for text in trail["warnings"] if text not in record["warnings"]):
            self.differs(f"it lacks this warning of a trail: {text}")
        if not self.is_ours:
            self.open_points.append("The pack's warnings, since another version of regcap wrote it.")
            return
        files = [entry for one in (record, *trails) for entry in one["files"] if "shown_as" in entry]
        whole = {"warnings": stated, "files": files, "circumstantial_warnings": record["circumstantial_warnings"]}
        raised = [warning for result in results for warning in result.warnings]
        self.differences += (replace(one, place=Place(layout.RECORD)) for one in altered_warnings(raised, whole))
        self.open_points += (
            f"This warning, which the pack cannot raise again: {one}" for one in record["circumstantial_warnings"]
        )

    def compare_packages(self, closing: Closing) -> None:
        """They are made from the recorded values where those agree, so that a last digit cannot round another way."""
        values = {cell["name"]: cell["value"] for _, cell in recorded_cells(self.record)}
        returns = with_cells(
            closing.returns,
            lambda cell: (
                replace(cell, value=value)
                if agree(value := values.get(cell.rule.address.name), cell.value, 0)
                else cell
            ),
        )
        held = {name: path for name, path in self.files.items() if name.startswith(f"{layout.PACKAGES}/")}
        with tempfile.TemporaryDirectory() as folder:
            paths = write_packages(Path(folder), replace(closing, returns=returns))
            made = {f"{layout.PACKAGES}/{path.name}": _members(path, {}, self.is_ours) for path in paths}
        if sorted(made) != sorted(self.record["packages"]):
            self.differs("its list of packages is not that of the returns.")
        for name in sorted({*made, *held}):
            if name not in held or name not in made:
                message = "it is missing." if name in made else "the returns give no such package."
                self.differences.append(difference(name, message))
                continue
            own = _members(held[name], made[name], self.is_ours)
            if altered := sorted(one for one in {*own, *made[name]} if own.get(one) != made[name].get(one)):
                message = f"it is not what the returns give, in {', '.join(one.rpartition('/')[2] for one in altered)}."
                self.differences.append(difference(name, message))
        if made and not self.is_ours:
            self.open_points.append("The packages' files other than the tables, since another version wrote them.")


def _members(path: Path, expected: Mapping[str, bytes], is_whole: bool) -> dict[str, bytes]:
    """The content, since another machine may compress it otherwise. No more is read than could match."""
    found: dict[str, bytes] = {}
    try:
        with zipfile.ZipFile(path) as archive:
            for member in (one for one in archive.infolist() if is_whole or one.filename.endswith(".csv")):
                with archive.open(member) as file:
                    content = file.read(len(expected.get(member.filename, b"")) + 1 if expected else -1)
                found[member.filename + " again" * (member.filename in found)] = content
    except (OSError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError):
        return {}
    return found


def _entries(record: Record) -> Iterator[tuple[str, Record]]:
    """Each template, cell and check, under what a message calls it."""
    for template in record["templates"]:
        yield f"the template {template['name']}", {key: one for key, one in template.items() if key != "cells"}
    for template, cell in recorded_cells(record):
        axes = (f"{axis} {cell[axis]}" for axis in ("sheet", "row", "column") if axis in cell)
        yield ", ".join([template["code"], *axes]), cell
    for check in record["checks"]:
        yield f"the check {check['name']} of {check['template']}", check


def _same(recorded: Any, recomputed: Any, scale: float, ignored: Sequence[str]) -> bool:
    if isinstance(recorded, dict) and isinstance(recomputed, dict):
        keys = (key for key in {*recorded, *recomputed} if key not in ignored)
        return all(_same(recorded.get(key), recomputed.get(key), scale, ignored) for key in keys)
    if isinstance(recorded, list) and isinstance(recomputed, list):
        pairs = zip(recorded, recomputed, strict=False)
        return len(recorded) == len(recomputed) and all(_same(*pair, scale, ignored) for pair in pairs)
    return agree(recorded, recomputed, scale)


def _told(recorded: object, recomputed: object) -> str:
    if isinstance(recorded, list) or isinstance(recomputed, list):
        return "are not those that the pack's files give"
    then, now = ("blank" if value is None else value for value in (recorded, recomputed))
    return f"is recorded as {then}, and recomputed as {now}"
