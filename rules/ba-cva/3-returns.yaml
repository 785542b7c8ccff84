# What a close hands to the returns.
standing: secondary

formulas:
  reported_basic_capital:
    title: Capital by the basic or the simplified approach
    per: total
    formula: capital
    reference: MAR50.13

  applied_discount_scalar: {title: Discount scalar that is applied, symbol: DS, per: total, formula: discount_scalar, reference: MAR50.14}
  applied_beta: {title: Share of the charge that hedges do not reduce, symbol: beta, per: total, formula: beta, reference: MAR50.20}

  systematic_component:
    title: Sum of the stand-alone charges, as if the counterparties were perfectly correlated
    per: total
    where: not simplified_approach
    formula: sum(scva)
    reference: MAR50.14

  idiosyncratic_component:
    title: Root of the sum of their squares, as if the counterparties were independent
    per: total
    where: not simplified_approach
    formula: sqrt(sum(scva^2))
    reference: MAR50.14

  single_name_hedge_notional:
    title: Notional of the single-name hedges
    per: total
    where: version == "full"
    formula: sum(hedge_notional, over=single_name_hedge)
    reference: MAR50.23

  index_hedge_notional:
    title: Notional of the index hedges
    per: total
    where: version == "full"
    formula: sum(hedge_notional, over=index_hedge)
    reference: MAR50.24

breakdowns:
  basic_approach_for_returns:
    to: cva_basic
    per: total
    key: {approach: version}
    texts: {trades: in_scope}
    figures:
      {own_funds: reported_basic_capital, k_reduced: k_reduced, k_hedged: k_hedged, discount_scalar: applied_discount_scalar,
       beta: applied_beta, systematic: systematic_component, idiosyncratic: idiosyncratic_component,
       single_name_hedges: single_name_hedge_notional, index_hedges: index_hedge_notional}
