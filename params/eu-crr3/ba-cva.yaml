# Art. 384 has Basel's formulas and weights, but pools the positions in one index.
method: ba-cva
standing: primary

inputs:
  hedge:
    columns:
      index_name:
        type: text
        description: The index and its series. Positions with the same name, in any case, are pooled; without one, those with the same hedge_id.

levels:
  index_position: {title: hedge, from: index_hedge, where: is_index_named}
  pooled_index: {title: index, from: index_position, by: index_held}
  unnamed_indices: {title: the index weight, from: index_hedge, where: not given(index_name), by: reference_weight}

formulas:
  index_hedges:
    formula: >-
      index_scalar * (sum(weighted_index, over=pooled_index)
      + sum(reference_weight * discounted_hedge, where=not is_index_named, over=index_hedge))
    reference: CRR Art. 384(2)

  weighted_index:
    title: Weighted and discounted positions in the index
    per: pooled_index
    formula: only(reference_weight) * index_maturity * index_notional * index_discount_factor
    reference: CRR Art. 384(2)

  index_maturity:
    title: Maturity of the positions in the index, weighted by notional
    symbol: M_ind
    per: pooled_index
    formula: sum(hedge_notional * maturity, over=index_position) / index_notional
    reference: CRR Art. 384(2)

  index_notional:
    title: Full notional of the positions in the index
    symbol: B_ind
    per: pooled_index
    formula: sum(hedge_notional, over=index_position)
    reference: CRR Art. 384(2)

  index_discount_factor:
    title: Discount factor of the index
    symbol: DF_ind
    per: pooled_index
    cases:
      - {label: no time to discount over, when: discount_rate * index_maturity == 0, then: 1}
      - {label: discounted, then: (1 - exp(-discount_rate * index_maturity)) / (discount_rate * index_maturity)}
    reference: CRR Art. 384(2)

  is_index_named:
    title: Whether the hedge names its index
    per: index_hedge
    formula: given(index_name) or given(hedge_id)
    reference: regcap input convention

  index_held:
    title: Index of the position
    per: index_position
    formula: upper(index_name if given(index_name) else hedge_id)
    reference: regcap input convention

checks:
  index_has_one_weight:
    per: pooled_index
    where: recognise_hedges
    require: count_distinct(reference_weight) == 1
    column: index_name
    message: has positions that differ in sector, rating or weight
    remedy: Make them agree, or give each index its own index_name.
    reference: CRR Art. 384(2)

  like_indices_are_named:
    per: unnamed_indices
    where: recognise_hedges and count_distinct(maturity, over=index_hedge) > 1
    require: all(given(hedge_id), over=index_hedge) and count_distinct(hedge_id, over=index_hedge) == 1
    severity: warning
    column: index_name
    message: belongs to several hedges, which are taken to be on different indices
    remedy: Give each its index_name, since positions in one index are pooled.
    reference: CRR Art. 384(2)

  named_index_is_an_index_hedge:
    per: single_name_hedge
    require: not given(index_name)
    severity: warning
    column: hedge_type
    message: names the index {index_name}, but counts as a single_name hedge
    remedy: Make it an index hedge, or blank index_name.
    reference: CRR Art. 384(2)

  hedge_is_listed_once:
    remedy: Remove any repeat. Positions in one index are pooled by index_name, and can each have their own hedge_id.

cites:
  is_covered: CRR Art. 382(1)
  version:
    reference: CRR Art. 384(1)
    cases: {the bank takes the simplified approach: CRR Art. 382a(1)(c)}
  simplified_approach: CRR Art. 382a(1)(c), 385(1)
  simplified_capital: CRR Art. 385(1)
  simplified_basis: CRR Art. 385(1), (2)
  simplified_approach_is_open: CRR Art. 385(1), 273a(2)
  simplified_approach_has_no_hedges: CRR Art. 385(1)
  recognise_hedges: CRR Art. 384(1)
  capital:
    reference: CRR Art. 384(2)
    cases: {the reduced version: CRR Art. 384(3), the simplified approach: CRR Art. 385(1)}
  discount_scalar: CRR Art. 384(2)
  beta: CRR Art. 384(2)
  k_reduced: CRR Art. 384(3)
  k_hedged: CRR Art. 384(2)
  scva:
    reference: CRR Art. 384(2)
    cases: {outside the scope of the charge: "CRR Art. 382(3), (4)"}
  snh: CRR Art. 384(2)
  weighted_single_name_hedge: CRR Art. 384(2)
  hma: CRR Art. 384(2)
  exposure_divisor: CRR Art. 384(2)
  cva_alpha: CRR Art. 384(2)
  systematic_correlation: CRR Art. 384(2)
  weight_of_counterparty: CRR Art. 384(2)
  exposure_weight:
    reference: CRR Art. 384(2), Table 1
    cases:
      the bank's own weight: {reference: "CRR Art. 384(2), Table 1, replaced by the bank's figure", standing: choice}
  is_sector_known: CRR Art. 384(2), Table 1
  sector_of_counterparty: CRR Art. 384(2), Table 1
  effective_maturity: CRR Art. 384(2)
  customary_maturity_floor: CRR Art. 162(2)(b)
  exposure_at_default: CRR Art. 384(2)
  discounted_exposure: CRR Art. 384(2)
  is_modelled: CRR Art. 384(2)
  exposure_discount_factor: CRR Art. 384(2)
  discount_rate: CRR Art. 384(2)
  hedge_notional: CRR Art. 384(2)
  discounted_hedge: CRR Art. 384(2)
  hedge_discount_factor: CRR Art. 384(2)
  reference_weight: CRR Art. 384(2)
  index_scalar: CRR Art. 384(2)
  sector_weights: CRR Art. 384(2), Table 1
  hedge_correlations: CRR Art. 384(2), Table 2
  proxy_is_in_the_sector: CRR Art. 386(3)(a)(iii)
  reported_basic_capital: CRR Art. 384(1), 385(1)
  applied_discount_scalar: CRR Art. 384(2)
  applied_beta: CRR Art. 384(2)
  systematic_component: CRR Art. 384(3)
  idiosyncratic_component: CRR Art. 384(3)
  single_name_hedge_notional: CRR Art. 384(2)
  index_hedge_notional: CRR Art. 384(2)
  rwa: CRR Art. 92(6)(b)
  rwa_multiple: CRR Art. 92(6)(b)

not_covered:
  exempt_counterparties:
    title: Whether a counterparty or trade meets the conditions of its exemption
    reference: CRR Art. 382(4)
    note: The bank decides. Leave exempt ones out of exposures.csv, or in a chain give their cva_exemption.
  securities_financing:
    title: Exposure values of fair-valued securities financing transactions
    reference: CRR Art. 382(2)
    note: If their CVA risk is material, run securities-financing and give its exposures to ba-cva as rows of exposures.csv.
  other_maturities:
    title: The fixed maturity of 2.5 years, a model's credit duration, and the one-day floor for settlement exposures
    reference: CRR Art. 162(1), (2)(h), (3), (4)
    note: A chain calculates the maturity from the trades or the profile. To use another, give it to ba-cva in exposures.csv.
  partly_modelled_books:
    title: A discount factor of 1 for all netting sets of a bank that models only some
    reference: CRR Art. 384(2)
    note: The text speaks of the institution, and is applied by netting set, which gives less. Otherwise set imm on every row of exposures.csv.
  hedge_eligibility:
    title: Whether a hedge is eligible by its instrument, purpose and region
    reference: CRR Art. 386(1), (3)
    note: Every row of hedges.csv counts. List only single-name, contingent and index credit default swaps held against CVA risk.
