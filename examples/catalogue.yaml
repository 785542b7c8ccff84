# The examples that the workbench offers. Of a book.yaml, each takes what concerns its own files and method.
derivatives:
  title: A small derivatives book
  description: 25 trades in five asset classes, some under margin agreements. Exposure by SA-CCR.
  files: [trades.csv, netting_sets.csv]
  settings: {method: sa-ccr, rules: basel-2023, as_of: 2026-12-31, currency: EUR}
market-risk:
  title: A bank's trading book
  description: Sensitivities of several desks in CRIF, with indices to look through. Market risk by the FRTB.
  files: [bank/book.yaml, bank/crif.csv, bank/look_through.csv]
  settings: {method: frtb-sa, rules: basel-2023, as_of: 2026-12-31, currency: EUR}
positions:
  title: A bond, a share and dollars
  description: Three positions and their curves. Today's charge for market risk in the EU, to compare with FRTB.
  files: [trading-book/book.yaml, trading-book/positions.csv, trading-book/curves.csv, trading-book/rates.csv]
  settings: {method: market-simplified, rules: eu-crr3, as_of: 2026-12-31, currency: EUR}
trades-to-capital:
  title: From trades to CVA capital
  description: The same bank's derivatives in three currencies, with collateral and clearing. SA-CCR feeds the basic CVA approach.
  files: [bank/book.yaml, bank/trades.csv, bank/netting_sets.csv, bank/collateral.csv, bank/counterparties.csv,
          bank/default_funds.csv, bank/rates.csv]
  settings: {method: sa-ccr+ba-cva, rules: basel-2023, as_of: 2026-12-31, currency: EUR}
whole-bank:
  title: A whole bank at quarter end
  description: All the files of that bank, under the CRR. Close its quarter for the total, the supervisor's returns and an approval.
  files: [bank/book.yaml, bank/trades.csv, bank/netting_sets.csv, bank/collateral.csv, bank/counterparties.csv,
          bank/default_funds.csv, bank/rates.csv, bank/crif.csv, bank/look_through.csv, bank/month_ends.csv]
  settings: {method: sa-ccr+ba-cva, rules: eu-crr3, as_of: 2026-12-31, currency: EUR}
simulation:
  title: Simulated exposure and fair value
  description: Swaps, options and forwards with a market model and CDS curves. Simulate them for CVA and DVA by trade.
  files: [simulation/trades.csv, simulation/netting_sets.csv, simulation/cds_curves.csv, simulation/model.yaml]
  settings: {method: fair-value, rules: basel-2023, as_of: 2026-12-31, currency: EUR}
