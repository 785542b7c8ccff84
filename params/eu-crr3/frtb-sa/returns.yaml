# What C 91.00 needs. It is calculated only at a close.
# Each sum over sensitivities starts from a risk factor, so that a large file can still be netted while it is read.
method: frtb-sa
standing: primary

blocks:
  aggregation:
    breakdowns:
      measures_for_returns:
        to: market_measure
        per: scenario
        key: {risk_class: class_name, measure: measure_name, scenario: scenario}
        figures: {own_funds: charge}

  delta:
    formulas:
      positive_sensitivities:
        title: Sum of the positive net sensitivities
        per: total
        formula: sum(max(net_sensitivity, 0), over=factor)
        reference: CRR Art. 325f(3), 325f(5), 325r
      negative_sensitivities:
        title: Sum of the negative net sensitivities
        per: total
        formula: sum(min(net_sensitivity, 0), over=factor)
        reference: CRR Art. 325f(3), 325f(5), 325r
    breakdowns:
      sensitivities_for_returns:
        to: market_position
        per: total
        key: {risk_class: class_name}
        figures: {positive: positive_sensitivities, negative: negative_sensitivities}

  default_risk:
    formulas:
      gross_longs:
        title: Gross jump-to-default of the long exposures
        per: total
        formula: sum(max(jtd_before_offsetting, 0), where=RiskType == class_name)
        reference: CRR Art. 325w(1), 325z(1), 325ac(2)
      gross_shorts:
        title: Gross jump-to-default of the short exposures
        per: total
        formula: sum(min(jtd_before_offsetting, 0), where=RiskType == class_name)
        reference: CRR Art. 325w(2), 325z(1), 325ac(2)
    breakdowns:
      jumps_for_returns:
        to: market_position
        per: total
        key: {risk_class: class_name}
        figures: {positive: gross_longs, negative: gross_shorts}

  residual_kind:
    title: One kind of residual risk
    formulas:
      risk_type: {title: Kind of residual risk, per: total, supplied: true}
      gross_notional:
        title: Gross notional of the instruments that bear the add-on
        per: total
        formula: sum(abs(held_share * amount), where=RiskType == risk_type and not is_exempt_from_add_on, over=residual_row)
        reference: CRR Art. 325u(3), 325u(4)
      add_on:
        title: Add-on for this kind of residual risk
        per: total
        formula: sum(residual_charge * factor_on_add_on, where=RiskType == risk_type)
        reference: CRR Art. 325u(3)
    breakdowns:
      residual_risk_for_returns:
        to: market_residual
        per: total
        key: {risk_class: risk_type}
        figures: {gross_notional: gross_notional, own_funds: add_on}

  lone_funds:
    title: One measure of the funds that count as one equity each
    formulas:
      measure_name: {title: Measure, per: total, supplied: true}
      charge:
        title: Charge of the funds that count as one equity each
        per: total
        formula: sum(lone_factor_charge, where=lone_factor_measure == measure_name)
        reference: CRR Art. 325j(1a)(b)
    breakdowns:
      lone_funds_for_returns:
        to: market_measure
        per: total
        key: {measure: measure_name}
        texts: {risk_class: EQ, scenario: any}
        figures: {own_funds: charge}

parts:
  exotic_underlyings:
    block: residual_kind
    formulas: {risk_type: {formula: '"RRAO_1_PERCENT"', reference: CRR Art. 325u(2)(a)}}
  other_residual_risks:
    block: residual_kind
    formulas: {risk_type: {formula: '"RRAO_01_PERCENT"', reference: CRR Art. 325u(2)(b)}}
  lone_funds_delta:
    block: lone_funds
    formulas: {measure_name: {formula: '"delta"', reference: CRR Art. 325e(1)(a)}}
  lone_funds_vega:
    block: lone_funds
    formulas: {measure_name: {formula: '"vega"', reference: CRR Art. 325e(1)(b)}}
  lone_funds_curvature:
    block: lone_funds
    formulas: {measure_name: {formula: '"curvature"', reference: CRR Art. 325e(1)(c)}}

formulas:
  jtd_before_offsetting:
    title: Gross jump-to-default, also of a position that can be closed out
    note: Art. 325x(5) sets only the net amount of such a position to zero.
    per: default_row
    cases:
      - {label: it cannot be closed out, when: not closes_out, then: gross_jtd}
      - {label: a default would cost it nothing, when: closed_out_jtd * default_share * position_sign <= 0, then: 0}
      - {label: it can be closed out, then: closed_out_jtd}
    reference: CRR Art. 325w(1), 325w(2), 325x(5)

  # Funds that stand alone

  lone_factor_measure:
    title: Measure of the fund's risk factor
    per: lone_factor
    formula: only(measure, over=lone_row)
    reference: CRR Art. 325e(1)

  lone_factor_class:
    title: Risk class of the fund's risk factor
    per: lone_factor
    formula: only(risk_class, over=lone_row)
    reference: CRR Art. 325d(1)

  is_lone_delta:
    title: Whether the fund's risk factor is one of delta
    per: lone_factor
    formula: lone_factor_measure == "delta"
    reference: CRR Art. 325e(1)(a)

  lone_positive_sensitivity:
    title: Net sensitivity of the fund, if it is positive
    per: lone_factor
    formula: max(sum(sensitivity_amount, over=lone_row), 0)
    reference: CRR Art. 325f(5), 325j(1a)(b)

  lone_negative_sensitivity:
    title: Net sensitivity of the fund, if it is negative
    per: lone_factor
    formula: min(sum(sensitivity_amount, over=lone_row), 0)
    reference: CRR Art. 325f(5), 325j(1a)(b)

  mandates_sbm:
    title: Charge for the sensitivities of funds that count by their mandate
    per: total
    formula: sum(fund_sbm, where=route == "mandate")
    reference: CRR Art. 325j(4)

  mandates_drc:
    title: Default risk of funds that count by their mandate
    per: total
    formula: sum(fund_drc, where=route == "mandate")
    reference: CRR Art. 325j(4)

  # The temporary relief

  factor_on_sbm:
    title: Factor on the sensitivities-based method in the total
    per: total
    cases:
      - {label: with the temporary relief, when: has_temporary_relief, then: relief_sbm_factor, reference: CRR Art. 495s(1), standing: unverified}
      - {label: the permanent rule, then: 1}
    reference: CRR Art. 325c(2)

  factor_on_capital:
    title: Factor on the whole requirement
    per: total
    cases:
      - {label: with the temporary relief, when: has_temporary_relief, then: relief_bank_multiplier, reference: CRR Art. 495v, standing: unverified}
      - {label: the permanent rule, then: 1}
    reference: CRR Art. 325c(2)

  factor_on_add_on:
    title: Factor on the instrument's add-on
    per: residual_row
    cases:
      - label: with the temporary relief
        when: has_temporary_relief and RRAORelief
        then: relief_rrao_factor
        reference: CRR Art. 495p
        standing: unverified
      - {label: the permanent rule, then: 1}
    reference: CRR Art. 325u(3)

breakdowns:
  lone_sensitivities_for_returns:
    to: market_position
    per: lone_factor
    only_if: is_lone_delta
    key: {risk_class: lone_factor_class, fund: FundID}
    figures: {positive: lone_positive_sensitivity, negative: lone_negative_sensitivity}

  terms_for_returns:
    to: market_terms
    per: total
    figures:
      {factor_on_sbm: factor_on_sbm, factor_on_capital: factor_on_capital, mandates_sbm: mandates_sbm,
       mandates_drc: mandates_drc, mandates_rrao: funds_rrao}
