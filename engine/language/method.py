"""A method as the rule set resolves it: inputs, levels, formulas, checks, parameters and results."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase

from ..base.problems import Place, Severity
from ..base.references import LegalText
from .expressions import Citation, Expr, Kind, Scalar, short_name
from .parameters import Parameter

# The coarsest level: one row, or one per group of the run.
TOTAL = "total"
# What `default_from` may name besides another column.
ROW_NUMBER = "row_number"


@dataclass(frozen=True)
class Numeric:
    """On rows with one of the `where` values, a text column may hold numbers, and perhaps tenors."""

    has_tenors: bool
    where: Mapping[str, tuple[str, ...]]


@dataclass(frozen=True)
class Code:
    """On rows with one of the `where` values, a text is a code from no fixed list, spelt in one `case`."""

    case: str
    where: Mapping[str, tuple[str, ...]]
    check_digits: str = ""


@dataclass(frozen=True)
class Column:
    """`values` maps each allowed value to its other spellings; `limits` maps min, max and above to a number.

    With `is_open`, other texts than the `values` are kept as they are. An amount grows with the position.
    A required cell may be blank where one `instead` of it is filled. Splitting fills a column that `is_made`.
    """

    name: str
    type: str
    description: str
    required: bool
    unique: bool
    default: Scalar | None
    default_from: str
    values: Mapping[str, tuple[str, ...]]
    is_open: bool
    is_amount: bool
    limits: Mapping[str, float]
    place: Place
    numeric: Numeric | None = None
    code: Code | None = None
    instead: tuple[str, ...] = ()
    is_made: bool = False

    @property
    def takes_dates(self) -> bool:
        return self.type in ("time", "date")

    @property
    def kind(self) -> Kind:
        return "text" if self.type == "text" else "flag" if self.type == "flag" else "number"


@dataclass(frozen=True)
class Netting:
    """Rows with one of the `where` values may be added up in `summed` while a large file is read."""

    summed: tuple[str, ...]
    where: Mapping[str, tuple[str, ...]]


@dataclass(frozen=True)
class Splitting:
    """A row of `table` whose column `matches` equals our `key` becomes one row per such row of ours.

    `only_if` maps options to the values under which that happens.
    """

    table: str
    key: str
    matches: str
    where: Mapping[str, tuple[str, ...]]
    only_if: Mapping[str, list[str]]
    numbered: str


@dataclass(frozen=True)
class Division:
    """A row becomes one per step of `every` over its `span`, with that step's start, end and number in `into`."""

    every: str
    span: tuple[str, ...]
    into: tuple[str, ...]


@dataclass(frozen=True)
class Input:
    """A table of the user's. It is also the level of its rows, or with `lookup` a table from one column to another."""

    name: str
    title: str
    file: str
    required: bool
    recognised_by: tuple[str, ...]
    unless: tuple[str, ...]
    label: str
    days_per_year: str
    columns: Mapping[str, Column]
    netting: Netting | None
    lookup: tuple[str, str] | None
    splits: Splitting | None
    place: Place
    ancillary: bool = False
    divides: Division | None = None
    # The columns that tell apart the rows with one label.
    sublabels: tuple[str, ...] = ()
    made_by: str = ""
    priced: Mapping[str, str] = field(default_factory=dict)
    shared: bool = False

    @property
    def is_shared(self) -> bool:
        """Whether it serves other tables' rows, in all groups of a run alike."""
        return bool(self.lookup or self.splits or self.shared)


@dataclass(frozen=True)
class Level:
    """A filter (`where`), a grouping (`by`, `within`) or a crossing (`for_each`, `crossed_with`) of its sources."""

    name: str
    title: str
    place: Place
    sources: tuple[str, ...]
    scope: str = ""
    where: Expr | None = None
    by: tuple[str, ...] = ()
    within: tuple[str, ...] = ()
    joined: str = ""
    for_each: tuple[str, tuple[str, ...] | str] | None = None
    crossed_with: str = ""
    # For a name under `by`, what a source that lacks it is grouped by.
    or_by: tuple[tuple[str, str], ...] = ()

    @property
    def is_grouping(self) -> bool:
        return bool(self.by or self.within)


