title: From trades to capital, by simplified SA-CCR and BA-CVA
description: From trades to exposures, the CVA charge and risk-weighted assets, in one calculation.
builds_on: [sa-ccr-simplified, ba-cva]
include: [counterparties, default-risk, cva-chain, risk-weights, default-funds, cva-chain-capital,
          cva-chain-maturity, trade-counterparties, cva-chain-trades, cva-chain-agreements,
          returns-counterparty, returns-derivatives, returns-trades, returns-sa-ccr]

formulas:
  exposure_approach: {formula: '"simplified_sa_ccr"', reference: regcap reporting convention, standing: primary}
