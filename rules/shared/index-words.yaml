# Whether a name is that of an index. The method gives the level `single_name`, and on it `single_name_text`.
standing: secondary

parameters:
  index_words:
    title: Words that name an index
    unit: text
    list: [index, indice, índice, itraxx, cdx, iboxx, stoxx, eurostoxx, sx5e, dax, cac 40, cac40, ftse, s&p 500,
           s&p500, spx, nasdaq 100, nikkei 225, topix, msci world, russell 2000]
    reference: regcap input convention
    standing: choice

parts:
  names_index:
    block: word_search
    levels:
      searched: {same_as: single_name}
      candidate: {title: name, from: single_name, where: 'contains_any(spelling, index_words)'}
      attempt: {from: candidate, for_each: {word: index_words}}
    formulas:
      spelling: {formula: 'join(" ", lower(single_name_text), " ")', reference: regcap input convention}
