"""A run from end to end: compile the rules, read the files, evaluate, and gather the result."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from typing import TypeVar

from ...base.progress import Progress
from ...base.workers import ThisMachine
from ...inputs.options import Reading
from ...inputs.reader import Reader
from ...inputs.text_sheet import TextSheet
from ...language.method import Input
from ...rulesets.overrides import Override
from ...rulesets.ruleset import RuleSet
from .mapping.catalogue import Catalogue
from .mapping.formulas import Setting
from .mapping.mapper import map_sheets
from .parts.cluster import Cluster
from .plan import NettedTooMuch, RunPlan
from .result import ResultData

Valued = TypeVar("Valued")


@dataclass
class InputFiles:
    """A run's files, as its methods' tables. Large ones of the `nettable` tables are netted as they are read."""

    reader: Reader
    sources: Sequence[object]
    nettable: Sequence[Input]
    rule_sets: Sequence[RuleSet]
    setting: Setting
    sheets: Sequence[TextSheet] = ()

    def read(self) -> None:
        catalogue, reader = Catalogue(self.rule_sets, self.reader.inputs), self.reader
        readings = list(map(reader.reading_of, self.sources))
        own = [one for one, reading in zip(self.sources, readings, strict=True) if not catalogue.is_foreign(reading)]
        if any(reading.in_book and not reading.table for reading in readings):
            reader = replace(reader, inputs=[*reader.inputs, *catalogue.usual])
        read = reader.read(own, self.nettable)
        remarks = [remark for sheet in read for remark in sheet.saved.remarks]
        sheets = []
        wanted = [one for one in read if not catalogue.is_foreign(one.saved.reading)]
        for sheet in map_sheets(wanted, self.setting, reader.inputs):
            if name := catalogue.other_table(sheet):
                remarks += catalogue.doubt(sheet, name)
            else:
                sheets.append(sheet)
        # What was said of a sheet that is left out, or of the folder, must still be heard.
        for sheet in sheets[:1]:
            sheets[0] = replace(sheet, saved=replace(sheet.saved, remarks=(*sheet.saved.remarks, *remarks)))
        self.sheets = sheets

    def value(self, calculate: Callable[[Sequence[TextSheet]], Valued]) -> Valued:
        """Only the evaluation shows whether netted rows reach a formula that tells them apart. Then none is netted."""
        try:
            return calculate(self.sheets)
        except NettedTooMuch:
            self.nettable = ()
            self.read()
            return calculate(self.sheets)


def run_under(
    rule_set: RuleSet,
    method: str,
    tables: Sequence[object],
    as_of: datetime.date | str | None = None,
    currency: str | None = None,
    by: str | Sequence[str] = (),
    overrides: Mapping[str, Override] | None = None,
    reading: Reading | None = None,
    workers: Cluster | None = None,
    progress: Progress | None = None,
    rules_as_of: datetime.date | None = None,
    keep_steps: bool = True,
) -> ResultData:
    columns, inputs = group_columns(by), rule_set.readable(method)
    reader = Reader(inputs, reading, columns, workers or ThisMachine(), progress)
    files = InputFiles(reader, tables, inputs, [rule_set], Setting(as_of, currency))
    # polars reads without holding the interpreter, so the rules are compiled meanwhile.
    with ThreadPoolExecutor(1) as compiler:
        compiling = compiler.submit(
            lambda: RunPlan(rule_set, rule_set.graph(method), as_of, currency, columns, overrides, rules_as_of)
        )
        try:
            files.read()
        finally:
            plan = compiling.result()
    return files.value(lambda sheets: plan.evaluate(sheets, workers=workers, keep_steps=keep_steps))


def group_columns(by: str | Sequence[str]) -> list[str]:
    return list(dict.fromkeys([by] if isinstance(by, str) else by))
