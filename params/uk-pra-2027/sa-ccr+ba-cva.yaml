method: sa-ccr+ba-cva
include: [cva-chain-capped-maturity, cva-exemptions, cva-chain-uk, cva-exemptions-trades, cva-exemptions-sa-ccr,
          cva-scope-uk, risk-weights-uk]
standing: secondary

remove:
  checks: cleared_margin_period_is_due

parameters:
  uncleared_notional_limit: {value: 88000000000, reference: "PRA Rulebook, CVA Risk Part 6.1"}
  limit_currency: {value: GBP, reference: "PRA Rulebook, CVA Risk Part 6.1"}

formulas:
  is_exempt_trade:
    cases:
      - {label: no exemption of this law, when: exemption_reason not in recognised_exemptions, then: "false"}
      - {label: the firm includes it, when: (cva_opt_in or is_opted_in) and exemption_reason in optional_exemptions, then: "false"}
      - label: made before 2027 under an exemption that has ended
        when: exemption_reason == "legacy"
        then: exclude_legacy_trades and legacy_exclusion_runs
        reference: PRA Rulebook, CVA Risk Part 7.1(1)
      - {label: exempt, then: "true"}
    reference: PRA Rulebook, CVA Risk Part 3.2

  covered_alpha:
    formula: counterparty_alpha
    note: The alpha add-on belongs to the older trades.
    reference: PRA Rulebook Art. 274(2)

  exposure_alpha:
    formula: counterparty_alpha
    reference: PRA Rulebook Art. 274(2)

  had_lower_alpha:
    formula: takes_lower_alpha
    reference: PRA Rulebook Art. 274(2)

checks:
  simplified_approach_is_open:
    require: uncleared_notional < uncleared_notional_limit

  trades_exemption_is_the_laws:
    remedy: For trades made before 2027 under an exemption that has ended, write legacy.

  legacy_exemption_is_taken:
    per: trade
    where: exemption_reason == "legacy" and legacy_exclusion_runs and not (cva_opt_in or is_opted_in)

  # The same alpha multiplies and divides here, so a missing type moves the exposure and not the charge.
  counterparty_type_is_stated:
    per: netting_set
    where: given(sector)
    message: is in the sector {sector}, but its exposure takes the alpha of a financial counterparty, which gives more
    reference: PRA Rulebook Art. 274(2)

  addon_goes_with_relief:
    per: exposure
    where: is_covered and not is_partly_exempt
    require: alpha_addon == 0
    severity: warning
    column: legacy_cva_exempt
    message: carries the full CVA charge, on an exposure that includes the alpha add-on of {alpha_addon}
    remedy: >-
      The add-on is due only while the firm takes transitional relief. Mark the set as legacy_cva_exempt and set
      exclude_legacy_trades, or apply the firm's discount scalar to the result. Without either, leave the columns for
      older trades blank.
    reference: PRA Rulebook, CVA Risk Part 4.3, 7.1; PRA Rulebook Art. 274(2A)

cites:
  uncleared_notional: PRA Rulebook, CVA Risk Part 6.1
  exempt_trades: PRA Rulebook, CVA Risk Part 3.2, 7.1(1)
  is_exempt_by_reason: PRA Rulebook, CVA Risk Part 3.2, 7.1(1)
  is_partly_exempt: PRA Rulebook, CVA Risk Part 3.2, 7.1(1)
  discounted_exposure: PRA Rulebook, CVA Risk Part 4.3
  covered_maturity: PRA Rulebook, CVA Risk Part 4.3
  covered_discount_factor: PRA Rulebook, CVA Risk Part 4.3
  agreement_is_in_or_out: PRA Rulebook, CVA Risk Part 1.2
  maturity_with_floor: PRA Rulebook, CVA Risk Part 4.3
