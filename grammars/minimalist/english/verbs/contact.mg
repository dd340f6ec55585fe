# Throwing, contact, cutting, combining and separating: sections 17 to 23.
# The classes are Levin's (1993). Their members and examples are model-labelled.

template make-contact(voice, takes)
  use object($voice, $takes, \x. by self (touch x))

# The object is the instrument, and the PP says what it meets.
template bring-into-contact(prep, voice)
  use object-and-oblique($prep, goal, $voice, none, \y x. by self (go x (to y) with {result: touch y}))

# The object is joined to another thing or parted from it. With no PP, that is its own parts or members (2.5).
template join-to(prep, voice, takes)
  use verb(=obl[prep:$prep]:goal =d[sort:thing]:theme, $voice, $takes, \y x. by self (become x {together with: y}))
template join-each-other(voice, takes)
  use object($voice, $takes, \x. by self (become x {together with: {each-other}}))
template part-from(prep, voice, takes)
  use verb(=obl[prep:$prep]?:source =d[sort:thing]:theme, $voice, $takes, \y x. by self (become x {apart from: y}))

# A result that is a PP: to pieces, to death.
adjoin vp[takes:outcome] << outcome @0.4 :: \state event. event with {result: state}
to pieces, to bits, to shreds, to death, to a pulp :: outcome :: self

# 17 Throwing

template throw-17.1 "Throw verbs"
  note levin 17.1
  note example Basic: Tom <throw+ed> the ball into the yard.
  note example 2.1 Dative: Tom <throw+ed> Ann the ball.
  note example Target: Tom <throw+ed> the ball at Ann.
  note rejects Tom hurled her with the snow.
  note rejects The ball hurled into the yard.
  note lacks with-variant takes what is thrown as its object, not the target
  use put-in-motion(cause|dative, recipient|path|at)
list use throw-17.1
  bash bat bunt cast catapult chuck fire flick fling flip hit hurl kick knock lob loft nudge pass pitch punt shoot shove slam slap
  sling smash tap throw tip toss

template pelt-17.2 "Pelt verbs"
  note levin 17.2
  note example Basic: The boys <pelt+ed> Tom with acorns.
  note rejects The boys pelted acorns at Tom.
  note rejects The boys pelted Tom the acorns.
  note lacks locative takes the target as its object, not what is thrown
  use verb(=obl[prep:with]?:locatum =d[sort:thing]:theme, cause, none, \y x. by self (go y (to x) with {result: touch x}))
list use pelt-17.2
  bombard buffet pelt shower stone

# 18 Contact by impact

template hit-18.1 "Hit verbs"
  note levin 18.1
  note example Basic: Ann <hit+ed> the wall with the stick.
  note example 2.8 With/against: Ann <hit+ed> the stick against the wall.
  note example 1.3 Conative: Ann <hit+ed> at the wall.
  note example 2.12 Body-part possessor ascension: Ann <hit+ed> Tom on the shoulder.
  note example 3.3 Instrument subject: The stick <hit+ed> the wall.
  note example 7.5 Resultative: Ann <hit+ed> the door open.
  note example 2.5.2 Together reciprocal: Ann <hit+ed> the sticks together.
  note rejects The wall whacked easily.
  use make-contact(act|conative, instrument|body-part|result|outcome|together), bring-into-contact(against|on, cause)
list use hit-18.1
  bang bash batter beat bump butt dash drum hammer hit kick knock lash pound rap slap smack smash strike tamp tap thump thwack whack

template swat-18.2 "Swat verbs"
  note levin 18.2
  note example Basic: Ann <swat+ed> the fly with a towel.
  note example 1.3 Conative: Ann <swat+ed> at the fly.
  note example 2.12 Body-part possessor ascension: Ann <swat+ed> Tom on the arm.
  note example 7.5 Resultative: Ann <swat+ed> the fly dead.
  note rejects The towel swatted the fly.
  note rejects Ann swatted the towel against Tom.
  use agentive(=d[sort:thing]:theme, act|conative, instrument|body-part|result|outcome, \x. by self (touch x))
list use swat-18.2
  bite claw paw peck punch scratch shoot slug stab swat swipe

template spank-18.3 "Spank verbs"
  note levin 18.3
  note example Basic: Ann <spank+ed> Tom with a slipper.
  note example 2.12 Body-part possessor ascension: Ann <spank+ed> Tom on the leg.
  note rejects Ann spanked at Tom.
  note rejects The broom spanked Tom.
  use agentive(=d[sort:thing]:theme, act, instrument|body-part|result|outcome, \x. by self (touch x))
list use spank-18.3
  bonk brain clobber conk flog pummel sock spank thrash wallop

