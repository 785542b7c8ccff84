"""Turn the changes made on the page into a rule set: in memory for a preview, or as a folder of the workspace."""

from __future__ import annotations

import datetime
import re
import shutil
from dataclasses import replace
from pathlib import Path

from ...base.atomic_files import new_folder, write_folder
from ...base.problems import Place
from ...language.parameters import cell_name
from ...reports.pack_folder import APPROVALS
from ...rulesets.editing.applying import apply_edits
from ...rulesets.editing.draft import Draft
from ...rulesets.editing.edits import Edit, Edits, FormulaEdit, Origin, RowEdit
from ...rulesets.editing.history import record_save, saves_of, told, words_for
from ...rulesets.editing.notation import typed_date
from ...rulesets.editing.requests import Requests
from ...rulesets.editing.starter_files import child_manifest
from ...rulesets.editing.values import within_their_periods
from ...rulesets.editing.yaml_text import Quoted
from ...rulesets.folders import MANIFEST, Folder
from ...rulesets.releases import shipped_names
from ...rulesets.ruleset import RuleSet
from .library import Library
from .messages import Changes, ImportedChanges, SaveRequest, StatedChange
from .workspace import refusal

_NAME = re.compile(r"[a-z0-9]([a-z0-9_-]{0,58}[a-z0-9])?")


def _edits(base: RuleSet, method: str, changes: Changes, reference: str, standing: str) -> Edits:
    """A change goes to the method that states the thing, so that all methods built on that one follow."""
    requests = Requests(base, method, follows=True)

    def origin(change: StatedChange, name: str) -> Origin:
        place = Place(change.field or name)
        start = typed_date(change.start, place, requests.problems)
        return Origin(change.reference.strip() or reference, standing, start, place)

    for value in changes.values:
        asked = origin(value, f"{value.parameter} from {value.start}" if value.start else value.parameter)
        (requests.add if value.may_add else requests.set)(value.parameter, value.value, asked, method=value.method)
    for row in changes.rows:
        ask = requests.rename if row.action == "rename" else requests.remove
        ask(row.parameter, row.to, origin(row, row.parameter), row.method)
    for formula in changes.formulas:
        cases = [case.model_dump(exclude_none=True) for case in formula.cases] or [{"then": formula.formula}]
        requests.formula(tuple(formula.path.split(".")), cases, origin(formula, formula.path), formula.method)
    return requests.edits()


def _whole(base: RuleSet, edits: Edits) -> Edits:
    return replace(edits, values=within_their_periods(base, edits.values))


def workbook_changes(base: RuleSet, workbook: Path, name: str) -> ImportedChanges:
    """What was edited in a workbook, as the page would have sent it."""
    from ...reports.excel.rule_book_edits import read_edits

    edits = read_edits(workbook, base, Origin("", "unverified", None, Place(name)))
    words: dict[str, str] = {}

    def stated(edit: Edit | RowEdit | FormulaEdit) -> dict[str, object]:
        origin = edit.origin
        words[str(origin.place)] = "; ".join(words_for(base, edit))
        return {"start": origin.start, "reference": origin.reference, "method": edit.method, "field": str(origin.place)}

    found = {
        "values": [
            stated(one) | {"parameter": cell_name(one.name, one.key), "value": one.written, "may_add": True}
            for one in edits.values
        ],
        "rows": [
            stated(one)
            | {"parameter": cell_name(one.name, (one.row,)), "to": one.to}
            | {"action": "remove" if one.is_removal else "rename"}
            for one in edits.rows
        ],
        "formulas": [
            stated(one)
            | {"path": ".".join(one.path)}
            | (
                {"formula": one.cases[0].get("then", "")}
                if [set(case) for case in one.cases] == [{"then"}]
                else {"cases": [{"label": "", **case} for case in one.cases]}
            )
            for one in edits.formulas
        ],
    }
    return ImportedChanges.model_validate(found | {"told": words})


