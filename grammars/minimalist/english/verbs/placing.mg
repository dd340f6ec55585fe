# Putting, removing, sending and pushing: sections 9 to 12.
# The classes are Levin's (1993). Their members and examples are model-labelled.

template put-9.1 "Put verbs"
  note levin 9.1
  note example Basic: Bob <put+ed> the book on the shelf.
  note example 5.1 Verbal passive: The book was <put+en> on the shelf by Bob.
  note rejects Bob put the book.
  note rejects Bob put the shelf with the book.
  note lacks transitive needs a place for its object as well
  use object-and-path(goal, cause, instrument, \path x. by self (space 'loc (go x path)))
list use put-9.1
  put place

template pour-9.5 "Pour verbs"
  note levin 9.5
  note example Basic: Tom <pour+ed> the milk into the glass.
  note example 1.1.2 Causative: Milk <pour+ed> into the glass.
  note rejects Tom poured the glass with milk.
  note lacks with-variant takes the liquid as its object, not the container
  use verb(=p[kind:goal|source|route]?:goal =d[sort:thing]:theme, cause|happen, source|goal, \path x. by self (space 'loc (go x path)))
list use pour-9.5
  pour spill

template pocket-9.10 "Pocket verbs"
  note levin 9.10
  note example Basic: Bob <bottle+ed> the wine.
  note rejects The wine bottled.
  ground[voice:cause, takes:instrument]
list use pocket-9.10
  bottle shelve pocket
