# English -s and -d in one position, without fusion (Trommer, section 7)

node Verb  = [+prove] | [+love]
node Tense = [+past] | [-past]
node Agr   = ([+3] | [-3]) & ([+sg] | [-sg])

word = Verb Tense Agr

-s    <-> [+3 +sg] / [-past] _
-d    <-> [+past]
prove <-> [+prove]
love  <-> [+love]
