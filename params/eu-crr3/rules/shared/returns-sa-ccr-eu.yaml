# What C 34.02 and C 34.03 ask of SA-CCR beyond `returns-sa-ccr`: collateral, the exposure without it, and risk categories.
standing: choice

levels:
  mapped_trade:
    title: trade
    note: A trade in one of the risk categories to which it is mapped.
    from: trade
    where: is_mapped_row
  valued_set:
    title: hedging set
    note: Trades that the return shows apart are netted apart, so that its rows add up.
    from: mapped_trade
    within: netting_set
    by: [mapped_category, mapped_hedging_set, mapped_kind, mapped_part, mapped_categories]
  trade_group: {title: risk category, from: valued_set, by: [mapped_category, mapped_part, mapped_categories]}
  binding_hedging_set: {title: hedging set, from: hedging_set, where: is_binding}
  addon_group: {title: risk category, from: binding_hedging_set, by: [addon_category, addon_part]}

formulas:
  variation_margin_received:
    title: Net variation margin, if the bank holds it
    per: exposure
    formula: max(sum(net_variation_margin), 0)
    reference: CRR Art. 276

  variation_margin_posted:
    title: Net variation margin, if the bank has posted it
    per: exposure
    formula: max(-sum(net_variation_margin), 0)
    reference: CRR Art. 276

  independent_collateral_received:
    title: Net independent collateral amount, if the bank holds it
    per: exposure
    formula: max(sum(net_independent_collateral), 0)
    reference: CRR Art. 276

  independent_collateral_posted:
    title: Net independent collateral amount, if the bank has posted it
    per: exposure
    formula: max(-sum(net_independent_collateral), 0)
    reference: CRR Art. 276

  # The exposure that the same trades would have without any collateral or margin agreement

  unmitigated_exposure:
    title: Exposure without collateral or margin
    per: exposure
    formula: sum(unmitigated_ead)
    note: Netting sets that share a margin agreement each stand by themselves.
    reference: CRR Art. 274(2)

  unmitigated_ead:
    title: Exposure of the netting set without collateral or margin
    symbol: EAD
    per: netting_set
    cases:
      - {label: specific wrong-way risk, when: is_wrong_way, then: wrong_way_exposure, reference: CRR Art. 291(5)}
      - label: only sold options, paid for in full
        when: net_value < 0 and all(is_sold_option and premium_received, over=trade)
        then: 0
        reference: CRR Art. 274(5)
      - label: lone sold protection, up to the unpaid premiums
        when: stands_alone and all(is_sold_protection and given(unpaid_premium), over=trade)
        then: min(only(premium_outstanding, over=trade), alpha * (max(net_value, 0) + unmitigated_pfe))
        reference: CRR Art. 274(7)
      - {label: as an unmargined netting set, then: 'alpha * (max(net_value, 0) + unmitigated_pfe)'}
    reference: CRR Art. 274(2), 275(1)

  unmitigated_pfe:
    title: Potential future exposure without collateral or margin
    symbol: PFE
    per: netting_set
    cases:
      - {label: a multiplier of 1, when: net_value >= 0 or unmargined_addon == 0, then: unmargined_addon}
      - label: a negative value
        then: >-
          unmargined_addon
          * (multiplier_floor + (1 - multiplier_floor) * exp(net_value / (2 * (1 - multiplier_floor) * unmargined_addon)))
    reference: CRR Art. 278(1), (3)

  unmargined_addon:
    title: Aggregate add-on without a margin agreement
    symbol: AddOn
    per: netting_set
    formula: only(aggregate_addon, where=treatment == "unmargined")
    reference: CRR Art. 278(1), 279c(1)(a)

  # Trades by risk category

  is_mapped_row:
    title: Whether the row stands for its trade in a risk category
    per: trade
    cases:
      - {label: one of several risk drivers, when: given(risk_driver), then: is_first_period and is_mapped_driver}
      - {label: any other trade, then: is_main_row}
    reference: CRR Art. 277(1), (3)

  material_classes:
    title: Number of risk categories to which the trade is mapped
    per: hybrid_trade
    formula: count(where=is_material_class, over=driver_class)
    reference: CRR Art. 277(3)

  leading_driver:
    title: Number of the risk driver under which the trade counts in the total
    per: hybrid_trade
    formula: smallest(main_driver, where=is_material_class, over=driver_class)
    reference: regcap reporting convention

  hybrid_notional:
    title: Notional of the trade with several risk drivers
    per: hybrid_trade
    formula: sum(trade_notional, over=driver_row)
    reference: regcap reporting convention

  booked_categories:
    title: Number of risk categories to which the trade is mapped
    per: trade
    formula: only(material_classes, over=driver_row) if given(risk_driver) else 1
    reference: CRR Art. 277(3)

  counts_in_total:
    title: Whether the trade counts in the total under this risk category
    per: trade
    formula: only(risk_driver == leading_driver, over=driver_row) if given(risk_driver) else true
    reference: regcap reporting convention

  whole_notional:
    title: Notional of the whole trade
    per: trade
    formula: only(hybrid_notional, over=driver_row) if given(risk_driver) else trade_notional
    reference: regcap reporting convention

  whole_value:
    title: Market value of the whole trade
    per: trade
    formula: only(booked_value, over=trade_row) if given(risk_driver) else trade_value
    reference: regcap reporting convention

  category_part:
    title: Currency, pair or kind of underlying by which the return divides the risk category
    per: trade
    cases:
      - {label: the currency, when: asset_class == "interest_rate", then: underlying}
      - {label: the pair in alphabetical order, when: asset_class == "fx", then: ordered_pair}
      - {label: the kind of commodity, when: asset_class == "commodity", then: 'commodity_hedging_sets[subclass]'}
      - {label: single name or index, then: trade_subclass}
    reference: CRR Art. 277a(1)

  ordered_pair:
    title: Currency pair in alphabetical order
    per: trade
    where: asset_class == "fx"
    formula: >-
      join(second_currency, "/", first_currency) if sorts_before(second_currency, first_currency)
      else join(first_currency, "/", second_currency)
    reference: regcap reporting convention

  # These have names of their own, so that no other formula takes a grouping by them for its own.
  mapped_category: {title: Risk category, per: mapped_trade, formula: asset_class, reference: CRR Art. 277(1)}
  mapped_hedging_set: {title: Hedging set, per: mapped_trade, formula: hedging_set_name, reference: CRR Art. 277a(1)}
  mapped_kind: {title: Kind of hedging set, per: mapped_trade, formula: transaction_kind, reference: CRR Art. 277a(2)}
  mapped_part: {title: Part of the risk category, per: mapped_trade, formula: category_part, reference: CRR Art. 277a(1)}
  mapped_categories: {title: Number of risk categories, per: mapped_trade, formula: booked_categories, reference: CRR Art. 277(3)}

  netted_value:
    title: Market value of the hedging set
    symbol: CMV
    per: valued_set
    formula: sum(whole_value, over=mapped_trade)
    reference: regcap reporting convention

  netted_value_in_total:
    title: Market value of the hedging set's trades that count in the total here
    symbol: CMV
    per: valued_set
    formula: sum(whole_value, where=counts_in_total, over=mapped_trade)
    reference: regcap reporting convention

  group_transactions:
    {title: Number of transactions, per: trade_group, formula: count(over=mapped_trade), reference: regcap reporting convention}

  group_notional:
    title: Notional of the transactions
    per: trade_group
    formula: sum(contract_notional, over=mapped_trade)
    note: A trade with several risk drivers has that of its driver in this category.
    reference: regcap reporting convention

  group_positive_value:
    title: Market value of the hedging sets that have a positive one
    per: trade_group
    formula: sum(max(netted_value, 0))
    reference: regcap reporting convention

  group_negative_value:
    title: Market value of the hedging sets that have a negative one, without its sign
    per: trade_group
    formula: sum(max(-netted_value, 0))
    reference: regcap reporting convention

  transactions_in_total:
    title: Number of transactions that count in the total here
    per: trade_group
    formula: count(where=counts_in_total, over=mapped_trade)
    reference: regcap reporting convention

  notional_in_total:
    title: Notional of the transactions that count in the total here
    per: trade_group
    formula: sum(whole_notional, where=counts_in_total, over=mapped_trade)
    reference: regcap reporting convention

  positive_value_in_total:
    title: Positive market value that counts in the total here
    per: trade_group
    formula: sum(max(netted_value_in_total, 0))
    reference: regcap reporting convention

  negative_value_in_total:
    title: Negative market value that counts in the total here, without its sign
    per: trade_group
    formula: sum(max(-netted_value_in_total, 0))
    reference: regcap reporting convention

  # Add-ons by risk category

  addon_category: {title: Risk category, per: binding_hedging_set, formula: asset_class, reference: CRR Art. 277(1)}

  addon_part:
    title: Part of the risk category under which the hedging set's add-on is shown
    per: hedging_set
    cases:
      - {label: all its trades are in one part, when: 'count_distinct(category_part, over=position) == 1', then: 'only(category_part, over=position)'}
      - {label: its trades are in several, text: other}
    reference: regcap reporting convention

  group_addon:
    title: Add-on of the hedging sets, before the multiplier
    symbol: AddOn
    per: addon_group
    formula: sum(hedging_set_addon, over=binding_hedging_set)
    reference: CRR Art. 280a to 280f

