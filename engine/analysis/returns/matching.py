"""Find a cell by what a person calls it, and find the same cell in another quarter."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import replace

from ...base.problems import Problem, RegcapError, suggest
from ...rulesets.returns.layout import Address, Line, Template
from .filled import Cell, FilledReturns, FilledTemplate


def row_keys(filled: FilledTemplate) -> dict[tuple[str, str], tuple[str, ...]]:
    """What each ranked row is about, such as a name or a currency, by sheet and row.

    These are the template's `keys`, or else the texts that stand beside the row's numbers. The key is empty
    where the row has none, or shares it with another.
    """
    template, rows = filled.template, defaultdict[tuple[str, str], dict[str, Cell]](dict)
    for address, cell in filled.cells.items():
        rows[address.sheet, address.row][address.column] = cell
    found = {}
    for (sheet, row), cells in rows.items():
        texts = [cell.value for cell in cells.values() if cell.rule.type == "text"]
        keys = [cells[column].value for column in template.keys.values() if column in cells]
        if keys or 0 < len(texts) < len(cells):
            words = [str(one) for one in (keys if keys and None not in keys else texts) if one is not None]
            group = template.rows[under].code if (under := template.rows[row].under) else ""
            found[sheet, row] = (*[group] * bool(group), *words) if words else ()
    times = Counter((sheet, key) for (sheet, _), key in found.items())
    return {(sheet, row): key if times[sheet, key] == 1 else () for (sheet, row), key in found.items()}


def identity(template: str, sheet: str, row: str, column: str, row_key: Sequence[str] | None) -> Hashable:
    """From the codes, which outlast a layout. A ranked row without a key is like no other."""
    return object() if row_key is not None and not row_key else (template, sheet, tuple(row_key or ()) or row, column)


def identities(returns: FilledReturns) -> dict[Address, Hashable]:
    found = {}
    for filled in returns.templates:
        template, keys = filled.template, row_keys(filled)
        for address in filled.cells:
            sheet, row, column = (
                lines[name].code if name else "" for lines, name in zip(template.axes, address[1:], strict=True)
            )
            found[address] = identity(template.code, sheet, row, column, keys.get((address.sheet, address.row)))
    return found


def cells_of(returns: FilledReturns) -> Iterator[tuple[Address, Cell]]:
    return (entry for filled in returns.templates for entry in filled.cells.items())


def with_cells(returns: FilledReturns, change: Callable[[Cell], Cell]) -> FilledReturns:
    templates = {
        filled.template.name: replace(filled, cells={address: change(cell) for address, cell in filled.cells.items()})
        for filled in returns.templates
    }
    packages = [
        replace(package, templates=[templates[one.template.name] for one in package.templates])
        for package in returns.packages
    ]
    return replace(returns, templates=list(templates.values()), packages=packages)


def find_cell(returns: FilledReturns, text: str) -> Cell | None:
    """By its formula's name, by its label, or as in 'C 34.02 0001 0030 0170'. None if it names no template."""
    words = [word for word in _words(text) if word not in ("sheet", "row", "column")]
    starts = [
        (count, filled)
        for filled in returns.templates
        for count in range(1, len(words) + 1)
        if "".join(words[:count]) in ("".join(_words(name)) for name in (filled.template.name, filled.template.code))
    ]
    if not starts:
        return None
    count, filled = max(starts, key=lambda start: start[0])
    template = filled.template
    address = _address(template, words[count:])
    if address not in filled.cells:
        raise RegcapError(Problem("figure", f"{template.label(address)} is closed, so it has no value."))
    return filled.cells[address]


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.lower())


def _address(template: Template, words: Sequence[str]) -> Address:
    axes = {noun: lines for noun, lines in zip(("sheet", "row", "column"), template.axes, strict=True) if lines}
    if len(words) != len(axes):
        example = next(iter(template.cells), None)
        remedy = f"Write it as in '{template.label(example)}', or {example.name}." if example else ""
        raise RegcapError(Problem("figure", f"a cell of {template.code} has a {' and a '.join(axes)}.", remedy))
    names = {}
    for (noun, lines), word in zip(axes.items(), words, strict=True):
        if not (line := next((one for one in lines.values() if word in _spellings(one)), None)):
            remedy = suggest(word, [one.code for one in lines.values()])
            raise RegcapError(Problem("figure", f"{template.code} has no {noun} {word}.", remedy))
        names[noun] = line.name
    return Address(template.name, names.get("sheet", ""), names["row"], names["column"])


def _spellings(line: Line) -> set[str]:
    code = "".join(_words(line.code))
    return {"".join(_words(line.name)), code, code.lstrip("0")}
