"""Write the page's choices into the text of a book.yaml. Its comments and its layout stay."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import reduce
from pathlib import Path

import yaml

from ...base.atomic_files import write_file
from ...base.documents import Map, as_text
from ...inputs.book.book_file import BOOK, GUESS
from ...inputs.book.mapping_file import FORMAT, checked
from ...inputs.cells.code_values import word_key
from ...inputs.formats.archives import SUFFIXES
from ...inputs.names import header_key
from ...rulesets.editing.yaml_text import Value, as_string, put, remove
from ...rulesets.returns.layout import QUARTER_END
from ...rulesets.ruleset import RuleSet
from .messages import MappingChange
from .workspace import refusal

# An entry of `files` or `methods` says something even when it is empty.
_ENTRY_DEPTH = 2


class BookText:
    def __init__(self, text: str) -> None:
        self.text, self.document = text, checked(text.encode(), BOOK, "book")

    def at(self, path: Sequence[str]) -> Map:
        return reduce(Map.child, path, self.document)

    def key(self, path: Sequence[str], name: str, fold: Callable[[str], str] = str.lower) -> str:
        """As the book spells it already, if it does."""
        return next((one for one in self.at(path) if fold(one) == fold(name)), name)

    def set(self, path: Sequence[str], value: Value | None) -> None:
        """None takes it out. What the user has chosen is no longer a guess."""
        if path[-1] in (holder := self.at(path[:-1])):
            lines, line = self.text.split("\n"), (holder.at(path[-1]).line or 1) - 1
            lines[line] = re.sub(rf" +{GUESS}[^\r]*", "", lines[line])
            self.text = "\n".join(lines)
        elif value is None:
            return
        while value is None and len(path) > _ENTRY_DEPTH + 1 and len(self.at(path[:-1])) == 1:
            path = path[:-1]
        try:
            self.text = remove(self.text, path) if value is None else put(self.text, path, value)
        except yaml.YAMLError:
            raise refusal("yaml", f"{BOOK} is laid out so that it cannot be changed here.", "Use an editor.") from None
        self.document = checked(self.text.encode(), BOOK, "book")

    def state_bank(self, particulars: Mapping[str, str | None]) -> None:
        for key, text in sorted(particulars.items(), key=lambda entry: entry[1] is None):
            if text is None and list(self.at(["bank"])) == [key]:
                self.set(["bank"], None)
            elif self.at(["bank"]).text(key) != (text or ""):
                self.set(["bank", key], text and as_string(text))

    def state_methods(self, rule_set: RuleSet, applying: Sequence[str]) -> None:
        """The others are taken out, except those that these rest on, whose options still count."""
        for name in applying:
            rule_set.require(name)
            if name not in self.at(["methods"]):
                self.set(["methods", name], {})
        staying = {*applying, *rule_set.parts_of(applying), QUARTER_END}
        for name in [name for name in self.at(["methods"]) if name in rule_set.methods and name not in staying]:
            self.set(["methods", name], None)

    def map_file(self, name: str, change: MappingChange) -> None:
        home = ["files", self.key(["files"], name)]
        if change.sheet is not None:
            home += ["sheets", self.key([*home, "sheets"], change.sheet.strip())]
        for key in sorted(change.model_fields_set & {"table", "skip"}):
            self.set([*home, key], as_string(text) if (text := getattr(change, key)) else None)
        for part, pairs in (("columns", change.columns), ("constants", change.constants)):
            for header, meaning in pairs.items():
                self.set([*home, part, self.key([*home, part], header, header_key)], meaning)
        for header, is_ignored in change.ignore.items():
            others = [one for one in self.at(home).texts("ignore") if header_key(one) != header_key(header)]
            self.set([*home, "ignore"], list(map(as_string, [*others, *[header] * is_ignored])) or None)
        for column, words in change.values.items():
            own = [*home, "values", self.key([*home, "values"], column, header_key)]
            for word, meaning in words.items():
                self.set([*own, self.key(own, word, word_key)], meaning)


@contextmanager
def editing(folder: Path, tables: Sequence[str] = ()) -> Iterator[BookText]:
    """Nothing is written unless the book is valid. A new one names those `tables` that a folder would pass over."""
    path = folder / BOOK
    book = BookText(before := as_text(path.read_bytes()) if path.is_file() else f"format: {FORMAT}\n")
    for name in () if path.is_file() else tables:
        if not name.lower().endswith(SUFFIXES):
            book.set(["files", name], {})
    yield book
    if book.text != before:
        write_file(path, book.text)
