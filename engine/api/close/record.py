"""pack.json: what was closed, by whom, and every cell and check."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict
from importlib import metadata
from pathlib import Path
from typing import Any

from regcap.validators.schema import record_violations

from ...analysis.returns.closing import Closing
from ...analysis.returns.filled import Cell, CheckOutcome, FilledReturns, FilledTemplate, Remark
from ...analysis.returns.matching import row_keys
from ...base.problems import ROWS_LISTED, Place, Problem, RegcapError
from ...reports import pack_folder as layout
from ...rulesets.hashes import definition_digests
from ...rulesets.overrides import as_text
from ...rulesets.returns.layout import QUARTER_END
from ..audit import KeptFile, circumstantial
from .quarter import Valuation

Record = Mapping[str, Any]


def pack_record(
    closing: Closing, valuation: Valuation, seals: Mapping[str, str], files: Sequence[KeptFile], packages: Sequence[str]
) -> dict[str, Any]:
    resolved = valuation.filling.rule_set.methods[QUARTER_END]
    warnings = list(map(str, closing.warnings))
    raised = [one for run in (*valuation.runs.values(), valuation.filling) for one in run.calculated.warnings]
    previous = closing.previous and {
        "as_of": closing.previous.as_of.isoformat(),
        "rule_set": closing.previous.rule_set,
        "seal": closing.previous.seal,
        "method": closing.previous.method,
        "movements": {address.name: asdict(one) for address, one in closing.previous.movements.items()},
    }
    return {
        "format": layout.FORMAT,
        "regcap": metadata.version("regcap"),
        "created": closing.created.isoformat(timespec="seconds"),
        "author": closing.author,
        "bank": dict(closing.bank),
        "as_of": closing.as_of.isoformat(),
        "currency": closing.currency,
        "rule_set": {key: getattr(closing.rule_set, key) for key in ("id", "version", "hash", "status")},
        "passed": has_passed(closing.returns),
        "methods": [
            {"method": name, "title": closing.rule_set.methods[name], "seal": seal} for name, seal in seals.items()
        ],
        "packages": list(packages),
        "warnings": warnings,
        "settled": dict(closing.settled),
        "circumstantial_warnings": circumstantial([*warnings, *closing.settled], raised),
        "overrides": {name: as_text(value) for name, value in valuation.options.items()},
        "book": {"options": list(valuation.options)},
        "files": [file.to_dict() for file in files],
        "previous": previous,
        **returns_record(closing.returns),
        "definitions": definition_digests(resolved.merged, resolved.parameters),
    }


def has_passed(returns: FilledReturns) -> bool:
    return not any(check.failures for check in returns.checks if check.severity == "error")


def returns_record(returns: FilledReturns) -> dict[str, Any]:
    return {"checks": list(map(_check, returns.checks)), "templates": list(map(_template, returns.templates))}


def _check(check: CheckOutcome) -> dict[str, Any]:
    failures = [asdict(one) | {"cells": [address.name for address in one.cells]} for one in check.failures]
    return vars(check) | {"failures": failures}


def _template(filled: FilledTemplate) -> dict[str, Any]:
    template, keys = filled.template, row_keys(filled)
    cells = []
    for address, cell in filled.cells.items():
        named = zip(("sheet", "row", "column"), template.axes, address[1:], strict=True)
        entry: dict[str, Any] = {"name": address.name} | {axis: lines[name].code for axis, lines, name in named if name}
        if (key := keys.get((address.sheet, address.row))) is not None:
            entry["row_key"] = list(key)
        cells.append(entry | _cell(cell))
    head = {"name": template.name, "code": template.code, "title": template.title, "summary": template.is_summary}
    return head | {"reported": filled.is_reported, "cells": cells}


def _cell(cell: Cell) -> dict[str, Any]:
    values = {"calculated": cell.calculated, "value": cell.value, "previous": cell.previous}
    others = {
        "why_blank": cell.why_blank,
        "meaning": cell.rule.meaning,
        "adjustments": [{"amount": one.amount} | _remark(one, "reason") for one in cell.adjustments],
        "comments": [_remark(one, "comment") for one in cell.comments],
    }
    return {"type": cell.rule.type, "status": cell.status} | values | {name: one for name, one in others.items() if one}


def _remark(remark: Remark, word: str) -> dict[str, Any]:
    return {word: remark.text, "author": remark.author, "source": str(remark.place)}


def record_text(record: Record) -> str:
    """A cell or a check to a line, so that the file can be read and compared."""

    def lines(value: Any, indent: str) -> str:
        is_nested = isinstance(value, dict) and (len(indent) < 2 or "cells" in value or "movements" in value)
        if not value or not (is_nested or (isinstance(value, list) and len(indent) < 4)):
            return json.dumps(value, allow_nan=False)
        inner = indent + " "
        if isinstance(value, list):
            return "[\n" + ",\n".join(inner + lines(one, inner) for one in value) + f"\n{indent}]"
        entries = (f"{inner}{json.dumps(name)}: {lines(one, inner)}" for name, one in value.items())
        return "{\n" + ",\n".join(entries) + f"\n{indent}}}"

    return lines(dict(record), "") + "\n"


def read_record(path: Path, shown: str) -> tuple[Record | None, list[str]]:
    """The record, or else what is wrong with it."""
    try:
        record = json.loads(path.read_bytes())
    except (OSError, ValueError, RecursionError):
        return None, ["it cannot be read."]
    if isinstance(record, dict) and isinstance(version := record.get("format"), int) and version > layout.FORMAT:
        message = f"this pack has format {version}, and this regcap reads format {layout.FORMAT}."
        raise RegcapError(Problem("format", message, "Install a newer regcap.", Place(shown)))
    violations = record_violations(record, "pack")[: ROWS_LISTED["error"]]
    return None if violations else record, [f"it does not fit its schema. {text}" for text in violations]


def recorded_cells(record: Record) -> Iterator[tuple[Record, Record]]:
    """Each with its template."""
    return ((template, cell) for template in record["templates"] for cell in template["cells"])
