# The modules of the EBA's reporting framework 4.2. Names and codes are from its taxonomy and data point model.
method: quarter-end
standing: secondary

formulas:
  is_identified:
    title: Whether the book says all that a package needs of the bank
    per: total
    formula: all(given(bank.lei) and given(bank.country) and given(accounting) and given(consolidation))
    reference: regcap input convention

  subject:
    title: The bank, and whether it reports alone or for its group
    per: total
    where: is_identified
    formula: 'join(only(bank.lei), ".IND" if only(consolidation) == "individual" else ".CON")'
    reference: EBA reporting framework 4.2

  home_country:
    title: The bank's country
    per: total
    where: is_identified
    formula: only(bank.country)
    reference: regcap input convention

templates:
  C_00_01:
    code: C 00.01
    title: Nature of report
    filed_as: C_00.01
    from: 2026-03-31
    reference: EBA reporting framework 4.2
    words: {"eba_qAS:qx2004": IFRS, "eba_qAS:qx2005": National GAAP, "eba_qSC:qx9": Individual, "eba_qSC:qx10": Consolidated}
    rows:
      r0010:
        label: Accounting framework
        formula: '"eba_qAS:qx2004" if only(accounting) == "ifrs" else "eba_qAS:qx2005"'
        known_if: all(given(accounting))
        left_to_bank: State accounting under 'bank' in book.yaml.
      r0020:
        label: Reporting level
        formula: '"eba_qSC:qx9" if only(consolidation) == "individual" else "eba_qSC:qx10"'
        known_if: all(given(consolidation))
        left_to_bank: State consolidation under 'bank' in book.yaml.
    columns:
      c0010: {label: Nature of report, type: text}
    validations:
      e4428_e: {title: The reporting level is stated, reference: EBA validation rule, require: filled(r0020.c0010), severity: warning}
      e4431_e: {title: The accounting framework is stated, reference: EBA validation rule, require: filled(r0010.c0010), severity: warning}

packages:
  corep_of:
    title: COREP own funds
    note: >-
      This package marks the module's other templates as not reported, so merge it with the rest of the bank's
      filing. Layouts, datapoints and validation rules are the European Banking Authority's (framework 4.2).
    from: 2026-03-31
    until: 2027-12-30
    entry_point: http://www.eba.europa.eu/eu/fr/xbrl/crr/fws/corep/4.2/mod/corep_of.json
    file_name: "{subject}_{home_country}_COREP040100_COREPOF_{as_of}_{timestamp}"
    entity: "rs:{subject}"
    decimals: {amount: 0, count: 0, percent: 4, number: 4}
    known_if: is_identified
    left_to_bank: "Under 'bank' in book.yaml, state its lei, country, accounting and consolidation."
    templates: [C_00_01, C_02_00, C_25_01, C_34_02, C_34_03, C_34_04, C_34_06]
    filing_indicators:
      [C_00.01, C_01.00, C_02.00, C_03.00, C_04.00, C_05.01, C_05.02, C_06.01, C_06.02, C_07.00, C_08.01, C_08.02,
       C_08.03, C_08.04, C_08.05, C_08.05.1, C_08.06, C_08.07, C_09.01, C_09.02, C_09.04, C_10.00, C_10.01, C_10.02,
       C_11.00, C_13.01, C_14.00, C_14.01, C_15.00, C_16.01, C_16.02, C_16.03, C_16.04, C_17.01, C_17.02, C_18.00,
       C_19.00, C_20.00, C_21.00, C_22.00, C_23.00, C_24.00, C_25.01, C_32.01, C_32.02, C_32.03, C_32.04, C_33.00,
       C_34.01, C_34.02, C_34.03, C_34.04, C_34.05, C_34.06, C_34.07, C_34.08, C_34.09, C_34.10, C_34.11, C_35.01,
       C_35.02, C_35.03, C_36.00]

  corep_frtb:
    title: COREP FRTB
    note: Layouts, datapoints and validation rules are the European Banking Authority's (framework 4.2).
    complete: true
    from: 2026-03-31
    entry_point: http://www.eba.europa.eu/eu/fr/xbrl/crr/fws/corep/4.2/mod/corep_frtb.json
    file_name: "{subject}_{home_country}_COREP030400_COREPFRTB_{as_of}_{timestamp}"
    entity: "rs:{subject}"
    decimals: {amount: 0, count: 0, percent: 4, number: 4}
    known_if: is_identified
    left_to_bank: "Under 'bank' in book.yaml, state its lei, country, accounting and consolidation."
    templates: [C_00_01, C_90_00, C_91_00]
    filing_indicators: [C_00.01, C_90.00, C_91.00]
