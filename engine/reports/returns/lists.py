"""What a pack says around its forms: the movements, the checks, what is left for the bank, and the packages."""

from __future__ import annotations

import datetime
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import astuple
from itertools import groupby
from pathlib import PurePath
from typing import Literal, NamedTuple

from ...analysis.returns.closing import Closing, Movement
from ...analysis.returns.filled import CheckOutcome, Failure, FilledPackage, FilledTemplate, Remark
from ...base.problems import counted
from ...rulesets.returns.layout import Address, Line
from ..audit_folder import REPORT
from ..facts import bank_words
from ..number_formats import figure
from ..pack_folder import TRAILS
from .forms import Box, Form, Row, forms_of

Outcome = Literal["failed", "warning", "passed", "not applicable"]
_OUTCOMES: tuple[Outcome, ...] = ("failed", "warning", "passed", "not applicable")


class Moved(NamedTuple):
    row: Row
    box: Box
    movement: Movement | None

    @property
    def effects(self) -> tuple[float | None, ...]:
        """Those of the book, the rules and the adjustments."""
        return astuple(self.movement) if self.movement else (None, None, None)


class Gap(NamedTuple):
    """The cells of one form that are left for the bank for one reason."""

    form: Form
    where: str
    cells: int
    reason: str


class Listed(NamedTuple):
    """A package, and what may be done with it."""

    title: str
    file: str
    templates: str
    is_whole: bool
    standing: str
    note: str


def all_forms(closing: Closing) -> list[Form]:
    return [form for filled in closing.returns.templates for form in forms_of(filled)]


def title(closing: Closing) -> str:
    name = closing.bank.get("name")
    return f"{name}: quarter end {closing.as_of}" if name else f"Quarter end {closing.as_of}"


def pack_facts(closing: Closing) -> dict[str, str]:
    rules, previous = closing.rule_set, closing.previous
    stated = {
        "Bank": bank_words(closing.bank, in_full=True),
        "As of": str(closing.as_of),
        "Currency": closing.currency,
        "Rule set": f"{rules.title} ({rules.id}, version {rules.version}, {rules.status.replace('_', ' ')})",
        "Hash": rules.hash,
        "Its approval": closing.rules_approval,
        "Previous": f"{previous.as_of}, under {previous.rule_set}, seal {previous.seal}" if previous else "",
        "Prepared": f"{closing.created.astimezone(datetime.UTC):%Y-%m-%d %H:%M} UTC"
        + f", by {closing.author}" * bool(closing.author),
    }
    return {name: text for name, text in stated.items() if text}


def trails(closing: Closing) -> list[tuple[str, str, str]]:
    """Each method's name and title, and the path of its report within the pack."""
    return [
        (one.method, one.rule_set.methods[one.method], f"{TRAILS}/{one.method}/{REPORT}") for one in closing.results
    ]


def headline(form: Form) -> list[tuple[Line, Box]]:
    """The cells of the summary's last row that is part of no other, by column."""
    rows = [row for row in form.rows if row.boxes and not row.depth]
    return [(line, box) for row in rows[-1:] for line, box in zip(form.columns, row.boxes, strict=True) if box]


def movements(form: Form, closing: Closing) -> list[tuple[Line, list[Moved]]]:
    """For each column of the summary, the rows that have a value in either quarter."""
    split = closing.previous.movements if closing.previous else {}
    columns = []
    for position, line in enumerate(form.columns):
        boxes = [(row, box) for row in form.rows if row.boxes and (box := row.boxes[position])]
        moved = [
            Moved(row, box, split.get(box.address))
            for row, box in boxes
            if box.cell.value is not None or box.cell.previous is not None
        ]
        if any(one.movement for one in moved):
            columns.append((line, moved))
    return columns


def adjustments(forms: Sequence[Form]) -> list[tuple[Box, Remark]]:
    return [(box, one) for form in forms for box in form.boxes for one in box.cell.adjustments]


def stated_in(remark: Remark) -> str:
    return PurePath(remark.place.file).name + f", line {remark.place.line}" * bool(remark.place.line)


def adjustments_verdict(forms: Sequence[Form]) -> str:
    made = adjustments(forms)
    if not made:
        return "No cell was adjusted."
    codes = ", ".join(dict.fromkeys(box.template.code for box, _ in made))
    return f"{counted(len(made), 'adjustment')} by hand, in {codes}."


def progress(form: Form) -> str:
    filled = sum(box.cell.value is not None for box in form.boxes)
    left = sum(box.state == "bank" for box in form.boxes)
    told = f"{counted(filled, 'cell')} filled" if filled else "Not reported"
    return told + f", {counted(left, 'cell')} left for the bank" * bool(left) + "."