@dataclass(frozen=True)
class Formula:
    name: str
    title: str
    symbol: str
    note: str
    level: str
    per_pair: bool
    expression: Expr
    where: Expr | None
    citation: Citation
    is_amount: bool = False
    scope: str = ""


@dataclass(frozen=True)
class Check:
    """`message` may hold {names}; `column` is the input column that it points to."""

    name: str
    level: str
    require: Expr
    where: Expr | None
    severity: Severity
    message: str
    remedy: str
    column: str
    reference: str
    place: Place
    scope: str = ""
    unless_set: str = ""


@dataclass(frozen=True)
class Results:
    """`key` maps each reported key to a name at `level`; `notes` maps a remark to the flag that earns it.

    `labels` are reported texts, and `headline` the figures that a table of many results shows. A report charts
    the figures in `make_up`, and the contributions by those columns in `drivers` that the files have.
    """

    level: str
    key: Mapping[str, str]
    figures: tuple[str, ...]
    totals: tuple[str, ...]
    headline: tuple[str, ...]
    labels: tuple[str, ...]
    make_up: tuple[str, ...]
    drivers: tuple[str, ...]
    notes: Mapping[str, str]
    place: Place
    pivot: Mapping[str, list[str]] = field(default_factory=dict)
    words: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    classes: Mapping[str, list[str]] = field(default_factory=dict)


@dataclass(frozen=True)
class Breakdown:
    """Rows for a further table of a result. The parts that share a `table` name fill it together."""

    table: str
    title: str
    level: str
    key: Mapping[str, str]
    figures: Mapping[str, str]
    only_if: str
    across: str
    plot: str
    place: Place
    scope: str = ""


@dataclass(frozen=True)
class Topic:
    """Definitions whose changes only make sense together. With `assigned_by` it is a numbering of buckets."""

    name: str
    title: str
    covers: tuple[str, ...]
    assigned_by: tuple[str, ...]
    special_cases: Mapping[str, str]
    keyed_tables: tuple[str, ...]
    holds_numbers: tuple[str, ...]
    file_follows: str
    reassigned_by: str
    place: Place

    def includes(self, name: str) -> bool:
        return _matches(name, (*self.covers, *self.assigned_by, *self.holds_numbers, self.reassigned_by))


@dataclass(frozen=True)
class Omission:
    """A provision of the legal text that the method does not cover."""

    title: str
    reference: str
    note: str


@dataclass(frozen=True)
class Correction:
    """What a `version` of a rule set put right. `covers` names the definitions that changed for it."""

    name: str
    version: str
    title: str
    reference: str
    covers: tuple[str, ...]

    def includes(self, name: str) -> bool:
        return _matches(name, self.covers)


def _matches(name: str, patterns: Iterable[str]) -> bool:
    return any(fnmatchcase(spelt, pattern) for pattern in patterns for spelt in (name, short_name(name)))


@dataclass
class Method:
    """`broken` names what could not be read. Its fault is reported once, not at each use.

    `files` lists the files that it was merged from, the eldest first. `origin` is the shipped rule set that it
    comes from, if any. `texts` are the legal texts that its references may name.
    """

    name: str
    title: str
    description: str
    inputs: dict[str, Input] = field(default_factory=dict)
    levels: dict[str, Level] = field(default_factory=dict)
    formulas: dict[str, Formula] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    parameters: dict[str, Parameter] = field(default_factory=dict)
    breakdowns: dict[str, Breakdown] = field(default_factory=dict)
    topics: dict[str, Topic] = field(default_factory=dict)
    not_covered: list[Omission] = field(default_factory=list)
    corrections: dict[str, Correction] = field(default_factory=dict)
    results: Results | None = None
    part_titles: dict[str, list[str]] = field(default_factory=dict)
    idle_blocks: dict[str, Place] = field(default_factory=dict)
    origin: str = ""
    texts: tuple[LegalText, ...] = ()
    files: list[str] = field(default_factory=list)
    broken: set[str] = field(default_factory=set)
