# MAR20 and MAR21.6-7: capital, and the sensitivities-based method over its three scenarios.
standing: primary

levels:
  scenario: {from: total, for_each: {scenario: [low, medium, high]}}

formulas:
  capital:
    title: Market risk capital
    per: total
    formula: sbm + drc + rrao
    reference: MAR20.4

  rwa:
    title: Risk-weighted assets
    symbol: RWA
    per: total
    formula: rwa_multiple * capital
    reference: MAR20.1

  sbm:
    title: Sensitivities-based method
    symbol: SBM
    per: total
    formula: largest(scenario_charge)
    reference: MAR21.7

  scenario_charge:
    title: Charge of all risk classes in one scenario
    per: scenario
    formula: >-
      girr_charge + csr_ns_charge + csr_snc_charge + csr_sc_charge + equity_charge + commodity_charge + fx_charge
    reference: MAR21.7

  binding_scenario:
    title: Scenario with the largest charge
    per: total
    cases:
      - {label: medium, when: 'sbm_medium >= max(sbm_low, sbm_high)', text: medium}
      - {label: high, when: sbm_high >= sbm_low, text: high}
      - {label: low, text: low}
    reference: MAR21.7

  sbm_low:
    title: SBM with low correlations
    per: total
    formula: only(scenario_charge, where=scenario == "low")
    reference: MAR21.6-7

  sbm_medium:
    title: SBM with medium correlations
    per: total
    formula: only(scenario_charge, where=scenario == "medium")
    reference: MAR21.6-7

  sbm_high:
    title: SBM with high correlations
    per: total
    formula: only(scenario_charge, where=scenario == "high")
    reference: MAR21.6-7

  girr_charge:
    title: Charge for general interest rate risk
    per: scenario
    formula: girr_delta.charge + girr_vega.charge + girr_curvature.charge
    reference: MAR21.7

  sbm_girr:
    title: SBM for general interest rate risk
    per: total
    formula: only(girr_charge, where=scenario == binding_scenario)
    reference: MAR21.7

  csr_ns_charge:
    title: Charge for credit spread risk of non-securitisations
    per: scenario
    formula: csr_ns_delta.charge + csr_ns_vega.charge + csr_ns_curvature.charge
    reference: MAR21.7

  sbm_csr_ns:
    title: SBM for credit spread risk of non-securitisations
    per: total
    formula: only(csr_ns_charge, where=scenario == binding_scenario)
    reference: MAR21.7

  csr_snc_charge:
    title: Charge for credit spread risk of securitisations outside the CTP
    per: scenario
    formula: csr_snc_delta.charge + csr_snc_vega.charge + csr_snc_curvature.charge
    reference: MAR21.7

  sbm_csr_snc:
    title: SBM for credit spread risk of securitisations outside the CTP
    per: total
    formula: only(csr_snc_charge, where=scenario == binding_scenario)
    reference: MAR21.7

  csr_sc_charge:
    title: Charge for credit spread risk of the correlation trading portfolio
    per: scenario
    formula: csr_sc_delta.charge + csr_sc_vega.charge + csr_sc_curvature.charge
    reference: MAR21.7

  sbm_csr_sc:
    title: SBM for credit spread risk of the correlation trading portfolio
    per: total
    formula: only(csr_sc_charge, where=scenario == binding_scenario)
    reference: MAR21.7

  equity_charge:
    title: Charge for equity risk
    per: scenario
    formula: equity_delta.charge + equity_vega.charge + equity_curvature.charge + funds_sbm
    reference: MAR21.7

  sbm_equity:
    title: SBM for equity risk
    per: total
    formula: only(equity_charge, where=scenario == binding_scenario)
    reference: MAR21.7

  commodity_charge:
    title: Charge for commodity risk
    per: scenario
    formula: commodity_delta.charge + commodity_vega.charge + commodity_curvature.charge
    reference: MAR21.7

  sbm_commodity:
    title: SBM for commodity risk
    per: total
    formula: only(commodity_charge, where=scenario == binding_scenario)
    reference: MAR21.7

  fx_charge:
    title: Charge for foreign exchange risk
    per: scenario
    formula: fx_delta.charge + fx_vega.charge + fx_curvature.charge
    reference: MAR21.7

  sbm_fx:
    title: SBM for foreign exchange risk
    per: total
    formula: only(fx_charge, where=scenario == binding_scenario)
    reference: MAR21.7

breakdowns:
  market_charge:
    title: The charge for market risk in the bank's total
    to: charge
    per: total
    texts: {risk: market, basis: frtb}
    figures: {capital: capital, rwa: rwa}
