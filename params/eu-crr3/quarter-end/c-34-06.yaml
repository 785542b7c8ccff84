# Labels, codes and the rules named v... are the European Banking Authority's (framework 4.2). The instructions were not read.
method: quarter-end
include: country-codes
standing: secondary

formulas:
  exposure_rank:
    title: Rank of the counterparty by its exposure value
    per: counterparty
    formula: sum_so_far(one_counterparty, exposure_order, ranked_among)
    reference: EBA reporting framework 4.2
    note: Over all its business, as EBA Q&A 2022_6356 asks.

  one_counterparty: {title: One for each counterparty, per: counterparty, formula: 1, reference: regcap reporting convention}
  ranked_among: {title: Those among which it is ranked, per: counterparty, formula: '"all"', reference: regcap reporting convention}

  exposure_order:
    title: Order with the largest exposure value first
    per: counterparty
    formula: -counterparty_exposure_value
    reference: regcap reporting convention

  counterparty_exposure_value:
    title: Exposure value to the counterparty
    per: counterparty
    formula: sum(exposure_value, over=netting_set)
    reference: CRR Art. 273(6)

  counterparty_name:
    title: Name of the counterparty
    per: counterparty
    cases:
      - label: its legal name
        when: any(given(legal_name), over=counterparty_record)
        then: only(legal_name, where=given(legal_name), over=counterparty_record)
      - {label: as the files call it, then: counterparty}
    reference: regcap reporting convention

  has_lei:
    title: Whether the counterparty has an LEI
    per: counterparty
    formula: any(given(lei), over=counterparty_record)
    reference: regcap reporting convention

  has_national_code:
    title: Whether the counterparty has a national code
    per: counterparty
    formula: any(given(national_code), over=counterparty_record)
    reference: regcap reporting convention

  counterparty_code:
    title: Code of the counterparty
    per: counterparty
    where: has_lei or has_national_code
    cases:
      - {label: its LEI, when: has_lei, then: 'only(lei, where=given(lei), over=counterparty_record)'}
      - {label: its national code, then: 'only(national_code, where=given(national_code), over=counterparty_record)'}
    reference: EBA reporting framework 4.2

  has_residence:
    title: Whether the counterparty's country is stated by its code
    per: counterparty
    formula: any(given(country) and upper(country) in country_codes, over=counterparty_record)
    reference: regcap reporting convention

  residence:
    title: Country of the counterparty
    per: counterparty
    where: has_residence
    formula: only(upper(country), where=given(country), over=counterparty_record)
    reference: regcap reporting convention

  has_sector:
    title: Whether the counterparty's reporting sector is stated
    per: counterparty
    formula: any(given(reporting_sector), over=counterparty_record)
    reference: regcap reporting convention

  stated_sector:
    title: Reporting sector of the counterparty
    per: counterparty
    where: has_sector
    formula: only(reporting_sector, where=given(reporting_sector), over=counterparty_record)
    reference: regcap reporting convention

  sector_code:
    title: The EBA's code for the sector
    per: counterparty
    where: has_sector
    cases:
      - {label: a central bank, when: stated_sector == "central_bank", text: "eba_qSR:qx2012"}
      - {label: a government, when: stated_sector == "government", text: "eba_qSR:qx2001"}
      - {label: a credit institution, when: stated_sector == "credit_institution", text: "eba_qSR:qx2023"}
      - {label: an investment firm, when: stated_sector == "investment_firm", text: "eba_qTE:qx2024"}
      - {label: another financial corporation, when: stated_sector == "other_financial", text: "eba_qES:qx2009"}
      - {label: a non-financial corporation, when: stated_sector == "non_financial", text: "eba_qSR:qx2040"}
      - {label: a household, when: stated_sector == "household", text: "eba_qSR:qx2043"}
    reference: EBA reporting framework 4.2

  record_status:
    title: Kind of central counterparty, as stated or as the method shows it
    per: counterparty_record
    formula: stated_status if given(stated_status) else cleared_status
    reference: regcap reporting convention

  ccp_code:
    title: The EBA's code for the kind of central counterparty
    per: counterparty
    cases:
      - {label: one that does not qualify, when: any(record_status == "non_qualifying"), text: "eba_qTE:qx2058"}
      - {label: a qualifying one, when: any(record_status == "qualifying"), text: "eba_qTE:qx2057"}
      - {label: no central counterparty, when: all(record_status == "none"), text: "eba_qTE:qx2059"}
      - {label: the files do not say whether it qualifies, text: unstated}
    reference: EBA reporting framework 4.2

