# Colouring, images, creation and predicative complements: sections 24 to 29.
# The classes are Levin's (1993). Their members and examples are model-labelled.

let comes-to-exist = \product. space 'exist (become product {existing})
let turns-into     = \product material. space 'ident (go material (to product))
let counts-as      = \role x. space 'ident (be x role)
let takes-role     = \role x. space 'ident (become x role)

# The object is the product. The material, if it is named, follows out of or from.
template product-object(voice, takes)
  use object($voice, $takes, \x. by self (comes-to-exist x))
template product-and-material(voice)
  use verb(=obl[prep:out|from]?:source =d[sort:thing]:theme, $voice, instrument, \stuff x. by self (comes-to-exist x with {from: stuff}))
# The object is the material, and the product must follow.
template material-object(prep, voice, takes)
  use object-and-oblique($prep, result, $voice, $takes, \product x. by self (turns-into product x))

# A plain transitive. The weight lets a reading with an event structure come first.
template bare-object(takes)
  =d[sort:thing]:theme V[voice:act, takes:$takes]:predicate @0.5 :: \x. self with {theme: x}

# 24 Colouring

template color-24 "Verbs of coloring"
  note levin 24
  note example Basic: Nora <varnish+ed> the chair with a brush.
  note example 7.5 Resultative: Nora <paint+ed> the fence green.
  note example 1.1.1 Middle: This wool <dye+s> easily.
  note rejects Nora dyed the blue onto the shirt.
  figure[voice:cause|middle, takes:with|result]
list use color-24
  color colour distemper dye enamel glaze japan lacquer paint shellac spraypaint spray-paint stain tint varnish tinge

# 25 Image creation

template image-object(voice)
  use verb(=p[kind:goal]?:goal =d[sort:thing]:theme, $voice, instrument, \place x. by self (comes-to-exist x with {location: place}))
