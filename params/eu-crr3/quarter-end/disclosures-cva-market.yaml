# The codes and labels are the European Banking Authority's, from its reporting framework 4.2.
# Every cell is taken from a return, so that an adjustment there reaches the disclosure too.
method: quarter-end
standing: primary

templates:
  EU_CVA1:
    code: EU CVA1
    title: Credit valuation adjustment risk under the reduced basic approach
    from: 2026-03-31
    until: 2027-12-30
    reference: CRR Art. 445a, 384(3)
    note: This is the layout of framework 4.2. Its successor, from 31 December 2026, was known only as a draft.
    rows:
      r1: {label: Aggregation of systematic components of CVA risk, total: C_25_01.r0230.c0070}
      r2: {label: Aggregation of idiosyncratic components of CVA risk, total: C_25_01.r0240.c0070}
      r3: {label: Total, total: C_25_01.r0010.c0070}
    columns:
      c1:
        code: a
        label: Components of own funds requirements
        meaning: open
        note: The components are as in rows 0230 and 0240 of C 25.01, before the correlation and the discount scalar.
      c2: {code: b, label: Own funds requirements}
    cells:
      r1 r2 c2: {closed: true}
      r3 c1: {closed: true}

  EU_CVA2:
    code: EU CVA2
    title: Credit valuation adjustment risk under the full basic approach
    from: 2026-03-31
    until: 2027-12-30
    reference: CRR Art. 445a, 384(2)
    note: This is the layout of framework 4.2. Its successor, from 31 December 2026, was known only as a draft.
    rows:
      r1:
        label: BACVA csr-unhedged
        total: C_25_01.r0010.c0090
        meaning: open
        note: As in Art. 384, the unhedged term includes the discount scalar, and the hedged term does not.
      r2: {label: BACVA csr-hedged, total: C_25_01.r0010.c0100}
      r3: {label: Total, total: C_25_01.r0010.c0110}
      r4: {label: Single-name CDS, code: EU 4, total: C_25_01.r0140.c0080}
      r5: {label: Index CDS, code: EU 5, total: C_25_01.r0150.c0080}
      r6: {label: Total, code: EU 6, total: r4 + r5}
    columns:
      c1: {code: a, label: Own funds requirements}
      c2: {code: EU b, label: Notional of CVA hedges}
    cells:
      r1-r3 c2: {closed: true}
      r4-r6 c1: {closed: true}

  EU_CVA3:
    code: EU CVA3
    title: Credit valuation adjustment risk under the standardised approach
    from: 2026-03-31
    until: 2027-12-30
    reference: CRR Art. 445a, 383
    note: This is the layout of framework 4.2. Its successor, from 31 December 2026, was known only as a draft.
    rows:
      r0: {code: "", label: Risk classes, heading: true}
      r1: {label: Interest rate risk, under: r0, total: C_25_01.r0010.c0140 + C_25_01.r0010.c0150}
      r2: {label: Foreign exchange risk, under: r0, total: C_25_01.r0010.c0160 + C_25_01.r0010.c0170}
      r3: {label: Reference credit spread risk, under: r0, total: C_25_01.r0010.c0200 + C_25_01.r0010.c0210}
      r4: {label: Equity risk, under: r0, total: C_25_01.r0010.c0220 + C_25_01.r0010.c0230}
      r5: {label: Commodity risk, under: r0, total: C_25_01.r0010.c0240 + C_25_01.r0010.c0250}
      r6: {label: Counterparty credit spread risk, under: r0, total: C_25_01.r0010.c0180}
      r7: {label: Total, under: r0, total: C_25_01.r0010.c0270}
      r7a: {code: "", label: Counterparty types of transactions, heading: true}
      r8: {label: Central banks, code: EU 8, under: r7a, total: C_25_01.r0170.c0130}
      r9: {label: General governments, code: EU 9, under: r7a, total: C_25_01.r0180.c0130}
      r10: {label: Credit institutions, code: EU 10, under: r7a, total: C_25_01.r0190.c0130}
      r11: {label: Investment firms, code: EU 11, under: r7a, total: C_25_01.r0200.c0130}
      r12: {label: Other financial corporations (excluding investment firms), code: EU 12, under: r7a, total: C_25_01.r0210.c0130}
      r13: {label: Non-financial corporations, code: EU 13, under: r7a, total: C_25_01.r0220.c0130}
      r14: {label: Total, code: EU 14, under: r7a, total: C_25_01.r0010.c0130}
      r14a: {code: "", label: CVA hedges, heading: true}
      r15: {label: Single name CDS, code: EU 15, under: r14a, total: C_25_01.r0140.c0120}
      r16: {label: Index CDS, code: EU 16, under: r14a, total: C_25_01.r0150.c0120}
      r17: {label: Other derivatives classified as CVA risk hedges, code: EU 17, under: r14a, total: C_25_01.r0160.c0120}
      r18: {label: Total, code: EU 18, under: r14a, total: r15 + r16 + r17}
    columns:
      c1: {code: a, label: Own funds requirements}
      c2: {code: b, label: Number of counterparties, type: count}
      c3: {code: EU c, label: Notional of CVA hedges}
    cells:
      r1-r7 c2 c3: {closed: true}
      r8-r14 c1 c3: {closed: true}
      r15-r18 c1 c2: {closed: true}
      r8-r18:
        note: The sensitivities do not give counterparties or notionals. Enter them in columns 0120 and 0130 of C 25.01.

  EU_MR1:
    code: MR1 (EU)
    title: Market risk under the alternative standardised approach, in Basel's layout
    from: 2026-03-31
    reference: CRR Art. 445, 325c
    note: >-
      The EU's own layout for this approach was known only as a draft, so this is Basel's. It is not the template EU MR1 of
      framework 4.2, which is for the older approach and applies until the end of 2026.
    rows:
      r1: {label: General interest rate risk, total: C_91_00.r0020.c0190}
      r2: {label: Equity risk, total: C_91_00.r0060.c0190}
      r3: {label: Commodity risk, total: C_91_00.r0070.c0190}
      r4: {label: Foreign exchange risk, total: C_91_00.r0080.c0190}
      r5: {label: "Credit spread risk: non-securitisations", total: C_91_00.r0030.c0190}
      r6: {label: "Credit spread risk: securitisations outside the correlation trading portfolio", total: C_91_00.r0040.c0190}
      r7: {label: "Credit spread risk: correlation trading portfolio", total: C_91_00.r0050.c0190}
      r8: {label: "Default risk: non-securitisations", total: C_91_00.r0090.c0190}
      r9: {label: "Default risk: securitisations outside the correlation trading portfolio", total: C_91_00.r0100.c0190}
      r10: {label: "Default risk: correlation trading portfolio", total: C_91_00.r0110.c0190}
      r11:
        label: Residual risk add-on
        total: C_91_00.r0120.c0190 + C_91_00.r0130.c0190
        only_if: has_market_risk
        formula: sum(rrao, over=market_total)
      r12:
        label: Total
        total: C_91_00.r0010.c0190
        note: With the temporary relief, its factors apply only to the total, which is then less than the sum of the rows.
    columns:
      c1: {code: a, label: Own funds requirements}
    cells:
      r1-r7:
        meaning: reading
        note: A risk class's own funds are those of the scenario that gives the largest total.
