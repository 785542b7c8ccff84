"""How a template's expressions name cells, and those expressions written out for one cell."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence

from ...language.parser import QUOTED
from .layout import Address, Template, Text

_DOTTED = r"[A-Za-z]\w*(?:\.[A-Za-z]\w*)*"
_NAME = re.compile(rf"{QUOTED}|\bfilled\(\s*({_DOTTED})\s*\)|(?<![\w.])({_DOTTED})")
_THIS = "this"
_ADJUSTMENT = re.compile(rf"{QUOTED}|\badjustment\(\s*({_DOTTED})\s*\)")
_SUM = re.compile(rf"\s*{_DOTTED}(?:\s*\+\s*{_DOTTED})*\s*")
_IN_CELL = re.compile(rf"{QUOTED}|(,\s*where\s*=\s*in_cell\s*(?=[,)]))|(where\s*=\s*|\band\s+)?\bin_cell\b")


class References:
    """`own` is the cell that an expression stands in. An axis that neither it nor a name settles is ''."""

    def __init__(self, templates: Mapping[str, Template]) -> None:
        self.templates = templates

    def address(self, name: str, own: Address) -> Address | None:
        if name == _THIS:
            return own
        parts = name.split(".")
        template = self.templates[parts.pop(0) if parts[0] in self.templates else own.template]
        named = [[part for part in parts if part in lines] for lines in template.axes]
        if not parts or sum(map(len, named)) != len(parts) or any(len(found) > 1 for found in named):
            return None
        # A name that the other template lacks is kept, so that the compiler reports it.
        names = (
            found[0] if found else name if lines else ""
            for found, lines, name in zip(named, template.axes, own[1:], strict=True)
        )
        return Address(template.name, *names)

    def named(self, text: str, own: Address, asked: bool = False) -> list[Address]:
        """The cells whose values it takes, or with `asked` those that it only asks about."""
        text = _ADJUSTMENT.sub(lambda match: f"filled({match[2]})" if match[2] else match[0], text)
        names = (match[2 if asked else 3] for match in _NAME.finditer(text))
        return [address for name in names if name and (address := self.address(name, own))]

    def exists(self, address: Address) -> bool:
        axes = zip(self.templates[address.template].axes, address[1:], strict=True)
        return all(name in lines for lines, name in axes if lines)

    def with_adjustments(self, text: str, own: Address, amount: Callable[[Address], str]) -> str:
        """With the `amount` of each cell in the place of `adjustment(cell)`."""

        def spelt(match: re.Match[str]) -> str:
            address = self.address(match[2], own) if match[2] else None
            return match[0] if not address else amount(address) if self.exists(address) else address.name

        return _ADJUSTMENT.sub(spelt, text)

    def written_out(self, text: str, own: Address, is_filled: Callable[[Address], bool]) -> str:
        """With each cell under its full name. A blank one is left out of a plain sum, and else counts as 0."""

        def spelt(match: re.Match[str]) -> str:
            name = match[2] or match[3]
            if not name or not (address := self.address(name, own)):
                return match[0]
            if not self.exists(address):
                return address.name
            if match[2]:
                return "true" if is_filled(address) else "false"
            return address.name if is_filled(address) else "0"

        whole = _NAME.sub(spelt, text)
        if _SUM.fullmatch(text):
            return " + ".join(term for term in map(str.strip, whole.split("+")) if term != "0") or "0"
        return whole


def all_of(conditions: Sequence[str]) -> str:
    return " and ".join(f"({one})" if len(conditions) > 1 and _is_loose(one) else one for one in conditions) or "true"


def _is_loose(condition: str) -> bool:
    return bool(re.search(r"\b(or|if)\b", condition))


def in_cell(text: str, where: Sequence[Text]) -> str:
    """With the cell's conditions in the place of `in_cell`."""
    condition = all_of([one.text for one in where])

    def spelt(match: re.Match[str]) -> str:
        if match[1]:
            return match[0]
        if match[2]:
            return f", where={condition}" if where else ""
        return f"{match[3]}{condition}" if match[3] and not _is_loose(condition) else f"{match[3] or ''}({condition})"

    return _IN_CELL.sub(spelt, text)
