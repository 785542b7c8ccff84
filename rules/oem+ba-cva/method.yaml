title: From trades to capital, by the original exposure method and BA-CVA
description: From trades to exposures, the CVA charge and risk-weighted assets, in one calculation.
builds_on: [oem, ba-cva]
include: [counterparties, default-risk, cva-chain, risk-weights, default-funds, cva-chain-capital,
          cva-chain-maturity, trade-counterparties, cva-chain-trades, cva-chain-netting-sets,
          returns-counterparty, returns-derivatives, returns-trades, returns-oem]
