# Looks for the words of a list in a name, so that a check can hold the name against the row's label.
standing: secondary

blocks:
  word_search:
    title: Words in a name
    levels:
      searched: {supplied: true}
      # A row for each name and word. Where names are many, those that hold no word at all are left out first.
      attempt: {supplied: true}
    formulas:
      spelling: {title: The name in lower case between spaces, per: searched, supplied: true}
      is_found:
        title: Whether the name holds one of the words, as a word of its own
        per: searched
        formula: >-
          any(contains(spelling, word)
          and (contains(spelling, join(" ", word)) or contains(spelling, join("_", word)) or contains(spelling, join("-", word))
          or contains(spelling, join("/", word)) or contains(spelling, join(".", word)) or contains(spelling, join("(", word)))
          and (contains(spelling, join(word, " ")) or contains(spelling, join(word, "_")) or contains(spelling, join(word, "-"))
          or contains(spelling, join(word, "/")) or contains(spelling, join(word, ".")) or contains(spelling, join(word, ","))
          or contains(spelling, join(word, ")"))), over=attempt)
        reference: regcap input convention
