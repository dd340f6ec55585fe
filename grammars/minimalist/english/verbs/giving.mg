# Change of possession, learning, holding and concealment: sections 13 to 16.
# The classes are Levin's (1993). Their members and examples are model-labelled.

template give-13.1 "Give verbs"
  note levin 13.1
  note example Basic: Tom <lend+ed> the bike to Ann.
  note example 2.1 Dative: Tom <lend+ed> Ann the bike.
  use object-and-oblique(to, recipient, cause, for, \owner x. by self (space 'poss (go x (to owner))))
  use double-object(cause, for, \x owner. by self (space 'poss (have owner x)))
list use give-13.1
  give lend
