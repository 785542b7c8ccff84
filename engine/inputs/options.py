"""What a user can say about the files, where they do not speak for themselves."""

from __future__ import annotations

import codecs
import os
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from typing import Any

from ..base.documents import Map
from ..base.problems import Place, Problem, RegcapError, raise_errors, suggest
from ..language.parser import QUOTED
from .book.mapping_file import as_plain, find_mapping, from_plain, laid_over, read_checked
from .cells.dates import DAY_FIRST, MONTH_FIRST
from .cells.numbers import WORDS
from .names import header_key, table_name

DECIMALS = {word: sign for sign, word in WORDS.items()}
DATE_ORDERS = (DAY_FIRST, MONTH_FIRST)
_NOTATION = ("decimal", "dates", "encoding")


@dataclass(frozen=True)
class Reading:
    """`decimal` and `dates` settle 1.234 and 03/04/2027 in a file that does not decide them itself.

    `encoding` is that of text which is not Unicode. `columns` maps the bank's headers to regcap's, and `values`
    maps, for one of regcap's columns, the bank's words to regcap's. `skip` names sheets and files to leave out.
    `mapping` holds what else a mapping file or a book says.
    """

    decimal: str | None = None
    dates: str | None = None
    encoding: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    values: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    skip: Sequence[str] = ()
    mapping: Map = field(default_factory=lambda: Map(Place("")), repr=False)
    in_book: bool = field(default=False, repr=False)
    names_methods: bool = field(default=False, repr=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "skip", (self.skip,) if isinstance(self.skip, str) else tuple(self.skip))
        problems = [
            Problem("usage", f"'{value}' is not a choice for {name}.", suggest(str(value), choices))
            for name, choices in (("decimal", DECIMALS), ("dates", DATE_ORDERS))
            if (value := getattr(self, name)) is not None and value not in choices
        ]
        try:
            if b",\n".decode(codecs.lookup(self.encoding or "ascii").name) != ",\n":
                raise LookupError
        except (LookupError, ValueError):
            remedy = "Name one such as windows-1250 or mac-roman. UTF-8 and UTF-16 need no option."
            problems.append(Problem("usage", f"'{self.encoding}' is not a code page.", remedy))
        raise_errors(problems)

    def with_mapping(self, file: str | os.PathLike[str]) -> Reading:
        """With what a mapping says: a YAML file, or the name of a shipped one."""
        return self.with_entry(read_checked(*find_mapping(file), "mapping").clone(("format",)))

    def with_entry(self, entry: Map) -> Reading:
        """The notation that it states already stays."""
        columns, values = entry.child("columns"), entry.child("values")
        words = {name: {**self.values.get(name, {}), **_pairs(values.child(name))} for name in values}
        return replace(
            self,
            decimal=self.decimal or entry.text("decimal") or None,
            dates=self.dates or entry.text("dates") or None,
            encoding=self.encoding or entry.text("encoding") or None,
            columns={**self.columns, **_pairs(columns)},
            values={**self.values, **words},
            mapping=laid_over(self.mapping, entry.clone((*_NOTATION, "columns", "values", "title"))),
        )

    def of_table(self, table: str, file: str) -> Reading:
        """As if a book had said which table the file is."""
        stated = Map(Place(file))
        stated.put("table", table_name(table), stated.place)
        return self.with_entry(stated)

    @classmethod
    def of_book(cls, entry: Map) -> Reading:
        try:
            return cls(in_book=True).with_entry(entry)
        except RegcapError as error:
            raise RegcapError(replace(one, place=entry.at("encoding")) for one in error.problems) from None

    def overruled_by(self, other: Reading | None) -> Reading:
        if other is None:
            return self
        return replace(
            self,
            **{name: getattr(other, name) or getattr(self, name) for name in (*_NOTATION, "skip")},
            columns={**self.columns, **other.columns},
            values={
                **self.values,
                **{name: {**self.values.get(name, {}), **own} for name, own in other.values.items()},
            },
            mapping=laid_over(self.mapping, other.mapping),
        )

    def for_sheet(self, title: str) -> Reading:
        sheets = self.mapping.child("sheets")
        return self.with_entry(sheets.child(next((one for one in sheets if one.lower() == title.strip().lower()), "")))

    @property
    def table(self) -> str:
        return table_name(self.mapping.text("table"))

    @property
    def reshapes(self) -> bool:
        """Whether it needs every row as the file has it."""
        return any(map(self.mapping.get, ("leave_out", "amounts", "constants", "computed")))

    @property
    def ignored(self) -> set[str]:
        return set(map(header_key, self.mapping.texts("ignore")))

    @property
    def named_columns(self) -> set[str]:
        """Keys that may be those of the file's headers, by which the header row is found."""
        if not self.reshapes:
            return set()
        parts = as_plain(self.mapping.clone(("sheets", "table")))
        words = re.findall(
            r"\w+", re.sub(QUOTED, " ", " ".join(_texts([parts.get("computed"), parts.get("leave_out")])))
        )
        named = (*self.columns.values(), *self.mapping.child("amounts").child("from"), *words)
        return set(map(header_key, named))

    def to_dict(self) -> dict[str, Any]:
        stated = {one.name: getattr(self, one.name) for one in fields(self)} | {"mapping": as_plain(self.mapping)}
        return {name: value for name, value in stated.items() if value}

    @classmethod
    def from_dict(cls, stated: Mapping[str, Any], shown: str) -> Reading:
        return cls(**{**stated, "mapping": from_plain(stated.get("mapping", {}), shown)})


def _pairs(pairs: Map) -> dict[str, str]:
    return {name: pairs.text(name) for name in pairs}


def _texts(plain: Any) -> Iterator[str]:
    """The expressions among a mapping's entries."""
    if isinstance(plain, str):
        yield plain
    elif isinstance(plain, list):
        yield from (text for item in plain for text in _texts(item))
    elif plain:
        yield from _texts([value for key, value in plain.items() if key not in ("text", "reason")])
