"""Evaluate one expression of a mapping over a file's rows, as a method of one formula."""

from __future__ import annotations

import datetime
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

import numpy as np
import polars as pl

from ....base.arrays import Ints
from ....base.problems import Place, Problem, RegcapError, closest, raise_errors
from ....evaluation.columns import Evaluation, EvaluationContext
from ....inputs.cells.notation import as_text, with_plain_numbers
from ....inputs.cells.placeholders import EXPORTED_BLANKS
from ....inputs.options import Reading
from ....inputs.text_sheet import TextSheet, header_key
from ....inputs.typed_table import Calendar, TypedTable
from ....language import expressions as ex
from ....language.expressions import Citation, Expr, Kind, Node
from ....language.functions import CALLABLE, SETTINGS
from ....language.graph import Graph
from ....language.method import Column, Formula, Input, Method, Numeric, Results
from ....language.vocabulary import Vocabulary
from ....rulesets.folders import read_date
from ..faults import find_faults
from .cells import holds_dates, holds_figures, without_blank_words
from .literals import as_meant, counts_days, is_day, lowered

_ROW = "row"


@dataclass(frozen=True)
class Setting:
    """What a mapping's expressions may ask of the run."""

    as_of: datetime.date | str | None
    currency: str | None

    @property
    def date(self) -> datetime.date | None:
        date = read_date(self.as_of, None, []) if isinstance(self.as_of, str) else self.as_of
        return date.date() if isinstance(date, datetime.datetime) else date


def names_in(*expressions: Expr | None) -> list[str]:
    parts = (part for expr in expressions if expr for part in expr.walk())
    return list(dict.fromkeys(part.name for part in parts if isinstance(part, ex.Name) and part.name not in SETTINGS))


def _gives(expr: Expr) -> Kind | None:
    match expr:
        case ex.Constant(value=value):
            return "flag" if isinstance(value, bool) else "text" if isinstance(value, str) else "number"
        case ex.Call(function=name):
            return CALLABLE[name].gives if name in CALLABLE else "flag"
        case ex.Choice():
            return next(filter(None, (_gives(branch.then) for branch in expr.branches)), None)
    return "flag" if isinstance(expr, ex.Member) else None


def _uses(expr: Expr, wanted: str | None) -> Iterator[tuple[str, str]]:
    """Each name with what its place asks of it. A file's columns have no declared types."""
    match expr:
        case ex.Name(name=name) if wanted and name not in SETTINGS:
            yield name, wanted
        case ex.Call(function="number" | "is_number", arguments=(ex.Name(name=name),)):
            yield name, "numeric"
        case ex.Call(function="==" | "!="):
            kind = next(filter(None, map(_gives, expr.arguments)), None)
            yield from (use for argument in expr.arguments for use in _uses(argument, kind))
        case ex.Call(function=name) if name in CALLABLE:
            kinds = CALLABLE[name].argument_kinds(len(expr.arguments))
            yield from (use for pair in zip(expr.arguments, kinds, strict=False) for use in _uses(*pair))
        case ex.Member(choices=(first, *_)):
            yield from _uses(expr.item, _gives(ex.Constant("", 0, first)))
        case ex.Choice():
            for branch in expr.branches:
                yield from _uses(branch.when, "flag") if branch.when else ()
                yield from _uses(branch.then, wanted or _gives(expr))


def _compared_texts(expr: Expr) -> Iterator[tuple[str, str]]:
    for part in expr.walk():
        match part:
            case ex.Member(item=ex.Name(name=name), choices=tuple() as choices):
                yield from ((name, text) for text in choices if isinstance(text, str))
            case ex.Call(function="==" | "!=", arguments=(first, second)):
                for one, other in ((first, second), (second, first)):
                    if isinstance(one, ex.Name) and isinstance(other, ex.Constant) and isinstance(other.value, str):
                        yield one.name, other.value


def calculated_with(expr: Expr, is_number: bool) -> list[str]:
    return [name for name, use in _uses(expr, "number" if is_number else None) if use == "number"]


