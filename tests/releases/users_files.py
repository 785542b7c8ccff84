"""The books and rule sets of an invented user, and the runs that write_stored.py makes of them."""

SETTINGS = {"as_of": "2027-06-30", "currency": "EUR"}

# Each book meets provisions that version 1.0 of some rule set has wrong.
BOOKS = {
    "derivatives/trades.csv": """
        trade_id,netting_set,asset_class,subclass,underlying,direction,notional,market_value,maturity,rating,option_type,underlying_price,strike,expiry
        1,CLIENT,interest_rate,,EUR,long,41000000,310000,7,,,,,
        2,MEMBER,fx,,EUR/USD,short,17000000,-45000,1.5,,,,,
        3,HOUSE,interest_rate,,GBP,short,63000000,120000,4,,,,,
        4,MILL,interest_rate,,USD,long,23000000,270000,9,,,,,
        5,MILL,interest_rate,inflation,USD,short,14000000,-60000,8,,,,,
        6,MILL,commodity,energy,gas,long,3100000,85000,0.75,,,,,
        7,FUND,equity,,North Energy,long,5200000,430000,2,,call,42,45,2
        8,FUND,credit,,Glen Networks,short,8700000,-31000,5,BBB,,,,
        9,MILL,interest_rate,,USD,short,9000000,-20000,3,,,,,
        """,
    "derivatives/netting_sets.csv": """
        netting_set,counterparty,margined,variation_margin,mta,clearing,over_5000_trades,disputes,margin_outside_emir,counterparty_type
        CLIENT,Glen Bank,true,290000,0,client_to_member,true,0,false,financial
        MEMBER,Heath Bank,true,-45000,0,member_to_client,false,0,false,financial
        HOUSE,Clearing House,true,120000,0,ccp,true,3,false,financial
        MILL,Birch Mill,false,0,0,bilateral,false,0,false,non_financial
        FUND,Alder Fund,true,350000,50000,bilateral,false,0,true,financial
        """,
    "counterparties.csv": """
        counterparty,sector,rating,risk_weight
        Glen Bank,financial,A,0.3
        Heath Bank,financial,BB,1
        Clearing House,financial,AA,0.02
        Birch Mill,basic_materials,BBB,0.75
        Alder Fund,financial,BBB,0.75
        """,
    "index_hedges.csv": """
        hedge_id,hedge_type,notional,maturity,rating,sector
        H-1,index,2500000,1,BBB,financial
        H-2,index,1500000,9,BBB,financial
        """,
    "short/profile.csv": """
        netting_set,counterparty,time,ee
        SHORT,Glen Bank,0,210000
        SHORT,Glen Bank,0.25,340000
        SHORT,Glen Bank,0.5,290000
        STEEP,Birch Mill,0,10000
        STEEP,Birch Mill,1,20000
        STEEP,Birch Mill,2,900000
        STEEP,Birch Mill,3,700000
        """,
    "short/netting_sets.csv": """
        netting_set,last_maturity
        SHORT,0.5
        STEEP,3
        """,
    "market.csv": """
        RiskType,Qualifier,Bucket,Label1,Label2,Amount,AmountCurrency,EndDate,CreditQuality,Country,Sector,Senior
        GIRR_DELTA,EUR,,5,ESTR,73000000,EUR,,,,,
        GIRR_DELTA,EUR,,10,EURIBOR6M,-41000000,EUR,,,,,
        GIRR_DELTA,EUR,,INFL,HICP,19000000,EUR,,,,,
        GIRR_DELTA,EUR,,INFL,FRCPI,-12000000,EUR,,,,,
        GIRR_DELTA,GBP,,XCCY,SONIA-USD,8000000,EUR,,,,,
        GIRR_DELTA,GBP,,XCCY,TERM-USD,5000000,EUR,,,,,
        GIRR_VEGA,EUR,,1,5,260000,EUR,,,,,
        FX_DELTA,DKK,,,,2300000,EUR,,,,,
        FX_DELTA,GBP,,,,-1700000,EUR,,,,,
        EQ_DELTA,North Energy,7,,SPOT,1900000,EUR,,,,,
        EQ_CURV,North Energy,7,0.4,,64000,EUR,,,,,
        EQ_CURV,North Energy,7,-0.4,,-21000,EUR,,,,,
        DRC_NS,Birch Mill,Corporate,,SENIOR,6100000,EUR,2031-03-01,BBB,DE,,
        DRC_NS,Birch Mill,Corporate,,SENIOR,-4400000,EUR,2027-07-30,BBB,DE,,
        DRC_NS,Kingdom of Spain,Sovereign,,SENIOR,9300000,EUR,2033-03-01,A,ES,,
        """,
    "tranches.csv": """
        RiskType,Qualifier,Bucket,Label1,Label2,Amount,AmountCurrency,CreditQuality,Sector,Senior
        CSR_SNC_DELTA,Homes 1A,,3,BOND,7400000,EUR,CQS5,rmbs_prime,true
        """,
    "cva.csv": """
        RiskType,Qualifier,Bucket,Label1,Label2,Amount,AmountCurrency,CreditQuality
        FX_DELTA,USD,,,CVA,830000,EUR,
        FX_DELTA,USD,,,HDG,510000,EUR,
        FX_VEGA,USD,,,CVA,47000,EUR,
        GIRR_DELTA,EUR,,5,CVA,-9100000,EUR,
        CSR_CPY_DELTA,Glen Bank,2,5,CVA,3600000,EUR,IG
        """,
    "balance_sheet.csv": """
        name,trading_business,total_assets
        large,450000000,9000000000
        small,120000000,1000000000
        """,
    "rates.csv": """
        currency,rate
        EUR,1.16
        """,
}

