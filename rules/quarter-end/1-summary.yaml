standing: primary

inputs:
  charge:
    title: charge
    file: reported_charges.csv
    required: false
    recognised_by: [reported_by, risk]
    label: reported_by
    columns:
      reported_by: {type: text, required: true, description: The method that gives the charge.}
      risk: {type: text, required: true, values: [counterparty, cva, market], description: The risk that it is for.}
      basis:
        type: text
        values: [trades, default_funds, frtb, simplified]
        description: "For counterparty risk, what is charged. For market risk, the approach."
      capital: {type: number, description: The capital for CVA or market risk.}
      rwa: {type: number, required: true, description: The risk-weighted assets.}

parameters:
  market_approach:
    title: The approach that sets the capital for market risk, if the book has two
    unit: text
    allowed: [not_stated, frtb, simplified]
    value: not_stated
    reference: regcap input convention

formulas:
  is_counted:
    title: Whether the charge is part of the bank's capital
    per: charge
    formula: risk != "market" or market_approach == "not_stated" or basis == market_approach
    reference: regcap input convention

  total_rwa:
    title: Risk-weighted assets for counterparty, CVA and market risk, before adjustments
    per: total
    formula: sum(charge.rwa, where=is_counted)
    reference: CRE51.13; MAR50.1
    standing: secondary

  total_capital:
    title: Capital for counterparty, CVA and market risk, before adjustments
    per: total
    formula: total_rwa / rwa_multiple
    reference: MAR50.1
    standing: secondary

checks:
  one_approach_to_market_risk:
    per: total
    require: count(over=charge, where=risk == "market" and is_counted) <= 1
    message: has two approaches to market risk, of which only one sets the capital
    remedy: "Under 'methods' in book.yaml, add quarter-end with the option market_approach: frtb or simplified."
    reference: regcap input convention

  stated_approach_is_in_the_book:
    per: total
    where: market_approach != "not_stated"
    require: count(over=charge, where=risk == "market" and is_counted) > 0
    message: has no method for the approach to market risk that market_approach names
    remedy: Add the method to book.yaml, or remove the option.
    reference: regcap input convention

  one_method_for_cva:
    per: total
    require: count(over=charge, where=risk == "cva" and charge.capital != 0) <= 1
    severity: warning
    message: adds the CVA charges of several methods. A netting set that is in two of them is charged twice, and the basic approach is not diversified between them
    remedy: If each netting set is in one only, settle this warning.
    reference: MAR50.8

templates:
  SUMMARY:
    code: Summary
    title: Capital for counterparty, CVA and market risk
    summary: true
    reference: CRE51.13; MAR50.1
    standing: secondary
    note: Capital is 8% of the risk-weighted assets, without buffers. The bank's other risks and the output floor are not part of this total.
    rows:
      r1: {label: Counterparty credit risk, total: r2 + r3}
      r2:
        label: Trades
        under: r1
        where: risk == "counterparty" and basis == "trades"
      r3:
        label: Default funds, less the cap for central counterparties
        under: r1
        where: risk == "counterparty" and basis == "default_funds"
      r4: {label: CVA risk, where: risk == "cva"}
      r5: {label: Market risk, where: risk == "market" and is_counted}
      r6: {label: Total, total: r1 + r4 + r5}
    columns:
      c1: {label: Capital, only_if: "count(over=charge, where=in_cell) > 0", formula: "sum(charge.capital, where=in_cell)"}
      c2: {label: Risk-weighted assets, only_if: "count(over=charge, where=in_cell) > 0", formula: "sum(charge.rwa, where=in_cell)"}
    cells:
      r2-r3 c1: {total: c2 / rwa_multiple}
      r4-r5 c2: {total: rwa_multiple * c1}
    tie_outs:
      summary_is_the_methods: {title: The total is the sum of the methods' results, require: r6.c2 == total_rwa}
