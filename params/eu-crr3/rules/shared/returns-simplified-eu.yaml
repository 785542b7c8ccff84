# What simplified SA-CCR changes in `returns-sa-ccr-eu`, which comes before this file.
standing: choice

levels:
  shared_trade: {title: trade, from: mapped_trade, where: given(margin_agreement)}
  unmargined_offset:
    title: offsetting trades
    note: Under a shared agreement the method itself has no unmargined calculation, so its add-ons are made here.
    from: shared_trade
    within: netting_set
    by: offset_name

formulas:
  unmitigated_pfe:
    formula: unmargined_addon
    reference: CRR Art. 281(2)(f)

  unmargined_addon:
    cases:
      - {label: one agreement over several netting sets, when: given(margin_agreement), then: sum(abs(offset_addon))}
      - {label: any other netting set, then: 'only(aggregate_addon, where=treatment == "unmargined")'}
    reference: CRR Art. 281(2)(i) to (m)

  offset_name:
    title: Name of the trades that offset this one fully
    per: shared_trade
    cases:
      - {label: a maturity bucket, when: asset_class == "interest_rate", then: 'join(asset_class, ": ", hedging_set_name, ", ", text(maturity_bucket))'}
      - {label: a hedging set, when: 'asset_class in ["fx", "other"]', then: 'join(asset_class, ": ", hedging_set_name)'}
      - {label: an entity or commodity type, then: 'join(asset_class, ": ", underlying)'}
    reference: CRR Art. 281(2)(j) to (m)

  offset_addon:
    title: Add-on of the offsetting trades without a margin agreement, with its sign
    per: unmargined_offset
    formula: >-
      sum(delta * adjusted_notional
      * (supervisory_factor if asset_class in ["credit", "equity", "commodity"] else supervisory_factors[asset_class]),
      over=shared_trade)
    reference: CRR Art. 281(2)(i) to (m)
