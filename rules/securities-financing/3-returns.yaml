# The agreements and lone transactions, as the returns take them. Only a close calculates this.
standing: choice

formulas:
  exposure_approach:
    {title: Approach that gives the exposures, per: total, formula: '"comprehensive"', reference: regcap reporting convention, standing: primary}

  is_with_ccp:
    title: Whether the exposure counts as one to a central counterparty
    per: exposure
    formula: >-
      clearing == "ccp" or clearing == "client_to_member" and client_protection != "none"
      or given(ccp_status) and ccp_status == "non_qualifying"
    note: Business with a central counterparty that does not qualify is written as bilateral, so only ccp_status shows it.
    reference: regcap reporting convention

  cleared_status:
    title: Kind of central counterparty, as far as its transactions show
    per: counterparty
    cases:
      - {label: none of them faces a central counterparty, when: 'not any(clearing == "ccp", over=exposure)', text: none}
      - {label: "it takes a weight that the bank states, and may or may not qualify", when: given(risk_weight), text: unstated}
      - {label: weighted as qualifying, text: qualifying}
    reference: regcap reporting convention

  takes_standardised_weight:
    title: Whether the exposure takes a weight of the standardised approach, and not one that the bank states
    per: exposure
    formula: not given(risk_weight) or takes_cleared_weight
    note: The weights of cleared transactions count as standardised.
    reference: regcap reporting convention

  is_margined_business:
    title: Whether the exposure is under a margin agreement
    per: netting_set
    formula: any(transaction_type != "secured_loan", over=collateral_item)
    note: Only secured lending has no margin calls.
    reference: regcap reporting convention

  exposure_transactions:
    {title: Number of transactions, per: netting_set, formula: count(over=transaction), reference: regcap reporting convention}

  market_value_of_set:
    title: What the bank has lent less what it has received, before haircuts
    symbol: CMV
    per: netting_set
    formula: sum(signed_value, over=collateral_item)
    reference: regcap reporting convention

  exposure_positive_value:
    title: Market value, if it is positive
    per: netting_set
    formula: max(market_value_of_set, 0)
    reference: regcap reporting convention

  exposure_negative_value:
    title: Market value without its sign, if it is negative
    per: netting_set
    formula: max(-market_value_of_set, 0)
    reference: regcap reporting convention

  unmitigated_exposure:
    title: Exposure without what the bank has received
    per: netting_set
    cases:
      - label: one transaction
        when: stands_alone
        then: sum(adjusted_value, where=direction == "posted", over=collateral_item)
      - label: a master netting agreement, under which cash nets with cash and each security with itself
        then: >-
          max(sum(signed_value, where=collateral_type == "cash", over=netted_leg), 0)
          + sum(max(net_position, 0) * (1 + position_haircut), over=security_position)
    reference: regcap reporting convention

  all_transactions:
    {title: Number of all transactions, per: total, formula: count(over=named_transaction), reference: regcap reporting convention}

  all_market_value:
    title: Net market value of all transactions
    per: total
    formula: sum(signed_value, over=collateral_item)
    reference: regcap reporting convention

breakdowns:
  netting_sets_for_returns:
    to: netting_set
    per: exposure
    key:
      {netting_set: agreement, counterparty: exposure_counterparty, approach: exposure_approach,
       margined: is_margined_business, is_with_ccp: is_with_ccp, weighting_approach: weighting_approach}
    figures:
      {transactions: exposure_transactions, notional: posted_value, positive_value: exposure_positive_value,
       negative_value: exposure_negative_value, unmitigated_exposure: unmitigated_exposure, ead: ead,
       exposure_value: ead, rwa: exposure_rwa}

  totals_for_returns:
    to: counterparty_total
    per: total
    key: {approach: exposure_approach}
    figures: {total_ead: total_ead, all_transactions: all_transactions, all_market_value: all_market_value}
