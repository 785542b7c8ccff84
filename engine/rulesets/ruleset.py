"""A rule set with its inheritance resolved."""

from __future__ import annotations

import copy
import datetime
import os
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TypeVar

from regcap.validators.slips import check_texts
from regcap.validators.structure import check_structure
from regcap.validators.usage import check_usage
from regcap.validators.values import check_values

from ..base import cache
from ..base.documents import Map
from ..base.installation import ROOT
from ..base.problems import Place, Problem, RegcapError, raise_errors, suggest
from ..language.expressions import Node
from ..language.graph import Graph
from ..language.method import Input
from ..language.parameters import Parameter
from ..language.parser import DOUBTFUL_NUMBER, SLIP
from . import folders, releases
from .caching.fingerprints import fingerprint
from .citations import Citations
from .definitions import define
from .folders import SHARED, Folder, Reader
from .hashes import definition_digests, digest, method_digest
from .inheritance import EXAMPLES, OWN_RULES, Source
from .law import Law
from .layers import SECTIONS, Layer, merge
from .parameters import ParameterBuilder
from .returns.handovers import without_handovers

Made = TypeVar("Made")


@dataclass(frozen=True)
class RuleSetInfo:
    """What a rule set is. `hash` covers its resolved content; `methods` maps each name to its title."""

    id: str
    version: str
    hash: str
    title: str
    status: str
    effective_from: datetime.date | None
    effective_until: datetime.date | None
    methods: Mapping[str, str]


class _Resolved:
    def __init__(
        self, borrowed: list[Layer], own: list[Layer], source: Source, law: Law, problems: list[Problem]
    ) -> None:
        self.layers = layers = [*borrowed, *own]
        self.own_layers = own
        # A trail is recomputed as it was run. In format 1, 1.250 has always been one and a quarter.
        is_trail, is_first_format = source.manifest.get("resolved"), source.manifest.get("format") == 1
        self.forgiven = (SLIP, DOUBTFUL_NUMBER) if is_trail else (DOUBTFUL_NUMBER,) * is_first_format
        self.own_parameters = {name for layer in own for file in layer.documents for name in file.child("parameters")}
        self.merged, parameter_layers = merge(layers, problems)
        self.builder = ParameterBuilder(parameter_layers, problems, self.forgiven)
        self.parameters = self.builder.parameters
        self.law, citations = law, Citations(self.merged, self.parameters, layers, law)
        citations.mark_assumed()
        problems += citations.apply([layer for layer in own if source.holds(layer)])
        for name, parameter in self.parameters.items():
            incomplete = name in self.builder.broken
            problems += (
                fault for fault in check_values(parameter) if not (incomplete and fault.code == "incomplete-table")
            )

    def first_stated(self, parameter: str) -> Place:
        stating = (file.child("parameters") for layer in self.own_layers for file in layer.documents)
        return next(entries.at(parameter) for entries in stating if parameter in entries)


