"""Run a method's checks, and trace every missing result back to the rows and the step that caused it."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Ints, Mask, group_rows, take
from ...base.problems import ROWS_LISTED, Problem, Severity, suggest, with_remainder
from ...evaluation.columns import Evaluation
from ...evaluation.pair_sums import PairClasses
from ...evaluation.rows import Frame
from ...language import expressions as ex
from ...language.expressions import Expr, Node, Ref
from ...language.functions import ORDERED, PAIR_SUMS, SETTINGS
from ...language.graph import PLACEHOLDER, Graph
from ...language.method import TOTAL, Check
from ...language.parameters import label
from .lean_evaluation import LeanEvaluation, is_waived
from .row_names import describe, locate, sheets_without

# Given one row, says what is wrong with it and what to do.
Wording = Callable[[Frame], tuple[str, str]]
_BLANK, _MISSING = "(blank)", "missing-column"


@dataclass(frozen=True)
class Finding:
    """The rows that one check warns of, by their first input row and their group. The first few are `listed`."""

    code: str
    level: str
    column: str
    origins: Ints
    groups: Ints
    listed: list[Problem]


def find_faults(evaluation: Evaluation, unused: Mapping[str, Mask]) -> tuple[list[Problem], list[Finding]]:
    """`unused` is what `unused_rows` gives. The findings let the warnings of a book's parts be put together."""
    with np.errstate(all="ignore"):
        inquiry = _Inquiry(evaluation)
        return inquiry.run(unused), inquiry.findings


