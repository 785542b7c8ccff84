"""A template as the rule set states it."""

from __future__ import annotations

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from ...base.problems import Place, Severity

# The method whose templates a close fills.
QUARTER_END = "quarter-end"
CellType = Literal["amount", "count", "percent", "number", "text"]
# From the least to the most doubtful. The first is that of a cell whose instructions were read.
MEANINGS = ("", "reading", "recalled", "open")


class Address(NamedTuple):
    """By the names in the rule set. A template without sheets has the sheet ''."""

    template: str
    sheet: str
    row: str
    column: str

    @property
    def name(self) -> str:
        """That of its formula."""
        return ".".join(filter(None, self))


class Text(NamedTuple):
    """An expression as written."""

    text: str
    place: Place


@dataclass(frozen=True)
class Line:
    """A sheet, row or column. `under` names the one that it is part of. A heading has no cells."""

    name: str
    code: str
    label: str
    under: str
    is_heading: bool
    where: Text | None = None


@dataclass(frozen=True)
class CellRule:
    """What holds for one open cell. `table` and `datapoint` are those of its package, if it has one."""

    address: Address
    title: str
    type: CellType
    formula: Text | None
    total: Text | None
    total_if: Text | None
    where: Sequence[Text]
    only_if: Sequence[Text]
    known_if: Sequence[tuple[Text, str]]
    left_to_bank: str
    meaning: str
    notes: Sequence[str]
    reference: str
    standing: str
    table: str
    datapoint: str


@dataclass(frozen=True)
class CheckRule:
    name: str
    title: str
    reference: str
    require: Text
    where: Text | None
    among: Sequence[Sequence[str]]
    tolerance: float
    severity: Severity
    is_tie_out: bool


@dataclass(frozen=True)
class Dated:
    start: datetime.date | None
    end: datetime.date | None

    def applies_on(self, day: datetime.date) -> bool:
        return (self.start or day) <= day <= (self.end or day)


@dataclass(frozen=True)
class Template(Dated):
    """`cells` holds the open ones. `keys` maps each key of an open row in a package to the column that holds it.

    `words` say what the codes in its text cells stand for.
    """

    name: str
    code: str
    title: str
    note: str
    reference: str
    is_summary: bool
    filed_as: str
    keys: Mapping[str, str]
    words: Mapping[str, str]
    sheets: Mapping[str, Line]
    rows: Mapping[str, Line]
    columns: Mapping[str, Line]
    cells: Mapping[Address, CellRule]
    checks: Sequence[CheckRule]
    place: Place

    @property
    def axes(self) -> tuple[Mapping[str, Line], ...]:
        return self.sheets, self.rows, self.columns

    def words_for(self, code: str) -> str:
        """An entry such as 'eba_GA:*' fits every code that starts so. In its words, * stands for the rest."""
        start, colon, rest = code.partition(":")
        return self.words.get(code) or self.words.get(f"{start}{colon}*", "").replace("*", rest)

    def label(self, address: Address) -> str:
        """As in 'C 34.02, sheet 0001, row 0030, column 0170'."""
        named = zip(("sheet", "row", "column"), self.axes, address[1:], strict=True)
        return ", ".join([self.code, *(f"{axis} {lines[name].code}" for axis, lines, name in named if name)])


@dataclass(frozen=True)
class Package(Dated):
    """`file_name` and `entity` hold {names}. `decimals` is by type of cell."""

    name: str
    title: str
    note: str
    entry_point: str
    templates: Sequence[str]
    filing_indicators: Sequence[str]
    is_complete: bool
    file_name: str
    entity: str
    decimals: Mapping[str, int]
    only_if: Text | None
    known_if: Text | None
    left_to_bank: str
    place: Place
