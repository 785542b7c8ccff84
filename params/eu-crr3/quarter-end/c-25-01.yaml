# The codes and labels are the European Banking Authority's, from its reporting framework 4.2.
method: quarter-end
standing: primary

templates:
  C_25_01:
    code: C 25.01
    title: Credit valuation adjustment risk
    filed_as: C_25.01
    from: 2026-03-31
    until: 2027-12-30
    reference: CRR Art. 382 to 385
    note: The instructions for this template were not read. Its columns are joined to the articles of the CRR by their labels.
    only_if: basic_cva_calculations > 0 or has_standardised_cva
    rows:
      r0010: {label: Transactions in scope of the own funds requirement for CVA risk}
      r0020: {label: "of which: derivatives only", under: r0010}
      r0030:
        label: "of which: Otherwise exempted transactions that institutions choose to reintegrate in the calculation of own funds requirements"
        under: r0010
        where: trades == "reintegrated"
        meaning: reading
        note: Reintegrated trades are calculated by themselves, with the single-name hedges of their counterparties.
        reference: CRR Art. 382(4a)
      r0038: {label: Memorandum items, heading: true}
      r0039: {label: "CVA exemptions: marginal impact of reintegration", under: r0038, heading: true}
      r0040: {label: All transactions exempted, under: r0039, where: trades == "all"}
      r0050: {label: Client's transactions, under: r0040, where: trades == "client"}
      r0060: {label: Transactions with non-financial counterparties, under: r0040, where: trades == "non_financial"}
      r0070: {label: Transactions with EU non-financial counterparties only, under: r0060, where: trades == "non_financial_eu"}
      r0080:
        label: Transactions with third country non-financial counterparties only
        under: r0060
        where: trades == "non_financial_third_country"
      r0090: {label: Intragroup transactions, under: r0040, where: trades == "intragroup"}
      r0100: {label: Transactions with pension funds counterparties, under: r0040, where: trades == "pension_fund"}
      r0110: {label: Transactions with sovereign counterparties, under: r0040, where: trades == "sovereign"}
      r0120:
        label: CVA hedges of exempted transactions not included in scope of CVA
        under: r0038
        left_to_bank: hedges.csv holds only the hedges that count in the charge.
      r0130:
        label: Total non-centrally cleared SFTs that are fair-valued for accounting purposes, excluding exempted transactions
        under: r0038
        reference: CRR Art. 382(2)
      r0139: {label: CVA hedges, under: r0038, heading: true}
      r0140: {label: Single name CDS, under: r0139}
      r0150: {label: Index CDS, under: r0139}
      r0160: {label: Other derivatives classified as CVA risk hedges, under: r0139}
      r0169: {label: Counterparty types of transactions subject to the SA-CVA approach, under: r0038, heading: true}
      r0170: {label: Central banks, under: r0169}
      r0180: {label: General governments, under: r0169}
      r0190: {label: Credit institutions, under: r0169}
      r0200: {label: Investment firms, under: r0169}
      r0210: {label: Other financial corporations (excluding investment firms), under: r0169}
      r0220: {label: Non-financial corporations, under: r0169}
      r0230: {label: Aggregation of systematic components of CVA risk, under: r0038}
      r0240: {label: Aggregation of idiosyncratic components of CVA risk, under: r0038}
    columns:
      c0010:
        label: CCR exposure value
        formula: sum(exposure_value, over=cva_exposure, where=in_cell)
        meaning: reading
        note: The exposure value is after incurred CVA. A netting set with exempt trades counts as if it held only the others.
        reference: CRR Art. 273(6)
      c0020:
        label: Own funds requirements for CCR
        formula: sum(ccr_own_funds, over=cva_exposure, where=in_cell)
        meaning: reading
        note: Own funds for counterparty risk are 8% of the risk-weighted exposure value, without default funds.
        reference: CRR Art. 92(4)(a), (g)
      c0030:
        label: Notional amount
        formula: sum(notional, over=cva_exposure, where=in_cell)
        known_if: all(given(notional), over=cva_exposure, where=in_cell)
        left_to_bank: Exposure profiles have no notionals.
        meaning: reading
        note: Each trade counts once with its notional, before netting and before any supervisory duration.
      c0040:
        label: Incurred CVA
        formula: sum(incurred_cva, over=cva_exposure, where=in_cell)
        known_if: all(given(incurred_cva), over=cva_exposure, where=in_cell)
        left_to_bank: counterparties.csv gives no incurred_cva.
        meaning: reading
        note: A counterparty's incurred CVA counts in the proportion in which its exposure is in scope.
        reference: CRR Art. 273(6)
      c0049: {label: Simplified treatment for derivative positions of CIU, heading: true}
      c0050:
        label: Own funds requirements
        under: c0049
        left_to_bank: regcap does not calculate the charge for derivatives that funds hold.
        reference: CRR Art. 132a(3)
      c0059: {label: Simplified approach, heading: true}
      c0060:
        label: Own funds requirements
        under: c0059
        only_if: has_simplified_cva
        where: approach == "simplified"
        formula: sum(own_funds, over=cva_basic, where=in_cell)
        reference: CRR Art. 385
      c0069: {label: Reduced BA-CVA approach, heading: true}
      c0070:
        label: Own funds requirements
        under: c0069
        only_if: has_reduced_cva
        where: approach == "reduced"
        formula: sum(own_funds, over=cva_basic, where=in_cell)
        reference: CRR Art. 384(3)
      c0079: {label: Full BA-CVA approach, heading: true}
      c0080: {label: Notional of CVA hedges, under: c0079, only_if: has_full_cva, reference: CRR Art. 386(3)}
      c0090:
        label: BACVA csr-unhedged
        under: c0079
        only_if: has_full_cva
        where: approach == "full"
        formula: sum(discount_scalar * k_reduced, over=cva_basic, where=in_cell)
        meaning: open
        note: As in Art. 384, the unhedged term includes the discount scalar, and the hedged term does not.
        reference: CRR Art. 384(2), (3)
      c0100:
        label: BACVA csr-hedged
        under: c0079
        only_if: has_full_cva
        where: approach == "full"
        formula: sum(k_hedged, over=cva_basic, where=in_cell)
        reference: CRR Art. 384(2)
      c0110:
        label: Own funds requirements
        under: c0079
        only_if: has_full_cva
        where: approach == "full"
        total: full_cva_beta * c0090 + full_cva_discount_scalar * (1 - full_cva_beta) * c0100
        total_if: has_full_cva
        formula: sum(own_funds, over=cva_basic, where=in_cell)
        reference: CRR Art. 384(2)
      c0119: {label: SA-CVA approach, heading: true}
      c0120:
        label: Notional of CVA hedges
        under: c0119
        left_to_bank: The sensitivities do not give the notionals of their hedges.
        reference: CRR Art. 386(2)
      c0130:
        label: Number of counterparties
        under: c0119
        type: count
        left_to_bank: The sensitivities do not say who the counterparties are.
      c0133: {label: Own funds requirements for netting sets under the SA-CVA approach, under: c0119, heading: true}
      c0134: {label: Interest rate risk, under: c0133, heading: true}
      c0135: {label: Foreign exchange, under: c0133, heading: true}
      c0136: {label: Counterparty credit spread, under: c0133, heading: true}
      c0137: {label: Reference credit spread, under: c0133, heading: true}
      c0138: {label: Equity, under: c0133, heading: true}
      c0139: {label: Commodity, under: c0133, heading: true}
      c0140: {label: Delta risks, under: c0134, where: risk_class == "GIRR" and measure == "delta"}
      c0150: {label: Vega risks, under: c0134, where: risk_class == "GIRR" and measure == "vega"}
      c0160: {label: Delta risks, under: c0135, where: risk_class == "FX" and measure == "delta"}
      c0170: {label: Vega risks, under: c0135, where: risk_class == "FX" and measure == "vega"}
      c0180: {label: Delta risks, under: c0136, where: risk_class == "CSR_CPY" and measure == "delta"}
      c0200: {label: Delta risks, under: c0137, where: risk_class == "CSR_REF" and measure == "delta"}
      c0210: {label: Vega risks, under: c0137, where: risk_class == "CSR_REF" and measure == "vega"}
      c0220: {label: Delta risks, under: c0138, where: risk_class == "EQ" and measure == "delta"}
      c0230: {label: Vega risks, under: c0138, where: risk_class == "EQ" and measure == "vega"}
      c0240: {label: Delta risks, under: c0139, where: risk_class == "COMM" and measure == "delta"}
      c0250: {label: Vega risks, under: c0139, where: risk_class == "COMM" and measure == "vega"}
      c0260:
        label: mCVA
        under: c0133
        type: percent
        formula: largest(multiplier, over=cva_standardised)
        note: The charge of each risk class includes the multiplier.
        reference: CRR Art. 383b(8)
      c0270: {label: Own funds requirements, under: c0119, reference: CRR Art. 383(3)}
      c0280: {label: Total own funds requirements, total: c0050 + c0060 + c0070 + c0110 + c0270, reference: CRR Art. 382a(3)}
      c0290: {label: Total risk exposure amount, total: rwa_multiple * c0280, reference: CRR Art. 92(6)(b)}
    cells:
      r0010 r0020 c0010-c0110:
        where: trades == "in_scope"

      # Exposures
      r0010-r0110 c0010-c0040:
        known_if: basic_cva_is_from_derivatives and not has_standardised_cva
        left_to_bank: Only a method that starts from trades or profiles knows it, and exposures.csv and sensitivities do not say.

      # The basic and the simplified approach
      r0020-r0110 c0060-c0110:
        known_if: basic_cva_is_from_derivatives
        left_to_bank: exposures.csv does not say which rows are derivatives or reintegrated, and leaves exempt trades out.
      r0030 c0010 c0020 c0060-c0110:
        known_if: sum(partly_reintegrated, over=cva_gap) == 0
        left_to_bank: A netting set holds both reintegrated trades and others in scope, and has one exposure for all of them.
      r0030 c0100 c0110:
        known_if: sum(shared_hedges, over=cva_gap) == 0
        left_to_bank: hedges.csv does not say how much of a hedge belongs to the reintegrated trades.
      r0040-r0110 c0010-c0290:
        meaning: reading
        note: >-
          A marginal impact is the figure with that group of exempt trades brought back, less the figure without it.
          The hedges stay as they are. The groups need not add up.
        reference: CRR Art. 382(4b)
      r0040-r0110 c0010 c0020 c0060-c0110:
        known_if: sum(without_sector, over=cva_gap) == 0
        left_to_bank: An exempt counterparty has no sector in counterparties.csv.
      r0050-r0110 c0010 c0020 c0060-c0110:
        known_if: sum(without_one_reason, over=cva_gap) == 0
        left_to_bank: A netting set is exempt without a cva_exemption, or for several reasons.
      r0070 r0080 c0010 c0020 c0060-c0110:
        known_if: sum(without_country, over=cva_gap) == 0
        left_to_bank: An exempt non-financial counterparty has no country in counterparties.csv.
      r0130 c0010-c0270:
        left_to_bank: The files do not say which securities financing transactions are fair-valued.
      r0140 c0080: {formula: "sum(single_name_hedges, over=cva_basic, where=given(single_name_hedges))"}
      r0150 c0080: {formula: "sum(index_hedges, over=cva_basic, where=given(index_hedges))"}
      r0230 r0240:
        where: trades == "in_scope"
        meaning: open
        note: >-
          The systematic components are the sum of the counterparties' stand-alone charges, and the idiosyncratic ones the root
          of the sum of their squares. Both are before the correlation and the discount scalar.
      r0230 c0070 c0090: {formula: "sum(systematic, over=cva_basic, where=in_cell)"}
      r0240 c0070 c0090:
        formula: sqrt(sum(idiosyncratic^2, over=cva_basic, where=in_cell))
        known_if: count(over=cva_basic, where=in_cell) <= 1 or cva_counterparties_are_apart
        left_to_bank: Several methods take the basic approach, and a counterparty is or may be in two of them.

      # The standardised approach
      c0120-c0270: {only_if: has_standardised_cva}
      r0010 c0130: {total: r0170 + r0180 + r0190 + r0200 + r0210 + r0220}
      r0010 c0140-c0270: {where: trades == "in_scope"}
      r0020 c0140-c0270: {where: trades == "derivatives"}
      r0010-r0110 c0140-c0250 c0270:
        known_if: any(in_cell, over=cva_standardised)
        left_to_bank: The sensitivities do not say which trades are derivatives or reintegrated, and leave exempt trades out.
      r0010-r0110 c0140-c0250:
        formula: sum(own_funds, over=cva_standardised, where=in_cell)
        reference: CRR Art. 383b(8)
      r0010-r0110 c0270:
        total: c0140 + c0150 + c0160 + c0170 + c0180 + c0200 + c0210 + c0220 + c0230 + c0240 + c0250
        formula: sum(own_funds, over=cva_standardised, where=in_cell)
    validations:
      v23065_m:
        title: Derivatives are part of the trades in scope
        for: c0010 c0020 c0060 c0070 c0090-c0110 c0140-c0250 c0270-c0290
        require: r0010 >= r0020
        severity: warning
        reference: EBA validation rule
      v23066_m:
        title: Reintegrated trades are part of the trades in scope
        for: c0010 c0020 c0060 c0070 c0090-c0110 c0140-c0250 c0270-c0290
        require: r0010 >= r0030
        severity: warning
        reference: EBA validation rule
      v23067_m:
        title: EU non-financial counterparties are part of all non-financial ones
        for: c0010 c0020 c0060 c0070 c0110 c0270-c0290
        require: r0060 >= r0070
        severity: warning
        reference: EBA validation rule
      v23068_m:
        title: Third-country non-financial counterparties are part of all non-financial ones
        for: c0010 c0020 c0060 c0070 c0110 c0270-c0290
        require: r0060 >= r0080
        severity: warning
        reference: EBA validation rule
      v23069_m:
        title: Clients' trades are part of all exempt trades
        for: c0010 c0020 c0060 c0070 c0110 c0270-c0290
        require: r0040 >= r0050
        severity: warning
        reference: EBA validation rule
      v23070_m:
        title: Trades with non-financial counterparties are part of all exempt trades
        for: c0010 c0020 c0060 c0070 c0110 c0270-c0290
        require: r0040 >= r0060
        severity: warning
        reference: EBA validation rule
      v23071_m:
        title: Intragroup trades are part of all exempt trades
        for: c0010 c0020 c0060 c0070 c0110 c0270-c0290
        require: r0040 >= r0090
        severity: warning
        reference: EBA validation rule
      v23072_m:
        title: Trades with pension funds are part of all exempt trades
        for: c0010 c0020 c0060 c0070 c0110 c0270-c0290
        require: r0040 >= r0100
        severity: warning
        reference: EBA validation rule
      v23073_m:
        title: Trades with sovereigns are part of all exempt trades
        for: c0010 c0020 c0060 c0070 c0110 c0270-c0290
        require: r0040 >= r0110
        severity: warning
        reference: EBA validation rule
      v23074_m:
        title: "Reintegrated trades are part of the trades in scope, for derivatives in funds"
        for: c0050
        require: r0010 >= r0030
        severity: warning
        reference: EBA validation rule
      v23075_m:
        title: "Reintegrated trades are part of the trades in scope, for derivatives in funds"
        for: c0050
        require: r0010 >= r0030
        severity: warning
        reference: EBA validation rule
      v23076_m:
        title: "EU non-financial counterparties are part of all non-financial ones, for derivatives in funds"
        for: c0050
        require: r0060 >= r0070
        severity: warning
        reference: EBA validation rule
      v23077_m:
        title: "Third-country non-financial counterparties are part of all non-financial ones, for derivatives in funds"
        for: c0050
        require: r0060 >= r0080
        severity: warning
        reference: EBA validation rule
      v23078_m:
        title: "Clients' trades are part of all exempt trades, for derivatives in funds"
        for: c0050
        require: r0040 >= r0050
        severity: warning
        reference: EBA validation rule
      v23079_m:
        title: "Trades with non-financial counterparties are part of all exempt trades, for derivatives in funds"
        for: c0050
        require: r0040 >= r0060
        severity: warning
        reference: EBA validation rule
      v23080_m:
        title: "Intragroup trades are part of all exempt trades, for derivatives in funds"
        for: c0050
        require: r0040 >= r0090
        severity: warning
        reference: EBA validation rule
      v23081_m:
        title: "Trades with pension funds are part of all exempt trades, for derivatives in funds"
        for: c0050
        require: r0040 >= r0100
        severity: warning
        reference: EBA validation rule
      v23082_m:
        title: "Trades with sovereigns are part of all exempt trades, for derivatives in funds"
        for: c0050
        require: r0040 >= r0110
        severity: warning
        reference: EBA validation rule
      v23084_m:
        title: "The groups add up to all exempt trades, for derivatives in funds"
        for: c0050
        require: r0040 == r0050 + r0060 + r0090 + r0100 + r0110
        severity: warning
        reference: EBA validation rule
      v23232_s:
        title: Incurred CVA and the multiplier are not negative
        for: c0040 c0260
        require: r0010 >= 0
        tolerance: 0
        severity: warning
        reference: EBA validation rule
      v23236_s:
        title: The notionals of hedges under SA-CVA are not negative
        for: r0120 r0140-r0160
        require: c0120 >= 0
        tolerance: 0
        severity: warning
        reference: EBA validation rule
      v23347_s:
        title: The notionals of hedges under BA-CVA are not negative
        for: r0120 r0140 r0150
        require: c0080 >= 0
        tolerance: 0
        severity: warning
        reference: EBA validation rule
      v23348_s:
        title: The numbers of counterparties are not negative
        for: r0010 r0170-r0220
        require: c0130 >= 0
        tolerance: 0
        severity: warning
        reference: EBA validation rule
      v23709_s:
        title: The notional is not negative
        require: r0020.c0030 >= 0
        tolerance: 0
        severity: warning
        reference: EBA validation rule
      v23710_s:
        title: The charges without hedges are not negative
        for: r0010-r0110 r0130 r0230 r0240
        require: min(c0070, c0090) >= 0
        tolerance: 0
        severity: warning
        reference: EBA validation rule
      v903658_s:
        title: The charge for derivatives in funds is not negative
        for: r0010 r0030-r0110 r0130
        require: c0050 >= 0
        tolerance: 0
        severity: warning
        reference: EBA validation rule
      full_approach_is_in_the_total:
        title: The full basic approach has own funds if it has their two terms. Without that method in the book, enter column 0110 too.
        require: filled(c0110) or not (filled(c0090) or filled(c0100))
        for: r0010
        severity: warning
        reference: CRR Art. 384(2)
    tie_outs:
      cva_own_funds:
        title: The own funds requirements are the capital of the methods for CVA risk
        require: r0010.c0280 == sum(charge.capital, where=risk == "cva")
      cva_risk_exposure_amount:
        title: The risk exposure amount is that of the methods for CVA risk
        require: r0010.c0290 == sum(charge.rwa, where=risk == "cva")
