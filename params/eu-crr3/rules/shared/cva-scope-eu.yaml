# CRR Art. 382(4a), (4b) and 385: the opt-in, the charge that exempt trades would carry, and the simplified approach.
standing: primary

# Securities financing is in scope only if it is fair-valued and material.
remove:
  checks: simplified_approach_counts_derivatives

levels:
  exempt_group:
    title: group of exempt trades
    from: total
    for_each: {brought_back: [all, client, non_financial, intragroup, pension_fund, sovereign]}
    where: reports_exempt_trades

formulas:
  simplified_basis:
    formula: sum(covered_rwa)
    reference: CRR Art. 385(1), (2)

  covered_rwa:
    title: Risk-weighted assets for default of the trades that carry the CVA charge
    per: exposure
    cases:
      - {label: none of them does, when: not is_covered or is_borne_by_clients, then: 0}
      - {label: after incurred CVA, then: exposure_risk_weight * covered_ead * share_after_incurred_cva}
    reference: CRR Art. 385(2)(a)

  reportable_reason:
    title: Reason for which the netting set's exempt trades are reported
    per: netting_set
    cases:
      - {label: with a qualifying central counterparty, when: is_exempt_as_cleared and clearing == "ccp", text: none}
      - {label: cleared as or for a client, when: is_exempt_as_cleared, text: client, reference: CRR Art. 382(3)}
      - {label: an exemption that the bank may give up, when: is_exempt_by_reason and netting_set_exemption in optional_exemptions,
         then: netting_set_exemption}
      - {label: exempt without a reason, when: cva_exempt and not cva_opt_in, text: unstated}
      - {label: nothing to report, text: none}
    reference: CRR Art. 382(4b)

  has_exemptions_to_report:
    title: Whether any trade is exempt under Art. 382(4) for a stated reason
    per: total
    formula: any(reportable_reason not in ["none", "client", "unstated"], over=netting_set)
    reference: CRR Art. 382(4b)

  reports_exempt_trades:
    title: Whether the charge with exempt trades is reported
    per: total
    formula: has_exemptions_to_report and can_bring_trades_back
    reference: CRR Art. 382(4b)

  has_exempt_trades:
    title: Whether any trade is exempt, also as a client's or without a stated reason
    per: total
    formula: any(reportable_reason != "none", over=netting_set)
    reference: CRR Art. 382(3), (4b)

  can_bring_trades_back:
    title: Whether there are exempt trades, and their charge can be calculated
    per: total
    formula: >-
      has_exempt_trades
      and (simplified_approach or all(reportable_reason == "none" or given(sector) or given(ba_cva_weight), over=netting_set))
    reference: CRR Art. 382(4b)

  exposure_reason:
    title: Reason for which the exposure's exempt trades are reported
    per: exposure
    where: has_exempt_trades
    cases:
      - {label: none is exempt, when: 'all(reportable_reason == "none")', text: none}
      - {label: one reason, when: 'count_distinct(reportable_reason, where=reportable_reason != "none") == 1',
         then: 'only(reportable_reason, where=reportable_reason != "none")'}
      - {label: several reasons, text: several}
    reference: CRR Art. 382(4b)

  has_opted_in:
    title: Whether the bank includes exempt trades with the counterparty
    per: counterparty
    formula: cva_opt_in or any(netting_set.cva_opt_in, over=netting_set)
    reference: CRR Art. 382(4a)

  has_index_hedges:
    title: Whether there are index hedges
    per: total
    formula: count(over=index_hedge) > 0
    reference: CRR Art. 386(3)

