method: sa-ccr-simplified+ba-cva
include: [cva-chain-capped-maturity, cva-chain-eu, risk-weights-eu, default-risk-eu, cva-exemptions,
          cva-exemptions-trades, cva-exemptions-sa-ccr, cva-exemptions-simplified, cva-scope-eu, cva-scope-eu-trades,
          member-states, cva-returns-eu, cva-returns-eu-trades, returns-sa-ccr-eu, returns-simplified-eu]
standing: primary

# The CRR shortens the margin period for any central counterparty and any client.
remove:
  checks: cleared_margin_period_is_due

cites:
  agreement_is_in_or_out: CRR Art. 382(3)
  maturity_with_floor: CRR Art. 162(2)(b)
