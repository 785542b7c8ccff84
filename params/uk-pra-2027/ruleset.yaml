format: 2
id: uk-pra-2027
version: "1.1"
title: The UK's PRA Rulebook from 2027 (PS1/26)
description: >-
  The PRA's final text could not be read. This follows its near-final CVA rules, a transcription and quotations. A
  rule that cites Basel or the EU's CRR is only assumed to be the same in the UK.
status: in_force
effective_from: 2027-01-01
extends: basel-2023
methods: [sa-ccr, ba-cva, sa-cva, imm, sa-ccr+ba-cva, imm+ba-cva, sa-cva+ba-cva, securities-financing, fair-value, frtb-sa,
          frtb-sensitivities, quarter-end]
method_bases: {sa-ccr: eu-crr3, imm: eu-crr3}
law: the PRA Rulebook
texts:
  - title: PRA Rulebook
    cited_as: PRA Rulebook
history:
  "1.0": {reason: The first version.}
  "1.1":
    reason: >-
      Corrections to the CVA charge's alpha and scope and to one-way margin, and those of its parents. Inherited rules
      are marked as assumed. Each method lists its own under corrections.
      It adds risk weights, clearing, wrong-way risk and the other approaches to CVA.
      Trades may be given as booked, in any currency.
      It has the quarter's summary.
