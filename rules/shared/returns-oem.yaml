# The original exposure method, as the returns take it.
standing: choice

levels:
  reported_trade: {title: trade, from: trade, where: is_main_row}
  risk_group: {title: risk category, from: reported_trade, by: [risk_category, risk_group_name]}

formulas:
  exposure_approach:
    {title: Approach that gives the exposures, per: total, formula: '"oem"', reference: regcap reporting convention, standing: primary}

  exposure_alpha: {title: Alpha of the exposure, symbol: alpha, per: exposure, formula: oem_alpha, reference: CRR Art. 282(2), standing: primary}
  exposure_rc: {title: Replacement cost, symbol: RC, per: exposure, formula: only(rc), reference: CRR Art. 282(3), standing: primary}
  exposure_pfe: {title: Potential future exposure, symbol: PFE, per: exposure, formula: only(pfe), reference: CRR Art. 282(4), standing: primary}

  has_wrong_way_risk:
    title: Whether the exposure is that of a trade with specific wrong-way risk
    per: exposure
    formula: any(is_wrong_way)
    reference: CRR Art. 291(5)
    standing: primary

  is_margined_business:
    title: Whether the exposure is under a margin agreement
    per: exposure
    formula: any(margined or given(margin_agreement) or has_qualifying_margin and not given(margined), over=netting_set)
    note: A cleared netting set is taken to have one, unless margined says that it has not.
    reference: regcap reporting convention

  pfe_of_trades:
    title: Add-ons of the trades, each after its factor for margin
    per: exposure
    formula: sum(trade_addon * margin_factor, over=trade)
    reference: CRR Art. 282(4)
    standing: primary

  unmitigated_exposure:
    title: Exposure without any margin
    per: exposure
    cases:
      - {label: specific wrong-way risk, when: has_wrong_way_risk, then: exposure_at_default, reference: CRR Art. 291(5)}
      - {label: as an unmargined netting set, then: 'oem_alpha * (exposure_positive_value + sum(trade_addon, over=trade))'}
    reference: CRR Art. 282(2), (3)(b), (4)

  # By risk category

  risk_category: {title: Risk category, per: reported_trade, formula: asset_class, reference: CRR Art. 282(4)(b), standing: primary}

  risk_group_name:
    title: Part of the risk category
    per: reported_trade
    cases:
      - {label: electricity, when: trade_subclass == "electricity", text: electricity}
      - {label: any other trade, text: other}
    reference: CRR Art. 282(4)(b)
    standing: primary

  group_transactions:
    {title: Number of transactions, per: risk_group, formula: count(over=reported_trade), reference: regcap reporting convention}

  group_notional:
    {title: Notional of the transactions, per: risk_group, formula: sum(trade_notional), reference: regcap reporting convention}

  group_positive_value:
    title: Market value of the trades that have a positive one
    per: risk_group
    formula: sum(max(trade_value, 0))
    reference: regcap reporting convention

  group_negative_value:
    title: Market value of the trades that have a negative one, without its sign
    per: risk_group
    formula: sum(max(-trade_value, 0))
    reference: regcap reporting convention

  group_pfe:
    title: Potential future exposure of the trades
    symbol: PFE
    per: risk_group
    formula: sum(trade_addon * margin_factor)
    reference: CRR Art. 282(4)
    standing: primary

breakdowns:
  netting_sets_for_returns:
    to: netting_set
    per: exposure
    key:
      {netting_set: exposure_name, counterparty: exposure_counterparty, approach: exposure_approach,
       margined: is_margined_business, is_with_ccp: is_with_ccp, wrong_way: has_wrong_way_risk,
       has_own_rule: has_wrong_way_risk, weighting_approach: weighting_approach}
    figures:
      {transactions: exposure_transactions, notional: exposure_notional, positive_value: exposure_positive_value,
       negative_value: exposure_negative_value, rc: exposure_rc, pfe: exposure_pfe, pfe_from_parts: pfe_of_trades,
       alpha: exposure_alpha, unmitigated_exposure: unmitigated_exposure, ead: exposure_at_default,
       exposure_value: exposure_value, rwa: exposure_rwa}

  trade_groups_for_returns:
    to: trade_group
    per: risk_group
    key: {approach: exposure_approach, risk_category: risk_category, part: risk_group_name}
    figures:
      {transactions: group_transactions, notional: group_notional, positive_value: group_positive_value,
       negative_value: group_negative_value, pfe: group_pfe}
