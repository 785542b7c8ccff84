format: 2
id: eu-crr3
version: "1.1"
title: The EU's Capital Requirements Regulation as amended by Regulation 2024/1623
description: >-
  Read in the consolidated text of 26 June 2026 and in the delegated regulations that it cites.
status: in_force
effective_from: 2025-01-01
extends: basel-2023
methods: [sa-ccr, sa-ccr-simplified, oem, ba-cva, sa-cva, imm, sa-ccr+ba-cva, sa-ccr-simplified+ba-cva, oem+ba-cva,
          imm+ba-cva, sa-cva+ba-cva, securities-financing, fair-value, frtb-sa, frtb-sensitivities, frtb-scope,
          market-legs, market-simplified, quarter-end]
methods_from: {frtb-sa: 2027-01-01, frtb-sensitivities: 2027-01-01, frtb-scope: 2027-01-01}
law: the CRR
texts:
  - title: Capital Requirements Regulation, consolidated on 26 June 2026
    cited_as: "CRR Art. {article}"
    link: https://eur-lex.europa.eu/eli/reg/2013/575/2026-06-26/eng#art_{article}
  - title: Its annexes
    cited_as: CRR Annex
    link: https://eur-lex.europa.eu/eli/reg/2013/575/2026-06-26/eng
  - title: Delegated regulations of the Commission
    cited_as: "Delegated Regulation {year}/{number}"
    link: https://eur-lex.europa.eu/eli/reg_del/{year}/{number}
  - title: Its delegated regulations of 2014
    cited_as: "Regulation {number}/2014"
    link: https://eur-lex.europa.eu/eli/reg_del/2014/{number}
  - title: The EBA's data point model, taxonomy and validation rules
    cited_as: EBA reporting framework 4.2
    general: true
  - title: Treaty on European Union
    cited_as: Treaty on European Union
    general: true
history:
  "1.0": {reason: The first version.}
  "1.1":
    reason: >-
      Each method was read against the CRR, corrected where it differed, and cites its articles. Each method lists its
      own under corrections.
      It adds risk weights, clearing, wrong-way risk and the other approaches to CVA.
      Trades may be given as booked, in any currency.
      It has the quarter's summary, the returns and the disclosures.
