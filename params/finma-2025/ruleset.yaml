format: 2
id: finma-2025
version: "1.1"
title: Switzerland's Capital Adequacy Ordinance and FINMA's ordinances, from 2025
description: >-
  FINMA's ordinances on credit risk (KreV) and market risk (MarV) were read in German, without their annexes. What the
  annexes and the Federal Council's ordinance (ERV) say comes from a summary. The ordinances adopt Basel's MAR20 to MAR23
  and MAR50 by reference, so these count as Swiss law. Any other rule that cites only Basel is assumed to be the same.
status: in_force
effective_from: 2025-01-01
extends: basel-2023
methods: [sa-ccr, sa-ccr-simplified, ba-cva, sa-cva, sa-ccr+ba-cva, sa-ccr-simplified+ba-cva, sa-cva+ba-cva, frtb-sa,
          frtb-sensitivities, market-simplified, market-legs, quarter-end]
law: the Swiss ordinances
texts:
  - {title: The Capital Adequacy Ordinance, cited_as: ERV}
  - {title: FINMA's ordinance on credit risk, cited_as: KreV, link: "https://fedlex.data.admin.ch/eli/cc/2024/141"}
  - {title: FINMA's ordinance on market risk, cited_as: MarV, link: "https://fedlex.data.admin.ch/eli/cc/2024/142"}
  - {title: "Basel's MAR20, adopted by MarV Art. 53(1)", cited_as: MAR20, link: "https://www.bis.org/basel_framework/chapter/MAR/20.htm"}
  - {title: "Basel's MAR21, adopted by MarV Art. 53(1)", cited_as: MAR21, link: "https://www.bis.org/basel_framework/chapter/MAR/21.htm"}
  - {title: "Basel's MAR22, adopted by MarV Art. 53(1)", cited_as: MAR22, link: "https://www.bis.org/basel_framework/chapter/MAR/22.htm"}
  - {title: "Basel's MAR23, adopted by MarV Art. 53(1)", cited_as: MAR23, link: "https://www.bis.org/basel_framework/chapter/MAR/23.htm"}
  - {title: "Basel's MAR50, adopted by KreV Art. 155(3)", cited_as: MAR50, link: "https://www.bis.org/basel_framework/chapter/MAR/50.htm"}
history:
  "1.1": {reason: The first version.}
