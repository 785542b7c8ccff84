method: oem+ba-cva
include: [cva-chain-capped-maturity, cva-chain-eu, risk-weights-eu, default-risk-eu, cva-exemptions,
          cva-exemptions-trades, cva-exemptions-oem, cva-scope-eu, cva-scope-eu-trades,
          member-states, cva-returns-eu, cva-returns-eu-trades]
standing: primary

cites:
  maturity_with_floor: CRR Art. 162(2)(b)
