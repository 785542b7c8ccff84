# What a close hands to the returns.
breakdowns:
  classes_for_returns:
    to: market_total
    per: total
    figures:
      {sbm_girr: sbm_girr, sbm_csr_ns: sbm_csr_ns, sbm_csr_snc: sbm_csr_snc, sbm_csr_sc: sbm_csr_sc, sbm_equity: sbm_equity,
       sbm_commodity: sbm_commodity, sbm_fx: sbm_fx, sbm_low: sbm_low, sbm_medium: sbm_medium, sbm_high: sbm_high,
       drc_ns: drc_ns, drc_snc: drc_snc, drc_sc: drc_sc, rrao: rrao}
