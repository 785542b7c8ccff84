method: quarter-end
standing: primary

cites:
  rwa_multiple: CRR Art. 92(4)(b)
  total_rwa: CRR Art. 92(3)
  total_capital: CRR Art. 92(1)(c)
  one_method_for_cva: CRR Art. 381

templates:
  SUMMARY: {reference: "CRR Art. 92(1)(c), 92(3)"}
