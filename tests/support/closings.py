"""A closed quarter with a small template of every kind of cell, for the documents of a pack."""

import datetime
from dataclasses import replace

from helpers import frame, rule_set
from returns import BANK, filled

from regcap.analysis.returns.closing import Closing, Movement, PreviousQuarter
from regcap.analysis.runs.chains.made_tables import makers_results
from regcap.analysis.runs.result import tables_of

# One unmargined swap with a replacement cost of 1,000, as small a book as has a charge.
TRADES = [
    {
        "trade_id": "T-1",
        "netting_set": "N",
        "asset_class": "interest_rate",
        "underlying": "EUR",
        "direction": "long",
        "notional": 1e6,
        "market_value": 1000.0,
        "start": 0.0,
        "maturity": 5.0,
    },
]
SETS = [{"netting_set": "N", "counterparty": "C"}]
PARTIES = [{"counterparty": "C", "risk_weight": 1.0, "sector": "financial", "rating": "A"}]

RULES = """
method: quarter-end
templates:
  X_1:
    code: X 1
    title: Every kind of cell
    filed_as: X_1
    note: The layout is the Example Authority's.
    reference: Example
    rows:
      r10: {label: All, total: r20 + r30}
      r15: {label: Of which, heading: true, under: r10}
      r20: {label: First, under: r15}
      r30: {label: Second, under: r15}
    columns:
      c10: {label: Amount}
      c20: {label: Part, under: c10, meaning: recalled}
      c25: {label: Memo, heading: true}
      c30: {label: Share, under: c25, type: percent}
      c40: {label: Unknown, under: c25, left_to_bank: Only the bank knows it.}
    cells:
      r20 c10: {formula: "2.5"}
      r30 c10: {formula: "-0.4"}
      r20 c20: {formula: "-1234.5"}
      r30 c20: {formula: "1e21"}
      r20 c30: {formula: "0.12345"}
    validations:
      is_small: {title: The amount is small, require: r10.c10 <= 1, severity: warning}
  X_2:
    code: X 2
    title: Open rows
    filed_as: X_2
    reference: Example
    keys: {qB: c2, qA: c3}
    words: {A: Kind A}
    rows:
      r1: {label: First}
      r2: {label: Second}
    columns:
      c1: {label: Name, type: text}
      c2: {label: Code, type: text}
      c3: {label: Kind, type: text}
      c4: {label: Amount}
    cells:
      r1 c1: {formula: only(bank.name)}
      r1 c2: {formula: '"B"'}
      r1 c3: {formula: '"A"'}
      r1 c4: {formula: "7"}
  X_3:
    code: X 3
    title: Shared
    filed_as: X_3
    reference: Example
    rows: {r1: {label: As in X 1}}
    columns: {c1: {label: Amount, formula: "2.5"}}
  X_4:
    code: X 4
    title: Empty
    filed_as: X_4
    reference: Example
    rows: {r1: {label: Nothing}}
    columns: {c1: {label: Amount, formula: "1", only_if: "false"}}
datapoints:
  X_1:
    X_1.a:
      r10: {c10: dp1}
      r20: {c10: dp2, c20: dp3, c30: dp4, c40: dp5}
    X_1.b:
      r30: {c10: dp6, c20: dp7}
  X_2:
    X_2:
      r1-r2: {c1: dp8, c4: dp9}
  X_3:
    X_3:
      r1: {c1: dp2}
  X_4:
    X_4:
      r1: {c1: dp10}
packages:
  example:
    title: Example module
    note: The datapoints are the Example Authority's.
    entry_point: http://example.org/module.json
    file_name: "{subject}_EXAMPLE_{as_of}_{timestamp}"
    entity: "rs:{subject}"
    decimals: {amount: 0, count: 0, percent: 4, number: 4}
    templates: [X_1, X_2, X_3, X_4]
    filing_indicators: [X_0, X_1, X_2, X_3, X_4]
"""


def closing_of(returns, bank=BANK):
    result, created = returns.result, datetime.datetime(2027, 4, 15, 12, 30, 5, 123456, datetime.UTC)
    results = makers_results(tables_of(result))
    return Closing(bank, result.as_of, "EUR", result.rule_set, "Ann", created, results, returns, returns.warnings, {})


def closing(folder, adjustments=(), comments=(), name="Example Bank", rules=RULES):
    """Of the shipped templates it has only the summary. A remark is its template, row and column, then its other cells."""
    bank, place = BANK | {"name": name}, ("template", "row", "column")
    remarks = [
        frame([dict(zip((*place, *columns, "author"), row, strict=True)) for row in rows])
        for rows, columns in ((adjustments, ("amount", "reason")), (comments, ("comment",)))
        if rows
    ]
    own = rule_set(folder / "own", {"quarter-end.yaml": rules}, "sa-ccr, ba-cva, sa-ccr+ba-cva, quarter-end", "eu-crr3")
    returns = filled({"sa-ccr+ba-cva": map(frame, (TRADES, SETS, PARTIES))}, own, remarks, bank=bank)
    return closing_of(
        replace(
            returns,
            templates=[one for one in returns.templates if one.template.is_summary or one.template.name[0] == "X"],
            checks=[one for one in returns.checks if one.template[0] in "SX"],
            packages=[one for one in returns.packages if one.package.name == "example"],
        ),
        bank,
    )


def after_a_quarter(closed):
    """Every amount was 100 lower, of which the book explains 70 and the rules 30."""

    def earlier(filled):
        amounts = {
            at: cell
            for at, cell in filled.cells.items()
            if isinstance(cell.value, float) and cell.rule.type == "amount"
        }
        return replace(
            filled, cells=filled.cells | {at: replace(cell, previous=cell.value - 100) for at, cell in amounts.items()}
        )

    templates = list(map(earlier, closed.returns.templates))
    movements = {at: Movement(70.0, 30.0, 0.0) for at, cell in templates[0].cells.items() if cell.value is not None}
    previous = PreviousQuarter(
        datetime.date(2026, 12, 31), "eu-crr3 1.1", "ab" * 32, "The book comes first.", movements
    )
    return replace(closed, returns=replace(closed.returns, templates=templates), previous=previous)
