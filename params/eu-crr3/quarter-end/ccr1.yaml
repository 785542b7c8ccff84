# Labels, codes and open cells are the European Banking Authority's (framework 4.2), whose model gives each amount the
# datapoint of a cell of C 34.02.
method: quarter-end
standing: secondary

templates:
  EU_CCR1:
    code: EU CCR1
    title: Analysis of counterparty credit risk exposure by approach
    from: 2026-03-31
    until: 2027-12-30
    reference: EBA reporting framework 4.2
    note: Without CVA risk and exposures to central counterparties. The amounts are those of C 34.02, sheet 0002, and are adjusted there.
    rows:
      r0010: {code: "EU-1", label: EU - Original Exposure Method (for derivatives)}
      r0020: {code: "EU-2", label: EU - Simplified SA-CCR (for derivatives)}
      r0030: {code: "1", label: SA-CCR (for derivatives)}
      r0040: {code: "2", label: IMM (for derivatives and SFTs)}
      r0050: {code: "2a", label: Of which securities financing transactions netting sets, under: r0040}
      r0060: {code: "2b", label: Of which derivatives and long settlement transactions netting sets, under: r0040}
      r0070: {code: "2c", label: Of which from contractual cross-product netting sets, under: r0040}
      r0080: {code: "3", label: Financial collateral simple method (for SFTs)}
      r0090: {code: "4", label: Financial collateral comprehensive method (for SFTs)}
      r0100: {code: "5", label: VaR for SFTs}
      r0110: {code: "6", label: Total}
    columns:
      c0010: {code: a, label: Replacement cost (RC), total: C_34_02.s0002.c0100}
      c0020: {code: b, label: Potential future exposure (PFE), total: C_34_02.s0002.c0110}
      c0030: {code: c, label: EEPE, total: C_34_02.s0002.c0130}
      c0040: {code: d, label: Alpha used for computing regulatory exposure value, type: number, total: C_34_02.s0002.c0140}
      c0050: {code: e, label: Exposure value pre-CRM, total: C_34_02.s0002.c0150}
      c0060: {code: f, label: Exposure value post-CRM, total: C_34_02.s0002.c0160}
      c0070: {code: g, label: Exposure value, total: C_34_02.s0002.c0170}
      c0080: {code: h, label: RWEA, total: C_34_02.s0002.c0200}
    cells:
      r0010-r0030 c0030: {closed: true}
      r0040-r0110 c0010 c0020: {closed: true}
      r0050-r0110 c0040: {closed: true}
      r0080-r0110 c0030: {closed: true}
      r0010 c0040:
        formula: only(alpha, over=netting_set, where=approach == "oem")
        only_if: any(approach == "oem", over=netting_set)
      r0020 c0040:
        formula: only(alpha, over=netting_set, where=approach == "simplified_sa_ccr")
        only_if: any(approach == "simplified_sa_ccr", over=netting_set)
      r0030 c0040:
        formula: only(alpha, over=netting_set, where=approach == "sa_ccr")
        only_if: any(approach == "sa_ccr", over=netting_set)
      c0010-c0030 c0050-c0080:
        meaning: recalled
        note: A protected client's trades with its clearing member are left out, as on sheet 0002 of C 34.02.
      r0060: {meaning: reading, note: Every profile is taken for one of derivatives.}
      r0090 c0050: {meaning: open, note: "What the bank has lent, with its haircuts and without what it has received."}

    tie_outs:
      rows_add_up:
        title: The approaches add up to the total
        for: c0050-c0080
        require: r0110 == r0010 + r0020 + r0030 + r0040 + r0080 + r0090 + r0100
      exposure_value_is_that_of_c_34_02:
        title: With the central counterparties, the exposure value is that of C 34.02
        require: r0110.c0070 + sum(exposure_value, over=netting_set, where=is_with_ccp) == C_34_02.s0001.r0110.c0170
      rwa_is_that_of_c_34_02:
        title: With the central counterparties, the risk-weighted amount is that of C 34.02
        require: r0110.c0080 + sum(rwa, over=netting_set, where=is_with_ccp) == C_34_02.s0001.r0110.c0200
