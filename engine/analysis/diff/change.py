"""One difference between two rule sets."""

from __future__ import annotations

import datetime
from dataclasses import asdict, dataclass, field
from typing import Any, Literal, NamedTuple

from ...base.problems import Place
from ...language.expressions import Expr
from ...language.parameters import CellKey

ChangeKind = Literal["parameter", "option", "buckets", "formula", "level", "input", "check", "result", "template"]
Status = Literal["added", "removed", "changed", "equivalent", "recited"]


class Target(NamedTuple):
    """What a change replaces. Without a `key`, a parameter is replaced whole."""

    kind: Literal["parameter", "formula", "level", "input", "numbering"]
    name: str
    key: CellKey | None = None


@dataclass(frozen=True)
class Statement:
    """What one side says. `value` is for programs and `text` for people."""

    value: Any
    text: str
    reference: str = ""
    standing: str = ""
    source: Place | None = None
    _expression: Expr | None = field(default=None, repr=False, compare=False)


@dataclass(frozen=True)
class Change:
    """`status` is added, removed or changed; or else equivalent (rearranged) or recited (only its source differs)."""

    kind: ChangeKind
    method: str
    name: str
    title: str
    status: Status
    before: Statement | None
    after: Statement | None
    note: str = ""
    start: datetime.date | None = None
    _targets: tuple[Target, ...] = field(default=(), repr=False, compare=False)
    # For a table's cell: its key on each side.
    _cells: tuple[CellKey | None, CellKey | None] = field(default=(None, None), repr=False, compare=False)

    def __str__(self) -> str:
        name = f"{self.name} from {self.start}" if self.start else self.name
        if self.kind == "buckets" or (self.before and self.after and len(self.before.text + self.after.text) > 80):
            told = self.note or f"the {self.kind} is {self.status}"
        else:
            told = " -> ".join(side.text if side else "(none)" for side in (self.before, self.after))
        cited = self.after or self.before
        return f"{name}: {told}" + (f" ({cited.reference})" if cited and cited.reference else "")

    def to_dict(self) -> dict[str, Any]:
        entry = {name: getattr(self, name) for name in ("kind", "method", "name", "title", "status", "note")}
        entry["start"] = self.start and self.start.isoformat()
        for side, statement in (("from", self.before), ("to", self.after)):
            entry[side] = statement and statement.value
            entry[f"{side}_reference"] = statement and statement.reference
            entry[f"{side}_standing"] = statement and statement.standing
            entry[f"{side}_source"] = statement and statement.source and asdict(statement.source)
        return entry


def status_of(before: Statement | None, after: Statement | None) -> Status | None:
    if before is None or after is None:
        return "added" if after else "removed" if before else None
    if before.value != after.value:
        return "changed"
    return "recited" if (before.reference, before.standing) != (after.reference, after.standing) else None


def targets_of(change: Change) -> tuple[Target, ...]:
    return change._targets  # noqa: SLF001


def cells_of(change: Change) -> tuple[CellKey | None, CellKey | None]:
    return change._cells  # noqa: SLF001


def expression_of(statement: Statement) -> Expr | None:
    return statement._expression  # noqa: SLF001
