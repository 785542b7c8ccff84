"""What the workbench does. The JSON routes and the pages both call this."""

from __future__ import annotations

import copy
import datetime
import json
import secrets
import shutil
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from functools import cache, partial
from itertools import product
from pathlib import Path
from typing import Any

from ...analysis.diff.rule_sets import Side
from ...analysis.impact.settings import Settings
from ...analysis.runs.mapping.formulas import Setting
from ...analysis.runs.plan import RunPlan
from ...analysis.runs.result import ResultData
from ...analysis.runs.stages import InputFiles
from ...base.problems import Place, RegcapError
from ...base.progress import report
from ...inputs.book.book_file import BOOK
from ...inputs.formats.headers import Headers
from ...inputs.options import Reading
from ...inputs.previews import first_rows, fitting_methods
from ...inputs.reader import Reader
from ...inputs.text_sheet import TextSheet
from ...reports import audit_folder as layout
from ...rulesets.coverage import grouped
from ...rulesets.editing.formulas import cases_of, stated_formulas
from ...rulesets.editing.history import saves_of
from ...rulesets.releases import is_shipped, shipped_names
from ...rulesets.ruleset import RuleSet
from ..audit import audit
from ..book import Request
from ..compare import Comparison, Diff, compare, diff
from ..describe import export_workbook
from ..result import ROW_FORMATS, Result, as_public
from ..verify import verify
from . import drafts as drafting
from .books import Book, Books
from .kept_book import as_stated
from .library import Library
from .messages import (
    Bank,
    BookSettings,
    Changes,
    ComparisonRequest,
    ContributionsRequest,
    DiffRequest,
    ImportedChanges,
    MappingChange,
    RuleSetEntry,
    RunRequest,
    SaveRequest,
    StatedOption,
    StatedSettings,
)
from .quarter.packs import Packs
from .tasks import Product, Task, Tasks
from .workspace import Workspace, refusal


@dataclass
class Run:
    """The files and rules as they were when it was asked for, and the sheets once they are read."""

    request: RunRequest
    book: Book
    rules: str
    revision: str
    files: InputFiles | None = None
    asked: Request | None = None

    @property
    def sheets(self) -> Sequence[TextSheet]:
        return self.files.sheets if self.files else ()


@dataclass(frozen=True)
class Preview:
    before: ResultData
    after: ResultData
    changes: Changes
    rule_set: RuleSet
    # The same book under the rules of each later day on which a change starts, before and after.
    later: dict[datetime.date, tuple[ResultData, ResultData]]

    def to_dict(self) -> dict[str, Any]:
        def sides(*results: ResultData) -> dict[str, Any]:
            wholes = zip(("before", "after"), (one.to_dict() for one in results), strict=True)
            return {side: {name: whole[name] for name in ("results", "totals", "warnings")} for side, whole in wholes}

        later = [{"start": str(day), **sides(*both)} for day, both in self.later.items()]
        return sides(self.before, self.after) | {"later": later}


