# What frtb-sa hands over under every law.
inputs:
  market_total:
    title: market risk calculation
    file: reported_market_totals.csv
    label: reported_by
    required: false
    recognised_by: [reported_by, sbm_girr]
    columns:
      reported_by: {type: text, required: true, description: The method that calculated the row.}
      sbm_girr: {type: number, required: true, description: The charge for interest rates in the scenario that binds.}
      sbm_csr_ns: {type: number, required: true, description: The same for credit spreads of non-securitisations.}
      sbm_csr_snc: {type: number, required: true, description: The same for securitisations outside the correlation trading portfolio.}
      sbm_csr_sc: {type: number, required: true, description: The same for the correlation trading portfolio.}
      sbm_equity: {type: number, required: true, description: The same for equities.}
      sbm_commodity: {type: number, required: true, description: The same for commodities.}
      sbm_fx: {type: number, required: true, description: The same for foreign exchange.}
      sbm_low: {type: number, required: true, description: The charge of all risk classes with low correlations.}
      sbm_medium: {type: number, required: true, description: The same with medium correlations.}
      sbm_high: {type: number, required: true, description: The same with high correlations.}
      drc_ns: {type: number, required: true, description: The default risk of non-securitisations.}
      drc_snc: {type: number, required: true, description: The same for securitisations outside the correlation trading portfolio.}
      drc_sc: {type: number, required: true, description: The same for the correlation trading portfolio.}
      rrao: {type: number, required: true, description: The residual risk add-on.}

formulas:
  has_market_risk:
    title: Whether the book runs the standardised approach for market risk
    per: total
    formula: count(over=market_total) > 0
    reference: regcap input convention
    standing: primary
