# Given names, so that text with no capitals is understood. Model-labelled.

list name[sort:person]
  Ann Bob Sue Tom
