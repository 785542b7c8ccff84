"""A template laid out like its official form, the same for the page and the workbook."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Literal, NamedTuple

from ...analysis.returns.filled import Cell, FilledTemplate
from ...rulesets.returns.layout import Address, Line, Template
from .cell_values import written

State = Literal["filled", "adjusted", "flowed", "bank", "void"]
BLANKS = {"bank": "for the bank", "void": "n/a"}
# Each mark's sign, and what it says.
STATES = {
    "closed": ("", "Closed: the form takes no value here."),
    "bank": (BLANKS["bank"], "Left for the bank: regcap cannot know it. It is blank, not zero."),
    "void": (BLANKS["void"], "Blank, not zero: the book has nothing that belongs here."),
    "adjusted": ("", "Adjusted or entered by hand."),
    "flowed": ("", "It includes an adjustment to another cell."),
}
MEANINGS = {
    "reading": ("i", "Our reading: the meaning of the cell is inferred from its label and the law."),
    "recalled": ("r", "Recalled: the instructions for the cell were not read, and its meaning is from memory."),
    "open": ("o", "Open: the sources leave the meaning of the cell in doubt, and one was chosen."),
}
# An adjustment that reaches a cell is told from rounding by this share of its value.
_NOISE = 1e-12
_NARROWEST, _WIDEST = 13, 40


@dataclass(frozen=True)
class Box:
    """An open cell in its place on the form."""

    template: Template
    cell: Cell

    @property
    def address(self) -> Address:
        return self.cell.rule.address

    @property
    def name(self) -> str:
        return self.address.name

    @property
    def label(self) -> str:
        return self.template.label(self.address)

    @property
    def title(self) -> str:
        row, column = self.template.rows[self.address.row], self.template.columns[self.address.column]
        return ": ".join(
            filter(None, (row.label, ", ".join(one.label for one in _path(column, self.template.columns))))
        )

    @property
    def comments(self) -> list[str]:
        return [one.text + f" ({one.author})" * bool(one.author) for one in self.cell.comments]

    @property
    def own_adjustment(self) -> float | None:
        return math.fsum(one.amount or 0 for one in self.cell.adjustments) if self.cell.adjustments else None

    @property
    def flowed_adjustment(self) -> float | None:
        """What the adjustments to other cells have made of it."""
        value, calculated = self.cell.value, self.cell.calculated
        if not isinstance(value, float) or isinstance(calculated, str):
            return None
        parts = (value, -(calculated or 0), -(self.own_adjustment or 0))
        is_entered = calculated is None and not self.cell.adjustments
        rest = math.fsum(parts)
        return rest if is_entered or abs(rest) > _NOISE * max(map(abs, parts)) else None

    @property
    def adjustment(self) -> float | None:
        parts = [one for one in (self.own_adjustment, self.flowed_adjustment) if one is not None]
        return math.fsum(parts) if parts else None

    @property
    def change(self) -> float | None:
        value, previous = self.cell.value, self.cell.previous
        return value - previous if isinstance(value, float) and isinstance(previous, float) else None

    @property
    def state(self) -> State:
        cell = self.cell
        if cell.value is None:
            return "bank" if cell.is_left_to_bank else "void"
        return "adjusted" if cell.adjustments else "filled" if self.flowed_adjustment is None else "flowed"

    @property
    def meaning(self) -> str:
        """A blank cell rests on no reading."""
        return self.cell.rule.meaning if self.cell.value is not None else ""

    @property
    def text(self) -> str:
        return BLANKS.get(self.state) or self.written(self.cell.value)

    def written(self, value: float | str | None, is_exact: bool = False, is_signed: bool = False) -> str:
        text = written(value, self.cell.rule.type, is_exact, is_signed)
        if isinstance(value, str) and (words := self.template.words_for(value)):
            return f"{words} ({value})" if is_exact else words
        return text

    def facts(self, has_previous: bool) -> list[tuple[str, str]]:
        """All that is known of its value, each under a word."""
        cell = self.cell

        def exact(value: float | str | None, is_signed: bool = False) -> str:
            return self.written(value, True, is_signed) or "blank"

        lines = []
        if self.adjustment is not None:
            lines += [("Calculated", exact(cell.calculated))]
            if self.flowed_adjustment is not None:
                lines += [("From other cells", f"{exact(self.flowed_adjustment, True)}, by adjustments to them")]
            lines += [
                ("Adjustment", f"{exact(one.amount, True)}: {one.text} ({one.author})") for one in cell.adjustments
            ]
        lines += [("Reported", exact(cell.value))] if cell.value is not None else []
        lines += [("For the bank" if self.state == "bank" else "Blank", cell.why_blank)] * bool(cell.why_blank)
        lines += [("Previous", exact(cell.previous))] * has_previous
        lines += [("Change", exact(self.change, True))] * (self.change is not None)
        lines += [("Comment", text) for text in self.comments]
        return lines + ([("Meaning", MEANINGS[self.meaning][1])] if self.meaning else [])


class Head(NamedTuple):
    """A box of the header, by its top left corner. One without a label lies below a column that has parts."""

    label: str
    row: int
    column: int
    height: int
    width: int


class Row(NamedTuple):
    """A closed cell is None. A heading has no cells."""

    line: Line
    depth: int
    boxes: Sequence[Box | None]


@dataclass(frozen=True)
class Form:
    """One sheet of a template. `columns` are those that have cells."""

    template: Template
    sheet: Line | None
    columns: Sequence[Line]
    header: Sequence[Sequence[Head]]
    rows: Sequence[Row]

    @property
    def name(self) -> str:
        return ".".join([self.template.name, *([self.sheet.name] if self.sheet else [])])

    @property
    def code(self) -> str:
        return self.template.code + (f" ({self.sheet.code})" if self.sheet else "")

    @property
    def title(self) -> str:
        return self.template.title + (f": {self.sheet.label}" if self.sheet else "")

    @property
    def remarks(self) -> list[str]:
        """Its adjustments and comments, for a reader who cannot open a cell."""
        told = []
        for box in (one for one in self.boxes if one.cell.adjustments or one.cell.comments):
            facts = [(word, text) for word, text in box.facts(False) if word not in ("Meaning", "Change")]
            facts = [(word, text) for word, text in facts if box.cell.adjustments or word == "Comment"]
            row, column = self.template.rows[box.address.row], self.template.columns[box.address.column]
            place = box.title if self.template.is_summary else f"Row {row.code}, column {column.code}"
            told.append(" ".join([f"{place}.", *(f"{word}: {text.rstrip('.')}." for word, text in facts)]))
        return told

    @property
    def boxes(self) -> list[Box]:
        return [box for row in self.rows for box in row.boxes if box]

    @property
    def is_reported(self) -> bool:
        return any(box.cell.value is not None for box in self.boxes)

    @property
    def marks(self) -> list[tuple[str, str, str]]:
        """The name, sign and words of those that it has."""
        used = {
            mark
            for row in self.rows
            for box in row.boxes
            for mark in ((box.state, box.meaning) if box else ("closed",))
        }
        return [(name, *mark) for name, mark in (STATES | MEANINGS).items() if name in used]

    @property
    def widths(self) -> list[int]:
        """Of each column, in characters."""
        widths = []
        for position, line in enumerate(self.columns):
            boxes = [box for row in self.rows if row.boxes and (box := row.boxes[position])]
            texts = [*line.label.split(), *(box.text + "  " * bool(box.meaning) for box in boxes)]
            widths.append(min(max([_NARROWEST, *(len(text) + 3 for text in texts)]), _WIDEST))
        return widths

    def parts(self, room: int) -> list[Form]:
        """For paper: as few as give each at most so many characters, with about as many columns in each."""
        widths = self.widths
        for count in range(1, len(widths) + 1):
            size = math.ceil(len(widths) / count)
            taken = [slice(start, start + size) for start in range(0, len(widths), size)]
            if size == 1 or all(sum(widths[one]) <= room for one in taken):
                return list(map(self._part, taken))
        return [self]

    def _part(self, taken: slice) -> Form:
        header = _header([_path(line, self.template.columns) for line in self.columns[taken]])
        rows = [row._replace(boxes=row.boxes[taken]) for row in self.rows]
        return Form(self.template, self.sheet, self.columns[taken], header, rows)


def forms_of(filled: FilledTemplate) -> list[Form]:
    template = filled.template
    columns = [line for line in template.columns.values() if not line.is_heading]
    header = _header([_path(line, template.columns) for line in columns])
    forms = []
    sheets: list[Line | None] = [line for line in template.sheets.values() if not line.is_heading]
    for sheet in sheets or [None]:
        rows = []
        for line in template.rows.values():
            addresses = (Address(template.name, sheet.name if sheet else "", line.name, one.name) for one in columns)
            boxes = [Box(template, filled.cells[one]) if one in filled.cells else None for one in addresses]
            rows.append(Row(line, len(_path(line, template.rows)) - 1, [] if line.is_heading else boxes))
        forms.append(Form(template, sheet, columns, header, rows))
    return forms


def _path(line: Line, lines: Mapping[str, Line]) -> list[Line]:
    """From the outermost line that it is under, down to itself."""
    path = [line]
    while (above := lines.get(path[0].under)) and above not in path:
        path.insert(0, above)
    return path


def _header(paths: Sequence[Sequence[Line]]) -> list[list[Head]]:
    height = max(map(len, paths), default=1)

    def heads(columns: Sequence[int], row: int) -> Iterator[Head]:
        for line, run in groupby(columns, lambda column: paths[column][row] if row < len(paths[column]) else None):
            own = list(run)
            is_last = all(len(paths[column]) <= row + 1 for column in own)
            yield Head(line.label if line else "", row, own[0], height - row if is_last else 1, len(own))
            if not is_last:
                yield from heads(own, row + 1)

    found = list(heads(range(len(paths)), 0))
    return [[head for head in found if head.row == row] for row in range(height)]
