# Labels, codes and the rules named v... are the European Banking Authority's (framework 4.2). The template's instructions
# were not read. Those of EU CCR1, which shares 55 of its cells, explain the columns without a `meaning`.
method: quarter-end
standing: secondary

checks:
  profiles_say_whether_they_are_margined:
    per: total
    require: not any(margin_is_assumed, over=netting_set)
    severity: warning
    message: takes profiles for unmargined and without collateral, in row 0140 and column 0150 of C 34.02, though the files do not say so
    remedy: In netting_sets.csv, give margined as true or false for each profile.
    reference: regcap reporting convention

templates:
  C_34_02:
    code: C 34.02
    title: Counterparty credit risk exposures by approach
    filed_as: C_34.02
    from: 2026-03-31
    until: 2027-12-30
    reference: EBA reporting framework 4.2
    note: >-
      Default funds and the cap of Art. 303(2) CRR are not in this template. To adjust the exposure value or the
      risk-weighted amount, adjust its standardised or IRB part.
    sheets:
      s0001: {label: All CCR exposures}
      s0002:
        label: All CCR exposures excluding exposures to central counterparties (CCPs)
        where: not is_with_ccp
        meaning: recalled
        note: >-
          A protected client's trades with its clearing member are left out as exposures to a CCP, and a member's trades
          with its client stay. That is recalled from the instructions of C 34.10.
    rows:
      r0010:
        label: Original exposure method (for derivatives)
        where: approach == "oem"
        only_if: any(approach == "oem", over=netting_set)
      r0020:
        label: Simplified SA-CCR (for derivatives)
        where: approach == "simplified_sa_ccr"
        only_if: any(approach == "simplified_sa_ccr", over=netting_set)
      r0030:
        label: SA-CCR (for derivatives)
        where: approach == "sa_ccr"
        only_if: any(approach == "sa_ccr", over=netting_set)
      r0040: {label: IMM (for derivatives and SFTS), total: r0050 + r0060 + r0070}
      r0050:
        label: Securities financing transactions netting sets
        under: r0040
        left_to_bank: regcap takes every profile for one of derivatives.
      r0060:
        label: Derivatives and long settlement transactions netting sets
        under: r0040
        where: approach == "imm"
        only_if: any(approach == "imm", over=netting_set)
        meaning: reading
        note: Every profile is taken for one of derivatives, and for that of the calibration that sets the capital.
      r0070:
        label: From contractual cross-product netting sets
        under: r0040
        left_to_bank: regcap takes every profile for one of derivatives.
      r0080: {label: Financial collateral simple method (for SFTS), left_to_bank: regcap does not have this method.}
      r0090:
        label: Financial collateral comprehensive method (for SFTS)
        where: approach == "comprehensive"
        only_if: any(approach == "comprehensive", over=netting_set)
      r0100: {label: VAR for SFTS, left_to_bank: regcap does not have this method.}
      r0110: {label: Total, total: r0010 + r0020 + r0030 + r0040 + r0080 + r0090 + r0100}
      r0120:
        label: "Of which: SWWR positions"
        under: r0110
        where: wrong_way
        only_if: count(over=netting_set) > 0
        meaning: recalled
        note: Derivatives with specific wrong-way risk. Each is a netting set of its own (Art. 291(5) CRR).
      r0130:
        label: Margined business
        where: margined
        only_if: count(over=netting_set) > 0
        meaning: reading
        note: Whole netting sets under a margin agreement, and all securities financing but secured lending.
      r0140: {label: Unmargined business, where: not margined, only_if: count(over=netting_set) > 0, meaning: reading}
    columns:
      c0010:
        label: Number of counterparties
        type: count
        meaning: reading
        note: Each counterparty counts once, whatever the approaches.
      c0020:
        label: Number of transactions
        type: count
        formula: sum(transactions, over=netting_set, where=in_cell)
        known_if: all(given(transactions), over=netting_set, where=in_cell)
        left_to_bank: A profile does not say how many trades it holds. Give its simulated_trades.
        meaning: recalled
        note: A trade counts once, however many legs, periods or risk drivers it has.
      c0030:
        label: Notional amounts
        formula: sum(notional, over=netting_set, where=in_cell)
        known_if: all(given(notional), over=netting_set, where=in_cell)
        left_to_bank: A profile shows no notionals.
        meaning: recalled
        note: Before netting, duration and delta. An amortising or leveraged trade has the notional that its exposure rests on.
      c0040:
        label: Current market value (CMV), positive
        formula: sum(positive_value, over=netting_set, where=in_cell)
        known_if: all(given(positive_value), over=netting_set, where=in_cell)
        left_to_bank: A profile does not show today's market value. Give its simulated_value.
        meaning: reading
        note: Each netting set is netted, before collateral, and the sets are added by sign.
      c0050:
        label: Current market value (CMV), negative
        formula: sum(negative_value, over=netting_set, where=in_cell)
        known_if: all(given(negative_value), over=netting_set, where=in_cell)
        left_to_bank: A profile does not show today's market value. Give its simulated_value.
        meaning: reading
        note: Each netting set is netted, before collateral, and the sets are added by sign.
      c0060:
        label: Variation margin (VM), received
        formula: sum(variation_margin_received, over=netting_set, where=in_cell)
        note: Net for each netting set or shared agreement, and after haircuts (EBA Q&A 2020_5508).
      c0070:
        label: Variation margin (VM), posted
        formula: sum(variation_margin_posted, over=netting_set, where=in_cell)
        note: Net for each netting set or shared agreement, and after haircuts (EBA Q&A 2020_5508).
      c0080:
        label: Net independent collateral amount (NICA), received
        formula: sum(independent_collateral_received, over=netting_set, where=in_cell)
        note: Net for each netting set or shared agreement, and after haircuts (EBA Q&A 2020_5508).
      c0090:
        label: Net independent collateral amount (NICA), posted
        formula: sum(independent_collateral_posted, over=netting_set, where=in_cell)
        note: Net for each netting set or shared agreement, and after haircuts (EBA Q&A 2020_5508).
      c0100:
        label: Replacement cost (RC)
        formula: sum(rc, over=netting_set, where=in_cell)
        note: Without alpha. Wrong-way trades, sold options and sold protection count as calculated, though other rules set their exposure.
      c0110:
        label: Potential future exposure (PFE)
        formula: sum(pfe, over=netting_set, where=in_cell)
        note: Without alpha. Wrong-way trades, sold options and sold protection count as calculated, though other rules set their exposure.
      c0120:
        label: Current exposure
        formula: sum(current_exposure, over=netting_set, where=in_cell)
        known_if: all(given(current_exposure), over=netting_set, where=in_cell)
        left_to_bank: A profile has no row at time 0.
        meaning: reading
        note: The first point of each profile, after any collateral that the profile holds.
      c0130: {label: EEPE, formula: "sum(eepe, over=netting_set, where=in_cell)"}
      c0140: {label: Alpha used for computing regulatory exposure value, type: number}
      c0150:
        label: Exposure value pre-CRM
        formula: sum(unmitigated_exposure, over=netting_set, where=in_cell)
        known_if: all(given(unmitigated_exposure), over=netting_set, where=in_cell)
        left_to_bank: The profile of a secured netting set does not show its exposure without collateral. Give its uncollateralised_ee.
        note: The exposure of the same netting sets without any collateral or margin agreement. It is below column 0160 where the bank has posted much.
      c0160:
        label: Exposure value post-CRM
        formula: sum(ead, over=netting_set, where=in_cell)
      c0170:
        label: Exposure value
        formula: sum(exposure_value, over=netting_set, where=in_cell)
        note: After incurred CVA (Art. 273(6) CRR), and without trades whose loss the bank's clients bear (Art. 306(1)(c) CRR).
      c0180:
        label: Positions treated with the CR standardised approach
        under: c0170
        formula: sum(exposure_value, over=netting_set, where=weighting_approach == "standardised" and in_cell)
      c0190:
        label: Positions treated with the CR IRB approach
        under: c0170
        formula: sum(exposure_value, over=netting_set, where=weighting_approach == "irb" and in_cell)
      c0200:
        label: Risk weighted exposure amounts
        formula: sum(rwa, over=netting_set, where=in_cell)
      c0210:
        label: Positions treated with the CR standardised approach
        under: c0200
        formula: sum(rwa, over=netting_set, where=weighting_approach == "standardised" and in_cell)
      c0220:
        label: Positions treated with the CR IRB approach
        under: c0200
        formula: sum(rwa, over=netting_set, where=weighting_approach == "irb" and in_cell)
      c0229: {label: Output floor, heading: true}
      c0230: {label: Exposure value for calculating S-TREA, under: c0229, left_to_bank: regcap does not calculate the output floor.}
      c0240: {label: S-TREA, under: c0229, left_to_bank: regcap does not calculate the output floor.}
      c0250:
        label: "Memorandum items: RWEA related to the impact of application of Article 465(4) of Regulation (EU) No 575/2013"
        under: c0229
        left_to_bank: regcap does not calculate the output floor.
    cells:
      c0010:
        formula: count_distinct(counterparty, over=netting_set, where=in_cell)
        only_if: count(over=netting_set) > 0
      r0040 c0140:
        formula: only(alpha, over=netting_set, where=approach == "imm")
        only_if: any(approach == "imm", over=netting_set)
      r0010-r0030 r0060 r0090 c0170:
        total: c0180 + c0190
        formula: sum(exposure_value, over=netting_set, where=in_cell)
      r0010-r0030 r0060 r0090 c0200:
        total: c0210 + c0220
        formula: sum(rwa, over=netting_set, where=in_cell)
      r0050 r0070 r0080 r0100 c0170: {total: c0180 + c0190}
      r0050 r0070 r0080 r0100 c0200: {total: c0210 + c0220}
      c0180 c0190 c0210 c0220:
        known_if: all(weighting_approach != "unstated" or exposure_value == 0, over=netting_set, where=in_cell)
        left_to_bank: A stated risk_weight does not say which approach it is from. Give credit_risk_approach in counterparties.csv.
        note: The weights of cleared trades, and those that regcap takes from class and rating, count as standardised.
      r0090 c0030:
        meaning: open
        note: For securities financing, the market value of what the bank has lent, sold or posted.
      r0090 c0040 c0050:
        note: For securities financing, what the bank has lent less what it has received, before haircuts.
      r0090 c0150:
        meaning: open
        note: >-
          For securities financing, what the bank has lent, with its haircuts. Nothing received counts, except that under
          a master agreement cash nets with cash and each security with itself.
      r0110 c0230 c0250: {left_to_bank: regcap does not calculate the output floor.}

    validations:
      v09806_m:
        {title: The exposure value is its standardised and IRB parts, for: r0010-r0030,
         require: c0170 == c0180 + c0190, severity: warning, reference: EBA validation rule}
      v09807_m:
        {title: The risk-weighted amount is its standardised and IRB parts, for: r0010-r0030,
         require: c0200 == c0210 + c0220, severity: warning, reference: EBA validation rule}
      v09808_m:
        {title: The approaches add up to the total, for: c0020-c0050 c0150-c0220,
         require: r0010 + r0020 + r0030 + r0040 + r0080 + r0090 + r0100 == r0110, severity: warning, reference: EBA validation rule}
      v09809_m:
        {title: The total is the margined and the unmargined business, for: c0020-c0050 c0160 c0170 c0200,
         require: r0110 == r0130 + r0140, severity: warning, reference: EBA validation rule}
      v09810_m:
        {title: The wrong-way positions are within the total, for: c0020-c0040 c0160 c0170 c0200,
         require: r0110 >= r0120, severity: warning, reference: EBA validation rule}
      v09811_m:
        {title: The IMM is its three kinds of netting sets, for: c0020-c0050 c0120 c0130 c0150-c0220,
         require: r0040 == r0050 + r0060 + r0070, severity: warning, reference: EBA validation rule}
      v10319_s:
        {title: No value is negative, for: r0020-r0030 c0060-c0090,
         require: this >= 0, tolerance: 0, severity: warning, reference: EBA validation rule}
      v10633_m:
        {title: Alpha is at least 1.2,
         require: r0040.c0140 >= 1.2, tolerance: 0, severity: warning, reference: EBA validation rule}
      v90234_s:
        {title: No value is negative, for: r0040-r0070 c0120-c0130,
         require: this >= 0, tolerance: 0, severity: warning, reference: EBA validation rule}
      v90235_s:
        {title: No value is negative, for: r0040 c0140,
         require: this >= 0, tolerance: 0, severity: warning, reference: EBA validation rule}
      v90236_s:
        {title: No value is negative, for: r0040-r0110 c0150 c0180 c0190 c0210 c0220,
         require: this >= 0, tolerance: 0, severity: warning, reference: EBA validation rule}
      v90237_s:
        {title: No value is negative, for: r0040-r0140 c0160 c0170 c0200 c0240,
         require: this >= 0, tolerance: 0, severity: warning, reference: EBA validation rule}
      v90238_s:
        {title: No value is negative, for: r0040-r0070 r0110-r0140 c0230,
         require: this >= 0, tolerance: 0, severity: warning, reference: EBA validation rule}
      v90239_s:
        {title: No value is negative, for: r0040-r0070 r0110 r0130 r0140 c0250,
         require: this >= 0, tolerance: 0, severity: warning, reference: EBA validation rule}
      v90240_s:
        {title: No value is negative, for: r0110 c0010,
         require: this >= 0, tolerance: 0, severity: warning, reference: EBA validation rule}
      v90279_s:
        {title: No value is negative, for: r0010-r0030 c0020-c0050 c0100 c0110 c0150-c0190 c0210 c0220,
         require: this >= 0, tolerance: 0, severity: warning, reference: EBA validation rule}
      v90326_m:
        {title: The exposure value is its standardised and IRB parts, for: r0040-r0110,
         require: c0170 == c0180 + c0190, severity: warning, reference: EBA validation rule}
      v90327_m:
        {title: The risk-weighted amount is its standardised and IRB parts, for: r0040-r0110,
         require: c0200 == c0210 + c0220, severity: warning, reference: EBA validation rule}
      v903596_h:
        {title: The parts are within the exposure value, for: r0040-r0110,
         require: abs(c0170) >= abs(c0180) + abs(c0190), severity: warning, reference: EBA validation rule}
      v903597_h:
        {title: The parts are within the risk-weighted amount, for: r0040-r0110,
         require: abs(c0200) >= abs(c0210) + abs(c0220), severity: warning, reference: EBA validation rule}
      v903598_h:
        {title: The parts are within the exposure value, for: r0010-r0030,
         require: abs(c0170) >= abs(c0180) + abs(c0190), severity: warning, reference: EBA validation rule}
      v903599_h:
        {title: The parts are within the risk-weighted amount, for: r0010-r0030,
         require: abs(c0200) >= abs(c0210) + abs(c0220), severity: warning, reference: EBA validation rule}
      adjustments_are_on_both_sheets:
        title: Both sheets are adjusted alike, as they should be unless the adjustment is for a central counterparty
        for: c0020-c0220 c0240
        require: adjustment(s0001) == adjustment(s0002)
        severity: warning
      sheet_2_is_within_sheet_1:
        title: The exposures without central counterparties are within all exposures
        for: r0010-r0110 c0020-c0130 c0150-c0220
        require: s0001 >= s0002
        severity: warning

    tie_outs:
      each_exposure_is_its_parts:
        title: Each netting set's exposure is alpha times RC plus PFE, or times EEPE, unless a rule of its own applies
        require: sum(abs(ead - exposure_from_parts), over=netting_set) == 0
      each_pfe_is_its_parts:
        title: Each netting set's PFE is that of its hedging sets or trades
        require: sum(abs(pfe - pfe_from_parts), over=netting_set, where=given(pfe)) == 0
      rc_and_pfe_give_the_exposure:
        title: Alpha times RC plus PFE is the exposure, but for the netting sets with a rule of their own
        for: r0010-r0030
        where: count(over=netting_set, where=in_cell) > 0
        require: >-
          c0160 == only(alpha, over=netting_set, where=in_cell) * (c0100 + c0110)
          + sum(ead - alpha * (rc + pfe), over=netting_set, where=has_own_rule and in_cell)
      eepe_gives_the_exposure:
        title: Alpha times EEPE is the exposure, but for wrong-way trades
        for: r0060
        require: c0160 == r0040.c0140 * c0130 + sum(ead - alpha * eepe, over=netting_set, where=has_own_rule and in_cell)
      exposure_is_the_methods:
        title: The exposure after mitigation is the sum of the methods' results
        require: s0001.r0110.c0160 == sum(total_ead, over=counterparty_total)
      rwa_is_the_methods:
        title: The risk-weighted amount is that of the methods' trades
        require: s0001.r0110.c0200 == sum(charge.rwa, over=charge, where=risk == "counterparty" and basis == "trades")
      transactions_are_the_methods:
        title: The transactions are as many as the methods have read
        for: r0010-r0030 r0090
        require: s0001.c0020 == sum(all_transactions, over=counterparty_total, where=in_cell)
      market_value_is_the_methods:
        title: The positive less the negative market value is that of all transactions
        for: r0010-r0030 r0090
        require: s0001.c0040 - s0001.c0050 == sum(all_market_value, over=counterparty_total, where=in_cell)
      sheets_differ_by_the_ccps:
        title: The sheets differ by the exposure value to central counterparties
        require: s0001.r0110.c0170 - s0002.r0110.c0170 == sum(exposure_value, over=netting_set, where=is_with_ccp)
