title: Standardised CVA risk capital charge
description: Capital for the CVA risk of a portfolio of counterparties, following Basel III of June 2011.
include: [conventions, rating-steps, cva-exposures, exchange-rates]

breakdowns:
  cva_charge:
    title: The CVA charge in the bank's total
    to: charge
    per: total
    texts: {risk: cva}
    figures: {capital: capital, rwa: rwa}

results:
  per: total
  figures: [capital, rwa]
  drivers: counterparty

not_covered:
  securities_financing:
    title: Exposure values of securities financing transactions
    reference: Basel III para 104
    note: If the supervisor includes them, calculate them elsewhere and give them to cva-standardised as rows of exposures.csv.
  pooled_index_hedges:
    title: Discounting several index hedges over their average maturity
    reference: Basel III para 104
    note: Each is discounted over its own, as in FINMA's examples, which hedges slightly less. To pool them, give them as one row.
  hedge_eligibility:
    title: Whether a hedge is eligible by its instrument and purpose
    reference: Basel III para 104
    note: List only single-name, contingent and index credit default swaps held against CVA risk, and no tranches.
