# How rejections are put. Where no other frame of a verb would do, a clash in one of these attributes is looked for, in this order.

template wording
  note attribute-agr PHRASE does not agree in number or person with HEAD
  note attribute-case PHRASE has the wrong case for HEAD
  note attribute-form PHRASE is the wrong form of the verb for HEAD
  note attribute-bound PHRASE does not agree with the subject
  note attribute-mass PHRASE needs a determiner
  # A phrase with no verb in it is not a wrong form of one, and the case of PRO is nobody's slip.
  note never-blame predicate null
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
