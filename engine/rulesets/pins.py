"""The versions of shipped rule sets that a user's rule set builds on, and what newer ones have corrected."""

from __future__ import annotations

import shlex
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from ..base.problems import Problem
from ..language.method import Correction
from . import releases
from .definitions import correction
from .ruleset import RuleSet


@dataclass(frozen=True)
class Pin:
    """`key` leads to the pin in the manifest."""

    key: tuple[str, ...]
    name: str
    version: str

    @property
    def newest(self) -> str:
        return releases.newest(self.name).partition("@")[2]


def pins_of(rule_set: RuleSet) -> list[Pin]:
    """Those in its own manifest. Format 1 had none, and meant the first version."""
    manifest, bases = rule_set.manifest, rule_set.manifest.child("method_bases")
    stated: dict[tuple[str, ...], str] = {
        (key,): manifest.text(key) for key in ("extends", "shipped_rules") if key in manifest
    }
    stated |= {("method_bases", method): bases.text(method) for method in bases}
    if "extends" not in manifest and manifest.get("format") == 1 and any(map(rule_set.is_outdated, rule_set.methods)):
        stated.setdefault(("shipped_rules",), releases.shipped_names()[0])
    return [
        Pin(key, text.partition("@")[0], text.partition("@")[2] or releases.FIRST_VERSION)
        for key, text in stated.items()
        if releases.is_shipped(text)
    ]


def missed_corrections(rule_set: RuleSet, method: str) -> list[Correction]:
    """What the newest version of its shipped parent corrects in the method, or in those that the method rests on."""
    base, had = rule_set.shipped_base(method), rule_set.methods[method].merged.child("corrections")
    for name in (base.id,) if base else releases.shipped_names():
        # A method that the newest offers has all that concerns it. One of the user's own has those of its bases.
        others = [method] if _newest(name, method) is not None else rule_set.bases(method)
        if found := [one for other in others for one in _newest(name, other) or () if one.name not in had]:
            return list(dict.fromkeys(found))
    return []


def outdated(rule_set: RuleSet, method: str) -> Iterator[Problem]:
    if not rule_set.is_outdated(method):
        return
    base = rule_set.shipped_base(method)
    used = f"version {base.manifest.text('version')} of {base.id}" if base else "the rule files of an earlier regcap"
    corrections = rule_set.cached(f"corrections to {method}", lambda: missed_corrections(rule_set, method))
    missed = "; ".join(f"{one.title} ({one.reference})" for one in corrections)
    told = f"The newest has these corrections: {missed}." if missed else "The newest corrects nothing in this method."
    holder = rule_set.pinning_folder(method)
    remedy = (
        f"'regcap upgrade {shlex.quote(holder.shown)}' shows what they change and moves to it."
        if holder
        else f"Name {rule_set.id} alone for the newest."
    )
    yield Problem("outdated", f"{method} follows {used}. {told}", remedy, severity="warning")


@cache
def _newest(name: str, method: str) -> list[Correction] | None:
    """None if the rule set does not offer the method."""
    resolved = RuleSet(releases.newest(name), only=(method,)).methods.get(method)
    return [correction(*entry) for entry in resolved.merged.child("corrections").items()] if resolved else None
