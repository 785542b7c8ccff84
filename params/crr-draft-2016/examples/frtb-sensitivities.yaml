method: frtb-sensitivities
examples:
  - name: the article's call option
    source: >-
      1 PLUS i article of May 2017, recalculated without its rounding. It prints 86, 4.99, 8.44 and 25.84, and 7.2
      for 72.0 (docs/reference/misprints.md).
    currency: EUR
    tables:
      positions: |
        TradeID,Instrument,Underlying,Quantity,Spot,OptionType,Strike,Expiry,Volatility,InterestRate,Bucket
        call,equity_option,Share,1,110,call,100,1,0.15,0.005,3
    tolerance: 0.0005
    expect:
      - {key: call/spot, figures: {base_value: 12.8584, delta: 85.950, cvr_up: -8.467, cvr_down: -25.821}}
      - {key: call/repo, figures: {delta: 72.0}, tolerance: 0.05}
      - {key: call/volatility, figures: {vega: 4.99}, tolerance: 0.005}
