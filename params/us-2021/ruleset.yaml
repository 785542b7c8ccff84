format: 2
id: us-2021
version: "1.1"
title: The US standardized approach for counterparty credit risk, as amended to January 2021
description: >-
  12 CFR 217.132(c), read in its twin 3.132(c) without the formula images. A rule that cites Basel is only assumed to
  be the same in the US.
status: in_force
extends: basel-2023
methods: [sa-ccr, sa-ccr+rwa, securities-financing, fair-value, quarter-end]
law: 12 CFR 217
texts:
  - title: Code of Federal Regulations, title 12
    cited_as: "12 CFR {part}.{section}"
    link: https://www.ecfr.gov/current/title-12/section-{part}.{section}
history:
  "1.0": {reason: The first version.}
  "1.1":
    reason: >-
      Corrections to inflation trades and cleared sets. It cites its own paragraphs, and marks the rest as assumed.
      Each method lists its own under corrections.
      It adds cleared transactions and default funds.
      Trades may be given as booked, in any currency.
      It has the quarter's summary.
