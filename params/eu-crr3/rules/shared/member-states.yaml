# The territory of the Union, by country code.
parameters:
  member_states:
    title: Member States
    unit: text
    list: [AT, BE, BG, CY, CZ, DE, DK, EE, ES, FI, FR, GR, HR, HU, IE, IT, LT, LU, LV, MT, NL, PL, PT, RO, SE, SI, SK]
    reference: Treaty on European Union Art. 52
    standing: unverified

  member_state_regions:
    title: Parts of Member States, within the Union, that have a country code of their own
    unit: text
    note: Åland, and the outermost regions of France.
    list: [AX, GF, GP, MF, MQ, RE, YT]
    reference: Treaty on the Functioning of the European Union Art. 355
    standing: unverified
