# What a chain from trades tells the returns about them. A trade on several rows counts once, on its main row.
standing: choice

formulas:
  exposure_transactions:
    title: Number of transactions
    per: exposure
    formula: count(where=is_main_row, over=trade)
    reference: regcap reporting convention

  exposure_notional:
    title: Notional of the transactions, before netting
    per: exposure
    formula: sum(trade_notional, over=trade)
    reference: regcap reporting convention

  market_value_of_set:
    title: Market value of the netting set, before collateral
    symbol: CMV
    per: netting_set
    formula: sum(trade_value, over=trade)
    reference: regcap reporting convention

  exposure_positive_value:
    title: Market value of the netting sets that have a positive one
    per: exposure
    formula: sum(max(market_value_of_set, 0))
    reference: regcap reporting convention

  exposure_negative_value:
    title: Market value of the netting sets that have a negative one, without its sign
    per: exposure
    formula: sum(max(-market_value_of_set, 0))
    reference: regcap reporting convention

  all_transactions:
    title: Number of all transactions
    per: total
    formula: count(where=is_main_row, over=trade)
    reference: regcap reporting convention

  all_market_value:
    title: Net market value of all transactions
    per: total
    formula: sum(trade_value, over=trade)
    reference: regcap reporting convention

breakdowns:
  totals_for_returns:
    figures: {total_ead: total_ead, all_transactions: all_transactions, all_market_value: all_market_value}
