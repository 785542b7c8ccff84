title: From exposure profiles to capital, by the IMM and BA-CVA
description: From profiles to exposures, the CVA charge and risk-weighted assets, in one calculation.
builds_on: [imm, ba-cva]
include: [counterparties, default-risk, cva-chain, risk-weights, default-funds, cva-chain-capital,
          cva-chain-maturity, cva-chain-profiles, cva-chain-netting-sets,
          returns-counterparty, returns-derivatives, returns-imm]
