"""What an approval is bound to, and who counts as an author."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from itertools import takewhile
from pathlib import Path
from typing import Any

from ...reports import audit_folder as trail_layout
from ...reports import pack_folder as layout
from ...rulesets.editing.history import saves_of
from ...rulesets.ruleset import RuleSet
from .statements import SIGNATURE, Approval, Subject, approvals_of, judged, statements_in

_ALTERED = "The pack is not as it was sealed."
_FAILED = "A check of severity error has failed in this pack, so it cannot be approved."


def _distinct(names: Iterable[str]) -> Sequence[str]:
    return list(dict.fromkeys(filter(None, map(str.strip, names))))


def pack_subject(folder: Path, is_intact: bool) -> Subject:
    """Its authors are whoever closed it and whoever adjusted a cell. A comment changes no figure."""
    try:
        facts = {"kind": "pack", "seal": trail_layout.sha256(folder / trail_layout.CHECKSUMS)}
        record = json.loads((folder / layout.RECORD).read_bytes())
        facts |= {"bank": record["bank"].get("name", ""), "as_of": record["as_of"]}
        cells = (cell for template in record["templates"] for cell in template["cells"])
        adjusting = (one["author"] for cell in cells for one in cell.get("adjustments", ()))
        authors, has_passed = _distinct([record["author"], *adjusting]), record["passed"]
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return Subject(folder, {"kind": "pack", "seal": ""}, (), _ALTERED)
    return Subject(folder, facts, authors, _ALTERED if not is_intact else "" if has_passed else _FAILED)


def rule_set_subject(rule_set: RuleSet) -> Subject:
    """The hash leaves out the manifest, so the statement repeats what that says of the version."""
    manifest = rule_set.manifest
    version, seals, starts = manifest.text("version"), manifest.child("seals"), manifest.child("methods_from")
    facts = {"kind": "rule set", "id": rule_set.id, "version": version, "seal": seals.text(version)}
    facts |= {key: manifest.text(key) for key in ("title", "status", "effective_from", "effective_until")}
    facts |= {f"start of {method}": starts.text(method) for method in starts}
    # What was saved under a version that was never sealed is as new in this one.
    saves = saves_of(manifest)
    recent = list(takewhile(lambda save: save.version == version or save.version not in seals, reversed(saves)))
    authors = _distinct(save.who for save in saves if save.version == version or save in recent)
    if version not in seals:
        flaw = f"Version {version} is not sealed."
    elif rule_set.problems or rule_set.broken_seal():
        flaw = "The rule set, or its parent, was changed after it was sealed."
    else:
        flaw = ""
    return Subject(rule_set.folder.path, {key: text for key, text in facts.items() if text}, authors, flaw)


def rule_set_approvals(rule_set: RuleSet) -> list[Approval]:
    has_any = not rule_set.folder.release and any(statements_in(rule_set.folder.path))
    return approvals_of(rule_set_subject(rule_set)) if has_any else []


def keep_rule_approvals(rule_set: RuleSet, pack: Path) -> dict[str, Any] | None:
    """What a pack records of a user's rule set. The statements that hold are copied into it, for an auditor."""
    if rule_set.folder.release:
        return None
    statements = list(statements_in(rule_set.folder.path))
    subject = rule_set_subject(rule_set)
    own = [one for one in judged(subject, statements) if one.version == subject.facts["version"]]
    holding = {one.file for one in own if one.holds}
    for one in (one for one in statements if one.file in holding):
        copy = pack / layout.RULE_APPROVALS / Path(one.file).name
        copy.parent.mkdir(exist_ok=True)
        copy.write_bytes(one.content)
        if one.signature is not None:
            copy.with_name(copy.name + SIGNATURE).write_bytes(one.signature)
    told = [f"{one.headline} {one.standing}" for one in own if one.role == "approver"]
    told = (
        [*told, "This does not cover the book's options."] if holding else ["Not approved.", *(told or [subject.flaw])]
    )
    return {"approved": bool(holding), "text": " ".join(told).strip(), "approvals": [one.to_dict() for one in own]}
