# What the chains to BA-CVA hand over for C 25.01, beyond their charges.
method: quarter-end
standing: primary

inputs:
  cva_exposure:
    title: group of trades
    file: reported_cva_exposures.csv
    label: reported_by
    required: false
    recognised_by: [reported_by, trades, ccr_own_funds]
    columns:
      reported_by: {type: text, required: true, description: The method that calculated the row.}
      trades: {type: text, required: true, description: "in_scope, reintegrated, or a group of exempt trades."}
      exposure_value: {type: number, required: true, description: "Their exposure value. For exempt trades, what they would add."}
      ccr_own_funds: {type: number, required: true, description: The own funds for counterparty risk on it.}
      notional: {type: number, description: Of the trades in scope. Exposure profiles have none.}
      incurred_cva: {type: number, description: "On the trades in scope, if counterparties.csv gives any."}

  cva_gap:
    title: count of what the files leave open
    file: reported_cva_gaps.csv
    label: reported_by
    required: false
    recognised_by: [reported_by, without_sector]
    columns:
      reported_by: {type: text, required: true, description: The method that calculated the row.}
      without_sector: {type: number, required: true, description: Exempt netting sets whose counterparty has no sector.}
      without_one_reason: {type: number, required: true, description: "Exempt netting sets with no reason, or several."}
      without_country: {type: number, required: true, description: Netting sets with exempt non-financial counterparties that have no country.}
      partly_reintegrated: {type: number, required: true, description: Netting sets in which reintegrated trades net with others in scope.}
      shared_hedges: {type: number, required: true, description: Hedges that serve both reintegrated and other trades.}

formulas:
  basic_cva_is_from_derivatives:
    title: Whether every exposure under the basic or simplified approach was calculated from derivatives in the book
    note: A row of exposures.csv does not say what it stands for, nor what was left out as exempt.
    per: total
    formula: count(over=cva_gap) == basic_cva_calculations
    reference: regcap input convention

cites:
  simplified_cva_stands_alone: CRR Art. 382a(2)
  full_cva_beta: CRR Art. 384(2)
  full_cva_discount_scalar: CRR Art. 384(2)
