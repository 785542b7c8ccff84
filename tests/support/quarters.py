"""Books under a small rule set whose figures can be worked out by hand, for the tests of a close."""

from helpers import rule_set, write

# Half of what is owed until March 2027, and 60% from April. With the relief, a tenth less.
LOANS = """
title: Loans
standing: primary
inputs:
  loan:
    file: loans.csv
    label: name
    recognised_by: [name, owed]
    columns:
      name: {type: text, required: true}
      kind: {type: text, required: true, values: [KINDS]}
      owed: {type: number, required: true, amount: true}
parameters:
  weight:
    title: Weight
    unit: percent
    values:
      2020-01-01: {value: WEIGHT, reference: Policy 1}
      2027-04-01: {value: 60%, reference: Policy 1}
  relief: {title: Relief, unit: flag, value: false, reference: Policy 1}
formulas:
  weighted: {title: Weighted, per: loan, formula: weight * owed * (0.9 if relief else 1), reference: Policy 1}
  rank:
    title: Rank
    per: loan
    formula: 1 if owed == largest_loan else 2 if owed > smallest_loan or loans == 2 else 3
    reference: Policy 1
  largest_loan: {title: Largest, per: total, formula: largest(owed), reference: Policy 1}
  smallest_loan: {title: Smallest, per: total, formula: smallest(owed), reference: Policy 1}
  loans: {title: Loans, per: total, formula: count(over=loan), reference: Policy 1}
  rwa: {title: RWA, per: total, formula: sum(weighted), reference: Policy 1}
checks:
  has_kind: {per: loan, require: given(kind), message: has no kind, reference: Policy 1}
breakdowns:
  trades_charge: {to: charge, per: total, texts: {risk: counterparty, basis: trades}, figures: {rwa: rwa}}
  for_returns: {to: credit, per: loan, key: {borrower: name}, figures: {risk_amount: weighted, size_rank: rank}}
results: {per: total, figures: rwa}
"""
# All that is owed.
FLAT = """
title: Loans at their face value
standing: primary
inputs:
  loan:
    file: loans.csv
    recognised_by: [name, owed]
    columns:
      name: {type: text}
      kind: {type: text}
      owed: {type: number, required: true, amount: true}
formulas:
  rwa: {title: RWA, per: total, formula: sum(owed), reference: Policy 1}
breakdowns:
  trades_charge: {to: charge, per: total, texts: {risk: counterparty, basis: trades}, figures: {rwa: rwa}}
results: {per: total, figures: rwa}
"""
# Capital is 8% of what is held, so that the risk-weighted assets are what is held.
SHARES = """
title: Shares
standing: primary
inputs:
  share:
    file: shares.csv
    recognised_by: held
    columns:
      held: {type: number, required: true, amount: true}
formulas:
  rwa: {title: RWA, per: total, formula: sum(held), reference: Policy 1}
  capital: {title: Capital, per: total, formula: rwa * 0.08, reference: Policy 1}
breakdowns:
  market_charge: {to: charge, per: total, texts: {risk: market, basis: simplified}, figures: {rwa: rwa, capital: capital}}
results: {per: total, figures: [capital, rwa]}
"""
# Another approach to the same shares, which charges them twice.
DOUBLED = SHARES.replace("sum(held)", "2 * sum(held)").replace("simplified", "frtb")
SILENT = SHARES[: SHARES.index("breakdowns:")] + "results: {per: total, figures: [capital, rwa]}\n"
TEMPLATES = """
method: quarter-end
inputs:
  credit:
    file: reported_credits.csv
    required: false
    recognised_by: [reported_by, risk_amount]
    columns:
      reported_by: {type: text}
      borrower: {type: text}
      risk_amount: {type: number}
      size_rank: {type: number}
templates:
  L:
    code: L 01.00
    title: Loans
    reference: Policy 2
    filed_as: L_01.00
    until: 2027-03-31
    rows:
      r0010: {label: All loans, formula: sum(risk_amount)}
      r0020: {label: Leases, left_to_bank: regcap reads no leases.}
    columns: {c0010: {label: Amount}}
    validations:
      limit: {title: Loans are within the limit, require: r0010.c0010 <= 50000}
      guide: {title: Loans are within the guideline, require: r0010.c0010 <= 20000, severity: warning}
  L_NEW:
    code: L 01.00
    title: Loans
    reference: Policy 2
    from: 2027-04-01
    rows:
      r1: {label: Number of loans, code: "0005", type: count, formula: count(over=credit)}
      r2: {label: All loans, code: "0010", formula: sum(risk_amount)}
    columns: {c1: {label: Amount, code: "0010"}}
  TOP:
    code: Top
    title: The two largest loans
    reference: Policy 3
    keys: {qName: c1}
    rows:
      r1: {label: First, where: size_rank == 1, only_if: "any(in_cell, over=credit)"}
      r2: {label: Second, where: size_rank == 2, only_if: "any(in_cell, over=credit)"}
    columns:
      c1: {label: Name, type: text, formula: "only(borrower, where=in_cell)"}
      c2: {label: Amount, formula: "sum(risk_amount, where=in_cell)"}
datapoints:
  L:
    L_01.00:
      r0010: {c0010: dp1}
      r0020: {c0010: dp2}
packages:
  loans:
    title: Loans
    until: 2027-03-31
    entry_point: http://example.org/loans.json
    file_name: "LOANS_{as_of}_{timestamp}"
    entity: "rs:ours"
    decimals: {amount: 0, count: 0, percent: 4, number: 4}
    templates: [L]
    filing_indicators: [L_01.00]
"""
MARCH, JUNE = "2027-03-31", "2027-06-30"
MARCH_LOANS, JUNE_LOANS = {"A": 1000, "B": 3000}, {"A": 5000, "B": 1000, "C": 2000}


def small_rules(folder, weight="50%", kinds="firm"):
    loans = LOANS.replace("WEIGHT", weight).replace("KINDS", kinds)
    methods = {"loans": loans, "flat": FLAT, "shares": SHARES, "silent": SILENT, "doubled": DOUBLED}
    files = {f"rules/{name}/method.yaml": text for name, text in methods.items()} | {"returns.yaml": TEMPLATES}
    return rule_set(folder, files, ", ".join([*methods, "quarter-end"]), "us-2021")


def small_book(folder, rules, as_of=MARCH, loans=MARCH_LOANS, methods="loans: ", kind="firm", more="", **files):
    """`files` are further tables, as in shares="held\\n500"."""
    stated = f"format: 1\nbank: {{name: Small Bank}}\nas_of: {as_of}\ncurrency: EUR\nrules: '{rules.resolve()}'\n"
    write(folder / "book.yaml", f"{stated}methods: {{{methods}}}\n{more}")
    write(folder / "loans.csv", "name,kind,owed\n" + "".join(f"{name},{kind},{owed}\n" for name, owed in loans.items()))
    for name, text in files.items():
        write(folder / f"{name}.csv", text + "\n")
    return folder


def adjusting(amount, reason="Late booking", cell="Summary,2,2"):
    return f"template,row,column,amount,reason,author\n{cell},{amount},{reason},Ada"
