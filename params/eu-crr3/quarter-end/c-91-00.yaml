# The codes and labels are the European Banking Authority's, from its reporting framework 4.2.
method: quarter-end
standing: primary

templates:
  C_91_00:
    code: C 91.00
    title: "Alternative standardised approach: summary"
    filed_as: C_91.00
    from: 2026-03-31
    reference: Regulation 2021/453 Annex II; CRR Art. 325c
    only_if: has_market_risk
    rows:
      r0010: {label: Total (Alternative standardised approach)}
      r0019: {label: Sensitivity-based method, heading: true}
      r0020: {label: General interest rate risk (GIRR), under: r0019, where: risk_class == "GIRR"}
      r0030: {label: Credit spread risk for non-securitisations (CSR), under: r0019, where: risk_class == "CSR_NS"}
      r0040:
        label: Credit spread risk for securitisation not included in the alternative correlation trading portfolio (non-ACTP CSR)
        under: r0019
        where: risk_class == "CSR_SNC"
      r0050:
        label: Credit spread risk for securitisation included in the alternative correlation trading portfolio (ACTP CSR)
        under: r0019
        where: risk_class == "CSR_SC"
      r0060: {label: Equity risk (EQU), under: r0019, where: risk_class == "EQ"}
      r0070: {label: Commodity risk (COM), under: r0019, where: risk_class == "COMM"}
      r0080: {label: Foreign exchange risk (FX), under: r0019, where: risk_class == "FX"}
      r0089: {label: Default risk, heading: true}
      r0090: {label: Non-securitisations, under: r0089, where: risk_class == "DRC_NS"}
      r0100:
        label: Securitisation not included in the alternative correlation trading portfolio (non-ACTP)
        under: r0089
        where: risk_class == "DRC_SNC"
      r0110:
        label: Securitisation included in the alternative correlation trading portfolio (ACTP)
        under: r0089
        where: risk_class == "DRC_SC"
      r0119: {label: Residual risk, heading: true}
      r0120: {label: Exotic underlyings, under: r0119, where: risk_class == "RRAO_1_PERCENT"}
      r0130: {label: Other residual risks, under: r0119, where: risk_class == "RRAO_01_PERCENT"}
    columns:
      c0008: {label: Positions subject to sensitivities-based method, heading: true}
      c0009: {label: Unweighted delta sensitivities, under: c0008, heading: true}
      c0010:
        label: Positive
        under: c0009
        formula: sum(positive, over=market_position, where=in_cell)
        reference: CRR Art. 325f(3), 325r
      c0020:
        label: Negative
        under: c0009
        formula: sum(negative, over=market_position, where=in_cell)
        meaning: reading
        note: Negative sensitivities and short amounts keep their minus sign.
        reference: CRR Art. 325f(3), 325r
      c0030: {label: Net sensitivities per risk class, under: c0009, total: c0010 + c0020, reference: "CRR Art. 325f(3), 325r"}
      c0038: {label: Own funds requirements under the different scenarios, under: c0008, heading: true}
      c0039: {label: Low correlation scenario, under: c0038, heading: true}
      c0040:
        label: Delta risk
        under: c0039
        where: measure == "delta" and scenario in ["low", "any"]
        reference: CRR Art. 325f, 325h(2)
      c0050:
        label: Vega risk
        under: c0039
        where: measure == "vega" and scenario in ["low", "any"]
        reference: CRR Art. 325f, 325h(2)
      c0060:
        label: Curvature risk
        under: c0039
        where: measure == "curvature" and scenario in ["low", "any"]
        reference: CRR Art. 325g, 325h(2)
      c0070:
        label: Total
        under: c0039
        where: scenario in ["low", "any"]
        total: c0040 + c0050 + c0060
        reference: CRR Art. 325h(3)
      c0079: {label: Medium correlation scenario, under: c0038, heading: true}
      c0080:
        label: Delta risk
        under: c0079
        where: measure == "delta" and scenario in ["medium", "any"]
        reference: CRR Art. 325f, 325h(2)
      c0090:
        label: Vega risk
        under: c0079
        where: measure == "vega" and scenario in ["medium", "any"]
        reference: CRR Art. 325f, 325h(2)
      c0100:
        label: Curvature risk
        under: c0079
        where: measure == "curvature" and scenario in ["medium", "any"]
        reference: CRR Art. 325g, 325h(2)
      c0110:
        label: Total
        under: c0079
        where: scenario in ["medium", "any"]
        total: c0080 + c0090 + c0100
        reference: CRR Art. 325h(3)
      c0119: {label: High correlation scenario, under: c0038, heading: true}
      c0120:
        label: Delta risk
        under: c0119
        where: measure == "delta" and scenario in ["high", "any"]
        reference: CRR Art. 325f, 325h(2)
      c0130:
        label: Vega risk
        under: c0119
        where: measure == "vega" and scenario in ["high", "any"]
        reference: CRR Art. 325f, 325h(2)
      c0140:
        label: Curvature risk
        under: c0119
        where: measure == "curvature" and scenario in ["high", "any"]
        reference: CRR Art. 325g, 325h(2)
      c0150:
        label: Total
        under: c0119
        where: scenario in ["high", "any"]
        total: c0120 + c0130 + c0140
        reference: CRR Art. 325h(3)
      c0158: {label: Positions subject to default risk, heading: true}
      c0159: {label: Gross jump-to-default (JTD) amounts, under: c0158, heading: true}
      c0160:
        label: Long
        under: c0159
        formula: sum(positive, over=market_position, where=in_cell)
        reference: CRR Art. 325w, 325z, 325ac
      c0170:
        label: Short
        under: c0159
        formula: sum(negative, over=market_position, where=in_cell)
        meaning: reading
        note: Negative sensitivities and short amounts keep their minus sign.
        reference: CRR Art. 325w, 325z, 325ac
      c0179: {label: Positions subject to residual risk, heading: true}
      c0180:
        label: Gross notional value
        under: c0179
        formula: sum(gross_notional, over=market_residual, where=in_cell)
        meaning: reading
        note: Instruments that are exempt from the residual risk add-on are left out.
        reference: CRR Art. 325u(3)
      c0190: {label: Own funds requirements}
      c0200: {label: Total risk exposure amount, total: rwa_multiple * c0190, reference: CRR Art. 92(6)(b)}
    cells:
      r0010 c0010-c0150:
        total: r0020 + r0030 + r0040 + r0050 + r0060 + r0070 + r0080
      r0020-r0080 c0040-c0060 c0080-c0100 c0120-c0140:
        formula: sum(own_funds, over=market_measure, where=in_cell)
      r0020-r0080 c0190:
        total: >-
          c0110 if r0010.c0110 >= max(r0010.c0070, r0010.c0150) else c0150 if r0010.c0150 >= r0010.c0070 else c0070
        total_if: has_market_risk
        meaning: reading
        note: A risk class's own funds are those of the scenario that gives the largest total.
        reference: CRR Art. 325h(4)
      r0090 c0190: {formula: "sum(drc_ns, over=market_total)", reference: CRR Art. 325y}
      r0100 c0190: {formula: "sum(drc_snc, over=market_total)", reference: CRR Art. 325aa}
      r0110 c0190: {formula: "sum(drc_sc, over=market_total)", reference: CRR Art. 325ad}
      r0120 r0130 c0190: {formula: "sum(own_funds, over=market_residual, where=in_cell)", reference: CRR Art. 325u(3)}
      r0010 c0190:
        total: >-
          market_factor_on_capital * (market_factor_on_sbm * (r0020 + r0030 + r0040 + r0050 + r0060 + r0070 + r0080)
          + r0090 + r0100 + r0110 + r0120 + r0130)
        formula: sum(charge.capital, where=reported_by == "frtb-sa")
      # The data point model opens this cell, though default risk has no vega.
      r0110 c0090: {closed: true}

      # A fund that counts by its mandate has three charges in funds.csv, and no positions.
      r0060 c0010 c0020 c0040-c0060 c0080-c0100 c0120-c0140:
        known_if: sum(mandates_sbm, over=market_terms) == 0
        left_to_bank: A fund counts by its mandate, and funds.csv does not split its MandateSBM or give its sensitivities.
      r0060 c0070: {total: c0040 + c0050 + c0060, formula: "sum(own_funds, over=market_measure, where=in_cell) + sum(mandates_sbm)"}
      r0060 c0110: {total: c0080 + c0090 + c0100, formula: "sum(own_funds, over=market_measure, where=in_cell) + sum(mandates_sbm)"}
      r0060 c0150: {total: c0120 + c0130 + c0140, formula: "sum(own_funds, over=market_measure, where=in_cell) + sum(mandates_sbm)"}
      r0060 c0190:
        note: Equity risk holds the whole charge for the sensitivities of funds that stand alone, also for their currency.
      r0090 c0160 c0170:
        known_if: sum(mandates_drc, over=market_terms) == 0
        left_to_bank: A fund counts by its mandate, and funds.csv does not give the amounts behind its MandateDRC.
      r0120 r0130 c0180 c0190:
        known_if: sum(mandates_rrao, over=market_terms) == 0
        left_to_bank: A fund counts by its mandate, and funds.csv does not say which kind of risk its MandateRRAO is for.
    validations:
      v903198_h:
        title: The high scenario is the sum of its three measures
        for: r0010-r0080
        require: c0150 == c0140 + c0130 + c0120
        severity: warning
        reference: EBA validation rule
      v903199_h:
        title: The medium scenario is the sum of its three measures
        for: r0010-r0080
        require: c0110 == c0100 + c0090 + c0080
        severity: warning
        reference: EBA validation rule
      v903200_h:
        title: The low scenario is the sum of its three measures
        for: r0010-r0080
        require: c0070 == c0060 + c0050 + c0040
        severity: warning
        reference: EBA validation rule
      total_of_the_rows:
        title: The own funds requirement is made of its rows
        for: c0190
        require: >-
          r0010 == market_factor_on_capital * (market_factor_on_sbm * (r0020 + r0030 + r0040 + r0050 + r0060 + r0070 + r0080)
          + r0090 + r0100 + r0110 + r0120 + r0130)
        severity: warning
        reference: CRR Art. 325c(2)
    tie_outs:
      own_funds:
        title: The own funds requirement is the capital of frtb-sa
        require: r0010.c0190 == sum(charge.capital, where=reported_by == "frtb-sa")
      risk_exposure_amount:
        title: The risk exposure amount is that of frtb-sa
        require: r0010.c0200 == sum(charge.rwa, where=reported_by == "frtb-sa")
      low_scenario: {title: The low scenario is that of frtb-sa, require: r0010.c0070 == sum(sbm_low)}
      medium_scenario: {title: The medium scenario is that of frtb-sa, require: r0010.c0110 == sum(sbm_medium)}
      high_scenario: {title: The high scenario is that of frtb-sa, require: r0010.c0150 == sum(sbm_high)}
      interest_rates: {title: Interest rate risk is that of frtb-sa, require: r0020.c0190 == sum(sbm_girr)}
      credit_spreads: {title: Credit spread risk is that of frtb-sa, require: r0030.c0190 == sum(sbm_csr_ns)}
      securitisations: {title: The spread risk of securitisations is that of frtb-sa, require: r0040.c0190 == sum(sbm_csr_snc)}
      correlation_trading: {title: The spread risk of the ACTP is that of frtb-sa, require: r0050.c0190 == sum(sbm_csr_sc)}
      equities: {title: Equity risk is that of frtb-sa, require: r0060.c0190 == sum(sbm_equity)}
      commodities: {title: Commodity risk is that of frtb-sa, require: r0070.c0190 == sum(sbm_commodity)}
      foreign_exchange: {title: Foreign exchange risk is that of frtb-sa, require: r0080.c0190 == sum(sbm_fx)}
      residual_risk: {title: The residual risk add-on is that of frtb-sa, require: r0120.c0190 + r0130.c0190 == sum(rrao)}

formulas:
  market_factor_on_sbm:
    title: Factor on the sensitivities-based method, which is 1 without the temporary relief
    per: total
    formula: only(factor_on_sbm) if has_market_risk else 1
    reference: CRR Art. 325c(2)

  market_factor_on_capital:
    title: Factor on the whole requirement, which is 1 without the temporary relief
    per: total
    formula: only(factor_on_capital) if has_market_risk else 1
    reference: CRR Art. 325c(2)
