# What every chain from derivatives to capital tells the returns about clearing.
standing: choice

formulas:
  is_with_ccp:
    title: Whether the exposure counts as one to a central counterparty
    per: exposure
    formula: >-
      all(clearing == "ccp" or clearing == "client_to_member" and protection != "none" and not non_qualifying_ccp,
      over=netting_set)
    note: A protected client's trades with its clearing member count. A member's trades with its client do not.
    reference: regcap reporting convention

  cleared_status:
    title: Kind of central counterparty, as far as its trades and default funds show
    per: counterparty
    cases:
      - {label: marked as not qualifying, when: is_non_qualifying, text: non_qualifying}
      - {label: no central counterparty's trades or fund, when: not is_central_counterparty_of_trades and not has_default_fund, text: none}
      - label: it takes a weight that the bank states, and may or may not qualify
        when: all(not takes_cleared_weight, where=clearing == "ccp", over=netting_set) and not has_default_fund
        text: unstated
      - {label: weighted as qualifying, text: qualifying}
    reference: regcap reporting convention

  takes_standardised_weight:
    title: Whether the exposure takes a weight of the standardised approach, and not one that the bank states
    per: exposure
    formula: not given(risk_weight) or all(takes_cleared_weight, over=netting_set)
    note: The weights of cleared trades count as standardised.
    reference: regcap reporting convention

breakdowns:
  counterparties_for_returns:
    figures: {netting_sets: exposure_count, deducted_cva: incurred_cva}

  totals_for_returns:
    to: counterparty_total
    per: total
    key: {approach: exposure_approach}
    figures: {total_ead: total_ead}
