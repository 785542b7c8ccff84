"""The parts of a workbook around its cells: the list of sheets, the shared strings and the styles of dates."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any
from xml.etree import ElementTree
from xml.parsers import expat

import polars as pl

from .archives import open_zip, refusal, refusing_damage
from .sheet_xml import plain_text

_CHUNK = 1 << 16
# How Excel writes a control character, and the underscore of a text that only looks like one.
_ESCAPE = re.compile("_x00([01][0-9A-F]|5F)_")


@dataclass(frozen=True)
class Page:
    title: str
    part: str
    is_visible: bool


class Parts:
    """`is_stale` says that the workbook asks to be calculated when it is opened."""

    def __init__(self, name: str, content: bytes, most_bytes: int) -> None:
        from openpyxl.reader.excel import ExcelReader
        from openpyxl.styles.stylesheet import Stylesheet
        from openpyxl.xml.constants import ARC_STYLE, SHARED_STRINGS

        self.name, self._archive = name, safe_archive(name, content, most_bytes)
        reader: Any = ExcelReader(io.BytesIO(content), read_only=True, keep_links=False)
        reader.read_manifest()
        reader.read_workbook()
        self.titles = [sheet.name for sheet in reader.parser.sheets]
        self.pages = [
            Page(sheet.name, link.target, sheet.state == "visible")
            for sheet, link in reader.parser.find_sheets()
            if "chartsheet" not in link.Type
        ]
        self.epoch = reader.wb.epoch
        # openpyxl takes it as asked for where the workbook is silent.
        asked = self._tree(reader.parser.workbook_part_name).iterfind("{*}calcPr")
        self.is_stale = any(one.get("fullCalcOnLoad", "").strip().lower() in ("1", "true") for one in asked)
        styles: Any = Stylesheet.from_tree(self._tree(ARC_STYLE)) if ARC_STYLE in reader.valid_files else Stylesheet()
        self.date_styles, self.duration_styles = list(styles.date_formats), list(styles.timedelta_formats)
        self._shared = reader.package.find(SHARED_STRINGS)

    @cached_property
    def strings(self) -> pl.Series:
        texts = list(self._strings(self._shared.PartName[1:])) if self._shared else []
        return unescaped(pl.Series(texts, dtype=pl.String))

    def read(self, part: str) -> bytes:
        with refusing_damage(self.name):
            return self._archive.read(part)

    def _tree(self, part: str) -> Any:
        return ElementTree.fromstring(self.read(part))

    def _strings(self, part: str) -> Iterator[str]:
        for _, element in ElementTree.iterparse(io.BytesIO(self.read(part))):
            if element.tag.endswith("}si"):
                yield plain_text(element)
                element.clear()


def unescaped(texts: pl.Series) -> pl.Series:
    escaped = texts.filter(texts.str.contains("_x00", literal=True)).unique()
    plain = [_ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) for text in escaped]
    return texts.replace(escaped, pl.Series(plain)) if plain else texts


def safe_archive(name: str, content: bytes, most_bytes: int) -> zipfile.ZipFile:
    """Refuses a workbook that is unsafe to load."""
    if not content.startswith(b"PK"):
        raise ValueError
    archive = open_zip(name, io.BytesIO(content), len(content))
    if sum(member.file_size for member in archive.infolist()) > most_bytes:
        raise refusal(name, f"unpacked, it is larger than {most_bytes:,} bytes.", "Split it.", "too-large")
    for part in archive.namelist():
        # Pictures are no XML, and a damaged part that matters fails when it is loaded.
        with suppress(expat.ExpatError):
            _refuse_entities(name, archive, part)
    return archive


def _refuse_entities(name: str, archive: zipfile.ZipFile, part: str) -> None:
    """They are defined before the first element, so the rest is not read."""

    def refuse(*_: object) -> None:
        raise refusal(name, "it defines XML entities, as Excel never does.", "Save it again.")

    parser, elements = expat.ParserCreate(), list[str]()
    parser.StartElementHandler, parser.EntityDeclHandler = lambda tag, _: elements.append(tag), refuse
    with refusing_damage(name), archive.open(part) as file:
        while not elements and (chunk := file.read(_CHUNK)):
            parser.Parse(chunk)
