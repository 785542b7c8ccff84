title: Quarter end
description: The bank's total for counterparty, CVA and market risk, and its returns. 'regcap close' fills them from the book's other methods.
standing: primary

inputs:
  bank:
    title: bank
    file: reported_bank.csv
    required: false
    recognised_by: [reported_by, consolidation]
    columns:
      reported_by: {type: text, description: The book.yaml that states these particulars under bank.}
      name: {type: text, description: The bank's name.}
      lei: {type: text, description: Its legal entity identifier.}
      country: {type: text, description: Its country.}
      accounting: {type: text, values: [ifrs, national], description: Its accounting framework.}
      consolidation: {type: text, values: [individual, consolidated], description: Whether the book is of the bank alone or of its group.}

  adjustment:
    title: adjustment
    file: adjustments.csv
    required: false
    recognised_by: [template, amount]
    label: template
    sublabels: [sheet, row, column]
    columns:
      template: {type: text, required: true, description: "The template's code, such as C 34.02."}
      sheet: {type: text, description: "Its sheet, if it has several."}
      row: {type: text, required: true, description: The row's code.}
      column: {type: text, required: true, description: The column's code.}
      amount: {type: number, required: true, description: "What is added to the calculated value. For a blank cell, its value. A share of 5% is 0.05."}
      reason: {type: text, required: true, description: Why.}
      author: {type: text, required: true, description: Who made it.}
      cell: {type: text, description: Leave it out. A close fills it from the first four columns.}

  comment:
    title: comment
    file: comments.csv
    required: false
    recognised_by: [template, comment]
    label: template
    sublabels: [sheet, row, column]
    unless: amount
    columns:
      template: {type: text, required: true, description: "The template's code, such as C 34.02."}
      sheet: {type: text, description: "Its sheet, if it has several."}
      row: {type: text, required: true, description: The row's code.}
      column: {type: text, required: true, description: The column's code.}
      comment: {type: text, required: true, description: "What is said of the cell, such as why it moved."}
      author: {type: text, required: true, description: Who says it.}

results:
  per: total
  figures: [total_capital, total_rwa]
