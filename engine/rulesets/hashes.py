"""The hash of a rule set's resolved content: what it says and cites, not how its files are laid out."""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from ..base.documents import Map
from ..language.parameters import Parameter
from ..language.parser import QUOTED

_EXPRESSIONS = {"formula", "where", "when", "then", "require", "total", "total_if", "known_if"}
_ONE_OR_MANY = {"from", "by", "within", "figures", "totals", "recognised_by", "unless"}
_TOKEN = re.compile(rf"{QUOTED}|([\w.]+|\*\*|\S)")


def method_digest(merged: Map, parameters: Mapping[str, Parameter]) -> str:
    return digest([_content(merged), {name: _parameter(parameter) for name, parameter in parameters.items()}])


def definition_digests(merged: Map, parameters: Mapping[str, Parameter]) -> dict[str, str]:
    """A short digest of each definition, by which an altered one can be named."""
    named = {f"parameter {name}": _parameter(parameter) for name, parameter in parameters.items()}
    for section, entries in _content(merged).items():
        own = entries.items() if isinstance(entries, dict) and section != "results" else [("", entries)]
        named |= {f"{section.removesuffix('s')} {name}".strip(): entry for name, entry in own}
    return {name: digest(content)[:16] for name, content in sorted(named.items())}


def digest(content: Any) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def _content(value: Any, key: str = "") -> Any:
    if isinstance(value, dict):
        return {name: _content(inner, name) for name, inner in value.items() if inner != {}}
    if isinstance(value, list):
        return [_content(item) for item in value]
    if key in _EXPRESSIONS:
        return _tokens(str(value))
    if key in _ONE_OR_MANY:
        return [_content(value)]
    if isinstance(value, str):
        return value if key in ("text", "default") else " ".join(value.split())
    return value if isinstance(value, bool) else float(value)


@lru_cache(maxsize=4096)
def _tokens(expression: str) -> tuple[str, ...]:
    """Methods that build on each other share most of their expressions."""
    return tuple(f'"{text[1:-1]}' if text else code.replace("**", "^") for text, code in _TOKEN.findall(expression))


def _parameter(parameter: Parameter) -> Any:
    versions = [
        [
            str(version.start),
            sorted(
                [key, cell.value, cell.citation.reference, cell.citation.standing]
                for key, cell in version.cells.items()
            ),
        ]
        for version in parameter.versions
    ]
    words = [" ".join(text.split()) for text in (parameter.title, parameter.symbol, parameter.note)]
    return [words, parameter.unit, list(parameter.keys.items()), parameter.allowed, parameter.bounds, versions]
