# The summary takes the disclosures' totals, so that their adjustments reach it.
method: quarter-end
standing: secondary

templates:
  SUMMARY:
    cells:
      r2 c2:
        total: CCR1.r6.c6 + sum(netting_set.rwa, where=is_with_ccp)
        formula: sum(charge.rwa, where=in_cell)
      r4 c1:
        total: >-
          (CVA1.r3.c2 + CVA2.r3.c1 + CVA3.r7.c1) / rwa_multiple
          + sum(own_funds, over=basic_charge, where=approach == "simplified")
        formula: sum(charge.capital, where=in_cell)
      r5 c1:
        total: MR1.r12.c1
        total_if: market_approach != "simplified"
        formula: sum(charge.capital, where=in_cell)
