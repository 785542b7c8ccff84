# Basel's disclosure of counterparty credit risk.
method: quarter-end
standing: secondary

templates:
  CCR1:
    code: CCR1
    title: Analysis of counterparty credit risk exposure by approach
    from: 2023-01-01
    reference: DIS42; CRE51.11-13
    note: >-
      Without CVA risk and exposures to central counterparties, among which are a protected client's trades with its
      clearing member. The text of Basel's template was not read. Its layout is recalled, and agrees with the EU's.
    rows:
      r1:
        label: SA-CCR (for derivatives)
        where: approach == "sa_ccr" and not is_with_ccp
        only_if: any(approach == "sa_ccr", over=netting_set)
      r2:
        label: Internal model method (for derivatives and SFTs)
        where: approach == "imm" and not is_with_ccp
        only_if: any(approach == "imm", over=netting_set)
      r3: {label: Simple approach for credit risk mitigation (for SFTs), left_to_bank: regcap does not have this approach.}
      r4:
        label: Comprehensive approach for credit risk mitigation (for SFTs)
        where: approach == "comprehensive" and not is_with_ccp
        only_if: any(approach == "comprehensive", over=netting_set)
      r5: {label: Value-at-risk (VaR) for SFTs, left_to_bank: regcap does not have this approach.}
      r6: {label: Total, total: r1 + r2 + r3 + r4 + r5}
    columns:
      c1:
        code: a
        label: Replacement cost
        formula: sum(rc, over=netting_set, where=in_cell)
        meaning: recalled
        note: Without alpha. Wrong-way trades, sold options and sold protection count as calculated, though other rules set their exposure.
      c2: {code: b, label: Potential future exposure, formula: "sum(pfe, over=netting_set, where=in_cell)", meaning: recalled}
      c3: {code: c, label: Effective EPE, formula: "sum(eepe, over=netting_set, where=in_cell)", meaning: recalled}
      c4: {code: d, label: Alpha used for computing regulatory EAD, type: number}
      c5:
        code: e
        label: EAD post-CRM
        formula: sum(exposure_value, over=netting_set, where=in_cell)
        meaning: recalled
        note: The amount that is weighted, after collateral and incurred CVA.
      c6: {code: f, label: RWA, formula: "sum(rwa, over=netting_set, where=in_cell)", meaning: recalled}
    cells:
      r1 c3: {closed: true}
      r2-r6 c1 c2: {closed: true}
      r3-r6 c3 c4: {closed: true}
      r6 c5: {closed: true}
      r1 c4: {formula: 'only(alpha, over=netting_set, where=approach == "sa_ccr")'}
      r2 c4: {formula: 'only(alpha, over=netting_set, where=approach == "imm")'}

    tie_outs:
      each_exposure_is_its_parts:
        title: Each netting set's exposure is alpha times RC plus PFE, or times EEPE, unless a rule of its own applies
        require: sum(abs(ead - exposure_from_parts), over=netting_set) == 0
      each_pfe_is_its_parts:
        title: Each netting set's PFE is that of its hedging sets
        require: sum(abs(pfe - pfe_from_parts), over=netting_set, where=given(pfe)) == 0
      parts_give_the_exposure:
        title: Alpha times RC plus PFE, or times EEPE, is the exposure, but for incurred CVA and rules of their own
        for: r1 r2
        require: >-
          c5 == c4 * (c1 + c2 + c3) + sum(exposure_value - ead, over=netting_set, where=in_cell)
          + sum(ead - alpha * (eepe if approach == "imm" else rc + pfe), over=netting_set, where=has_own_rule and in_cell)
      rwa_is_the_methods:
        title: With the central counterparties, the risk-weighted assets are those of the methods' trades
        require: >-
          r6.c6 + sum(rwa, over=netting_set, where=is_with_ccp)
          == sum(charge.rwa, over=charge, where=risk == "counterparty" and basis == "trades")
