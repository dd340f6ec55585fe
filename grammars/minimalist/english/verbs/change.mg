# Destruction, change of state, lodging, existence and appearance: sections 44 to 48.
# The classes are Levin's (1993). Their members and examples are model-labelled.

# A verb that says where something is may have any thing as its ground: the fly sat on his nose.
adjoin vp[takes:location] << p[kind:place]:location @0.45 :: \place event. event with {location: place}

# The swarm alternation (2.3.4) for a verb whose subject is its theme.
ε.teem :: >V[voice:teem] +k[case:null] =obl[prep:with]:theme =d[sort:thing]:location V[voice:happen, takes:none]
  :: \event x place. by (fill 'pro x event) (have place x)

# Adjectival perfect participles (5.4) come from unaccusatives, and stand only before a noun: a fallen tree.
-en :: >V[voice:attributive] +k[case:null] perfect-participle @2.5 :: \event. {state of: fill 'pro {it} event}
adjoin adv[kind:manner] >> perfect-participle :: by
adjoin perfect-participle >> n :: \a n. n with {quality: a}

# 44 Destroying

template destroy-44 "Destroy verbs"
  note levin 44
  note example Basic: The army <destroy+ed> the bridge.
  note example 3.2 Natural force subject: The flood <destroy+ed> the bridge.
  note example 3.3 Instrument subject: The bomb <destroy+ed> the bridge.
  note rejects The bridge destroyed.
  note rejects Bridges destroy easily.
  note rejects The army razed the bridge into rubble.
  note lacks intransitive always has someone or something that does the damage as its subject
  use object(cause, instrument|with, \x. by self (space 'exist (become x {gone})))
list use destroy-44
  annihilate blitz damage decimate demolish destroy devastate eradicate exterminate extirpate obliterate ravage raze ruin waste wreck

# 45 Change of state

template break-45.1 "Break verbs"
  note levin 45.1
  note example Basic: Tom <break+ed> the vase with a hammer.
  note example 1.1.2 Causative: The vase <break+ed>.
  note example 1.1.1 Middle: This vase <break+s> easily.
  note example 3.3 Instrument subject: The hammer <break+ed> the vase.
  note example 7.5 Resultative: Tom <break+ed> the box open.
  note rejects Tom shattered at the vase.
  note rejects Ann shattered Tom on the arm.
  note rejects There shattered a vase in the hall.
  note lacks conative names a result, which an attempt need not have
  note lacks inversion names a change of state, not being or appearing somewhere
  state[voice:cause|happen|middle, takes:instrument|result|into|to|against|apart]
list use break-45.1
  break chip crack crash crush fracture rip shatter smash snap splinter split tear

template bend-45.2 "Bend verbs"
  note levin 45.2
  note example Basic: Tom <bend+ed> the wire with the pliers.
  note example 1.1.2 Causative: The wire <bend+ed>.
  note example 1.1.1 Middle: This wire <bend+s> easily.
  note example 7.5 Resultative: Tom <bend+ed> the wire into a ring.
  state[voice:cause|happen|middle, takes:instrument|result|into|path]
list use bend-45.2
  bend crease crinkle crumple fold rumple wrinkle

template cook-45.3 "Cooking verbs"
  note levin 45.3
  note example Basic: Ann <roast+ed> the potatoes.
  note example 1.1.2 Causative: The potatoes <roast+ed> in the oven.
  note example 1.1.1 Middle: This meat <roast+s> beautifully.
  note example 3.3 Instrument subject: This oven <roast+s> potatoes well.
  note example 7.5 Resultative: Ann <roast+ed> the potatoes black.
  state[voice:cause|happen|middle, takes:instrument|result|to]
list use cook-45.3
  barbecue blanch boil braise broil brown charbroil charcoal-broil coddle crisp deep-fry french-fry fry grill hardboil heat microwave
  oven-fry oven-poach overcook pan-broil pan-fry parboil parch percolate perk plank poach pot-roast rissole roast saute scald scallop
  shirr simmer softboil steam steam-bake stew stir-fry toast

template bake-45.3 "Cooking verbs that can name the cook's activity"
  note levin 45.3
  note example Basic: Ann <bake+ed> the potatoes.
  note example 1.1.2 Causative: The potatoes <bake+ed>.
  note example 1.2.1 Unspecified object: Ann <bake+ed>.
  state[voice:cause|happen|middle|drop, takes:instrument|result|to]
list use bake-45.3
  bake cook

template other-change-45.4 "Other alternating verbs of change of state"
  note levin 45.4
  note example Basic: Tom <dry+ed> the paint.
  note example 1.1.2 Causative: The paint <dry+ed>.
  note example 1.1.1 Middle: This paint <dry+s> easily.
  note example 3.2 Natural force subject: The wind <dry+ed> the paint.
  note example 3.3 Instrument subject: The heater <dry+ed> the paint.
  note example 3.4 Abstract cause subject: The delay <weaken+ed> the plan.
  note example 4.1 Virtual reflexive: This door almost <open+s> itself.
  note example 5.3 Adjectival passive: The <melt+en> butter was hot.
  note example 7.5 Resultative: The pond <freeze+ed> solid.
  note rejects There melted some butter in the pan.
  note rejects In the pan melted some butter.
  note lacks conative names a result, which an attempt need not have
  note lacks inversion names a change of state, not being or appearing somewhere
  state[voice:cause|happen|middle, takes:instrument|result|into|to|from]
list use other-change-45.4
  abate advance age air alter atrophy awake balance blast blur burn burst capsize change char chill close collapse collect
  compress condense contract corrode crumble decompose decrease deflate defrost degrade diminish dissolve distend divide double drain
  ease enlarge expand explode fade fray freeze fuse grow halt heal heat hush ignite improve increase inflate kindle
  light loop mature melt multiply overturn pop quadruple rekindle reopen reproduce rupture scorch sear short short-circuit shrink
  shrivel singe sink splay sprout steep stretch submerge subside taper thaw tilt tire topple triple unfold vary warp
  unravel unfurl uncoil recharge overheat erode tarnish spoil curdle congeal clot dilate swell unlock bruise
# Those that are also adjectives, and colours
list use other-change-45.4
  blunt clear cool crisp dim dirty dry dull empty even firm level loose mellow muddy narrow open pale quiet round shut slack
  slim slow smooth sober sour steady tame tan tense thin warm calm
  blacken brown crimson gray grey green purple redden silver whiten yellow
# Those in -en, -ify, -ize and -ate
list use other-change-45.4
  awaken brighten broaden cheapen coarsen dampen darken deepen fatten flatten freshen gladden harden hasten heighten lengthen lessen
  lighten loosen moisten neaten quicken quieten ripen roughen sharpen shorten sicken slacken smarten soften steepen stiffen straighten
  strengthen sweeten tauten thicken tighten toughen waken weaken widen worsen
  acetify acidify alkalify calcify carbonify dehumidify emulsify fructify gasify humidify intensify lignify liquefy magnify nitrify
  ossify petrify purify putrefy silicify solidify stratify vitrify
  americanize caramelize carbonize crystallize decentralize demagnetize democratize depressurize destabilize energize equalize
  fossilize gelatinize glutenize harmonize hybridize iodize ionize magnetize modernize neutralize normalize oxidize polarize
  pulverize regularize stabilize unionize vaporize volatilize westernize
  accelerate agglomerate ameliorate attenuate coagulate decelerate de-escalate degenerate desiccate deteriorate detonate disintegrate
  dissipate escalate evaporate federate granulate incubate levitate macerate operate proliferate propagate ulcerate vibrate

# What these change is a container or a surface, which goes nowhere.
template flood-45.4 "Alternating verbs of filling"
  note levin 45.4
  note example Basic: Tom <flood+ed> the cellar.
  note example 1.1.2 Causative: The cellar <flood+ed> with water.
  note rejects Tom clogged hair into the drain.
  state[voice:cause|happen|middle, takes:with]
list use flood-45.4
  clog fill flood frost soak

template bloom-45.5 "Verbs of entity-specific change of state"
  note levin 45.5
  note example Basic: The roses <wilt+ed>.
  note example 5.4 Adjectival perfect participle: Ann dried the <wilt+en> roses.
  note rejects The gardener bloomed the roses.
  note lacks transitive names a change that comes from within, and has no causative
  state[voice:happen|attributive, takes:into|from|with|to]
list use bloom-45.5
  blister bloom blossom decay ferment flower germinate molder molt moult rot rust stagnate wilt wither
# These have a causative as well, so their entry is in 45.4.
template corrode-45.5 "Verbs of entity-specific change of state that also alternate"
  note levin 45.5
  note example 5.4 Adjectival perfect participle: Tom bent the <corrode+en> pipe.
  state[voice:attributive, takes:none]
list use corrode-45.5
  burn corrode deteriorate erode sprout swell tarnish

template rust-45.5 "Verbs of entity-specific change of state with a natural cause"
  note levin 45.5
  note example 3.2 Natural force subject: The damp <rust+ed> the gate.
  note rejects Tom rusted the gate.
  state[voice:cause-naturally, takes:none]
list use rust-45.5
  blister decay rot rust wilt wither
ε.cause :: use active(cause-naturally, +k[case:acc] =d[sort:substance|food|object|event|time|abstract|it, det:!name]:agent, cause)

template calibratable-45.6 "Verbs of calibratable change of state"
  note levin 45.6
  note example Basic: The price of wheat <soar+ed>.
  note example 2.13.5 Possessor subject: Wheat <soar+ed> in price.
  note example With the extent: The price <soar+ed> ten percent.
  note rejects The drought soared the price.
  note rejects There plummeted the price of wheat.
  =d[sort:thing]:theme V[voice:happen, takes:in|by|from|to|extent]:predicate @0.1 :: \x. space 'ident (go x {path oper: self})
list use calibratable-45.6
  appreciate balloon climb decline decrease depreciate differ diminish dip drop dwindle fall fluctuate gain grow increase jump
  mushroom plummet plunge rise rocket skyrocket soar surge tumble vary

# 46 Lodging

template lodge-46 "Lodge verbs"
  note levin 46
  note example Basic: The scouts <camp+ed> by the river.
  note rejects There camped some scouts by the river.
  note rejects The leader resided the scouts in a barn.
  use no-object(do, location|at|with|duration, by self (space 'loc {stay}))
list use lodge-46
  bivouac board camp dwell live lodge reside settle shelter stay stop
template house-46 "Lodge verbs with a causative"
  note levin 46
  note example 1.1.2 Causative: The farmer <lodge+ed> the scouts in a barn.
  use object(cause, location|with, \x. by self (space 'loc {stay theme: x}))
list use house-46
  billet bivouac board house lodge settle shelter

# 47 Existence

template exist-47.1 "Exist verbs"
  note levin 47.1
  note example Basic: An old custom <survive+ed> in the village.
  note example 6.1 There-insertion: There <survive+ed> an old custom in the village.
  note example 6.2 Locative inversion: In the village <survive+ed> an old custom.
  note rejects The priest existed the custom.
  note lacks transitive says only that its subject is there, and has no causative
  use object(happen, inversion|location|duration|with, \x. by self (space 'exist {be theme: x}))
list use exist-47.1
  coexist dwell endure exist extend flourish languish linger live loom lurk persist predominate prevail prosper remain reside
  stay survive thrive wait
template depend-47.1 "Exist verbs that relate two things"
  note levin 47.1
  note example Basic: The harvest <depend+ed> on the weather.
  note rejects The harvest depended the weather.
  use verb(=obl[prep:on]:oblique =d[sort:topic]:theme, happen|passive, for, \y x. by self (space 'exist (be x y)))
list use depend-47.1
  depend hinge
list use oblique(to|with, oblique, do, about, \y. self with {oblique: y})
  correspond

template mode-of-being-47.2 "Verbs of entity-specific modes of being"
  note levin 47.2
  note example Basic: A fire <smolder+ed> in the grate.
  note example 2.3.4 Swarm: The garden <bloom+ed> with roses.
  note example 6.1 There-insertion: There <smolder+ed> a fire in the grate.
  note example 6.2 Locative inversion: In the grate <smolder+ed> a fire.
  note rejects Tom smoldered the fire.
  =d[sort:thing]:theme V[voice:happen|teem, takes:inversion|location|path]:predicate @0.2 :: \x. by self (space 'exist {be theme: x})
list use mode-of-being-47.2
  billow bloom blossom blow breathe bristle bulge burn cascade corrode decay decompose effervesce erode ferment fester fizz flow
  flower foam froth germinate grow molt propagate rage ripple roil rot rust seethe smoke smolder smoulder spread sprout stagnate
  stream sweep tarnish trickle wilt wither

template sway-47.3 "Verbs of modes of being involving motion"
  note levin 47.3
  note example Basic: A flag <flutter+ed> over the gate.
  note example 6.1 There-insertion: There <flutter+ed> a flag over the gate.
  note example 6.2 Locative inversion: Over the gate <flutter+ed> a flag.
  note rejects The wind hovered the kite.
  =d[sort:thing]:theme V[voice:happen, takes:inversion|location|path]:predicate @0.2 :: \x. by self (space 'loc {be theme: x})
list use sway-47.3
  bob bow creep dance drift eddy flap float flutter hover jiggle joggle oscillate pulsate pulse quake quiver revolve rock rotate shake
  stir sway swirl teeter throb totter tremble undulate vibrate waft wave waver wiggle wobble writhe
template jiggle-47.3 "Verbs of modes of being involving motion, with a causative"
  note levin 47.3
  note example 1.1.2 Causative: Tom <jiggle+ed> the handle.
  use object(cause, path|instrument, \x. by self {move theme: x})
list use jiggle-47.3
  flutter jiggle joggle rock shake stir sway swirl waft wobble

template echo-47.4 "Verbs of sound existence"
  note levin 47.4
  note example Basic: The voices <echo+ed> through the cave.
  note example 2.3.4 Swarm: The cave <echo+ed> with voices.
  note example 6.1 There-insertion: There <echo+ed> through the cave a loud cry.
  note example 6.2 Locative inversion: Through the cave <echo+ed> a loud cry.
  note rejects The singer resounded the song.
  use object(happen|teem, inversion|location|path, \x. by self (space 'percept {be theme: x}))
list use echo-47.4
  din echo reecho resonate resound reverberate sound

template swarm-47.5.1 "Swarm verbs"
  note levin 47.5.1
  note example Basic: Ants <swarm+ed> in the kitchen.
  note example 2.3.4 Swarm: The kitchen <swarm+ed> with ants.
  note example 6.1 There-insertion: There <swarm+ed> ants in the kitchen.
  note example 6.2 Locative inversion: In the kitchen <swarm+ed> ants.
  note rejects The sugar teemed ants in the kitchen.
  =d[sort:thing, agr:pl]:theme V[voice:happen|teem, takes:inversion|location|path]:predicate @0.2 :: \x. by self (space 'loc {be theme: x})
list use swarm-47.5.1
  crawl creep hop swim
template teem-47.5.1 "Swarm verbs that only describe a multitude"
  note levin 47.5.1
  note example Basic: Fish <teem+ed> in the lake.
  note example 2.3.4 Swarm: The lake <teem+ed> with fish.
  use object(happen|teem, inversion|location|path, \x. by self (space 'loc {be theme: x}))
list use teem-47.5.1
  abound bustle swarm teem throng

template herd-47.5.2 "Herd verbs"
  note levin 47.5.2
  note example Basic: The sheep <gather+ed> in the field.
  note example 1.1.2 Causative: The farmer <gather+ed> the sheep in the field.
  note rejects The field congregated with tents.
  use object(cause|happen, path|location|together, \x. by self (space 'loc (go x (to {together}))))
list use herd-47.5.2
  accumulate aggregate amass assemble cluster collect convene gather group herd huddle mass
template flock-47.5.2 "Herd verbs with no causative"
  note levin 47.5.2
  note example Basic: The sheep <congregate+ed> in the field.
  note rejects The farmer flocked the sheep.
  use object(happen, path|location|together, \x. by self (space 'loc (go x (to {together}))))
list use flock-47.5.2
  congregate converge flock

template bulge-47.5.3 "Bulge verbs"
  note levin 47.5.3
  note example Basic: The sack <bulge+ed> with apples.
  note rejects Tom bulged the sack with apples.
  use verb(=obl[prep:with]:theme =d[sort:thing]:location, happen, none, \x place. by self (have place x))
list use bulge-47.5.3
  brim bristle bulge overflow seethe

template position-47.6 "Verbs of spatial configuration"
  note levin 47.6
  note example Basic: A statue <stand+ed> on the hill.
  note example 6.1 There-insertion: There <stand+ed> a statue on the hill.
  note example 6.2 Locative inversion: On the hill <stand+ed> a statue.
  note rejects The hill stood with statues.
  =d[sort:thing]:theme V[voice:happen, takes:inversion|location|path]:predicate @0.1 :: \x. by self (space 'loc {be theme: x})
list use position-47.6
  balance bend bow cling crouch dangle flop fly hang hover jut kneel lean lie loll loom lounge nestle open perch plop project protrude
  recline repose rest rise roost sag sit slope slouch slump sprawl squat stand stoop straddle swing tilt tower

template meander-47.7 "Meander verbs"
  note levin 47.7
  note example Basic: A path <meander+ed> through the wood.
  note example 6.1 There-insertion: There <meander+ed> through the wood a narrow path.
  =p[kind:route|direction|source]:path =d[sort:concrete|it]:theme V[voice:happen, takes:inversion|path]:predicate @0.8
    :: \path x. by self (space 'loc {extend theme: x, path: path})
list use meander-47.7
  cascade climb crawl cut drop go meander plunge run snake straggle stretch sweep tumble turn twist wander weave wind

template contiguous-47.8 "Verbs of contiguous location"
  note levin 47.8
  note example Basic: The farm <adjoin+s> the forest.
  note example 3.5 Locatum subject: Snow <blanket+ed> the fields.
  note example 5.1 Verbal passive: The farm is <surround+en> by trees.
  note rejects The farm surrounds.
  =d[sort:thing]:theme V[voice:act, takes:none]:predicate @0.2 :: \x. by self (space 'loc (touch x))
list use contiguous-47.8
  bestride blanket border bound bracket bridge cap contain cover dominate edge encircle enclose fence fill flank follow frame head hit
  hug line miss overcast overhang precede rim ring skirt span straddle support surmount surround top underlie

template adjoin-47.8 "Verbs of contiguous location that are symmetrical"
  note levin 47.8
  note example Basic: The road <intersect+s> the railway.
  note example 1.2.4 Understood reciprocal object: The two roads <intersect+ed>.
  =d[sort:thing]:theme V[voice:act|reciprocal, takes:none]:predicate @0.2 :: \x. by self (space 'loc (touch x))
list use adjoin-47.8
  abut adjoin cross intersect meet overlap touch

# 48 Appearance, disappearance and occurrence

template appear-48.1.1 "Appear verbs"
  note levin 48.1.1
  note example Basic: A figure <appear+ed> in the doorway.
  note example 6.1 There-insertion: There <appear+ed> a figure in the doorway.
  note example 6.2 Locative inversion: Out of the fog <appear+ed> a figure.
  note rejects The magician appeared a rabbit in the hat.
  note lacks transitive says only that its subject comes on the scene, and has no causative
  =d[sort:thing]:theme V[voice:happen, takes:inversion|location|path]:predicate @0.1 :: \x. by self (space 'exist (become x {present}))
list use appear-48.1.1
  appear arise awake awaken begin come commence dawn derive develop emanate emerge erupt evolve exude flow form grow gush issue materialize
  originate reappear result rise spread stem stream supervene surface surge

# These present something only on its way from or into somewhere; without the path they name a change of state or a theft.
template burst-48.1.1 "Appear verbs that need a path"
  note levin 48.1.1
  note example Basic: A cheer <burst+ed> from the crowd.
  note example 6.1 There-insertion: There <burst+ed> from the crowd a loud cheer.
  =p[kind:source|goal, prep:from|out|into|through]:path =d[sort:thing]:theme V[voice:happen, takes:inversion|path]:predicate @0.5
    :: \path x. by self (go x path)
list use burst-48.1.1
  break burst plop spill spring steal
template turn-up-48.1.1 "Appear verbs with up"
  note levin 48.1.1
  note example Basic: A stranger <turn+ed> up.
  use verb(=particle[word:up] =d[sort:thing]:theme, happen, inversion|location, \p x. by self (space 'exist (become x {present})))
list use turn-up-48.1.1
  crop pop show turn

template reflexive-appearance-48.1.2 "Reflexive verbs of appearance"
  note levin 48.1.2
  note example Basic: Tom <present+ed> a plan.
  note example 4.2 Reflexive of appearance: A plan <present+ed> itself.
  note rejects A plan proffered.
  =d[sort:thing]:theme V[voice:cause, takes:recipient]:predicate @0.3 :: \x. by self (space 'percept (become x {present}))
list use reflexive-appearance-48.1.2
  assert declare define express form manifest offer pose present proffer recommend reveal shape show suggest

template disappear-48.2 "Verbs of disappearance"
  note levin 48.2
  note example Basic: The treasure <vanish+ed> from the island.
  note example 5.4 Adjectival perfect participle: Nobody found the <vanish+en> treasure.
  note rejects The magician vanished the rabbit.
  note rejects There vanished a rabbit.
  note lacks transitive says only that its subject leaves the scene, and has no causative
  use object(happen|attributive, path|in, \x. by self (space 'exist (become x {gone})))
list use disappear-48.2
  die disappear expire lapse perish vanish

template occur-48.3 "Verbs of occurrence"
  note levin 48.3
  note example Basic: An accident <occur+ed> at the mill.
  note example 6.1 There-insertion: There <occur+ed> an accident at the mill.
  note example 6.2 Locative inversion: At the mill <occur+ed> an accident.
  note rejects The driver occurred an accident.
  note lacks transitive says only that its subject takes place, and has no causative
  use verb(=d[sort:topic]:theme, happen, inversion|location|to|from, \x. by self (space 'exist {be theme: x}))
list use occur-48.3
  ensue eventuate follow happen occur recur transpire

# A time can be the subject of a few verbs of perception, for what happened then.
template time-subject "Verbs with a time as their subject"
  note adds
  note example 3.1 Time subject: The next year <see+ed> a great flood.
  =d[sort:event|abstract]:theme V[voice:hold, takes:none, agent:time]:predicate @1 :: \x. space 'exist {be theme: x}
list use time-subject
  mark see witness

# Other everyday uses of these verbs

list use object(cause, instrument|into|from|out, \x. by self (become x {present}))
  derive develop evolve issue originate
list use object(act, instrument|to|with, \x. self with {theme: x})
  board echo endure extend ferment smoke sound survive decline gain project depreciate throng overflow support
list use object(hold, none, \x. self with {theme: x})
  stand
list use object(happen, of|for, \x. become x {dead})
  die perish
list use verb(=p[kind:path]:path =d[sort:thing]:theme, happen, path, \path x. by self (go x path))
  flood soak
list use verb(=obl[prep:for|on]:oblique, do, duration, \x. self with {oblique: x})
  wait
list use verb(=obl[prep:on|against|with]:oblique, do, none, \x. self with {oblique: x})
  abut border dwell intersect overlap operate
list use no-object(do, on|at|in|to|about, do self)
  smoke lie dominate
list use linking(adjective, \state x. by self {be theme: x, state: state})
  lie sit stand stay remain hang loom
list use verb(=obl[prep:in|on]:oblique, passive, none, \x. self with {oblique: x})
  live sit stand lie lean kneel
