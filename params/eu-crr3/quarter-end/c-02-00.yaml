# The codes and labels are the European Banking Authority's, from its reporting framework 4.2.
method: quarter-end
standing: primary

templates:
  C_02_00:
    code: C 02.00
    title: Own funds requirements (the rows for CVA and market risk)
    filed_as: C_02.00
    from: 2026-03-31
    until: 2027-12-30
    reference: CRR Art. 92(4), 92(6)(b)
    note: The form has many more rows. Counterparty risk has none of its own, and belongs in the bank's rows for credit risk.
    rows:
      r0520:
        label: Total risk exposure amount for the business subject to market risk
        left_to_bank: Until the FRTB sets capital, this row holds the approaches of the older returns for market risk.
      r0581:
        label: >-
          Risk exposure amount for on- and off-balance sheet subject to market risk of entities applying exclusively the
          Alternative standardised approach (ASA)
        under: r0520
        left_to_bank: The EBA's rule v22999_m still wants this row empty. C 91.00 has the amount.
      r0640: {label: Total risk exposure amount for credit valuation adjustment, total: r0655 + r0665 + r0666 + r0675 + r0676}
      r0655: {label: Standardised approach (SA), under: r0640}
      r0665: {label: Full Basic approach (F-BA), under: r0640}
      r0666: {label: Reduced Basic approach (R-BA), under: r0640}
      r0675: {label: Simplified approach, under: r0640}
      r0676: {label: Simplified treatment for derivative positions in CIUs, under: r0640}
    columns:
      c0010: {label: TREA}
      c0020: {label: Output floor S-TREA, left_to_bank: regcap does not calculate the output floor., reference: CRR Art. 92(5)}
    cells:
      r0655 c0010: {total: rwa_multiple * C_25_01.r0010.c0270}
      r0665 c0010: {total: rwa_multiple * C_25_01.r0010.c0110}
      r0666 c0010: {total: rwa_multiple * C_25_01.r0010.c0070}
      r0675 c0010: {total: rwa_multiple * C_25_01.r0010.c0060}
      r0676 c0010: {total: rwa_multiple * C_25_01.r0010.c0050}
    validations:
      v0215_m:
        title: The approaches add up to the total for CVA risk
        for: c0010
        require: r0640 == r0655 + r0665 + r0666 + r0675 + r0676
        severity: warning
        reference: EBA validation rule
      v0640_m:
        title: The total for CVA risk is that of C 25.01
        require: C_25_01.r0010.c0290 == r0640.c0010
        severity: error
        reference: EBA validation rule
      # The rule adds rows 0530, 0580 and 0585, which only the bank's whole form has.
      v22969_m:
        title: "The total for market risk holds row 0581, beside rows that are not shown here"
        for: c0010
        require: r0520 >= r0581
        severity: warning
        reference: EBA validation rule
      v22973_m:
        title: The standardised approach agrees with C 25.01
        require: C_25_01.r0010.c0270 * 12.5 == r0655.c0010
        severity: warning
        reference: EBA validation rule
      v22974_m:
        title: The full basic approach agrees with C 25.01
        require: C_25_01.r0010.c0110 * 12.5 == r0665.c0010
        severity: warning
        reference: EBA validation rule
      v22975_m:
        title: The reduced basic approach agrees with C 25.01
        require: C_25_01.r0010.c0070 * 12.5 == r0666.c0010
        severity: warning
        reference: EBA validation rule
      v22976_m:
        title: The simplified approach agrees with C 25.01
        require: C_25_01.r0010.c0060 * 12.5 == r0675.c0010
        severity: warning
        reference: EBA validation rule
      v22977_m:
        title: The charge for derivatives in funds agrees with C 25.01
        require: C_25_01.r0010.c0050 * 12.5 == r0676.c0010
        severity: warning
        reference: EBA validation rule
      # The rule also names rows 0585 and 0589.
      v22999_m:
        title: The row for the alternative standardised approach is empty
        require: not filled(r0581.c0010)
        severity: warning
        reference: EBA validation rule
    tie_outs:
      cva_rows:
        title: The total for CVA risk is that of the methods
        require: r0640.c0010 == sum(charge.rwa, where=risk == "cva")
