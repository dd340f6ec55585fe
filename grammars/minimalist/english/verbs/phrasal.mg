# Verbs with particles and with fixed prepositions. Model-labelled.
# Each template adds to a verb's other frames. The weights let a class's own reading come first.

template particle-unergative(particle) "Particle verbs with no object"
  note adds
  note example Basic: Tom <show+ed> up.
  note rejects Tom spoke up the doctor.
  =particle[word:$particle] V[voice:do, takes:none]:predicate @0.2 :: \p. do (self with {particle: p})
list use particle-unergative(up)
  act brush catch check clean cuddle dress get give grow hang hurry line link listen look make meet own pack pay pull queue show shut
  sign sit slip snuggle sober speak stand stay stock suit team turn wait wash
list use particle-unergative(down)
  back bend calm crouch get hunker kneel knuckle lie quiet settle sit step touch
list use particle-unergative(out)
  back bail black call camp check chicken chill cry drop eat find freak hang help hold lash look lose luck miss move opt pass pig reach
  set speak stand start strike walk watch work zone
list use particle-unergative(off)
  back doze drive drop goof kick lift log nod pair run set show sign slack sound take
list use particle-unergative(on)
  carry catch drag go hang hold live log move press ramble soldier
list use particle-unergative(over)
  bend come keel lean move pull sleep slump stop take
list use particle-unergative(away)
  get hide look pass run slave stay
list use particle-unergative(back)
  answer call fight hold look report sit talk write
list use particle-unergative(around)
  ask fool hang horse joke lie look mess play shop sit stand stick wait
list use particle-unergative(along)
  come get play sing tag
list use particle-unergative(by)
  come drop get pass stand stop swing
list use particle-unergative(through)
  come follow pull
list use particle-unergative(together)
  band get live stick work
list use particle-unergative(ahead)
  get go plan think
list use particle-unergative(behind)
  fall lag stay
list use particle-unergative(in)
  break butt cave check chime chip drop fit give join log move pitch settle sign sleep stay step tune turn

template particle-unaccusative(particle) "Particle verbs of what happens to their subject"
  note adds
  note example Basic: The patient <waste+ed> away.
  note rejects The illness wasted away the patient.
  =particle[word:$particle] =d[sort:topic]:theme V[voice:happen, takes:none]:predicate @0.2 :: \p x. self with {particle: p, theme: x}
list use particle-unaccusative(up)
  add come crop end flare go let pick pop shrivel spring well
list use particle-unaccusative(down)
  come die fall go melt
list use particle-unaccusative(out)
  break come die fade fizzle give go pan peter run stick turn
list use particle-unaccusative(off)
  come die fall go level pay tail taper trail wear
list use particle-unaccusative(on)
  come
list use particle-unaccusative(over)
  blow boil fall freeze
list use particle-unaccusative(away)
  die ebb fade go melt rot waste wither
list use particle-unaccusative(apart)
  come drift fall grow
list use particle-unaccusative(through)
  fall
list use particle-unaccusative(about)
  come
list use particle-unaccusative(asleep)
  fall
list use particle-unaccusative(in)
  cave kick set sink

template particle-transitive(particle) "Particle verbs with an object"
  note adds
  note example Basic: Ann <pick+ed> up the box.
  note example Particle shift: Ann <pick+ed> it up.
  use particle-and-object($particle, act, instrument|recipient|source)
list use particle-transitive(up)
  back bang beat bottle bring brush button buy call chop clean cook cough cover cut dig do draw dream dress drink eat finish fix follow
  gather give gobble hang hold hook keep lift load lock look make mess mix mop pack patch pick prop pull put rip roll round save scoop
  screw seal send set shake sign size slice snap soak stir sum sweep take tear think throw tidy tie turn type use wash wipe wrap write
  zip
list use particle-transitive(down)
  bring chop copy cut gulp gun hand hold hunt jot knock lay let mark mow nail narrow note pin play pull put run set shoot take tear tone
  track turn water weigh wolf write
