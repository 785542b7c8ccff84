"""Value tables by one method of a rule set."""

from __future__ import annotations

import datetime
import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, TypeAlias

from ..analysis.runs.parts.cluster import connect
from ..analysis.runs.stages import run_under
from ..base.problems import Problem, RegcapError
from ..base.progress import Progress
from ..inputs.options import Reading
from ..rulesets.overrides import Override
from ..rulesets.returns.layout import QUARTER_END
from ..rulesets.ruleset import load_rule_set
from .book import Request
from .result import Result, as_public

if TYPE_CHECKING:
    from ..inputs.reader import Table
    from .simulate import Simulation


Source: TypeAlias = "Table | Simulation"


def run(
    method: str,
    *tables: Source,
    rules: str | os.PathLike[str] | None = None,
    as_of: datetime.date | str | None = None,
    currency: str | None = None,
    by: str | Sequence[str] = (),
    overrides: Mapping[str, Override] | None = None,
    reading: Reading | None = None,
    cluster: str | None = None,
    progress: Progress | None = None,
    strict: bool = False,
    keep_steps: bool = False,
) -> Result:
    """Value the tables by one method of a rule set.

    `tables` are files, folders, or polars or pandas frames, in any order. `rules` is a shipped name or a
    folder. `by` names columns whose groups are each valued as if they stood alone. `overrides`
    changes parameters for this run, as in {"alpha": 1.2}. `cluster` is the address of a dask scheduler.
    `progress` is told how much of the files is read, and of how much. Raises `RegcapError` with every problem found.

    A folder with a book.yaml supplies what is not given here. With `strict`, warnings are raised too.
    The method quarter-end runs all the methods of a book, and has the cells of the returns as its formulas.
    A large book's steps are not kept, but calculated again when they are first asked for, unless you `keep_steps`.
    """
    request = Request.of(tables, reading)
    if method == QUARTER_END and request.book:
        from .close.quarter import Quarter, quarter_result

        if by or cluster:
            message = "the returns are of the whole book, and are filled on this machine."
            raise RegcapError(Problem("usage", message, "Leave out --by and --cluster."))
        return quarter_result(Quarter(request, rules, as_of, currency, overrides), progress, strict)
    rule_set = load_rule_set(request.rules(rules))
    settings = request.settings(rule_set, method, as_of, currency, by, overrides)
    sources = request.sources((rule_set, method))
    with connect(cluster) as workers:
        found = run_under(rule_set, method, sources, *settings, reading, workers, progress, keep_steps=keep_steps)
    return as_public(Result, request.finished(found, strict))
