# What a chain from trades adds for C 25.01: their notional, and a choice that is made trade by trade.
standing: primary

formulas:
  carries_cva_charge:
    title: Whether the trade carries the CVA charge
    per: trade
    formula: is_covered and not (is_partly_exempt and is_exempt_trade)
    reference: CRR Art. 382

  notional_in_scope:
    title: Notional of the trades that carry the CVA charge
    per: total
    formula: sum(trade_notional, where=carries_cva_charge, over=trade)
    reference: CRR Art. 382

  is_reintegrated_trade:
    title: Whether the trade is in scope only by the bank's choice
    per: trade
    formula: (cva_opt_in or is_opted_in) and (exemption_reason in optional_exemptions or cva_exempt)
    reference: CRR Art. 382(4a)

  has_reintegrated_trades:
    formula: any(carries_cva_charge and is_reintegrated_trade, over=trade)
    reference: CRR Art. 382(4a)

  has_compulsory_trades:
    formula: is_covered and (not has_reintegrated_trades or any(carries_cva_charge and not is_reintegrated_trade, over=trade))
    reference: CRR Art. 382(1)

remove:
  formulas: is_reintegrated_set

breakdowns:
  scope_for_returns:
    figures:
      {exposure_value: exposure_value_in_scope, ccr_own_funds: ccr_capital_in_scope, incurred_cva: incurred_cva_in_scope,
       notional: notional_in_scope}
