# How rejections are put. A clash in one of these attributes is reported before any frame is doubted.

template wording
  note attribute-agr PHRASE does not agree in number or person with HEAD
  note attribute-case PHRASE has the wrong case for HEAD
  note attribute-form PHRASE is the wrong form of the verb for HEAD
  note attribute-bound PHRASE does not agree with the subject
  note attribute-mass PHRASE needs a determiner
  note category-c sentence
  note category-t clause
  note category-d NP
  note category-np noun
  note category-n noun
  note category-p PP
  note category-obl PP
  note category-a adjective
  note category-ap adjective
  note category-adv adverb
