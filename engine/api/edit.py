"""Make a rule set of your own, change it by command or workbook, and seal it."""

from __future__ import annotations

import datetime
import os
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from regcap.validators.schema import schema_files

from ..analysis.diff.change import Change, Statement
from ..analysis.diff.parameters import parameter_changes
from ..analysis.diff.rule_sets import Side, diff_sides
from ..base.atomic_files import write_folder
from ..base.joint_saves import TRY_AGAIN
from ..base.problems import Place, Problem, RegcapError, raise_errors
from ..language.parameters import cell_name
from ..rulesets.editing.applying import apply_edits
from ..rulesets.editing.draft import Draft
from ..rulesets.editing.edits import Edits, Origin
from ..rulesets.editing.formulas import body_of, find_formulas, stated_formulas, title_of
from ..rulesets.editing.history import Save, record_save, saves_of, told
from ..rulesets.editing.notation import typed_date
from ..rulesets.editing.requests import Requests
from ..rulesets.editing.rows import gives_a_name
from ..rulesets.editing.starter_files import EDITOR_HINT, child_manifest, parameter_file
from ..rulesets.editing.values import within_their_periods
from ..rulesets.editing.yaml_text import Quoted
from ..rulesets.folders import MANIFEST
from ..rulesets.inheritance import EXAMPLES
from ..rulesets.naming.table_keys import key_name
from ..rulesets.overrides import Override, as_text
from ..rulesets.releases import find, shipped_names
from ..rulesets.ruleset import RuleSet, sound_rule_set
from .approval.statements import Approval
from .approval.subjects import rule_set_approvals
from .check import check

# Each round lets at least one of the saves that compete go through.
_ATTEMPTS = 20


class _Saving(NamedTuple):
    version: str | None
    dry_run: bool
    author: str | None
    reason: str | None


def set_parameters(
    rules: str | os.PathLike[str],
    values: Mapping[str, Override],
    *,
    reference: str,
    standing: str = "unverified",
    start: datetime.date | str | None = None,
    method: str | None = None,
    version: str | None = None,
    dry_run: bool = False,
    when: str | None = None,
    author: str | None = None,
    reason: str | None = None,
) -> list[Change]:
    """Write values, such as {"credit_factors[BBB]": "0.6%"}, into a rule set of your own, and say what changed.

    A name may also be a formula's, or that of one of its cases as "formula[label]", whose condition `when` changes.
    They apply from `start`, or always. `version` starts a new version. If anything is refused, nothing is written.
    The history records the `author`, by default the login name, and the `reason`, by default the reference.
    """

    def ask(requests: Requests, target: str, origin: Origin) -> None:
        requests.set(target, as_text(values[target]), origin, when)

    edits = _asking(ask, list(values), method, reference, standing, start)
    return _commit(rules, "command", edits, _Saving(version, dry_run, author, reason))


def add_entries(
    rules: str | os.PathLike[str],
    values: Mapping[str, Override],
    *,
    reference: str,
    standing: str = "unverified",
    start: datetime.date | str | None = None,
    method: str | None = None,
    version: str | None = None,
    dry_run: bool = False,
    when: str | None = None,
    before: str | None = None,
    author: str | None = None,
    reason: str | None = None,
) -> list[Change]:
    """As `set_parameters`, but a key that a table lacks adds a row or bucket.

    "formula[label]" adds a case with the condition `when`, after the other conditions or `before` the one named.
    """

    def ask(requests: Requests, target: str, origin: Origin) -> None:
        requests.add(target, as_text(values[target]), origin, when, before)

    edits = _asking(ask, list(values), method, reference, standing, start)
    return _commit(rules, "command", edits, _Saving(version, dry_run, author, reason))


