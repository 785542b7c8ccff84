"""xBRL-CSV report packages. The same closing gives the same bytes."""

from __future__ import annotations

import csv
import datetime
import io
import json
import math
import re
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

from ...analysis.returns.closing import Closing
from ...analysis.returns.filled import Cell, FilledPackage, FilledTemplate
from ...base.atomic_files import new_file
from ...base.problems import Place, Problem, raise_errors
from ...rulesets.returns.layout import Package
from ..returns.cell_values import rounded
from ..returns.lists import package_name

_DECIMALS = {
    "amount": "decimalsMonetary",
    "count": "decimalsInteger",
    "percent": "decimalsPercentage",
    "number": "decimalsDecimal",
}
_PLAIN_NAME = re.compile(r"\w[\w.+-]*", re.ASCII)
# Two ways of adding up the same amounts may end on either side of a half.
_SAME = 1e-12


class _Fact(NamedTuple):
    """`keys` tell its open row from the others."""

    cell: Cell
    label: str
    text: str
    keys: tuple[tuple[str, str], ...]


def write_packages(folder: Path, closing: Closing) -> list[Path]:
    """One zip file in `folder` for each package. If one of them cannot be made, none is written."""
    problems: list[Problem] = []
    contents: dict[str, Mapping[str, str]] = {}
    for filled in closing.returns.packages:
        name = package_name(filled, closing)
        if name in contents or not _PLAIN_NAME.fullmatch(name):
            cause = "which another package has" if name in contents else "which is no plain file name"
            remedy = "Check its 'file_name', and what book.yaml says of the bank."
            problems.append(_problem(filled.package, f"would have the name '{name}', {cause}.", remedy))
        contents[name] = _files(filled, closing, problems)
    raise_errors(problems)
    for name, files in contents.items():
        folder.mkdir(parents=True, exist_ok=True)
        _write_zip(folder / name, files, closing.created.astimezone(datetime.UTC))
    return [folder / name for name in contents]


def _problem(package: Package, message: str, remedy: str, place: Place | None = None) -> Problem:
    return Problem("package", f"the package {package.name} {message}", remedy, place or package.place)


def _files(filled: FilledPackage, closing: Closing, problems: list[Problem]) -> dict[str, str]:
    package = filled.package
    software = {
        "eba:softwareId": "regcap",
        "eba:softwareVersion": metadata.version("regcap"),
        "eba:softwareCreationDate": closing.created.astimezone(datetime.UTC).date().isoformat(),
        "eba:softwareAdditionalInfo": f"Rule set {closing.rule_set.id} {closing.rule_set.version}."
        + " A contribution to a filing, and not the whole module." * (not package.is_complete),
    }
    document = {"documentType": "https://xbrl.org/2021/xbrl-csv", "extends": [package.entry_point]}
    parameters = [
        ("entityID", filled.entity),
        ("refPeriod", closing.as_of.isoformat()),
        ("baseCurrency", f"iso4217:{closing.currency}"),
        *((name, str(package.decimals[kind])) for kind, name in _DECIMALS.items() if kind in package.decimals),
    ]
    reported = {one.template.filed_as: one.template for one in filled.templates if one.filed}
    for template in (one for name, one in reported.items() if name not in package.filing_indicators):
        remedy = "Set the template's 'filed_as' to one of the package's 'filing_indicators'."
        problems.append(_problem(package, f"has no filing indicator for {template.code}.", remedy, template.place))
    indicators = [(name, str(name in reported).lower()) for name in package.filing_indicators]
    files = {
        "META-INF/reportPackage.json": json.dumps(
            {"documentInfo": {"documentType": "https://xbrl.org/report-package/2023"}}
        ),
        "reports/report.json": json.dumps({"documentInfo": document, "eba:generatingSoftwareInformation": software}),
        "reports/parameters.csv": _csv([("name", "value"), *parameters]),
        "reports/FilingIndicators.csv": _csv([("templateID", "reported"), *indicators]),
    }
    for table, facts in _tables(filled, problems).items():
        if not _PLAIN_NAME.fullmatch(table):
            remedy = "Under 'datapoints', name it as the taxonomy does."
            problems.append(_problem(package, f"cannot have a table named '{table}'.", remedy))
        rows = [(fact.cell.rule.datapoint, fact.text, *dict(fact.keys).values()) for fact in facts]
        files[f"reports/{table.lower()}.csv"] = _csv([("datapoint", "factValue", *dict(facts[0].keys)), *rows])
    return files


