method: sa-ccr+ba-cva
include: [cva-chain-capped-maturity, cva-chain-eu, risk-weights-eu, default-risk-eu, cva-exemptions,
          cva-exemptions-trades, cva-exemptions-sa-ccr, business-size, cva-scope-eu, cva-scope-eu-trades,
          member-states, cva-returns-eu, cva-returns-eu-trades, returns-sa-ccr-eu]
standing: primary

# The CRR shortens the margin period for any central counterparty and any client. SA-CCR is open to a business of any
# size, and the simplified approach to CVA has other limits than Basel's.
remove:
  checks: [cleared_margin_period_is_due, size_is_within_the_share, size_is_within_the_amount, total_assets_are_stated]
  formulas: uncleared_notional

# Only the simplified approach needs the size of the business.
formulas:
  business_size: {where: simplified_approach, reference: CRR Art. 273a(3)(b)}
  position_side: {where: simplified_approach, reference: "CRR Art. 273a(3), 94(3)"}
  positions_of_unknown_side: {where: simplified_approach, reference: CRR Art. 273a(3), standing: choice}
  is_driven_by_second_currency:
    {where: simplified_approach and names_a_pair, reference: "Delegated Regulation 2025/1265 Art. 6(5), 6(12)", standing: secondary}

cites:
  agreement_is_in_or_out: CRR Art. 382(3)
  maturity_with_floor: CRR Art. 162(2)(b)
