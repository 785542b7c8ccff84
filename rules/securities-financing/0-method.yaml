title: Securities financing by the comprehensive approach
description: Exposure and capital of repos, securities lending and margin loans, after supervisory haircuts.
include: [conventions, collateral-words, exchange-rates, haircuts, holding-periods, counterparties, risk-weights,
          returns-counterparty]

inputs:
  collateral_item:
    title: a leg of the transaction
    file: securities_financing.csv
    recognised_by: [transaction_id, collateral_type]
    unless: margin_type
    label: transaction_id
    days_per_year: days_per_year
    columns:
      transaction_id: {type: text, required: true, description: The same on all legs of one transaction. Margin is a further leg.}
      agreement:
        type: text
        default_from: transaction_id
        description: Its master netting agreement. If blank, the transaction stands alone under its own name.
      counterparty: {type: text, required: true, description: As in counterparties.csv.}
      transaction_type:
        type: text
        required: true
        values:
          repo: [reverse repo, securities lending, securities borrowing]
          margin_loan: [margin lending, capital market]
          secured_loan: [secured lending]
        description: >-
          Repo includes lending and borrowing securities. Margin_loan is any other transaction with margin calls, such as
          a repo of commodities. A secured_loan has none.
      direction:
        type: text
        required: true
        values: {received: [borrowed, held], posted: [lent, given]}
        description: Whether the bank has received this leg, or lent, sold or posted it.
      collateral_type: {type: text, required: true, values: collateral_types, description: What the leg is. The types are those of collateral.csv.}
      security:
        type: text
        code: {case: upper}
        description: Under an agreement, names the issue, as its ISIN does. Legs in one security net. Blank for cash.
      market_value: {type: number, amount: true, required: true, min: 0, description: "With accrued interest, and without sign."}
      market_value_currency:
        type: text
        code: {case: upper}
        description: The currency of market_value. Blank for the reporting currency.
      denomination:
        type: text
        code: {case: upper}
        description: The leg's own currency, if market_value has been converted into another.
      rating:
        type: text
        values: collateral_ratings
        default: unrated
        description: Of a bond or securitisation. Short-term ratings are written A-1 to A-3.
      maturity: {type: time, above: 0, max: 200, description: "Of a bond or securitisation, not of the transaction."}
      ineligible:
        type: flag
        description: It is not eligible, by its type and rating or for another reason.
      senior_bank_debt:
        type: flag
        description: An unrated other_bond that is a bank's listed, senior and liquid debt, and meets the law's other conditions.
      fund_haircut: {type: number, min: 0, max: 1, description: "Of a fund. Its haircut over ten days; 0.15 is 15%."}

  agreement_terms:
    title: agreement
    file: financing_agreements.csv
    required: false
    recognised_by: agreement
    unless: [collateral_type, asset_class, netting_set]
    label: agreement
    columns:
      agreement:
        type: text
        required: true
        unique: true
        description: An agreement, or a transaction that stands alone. One without a row is bilateral and margined daily.
      settlement_currency:
        type: text
        code: {case: upper}
        description: Of a master netting agreement. Blank for the reporting currency.
      remargin_days: {type: integer, default: 1, min: 1, description: Business days between margin calls or revaluations.}
      mpor_days: {type: number, min: 0, description: The bank's own holding period in business days. The minimum applies if it is higher.}
      illiquid: {type: flag, description: Some of its collateral is illiquid.}
      over_5000_trades: {type: flag, description: "It had more than 5,000 transactions. Also taken as true if it has that many now."}
      disputes:
        type: integer
        default: 0
        min: 0
        description: Margin disputes in the last two quarters that lasted longer than the holding period.
      clearing:
        type: text
        values: [bilateral, ccp, member_to_client, client_to_member]
        default: bilateral
        description: Whom the bank faces. Write bilateral if the central counterparty is not a qualifying one.
      client_protection:
        type: text
        values: [full, partial, none]
        description: With client_to_member, as in netting_sets.csv.
      up_to_three_months:
        type: flag
        description: All its transactions had an original maturity of up to three months, which lowers the weight of a bank.

levels:
  transaction: {from: collateral_item, within: netting_set, by: transaction_id}
  named_transaction: {title: transaction, from: collateral_item, by: transaction_id}
  netting_set: {title: agreement, from: collateral_item, by: agreement, with: agreement_terms}

breakdowns:
  trades_charge:
    title: The charge for trades in the bank's total
    to: charge
    per: total
    texts: {risk: counterparty, basis: trades}
    figures: {rwa: rwa}
  agreements:
    title: Exposure and risk-weighted assets of each agreement or lone transaction
    per: exposure
    key: {counterparty: exposure_counterparty, agreement: agreement}
    figures: {posted: posted_value, received: received_value, ead: ead, risk_weight: exposure_risk_weight, rwa: exposure_rwa}

results:
  per: total
  figures: [capital, rwa, total_ead]
  drivers: [counterparty, agreement]

not_covered:
  netting_conditions:
    title: The legal conditions for netting, and those for netting across the banking and trading books
    reference: CRE22.62-63
    note: Transactions with the same agreement are netted. Leave it blank where the agreement is not recognised.
  zero_haircuts:
    title: A haircut of zero for qualifying repos with core market participants
    reference: CRE22.60
    note: The ordinary haircuts apply, so the exposure can be too high.
  haircut_floors:
    title: Minimum haircut floors
    reference: CRE51.17
    note: Where the supervisor applies them, set ineligible to true on the collateral of a transaction below its floor.
  default_funds_and_cva:
    title: Default fund contributions, and the CVA charge on fair-valued transactions
    reference: CRE54.25; MAR50.5
    note: Give the contributions with the derivatives, and material exposures to ba-cva as rows of exposures.csv.
