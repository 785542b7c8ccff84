"""A closed quarter: the methods' results, the returns made of them, and the change since the last one."""

from __future__ import annotations

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...base.problems import Problem
from ...rulesets.returns.layout import Address
from ...rulesets.ruleset import RuleSetInfo
from ..runs.result import ResultData
from .filled import FilledReturns


@dataclass(frozen=True)
class Movement:
    """From the previous value of a cell of the summary to its present one. The three effects add up to the change."""

    book: float
    rules: float
    adjustments: float


@dataclass(frozen=True)
class PreviousQuarter:
    """`method` says in words how the change was split."""

    as_of: datetime.date
    rule_set: str
    seal: str
    method: str
    movements: Mapping[Address, Movement]


@dataclass(frozen=True)
class Closing:
    """`warnings` are all those that the book has not settled, and `settled` gives the others with their reasons.

    `rules_approval` says whether a user's rule set was approved.
    """

    bank: Mapping[str, str]
    as_of: datetime.date
    currency: str
    rule_set: RuleSetInfo
    author: str
    created: datetime.datetime
    results: Sequence[ResultData]
    returns: FilledReturns
    warnings: Sequence[Problem]
    settled: Mapping[str, str]
    previous: PreviousQuarter | None = None
    rules_approval: str = ""
