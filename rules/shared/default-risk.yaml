# CRE51.11-13 and CRE54.7-17: from each netting set's exposure to its risk-weighted assets.
# The method supplies the levels `exposure` and `counterparty`, `exposure_at_default` and `netting_set_counterparty`.
standing: primary

inputs:
  netting_set_terms:
    columns:
      counterparty:
        type: text
        description: As in counterparties.csv. It may stand here, or on the netting set's own rows.
      non_qualifying_ccp:
        type: flag
        description: The central counterparty that clears it is not a qualifying one.
      client_protection:
        type: text
        values: [full, partial, none]
        description: >-
          With client_to_member. Full if the bank's positions are segregated and portable, as a legal review has found.
          Partial if only a joint default of the member and another client could cause a loss.
      client_unprotected:
        type: flag
        description: With client_to_member. The same as a client_protection of none.
      client_bears_ccp_loss:
        type: flag
        description: With ccp. It holds only trades cleared for clients, whom the bank need not reimburse if the central counterparty defaults.

parameters:
  cleared_risk_weight:
    title: Risk weight of trade exposures to a qualifying central counterparty
    symbol: RW
    unit: percent
    value: 2%
    reference: CRE54.7

  partly_protected_risk_weight:
    title: Risk weight for a client that is not protected against a joint default of its member and another client
    symbol: RW
    unit: percent
    value: 4%
    reference: CRE54.16

