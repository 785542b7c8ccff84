# The netting sets of SA-CCR and its simplified forms, as the returns take them.
standing: choice

formulas:
  exposure_approach:
    {title: Approach that gives the exposures, per: total, formula: '"sa_ccr"', reference: regcap reporting convention, standing: primary}

  exposure_alpha:
    {title: Alpha of the exposure, symbol: alpha, per: exposure, formula: alpha, reference: regcap reporting convention, standing: primary}

  is_margined_business:
    title: Whether the exposure is under a margin agreement
    per: exposure
    formula: any(has_margin_period)
    note: A netting set counts as a whole, also where the cap at the unmargined exposure binds.
    reference: regcap reporting convention

  has_own_rule:
    title: Whether a rule of its own gives the exposure, and not alpha times the sum of RC and PFE
    per: exposure
    formula: has_wrong_way_risk or is_paid_sold_option or is_capped_at_premiums
    reference: regcap reporting convention

  pfe_of_hedging_sets:
    title: Add-ons of the hedging sets, each after its netting set's multiplier
    per: exposure
    formula: sum(hedging_set_addon * addon_multiplier, where=is_binding, over=hedging_set)
    reference: regcap reporting convention

breakdowns:
  netting_sets_for_returns:
    to: netting_set
    per: exposure
    key:
      {netting_set: exposure_name, counterparty: exposure_counterparty, approach: exposure_approach,
       margined: is_margined_business, is_with_ccp: is_with_ccp, wrong_way: has_wrong_way_risk, has_own_rule: has_own_rule,
       weighting_approach: weighting_approach}
    figures:
      {transactions: exposure_transactions, notional: exposure_notional, positive_value: exposure_positive_value,
       negative_value: exposure_negative_value, rc: rc, pfe: pfe, pfe_from_parts: pfe_of_hedging_sets,
       alpha: exposure_alpha, ead: exposure_at_default, exposure_value: exposure_value, rwa: exposure_rwa}