def _column(name: str, use: str, place: Place) -> Column:
    """A blank text is the empty text, so that it equals no other. A date counts the days after the as-of date."""
    kind = "text" if use == "numeric" else use
    default = "" if kind == "text" else False if kind == "flag" else None
    numeric = Numeric(False, {}) if use == "numeric" else None
    return Column(name, kind, "", False, False, default, "", {}, False, False, {}, place, numeric)


def _with_columns_compared(expr: Expr, sheet: TextSheet, dated: Collection[str]) -> Expr:
    """Two columns are equal as dates or as numbers if they hold such, and otherwise as texts in any case."""
    match expr:
        case ex.Call(function="==" | "!=", arguments=(ex.Name(), ex.Name())):
            names = names_in(expr)
            if any(name in dated or holds_figures(sheet.cells[header_key(name)]) for name in names):
                own = [ex.Call(one.text, one.start, "max", (one, one)) for one in expr.arguments]
                return replace(expr, arguments=tuple(own))
            return replace(expr, arguments=tuple(map(lowered, expr.arguments)))
        case ex.Call(function="and" | "or" | "not"):
            return replace(expr, arguments=tuple(_with_columns_compared(one, sheet, dated) for one in expr.arguments))
    return expr


class Calculator:
    """For one expression. Numbers and dates are read on all rows of the sheet, which show the file's notation.

    `times` holds the keys of the columns that the method takes dates in.
    """

    def __init__(
        self,
        expr: Expr,
        is_condition: bool,
        title: str,
        place: Place,
        sheet: TextSheet,
        setting: Setting,
        times: Collection[str],
    ) -> None:
        self.setting, self.place, self.problems = setting, place, list[Problem]()
        are_dates = {
            name: holds_dates(sheet.cells[header_key(name)], header_key(name) in times) for name in names_in(expr)
        }
        dated = {name for name, found in are_dates.items() if found}
        expr = _with_columns_compared(as_meant(expr, dated, setting.date), sheet, dated)
        uses = dict.fromkeys(names_in(expr), "text") | dict(
            sorted(_uses(expr, "flag" if is_condition else None), key=lambda use: use[1] != "text")
        )
        uses |= {name: "date" for name in dated if uses[name] == "number"}
        dated = {name for name, use in uses.items() if use == "date"}
        self.gives_day = is_day(expr, dated)
        if header_key(title) in times and counts_days(expr, dated) and not self.gives_day:
            remedy = "Divide days by 365, and give dates a case of their own."
            raise RegcapError(
                Problem("mapping", f"this gives days, which {title} would take for years.", remedy, place)
            )
        columns = {name: _column(name, use, place) for name, use in uses.items()}
        self.table = Input(_ROW, _ROW, sheet.name, True, (), (), "", "", columns, None, None, None, place)
        title = f"the mapping's {title}"
        self.node = Node("formula", title)
        formula = Formula(title, title, "", "", _ROW, False, expr, None, Citation(str(place), "input", place))
        kind = "flag" if is_condition else _gives(expr) or "text"
        # A result reports a number as a figure, a text as a label and a flag as a note.
        figures, labels = (title,) * (kind == "number"), (title,) * (kind == "text")
        results = Results(_ROW, {}, figures, (), (), labels, (), (), {"": title} if kind == "flag" else {}, place)
        # A text that was cut from a cell is still in the file's notation.
        self.is_plain = kind != "text" or not uses or any(getattr(one, "function", "") == "text" for one in expr.walk())
        method = Method(title, title, "", {_ROW: self.table}, formulas={title: formula}, results=results)
        self.graph = Graph(method, self.problems)
        raise_errors(self.problems)
        narrowed = self._narrowed(sheet, expr)
        self.problems += _doubts(expr, narrowed, place)
        for name in (name for name, use in uses.items() if use == "number" and are_dates[name] is None):
            message = f"{name} is read as a number, though it looks like a date."
            remedy = (
                f"If it is a date, rename it to one of regcap's, such as 'maturity'. Otherwise write number({name})."
            )
            self.problems.append(Problem("mapping", message, remedy, place, "warning"))
        self.sheet = with_plain_numbers(narrowed, self.table, set(columns), self.problems)

    def _narrowed(self, sheet: TextSheet, expr: Expr) -> TextSheet:
        """Just the columns that it names, with their words spelt as it spells them."""
        keys = list(dict.fromkeys(map(header_key, self.table.columns)))
        spellings: dict[str, dict[str, str]] = {}
        for name, text in _compared_texts(expr):
            spellings.setdefault(header_key(name), {})[" ".join(text.lower().split())] = text
        own = [without_blank_words(sheet, key, kept=spellings.get(key, ())) for key in keys]
        cells = pl.DataFrame(own or [sheet.cells.to_series()]).with_columns(
            pl.col(key)
            .str.to_lowercase()
            .str.replace_all(r"\s+", " ")
            .str.strip_chars()
            .replace_strict(words, default=pl.col(key))
            for key, words in spellings.items()
        )
        stated = sheet.saved.reading
        saved = replace(sheet.saved, reading=Reading(stated.decimal, stated.dates))
        return replace(sheet, headers={key: sheet.headers[key] for key in cells.columns}, cells=cells, saved=saved)

    def values(self, rows: Ints) -> pl.Series:
        """As text in plain form."""
        vocabulary, sheet, setting = Vocabulary(), self.sheet.take(rows), self.setting
        table = TypedTable(self.table, [sheet], vocabulary, Calendar(setting.date, 1), self.problems)
        for name in self.table.columns:
            table.values(name)
        stated = {"reporting_currency": setting.currency.upper()} if setting.currency else {}
        evaluation = Evaluation(EvaluationContext(self.graph, {}, vocabulary, stated, [""]), {_ROW: table})
        raise_errors([*self.problems, *find_faults(evaluation, {})[0]])
        values = np.broadcast_to(evaluation.value(self.node), table.size)
        match self.graph.kind(self.node):
            case "number" if self.gives_day and setting.date:
                # As a number, the days would be taken for years.
                if (values % 1).any():
                    remedy = "A date counts days. Add whole days, or divide by 365 for years."
                    raise RegcapError(Problem("mapping", "this gives a part of a day.", remedy, self.place))
                days = np.datetime64(setting.date) + values.clip(-1e5, 1e5).astype(np.int64)
                return pl.Series(days).cast(pl.String)
            case "number":
                return as_text(pl.Series(values + 0.0))
            case "flag":
                return pl.Series(values == 1).cast(pl.String)
        return pl.Series(vocabulary.decode_all(values, "text"), dtype=pl.String)


