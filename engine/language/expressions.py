"""The tree of an expression, in its author's form.

The parser makes `Name` leaves. Binding replaces them with the leaves below `Name`, which say
what each name stands for.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeGuard

from ..base.problems import Place

Scalar = float | str | bool
Kind = Literal["number", "text", "flag"]
Side = Literal["k", "l"]


class Node(NamedTuple):
    """A vertex of the graph. Columns and keys are named within a level, everything else within the method."""

    kind: Literal["level", "column", "joined", "key", "formula", "parameter", "check"]
    name: str
    level: str = ""


@dataclass(frozen=True)
class Citation:
    reference: str
    standing: str
    place: Place


@dataclass(frozen=True, eq=False)
class Expr:
    """`text` is the expression as written, and `start` its offset in the formula."""

    text: str
    start: int

    @property
    def operands(self) -> tuple[Expr, ...]:
        return ()

    def walk(self) -> Iterator[Expr]:
        waiting = [self]
        while waiting:
            yield (expr := waiting.pop())
            waiting += expr.operands[::-1]


@dataclass(frozen=True, eq=False)
class Constant(Expr):
    value: Scalar


@dataclass(frozen=True, eq=False)
class Call(Expr):
    """A function or an operator."""

    function: str
    arguments: tuple[Expr, ...]

    @property
    def operands(self) -> tuple[Expr, ...]:
        return self.arguments


@dataclass(frozen=True, eq=False)
class Lookup(Expr):
    table: str
    keys: tuple[Expr, ...]

    @property
    def operands(self) -> tuple[Expr, ...]:
        return self.keys


@dataclass(frozen=True, eq=False)
class Member(Expr):
    """`item in choices`, where the choices are written out or name a list parameter.

    With `in_part` it is `contains_any(item, choices)`: a choice need only be a part of the item's text.
    """

    item: Expr
    choices: tuple[Scalar, ...] | str
    negated: bool
    in_part: bool = False

    @property
    def operands(self) -> tuple[Expr, ...]:
        return (self.item,)


@dataclass(frozen=True)
class Branch:
    when: Expr | None
    then: Expr
    label: str = ""
    citation: Citation | None = None


@dataclass(frozen=True, eq=False)
class Choice(Expr):
    """The first branch whose condition holds: the `cases` of the formula `owner`, or `a if condition else b`."""

    branches: tuple[Branch, ...]
    owner: str = ""

    @property
    def operands(self) -> tuple[Expr, ...]:
        return tuple(part for branch in self.branches for part in (branch.when, branch.then) if part)


@dataclass(frozen=True, eq=False)
class Aggregate(Expr):
    """Rows of the finer level `over`, reduced to one value per row of `into`."""

    function: str
    body: Expr | None
    where: Expr | None
    over: str
    into: str = ""

    @property
    def operands(self) -> tuple[Expr, ...]:
        return tuple(part for part in (self.body, self.where) if part)


@dataclass(frozen=True, eq=False)
class Name(Expr):
    name: str


@dataclass(frozen=True, eq=False)
class Ref(Expr):
    """A value that `level` holds. Within a pair sum, `side` says of which of the two rows."""

    node: Node
    level: str
    side: Side | None = None


@dataclass(frozen=True, eq=False)
class ParameterRef(Expr):
    name: str


@dataclass(frozen=True, eq=False)
class Setting(Expr):
    """Something stated for the run, such as the reporting currency."""

    name: str


@dataclass(frozen=True, eq=False)
class Given(Expr):
    """Whether an input cell was filled in."""

    column: Ref


@dataclass(frozen=True, eq=False)
class Same(Expr):
    """Whether the two rows of a pair agree on `key`."""

    key: Ref


@dataclass(frozen=True, eq=False)
class SplitByGrouping(Expr):
    """Whether a row's keys occur in more than one of the run's groups."""

    level: str


@dataclass(frozen=True, eq=False)
class PairFormula(Expr):
    """A formula per pair, bound where a pair sum uses it. It is never stored pair by pair."""

    name: str
    body: Expr

    @property
    def operands(self) -> tuple[Expr, ...]:
        return (self.body,)


def shape(expr: Expr | None) -> Hashable:
    """What an expression says, without its spelling, labels and citations."""
    own: Hashable = None
    match expr:
        case None:
            return None
        case Constant(value=value):
            own = repr(value)
        case Name(name=own) | ParameterRef(name=own) | Setting(name=own) | Call(function=own) | Lookup(table=own):
            pass
        case Ref():
            own = expr.node, expr.level, expr.side
        case Given(column=ref) | Same(key=ref):
            own = shape(ref)
        case Member():
            own = expr.choices, expr.negated, expr.in_part
        case Aggregate():
            own = expr.function, expr.over, expr.into, expr.body is None
    return type(expr).__name__, own, *map(shape, expr.operands)


def is_cases(expr: Expr) -> TypeGuard[Choice]:
    return isinstance(expr, Choice) and bool(expr.owner)


def short_name(name: str) -> str:
    """Without the part that it belongs to."""
    return name.rpartition(".")[2]
