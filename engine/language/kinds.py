"""Check that numbers, texts and conditions each stand where they belong."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from ..base.documents import NUMBER
from ..base.problems import Place, Problem, suggest
from . import expressions as ex
from .expressions import Expr, Kind, Node, Ref, Scalar
from .functions import AGGREGATES, CALLABLE
from .method import Method
from .parameters import Parameter, label
from .parser import ExpressionError

_KIND_WORDS = {"number": "a number", "text": "text", "flag": "a condition"}
_KIND_REMEDIES = {
    "number": "Check the name and the quotes. A result's figures are numbers; text goes under 'labels'.",
    "text": "Check the name, and put text in quotes.",
    "flag": "Compare it with something, as in x > 0.",
}


@dataclass(frozen=True)
class Type:
    """`kind` is None after a reported fault. `values` lists all that a text can be, where that is known."""

    kind: Kind | None
    values: frozenset[str] | None = None


UNKNOWN = Type(None)


def kind_of(value: Scalar) -> Kind:
    return "flag" if isinstance(value, bool) else "text" if isinstance(value, str) else "number"


class KindChecker:
    """`types` must hold each node's type before an expression that uses the node is checked."""

    def __init__(self, method: Method, problems: list[Problem]) -> None:
        self.method, self.problems = method, problems
        self.types: dict[Node, Type] = {}
        self.kinds: dict[Expr, Kind] = {}

    def expect(self, expr: Expr, kind: Kind | None, place: Place) -> Type:
        """Check the kinds throughout a bound expression, and give its own."""
        try:
            found = self._type(expr, place)
            if kind and found.kind and found.kind != kind:
                message = f"'{expr.text}' is {_KIND_WORDS[found.kind]}, where {_KIND_WORDS[kind]} is needed."
                raise ExpressionError(message, _KIND_REMEDIES[kind], "wrong-kind")
        except ExpressionError as error:
            self.problems.append(error.at(place))
            return UNKNOWN
        self.kinds[expr] = found.kind or "number"
        return found

    def _type(self, expr: Expr, place: Place) -> Type:
        match expr:
            case ex.Constant(value=value):
                return Type(kind_of(value), frozenset([value]) if isinstance(value, str) else None)
            case Ref():
                return self.types.get(expr.node, UNKNOWN)
            case ex.ParameterRef():
                return _parameter_type(self.method.parameters[expr.name])
            case ex.Setting():
                return Type("text")
            case ex.Given() | ex.Same() | ex.SplitByGrouping():
                return Type("flag")
            case ex.PairFormula():
                return self.expect(expr.body, None, self.method.formulas[expr.name].citation.place)
            case ex.Call():
                return self.call_type(expr, place)
            case ex.Lookup():
                return self.lookup_type(expr, place)
            case ex.Member():
                return self.member_type(expr, place)
            case ex.Choice():
                return self.choice_type(expr, place)
            case ex.Aggregate():
                takes, gives = AGGREGATES[expr.function]
                if expr.where:
                    self.expect(expr.where, "flag", place)
                body = self.expect(expr.body, takes, place) if expr.body else UNKNOWN
                return Type(gives) if gives else body
        return UNKNOWN

    def call_type(self, call: ex.Call, place: Place) -> Type:
        function = CALLABLE[call.function]
        if not function.fewest <= len(call.arguments) <= function.most:
            more = " or more" if function.most > function.fewest else ""
            remedy = "Across rows, use largest() or smallest()." if call.function in ("min", "max") else ""
            raise ExpressionError(f"{call.function}() takes {function.fewest}{more} argument(s).", remedy)
        if call.function in ("==", "!="):
            left = self.expect(call.arguments[0], None, place)
            right = self.expect(call.arguments[1], left.kind, place)
            for known, other in ((left, call.arguments[1]), (right, call.arguments[0])):
                if isinstance(other, ex.Constant):
                    _refuse_impossible([other.value], known)
        else:
            for argument, kind in zip(call.arguments, function.argument_kinds(len(call.arguments)), strict=True):
                self.expect(argument, kind, place)
        return Type(function.gives)

    def lookup_type(self, lookup: ex.Lookup, place: Place) -> Type:
        table = self.method.parameters[lookup.table]
        if len(lookup.keys) != len(table.keys):
            remedy = f"Write {table.name}[{', '.join(table.keys)}]."
            raise ExpressionError(f"'{table.name}' has {len(table.keys)} key(s).", remedy, "wrong-kind")
        kinds = [self.expect(key, None, place).kind or "text" for key in lookup.keys]
        declared = list(table.keys.values())
        for axis, (key, kind) in enumerate(zip(lookup.keys, kinds, strict=True)):
            labels = {cell[axis] for version in table.versions for cell in version.cells}
            if (
                labels
                and isinstance(key, ex.Constant)
                and kind == "text"
                and key.value not in {*labels, *(declared[axis] or ())}
            ):
                remedy = suggest(label(key.value), sorted(labels))
                raise ExpressionError(f"'{table.name}' has no entry {key.text}.", remedy, "incomplete-table")
            if kind != "text" and len({key_value(text, kind) for text in labels} - {None}) < len(labels):
                message = f"'{key.text}' is {_KIND_WORDS[kind]}, but the keys of '{table.name}' are not, or repeat."
                raise ExpressionError(message, "Check the order of the keys, and write each once.", "wrong-kind")
        return _parameter_type(table)

    def member_type(self, member: ex.Member, place: Place) -> Type:
        if isinstance(member.choices, str):
            kinds = {self.method.parameters[member.choices].kind}
        else:
            kinds = set(map(kind_of, member.choices))
        if len(kinds) != 1:
            raise ExpressionError(f"the list in '{member.text}' is empty or mixes kinds.", "", "wrong-kind")
        if member.in_part and kinds != {"text"}:
            raise ExpressionError(f"'{member.text}' needs a list of texts.", "", "wrong-kind")
        item = self.expect(member.item, kinds.pop(), place)
        if not isinstance(member.choices, str):
            _refuse_impossible(member.choices, item)
        return Type("flag")

    def choice_type(self, choice: ex.Choice, place: Place) -> Type:
        kind: Kind | None = None
        values: frozenset[str] | None = frozenset()
        for branch in choice.branches:
            at = branch.citation.place if branch.citation else place
            if branch.when:
                self.expect(branch.when, "flag", at)
            found = self.expect(branch.then, kind, at)
            kind = kind or found.kind
            values = None if values is None or found.values is None else values | found.values
        return Type(kind, values)


def key_value(text: str, kind: Kind) -> Scalar | None:
    """A table's key as a value of the kind that looks it up."""
    if kind == "flag":
        return {"true": True, "false": False}.get(text.lower())
    return text if kind == "text" else float(text) if NUMBER.fullmatch(text) else None


def _parameter_type(parameter: Parameter) -> Type:
    known = parameter.kind == "text" and parameter.allowed is not None
    return Type(parameter.kind, frozenset(map(str, parameter.ever_allowed)) if known else None)


def _refuse_impossible(constants: Iterable[Scalar], other: Type) -> None:
    """A misspelt text would make a condition quietly false for every row."""
    for constant in constants:
        if isinstance(constant, str) and other.values is not None and constant not in other.values:
            remedy = suggest(constant, sorted(other.values))
            raise ExpressionError(f"the value compared can never be '{constant}'.", remedy, "unknown-value")
