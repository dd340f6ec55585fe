# Change of possession, learning, holding and concealment: sections 13 to 16.
# The classes are Levin's (1993). Their members and examples are model-labelled.

template give-to(voice, takes)
  use verb(=obl[prep:to]?:recipient =d[sort:thing]:theme, $voice, $takes, \owner x. by self (space 'poss (go x (to owner))))
template give-two-objects(takes)
  use double-object(cause, $takes, \x owner. by self (space 'poss (have owner x)))

# The subject is the one who comes to have the object.
template come-to-have(space, voice, takes)
  =p[kind:source]?:source =d[sort:thing]:theme V[voice:$voice, takes:$takes]:predicate
    :: \path x. by self (space '$space (go x (path with {terminal+: {subject}})))

adjoin vp[takes:price] << obl[prep:at, sort:money|amount]:price @0.5 :: \sum event. event with {price: sum}

# 13 Change of possession

template give-13.1 "Give verbs"
  note levin 13.1
  note example Basic: Tom <lend+ed> the bike to Ann.
  note example 2.1 Dative: Tom <lend+ed> Ann the bike.
  note example 5.1 Verbal passive: Ann was <lend+en> the bike.
  note rejects Tom lent Ann with the money.
  note rejects The bike lent to Ann.
  note lacks with-variant takes what is given as its object, with no preposition
  use give-to(cause, for|price), give-two-objects(for|price)
list use give-13.1
  feed give lease lend loan pass pay peddle refund render rent repay sell serve trade

template contribute-13.2 "Contribute verbs"
  note levin 13.2
  note example Basic: Tom <donate+ed> the painting to the museum.
  note rejects Tom donated the museum the painting.
  note rejects Tom donated the museum with the money.
  note lacks double-object needs to before the one who receives
  use give-to(cause, for)
list use contribute-13.2
  administer contribute disburse distribute donate extend forfeit proffer refer reimburse relinquish remit restore return
  sacrifice submit surrender transfer

template future-having-13.3 "Verbs of future having"
  note levin 13.3
  note example Basic: Tom <offer+ed> the house to Ann.
  note example 2.1 Dative: Tom <offer+ed> Ann the house.
  note rejects Tom offered Ann with the money.
  note rejects The house offered to her.
  use verb(=obl[prep:to]?:recipient =d[sort:thing]:theme, cause, for, \owner x. by self {future event: space 'poss (go x (to owner))})
  use double-object(cause, for, \x owner. by self {future event: space 'poss (have owner x)})
list use future-having-13.3
  advance allocate allot assign award bequeath cede concede extend grant guarantee issue leave offer owe promise vote will yield

template fulfil-13.4.1 "Verbs of fulfilling"
  note levin 13.4.1
  note example Basic: The club <present+ed> a medal to Ann.
  note example 2.6 Fulfilling: The club <present+ed> Ann with a medal.
  note rejects The club entrusted Ann a medal.
  note lacks double-object needs to before the one who receives, or with before what is given
  use give-to(cause, for)
  use verb(=obl[prep:with]:theme =d[sort:thing]:recipient, cause, for, \x owner. by self (space 'poss (have owner x)))
list use fulfil-13.4.1
  credit entrust furnish issue leave present provide serve supply trust

template equip-13.4.2 "Equip verbs"
  note levin 13.4.2
  note example Basic: The captain <equip+ed> the men with boots.
  note example 5.3 Adjectival passive: The men seem well <equip+en>.
  note rejects The captain equipped boots to the men.
  note rejects The captain equipped the men the boots.
  note lacks dative takes the one who receives as its object, and with before what is given
  use verb(=obl[prep:with]?:locatum =d[sort:thing]:theme, cause, for, \x owner. by self (space 'poss (have owner x)))
list use equip-13.4.2
  arm burden charge compensate equip invest outfit ply regale reward saddle

template get-13.5.1 "Get verbs"
  note levin 13.5.1
  note example Basic: Ann <buy+ed> a hat from Tom.
  note example 2.2 Benefactive: Ann <buy+ed> Sue a hat.
  note example Beneficiary: Ann <buy+ed> a hat for Sue.
  note example 3.9 Sum of money subject: Ten dollars will <buy> a hat.
  note rejects Ann bought it to her.
  note rejects The hat bought.
  note lacks dative takes for, not to, before the one who benefits
  use come-to-have(poss, cause|dative, for|price)
list use get-13.5.1
  book buy call cash catch charter choose earn fetch find gain gather get hire keep lease leave order phone pick pluck procure pull
  reach rent reserve save secure shoot slaughter steal vote win

template obtain-13.5.2 "Obtain verbs"
  note levin 13.5.2
  note example Basic: Ann <purchase+ed> a hat from Tom.
  note example 3.9 Sum of money subject: Ten dollars will <purchase> a hat.
  note rejects Ann obtained her a hat.
  note rejects Ann obtained it to her.
  note lacks double-object needs for before the one who benefits
  use come-to-have(poss, cause, for|price)
list use obtain-13.5.2
  accept accumulate acquire appropriate borrow cadge collect exact grab inherit obtain purchase receive recover regain retrieve
  seize select snatch

template exchange-13.6 "Verbs of exchange"
  note levin 13.6
  note example Basic: Ann <exchange+ed> the hat for a scarf.
  note rejects Ann exchanged it to him.
  note rejects Ann exchanged Tom the hat.
  use verb(=obl[prep:for]?:goal =d[sort:thing]:theme, cause, with, \y x. by self (space 'poss {exchange theme: x, for: y}))
list use exchange-13.6
  barter change exchange substitute swap trade

template berry-13.7 "Berry verbs"
  note levin 13.7
  note example Basic: The children <clam+ed> in the bay.
  note example Progressive: The children were <clam+ing>.
  note rejects The children clammed the shells.
  note lacks transitive already names what is gathered
  figure[voice:gathering]
ε.gathering :: >figure[voice:gathering] V[voice:do, takes:for, agent:animate]:predicate :: \figure. space 'poss (go figure (to {subject}))
list use berry-13.7
  antique berry birdnest blackberry clam crab fish fowl grouse hay log mushroom nest nut oyster pearl prawn rabbit seal shark
  shrimp snail snipe sponge whale whelk

# 14 Learning

template learn-14 "Learn verbs"
  note levin 14
  note example Basic: Ann <learn+ed> the song from her mother.
  note example 1.2.1 Unspecified object: Ann was <learn+ing>.
  note example Topic: Ann <learn+ed> about the war.
  use come-to-have(info, act|drop, about|for|from)
list use learn-14
  cram learn read study

template glean-14 "Learn verbs that need an object"
  note levin 14
  note example Basic: Ann <glean+ed> the facts from a book.
  note rejects Ann gleaned about the war.
  use come-to-have(info, act, none)
list use glean-14
  acquire glean memorize

# 15 Holding and keeping

template hold-15.1 "Hold verbs"
  note levin 15.1
  note example Basic: Ann <grip+ed> the rail.
  note example 2.12 Body-part possessor ascension: Ann <grip+ed> Tom by the arm.
  note rejects Ann wielded the sword from Tom.
  use object(act, instrument|by-the-part|result, \x. by self (space 'loc (have {subject} x)))
adjoin vp[takes:by-the-part] << p[prep:by, kind:place, sort:body]:location @0.5 :: \place event. event with {location: place}
list use hold-15.1
  clasp clutch grasp grip handle hold wield

template keep-15.2 "Keep verbs"
  note levin 15.2
  note example Basic: Ann <hoard+ed> the coins in a drawer.
  note rejects The coins hoarded in a drawer.
  use verb(=p[kind:place]?:location =d[sort:thing]:theme, cause, for, \place x. by self (space 'loc {stay theme: x, location: place}))
list use keep-15.2
  hoard keep leave store

# 16 Concealment

template conceal-16 "Verbs of concealment"
  note levin 16
  note example Basic: Ann <conceal+ed> the letter from Tom.
  note rejects Ann concealed him of the letter.
  note rejects The letter concealed from Tom.
  use verb(=obl[prep:from]?:source =d[sort:thing]:theme, cause, instrument, \y x. by self (space 'percept (not (have y x))))
list use conceal-16
  block cloister conceal curtain hide isolate quarantine screen seclude sequester shelter shield

# Everyday uses of these verbs outside their classes

list use give-to(drop, for)
  concede contribute donate lend pay sell serve submit surrender yield
list use come-to-have(poss, drop, none)
  accept book borrow buy call choose invest order phone rent save win
list use no-object(do, with|in|for|over, do self)
  barter swap trade
list use no-object(do, for|against|on, do self)
  vote
list use no-object(do, from, do self)
  hide
list use no-object(do, path|for, do self)
  advance leave pass reach return
list use object(happen, for|price, \x. by self (space 'poss (go x {path})))
  rent sell
list use object(happen, none, \x. by self (become x {more}))
  accumulate
list use oblique(for, goal, do, none, \x. self with {goal: x})
  compensate provide substitute
list use oblique(in, theme, do, none, \x. self with {theme: x})
  invest trust
list use oblique(on, theme, do, none, \x. self with {theme: x})
  feed
list use oblique(to, theme, do, none, \x. self with {theme: x})
  refer
list use oblique(of, theme, do, from, \x. self with {theme: x})
  learn read
list use object-and-oblique(in, goal, cause, for, \y x. by self (space 'poss (go x (to y))))
  invest
list use object-and-predicate(as, act, \role x. self with {theme: x, as: role})
  accept choose hire offer present select
list use verb(=predicate[type:as], do, for, \role. self with {as: role})
  serve
list use put-on-path(goal, act, none)
  reach
list use oblique(at|for, goal, do, none, \x. {try event: by self (have {subject} x)})
  clutch grab grasp snatch
list use double-object(act, for, \x owner. self with {recipient: owner, theme: x})
  charge reimburse
list use object(act, for, \x. self with {theme: x})
  fish log seal
