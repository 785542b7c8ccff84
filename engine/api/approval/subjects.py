"""What an approval is bound to, and who counts as an author."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import takewhile

from ...rulesets.editing.history import saves_of
from ...rulesets.ruleset import RuleSet
from .statements import Approval, Subject, approvals_of, statements_in


def distinct(names: Iterable[str]) -> Sequence[str]:
    return list(dict.fromkeys(filter(None, map(str.strip, names))))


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
    authors = distinct(save.who for save in saves if save.version == version or save in recent)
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
