"""What a call asks for, once its book has filled in what the call leaves open."""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeVar

from ..analysis.runs.mapping.catalogue import Catalogue
from ..analysis.runs.result import ResultData, tables_of
from ..analysis.runs.stages import group_columns
from ..base.documents import Map
from ..base.problems import Problem, RegcapError, in_file_order, raise_errors
from ..inputs.book.book_file import BOOK, Book, BookInfo, book_among
from ..inputs.options import Reading
from ..inputs.reader import NamedFile
from ..rulesets.folders import Folder, read_date
from ..rulesets.overrides import FromBook, Override
from ..rulesets.releases import are_same, find
from ..rulesets.returns.layout import QUARTER_END
from ..rulesets.ruleset import RuleSet
from ..simulation.outputs.origin import doubts_about_profile

Day = datetime.date | str | None
Found = TypeVar("Found", bound=ResultData)


@dataclass
class Request:
    """Whatever the call itself states wins over the book."""

    tables: Sequence[object]
    reading: Reading | None = None
    book: Book | None = None
    remarks: list[Problem] = field(default_factory=list)
    is_closing: bool = False
    _files: dict[str, tuple[Path, str]] = field(default_factory=dict)

    @classmethod
    def of(cls, tables: Sequence[object], reading: Reading | None = None) -> Request:
        return cls(tables, reading, book_among(tables))

    @property
    def _stated(self) -> Map:
        return self.book.document if self.book else Reading().mapping

    def rules(self, named: str | os.PathLike[str] | None) -> str | os.PathLike[str]:
        if named is not None:
            return named
        if not self.book or "rules" not in self._stated:
            raise RegcapError(Problem("usage", "no rule set is named.", f"Give --rules, or state 'rules' in {BOOK}."))
        beside = Folder(self.book.folder, str(Path(self.book.shown).parent))
        return find(self._stated.text("rules"), beside, self._stated.at("rules"))

    def as_of(self, named: Day) -> Day:
        if named is not None or "as_of" not in self._stated:
            return named
        problems: list[Problem] = []
        date = read_date(self._stated.text("as_of"), self._stated.at("as_of"), problems)
        raise_errors(problems)
        return date

    def currency(self, named: str | None) -> str | None:
        return named or self._stated.text("currency") or None

    def options(self, rule_set: RuleSet, method: str) -> dict[str, Override]:
        """Those of the method, and of the methods that it rests on."""
        rule_set.require(method)
        is_own = "rules" not in self._stated or are_same(find(self.rules(None)), rule_set.folder)
        options: dict[str, Override] = {}
        for maker in rule_set.makers(method).values():
            theirs = rule_set.passed_on(method)
            options |= {name: one for name, one in self.options(rule_set, maker).items() if name in theirs}
        for base in reversed(rule_set.bases(method)):
            stated = self._stated.child("methods").child(base)
            for name, value in stated.items():
                text = f"[{', '.join(stated.texts(name))}]" if isinstance(value, list) else stated.text(name)
                if base == method or name.partition("[")[0] in rule_set.methods[method].parameters:
                    options[name] = FromBook(text, stated.at(name), is_own)
        return options

    def settings(
        self,
        rule_set: RuleSet,
        method: str,
        as_of: Day,
        currency: str | None,
        by: str | Sequence[str],
        overrides: Mapping[str, Override] | None,
    ) -> tuple[Day, str | None, list[str], dict[str, Override]]:
        """In the order in which a run takes them."""
        stated = self.options(rule_set, method) | dict(overrides or {})
        return self.as_of(as_of), self.currency(currency), group_columns(by), stated

    def sources(self, *sides: tuple[RuleSet, str]) -> list[object]:
        """The tables, with each file of the book that these methods may need as a table of its own."""
        if not self.book:
            return [*self.tables, *self._shares(sides)]
        for rule_set, method in sides:
            rule_set.require(method)
            if method == QUARTER_END and not self.is_closing:
                message = f"{QUARTER_END} is made of the results of the book's other methods, so it cannot stand alone."
                remedy = "'regcap close' writes its audit trails, and with --previous compares two quarters."
                raise RegcapError(Problem("usage", message, remedy))
        methods = {base for rule_set, method in sides for base in rule_set.bases(method)}
        methods |= {maker for rule_set, method in sides for maker in rule_set.makers(method).values()}
        raise_errors(self._misnamed(Catalogue([rule_set for rule_set, _ in sides], ())))
        found: list[object] = []
        for table in self.tables:
            paths = self.book.own_files(Path(table), self.remarks) if isinstance(table, str | os.PathLike) else None
            found += [table] if paths is None else filter(None, (self._file(one, methods) for one in paths))
        if not found:
            message = f"no file of this book is for {sides[0][1]}."
            raise RegcapError(Problem("missing-table", message, "Add one.", self._stated.at("files")))
        return [*found, *self._shares(sides)]

    def _shares(self, sides: Sequence[tuple[RuleSet, str]]) -> Iterator[object]:
        """A simulation brings its trades' shares to the methods that read them."""
        simulations: list[Any] = [one for one in self.tables if isinstance(getattr(one, "record", None), dict)]
        for shares in (one.shares for one in simulations if one.shares is not None):
            marks = ([table.recognised_by for table in rule_set.inputs(method)] for rule_set, method in sides)
            if all(any("ee_share" in mark for mark in own) for own in marks):
                yield shares

    def _misnamed(self, catalogue: Catalogue) -> Iterator[Problem]:
        yield from catalogue.unknown_methods(self._stated, list(self._stated.child("methods")))
        for entry in map(self._stated.child("files").child, self._stated.child("files")):
            yield from catalogue.unknown_methods(entry, entry.texts("methods"))

    def _file(self, path: Path, methods: set[str]) -> NamedFile | None:
        assert self.book
        entry, shown = self.book.entry(path), str(Path(self.book.shown).parent / self.book.name_of(path))
        self._files[shown] = path, entry.text("skip") or "not for this method"
        if "skip" in entry or ("methods" in entry and methods.isdisjoint(entry.texts("methods"))):
            return None
        reading = replace(Reading.of_book(entry.clone(("methods",))), names_methods="methods" in entry)
        return NamedFile(path, reading.overruled_by(self.reading), shown)

    def _unmet(self, result: ResultData) -> Iterator[Problem]:
        """A column that the book maps and the file has lost would take its default unnoticed."""
        assert self.book
        sheets = [sheet for table in tables_of(result).values() for sheet in table.sheets]
        for shown, (path, _) in self._files.items():
            own = [
                sheet
                for sheet in sheets
                if any(_is_of(name, shown) for name in (sheet.name, *(one.name for one in sheet.files)))
            ]
            for header in (stated := self.book.renamed(path)) if own else ():
                if not any(sheet.has(stated.text(header)) for sheet in own):
                    remedy = "Check the file, or take this line out."
                    yield Problem("mapping", f"{shown} has no column '{header}'.", remedy, stated.at(header), "warning")

    def finished(self, result: Found, strict: bool = False) -> Found:
        """With what it took from the book, and without the warnings that the book has settled."""
        if doubts := doubts_about_profile(tables_of(result), result.as_of, result.currency):
            raise_errors(doubts)
            result = replace(result, warnings=in_file_order([*result.warnings, *doubts]))
        if book := self.book:
            reasons = {
                one: book.reason_for(one)
                for one in in_file_order([*self.remarks, *book.guesses(), *self._unmet(result), *result.warnings])
            }
            read = [summary.file for summary in result.inputs]
            info = BookInfo(
                book.shown,
                {key: self._stated["bank"].text(key) for key in self._stated.child("bank")},
                [name for name, value in result.overrides.items() if isinstance(value, FromBook)],
                {
                    name: reason
                    for name, (_, reason) in self._files.items()
                    if not any(_is_of(file, name) for file in read)
                },
                {str(warning): reason for warning, reason in reasons.items() if reason},
            )
            result = replace(result, book=info, warnings=[one for one, reason in reasons.items() if not reason])
        refuse_warnings(result.warnings if strict else ())
        return result


def _is_of(sheet: str, file: str) -> bool:
    return sheet == file or sheet.startswith((f"{file}[", f"{file}/"))


def refuse_warnings(warnings: Sequence[Problem]) -> None:
    if warnings:
        remedy = f"Mend each, or list it under 'settled' in {BOOK}."
        verdict = Problem("strict", "the run is strict, so its warnings stop it.", remedy)
        raise RegcapError([verdict, *(replace(warning, severity="error") for warning in warnings)])
