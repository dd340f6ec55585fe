# Perception, feeling, desire, judgment, search, social life and communication: sections 30 to 37.
# The classes are Levin's (1993). Their members and examples are model-labelled.

let perceived = \word x. by word (space 'percept (go x (to {self})))
let attended  = \word x. by word (space 'percept (go {attention} (to x)))
let felt-for  = \word x. space 'emotion {be theme: word, toward: x}
let sought    = \word place x. by word {try event: space 'percept (be x place)}
let conveyed  = \word hearer x. by word (space 'info (go x (to hearer)))

# The object is an attribute, and its possessor follows in (2.13.2).
adjoin vp[takes:possessor] << obl[prep:in, sort:animate]:possessor @0.6 :: \x event. event with {possessor: x}

# 30 Perception

template see-30.1 "See verbs"
  note levin 30.1
  note example Basic: Nora <see+ed> the fox.
  note example Clause: Nora <see+ed> that the fox had gone.
  note example 2.13.2 Attribute object: Nora <sense+ed> the anger in him.
  note rejects Foxes detect easily.
  note rejects Nora detected at the fox.
  use object(act, possessor|instrument, perceived self)
  use clause(that|bare|embedded, none)
list use see-30.1
  detect discern feel hear notice see sense smell taste

template sight-30.2 "Sight verbs"
  note levin 30.2
  note example Basic: Nora <spot+ed> the fox.
  note rejects Foxes espy easily.
  use object(act, instrument|from|through, perceived self)
list use sight-30.2
  behold descry discover espy examine eye glimpse inspect investigate note observe overhear perceive recognize regard savor scan scent
  scrutinize sight spot spy study survey view watch witness

template peer-30.3 "Peer verbs"
  note levin 30.3
  note example Basic: Nora <peer+ed> at the map.
  note example Path: Nora <peer+ed> through the window into the room.
  note rejects Nora peered the map.
  note lacks transitive needs a preposition before what is looked at
  use verb(=p[kind:place|path]?:goal, do, path|at, \path. by self (space 'percept (go {attention} path)))
list use peer-30.3
  check gape gawk gaze glance glare goggle leer listen look ogle peek peep peer sniff snoop squint stare

template stimulus-subject-30.4 "Stimulus subject perception verbs"
  note levin 30.4
  note example Basic: The soup <smell+s> wonderful.
  note example Experiencer: The soup <smell+ed> strange to me.
  note example Likeness: The soup <smell+s> like fish.
  use linking(adjective, \state x. by self (space 'percept (be x state)))
  use verb(=obl[prep:like|of] =d[sort:topic]:theme, happen, to, \y x. by self (space 'percept (be x {like y})))
list use stimulus-subject-30.4
  feel look smell sound taste

# 31 Psychological state

# The PRO-arb object (1.2.5) is people in general, so the verb must be generic: it has no past or participle.
ε.arbitrary :: >V[voice:arbitrary] +k[case:null] =d[sort:idea|artifact|clause]:agent v[voice:generic] @2
  :: \event. cause (fill 'pro {people} event)
template generic-ending(form, meaning)
  >v[voice:generic] vp[form:$form, voice:active, takes:none, level:verb] :: $meaning
-bare    :: use generic-ending(bare, \e. e)
-present :: use generic-ending(present, tense 'present)
-s       :: use generic-ending(third, tense 'present)

template feeling-caused(voice, takes)
  use object($voice, $takes, \x. space 'emotion (become x self))
# It pleased her that they came, or to see them.
template feeling-at-clause
  =c[type:that|for] =d[sort:thing]:theme +k[case:acc] =d[sort:it] V[voice:happen, takes:none]:predicate
    :: \clause x it. cause (space 'emotion (become x self)) clause
  =inf[subject:pro] =d[sort:thing]:theme +k[case:acc] =d[sort:it] V[voice:happen, takes:none]:predicate
    :: \event x it. cause (space 'emotion (become x self)) (fill 'pro x event)

template amuse-31.1 "Amuse verbs"
  note levin 31.1
  note example Basic: The story <amuse+ed> the children.
  note example 1.1.1 Middle: Children <amuse> easily.
  note example 1.2.5 PRO-arb object: This story always <amuse+s>.
  note example 2.13.4 Possessor subject: Tom <amuse+ed> the children with his stories.
  note example 5.3 Adjectival passive: The children seemed <amuse+en>.
  note example 7.5 Resultative: The story <bore+ed> the children silly.
  note rejects The children amused.
  note rejects The children amused at the story.
  note lacks intransitive needs the one who has the feeling as its object
  use feeling-caused(cause|middle|arbitrary, with|result|into)
list use amuse-31.1
  abash affect afflict affront aggravate agitate agonize alarm alienate amaze amuse anger annoy antagonize appall appease arouse assuage
  astonish astound awe baffle beguile bewilder bewitch boggle bore bother bug calm captivate chagrin charm cheer chill comfort concern
  confound confuse console content convince cow crush cut daunt daze dazzle deject delight demolish demoralize depress devastate
  disappoint disarm discombobulate discomfit discompose disconcert discourage disgrace disgruntle disgust dishearten disillusion dismay
  dispirit displease disquiet dissatisfy distract distress disturb dumbfound elate electrify embarrass embolden enchant encourage engage
  engross enlighten enliven enrage enrapture entertain enthrall enthuse entice entrance exasperate excite exhaust exhilarate fascinate
  faze flabbergast flatter floor fluster frighten frustrate gall galvanize gladden gratify grieve harass haunt hearten horrify humble
  humiliate hurt hypnotize impress incense infuriate inspire insult interest intimidate intoxicate intrigue invigorate irk irritate jar
  jollify jolt lull madden mesmerize miff mollify mortify move muddle mystify nauseate nettle numb obsess offend outrage overawe
  overwhelm pacify pain peeve perplex perturb pique placate plague please preoccupy provoke puzzle rankle reassure refresh relax relieve
  repel repulse revitalize revolt rile ruffle sadden satisfy scandalize scare shake shame shock sicken sober solace soothe spellbind
  spook stagger startle stimulate sting stir strike stump stun stupefy surprise tantalize tease tempt terrify terrorize threaten thrill
  throw tickle tire titillate torment touch transport trouble try unnerve unsettle uplift upset vex weary worry wound wow

template please-31.1 "Amuse verbs with a clause after the object"
  note example Extraposition: It <please+ed> Nora that Tom had come.
  note example Infinitive: It <please+ed> Nora to see Tom.
  use feeling-at-clause
list use please-31.1
  alarm amaze amuse anger annoy appall astonish astound baffle bore bother bug comfort concern delight depress disappoint disgust dismay
  distress disturb embarrass excite fascinate frighten frustrate gall gratify grieve horrify hurt impress infuriate interest irk irritate
  offend pain please puzzle reassure sadden scare shock sicken startle strike surprise terrify thrill trouble upset vex worry

template cheer-31.1 "Amuse verbs with an intransitive"
  note example 1.1.2 Causative: The children <tire+ed>.
  use verb(=d[sort:animate]:theme, happen, none, \x. space 'emotion (become x self))
list use cheer-31.1
  gladden madden panic relax sadden sicken thrill tire weary

template admire-31.2 "Admire verbs"
  note levin 31.2
  note example Basic: Nora <admire+ed> his courage.
  note example 2.13.1 Possessor object: Nora <admire+ed> him for his courage.
  note example 2.13.2 Attribute object: Nora <admire+ed> the courage in him.
  note example 2.13.3 Possessor and attribute object: Nora <admire+ed> him as a teacher.
  note rejects Nora admired him a teacher.
  note rejects Teachers admire easily.
  note rejects Nora admired.
  use agentive(=d[sort:topic]:theme, act, for|possessor|as, felt-for self)
list use admire-31.2
  admire adore appreciate cherish enjoy esteem exalt fancy favor favour idolize like love miss prize relish respect revere savor
  support tolerate treasure trust value venerate worship
  abhor deplore despise detest disdain dislike distrust dread envy execrate fear hate lament loathe mistrust mourn pity regret resent rue

# Stand is one of them only under a negation.
list use obligatory-negative
  stand

template feeling-about(prep)
  use agentive(=obl[prep:$prep]:stimulus, do, none, felt-for self)
template feeling-alone(takes)
  use agentive(, do, $takes, space 'emotion (do self))

template marvel-31.3 "Marvel verbs"
  note levin 31.3
  note example Basic: Nora <marvel+ed> at the view.
  note example 5.2 Prepositional passive: The view was <marvel+en> at by everyone.
  note rejects Nora marveled the view.
  note rejects The view marveled Nora.
  note lacks transitive needs a preposition before the cause of the feeling
  use feeling-about(at|over)
list use marvel-31.3
  cheer cringe exult fume gladden gloat grieve madden marvel rage rejoice sadden seethe sicken swoon thrill wonder

template fret-31.3 "Marvel verbs with about or over"
  note levin 31.3
  note example Basic: Nora <fret+ed> about the money.
  note example No stimulus: Nora <fret+ed>.
  use feeling-alone(about|over)
list use fret-31.3
  agonize anguish beware bother brood care cry despair enthuse exult fret fume fuss gloat grieve gush meditate moon mope mourn muse obsess
  rage rave rejoice rhapsodize ruminate salivate seethe sorrow sulk swoon weep wonder worry

template revel-31.3 "Marvel verbs with in"
  note levin 31.3
  note example Basic: Nora <revel+ed> in the praise.
  use feeling-about(in)
list use revel-31.3
  bask believe delight exult glory luxuriate rejoice revel wallow

template approve-31.3 "Marvel verbs with of"
  note levin 31.3
  note example Basic: Nora <disapprove+ed> of the plan.
  use feeling-about(of)
list use approve-31.3
  approve beware despair disapprove sicken tire weary

template fear-for-31.3 "Marvel verbs with for"
  note levin 31.3
  note example Basic: Nora <fear+ed> for the children.
  use feeling-about(for)
list use fear-for-31.3
  bleed care cry fear feel grieve mourn weep

list use feeling-about(from)
  ache hurt suffer
list use feeling-about(on)
  groove meditate muse reflect ruminate
list use feeling-about(over)
  puzzle
list use feeling-about(to)
  react thrill

template appeal-31.4 "Appeal verbs"
  note levin 31.4
  note example Basic: The plan <appeal+s> to Nora.
  note rejects The plan mattered Nora.
  use verb(=obl[prep:to]?:experiencer =d[sort:topic]:theme, happen, none, \y x. space 'emotion {be theme: self, toward: x, in: y})
list use appeal-31.4
  appeal matter

template grate-31.4 "Appeal verbs with on or at"
  note levin 31.4
  note example Basic: The noise <grate+ed> on Nora.
  use verb(=obl[prep:on|at]?:experiencer =d[sort:topic]:theme, happen, none, \y x. space 'emotion {be theme: self, toward: x, in: y})
list use grate-31.4
  grate jar niggle

# Of Levin's part one only.
template benefit-verbs "Benefit verbs"
  note example Basic: The farmers <benefit+ed> from the law.
  note example 3.10 Source subject: The law <benefit+ed> the farmers.
  state[voice:cause|happen, takes:from, agent:idea|clause|it]
list use benefit-verbs
  benefit profit

# 32 Desire

template want-32.1 "Want verbs"
  note levin 32.1
  note example Basic: Nora <covet+ed> the house.
  note example 2.13.1 Possessor object: Nora <want+ed> the house for its garden.
  note rejects Nora coveted for the house.
  note rejects Nora coveted.
  use object(act, for|as|from, felt-for self)
list use want-32.1
  covet crave desire fancy need want

template long-32.2 "Long verbs"
  note levin 32.2
  note example Basic: Nora <long+ed> for a holiday.
  note rejects Nora longed a holiday.
  note lacks transitive needs for before what is wanted
  use feeling-about(for|after)
list use long-32.2
  ache crave dangle fall hanker hope hunger itch long lust pine pray thirst wish yearn

# 33 Judgment

template judgment-33 "Judgment verbs"
  note levin 33
  note example Basic: Nora <praise+ed> his work.
  note example 2.13.1 Possessor object: Nora <praise+ed> him for his work.
  note example 2.14 As: Nora <praise+ed> him as a hero.
  note rejects Nora praised him a hero.
  note rejects Heroes praise easily.
  use object(act, for|as|instrument, \x. by self (space 'info (go {judgment} (to x))))
list use judgment-33
  acclaim applaud bless celebrate commend compensate compliment congratulate eulogize excuse extol felicitate forgive greet hail honor
  honour laud pardon praise recompense remunerate repay reward salute thank toast welcome
  abuse backbite calumniate castigate censure chasten chastise chide condemn criticize criticise decry defame denigrate denounce deprecate
  deride disparage fault fine impeach insult lambaste malign mock penalize persecute prosecute punish rebuke reprimand reproach reprove
  revile ridicule scold scorn shame slander snub upbraid victimize vilify

template blame-verbs "Blame"
  note example Basic: Nora <blame+ed> Tom for the mess.
  note example 2.10 Blame: Nora <blame+ed> the mess on Tom.
  note rejects Nora blamed the mess to Tom.
  use verb(=obl[prep:for]?:reason =d[sort:thing]:theme, cause, none, \fault x. by self (space 'poss (have x {fault for: fault})))
  use object-and-oblique(on, goal, cause, none, \x fault. by self (space 'poss (go {fault for: fault} (to x))))
list use blame-verbs
  blame

# 34 Assessment

template assessment-34 "Verbs of assessment"
  note levin 34
  note example Basic: Nora <analyze+ed> the water.
  note example 2.13.1 Possessor object: Nora <analyze+ed> the water for its purity.
  note rejects Nora analyzed at the water.
  use object(act, for|as|at|instrument, attended self)
list use assessment-34
  analyse analyze appraise assess audit evaluate review scrutinize study

# 35 Searching. The classes differ in which of three frames they have.

template search-place(voice)
  use verb(=obl[prep:for]?:goal =d[sort:thing]:theme, $voice, instrument, \x place. sought self place x)
template search-for
  use agentive(, do, for|path, sought self {somewhere} {something})
template search-quarry
  use object(act, none, sought self {somewhere})

template hunt-35.1 "Hunt verbs"
  note levin 35.1
  note example Basic: Nora <hunt+ed> the woods for deer.
  note example 2.11 Search: Nora <hunt+ed> for deer in the woods.
  note example 2.11 Search: Nora <hunt+ed> deer in the woods.
  note example 1.2.1 Unspecified object: Nora <hunt+ed>.
  use object(act, for|instrument, sought self {somewhere}), search-for
list use hunt-35.1
  dig feel fish hunt mine poach scrounge

template search-35.2 "Search verbs"
  note levin 35.2
  note example Basic: Nora <search+ed> the shed for the key.
  note example 2.11 Search: Nora <search+ed> for the key in the shed.
  note example 2.11 Search: Nora <search+ed> in the shed for the key.
  note rejects Nora searched the key out of the shed.
  use search-place(act), search-for
list use search-35.2
  advertise check comb dive drag dredge excavate patrol plumb probe prospect prowl quarry rake rifle scavenge scour scout search shop sift
  trawl troll watch

template stalk-35.3 "Stalk verbs"
  note levin 35.3
  note example Basic: Nora <stalk+ed> the deer in the woods.
  note example 2.11 Search: Nora <stalk+ed> the woods for deer.
  note rejects Nora stalked for deer in the woods.
  use object(act, for|path, sought self {somewhere})
list use stalk-35.3
  smell stalk taste track

template investigate-35.4 "Investigate verbs"
  note levin 35.4
  note example Basic: Nora <inspect+ed> the shed for damage.
  note rejects She ransacked for the key.
  note lacks oblique takes the place that is searched as its object
  use search-place(act)
list use investigate-35.4
  canvass examine explore frisk inspect investigate monitor observe quiz raid ransack review riffle scan scrutinize survey tap test

template rummage-35.5 "Rummage verbs"
  note levin 35.5
  note example Basic: Nora <rummage+ed> in the drawer for the key.
  note example 2.11 Search: Nora <rummage+ed> for the key in the drawer.
  note rejects Nora rummaged the drawer for the key.
  note lacks transitive needs a preposition before the place that is searched
  use search-for
list use rummage-35.5
  bore burrow delve forage fumble grope leaf listen look page paw poke rifle root rummage scrabble scratch snoop thumb tunnel

template ferret-35.6 "Ferret verbs"
  note levin 35.6
  note example Basic: Nora <ferret+ed> the truth out of him.
  note rejects Nora ferreted him for the truth.
  use object-and-oblique(out|from, source, act, none, sought self)
list use ferret-35.6
  ferret nose seek tease

# 36 Social interaction

# A collective noun is plural enough for a reciprocal: the committee met.
values determined = definite indefinite possessive
let mutual = \event. act (fill 'pro {each-other} event)
ε.collective :: use active(reciprocal, +k[case:null] =d[sort:group, agr:sg3, det:determined]:agent, mutual)

template with-partner(takes)
  use oblique(with, companion, do, $takes, \x. do self with {companion: x})
template partners-alone(takes)
  use verb(=d[det:silent], reciprocal, $takes, \x. do self with {companion: x})

template correspond-36.1 "Correspond verbs"
  note levin 36.1
  note example Basic: Nora <collaborate+ed> with Tom on the plan.
  note example 2.5.4 Simple reciprocal: Nora and Tom <collaborate+ed>.
  note example Collective subject: The committee <haggle+ed> over the price.
  note rejects Nora collaborated Tom.
  note rejects The girl bantered.
  note lacks transitive needs with before the partner
  note lacks intransitive needs a plural subject, or a partner after with
  use with-partner(about|over|on), partners-alone(about|over|on)
list use correspond-36.1
  agree argue banter bargain bicker brawl clash coexist collaborate collide combat commiserate communicate compete concur confabulate
  conflict consort conspire cooperate correspond dicker differ disagree dispute dissent duel elope feud flirt fraternize haggle hobnob
  interact jest joke joust mate mingle mix neck negotiate pair plot quarrel quibble rendezvous scuffle skirmish socialize spar spat spoon
  squabble struggle tilt tussle vie war wrangle wrestle

template tally-36.1 "Correspond verbs that compare"
  note example Basic: The dates of the reports <conflict>.
  note example 2.13.5 Possessor subject: The reports <conflict> in their dates.
  use partners-alone(in)
list use tally-36.1
  agree clash coincide conflict correspond differ tally

template marry-36.2 "Marry verbs"
  note levin 36.2
  note example Basic: Nora <marry+ed> Tom.
  note example 1.2.4 Understood reciprocal object: Nora and Tom <marry+ed>.
  note rejects The girl embraced.
  use object(act|reciprocal, body-part, \x. do self with {companion: x})
list use marry-36.2
  court cuddle date divorce embrace hug kiss marry nuzzle pass pet wed

template meet-36.3 "Meet verbs"
  note levin 36.3
  note example Basic: Nora <meet+ed> with Tom.
  note example 1.4.2 With preposition drop: Nora <meet+ed> Tom.
  note example 1.2.4 Understood reciprocal object: Nora and Tom <meet+ed>.
  note example 2.5.4 Simple reciprocal: The teams <meet+ed>.
  note rejects The girl met.
  use object(act|reciprocal, about|over, \x. do self with {companion: x}), with-partner(about|over)
list use meet-36.3
  battle box consult debate fight meet play visit

# 37 Communication

# What is said is never a person. The participle stands only before a noun, since it would lose that sort as a predicate.
template words-object(takes)
  use verb(=d[sort:idea|quotation|it|clause]:theme, hold|passive|uttered, $takes, conveyed self {someone})
-en :: >V[voice:uttered] +k[case:null] modifier @2 :: \event. {state of: fill 'pro {it} event}

template message-object(voice, takes)
  use verb(=obl[prep:to]?:recipient =d[sort:topic]:theme, $voice, $takes, conveyed self)
template hearer-and-message
  use verb(=d[sort:topic]:theme +k[case:acc] =d[sort:animate]:recipient, cause, none, \x hearer. conveyed self hearer x)
template message-clause(type)
  use verb(=c[type:$type] =obl[prep:to]?:recipient, do, none, \x hearer. conveyed self hearer x)
template hearer-and-clause(type)
  use verb(=c[type:$type] =d[sort:animate]:recipient, cause, none, \x hearer. conveyed self hearer x)
template hearer-object(takes)
  use verb(=d[sort:thing]:theme, cause, $takes, \hearer. conveyed self hearer {something})
template speech-alone(takes)
  use agentive(, do, $takes, space 'info (do self))

template message-37.1 "Verbs of transfer of a message"
  note levin 37.1
  note example Basic: Nora <teach+ed> the song to the children.
  note example 2.1 Dative: Nora <teach+ed> the children the song.
  note example 5.1 Verbal passive: The children were <teach+en> the song.
  note rejects The song taught to the children.
  use message-object(cause, none), hearer-and-message
list use message-37.1
  cite pose preach quote read relay show teach tell write

template explain-37.1 "Verbs of transfer of a message with no double object"
  note levin 37.1
  note example Basic: Nora <explain+ed> the rules to the children.
  note example Clause: Nora <explain+ed> to the children that the game was over.
  note rejects Nora explained the children the rules.
  note lacks double-object names the hearer only with to
  use message-object(cause, none), message-clause(that|embedded)
list use explain-37.1
  demonstrate dictate elucidate explain explicate expound narrate recite

template ask-37.1 "Ask"
  note levin 37.1
  note example Basic: Nora <ask+ed> Tom a question.
  note example Topic: Nora <ask+ed> Tom about the trip.
  use hearer-and-message, object(act|drop, about|for|of, \x. conveyed self x {question})
list use ask-37.1
  ask

template tell-37.2 "Tell"
  note levin 37.2
  note example Basic: Nora <tell+ed> Tom that the shop was closed.
  note example Topic: Nora <tell+ed> Tom about the trip.
  note example 5.1 Verbal passive: Tom was <tell+en> that the shop was closed.
  note rejects Nora told to Tom that the shop was closed.
  note lacks clause needs the hearer before the clause
  use hearer-and-clause(that|bare|embedded), hearer-object(about|of)
list use tell-37.2
  tell

template manner-of-speaking-37.3 "Verbs of manner of speaking"
  note levin 37.3
  note example Basic: Nora <whisper+ed> the news to Tom.
  note example 1.2.1 Unspecified object: Nora <whisper+ed>.
  note example Clause: Nora <whisper+ed> that the shop was closed.
  note example 7.3 Reaction object: Nora <murmur+ed> her thanks.
  note example 7.1 Cognate object: Nora <shriek+ed> a terrible shriek.
  note rejects Nora whispered Tom the news.
  note lacks double-object names the hearer only with to
  use words-object(recipient|at)
  =c[type:that|for]? V[voice:do, takes:recipient|at|about|for, agent:animate]:predicate @0.5 :: \x. conveyed self {someone} x
default c = {something}
list use manner-of-speaking-37.3
  babble bark bawl bellow bleat boom bray burble cackle call carol chant chatter chirp cluck coo croak croon crow cry drawl drone gabble
  gibber groan growl grumble grunt hiss holler hoot howl jabber lilt lisp moan mumble murmur mutter purr rage rasp roar rumble scream
  screech shout shriek sing snap snarl snuffle splutter squall squawk squeak squeal stammer stutter thunder tisk trill trumpet twitter
  wail warble wheeze whimper whine whisper whistle whoop yammer yap yell yelp yodel

# The hearer may also come before the clause, and an infinitive is then an order.
template order-aloud
  note adds
  use oblique-and-clause(to|at, that|embedded)
  use verb(=inf[subject:pro] =obl[prep:to|at]:recipient, do, none, \event x. conveyed self x (fill 'pro x event))
list use order-aloud
  babble bark bawl bellow bleat boom bray burble cackle call carol chant chatter chirp cluck coo croak croon crow cry drawl drone gabble
  gesture gibber groan growl grumble grunt hiss holler hoot howl jabber lilt lisp moan motion mumble murmur mutter purr rage rasp roar
  rumble scream screech shout shriek signal sing snap snarl snuffle splutter squall squawk squeak squeal stammer stutter thunder trill
  trumpet twitter wail warble wheeze whimper whine whisper whistle whoop yammer yap yell yelp yodel

template instrument-of-communication-37.4 "Verbs of instrument of communication"
  note levin 37.4
  note example Basic: Nora <cable+ed> the news to Tom.
  note example 2.1 Dative: Nora <cable+ed> Tom the news.
  note example Hearer: Nora <cable+ed> Tom about the trip.
  note rejects Nora cabled the news at Tom.
  use verb(=obl[prep:to]?:recipient =d[sort:thing]:theme, cause|dative|drop, about, \hearer x. using self (space 'info (go x (to hearer))))
  use verb(=c[type:that|for|embedded] =d[sort:animate]:recipient, cause|drop, none, \x hearer. using self (space 'info (go x (to hearer))))
list use instrument-of-communication-37.4
  cable e-mail email fax modem netmail phone radio relay satellite semaphore sign signal telecast telegraph telephone telex text wire
  wireless

template talk-37.5 "Talk verbs"
  note levin 37.5
  note example Basic: Nora <talk+ed> to Tom about the trip.
  note example With: Nora <talk+ed> with Tom.
  note example 2.5.5 Together reciprocal: Nora and Tom <talk+ed> together.
  note rejects Nora talked that the shop was closed.
  note lacks clause cannot report what was said
  use speech-alone(recipient|with|about|of|on|together)
list use talk-37.5
  speak talk

template chitchat-37.6 "Chitchat verbs"
  note levin 37.6
  note example Basic: Nora <chat+ed> with Tom about the trip.
  note example 2.5.4 Simple reciprocal: Nora and Tom <chat+ed>.
  note rejects Nora conferred that the shop was closed.
  note rejects Nora conversed to Tom.
  use speech-alone(with|about)
list use chitchat-37.6
  argue chat chatter chitchat confer converse gab gossip natter rap schmooze yak

template say-37.7 "Say verbs"
  note levin 37.7
  note example Basic: Nora <announce+ed> the news to Tom.
  note example Clause: Nora <announce+ed> to Tom that the shop was closed.
  note rejects Nora announced Tom the news.
  note rejects Nora mentioned about the trip.
  note lacks double-object names the hearer only with to
  use message-object(cause, none), message-clause(that|bare|embedded)
list use say-37.7
  admit announce broadcast claim confess convey declare disclose emphasize mention note observe proclaim propose recount relate repeat
  report reveal say state stress suggest

template utter-37.7 "Say verbs whose object is only words"
  note levin 37.7
  note example Basic: Nora <confide+ed> the news to Tom.
  note example Clause: Nora <confide+ed> to Tom that the shop was closed.
  note rejects Nora confided the girl.
  use words-object(recipient), message-clause(that|bare|embedded)
list use utter-37.7
  allege articulate assert blab blurt communicate confide divulge exclaim insinuate intimate reiterate remark utter voice

template complain-37.8 "Complain verbs"
  note levin 37.8
  note example Basic: Nora <complain+ed> to Tom about the noise.
  note example Clause: Nora <complain+ed> to Tom that the room was cold.
  note rejects Nora complained the noise.
  note lacks transitive needs about before the topic
  use speech-alone(recipient|about|of), message-clause(that|bare)
list use complain-37.8
  bellyache bitch boast brag carp complain crab gripe grouch grouse grumble kvetch object protest whinge

template reply-verbs "Verbs of replying"
  note example Basic: Nora <reply+ed> to Tom.
  note example Clause: Nora <reply+ed> that the shop was closed.
  note rejects Nora replied the girl.
  use speech-alone(recipient|with), message-clause(that)
list use reply-verbs
  reply retort

# Advice may be for anyone, and may come from a sign or a book.
ε.unheard :: use active(unheard, +k[case:null] =d[sort:animate|communication]:agent, \event. cause (fill 'pro {people} event))

template advise-37.9 "Advise verbs"
  note levin 37.9
  note example Basic: Nora <warn+ed> Tom against the trip.
  note example Clause: Nora <warn+ed> Tom that the road was closed.
  note example 1.2.5 PRO-arb object: Nora <warn+ed> against the trip.
  note rejects Nora warned to Tom.
  use object(cause|unheard, against|about|of|on, \hearer. conveyed self hearer {advice})
  use verb(=c[type:that|bare|embedded] =d[sort:animate]:recipient, cause|unheard, none, \x hearer. conveyed self hearer x)
list use advise-37.9
  admonish advise caution counsel warn

template alert-37.9 "Advise verbs that need the hearer"
  note levin 37.9
  note example Basic: Nora <alert+ed> Tom about the delay.
  note example Clause: Nora <alert+ed> Tom that the road was closed.
  note rejects Nora alerted about the delay.
  use hearer-object(about|of|on|to|in), hearer-and-clause(that|bare|embedded)
list use alert-37.9
  alert apprise assure brief inform instruct notify remind

# Other everyday uses of these verbs.

# A quotation may come first, with the speaker on either side of the verb: "Hello," said Nora.
ε.quoting :: >V[voice:quoting] =d[sort:animate]:agent v[voice:quoting] :: cause
template quoting-ending(agr, time)
  >v[voice:quoting] quoting[agr:$agr] :: tense '$time
-ed      :: use quoting-ending(sg1|sg3|pl, past)
-s       :: use quoting-ending(sg3, present)
-present :: use quoting-ending(sg1|pl, present)
template quotation-first(case)
  =quoting[agr:?a] $case[case:nom, agr:?a, wh:no] =d[sort:quotation]:theme +k[case:acc] c[type:statement]
    :: \event words. fill 'quoted words event
ε :: use quotation-first(++k), quotation-first(+k)

template quoting-verbs "Verbs that can follow a quotation"
  note adds
  note example Basic: "The shop is closed," Nora <say+ed>.
  note example Inversion: "The shop is closed," <say+ed> Nora.
  use no-object(quoting, none, conveyed self {someone} (hole 'quoted))
list use quoting-verbs
  add admit agree announce answer argue ask begin bellow boast call complain concede conclude confess continue cry declare demand exclaim
  explain groan growl grumble hiss inquire insist joke moan mumble murmur mutter note observe plead promise protest remark repeat reply
  report respond retort roar say scream shout shriek sigh snap snarl sob stammer suggest think urge wail warn whisper wonder write yell

template quoted-speech
  note adds
  use verb(=d[sort:quotation]:theme, hold, recipient, conveyed self {someone})
list use quoted-speech
  agree argue boast brag complain crab gripe grouch grouse insist jest joke kvetch object protest reply respond retort think wonder

list use plain-making
  approve begrudge beware cajole cheer coax coerce combat dispute fumble grieve grope implore lecture mind niggle ogle page panic ponder
  protest seek sniff thumb wrestle

template give-off-smell
  use object(happen, none, \x. space 'percept (be x self))
list use give-off-smell
  rankle smell

template inanimate-object
  use verb(=d[sort:idea|it]:theme, hold|passive|uttered, none, \x. self with {theme: x})
list use inanimate-object
  appeal argue boast conjecture hypothesize negotiate plead plot pray resign speak suffer talk think wish

list use unspoken-making
  agree applaud approve bargain celebrate cheer communicate compete concur cooperate disagree disapprove dissent divorce elope examine
  explain explore fight flirt hear hope inspect investigate jest joke marry marvel mind mingle negotiate notice observe play pray react
  see socialize struggle study suffer visit worship wrestle
  cringe forgive gesture pine promise propose reflect salute spy tease

list use speech-alone(recipient|about|on)
  blab communicate confess dictate lecture lie pray preach read remark report teach write
list use making-with(to)
  admit agree appeal correspond propose relate
list use making-with(about|of)
  hear joke
list use making-with(from)
  differ dissent hear learn
list use making-with(for|against)
  argue battle compete conspire fight play plot protest speak struggle vie
list use making-with(in)
  collaborate confide cooperate trust
list use making-with(on)
  spy
list use making-with(at)
  play


template further-hearer
  note adds
  use hearer-object(about)
list use further-hearer
  question quiz teach tease write

template convince-verbs "Further verbs with a hearer and a clause"
  note adds
  note example Basic: Nora <convince+ed> Tom that the shop was closed.
  use hearer-and-clause(that|bare|embedded)
list use convince-verbs
  convince persuade promise reassure show teach urge write

template hearer-and-quotation
  note adds
  use verb(=d[sort:quotation]:theme +k[case:acc] =d[sort:animate]:recipient, cause, none, \x hearer. conveyed self hearer x)
list use hearer-and-quotation
  admonish advise assure caution counsel inform instruct remind warn

list use making-and(on)
  commend compliment congratulate felicitate
list use making-and(for|as)
  try
list use making-and(of)
  accuse convince relieve
list use making-and(with)
  compensate discuss greet honor negotiate punish repay reward trust
list use making-and(from)
  discourage discover distract excuse hear
list use making-and(in)
  engage interest

template two-objects-of-feeling
  note adds
  use double-object(act, none, \x owner. self with {recipient: owner, theme: x})
list use two-objects-of-feeling
  bear begrudge cause ensure envy excuse fine forgive wish
