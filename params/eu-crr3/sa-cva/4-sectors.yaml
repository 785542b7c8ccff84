# CRR Articles 383p(1) and 383s(1): the sector and credit quality of a credit spread, from the bucket in the file.
method: sa-cva
include: member-states
standing: primary

parameters:
  assumed_domicile:
    title: Domicile assumed for a sovereign in Basel's buckets that has no Country
    unit: text
    allowed: [none, member_state, third_country]
    value: none
    reference: CRR Art. 383p(1), 383s(1)
    standing: choice

formulas:
  sector:
    cases:
      - {label: a Member State, when: needs_domicile and domicile == "member_state", text: member_state}
      - label: a third country's covered bond of credit quality step 1
        when: given_sector == "covered_bond_third_country" and CreditQuality in ["AAA", "AA", "CQS1"]
        text: covered_bond_third_country_step_1
      - {label: as given, then: given_sector}
    reference: CRR Art. 383p(1), 383s(1)

  needs_domicile:
    title: Whether the row is on a sovereign in Basel's buckets, which do not set Member States apart
    per: row
    formula: is_credit and bucket_numbering != "eu" and given_sector == "sovereign"
    reference: CRR Art. 383p(1), 383s(1)

  domicile:
    title: Member State or third country
    per: row
    where: needs_domicile
    cases:
      - {label: as assumed, when: not given(Country) and assumed_domicile != "none", then: assumed_domicile, standing: choice}
      - {label: a Member State, when: upper(Country) in member_states, text: member_state}
      - {label: a part of a Member State, when: upper(Country) in member_state_regions, text: member_state, standing: choice}
      - {label: a third country, text: third_country}
    reference: CRR Art. 383p(1), 383s(1)

  quality:
    cases:
      - {label: a Member State of any rating, when: sector == "member_state", text: IG, reference: "CRR Art. 383q(1), 383u(2)"}
      - label: by the rating, since the bucket does not tell
        when: risk_class == "CSR_CPY" and bucket_numbering != "eu"
        then: '"IG" if CreditQuality in investment_grade_ratings else "HY"'
      - {label: by the bucket, then: quality_of_bucket}
    reference: CRR Art. 383p(1), 383s(1)

checks:
  domicile_is_known:
    per: row
    where: needs_domicile and (given(Country) or assumed_domicile == "none")
    require: given(Country) and length(Country) == 2 and upper(Country) != "EL"
    column: Country
    message: has the country '{Country}', and its bucket here depends on whether that is a Member State
    remedy: Give its two-letter ISO code under Country, or --set assumed_domicile=member_state or third_country.
    reference: CRR Art. 383p(1), 383s(1)

  sovereign_is_no_region:
    per: row
    where: needs_domicile and given(Country)
    require: upper(Country) not in member_state_regions
    severity: warning
    column: Country
    message: is a sovereign in {Country}, which is part of a Member State, and is taken for that state's central government
    remedy: Write the Member State's code. A region's own government belongs in the bucket of local government.
    reference: CRR Art. 383p(1), 383s(1)

  quality_fits_bucket:
    per: row
    where: >-
      is_credit and bucket_numbering == "eu" and given(CreditQuality) and given_sector != "member_state"
      and (given_sector != "other" or risk_class == "CSR_CPY")
    require: (CreditQuality in investment_grade_ratings) == (quality_of_bucket == "IG")
    column: Bucket
    message: is rated {CreditQuality}, but is in bucket {Bucket}, which here is for {quality_of_bucket}
    remedy: If the file has Basel's bucket numbers, say so with --set bucket_numbering=basel.
    reference: CRR Art. 383p(1), 383s(1)

  covered_bond_has_step:
    per: row
    where: is_credit and measure == "delta" and given_sector == "covered_bond_third_country" and given(CreditQuality)
    require: CreditQuality != "IG"
    severity: warning
    column: CreditQuality
    message: is a third country's covered bond without a credit quality step, and takes the higher weight of steps 2 and 3
    remedy: Give its step or rating under CreditQuality.
    reference: CRR Art. 383p(1), 383s(1)

cites:
  is_credit: CRR Art. 383(2)
  given_sector:
    reference: CRR Art. 383p(1)
    cases:
      a bucket of counterparties: {reference: "CRR Art. 383p(1), for the buckets of MAR50.63", standing: choice}
      an EU bucket of reference names: CRR Art. 383s(1)
      a bucket of reference names: {reference: "CRR Art. 383s(1), for the buckets of MAR50.66", standing: choice}
  quality_of_bucket:
    reference: CRR Art. 383s(1)
    cases:
      an EU bucket of counterparties: CRR Art. 383p(1)
      a bucket of reference names: {reference: "CRR Art. 383s(1), for the buckets of MAR50.66", standing: choice}
  counterparty_sectors: {reference: "CRR Art. 383p(1), for the buckets of MAR50.63", standing: choice}
  reference_sectors: {reference: "CRR Art. 383s(1), for the buckets of MAR50.66", standing: choice}
  high_yield_reference_buckets: {reference: "CRR Art. 383s(1), for the buckets of MAR50.66", standing: choice}