class RuleSet:
    """Loading goes on past faults and collects them in `problems`. `graph` refuses to hand out a faulty method.

    With `only`, the other methods are left out, and the hash is not the rule set's. With `thorough`, shipped files
    are held against their schemas too. One that is made here is read from its files; `load_rule_set` uses the cache.
    """

    def __init__(
        self,
        name: str | os.PathLike[str],
        unsaved: Mapping[Path, bytes] | None = None,
        only: Collection[str] = (),
        thorough: bool = False,
    ) -> None:
        self.problems: list[Problem] = []
        self.is_handing_over = False
        self.cache_key: str | None = None
        self._reader = Reader(self.problems, unsaved or {}, thorough)
        self._source = Source(releases.find(name), self._reader)
        self.manifest, self.id, self.folder = self._source.manifest, self._source.id, self._source.folder
        self._dates = [
            folders.read_date(self.manifest.text(key), self.manifest.at(key), self.problems)
            if key in self.manifest
            else None
            for key in ("effective_from", "effective_until")
        ]
        self.methods = cache.Packed[_Resolved]()
        self._compiled: dict[str, tuple[Graph, list[Problem]]] = {}
        self._ordinary: dict[str, Graph] = {}
        for method in (method for method in self._source.methods if not only or method in only):
            try:
                layers = self._source.layers(method)
                borrowed, law = self._source.borrowed(layers, (method,)), self._source.law(method)
                self.methods[method] = _Resolved(borrowed, layers, self._source, law, self.problems)
            except RegcapError as error:
                self.problems += error.problems
        for file in (self.folder / OWN_RULES / SHARED).files():
            if not self._reader.has_read(file) and not self.problems and not only:
                remedy = "Name it under 'include', or state your changes in a parameter file."
                self.problems.append(
                    Problem("unused", "no file of this rule set includes this one.", remedy, Place(file.shown))
                )
        for method in self.methods:
            self.start_of(method)
        start, end = self._dates
        if start and end and end < start:
            self.problems.append(
                Problem(
                    "date",
                    "the rule set ends before it starts.",
                    "Correct a date.",
                    self.manifest.at("effective_until"),
                )
            )

    @property
    def changes_nothing(self) -> bool:
        stated = (file[key] for file in self._source.changes for key in file.keys() - {"method", "standing"})
        return not any(stated) and not (self.folder / OWN_RULES).files()

    @cached_property
    def _summaries(self) -> dict[str, tuple[str, str]]:
        """Each method's title and digest."""
        return {
            name: (one.merged.text("title", name), method_digest(one.merged, one.parameters))
            for name, one in self.methods.items()
        }

    def info(self, overridden: Mapping[str, Mapping[str, Parameter]] | None = None) -> RuleSetInfo:
        """`overridden` holds, by method, the parameters that one run changes. They are part of its hash."""
        digests = {name: own for name, (_, own) in self._summaries.items()}
        for name, changed in (overridden or {}).items():
            if changed:
                digests[name] = method_digest(self.methods[name].merged, {**self.methods[name].parameters, **changed})
        return RuleSetInfo(
            id=self.id,
            version=self.manifest.text("version"),
            hash=digest(digests),
            title=self.manifest.text("title"),
            status=self.manifest.text("status"),
            effective_from=self._dates[0],
            effective_until=self._dates[1],
            methods={name: title for name, (title, _) in self._summaries.items()},
        )

    def broken_seal(self) -> Problem | None:
        version, seals = self.manifest.text("version"), self.manifest.child("seals")
        if version not in seals or seals.text(version) == self.info().hash:
            return None
        message = f"version {version} of {self.id} is sealed, but its content or its parent's has changed since."
        return Problem("seal", message, "Undo the change, or give it a new version.", seals.at(version))

    def shipped_base(self, method: str) -> Source | None:
        return self._source.shipped_base(method)

    def parent_folder(self, method: str) -> Folder | None:
        """The rule set from which it inherits the method."""
        parent = self._source.bases.get(method, self._source.parent)
        return parent.folder if parent and method in parent.methods else None

    def is_outdated(self, method: str) -> bool:
        """Whether the method follows an older version of a shipped rule set, or the rule files of an older release."""
        if base := self.shipped_base(method):
            # What lies in no snapshot is the newest, which is quicker to tell.
            pin = f"{base.id}@{base.manifest.text('version')}"
            return base.folder.release != ROOT and releases.is_shipped(pin) and pin != releases.newest(base.id)
        files = (file.place.file for layer in self.methods[method].layers for file in layer.documents)
        return any(file.startswith(first.shown) for file in files for first in releases.snapshots()[:1])

    def pinning_folder(self, method: str) -> Folder | None:
        """The user's folder that names the shipped rule set which the method comes from."""
        return self._source.pinning_folder(method)

    def own_documents(self, method: str) -> dict[Path, Map]:
        """The files in this folder that state the method, the one that has the last word first."""
        documents = (document for layer in reversed(self.methods[method].own_layers) for document in layer.documents)
        paths = {file.shown: file.path for file in self._reader.files(self.folder)}
        return {paths[document.place.file]: document for document in documents if document.place.file in paths}

    def examples(self) -> list[Map]:
        """Its own only: a parent's examples need not hold once a parameter has changed."""
        return [self._reader.read(file, "examples") for file in (self.folder / EXAMPLES).files()]

    def require(self, method: str) -> None:
        if method not in self.methods:
            raise_errors(self.problems)
            remedy = suggest(method, self.methods, f"It has: {', '.join(self.methods)}. See 'regcap list' for others.")
            raise RegcapError(Problem("method", f"the rule set {self.id} has no method '{method}'.", remedy))

    def inputs(self, method: str) -> list[Input]:
        """The method's tables, which are known before its formulas are compiled."""
        self.require(method)
        merged = self.methods[method].merged
        return list(
            define(method, merged.clone(without=tuple(merged.keys() - {"inputs", "scales"})), []).inputs.values()
        )

    def makers(self, method: str) -> dict[str, str]:
        """For each table that another of its methods can make, that method."""
        stated = {name: one.text("made_by") for name, one in self.methods[method].merged.child("inputs").items()}
        return {name: maker for name, maker in stated.items() if maker in self.methods and maker != method}

    def passed_on(self, method: str) -> dict[str, Parameter]:
        """The parameters that only the makers of its tables have. A run of the method takes them too."""
        own, makers = self.methods[method].parameters, (self.methods[name] for name in self.makers(method).values())
        return {name: one for maker in makers for name, one in maker.parameters.items() if name not in own}

    def readable(self, method: str) -> list[Input]:
        """The method's tables, and those from which some of them can be made."""
        own = self.inputs(method)
        others = (table for maker in self.makers(method).values() for table in self.inputs(maker))
        return [*own, *(table for table in others if all(table.file != one.file for one in own))]

    @cached_property
    def all_inputs(self) -> list[Input]:
        """The tables of all its methods."""
        return [table for method in self.methods for table in self.inputs(method)]

    def graph(self, method: str) -> Graph:
        self.require(method)
        graph, problems = self.compile(method)
        raise_errors([*self.problems, *problems])
        return graph

    def _conflicts(self, name: str) -> Iterator[Problem]:
        """Where the methods that one builds on share a name, neither may silently get the other's definition."""
        resolved = self.methods[name]
        documents = [document for layer in resolved.own_layers for document in layer.documents]
        bases = {base: document for document in documents for base in document.texts("builds_on")}
        if len(bases) < 2 or not bases.keys() <= self.methods.keys():
            return
        own = {key for file in documents for section in (*SECTIONS, "parameters") for key in file.child(section)}
        own |= {key for file in documents for section in file.child("remove") for key in file["remove"].texts(section)}
        first, *others = (
            definition_digests(self.methods[base].merged, self.methods[base].parameters) for base in bases
        )
        for other in others:
            for entry in sorted(entry for entry in first.keys() & other.keys() if first[entry] != other[entry]):
                kind, _, key = entry.partition(" ")
                # The later method's value holds, which is no loss to a first one that never reads it.
                is_idle = (
                    kind == "parameter" and Node("parameter", key) not in self.compile(next(iter(bases)))[0].needed
                )
                if key and key not in own and not is_idle:
                    message = f"{' and '.join(bases)} differ in the {entry}, and {name} can have only one."
                    remedy = f"State it alike in both, or for {name} too, or take {name} out of 'methods'."
                    yield Problem("conflict", message, remedy, self.manifest.at("methods"))

    def start_of(self, method: str) -> datetime.date | None:
        starts = self.manifest.child("methods_from")
        return (
            folders.read_date(starts.text(method), starts.at(method), self.problems)
            if method in starts
            else self._dates[0]
        )

    def compile(self, name: str) -> tuple[Graph, list[Problem]]:
        if name not in self._compiled:
            self._compiled[name] = self.cached(f"graph of {name}", lambda: self._compile(name))
        whole, problems = self._compiled[name]
        if not self.is_handing_over and name not in self._ordinary:
            self._ordinary[name] = without_handovers(whole)
        return whole if self.is_handing_over else self._ordinary[name], problems

    def cached(self, what: str, make: Callable[[], Made]) -> Made:
        """Something that follows from this rule set and the shipped ones alone."""
        if self.cache_key is None:
            return make()
        found: Made | None = cache.load(self.cache_key, what)
        if found is None:
            cache.store(found := make(), self.cache_key, what)
        return found

    def handing_over(self) -> RuleSet:
        """The same rules for a close: its graphs also calculate what the templates take from each method."""
        other = copy.copy(self)
        other.is_handing_over = True
        return other

    def hands_over(self, method: str) -> bool:
        merged = self.methods[method].merged
        holders = (merged, *merged.child("blocks").values(), *merged.child("parts").values())
        return any("to" in entry for holder in holders for entry in holder.child("breakdowns").values())

    def take_graph(self, other: Graph) -> None:
        """For a method that differs from the other's only in numbers, which no formula's binding depends on."""
        graph, name = copy.copy(other), other.method.name
        graph.method = replace(other.method, parameters=other.method.parameters | self.methods[name].parameters)
        self._compiled[name], self._ordinary[name] = (graph, []), graph

    def bases(self, method: str) -> list[str]:
        """The method, and all that it builds on or uses, the nearest first."""
        found = [method]
        for name in found:
            # A rule set may have been loaded for only some of its methods.
            layers = self.methods[name].own_layers if name in self.methods else self._source.layers(name)
            documents = [document for layer in layers for document in layer.documents]
            others = (
                other for document in documents for link in ("builds_on", "uses") for other in document.texts(link)
            )
            found += [other for other in dict.fromkeys(others) if other not in found]
        return found

    def parts_of(self, methods: Collection[str]) -> set[str]:
        """The methods that these rest on, and whose figures they include."""
        return {part for name in methods for part in (*self.bases(name)[1:], *self.makers(name).values())}

    def _compile(self, name: str) -> tuple[Graph, list[Problem]]:
        resolved = self.methods[name]
        problems: list[Problem] = []
        method = define(name, resolved.merged, problems, resolved.forgiven)
        method.files += [file.place.file for layer in resolved.layers for file in layer.documents]
        method.origin = base.id if (base := self.shipped_base(name)) else ""
        method.texts = resolved.law.all_texts
        method.parameters.update(resolved.parameters)
        method.broken |= resolved.builder.broken - set(resolved.parameters)
        problems += check_structure(method)
        problems += self._conflicts(name)
        graph = Graph(method, problems)
        if "templates" in resolved.merged:
            # A close needs these, though no result does.
            mentioned = words_in([resolved.merged["templates"], resolved.merged.child("packages")])
            graph.needed |= graph.ancestors(node for node in graph.needs if node.name in mentioned)
        if self.manifest.get("resolved"):
            # Flattening has hidden what was inherited, and so may be unused or no longer allowed.
            return graph, [problem for problem in problems if problem.code != "unknown-value"]
        if not problems and (not self.folder.release or self._reader.thorough):
            # A user cannot mend what is shipped, whatever their own formulas feed into it.
            slips = dict.fromkeys(check_texts(graph))
            problems += (
                one
                for one in slips
                if self.folder.release or not (one.place and self._reader.is_shipped(one.place.file))
            )
            if "templates" in resolved.merged:
                from .returns.formulas import check_templates

                problems += check_templates(method, resolved.merged)
        if self._reader.incomplete:
            return graph, [problem for problem in problems if problem.code not in ("unknown-name", "overrides-nothing")]

        # A formula that replaces another may leave inherited things unused. That is no fault.
        last_change = max((rank for rank, layer in enumerate(resolved.layers) if layer.changes_logic), default=0)
        inherited = {file.place.file for layer in resolved.layers[:last_change] for file in layer.documents}
        excused = resolved.builder.lists_named_by_keys
        if problems or method.broken or self.problems:
            # What a faulty formula would have used is unknown, so any mention has to count.
            excused |= words_in(resolved.merged)
        problems += check_usage(
            graph, lambda name, place: place.file in inherited or name.rpartition(".")[2] in excused
        )
        return graph, problems


