"""Check an audit folder against itself: its checksums, its rules, and its figures recomputed."""

from __future__ import annotations

import json
import math
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from functools import partial
from importlib import metadata
from pathlib import Path
from typing import Any, NamedTuple

from regcap.validators.schema import record_violations

from ..analysis.runs.calculation import joined
from ..analysis.runs.result import ResultData
from ..analysis.runs.stages import run_under
from ..base import cache
from ..base.problems import ROWS_LISTED, Place, Problem, RegcapError, with_remainder
from ..inputs.book.book_file import BOOK
from ..inputs.formats.archives import files_in, unpacked
from ..inputs.options import Reading
from ..inputs.reader import NamedFile
from ..reports import audit_folder as layout
from ..reports import pack_folder
from ..rulesets.folders import MANIFEST
from ..rulesets.hashes import definition_digests
from ..rulesets.overrides import FromBook, Override
from ..rulesets.ruleset import RuleSet
from .approval.signatures import Signers
from .approval.statements import Approval, Subject, approvals_of
from .approval.subjects import pack_subject, rule_set_subject
from .check import check

# Sums may be taken in another order on another machine. This is far below a cent in a billion.
_TOLERANCE = 1e-12
_LISTS = {"assumptions": ("name", "standing", "reference"), "inputs": ("table", "rows")}
# These are compared if the trail is of this regcap. Another one may count and word them otherwise.
_COUNTS = ("rows_used", "rows_above_header", "empty_rows", "left_out", "ignored_columns")
_WITHOUT_SEAL = (
    "That this is the trail that was written. No seal was given, so someone could have replaced the inputs or the "
    "rules together with the figures and the checksums, or edited the report, the workbook or what the book settled."
)
_UNAPPROVED = "That a second person has reviewed it. No approval holds."
_NOTE = "the note on "
Record = Mapping[str, Any]


@dataclass(frozen=True)
class Verification:
    """`differences` names all that is not as recorded. `figures` counts those recomputed and compared.

    `not_checked` says what a pass leaves open. `approvals` are those of a pack or a rule set, also the void ones.
    """

    differences: Sequence[Problem]
    seal: str
    files: int
    figures: int
    not_checked: Sequence[str] = ()
    approvals: Sequence[Approval] = ()

    @property
    def passed(self) -> bool:
        return not self.differences

    def to_dict(self) -> dict[str, Any]:
        listed = {
            "differences": list(map(asdict, self.differences)),
            "approvals": [one.to_dict() for one in self.approvals],
        }
        return asdict(self) | {"passed": self.passed} | listed


@cache.bypassed()
def verify(
    folder: str | os.PathLike[str],
    *inputs: str | os.PathLike[str],
    seal: str | None = None,
    signers: str | os.PathLike[str] | None = None,
) -> Verification:
    """Recompute an audit trail or a quarter's pack from its folder, or a zip of it, alone.

    `inputs` must be the trail's, and are needed if it has no copies. `seal` is the one printed when it was written.
    The folder may also be a sealed rule set. With `signers`, an allowed_signers file of OpenSSH, at least one approval
    must be signed with a key that the file gives to the approver.
    """
    allowed = Signers.of(signers)
    if os.path.isfile(Path(folder, MANIFEST)) and not inputs:  # noqa: PTH113
        return _verify_rule_set(Path(folder).resolve(), seal, allowed)
    marks = layout.RECORD, pack_folder.RECORD, layout.CHECKSUMS
    with unpacked(Path(folder), marks) as (root, strays):
        if not any(os.path.isfile(root / name) for name in marks):  # noqa: PTH113
            remedy = "Name a folder that 'regcap audit' or 'regcap close' wrote, or a zip of it."
            raise RegcapError(Problem("file", "this is not an audit trail.", remedy, Place(os.fspath(folder))))
        added = [difference(name, "it was added.") for name in strays if not layout.LITTER.fullmatch(name)]
        if _is_pack(root):
            from .close.verification import verify_pack

            found = verify_pack(root, inputs, seal, added)[0]
            return _with_approvals(found, pack_subject(root, found.passed), allowed)
        if allowed:
            raise RegcapError(Problem("usage", "an audit trail has no approvals.", "Verify it without signers."))
        return verify_trail(root, inputs, seal, added)[0]