breakdowns:
  netting_sets_for_returns:
    figures:
      {transactions: exposure_transactions, notional: exposure_notional, positive_value: exposure_positive_value,
       negative_value: exposure_negative_value, variation_margin_received: variation_margin_received,
       variation_margin_posted: variation_margin_posted, independent_collateral_received: independent_collateral_received,
       independent_collateral_posted: independent_collateral_posted, rc: rc, addon: addon, pfe: pfe,
       pfe_from_parts: pfe_of_hedging_sets, alpha: exposure_alpha, unmitigated_exposure: unmitigated_exposure,
       ead: exposure_at_default, exposure_value: exposure_value, rwa: exposure_rwa}

  trade_groups_for_returns:
    to: trade_group
    per: trade_group
    key: {approach: exposure_approach, risk_category: mapped_category, part: mapped_part, categories: mapped_categories}
    figures:
      {transactions: group_transactions, notional: group_notional, positive_value: group_positive_value,
       negative_value: group_negative_value, transactions_in_total: transactions_in_total,
       notional_in_total: notional_in_total, positive_value_in_total: positive_value_in_total,
       negative_value_in_total: negative_value_in_total}

  addons_for_returns:
    to: addon_group
    per: addon_group
    key: {approach: exposure_approach, risk_category: addon_category, part: addon_part}
    figures: {addon: group_addon}