class _Inquiry:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation, self.graph, self.store = evaluation, evaluation.graph, evaluation.rows
        self.problems: list[Problem] = []
        self.findings: list[Finding] = []
        # Input rows already reported. The extra last entry stands for "no input row".
        refused = [table.refused() for table in self.store.tables.values()]
        self.reported: dict[Severity, Mask] = {
            "error": np.concatenate([*refused, [False]]),
            "warning": np.zeros(self.store.input_rows + 1, bool),
        }
        # By file and column, where rows need a column that their file lacks.
        self.absent: dict[tuple[str, str], list[Problem]] = {}
        self.traced: dict[Node, Mask] = {}
        # Missing values still to be traced: a queue, since a chain of formulas may be long.
        self.pending: list[tuple[Expr, Frame, str]] = []

    def run(self, unused: Mapping[str, Mask]) -> list[Problem]:
        deferred = []
        passed = self.evaluation.passed if isinstance(self.evaluation, LeanEvaluation) else ()
        for check in self.graph.checks.values():
            if check.name not in passed and not is_waived(self.evaluation, check) and (rest := self.run_check(check)):
                deferred.append(rest)
        for level, refs in self.graph.outputs:
            for name, ref in refs.items():
                formula = self.graph.formulas.get(ref.node.name) if ref.node.kind == "formula" else None
                frame = self.evaluation.frame(formula.level if formula and formula.where else level)
                if formula and formula.where:
                    self.examine(formula.where, frame, name)
                    frame = self.evaluation.applicable(formula.where, frame)[1]
                self.examine(ref, frame, "the result")
        self.pending += [(expr, frame, f"the level {level.title}") for level, expr, frame in self.evaluation.undecided]
        incomplete = bool(self.pending)
        while self.pending:
            self.trace(*self.pending.pop())
        if absent := [own[0] for own in self.absent.values() if len(own) > 1 or own[0].code == _MISSING]:
            # Without the column, all else that was found is about the wrong book.
            return [one if one.code == _MISSING else _for_whole_column(one) for one in absent]
        self.problems += (own[0] for own in self.absent.values())
        has_failed = self.has_failed()
        for check, frame, wording in deferred:
            if not has_failed:
                self.report(check.name, frame, wording, check.column, check.severity)
        self.report_unused_rows(unused)
        if incomplete and not self.has_failed():
            self.problems.append(Problem("undefined", "a result has no value.", "An amount may be too large."))
        return self.problems

    def has_failed(self) -> bool:
        return bool(self.reported["error"].any()) or any(problem.severity == "error" for problem in self.problems)

    def examine(self, expr: Expr, frame: Frame, user: str) -> bool:
        """Queue the rows on which the expression has no value, and say whether there are any."""
        missing = np.flatnonzero(np.isnan(self.evaluation.column(expr, frame)))
        if len(missing):
            self.pending.append((expr, frame.subset(missing), user))
        return len(missing) > 0

    def report(self, code: str, frame: Frame, wording: Wording, column: str = "", severity: Severity = "error") -> None:
        def problem(position: int) -> Problem:
            one = frame.subset(np.array([position]))
            row = int(one.positions[0])
            message, remedy = wording(one)
            place = locate(self.evaluation, frame.level, row, column)
            return Problem(code, f"{describe(self.evaluation, frame.level, row)} {message}", remedy, place, severity)

        if not frame.size:
            return
        is_own = np.ones(frame.size, bool)
        lacking = sheets_without(self.evaluation, frame.level, frame.positions, column) if severity == "error" else ()
        for header, positions in lacking:
            is_own[positions] = False
            found = list(map(problem, positions[:2]))
            if code == "blank":
                message = f"the column '{column}' is missing: {found[0].message}"
                found = [Problem(_MISSING, message, "Add it.", header)]
            self.absent.setdefault((header.file, column), []).extend(found)
        own = np.flatnonzero(is_own)
        if table := self.store.tables.get(frame.level):
            own = own[table.once_per_cell(frame.positions[own], column)]
        origins, groups = self.origins(frame), take(self.store.parents(frame.level, TOTAL), frame.rows)
        own = own[np.lexsort((groups[own], origins[own]))]
        listed = list(map(problem, own[: ROWS_LISTED[severity]]))
        self.problems += with_remainder(listed, len(own))
        if severity == "warning":
            self.findings.append(Finding(code, frame.level, column, origins[own], groups[own], listed))
        self.reported[severity][origins] = True
        self.reported[severity][-1] = False

    def origins(self, frame: Frame) -> Ints:
        return take(self.store.grains[frame.level].origin, frame.rows)

    def report_consequence(self, code: str, frame: Frame, wording: Wording, column: str = "") -> None:
        """Report a failed step, once per input row, and not where that row has a clearer message already."""
        origins = self.origins(frame)
        first = np.sort(np.unique(origins, return_index=True)[1])
        self.report(code, frame.subset(first[~self.reported["error"][origins[first]]]), wording, column)

    def run_check(self, check: Check) -> tuple[Check, Frame, Wording] | None:
        """Gives back the failing groups that lack a key. If a cell was at fault, they are only its doing."""
        user = f"the check {check.name}"
        frame = self.evaluation.frame(check.level)
        if check.where:
            self.examine(check.where, frame, user)
            frame = self.evaluation.applicable(check.where, frame)[1]
        holds = self.evaluation.column(check.require, frame)
        if np.isnan(holds).any():
            self.examine(check.require, frame, user)

        def wording(row: Frame) -> tuple[str, str]:
            shown = {name: self.show(expr, row) for name, expr in self.graph.placeholders[check.name].items()}
            message, remedy = (PLACEHOLDER.sub(lambda m: shown[m[1]], text) for text in (check.message, check.remedy))
            message = message.replace(f"'{_BLANK}'", _BLANK)
            return f"{message.rstrip('.')}{f' ({check.reference})' if check.reference else ''}.", remedy

        failing = frame.where(holds, 0)[1]
        if check.unless_set and check.level == TOTAL:
            # One setting answers it for all groups.
            failing = failing.subset(np.arange(min(failing.size, 1)))
        is_keyless = self.lack_keys(failing.level, failing.positions)
        self.report(check.name, failing.subset(np.flatnonzero(~is_keyless)), wording, check.column, check.severity)
        # A check that asks for a cell has said that it is blank, and said it better.
        for part in check.require.walk() if check.severity == "error" and not is_keyless.all() else ():
            if isinstance(part, ex.Given) and part.column.level in self.graph.levels.paths(check.level):
                self.seen(part.column)[failing.rows_of(part.column)] = True
        return (check, failing.subset(np.flatnonzero(is_keyless)), wording) if is_keyless.any() else None

    def lack_keys(self, level: str, rows: Ints) -> Mask:
        grain, lacking = self.store.grains[level], np.zeros(len(rows), bool)
        if len(rows) and level not in self.store.tables:
            for values in grain.keys.values():
                lacking |= np.isnan(take(values, rows))
            for parent in self.graph.levels.above(level):
                lacking |= self.lack_keys(parent, take(grain.links[parent], rows))
        return lacking

    def show(self, expr: Expr, row: Frame) -> str:
        value = self.evaluation.scalars(expr, row)[0]
        return _BLANK if value is None else f"{value:.10g}" if isinstance(value, float) else label(value)

    def trace(self, expr: Expr, frame: Frame, user: str) -> None:
        """The expression has no value on any row of the frame. Find out why."""
        match expr:
            case Ref():
                self.trace_value(expr, frame, user)
            case ex.Same():
                self.examine(expr.key, frame, user)
                self.examine(expr.key, self.evaluation.frame(frame.level, frame.others), user)
            case ex.Setting():
                self.problems.append(Problem("setting", f"{user} needs {expr.name}.", f"Give {SETTINGS[expr.name]}."))
            case ex.Choice():
                self.trace_choice(expr, frame, user)
            case ex.Aggregate():
                self.trace_aggregate(expr, frame, user)
            case ex.Call(function=name) if name in ORDERED:
                self.trace_earlier(expr, frame, user)
            case _:
                self.trace_operation(expr, frame, user)

    def seen(self, ref: Ref) -> Mask:
        return self.traced.setdefault(ref.node, np.zeros(self.store.grains[ref.level].size, bool))

    def trace_value(self, ref: Ref, frame: Frame, user: str) -> None:
        seen = self.seen(ref)
        rows = np.unique(frame.rows_of(ref))
        rows = rows[~seen[rows]]
        seen[rows] = True
        frame = self.evaluation.frame(ref.level, rows)
        if ref.node.kind in ("column", "joined"):
            self.report_blank(ref, frame, user)
        elif ref.node.kind == "formula" and frame.size:
            formula = self.graph.formulas[ref.node.name]
            name = f"{formula.name} ({formula.citation.reference})"
            if where := formula.where:
                self.examine(where, frame, name)
                holds = self.evaluation.column(where, frame)
                wording = f"has no {formula.name}, which {user} needs.", f"It is defined only where {where.text}."
                self.report_consequence("not-applicable", frame.subset(np.flatnonzero(holds == 0)), lambda _: wording)
                frame = frame.where(holds)[1]
            self.examine(formula.expression, frame, name)

    def report_blank(self, ref: Ref, frame: Frame, user: str) -> None:
        column, joined = self.graph.column(ref.node), self.store.grains[ref.level].joined
        table = ref.level if ref.node.kind == "column" else self.graph.levels.derived[ref.level].joined
        refused = self.store.tables[table].refused(column.name)
        if column.default_from in self.graph.method.inputs[table].columns:
            refused = refused | self.store.tables[table].refused(column.default_from)
        refused = take(np.append(refused, False), joined)
        frame = frame.subset(np.flatnonzero(~refused[frame.positions]))
        remedy = "Fill it in." if joined is None else f"Fill it in, in {self.graph.method.inputs[table].file}."
        self.report("blank", frame, lambda _: (f"has no {column.name}, which {user} needs.", remedy), column.name)

    def trace_operation(self, expr: Expr, frame: Frame, user: str) -> None:
        sound = np.ones(frame.size, bool)
        guarded = isinstance(expr, ex.Call) and expr.function in ("and", "or")
        for operand in expr.operands:
            self.examine(operand, frame.subset(np.flatnonzero(sound)) if guarded else frame, user)
            sound &= ~np.isnan(self.evaluation.column(operand, frame))

        def wording(row: Frame) -> tuple[str, str]:
            values = [self.show(operand, row) for operand in expr.operands]
            if not isinstance(expr, ex.Lookup):
                return (
                    f"gives {user} no value: {expr.text} is undefined for {' and '.join(values)}.",
                    "Check its inputs.",
                )
            cells = self.evaluation.parameters[expr.table].cells
            # One number is no misspelling of another.
            spelt = [] if any(character.isdigit() for character in "".join(values)) else map(", ".join, cells)
            remedy = suggest(", ".join(values), spelt, "Correct the input, or add the entry.")
            if table := self.graph.method.inputs.get(expr.table):
                columns = " and ".join(table.columns)
                remedy = f"Add it to {table.file}." if cells else f"Also give a file with the columns {columns}."
            return f"has no entry in the table {expr.table} for '{', '.join(values)}', which {user} needs.", remedy

        code = "no-match" if isinstance(expr, ex.Lookup) else "undefined"
        frame = frame.subset(np.flatnonzero(sound))
        if isinstance(expr, ex.Lookup) and (given := self.store.tables.get(expr.table)) and frame.size:
            # An entry that was refused is not missing too, and one that is missing is so for all its rows.
            if given.refused().any():
                return
            keys = [np.broadcast_to(self.evaluation.column(operand, frame), frame.size) for operand in expr.operands]
            whole, frame = frame, frame.subset(np.sort(group_rows(keys, frame.size)[1]))
            cells = (part for part in expr.walk() if isinstance(part, Ref) and part.node.kind in ("column", "joined"))
            self.report_consequence(code, frame, wording, next((cell.node.name for cell in cells), ""))
            self.reported["error"][self.origins(whole)] = True
            self.reported["error"][-1] = False
            return
        self.report_consequence(code, frame, wording)

    def trace_earlier(self, call: ex.Call, frame: Frame, user: str) -> None:
        """The cause lies in the row whose value is taken, or in one that has no place in the order."""
        (value, *order), level = call.arguments, frame.level
        sources = self.evaluation.earlier(call, level)[1][frame.positions]
        self.examine(value, self.evaluation.frame(level, np.unique(sources[sources >= 0])), user)
        first = np.flatnonzero(sources < 0)
        if len(first) and not sum(self.examine(part, self.evaluation.frame(level), user) for part in order):
            self.trace_operation(call, frame.subset(first), user)

    def trace_choice(self, choice: ex.Choice, frame: Frame, user: str) -> None:
        for branch, reaching, _, taking in self.evaluation.branches(choice, frame):
            self.examine(branch.then, taking, user)
            if branch.when:
                self.examine(branch.when, reaching, user)
            if branch.when and branch is choice.branches[-1]:
                left = reaching.subset(np.flatnonzero(self.evaluation.column(branch.when, reaching) == 0))
                remedy = f"The cases are: {'; '.join(other.label for other in choice.branches)}."
                self.report_consequence("no-case", left, lambda _: (f"fits no case of {user}.", remedy))  # noqa: B023

    def trace_aggregate(self, aggregate: ex.Aggregate, frame: Frame, user: str) -> None:
        rows = np.unique(take(self.store.parents(frame.level, aggregate.into), frame.rows))
        members, undecided = self.evaluation.members(aggregate, rows)
        parents = self.store.parents(aggregate.over, aggregate.into)
        explained = [parents[undecided.positions]]
        parts = [(aggregate.where, undecided), (aggregate.body, members)]
        if aggregate.function in PAIR_SUMS:
            classes = PairClasses(aggregate, members, parents[members.positions], self.evaluation.column)
            parts[1:] = [(factor, members) for factor in (*classes.factors.of_k, *classes.factors.of_l)]
            parts += [(factor, classes.frame) for factor in classes.factors.kernel]
        for part, on in parts:
            if part and self.examine(part, on, user):
                explained.append(parents[on.positions[np.isnan(self.evaluation.column(part, on))]])

        def wording(row: Frame) -> tuple[str, str]:
            own = self.evaluation.members(aggregate, row.positions)[0]
            if own.size == 0:
                return f"has no rows for {aggregate.text}, which {user} needs.", "Check its inputs."
            if aggregate.function != "only" or aggregate.body is None:
                return f"gives {user} no value: {aggregate.text} is too large.", "Check its amounts."
            values = list(dict.fromkeys(map(label, self.evaluation.scalars(aggregate.body, own))))
            found = f"{aggregate.body.text} ({', '.join(values[:5])})"
            return f"has rows that differ in {found}, where {user} needs one value.", "Make them agree."

        own = self.evaluation.frame(aggregate.into, np.setdiff1d(rows, np.concatenate(explained)))
        self.report_consequence("no-single-value", own, wording)

    def report_unused_rows(self, unused: Mapping[str, Mask]) -> None:
        """A filter may leave rows out, but not in silence."""
        for name, is_unused in unused.items():
            is_new = ~(self.reported["error"] | self.reported["warning"])[self.store.grains[name].origin]
            frame = self.evaluation.frame(name, np.flatnonzero(is_unused & is_new))
            self.report("unused-row", frame, lambda _: ("enters no result.", ""), severity="warning")