def words_in(value: object) -> set[str]:
    if isinstance(value, Map):
        return words_in([*value.values(), *(text for key, text in value.written.items() if key not in value)])
    if isinstance(value, list):
        return set().union(*map(words_in, value))
    return set(re.findall(r"\w+", str(value)))


def load_rule_set(name: str | os.PathLike[str]) -> RuleSet:
    """A shipped one never changes, so it is resolved and compiled once in a process."""
    folder = releases.find(name)
    return (_shipped if folder.release else _loaded)(folder, cache.is_on())


def _loaded(folder: Folder, with_cache: bool) -> RuleSet:
    if not with_cache or not (before := fingerprint(folder)):
        return RuleSet(folder)
    rule_set: RuleSet | None = cache.load(before.key)
    if rule_set is None:
        rule_set = RuleSet(folder)
        # A file that was saved meanwhile may have been read in either state.
        if not rule_set.problems and fingerprint(folder) == before:
            # Every run asks for these two, so they are worked out before it is stored.
            _ = rule_set.info(), rule_set.all_inputs
            rule_set.cache_key = before.key
            cache.store(rule_set, before.key)
    return rule_set


_shipped = lru_cache(maxsize=16)(_loaded)


def sound_rule_set(name: str | os.PathLike[str]) -> RuleSet:
    rule_set = load_rule_set(name)
    raise_errors(rule_set.problems)
    return rule_set
