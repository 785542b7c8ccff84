format: 2
id: basel-2016
version: "1.1"
title: Basel standards as they stood in 2016
description: >-
  SA-CCR as published in BCBS 279, the current exposure method of Basel II that it replaced, the CVA charge of Basel
  III, and the market risk standard of January 2016 (d352), which never applied. These texts could not be read, so a
  rule that cites today's framework is only assumed to have been the same.
status: superseded
effective_until: 2022-12-31
extends: basel-2023
methods: [sa-ccr, cem, cva-standardised, imm, sa-ccr+cva-standardised, cem+cva-standardised, imm+cva-standardised,
          fair-value, cem+fair-value, frtb-sa, frtb-sensitivities, quarter-end]
law: the Basel standards of 2016
texts:
  - title: Basel II and Basel III
    cited_as: Basel II
  - title: Papers of the Basel Committee
    cited_as: "BCBS {number}"
    link: https://www.bis.org/publ/bcbs{number}.htm
  - title: Minimum capital requirements for market risk, January 2016
    cited_as: d352
    link: https://www.bis.org/bcbs/publ/d352.htm
history:
  "1.0": {reason: The first version.}
  "1.1":
    reason: >-
      It takes the corrections of basel-2023, and marks what it inherits as assumed. Each method lists its own under
      corrections.