template club-18.3 "Spank verbs named for a weapon"
  note levin 18.3
  note example Basic: Ann <cudgel+ed> Tom.
  note example 2.12 Body-part possessor ascension: Ann <cudgel+ed> Tom on the leg.
  note example 7.5 Resultative: Ann <cudgel+ed> Tom senseless.
  note rejects Ann cudgeled at Tom.
  tool[voice:act, takes:instrument|body-part|result|outcome, agent:animate]
list use club-18.3
  belt birch bludgeon cane club cosh cudgel cuff knife paddle paddywhack strap truncheon whip

template bump-18.4 "Non-agentive verbs of contact by impact"
  note levin 18.4
  note example Basic: The cart <bump+ed> against the wall.
  note example 2.5.5 Together reciprocal: The carts <bump+ed> together.
  use bring-into-contact(against|into|on, happen)
  use verb(=particle[word:together] =d[sort:thing, agr:pl]:theme, happen, none, \p x. by self (go x (to {each-other})))
list use bump-18.4
  bang brush bump crash hit knock ram slam smash thud

# 19 Poking

template poke-19 "Poke verbs"
  note levin 19
  note example Basic: Ann <poke+ed> the cloth with a needle.
  note example 2.9 Through/with: Ann <poke+ed> the needle through the cloth.
  note example 1.3 Conative: Ann <poke+ed> at the cloth.
  note example 2.12 Body-part possessor ascension: Ann <poke+ed> Tom in the arm.
  note example 3.3 Instrument subject: The needle <poke+ed> the cloth.
  use make-contact(act|conative, instrument|body-part), bring-into-contact(through|into, cause|happen)
list use poke-19
  dig jab poke prod stab stick

template pierce-19 "Poke verbs that entail a hole"
  note levin 19
  note example Basic: Ann <pierce+ed> the cloth with a needle.
  note example 2.9 Through/with: Ann <pierce+ed> the needle through the cloth.
  note rejects The cloth pierced.
  use make-contact(act, instrument|body-part), bring-into-contact(through|into, cause|happen)
list use pierce-19
  pierce prick

# 20 Touching

template touch-20 "Touch verbs"
  note levin 20
  note example Basic: Ann <touch+ed> the cat with her hand.
  note example 2.12 Body-part possessor ascension: Ann <touch+ed> Tom on the shoulder.
  note rejects Ann caressed at the cat.
  note rejects The cat caresses easily.
  note rejects Ann caressed it open.
  note lacks conative implies no motion, and so takes no at
  use make-contact(act, instrument|body-part)
list use touch-20
  caress fondle graze kiss lick nudge pat peck pinch prod sting stroke tickle touch

# 21 Cutting

template cut-21.1 "Cut verbs"
  note levin 21.1
  note example Basic: Ann <cut+ed> the bread with a knife.
  note example 1.3 Conative: Ann <cut+ed> at the bread.
  note example 1.1.1 Middle: This bread <cut+s> easily.
  note example 2.12 Body-part possessor ascension: Ann <cut+ed> Tom on the arm.
  note example 3.3 Instrument subject: The knife <cut+ed> the bread.
  note example 1.2.6 Characteristic property: This knife <cut+s> well.
  note example 7.5 Resultative: Ann <cut+ed> the bag open.
  note rejects The bread cut.
  note lacks intransitive implies a tool, and so needs someone to use it
  =d[sort:thing]:theme V[voice:cause|conative|middle, takes:instrument|body-part|result|outcome|into|source]:predicate
    :: \x. by self (become x {cut} with {means: touch x})
list use cut-21.1
  chip clip cut hack hew saw scrape scratch slash snip

template carve-21.2 "Carve verbs"
  note levin 21.2
  note example Basic: Ann <dice+ed> the carrots with a knife.
  note example 1.1.1 Middle: These carrots <dice> easily.
  note example 3.3 Instrument subject: The machine <dice+ed> the carrots.
  note example 5.3 Adjectival passive: Ann wanted the <dice+en> carrots.
  note rejects Ann diced at Tom.
  note rejects Ann minced Tom on the arm.
  note rejects The onion diced.
  state[voice:cause|middle, takes:instrument|into|to|result]
list use carve-21.2
  bore bruise carve chip chop crop crush cube dent dice drill file fillet gash gouge grate grind mangle mash mince mow nick notch
  perforate prune pulverize punch shred slice slit spear squash squish

# 22 Combining and attaching

