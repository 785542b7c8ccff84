title: Basic approach for CVA risk
description: Capital for CVA risk from exposures and hedges, in the reduced and the full version of MAR50.13-26.
include: [conventions, investment-grade, cva-exposures, exchange-rates]

breakdowns:
  cva_charge:
    title: The CVA charge in the bank's total
    to: charge
    per: total
    texts: {risk: cva}
    figures: {capital: capital, rwa: rwa}

results:
  per: total
  figures: [capital, rwa, k_reduced, k_hedged]
  labels: version
  drivers: counterparty

not_covered:
  securities_financing:
    title: Exposure values of fair-valued securities financing transactions
    reference: MAR50.5
    note: If their CVA risk is material, run securities-financing and give its exposures to ba-cva as rows of exposures.csv.
  hedge_eligibility:
    title: Whether a hedge is eligible by its instrument, purpose and region
    reference: MAR50.18
    note: Every row of hedges.csv counts. List only single-name, contingent and index credit default swaps held against CVA risk.
