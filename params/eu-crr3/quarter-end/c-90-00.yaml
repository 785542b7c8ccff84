# The codes and labels are the European Banking Authority's, from its reporting framework 4.2.
method: quarter-end
standing: primary

templates:
  C_90_00:
    code: C 90.00
    title: Trading book and market risk thresholds
    filed_as: C_90.00
    from: 2026-03-31
    reference: Regulation 2021/453 Annex II; CRR Art. 94, 325a
    note: It takes the month ends of the reporting date's quarter from the method frtb-scope.
    rows:
      r0010: {label: Month 3, where: is_in_reporting_quarter and month_of_quarter == 3}
      r0020: {label: Month 2, where: is_in_reporting_quarter and month_of_quarter == 2}
      r0030: {label: Month 1, where: is_in_reporting_quarter and month_of_quarter == 1}
    columns:
      c0010:
        label: On- and off-balance sheet business subject to market risk
        total: c0020 + c0050 + c0060
        formula: sum(business_size, over=market_month, where=in_cell)
        reference: CRR Art. 325a(2)
      c0019: {label: Breakdown by regulatory book, under: c0010, heading: true}
      c0020:
        label: Trading book
        under: c0019
        formula: sum(trading_book_size, over=market_month, where=in_cell)
        reference: CRR Art. 325a(2)
      c0029: {label: "Of which: Trading book business for the purposes of Article 94", under: c0020, heading: true}
      c0030: {label: Total, under: c0029, formula: "sum(small_book_size, over=market_month, where=in_cell)", reference: CRR Art. 94(3)}
      c0040: {label: In % of total assets, under: c0029, type: percent, total: c0030 / c0080, reference: CRR Art. 94(1)(a)}
      c0049: {label: Non-trading book, under: c0019, heading: true}
      c0050:
        label: Positions subject to foreign exchange risk
        under: c0049
        formula: sum(banking_fx_size, over=market_month, where=in_cell)
        reference: CRR Art. 325a(2)(d)
      c0060:
        label: Positions subject to commodities risk
        under: c0049
        formula: sum(banking_commodity_size, over=market_month, where=in_cell)
        reference: CRR Art. 325a(2)(e)
      c0070: {label: In % of total assets, under: c0010, type: percent, total: c0010 / c0080, reference: CRR Art. 325a(1)(a)}
      c0080: {label: Total assets, formula: "sum(total_assets, over=market_month, where=in_cell)"}
    cells:
      c0010 c0020 c0030 c0050 c0060 c0080:
        known_if: any(in_cell, over=market_month)
        left_to_bank: The book does not run frtb-scope, or its file has no row for this month.
      c0020 c0030 c0050 c0060:
        known_if: all(size_given_as == "parts", over=market_month, where=in_cell)
        left_to_bank: The file gives only trading_business for this month, and not the six amounts that make it up.
    validations:
      v10099_m:
        title: The business is the trading book plus the banking book's positions
        require: c0010 == c0020 + c0050 + c0060
        severity: warning
        reference: EBA validation rule
      v10100_m:
        title: The share of Art. 94 agrees with the amounts
        require: c0040 * c0080 == c0030
        severity: warning
        reference: EBA validation rule
      v10101_m:
        title: The share of Art. 325a agrees with the amounts
        require: c0070 * c0080 == c0010
        severity: warning
        reference: EBA validation rule
      v10240_s:
        title: No value is negative
        require: min(c0010, c0020, c0030, c0040, c0050, c0060, c0070, c0080) >= 0
        tolerance: 0
        severity: warning
        reference: EBA validation rule
    tie_outs:
      business_of_the_quarter:
        title: The three month ends add up to those of frtb-scope
        require: r0010.c0010 + r0020.c0010 + r0030.c0010 == sum(business_size, over=market_month, where=is_in_reporting_quarter)