template surface-object(voice, takes)
  use verb(=obl[prep:with]?:image =d[sort:thing]:theme, $voice, $takes, \image x. by self (space 'exist (go image (to x))))

template image-impression-25.1 "Verbs of image impression"
  note levin 25.1
  note example Basic: Nora <engrave+ed> the date on the cup.
  note example 2.7 Image impression: Nora <engrave+ed> the cup with the date.
  note example 5.1 Verbal passive: The cup was <engrave+en> with the date.
  note rejects The date engraved on the cup.
  use object-and-path(goal, cause, instrument, \place x. by self (comes-to-exist x with {location: place}))
  use surface-object(cause, none)
list use image-impression-25.1
  applique emboss embroider engrave etch imprint incise inscribe mark paint sign stamp tattoo

template set-25.1 "Verbs of image impression that take the surface only in the passive"
  note levin 25.1
  note example Basic: Nora <set+ed> a ruby in the ring.
  note example 2.7 Image impression: The ring was <set+en> with rubies.
  use object-and-path(goal, cause, instrument, \place x. by self (space 'loc (go x place)))
  use object-and-oblique(with, image, passive, none, \image x. by self (space 'loc (go image (to x))))
list use set-25.1
  set

template scribble-25.2 "Scribble verbs"
  note levin 25.2
  note example Basic: Nora <scribble+ed> a number on the wall.
  note example 1.2.1 Unspecified object: Nora was <scribble+ing>.
  note rejects Nora scribbled the wall with numbers.
  note lacks with-variant takes the image as its object, not the surface
  use image-object(cause|drop)
list use scribble-25.2
  carve copy crayon doodle draw paint print scratch scrawl scribble sketch stencil type write

template trace-25.2 "Scribble verbs that need an object"
  note levin 25.2
  note example Basic: Nora <chalk+ed> a number on the wall.
  note rejects Nora chalked on the wall.
  use image-object(cause)
list use trace-25.2
  chalk charcoal forge ink jot pencil plot spraypaint spray-paint trace

template illustrate-25.3 "Illustrate verbs"
  note levin 25.3
  note example Basic: Nora <decorate+ed> the cup with her name.
  note rejects Nora decorated her name onto the cup.
  note lacks locative takes the surface as its object, not the image
  use surface-object(cause, none)
list use illustrate-25.3
  address adorn annotate autograph brand caption date decorate embellish endorse illuminate illustrate initial label letter monogram
  ornament tag

template transcribe-25.4 "Transcribe verbs"
  note levin 25.4
  note example Basic: The clerk <transcribe+ed> the speech.
  note example Goal: The clerk <copy+ed> the speech into a notebook.
  note rejects The clerk transcribed the notebook with the speech.
  use object(cause, instrument|into|on|from, \x. by self (comes-to-exist {copy of: x}))
list use transcribe-25.4
  chronicle copy document film forge microfilm photocopy photograph record tape televise transcribe type videotape xerox

# 26 Creation and transformation

template build-26.1 "Build verbs"
  note levin 26.1
  note example Basic: Nora <build+ed> a boat out of the planks.
  note example 2.4.1 Material/product: Nora <build+ed> the planks into a boat.
  note example 2.2 Benefactive: Nora <build+ed> the children a boat.
  note example 3.9 Sum of money subject: Fifty dollars will <build> you a boat.
  note rejects The boat built.
  use product-and-material(cause|dative), material-object(into, cause, instrument)
list use build-26.1
  arrange assemble blow build cast churn compile cut develop fashion fold forge grind grow hack hammer hatch make mold mould pound roll
  shape

template knit-26.1 "Build verbs that name a craft"
  note levin 26.1
  note example Basic: Nora <knit+ed> a scarf out of the wool.
  note example 2.4.1 Material/product: Nora <knit+ed> the wool into a scarf.
  note example 1.2.1 Unspecified object: Nora <knit+s>.
  note example 2.2 Benefactive: Nora <knit+ed> Tom a scarf.
  note example 3.8 Raw material subject: This wool <knit+s> a warm scarf.
  note rejects The scarf knitted.
  use product-and-material(cause|dative|drop), material-object(into, cause, instrument)
list use knit-26.1
  bake carve chisel cook crochet embroider knit quilt sculpt sculpture sew spin stitch weave whittle

template grow-26.2 "Grow verbs"
  note levin 26.2
  note example Basic: The seed <grow+ed> into a tree.
  note example 2.4.2 Material/product: A tree <grow+ed> from the seed.
  note example 1.1.2 Causative: The farmer <grow+ed> a tree from the seed.
  note example 2.4.4 Total transformation: The town <grow+ed> from a village into a city.
  state[voice:cause|happen, takes:into|from|out]
list use grow-26.2
  develop evolve grow hatch mature

template prepare-26.3 "Verbs of preparing"
  note levin 26.3
  note example Basic: Nora <fix+ed> a salad for Tom.
  note example 2.2 Benefactive: Nora <fix+ed> Tom a salad.
  note rejects Nora fixed the lettuce into a salad.
  use object(cause|dative, none, \x. by self (become x {ready}))
list use prepare-26.3
  bake blend boil brew clean clear cook fix fry grill hardboil iron light mix poach pour prepare roast roll run scramble set softboil
  toast toss wash

template create-26.4 "Create verbs"
  note levin 26.4
  note example Basic: Nora <construct+ed> a shelter out of branches.
  note rejects Nora constructed the branches into a shelter.
  note rejects Nora constructed Tom a shelter.
  note rejects A shelter constructed.
  note lacks double-object names the one who benefits only with for
  note rejects The bricks constructed a shelter.
  use agentive(=d[sort:thing]:theme, cause, out|from|instrument|as, \x. by self (comes-to-exist x))
list use create-26.4
  coin compose concoct construct contrive design devise fabricate formulate invent mint organize organise rebuild reconstruct style

template produce-26.4 "Create verbs whose subject may be a machine or a process"
  note levin 26.4
  note example Basic: The plant <produce+s> fuel from waste.
  note rejects Nora produced the waste into fuel.
  use product-object(cause, out|from|instrument|as)
list use produce-26.4
  compute create derive dig form manufacture model produce recreate synthesize

template design-26.4 "Create verbs with a benefactive"
  note example 2.2 Benefactive: Nora <design+ed> Tom a garden.
  use double-object(cause, none, \x owner. by self (comes-to-exist x with {result: have owner {it}}))
list use design-26.4
  design dig

template knead-26.5 "Knead verbs"
  note levin 26.5
  note example Basic: Nora <knead+ed> the clay into a ball.
  note example Material alone: Nora <knead+ed> the clay.
  note rejects Nora kneaded a ball out of the clay.
  note rejects Nora kneaded Tom a ball.
  use object(cause, into|instrument, \x. by self (space 'ident (become x {shaped})))
list use knead-26.5
  beat bend coil collect compress fold freeze grind knead melt shake squash squeeze squish twirl twist wad whip wind work

template twist-26.5 "Knead verbs whose material can take shape by itself"
  note example 1.1.2 Causative: The wire <twist+ed> into a knot.
  use material-object(into, happen, none)
list use twist-26.5
  bend coil collect compress fold freeze melt twirl twist wind

template turn-frames(voice)
  use material-object(into|to, $voice, instrument)
  use verb(=obl[prep:into|to]:result =obl[prep:from]:source =d[sort:thing]:theme, $voice, none, turn-meaning self)
let turn-meaning = \word new old x. by word (space 'ident (go x (to new with {terminal-: old})))

template turn-26.6 "Turn verbs"
  note levin 26.6
  note example Basic: The wizard <turn+ed> the mouse into a horse.
  note example 2.4.3 Total transformation: The wizard <turn+ed> him from a mouse into a horse.
  note example 1.1.2 Causative: The mouse <turn+ed> into a horse.
  note example 2.4.4 Total transformation: He <turn+ed> from a mouse into a horse.
  note rejects The wizard transmuted him from a mouse.
  use turn-frames(cause|happen)
list use turn-26.6
  alter change convert metamorphose morph mutate transform transmute turn

template performance-26.7 "Performance verbs"
  note levin 26.7
  note example Basic: Nora <sing+ed> a ballad to the children.
  note example 1.2.1 Unspecified object: Nora <sing+ed>.
  note example 2.1 Dative: Nora <sing+ed> the children a ballad.
  note example 2.2 Benefactive: Nora <play+ed> us a waltz.
  note example 7.1 Cognate object: Nora <sing+ed> a sad song.
  note rejects The ballad recited.
  use agentive(=d[sort:thing]:theme, cause|dative|drop, recipient, \x. by self (comes-to-exist x))
list use performance-26.7
  chant dance draw hum paint play recite sing sketch whistle write

template perform-26.7 "Performance verbs with no double object"
  note levin 26.7
  note example Basic: Nora <direct+ed> the play.
  note example 1.2.1 Unspecified object: Nora <direct+s>.
  note rejects Nora directed the children a play.
  use product-object(cause|drop, instrument)
list use perform-26.7
  choreograph compose conduct direct improvise perform rehearse

template stage-26.7 "Performance verbs that need an object"
  note levin 26.7
  note example Basic: Nora <produce+ed> the play.
  use product-object(cause, none)
list use stage-26.7
  enact intone produce silkscreen spin stage take

# 27 and 28 Bringing about, and giving birth

template engender-27 "Engender verbs"
  note levin 27
  note example Basic: Poverty <engender+s> crime.
  note rejects Crime engenders.
  use product-object(cause, possessor)
list use engender-27
  beget cause create engender generate shape sire spawn

template calve-28 "Calve verbs"
  note levin 28
  note example Basic: The cow <calve+ed>.
  note rejects The farmer foaled the mare.
  use agentive(, do, none, {cause effect: comes-to-exist self})
list use calve-28
  calve cub farrow fawn foal kitten lamb litter pup spawn whelp

# 29 Predicative complements

template appoint-29.1 "Appoint verbs"
  note levin 29.1
  note example Basic: The club <appoint+ed> Nora president.
  note example 2.14 As: The club <appoint+ed> Nora as president.
  note example Infinitive: The club <appoint+ed> Nora to be president.
  note example 5.1 Verbal passive: Nora was <appoint+en> president.
  note rejects The club appointed president to Nora.
  use object-and-predicate(noun|as|infinitive, cause, \role x. by self (takes-role role x))
  use bare-object(none)
list use appoint-29.1
  adopt appoint crown designate elect mark name nominate ordain proclaim reappoint reelect

template consider-29.1 "Appoint verbs of opinion"
  note levin 29.1
  note example Basic: The club <consider+ed> Nora a friend.
  note example 2.14 As: The club <rate+ed> Nora as reliable.
  note example Adjective: The club <consider+ed> Nora reliable.
  use object-and-predicate(noun|adjective|as|infinitive, act, \role x. self with {content: counts-as role x})
list use consider-29.1
  acknowledge consider deem esteem imagine rate reckon report want

template characterize-29.2 "Characterize verbs"
  note levin 29.2
  note example Basic: Nora <describe+ed> Tom as a genius.
  note example Adjective: Nora <describe+ed> Tom as lazy.
  note rejects Nora described Tom a genius.
  note lacks double-object needs as before the description
  use object-and-predicate(as, act, \role x. self with {content: counts-as role x})
  use bare-object(none)
list use characterize-29.2
  accept address appreciate bill cast categorize certify characterize choose cite class classify confirm count define depict describe
  diagnose disguise employ engage enlist enroll enter envisage envision establish esteem hail herald hire honor identify imagine
  incorporate induct intend interpret know lampoon list mean offer oppose paint peg perceive picture pigeonhole portray praise qualify rank
  recollect recommend recruit regard reinstate reject remember represent repudiate reveal salute see select stereotype stigmatize take
  train treat typecast understand use value view visualize volunteer

template dub-29.3 "Dub verbs"
  note levin 29.3
  note example Basic: The crew <dub+ed> the ship a wreck.
  note example 5.1 Verbal passive: The ship was <dub+en> a wreck.
  note rejects The crew dubbed the ship as a wreck.
  use object-and-predicate(noun|adjective, cause, \role x. by self (takes-role role x))
list use dub-29.3
  anoint baptize brand call christen consecrate crown decree dub entitle label make name nickname pronounce rename rule stamp style term
  title vote

template declare-29.4 "Declare verbs"
  note levin 29.4
  note example Basic: The judge <declare+ed> Nora the winner.
  note example Infinitive: The judge <declare+ed> Nora to be the winner.
  note example Clause: The judge <declare+ed> that Nora was the winner.
  note rejects The judge believed Nora as the winner.
  use object-and-predicate(noun|adjective|infinitive, act, \role x. self with {content: counts-as role x})
  use clause(that|bare, none)
list use declare-29.4
  adjudge adjudicate assume avow believe confess declare fancy find judge presume profess prove suppose think warrant

template conjecture-29.5 "Conjecture verbs"
  note levin 29.5
  note example Basic: Nora <suspect+ed> Tom to be a spy.
  note example Clause: Nora <suspect+ed> that Tom was a spy.
  note rejects Nora suspected Tom a spy.
  note lacks double-object needs to be before the description
  use object-and-predicate(infinitive, act, \role x. self with {content: counts-as role x})
  use clause(that|bare, none)
list use conjecture-29.5
  admit allow assert conjecture deny discover feel figure grant guarantee guess hold know maintain mean observe recognize show suspect

template masquerade-29.6 "Masquerade verbs"
  note levin 29.6
  note example Basic: Tom <masquerade+ed> as a doctor.
  note rejects Tom masqueraded a doctor.
  note lacks transitive needs as before the role
  use verb(=predicate[type:as], do, for|on, \role. do self with {as: role})
list use masquerade-29.6
  act behave camouflage count double function masquerade moonlight officiate pose qualify rank rate resign serve volunteer work

template orphan-29.7 "Orphan verbs"
  note levin 29.7
  note example Basic: The war <orphan+ed> the boy.
  note example 5.1 Verbal passive: The boy was <orphan+en>.
  note rejects The boy orphaned.
  state[voice:cause, takes:none]
list use orphan-29.7
  apprentice beggar canonize cripple cuckold knight martyr orphan outlaw pauper recruit widow

template captain-29.8 "Captain verbs"
  note levin 29.8
  note example Basic: Nora <captain+ed> the team.
  note rejects Nora captained of the team.
  use object(act, none, \x. do self with {theme: x})
list use captain-29.8
  boss bully butcher captain champion chair chaperone chauffeur doctor emcee escort father guard head host mother nurse parent partner
  pilot pioneer police shepherd skipper sponsor tailor usher witness

template referee-29.8 "Captain verbs whose object may go unsaid"
  note levin 29.8
  note example Basic: Nora <referee+ed> the match.
  note example 1.2.1 Unspecified object: Nora <referee+ed> for the school.
  use object(act|drop, for, \x. do self with {theme: x})
list use referee-29.8
  babysit caddy clerk coach cox crew judge model nurse referee star tutor umpire understudy valet volunteer

# Other everyday uses of these verbs.

template plain-making
  note adds
  use bare-object(instrument)
list use plain-making
  acknowledge admit allow alter anoint assert assume baptize believe call camouflage change christen confess consecrate consider convert
  declare decree deny dub fancy figure grant guarantee guess know maintain mean nickname presume profess pronounce prove rate recognize
  adjudicate avow entitle recognise rename report rule show suspect title transform transmute warrant whelp

template unspoken-making
  note adds
  use agentive(, do, none, do self)
list use unspoken-making
  accept act adjudicate adopt assemble behave build choose confess count create decorate enlist enroll film function guess host know
  moonlight officiate pose prepare qualify record recruit remember rule serve sign think train vote

template unaided-change
  use object(happen, none, \x. space 'ident (become x self))
list use unaided-change
  alter change convert form metamorphose mutate transform

template making-with(prep)
  note adds
  use oblique($prep, oblique, do, none, \x. do self with {oblique: x})
list use making-with(for)
  call pose prepare qualify train vote work
list use making-with(on)
  build call count rule vote work
list use making-with(with)
  play work
list use making-with(of|about)
  know sing write
list use making-with(about)
  discover understand
list use making-with(from)
  derive

template making-and(prep)
  note adds
  use object-and-oblique($prep, oblique, act, none, \y x. self with {theme: x, oblique: y})
list use making-and(to)
  address apprentice direct

template name-to-office
  use verb(=obl[prep:to, sort:group|abstract]:goal =d[sort:animate]:theme, cause, none, \office x. by self (go x (to office)))
list use name-to-office
  appoint elect name nominate
list use making-and(for)
  choose design employ hire intend know mean nominate prepare qualify recommend recruit remember select take train treat use
list use making-and(into|by)
  categorize classify incorporate rank
list use making-and(of)
  make suspect
list use making-and(after|on)
  model name
list use making-and(with)
  diagnose identify illustrate provide support treat
