method: cva-standardised
examples:
  - name: two counterparties without hedges
    source: FINMA's examples of 20 June 2018, example 1
    tables:
      exposures: |
        counterparty,ead,maturity,rating
        C1,10,15,A
        C1,20,1,A
        C2,10,10,BB
        C2,5,2,BB
        C2,20,1,BB
    tolerance: 0.005
    expect:
      - figures: {capital: 6.04}
      - {key: C1, figures: {counterparty_risk: 1.00}}
      - {key: C2, figures: {counterparty_risk: 2.15}}

  - name: with single-name and index hedges
    source: >-
      FINMA's examples of 20 June 2018, example 2, recalculated. FINMA prints 3.41, having swapped the weights of
      the two indices (docs/reference/misprints.md).
    tables:
      exposures: |
        counterparty,ead,maturity,rating
        C1,10,15,A
        C1,20,1,A
        C2,10,10,BB
        C2,5,2,BB
        C2,20,1,BB
      hedges: |
        hedge_id,hedge_type,counterparty,notional,maturity,rating
        H1,single_name,C2,20,2,
        H2,single_name,C2,10,0.5,
        I1,index,,10,2,BBB
        I2,index,,5,10,BB
    tolerance: 0.005
    expect:
      - figures: {capital: 3.32}
      - {key: C2, figures: {counterparty_risk: 1.29}}
      - {key: I1, figures: {index_hedge_risk: 0.190}, tolerance: 0.0005}
      - {key: I2, figures: {index_hedge_risk: 0.787}, tolerance: 0.0005}