def preview(library: Library, name: str, method: str, changes: Changes) -> tuple[RuleSet, list[datetime.date]]:
    """Made just as `save` would make it, but of this method alone. With it come the days on which changes start."""
    base, workspace = library.load(name), library.workspace
    edits = _edits(base, method, changes, "this draft", "unverified")
    starts, edits = sorted({edit.origin.start for edit in edits.all if edit.origin.start}), _whole(base, edits)
    folder = base.folder
    if folder.release:
        folder = Folder(workspace.scratch / f"draft-of-{name}", "draft")
        with workspace.lock:
            if not folder.path.exists():
                write_folder(folder.path, {MANIFEST: child_manifest("draft", "0", base)})
    changed = ((base.methods[edit.method].parameters[edit.name], edit) for edit in edits.values)
    only_numbers = len(edits.values) == len(edits.all) and all(
        one.kind == "number" and one.shape != "list" and edit.key in one.in_force(edit.origin.first_day).cells
        for one, edit in changed
    )
    only = list(dict.fromkeys([method, *(edit.method for edit in edits.all)]))
    return apply_edits(Draft(folder, only, base.graph(method) if only_numbers else None), edits), starts


def save(library: Library, name: str, request: SaveRequest) -> None:
    """Under the base's own name it is a new version, and the last one is kept beside it as NAME.vVERSION."""
    workspace = library.workspace
    if not _NAME.fullmatch(name) or name in shipped_names():
        remedy = "Use small letters, digits and hyphens, and not the name of a shipped rule set."
        raise refusal("rule-set", f"a draft cannot be saved as '{name[:80]}'.", remedy)
    if not (request.values or request.rows or request.formulas):
        raise refusal("usage", "there is no change to save.")
    with workspace.lock:
        target, base = workspace.child(workspace.rules, name), library.load(request.base)
        if library.revision(request.base) != request.revision:
            version = base.manifest.text("version")
            message = f"{request.base} was changed elsewhere after you began, and is now at version {version}."
            raise refusal("conflict", message, "Nothing was saved.")
        edits = _edits(base, request.method, request, request.reference, request.standing)
        if name == request.base:
            _save_version(library, base, request, edits)
            return
        if target.exists():
            raise refusal(
                "conflict", f"there is a rule set '{name}' already.", "Nothing was saved. Choose another name."
            )
        with new_folder(target) as staging:
            if base.folder.release:
                (staging / MANIFEST).write_text(child_manifest(name, "0", base), encoding="utf-8")
            else:
                shutil.copytree(base.folder.path, staging, ignore=shutil.ignore_patterns(APPROVALS), dirs_exist_ok=True)
            draft = Draft(Folder(staging.resolve(), name))
            draft.put(draft.manifest, ["id"], Quoted(name))
            _fill(draft, request, edits)
            draft.save()


def _save_version(library: Library, base: RuleSet, request: SaveRequest, edits: Edits) -> None:
    workspace, last = library.workspace, base.manifest.text("version")
    if request.version in (last, *(one.version for one in saves_of(base.manifest))):
        raise refusal("version", f"{request.base} has had a version {request.version}.", "Give this one a new number.")
    draft = Draft(base.folder)
    if library.revision(request.base) != request.revision:
        raise refusal("conflict", f"{request.base} was changed elsewhere just now.", "Nothing was saved.")
    _fill(draft, request, edits)
    kept: Path = workspace.child(workspace.rules, f"{request.base}.v{re.sub(r'[^0-9A-Za-z._-]', '_', last)}")
    if not kept.exists():
        with new_folder(kept) as staging:
            shutil.copytree(base.folder.path, staging, dirs_exist_ok=True)
    draft.save()


def _fill(draft: Draft, request: SaveRequest, edits: Edits) -> None:
    draft.set_version(request.version)
    entry = {"date": str(datetime.date.today()), "reference": request.reference, "reason": request.reason}
    for key, text in entry.items():
        draft.put(draft.manifest, ["history", request.version, key], Quoted(" ".join(text.split())))
    apply_edits(draft, _whole(draft.before, edits))
    record_save(draft, "workbench", told(draft.before, edits), request.author, request.reason)
