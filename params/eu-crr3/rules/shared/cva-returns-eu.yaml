# What C 25.01 takes from a chain to BA-CVA. It is calculated only at a close.
standing: primary

formulas:
  # The trades in scope

  covered_exposure_value:
    title: Exposure value of the trades that carry the CVA charge
    per: exposure
    formula: 0 if not is_covered or is_borne_by_clients else covered_ead * share_after_incurred_cva
    reference: CRR Art. 273(6), 382

  exposure_value_in_scope:
    title: Exposure value of all trades that carry the CVA charge
    per: total
    formula: sum(covered_exposure_value)
    reference: CRR Art. 273(6), 382

  ccr_capital_in_scope:
    title: Own funds for the counterparty risk of those trades
    per: total
    formula: sum(covered_rwa) / rwa_multiple
    reference: CRR Art. 92(4)(a), (g), 382

  covered_incurred_cva:
    title: The counterparty's incurred CVA that falls on trades in scope
    per: counterparty
    cases:
      - {label: none is in scope, when: 'not any(is_covered, over=exposure)', then: 0}
      - {label: no exposure to share it by, when: exposure_before_incurred_cva == 0, then: incurred_cva}
      - label: in proportion to the exposure
        then: incurred_cva * min(sum(covered_ead, where=not is_borne_by_clients) / exposure_before_incurred_cva, 1)
    reference: CRR Art. 273(6), 382

  incurred_cva_in_scope:
    title: Incurred CVA on the trades in scope
    per: total
    where: any(given(incurred_cva), over=counterparty)
    formula: sum(covered_incurred_cva)
    reference: CRR Art. 273(6), 382

  # Exempt trades that the bank includes, calculated by themselves

  is_reintegrated_set:
    title: Whether the netting set is in scope only by the bank's choice
    per: netting_set
    formula: is_opted_in and (cva_exempt or netting_set_exemption in optional_exemptions) and not is_exempt_as_cleared
    reference: CRR Art. 382(4a)

  has_reintegrated_trades:
    title: Whether some of its trades are in scope only by the bank's choice
    per: exposure
    formula: is_covered and any(is_reintegrated_set, over=netting_set)
    reference: CRR Art. 382(4a)

  has_compulsory_trades:
    title: Whether some of its trades are in scope whatever the bank chooses
    per: exposure
    formula: is_covered and not all(is_reintegrated_set, over=netting_set)
    reference: CRR Art. 382(1)

  reintegrated_exposure_value:
    title: Exposure value of the reintegrated trades
    per: total
    formula: sum(covered_exposure_value, where=has_reintegrated_trades)
    reference: CRR Art. 273(6), 382(4a)

  reintegrated_ccr_capital:
    title: Own funds for the counterparty risk of the reintegrated trades
    per: total
    formula: sum(covered_rwa, where=has_reintegrated_trades) / rwa_multiple
    reference: CRR Art. 92(4)(a), (g), 382(4a)

  is_reintegrated_counterparty:
    title: Whether the counterparty has reintegrated trades
    per: counterparty
    formula: any(has_reintegrated_trades)
    reference: CRR Art. 382(4a)

  reintegrated_scva:
    title: Stand-alone CVA capital of the counterparty's reintegrated trades
    symbol: SCVA
    per: counterparty
    formula: sum(exposure_weight * discounted_exposure / exposure_divisor, where=has_reintegrated_trades)
    reference: CRR Art. 382(4a), 384(2)

  reintegrated_k_reduced:
    title: Charge of the reintegrated trades without hedges
    per: total
    where: not simplified_approach
    formula: >-
      sqrt((systematic_correlation * sum(reintegrated_scva))^2 + (1 - systematic_correlation^2) * sum(reintegrated_scva^2))
    reference: CRR Art. 382(4a), 384(3)

  reintegrated_k_hedged:
    title: Charge of the reintegrated trades with their counterparties' hedges
    per: total
    where: version == "full"
    cases:
      - {label: no other trade is in scope, when: any(has_reintegrated_trades) and not any(has_compulsory_trades), then: k_hedged}
      - label: beside other trades
        then: >-
          sqrt((systematic_correlation * sum(reintegrated_scva - snh, where=is_reintegrated_counterparty))^2
          + sum((1 - systematic_correlation^2) * (reintegrated_scva - snh)^2 + hma, where=is_reintegrated_counterparty))
    reference: CRR Art. 382(4a), 384(2)

  reintegrated_capital:
    title: Capital for CVA risk of the reintegrated trades by themselves
    per: total
    cases:
      - {label: the simplified approach, when: version == "simplified", then: reintegrated_ccr_capital}
      - {label: the reduced version, when: version == "reduced", then: discount_scalar * reintegrated_k_reduced}
      - label: the full version
        then: discount_scalar * (beta * reintegrated_k_reduced + (1 - beta) * reintegrated_k_hedged)
    reference: CRR Art. 382(4a)

  # What the files leave open

  exempt_without_sector:
    title: Exempt netting sets whose charge cannot be calculated
    per: total
    formula: >-
      count(over=netting_set, where=reportable_reason != "none" and not (simplified_approach or given(sector) or given(ba_cva_weight)))
    reference: CRR Art. 382(4b)

  exempt_without_one_reason:
    title: Exempt netting sets with no reason, or several
    per: total
    formula: >-
      count(over=exposure,
      where=has_exempt_trades and (exposure_reason == "several" or exposure_reason == "unstated" and not is_covered))
    reference: CRR Art. 382(4b)

  exempt_without_country:
    title: Netting sets with exempt non-financial counterparties that have no country
    per: total
    formula: count(over=exposure, where=has_exempt_trades and exposure_reason == "non_financial" and not given(country))
    reference: CRR Art. 382(4)(a)

  partly_reintegrated_sets:
    title: Netting sets in which reintegrated trades net with others in scope
    per: total
    formula: count(over=exposure, where=has_reintegrated_trades and has_compulsory_trades)
    reference: CRR Art. 382(4a)

  has_both_kinds_of_trades:
    title: Whether the counterparty has reintegrated trades and others in scope
    per: counterparty
    formula: is_reintegrated_counterparty and any(has_compulsory_trades)
    reference: CRR Art. 382(4a)

  shared_hedges:
    title: Hedges that serve both reintegrated and other trades
    per: total
    formula: >-
      count(over=single_name_hedge, where=has_both_kinds_of_trades)
      + (count(over=index_hedge) if any(has_reintegrated_trades) and any(has_compulsory_trades) else 0)
    reference: CRR Art. 382(4a), 386(3)

  region_of_counterparty:
    title: Whether the counterparty resides in the Union
    per: counterparty
    cases:
      - {label: it has no country, when: not given(country), text: unstated}
      - {label: a Member State, when: upper(country) in member_states or upper(country) in member_state_regions, text: eu}
      - {label: any other country, text: third_country}
    reference: CRR Art. 382(4)(a)