# By folder: the manifest's own keys, whether it is sealed, and its files.
RULE_SETS = {
    "on-basel": ({"extends": "basel-2023", "methods": ["sa-ccr", "ba-cva", "sa-ccr+ba-cva"]}, True, {
        "sa-ccr.yaml": """
            method: sa-ccr
            parameters:
              alpha:
                reference: Ours 1
                values: {2027-01-01: {value: 1.2}, 2030-01-01: {value: 1}}
              credit_factors: {cells: {BBB: 0.60%}, reference: Ours 2}
            formulas:
              raised_floor:
                formula: raised_floor_days + 5 if illiquid or over_5000_trades else 0
                reference: Ours 3
            """,
        "sa-ccr+ba-cva.yaml": """
            method: sa-ccr+ba-cva
            formulas:
              is_covered: {formula: not cva_exempt, reference: Ours 4}
            """,
        "examples/forward.yaml": """
            method: sa-ccr
            examples:
              - name: one FX forward
                source: 1.2 x (10 + 4% x 1000) = 60
                as_of: 2027-06-30
                tables:
                  trades: |
                    netting_set,asset_class,underlying,direction,notional,market_value,maturity
                    NS,fx,EUR/USD,long,1000,10,2
                tolerance: 0.001
                expect:
                  - {key: NS, figures: {addon: 40, ead: 60}}
            """,
    }),
    "grandchild": ({"extends": "../on-basel", "methods": ["sa-ccr"]}, True, {
        "sa-ccr.yaml": """
            method: sa-ccr
            parameters:
              raised_floor_days: {value: 30, reference: Ours 5}
            remove: {checks: [netting_set_has_trades]}
            """,
    }),
    "on-basel-2016": ({"extends": "basel-2016", "methods": ["cem", "cva-standardised", "cem+cva-standardised"]}, False, {
        "cem.yaml": """
            method: cem
            parameters:
              gross_weight: {value: 0.5, reference: Ours 1}
            """,
    }),
    "on-draft": ({"extends": "crr-draft-2016", "methods": ["frtb-sa", "frtb-scope"]}, True, {
        "frtb-scope.yaml": """
            method: frtb-scope
            parameters:
              size_limit: {value: 100000000, reference: Ours 1}
            """,
    }),
    "on-eu": ({"extends": "eu-crr3", "methods": ["sa-ccr", "sa-ccr-simplified", "ba-cva", "imm", "imm+ba-cva"]}, True, {
        "sa-ccr-simplified.yaml": """
            method: sa-ccr-simplified
            formulas:
              has_qualifying_margin: {formula: margined and clearing == "bilateral", reference: Ours 1}
            """,
        "ba-cva.yaml": """
            method: ba-cva
            formulas:
              index_hedges:
                formula: sum(0.5 * index_scalar * reference_weight * discounted_hedge, over=index_hedge)
                reference: Ours 2
            """,
        "imm+ba-cva.yaml": """
            method: imm+ba-cva
            formulas:
              effective_maturity: {formula: 'min(only(uncapped_maturity), 10)', reference: Ours 3}
            """,
    }),
    "on-eu-market": ({"extends": "eu-crr3", "methods": ["frtb-sa"]}, True, {
        "frtb-sa.yaml": """
            method: frtb-sa
            formulas:
              curve: {formula: Label2, reference: Ours 1}
              scaled_jtd: {formula: 'gross_jtd * min(max(EndDate, 0.5), default_horizon)', reference: Ours 2}
            blocks:
              default_risk:
                formulas:
                  hedged_risk: {formula: 1.1 * sum(weight * net_long), reference: Ours 3}
            parts:
              girr_delta:
                levels:
                  factor:
                    from: class_row
                    where: measure == "delta" and curve_type != "inflation"
                    by: [bucket, curve_type, curve, tenor]
              fx_delta:
                formulas:
                  risk_weight: {formula: 0.9 * currency_weight, reference: Ours 4}
            """,
    }),
    "on-finma": ({"extends": "finma-2017", "methods": ["cva-standardised"]}, False, {
        "cva-standardised.yaml": """
            method: cva-standardised
            parameters:
              discount_rate: {value: 4%, reference: Ours 1}
            """,
    }),
    "on-uk": ({"extends": "uk-pra-2027", "methods": ["sa-ccr", "ba-cva", "sa-ccr+ba-cva"]}, True, {
        "ba-cva.yaml": """
            method: ba-cva
            formulas:
              exposure_divisor: {formula: 1.1 if had_lower_alpha else cva_alpha, reference: Ours 1}
            """,
    }),
    "on-us": ({"extends": "us-2021", "methods": ["sa-ccr"]}, False, {
        "sa-ccr.yaml": """
            method: sa-ccr
            levels:
              hedging_set:
                from: position
                within: calculation
                by: [asset_class, hedging_set_name, transaction_kind, margin_period, direction]
            formulas:
              hedging_set_name: {formula: underlying, reference: Ours 1}
            """,
    }),
    "with-bases": ({
        "extends": "basel-2023",
        "methods": ["sa-ccr", "ba-cva", "cem"],
        "method_bases": {"sa-ccr": "us-2021", "cem": "basel-2016"},
    }, True, {}),
    # us-2021 has no frtb-scope, so its rules come from the shipped rule files.
    "added-method": ({"extends": "us-2021", "methods": ["sa-ccr", "frtb-scope"]}, True, {
        "frtb-scope.yaml": """
            method: frtb-scope
            parameters:
              size_limit: {title: Size limit, unit: amount, value: 100000000, reference: Ours 1}
              share_limit: {title: Share limit, unit: percent, value: 4%, reference: Ours 2}
              limits_exceeded: {title: Limits, unit: text, allowed: [both, either], value: both, reference: Ours 3}
            """,
    }),
    "no-parent": ({"methods": ["levy"]}, True, {
        "rules/levy/method.yaml": """
            title: A levy on exposures
            include: [conventions, investment-grade, cva-exposures, exchange-rates]
            parameters:
              discount_rate: {title: Discount rate, unit: percent, value: 5%, reference: Ours 1}
            formulas:
              capital:
                title: Levy
                per: total
                formula: >-
                  sum(discounted_exposure * (0.01 if rating in investment_grade_ratings else 0.03), where=is_covered)
                  - 0.01 * sum(discounted_hedge)
                reference: Ours 2
            results: {per: total, figures: [capital, rwa]}
            """,
    }),
    "for-workbook": ({"extends": "eu-crr3", "methods": ["sa-ccr"]}, False, {}),
}  # fmt: skip