template mix-22.1 "Mix verbs"
  note levin 22.1
  note example Basic: Ann <mix+ed> the sugar with the flour.
  note example 2.5.1 Simple reciprocal: Ann <mix+ed> the sugar and the flour.
  note example 2.5.2 Together reciprocal: Ann <mix+ed> the sugar and the flour together.
  note example 1.1.2 Causative: The sugar <mix+ed> with the flour.
  note example 2.5.4 Simple reciprocal, intransitive: The sugar and the flour <mix+ed>.
  note example 1.1.1 Middle: Sugar <mix+s> easily with flour.
  use join-to(with|into|to, cause|happen, instrument), join-each-other(cause|happen|middle, together|instrument|with|into)
list use mix-22.1
  blend combine commingle concatenate connect cream fuse join link merge mingle mix network pool
list use join-to(to|into, cause, none), join-each-other(cause|drop, together)
  add

template amalgamate-22.2 "Amalgamate verbs"
  note levin 22.2
  note example Basic: Ann <alternate+ed> the roses with the lilies.
  note example 2.5.1 Simple reciprocal: Ann <alternate+ed> the roses and the lilies.
  note example 1.1.2 Causative: The roses <alternate+ed> with the lilies.
  note example 2.5.4 Simple reciprocal, intransitive: The roses and the lilies <alternate+ed>.
  use join-to(with|into, cause|happen|middle, none), join-each-other(cause|happen|middle, none)
list use amalgamate-22.2
  affiliate alternate amalgamate associate coalesce coincide compare confederate confuse conjoin consolidate contrast correlate
  crisscross entangle entwine harmonize incorporate integrate interchange interconnect interlace interlink interlock intermingle
  interrelate intersperse intertwine interweave mate muddle overlap pair rhyme team total unify unite

template wed-22.2 "Amalgamate verbs with to"
  note levin 22.2
  note example Basic: Ann <introduce+ed> Tom to Sue.
  note example 2.5.1 Simple reciprocal: Ann <introduce+ed> Tom and Sue.
  note rejects Tom introduced to her.
  use join-to(to, cause, none), join-each-other(cause, none)
list use wed-22.2
  compare engage introduce marry oppose wed

template shake-22.3 "Shake verbs"
  note levin 22.3
  note example Basic: Ann <whisk+ed> the sugar into the cream.
  note example 2.5.2 Together reciprocal: Ann <whisk+ed> the sugar and the cream together.
  note example 1.1.1 Middle: Sugar <whisk+s> easily into cream.
  note rejects The sugar lumped with the cream.
  use join-to(with|into, cause|middle, implement), join-each-other(cause|middle, together|implement|into)
list use shake-22.3
  band beat bundle cluster collate collect gather glom group herd jumble lump mass package pair roll scramble shake shuffle stir
  swirl whip whisk

template attach-22.3 "Shake verbs with to"
  note levin 22.3
  note example Basic: Ann <weld+ed> the handle to the pot.
  note example 2.5.2 Together reciprocal: Ann <weld+ed> the handle and the pot together.
  note rejects Ann appended at the letter.
  =p[kind:goal|direction]?:goal =d[sort:thing]:theme V[voice:cause|middle, takes:together|instrument|result]:predicate
    :: \path x. by self (go x path with {result: {attached}})
list use attach-22.3
  affix append attach baste bind bond fasten fuse graft moor sew splice stick weld

template tape-22.4 "Tape verbs"
  note levin 22.4
  note example Basic: Ann <tape+ed> the picture to the wall.
  note example 2.5.2 Together reciprocal: Ann <tape+ed> the pages together.
  note example 7.5 Resultative: Ann <tape+ed> the box shut.
  note example 1.1.1 Middle: This paper <tape+s> easily to the wall.
  note example 7.2 Cognate prepositional phrase: Ann <tape+ed> the box with strong glue.
  note rejects The picture taped to the wall.
  tool[voice:fastening, takes:together|result|with|to] @0.2
ε.fasten :: >tool[voice:fastening, takes:?t] =p[kind:goal|direction]?:goal =d[sort:thing]:theme V[voice:cause|middle, takes:?t]:predicate
  :: \tool path x. using tool (go x path with {result: {attached}})
list use tape-22.4
  anchor band belt bolt bracket buckle button cement chain clamp clasp clip epoxy fetter glue gum handcuff harness hinge hitch hook
  knot lace lash lasso latch leash link lock loop manacle moor muzzle nail padlock paste peg pin plaster rivet rope screw seal
  shackle skewer solder staple stitch strap string tack tape tether thumbtack tie trammel wire yoke zip