# What bringing exempt trades back would add
parts:
  marginal:
    block: bringing_back
    levels:
      group:
        title: group of exempt trades
        from: total
        for_each:
          brought_back:
            [all, client, non_financial, non_financial_eu, non_financial_third_country, intragroup, pension_fund, sovereign]
        where: can_bring_trades_back
    formulas:
      is_brought_back:
        formula: >-
          exposure_reason != "none" and (brought_back == "all" or exposure_reason == brought_back
          or exposure_reason == "non_financial" and brought_back == join("non_financial_", region_of_counterparty))
        reference: CRR Art. 382(4b)

      exposure_value_of_group:
        title: Exposure value that the group would add
        per: group
        formula: sum(exposure_value - covered_exposure_value, where=is_brought_back)
        reference: CRR Art. 382(4b), 273(6)

      ccr_capital_of_group:
        title: Own funds for counterparty risk that the group would add
        per: group
        formula: sum(exposure_rwa - covered_rwa, where=is_brought_back) / rwa_multiple
        reference: CRR Art. 382(4b), 92(4)(a), (g)

      k_reduced_of_group:
        title: What the group would add to the charge without hedges
        per: group
        where: not simplified_approach
        formula: k_reduced_with_group - k_reduced
        reference: CRR Art. 382(4b), 384(3)

      k_hedged_of_group:
        title: What the group would add to the charge with hedges
        per: group
        where: version == "full"
        formula: k_hedged_with_group - k_hedged
        reference: CRR Art. 382(4b), 384(2)

    breakdowns:
      exempt_exposure_for_returns:
        to: cva_exposure
        per: group
        only_if: group_has_trades
        key: {trades: brought_back}
        figures: {exposure_value: exposure_value_of_group, ccr_own_funds: ccr_capital_of_group}

      exempt_charge_for_returns:
        to: cva_basic
        per: group
        only_if: group_has_trades
        key: {trades: brought_back, approach: version}
        figures:
          {own_funds: effect_of_group, k_reduced: k_reduced_of_group, k_hedged: k_hedged_of_group,
           discount_scalar: applied_discount_scalar, beta: applied_beta}

breakdowns:
  scope_for_returns:
    to: cva_exposure
    per: total
    texts: {trades: in_scope}
    figures: {exposure_value: exposure_value_in_scope, ccr_own_funds: ccr_capital_in_scope, incurred_cva: incurred_cva_in_scope}

  reintegrated_exposure_for_returns:
    to: cva_exposure
    per: total
    texts: {trades: reintegrated}
    figures: {exposure_value: reintegrated_exposure_value, ccr_own_funds: reintegrated_ccr_capital}

  reintegrated_charge_for_returns:
    to: cva_basic
    per: total
    key: {approach: version}
    texts: {trades: reintegrated}
    figures:
      {own_funds: reintegrated_capital, k_reduced: reintegrated_k_reduced, k_hedged: reintegrated_k_hedged,
       discount_scalar: applied_discount_scalar, beta: applied_beta}

  gaps_for_returns:
    to: cva_gap
    per: total
    figures:
      {without_sector: exempt_without_sector, without_one_reason: exempt_without_one_reason,
       without_country: exempt_without_country, partly_reintegrated: partly_reintegrated_sets, shared_hedges: shared_hedges}
