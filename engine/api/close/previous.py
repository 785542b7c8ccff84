"""The previous quarter's pack, and what a close takes from it."""

from __future__ import annotations

import datetime
import json
import os
import shutil
from collections.abc import Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from ...analysis.returns.closing import PreviousQuarter
from ...analysis.returns.filled import FilledReturns
from ...analysis.returns.matching import cells_of, identities, identity, with_cells
from ...base.problems import ROWS_LISTED, Place, Problem, RegcapError, raise_errors
from ...inputs.formats.archives import unpacked
from ...inputs.reader import NamedFile
from ...reports import audit_folder as trail_layout
from ...reports import pack_folder as layout
from ...rulesets.returns.layout import QUARTER_END
from ...rulesets.ruleset import RuleSet
from ..verify import check_folder, recorded_files, recorded_options
from .movements import Side, split_change
from .quarter import Quarter, Valuation
from .record import Record, read_record, recorded_cells

_MONTHS_IN_QUARTER = 3


@contextmanager
def opened_pack(path: str | os.PathLike[str] | None, quarter: Quarter) -> Iterator[EarlierPack | None]:
    if path is None:
        yield None
        return
    with unpacked(Path(path), (layout.RECORD,)) as (root, _):
        yield EarlierPack(root, os.fspath(path), quarter)


def cells_by_identity(record: Record) -> dict[Hashable, Record]:
    return {
        identity(template["code"], cell.get("sheet", ""), cell["row"], cell["column"], cell.get("row_key")): cell
        for template, cell in recorded_cells(record)
    }


def with_previous(returns: FilledReturns, earlier: Mapping[Hashable, Record]) -> FilledReturns:
    """A code that has come to hold another type of value is another cell."""
    matched = {address: earlier[own] for address, own in identities(returns).items() if own in earlier}
    return with_cells(
        returns,
        lambda cell: (
            replace(cell, previous=found["value"])
            if (found := matched.get(cell.rule.address)) and found["type"] == cell.rule.type
            else cell
        ),
    )


def _how_run(trail: Path) -> Record:
    """Without the figures, of which a large book has very many."""
    record = json.loads((trail / trail_layout.RECORD).read_bytes())
    return {key: record[key] for key in ("files", "overrides", "book")}


