title: Simplified standardised approach for market risk
description: >-
  Market risk capital from positions, by the maturity ladders and flat rates that came before FRTB. It follows chapter
  MAR40 of the Basel Framework.
include: [conventions, exchange-rates, precious-metal-codes]
standing: secondary

formulas:
  capital:
    title: Market risk capital
    per: total
    formula: debt_general + debt_specific + securitisation + equity + fx + commodity
    reference: MAR40.2

  rwa: {title: Risk-weighted assets, symbol: RWA, per: total, formula: rwa_multiple * capital, reference: MAR40}

  debt_general:
    title: Capital for the general risk of debt
    per: total
    formula: debt_scaling * (general_debt_charge + debt_option_charge)
    reference: MAR40.2

  debt_specific:
    title: Capital for the specific risk of debt
    per: total
    formula: debt_scaling * specific_debt_charge
    reference: MAR40.2

  securitisation:
    title: Capital for the specific risk of securitisations
    per: total
    formula: debt_scaling * securitisation_charge
    reference: MAR40.2

  equity:
    title: Capital for equity risk
    per: total
    formula: equity_scaling * (general_equity_charge + specific_equity_charge + equity_option_charge)
    reference: MAR40.2

  fx:
    title: Capital for foreign exchange risk and gold
    per: total
    formula: fx_scaling * (fx_charge + fx_option_charge)
    reference: MAR40.2

  commodity:
    title: Capital for commodity risk
    per: total
    formula: commodity_scaling * (commodity_charge + commodity_option_charge)
    reference: MAR40.2

  unscaled_capital:
    title: Sum of the charges before scaling
    per: total
    formula: >-
      general_debt_charge + specific_debt_charge + securitisation_charge + general_equity_charge + specific_equity_charge
      + fx_charge + commodity_charge + option_charge
    reference: MAR40.2

breakdowns:
  market_charge:
    title: The charge for market risk in the bank's total
    to: charge
    per: total
    texts: {risk: market, basis: simplified}
    figures: {capital: capital, rwa: rwa}

results:
  per: total
  figures: [capital, rwa, debt_general, debt_specific, securitisation, equity, fx, commodity, unscaled_capital]
  headline: [capital, rwa]
  make_up: [debt_general, debt_specific, securitisation, equity, fx, commodity]
  classes:
    Interest rates: debt_general
    Credit spreads or specific risk: debt_specific
    Securitisations: securitisation
    Equity: equity
    Foreign exchange: fx
    Commodities: commodity
  drivers: [desk, position_id]
  pivot:
    Desk: "{desk}"
    Risk class: "{risk_class}"
    Name: ["{underlying}", "{currency}", "{risk_class}"]
    Position: "{position_id}"

not_covered:
  making_legs:
    title: Which positions count, and how a derivative is broken into legs
    reference: MAR40
    note: The file is taken as complete. Debt and equity cover the trading book; currencies, gold and commodities the whole bank.
  closely_matched_derivatives:
    title: Offsetting derivatives whose rates and dates nearly match
    reference: MAR40
    note: Only legs with the same underlying net in full. Leave out both sides of a pair that meets the conditions.
  greatest_loss:
    title: The cap on specific risk at a position's greatest possible loss
    reference: MAR40
    note: No cap is applied, so the charge can be too high.
  nth_to_default:
    title: Nth-to-default credit derivatives
    reference: MAR40.21
    note: Give a leg for each name that counts, with no_general_risk. The cap at the greatest payment is not applied.
  domestic_government_debt:
    title: A lower rate of specific risk for a government's debt in its own currency
    reference: MAR40
    note: The rating decides. Where the supervisor allows a rate of zero, write none as the issuer_type.
  minor_currencies:
    title: One ladder for all currencies in which business is insignificant
    reference: MAR40
    note: Each currency has its own ladder.
  index_arbitrage:
    title: The lower charges for arbitrage with index futures
    reference: MAR40
    note: Both sides are charged, so the charge can be too high.
  small_fx_business:
    title: The supervisor's exemption of a small foreign exchange business, and of structural positions
    reference: MAR40
    note: Every leg is charged. Leave out those that are exempt.
  other_option_approaches:
    title: The approach for banks that only buy options, and the scenario approach
    reference: MAR40
    note: Options are charged by the delta-plus approach.
