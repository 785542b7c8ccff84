format: 2
id: basel-2023
version: "1.1"
title: Basel Framework as of 1 January 2023
status: in_force
effective_from: 2023-01-01
methods: [sa-ccr, ba-cva, sa-cva, imm, sa-ccr+ba-cva, imm+ba-cva, sa-cva+ba-cva, securities-financing, fair-value, frtb-sa,
          frtb-sensitivities, market-simplified, market-legs, quarter-end]
law: the Basel Framework
texts:
  - title: Basel Framework, credit risk
    cited_as: "CRE{chapter}"
    link: https://www.bis.org/basel_framework/chapter/CRE/{chapter}.htm
  - title: Basel Framework, market risk
    cited_as: "MAR{chapter}"
    link: https://www.bis.org/basel_framework/chapter/MAR/{chapter}.htm
  - title: IFRS 13 Fair Value Measurement
    cited_as: IFRS 13
    general: true
  - title: An overview of CVA methods of May 2014
    cited_as: CVA methods overview
    general: true
  - title: How regcap reads its input
    cited_as: regcap input convention
    general: true
  - title: How regcap reads its figures into a return
    cited_as: regcap reporting convention
    general: true
  - title: The Common Risk Interchange Format
    cited_as: CRIF
    general: true
  - title: Codes of countries and currencies
    cited_as: "ISO {number}"
    general: true
  - title: The Black-Scholes model
    cited_as: Black-Scholes
    general: true
  - title: The order of currencies in a quote
    cited_as: market convention
    general: true
history:
  "1.0": {reason: The first version.}
  "1.1":
    reason: >-
      Corrections to cleared sets, the scope and maturity of the CVA charge, the internal model method's shortcut, and
      market risk. Each method lists its own under corrections.
      It adds risk weights, clearing, wrong-way risk and the other approaches to CVA.
      Trades may be given as booked, in any currency.
      It has the quarter's summary and the disclosures.