class EarlierPack:
    """It is refused unless it is intact, of the same bank and currency, and of no later day."""

    def __init__(self, root: Path, shown: str, quarter: Quarter) -> None:
        self.root, self.place, self.quarter = root, Place(shown), quarter
        if not os.path.isfile(root / layout.RECORD):  # noqa: PTH113 - false, not an error, on an impossible name
            raise RegcapError(self._problem("this is no pack.", "Name a folder that 'regcap close' wrote, or its zip."))
        differences: list[Problem] = []
        self.seal = check_folder(root, None, differences, layout.APPROVALS).seal
        record, faults = read_record(root / layout.RECORD, shown)
        faults = [*map(str, differences[: ROWS_LISTED["error"]]), *(f"{layout.RECORD}: {text}" for text in faults)]
        raise_errors(
            self._problem(f"this pack is not as it was written: {text}", "Use an intact copy.") for text in faults
        )
        assert record
        homes = {one["method"]: root / layout.TRAILS / one["method"] for one in record["methods"]}
        try:
            self.record, self.as_of = record, datetime.date.fromisoformat(record["as_of"])
            self._trails = {name: (home, _how_run(home)) for name, home in homes.items()}
        except (OSError, ValueError, LookupError, TypeError):
            raise RegcapError(self._problem("this pack is damaged.", "'regcap verify' says where.")) from None
        raise_errors(self._mismatches())

    def _problem(self, message: str, remedy: str) -> Problem:
        return Problem("previous", message, remedy, self.place)

    def _mismatches(self) -> Iterator[Problem]:
        remedy, ours, theirs = "Name this bank's pack of the last quarter.", self.quarter.bank, self.record["bank"]
        # A bank may change its name, and keeps its LEI.
        key = "lei" if ours.get("lei") and theirs.get("lei") else "name"
        then, now = (" ".join(bank.get(key, "").split()) for bank in (theirs, ours))
        if then.casefold() != now.casefold():
            names = [f"'{name}'" if name else "a bank without a name" for name in (then, now)]
            yield self._problem(f"this pack is of {names[0]}, and the book of {names[1]}.", remedy)
        if (currency := self.record["currency"]) != self.quarter.currency:
            yield self._problem(f"this pack reports in {currency}, and the book in {self.quarter.currency}.", remedy)
        if self.as_of > self.quarter.as_of:
            yield self._problem(f"this pack is as of {self.as_of}, which is later than {self.quarter.as_of}.", remedy)

    def keep(self, folder: Path) -> None:
        """Its record and its checksums, by which the new pack shows that its previous values have that seal."""
        folder.mkdir()
        for name in (layout.RECORD, trail_layout.CHECKSUMS):
            shutil.copyfile(self.root / name, folder / name)

    def compare(self, valuation: Valuation, sources: Sequence[NamedFile]) -> tuple[Valuation, PreviousQuarter]:
        """The valuation with the previous values, and with the warnings that the comparison gives."""
        earlier, quarter = cells_by_identity(self.record), self.quarter
        returns = with_previous(valuation.returns, earlier)
        now = Side(
            quarter.rule_set,
            quarter.as_of,
            quarter.bank,
            {name: run.result.overrides for name, run in valuation.runs.items()} | {QUARTER_END: valuation.options},
            lambda method, rule_set: sources if method == QUARTER_END else quarter.sources(method, rule_set),
            {name: run.result for name, run in valuation.runs.items()},
        )
        method, movements, problems = split_change(self._side(), now, quarter.currency, earlier, returns)
        warnings = [*self._doubts(), *self._carried_over(returns, earlier)]
        warnings += (replace(one, place=self.place) for one in problems)
        rules = "{id} {version}".format_map(self.record["rule_set"])
        previous = PreviousQuarter(self.as_of, rules, self.seal, method, movements)
        return quarter.warned(replace(valuation, returns=returns), warnings), previous

    def _side(self) -> Side:
        is_same = self.record["rule_set"]["hash"] == self.quarter.rule_set.info().hash
        rule_set = self.quarter.rule_set if is_same else RuleSet(self.root / trail_layout.RULES)
        records = {**self._trails, QUARTER_END: (self.root, self.record)}

        def sources(method: str, _: RuleSet) -> Sequence[NamedFile]:
            """For a method that it did not have, the files of those that are gone."""
            names = (
                [method] if method in records else [name for name in self._trails if name not in self.quarter.methods]
            )
            files = [(records[name][0] / entry["copy"], entry) for name in names for entry in records[name][1]["files"]]
            return list({file.shown: file for file in recorded_files(files)}.values())

        options = {name: recorded_options(record) for name, (_, record) in records.items()}
        return Side(rule_set, self.as_of, self.record["bank"], options, sources, {})

    def _doubts(self) -> Iterator[Problem]:
        now, then = self.quarter.as_of, self.as_of
        if (now.year - then.year) * 12 + now.month - then.month != _MONTHS_IN_QUARTER:
            message = f"this pack is as of {then}, which is not the quarter before {now}."
            yield Problem("not-previous-quarter", message, "Check that it is the one meant.", self.place, "warning")
        if not self.record["passed"]:
            message = "this pack failed its own checks."
            yield Problem("previous-failed", message, "Check that it is the one that was filed.", self.place, "warning")

    @staticmethod
    def _carried_over(returns: FilledReturns, earlier: Mapping[Hashable, Record]) -> Iterator[Problem]:
        known = identities(returns)
        for address, cell in cells_of(returns):
            before = [(one["amount"], one["reason"]) for one in earlier.get(known[address], {}).get("adjustments", ())]
            for one in (one for one in cell.adjustments if one.amount and (one.amount, one.text) in before):
                message = "the previous quarter had this adjustment too, with the same amount and reason."
                yield Problem("carried-over", message, "Check that it still holds.", one.place, "warning")
