# Animal sounds, eating, the body, grooming, killing and emission: sections 38 to 43.
# The classes are Levin's (1993). Their members and examples are model-labelled.

# Objects that an activity gains: a name for the act itself (7.1), or for what the act expresses (7.3). Neither has a passive.
template gained-object(voice, sort, det, meaning)
  >V[voice:$voice, agent:?s] =d[sort:$sort, det:$det]:theme V[voice:hold, takes:at|recipient, agent:?s] @1 :: $meaning
ε.cognate  :: use gained-object(cognate, event|sound|communication, indefinite|possessive, \event x. event with {instance: x})
ε.reaction :: use gained-object(reaction, feeling|communication, indefinite|possessive, \event x. by event {express theme: x})

# The body part goes unsaid (1.2.2).
ε.own-part :: use active(own-part, +k[case:null] =d[sort:animate]:agent, \event x. act (fill 'pro {body-part of: x} event) x)

# A transitive whose object cannot be a reflexive: no reflexive has this value of bound.
ε.act :: use active(act-on-other, +k[case:acc, bound:nobody] =d[sort:?s]:agent, act)

# The noun inside the verb comes again in a with-phrase (7.2), or another of its kind does.
adjoin vp[takes:toiletry] << obl[prep:with, sort:substance|tool|artifact]:instrument @0.5 :: using

# Someone makes a thing give off its light or sound (1.1.2.3).
ε.operate :: >V[voice:operate] =d[sort:artifact|tool|vehicle|container|object|money|it, det:!name]:theme V[voice:cause, takes:path|at] @0.5
  :: \event x. event with {theme: x}

# The place is the subject, and what is active there follows with (2.3.4).
ε.swarm :: >V[voice:swarm] =obl[prep:with]:theme =d[sort:thing]:location V[voice:happen, takes:none]
  :: \event x place. by event (have place x)

template chew-or-swallow(voice, takes)
  use agentive(=d[sort:thing]:theme, $voice, $takes, \x. by self (space 'body (go x (to {inside}))))
template move-own-part(voice)
  use agentive(=d[sort:body, det:possessive|silent]:theme, $voice, at|to|in|path|result, \x. by self (space 'body {move theme: x}))

# 38 Sounds made by animals

template animal-sound-38 "Verbs of sounds made by animals"
  note levin 38
  note example Basic: The dog <bark+ed>.
  note example Directed at someone: The dog <bark+ed> at the stranger.
  note example 7.3 Reaction object: The dog <bark+ed> a warning.
  note example 7.5 Resultative: The dog <bark+ed> itself hoarse.
  note rejects The farmer oinked the pig.
  note lacks transitive names a sound that its subject makes, and has no causative
  activity[voice:do|reaction, takes:at|to|in|with] @0.4
list use animal-sound-38
  baa bark bay bellow blat bleat bray buzz cackle call caw chatter cheep chirp chirrup chitter cluck coo croak crow cuckoo drone
  gobble growl grunt hee-haw hiss honk hoot howl low meow mew moo neigh oink peep pipe purr quack roar scrawk scream screech sing
  snap snarl snort snuffle squawk squeak squeal stridulate trill tweet twitter wail warble whimper whine whinny whistle woof yap yell
  yelp yip yowl

# 39 Ingesting

template eat-39.1 "Eat verbs"
  note levin 39.1
  note example Basic: Ann <eat+ed> the soup with a spoon.
  note example 1.2.1 Unspecified object: Ann <eat+ed>.
  note example 1.3 Conative: Ann <eat+ed> at the soup.
  note example 7.5 Resultative: Ann <eat+ed> herself sick.
  note rejects The spoon drank the soup.
  use chew-or-swallow(act|drop|conative, instrument|result|source)
list use eat-39.1
  drink eat

template chew-39.2 "Chew verbs"
  note levin 39.2
  note example Basic: The rabbit <nibble+ed> the biscuit.
  note example 1.2.1 Unspecified object: The rabbit <nibble+ed>.
  note example 1.3 Conative: The rabbit <nibble+ed> at the biscuit.
  note example 1.3 Conative with on: The rabbit <nibble+ed> on the biscuit.
  use chew-or-swallow(act|drop|conative, instrument|result|on|through|source)
list use chew-39.2
  chew chomp crunch gnaw lick masticate munch nibble peck pick sip slurp suck

template gobble-39.3 "Gobble verbs"
  note levin 39.3
  note example Basic: Tom <gulp+ed> the soup.
  note example With a particle: Tom <gulp+ed> the soup down.
  note rejects Tom guzzled at the lemonade.
  note lacks conative means that all of its object goes down, so it cannot take at
  use chew-or-swallow(act, instrument)
  use particle-and-object(down|up, act, none)
list use gobble-39.3
  bolt gobble gulp guzzle quaff swallow swig wolf

template devour-39.4 "Devour verbs"
  note levin 39.4
  note example Basic: Tom <devour+ed> the soup.
  note rejects Tom devoured.
  note rejects Tom devoured at the soup.
  note lacks intransitive must say what is taken in
  use object(act, instrument, \x. by self (space 'body (go x (to {inside}))))
list use devour-39.4
  consume devour imbibe ingest swill

template dine-39.5 "Dine verbs"
  note levin 39.5
  note example Basic: The guests <dine+ed>.
  note example With the food: The guests <dine+ed> on fish.
  note rejects The guests dined the fish.
  note lacks transitive puts the food after on
  activity[voice:do, takes:on, agent:animate]
list use dine-39.5
  banquet breakfast brunch dine feast graze lunch luncheon nosh picnic snack sup

template gorge-39.6 "Gorge verbs"
  note levin 39.6
  note example Basic: The bears <subsist+ed> on berries.
  note rejects The bears subsisted berries.
  use oblique(on, theme, do, none, \x. by self (space 'body (go x (to {inside}))))
list use gorge-39.6
  exist feed flourish gorge live prosper subsist survive thrive

template feed-39.7 "Verbs of feeding"
  note levin 39.7
  note example Basic: Ann <feed+ed> the baby.
  note example With to: Ann <feed+ed> porridge to the baby.
  note example 2.1 Dative: Ann <feed+ed> the baby porridge.
  use object(cause, recipient|on|with, \x. by self (space 'body (go {food} (to x))))
  use double-object(cause, instrument, \x eater. by self (space 'body (have eater x)))
list use feed-39.7
  bottle-feed bottlefeed breast-feed breastfeed feed force-feed forcefeed hand-feed handfeed spoon-feed spoonfeed

# 40 The body

template hiccup-40.1.1 "Hiccup verbs"
  note levin 40.1.1
  note example Basic: The baby <hiccup+ed>.
  note rejects The milk hiccuped the baby.
  note rejects Tom hiccuped a loud hiccup.
  activity[voice:do, takes:from, agent:animate]
list use hiccup-40.1.1
  belch blush burp fart flush hiccup pant sneeze sniffle snore snuffle swallow wheeze yawn

template breathe-40.1.2 "Breathe verbs"
  note levin 40.1.2
  note example Basic: Tom <breathe+ed>.
  note example With a direction: Tom <breathe+ed> on the mirror.
  note example With the substance: The monster <breathe+ed> fire.
  note example 7.1 Cognate object: Tom <breathe+ed> a long breath.
  activity[voice:do, takes:path]
  use verb(=d[sort:substance|body|event|it, det:!name]:theme, hold, path|at, \x. by self (space 'body (go x {path})))
list use breathe-40.1.2
  bleed breathe cough cry dribble drool puke retch spit sweat vomit weep

template exhale-40.1.3 "Exhale verbs"
  note levin 40.1.3
  note example Basic: Tom <exhale+ed>.
  note rejects Tom exhaled on her.
  use agentive(=d[sort:substance|food|object|it|abstract]:theme, act|drop, through, \x. by self (space 'body (go x {path})))
list use exhale-40.1.3
  exhale inhale perspire

template nonverbal-40.2 "Verbs of nonverbal expression"
  note levin 40.2
  note example Basic: Ann <smile+ed>.
  note example Directed at someone: Ann <smile+ed> at the child.
  note example 5.2 Prepositional passive: The child was <smile+en> at.
  note example 7.1 Cognate object: Ann <smile+ed> a thin smile.
  note example 7.3 Reaction object: Ann <smile+ed> her thanks.
  note example 7.4 Way: Ann <smile+ed> her way through the evening.
  note example 7.5 Resultative: Ann <smile+ed> herself silly.
  note rejects The clown giggled the children.
  note lacks transitive is something that its subject does, and has no causative
  activity[voice:do|cognate|reaction, takes:at|in|from|about|over|with, agent:animate]
list use nonverbal-40.2
  beam cackle chortle chuckle cough cry frown gape gasp gawk giggle glare glower goggle grimace grin groan growl guffaw howl jeer
  laugh moan pout scoff scowl sigh simper smile smirk sneer sneeze snicker sniff snigger snivel snore snort sob titter weep whistle
  yawn

template wink-40.3.1 "Wink verbs"
  note levin 40.3.1
  note example Basic: Ann <nod+ed> her head.
  note example 1.2.2 Understood body-part object: Ann <nod+ed> at the waiter.
  note example 7.3 Reaction object: Ann <nod+ed> her agreement.
  note rejects Her head was nodded.
  note rejects Ann winked the waiter.
  note lacks transitive takes only a part of its subject's body as its object, or what the gesture expresses
  use move-own-part(hold)
  activity[voice:do|reaction, takes:at|to|in|toward, agent:animate]
list use wink-40.3.1
  blink clap nod point shrug squint wag wave wink

template crane-40.3.2 "Crane verbs"
  note levin 40.3.2
  note example Basic: Ann <crane+ed> her neck.
  note example 8.3 Inalienably possessed body-part object: Ann <flex+ed> her fingers.
  note rejects Ann craned.
  note rejects Ann craned the neck.
  note lacks intransitive needs a part of its subject's body as its object
  note lacks transitive takes only a part of its subject's body as its object
  use move-own-part(hold)
list use crane-40.3.2
  arch bare bat beat blow clench click close cock crane crinkle crook cross drum flap flash flex flick flutter fold gnash grind hang
  hunch kick knit open pucker purse raise roll rub shake show shuffle smack snap stamp stretch toss turn twiddle twitch waggle
  wiggle wrinkle wring

template curtsey-40.3.3 "Curtsey verbs"
  note levin 40.3.3
  note example Basic: Ann <curtsey+ed> to the judge.
  note example 7.3 Reaction object: Ann <curtsey+ed> her thanks.
  note rejects Ann curtseyed her knees.
  activity[voice:do|reaction, takes:to|at|in, agent:animate]
list use curtsey-40.3.3
  bob bow curtsey curtsy genuflect kneel kowtow salaam salute

template snooze-40.4 "Snooze verbs"
  note levin 40.4
  note example Basic: The cat <doze+ed>.
  note example 5.2 Prepositional passive: This chair has been <doze+en> in.
  note rejects The warmth dozed the cat.
  note rejects Tom dozed a short doze.
  activity[voice:do, takes:through|duration|location, agent:animate]
list use snooze-40.4
  catnap doze drowse hibernate nap slumber snooze

template sleep-40.4 "Snooze verbs with a cognate object"
  note levin 40.4
  note example Basic: The cat <sleep+ed>.
  note example 7.1 Cognate object: Tom <sleep+ed> a deep sleep.
  activity[voice:do|cognate, takes:through|duration|location]
list use sleep-40.4
  sleep

template flinch-40.5 "Flinch verbs"
  note levin 40.5
  note example Basic: Ann <wince+ed> at the noise.
  note rejects The noise winced Ann.
  note rejects Ann winced her dismay.
  activity[voice:do, takes:at|from|in|with, agent:animate]
list use flinch-40.5
  balk cower cringe flinch recoil wince

template shiver-40.6 "Verbs of body-internal states of existence"
  note levin 40.6
  note example Basic: Ann <shiver+ed>.
  note example With a cause: Ann <shiver+ed> from the cold.
  note rejects The cold shuddered Ann.
  activity[voice:do, takes:at|from|in|with] @0.4
list use shiver-40.6
  convulse cower quake quiver shake shiver shudder tremble writhe

template suffocate-40.7 "Suffocate verbs"
  note levin 40.7
  note example Basic: The smoke <choke+ed> the miner.
  note example 1.1.2 Causative: The miner <choke+ed>.
  note example 7.5 Resultative: The miner <choke+ed> to death.
  state[voice:cause|happen, takes:instrument|to|on|in|from]
list use suffocate-40.7
  asphyxiate choke drown starve stifle suffocate

template pain-40.8.1 "Pain verbs"
  note levin 40.8.1
  note example Basic: My feet <itch+ed>.
  note example With the sufferer: My feet <itch+ed> me.
  note example With a cause: My feet <itch+ed> from the wool.
  note rejects My feet itched my sister.
  activity[voice:do, takes:from|with|for] @0.4
  =d[sort:animate, det:pronoun]:theme V[voice:hold, takes:from, agent:body]:predicate :: \x. space 'body (have x self)
list use pain-40.8.1
  ache hurt itch
template pain-someone "Pain verbs that need the sufferer"
  note levin 40.8.1
  note example Basic: My feet <bother+ed> me.
  use object(act, from, \x. space 'body (have x self))
list use pain-someone
  bother pain

template tingle-40.8.2 "Tingle verbs"
  note levin 40.8.2
  note example Basic: My fingers <tingle+ed>.
  note example With a cause: My fingers <tingle+ed> from the cold.
  note rejects My fingers tingled me.
  activity[voice:do, takes:from|with|at, agent:body|it] @0.5
list use tingle-40.8.2
  burn hum pound prickle pucker reel smart spin split sting swim throb tickle tingle

template hurt-40.8.3 "Hurt verbs"
  note levin 40.8.3
  note example Basic: Ann <sprain+ed> her wrist.
  note example 7.6.1 Unintentional interpretation with a reflexive: Ann <injure+ed> herself.
  note example 7.6.2 Unintentional interpretation with a body part: Ann <bruise+ed> her knee on the table.
  note rejects Her wrist sprained.
  use agentive(=d[sort:body|self|it, det:!name]:theme, act, against, \x. space 'body (become x self))
list use hurt-40.8.3
  bark bite break bruise bump burn chip cut dislocate fracture hurt injure nick prick pull rupture scald scratch skin split sprain
  strain stub turn twist wrench

template faint-40.8.4 "Verbs of change of bodily state"
  note levin 40.8.4
  note example Basic: Tom <faint+ed> at the news.
  note rejects The heat fainted Tom.
  note lacks transitive comes from within its subject, and has no causative
  state[voice:happen, takes:at|from|with]
list use faint-40.8.4
  blanch faint sicken swoon

# 41 Grooming and bodily care

template dress-41.1.1 "Dress verbs"
  note levin 41.1.1
  note example Basic: Ann <bathe+ed> the baby.
  note example With a reflexive: Ann <bathe+ed> herself.
  note example 1.2.3 Understood reflexive object: Ann <bathe+ed>.
  use agentive(=d[sort:thing]:theme, act|reflexive, instrument|in|for|as, \x. space 'body (become x self))
list use dress-41.1.1
  bathe disrobe dress exercise preen primp shave shower strip undress wash
# The subject of "Ann changed" is first of all the one who becomes different.
change :: =d[sort:self, det:silent]:theme V[voice:reflexive, takes:into|out]:predicate @1 :: \x. space 'body (become x self)

template groom-41.1.2 "Groom verbs"
  note levin 41.1.2
  note example Basic: Ann <groom+ed> the pony.
  note rejects Ann groomed.
  note lacks intransitive does not leave a reflexive object unsaid
  use agentive(=d[sort:thing]:theme, act, instrument|for, \x. space 'body (become x self))
list use groom-41.1.2
  curry groom

template floss-41.2.1 "Floss verbs"
  note levin 41.2.1
  note example Basic: Tom <floss+ed> his teeth.
  note example 1.2.2 Understood body-part object: Tom <floss+ed>.
  note rejects Tom flossed himself.
  use agentive(=d[sort:body, det:!pronoun]:theme, act|own-part, instrument, \x. using self (space 'body (touch x)))
list use floss-41.2.1
  brush floss shave wash

template braid-41.2.2 "Braid verbs"
  note levin 41.2.2
  note example Basic: Ann <shampoo+ed> her hair.
  note example 7.2 Cognate prepositional phrase: Ann <shampoo+ed> her hair with a mild shampoo.
  note rejects Ann manicured.
  note rejects Ann manicured herself.
  note lacks intransitive does not leave the body part unsaid
  tool[voice:act-on-other|passive|attributive, takes:toiletry|result, agent:animate]
list use braid-41.2.2
  brush coldcream comb dye henna lather manicure powder rouge shampoo soap talc towel

template plait-41.2.2 "Braid verbs that name the result"
  note levin 41.2.2
  note example Basic: Ann <plait+ed> her hair.
  note rejects Ann permed herself.
  use agentive(=d[sort:body|it, det:!name]:theme, act-on-other|passive|attributive, toiletry|result, \x. space 'body (become x self))
list use plait-41.2.2
  bob braid clip condition crimp crop curl cut file part perm plait pluck rinse set tease trim wave

template wear-41.3.1 "Simple verbs of dressing"
  note levin 41.3.1
  note example Basic: Ann <don+ed> a coat.
  note rejects Ann donned.
  note rejects Ann donned herself.
  use agentive(=d[sort:thing]:theme, act-on-other|passive, to|on|around|over, \x. by self (space 'body (be x {place oper: {on}})))
list use wear-41.3.1
  doff don wear

template spruce-41.3.2 "Verbs of dressing well"
  note levin 41.3.2
  note example Basic: Ann <spruce+ed> herself up.
  note example 1.2.3 Understood reflexive object: Ann <spruce+ed> up for the party.
  note rejects Ann spruced herself.
  use verb(=particle[word:up|out] =d[sort:thing]:theme, cause|reflexive, for|in, \p x. space 'body (become x self))
list use spruce-41.3.2
  doll dress spruce tog

template attire-41.3.3 "Verbs of being dressed"
  note levin 41.3.3
  note example Basic: The judge was <garb+en> in silk.
  note rejects The judge garbed in silk.
  note lacks oblique is used in the passive
  use object(passive, in, \x. by self (space 'body (have x {clothes})))
list use attire-41.3.3
  attire clad garb robe

template obligatory-reflexive "Verbs whose object must be a reflexive"
  note example 8.2 Obligatorily reflexive object: Tom <absent+ed> himself.
  note rejects Tom absented Ann.
  note rejects Tom perjured.
  note lacks transitive takes only a reflexive as its object
  note lacks intransitive needs a reflexive as its object
  use verb(=d[sort:self, det:pronoun]:theme, hold, from|with|in|to, \x. self with {theme: x})
list use obligatory-reflexive
  absent acquit bestir busy comport conduct content demean disport ensconce exert gorge ingratiate intoxicate martyr outdo overexert
  overreach perjure behave sun
template reflexive-and-oblique(prep)
  use verb(=obl[prep:$prep]:oblique =d[sort:self, det:pronoun]:theme, hold, none, \y x. self with {theme: x, oblique: y})
template pride-oneself "Verbs that need a reflexive and on"
  note example 8.2 Obligatorily reflexive object: Tom <pride+ed> himself on his garden.
  note rejects Tom prided Ann on her garden.
  note lacks object-and-oblique takes only a reflexive as its object
  use reflexive-and-oblique(on)
list use pride-oneself
  gorge pique plume pride
list use reflexive-and-oblique(of)
  avail
list use reflexive-and-oblique(to)
  betake resign

# 42 Killing

template murder-42.1 "Murder verbs"
  note levin 42.1
  note example Basic: The rebels <murder+ed> the king.
  note rejects The king murdered.
  note rejects The dagger assassinated the king.
  note rejects Kings assassinate easily.
  use agentive(=d[sort:thing]:theme, cause, instrument, \x. by self (become x {dead}))
list use murder-42.1
  assassinate butcher dispatch eliminate execute immolate liquidate lynch massacre murder slaughter slay

template kill-42.1 "Murder verbs that need no intention"
  note levin 42.1
  note example Basic: The rebels <kill+ed> the king.
  note example 3.3 Instrument subject: The dagger <kill+ed> the king.
  use object(cause, instrument|with, \x. by self (become x {dead}))
list use kill-42.1
  kill

template poison-42.2 "Poison verbs"
  note levin 42.2
  note example Basic: The rebels <strangle+ed> the king.
  note example 7.5 Resultative: The rebels <strangle+ed> the king to death.
  note rejects The king poisoned.
  use object(cause, instrument|with|to|result|body-part, \x. using self (become x {harmed}))
list use poison-42.2
  asphyxiate behead crucify decapitate disembowel drown electrocute garrotte hang impale knife poison shoot smother stab strangle
  suffocate

# 43 Emission. The weight puts a verb's change of state first where it has one: snap, burn, crack.

template emission(voice, takes)
  activity[voice:$voice, takes:$takes] @0.5

template light-43.1 "Verbs of light emission"
  note levin 43.1
  note example Basic: The lantern <glow+ed>.
  note example 2.3.4 Swarm: The sky <glitter+ed> with stars.
  note example 6.1 There-insertion: There <glow+ed> a lantern in the window.
  note example 6.2 Locative inversion: In the window <glow+ed> a lantern.
  note rejects Tom glittered the jewel.
  note lacks transitive names light that its subject gives off, and has no causative
  use emission(do|swarm, inversion|location|path)
list use light-43.1
  blaze burn flame flare flicker glare gleam glimmer glint glisten glitter glow incandesce scintillate shimmer sparkle twinkle

template flash-43.1 "Verbs of light emission with a causative"
  note levin 43.1
  note example Basic: The lantern <flash+ed>.
  note example 1.1.2 Causative: Tom <flash+ed> the lantern into the cave.
  use emission(do|swarm|operate, inversion|location|path)
list use flash-43.1
  beam blink flash shine

template sound-43.2 "Verbs of sound emission"
  note levin 43.2
  note example Basic: The engine <rumble+ed>.
  note example 2.3.4 Swarm: The street <rumble+ed> with traffic.
  note example 6.1 There-insertion: There <rumble+ed> an engine in the shed.
  note example 6.2 Locative inversion: In the shed <rumble+ed> an engine.
  note example 7.4 Way: The cart <rumble+ed> its way up the hill.
  note example 7.8 Directional phrase: The cart <rumble+ed> across the bridge.
  note rejects Tom rumbled the cart.
  use emission(do|swarm, inversion|location|path|result)
list use sound-43.2
  blat boom bubble burble burr chug clump clunk crackle crepitate ding dong drone fizz fizzle gurgle hiss hum knell lilt murmur patter
  peal pink plash plink purr putter rasp roar rumble shrill sing sizzle splutter sputter squelch swoosh thrum thud thunder tick ting
  vroom whir whirr whish whistle whoosh whump zing

# With a person as subject these are acts, and so do not invert.
template scream-43.2 "Verbs of sound emission that are also sounds of the voice"
  note levin 43.2
  note example Basic: The brakes <scream+ed>.
  note example 7.8 Directional phrase: The jet <scream+ed> across the sky.
  note rejects There screamed a child in the yard.
  use emission(do|swarm, path)
list use scream-43.2
  babble bellow chatter cry groan growl howl keen moan scream screech shriek squawk squeal ululate wail wheeze whine

template ring-43.2 "Verbs of sound emission with a causative"
  note levin 43.2
  note example Basic: The bell <jingle+ed>.
  note example 1.1.2 Causative: Tom <jingle+ed> the bell.
  note example 7.8 Directional phrase: The cart <rattle+ed> down the lane.
  use emission(do|swarm|operate, inversion|location|path|result)
list use ring-43.2
  bang beep blare bleep buzz chime chink clack clang clank clash clatter click clink clomp creak crunch honk hoot jangle jingle ping
  plop plunk rattle ring rustle squeak swish tinkle toll toot tootle trill twang

# These name the sound of a single blow or break, which presents nothing on the scene: no inversion.
template crash-43.2 "Verbs of the sound of an impact"
  note levin 43.2
  note example Basic: The thunder <crash+ed>.
  note example 1.1.2 Causative: Tom <crash+ed> the cymbals.
  note example 7.8 Directional phrase: The rock <crash+ed> through the roof.
  note rejects There crashed a rock through the roof.
  use emission(do|operate, path|result)
list use crash-43.2
  beat blast clap crack crash knock pipe plonk pop rap snap splash strike thump thunk

template smell-43.3 "Verbs of smell emission"
  note levin 43.3
  note example Basic: The cheese <reek+ed>.
  note example With the source: The cellar <reek+ed> of cheese.
  note rejects Tom reeked the cheese.
  use emission(do|swarm, of)
list use smell-43.3
  reek smell stink

values emitted = substance food object body feeling abstract event sound it

# With happen the substance is the subject, and with act its source is.
template substance-43.4 "Verbs of substance emission"
  note levin 43.4
  note example Basic: The pipe <ooze+ed> oil.
  note example 1.1.3 Substance/source: Oil <ooze+ed> from the pipe.
  note example 2.3.4 Swarm: The wall <ooze+ed> with damp.
  note example 6.1 There-insertion: There <ooze+ed> from the pipe a black liquid.
  note example 6.2 Locative inversion: From the pipe <ooze+ed> a black liquid.
  use verb(=d[sort:emitted, det:!name]:theme, act, path|at, \x. by self (go x {path oper: {out}}))
  =d[sort:thing]:theme V[voice:happen|teem, takes:path|inversion]:predicate @0.1 :: \x. by self (go x {path oper: {out}})
list use substance-43.4
  belch bleed bubble dribble drip drool emanate exude foam gush leak ooze pour puff radiate seep slop spew spill spout sprout spurt
  squirt steam stream sweat
template emit-43.4 "Verbs of substance emission that need an object"
  note levin 43.4
  note example Basic: The pipe <emit+ed> smoke.
  note rejects Smoke emitted from the pipe.
  use object(act, path, \x. by self (go x {path oper: {out}}))
list use emit-43.4
  emit excrete secrete shed

# Other everyday uses of these verbs

list use object(act, instrument|with|on|in, \x. self with {theme: x})
  bare bruise clench cock condition conduct cross curry dress exercise exert flex grind hurt injure nick outdo overexert pique rupture
  salute scald starve sting strain tickle wrench acquit content demean intoxicate martyr graze hum whistle sniff bow pipe
  braid crimp plait ping
list use no-object(do, at|on|for|in|from|with|against|to, do self)
  behave bite feed gulp strain sting resign prosper overreach kick stamp drum sun
list use object(act, none, \x. self with {theme: x})
  resign
list use linking(adjective, \state x. by self (become x state))
  wear
list use verb(=d[sort:concrete|money|communication|it, det:!name]:theme, act, path|at, \x. by self {move theme: x})
  point wave wag flap waggle wiggle twiddle
