"""What a rule set states of its templates, entry by entry: for its handbook, and to compare it with another."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from ...base.documents import Map
from ...base.problems import Place

_PARTS = {
    "sheets": "sheet",
    "rows": "row",
    "columns": "column",
    "cells": "cells",
    "validations": "validation",
    "tie_outs": "tie-out",
}


@dataclass(frozen=True)
class Stated:
    """`owner` is a template or package, by name. Its own keys have no `part`."""

    owner: str
    title: str
    part: str
    keys: dict[str, str]
    reference: str
    place: Place

    @property
    def subject(self) -> str:
        return ", ".join(filter(None, (self.title, self.part)))


def _keys(entry: Map) -> dict[str, str]:
    def words(key: str) -> str:
        if isinstance(own := entry[key], Map):
            return ", ".join(f"{name}: {own.text(name)}" for name in sorted(own))
        return " ".join(", ".join(entry.texts(key)).split())

    return {key: words(key) for key in entry if key not in _PARTS}


def stated_entries(merged: Map) -> Iterator[Stated]:
    for name, template in merged.child("templates").items():
        code, reference = template.text("code", name), template.text("reference")
        yield Stated(name, code, "", _keys(template), reference, template.place)
        for section, word in _PARTS.items():
            for key, entry in template.child(section).items():
                yield Stated(name, code, f"{word} {key}", _keys(entry), entry.text("reference", reference), entry.place)
    for name, package in merged.child("packages").items():
        yield Stated(name, f"The package {package.text('title', name)}", "", _keys(package), "", package.place)


def stated_datapoints(merged: Map) -> Iterator[Stated]:
    for name, template in merged.child("templates").items():
        for table, rows in merged.child("datapoints").child(name).items():
            for selector, columns in rows.items():
                part = f"datapoints of {selector} in {table}"
                yield Stated(name, template.text("code", name), part, _keys(columns), "", columns.place)
