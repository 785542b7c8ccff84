# MAR50.51-53: the aggregation of market risk, with one scenario, a term for hedges and S_b always kept within K_b.
standing: secondary

formulas:
  risk_class:
    title: Risk class
    per: row
    formula: before(RiskType, "_DELTA") if contains(RiskType, "_DELTA") else before(RiskType, "_VEGA")
    reference: CRIF

  measure:
    title: Measure of the sensitivity
    per: row
    formula: '"delta" if contains(RiskType, "_DELTA") else "vega"'
    reference: CRIF

  applied_multiplier:
    title: Multiplier that the charges include
    per: total
    formula: cva_multiplier
    reference: MAR50.53

blocks:
  cva_risk:
    title: Delta or vega of one risk class
    extends: linear_risk
    levels:
      scenario: {same_as: total}
      scenario_factor: {same_as: factor}
      class_row: {title: row, from: row, where: risk_class == class_name and measure == measure_name}
      factor: {title: risk factor, from: class_row, by: bucket}
      risk_bucket: {title: bucket, from: factor, by: bucket}
    formulas:
      bucket: {title: Bucket, per: class_row, supplied: true}
      name_rho: {formula: 1, note: A bucket has one risk factor., reference: MAR50.53}
      rho: {formula: name_rho, reference: MAR50.53}
      scenario_rho: {title: Correlation within the bucket, formula: rho, reference: MAR50.53}
      scenario_gamma: {title: Correlation between buckets, formula: gamma, reference: MAR50.53}
      gamma: {reference: MAR50.53}

      net_sensitivity:
        formula: sum(amount, where=Label2 == "CVA", over=class_row) - hedge_sensitivity
        reference: MAR50.52

      hedge_sensitivity:
        title: Sensitivity of the hedges
        symbol: s_Hdg
        per: factor
        formula: sum(amount, where=Label2 == "HDG", over=class_row)
        reference: MAR50.47

      ws: {reference: MAR50.51-52}
      hedge_ws:
        title: Weighted sensitivity of the hedges
        symbol: WS_Hdg
        per: factor
        formula: risk_weight * hedge_sensitivity
        reference: MAR50.51

      bucket_charge:
        formula: >-
          sqrt(max(0, sum(ws^2) + sum_distinct_pairs(scenario_rho * k.ws * l.ws))
          + hedging_disallowance * sum(hedge_ws^2))
        reference: MAR50.53

      bucket_sum: {reference: MAR50.53}
      alternative_sum: {reference: MAR50.53}
      is_outside_root: {reference: MAR50.53}
      sum_of_squares: {reference: MAR50.53}
      alternative_radicand: {title: Sum under the root, reference: MAR50.53}
      has_buckets: {reference: MAR50.53}
      radicand: {formula: alternative_radicand, reference: MAR50.53}

      charge:
        cases:
          - {label: the sum is not negative, when: radicand >= 0, then: cva_multiplier * sqrt(radicand)}
          - {label: the sum is negative, then: 0, standing: choice}
        reference: MAR50.53

    breakdowns:
      measures:
        title: Charge by risk class and measure
        key: {risk_class: class_name, measure: measure_name}
        across: measure
      buckets:
        key: {risk_class: class_name, measure: measure_name, bucket: bucket}
        figures: {K_b: bucket_charge, S_b: alternative_sum}
        across: ""
      measures_for_returns:
        to: cva_standardised
        per: total
        key: {risk_class: class_name, measure: measure_name}
        texts: {trades: in_scope}
        figures: {own_funds: charge, multiplier: applied_multiplier}

  delta:
    title: Delta
    extends: cva_risk
    formulas:
      measure_name: {formula: '"delta"', reference: MAR50.43}

  vega:
    title: Vega
    extends: cva_risk
    formulas:
      measure_name: {formula: '"vega"', reference: MAR50.45}
      risk_weight: {formula: vega_weight, reference: "MAR50.58, 50.62, 50.69, 50.77"}
