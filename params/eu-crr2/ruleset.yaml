format: 2
id: eu-crr2
version: "1.1"
title: The EU's Capital Requirements Regulation until the end of 2024 (CRR2)
description: >-
  Read in the consolidated text of 9 July 2024. It states where that text differs from today's, and shares the articles
  that Regulation 2024/1623 left as they were. Under it, FRTB was only reported, and required no capital.
status: superseded
effective_from: 2021-06-28
effective_until: 2024-12-31
extends: eu-crr3
methods: [sa-ccr, sa-ccr-simplified, oem, cva-standardised, sa-ccr+cva-standardised, sa-ccr-simplified+cva-standardised,
          oem+cva-standardised, frtb-sa, frtb-sensitivities, market-simplified, market-legs, quarter-end]
method_bases: {cva-standardised: basel-2016, quarter-end: basel-2016}
law: the CRR until 2024
texts:
  - title: Capital Requirements Regulation, consolidated on 9 July 2024
    cited_as: "CRR Art. {article}"
    link: https://eur-lex.europa.eu/eli/reg/2013/575/2024-07-09/eng#art_{article}
  - title: Its annexes
    cited_as: CRR Annex
    link: https://eur-lex.europa.eu/eli/reg/2013/575/2024-07-09/eng
  # Regulation 2021/931 is left out: it was read only as amended in 2025, so what rests on it is assumed.
  - title: Delegated regulations of 2022
    cited_as: "Delegated Regulation 2022/{number}"
    link: https://eur-lex.europa.eu/eli/reg_del/2022/{number}
  - title: Delegated regulations of 2014
    cited_as: "Regulation {number}/2014"
    link: https://eur-lex.europa.eu/eli/reg_del/2014/{number}
history:
  "1.1": {reason: The first version.}
