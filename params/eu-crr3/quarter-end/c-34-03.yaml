# Labels, codes and the rules named v... are the European Banking Authority's (framework 4.2). The instructions were not read.
method: quarter-end
standing: secondary

inputs:
  trade_group:
    title: trades in
    file: reported_trade_groups.csv
    required: false
    recognised_by: [reported_by, risk_category, transactions]
    label: risk_category
    sublabels: [part]
    columns:
      reported_by: {type: text, required: true, description: The method that gives the row.}
      approach: {type: text, required: true, values: exposure_approaches, description: What gives its exposures.}
      risk_category: {type: text, required: true, values: risk_categories, description: The trades' risk category.}
      part: {type: text, required: true, description: "Their currency, pair or kind of commodity, or single_name or index."}
      categories: {type: integer, description: The number of risk categories to which each of them is mapped.}
      transactions: {type: integer, required: true, description: Their number.}
      notional: {type: number, amount: true, required: true, description: Their notional in this risk category.}
      positive_value: {type: number, amount: true, required: true, description: "The positive market values of hedging sets, or of trades under the original exposure method."}
      negative_value: {type: number, amount: true, required: true, description: "The negative ones, without their sign."}
      transactions_in_total: {type: integer, description: "The same of those that count in the total here. A trade does so in one of its categories."}
      notional_in_total: {type: number, amount: true, description: The whole notional of those.}
      positive_value_in_total: {type: number, amount: true, description: The positive market values of those.}
      negative_value_in_total: {type: number, amount: true, description: The negative market values of those.}
      pfe: {type: number, amount: true, description: Their potential future exposure under the original exposure method.}

  addon_group:
    title: hedging sets in
    file: reported_addons.csv
    required: false
    recognised_by: [reported_by, risk_category, addon]
    label: risk_category
    sublabels: [part]
    columns:
      reported_by: {type: text, required: true, description: The method that gives the row.}
      approach: {type: text, required: true, values: exposure_approaches, description: What gives its exposures.}
      risk_category: {type: text, required: true, values: risk_categories, description: The hedging sets' risk category.}
      part: {type: text, required: true, description: "Their currency, pair or kind of commodity."}
      addon: {type: number, amount: true, required: true, description: Their add-on before the multiplier.}

scales:
  risk_categories: {interest_rate: [], fx: [], credit: [], equity: [], commodity: [], other: []}

levels:
  category_part: {title: part of a risk category, from: [trade_group, addon_group], by: [approach, risk_category, part]}

formulas:
  part_size:
    title: Size by which currencies and pairs are ranked
    per: category_part
    cases:
      - label: the market values of its hedging sets, without their signs
        when: count(over=trade_group) > 0
        then: sum(positive_value + negative_value, over=trade_group)
      - {label: "a hedging set over several pairs, which comes last", then: -1}
    reference: regcap reporting convention
    standing: unverified

  one_part: {title: One for each currency or pair, per: category_part, formula: 1, reference: regcap reporting convention}
  part_order: {title: Order with the largest first, per: category_part, formula: -part_size, reference: regcap reporting convention}

  ranked_category:
    title: Approach and risk category within which it is ranked
    per: category_part
    formula: join(approach, " ", risk_category)
    reference: regcap reporting convention

  part_rank:
    title: Rank of the currency or pair in its risk category
    per: category_part
    formula: sum_so_far(one_part, part_order, ranked_category)
    reference: regcap reporting convention
    standing: unverified

templates:
  C_34_03:
    code: C 34.03
    title: Counterparty credit risk exposures under SA-CCR or simplified SA-CCR
    filed_as: C_34.03
    from: 2026-03-31
    until: 2027-12-30
    reference: EBA reporting framework 4.2
    note: A trade with several material risk categories is in each of them, and in the total once. So the categories can exceed the total.
    words: {"eba_CU:*": "*"}
    sheets:
      s0001: {label: SA-CCR, where: approach == "sa_ccr", only_if: 'any(approach == "sa_ccr", over=netting_set)'}
      s0002:
        label: Simplified SA-CCR
        where: approach == "simplified_sa_ccr"
        only_if: any(approach == "simplified_sa_ccr", over=netting_set)
    rows:
      r0010: {label: Total}
      r0020: {label: 'Of which: mapped to 2 risk categories', under: r0010, where: categories == 2}
      r0030: {label: 'Of which: mapped to 3 risk categories', under: r0010, where: categories == 3}
      r0040: {label: 'Of which: mapped to more than 3 risk categories', under: r0010, where: categories > 3}
      r0050: {label: Interest rate risk, under: r0010, where: risk_category == "interest_rate"}
      r0060:
        label: 'Of which: mapped exclusively to interest rate risk category'
        under: r0050
        where: risk_category == "interest_rate" and categories == 1
      r0070: {label: 'Of which: largest currency', under: r0050, where: risk_category == "interest_rate" and part_rank == 1}
      r0080: {label: 'Of which: 2nd largest currency', under: r0050, where: risk_category == "interest_rate" and part_rank == 2}
      r0090: {label: 'Of which: 3rd largest currency', under: r0050, where: risk_category == "interest_rate" and part_rank == 3}
      r0100: {label: 'Of which: 4th largest currency', under: r0050, where: risk_category == "interest_rate" and part_rank == 4}
      r0110: {label: 'Of which: 5th largest currency', under: r0050, where: risk_category == "interest_rate" and part_rank == 5}
      r0120: {label: Foreign exchange risk, under: r0010, where: risk_category == "fx"}
      r0130:
        label: 'Of which: mapped exclusively to foreign exchange risk category'
        under: r0120
        where: risk_category == "fx" and categories == 1
      r0140: {label: 'Of which: largest currency pair', under: r0120, where: risk_category == "fx" and part_rank == 1}
      r0150: {label: 'Of which: 2nd largest currency pair', under: r0120, where: risk_category == "fx" and part_rank == 2}
      r0160: {label: 'Of which: 3rd largest currency pair', under: r0120, where: risk_category == "fx" and part_rank == 3}
      r0170: {label: 'Of which: 4th largest currency pair', under: r0120, where: risk_category == "fx" and part_rank == 4}
      r0180: {label: 'Of which: 5th largest currency pair', under: r0120, where: risk_category == "fx" and part_rank == 5}
      r0190: {label: Credit risk, under: r0010, where: risk_category == "credit"}
      r0200:
        label: 'Of which: mapped exclusively to credit risk category'
        under: r0190
        where: risk_category == "credit" and categories == 1
      r0210: {label: Single-name transactions, under: r0190, where: risk_category == "credit" and part == "single_name"}
      r0220: {label: Multi-names transactions, under: r0190, where: risk_category == "credit" and part == "index"}
      r0230: {label: Equity risk, under: r0010, where: risk_category == "equity"}
      r0240:
        label: 'Of which: mapped exclusively to equity risk category'
        under: r0230
        where: risk_category == "equity" and categories == 1
      r0250: {label: Single-name transactions, under: r0230, where: risk_category == "equity" and part == "single_name"}
      r0260: {label: Multi-names transactions, under: r0230, where: risk_category == "equity" and part == "index"}
      r0270: {label: Commodity risk, under: r0010, total: r0290 + r0300 + r0310 + r0320 + r0330}
      r0280:
        label: 'Of which: mapped exclusively to commodity risk category'
        under: r0270
        where: risk_category == "commodity" and categories == 1
      r0290: {label: Energy, under: r0270, where: risk_category == "commodity" and part == "energy"}
      r0300: {label: Metals, under: r0270, where: risk_category == "commodity" and part == "metals"}
      r0310: {label: Agricultural goods, under: r0270, where: risk_category == "commodity" and part == "agricultural"}
      r0320: {label: Climatic conditions, under: r0270, where: risk_category == "commodity" and part == "climatic"}
      r0330: {label: Other commodities, under: r0270, where: risk_category == "commodity" and part == "other"}
      r0340: {label: Other risks, under: r0010, where: risk_category == "other"}
    columns:
      c0010:
        label: Currency
        type: text
        formula: join("eba_CU:", left(only(part, over=trade_group, where=in_cell), 3))
        known_if: all(length(part) == (7 if risk_category == "fx" else 3) and left(part, 3) != "CNH", over=trade_group, where=in_cell)
        left_to_bank: The trades' underlying is no code of ISO 4217. Correct it in their file. The EBA's code for CNH was not read.
      c0020:
        label: Second currency in pair
        type: text
        formula: join("eba_CU:", right(only(part, over=trade_group, where=in_cell), 3))
        known_if: all(length(part) == 7 and right(part, 3) != "CNH", over=trade_group, where=in_cell)
        left_to_bank: The trades' underlying is no pair of codes of ISO 4217. Correct it in their file. The EBA's code for CNH was not read.
        note: A pair is in alphabetical order.
      c0030:
        label: Number of transactions
        type: count
        formula: sum(transactions, over=trade_group, where=in_cell)
        meaning: recalled
      c0040:
        label: Notional amounts
        formula: sum(notional, over=trade_group, where=in_cell)
        meaning: recalled
        note: In each of its categories, a trade with several has the notional of its risk driver there.
      c0050:
        label: Current market value (CMV), positive
        formula: sum(positive_value, over=trade_group, where=in_cell)
        meaning: recalled
        note: Each hedging set is netted, before collateral. Trades that stand in different rows are netted apart.
      c0060:
        label: Current market value (CMV), negative
        formula: sum(negative_value, over=trade_group, where=in_cell)
        meaning: open
        note: Without its sign, as in C 34.02. The EBA's model marks it as negative, but the rule that demanded this is switched off.
      c0070:
        label: Add-on
        formula: sum(addon, over=addon_group, where=in_cell)
        meaning: recalled
        note: That of Art. 280a to 280f CRR, before the multiplier. A basis hedging set over several kinds of commodity is under the other ones.
    cells:
      r0010 c0030:
        total: r0050 + r0120 + r0190 + r0230 + r0270 + r0340 - sum(transactions - transactions_in_total, over=trade_group, where=in_cell)
      r0020-r0040 c0030:
        formula: sum(transactions_in_total, over=trade_group, where=in_cell)
      r0010 c0040:
        total: r0050 + r0120 + r0190 + r0230 + r0270 + r0340 - sum(notional - notional_in_total, over=trade_group, where=in_cell)
      r0020-r0040 c0040:
        formula: sum(notional_in_total, over=trade_group, where=in_cell)
      r0010 c0050:
        total: r0050 + r0120 + r0190 + r0230 + r0270 + r0340 - sum(positive_value - positive_value_in_total, over=trade_group, where=in_cell)
      r0020-r0040 c0050:
        formula: sum(positive_value_in_total, over=trade_group, where=in_cell)
      r0010 c0060:
        total: r0050 + r0120 + r0190 + r0230 + r0270 + r0340 - sum(negative_value - negative_value_in_total, over=trade_group, where=in_cell)
      r0020-r0040 c0060:
        formula: sum(negative_value_in_total, over=trade_group, where=in_cell)
      r0010 c0070: {total: r0050 + r0120 + r0190 + r0230 + r0270 + r0340}
      r0070-r0110 r0140-r0180:
        only_if: count(over=trade_group, where=in_cell) > 0
        meaning: recalled
        note: Ranked by the sum of the positive and the negative market value.
      r0190 c0030-c0060: {total: r0210 + r0220}
      r0230 c0030-c0060: {total: r0250 + r0260}

    validations:
      v09815_m:
        {title: The trades in several categories are within the total, for: c0030-c0050,
         require: r0010 >= r0020 + r0030 + r0040, severity: warning, reference: EBA validation rule}
      v09816_m:
        {title: The trades that are mapped to it alone are within interest rate risk, for: c0030-c0050,
         require: r0050 >= r0060, severity: warning, reference: EBA validation rule}
      v09817_m:
        {title: The largest currencies are within interest rate risk, for: c0030-c0050 c0070,
         require: r0050 >= r0070 + r0080 + r0090 + r0100 + r0110, severity: warning, reference: EBA validation rule}
      v09818_m:
        {title: The trades that are mapped to it alone are within foreign exchange risk, for: c0030-c0050,
         require: r0120 >= r0130, severity: warning, reference: EBA validation rule}
      v09819_m:
        {title: The largest pairs are within foreign exchange risk, for: c0030 c0040 c0070,
         require: r0120 >= r0140 + r0150 + r0160 + r0170 + r0180, severity: warning, reference: EBA validation rule}
      v09820_m:
        {title: The trades that are mapped to it alone are within credit risk, for: c0030-c0050,
         require: r0190 >= r0200, severity: warning, reference: EBA validation rule}
      v09821_m:
        {title: Credit risk is that of single names and of several, for: c0030-c0060,
         require: r0190 == r0210 + r0220, severity: warning, reference: EBA validation rule}
      v09822_m:
        {title: The trades that are mapped to it alone are within equity risk, for: c0030-c0050,
         require: r0230 >= r0240, severity: warning, reference: EBA validation rule}
      v09823_m:
        {title: Single names and several are within equity risk, for: c0030-c0050,
         require: r0230 >= r0250 + r0260, severity: warning, reference: EBA validation rule}
      v09824_m:
        {title: The trades that are mapped to it alone are within commodity risk, for: c0030-c0050,
         require: r0270 >= r0280, severity: warning, reference: EBA validation rule}
      v09825_m:
        {title: Commodity risk is that of its five kinds, for: c0030-c0070,
         require: r0270 == r0290 + r0300 + r0310 + r0320 + r0330, severity: warning, reference: EBA validation rule}
      v90215_s:
        {title: No value is negative, for: r0020-r0340 c0030-c0050,
         require: this >= 0, tolerance: 0, severity: warning, reference: EBA validation rule}
      v90216_s:
        {title: No value is negative, for: r0050 r0070-r0120 r0140-r0190 r0230 r0270 r0290-r0340 c0070,
         require: this >= 0, tolerance: 0, severity: warning, reference: EBA validation rule}

    tie_outs:
      transactions_are_those_of_c_34_02:
        title: The transactions are those of C 34.02
        require: s0001.r0010.c0030 == C_34_02.s0001.r0030.c0020
      transactions_are_those_of_c_34_02_simplified:
        title: The transactions are those of C 34.02, for the simplified method
        require: s0002.r0010.c0030 == C_34_02.s0001.r0020.c0020
      notional_is_that_of_c_34_02:
        title: The notional is that of C 34.02
        require: s0001.r0010.c0040 == C_34_02.s0001.r0030.c0030
      notional_is_that_of_c_34_02_simplified:
        title: The notional is that of C 34.02, for the simplified method
        require: s0002.r0010.c0040 == C_34_02.s0001.r0020.c0030
      market_value_is_that_of_c_34_02:
        title: The net market value is that of C 34.02
        require: s0001.r0010.c0050 - s0001.r0010.c0060 == C_34_02.s0001.r0030.c0040 - C_34_02.s0001.r0030.c0050
      market_value_is_that_of_c_34_02_simplified:
        title: The net market value is that of C 34.02, for the simplified method
        require: s0002.r0010.c0050 - s0002.r0010.c0060 == C_34_02.s0001.r0020.c0040 - C_34_02.s0001.r0020.c0050
      addon_is_that_of_the_netting_sets:
        title: The add-ons of the risk categories are those of the netting sets
        require: r0010.c0070 == sum(addon, over=netting_set, where=in_cell)
      pfe_is_within_the_addon:
        title: The PFE of C 34.02 is at most the add-on
        require: s0001.r0010.c0070 >= C_34_02.s0001.r0030.c0110
      simplified_pfe_is_the_addon:
        title: The simplified method's PFE in C 34.02 is its add-on
        require: s0002.r0010.c0070 == C_34_02.s0001.r0020.c0110
