# CRR Articles 383 and 383b: the own funds requirement, and how sensitivities are weighted and aggregated.
method: sa-cva
standing: primary

cites:
  rwa: CRR Art. 92(6)(b)
  rwa_multiple: CRR Art. 92(6)(b)

  risk_class: CRR Art. 383(2)
  capital: CRR Art. 383(3)
  measure: CRR Art. 383(3)
  delta: CRR Art. 383(3)(a)
  vega: CRR Art. 383(3)(b)
  delta.measure_name: CRR Art. 383(3)(a)
  vega.measure_name: CRR Art. 383(3)(b)

  amount: {reference: "CRR Art. 383b(2), in the layout of CRIF", standing: secondary}
  conversion:
    reference: CRR Art. 383b(2), in the layout of CRIF
    standing: secondary
    cases: {from the table of rates: {reference: CRR Art. 383b(2) is silent on converting amounts, standing: choice}}

  cva_risk.hedge_sensitivity: CRR Art. 383b(5)
  cva_risk.hedge_ws: CRR Art. 383b(5)
  cva_risk.net_sensitivity: CRR Art. 383b(5), (6)
  cva_risk.ws: CRR Art. 383b(5), (6)
  vega_weight: CRR Art. 383k(5), 383n(4), 383s(2), 383x(2)

  hedging_disallowance: CRR Art. 383b(7)
  cva_risk.name_rho: CRR Art. 383b(7)
  cva_risk.rho: CRR Art. 383b(7)
  cva_risk.scenario_rho: CRR Art. 383b(7)
  cva_risk.diversified_charge: CRR Art. 383b(7)
  cva_risk.is_other_sector: CRR Art. 383b(7)
  cva_risk.bucket_charge: CRR Art. 383b(7)

  cva_multiplier: CRR Art. 383b(8)
  applied_multiplier: CRR Art. 383b(8)
  cva_risk.has_buckets: CRR Art. 383b(8)
  cva_risk.gamma: CRR Art. 383b(8)
  cva_risk.scenario_gamma: CRR Art. 383b(8)
  cva_risk.bucket_sum: CRR Art. 383b(8)
  cva_risk.alternative_sum: CRR Art. 383b(8)
  cva_risk.is_outside_root: CRR Art. 383b(8)
  cva_risk.sum_of_squares: CRR Art. 383b(8)
  cva_risk.alternative_radicand: CRR Art. 383b(8)
  cva_risk.radicand: CRR Art. 383b(8)
  cva_risk.root_is_real: CRR Art. 383b(8)
  cva_risk.charge:
    reference: CRR Art. 383b(8)
    cases: {the sum is negative: CRR Art. 383b(8) is silent}
