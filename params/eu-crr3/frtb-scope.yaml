# CRR Articles 94 and 325a: the two limits of size, and the months over which they are judged.
method: frtb-scope
standing: primary

inputs:
  bank:
    title: month end
    columns:
      name: {type: text, unique: true, default_from: month, description: "What the row is called, if not by its month."}
      month:
        type: text
        required: true
        instead: [name]
        description: The month, as 2027-03, or its last day, as 2027-03-31. A row without one is judged alone.
      trading_business:
        type: number
        required: false
        min: 0
        description: The size of the whole business with market risk, in place of the six amounts that follow.
      trading_long:
        type: number
        required: true
        instead: [trading_business]
        description: >-
          The market values of the trading book's long positions, added up with their signs. Leave out foreign exchange,
          commodities, and credit derivatives that hedge internally with the trades that mirror them.
      trading_short: {type: number, required: true, instead: [trading_business], description: The same for its short positions.}
      other_trading_long:
        type: number
        required: true
        instead: [trading_business]
        description: >-
          The trading book's long positions in foreign exchange and commodities, and in internal hedges of counterparty
          risk with the trades that mirror them.
      other_trading_short: {type: number, required: true, instead: [trading_business], description: The same for short positions.}
      banking_fx:
        type: number
        required: true
        instead: [trading_business]
        min: 0
        description: The banking book's overall net foreign exchange position, without structural and deducted positions.
      banking_commodities:
        type: number
        required: true
        instead: [trading_business]
        min: 0
        description: The banking book's commodity positions, long plus short.
      total_assets: {type: number, required: true, above: 0, description: In the reporting currency.}
      euros_per_unit:
        type: number
        above: 0
        description: What one unit of the reporting currency was worth in euro on that day, if it is not the euro.

parameters:
  small_book_share_limit:
    title: Largest small trading book, as a share of total assets
    unit: percent
    value: 5%
    reference: CRR Art. 94(1)(a)

  small_book_size_limit:
    title: Largest small trading book, in EUR
    unit: amount
    value: 50000000
    reference: CRR Art. 94(1)(b)

  share_limit:
    title: Largest business for the simplified approach, as a share of total assets
    unit: percent
    value: 10%
    reference: CRR Art. 325a(1)(a)

  size_limit:
    title: Largest business for the simplified approach, in EUR
    unit: amount
    value: 500000000
    reference: CRR Art. 325a(1)(b)

  failed_months_in_a_row:
    title: Failed months in a row that end a treatment
    unit: count
    value: 3
    reference: CRR Art. 94(7)(a), 325a(5)(a)

  tolerated_failed_months:
    title: Failed months of the last twelve that do not yet end it
    unit: count
    value: 6
    reference: CRR Art. 94(7)(b), 325a(5)(b)

  last_months:
    title: The last twelve months, counted back from the month itself
    unit: count
    list: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
    reference: CRR Art. 94(7)(b), 94(8), 325a(5)(b), 325a(6)

levels:
  counted_month: {title: month end, from: bank, for_each: {months_back: last_months}}
  year:
    title: the year up to the month
    from: [bank, counted_month]
    by: [series, month_number]
    or_by: {counted_month.month_number: counted_for}

