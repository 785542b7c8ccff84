# What the methods of counterparty risk hand over. A blank figure is one that the approach lacks or the files do not show.
standing: choice

scales:
  exposure_approaches: {oem: [], simplified_sa_ccr: [], sa_ccr: [], imm: [], comprehensive: []}

inputs:
  netting_set:
    title: netting set
    file: reported_netting_sets.csv
    required: false
    recognised_by: [reported_by, margined]
    label: netting_set
    columns:
      reported_by: {type: text, required: true, description: The method that gives the row.}
      netting_set:
        type: text
        required: true
        description: A netting set, the sets under one shared margin agreement, or an agreement for securities financing.
      counterparty: {type: text, required: true, description: As in counterparties.csv.}
      approach:
        type: text
        required: true
        values: exposure_approaches
        description: What gives its exposure. Securities financing has the comprehensive approach.
      margined: {type: flag, description: It is under a margin agreement.}
      margin_is_assumed: {type: flag, description: The files do not say whether its profile is margined.}
      is_with_ccp: {type: flag, description: "It faces a central counterparty, directly or as a protected client."}
      wrong_way: {type: flag, description: It is a trade with specific wrong-way risk.}
      has_own_rule: {type: flag, description: "Its exposure is that of wrong-way risk, sold options or sold protection."}
      weighting_approach:
        type: text
        required: true
        values: [standardised, irb, unstated]
        description: The approach to credit risk that gives its risk weight.
      transactions: {type: integer, description: The number of its transactions.}
      notional: {type: number, amount: true, description: "Their notional. For securities financing, the value of what is lent."}
      positive_value: {type: number, amount: true, description: "Its market value before collateral, if that is positive."}
      negative_value: {type: number, amount: true, description: "The same without its sign, if it is negative."}
      variation_margin_received: {type: number, amount: true, description: Net and after haircuts.}
      variation_margin_posted: {type: number, amount: true, description: Net and after haircuts.}
      independent_collateral_received: {type: number, amount: true, description: Net and after haircuts.}
      independent_collateral_posted: {type: number, amount: true, description: Net and after haircuts.}
      rc: {type: number, amount: true, description: Its replacement cost.}
      addon: {type: number, amount: true, description: Its add-on before the multiplier.}
      pfe: {type: number, amount: true, description: Its potential future exposure.}
      pfe_from_parts: {type: number, amount: true, description: "The same, added up anew from its hedging sets or trades."}
      current_exposure: {type: number, amount: true, description: The first point of its profile.}
      eepe: {type: number, amount: true, description: Its effective expected positive exposure.}
      alpha: {type: number, description: Its alpha.}
      unmitigated_exposure: {type: number, amount: true, description: Its exposure without collateral or margin.}
      ead: {type: number, amount: true, required: true, description: Its exposure before incurred CVA is deducted.}
      exposure_value: {type: number, amount: true, required: true, description: Its exposure after that.}
      rwa: {type: number, amount: true, required: true, description: "Its risk-weighted assets, before any cap for a central counterparty."}

  counterparty_record:
    title: counterparty
    file: reported_counterparties.csv
    required: false
    recognised_by: [reported_by, cleared_status]
    label: counterparty
    columns:
      reported_by: {type: text, required: true, description: The method that gives the row. Each gives one for each of its counterparties.}
      counterparty: {type: text, required: true, description: As in counterparties.csv.}
      legal_name: {type: text, description: As in counterparties.csv.}
      lei: {type: text, description: As in counterparties.csv.}
      national_code: {type: text, description: As in counterparties.csv.}
      country: {type: text, description: As in counterparties.csv.}
      reporting_sector: {type: text, description: As in counterparties.csv.}
      stated_status: {type: text, values: [qualifying, non_qualifying, none], description: Its ccp_status in counterparties.csv.}
      cleared_status:
        type: text
        required: true
        values: [qualifying, non_qualifying, none, unstated]
        description: The kind of central counterparty that its trades show it to be.
      lacks_irb_weight: {type: flag, description: "It is stated to be under IRB, but takes a standardised weight."}
      netting_sets: {type: integer, required: true, description: The number of its netting sets in this method.}
      deducted_cva: {type: number, description: The incurred CVA that this method deducts from their exposure.}

  counterparty_total:
    title: total of
    file: reported_counterparty_totals.csv
    required: false
    recognised_by: [reported_by, total_ead]
    label: reported_by
    columns:
      reported_by: {type: text, required: true, description: The method whose totals these are.}
      approach: {type: text, required: true, values: exposure_approaches, description: What gives its exposures.}
      total_ead: {type: number, required: true, description: Its exposure before incurred CVA is deducted.}
      all_transactions: {type: integer, description: The number of its transactions.}
      all_market_value: {type: number, description: Their net market value.}

levels:
  counterparty: {from: [netting_set, counterparty_record], by: counterparty}
  named_netting_set: {title: netting set, from: netting_set, within: counterparty, by: [netting_set_name, is_financing]}

formulas:
  netting_set_name: {title: Netting set, per: netting_set, formula: netting_set, reference: regcap reporting convention}

  is_financing:
    title: Whether the row is of securities financing
    per: netting_set
    formula: approach == "comprehensive"
    reference: regcap reporting convention

  exposure_from_parts:
    title: Exposure as its parts give it
    per: netting_set
    cases:
      - {label: a rule without alpha applies, when: has_own_rule or is_financing, then: ead}
      - {label: the internal model method, when: approach == "imm", then: alpha * eepe}
      - {label: replacement cost and potential future exposure, then: alpha * (rc + pfe)}
    reference: regcap reporting convention

checks:
  netting_set_is_in_one_method:
    per: named_netting_set
    require: count_distinct(reported_by, over=netting_set) == 1
    severity: warning
    message: is in several methods of the book, and counts in each
    remedy: In book.yaml, give its trades or its profile to one method only. If the methods hold different trades of it, settle this warning.
    reference: regcap reporting convention

  incurred_cva_is_deducted_once:
    per: counterparty
    where: count(over=counterparty_record, where=given(deducted_cva) and deducted_cva > 0) > 1
    require: count_distinct(deducted_cva, over=counterparty_record, where=given(deducted_cva) and deducted_cva > 0) > 1
    severity: warning
    message: has the same incurred_cva deducted by several methods, so its exposure value is too low
    remedy: Give each method a counterparties.csv of its own, with its part of the amount.
    reference: regcap reporting convention

  counterparty_is_handed_over_whole:
    per: counterparty
    require: count(over=netting_set) >= sum(netting_sets, over=counterparty_record)
    message: has fewer netting sets in the returns than in the methods
    remedy: Your rule set has changed what a method hands over to netting_set. Let it hand over every netting set.
    reference: regcap reporting convention

  irb_counterparty_has_its_weight:
    per: counterparty
    require: not any(lacks_irb_weight, over=counterparty_record)
    severity: warning
    message: has the credit_risk_approach irb but no risk_weight, and so is weighted and reported as standardised
    remedy: Give its risk_weight in counterparties.csv.
    reference: regcap reporting convention

  ccp_status_fits_the_clearing:
    per: counterparty_record
    where: given(stated_status) and cleared_status != "none"
    require: stated_status == cleared_status or cleared_status == "unstated" and stated_status != "none"
    message: has the ccp_status {stated_status} in counterparties.csv, which the clearing of its trades or its default fund contradicts
    remedy: Correct ccp_status, or the columns clearing and non_qualifying_ccp of its netting sets.
    reference: regcap reporting convention
