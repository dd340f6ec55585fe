# Putting, removing, sending and pushing: sections 9 to 12.
# The classes are Levin's (1993). Their members and examples are model-labelled.

# The object goes along a path that must be named, that may be named, or that only adjuncts name.
template put-on-path(kind, voice, takes)
  use object-and-path($kind, $voice, $takes, \path x. by self (space 'loc (go x path)))
template put-on-optional-path(kind, voice, takes)
  use verb(=p[kind:$kind]?:goal =d[sort:thing]:theme, $voice, $takes, \path x. by self (space 'loc (go x path)))
template put-in-motion(voice, takes)
  use object($voice, $takes, \x. by self (space 'loc (go x {path})))

# The object is the place, and ends up having something or lacking it.
template put-with(prep, voice, takes)
  use verb(=obl[prep:$prep]?:locatum =d[sort:thing]:theme, $voice, $takes, \stuff x. by self (space 'loc (become x (have x stuff))))
template rid-of(space, voice, takes)
  use object-and-oblique(of, locatum, $voice, $takes, \stuff x. by self (space '$space (become x (not (have x stuff)))))

template take-from-source(space, voice, takes)
  use verb(=p[kind:source]:source =d[sort:thing]:theme, $voice, $takes, \path x. by self (space '$space (go x path)))
template take-from-optional-source(space, voice, takes)
  use verb(=p[kind:source]?:source =d[sort:thing]:theme, $voice, $takes, \path x. by self (space '$space (go x path)))

# A narrower instrument, for verbs whose with-phrase would otherwise pass for the thing that is moved.
adjoin vp[takes:implement] << obl[prep:with, sort:tool|vehicle|body]:instrument @0.5 :: using

# More N-incorporation. A root asks for one of these heads by a voice that nothing else takes.
# The root is what comes out (pit), where the theme comes from (mine), or what moves it (shovel, truck).
ε.without :: >figure[voice:privative, takes:?t] =d[sort:thing]:theme V[voice:cause, takes:?t]:predicate
  :: \figure x. go figure (from x)
ε.out-of :: >ground[voice:extractive, takes:?t] =d[sort:thing]:theme V[voice:cause, takes:?t]:predicate
  :: \ground x. go x (from ground)
ε.moving :: >tool[voice:displacing] =p[kind:source|goal]:path =d[sort:thing]:theme V[voice:cause, takes:implement|path]:predicate
  :: \tool path x. using tool (go x path)
ε.conveying :: >tool[voice:conveying, takes:?t] =d[sort:thing]:theme V[voice:cause, takes:?t]:predicate
  :: \vehicle x. using vehicle (go x {path})

# 9 Putting

template put-9.1 "Put verbs"
  note levin 9.1
  note example Basic: Bob <put+ed> the book on the shelf.
  note example 5.1 Verbal passive: The book was <put+en> on the shelf by Bob.
  note rejects Bob put the book.
  note rejects Bob put the shelf with the book.
  note rejects The book put on the shelf.
  note lacks transitive needs a place for its object as well
  note lacks intransitive needs an object and a place for it
  use put-on-path(goal|place, cause, implement)
list use put-9.1
  lodge place put set situate sling stash stow superimpose

template install-9.1 "Put verbs that need no place"
  note levin 9.1
  note example Basic: Bob <install+ed> the lamp in the kitchen.
  note example Unexpressed place: Bob <install+ed> the lamp.
  use put-on-optional-path(goal|place, cause, none)
list use install-9.1
  arrange bury deposit embed immerse implant insert install mount park position station store submerge

template lean-9.2 "Verbs of putting in a spatial configuration"
  note levin 9.2
  note example Basic: Bob <lean+ed> the ladder against the wall.
  note example 1.1.2 Causative: The ladder <lean+ed> against the wall.
  note rejects Bob leaned the wall with the laundry.
  use object-and-path(goal|place, cause|happen, source, \place x. by self (space 'loc (be x place)))
list use lean-9.2
  dangle hang lean perch rest sit stand

template lay-9.2 "Verbs of putting in a spatial configuration that need an agent"
  note levin 9.2
  note example Basic: Bob <suspend+ed> the lamp over the table.
  note rejects The lamp suspended over the table.
  use object-and-path(goal|place|source, cause, implement, \place x. by self (space 'loc (be x place)))
list use lay-9.2
  lay prop suspend

template funnel-9.3 "Funnel verbs"
  note levin 9.3
  note example Basic: Ann <tuck+ed> the letter into the bag.
  note rejects Ann tucked the bag with the money.
  note rejects The letter tucked into the bag.
  note lacks with-variant takes what is moved as its object, not the container
  use put-on-optional-path(goal|source, cause, implement|goal)
list use funnel-9.3
  bang channel dip dump dunk pound push ram scrape shake squash squeeze squish sweep tuck wad wedge wipe wring

template ladle-9.3 "Funnel verbs named for a tool"
  note levin 9.3
  note example Basic: Ann <ladle+ed> the soup into the bowl.
  note rejects Ann ladled the bowl with soup.
  note rejects The soup ladled into the bowl.
  note lacks with-variant takes what is moved as its object, not the container
  tool[voice:act|displacing, takes:none]
list use ladle-9.3
  funnel hammer ladle rake scoop shovel siphon spoon

template lift-9.4 "Verbs of putting with a specified direction"
  note levin 9.4
  note example Basic: Ann <hoist+ed> the box onto the table.
  note example Source and goal: Ann <hoist+ed> the box from the floor to the table.
  note example 3.3 Instrument subject: The crane <hoist+ed> the box.
  note rejects The box hoisted onto the table.
  use put-on-optional-path(path, cause, implement|path)
list use lift-9.4
  drop hoist lift lower raise

template pour-9.5 "Pour verbs"
  note levin 9.5
  note example Basic: Tom <pour+ed> the milk into the glass.
  note example 1.1.2 Causative: Milk <pour+ed> into the glass.
  note rejects Tom poured the glass with milk.
  note lacks with-variant takes the liquid as its object, not the container
  use put-on-optional-path(goal|source|route, cause|happen, source|goal)
list use pour-9.5
  dribble drip pour slop slosh spew spill spurt trickle

template coil-9.6 "Coil verbs"
  note levin 9.6
  note example Basic: Ann <coil+ed> the rope around the post.
  note example 1.1.2 Causative: The rope <coil+ed> around the post.
  note example 1.1.1 Middle: This rope <coil+s> easily.
  note rejects Ann coiled the post with the water.
  note lacks with-variant takes what is wound as its object, not what it goes around
  use put-on-optional-path(goal|route|direction, cause|happen|middle, together)
list use coil-9.6
  coil curl loop roll spin twine twirl twist whirl wind

template load-9.7 "Spray/load verbs"
  note levin 9.7
  note example Basic: Tom <load+ed> the hay onto the cart.
  note example 2.3.1 Spray/load: Tom <load+ed> the cart with hay.
  note example 5.3 Adjectival passive: The <load+en> cart is heavy.
  note rejects The cart heaped with hay.
  use put-on-path(goal, cause, instrument), put-with(with, cause, instrument|result)
list use load-9.7
  brush cram crowd cultivate dab daub drape drizzle dust hang heap inject jam load mound pack pile plant plaster prick pump rub
  scatter seed settle sew shower slather smear smudge sow spread stack stick stock strew string stuff swab vest wash wrap

template spray-9.7 "Spray/load verbs whose theme can move by itself"
  note levin 9.7
  note example Basic: Tom <spray+ed> paint onto the fence.
  note example 2.3.1 Spray/load: Tom <spray+ed> the fence with paint.
  note example 1.1.2 Causative: Paint <spray+ed> onto the fence.
  note example 1.3 Conative: Tom <spray+ed> at the fence.
  note rejects The fence sprayed with paint.
  use put-on-path(goal|source|place, cause|happen, instrument|goal), put-with(with, cause|conative, instrument|result)
list use spray-9.7
  spatter splash splatter spray sprinkle spritz squirt

# The other spray/load verbs that need no agent: people crowded into the hall.
list use put-on-path(goal, happen, none)
  cram crowd drape drizzle jam pack pile scatter settle shower smear spread stick wrap

template fill-9.8 "Fill verbs"
  note levin 9.8
  note example Basic: Ann <cover+ed> the bed with a blanket.
  note example 3.5 Locatum subject: A blanket <cover+ed> the bed.
  note example 5.3 Adjectival passive: The bed remained <cover+en>.
  note rejects Ann covered the blanket onto the bed.
  note lacks locative takes the place as its object, not what is put there
  use object-and-oblique(with, locatum, cause, instrument, \stuff x. by self (space 'loc (become x (have x stuff))))
  use verb(=d[sort:fillable]:theme, cause, instrument, \x. by self (space 'loc (become x (have x {something}))))
# With no with-phrase, mere stuff would be heard as what is put: *filled sewage in the pipes.
values fillable = animate artifact tool vehicle container garment place body food plant object idea it self
list use fill-9.8
  adorn anoint bandage bathe bestrew bind blanket block blot bombard carpet choke cloak clog clutter coat contaminate cover dam
  dapple deck decorate deluge dirty dot douse drench edge embellish emblazon encircle encrust endow enrich entangle face festoon
  fill fleck flood frame garland garnish imbue impregnate infect inlay interlace interlard interleave intersperse interweave
  inundate lard lash line litter mask mottle ornament pad pave plate plug pollute replenish repopulate riddle ring ripple robe
  saturate season shroud smother soak soil speckle splotch spot staff stain stipple stud suffuse surround swaddle swathe taint
  tile trim veil vein wreathe

template butter-9.9 "Butter verbs"
  note levin 9.9
  note example Basic: Bob <butter+ed> the bread.
  note example 7.2 Cognate prepositional phrase: Bob <butter+ed> the bread with fresh butter.
  note example 5.3 Adjectival passive: Bob wanted the <butter+en> bread.
  note rejects Bob buttered the margarine onto the bread.
  note rejects The bread buttered.
  note lacks locative already names what is put, and takes the place as its object
  figure[voice:cause, takes:instrument|with]
list use butter-9.9
  asphalt bait blanket blindfold board bread brick bridle bronze butter buttonhole cap carpet caulk chrome cloak cork crown diaper
  drug feather fence flour forest frame fuel gag garland glove graffiti gravel grease groove halter harness heel ink label leash
  leaven lipstick mantle mulch muzzle nickel oil ornament panel paper parquet patch pepper perfume pitch plank plaster poison
  polish pomade poster postmark powder putty robe roof rosin rouge rut saddle salt salve sand seed sequin shawl shingle shoe
  shutter silver slate slipcover sod sole spice stain starch stopper stress string stucco sugar sulphur tag tar tarmac tassel
  thatch ticket tile turf veil veneer wallpaper water wax whitewash wreathe yoke zipcode

template pocket-9.10 "Pocket verbs"
  note levin 9.10
  note example Basic: Bob <bottle+ed> the wine.
  note example 7.2 Cognate prepositional phrase: Bob <bottle+ed> the wine in small bottles.
  note example 5.3 Adjectival passive: Bob wanted the <bottle+en> wine.
  note rejects The wine bottled.
  note rejects Bob bottled the flask with wine.
  note lacks with-variant already names the place, and takes what is put there as its object
  ground[voice:cause, takes:instrument]
list use pocket-9.10
  archive bag bank beach bed bench berth billet bin bottle box cage can case cellar cloister coop corral crate dock drydock file
  fork garage ground hangar house jail jar jug kennel land lodge pasture pen pillory pocket pot sheathe shelter shelve shoulder
  skewer snare spindle spit spool stable string tin trap tree warehouse

# 10 Removing

template remove-10.1 "Remove verbs"
  note levin 10.1
  note example Basic: Ann <remove+ed> the stain from the shirt.
  note rejects Ann removed at the stain.
  note rejects The stain removed from the shirt.
  use take-from-optional-source(loc, cause, instrument)
list use remove-10.1
  abstract cull deduct delete discharge disengage disgorge dislodge dismiss draw eject eliminate eradicate evict excise
  excommunicate expel extirpate extract extrude lop omit ostracize oust partition pry reap remove separate sever shoo subtract
  uproot withdraw wrench

template banish-10.2 "Banish verbs"
  note levin 10.2
  note example Basic: The king <banish+ed> the poet from the city.
  note example Goal: The king <banish+ed> the poet to an island.
  note rejects The poet banished from the city.
  use verb(=p[kind:source|direction]?:path =d[sort:thing]:theme, cause, none, \path x. by self (space 'loc (go x path)))
list use banish-10.2
  banish deport evacuate exile expel extradite recall remove

template clear-10.3 "Clear verbs"
  note levin 10.3
  note example Basic: Ann <drain+ed> the water from the tank.
  note example 2.3.2 Clear: Ann <drain+ed> the tank of water.
  note example 1.1.2 Causative: The water <drain+ed> from the tank.
  note example 5.3 Adjectival passive: The <drain+en> tank is dry.
  use take-from-source(loc, cause|happen, instrument|into)
  use verb(=obl[prep:of]?:locatum =d[sort:thing]:theme, cause|happen|middle, instrument|into, \stuff x. become x (self with {of: stuff}))
list use clear-10.3
  clear drain empty
list use take-from-source(loc, cause, instrument), rid-of(loc, cause, instrument), object(cause|drop, instrument, \x. become x self)
  clean

template wiping(voice)
  use take-from-source(loc, cause, instrument|into), object($voice, instrument|result, \x. by self (touch x))

template wipe-10.4.1 "Wipe verbs of manner"
  note levin 10.4.1
  note example Basic: Ann <buff+ed> the marks from the table.
  note example 2.3.3 Wipe: Ann <buff+ed> the table.
  note example 7.5 Resultative: Ann <buff+ed> the table clean.
  note rejects The marks buffed from the table.
  use wiping(act)
list use wipe-10.4.1
  bail buff distill erase expunge flush leach purge scour skim smooth soak squeeze strain strip suction trim wear whisk winnow wring

template rub-10.4.1 "Wipe verbs of repeated motion"
  note levin 10.4.1
  note example Basic: Ann <wipe+ed> the crumbs off the table.
  note example 2.3.3 Wipe: Ann <wipe+ed> the table.
  note example 1.3 Conative: Ann <wipe+ed> at the table.
  note example 7.5 Resultative: Ann <wipe+ed> the table clean.
  note rejects The mud wiped from the table.
  use wiping(act|conative)
list use rub-10.4.1
  dab lick pluck rub scrape scratch scrub suck swab wipe

template dust-10.4.1 "Wipe verbs that name a chore"
  note levin 10.4.1
  note example Basic: Ann <sweep+ed> the crumbs off the floor.
  note example 2.3.3 Wipe: Ann <sweep+ed> the floor.
  note example 1.2.1 Unspecified object: Ann was <sweep+ing>.
  use wiping(act|drop)
list use dust-10.4.1
  dust polish prune rinse shave sweep wash weed

template shovel-10.4.2 "Wipe verbs named for a tool"
  note levin 10.4.2
  note example Basic: Bob <shovel+ed> the snow from the path.
  note example 2.3.3 Wipe: Bob <shovel+ed> the path.
  note example 1.2.1 Unspecified object: Bob was <shovel+ing>.
  note example 7.5 Resultative: Bob <shovel+ed> the path clean.
  note rejects The snow shoveled from the path.
  tool[voice:act|drop|displacing, takes:implement|result]
list use shovel-10.4.2
  hoover iron mop plough plow rake shovel vacuum

template sponge-10.4.2 "Wipe verbs named for a tool that need an object"
  note levin 10.4.2
  note example Basic: Bob <sponge+ed> the mud from the coat.
  note example 2.3.3 Wipe: Bob <sponge+ed> the coat.
  note example 7.5 Resultative: Bob <sponge+ed> the coat clean.
  note rejects The mud toweled from the coat.
  tool[voice:act|displacing, takes:implement|result]
list use sponge-10.4.2
  brush comb file filter hose sandpaper shear siphon sponge towel

template steal-10.5 "Steal verbs"
  note levin 10.5
  note example Basic: The thief <steal+ed> the ring from Ann.
  note example Beneficiary: The thief <steal+ed> the ring for his mother.
  note rejects The thief purloined her of the ring.
  note rejects The thief purloined her the ring.
  note rejects The ring purloined from Ann.
  note lacks object-and-oblique takes what is taken as its object, not its owner
  use take-from-optional-source(poss, cause, for)
list use steal-10.5
  abduct cadge capture confiscate cop emancipate embezzle exorcise extort extract filch flog grab impound kidnap liberate lift nab
  pilfer pinch pirate plagiarize purloin reclaim recover redeem regain repossess rescue retrieve rustle seize smuggle snatch sneak
  sponge steal swipe take thieve wangle weasel winkle withdraw wrest

template cheat-10.6 "Cheat verbs"
  note levin 10.6
  note example Basic: The lawyer <defraud+ed> Ann of her savings.
  note example Unexpressed possession: The lawyer <defraud+ed> Ann.
  note rejects The lawyer defrauded it from Ann.
  note lacks locative takes the one who loses as its object, not what is lost
  use verb(=obl[prep:of|out]?:locatum =d[sort:thing]:theme, cause, instrument, \y x. by self (space 'poss (become x (not (have x y)))))
list use cheat-10.6
  absolve acquit balk bereave bilk bleed break burgle cheat cleanse con cull cure defraud denude deplete depopulate deprive despoil
  disabuse disarm disencumber dispossess divest drain ease exonerate fleece free gull milk mulct pardon plunder purge purify
  ransack relieve render rid rifle rob sap strip swindle unburden void wean

template pit-10.7 "Pit verbs"
  note levin 10.7
  note example Basic: The cook <bone+ed> the fish.
  note example 5.3 Adjectival passive: Ann wanted the <bone+en> fish.
  note rejects The fish boned.
  note rejects The cook boned the spine from the fish.
  note lacks locative already names what is removed, and takes its source as the object
  figure[voice:privative, takes:instrument]
list use pit-10.7
  bark beard bone burl core gill gut head hull husk lint louse milk peel pinion pip pit pith pod poll pulp rind scale scalp seed
  shell shuck skin snail stalk stem stone string tail tassel top vein weed wind worm zest

template debone-10.8 "Debone verbs"
  note levin 10.8
  note example Basic: The cook <debone+ed> the fish.
  note rejects The fish deboned.
  note rejects The cook deboned the spine from the fish.
  use object(cause, instrument, \x. by self (space 'loc (go {part} (from x))))
list use debone-10.8
  deaccent debark debone debowel debug debur declaw defang defat defeather deflea deflesh defoam defog deforest defrost defuzz
  degas degerm deglaze degrease degrit degum degut dehair dehead dehorn dehull dehusk deice deink delint delouse deluster demast
  derat derib derind desalt descale desex desprout destarch destress detassel detusk devein dewater dewax deworm

template mine-10.9 "Mine verbs"
  note levin 10.9
  note example Basic: The men <quarry+ed> the marble.
  note example Source: The men <quarry+ed> the marble from the hill.
  ground[voice:extractive, takes:source|instrument]
list use mine-10.9
  mine quarry

# 11 Sending and carrying

template send-11.1 "Send verbs"
  note levin 11.1
  note example Basic: Ann <send+ed> the parcel to Tom.
  note example 2.1 Dative: Ann <send+ed> Tom the parcel.
  note example Source and goal: Ann <send+ed> the parcel from the office to the station.
  note rejects The parcel sent to Tom.
  note rejects She sent at the parcel.
  use put-in-motion(cause|dative, recipient|path)
list use send-11.1
  airmail express fedex forward hand mail pass post send shift ship shunt slip smuggle sneak wire

template transport-11.1 "Send verbs with no double object"
  note levin 11.1
  note example Basic: Ann <transport+ed> the parcel to Tom.
  note rejects Ann transported Tom the parcel.
  note lacks double-object needs to before the one who receives
  use put-in-motion(cause, recipient|path)
list use transport-11.1
  convey deliver dispatch port return transfer transmit transport

template slide-11.2 "Slide verbs"
  note levin 11.2
  note example Basic: Ann <slide+ed> the box across the floor.
  note example 1.1.2 Causative: The box <slide+ed> across the floor.
  note example 2.1 Dative: Ann <slide+ed> Tom the box.
  note example 1.1.1 Middle: This box <slide+s> easily.
  note example 7.5 Resultative: Ann <slide+ed> the door open.
  use put-in-motion(cause|happen|middle|dative, recipient|path|result|instrument)
list use slide-11.2
  bounce float roll slide
list use put-in-motion(cause|happen|middle, path|instrument)
  move

template bring-11.3 "Bring and take"
  note levin 11.3
  note example Basic: Ann <bring+ed> the cake to the party.
  note example 2.1 Dative: Ann <bring+ed> Tom the cake.
  note rejects The cake brought to the party.
  use object(cause|dative, recipient|path, \x. by self (space 'loc (go x {path}) with {accompanied: 'yes}))
list use bring-11.3
  bring take

template carry-11.4 "Carry verbs"
  note levin 11.4
  note example Basic: Ann <carry+ed> the box into the kitchen.
  note example 2.1 Dative: Ann <carry+ed> Tom the box.
  note rejects The box lugged into the kitchen.
  note rejects Ann lugged at the box.
  use put-in-motion(cause|dative, path|implement)
list use carry-11.4
  carry drag haul heave heft hoist kick lug pull push schlep shove tote tow tug

template drive-11.5 "Drive verbs"
  note levin 11.5
  note example Basic: Ann <drive+ed> the children to the station.
  use put-in-motion(cause, path)
list use drive-11.5
  drive fly row

template truck-11.5 "Drive verbs named for a vehicle"
  note levin 11.5
  note example Basic: Ann <truck+ed> the apples to the market.
  tool[voice:conveying, takes:path]
list use truck-11.5
  barge bus cart ferry shuttle truck wheel wire

# 12 Exerting force

template push-12 "Push/pull verbs"
  note levin 12
  note example Basic: Ann <push+ed> the cart.
  note example 1.3 Conative: Ann <push+ed> at the cart.
  note example 7.5 Resultative: Ann <push+ed> the door open.
  note example Path: Ann <push+ed> the cart into the yard.
  note example 7.4 Way: Ann <push+ed> her way through the crowd.
  use object(act|conative, path|result|implement|apart|together, \x. by self {force theme: x})
  use oblique(on|against|through, goal, do, none, \x. by self {force theme: x})
list use push-12
  draw heave jerk press pull push shove thrust tug yank

# Everyday uses of these verbs outside their classes

list use object(drop, none, \x. self with {theme: x})
  cheat deliver draw drive litter load pack plagiarize plant pull pump push scrub sew sow steal thieve
list use object(cause, implement, \x. by self (become x {in-place}))
  lay lodge set stash stow
list use object(act, none, \x. self with {theme: x})
  suspend
list use object(happen, path, \x. by self (go x {path}))
  dip drop jerk shift shuttle spool transfer withdraw
# Only fog, a mood or the like lifts by itself.
list use verb(=d[sort:substance|feeling]:theme, happen, source, \x. by self (go x {path}))
  lift
list use object-and-path(path, happen, path, \path x. by self (go x path))
  barge edge file filter funnel leach plough plow scrape skim soak
list use object(happen, none, \x. by self (go x (to self)))
  beach berth dock ground land park shelter
list use no-object(do, from|to, do self)
  disarm disengage evacuate recover withdraw
list use oblique(through|into|past|between, path, do, none, \x. by self (go {subject} {path via: x}))
  squeeze
list use oblique(for, goal, do, none, \x. self with {goal: x})
  file mine
list use oblique(on, theme, do, none, \x. self with {theme: x})
  bank cheat draw suck
list use oblique(from, source, do, none, \x. self with {source: x})
  stem
list use take-from-source(poss, cause, for)
  bilk milk plunder swindle
list use object-and-predicate(as, act, \role x. self with {theme: x, as: role})
  dismiss install
list use object(happen|middle, none, \x. by self (go {part} (from x)))
  defog defrost peel
list use object(happen, with, \x. become x self)
  clog flood jam mount spot stain wax