formulas:
  mandatory:
    title: Whether the simplified standardised approach is closed to the institution
    formula: 0 if simplified.is_open else 1
    reference: CRR Art. 325a(1), 325a(5), 325a(6)

  small_trading_book:
    title: Whether the derogation for a small trading book is open to the institution
    per: bank
    formula: 1 if small_book.is_open else 0
    reference: CRR Art. 94(1), 94(7), 94(8)

  approach:
    title: The simplest approach that the institution may use
    per: bank
    cases:
      - {label: both treatments are open, when: simplified.is_open and small_book.is_open, text: small trading book}
      - {label: the simplified approach is open, when: simplified.is_open, text: simplified}
      - label: a small trading book beside much foreign exchange or commodity risk
        when: small_book.is_open
        text: small trading book; FRTB for FX and commodities
      - {label: neither is open, text: FRTB}
    reference: CRR Art. 94(2), 325a(1)

  # The sizes

  business_size:
    title: Business that is subject to market risk
    per: bank
    formula: trading_book_size + banking_fx_size + banking_commodity_size
    reference: CRR Art. 325a(2)

  trading_book_size:
    title: Trading book
    per: bank
    cases:
      - {label: only the whole business is given, when: given(trading_business), then: trading_business, standing: choice}
      - label: longs plus shorts
        then: abs(trading_long + other_trading_long) + abs(trading_short + other_trading_short)
    reference: CRR Art. 325a(2)(a), 325a(2)(f)

  banking_fx_size:
    title: Foreign exchange position of the banking book
    per: bank
    formula: 0 if given(trading_business) else banking_fx
    reference: CRR Art. 325a(2)(b), 325a(2)(d)

  banking_commodity_size:
    title: Commodity positions of the banking book
    per: bank
    formula: 0 if given(trading_business) else banking_commodities
    reference: CRR Art. 325a(2)(b), 325a(2)(e)

  share_of_assets:
    formula: business_size / total_assets
    reference: CRR Art. 325a(1)(a)

  small_book_size:
    title: Trading book without foreign exchange and commodities
    per: bank
    cases:
      - {label: only the whole business is given, when: given(trading_business), then: trading_business, standing: choice}
      - {label: longs plus shorts, then: abs(trading_long) + abs(trading_short)}
    reference: CRR Art. 94(3)

  small_book_share:
    title: Its share of total assets
    per: bank
    formula: small_book_size / total_assets
    reference: CRR Art. 94(1)(a)

  euro_rate:
    title: Euros that one unit of the amounts is worth
    per: bank
    formula: 1 if reporting_currency == "EUR" else euros_per_unit
    reference: regcap input convention

  # The months

  series:
    title: The row's own name if it is judged alone
    per: bank
    formula: '"" if given(month) else name'
    reference: regcap input convention

  is_month:
    title: Whether the month is written as year and month
    per: bank
    where: given(month)
    formula: >-
      length(month) in [7, 10] and right(left(month, 5), 1) == "-" and is_number(left(month, 4))
      and right(left(month, 7), 2) in ["01", "02", "03", "04", "05", "06", "07", "08", "09", "10", "11", "12"]
    reference: regcap input convention

  month_number:
    title: Running number of the month
    per: bank
    note: A 1 is put before the month's two digits, since a number does not start with 0.
    formula: >-
      12 * number(left(month, 4)) + number(join("1", right(left(month, 7), 2))) - 100 if given(month) and is_month else 1
    reference: regcap input convention

  counted_for:
    title: The later month among whose last twelve this one counts
    per: counted_month
    formula: bank.month_number + months_back - 1
    reference: CRR Art. 94(7)(b), 325a(5)(b)

  first_month:
    title: Running number of the first month in the file
    per: total
    formula: smallest(bank.month_number, where=given(month), over=bank)
    reference: regcap input convention

  count_of_rows:
    title: Rows for the month
    per: year
    formula: count(over=bank)
    reference: regcap input convention

  has_full_year:
    title: Whether the file has all of the last twelve months
    per: year
    formula: count_of_rows > 0 and any(months_back + 1 not in last_months, over=counted_month)
    reference: CRR Art. 94(8), 325a(6)

  # What C 90.00 needs

  has_month:
    title: Whether the row is for a month
    per: bank
    formula: given(month)
    reference: regcap input convention

  month_of_year:
    title: Number of the month in its year
    per: bank
    where: has_month
    formula: month_number - 12 * number(left(month, 4))
    reference: regcap input convention

  quarter_start:
    title: First day of the month's quarter
    per: bank
    where: has_month
    formula: >-
      join(left(month, 4), "-01-01" if month_of_year <= 3 else "-04-01" if month_of_year <= 6
      else "-07-01" if month_of_year <= 9 else "-10-01")
    reference: regcap input convention

  quarter_end:
    title: Last day of the month's quarter
    per: bank
    where: has_month
    formula: >-
      join(left(month, 4), "-03-31" if month_of_year <= 3 else "-06-30" if month_of_year <= 6
      else "-09-30" if month_of_year <= 9 else "-12-31")
    reference: regcap input convention

  month_of_quarter:
    title: Number of the month in its quarter
    per: bank
    where: has_month
    formula: 1 if month_of_year in [1, 4, 7, 10] else 2 if month_of_year in [2, 5, 8, 11] else 3
    reference: regcap input convention

  size_given_as:
    title: Whether the file gives the business whole or in its parts
    per: bank
    formula: '"whole" if given(trading_business) else "parts"'
    reference: regcap input convention

blocks:
  size_test:
    title: A treatment that depends on size
    formulas:
      is_within: {title: Whether the month is within both limits, per: bank, supplied: true}

      failed_months:
        title: Failed months among the last twelve
        per: year
        formula: count(over=counted_month, where=not is_within)
        reference: CRR Art. 94(7)(b), 325a(5)(b)

      latest_failed_months:
        title: Failed months among the last three
        per: year
        formula: count(over=counted_month, where=not is_within and months_back <= failed_months_in_a_row)
        reference: CRR Art. 94(7)(a), 325a(5)(a)

      ending:
        title: The month's number if it ends the treatment, or 0
        per: bank
        cases:
          - label: three failed months in a row
            when: latest_failed_months >= failed_months_in_a_row
            then: month_number
            reference: CRR Art. 94(7)(a), 325a(5)(a)
          - label: more than six of the last twelve
            when: failed_months > tolerated_failed_months
            then: month_number
            reference: CRR Art. 94(7)(b), 325a(5)(b)
          - {label: neither, then: 0}
        reference: CRR Art. 94(7), 325a(5)

      clean_year:
        title: The month's number if it completes a year within the limits, or 0
        per: bank
        formula: month_number if has_full_year and failed_months == 0 else 0
        reference: CRR Art. 94(8), 325a(6)

      passed:
        title: 1 for a month within both limits, or 0
        per: bank
        formula: 1 if is_within else 0
        reference: CRR Art. 94(1), 325a(1)

      is_open:
        title: Whether the treatment is open
        per: bank
        cases:
          - label: ended, and no full year within the limits since
            when: largest_so_far(ending, month_number, series) > largest_so_far(clean_year, month_number, series)
            then: "false"
            reference: CRR Art. 94(7), 94(8), 325a(5), 325a(6)
          - {label: within both limits, when: is_within, then: "true"}
          - label: above a limit, but not for long enough to end it
            when: largest_so_far(passed, month_number, series) > 0
            then: "true"
            reference: CRR Art. 94(7), 325a(5)
          - {label: above a limit since the file begins, then: "false", standing: choice}
        reference: CRR Art. 94(1), 325a(1)

