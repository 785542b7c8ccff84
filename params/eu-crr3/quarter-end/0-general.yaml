method: quarter-end
standing: primary

cites:
  rwa_multiple: CRR Art. 92(6)(b)
  total_rwa: CRR Art. 92(4)
  total_capital: CRR Art. 92(1)(c)
  one_method_for_cva: CRR Art. 382a