DERIVATIVES = ["books/derivatives/trades.csv", "books/derivatives/netting_sets.csv"]
CHAIN = [*DERIVATIVES, "books/counterparties.csv"]
PROFILES = ["books/short/profile.csv", "books/short/netting_sets.csv", "books/counterparties.csv"]
HEDGED = ["books/exposures.csv", "books/index_hedges.csv"]
SIMULATED = ["simulation/trades.csv", "simulation/netting_sets.csv"]
RUNS = [
    ("basel-2016", "sa-ccr+cva-standardised", CHAIN, {}),
    ("basel-2023", "sa-ccr", DERIVATIVES, {}),
    ("basel-2023", "fair-value", ["simulation/profile.csv", *SIMULATED], {"as_of": "2026-12-31"}),
    ("basel-2023", "frtb-sensitivities", ["books/positions.csv"], {"as_of": "2026-12-31", "currency": "USD"}),
    ("crr-draft-2016", "frtb-scope", ["books/balance_sheet.csv"], {}),
    ("eu-crr3", "sa-ccr-simplified", DERIVATIVES, {}),
    ("eu-crr3", "sa-ccr+ba-cva", [*CHAIN, "books/index_hedges.csv"], {}),
    ("eu-crr3", "oem", DERIVATIVES, {}),
    ("eu-crr3", "imm+ba-cva", PROFILES, {}),
    ("eu-crr3", "sa-cva", ["books/cva.csv"], {}),
    ("eu-crr3", "frtb-sa", ["books/market.csv", "books/tranches.csv", "books/rates.csv"], {"currency": "USD"}),
    ("finma-2017", "cva-standardised", HEDGED, {"overrides": {"discount_rate": "3%"}}),
    ("uk-pra-2027", "sa-ccr+ba-cva", CHAIN, {}),
    ("us-2021", "sa-ccr", DERIVATIVES, {"by": ["counterparty"]}),
    ("rules/on-basel", "sa-ccr+ba-cva", CHAIN, {}),
    ("rules/grandchild", "sa-ccr", DERIVATIVES, {}),
    ("rules/on-basel-2016", "cem+cva-standardised", CHAIN, {}),
    ("rules/on-draft", "frtb-sa", ["books/market.csv"], {}),
    ("rules/on-draft", "frtb-scope", ["books/balance_sheet.csv"], {}),
    ("rules/on-eu", "sa-ccr-simplified", DERIVATIVES, {}),
    ("rules/on-eu", "ba-cva", HEDGED, {}),
    ("rules/on-eu", "imm+ba-cva", PROFILES, {}),
    ("rules/on-eu-market", "frtb-sa", ["books/market.csv"], {}),
    ("rules/on-finma", "cva-standardised", HEDGED, {}),
    ("rules/on-uk", "sa-ccr+ba-cva", CHAIN, {}),
    ("rules/on-us", "sa-ccr", DERIVATIVES, {}),
    ("rules/with-bases", "sa-ccr", DERIVATIVES, {}),
    ("rules/with-bases", "cem", DERIVATIVES, {}),
    ("rules/added-method", "frtb-scope", ["books/balance_sheet.csv"], {}),
    ("rules/no-parent", "levy", HEDGED, {}),
    ("rules/started", "sa-ccr", DERIVATIVES, {}),
]