list use particle-transitive(out)
  act bail blurt bring carry check clean clear cross cut dig dish drown empty figure fill find give hand help hold iron kick knock lay
  leave let lock make map pass phase pick point pour print pull put read rent rinse rule scope seek send set single sort spell spit
  stamp sweep take tear test throw try wash weed wipe work write
list use particle-transitive(off)
  block break brush call carry chop cross cut drop dust fend fight finish give hold kill knock lay let pay pick polish pull put rinse
  rip scare seal see sell send set shake show shrug take tear tell throw tip ward wash wipe write
list use particle-transitive(on)
  bring cheer egg pass take
list use particle-transitive(over)
  do hand look make pull read run take talk think win
list use particle-transitive(away)
  blow carry clear drive give hide lock pack put scare send stash stow sweep take throw tuck turn wash wipe
list use particle-transitive(back)
  bring buy call cut get give hand hold pay put send set take throw win
list use particle-transitive(around)
  boss order pass push show
list use particle-transitive(along)
  bring pass take
list use particle-transitive(apart)
  pick pull rip take tear tell
list use particle-transitive(together)
  piece put scrape throw
list use particle-transitive(aside)
  brush cast lay put set
list use particle-transitive(forward)
  bring put
list use particle-transitive(through)
  carry see think
list use particle-transitive(about)
  bring
list use particle-transitive(behind)
  leave
list use particle-transitive(in)
  bring call cash check fill hand let lock plug put rein send take throw trade tuck turn

template fill-up-verbs "Verbs of filling with up"
  note adds
  note example Basic: Ann <fill+ed> up the tank with water.
  use particle-and-object(up, act, with)
list use fill-up-verbs
  block clog cover fill load plug spruce stock stop top

template put-on-verbs "Verbs with on and something that is worn"
  note adds
  note example Basic: Ann <put+ed> on her coat.
  =particle[word:on] =d[sort:thing]:theme V[voice:act, takes:none, agent:animate]:predicate :: \p x. self with {particle: p, theme: x}
  =d[sort:garment|sound|amount|feeling, det:!pronoun]:theme +k[case:acc, wh:no] =particle[word:on] V[voice:do-and-object, takes:none]:predicate
    :: \x p. self with {particle: p, theme: x}
list use put-on-verbs
  have keep leave pull put slip throw try

template particle-causative(particle) "Particle verbs with the causative alternation"
  note adds
  note example Basic: Ann <wake+ed> the baby up.
  note example 1.1.2 Causative: The baby <wake+ed> up.
  use particle-and-object($particle, cause|happen, instrument)
list use particle-causative(up)
  blow break brighten build burn cheer clear clog crumple curl dry fill fold freeze heat light line liven loosen open perk pile soften
  speed split stack start tighten toughen wake warm
list use particle-causative(down)
  break burn calm close cool quiet shut slow wear wind
list use particle-causative(out)
  air blow burn dry even flatten spread straighten stretch thaw thin wear
list use particle-causative(off)
  break chip cool dry peel shut snap switch turn
list use particle-causative(on)
  switch turn
list use particle-causative(over)
  flip roll tip topple turn
list use particle-causative(around)
  spin swing turn whirl
list use particle-causative(away)
  wear
list use particle-causative(apart)
  break split
list use particle-causative(open)
  burst fling slide swing
list use particle-causative(shut)
  slam slide snap swing
list use particle-transitive(over)
  knock

template prepositional(prep) "Prepositional verbs"
  note adds
  note example Basic: Ann <rely+ed> on Tom.
  note example 5.2 Prepositional passive: Tom was <rely+en> on.
  note rejects Ann relied on.
  =obl[prep:$prep]:theme V[voice:do, takes:none]:predicate @0.7 :: \x. self with {theme: x}
list use prepositional(on)
  act agree bank bet call capitalize cheat comment concentrate count decide depend dwell elaborate embark feed focus hinge impose insist
  intrude lean live pick plan prey reflect rely report settle spy tell thrive touch vote wait work
list use prepositional(at)
  aim excel glance hint laugh look marvel point scoff scream shout smile stare work yell
list use prepositional(to)
  adapt adhere adjust admit agree amount apologize appeal apply attend belong cater conform consent contribute correspond happen lead
  lie listen matter object occur react refer relate reply resort respond stick submit subscribe succumb surrender testify turn yield
