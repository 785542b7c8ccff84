"""List the cells that a sheet's XML stores, without interpreting them.

A parser takes several microseconds per cell. Nearly all programs spell cells as Excel does, and polars matches that
spelling many times faster. The pattern has to account for every character, or else the sheet goes to the parser.
"""

from __future__ import annotations

import io
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from xml.etree import ElementTree

import polars as pl

from ...base.workers import ThisMachine

_BATCH_BYTES, _BATCH_CELLS = 1 << 21, 1 << 16
_SCHEMA = pl.Schema(
    {"letters": pl.String, "row": pl.Int64, "style": pl.Int64, "type": pl.String, "has_formula": pl.Boolean}
    | {"value": pl.String}
)
_USUAL_HEAD = re.compile(
    rb'(?:\xef\xbb\xbf)?(?:<\?xml version="1.0"(?: encoding="(?i:utf-8)")?(?: standalone="\w+")? ?\?>)?'
    rb"(?:[^<]|<(?![!?]|sheetData))*+<sheetData>"
)
_CELL_START = '<c r="'
_ROW_TAGS = r'(?:</row>|<row r="[0-9]+"[^<>]*>)*'
_USUAL_CELL = rf"""(?x)
    ^(?<letters>[A-Z]{{1,3}}) (?<row>[0-9]{{1,7}})"
    (?: \ s="(?<style>[0-9]+)" | \ t="(?<type>[a-zA-Z]+)" | \ (?:cm|vm|ph)="[0-9]+" )* \ ?
    (?: /> | >
        (?: <(?<formula>f) (?:\ [a-zA-Z0-9:]+="[^"<]*")* \ ? (?: /> | >[^<]*</f> ) )?
        (?: <v(?:\ xml:space="preserve")? \ ? (?: />(?<empty>) | >(?<value>[^<]*)</v> )
          | <is><t(?:\ xml:space="preserve")?> (?<inline>[^<]*) </t></is>
        )?
    </c> )
    (?-x:{_ROW_TAGS})$
"""


@dataclass(frozen=True)
class Batch:
    """The `cells` of some whole rows, the last row so far (it may be empty), and the names of `merged` ranges."""

    cells: pl.DataFrame
    last_row: int = 0
    merged: tuple[str, ...] = ()


class UnusualSpelling(Exception):
    """The sheet has to be parsed."""


def matched(xml: bytes, finish: Callable[[Batch], Batch]) -> Iterator[Batch]:
    head, end = _USUAL_HEAD.match(xml), xml.find(b"</sheetData>")
    if not head or end < 0:
        raise UnusualSpelling
    yield from ThisMachine().map(lambda rows: finish(_match(rows.decode())), _whole_rows(xml, head.end(), end))
    yield from parsed(head[0] + xml[end:], finish)


def _whole_rows(xml: bytes, start: int, end: int) -> Iterator[bytes]:
    while start < end:
        stop = xml.find(b"<row ", start + _BATCH_BYTES, end)
        yield xml[start : (start := end if stop < 0 else stop)]


def _match(rows: str) -> Batch:
    pieces = pl.Series([rows]).str.split(_CELL_START).explode()
    cells = pieces[1:].str.extract_groups(_USUAL_CELL).struct.unnest()
    if cells["row"].has_nulls() or not re.fullmatch(_ROW_TAGS, pieces[0]):
        raise UnusualSpelling
    values = cells.select(pl.coalesce("value", "inline", "empty")).to_series()
    if "&" in rows or "\r" in rows:
        escaped = values.filter(values.str.contains_any(["&", "\r"])).unique()
        texts = ElementTree.fromstring(f"<all>{''.join(f'<t>{text}</t>' for text in escaped)}</all>")
        values = values.replace(escaped, pl.Series([text.text for text in texts], dtype=pl.String))
    cells = cells.with_columns(has_formula=pl.col("formula").is_not_null(), value=values)
    last_row = rows.rpartition('<row r="')[2].partition('"')[0]
    return Batch(cells.select(_SCHEMA.names()).cast(_SCHEMA), int(last_row))


def parsed(xml: bytes, finish: Callable[[Batch], Batch]) -> Iterator[Batch]:
    """A row or cell that does not state its place follows the one before."""
    from openpyxl.utils.cell import column_index_from_string, coordinate_from_string, get_column_letter

    cells, merged, row = list[tuple[object, ...]](), list[str](), 0
    for _, element in ElementTree.iterparse(io.BytesIO(xml)):
        if element.tag.endswith("}mergeCell"):
            merged.append(element.attrib["ref"])
        elif element.tag.endswith("main}row"):
            row, letters = int(float(element.get("r", row + 1))), ""
            space = element.tag.removesuffix("row")
            for cell in element.findall(f"{space}c"):
                if name := cell.get("r"):
                    letters, own_row = coordinate_from_string(name.upper())
                else:
                    letters, own_row = get_column_letter(column_index_from_string(letters) + 1 if letters else 1), row
                inline, has_formula = cell.find(f"{space}is"), cell.find(f"{space}f") is not None
                value = cell.findtext(f"{space}v") if inline is None else plain_text(inline)
                style = int(style_text) if (style_text := cell.get("s")) else None
                cells.append((letters, own_row, style, cell.get("t"), has_formula, value))
            element.clear()
            if len(cells) >= _BATCH_CELLS:
                yield finish(Batch(pl.DataFrame(cells, _SCHEMA, orient="row"), row))
                cells = []
    yield finish(Batch(pl.DataFrame(cells, _SCHEMA, orient="row"), row, tuple(merged)))


def plain_text(string: ElementTree.Element) -> str:
    """A stored string without its formatting, and without the hints for pronouncing it."""
    if len(string) == 1 and string[0].tag.endswith("}t"):
        return string[0].text or ""
    return "".join(part.text or "" for part in (*string.findall("{*}t"), *string.findall("{*}r/{*}t")))
