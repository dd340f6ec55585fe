# Broad sorts of nouns. A noun has the sorts of its common senses, and a head may ask for any of several.
# A noun of the sort role may be a predicate with no determiner: elected president.

values animate  = person animal group
values concrete = artifact tool vehicle container garment place body substance food plant object
values idea     = time money amount event communication sound feeling abstract
values ordinary = animate concrete idea

# it, there, self (a reflexive), way and clause (a gerund or a question) are sorts of their own, for heads that ask for them.
values thing = ordinary it self way quotation
values topic = thing clause

values place-like = artifact tool vehicle container garment place substance food plant object event communication abstract
values instrument-like = tool vehicle artifact body

# A mass noun may stand with no determiner.
template count-noun(sort)
  noun[sort:$sort, mass:no]
template mass-noun(sort)
  noun[sort:$sort, mass:yes]

# The same for a word that is mostly an adjective or a verb, so that "hammer the metal flat" is first read as a result.
template seldom-count-noun(sort)
  noun[sort:$sort, mass:no] @2
template seldom-mass-noun(sort)
  noun[sort:$sort, mass:yes] @2
