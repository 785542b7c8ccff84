# How `regcap list` and the workbench group the methods: by what a user wants to know. It is part of no rule set.
groups:
  - title: Exposure to each counterparty
    methods: [sa-ccr, sa-ccr-simplified, oem, cem, imm]

  - title: Capital for counterparty and CVA risk, from trades or profiles
    methods: [sa-ccr+ba-cva, sa-ccr-simplified+ba-cva, oem+ba-cva, imm+ba-cva, sa-ccr+rwa,
              sa-ccr+cva-standardised, sa-ccr-simplified+cva-standardised, oem+cva-standardised,
              cem+cva-standardised, imm+cva-standardised, securities-financing]

  - title: Capital for CVA risk, from exposures or sensitivities
    methods: [ba-cva, sa-cva, sa-cva+ba-cva, cva-standardised]

  - title: CVA and DVA for the accounts
    methods: [fair-value, cem+fair-value]

  - title: Capital for market risk
    methods: [market-simplified, market-legs, frtb-sa, frtb-sensitivities, frtb-scope]

  - title: The bank's total and its returns
    methods: [quarter-end]