def rename_entry(
    rules: str | os.PathLike[str],
    entry: str,
    to: str,
    *,
    reference: str,
    standing: str = "unverified",
    start: datetime.date | str | None = None,
    method: str | None = None,
    version: str | None = None,
    dry_run: bool = False,
    author: str | None = None,
    reason: str | None = None,
) -> list[Change]:
    """Rename "table[row]", "table[*, column]" or "formula[label]". A bucket changes wherever the rules name it."""
    edits = _asking(
        lambda asked, target, origin: asked.rename(target, to, origin), [entry], method, reference, standing, start
    )
    return _commit(rules, "command", edits, _Saving(version, dry_run, author, reason))


def remove_entries(
    rules: str | os.PathLike[str],
    *entries: str,
    reference: str,
    into: str = "",
    standing: str = "unverified",
    start: datetime.date | str | None = None,
    method: str | None = None,
    version: str | None = None,
    dry_run: bool = False,
    author: str | None = None,
    reason: str | None = None,
) -> list[Change]:
    """Remove rows, columns or cases, named as for `rename_entry`. What a bucket holds goes `into` another."""
    edits = _asking(
        lambda asked, target, origin: asked.remove(target, into, origin), entries, method, reference, standing, start
    )
    return _commit(rules, "command", edits, _Saving(version, dry_run, author, reason))


def import_workbook(
    rules: str | os.PathLike[str],
    workbook: str | os.PathLike[str],
    *,
    reference: str = "",
    standing: str = "unverified",
    start: datetime.date | str | None = None,
    version: str | None = None,
    dry_run: bool = False,
    author: str | None = None,
    reason: str | None = None,
) -> list[Change]:
    """Write what was edited in an exported workbook into a rule set of your own, and say what changed.

    `reference`, `standing` and `start` apply to the changes for which the workbook gives none.
    """
    from ..reports.excel.rule_book_edits import read_edits

    def edits(rule_set: RuleSet) -> Edits:
        raise_errors(rule_set.problems)
        usual = Origin(reference, standing, _day(start), Place(str(workbook)))
        found = read_edits(Path(workbook), rule_set, usual)
        return replace(found, values=within_their_periods(rule_set, found.values))

    return _commit(rules, f"import of {Path(workbook).name}", edits, _Saving(version, dry_run, author, reason))


def history(rules: str | os.PathLike[str]) -> list[Save]:
    """Who saved what into a rule set, when and why. The oldest save comes first."""
    return saves_of(sound_rule_set(rules).manifest)


def approvals(rules: str | os.PathLike[str]) -> list[Approval]:
    return rule_set_approvals(sound_rule_set(rules))


def formulas_named(rules: str | os.PathLike[str], name: str, method: str | None) -> list[dict[str, Any]]:
    rule_set = sound_rule_set(rules)
    return [
        {
            "method": home,
            "path": ".".join(path),
            "title": title_of(merged, path),
            "reference": entry.text("reference"),
            "cases": body_of(entry),
        }
        for home, path in find_formulas(rule_set, name, method)
        for merged in [rule_set.methods[home].merged]
        for entry in [stated_formulas(merged)[path]]
    ]


def has_examples(rules: str | os.PathLike[str]) -> bool:
    return bool((find(rules) / EXAMPLES).files())


def _day(start: datetime.date | str | None) -> datetime.date | None:
    problems: list[Problem] = []
    day = typed_date(start, None, problems)
    raise_errors(problems)
    return day


def _asking(
    ask: Callable[[Requests, str, Origin], None],
    targets: Sequence[str],
    method: str | None,
    reference: str,
    standing: str,
    start: datetime.date | str | None,
) -> Callable[[RuleSet], Edits]:
    def edits(rule_set: RuleSet) -> Edits:
        requests = Requests(rule_set, method)
        for target in targets:
            ask(requests, target, Origin(reference, standing, _day(start), Place(target)))
        return requests.edits()

    return edits


def _commit(
    rules: str | os.PathLike[str], how: str, asked: Callable[[RuleSet], Edits], saving: _Saving
) -> list[Change]:
    """If someone else saves meanwhile, the edits are made again on top of that."""
    for _ in range(_ATTEMPTS):
        try:
            return _attempt(Draft(rules), how, asked, saving)
        except RegcapError as error:
            if not any(problem.code == "conflict" and problem.remedy == TRY_AGAIN for problem in error.problems):
                raise
    raise RegcapError(Problem("conflict", "others keep saving this rule set.", "Try again later."))


