format: 2
id: crr-draft-2016
version: "1.1"
title: A reconstruction of the Commission's CRR proposal of November 2016
description: >-
  COM(2016) 850 never became law, and its articles could not be read. This is rebuilt from an article on it, from
  the Basel standard that it followed and from the CRR as adopted.
status: draft
extends: basel-2016
methods: [frtb-sa, frtb-sensitivities, frtb-scope, quarter-end]
law: the Commission's proposal of 2016
texts:
  - title: The proposal
    cited_as: COM(2016) 850
    link: https://eur-lex.europa.eu/legal-content/EN/TXT/?uri=CELEX:52016PC0850
history:
  "1.0": {reason: The first version.}
  "1.1":
    reason: >-
      One exceeded limit is enough to make the approach mandatory, as in the adopted text, and inherited rules are
      marked as assumed. Each method lists its own under corrections.
