method: imm+ba-cva
include: [cva-chain-capped-maturity, cva-chain-capped-profiles, cva-chain-eu, risk-weights-eu, default-risk-eu,
          cva-exemptions, cva-scope-eu, member-states, cva-returns-eu]
standing: primary

cites:
  maturity_with_floor:
    reference: CRR Art. 162(2)(g)
    cases: {it ends within a year and has a lower floor: "CRR Art. 162(2)(c), (3)"}