formulas:
  default_rwa:
    title: Risk-weighted assets for counterparty default risk
    per: total
    formula: sum(counterparty_rwa)
    reference: CRE51.13

  all_trades_rwa:
    title: Risk-weighted assets of all trades, before the cap for central counterparties
    per: total
    formula: sum(exposure_rwa)
    reference: CRE51.13

  funds_and_cap_rwa:
    title: Risk-weighted assets of default funds, less what the cap for central counterparties takes off
    per: total
    formula: default_rwa - all_trades_rwa
    reference: CRE51.13

  counterparty_rwa:
    title: Risk-weighted assets for the counterparty's default
    per: counterparty
    formula: sum(exposure_rwa)
    reference: CRE51.13

  exposure_rwa:
    title: Risk-weighted assets of the netting set
    symbol: RWA
    per: exposure
    formula: exposure_risk_weight * exposure_value
    reference: CRE51.13

  # The exposure value

  total_ead:
    title: Exposure at default of all netting sets
    per: total
    formula: sum(counterparty_ead)
    reference: CRE51.11

  counterparty_ead:
    title: Exposure at default to the counterparty
    per: counterparty
    formula: sum(exposure_at_default)
    reference: CRE51.11

  counterparty_exposure_value:
    title: Exposure value to the counterparty, after incurred CVA
    per: counterparty
    formula: sum(exposure_value)
    reference: CRE51.12

  exposure_value:
    title: Exposure value, after incurred CVA
    per: exposure
    cases:
      - {label: clients bear the loss, when: is_borne_by_clients, then: 0, reference: CRE54.7}
      - {label: no CVA is written down, when: incurred_cva == 0, then: exposure_at_default}
      - {label: less its share of the incurred CVA, then: exposure_at_default * share_after_incurred_cva}
    reference: CRE51.12

  share_after_incurred_cva:
    title: Share of the counterparty's exposure that incurred CVA leaves
    note: The text deducts it from the counterparty's sum. Each netting set bears its part, which matters if their weights differ.
    per: counterparty
    cases:
      - {label: no CVA is written down, when: incurred_cva == 0, then: 1}
      - {label: all is written down, when: incurred_cva >= exposure_before_incurred_cva, then: 0}
      - {label: a part is written down, then: 1 - incurred_cva / exposure_before_incurred_cva}
    reference: CRE51.12

  exposure_before_incurred_cva:
    title: Exposure from which incurred CVA is deducted
    per: counterparty
    formula: sum(exposure_at_default, where=not is_borne_by_clients)
    reference: CRE51.12

  is_borne_by_clients:
    title: Whether clients bear the loss if the central counterparty defaults
    per: exposure
    formula: all(clearing == "ccp" and client_bears_ccp_loss, over=netting_set)
    reference: CRE54.7

  exposure_counterparty:
    title: Counterparty of the exposure
    per: exposure
    formula: only(netting_set_counterparty)
    reference: regcap input convention

  # The risk weight

  exposure_risk_weight:
    title: Risk weight of the exposure
    symbol: RW
    per: exposure
    formula: largest(netting_set_risk_weight)
    note: Netting sets that are reported as one take the highest of their weights.
    reference: CRE51.13

  netting_set_risk_weight:
    title: Risk weight of the netting set
    symbol: RW
    per: netting_set
    cases:
      - {label: not weighted as cleared, when: not takes_cleared_weight, then: bilateral_risk_weight, reference: "CRE51.13, 54.12, 54.17, 54.41"}
      - {label: with a qualifying central counterparty, when: clearing == "ccp", then: cleared_risk_weight}
      - {label: a fully protected client, when: protection == "full", then: cleared_risk_weight, reference: CRE54.14-15}
      - {label: a partly protected client, then: partly_protected_risk_weight, reference: CRE54.16}
    reference: CRE54.7

  bilateral_risk_weight:
    title: Risk weight of the netting set without the relief for clearing
    symbol: RW
    per: netting_set
    formula: counterparty_risk_weight
    reference: CRE51.13

  takes_cleared_weight:
    title: Whether the netting set takes the risk weight of cleared trades
    per: netting_set
    cases:
      - {label: bilateral or facing a client, when: 'clearing in ["bilateral", "member_to_client"]', then: "false", reference: CRE54.12}
      - {label: the central counterparty does not qualify, when: non_qualifying_ccp, then: "false", reference: CRE54.41}
      - label: the bank states the counterparty's weight
        when: given(risk_weight) and not states_its_relief
        then: "false"
        reference: regcap input convention
      - {label: with a qualifying central counterparty, when: clearing == "ccp", then: "true"}
      - {label: a client's trades with its clearing member, then: protection != "none", reference: CRE54.14-17}
    reference: CRE54.7

  states_its_relief:
    title: Whether the netting set says if it has the relief for clearing
    per: netting_set
    cases:
      - {label: with a central counterparty, when: clearing == "ccp", then: given(non_qualifying_ccp)}
      - {label: any other, then: given(client_protection)}
    reference: regcap input convention

  protection:
    title: Protection of the bank as a client
    per: netting_set
    where: clearing == "client_to_member"
    cases:
      - {label: as stated, when: given(client_protection), then: client_protection}
      - {label: marked as unprotected, when: client_unprotected, text: none}
      - {label: taken to be protected, text: full}
    reference: CRE54.15-17

  has_non_qualifying_trades:
    title: Whether a netting set faces the counterparty as a non-qualifying central counterparty
    per: counterparty
    formula: any(clearing == "ccp" and non_qualifying_ccp, over=netting_set)
    reference: CRE54.6

  needs_risk_weight:
    title: Whether any exposure takes the counterparty's own risk weight
    per: counterparty
    formula: any(not takes_cleared_weight, over=netting_set)
    reference: CRE51.13

checks:
  counterparty_is_listed:
    per: counterparty
    where: needs_risk_weight
    require: has_risk_weight
    column: risk_weight
    message: has no row in counterparties.csv, or no risk_weight there
    remedy: Add it, or check that the files spell its name alike.

  incurred_cva_stays_whole:
    per: counterparty
    where: incurred_cva > 0
    require: not split_by_grouping()
    message: has incurred CVA, and --by would deduct it in several groups
    remedy: Group by a column that keeps it whole. For each group's share of the whole, use 'regcap contributions'.

  incurred_cva_is_within_the_exposure:
    per: counterparty
    where: incurred_cva > 0
    require: incurred_cva <= exposure_before_incurred_cva
    severity: warning
    column: incurred_cva
    message: has an incurred CVA of {incurred_cva}, above its whole exposure of {exposure_before_incurred_cva}, which falls to zero
    remedy: Check its unit, and that the files spell the name alike.
    reference: CRE51.12

  central_counterparty_qualifies:
    per: netting_set
    where: clearing == "ccp" and not states_its_relief and given(risk_weight)
    require: risk_weight == cleared_risk_weight
    severity: warning
    column: non_qualifying_ccp
    message: takes its counterparty's risk weight of {risk_weight}, where a qualifying central counterparty has {cleared_risk_weight}
    remedy: Say in non_qualifying_ccp whether it is one.
    reference: CRE54.7

  central_counterparty_is_of_one_kind:
    per: netting_set
    where: clearing == "ccp" and not states_its_relief and not given(risk_weight)
    require: not has_non_qualifying_trades
    severity: warning
    column: non_qualifying_ccp
    message: takes the relief for a qualifying central counterparty, though another netting set says that it is not one
    remedy: Fill in non_qualifying_ccp on all its netting sets.
    reference: CRE54.6

  client_is_protected:
    per: netting_set
    where: clearing == "client_to_member" and not (states_its_relief or client_unprotected or non_qualifying_ccp) and given(risk_weight)
    require: risk_weight == cleared_risk_weight or risk_weight == partly_protected_risk_weight
    severity: warning
    column: client_protection
    message: takes its counterparty's risk weight of {risk_weight}, which is not that of segregated and portable positions
    remedy: Say in client_protection whether they are. It is full, partial or none.
    reference: CRE54.15-17

  protection_is_stated:
    per: netting_set
    where: clearing == "client_to_member" and takes_cleared_weight
    require: given(client_protection)
    severity: warning
    column: client_protection
    message: takes the risk weight of {cleared_risk_weight} for a client whose positions are fully protected
    remedy: Say in client_protection whether they are. It is full, partial or none.
    reference: CRE54.15

  protection_is_a_clients:
    per: netting_set
    where: given(client_protection)
    require: clearing == "client_to_member"
    severity: warning
    column: client_protection
    message: states a client_protection, which has no effect since its clearing is {clearing}
    remedy: If the bank is the client, set clearing to client_to_member.

  protection_is_stated_alike:
    per: netting_set
    where: given(client_protection) and given(client_unprotected)
    require: client_unprotected if client_protection == "none" else not client_unprotected
    column: client_protection
    message: has the client_protection {client_protection}, which client_unprotected contradicts
    remedy: Leave client_unprotected blank.

  clients_bear_a_ccps_loss:
    per: netting_set
    where: client_bears_ccp_loss
    require: is_borne_by_clients
    column: client_bears_ccp_loss
    message: is marked with client_bears_ccp_loss, but does not face a central counterparty or shares its margin agreement with other trades
    remedy: Mark only a netting set of clients' trades whose clearing is ccp.
    reference: CRE54.7

  agreement_has_one_weight:
    per: exposure
    where: count(over=netting_set) > 1
    require: count_distinct(netting_set_risk_weight) == 1
    severity: warning
    column: margin_agreement
    message: covers netting sets with different risk weights, and takes the highest
    remedy: Check their clearing.

breakdowns:
  trades_charge:
    title: The charge for trades in the bank's total
    to: charge
    per: total
    texts: {risk: counterparty, basis: trades}
    figures: {rwa: all_trades_rwa}
  funds_charge:
    title: The charge for default funds in the bank's total
    to: charge
    per: total
    texts: {risk: counterparty, basis: default_funds}
    figures: {rwa: funds_and_cap_rwa}
  counterparties:
    title: Exposure and risk-weighted assets of each counterparty
    per: counterparty
    key: {counterparty: counterparty}
    figures: {ead: counterparty_ead, exposure_value: counterparty_exposure_value, default_rwa: counterparty_rwa}
  netting_sets:
    title: Exposure and risk-weighted assets of each netting set
    per: exposure
    key: {counterparty: exposure_counterparty, netting_set: exposure_name}
    figures: {ead: exposure_at_default, exposure_value: exposure_value, risk_weight: exposure_risk_weight, default_rwa: exposure_rwa}