parts:
  small_book:
    block: size_test
    formulas:
      is_within:
        formula: small_book_share <= small_book_share_limit and small_book_size * euro_rate <= small_book_size_limit
        reference: CRR Art. 94(1)
  simplified:
    block: size_test
    formulas:
      is_within:
        formula: share_of_assets <= share_limit and business_size * euro_rate <= size_limit
        reference: CRR Art. 325a(1)

checks:
  amounts_are_in_euro:
    per: bank
    require: (euros_per_unit == 1 if reporting_currency == "EUR" else true) if given(euros_per_unit) else reporting_currency == "EUR"
    column: euros_per_unit
    message: has no euros_per_unit that fits the reporting currency, and the limits are in EUR
    remedy: Give what one unit was worth in euro on that day. With --currency EUR, leave it blank.

  month_is_readable:
    per: bank
    where: given(month)
    require: is_month and (length(month) == 7 or right(month, 2) in ["26", "27", "28", "29", "30", "31"])
    column: month
    message: has the month '{month}'
    remedy: Write it as 2027-03, or give its last day as 2027-03-31.

  month_is_listed_once:
    per: bank
    where: given(month) and is_month
    require: count_of_rows == 1
    column: month
    message: shares its month with another row
    remedy: Keep one row for each month. For several banks, name them in a column and give it to --by.

  no_month_is_missing:
    per: bank
    where: given(month) and is_month and month_number > first_month
    require: month_number - previous(month_number, month_number, series) <= 1
    column: month
    message: does not follow on another month of the file
    remedy: Give every month end, since failed months are counted.
    reference: CRR Art. 94(1), 325a(1)

  size_is_given_once:
    per: bank
    where: given(trading_business)
    require: >-
      not (given(trading_long) or given(trading_short) or given(other_trading_long) or given(other_trading_short)
      or given(banking_fx) or given(banking_commodities))
    column: trading_business
    message: gives both the whole business and its parts
    remedy: Blank one of the two.

  size_has_its_parts:
    per: total
    require: not any(given(trading_business))
    severity: warning
    message: takes the whole business for trading book, so the test for a small trading book errs high
    remedy: Give the six amounts in place of trading_business.
    reference: CRR Art. 94(3)

  earlier_months_are_known:
    per: total
    require: any(has_full_year)
    severity: warning
    message: rests on fewer than twelve month ends in a row, and earlier months can change the answer
    remedy: Give a row with its month for each month end of the last two years.
    reference: CRR Art. 94(7), 94(8), 325a(5), 325a(6)

results:
  per: bank
  key: {name: name}
  figures: [mandatory, small_trading_book, business_size, share_of_assets, small_book_size, small_book_share,
            trading_book_size, banking_fx_size, banking_commodity_size]
  headline: [mandatory, business_size, share_of_assets, small_book_size, small_book_share]
  labels: approach

breakdowns:
  months_for_returns:
    to: market_month
    per: bank
    only_if: has_month
    key: {month: month, quarter_start: quarter_start, quarter_end: quarter_end, size_given_as: size_given_as}
    figures:
      {month_of_quarter: month_of_quarter, business_size: business_size, trading_book_size: trading_book_size,
       small_book_size: small_book_size, banking_fx_size: banking_fx_size, banking_commodity_size: banking_commodity_size,
       total_assets: total_assets}

not_covered:
  long_and_short:
    title: Which positions belong to the trading book, and whether each is long or short in its main risk driver
    reference: CRR Art. 94(3), 104, 325a(2)
    note: Give the sums. The banking book's positions are valued as in Art. 352, 357 and 358.
  notices:
    title: Notices to the supervisor, and the three months allowed for changing the approach
    reference: CRR Art. 94(5)-(7), 94(9), 325a(3)-(5), 325a(7)
    note: A treatment shows as closed from the month end that ends it. The institution has three months to stop using it.
  earlier_treatment:
    title: The approach that the institution used before the file begins
    reference: CRR Art. 94(8), 325a(6)
    note: It is taken to have had no treatment ended before then, and to start one in its first month within the limits.
  small_book_charge:
    title: The credit risk requirement that replaces position risk for a small trading book
    reference: CRR Art. 94(2)
    note: Calculate it with the banking book.
