title: From trades to capital, by SA-CCR and BA-CVA
description: From trades to exposures, the CVA charge and risk-weighted assets, in one calculation.
builds_on: [sa-ccr, ba-cva]
include: [counterparties, default-risk, cva-chain, risk-weights, default-funds, cva-chain-capital,
          cva-chain-maturity, trade-counterparties, cva-chain-trades, cva-chain-agreements, cva-chain-small-book,
          returns-counterparty, returns-derivatives, returns-trades, returns-sa-ccr]
