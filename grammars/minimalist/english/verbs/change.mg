# Destruction, change of state, lodging, existence and appearance: sections 44 to 48.
# The classes are Levin's (1993). Their members and examples are model-labelled.

template break-45.1 "Break verbs"
  note levin 45.1
  note example Basic: Tony <break+ed> the vase with a hammer.
  note example 1.1.2 Causative: The vase <break+ed>.
  note example 1.1.1 Middle: This vase <break+s> easily.
  note example 3.3 Instrument subject: The hammer <break+ed> the vase.
  note example 7.5 Resultative: Tony <break+ed> the box open.
  note rejects Tony broke at the vase.
  note rejects Ann broke Tom on the arm.
  state[voice:cause|happen|middle, takes:instrument|result|into|to|against]
list use break-45.1
  break crack shatter