class Workbench:
    def __init__(self, root: Path) -> None:
        self.workspace = Workspace(root)
        self.books, self.library, self.tasks = Books(self.workspace), Library(self.workspace), Tasks()
        self.packs = Packs(self.books, self.library)

    def close(self) -> None:
        self.tasks.close()
        self.workspace.close()

    def describe(self, name: str) -> RuleSetEntry:
        rule_set = self.library.load(name)
        history, parent = rule_set.manifest.child("history"), rule_set.manifest.text("extends")
        return RuleSetEntry(
            name=name,
            shipped=rule_set.folder.release is not None,
            revision=self.library.revision(name),
            rule_set=asdict(rule_set.info()),
            groups=grouped(rule_set.methods),
            extends=(parent.partition("@")[0] if is_shipped(parent) else parent) or None,
            history={version: {key: one.text(key) for key in one} for version, one in history.items()},
            saves=saves_of(rule_set.manifest),
        )

    def rule_sets(self) -> list[RuleSetEntry]:
        found = []
        for name in (*shipped_names(), *self.library.own_names()):
            try:
                found.append(self.describe(name))
            except RegcapError as error:
                found.append(RuleSetEntry(name=name, shipped=False, problems=list(error.problems)))
        return found

    def fitting_methods(self, book: str, rules: str) -> list[str]:
        """Where no method takes all the files, those of book.yaml."""
        rule_set, own = self.library.load(rules), self.books.get(book)
        inputs = {method: rule_set.inputs(method) for method in rule_set.methods}
        tables = [table for one in inputs.values() for table in one]
        with suppress(RegcapError):
            kept = self.books.kept(book)
            stated = [one for one in kept.document.child("methods") if one in inputs] if kept else []
            sheets = [
                sheet
                for _, entry, reading in self.books.entries(own, Reading())
                if "skip" not in reading.mapping
                for sheet in first_rows(entry, Headers(tables, reading))
            ]
            direct = list(fitting_methods(sheets, inputs))
            through = [one for one in inputs if not set(rule_set.makers(one).values()).isdisjoint(direct)]
            fitting = sorted(dict.fromkeys([*through, *direct]), key=lambda method: method not in stated)
            bases = (base for method in stated for base in rule_set.bases(method) if base in inputs)
            return fitting or list(dict.fromkeys([*stated, *bases]))
        return []

    def settings(self, book: str, method: str | None = None, rules: str | None = None) -> StatedSettings:
        """As much as can be taken, so that the page can put the rest right."""
        found, names = StatedSettings(), {file.name.lower() for file in self.books.get(book).files}
        try:
            if not (kept := self.books.kept(book)):
                return found
            methods, files = kept.document.child("methods"), kept.document.child("files")
            bank = kept.document.child("bank")
            found.currency = kept.document.text("currency") or None
            found.bank = Bank.model_construct(None, **{key: bank.text(key) for key in bank}) if bank else None
            found.methods = {
                one: {key: ", ".join(methods[one].texts(key)) for key in methods.child(one)} for one in methods
            }
            single = (name for name in files if not {"*", "/"} & {*name} and "skip" not in files.child(name))
            found.missing = [name for name in single if name.lower() not in names]
            found.as_of = Setting(Request([], book=kept).as_of(None), None).date
            found.rules = kept.rules()
            rule_set = self.library.load(name) if (name := found.rules or rules) else None
            if method and rule_set and method in rule_set.methods:
                for option, value in Request([], book=kept).options(rule_set, method).items():
                    homes = (*rule_set.bases(method), *rule_set.makers(method).values())
                    home = next(base for base in homes if option in methods.child(base))
                    found.options[option] = StatedOption(value=str(value), method=home)
        except RegcapError as error:
            found.problems = list(error.problems)
        return found

    def change_settings(self, book: str, change: BookSettings) -> None:
        with self.workspace.lock, self.books.editing(book) as text:
            stated = change.model_dump(mode="json", exclude_unset=True, exclude={"methods", "bank", "applying"})
            if change.rules:
                self.library.folder(change.rules)
                stated["rules"] = as_stated(self.workspace, self.books.folder(book), change.rules)
            for key, value in stated.items():
                text.set([key], value)
            for method, options in change.methods.items():
                for name, value in options.items():
                    text.set(["methods", method, name], value)
            if "bank" in change.model_fields_set:
                text.state_bank(
                    (change.bank or Bank(**dict.fromkeys(Bank.model_fields))).model_dump(exclude_unset=True)
                )
            if change.applying:
                kept = self.books.kept(book)
                if not (rules := change.rules or (kept and kept.rules())):
                    raise refusal("usage", "the book names no rule set.", "Choose one first.")
                text.state_methods(self.library.load(rules), change.applying)

    def change_mapping(self, book: str, name: str, change: MappingChange | None) -> None:
        """None takes the file's entry out."""
        with self.workspace.lock, self.books.editing(book) as text:
            if change is None:
                text.set(["files", text.key(["files"], name)], None)
            elif any(file.name == name and file.role == "table" for file in self.books.get(book).files):
                text.map_file(name, change)
            else:
                raise refusal("not-found", f"this book has no table '{name}'.")

    def _rules(self, request: RunRequest) -> str:
        if request.rules is not None:
            return request.rules
        if not (kept := self.books.kept(request.book)) or not (rules := kept.rules()):
            raise refusal("usage", "no rule set is named.", f"Give 'rules', or state it in {BOOK}.")
        return rules

    def _require_unchanged(self, run: Run) -> None:
        if self.books.get(run.book.id) != run.book or self.library.revision(run.rules) != run.revision:
            raise refusal("stale", "the files or the rules were changed after this calculation.", "Calculate again.")

    def _plan(self, run: Run, draft: RuleSet | None = None, day: datetime.date | None = None) -> RunPlan:
        """A draft takes the book's options as the rule set does from which it was made."""
        assert run.asked
        request, own = run.request, self.library.load(run.rules)
        settings = run.asked.settings(
            own, request.method, request.as_of, request.currency, request.by, request.overrides
        )
        return RunPlan(draft or own, (draft or own).graph(request.method), *settings, rules_as_of=day)

    def _arguments(self, request: RunRequest, book: Book, rules: str) -> tuple[list[Any], dict[str, Any]]:
        asked = self.books.request(book, request.reading.as_reading())
        stated = request.model_dump(include={"as_of", "currency", "by", "overrides"})
        return list(asked.tables), stated | {"rules": self.library.folder(rules), "reading": asked.reading}

    def as_bytes(self, write: Callable[[Path], None]) -> Callable[[], bytes]:
        def make() -> bytes:
            path = self.workspace.scratch / secrets.token_hex(8)
            try:
                write(path)
                return path.read_bytes()
            finally:
                path.unlink(missing_ok=True)

        return make

    def run(self, request: RunRequest) -> Task:
        book, rules = self.books.get(request.book), self._rules(request)
        run = Run(request, book, rules, self.library.revision(rules))

        def work() -> Product:
            rule_set = self.library.load(rules)
            asked = run.asked = self.books.request(book, request.reading.as_reading())
            plan, reader = self._plan(run), Reader(rule_set.readable(request.method), asked.reading, request.by)
            setting = Setting(asked.as_of(request.as_of), asked.currency(request.currency))
            run.files = InputFiles(
                reader, asked.sources((rule_set, request.method)), reader.inputs, [rule_set], setting
            )
            run.files.read()
            result = as_public(Result, asked.finished(run.files.value(plan.evaluate)))
            self._require_unchanged(run)
            files = {
                "results.xlsx": self.as_bytes(result.to_excel),
                "results.json": lambda: json.dumps(result.to_dict()).encode(),
            }
            for level, form in product(result.levels, ROW_FORMATS):
                files[f"{level}.{form}"] = self.as_bytes(partial(result.write_rows, level, form=form))
            return Product(result, result.to_dict, files)

        return self.tasks.start("run", work, run)

    def finished(self, name: str) -> tuple[Run, Result]:
        return self.tasks.get(name).subject, self.tasks.product(name, "run").value

    def value_again(self, run: Run, rules: str, kept: Sequence[str]) -> ResultData:
        """The run's book under `rules`, as a comparison values it. Netting keeps rows apart by the `kept` columns."""
        assert run.asked
        assert run.files
        self._require_unchanged(run)
        request, asked = run.request, run.asked
        settings = Settings(asked.currency(request.currency), request.by, request.overrides, {})
        settings.book_options = asked.options, asked.options
        day, side = asked.as_of(request.as_of), Side(self.library.load(rules), None)
        plan = settings.plan(Side(self.library.load(run.rules), None), request.method, day)
        if rules != run.rules:
            plan = settings.plan(side, request.method, day, following=plan)
        reader = Reader(side.rule_set.readable(request.method), asked.reading, [*request.by, *kept])
        sources = asked.sources((side.rule_set, request.method))
        files = InputFiles(reader, sources, reader.inputs, [side.rule_set], run.files.setting)
        files.read()
        return asked.finished(files.value(plan.evaluate))

    def preview(self, name: str, changes: Changes) -> Task:
        run, before = self.finished(name)

        def work() -> Product:
            self._require_unchanged(run)
            report("Checking the draft")
            draft, starts = drafting.preview(self.library, run.rules, run.request.method, changes)

            def valued(rules: RuleSet | None, day: datetime.date | None) -> ResultData:
                plan = self._plan(run, rules, day)
                assert run.files
                assert run.asked
                result = copy.copy(run.files).value(
                    lambda sheets: (
                        plan.evaluate_again(before, sheets) if sheets is run.sheets else plan.evaluate(sheets)
                    )
                )
                return run.asked.finished(result)

            days = (day for day in starts if before.as_of and day > before.as_of)
            found = Preview(
                before,
                valued(draft, None),
                changes,
                draft,
                {day: (valued(None, day), valued(draft, day)) for day in days},
            )
            return Product(found, found.to_dict)

        return self.tasks.start("preview", work)

    def contributions(self, name: str, request: ContributionsRequest) -> Task:
        _, result = self.finished(name)

        def work() -> Product:
            report("Allocating")
            shares = result.contributions(request.to, request.figure, request.key)
            return Product(shares, shares.to_dict)

        return self.tasks.start("contributions", work)

    def audit(self, name: str) -> Task:
        run, _ = self.finished(name)

        def work() -> Product:
            self._require_unchanged(run)
            request, stamp = run.request, f"{datetime.datetime.now():%Y-%m-%d-%H%M%S}-{secrets.token_hex(2)}"
            out = self.workspace.child(self.workspace.audits, f"{stamp}-{request.method}")
            tables, options = self._arguments(request, run.book, run.rules)
            trail = audit(request.method, *tables, out=out, **options)
            self._require_unchanged(run)
            report("Packing")
            packed = Path(shutil.make_archive(str(self.workspace.scratch / out.name), "zip", out))
            files = {
                "audit-trail.zip": packed,
                layout.REPORT: out / layout.REPORT,
                layout.WORKBOOK: out / layout.WORKBOOK,
            }
            made = {"folder": f"{self.workspace.audits.name}/{out.name}", "seal": trail.seal}
            return Product(made, made.copy, {name: partial(Path, path) for name, path in files.items()})

        return self.tasks.start("audit", work)

    def verify(self, packed: Path, seal: str | None) -> Task:
        def work() -> Product:
            report("Recomputing")
            try:
                found = verify(packed, seal=seal)
            except RegcapError as error:
                # The file has no name here that its sender knows.
                named = (replace(one, place=None) if one.place == Place(str(packed)) else one for one in error.problems)
                raise RegcapError(named) from None
            finally:
                packed.unlink()
            return Product(found, found.to_dict)

        return self.tasks.start("verification", work)

    def compare(self, request: ComparisonRequest) -> Task:
        book = self.books.get(request.book)
        against = list(map(self.library.folder, (request.against, *request.others)))
        tables, options = self._arguments(request, book, self._rules(request))
        options.update(against=against, against_overrides=request.against_overrides)
        return self.tasks.start(
            "comparison",
            lambda: self._report("comparison", compare(request.method, *tables, **options)),
        )

    def diff(self, request: DiffRequest) -> Task:
        folders = list(map(self.library.folder, (request.before, request.after, *request.others)))
        return self.tasks.start("diff", lambda: self._report("diff", diff(*folders, method=request.method)))

    def _report(self, name: str, found: Diff | Comparison) -> Product:
        files = {f"{name}.html": lambda: found.to_html().encode(), f"{name}.xlsx": self.as_bytes(found.to_excel)}
        return Product(found, cache(found.to_dict), files)

    def save_draft(self, name: str, request: SaveRequest) -> None:
        drafting.save(self.library, name, request)

    def rule_book(self, name: str) -> bytes:
        return self.as_bytes(partial(export_workbook, self.library.folder(name)))()

    def workbook_changes(self, name: str, content: bytes, shown: str) -> ImportedChanges:
        path = self.workspace.scratch / f"{secrets.token_hex(8)}.xlsx"
        try:
            path.write_bytes(content)
            return drafting.workbook_changes(self.library.load(name), path, shown)
        except RegcapError as error:
            named = (
                replace(one, place=Place(shown)) if one.place == Place(str(path)) else one for one in error.problems
            )
            raise RegcapError(named) from None
        finally:
            path.unlink(missing_ok=True)

    def formulas(self, name: str, method: str) -> list[dict[str, Any]]:
        rule_set = self.library.load(name)
        rule_set.require(method)
        return [
            {"path": ".".join(path), "cases": cases_of(entry)}
            | {key: entry.text(key) for key in ("title", "per", "where", "formula", "reference", "standing")}
            for path, entry in stated_formulas(rule_set.methods[method].merged).items()
        ]
