"""Turn the templates, datapoints and packages of a merged document into their layout."""

from __future__ import annotations

import datetime
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import cast

from ...base.documents import Map
from ...base.problems import Place, Problem, suggest
from ..folders import read_date
from .layout import MEANINGS, Address, CellRule, CellType, CheckRule, Line, Package, Template, Text

AXES = ("sheets", "rows", "columns")
_TOLERANCE = 0.5
# What a cell's formula rests on, where its meaning is in doubt.
_STANDINGS = {"reading": "choice", "recalled": "unverified", "open": "unverified"}


def read_templates(merged: Map, problems: list[Problem]) -> dict[str, Template]:
    entries, datapoints = merged.child("templates"), merged.child("datapoints")
    stated = _complete(entries, ("title", "reference", "rows", "columns"), problems)
    templates = {name: _Reader(name, entry, datapoints.child(name), problems).template() for name, entry in stated}
    for position, one in enumerate(listed := list(templates.values())):
        for other in listed[:position]:
            is_rival = one.code == other.code or (one.is_summary and other.is_summary)
            if is_rival and one.applies_on(day := _later_start(one, other)) and other.applies_on(day):
                message = f"{one.name} and {other.name} are two forms of {other.code} for the same dates."
                problems.append(Problem("conflict", message, "End the older one with 'until'.", one.place))
    return templates


def read_packages(merged: Map, problems: list[Problem]) -> Iterator[Package]:
    needed = ("title", "entry_point", "templates", "filing_indicators", "file_name", "entity", "decimals")
    for name, entry in _complete(merged.child("packages"), needed, problems):
        problems += _unfiled(entry, merged)
        start, end = _dates(entry, problems)
        yield Package(
            start=start,
            end=end,
            name=name,
            title=entry.text("title"),
            note=entry.text("note"),
            entry_point=entry.text("entry_point"),
            file_name=entry.text("file_name"),
            entity=entry.text("entity"),
            left_to_bank=entry.text("left_to_bank"),
            templates=entry.texts("templates"),
            filing_indicators=entry.texts("filing_indicators"),
            is_complete=entry.get("complete", False),
            decimals=dict(entry.child("decimals")),
            only_if=_text(entry, "only_if"),
            known_if=_text(entry, "known_if"),
            place=entry.place,
        )


def _unfiled(package: Map, merged: Map) -> Iterator[Problem]:
    """A template that a package names and cannot hold would be missing from the filing without a word."""
    templates, place = merged.child("templates"), package.at("templates")
    for name in package.texts("templates"):
        if name not in templates:
            yield _unknown("template", name, templates, place)
        elif name not in merged.child("datapoints"):
            yield Problem(
                "missing-key", f"the template {name} has no datapoints.", "Add them under 'datapoints'.", place
            )
        elif (indicator := templates[name].text("filed_as")) not in package.texts("filing_indicators"):
            message = (
                f"the template {name} is filed as '{indicator}', which is none of the package's filing indicators."
            )
            yield Problem("unknown-name", message, "Correct its 'filed_as'.", place)


def _later_start(one: Template, other: Template) -> datetime.date:
    return max(one.start or datetime.date.min, other.start or datetime.date.min)


def _unknown(kind: str, name: str, known: Mapping[str, object], place: Place) -> Problem:
    return Problem("unknown-name", f"there is no {kind} '{name}'.", suggest(name, known), place)


def _complete(entries: Map, needed: Sequence[str], problems: list[Problem]) -> Iterator[tuple[str, Map]]:
    for name, entry in entries.items():
        if not (missing := [key for key in needed if key not in entry]):
            yield name, entry
        elif not entry.flawed:
            remedy = suggest(name, entries.keys() - {name}, "Add it.") if needed[0] in missing else "Add it."
            message = f"'{name}' has no {' or '.join(map(repr, missing))}."
            problems.append(Problem("missing-key", message, remedy, entries.at(name)))