def _doubts(expr: Expr, sheet: TextSheet, place: Place) -> Iterator[Problem]:
    """Conditions that would fail, or hold, on other rows than were meant."""
    compared = list(_compared_texts(expr))
    for name in dict.fromkeys(name for name, _ in compared):
        texts = [text for other, text in compared if other == name]
        cells = sheet.cells[header_key(name)].drop_nulls().unique().sort()
        others = [cell for cell in cells.head(100) if cell not in texts]
        for text in (text for text in texts if text.isalpha() and text not in cells):
            if near := closest(text, (cell for cell in others if cell[:1].lower() == text[0].lower()), 0.9):
                message = f"no {name} in {sheet.name} is '{text}', but some are '{near}'."
                yield Problem("mapping", message, "Spell them alike, or list both.", place, "warning")
    for part in expr.walk():
        if isinstance(part, ex.Call) and part.function == "given":
            for name in names_in(part):
                cells = sheet.cells[header_key(name)]
                words = EXPORTED_BLANKS - {text for other, text in compared if other == name}
                for row in cells.is_in(words).arg_true()[:1]:
                    message = f"'{cells[row]}' counts as filled in for {part.text}."
                    remedy = f"If it is a blank, map it to \"\" under 'values' for {name}."
                    yield Problem("mapping", message, remedy, sheet.place(row, name), "warning")
