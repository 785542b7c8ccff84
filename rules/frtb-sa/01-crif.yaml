# The input, and what its general columns mean for each risk type. docs/methods/crif.md describes the layout.
standing: secondary

inputs:
  row:
    days_per_year: days_per_year
    made_by: frtb-sensitivities
    net:
      sum: [Amount, AmountUSD]
      where:
        RiskType: [GIRR_DELTA, GIRR_VEGA, GIRR_CURV, CSR_NS_DELTA, CSR_NS_VEGA, CSR_NS_CURV,
                   CSR_SNC_DELTA, CSR_SNC_VEGA, CSR_SNC_CURV, CSR_SC_DELTA, CSR_SC_VEGA, CSR_SC_CURV,
                   EQ_DELTA, EQ_VEGA, EQ_CURV, COMM_DELTA, COMM_VEGA, COMM_CURV, FX_DELTA, FX_VEGA, FX_CURV]
    columns:
      RiskType:
        type: text
        required: true
        values:
          GIRR_DELTA: []
          GIRR_VEGA: []
          GIRR_CURV: [GIRR_CURVATURE]
          CSR_NS_DELTA: []
          CSR_NS_VEGA: []
          CSR_NS_CURV: [CSR_NS_CURVATURE]
          CSR_SNC_DELTA: []
          CSR_SNC_VEGA: []
          CSR_SNC_CURV: [CSR_SNC_CURVATURE]
          CSR_SC_DELTA: []
          CSR_SC_VEGA: []
          CSR_SC_CURV: [CSR_SC_CURVATURE]
          EQ_DELTA: []
          EQ_VEGA: []
          EQ_CURV: [EQ_CURVATURE]
          COMM_DELTA: []
          COMM_VEGA: []
          COMM_CURV: [COMM_CURVATURE]
          FX_DELTA: []
          FX_VEGA: []
          FX_CURV: [FX_CURVATURE]
          DRC_NS: []
          DRC_SNC: []
          DRC_SC: []
          RRAO_1_PERCENT: []
          RRAO_01_PERCENT: []
        description: The risk class and measure. SIMM's types, such as Risk_IRCurve, have other units and are refused.
      Variant:
        type: text
        open: true
        values: {"1": [Variant 1, Variant1], 1a: [Variant 1a, Variant1a], "2": [Variant 2, Variant2]}
        numeric: {}
        description: "How to read Amount. Vega: 1 (default) or 2. Curvature: 1a. DRC_NS: 2 (default) or 1. DRC_SNC: 2."
      Qualifier:
        type: text
        code: {case: upper, where: {RiskType: [FX_DELTA, FX_VEGA, FX_CURV]}}
        description: The currency, currency pair, issuer, tranche, commodity, obligor or index series.
      Bucket:
        type: text
        open: true
        values:
          Corporate: [Corporates]
          Sovereign: [Sovereigns]
          Municipal: [LocalGov_PSE, Municipals, Municipality, Municipalities, Local government, Local governments,
                      Local governments and municipalities, Local governments/municipalities,
                      Local government/municipalities, Local governments & municipalities]
          3a: []
          3b: []
        numeric: {}
        description: The bucket. If it is blank, the rules assign it from Sector, Country, MarketCap and CreditQuality.
      Label1:
        type: text
        open: true
        values: [INFL, XCCY]
        numeric: {tenors: true}
        description: "Delta: the tenor in years, INFL or XCCY. Vega: the option maturity. Curvature: the signed shock."
      Label2:
        type: text
        open: true
        values:
          {BOND: [], CDS: [], SPOT: [], REPO: [], INFL: [], XCCY: [],
           EQUITY: [EQUITIES, EQUITY INSTRUMENT, EQUITY INSTRUMENTS],
           SENIOR: [SENIOR DEBT, SENIOR DEBT INSTRUMENT, SENIOR DEBT INSTRUMENTS, SENIOR UNSECURED],
           NON-SENIOR: [NON_SENIOR, SUBORDINATED, SUBORDINATED DEBT, JUNIOR, NON-SENIOR DEBT, NON-SENIOR DEBT INSTRUMENT,
                        NON-SENIOR DEBT INSTRUMENTS],
           COVERED: [COVERED BOND, COVERED BONDS],
           CDSIndex: [], CDSIndexTranche: [], SingleNameHedge: [], Bespoke: []}
        numeric: {tenors: true, where: {RiskType: [GIRR_VEGA]}}
        description: The curve, BOND or CDS, SPOT or REPO, the delivery location, the underlying maturity or the seniority.
      Label3:
        type: text
        numeric: {}
        description: "Vega, variant 2: the implied volatility. DRC_NS, variant 1: the notional."
      Amount:
        type: number
        amount: true
        description: The sensitivity before weighting, the curvature loss, the jump-to-default or the notional.
      EndDate:
        type: time
        description: Default risk. The maturity, also of an equity, as a date, a tenor or years.
      CreditQuality:
        type: text
        open: true
        values: ratings
        numeric: {}
        description: A rating, UNRATED, DEFAULTED or ZERO_RW; for a tranche, its risk weight as a decimal.
      LongShortInd:
        type: text
        values: {long: [l, lo, lon, lg, lng], short: [s, sh, sho, shor, sht, shrt]}
        description: Default risk. It must agree with the sign of Amount.
      CoveredBondInd:
        type: text
        values: {Y: ["yes", "true", "1", ja, j, wahr], N: ["no", "false", "0", nein, falsch]}
        default: N
        description: DRC_NS. Y for a covered bond.
      Adjustment:
        type: number
        amount: true
        default: 0
        description: >-
          Not CRIF. DRC_NS, variant 1. Minus a derivative's value after a default without recovery, in the reporting
          currency.
      AmountBasis:
        type: text
        values: [market_value, bond_equivalent]
        description: Not CRIF. With an Adjustment, whether Amount is the derivative's own value or already includes it.
      CashEquityMaturity:
        type: text
        values: {1Y: [12M], 3M: []}
        description: Not CRIF. DRC_NS. The maturity that the bank assigns to a cash equity, in place of EndDate.
      CloseOut:
        type: flag
        description: >-
          Not CRIF. DRC_NS. By its terms the derivative, with any cash hedge, can be closed out with no exposure to
          default.
      DomesticCurrency:
        type: flag
        description: >-
          Not CRIF. EU, UK and draft. Whether a claim on a central government or central bank is denominated and
          funded in its own currency.
      RRAOExemption:
        type: text
        values: [listed, clearable, back_to_back, offsetting, permitted_hedge]
        description: >-
          Not CRIF. Why the instrument may be exempt from the residual risk add-on. back_to_back is an exact match
          with a third party, and offsetting one with any other trading book position.
      Sector:
        type: text
        code: {case: lower}
        description: Not CRIF. The issuer's sector or the kind of commodity, for assigning or mapping the bucket.
      Country:
        type: text
        description: Not CRIF. The issuer's two-letter country code, for the same purpose.
      MarketCap:
        type: number
        min: 0
        description: Not CRIF. The issuer's market capitalisation in the reporting currency, for a blank equity bucket.
      Senior:
        type: flag
        description: Not CRIF. Whether a securitisation tranche is senior, for a blank CSR_SNC bucket or a TrancheRating.
      IndexWeight:
        type: number
        min: 0
        max: 1
        description: Not CRIF. The share of a sensitivity that counts. look_through.csv fills it in.
      MemberWeight: {type: number, made: true, description: A member's share of an index's default risk.}
      MemberBucket: {type: text, made: true, description: That member's bucket for sensitivities.}
      FundID:
        type: text
        default: ""
        description: Not CRIF. The fund in funds.csv to which the row belongs.
      TrancheRating:
        type: text
        values: tranche_ratings
        description: Not CRIF. DRC_SNC and DRC_SC. The rating with its notch, or UNRATED, in place of a weight.
      Attachment: {type: number, min: 0, max: 1, description: Not CRIF. The share of the pool's losses at which the tranche starts.}
      Detachment: {type: number, above: 0, max: 1, description: Not CRIF. The share at which it is lost.}
      STS: {type: flag, description: "Not CRIF. The securitisation is simple, transparent and standardised, or comparable."}
      Resecuritisation: {type: flag, description: Not CRIF. The pool holds tranches of other securitisations.}
      PoolCapital:
        type: number
        min: 0
        max: 1
        description: Not CRIF. K_SA, which is 8% of the pool's average risk weight under the standardised approach.
      PoolDefaulted: {type: number, min: 0, max: 1, description: "Not CRIF. W, the share of the pool that is in default."}
      PoolUnknown:
        {type: number, min: 0, max: 1, default: 0, description: Not CRIF. The share of the pool whose defaults are not known.}

levels:
  sensitivity: {title: row, from: row, where: measure != "none"}

formulas:
  measure:
    title: Measure of the sensitivity
    per: row
    cases:
      - {label: delta, when: 'contains(RiskType, "_DELTA")', text: delta}
      - {label: vega, when: 'contains(RiskType, "_VEGA")', text: vega}
      - {label: curvature, when: 'contains(RiskType, "_CURV")', text: curvature}
      - {label: default or residual risk, text: none}
    reference: CRIF

  risk_class:
    title: Risk class
    per: sensitivity
    cases:
      - {label: delta, when: measure == "delta", then: 'before(RiskType, "_DELTA")'}
      - {label: vega, when: measure == "vega", then: 'before(RiskType, "_VEGA")'}
      - {label: curvature, then: 'before(RiskType, "_CURV")'}
    reference: CRIF

  sensitivity_amount:
    title: Sensitivity
    symbol: s
    per: sensitivity
    cases:
      - label: the bank's share of a fund's holding
        when: route == "look_through"
        then: >-
          held_share * amount * (number(Label3) if given(Variant) and Variant == "2" else 1)
          * (IndexWeight if given(IndexWeight) else 1)
        reference: MAR21.35
        standing: primary
      - label: vega, to be multiplied by the implied volatility
        when: given(Variant) and Variant == "2"
        then: amount * number(Label3) * (IndexWeight if given(IndexWeight) else 1)
      - label: a member's share of an index
        when: given(IndexWeight)
        then: amount * IndexWeight
        reference: MAR21.31-38
        standing: choice
      - {label: as given, then: amount}
    reference: MAR21.25; CRIF

  name:
    title: Issuer, tranche, commodity or currency
    per: sensitivity
    cases:
      - {label: a currency, when: 'risk_class in ["GIRR", "FX"]', then: bucket}
      - {label: a name, then: Qualifier}
    reference: CRIF

  bucket:
    title: Bucket
    per: sensitivity
    cases:
      - {label: a currency pair, when: RiskType == "FX_VEGA", then: currency_pair}
      - {label: a currency, when: 'risk_class in ["GIRR", "FX"]', then: upper(Qualifier)}
      - {label: credit spread, when: is_credit, then: credit_bucket}
      - {label: a securitisation, when: risk_class == "CSR_SNC", then: securitisation_bucket}
      - {label: equity, when: risk_class == "EQ", then: equity_bucket}
      - {label: commodity, then: aggregated_commodity_bucket}
    reference: MAR21.41-89

  tenor:
    title: Tenor or option maturity, in years
    symbol: T
    per: sensitivity
    where: measure != "curvature" and RiskType not in ["EQ_DELTA", "FX_DELTA"]
    cases:
      - {label: a flat curve, when: RiskType == "GIRR_DELTA" and curve_type != "yield", then: 0}
      - {label: as given, then: number(Label1)}
    reference: CRIF

  is_upward_shock:
    title: Whether the row is for the upward shock
    per: sensitivity
    where: measure == "curvature"
    formula: number(Label1) > 0
    reference: CRIF

  rating:
    title: Rating as a letter grade or class
    per: row
    cases:
      - {label: a credit quality step, when: CreditQuality in credit_quality_steps, then: 'step_grades[CreditQuality]'}
      - label: a grade from AAA to C, IG, HY or UNRATED
        when: CreditQuality in ["AAA", "AA", "A", "BBB", "BB", "B", "CCC", "IG", "SG", "unrated"]
        then: CreditQuality
      - {label: DEFAULTED, when: 'upper(CreditQuality) in ["DEFAULTED", "D"]', text: defaulted}
      - {label: ZERO_RW, when: upper(CreditQuality) == "ZERO_RW", text: zero_weight}
    reference: CRIF

  rated_quality:
    title: Investment grade, or high yield and unrated
    per: row
    cases:
      - label: a step of the scale for securitisations
        when: >-
          upper(CreditQuality) in securitisation_steps
          and (step_scale == "securitisation" or step_scale == "unstated" and CreditQuality not in credit_quality_steps)
        then: '"IG" if upper(CreditQuality) in investment_grade_securitisation_steps else "HY"'
        reference: CRR Art. 325am(1)
        standing: primary
      - {label: investment grade, when: 'rating in ["AAA", "AA", "A", "BBB", "IG"]', text: IG}
      - {label: high yield or unrated, when: rating != "zero_weight", text: HY}
    reference: MAR21.51

checks:
  variant_is_known:
    per: row
    where: given(Variant)
    require: >-
      Variant in ["1", "2"] if measure == "vega" or RiskType in ["DRC_NS", "DRC_SC"]
      else Variant == "1a" if measure == "curvature"
      else Variant == "2" and RiskType == "DRC_SNC"
    column: Variant
    message: is {RiskType} in the variant '{Variant}', which regcap does not read
    remedy: "It reads vega 1 and 2, curvature 1a, DRC_NS 1 and 2, DRC_SNC 2 and DRC_SC 1 and 2. Other rows have none."

  row_is_no_cva_sensitivity:
    per: sensitivity
    where: given(Label2)
    require: Label2 not in ["CVA", "HDG"]
    severity: warning
    column: Label2
    message: has the Label2 {Label2}, as a row for SA-CVA has, but counts as market risk
    remedy: "In a book, give its file 'methods: [sa-cva]'."

  volatility_is_given:
    per: sensitivity
    where: measure == "vega" and given(Variant) and Variant == "2"
    require: given(Label3) and is_number(Label3) and 0 < number(Label3) <= 5
    column: Label3
    message: is vega in variant 2, but its implied volatility is '{Label3}'
    remedy: Give it as a decimal up to 5, so that 20% is 0.2.

  third_label_has_variant:
    per: row
    where: given(Label3) and (measure == "vega" or RiskType == "DRC_NS")
    require: given(Variant)
    severity: warning
    column: Variant
    message: has a Label3 but no Variant, so Amount counts as it is and Label3 is not read
    remedy: Give the Variant. Label3 is read for vega in 2 and for DRC_NS in 1.

  rating_is_known:
    per: row
    where: given(CreditQuality) and RiskType == "DRC_NS"
    require: >-
      CreditQuality in credit_quality_steps or CreditQuality in ["AAA", "AA", "A", "BBB", "BB", "B", "CCC", "unrated"]
      or upper(CreditQuality) in ["DEFAULTED", "D"] or upper(CreditQuality) == "ZERO_RW" and zero_default_weight
    column: CreditQuality
    message: has the rating '{CreditQuality}', for which there is no default risk weight
    remedy: Write AAA to C, CQS1 to CQS6, UNRATED or DEFAULTED, or ZERO_RW where zero_default_weight is true.

  option_maturity_on_grid:
    per: sensitivity
    where: measure == "vega"
    require: given(Label1) and is_number(Label1) and number(Label1) in option_maturities
    column: Label1
    message: has the option maturity '{Label1}', which is not on the grid
    remedy: Allocate it to the prescribed maturities.
    reference: MAR21.8-14

  shock_has_sign:
    per: sensitivity
    where: measure == "curvature"
    require: given(Label1) and is_number(Label1) and number(Label1) != 0
    column: Label1
    message: is curvature, but its shock is '{Label1}'
    remedy: Give a positive number for the upward shock and a negative one for the downward.

  currency_is_a_code:
    per: sensitivity
    where: risk_class in ["GIRR", "FX"] and RiskType != "FX_VEGA"
    require: length(Qualifier) == 3
    column: Qualifier
    message: has the currency '{Qualifier}'
    remedy: Write its three-letter code.

  metal_is_no_currency:
    per: sensitivity
    where: risk_class == "FX"
    require: left(bucket, 3) not in precious_metal_codes and right(bucket, 3) not in precious_metal_codes
    column: Qualifier
    message: is {RiskType} on {Qualifier}, but a precious metal is a commodity
    remedy: Report it as COMM, in the bucket of precious metals.
    reference: MAR21.82

  currency_is_onshore:
    per: sensitivity
    where: risk_class in ["GIRR", "FX"]
    require: left(bucket, 3) not in offshore_currency_codes and right(bucket, 3) not in offshore_currency_codes
    severity: warning
    column: Qualifier
    message: is in {Qualifier}, an offshore code that is taken as a currency of its own
    remedy: Write the ISO code, as CNY. For GIRR, name the offshore curve in Label2.
