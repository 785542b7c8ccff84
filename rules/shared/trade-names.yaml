# What the underlying of a trade says, and where that contradicts the trade's other cells.
standing: secondary

parameters:
  currency_codes:
    title: Currency codes, by which a pair without a slash is known
    unit: text
    list: [AED, AFN, ALL, AMD, ANG, AOA, ARS, AUD, AWG, AZN, BAM, BBD, BDT, BGN, BHD, BIF, BMD, BND, BOB, BRL, BSD,
           BTN, BWP, BYN, BZD, CAD, CDF, CHF, CLF, CLP, CNH, CNY, COP, COU, CRC, CUP, CVE, CZK, DJF, DKK, DOP, DZD,
           EGP, ERN, ETB, EUR, FJD, FKP, GBP, GEL, GHS, GIP, GMD, GNF, GTQ, GYD, HKD, HNL, HRK, HTG, HUF, IDR, ILS,
           INR, IQD, IRR, ISK, JMD, JOD, JPY, KES, KGS, KHR, KMF, KPW, KRW, KWD, KYD, KZT, LAK, LBP, LKR, LRD, LSL,
           LYD, MAD, MDL, MGA, MKD, MMK, MNT, MOP, MRU, MUR, MVR, MWK, MXN, MXV, MYR, MZN, NAD, NGN, NIO, NOK, NPR,
           NZD, OMR, PAB, PEN, PGK, PHP, PKR, PLN, PYG, QAR, RON, RSD, RUB, RWF, SAR, SBD, SCR, SDG, SEK, SGD, SHP,
           SLE, SOS, SRD, SSP, STN, SVC, SYP, SZL, THB, TJS, TMT, TND, TOP, TRY, TTD, TWD, TZS, UAH, UGX, USD, UYU,
           UZS, VES, VND, VUV, WST, XAF, XAG, XAU, XCD, XCG, XDR, XOF, XPD, XPF, XPT, YER, ZAR, ZMW, ZWG]
    reference: ISO 4217, and CNH

  electricity_names:
    title: Underlyings that are electricity, even under the subclass energy
    unit: text
    list: [electricity, power, strom, elektrizität, électricité, electricite, electricidad, elettricità, elettricita,
           eletricidade, elektriciteit]
    reference: regcap input convention
    standing: choice

  volatility_words:
    title: Words that name a volatility
    unit: text
    list: [volatility, variance, vix, vstoxx, vdax, volatilität, varianz, volatilité]
    reference: regcap input convention
    standing: choice

levels:
  commodity_name:
    title: the underlying
    from: trade
    where: asset_class == "commodity" and given(underlying)
    by: [underlying, trade_subclass]
  single_name:
    title: the underlying
    from: trade
    where: trade_subclass == "single_name" and given(underlying)
    by: underlying
  priced_name:
    title: the underlying
    from: trade
    where: asset_class in ["equity", "commodity", "other"] and given(underlying) and not is_volatility and not given(basis)
    by: [asset_class, underlying]

parts:
  names_volatility:
    block: word_search
    levels:
      searched: {same_as: priced_name}
      candidate: {title: name, from: priced_name, where: 'contains_any(spelling, volatility_words)'}
      attempt: {from: candidate, for_each: {word: volatility_words}}
    formulas:
      spelling: {formula: 'join(" ", lower(underlying), " ")', reference: regcap input convention}

formulas:
  commodity_text: {title: Name of the commodity, per: commodity_name, formula: underlying, reference: regcap input convention}
  single_name_text: {title: The single name, per: single_name, formula: underlying, reference: regcap input convention}

  is_pair_without_slash:
    title: Whether the underlying is two currency codes, as EURUSD or EUR-USD
    per: trade
    formula: >-
      asset_class == "fx" and given(underlying) and not contains(underlying, "/")
      and left(underlying, 3) in currency_codes and right(underlying, 3) in currency_codes
      and (length(underlying) == 6 or length(underlying) == 7 and right(left(underlying, 4), 1) in ["-", ".", "_", ":"])
    reference: regcap input convention

  names_a_pair:
    title: Whether the trade is on a currency pair
    per: trade
    formula: asset_class == "fx" and (contains(underlying, "/") or is_pair_without_slash if given(underlying) else is_by_legs)
    reference: regcap input convention

  first_currency:
    title: First currency of the pair
    per: trade
    where: asset_class == "fx"
    cases:
      - {label: the currency received, when: is_by_legs and not given(underlying), then: receive_currency}
      - {label: as quoted, then: 'left(underlying, 3) if is_pair_without_slash else upper(before(underlying, "/"))'}
    reference: CRE52.59
    standing: primary

  second_currency:
    title: Second currency of the pair
    per: trade
    where: asset_class == "fx"
    cases:
      - {label: the currency paid, when: is_by_legs and not given(underlying), then: pay_currency}
      - {label: as quoted, then: 'right(underlying, 3) if is_pair_without_slash else upper(after(underlying, "/"))'}
    reference: CRE52.59
    standing: primary

checks:
  commodity_fits_subclass:
    per: commodity_name
    where: named_commodity != "unknown" and trade_subclass != "none"
    require: >-
      trade_subclass == "electricity" if named_commodity == "electricity"
      else trade_subclass == "energy" if named_commodity in ["oil", "gas"]
      else trade_subclass in ["metals", "precious_metals", "gold"]
    severity: warning
    column: subclass
    message: reads as {named_commodity}, but counts under the subclass {trade_subclass}
    remedy: Give electricity for power, energy for oil and gas, and metals, precious_metals or gold for a metal.
    reference: CRE52.72

  metal_is_no_currency:
    per: trade
    where: asset_class in ["fx", "interest_rate"] and given(underlying)
    require: left(underlying, 3) not in precious_metal_codes and right(underlying, 3) not in precious_metal_codes
    severity: warning
    column: asset_class
    message: is on {underlying} and counts as {asset_class}, but a precious metal is a commodity, with a higher factor
    remedy: Give the asset class commodity, and the subclass gold or precious_metals.
    reference: CRE52.72

  index_is_no_single_name:
    per: single_name
    require: not names_index.is_found
    severity: warning
    column: subclass
    message: reads as an index, but counts as a single name
    remedy: If it is an index, give the subclass index.
    reference: CRE52.72

  tranche_is_no_single_name:
    per: trade
    where: asset_class == "credit" and given(attachment)
    require: trade_subclass != "single_name"
    severity: warning
    column: subclass
    message: is a tranche, but has the subclass single_name
    remedy: A tranche is on a pool of names. Give the subclass index.
    reference: CRE52.72

  volatility_is_marked:
    per: priced_name
    require: not names_volatility.is_found
    severity: warning
    column: underlying
    message: reads as a volatility, but its trades are not marked is_volatility
    remedy: If they refer to volatility or variance, set is_volatility to true.
    reference: CRE52.47

  currency_pair_is_fx:
    per: priced_name
    where: length(underlying) == 6 or length(underlying) == 7 and right(left(underlying, 4), 1) in ["/", "-", ".", "_"]
    require: >-
      left(underlying, 3) not in currency_codes or right(underlying, 3) not in currency_codes
      or asset_class == "commodity" and left(underlying, 3) in precious_metal_codes
    severity: warning
    column: asset_class
    message: reads as a currency pair or a precious metal, but counts as {asset_class}
    remedy: Give the asset class fx for two currencies, and commodity for a metal.
    reference: CRE52.45
