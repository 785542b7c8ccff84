# The temporary relief came later.
method: frtb-sa
standing: primary

formulas:
  factor_on_sbm: {formula: 1, reference: CRR Art. 325c(2)}
  factor_on_capital: {formula: 1, reference: CRR Art. 325c(2)}
  factor_on_add_on: {formula: 1, reference: CRR Art. 325u(3)}