def _for_whole_column(problem: Problem) -> Problem:
    assert problem.place
    return replace(
        problem, remedy=f"{problem.remedy} Other rows need it too: add the column '{problem.place.column}'.".strip()
    )


def _levels_used(graph: Graph) -> set[str]:
    feeding = graph.ancestors(graph.result_nodes)
    formulas = [formula for name, formula in graph.formulas.items() if Node("formula", name) in feeding]
    parts = [part for formula in formulas for part in formula.expression.walk()]
    used = {graph.result_level, *(part.over for part in parts if isinstance(part, ex.Aggregate))}
    for level in graph.levels.derived.values():
        if level.is_grouping and Node("level", level.name) in feeding:
            used |= {*level.sources, level.joined}
    return used | {name for name, table in graph.method.inputs.items() if table.is_shared}


def unused_rows(evaluation: Evaluation) -> dict[str, Mask]:
    """For the inputs that are filtered on their way to a result, the rows that every filter leaves out."""
    graph, store, used = evaluation.graph, evaluation.rows, _levels_used(evaluation.graph)
    unused = {name: np.ones(table.size, bool) for name, table in store.tables.items() if name not in used}
    for name, mask in unused.items():
        for copy in (copy for copy in used if graph.levels.is_copy_of(copy, name)):
            mask[store.parents(copy, name)] = False
        if graph.method.inputs[name].priced and mask.any():
            # A position counts as used if any of its priced parts is.
            labels = np.array(store.tables[name].labels(np.arange(len(mask))))
            mask &= ~np.isin(labels, labels[~mask])
    return unused
