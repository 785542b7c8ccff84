# For a law whose own returns and disclosures were not read. Basel's would not be its forms.
remove:
  templates: [CCR1, MR1, CVA1, CVA2, CVA3]

templates:
  SUMMARY:
    cells:
      r2 c2: {formula: "sum(charge.rwa, where=in_cell)"}
      r4 c1: {formula: "sum(charge.capital, where=in_cell)"}
      r5 c1: {formula: "sum(charge.capital, where=in_cell)"}
