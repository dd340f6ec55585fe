# Motion, avoiding, lingering, measure, aspect, weekends and weather: sections 49 to 57.
# The classes are Levin's (1993). Their members and examples are model-labelled.

# Induced action (1.1.2.2): someone makes another move, and the path must be said.
ε.induce :: >V[voice:induce] =p[kind:path]:path =d[sort:animate|vehicle|it]:theme V[voice:cause, takes:path] @0.5
  :: \event path x. by event (space 'loc (go x path))

ε.induce :: >V[voice:induce] =ap =d[sort:animate]:theme V[voice:cause, takes:none] @1.5 :: \event state x. by event (become x state)

# Locative preposition drop (1.4.1): the ground that is covered becomes the object.
ε.traverse :: >V[voice:traverse] =d[sort:place|object|artifact, det:!name]:theme V[voice:act, takes:path] @1
  :: \event ground. event with {path: {path oper: {over}, location: ground}}

# A bare measure of how far or how long.
ε :: =d[sort:amount, det:indefinite|none] +k[case:acc, wh:no] extent :: \amount. amount
ε :: =d[sort:time, det:indefinite] +k[case:acc, wh:no] duration :: \amount. amount
adjoin vp[takes:extent] << extent:extent @1 :: \amount event. event with {extent: amount}
adjoin vp[takes:duration] << duration:time @1 :: \amount event. event with {duration: amount}

# A manner of motion inverts (6.1, 6.2) only with a path that brings the subject on to the scene.
values arriving = into onto to toward through from out off other around over
let arriving = \x event path. (fill 'pro x event) with {path: path}
template after-verb(form, before, after, meaning)
  $before =vp[form:$form, voice:active, takes:path-inversion] +k[case:null] $after @1 :: $meaning
template there-with-path(before, meaning)
  use after-verb(?f, $before, =d[sort:there, agr:?a] vp[form:?f, voice:active, takes:none, level:verb], $meaning)
template path-and-subject(subject, path)
  use there-with-path($subject +k[case:acc] $path, \x path event there. arriving x event path)
  use there-with-path($path $subject +k[case:acc], \path x event there. arriving x event path)
ε.there :: use path-and-subject(=d[sort:thing, agr:?a, det:indefinite|none], =p[kind:path, prep:arriving])
template path-inversion(form, agr)
  use after-verb($form, =d[agr:$agr, det:!pronoun] +k[case:acc], =p[kind:path, prep:arriving] t[aux:no, subject:no], arriving)
ε.inversion :: use path-inversion(past, sg3|pl), path-inversion(third, sg3), path-inversion(present, pl)

# 49 Body-internal motion, and 50 assuming a position

template fidget-49 "Verbs of body-internal motion"
  note levin 49
  note example Basic: The child <squirm+ed>.
  note example 7.5 Resultative: The child <squirm+ed> herself free.
  note example 7.8 Directional phrase: The child <squirm+ed> out of the chair.
  note rejects The sermon fidgeted the child.
  activity[voice:do, takes:path|result|with, agent:animate|body] @0.4
list use fidget-49
  buck fidget flap gyrate kick rock squirm sway teeter totter twitch waggle wiggle wobble wriggle

template assume-position-50 "Verbs of assuming a position"
  note levin 50
  note example Basic: The dog <flop+ed> onto the rug.
  note example With a particle: The dog <flop+ed> down.
  note rejects Tom crouched the dog.
  V[voice:do, takes:path|location, agent:animate]:predicate @0.3 :: space 'loc (become {self} self)
list use assume-position-50
  bend bow crouch flop hang kneel lean lie perch plop rise sit slouch slump sprawl squat stand stoop straddle

# 51 Motion

template directed-motion-51.1 "Verbs of inherently directed motion"
  note levin 51.1
  note example Basic: The travellers <arrive+ed> at the inn.
  note example 6.1 There-insertion: There <arrive+ed> three travellers.
  note example 6.2 Locative inversion: At the inn <arrive+ed> three travellers.
  note example 5.4 Adjectival perfect participle: The newly <arrive+en> travellers slept.
  note rejects The driver arrived the travellers.
  note rejects The inn was arrived.
  note lacks transitive has the one who moves as its subject, and no causative
  use object(happen|attributive, path|inversion|extent|at|by, \x. space 'loc (go x {path oper: self}))
list use directed-motion-51.1
  advance arrive ascend come descend enter fall go plunge return rise tumble
template depart-51.1 "Verbs of inherently directed motion away"
  note levin 51.1
  note example Basic: The prisoners <flee+ed> from the city.
  note example 5.4 Adjectival perfect participle: The <escape+en> prisoners slept.
  note rejects The guard fled the prisoners from Ann to Tom.
  use object(happen|attributive, path|for|by, \x. space 'loc (go x {path oper: self}))
list use depart-51.1
  depart escape exit flee leave recede retreat withdraw
template cross-51.1 "Verbs of inherently directed motion with the ground as object"
  note levin 51.1
  note example 1.4.1 Locative preposition drop: The travellers <climb+ed> the hill.
  use object(act, none, \ground. space 'loc (go {self} {path oper: self, location: ground}))
list use cross-51.1
  approach ascend climb cross depart descend enter escape exit flee near reach

template leave-51.2 "Leave verbs"
  note levin 51.2
  note example Basic: The settlers <abandon+ed> the valley.
  note example 5.3 Adjectival passive: The <abandon+en> valley was quiet.
  note rejects The settlers abandoned from the valley.
  use object(act, to|for, \ground. by self (space 'loc (go {self} (from ground))))
list use leave-51.2
  abandon desert forsake leave vacate

template roll-51.3.1 "Roll verbs"
  note levin 51.3.1
  note example Basic: The barrel <roll+ed> down the hill.
  note example 1.1.2 Causative: Tom <roll+ed> the barrel down the hill.
  note example 1.1.1 Middle: This barrel <roll+s> easily.
  note example 7.5 Resultative: The door <slide+ed> open.
  note example 6.2 Locative inversion: Down the hill <roll+ed> a barrel.
  use object(cause|happen|middle, path|result|extent|path-inversion, \x. by self (space 'loc (go x {path})))
list use roll-51.3.1
  bounce drop float move roll slide swing coil revolve rotate spin turn twirl twist whirl wind
template drift-51.3.1 "Roll verbs with no causative"
  note levin 51.3.1
  note example Basic: The raft <drift+ed> down the river.
  note rejects Tom drifted the raft.
  use object(happen, path|result|extent|path-inversion, \x. by self (space 'loc (go x {path})))
list use drift-51.3.1
  drift glide skid slip

template run-51.3.2 "Run verbs"
  note levin 51.3.2
  note example Basic: The children <stroll+ed>.
  note example 7.8 Directional phrase: The children <stroll+ed> into the garden.
  note example 6.1 There-insertion: There <stroll+ed> into the garden a tall boy.
  note example 6.2 Locative inversion: Into the garden <stroll+ed> a tall boy.
  note example 7.4 Way: The children <stroll+ed> their way through the park.
  note example 7.5 Resultative: The children <stroll+ed> themselves tired.
  note rejects There strolled a tall boy in the garden.
  note rejects The teacher ambled the children.
  note lacks inversion can have its subject after it only with a path
  activity[voice:do, takes:path|extent|path-inversion|after]
list use run-51.3.2
  amble backpack bolt bound bowl canter carom cavort charge clamber clump coast crawl creep dart dash dodder file flit frolic
  gambol goosestep hasten hobble hurtle inch journey limp lollop lope lumber lurch meander mince mosey nip pad
  perambulate plod prance promenade romp sashay saunter scamper scoot scram scramble scud scurry scutter scuttle shamble shuffle
  sidle skedaddle skitter skulk sleepwalk slink slither slog slouch somersault stagger step stomp stray streak stride stroll strut
  stumble stump swagger tack tiptoe toddle totter traipse troop trudge trundle waddle whiz zigzag zoom sprint
template roam-51.3.2 "Run verbs that can take the ground as object"
  note levin 51.3.2
  note example Basic: The children <roam+ed> through the hills.
  note example 1.4.1 Locative preposition drop: The children <roam+ed> the hills.
  activity[voice:do|traverse, takes:path|extent|path-inversion|after]
list use roam-51.3.2
  climb hike hop jog pace prowl ramble roam rove skip tramp travel tread trek vault wade wander
template march-51.3.2 "Run verbs of induced action"
  note levin 51.3.2
  note example Basic: The horse <jump+ed> over the fence.
  note example 1.1.2.2 Induced action: Ann <jump+ed> the horse over the fence.
  note example 1.4.1 Locative preposition drop: The horse <jump+ed> the fence.
  note example 5.2 Prepositional passive: This fence has been <jump+en> over.
  note rejects The sergeant marched the recruits.
  activity[voice:do|induce|traverse, takes:path|extent|path-inversion|after]
list use march-51.3.2
  canter fly gallop jump leap march parade race run sneak speed swim trot walk
# These belong here only when their subject moves by its own effort, which is the less likely reading.
template slide-51.3.2 "Run verbs that are chiefly of another class"
  note levin 51.3.2
  note example Basic: The children <slide+ed> across the ice.
  note example 7.4 Way: The children <slide+ed> their way across the pond.
  activity[voice:do, takes:path, agent:animate] @1
list use slide-51.3.2
  bounce drift float glide roll slide sweep tear

template vehicle-name-51.4.1 "Verbs that are vehicle names"
  note levin 51.4.1
  note example Basic: The friends <canoe+ed>.
  note example 7.8 Directional phrase: The friends <canoe+ed> along the river.
  note example 1.1.2.2 Induced action: The guide <canoe+ed> the friends across the lake.
  note example 1.4.1 Locative preposition drop: The friends <canoe+ed> the river.
  use no-object(do|induce|traverse, path|extent, using self (space 'loc (go {self} {path})))
list use vehicle-name-51.4.1
  balloon bicycle bike boat bobsled bus cab canoe caravan chariot coach cycle dogsled ferry gondola helicopter jeep jet kayak moped
  motor motorbike motorcycle parachute punt raft rickshaw rocket skate skateboard ski sled sledge sleigh taxi toboggan tram trolley
  yacht

template drive-51.4.2 "Verbs of travel that are not vehicle names"
  note levin 51.4.2
  note example Basic: The friends <row+ed> across the lake.
  note example With the vehicle: The friends <row+ed> the boat.
  note example 1.1.2.2 Induced action: The guide <row+ed> the friends across the lake.
  note example 1.4.1 Locative preposition drop: The friends <row+ed> the lake.
  activity[voice:do, takes:path|extent|path-inversion]
  use object(cause|middle, path, \x. by self (space 'loc (go x {path})))
list use drive-51.4.2
  cruise drive fly oar paddle pedal ride row sail tack

template waltz-51.5 "Waltz verbs"
  note levin 51.5
  note example Basic: The couple <waltz+ed>.
  note example 7.8 Directional phrase: The couple <waltz+ed> across the hall.
  note example 1.1.2.2 Induced action: Tom <waltz+ed> Ann across the hall.
  note example 7.1 Cognate object: The couple <dance+ed> a slow dance.
  note example 7.5 Resultative: The guests <waltz+ed> themselves dizzy.
  activity[voice:do|induce|cognate, takes:path|path-inversion|to]
list use waltz-51.5
  boogie bop cancan clog conga dance foxtrot jig jitterbug jive pirouette polka quickstep rumba samba shuffle squaredance tango
  tapdance waltz

template chase-51.6 "Chase verbs"
  note levin 51.6
  note example Basic: The dog <chase+ed> the thief down the street.
  note rejects The thief pursued down the street.
  use object(act, path, \x. by self (space 'loc (go {self} {path oper: {after}, location: x})))
list use chase-51.6
  chase follow pursue shadow tail track trail

template accompany-51.7 "Accompany verbs"
  note levin 51.7
  note example Basic: Tom <escort+ed> Ann to the station.
  note rejects Ann escorted to the station.
  use object(cause, path, \x. by self (space 'loc (go x {path})))
list use accompany-51.7
  accompany conduct escort guide lead shepherd usher

# 52 Avoiding, and 53 lingering and rushing

template avoid-52 "Avoid verbs"
  note levin 52
  note example Basic: Tom <avoid+ed> the crowd.
  note rejects Tom avoided from the crowd.
  note rejects Tom shunned.
  use object(act, none, \x. by self (not (go {self} (to x))))
list use avoid-52
  avoid boycott circumvent dodge duck elude eschew evade shun sidestep

template linger-53.1 "Verbs of lingering"
  note levin 53.1
  note example Basic: Ann <dawdle+ed> over lunch.
  note rejects Tom dawdled Ann.
  activity[voice:do, takes:over|about|location|on, agent:animate]
list use linger-53.1
  dally dawdle delay dither hesitate linger loaf loiter pause procrastinate tarry

template rush-53.2 "Verbs of rushing"
  note levin 53.2
  note example Basic: Ann <hurry+ed> through lunch.
  note example 1.1.2 Causative: Ann <hurry+ed> the children.
  activity[voice:do, takes:path|path-inversion|with]
  use object(cause, path, \x. by self (go x {path}))
list use rush-53.2
  hasten hurry rush

# 54 Measure. A measure phrase is no true object, so the verbs that take one are unaccusative and have no passive.

template register-54.1 "Register verbs"
  note levin 54.1
  note example Basic: The parcel <weigh+ed> ten pounds.
  note example 1.1.2 Causative: Tom <weigh+ed> the parcel.
  use verb(=d[sort:amount|money|time]:extent +k[case:acc] =d[sort:thing]:theme, happen, in, \amount x. by self (space 'ident (be x amount)))
  =d[sort:thing]:theme V[voice:act, takes:instrument|at, agent:animate]:predicate @0.2 :: \x. by self (space 'info {find amount: x})
list use register-54.1
  measure read register total weigh

template cost-54.2 "Cost verbs"
  note levin 54.2
  note example Basic: The ticket <cost+ed> ten dollars.
  note rejects An hour was lasted by the film.
  use verb(=d[sort:amount|money|time|idea]:extent +k[case:acc] =d[sort:topic]:theme, happen, none, \amount x. by self (be x amount))
list use cost-54.2
  carry cost last take
list use double-object(hold, none, \amount payer. by self (space 'poss (go amount (from payer))))
  cost last

template fit-54.3 "Fit verbs"
  note levin 54.3
  note example Basic: We <seat+ed> forty people in the hall.
  note example 3.6 Location subject: The hall <seat+s> forty people.
  note example 3.7 Container subject: The jar <contain+s> two pints.
  =d[sort:thing]:theme V[voice:act, takes:location]:predicate @0.4 :: \x. by self (space 'loc (have {place} x))
list use fit-54.3
  accommodate carry contain feed fit hold house seat serve store take use
# Only a number of people can be slept.
sleep :: =d[sort:person|amount, agr:pl, det:none|indefinite]:theme V[voice:hold, takes:location]:predicate @0.4
  :: \x. by self (space 'loc (have {place} x))

template price-54.4 "Price verbs"
  note levin 54.4
  note example Basic: The dealer <value+ed> the clock at ten dollars.
  note rejects The clock priced at ten dollars.
  use agentive(=d[sort:thing]:theme, act, at|as, \x. by self (space 'info (have x {value})))
list use price-54.4
  appraise assess estimate fix peg price rate value

template bill-54.5 "Bill verbs"
  note levin 54.5
  note example Basic: The garage <bill+ed> Tom ten dollars.
  note example With no amount: The garage <bill+ed> Tom for the repair.
  note rejects The judge fined ten dollars to Tom.
  note lacks dative takes the person as its first object, never after to
  use double-object(cause, for|on, \amount payer. by self (space 'poss {owe theme: amount, possessor: payer}))
  use object(act, for|on, \x. by self (space 'poss {owe theme: x}))
list use bill-54.5
  bet bill charge fine mulct overcharge save spare tax tip undercharge wager

# 55 Aspect

template begin-55.1 "Begin verbs"
  note levin 55.1
  note example Basic: The chairman <begin+ed> the meeting.
  note example 1.1.2 Causative: The meeting <begin+ed>.
  note example With a gerund: Tom <begin+ed> singing.
  note rejects There ended a meeting at noon.
  use verb(=d[sort:topic]:theme, cause|happen, with|at|in|on|from|as, \x. space 'exist (become x self))
list use begin-55.1
  begin cease commence continue end finish halt repeat resume start stop terminate
template proceed-55.1 "Begin verbs with no causative"
  note levin 55.1
  note example Basic: The meeting <proceed+ed>.
  note rejects The chairman proceeded the meeting.
  use object(happen, with|path, \x. space 'exist (become x self))
list use proceed-55.1
  proceed
template keep-55.1 "Begin verbs that need a gerund"
  note levin 55.1
  note example Basic: Tom <keep+ed> singing.
  use gerund-object(hold)
list use keep-55.1
  keep

template complete-55.2 "Complete verbs"
  note levin 55.2
  note example Basic: Ann <complete+ed> the course.
  note rejects The course discontinued.
  use verb(=d[sort:topic]:theme, cause, with, \x. space 'exist (become x self))
list use complete-55.2
  complete discontinue initiate quit

# 56 Weekends, and 57 weather

template weekend-56 "Weekend verbs"
  note levin 56
  note example Basic: The family <winter+ed> in the mountains.
  note rejects The family sojourned the mountains.
  use agentive(, do, location, space 'loc {stay time: self})
list use weekend-56
  holiday honeymoon overnight overwinter sojourn summer vacation weekend winter

template weather-57 "Weather verbs"
  note levin 57
  note example Basic: It <rain+ed>.
  note example 8.4 Expletive it subject: It is <rain+ing> in the mountains.
  note example With what falls: It <rain+ed> ashes.
  note rejects The farmer snowed.
  note lacks intransitive takes only it as its subject
  use verb(=d[sort:it], happen, path|location|with, \it. do self)
  use verb(=d[sort:concrete|animal, det:none|indefinite]:theme +k[case:acc] =d[sort:it], happen, path, \x it. by self (go x {path}))
list use weather-57
  blow clear drizzle fog freeze gust hail howl lightning mist mizzle pelt pour precipitate rain roar shower sleet snow spit spot
  sprinkle storm swelter teem thaw thunder

# Other everyday uses of these verbs

list use object(act, instrument|to|with|in|as, \x. self with {theme: x})
  coach delay hail precipitate run storm spot shuffle file bolt trundle mince nip stump jog skip race tack
list use verb(=d[sort:animal|person, det:!name]:theme, cause, none, \x. by self (go x {path}))
  walk gallop trot jump
list use no-object(do, path|after|with, do self)
  approach cross dodge duck lead quit trail fit bet tip desert register
list use object(happen, path, \x. by self (go x {path}))
  rain gust last
list use no-object(do, path|for|with, do self)
  reach
list use verb(=p[kind:path]:path =d[sort:body]:theme, hold, path, \path x. by self (go x path))
  reach
list use particle-and-object(out, hold, path)
  reach
list use object(cause|happen|middle, path, \x. by self (space 'loc (go x {path})))
  maneuver steer
list use clause(that|bare|embedded, none)
  estimate
list use gerund-object(act)
  delay procrastinate
list use oblique(to, goal, do, none, \x. self with {goal: x})
  lead
list use oblique(after, goal, do, path, \x. self with {goal: x})
  chase