def _tables(filled: FilledPackage, problems: list[Problem]) -> dict[str, list[_Fact]]:
    """A datapoint that several cells share is stated once, in the table of the first."""
    stated: dict[object, _Fact] = {}
    tables: dict[str, list[_Fact]] = {}
    for fact in (fact for one in filled.templates for fact in _facts(one, filled.package, problems)):
        first = stated.setdefault((fact.cell.rule.datapoint, fact.keys), fact)
        if first is fact:
            tables.setdefault(fact.cell.rule.table, []).append(fact)
        elif fact.keys and first.cell.rule.address.row != fact.cell.rule.address.row:
            keys = ", ".join(text for _, text in fact.keys)
            message = f"cannot tell two rows apart: {_row(first)} and {_row(fact)} are both for {keys}."
            problems.append(_problem(filled.package, message, "Give each its own code in the book's files."))
        elif not _agree(first, fact):
            message = (
                f"has one datapoint, {fact.cell.rule.datapoint}, for two cells that differ: "
                f"{first.label} is {first.text}, and {fact.label} is {fact.text}."
            )
            place = next((one.place for own in (fact, first) for one in own.cell.adjustments), None)
            remedy = "Adjust both cells alike." if place else "Give both cells the same formula."
            problems.append(_problem(filled.package, message, remedy, place))
    return tables


def _row(fact: _Fact) -> str:
    return fact.label.rpartition(", ")[0]


def _agree(first: _Fact, second: _Fact) -> bool:
    one, other = first.cell.value, second.cell.value
    are_close = isinstance(one, float) and isinstance(other, float) and math.isclose(one, other, rel_tol=_SAME)
    return are_close or first.text == second.text


def _facts(filled: FilledTemplate, package: Package, problems: list[Problem]) -> Iterator[_Fact]:
    template = filled.template
    texts = {address: _text(cell, package, problems) for address, cell in filled.filed.items()}
    for address, cell in filled.filed.items():
        if not texts[address] or (address.column in template.keys.values() and not cell.rule.datapoint):
            continue
        places = {key: address._replace(column=template.keys[key]) for key in sorted(template.keys)}
        if blank := [place for place in places.values() if not texts.get(place)]:
            message = f"needs {template.label(blank[0])}, which identifies its row and is closed or empty."
            problems.append(_problem(package, message, "Give that cell a formula.", template.place))
        elif not cell.rule.datapoint:
            message = f"has no datapoint for {template.label(address)}."
            problems.append(_problem(package, message, "State it under 'datapoints'.", template.place))
        else:
            keys = tuple((key, texts[place]) for key, place in places.items())
            yield _Fact(cell, template.label(address), texts[address], keys)


def _text(cell: Cell, package: Package, problems: list[Problem]) -> str:
    if not isinstance(cell.value, float):
        text = str(cell.value).strip()
        # In xBRL-CSV, a single # starts a special value such as #nil.
        return "#" * text.startswith("#") + text
    if cell.rule.type not in package.decimals:
        message = f"does not say how exact a cell of the type '{cell.rule.type}' is."
        problems.append(_problem(package, message, "State that under 'decimals'."))
    return f"{rounded(cell.value, package.decimals.get(cell.rule.type, 0)):f}"


def _csv(rows: Iterable[Sequence[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\r\n").writerows(rows)
    return text.getvalue()


def _write_zip(path: Path, files: Mapping[str, str], created: datetime.datetime) -> None:
    """Nothing is compressed, since the bytes would then depend on the machine's library."""
    with new_file(path) as staging, zipfile.ZipFile(staging, "w") as archive:
        for name, text in files.items():
            entry = zipfile.ZipInfo(f"{path.stem}/{name}", created.timetuple()[:6])
            entry.create_system, entry.external_attr = 3, 0o100644 << 16
            archive.writestr(entry, text.encode())
