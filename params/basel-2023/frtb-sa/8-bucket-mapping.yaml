# What each law's bucket numbers mean, and the sectors from which a blank bucket is assigned.
method: frtb-sa
include: country-codes
standing: primary

parameters:
  bucket_numbering:
    title: The law whose credit spread and commodity bucket numbers the file follows
    unit: text
    allowed: [basel, eu, uk, crr_draft]
    value: basel
    reference: MAR21.51, 21.81

  look_through:
    title: When the indices in the look-through table are replaced by their members
    note: With where_needed, only under a rule set that has no buckets for indices.
    unit: text
    allowed: [always, where_needed]
    value: always
    reference: MAR21.31-38
    standing: choice

  reassign_buckets:
    title: Whether the file's buckets are assigned anew from what they hold
    note: It turns itself on under a draft that moves sectors. Set it to false if the file has the draft's own numbers.
    unit: flag
    value: false
    reference: MAR21.51

  buckets_follow_sectors:
    title: Whether a row's Sector decides over its bucket
    note: It turns itself on under a draft that changes which sectors share a bucket.
    unit: flag
    value: false
    reference: MAR21.51

  assumed_commodity:
    title: Kind assumed where the file's bucket does not tell electricity and the kinds of carbon apart
    unit: text
    allowed: [none, electricity, carbon, eu_ets_carbon, other_carbon]
    value: none
    reference: MAR21.81
    standing: choice

  assumed_member_state_quality:
    title: Credit quality assumed for a row in the EU's bucket 1 that has no rating
    unit: text
    allowed: [none, IG, HY]
    value: none
    reference: CRR Art. 325ah
    standing: choice

  tranche_steps:
    title: Scale of the credit quality steps of securitisations outside the correlation trading portfolio
    note: Basel has no steps. Unless the scale is stated, steps 1 to 6 are an issuer's, with a warning where that matters.
    unit: text
    allowed: [unstated, issuer, securitisation]
    value: unstated
    reference: regcap input convention
    standing: choice

  ctp_steps:
    title: Scale of the credit quality steps in the correlation trading portfolio
    note: Basel has no steps. Unless the scale is stated, steps 1 to 6 are an issuer's, with a warning where that matters.
    unit: text
    allowed: [unstated, issuer, securitisation]
    value: unstated
    reference: regcap input convention
    standing: choice

  securitisation_steps:
    title: Credit quality steps of securitisations
    unit: text
    list: [CQS1, CQS2, CQS3, CQS4, CQS5, CQS6, CQS7, CQS8, CQS9, CQS10, CQS11, CQS12, CQS13, CQS14, CQS15, CQS16, CQS17]
    reference: CRR Art. 263(3)

  investment_grade_securitisation_steps:
    title: Those of them that are investment grade
    unit: text
    list: [CQS1, CQS2, CQS3, CQS4, CQS5, CQS6, CQS7, CQS8, CQS9, CQS10]
    reference: CRR Art. 325am(1), 325ak

  basel_credit_sectors:
    title: Sector of each Basel and UK credit spread bucket
    unit: text
    keys: {bucket: any}
    table:
      {1: sovereign, 2: local_government, 3: financial, 4: basic_materials, 5: consumer, 6: technology,
       7: health_care, 8: covered_bond, 9: sovereign, 10: local_government, 11: financial, 12: basic_materials,
       13: consumer, 14: technology, 15: health_care, 16: other, 17: index, 18: index}
    reference: MAR21.51

  basel_credit_qualities:
    title: Credit quality of each Basel and UK credit spread bucket
    unit: text
    keys: {bucket: any}
    allowed: [IG, HY, any]
    table:
      {1: IG, 2: IG, 3: IG, 4: IG, 5: IG, 6: IG, 7: IG, 8: IG, 9: HY, 10: HY, 11: HY, 12: HY, 13: HY, 14: HY,
       15: HY, 16: any, 17: IG, 18: HY}
    reference: MAR21.51

  eu_credit_sectors:
    title: Sector of each EU credit spread bucket
    unit: text
    keys: {bucket: any}
    table:
      {1: sovereign, 2: sovereign, 3: local_government, 4: financial, 5: basic_materials, 6: consumer,
       7: technology, 8: health_care, 9: covered_bond, 10: covered_bond, 11: sovereign, 12: local_government,
       13: financial, 14: basic_materials, 15: consumer, 16: technology, 17: health_care, 18: other, 19: index,
       20: index}
    reference: CRR Art. 325ah

  eu_credit_qualities:
    title: Credit quality of each EU credit spread bucket
    note: Bucket 1 holds any rating, and correlates as investment grade.
    unit: text
    keys: {bucket: any}
    allowed: [IG, HY, any]
    table:
      {1: IG, 2: IG, 3: IG, 4: IG, 5: IG, 6: IG, 7: IG, 8: IG, 9: IG, 10: IG, 11: HY, 12: HY, 13: HY, 14: HY,
       15: HY, 16: HY, 17: HY, 18: any, 19: IG, 20: HY}
    reference: CRR Art. 325ah, 325aj

  eu_domiciles:
    title: Domicile of the EU's buckets of sovereigns and covered bonds
    unit: text
    keys: {bucket: any}
    allowed: [member_state, third_country]
    table: {1: member_state, 2: third_country, 9: member_state, 10: third_country, 11: third_country}
    reference: CRR Art. 325ah

  basel_securitisation_buckets:
    title: Basel's buckets of securitisations that have a sector
    unit: text
    list: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24]
    reference: MAR21.62

  basel_securitisation_sectors:
    title: Sector of each of them
    unit: text
    keys: {bucket: basel_securitisation_buckets}
    table:
      {1: rmbs_prime, 2: rmbs_mid_prime, 3: rmbs_sub_prime, 4: cmbs, 5: abs_student_loans, 6: abs_credit_cards,
       7: abs_auto, 8: clo, 9: rmbs_prime, 10: rmbs_mid_prime, 11: rmbs_sub_prime, 12: cmbs, 13: abs_student_loans,
       14: abs_credit_cards, 15: abs_auto, 16: clo, 17: rmbs_prime, 18: rmbs_mid_prime, 19: rmbs_sub_prime,
       20: cmbs, 21: abs_student_loans, 22: abs_credit_cards, 23: abs_auto, 24: clo}
    reference: MAR21.62

  basel_securitisation_qualities:
    title: Credit quality of each of them
    unit: text
    keys: {bucket: basel_securitisation_buckets}
    table:
      {1: senior, 2: senior, 3: senior, 4: senior, 5: senior, 6: senior, 7: senior, 8: senior, 9: non_senior,
       10: non_senior, 11: non_senior, 12: non_senior, 13: non_senior, 14: non_senior, 15: non_senior,
       16: non_senior, 17: high_yield, 18: high_yield, 19: high_yield, 20: high_yield, 21: high_yield,
       22: high_yield, 23: high_yield, 24: high_yield}
    reference: MAR21.62

  basel_equity_buckets:
    title: Basel's equity buckets
    unit: text
    list: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]
    reference: MAR21.72

  basel_equity_sectors:
    title: Sector of each Basel equity bucket
    unit: text
    keys: {bucket: basel_equity_buckets}
    table:
      {1: consumer, 2: industrials, 3: basic_materials, 4: financial, 5: consumer, 6: industrials,
       7: basic_materials, 8: financial, 9: any, 10: any, 11: other, 12: index, 13: index}
    reference: MAR21.72

  basel_equity_markets:
    title: Size and economy of each Basel equity bucket
    note: Bucket 13 holds the indices of three markets, and the first stands for them.
    unit: text
    keys: {bucket: any}
    table:
      {1: large_emerging, 2: large_emerging, 3: large_emerging, 4: large_emerging, 5: large_advanced,
       6: large_advanced, 7: large_advanced, 8: large_advanced, 9: small_emerging, 10: small_advanced,
       12: large_advanced, 13: large_emerging}
    reference: MAR21.72

  basel_commodity_kinds:
    title: Kind of each Basel commodity bucket
    unit: text
    keys: {bucket: any}
    table:
      {1: solid_combustibles, 2: liquid_combustibles, 3: electricity_or_carbon, 4: freight, 5: non_precious_metals,
       6: gaseous_combustibles, 7: precious_metals, 8: grains_and_oilseed, 9: livestock_and_dairy, 10: softs,
       11: other}
    reference: MAR21.81

  eu_commodity_kinds:
    title: Kind of each EU commodity bucket
    unit: text
    keys: {bucket: any}
    table:
      {1: solid_combustibles, 2: liquid_combustibles, 3: electricity, 3a: eu_ets_carbon, 3b: other_carbon,
       4: freight, 5: non_precious_metals, 6: gaseous_combustibles, 7: precious_metals, 8: grains_and_oilseed,
       9: livestock_and_dairy, 10: softs, 11: other}
    reference: CRR Art. 325as

  uk_commodity_kinds:
    title: Kind of each UK commodity bucket
    unit: text
    keys: {bucket: any}
    table:
      {1: solid_combustibles, 2: liquid_combustibles, 3a: electricity, 3b: carbon, 4: freight,
       5: non_precious_metals, 6: gaseous_combustibles, 7: precious_metals, 8: grains_and_oilseed,
       9: livestock_and_dairy, 10: softs, 11: other}
    reference: PRA Rulebook Art. 325as
    standing: secondary

  issuer_sectors:
    title: What the Sector column may hold for an issuer
    unit: text
    list: [sovereign, development_bank, local_government, financial, real_estate, basic_materials, energy, industrials,
           agriculture, manufacturing, mining, consumer, transport, support_services, technology, telecommunications,
           health_care, utilities, professional_services, covered_bond, index, other]
    reference: MAR21.51, 21.72

  credit_sectors:
    title: Credit spread sector for each value of the Sector column
    unit: text
    keys: {sector: issuer_sectors}
    table:
      {sovereign: sovereign, development_bank: sovereign, local_government: local_government, financial: financial,
       real_estate: {value: other, standing: choice, reference: MAR21.51},
       basic_materials: basic_materials, energy: basic_materials, industrials: basic_materials,
       agriculture: basic_materials, manufacturing: basic_materials, mining: basic_materials, consumer: consumer,
       transport: consumer, support_services: consumer, technology: technology, telecommunications: technology,
       health_care: health_care, utilities: health_care, professional_services: health_care,
       covered_bond: covered_bond, index: index, other: other}
    reference: MAR21.51

  equity_sectors:
    title: Equity sector for each value of the Sector column
    unit: text
    keys: {sector: issuer_sectors}
    table:
      {sovereign: other, development_bank: other, local_government: other, financial: financial,
       real_estate: financial, basic_materials: basic_materials, energy: basic_materials, industrials: industrials,
       agriculture: basic_materials, manufacturing: basic_materials, mining: basic_materials, consumer: consumer,
       transport: consumer, support_services: consumer, technology: financial, telecommunications: industrials,
       health_care: consumer, utilities: consumer, professional_services: {value: other, standing: choice, reference: MAR21.72},
       covered_bond: other, index: index,
       other: other}
    reference: MAR21.72

  regions_with_own_code:
    title: Regions that are part of a country but have a code of their own
    note: Åland, the French outermost regions, and Svalbard with Jan Mayen.
    unit: text
    list: [AX, GF, GP, MF, MQ, RE, YT, SJ]
    reference: ISO 3166-1
    standing: secondary

  country_of_region:
    title: Country of each such region
    unit: text
    keys: {region: regions_with_own_code}
    table: {AX: FI, GF: FR, GP: FR, MF: FR, MQ: FR, RE: FR, YT: FR, SJ: NO}
    reference: ISO 3166-1
    standing: secondary
