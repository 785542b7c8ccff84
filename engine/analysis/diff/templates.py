"""How two rule sets differ in what only a close reads: the templates, and the rules that serve only them."""

from __future__ import annotations

from collections.abc import Iterator

from ...base.documents import Map
from ...rulesets.hashes import definition_digests
from ...rulesets.returns.listing import Stated, stated_datapoints, stated_entries
from ...rulesets.ruleset import RuleSet
from .change import Change, Statement, status_of
from .provisions import Provision
from .wording import Words, joined, said


def template_provisions(method: str, old: Map, new: Map) -> Iterator[Provision]:
    """Of a template that only one side has, nothing more is told."""
    before, after = (
        {(one.owner, one.part): one for one in (*stated_entries(side), *stated_datapoints(side))} for side in (old, new)
    )
    for owner, part in {**after, **before}:
        first, second = before.get((owner, part)), after.get((owner, part))
        if part and not ((owner, "") in before and (owner, "") in after):
            continue
        sides = _statement(first), _statement(second)
        if (status := status_of(*sides)) not in ("added", "removed", "changed") or not (entry := second or first):
            continue
        clause = said("this is new" if second else "this is gone")
        if first and second:
            keys = (key for key in {**second.keys, **first.keys} if first.keys.get(key) != second.keys.get(key))
            clause = list(joined(_told(key, first.keys.get(key), second.keys.get(key)) for key in keys))
        change = Change("template", method, f"{owner} {part}".strip(), entry.subject, status, *sides)
        yield Provision(method, entry.subject, said(entry.subject, ": ", clause, "."), [change])


def _statement(entry: Stated | None) -> Statement | None:
    if entry is None:
        return None
    text = "; ".join(f"{key}: {value}" for key, value in entry.keys.items())
    return Statement(entry.keys, text, entry.reference, source=entry.place)


def _told(key: str, old: str | None, new: str | None) -> list[Words]:
    was, now = (f"“{text}”" if text is not None else "none" for text in (old, new))
    return said(f"'{key}' was ", Words(was, "old"), " and is ", Words(now, "new"))


def serving_provisions(method: str, old: RuleSet, new: RuleSet) -> Iterator[Provision]:
    """The definitions that only a close needs. One that is new counts through the changed ones that use it."""
    sides = old.methods[method], new.methods[method]
    if not (new.hands_over(method) or "templates" in sides[1].merged):
        return
    was, now = (definition_digests(side.merged, side.parameters) for side in sides)
    whole = new.handing_over().graph(method)
    only = whole.needed - new.graph(method).needed - old.graph(method).needed
    names = {f"{node.kind} {node.name}" for node in only}
    names |= {
        f"breakdown {name}" for name in whole.method.breakdowns.keys() - new.graph(method).method.breakdowns.keys()
    }
    for entry in sorted(entry for entry in names & was.keys() & now.keys() if was[entry] != now[entry]):
        kind, name = entry.split(" ", 1)
        stated = [_definition(side, method, kind, name) for side in (old, new)]
        if status_of(*stated) == "changed":
            subject = f"For the returns, the {kind} {name}"
            change = Change("template", method, name, subject, "changed", stated[0], stated[1])
            clause = said("it was ", Words(stated[0].text, "old"), " and is ", Words(stated[1].text, "new"))
            yield Provision(method, subject, said(subject, ": ", clause, "."), [change])


def _definition(rule_set: RuleSet, method: str, kind: str, name: str) -> Statement:
    resolved = rule_set.methods[method]
    if kind == "parameter":
        versions = resolved.parameters[name].versions
        text = "; ".join(", ".join(cell.written for cell in version.cells.values()) for version in versions)
        return Statement(text, text, source=resolved.parameters[name].place)
    entry = resolved.merged[f"{kind}s"][name]
    return Statement(text := _meaning(entry), text, entry.text("reference"), source=entry.place)


def _meaning(value: object) -> str:
    """Without what only names or cites it."""
    if isinstance(value, Map):
        keys = (key for key in value if key not in ("title", "symbol", "label", "note", "reference", "standing"))
        return ", ".join(f"{key}: {_meaning(value[key])}" for key in keys)
    return f"[{'; '.join(map(_meaning, value))}]" if isinstance(value, list) else " ".join(str(value).split())
