"""Lay a method's documents over each other: shared files, its rules, then each rule set from the eldest down."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..base.documents import Map
from ..base.problems import Place, Problem, suggest

LOGIC = ("levels", "formulas", "checks", "breakdowns")
SECTIONS = ("scales", "inputs", *LOGIC, "blocks", "parts", "topics", "templates", "datapoints", "packages")
# What a rule set says about a method, without changing a figure.
REMARKS = ("not_covered", "corrections")
MAX_BLOCK_DEPTH = 10
_TEMPLATE = ("sheets", "rows", "columns", "cells", "validations", "tie_outs")
# The sections inside an entry, which are merged name by name as well.
_NESTED = {"inputs": ("columns",), "blocks": LOGIC, "parts": LOGIC, "templates": _TEMPLATE}
_BODY = ("formula", "cases", "supplied")


@dataclass(frozen=True)
class Layer:
    """Files of equal rank: none of them may redefine what another defines."""

    rule_set: str
    documents: Sequence[Map]

    @property
    def changes_logic(self) -> bool:
        stated = (key for document in self.documents for key in (*document, *document.child("remove")))
        return any(key in (*SECTIONS, "results") for key in stated)

    def combined(self, problems: list[Problem]) -> Map:
        whole = Map(self.documents[0].place if self.documents else Place(self.rule_set))
        for document in self.documents:
            _state_standings(document, document.text("standing", "unverified"))
            for key in document:
                if key in (*SECTIONS, *REMARKS, "parameters"):
                    section = whole.setdefault(key, Map(document.at(key)))
                    for name in document.child(key):
                        _adopt_once(section, document[key], name, problems)
                elif key in ("title", "description", "results"):
                    _adopt_once(whole, document, key, problems)
        return whole


def _adopt_once(target: Map, source: Map, name: str, problems: list[Problem]) -> None:
    if name in target:
        message = f"'{name}' is defined twice, here and at {target.at(name)}."
        problems.append(Problem("repeated-key", message, "Keep one of them.", source.at(name)))
    else:
        target.adopt(source, name)


def _state_standings(holder: Map, default: str) -> None:
    """A standing goes with its reference. It comes from the file that cites, and is never inherited."""
    for owner in (*holder.child("blocks").values(), *holder.child("parts").values()):
        _state_standings(owner, default)
    parameters = list(holder.child("parameters").values())
    dated = [entry for parameter in parameters for entry in parameter.child("values").values()]
    for entry in (*holder.child("formulas").values(), *holder.child("templates").values(), *parameters, *dated):
        if "reference" in entry and "standing" not in entry:
            entry.put("standing", default, entry.place)


def merge(layers: Sequence[Layer], problems: list[Problem]) -> tuple[Map, list[tuple[str, Map]]]:
    """The merged method, and each layer's parameters with the rule set that states them."""
    merged = Map(Place(layers[-1].rule_set))
    parameters = []
    for layer in layers:
        for document in layer.documents:
            _remove(merged, document.child("remove"), problems)
        changes = layer.combined(problems)
        parameters.append((layer.rule_set, changes.child("parameters")))
        merged = _overlay_entry(merged, changes.clone(without=("parameters",)), (*SECTIONS, *REMARKS))
    return merged, parameters


def _remove(merged: Map, removals: Map, problems: list[Problem]) -> None:
    for section in removals:
        for name in removals.texts(section):
            if merged.child(section).pop(name, None) is None:
                message = f"there is no '{name}' among the inherited {section} to remove."
                problems.append(
                    Problem("overrides-nothing", message, suggest(name, merged.child(section)), removals.at(section))
                )


def overlay(section: str, old: Map, new: Map) -> Map:
    """One entry with its changes. A level is replaced whole; anything else keeps what is not restated."""
    if section == "levels":
        return new
    dropped: tuple[str, ...] = ()
    if section == "formulas" and not new.keys().isdisjoint(_BODY):
        dropped = (*_BODY, "note", "reference", "standing")
    elif section == "formulas" and not new.keys().isdisjoint(("per", "where", "reference")):
        dropped = ("reference", "standing")
    elif section == "columns" and not new.keys().isdisjoint(("default", "default_from")):
        dropped = ("default", "default_from")
    elif section in _TEMPLATE and not new.keys().isdisjoint(("formula", "total")):
        dropped = ("formula", "total")
    return _overlay_entry(old.clone(without=dropped), new, _NESTED.get(section, ()))


def _overlay_entry(old: Map, new: Map, sections: tuple[str, ...]) -> Map:
    result = old.clone()
    result.place, result.flawed = new.place, old.flawed or new.flawed
    for key in new:
        if key in sections:
            entries = result[key] = old.child(key).clone()
            for name, entry in new[key].items():
                entries.put(name, overlay(key, entries[name], entry) if name in entries else entry, entry.place)
        elif key == "results":
            result[key] = _overlay_entry(old.child(key), new[key], ())
        else:
            result.adopt(new, key)
    return result
