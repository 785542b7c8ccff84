title: Standardised approach for CVA risk
description: Capital for CVA risk from the sensitivities of CVA and of its hedges, following MAR50.27-77.
include: [conventions, investment-grade, exchange-rates, crif, aggregation, precious-metal-codes, word-search,
          commodity-words, index-words]
standing: secondary

inputs:
  row:
    net: {sum: [Amount, AmountUSD]}
    columns:
      RiskType:
        values: [GIRR_DELTA, GIRR_VEGA, FX_DELTA, FX_VEGA, CSR_CPY_DELTA, CSR_REF_DELTA, CSR_REF_VEGA, EQ_DELTA, EQ_VEGA,
                 COMM_DELTA, COMM_VEGA]
        description: The risk class and measure.
      Qualifier: {description: "The currency, or for CSR_CPY_DELTA the counterparty or index."}
      Bucket:
        open: true
        values: [1a, 1b, 2a, 2b]
        numeric: {}
        description: The bucket. It is not read for interest rates and FX.
      Label1:
        open: true
        values: [IR, INFL]
        numeric: {tenors: true}
        description: "Interest rates: the tenor in years, IR or INFL. CSR_CPY_DELTA: the tenor."
      Label2:
        required: true
        values: {CVA: [], HDG: [hedge, hedges]}
        description: Whether it is the sensitivity of CVA or of the hedges. A perfect hedge has the same sign and size.
      Label3: {description: "CSR_CPY_DELTA: the parent that legally related names share, or an index's family. The parent itself may leave it blank."}
      Amount: {description: The sensitivity before weighting.}
      UltimateParent: {type: text, description: Read where Label3 is blank.}
      Sector:
        type: text
        code: {case: lower}
        description: Not CRIF. The name's sector or the kind of commodity, which shows whose bucket numbers the file has.
      CreditQuality:
        type: text
        values: ratings
        description: "CSR_CPY_DELTA: IG, HY, NR or a rating."

formulas:
  capital:
    title: Capital for CVA risk
    per: total
    formula: delta + vega
    reference: MAR50.42

  rwa:
    title: Risk-weighted assets for CVA risk
    symbol: RWA
    per: total
    formula: rwa_multiple * capital
    reference: MAR50.1

  delta:
    title: Delta of all risk classes
    per: total
    formula: >-
      rates_delta.charge + fx_delta.charge + counterparty_delta.charge + reference_delta.charge + equity_delta.charge
      + commodity_delta.charge
    reference: MAR50.43

  vega:
    title: Vega of all risk classes
    per: total
    formula: rates_vega.charge + fx_vega.charge + reference_vega.charge + equity_vega.charge + commodity_vega.charge
    reference: MAR50.45

breakdowns:
  cva_charge:
    title: The CVA charge in the bank's total
    to: charge
    per: total
    texts: {risk: cva}
    figures: {capital: capital, rwa: rwa}

results:
  per: total
  figures: [capital, rwa, delta, vega]
  make_up: [delta, vega]
  drivers: [PortfolioID, RiskType]
  pivot:
    Risk class: "{risk_class}"
    Bucket: "{risk_class}: {bucket}"
    Desk: "{PortfolioID}"
    Name: "{Qualifier}"
  words:
    risk_class: {GIRR: Interest rates, FX: Foreign exchange, CSR_CPY: Counterparty spreads, CSR_REF: Reference spreads,
                 EQ: Equity, COMM: Commodities}
