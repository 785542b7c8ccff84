# The summary takes the returns' totals, so that their adjustments reach it.
method: quarter-end
standing: primary

remove:
  templates: [CCR1, MR1, CVA1, CVA2, CVA3]

templates:
  SUMMARY:
    reference: CRR Art. 92(1)(c), 92(4)
    cells:
      r2 c2:
        total: C_34_02.s0001.r0110.c0200
        formula: sum(charge.rwa, where=in_cell)
      r4 c1:
        total: C_25_01.r0010.c0280
        formula: sum(charge.capital, where=in_cell)
      r5 c1:
        total: C_91_00.r0010.c0190
        total_if: market_approach != "simplified"
        formula: sum(charge.capital, where=in_cell)
    validations:
      trades_are_those_of_c_34_02:
        title: The trades are the total of C 34.02. If the methods hold no netting set, adjust the summary too.
        require: r2.c2 == C_34_02.s0001.r0110.c0200
        severity: warning