def _is_pack(root: Path) -> bool:
    """Also one that has lost its record."""
    marks = pack_folder.RECORD, pack_folder.TRAILS
    return not (root / layout.RECORD).exists() and any((root / name).exists() for name in marks)


def _verify_rule_set(folder: Path, seal: str | None, signers: Signers | None) -> Verification:
    report, subject = check(folder), rule_set_subject(RuleSet(folder))
    differences, actual = list(report.problems), subject.facts.get("seal", "")
    if not actual:
        differences.append(difference(MANIFEST, "its version is not sealed, so nothing shows a change.", "seal"))
    elif seal is not None and seal.strip().lower() != actual:
        differences.append(difference(MANIFEST, "its version does not have the seal given.", "seal"))
    return _with_approvals(Verification(differences, actual, 0, report.figures), subject, signers)


def _with_approvals(found: Verification, subject: Subject, signers: Signers | None) -> Verification:
    """A void approval is a difference, unless it is of another version of a rule set: those stay in its folder."""
    approvals, version = approvals_of(subject, signers), subject.facts.get("version", "")
    void = (one for one in approvals if one.void and (not version or one.version in ("", version)))
    differences = [*found.differences, *(difference(one.file, "it is void.", "approval") for one in void)]
    if signers and not any(one.holds and one.proof == "signer" for one in approvals):
        differences.append(Problem("approval", "no approval holds that one of these signers has signed."))
    unapproved = [_UNAPPROVED] * (not any(one.holds for one in approvals))
    return replace(found, differences=differences, not_checked=[*found.not_checked, *unapproved], approvals=approvals)


class CheckedFolder(NamedTuple):
    """`files` are the plain ones within it. `not_checked` names those that other programs left there."""

    seal: str
    files: Mapping[str, Path]
    not_checked: Sequence[str]


def check_folder(root: Path, seal: str | None, differences: list[Problem], apart: str = "") -> CheckedFolder:
    """Against its checksums. The folder `apart` is no part of the seal."""
    actual_seal = layout.sha256(root / layout.CHECKSUMS) if (root / layout.CHECKSUMS).is_file() else ""
    listed, files = layout.read_checksums(root) if actual_seal else {}, layout.contents(root)
    files = {name: path for name, path in files.items() if not (apart and name.startswith(f"{apart}/"))}
    litter = [name for name in files if name not in listed and layout.LITTER.fullmatch(name)]
    files = {name: path for name, path in files.items() if name not in litter}
    differences += (
        _altered_files(root, files, listed) if actual_seal else [difference(layout.CHECKSUMS, "it is missing.")]
    )
    if seal is not None and seal.strip().lower() != actual_seal:
        differences.append(difference(layout.CHECKSUMS, "it does not have the seal given, so it was rewritten."))
    left = [f"Files that other programs left in the folder: {', '.join(litter)}."] * bool(litter)
    return CheckedFolder(actual_seal, files, left)


def verify_trail(
    root: Path,
    inputs: Sequence[str | os.PathLike[str]],
    seal: str | None,
    differences: list[Problem],
    load: Callable[[Path], RuleSet] = RuleSet,
) -> tuple[Verification, Record | None, ResultData | None]:
    """Also gives its record, and the result as it was recomputed."""
    checked = check_folder(root, seal, differences)
    figures, result, open_points = 0, None, [_WITHOUT_SEAL] * (seal is None)
    if record := _read_record(root, differences):
        located = locate_inputs(record, checked.files, inputs, differences)
        figures, result = _recompute(partial(load, root / layout.RULES), record, located, differences, open_points)
    found = Verification(differences, checked.seal, len(checked.files), figures, [*open_points, *checked.not_checked])
    return found, record, result


def difference(file: str, message: str, code: str = "altered") -> Problem:
    return Problem(code, message, "", Place(file))


def _altered_files(root: Path, files: dict[str, Path], listed: Mapping[str, str]) -> Iterator[Problem]:
    for name, path in list(files.items()):
        if not path.is_file() or not path.resolve().is_relative_to(root.resolve()):
            del files[name]
            yield difference(name, "it is not a plain file within the folder.")
        elif name not in listed:
            yield difference(name, "it was added.")
        elif layout.sha256(path) != listed[name]:
            yield difference(name, "it was altered: its checksum differs.")
    yield from (difference(name, "it is missing.") for name in listed if not os.path.lexists(root / name))


