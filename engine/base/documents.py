"""YAML read into plain mappings and lists that remember where each value stood.

The document is built from the parser's events, so no tag is ever constructed and YAML 1.1's
guesses (NO as false, 1:30 as 90, 010 as 8) are never made.
"""

from __future__ import annotations

import codecs
import math
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import yaml

from .problems import Place, Problem, RegcapError

MAX_BYTES = 5_000_000
MAX_DEPTH = 30

NUMBER = re.compile(r"[-+]?((0|[1-9][0-9]{0,29})(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]{1,3})?")
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Located:
    """Where a collection and each of its entries stood, and how each scalar was typed."""

    def __init__(self, place: Place) -> None:
        super().__init__()
        self.place = place
        self.places: dict[Any, Place] = {}
        self.written: dict[Any, str] = {}
        # Set once a problem in it is reported, so that its consequences are not reported too.
        self.flawed = False

    def at(self, key: str | int) -> Place:
        return self.places.get(key, self.place)


class Map(Located, dict[str, Any]):
    def text(self, key: str, default: str = "") -> str:
        """A scalar as it was typed: version 1.10 is not 1.1."""
        return self.written.get(key, default).strip() if self.get(key) is not None else default

    def texts(self, key: str) -> list[str]:
        """A list of scalars as typed. A lone scalar is a list of one."""
        value = self.get(key)
        if isinstance(value, Seq):
            return [value.written.get(position, "") for position in range(len(value))]
        return [] if value is None else [self.text(key)]

    def child(self, key: str) -> Map:
        value = self.get(key)
        return value if isinstance(value, Map) else Map(self.at(key))

    def adopt(self, other: Map, key: str) -> None:
        """Copy one entry with its origin."""
        self[key], self.places[key] = other[key], other.at(key)
        self.written[key] = other.written.get(key, "")

    def put(self, key: str, value: Any, place: Place) -> None:
        self[key], self.places[key] = value, place
        self.written[key] = value if isinstance(value, str) else ""

    def clone(self, without: tuple[str, ...] = ()) -> Map:
        copy = Map(self.place)
        copy.flawed = self.flawed
        for key in self:
            if key not in without:
                copy.adopt(self, key)
        return copy


class Seq(Located, list[Any]):
    pass


@lru_cache(maxsize=4096)
def scalar(text: str) -> Any:
    """The value of an unquoted scalar: true, false, nothing, a number, or else the text itself."""
    if text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if NUMBER.fullmatch(text) and math.isfinite(float(text)):
        return int(text) if text.lstrip("+-").isdigit() else float(text)
    return text


def as_text(content: bytes) -> str:
    """Unicode with or without a mark, or what Windows editors call ANSI."""
    try:
        return content.decode(
            "utf-16" if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"
        )
    except UnicodeDecodeError:
        if content.startswith((codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            raise
        return content.decode("windows-1252")


def read_document(content: bytes, file: str, problems: list[Problem]) -> Map:
    """Parse one YAML file. Adds the faults it can read past to `problems` and raises on the others."""
    if len(content) > MAX_BYTES:
        raise _refusal(f"the file is larger than {MAX_BYTES:,} bytes.", "Split it.", Place(file))
    try:
        return _Builder(yaml.parse(as_text(content), Loader=_LOADER), file, problems).document()
    except UnicodeDecodeError as error:
        place = Place(file, content.count(b"\n", 0, error.start) + 1)
        raise _refusal("the file is not UTF-8 text.", "Save it as UTF-8.", place) from None
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        place = Place(file, mark.line + 1, mark.column + 1) if mark else Place(file)
        remedy = "Indent with spaces, close every bracket, and put quotes around text that holds ': ' or ' #'."
        raise _refusal(f"this is not valid YAML: {error.problem}.", remedy, place) from None
    except yaml.YAMLError:
        raise _refusal("the file holds control characters.", "Save it as UTF-8 text.", Place(file)) from None


def _refusal(message: str, remedy: str, place: Place) -> RegcapError:
    return RegcapError(Problem("yaml", message, remedy, place))


class _Builder:
    def __init__(self, events: Iterator[Any], file: str, problems: list[Problem]) -> None:
        self.events, self.file, self.problems = events, file, problems
        # The last event, if it was an unquoted scalar that ends in a digit.
        self.number: Any = None

    def document(self) -> Map:
        roots = [self.value(self.advance(), 0) for event in self.events if isinstance(event, yaml.DocumentStartEvent)]
        if len(roots) > 1:
            raise _refusal("the file holds several YAML documents.", "Remove the '---' lines.", Place(self.file))
        if not roots or roots[0] is None:
            return Map(Place(self.file, 1))
        if not isinstance(roots[0], Map):
            raise _refusal(
                "the file is not a list of 'key: value' lines.", "See docs/reference/rules.md.", Place(self.file, 1)
            )
        return roots[0]

    def place(self, event: Any) -> Place:
        mark = event.start_mark
        return Place(self.file, mark.line + 1, mark.column + 1)

    def advance(self) -> Any:
        event = next(self.events)
        if getattr(event, "anchor", None) is not None:
            message = "YAML anchors and aliases (& and *) are not allowed: every value must stand where it applies."
            raise _refusal(message, "Write the value out, or give it a name as a parameter.", self.place(event))
        if getattr(event, "tag", None) is not None:
            raise _refusal("YAML tags (!) are not allowed.", "Remove the tag.", self.place(event))
        is_plain = isinstance(event, yaml.ScalarEvent) and not event.style
        if is_plain and self.number:
            self.refuse_decimal_comma(self.number, event)
        self.number = event if is_plain and event.value[-1:].isdigit() else None
        return event

    def refuse_decimal_comma(self, first: Any, second: Any) -> None:
        """Inside brackets YAML reads 0,5 as two values."""
        touching = first.end_mark.line == second.start_mark.line and second.start_mark.index - first.end_mark.index == 1
        if touching and second.value[:1].isdigit():
            remedy = "Write a decimal point (0.5), or put a space after the comma if these are two values."
            raise _refusal(f"'{first.value},{second.value}' has a comma between digits.", remedy, self.place(first))

    def value(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.ScalarEvent):
            return event.value if event.style else scalar(event.value)
        if depth > MAX_DEPTH:
            raise _refusal(f"the file is nested more than {MAX_DEPTH} deep.", "Flatten it.", self.place(event))
        if isinstance(event, yaml.SequenceStartEvent):
            return self.sequence(event, depth)
        return self.mapping(event, depth)

    def sequence(self, start: Any, depth: int) -> Seq:
        items = Seq(self.place(start))
        while not isinstance(event := self.advance(), yaml.SequenceEndEvent):
            items.places[len(items)], items.written[len(items)] = self.place(event), getattr(event, "value", "")
            items.append(self.value(event, depth + 1))
        return items

    def mapping(self, start: Any, depth: int) -> Map:
        entries = Map(self.place(start))
        while not isinstance(event := self.advance(), yaml.MappingEndEvent):
            place = self.place(event)
            if not isinstance(event, yaml.ScalarEvent):
                raise _refusal("a key must be plain text.", "Remove the brackets around it.", place)
            key, first = event.value, self.advance()
            value = self.value(first, depth + 1)
            if key in entries:
                message = f"'{key}' is given twice, here and on line {entries.at(key).line}."
                self.problems.append(Problem("repeated-key", message, "Keep one of them.", place))
                continue
            if isinstance(value, Located):
                value.place = place
            entries[key], entries.places[key], entries.written[key] = value, place, getattr(first, "value", "")
        return entries