def _dates(entry: Map, problems: list[Problem]) -> tuple[datetime.date | None, datetime.date | None]:
    start, end = (
        read_date(entry.text(key), entry.at(key), problems) if key in entry else None for key in ("from", "until")
    )
    if start and end and end < start:
        problems.append(Problem("date", "this ends before it starts.", "Correct a date.", entry.at("until")))
    return start, end


def _text(entry: Map, key: str) -> Text | None:
    return Text(entry.text(key), entry.at(key)) if key in entry else None


def _in_order(name: str) -> list[int | str]:
    """r2 comes before r10."""
    return [int(part) if part.isdigit() else part for part in re.split("([0-9]+)", name)]


class _Reader:
    def __init__(self, name: str, entry: Map, datapoints: Map, problems: list[Problem]) -> None:
        self.name, self.entry, self.problems = name, entry, problems
        self.code = entry.text("code", name)
        self.axes = [self.lines(axis) for axis in AXES]
        self.datapoints = dict(self.read_datapoints(datapoints))
        self.keys = dict(entry.child("keys"))
        self.problems += (
            _unknown("column", one, self.axes[2], entry.at("keys"))
            for one in self.keys.values()
            if one not in self.axes[2]
        )
        self.exceptions: dict[tuple[str, ...], list[tuple[int, Map]]] = {}
        for selector, own in entry.child("cells").items():
            chosen = self.selected(selector, entry["cells"].at(selector))
            for cell in product(*chosen):
                self.exceptions.setdefault(cell, []).append((math.prod(map(len, chosen)), own))

    def lines(self, axis: str) -> dict[str, Line]:
        stated = dict(_complete(self.entry.child(axis), ("label",), self.problems))
        for name, own in stated.items():
            above = [name]
            while (parent := stated[above[-1]].text("under")) in stated and parent not in above:
                above.append(parent)
            if parent in above:
                self.problems.append(Problem("cycle", f"'{name}' stands under itself.", "", own.at("under")))
            elif parent:
                self.problems.append(_unknown(axis[:-1], parent, stated, stated[above[-1]].at("under")))
        return {
            name: Line(
                name,
                own.text("code", name[1:]),
                own.text("label"),
                own.text("under"),
                own.get("heading", False),
                _text(own, "where"),
            )
            for name, own in sorted(stated.items(), key=lambda item: _in_order(item[0]))
        }

    def selected(self, selector: str, place: Place) -> list[list[str]]:
        """On each axis, the names that the selector has, or all if it has none."""
        named: list[list[str]] = [[], [], []]
        for word in selector.replace(",", " ").split():
            first, _, last = word.partition("-")
            axis = next(
                (number for number, lines in enumerate(self.axes) if {first, last or first} <= lines.keys()), -1
            )
            names = list(self.axes[axis])
            if axis < 0 or not (span := names[names.index(first) : names.index(last or first) + 1]):
                message = f"{self.code} has no sheet, row, column or range '{word}'."
                remedy = suggest(word, [name for lines in self.axes for name in lines], "Write r0010 or r0010-r0030.")
                self.problems.append(Problem("unknown-name", message, remedy, place))
                return [[], [], []]
            named[axis] += span
        return [
            [name for name in dict.fromkeys(own or lines) if not lines[name].is_heading] if lines else [""]
            for own, lines in zip(named, self.axes, strict=True)
        ]

    def read_datapoints(self, tables: Map) -> Iterator[tuple[tuple[str, ...], tuple[str, str]]]:
        for table, rows in tables.items():
            for selector, columns in rows.items():
                for column in columns:
                    cells = product(*self.selected(f"{selector} {column}", columns.at(column)))
                    yield from ((cell, (table, columns.text(column))) for cell in cells)

    def template(self) -> Template:
        entry = self.entry
        cells = filter(None, map(self.cell, product(*self.selected("", entry.place))))
        (start, end), (sheets, rows, columns) = _dates(entry, self.problems), self.axes
        return Template(
            start=start,
            end=end,
            name=self.name,
            code=self.code,
            title=entry.text("title"),
            note=entry.text("note"),
            reference=entry.text("reference"),
            is_summary=entry.get("summary", False),
            filed_as=entry.text("filed_as"),
            keys=self.keys,
            words={code: entry["words"].text(code) for code in entry.child("words")},
            sheets=sheets,
            rows=rows,
            columns=columns,
            cells={cell.address: cell for cell in cells},
            checks=[*self.checks("validations"), *self.checks("tie_outs")],
            place=entry.place,
        )

    def cell(self, names: tuple[str, ...]) -> CellRule | None:
        sheet, row, column = (self.entry.child(axis).child(name) for axis, name in zip(AXES, names, strict=True))
        exceptions = sorted(self.exceptions.get(names, ()), key=lambda one: one[0])
        self.refuse_rivals(exceptions)
        # The most specific first.
        entries = [*(own for _, own in exceptions), row, column, sheet]

        def first(*keys: str) -> Map:
            return next((own for own in entries if not own.keys().isdisjoint(keys)), Map(self.entry.place))

        def every(key: str) -> list[Text]:
            return [text for own in (self.entry, *reversed(entries)) if (text := _text(own, key))]

        is_filed = names in self.datapoints or names[2] in self.keys.values()
        if first("closed").get("closed", False) or (self.datapoints and not is_filed):
            return None
        body = first("formula", "total")
        # An exception that only gives a reason takes the formula away.
        bare = (own for own in entries if "left_to_bank" in own and "known_if" not in own)
        if (reason := next(bare, None)) is not None and _comes_before(reason, body, entries):
            body = reason
        meaning = max((own.text("meaning") for own in entries), key=MEANINGS.index)
        labels = (lines[name].label for lines, name in zip(self.axes[1:], names[1:], strict=True))
        table, datapoint = self.datapoints.get(names, ("", ""))
        return CellRule(
            address=Address(self.name, *names),
            title=": ".join(filter(None, labels)),
            type=cast(CellType, first("type").text("type", "amount")),
            formula=_text(body, "formula"),
            total=_text(body, "total"),
            total_if=_text(body, "total_if"),
            where=every("where"),
            only_if=every("only_if"),
            known_if=[(text, own.text("left_to_bank")) for own in entries if (text := _text(own, "known_if"))],
            left_to_bank=reason.text("left_to_bank") if reason is not None else "",
            meaning=meaning,
            notes=list(dict.fromkeys(own.text("note") for own in entries if "note" in own)),
            reference=first("reference").text("reference", self.entry.text("reference")),
            standing=_STANDINGS.get(meaning) or first("standing").text("standing", self.entry.text("standing")),
            table=table,
            datapoint=datapoint,
        )

    def refuse_rivals(self, exceptions: Sequence[tuple[int, Map]]) -> None:
        """The order of a file's entries means nothing, so two of one size cannot both give a formula."""
        bodies = [(size, own) for size, own in exceptions if "formula" in own or "total" in own]
        if len(bodies) > 1 and bodies[0][0] == bodies[1][0]:
            message = f"this and the entry at {bodies[0][1].place} both give a formula for one cell."
            self.problems.append(Problem("conflict", message, "Let them name different cells.", bodies[1][1].place))

    def checks(self, section: str) -> Iterator[CheckRule]:
        for name, own in _complete(self.entry.child(section), ("require",), self.problems):
            yield CheckRule(
                name=name,
                title=own.text("title"),
                reference=own.text("reference"),
                require=Text(own.text("require"), own.at("require")),
                where=_text(own, "where"),
                among=self.selected(own.text("for"), own.at("for")),
                tolerance=own.get("tolerance", _TOLERANCE),
                severity=own.get("severity", "error"),
                is_tie_out=section == "tie_outs",
            )


def _comes_before(one: Map, other: Map, entries: Sequence[Map]) -> bool:
    positions = {id(own): position for position, own in enumerate(entries)}
    return positions[id(one)] < positions.get(id(other), len(entries))