def _read_record(root: Path, differences: list[Problem]) -> Record | None:
    try:
        record = json.loads((root / layout.RECORD).read_bytes())
    except (OSError, ValueError, RecursionError):
        differences.append(difference(layout.RECORD, "it cannot be read, so nothing was recomputed."))
        return None
    if isinstance(record, dict) and isinstance(version := record.get("format"), int) and version > layout.FORMAT:
        message = f"this trail has format {version}, and this regcap reads format {layout.FORMAT}."
        raise RegcapError(Problem("format", message, "Install a newer regcap.", Place(str(root))))
    violations = record_violations(record)[: ROWS_LISTED["error"]]
    differences += (difference(layout.RECORD, f"it does not fit its schema. {text}") for text in violations)
    return None if violations else record


def locate_inputs(
    record: Record, files: Mapping[str, Path], given: Sequence[str | os.PathLike[str]], differences: list[Problem]
) -> list[tuple[Path, Record]]:
    """A file that was not copied is found among those given, by its checksum or else its name."""
    named = [Path(name) for name in given]
    # A book also holds the files of other methods.
    names = {entry["name"] for entry in record["files"]}
    given = [file for one in named for file in files_in(one, []) if file.name in names or not (one / BOOK).is_file()]
    if missing := [os.fspath(name) for name in given if not os.path.isfile(name)]:  # noqa: PTH113
        raise RegcapError(Problem("file", "there is no such file.", "Check the path.", Place(name)) for name in missing)
    checksums = {path: layout.sha256(path) for path in map(Path, given)}
    offered = {path.name: path for path in checksums} | {checksum: path for path, checksum in checksums.items()}
    hashed = [entry for entry in record["files"] if not entry["copy"]]
    if absent := [entry["name"] for entry in hashed if offered.keys().isdisjoint((entry["sha256"], entry["name"]))]:
        remedy = "Name that file after the folder."
        raise RegcapError(
            Problem("missing-table", f"this trail holds only the checksum of {name}.", remedy) for name in absent
        )
    paths = []
    for entry in record["files"]:
        path = files.get(entry["copy"]) if entry["copy"] else offered.get(entry["sha256"]) or offered[entry["name"]]
        if path is None or layout.sha256(path) != entry["sha256"]:
            name = entry["copy"] or entry["name"]
            differences.append(difference(name, "this is not the input that the record names."))
        paths += [(path, entry)] if path else []
    recorded = {entry["sha256"] for entry in record["files"]}
    for file in (file for file, checksum in checksums.items() if file not in dict(paths) and checksum not in recorded):
        differences.append(difference(str(file), "this is none of the inputs that the record names."))
    return paths


def recorded_options(record: Record) -> dict[str, Override]:
    from_book = record.get("book", {}).get("options", ())
    return {name: FromBook(text) if name in from_book else text for name, text in record["overrides"].items()}


def recorded_files(inputs: Sequence[tuple[Path, Record]]) -> list[NamedFile]:
    return [
        NamedFile(
            path,
            Reading.from_dict(entry["reading"], layout.RECORD) if "reading" in entry else None,
            entry.get("shown_as", str(path)),
        )
        for path, entry in inputs
    ]