def _attempt(draft: Draft, how: str, asked: Callable[[RuleSet], Edits], saving: _Saving) -> list[Change]:
    edits = asked(draft.before)
    if not edits.all:
        return []
    draft.set_version(saving.version)
    before, after = draft.before, apply_edits(draft, edits)
    changes = _changes(before, after, edits)
    if not saving.dry_run and draft.contents:
        references = "; ".join(dict.fromkeys(edit.origin.reference for edit in edits.all))
        record_save(draft, how, told(before, edits), saving.author, saving.reason or references)
        draft.save()
    return changes


def _changes(before: RuleSet, after: RuleSet, edits: Edits) -> list[Change]:
    changes = []
    for method in dict.fromkeys(edit.method for edit in edits.all):
        old, new = (rule_set.methods[method].parameters for rule_set in (before, after))
        edited = (edit.name for edit in edits.values if edit.method == method)
        for name in dict.fromkeys([*edited, *old]):
            changes += (
                parameter_changes(method, old[name], new[name]) if old[name].versions != new[name].versions else []
            )
        for row in (row for row in edits.rows if row.method == method and gives_a_name(before, row)):
            was, now = (key_name(side[row.name], row.axis, row.row) for side in (old, new))
            sides = Statement(was, was) if was else None, Statement(now, now, row.origin.reference, row.origin.standing)
            changes.append(
                Change("buckets", method, cell_name(row.name, (row.row,)), new[row.name].title, "changed", *sides)
            )
        if any(edit.method == method for edit in edits.formulas):
            found = diff_sides(Side(before, None), Side(after, None), method, prove=False)
            changes += (one for one in (*found.changes, *found.equivalent, *found.recited) if one.kind == "formula")
    return changes


def seal(rules: str | os.PathLike[str], *, author: str | None = None) -> str:
    """Fix the content of a rule set's present version, and give its hash. From then on `check` fails if it changes."""
    return seal_version(rules, author, "command")


def seal_version(rules: str | os.PathLike[str], author: str | None, how: str) -> str:
    draft = Draft(rules)
    raise_errors(check(rules).problems)
    info = draft.before.info()
    draft.put(draft.manifest, ["seals", info.version], Quoted(info.hash))
    raise_errors(draft.load().problems)
    if draft.contents:
        record_save(draft, how, [f"Sealed with the hash {info.hash}"], author, "To fix this version")
    draft.save()
    return info.hash


def new_rule_set(folder: str | os.PathLike[str], *, extends: str | os.PathLike[str]) -> Path:
    """Create a rule set that changes nothing yet. Each inherited parameter is in it, ready to uncomment."""
    target, parent = Path(folder), sound_rule_set(extends)
    relative = Path(os.path.relpath(parent.folder.path, target.resolve())).as_posix()
    name = re.sub(r"[^a-z0-9._]+", "-", target.resolve().name.lower()).strip("-._") or "rule-set"
    if name in shipped_names():
        raise RegcapError(Problem("rule-set", f"'{name}' is the name of a shipped rule set.", "Choose another."))
    manifest = child_manifest(name, "0.1", parent, relative)
    files = {MANIFEST: f"{EDITOR_HINT.format('manifest')}\n{manifest}"}
    for method, resolved in parent.methods.items():
        used = {node.name for node in parent.graph(method).needed} & resolved.own_parameters
        own = [parameter for name, parameter in resolved.parameters.items() if name in used]
        files[f"{method}.yaml"] = "\n".join(parameter_file(method, own)) + "\n"
    write_folder(
        target,
        files
        | {
            f"schemas/{file}": text
            for file, text in schema_files().items()
            if not file.startswith(("record", "model", "book", "mapping"))
        },
    )
    return target
