title: SA-CVA, with netting sets carved out to BA-CVA
description: One capital for CVA risk, from sensitivities for most netting sets and from exposures for the others.
builds_on: [sa-cva, ba-cva]
standing: secondary

remove:
  checks: simplified_approach_is_open

inputs:
  row:
    columns:
      PortfolioID: {type: text, description: The netting set. It is compared with those in exposures.csv.}

levels:
  portfolio: {title: netting set, from: row, where: given(PortfolioID) and Label2 == "CVA", by: PortfolioID}
  netting_set_in_either:
    title: netting set
    from: [portfolio, named_exposure]
    by: netting_set
    or_by: {netting_set: PortfolioID}

formulas:
  capital:
    title: Capital for CVA risk
    per: total
    formula: standardised_capital + basic_capital
    note: The two approaches do not diversify, and a hedge counts in only one of them.
    reference: MAR50.8

  rwa:
    formula: rwa_multiple * capital
    reference: MAR50.1

  standardised_capital:
    title: Capital by the standardised approach
    per: total
    formula: delta + vega
    reference: MAR50.42

  basic_capital:
    title: Capital by the basic approach
    per: total
    cases:
      - {label: the reduced version, when: version == "reduced", then: discount_scalar * k_reduced, reference: MAR50.14}
      - {label: the full version, then: discount_scalar * (beta * k_reduced + (1 - beta) * k_hedged)}
    reference: MAR50.20

  reported_basic_capital:
    formula: basic_capital
    reference: MAR50.8

checks:
  approaches_can_be_combined:
    per: total
    require: not simplified_approach
    message: asks for the simplified approach, which cannot be combined with another
    remedy: Leave simplified_approach at false.
    reference: MAR50.9

  netting_set_has_one_approach:
    per: netting_set_in_either
    require: count(over=portfolio) == 0 or count(over=named_exposure) == 0
    severity: warning
    message: has sensitivities and also a row in exposures.csv, so both approaches charge it
    remedy: Leave it out of one file. If its trades are split between the approaches, give each part a name of its own.
    reference: MAR50.8

results:
  per: total
  figures: [capital, rwa, standardised_capital, basic_capital, delta, vega, k_reduced, k_hedged]
  headline: [capital, rwa, standardised_capital, basic_capital]
  labels: version
  make_up: [standardised_capital, basic_capital]
  drivers: [RiskType, counterparty]
