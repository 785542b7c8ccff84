# Labels, codes and the rules named v... are the European Banking Authority's (framework 4.2). The instructions were not read.
method: quarter-end
standing: secondary

templates:
  C_34_04:
    code: C 34.04
    title: Counterparty credit risk exposures under the original exposure method
    filed_as: C_34.04
    from: 2026-03-31
    until: 2027-12-30
    reference: EBA reporting framework 4.2
    only_if: any(approach == "oem", over=netting_set)
    note: A trade on several rows counts once, by the row with the highest add-on.
    rows:
      r0010: {label: Total, total: r0020 + r0030 + r0040 + r0050 + r0060}
      r0020: {label: Interest rate risk, where: risk_category == "interest_rate"}
      r0030: {label: Foreign exchange risk, where: risk_category == "fx"}
      r0040: {label: Credit risk, where: risk_category == "credit"}
      r0050: {label: Equity risk, where: risk_category == "equity"}
      r0060: {label: Commodity risk, where: risk_category == "commodity"}
      r0070: {label: 'Of which: electricity', under: r0060, where: part == "electricity"}
    columns:
      c0010:
        label: Number of transactions
        type: count
        formula: sum(transactions, over=trade_group, where=approach == "oem" and in_cell)
        meaning: recalled
      c0020:
        label: Notional amounts
        formula: sum(notional, over=trade_group, where=approach == "oem" and in_cell)
        meaning: recalled
      c0030:
        label: Current market value (CMV), positive
        formula: sum(positive_value, over=trade_group, where=approach == "oem" and in_cell)
        meaning: recalled
        note: Trade by trade, without netting.
      c0040:
        label: Current market value (CMV), negative
        formula: sum(negative_value, over=trade_group, where=approach == "oem" and in_cell)
        meaning: recalled
        note: Trade by trade, without netting.
      c0050:
        label: Potential future exposure (PFE)
        formula: sum(pfe, over=trade_group, where=approach == "oem" and in_cell)
        reference: CRR Art. 282(4)
        note: After the factor for margin, and without alpha.

    validations:
      v09827_m:
        {title: The risk categories add up to the total,
         require: r0010 == r0020 + r0030 + r0040 + r0050 + r0060, severity: warning, reference: EBA validation rule}
      v09828_m:
        {title: Electricity is within commodity risk, for: c0010-c0030 c0050,
         require: r0060 >= r0070, severity: warning, reference: EBA validation rule}
      v90213_s:
        {title: No value is negative, for: r0020-r0070,
         require: this >= 0, tolerance: 0, severity: warning, reference: EBA validation rule}

    tie_outs:
      transactions_are_those_of_c_34_02: {title: The transactions are those of C 34.02, require: r0010.c0010 == C_34_02.s0001.r0010.c0020}
      notional_is_that_of_c_34_02: {title: The notional is that of C 34.02, require: r0010.c0020 == C_34_02.s0001.r0010.c0030}
      market_value_is_that_of_c_34_02:
        title: The net market value is that of C 34.02
        require: r0010.c0030 - r0010.c0040 == C_34_02.s0001.r0010.c0040 - C_34_02.s0001.r0010.c0050
      pfe_is_that_of_c_34_02: {title: The PFE is that of C 34.02, require: r0010.c0050 == C_34_02.s0001.r0010.c0110}
