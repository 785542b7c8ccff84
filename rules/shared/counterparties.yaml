# The bank's counterparties. The method joins them to its level `counterparty`.
standing: primary

scales:
  reporting_sectors:
    central_bank: [central banks]
    government: [general government, general governments]
    credit_institution: [credit institutions]
    investment_firm: [investment firms]
    other_financial: [other financial corporation, other financial corporations]
    non_financial: [non-financial corporation, non-financial corporations]
    household: [households]

inputs:
  counterparty_terms:
    title: counterparty
    file: counterparties.csv
    recognised_by: counterparty
    unless: [asset_class, hedge_type, ead, netting_set, prefunded_contribution, collateral_type, agreement]
    label: counterparty
    columns:
      counterparty:
        type: text
        required: true
        unique: true
        description: Its name.
      risk_weight:
        type: number
        min: 0
        max: 12.5
        description: >-
          Its risk weight for credit risk; 1 is 100%. It also applies to its cleared netting sets, unless they state
          client_protection, or that non_qualifying_ccp is false. Leave it blank for a qualifying central counterparty.
      incurred_cva:
        type: number
        amount: true
        default: 0
        min: 0
        description: The CVA written down on its derivatives, in the reporting currency, without sign and before any DVA.
      # Only a close reads the following.
      legal_name: {type: text, description: "For returns. Its full name, if counterparty holds a short one or a number."}
      lei:
        type: text
        code: {case: upper, check_digits: lei}
        description: For returns. Its legal entity identifier, of 20 letters and digits.
      national_code: {type: text, description: "For returns. Its national code, which identifies it if it has no LEI."}
      country: {type: text, description: "For returns. The two letters of the country where it resides, as DE."}
      reporting_sector:
        type: text
        values: reporting_sectors
        description: For returns. Its sector in financial reporting, which is not the sector of the CVA charge.
      credit_risk_approach:
        type: text
        values: {standardised: [standardized, SA], irb: [internal ratings, F-IRB, A-IRB]}
        description: For returns. The approach from which its stated risk_weight comes.
      ccp_status:
        type: text
        values: {qualifying: [QCCP], non_qualifying: [non-QCCP], none: []}
        description: For returns. Whether it is a central counterparty, where the clearing of its trades does not show it.

formulas:
  counterparty_risk_weight:
    title: Risk weight for the counterparty's default
    symbol: RW
    per: counterparty
    formula: risk_weight
    reference: CRE51.13

  has_risk_weight:
    title: Whether counterparties.csv gives a risk weight
    per: counterparty
    formula: given(risk_weight)
    reference: regcap input convention
