method: sa-cva+ba-cva
standing: primary

cites:
  capital: CRR Art. 382a(3)
  rwa: CRR Art. 92(6)(b)
  standardised_capital: CRR Art. 383(3)
  basic_capital:
    reference: CRR Art. 384(2)
    cases: {the reduced version: CRR Art. 384(3)}
  reported_basic_capital: CRR Art. 382a(3)
  approaches_can_be_combined: CRR Art. 382a(2)
  netting_set_has_one_approach: CRR Art. 382a(3), (4)
