format: 2
id: finma-2017
version: "1.1"
title: FINMA circular 2017/7, standardised approach for CVA risk
description: >-
  The Basel charge, which FINMA's examples of June 2018 follow. The circular itself was not read: its treatment of
  unrated counterparties, its simplified approach and its dates are not covered.
status: superseded
extends: basel-2016
methods: [cva-standardised, quarter-end]
law: FINMA's circular 2017/7
texts:
  - title: FINMA's circular and examples
    cited_as: FINMA
history:
  "1.0": {reason: The first version.}
  "1.1":
    reason: >-
      It marks what it inherits from Basel as assumed.
