# What the approaches to CVA risk hand over under every law.
standing: primary

inputs:
  cva_basic:
    title: calculation by the basic or simplified approach
    file: reported_cva_basic.csv
    label: reported_by
    required: false
    recognised_by: [reported_by, approach, discount_scalar]
    columns:
      reported_by: {type: text, required: true, description: The method that calculated the row.}
      trades: {type: text, required: true, description: "in_scope for the charge itself. A law may add groups of trades, whose rows do not add to it."}
      approach: {type: text, required: true, description: "simplified, reduced or full."}
      own_funds: {type: number, required: true, description: The charge.}
      k_reduced: {type: number, description: "The charge without hedges, before the discount scalar."}
      k_hedged: {type: number, description: The same with hedges.}
      discount_scalar: {type: number, required: true, description: The discount scalar.}
      beta: {type: number, required: true, description: The share of the charge that hedges do not reduce.}
      systematic: {type: number, description: The sum of the counterparties' stand-alone charges.}
      idiosyncratic: {type: number, description: The root of the sum of their squares.}
      single_name_hedges: {type: number, description: The notional of the single-name hedges.}
      index_hedges: {type: number, description: The notional of the index hedges.}

  cva_standardised:
    title: charge of a risk class and measure
    file: reported_cva_standardised.csv
    label: risk_class
    required: false
    recognised_by: [reported_by, measure, multiplier]
    columns:
      reported_by: {type: text, required: true, description: The method that calculated the row.}
      trades: {type: text, required: true, description: in_scope for the charge itself.}
      risk_class: {type: text, required: true, description: "GIRR, FX, CSR_CPY, CSR_REF, EQ or COMM."}
      measure: {type: text, required: true, description: delta or vega.}
      own_funds: {type: number, required: true, description: "The charge, after the multiplier."}
      multiplier: {type: number, required: true, description: The multiplier.}

formulas:
  has_simplified_cva:
    title: Whether the book takes the simplified approach to CVA risk
    per: total
    formula: any(approach == "simplified", over=cva_basic)
    reference: regcap input convention

  has_reduced_cva:
    title: Whether the book takes the reduced basic approach
    per: total
    formula: any(approach == "reduced", over=cva_basic)
    reference: regcap input convention

  has_full_cva:
    title: Whether the book takes the full basic approach
    per: total
    formula: any(approach == "full", over=cva_basic)
    reference: regcap input convention

  has_standardised_cva:
    title: Whether the book takes the standardised approach to CVA risk
    per: total
    formula: count(over=cva_standardised) > 0
    reference: regcap input convention

  basic_cva_calculations:
    title: Number of the book's methods that calculate CVA risk from exposures
    per: total
    formula: count(over=cva_basic, where=trades == "in_scope")
    reference: regcap input convention

  methods_with_derivatives:
    title: Number of methods that hold derivatives with the counterparty
    per: counterparty
    formula: count_distinct(reported_by, over=netting_set, where=not is_financing)
    reference: regcap reporting convention

  cva_counterparties_are_apart:
    title: Whether each counterparty is known to be in only one calculation of CVA risk
    note: Only the methods that start from trades or profiles name their counterparties here.
    per: total
    formula: >-
      count(over=counterparty_total, where=approach != "comprehensive") == basic_cva_calculations
      and all(methods_with_derivatives <= 1, over=counterparty)
    reference: regcap reporting convention

  full_cva_beta:
    title: Share of the full basic approach that hedges do not reduce
    symbol: beta
    per: total
    where: has_full_cva
    formula: largest(beta, over=cva_basic, where=approach == "full")
    reference: MAR50.20
    standing: secondary

  full_cva_discount_scalar:
    title: Discount scalar of the full basic approach
    symbol: DS
    per: total
    where: has_full_cva
    formula: largest(discount_scalar, over=cva_basic, where=approach == "full")
    reference: MAR50.20
    standing: secondary

checks:
  simplified_cva_stands_alone:
    per: total
    where: has_simplified_cva
    require: not (has_reduced_cva or has_full_cva or has_standardised_cva)
    message: combines the simplified approach to CVA risk with another approach, which is not allowed
    remedy: In book.yaml, give simplified_approach to every method for CVA risk, or to none.
    reference: MAR50.9