template cling-22.5 "Cling verbs"
  note levin 22.5
  note example Basic: The mud <cling+ed> to the boots.
  note example 2.5.5 Together reciprocal: The pages <cling+ed> together.
  note rejects Ann clung the mud to the boots.
  use object-and-oblique(to|onto|on|at, goal, happen, none, \y x. by self (be x {together with: y}))
  use verb(=particle[word:together] =d[sort:thing, agr:pl]:theme, happen, none, \p x. by self (be x {together with: {each-other}}))
list use cling-22.5
  adhere cleave cling

# 23 Separating and disassembling

template separate-23.1 "Separate verbs"
  note levin 23.1
  note example Basic: Ann <separate+ed> the cream from the milk.
  note example 2.5.1 Simple reciprocal: Ann <separate+ed> the cream and the milk.
  note example 1.1.2 Causative: The cream <separate+ed> from the milk.
  note example 2.5.4 Simple reciprocal, intransitive: The cream and the milk <separate+ed>.
  note example 1.1.1 Middle: Cream <separate+s> easily from milk.
  note rejects Ann separated the cream and the milk apart.
  use part-from(from, cause|happen|middle, instrument|into|from)
list use separate-23.1
  decouple differentiate disconnect disentangle dissociate distinguish divide divorce part segregate separate sever

template split-23.2 "Split verbs"
  note levin 23.2
  note example Basic: Ann <split+ed> the branch off the tree.
  note example 2.5.3 Apart reciprocal: Ann <split+ed> the boards apart.
  note example 1.1.2 Causative: The branch <split+ed> off the tree.
  note example 2.5.6 Apart reciprocal, intransitive: The boards <split+ed> apart.
  use splitting(cause|happen|middle)
template splitting(voice)
  use take-from-source(loc, $voice, instrument)
  use verb(=particle[word:apart] =d[sort:thing]:theme, $voice, instrument, \p x. by self (become x {apart from: {each-other}}))
list use split-23.2
  blow break draw pull rip roll slip split tear

template pry-23.2 "Split verbs that need an agent"
  note levin 23.2
  note example Basic: Ann <pry+ed> the lid off the box.
  note example 2.5.3 Apart reciprocal: Ann <pry+ed> the boards apart.
  note rejects The boards hewed apart.
  use splitting(cause|middle)
list use pry-23.2
  cut hack hew kick knock pry push saw shove tug yank

template disassemble-23.3 "Disassemble verbs"
  note levin 23.3
  note example Basic: Ann <unscrew+ed> the handle from the door.
  note example 1.1.1 Middle: This handle <unscrew+s> easily.
  note rejects Ann disassembled the handle and the door apart.
  use part-from(from, cause|middle, instrument|from)
list use disassemble-23.3
  detach disassemble disconnect dismantle partition sift sunder unbolt unbuckle unbutton unchain unclamp unclasp unclip unfasten
  unglue unhinge unhitch unhook unlace unlatch unleash unlock unpeg unpin unscrew unshackle unstaple unstitch untie unzip

template differ-23.4 "Differ verbs"
  note levin 23.4
  note example Basic: This plan <differ+s> from that plan.
  note example 2.5.4 Simple reciprocal, intransitive: The plans <differ>.
  note rejects Ann differed the plan from the map.
  note rejects The plans differ apart.
  use verb(=obl[prep:from]?:source =d[sort:thing]:theme, happen, in|with, \y x. by self (space 'ident (be x {apart from: y})))
list use differ-23.4
  differ diverge

# Everyday uses of these verbs outside their classes

list use object(drop, none, \x. by self (touch x))
  bat bite dig drill kick mow pitch punt scratch shoot sting
list use no-object(do, on|at|against, do self)
  bang drum grate hammer knock pound rap tap
list use oblique(at|on, goal, do, none, \x. self with {goal: x})
  fire
list use oblique(through|into, path, do, instrument, \x. by self (go {subject} {path via: x}))
  bite bore cut drill hack saw slice
list use oblique(for, goal, do, none, \x. self with {goal: x})
  dig drill
list use object-and-oblique(at, goal, cause, none, \y x. by self (go x {path toward: y}))
  jab poke shake thrust
list use object(cause|happen, into|against, \x. become x self)
  crash
list use object(happen, result|to, \x. become x self)
  anchor attach bond buckle button detach fasten latch lock moor stick unlock unzip zip
list use object(happen|middle, none, \x. become x self)
  bruise chip dent
list use object-and-predicate(as, act, \role x. self with {theme: x, as: role})
  fire introduce
list use object(reciprocal, none, \x. by self (touch x))
  touch
list use object(act, with|in, \x. self with {theme: x})
  engage
list use oblique(in|with, theme, do, none, \x. self with {theme: x})
  engage
list use oblique(between, theme, do, none, \x. self with {theme: x})
  differentiate distinguish