def outcome(check: CheckOutcome) -> Outcome:
    if check.failures:
        return "failed" if check.severity == "error" else "warning"
    return "passed" if check.applied else "not applicable"


def worst_first(checks: Sequence[CheckOutcome]) -> list[CheckOutcome]:
    return sorted(checks, key=lambda check: _OUTCOMES.index(outcome(check)))


def checks_verdict(checks: Sequence[CheckOutcome]) -> str:
    failed, warned, passed, idle = (sum(outcome(one) == word for one in checks) for word in _OUTCOMES)
    if not (applied := failed + warned + passed):
        return "No check applies to these returns."
    tie_outs = sum(one.is_tie_out for one in checks if one.applied or one.failures)
    kinds = f"{counted(applied - tie_outs, 'validation rule')} and {counted(tie_outs, 'tie-out')}"
    faults = [f"{failed:,} failed"] * bool(failed) + [f"{warned:,} gave a warning"] * bool(warned)
    told = f"Of {counted(applied, 'check')}, {' and '.join(faults)}" if faults else "Every check passed"
    return f"{told}. {kinds} applied" + f", and {idle:,} did not apply to this book" * bool(idle) + "."


def failure_text(failure: Failure) -> str:
    if failure.left is None or failure.right is None:
        return failure.where or "The condition does not hold"
    sides = f"{figure(failure.left)} against {figure(failure.right)}"
    return ": ".join(filter(None, (failure.where, f"{sides}, a difference of {figure(failure.left - failure.right)}")))


def gaps(forms: Sequence[Form]) -> Iterator[Gap]:
    for form in forms:
        reasons: dict[str, list[Address]] = {}
        for box in form.boxes:
            if box.state == "bank":
                reasons.setdefault(box.cell.why_blank, []).append(box.address)
        yield from (Gap(form, _where(form, own), len(own), reason) for reason, own in reasons.items())


def _where(form: Form, addresses: Sequence[Address]) -> str:
    """The rows and columns in which the cells lie. An axis of which they take all is not named."""
    axes = {
        "row": ({row.line.name: row.line.code for row in form.rows if row.boxes}, {one.row for one in addresses}),
        "column": ({line.name: line.code for line in form.columns}, {one.column for one in addresses}),
    }
    named = [
        f"{axis}{'s' * (len(taken) > 1)} {_ranges(codes, taken)}"
        for axis, (codes, taken) in axes.items()
        if len(taken) < len(codes)
    ]
    return "; ".join(named) or "throughout"


def _ranges(codes: Mapping[str, str], taken: Collection[str]) -> str:
    runs = ([codes[name] for name in run] for is_taken, run in groupby(codes, taken.__contains__) if is_taken)
    return ", ".join(f"{run[0]} to {run[-1]}" if len(run) > 2 else ", ".join(run) for run in runs)


def package_name(filled: FilledPackage, closing: Closing) -> str:
    created = closing.created.astimezone(datetime.UTC)
    name = filled.file_name.replace("{timestamp}", f"{created:%Y%m%d%H%M%S}{created.microsecond // 1000:03}")
    return f"{name.removesuffix('.zip')}.zip"


def packages(closing: Closing) -> list[Listed]:
    templates = {one.template.name: one for one in closing.returns.templates}
    listed = []
    for filled in closing.returns.packages:
        package = filled.package
        own = [templates[name] for name in package.templates if name in templates]
        is_whole, standing = _standing(filled, own)
        codes = ", ".join(one.template.code for one in filled.templates)
        listed.append(Listed(package.title, package_name(filled, closing), codes, is_whole, standing, package.note))
    return listed


def _standing(filled: FilledPackage, templates: Sequence[FilledTemplate]) -> tuple[bool, str]:
    left = [Box(one.template, cell) for one in templates for cell in one.cells.values()]
    left = [box for box in left if box.state == "bank"]
    codes = ", ".join(dict.fromkeys(box.template.code for box in left))
    lacks = [f"It lacks {counted(len(left), 'cell')} left for the bank, in {codes}."] * bool(left)
    for one in (one for one in templates if one.unidentified):
        lacks.append(f"It lacks {counted(len(one.unidentified), 'row')} of {one.template.code} whose key is blank.")
    if not filled.package.is_complete:
        share = f"{len(filled.templates)} of the module's {len(filled.package.filing_indicators)} templates"
        told = f"A contribution to the bank's filing, and not the filing: it has cells of {share}."
        return False, " ".join([told, *lacks])
    if lacks:
        return False, " ".join(["Not complete yet.", *lacks])
    if absent := ", ".join(one.template.code for one in templates if not one.is_reported):
        return False, f"Complete only if the bank need not report {absent}, for which the book gives nothing."
    return True, "The whole module."