list use prepositional(of)
  approve beware conceive consist despair die disapprove dispose dream hear know learn smell speak think tire
list use prepositional(about)
  ask boast brag care complain dream fantasize forget hear inquire joke know learn lie read think wonder worry write
list use prepositional(after)
  look take
list use prepositional(into)
  bump check delve inquire look run tap
list use prepositional(over)
  get go pore preside watch
list use prepositional(through)
  get go live look sift sit
list use prepositional(against)
  compete conspire decide discriminate fight guard protest rebel retaliate sin struggle testify vote
list use prepositional(like)
  act behave feel look seem smell sound taste
list use prepositional(without)
  do go
list use prepositional(between)
  choose differentiate distinguish
list use prepositional(for)
  account aim allow answer apologize apply ask beg call campaign care compensate compete fall fight go head hope long look opt pay plan
  pray prepare provide qualify register settle stand strive vote vouch wait wish work
list use prepositional(from)
  abstain benefit derive differ escape graduate hear profit recover refrain resign result retire stem suffer withdraw
list use prepositional(with)
  agree associate coincide collaborate compete comply cooperate cope deal disagree dispense experiment identify interact interfere live
  meddle part reason side stick struggle sympathize tamper toy trifle work
list use prepositional(in)
  believe confide engage enroll excel indulge interfere intervene invest major participate persist result specialize succeed trust

template particle-prepositional(particle, prep) "Verbs with a particle and a preposition"
  note adds
  note example Basic: Ann <put+ed> up with Tom.
  =obl[prep:$prep]:theme =particle[word:$particle] V[voice:do, takes:none]:predicate :: \x p. self with {particle: p, theme: x}
list use particle-prepositional(up, with)
  break catch come end keep make meet put team
list use particle-prepositional(up, to)
  add face live look own stand
list use particle-prepositional(up, for)
  make sign stand stick
list use particle-prepositional(up, on)
  brush catch check give read
list use particle-prepositional(down, on)
  crack cut look
list use particle-prepositional(down, with)
  come
list use particle-prepositional(down, to)
  boil come get
list use particle-prepositional(out, for)
  look watch
list use particle-prepositional(out, on)
  miss walk
list use particle-prepositional(out, with)
  fall go hang
list use particle-prepositional(forward, to)
  look
list use particle-prepositional(away, with)
  do get run
list use particle-prepositional(along, with)
  get go
list use particle-prepositional(on, with)
  carry get go
list use particle-prepositional(back, on)
  cut fall look
list use particle-prepositional(in, on)
  close drop zero
list use particle-prepositional(in, to)
  give
list use particle-prepositional(in, for)
  fill stand
list use particle-prepositional(around, to)
  get
list use particle-prepositional(through, with)
  go
list use particle-prepositional(on, to)
  hang hold move

template object-prepositional(prep) "Verbs with an object and a fixed preposition"
  note adds
  note example Basic: Ann <accuse+ed> Tom of the theft.
  =obl[prep:$prep]:oblique =d[sort:thing]:theme V[voice:act, takes:none]:predicate @0.7 :: \y x. self with {theme: x, oblique: y}
list use object-prepositional(of)
  accuse advise assure convict convince inform notify persuade remind suspect warn
list use object-prepositional(on)
  base bestow concentrate congratulate focus impose inflict spend waste
list use object-prepositional(to)
  accustom adapt add adjust apply attribute commit compare condemn confine convert dedicate devote expose introduce invite limit prefer
  reduce refer restrict sentence subject
list use object-prepositional(into)
  coax coerce divide force lure pressure talk translate trick
list use object-prepositional(about)
  advise ask consult inform question remind
list use object-prepositional(against)
  defend guard protect warn
list use object-prepositional(for)
  excuse forgive mistake prepare punish thank use
list use object-prepositional(from)
  ban bar defend deter discourage dissuade distinguish exclude exempt keep prevent prohibit protect stop
list use object-prepositional(with)
  acquaint associate charge compare confuse discuss help replace share threaten
list use object-prepositional(in)
  engage include interest invest involve
