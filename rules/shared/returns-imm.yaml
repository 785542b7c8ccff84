# The internal model method, as the returns take it. A figure that the profile does not show is left out.
standing: choice

formulas:
  exposure_approach:
    {title: Approach that gives the exposures, per: total, formula: '"imm"', reference: regcap reporting convention, standing: primary}

  exposure_alpha:
    {title: Alpha of the exposure, symbol: alpha, per: exposure, formula: alpha, reference: regcap reporting convention, standing: primary}

  exposure_eepe:
    title: Effective expected positive exposure
    symbol: EEPE
    per: exposure
    formula: only(eepe)
    reference: regcap reporting convention

  has_wrong_way_risk:
    title: Whether the exposure is that of a trade with specific wrong-way risk
    per: exposure
    formula: any(is_wrong_way)
    reference: regcap reporting convention

  is_margined_business:
    title: Whether the exposure is under a margin agreement
    per: exposure
    formula: any(margined or given(margin_agreement), over=netting_set) or any(given(simulated_mpor_days), over=point)
    reference: regcap reporting convention

  exposure_transactions:
    title: Number of transactions behind the profile
    per: exposure
    where: any(given(simulated_trades), over=point)
    formula: only(modelled_trades)
    reference: regcap reporting convention

  market_value_of_set:
    title: Market value of the netting set, before collateral
    symbol: CMV
    per: exposure
    where: any(given(simulated_value), over=point)
    formula: only(simulated_value, where=given(simulated_value), over=point)
    reference: regcap reporting convention

  exposure_positive_value:
    title: Market value of the netting set, if it is positive
    per: exposure
    where: any(given(simulated_value), over=point)
    formula: max(market_value_of_set, 0)
    reference: regcap reporting convention

  exposure_negative_value:
    title: Market value of the netting set without its sign, if it is negative
    per: exposure
    where: any(given(simulated_value), over=point)
    formula: max(-market_value_of_set, 0)
    reference: regcap reporting convention

  current_exposure:
    title: Current exposure
    per: exposure
    where: any(time == 0, over=point)
    formula: only(ee, where=time == 0, over=point)
    note: It is the first point of the profile, and so is after any collateral that the profile holds.
    reference: regcap reporting convention

  is_unsecured:
    title: Whether the netting set has neither a margin agreement nor collateral
    per: exposure
    formula: >-
      not is_margined_business and count(over=collateral_item) == 0
      and all(variation_margin == 0 and nica == 0, over=netting_set)
    reference: regcap reporting convention

  margin_is_assumed:
    title: Whether the profile is taken for unmargined because the files are silent
    per: exposure
    formula: >-
      is_unsecured and not has_wrong_way_risk
      and not any(given(margined), over=netting_set) and not any(given(simulated_trades), over=point)
    note: A profile that regcap has simulated shows its margin itself.
    reference: regcap reporting convention

  has_uncollateralised_profile:
    title: Whether the profile shows the exposure without collateral at every date
    per: exposure
    formula: all(given(uncollateralised_ee), over=point)
    reference: regcap reporting convention

  uncollateralised_effective_ee:
    title: Effective expected exposure without collateral
    symbol: EEE
    per: point
    where: has_uncollateralised_profile
    formula: largest_so_far(uncollateralised_ee, time, netting_set)
    reference: regcap reporting convention

  unmitigated_exposure:
    title: Exposure without collateral or margin
    per: exposure
    where: has_wrong_way_risk or has_uncollateralised_profile or is_unsecured or any(takes_shortcut)
    cases:
      - {label: specific wrong-way risk, when: has_wrong_way_risk, then: exposure_at_default}
      - label: from the profile without collateral
        when: has_uncollateralised_profile
        then: alpha * sum(uncollateralised_effective_ee * step, where=is_averaged, over=point) / only(averaged_time)
      - {label: the profile holds no collateral, then: alpha * only(average_effective_exposure)}
    reference: regcap reporting convention

breakdowns:
  netting_sets_for_returns:
    to: netting_set
    per: exposure
    key:
      {netting_set: exposure_name, counterparty: exposure_counterparty, approach: exposure_approach,
       margined: is_margined_business, is_with_ccp: is_with_ccp, wrong_way: has_wrong_way_risk,
       has_own_rule: has_wrong_way_risk, weighting_approach: weighting_approach, margin_is_assumed: margin_is_assumed}
    figures:
      {transactions: exposure_transactions, positive_value: exposure_positive_value,
       negative_value: exposure_negative_value, current_exposure: current_exposure, eepe: exposure_eepe,
       alpha: exposure_alpha, unmitigated_exposure: unmitigated_exposure, ead: exposure_at_default,
       exposure_value: exposure_value, rwa: exposure_rwa}
