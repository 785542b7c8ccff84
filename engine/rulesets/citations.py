"""Give inherited rules the paragraph and the standing that they have in a rule set's own law."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from ..base.documents import Map, Seq
from ..base.problems import Problem, suggest
from ..language.expressions import Citation
from ..language.parameters import Cell, CellKey, Parameter
from .law import Law
from .layers import MAX_BLOCK_DEPTH, Layer, overlay
from .overrides import split_target


@dataclass(frozen=True)
class _Cite:
    """One entry under `cites`, or one of its cases. `rank` counts the layers beneath it."""

    entry: Map
    file_standing: str
    rank: int

    @classmethod
    def read(cls, holder: Map, name: str, file_standing: str, rank: int) -> _Cite:
        entry = holder.child(name).clone()
        if not isinstance(holder[name], Map):
            entry.put("reference", holder.text(name), holder.at(name))
        return cls(entry, file_standing, rank)

    def source(self, inherited: str, law: Law) -> tuple[str, str]:
        """A reading of ours does not become law by getting a paragraph."""
        reference = self.entry.text("reference")
        stated = self.entry.text("standing", inherited if inherited == "choice" else self.file_standing)
        return reference, law.standing(reference, stated, self.entry.place.file)


class Citations:
    """Changes `merged` and `parameters` in place. A cite holds for the wording beneath it, not for an heir's."""

    def __init__(self, merged: Map, parameters: dict[str, Parameter], layers: Sequence[Layer], law: Law) -> None:
        self.merged, self.parameters, self.layers, self.law = merged, parameters, layers, law
        self.ranks = {file.place.file: rank for rank, layer in enumerate(layers) for file in layer.documents}
        self._copied: set[tuple[str, ...]] = set()

    def mark_assumed(self) -> None:
        if not self.law.inherits:
            return
        for scope, holder in list(self._holders()):
            for name, entry in holder.child("formulas").items():
                self._store(scope, "formulas", name, self._assumed(entry))
        for name in self.parameters:
            self._change_cells(name, lambda _, cell: self._assumed_cell(cell.citation))

    def apply(self, checked: Sequence[Layer]) -> Iterator[Problem]:
        """Only in the `checked` layers is a cite of nothing a fault: an heir may remove what its parent cites."""
        for rank, layer in enumerate(self.layers):
            is_checked = any(layer is own for own in checked)
            for document in layer.documents:
                cites, standing = document.child("cites"), document.text("standing", "unverified")
                for name in sorted(cites, key=self._breadth):
                    labels = self._apply(name, cite := _Cite.read(cites, name, standing, rank))
                    yield from self._faults(name, cite, labels) if is_checked else ()

    def _breadth(self, target: str) -> tuple[int, bool]:
        """A table comes before its cells and a block before its parts, so that the narrower cite wins."""
        return len(split_target(target)[1]), target.rpartition(".")[0] in self.merged.child("parts")

    def _apply(self, target: str, cite: _Cite) -> set[str] | None:
        """The labels of the cases of what was cited. None if there was nothing to cite."""
        name, key = split_target(target)
        owner, _, short = name.rpartition(".")
        scope = ("parts" if owner in self.merged.child("parts") else "blocks", owner) if owner else ()
        found = name in self.parameters and self._cite_cells(name, key, cite)
        labels: set[str] = set()
        for section in () if key else ("formulas", "checks"):
            entry = self._effective(scope, section, short)
            if entry and self._cite_entry(scope, section, short, entry, cite):
                found, labels = True, labels | {case.text("label") for case in entry.get("cases", ())}
        return labels if found else None

    def _faults(self, target: str, cite: _Cite, labels: set[str] | None) -> Iterator[Problem]:
        if labels is None:
            names = [
                *self.parameters,
                *(".".join([*at[1:], one]) for at, held in self._holders() for one in _own(held)),
            ]
            remedy = "It is stated here, with its own 'reference'." if target in names else suggest(target, names)
            message = f"there is no inherited parameter, formula or check '{target}' to cite."
            yield Problem("overrides-nothing", message, remedy, cite.entry.place)
            return
        cases = cite.entry.child("cases")
        for label in sorted(cases.keys() - labels):
            message = f"'{target}' has no case '{label}'."
            yield Problem("overrides-nothing", message, suggest(label, sorted(labels)), cases.at(label))

    def _cite_cells(self, name: str, key: CellKey, cite: _Cite) -> bool:
        def cited(own: CellKey, cell: Cell) -> Citation:
            if own[: len(key)] != key or self.ranks.get(cell.citation.place.file, 0) >= cite.rank:
                return cell.citation
            found.append(own)
            return Citation(*cite.source(cell.citation.standing, self.law), cell.citation.place)

        found: list[CellKey] = []
        self._change_cells(name, cited)
        return bool(found)

    def _cite_entry(self, scope: tuple[str, ...], section: str, name: str, entry: Map, cite: _Cite) -> bool:
        stated_at = entry.at("reference" if "reference" in entry else "require")
        if "supplied" in entry or self.ranks.get(stated_at.file, 0) > cite.rank:
            return False
        own = self._holder(scope).child(section).get(name)
        # A block's cases have sources of their own, which a part can change only by holding the cases itself.
        cited = (entry if own is None and "cases" in entry else own or Map(entry.place)).clone()
        inherited = entry.text("standing")
        reference, standing = cite.source(inherited, self.law)
        cited.put("reference", reference, cite.entry.place)
        if section == "formulas":
            cited.put("standing", standing, cite.entry.place)
            if "cases" in entry:
                cited = overlay(section, entry, cited) if "cases" not in cited else cited
                cited["cases"] = _mapped(entry["cases"], lambda case: self._cited_case(case, inherited, cite))
        self._store(scope, section, name, cited)
        return True

    def _cited_case(self, case: Map, formula_standing: str, cite: _Cite) -> Map:
        own, label = cite.entry.child("cases"), case.text("label")
        if label in own:
            cite = _Cite.read(own, label, cite.entry.text("standing", cite.file_standing), cite.rank)
        elif case.text("standing") == "choice":
            cite = replace(cite, entry=cite.entry.clone(without=("standing",)))
        return _with_source(case, *cite.source(case.text("standing", formula_standing), self.law))

    def _assumed(self, entry: Map) -> Map:
        def marked(holder: Map) -> Map:
            citing = holder if "reference" in holder else entry
            reference, stated = citing.text("reference"), holder.text("standing", entry.text("standing"))
            return _with_source(holder, reference, self.law.standing(reference, stated, citing.at("reference").file))

        if "reference" not in entry:
            return entry
        result = marked(entry)
        if "cases" in entry:
            has_source = ("reference", "standing")
            result["cases"] = _mapped(entry["cases"], lambda one: marked(one) if one.keys() & has_source else one)
        return result

    def _assumed_cell(self, citation: Citation) -> Citation:
        standing = self.law.standing(citation.reference, citation.standing, citation.place.file)
        return citation if standing == citation.standing else replace(citation, standing=standing)

    def _change_cells(self, name: str, change: Callable[[CellKey, Cell], Citation]) -> None:
        def changed(key: CellKey, cell: Cell) -> Cell:
            citation = change(key, cell)
            return cell if citation is cell.citation else Cell(cell.value, cell.written, citation, cell.rule_set)

        old = self.parameters[name]
        versions = (replace(v, cells={key: changed(key, cell) for key, cell in v.cells.items()}) for v in old.versions)
        self.parameters[name] = replace(old, versions=tuple(versions))

    def _holders(self) -> Iterator[tuple[tuple[str, ...], Map]]:
        yield (), self.merged
        for section in ("blocks", "parts"):
            yield from (((section, name), holder) for name, holder in self.merged.child(section).items())

    def _holder(self, scope: tuple[str, ...]) -> Map:
        return self.merged.child(scope[0]).child(scope[1]) if scope else self.merged

    def _effective(self, scope: tuple[str, ...], section: str, name: str, depth: int = 0) -> Map | None:
        """The entry as a part or block has it, from the blocks beneath and its own changes."""
        holder, result = self._holder(scope), None
        beneath = [*holder.texts("block"), *holder.texts("extends")] if depth <= MAX_BLOCK_DEPTH else []
        inherited = (self._effective(("blocks", block), section, name, depth + 1) for block in beneath)
        for entry in filter(None, (*inherited, holder.child(section).get(name))):
            result = overlay(section, result, entry) if result else entry
        return result

    def _store(self, scope: tuple[str, ...], section: str, name: str, entry: Map) -> None:
        """Copies what lies on the way, since the parsed files are shared."""
        holder, way = self.merged, (*scope, section)
        for depth, step in enumerate(way, 1):
            if way[:depth] not in self._copied:
                holder[step] = holder.child(step).clone()
                self._copied.add(way[:depth])
            holder = holder[step]
        holder.put(name, entry, entry.place)


def _own(holder: Map) -> list[str]:
    return [*holder.child("formulas"), *holder.child("checks")]


def _with_source(entry: Map, reference: str, standing: str) -> Map:
    result = entry.clone()
    result.put("reference", reference, entry.at("reference"))
    result.put("standing", standing, entry.at("standing"))
    return result


def _mapped(cases: Seq, change: Callable[[Map], Map]) -> Seq:
    result = Seq(cases.place)
    result += map(change, cases)
    return result
