# An invented bank. docs/books.md describes this file.
format: 1
bank: {name: Example Bank, lei: EXAMPLE00000BANK0177, country: DE, accounting: ifrs, consolidation: individual}
as_of: 2026-12-31
currency: EUR
rules: eu-crr3

methods:
  sa-ccr+ba-cva:
  frtb-sa:
    bucket_numbering: basel
    look_through: where_needed
  frtb-scope:

files:
  trades.csv: {table: trades}
  netting_sets.csv: {table: netting_sets}
  collateral.csv: {table: collateral}
  counterparties.csv: {table: counterparties}
  default_funds.csv: {table: default_funds}
  rates.csv: {table: rates}
  crif.csv: {table: crif, methods: [frtb-sa]}
  look_through.csv: {table: look_through}
  month_ends.csv: {table: balance_sheet}

settled:
  - {warning: unfloored_longs_are_offset, reason: "Under the CRR, we read Art. 325x(2)(b) by its words."}
  - {warning: is an impact study, reason: "FRTB sets our capital from 1 January 2027, and we close the year on that basis."}
