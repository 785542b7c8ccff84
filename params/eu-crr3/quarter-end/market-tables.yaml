# What frtb-sa and frtb-scope hand over for C 90.00 and C 91.00.
method: quarter-end
include: conventions
standing: primary

inputs:
  market_measure:
    title: charge of a risk class, measure and scenario
    file: reported_market_measures.csv
    label: risk_class
    required: false
    recognised_by: [reported_by, scenario]
    columns:
      reported_by: {type: text, required: true, description: The method that calculated the row.}
      risk_class: {type: text, required: true, description: "GIRR, CSR_NS, CSR_SNC, CSR_SC, EQ, COMM or FX."}
      measure: {type: text, required: true, description: "delta, vega or curvature."}
      scenario: {type: text, required: true, description: "low, medium or high; any for funds that stand alone."}
      own_funds: {type: number, required: true, description: The charge.}

  market_position:
    title: group of positions
    file: reported_market_positions.csv
    label: risk_class
    required: false
    recognised_by: [reported_by, positive, negative]
    columns:
      reported_by: {type: text, required: true, description: The method that calculated the row.}
      risk_class: {type: text, required: true, description: "As for the measures, or DRC_NS, DRC_SNC or DRC_SC."}
      fund: {type: text, description: "The fund, if it stands alone."}
      positive: {type: number, required: true, description: "The positive net sensitivities, or the gross jump-to-default of the longs."}
      negative: {type: number, required: true, description: "The negative ones, or that of the shorts, with a minus."}

  market_residual:
    title: kind of residual risk
    file: reported_market_residual_risks.csv
    label: risk_class
    required: false
    recognised_by: [reported_by, gross_notional]
    columns:
      reported_by: {type: text, required: true, description: The method that calculated the row.}
      risk_class: {type: text, required: true, description: RRAO_1_PERCENT or RRAO_01_PERCENT.}
      gross_notional: {type: number, required: true, description: Of the instruments that are not exempt.}
      own_funds: {type: number, required: true, description: Their add-on.}

  market_terms:
    title: set of terms for market risk
    file: reported_market_terms.csv
    label: reported_by
    required: false
    recognised_by: [reported_by, mandates_sbm]
    columns:
      reported_by: {type: text, required: true, description: The method that calculated the row.}
      factor_on_sbm: {type: number, required: true, description: The factor on the sensitivities-based method. It is 1 without the temporary relief.}
      factor_on_capital: {type: number, required: true, description: The same for the whole requirement.}
      mandates_sbm: {type: number, required: true, description: The charge for the sensitivities of funds that count by their mandate.}
      mandates_drc: {type: number, required: true, description: Their default risk.}
      mandates_rrao: {type: number, required: true, description: Their residual risk add-on.}

  market_month:
    title: month end
    file: reported_market_months.csv
    required: false
    recognised_by: [reported_by, month_of_quarter]
    label: month
    days_per_year: days_per_year
    columns:
      reported_by: {type: text, required: true, description: The method that calculated the row.}
      month: {type: text, required: true, description: As in the file of frtb-scope.}
      quarter_start: {type: date, required: true, description: The first day of the month's quarter.}
      quarter_end: {type: date, required: true, description: Its last day.}
      month_of_quarter: {type: number, required: true, description: "1, 2 or 3."}
      size_given_as: {type: text, required: true, description: "whole if only the size of the whole business is known, else parts."}
      business_size: {type: number, required: true, description: The business that is subject to market risk.}
      trading_book_size: {type: number, required: true, description: The trading book.}
      small_book_size: {type: number, required: true, description: The trading book as Art. 94(3) measures it.}
      banking_fx_size: {type: number, required: true, description: The foreign exchange position of the banking book.}
      banking_commodity_size: {type: number, required: true, description: Its commodity positions.}
      total_assets: {type: number, required: true, description: The bank's total assets.}

formulas:
  is_in_reporting_quarter:
    title: Whether the month is in the quarter of the reporting date
    note: A date counts as the years from the reporting date.
    per: market_month
    formula: quarter_start <= 0 <= quarter_end
    reference: Regulation 2021/453 Annex II
