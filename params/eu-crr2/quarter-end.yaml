method: quarter-end
standing: primary

remove:
  checks: simplified_cva_stands_alone

cites:
  rwa_multiple: CRR Art. 92(4)(b)
  total_rwa: CRR Art. 92(3)
  total_capital: CRR Art. 92(1)(c)
  one_method_for_cva: CRR Art. 381

formulas:
  is_counted:
    formula: risk != "market" or basis == ("simplified" if market_approach == "not_stated" else market_approach)
    reference: CRR Art. 325c(1)

checks:
  market_risk_has_its_capital:
    per: total
    where: has_market_risk
    require: count(over=charge, where=risk == "market" and is_counted) > 0
    severity: warning
    message: has no capital for market risk, since FRTB was only reported under this law
    remedy: "Add market-simplified to book.yaml. For an impact study, add quarter-end with the option market_approach: frtb."
    reference: CRR Art. 325c(1)

templates:
  SUMMARY: {reference: "CRR Art. 92(1)(c), 92(3)"}
