"""Fill a rule set's templates from some methods' files, as a close does."""

import datetime

import polars as pl

from regcap.analysis.returns.filling import fill_returns
from regcap.analysis.runs.stages import run_under
from regcap.rulesets.ruleset import load_rule_set

BANK = {
    "name": "Example Bank",
    "lei": "EXAMPLE00000BANK0177",
    "country": "DE",
    "accounting": "ifrs",
    "consolidation": "individual",
}


def filled(methods, rules="eu-crr3", remarks=(), as_of="2027-03-31", options=None, bank=BANK):
    """`methods` maps each to its files or frames, and `options` to its options. `remarks` are adjustments and comments."""
    rule_set, day, options = load_rule_set(rules).handing_over(), datetime.date.fromisoformat(as_of), options or {}
    results = [
        run_under(rule_set, method, list(tables), day, "EUR", (), options.get(method))
        for method, tables in methods.items()
    ]
    return fill_returns(rule_set, results, list(remarks), bank, day, "EUR", options.get("quarter-end"))


def adjusted(*entries):
    """The `remarks` for adjustments to templates without sheets, each a template, row, column and amount."""
    rows = [(*entry[:3], float(entry[3]), "Late trade", "Ada") for entry in entries]
    return [pl.DataFrame(rows, ["template", "row", "column", "amount", "reason", "author"], orient="row")]


def cells(returns):
    """Every open cell by its name, such as C_34_02.s0001.r0030.c0170."""
    return {address.name: cell for template in returns.templates for address, cell in template.cells.items()}


def values(returns):
    """The reported value of every filled cell."""
    return {name: cell.value for name, cell in cells(returns).items() if cell.value is not None}


def values_of(template, returns):
    """The same for one template, in the order of its form and by names such as r0010.c0190."""
    named = ((name.partition("."), value) for name, value in values(returns).items())
    return {cell: value for (own, _, cell), value in named if own == template}


def failed(returns):
    return {check.name: check.failures for check in returns.checks if check.failures}