checks:
  country_is_a_code:
    per: counterparty_record
    where: given(country)
    require: upper(country) in country_codes
    severity: warning
    message: has the country '{country}', which is no country's code, so its residence is left blank
    remedy: In counterparties.csv, write the country's two letters, as DE. Greece is GR, and the United Kingdom GB.
    reference: ISO 3166-1

templates:
  C_34_06:
    code: C 34.06
    title: Top twenty counterparties
    filed_as: C_34.06
    from: 2026-03-31
    until: 2027-12-30
    reference: EBA reporting framework 4.2
    keys: {qCCR: c0030, qCPT: c0020}
    only_if: any(in_cell, over=counterparty)
    note: The counterparties with the highest exposure value over all their business, central counterparties included. Adjustments do not change the order.
    words:
      "eba_GA:*": "*"
      "eba_qCO:qx2000": LEI
      "eba_qCO:qx2001": National code
      "eba_qSR:qx2012": Central bank
      "eba_qSR:qx2001": Government
      "eba_qSR:qx2023": Credit institution
      "eba_qTE:qx2024": Investment firm
      "eba_qES:qx2009": Other financial
      "eba_qSR:qx2040": Non-financial
      "eba_qSR:qx2043": Household
      "eba_qTE:qx2057": Qualifying CCP
      "eba_qTE:qx2058": Other CCP
      "eba_qTE:qx2059": No CCP
    rows:
      r1: {label: Rank 1, where: exposure_rank == 1}
      r2: {label: Rank 2, where: exposure_rank == 2}
      r3: {label: Rank 3, where: exposure_rank == 3}
      r4: {label: Rank 4, where: exposure_rank == 4}
      r5: {label: Rank 5, where: exposure_rank == 5}
      r6: {label: Rank 6, where: exposure_rank == 6}
      r7: {label: Rank 7, where: exposure_rank == 7}
      r8: {label: Rank 8, where: exposure_rank == 8}
      r9: {label: Rank 9, where: exposure_rank == 9}
      r10: {label: Rank 10, where: exposure_rank == 10}
      r11: {label: Rank 11, where: exposure_rank == 11}
      r12: {label: Rank 12, where: exposure_rank == 12}
      r13: {label: Rank 13, where: exposure_rank == 13}
      r14: {label: Rank 14, where: exposure_rank == 14}
      r15: {label: Rank 15, where: exposure_rank == 15}
      r16: {label: Rank 16, where: exposure_rank == 16}
      r17: {label: Rank 17, where: exposure_rank == 17}
      r18: {label: Rank 18, where: exposure_rank == 18}
      r19: {label: Rank 19, where: exposure_rank == 19}
      r20: {label: Rank 20, where: exposure_rank == 20}
    columns:
      c0010: {label: Name, type: text, formula: "only(counterparty_name, where=in_cell)"}
      c0020:
        label: Code
        type: text
        formula: only(counterparty_code, where=in_cell)
        known_if: all(has_lei or has_national_code, where=in_cell)
        left_to_bank: Give its lei in counterparties.csv, or else its national_code.
      c0030:
        label: Type of code
        type: text
        formula: '"eba_qCO:qx2000" if all(has_lei, where=in_cell) else "eba_qCO:qx2001"'
        known_if: all(has_lei or has_national_code, where=in_cell)
        left_to_bank: Give its lei in counterparties.csv, or else its national_code.
      c0035:
        label: National code
        type: text
        formula: only(national_code, over=counterparty_record, where=given(national_code) and in_cell)
        only_if: all(has_national_code, where=in_cell)
      c0040:
        label: Sector of the counterparty
        type: text
        formula: only(sector_code, where=in_cell)
        known_if: all(has_sector, where=in_cell)
        left_to_bank: Give its reporting_sector in counterparties.csv.
      c0050:
        label: Counterparty type
        type: text
        formula: only(ccp_code, where=in_cell)
        known_if: all(ccp_code != "unstated", where=in_cell)
        left_to_bank: It is a central counterparty with a stated risk_weight. Give its ccp_status in counterparties.csv.
      c0060:
        label: Residency of the counterparty
        type: text
        formula: join("eba_GA:", only(residence, where=in_cell))
        known_if: all(has_residence, where=in_cell)
        left_to_bank: Give its country in counterparties.csv.
      c0070:
        label: Number of transactions
        type: count
        meaning: recalled
        formula: sum(transactions, over=netting_set, where=in_cell)
        known_if: all(given(transactions), over=netting_set, where=in_cell)
        left_to_bank: A profile does not say how many trades it holds. Give its simulated_trades.
      c0080:
        label: Notional amounts
        meaning: recalled
        note: As in C 34.02.
        formula: sum(notional, over=netting_set, where=in_cell)
        known_if: all(given(notional), over=netting_set, where=in_cell)
        left_to_bank: A profile shows no notionals.
      c0090:
        label: Current market value (CMV), positive
        meaning: reading
        note: As in C 34.02.
        formula: sum(positive_value, over=netting_set, where=in_cell)
        known_if: all(given(positive_value), over=netting_set, where=in_cell)
        left_to_bank: A profile does not show today's market value. Give its simulated_value.
      c0100:
        label: Current market value (CMV), negative
        meaning: reading
        note: As in C 34.02.
        formula: sum(negative_value, over=netting_set, where=in_cell)
        known_if: all(given(negative_value), over=netting_set, where=in_cell)
        left_to_bank: A profile does not show today's market value. Give its simulated_value.
      c0110:
        label: Exposure value post-CRM
        formula: sum(ead, over=netting_set, where=in_cell)
      c0120:
        label: Exposure value
        formula: sum(exposure_value, over=netting_set, where=in_cell)
      c0130:
        label: Risk weighted exposure amounts
        formula: sum(rwa, over=netting_set, where=in_cell)

    validations:
      v10488_s:
        {title: No value is negative, for: c0070-c0130,
         require: this >= 0, tolerance: 0, severity: warning, reference: EBA validation rule}
      each_code_is_of_one_counterparty:
        title: No two counterparties have the same LEI or national code. Give a counterparty one name in all files.
        require: >-
          count_distinct(counterparty_code, where=has_lei or has_national_code, over=counterparty)
          == count(where=has_lei or has_national_code, over=counterparty)

    tie_outs:
      exposure_is_that_of_c_34_02:
        title: With the smaller counterparties, the exposure after mitigation is that of C 34.02
        require: >-
          r1.c0110 + r2.c0110 + r3.c0110 + r4.c0110 + r5.c0110 + r6.c0110 + r7.c0110 + r8.c0110 + r9.c0110 + r10.c0110
          + r11.c0110 + r12.c0110 + r13.c0110 + r14.c0110 + r15.c0110 + r16.c0110 + r17.c0110 + r18.c0110 + r19.c0110
          + r20.c0110
          == C_34_02.s0001.r0110.c0160 - sum(ead, over=netting_set, where=exposure_rank > 20)
      exposure_value_is_that_of_c_34_02:
        title: With the smaller counterparties, the exposure value is that of C 34.02
        require: >-
          r1.c0120 + r2.c0120 + r3.c0120 + r4.c0120 + r5.c0120 + r6.c0120 + r7.c0120 + r8.c0120 + r9.c0120 + r10.c0120
          + r11.c0120 + r12.c0120 + r13.c0120 + r14.c0120 + r15.c0120 + r16.c0120 + r17.c0120 + r18.c0120 + r19.c0120
          + r20.c0120
          == C_34_02.s0001.r0110.c0170 - sum(exposure_value, over=netting_set, where=exposure_rank > 20)
      rwa_is_that_of_c_34_02:
        title: With the smaller counterparties, the risk-weighted amount is that of C 34.02
        require: >-
          r1.c0130 + r2.c0130 + r3.c0130 + r4.c0130 + r5.c0130 + r6.c0130 + r7.c0130 + r8.c0130 + r9.c0130 + r10.c0130
          + r11.c0130 + r12.c0130 + r13.c0130 + r14.c0130 + r15.c0130 + r16.c0130 + r17.c0130 + r18.c0130 + r19.c0130
          + r20.c0130
          == C_34_02.s0001.r0110.c0200 - sum(rwa, over=netting_set, where=exposure_rank > 20)