def _recompute(
    load: Callable[[], RuleSet],
    record: Record,
    inputs: Sequence[tuple[Path, Record]],
    differences: list[Problem],
    open_points: list[str],
) -> tuple[int, ResultData | None]:
    try:
        rule_set = load()
        differences += altered_rules(rule_set, record["method"], record["definitions"])
        reading = Reading.from_dict(record.get("reading", {}), layout.RECORD)
        settings = record["as_of"], record["currency"], record["by"], recorded_options(record), reading
        view = rule_set.handing_over() if record.get("handing_over") else rule_set
        result = run_under(view, record["method"], recorded_files(inputs), *settings)
    except RegcapError as error:
        differences.append(difference(layout.RECORD, "its figures can no longer be recomputed:", "not-recomputed"))
        differences += error.problems
        return 0, None
    again, lists = result.to_dict(), _LISTS
    is_ours = record.get("regcap") == metadata.version("regcap") and "circumstantial_warnings" in record
    if is_ours and all("shown_as" in entry for entry in record["files"]):
        lists = _LISTS | {"inputs": (*_LISTS["inputs"], "file", *_COUNTS)}
        differences += altered_warnings(result.warnings, record)
        open_points += (
            f"This warning, which the trail cannot raise again: {one}" for one in record["circumstantial_warnings"]
        )
    else:
        cause = "its inputs were data frames" if is_ours else "another version of regcap wrote it"
        open_points.append(f"The trail's warnings{', notes' * (not is_ours)} and counts of used rows, since {cause}.")
    for name in ("rule_set", "options"):
        if again[name] != record[name]:
            fields = (
                [key for key in again[name] if again[name][key] != record[name].get(key)] if name == "rule_set" else []
            )
            differences.append(
                difference(layout.RULES, f"it differs from the record in its {' and '.join(fields) or name}.")
            )
    for name, keys in lists.items():
        then, now = (sorted([str(entry.get(key)) for key in keys] for entry in run[name]) for run in (record, again))
        if then != now:
            differences.append(difference(layout.RECORD, f"its list of {name} is not that of the run."))
    recorded, recomputed = _figures(record, is_ours), _figures(again, is_ours)
    scale = max((abs(value) for value in recomputed.values() if isinstance(value, float)), default=0)
    unequal = [name for name in recorded | recomputed if not agree(recorded.get(name), recomputed.get(name), scale)]
    listed = [
        difference(
            layout.RECORD,
            f"{name} is recorded as {recorded.get(name)}, and recomputed as {recomputed.get(name)}.",
            "figure",
        )
        for name in unequal[: ROWS_LISTED["error"]]
    ]
    differences += with_remainder(listed, len(unequal))
    return sum(not name.startswith(_NOTE) for name in recomputed), result


def altered_warnings(raised: Sequence[Problem], record: Record) -> Iterator[Problem]:
    """A warning about a rule or an option is known by its words, since its place has moved into the trail."""
    recorded = [*record.get("warnings", ()), *record.get("book", {}).get("settled", ())]
    names, unmatched = tuple(entry["shown_as"] for entry in record["files"]), set(recorded)
    for one in (one for one in raised if one.code not in layout.CIRCUMSTANTIAL):
        words = str(one if one.place and one.place.file.startswith(names) else replace(one, place=None))
        if not (found := {text for text in recorded if text.endswith(words)}):
            yield difference(layout.RECORD, f"it lacks this warning of the run: {words}")
        unmatched -= found
    for text in sorted(unmatched - set(record["circumstantial_warnings"])):
        yield difference(layout.RECORD, f"the run does not raise this warning: {text}")


def altered_rules(rule_set: RuleSet, method: str, then: Mapping[str, str]) -> Iterator[Problem]:
    if resolved := rule_set.methods.get(method):
        now = definition_digests(resolved.merged, resolved.parameters)
        for name in (name for name in {**then, **now} if then.get(name) != now.get(name)):
            change = "altered" if name in then and name in now else "removed" if name in then else "added"
            yield difference(f"{layout.RULES}/rules/{method}/method.yaml", f"the {name} was {change}.", "rule")


def _figures(run: Record, with_notes: bool) -> dict[str, float | str]:
    """Every figure and label under a name that says where it stands. A repeated row gets a name of its own."""
    named: dict[str, float | str] = {f"the total of {name}": float(value) for name, value in run["totals"].items()}
    for table, rows in {"": run["results"], **run["breakdowns"]}.items():
        for row in rows:
            where = f"[{joined(row['key'])}]" * bool(row["key"]) + f" in {table}" * bool(table)
            values = {name: float(value) for name, value in row["figures"].items()} | row.get("labels", {})
            values |= {_NOTE: row["notes"]} if with_notes and "notes" in row else {}
            while values and f"{next(iter(values))}{where}" in named:
                where += " again"
            named |= {f"{name}{where}": value for name, value in values.items()}
    return named


def agree(recorded: float | str | None, recomputed: float | str | None, scale: float) -> bool:
    if isinstance(recorded, float) and isinstance(recomputed, float):
        return math.isclose(recorded, recomputed, rel_tol=_TOLERANCE, abs_tol=min(_TOLERANCE * scale, 1e-6))
    return recorded == recomputed