blocks:
  bringing_back:
    title: The charge with groups of exempt trades brought back
    levels:
      group: {supplied: true}
      counterparty_with_group: {title: counterparty, from: counterparty, for_each: group}
      exposure_with_group: {title: netting set, from: exposure, for_each: counterparty_with_group}
    formulas:
      is_brought_back:
        title: Whether the exposure's exempt trades belong to the group
        per: exposure_with_group
        formula: exposure_reason != "none" and (brought_back == "all" or exposure_reason == brought_back)
        reference: CRR Art. 382(4b)

      scva_of_exposure_with_group:
        title: Stand-alone CVA capital of the netting set, with the group brought back
        per: exposure_with_group
        cases:
          - label: brought back
            when: is_brought_back
            then: exposure_weight * effective_maturity * exposure_at_default * exposure_discount_factor / exposure_divisor
          - {label: in scope anyway, when: is_covered, then: exposure_weight * discounted_exposure / exposure_divisor}
          - {label: still exempt, then: 0}
        reference: CRR Art. 382(4b), 384(2)

      scva_with_group:
        title: Stand-alone CVA capital of the counterparty, with the group brought back
        symbol: SCVA
        per: counterparty_with_group
        formula: sum(scva_of_exposure_with_group)
        reference: CRR Art. 382(4b), 384(2)

      k_reduced_with_group:
        title: Charge without hedges, with the group brought back
        per: group
        formula: sqrt((systematic_correlation * sum(scva_with_group))^2 + (1 - systematic_correlation^2) * sum(scva_with_group^2))
        reference: CRR Art. 382(4b), 384(3)

      k_hedged_with_group:
        title: Charge with hedges, with the group brought back
        per: group
        formula: >-
          sqrt((systematic_correlation * sum(scva_with_group - snh) - index_hedges)^2
          + (1 - systematic_correlation^2) * sum((scva_with_group - snh)^2) + sum(hma, over=counterparty_with_group))
        reference: CRR Art. 382(4b), 384(2)

      capital_with_group:
        title: Capital for CVA risk if the group were not exempt
        per: group
        cases:
          - label: the simplified approach
            when: version == "simplified"
            then: sum(exposure_rwa if is_brought_back else covered_rwa) / rwa_multiple
          - {label: the reduced version, when: version == "reduced", then: discount_scalar * k_reduced_with_group}
          - {label: the full version, then: discount_scalar * (beta * k_reduced_with_group + (1 - beta) * k_hedged_with_group)}
        reference: CRR Art. 382(4b)

      effect_of_group:
        title: Capital that the group's exemption saves
        per: group
        formula: capital_with_group - capital
        reference: CRR Art. 382(4b)

      group_has_trades:
        title: Whether the group has exempt trades
        per: group
        formula: any(is_brought_back)
        reference: CRR Art. 382(4b)

parts:
  exempt:
    block: bringing_back
    levels:
      group: {same_as: exempt_group}

checks:
  sovereign_says_if_domestic:
    require: sovereign_risk_weight == 0 and not any(is_covered, over=exposure)
    message: is taken for a foreign sovereign, where the ECB or a Member State in its own currency has no risk weight and no CVA charge
    reference: CRR Art. 114(3), (4), 382(4)(d)

  opt_in_is_hedged:
    per: counterparty
    where: has_opted_in
    require: count(over=single_name_hedge) > 0 or has_index_hedges
    severity: warning
    column: cva_opt_in
    message: has exempt trades included in the CVA charge, but no hedge
    remedy: The choice is open only where eligible hedges mitigate their CVA risk. Add the hedges, or blank cva_opt_in.
    reference: CRR Art. 382(4a)

  exempt_counterparty_has_a_sector:
    per: netting_set
    where: has_exemptions_to_report and not simplified_approach and reportable_reason != "none"
    require: given(sector) or given(ba_cva_weight)
    severity: warning
    column: sector
    message: is exempt and its counterparty has no sector, so the charge that exempt trades would carry is not calculated
    remedy: Give the counterparty's sector and rating.
    reference: CRR Art. 382(4b)

  exposure_has_one_reason:
    per: exposure
    where: reports_exempt_trades
    require: exposure_reason != "several"
    severity: warning
    column: cva_exemption
    message: has exempt trades with different reasons. In the report of exempt trades it counts as a whole, and only under 'all'
    reference: CRR Art. 382(4b)

breakdowns:
  exempt_trades:
    title: The CVA charge if exempt trades were brought back
    per: exempt_group
    only_if: exempt.group_has_trades
    key: {brought_back: brought_back}
    figures: {capital: exempt.capital_with_group, effect: exempt.effect_of_group}
