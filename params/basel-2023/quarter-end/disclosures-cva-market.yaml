# Basel's disclosures of market and CVA risk.
method: quarter-end
standing: secondary

levels:
  basic_charge: {title: charge by the basic or simplified approach, from: cva_basic, where: trades == "in_scope"}

templates:
  MR1:
    code: MR1
    title: Market risk under the standardised approach
    from: 2023-01-01
    reference: DIS50; MAR20.4
    note: The text of Basel's template was not read. Its layout is from another implementation.
    only_if: has_market_risk
    rows:
      r1: {label: General interest rate risk, formula: sum(sbm_girr)}
      r2: {label: Equity risk, formula: sum(sbm_equity)}
      r3: {label: Commodity risk, formula: sum(sbm_commodity)}
      r4: {label: Foreign exchange risk, formula: sum(sbm_fx)}
      r5: {label: "Credit spread risk: non-securitisations", formula: sum(sbm_csr_ns)}
      r6: {label: "Credit spread risk: securitisations outside the correlation trading portfolio", formula: sum(sbm_csr_snc)}
      r7: {label: "Credit spread risk: correlation trading portfolio", formula: sum(sbm_csr_sc)}
      r8: {label: "Default risk: non-securitisations", formula: sum(drc_ns)}
      r9: {label: "Default risk: securitisations outside the correlation trading portfolio", formula: sum(drc_snc)}
      r10: {label: "Default risk: correlation trading portfolio", formula: sum(drc_sc)}
      r11: {label: Residual risk add-on, formula: sum(rrao)}
      r12: {label: Total, total: r1 + r2 + r3 + r4 + r5 + r6 + r7 + r8 + r9 + r10 + r11}
    columns:
      c1: {code: a, label: Capital requirement in the standardised approach}
    cells:
      r1-r7:
        meaning: reading
        note: A risk class's capital is that of the scenario that gives the largest total.
        reference: MAR21.7
    tie_outs:
      market_capital:
        title: The total is the capital of frtb-sa
        require: r12.c1 == sum(charge.capital, where=reported_by == "frtb-sa")

  CVA1:
    code: CVA1
    title: The reduced basic approach for CVA
    from: 2023-01-01
    reference: DIS51; MAR50.14
    note: The text of Basel's template was not read, and its layout is recalled.
    only_if: has_reduced_cva
    rows:
      r1:
        label: Aggregation of systematic components of CVA risk
        formula: sum(systematic, over=basic_charge, where=approach == "reduced")
      r2:
        label: Aggregation of idiosyncratic components of CVA risk
        formula: sqrt(sum(idiosyncratic^2, over=basic_charge, where=approach == "reduced"))
        known_if: count(over=basic_charge, where=approach == "reduced") == 1 or cva_counterparties_are_apart
        left_to_bank: Several methods take the basic approach, and a counterparty is or may be in two of them.
      r3:
        label: Total
        formula: rwa_multiple * sum(own_funds, over=basic_charge, where=approach == "reduced")
    columns:
      c1:
        code: a
        label: Components
        meaning: open
        note: >-
          The systematic components are the sum of the counterparties' stand-alone charges, and the idiosyncratic ones the root
          of the sum of their squares. Both are capital, before the correlation and the discount scalar.
      c2: {code: b, label: BA-CVA RWA, meaning: recalled}
    cells:
      r1 r2 c2: {closed: true}
      r3 c1: {closed: true}
    tie_outs:
      cva_rwa_from_cva1:
        title: The total is the CVA risk of the methods, less that of the other approaches
        require: >-
          r3.c2 == disclosed_cva_rwa
          - rwa_multiple * (sum(own_funds, over=basic_charge, where=approach == "full") + sum(own_funds, over=cva_standardised))

  CVA2:
    code: CVA2
    title: The full basic approach for CVA
    from: 2023-01-01
    reference: DIS51; MAR50.20
    note: The text of Basel's template was not read, and its layout is recalled.
    only_if: has_full_cva
    rows:
      r1: {label: K reduced, formula: 'sum(k_reduced, over=basic_charge, where=approach == "full")'}
      r2: {label: K hedged, formula: 'sum(k_hedged, over=basic_charge, where=approach == "full")'}
      r3:
        label: Total
        total: rwa_multiple * full_cva_discount_scalar * (full_cva_beta * r1 + (1 - full_cva_beta) * r2)
        total_if: has_full_cva
        formula: rwa_multiple * sum(own_funds, over=basic_charge, where=approach == "full")
    columns:
      c1: {code: a, label: BA-CVA RWA, meaning: recalled}
    cells:
      r1 r2:
        meaning: open
        note: K reduced and K hedged are capital, before the discount scalar. Only the total is in risk-weighted assets.
    tie_outs:
      cva_rwa_from_cva2:
        title: The total is the CVA risk of the methods, less that of the other approaches
        require: >-
          r3.c1 == disclosed_cva_rwa
          - rwa_multiple * (sum(own_funds, over=basic_charge, where=approach == "reduced") + sum(own_funds, over=cva_standardised))

  CVA3:
    code: CVA3
    title: The standardised approach for CVA
    from: 2023-01-01
    reference: DIS51; MAR50.42
    note: The text of Basel's template was not read, and its layout is recalled.
    only_if: has_standardised_cva
    rows:
      r1: {label: Interest rate risk, where: risk_class == "GIRR"}
      r2: {label: Foreign exchange risk, where: risk_class == "FX"}
      r3: {label: Reference credit spread risk, where: risk_class == "CSR_REF"}
      r4: {label: Equity risk, where: risk_class == "EQ"}
      r5: {label: Commodity risk, where: risk_class == "COMM"}
      r6: {label: Counterparty credit spread risk, where: risk_class == "CSR_CPY"}
      r7: {label: Total}
    columns:
      c1:
        code: a
        label: SA-CVA RWA
        formula: rwa_multiple * sum(own_funds, over=cva_standardised, where=in_cell)
        meaning: recalled
      c2:
        code: b
        label: Number of counterparties
        type: count
        left_to_bank: The sensitivities name credit spreads, and do not say who the counterparties are.
        meaning: recalled
    cells:
      r1-r6 c2: {closed: true}
      r7 c1: {total: r1 + r2 + r3 + r4 + r5 + r6}
    tie_outs:
      cva_rwa_from_cva3:
        title: The total is the CVA risk of the methods, less that of the other approaches
        require: >-
          r7.c1 == disclosed_cva_rwa
          - rwa_multiple * (sum(own_funds, over=basic_charge, where=approach != "simplified"))

formulas:
  disclosed_cva_rwa:
    title: Risk-weighted assets for CVA risk, without the simplified approach, which has no disclosure
    per: total
    formula: >-
      sum(charge.rwa, where=risk == "cva") - rwa_multiple * sum(own_funds, over=basic_charge, where=approach == "simplified")
    reference: MAR50.1, 50.9
