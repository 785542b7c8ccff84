"""Compare two rule sets by what they mean."""

from __future__ import annotations

import datetime
import os
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ...base.problems import Problem, raise_errors
from ...language.expressions import Node
from ...rulesets.folders import read_date
from ...rulesets.ruleset import RuleSet, RuleSetInfo, sound_rule_set
from .change import Change
from .methods import Differences, View
from .provisions import Provision, provisions_of
from .side_by_side import Departure, departures, table
from .templates import serving_provisions, template_provisions


@dataclass(frozen=True)
class Side:
    """A rule set, and the day whose values are meant."""

    rule_set: RuleSet
    date: datetime.date | None
    title: str = ""

    @classmethod
    def named(cls, name: str | os.PathLike[str]) -> Side:
        """SET or SET@DATE, where a shipped SET may be NAME@VERSION."""
        is_name = isinstance(name, str) and not os.path.isdir(name)  # noqa: PTH112
        dated = re.fullmatch(r"(.+)@(?!\d+\.\d+$)([\d./-]+)", os.fspath(name)) if is_name else None
        problems: list[Problem] = []
        date = read_date(dated[2], None, problems) if dated else None
        raise_errors(problems)
        return cls(sound_rule_set(dated[1] if dated else name), date)

    @property
    def label(self) -> str:
        return self.title or (f"{self.rule_set.id}@{self.date}" if self.date else self.rule_set.id)

    def view(self, method: str) -> View:
        graph, resolved = self.rule_set.graph(method), self.rule_set.methods[method]
        parameters = {}
        for name, parameter in resolved.parameters.items():
            begun = [one for one in parameter.versions if not self.date or not one.start or one.start <= self.date]
            if begun and Node("parameter", name) in graph.needed:
                versions = (replace(begun[-1], start=None),) if self.date else parameter.versions
                parameters[name] = replace(
                    parameter, versions=versions, allowed=parameter.allowed if parameter.is_option else None
                )
        return View(graph, parameters)


def distinct_labels(sides: Sequence[Side]) -> list[str]:
    """Two versions of one rule set are told apart by their versions, or else by their places."""
    options = (
        [side.label for side in sides],
        [f"{side.label} {side.rule_set.manifest.text('version')}" for side in sides],
        [f"{side.label} ({number})" for number, side in enumerate(sides, 1)],
    )
    return next(labels for labels in options if len(set(labels)) == len(labels))


@dataclass(frozen=True, repr=False)
class DiffData:
    """What `regcap.Diff` holds."""

    before: RuleSetInfo
    after: RuleSetInfo
    labels: Sequence[str]
    changes: Sequence[Change]
    equivalent: Sequence[Change]
    recited: Sequence[Change]
    warnings: Sequence[Problem]
    provisions: Sequence[Provision] = ()
    plumbing: Sequence[Change] = ()
    # For each side, the titles of the methods that only the other models, by name.
    not_modelled: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    others: Sequence[DiffData] = ()
    _departures: Sequence[Departure] = ()

    @property
    def pairs(self) -> list[DiffData]:
        """From the first rule set to each of the others."""
        return [self, *self.others]

    @property
    def all_labels(self) -> list[str]:
        return [self.labels[0], *(pair.labels[1] for pair in self.pairs)]

    def side_by_side(self) -> list[tuple[str, str, list[str]]]:
        """For all that any rule set changes: the method, the subject, and what each rule set has."""
        return table([(one._departures, one.changes, one.not_modelled.get(one.labels[1], ())) for one in self.pairs])  # noqa: SLF001

    def to_dict(self) -> dict[str, Any]:
        """What `regcap diff --format json` prints."""
        sides = {
            name: {key: getattr(info, key) for key in ("id", "version", "hash", "status")} | {"label": label}
            for name, info, label in zip(("from", "to"), (self.before, self.after), self.labels, strict=True)
        }
        lists = {
            name: [change.to_dict() for change in getattr(self, name)] for name in ("changes", "equivalent", "recited")
        }
        return (sides | lists) | {
            "warnings": list(map(str, self.warnings)),
            "provisions": [provision.to_dict() for provision in self.provisions],
            "not_modelled": {side: list(methods) for side, methods in self.not_modelled.items()},
            "others": [other.to_dict() for other in self.others],
            "side_by_side": [
                {"method": method, "subject": subject, "values": dict(zip(self.all_labels, row, strict=True))}
                for method, subject, row in (self.side_by_side() if self.others else ())
            ],
        }


def diff_all(sides: Sequence[Side], method: str | None = None) -> DiffData:
    """From the first to each of the others."""
    labels = distinct_labels(sides)
    first, *titled = (replace(side, title=label) for side, label in zip(sides, labels, strict=True))
    if method and not any(method in side.rule_set.methods for side in sides):
        sides[-1].rule_set.require(method)
    found, *others = (diff_sides(first, side, method) for side in titled)
    warnings = list(dict.fromkeys(warning for pair in (found, *others) for warning in pair.warnings))
    return replace(found, others=others, warnings=warnings)


def diff_sides(old: Side, new: Side, method: str | None = None, prove: bool = True) -> DiffData:
    infos = old.rule_set.info(), new.rule_set.info()
    labels = distinct_labels([old, new])
    titles = {name: title for name, title in {**infos[0].methods, **infos[1].methods}.items() if method in (None, name)}
    not_modelled = {
        label: lacking
        for label, info in zip(labels, infos, strict=True)
        if (lacking := {name: title for name, title in titles.items() if name not in info.methods})
    }
    shared = (name for name in titles if all(name in info.methods for info in infos))
    methods = [Differences(old.view(name), new.view(name), prove=prove) for name in shared]
    changes, equivalent, recited = _sorted_out(_once([change for one in methods for change in one.changes]))
    told = [provisions_of(one, [change for change in changes if change.method == one.method]) for one in methods]
    provisions, plumbing = [one for own, _ in told for one in own], [one for _, rest in told for one in rest]
    of_returns = [provision for one in methods for provision in _of_returns(one.method, old.rule_set, new.rule_set)]
    own = _once([provision.changes[0] for provision in of_returns])
    changes, provisions = [*changes, *own], [*provisions, *(one for one in of_returns if one.changes[0] in own)]
    seals = dict.fromkeys(filter(None, (side.rule_set.broken_seal() for side in (old, new))))
    warnings = [replace(seal, severity="warning") for seal in seals]
    apart = [entry for one, (own, _) in zip(methods, told, strict=True) for entry in departures(one, own)]
    return DiffData(
        *infos, labels, changes, equivalent, recited, warnings, provisions, plumbing, not_modelled, (), apart
    )


def _of_returns(method: str, old: RuleSet, new: RuleSet) -> Iterator[Provision]:
    yield from template_provisions(method, old.methods[method].merged, new.methods[method].merged)
    yield from serving_provisions(method, old, new)


def _once(changes: Sequence[Change]) -> list[Change]:
    """What one method borrows from another is told under the first."""
    seen: dict[object, str] = {}
    return [
        change
        for change in changes
        if seen.setdefault(
            (
                change.kind,
                change.name.rpartition(".")[2] if change.kind == "formula" else change.name,
                change.start,
                *(side and (side.text, side.source) for side in (change.before, change.after)),
            ),
            change.method,
        )
        == change.method
    ]


def _sorted_out(changes: Sequence[Change]) -> tuple[list[Change], list[Change], list[Change]]:
    def having(*statuses: str) -> list[Change]:
        return [change for change in changes if change.status in statuses]

    return having("added", "removed", "changed"), having("equivalent"), having("recited")
