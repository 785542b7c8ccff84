method: quarter-end
examples:
  - name: the charges of three risks
    source: By hand. 1,000 + 50 + 200 + 500 = 1,750, and 8% of that is 140.
    tables:
      reported_charges: |
        reported_by,risk,basis,capital,rwa
        chain,counterparty,trades,,1000
        chain,counterparty,default_funds,,50
        chain,cva,,16,200
        market,market,simplified,40,500
    tolerance: 0.000001
    expect:
      - figures: {total_rwa: 1750, total_capital: 140}
