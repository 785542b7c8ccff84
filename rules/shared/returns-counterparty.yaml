# What every method of counterparty risk tells the returns about its counterparties. Only a close calculates it.
# The method supplies `cleared_status` and `takes_standardised_weight`.
standing: choice

formulas:
  weighting_approach:
    title: Approach to credit risk that gives the exposure's risk weight
    per: exposure
    cases:
      - {label: a weight that the rules have given, when: takes_standardised_weight, text: standardised}
      - {label: as the bank states it, when: given(credit_risk_approach), then: credit_risk_approach}
      - {label: a stated weight of unknown origin, text: unstated}
    reference: regcap reporting convention

  exposure_count:
    title: Number of netting sets with the counterparty
    per: counterparty
    formula: count(over=exposure)
    reference: regcap reporting convention

  has_exposures:
    title: Whether the bank has netting sets with the counterparty
    per: counterparty
    formula: exposure_count > 0
    reference: regcap reporting convention

  lacks_irb_weight:
    title: Whether the counterparty is stated to be under IRB, but takes the standardised weight of its class
    per: counterparty
    formula: given(credit_risk_approach) and credit_risk_approach == "irb" and needs_risk_weight and not given(risk_weight)
    reference: regcap reporting convention

  stated_legal_name:
    {title: Legal name, per: counterparty, where: given(legal_name), formula: legal_name,
     reference: regcap input convention, standing: primary}

  stated_lei:
    {title: Legal entity identifier, per: counterparty, where: given(lei), formula: lei,
     reference: regcap input convention, standing: primary}

  stated_national_code:
    {title: National code, per: counterparty, where: given(national_code), formula: national_code,
     reference: regcap input convention, standing: primary}

  stated_country:
    {title: Country, per: counterparty, where: given(country), formula: country,
     reference: regcap input convention, standing: primary}

  stated_reporting_sector:
    {title: Reporting sector, per: counterparty, where: given(reporting_sector), formula: reporting_sector,
     reference: regcap input convention, standing: primary}

  stated_ccp_status:
    {title: Kind of central counterparty, per: counterparty, where: given(ccp_status), formula: ccp_status,
     reference: regcap input convention, standing: primary}

breakdowns:
  counterparties_for_returns:
    to: counterparty_record
    per: counterparty
    only_if: has_exposures
    key:
      {counterparty: counterparty, legal_name: stated_legal_name, lei: stated_lei, national_code: stated_national_code,
       country: stated_country, reporting_sector: stated_reporting_sector, stated_status: stated_ccp_status,
       cleared_status: cleared_status, lacks_irb_weight: lacks_irb_weight}
    figures: {netting_sets: exposure_count}
