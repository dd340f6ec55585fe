# Everyday nouns, whose sorts and use as mass nouns WordNet's hierarchy does not give well. An entry here replaces WordNet's.
# Model-labelled.

# People
list use count-noun(person)
  actor actress adult artist associate aunt baby baker boy boyfriend bride brother burglar butcher cashier child classmate client clown
  colleague companion convict cop cousin customer dad dancer daughter dentist driver employee enemy ex-husband ex-wife fan farmer father
  fool friend gentleman girl girlfriend grandchild granddaughter grandfather grandma grandmother grandpa grandparent grandson guest guy
  hero husband infant kid lady lawyer liar man mentee mom mother neighbor neighbour nephew niece painter parent passenger patient
  pedestrian person plumber prisoner pupil relative robber roommate sailor sibling singer sister soldier son spouse stranger student
  suspect tailor teacher teenager thief toddler tourist uncle victim villain visitor waiter waitress wife witness woman worker writer

# Offices, which may be predicates with no determiner
list use count-noun(person|role)
  ambassador assistant bishop boss captain chairman chairwoman champion chancellor chef chief coach commander cook dean deputy director
  doctor editor emperor empress executor foreman general governor guardian heir host judge king leader manager mayor minister moderator
  nurse officer partner pilot pope premier president prince princess principal professor queen referee representative secretary senator
  sheriff speaker spokesman spokesperson supervisor treasurer trustee valedictorian winner
list use count-noun(person|role|object)
  chair
list use count-noun(person|animal)
  creature giant monster

# Animals
list use count-noun(animal)
  ant bear bee bird bull bunny butterfly calf cat cockroach cow crocodile deer dog dolphin donkey dragon eagle elephant fly fox frog
  giraffe goat goose hedgehog hen horse insect kitten kitty lion lizard mole monkey moose mosquito mouse owl parrot penguin pig pony
  puppy rabbit rat shark sheep snail snake sparrow spider squirrel tiger turtle whale wolf worm zebra
list use mass-noun(animal|food)
  chicken crab duck fish lamb lobster salmon shrimp trout tuna turkey

# Groups
list use count-noun(group)
  army association audience committee council crew crowd family flock gang government herd jury mob organization staff swarm team troop
list use count-noun(group|place)
  bank city club country hotel library museum nation restaurant store town university village
list use mass-noun(group|place|event)
  church class college court hospital school

# Furniture and the parts of buildings, which are not instruments
list use count-noun(object|place)
  armchair balcony bench bookcase bookshelf carpet ceiling chimney couch counter countertop crib cupboard curtain desk door doorway
  dresser fence fireplace floor fountain gate mantel mantelpiece mattress monument pedestal pillar podium porch railing roof rug shelf
  sill sofa stage stair staircase stairway statue stool stoop table throne wall window windowsill
list use mass-noun(object|place)
  bed

# Places
list use count-noun(place)
  airport alley apartment attic avenue backyard barn basement bathroom beach bedroom bridge building cabin cafe campus castle cave
  cellar classroom cliff coast corner corridor cottage courtyard desert driveway factory farm field forest garage garden glacier hall
  hallway harbor highway hill house hut island jungle kitchen lake lawn meadow mountain ocean office orchard palace park path patio
  playground pond pool river road shed shop shore sidewalk sky stable station street studio tent theater tower trail tunnel valley
  warehouse yard
list use mass-noun(place|amount)
  room space
list use mass-noun(place)
  camp ground jail land prison sea

# Containers
list use count-noun(container|artifact)
  backpack bag barrel basin basket bin bottle bowl box briefcase bucket can carton casket coffin container crate cup dish envelope flask
  jar jug kettle mug package pail pan pitcher plate pot pouch purse sack saucepan suitcase tray urn vase
  vessel wallet
list use count-noun(container|place)
  bathtub cabinet cage closet drawer freezer fridge microwave oven pocket refrigerator sink stove tank trunk tub
list use mass-noun(container|artifact|substance)
  glass

# Vehicles
list use count-noun(vehicle|container|place)
  airplane ambulance boat bus cab canoe car carriage cart helicopter plane ship taxi trailer train truck van wagon wheelbarrow
list use count-noun(vehicle)
  bicycle bike motorcycle scooter skateboard sled tractor unicycle

# Things that are used as instruments
list use count-noun(tool|artifact)
  arrow ax axe bat blade broom brush bullet cane chisel comb crayon crowbar dagger dishcloth drill fork gun hairdryer
  hammer hatchet hoe hook hose
  key knife ladle mallet mop napkin needle paddle pen pencil pin pistol pitchfork pole racket rag rake razor rifle rod ruler saw
  screwdriver shovel spade spatula spear sponge spoon stick sword toothbrush towel trowel wand whip whisk wrench
list use mass-noun(tool|artifact|substance)
  brick chalk cloth floss rope string tape thread wire
list use mass-noun(tool|object|substance)
  rock stone

# Other things that are made
list use count-noun(artifact)
  ball balloon bell blanket button camera candle clock computer cushion doll flag gift helmet ladder lamp machine medal mirror pillow
  plaque present prize radio ring tile toy trophy umbrella watch wheel
list use count-noun(artifact|communication)
  book brochure card diary essay letter magazine map newspaper note notebook novel page photo photograph picture poem portrait postcard
  poster sign sketch ticket
list use count-noun(garment|artifact)
  belt blouse boot cap coat dress glove gown hat jacket robe sandal scarf shawl shirt shoe skirt sock suit sweater tie vest
list use mass-noun(object)
  baggage equipment furniture jewelry laundry luggage machinery merchandise

# The body
list use count-noun(body)
  ankle arm beard belly brain cheek chin ear elbow eye eyebrow eyelid finger fist forehead heel hip jaw knee knuckle leg lip mouth neck
  nose paw shin shoulder stomach tail thigh throat thumb toe tongue tooth waist wing wrist
list use count-noun(body|place)
  back face lap side
list use count-noun(body|container)
  chest
list use count-noun(body|amount)
  foot
list use mass-noun(body|substance)
  fur hair skin

# Food
list use count-noun(food)
  apple bagel banana bean berry biscuit carrot cherry cookie cracker cucumber donut doughnut drink egg fig grape hamburger lemon
  lollipop melon muffin mushroom nut onion pancake pea peach peanut pear pickle plum potato pretzel raisin sandwich strawberry tomato
  vegetable
list use mass-noun(food)
  bacon beef bread cake candy cereal cheese chocolate food fruit ham lettuce meat pasta pie pizza pork salad sausage spinach steak toast
list use mass-noun(food|substance)
  batter beer broth butter coffee cream dough flour frosting gravy honey icing jam jelly juice ketchup lemonade mayonnaise milk mustard
  oil pepper rice salt sauce soda soup sugar syrup tea vinegar wine yogurt
list use count-noun(food|substance)
  crumb ingredient spice
list use mass-noun(food|event|time)
  breakfast dinner lunch supper

# Stuff
list use mass-noun(substance)
  ash blood cement clay coal concrete dirt dust dye foam garbage gasoline glitter glue gravel grease hay ice ink lava liquid lotion
  manure material mud paint perfume plaster powder putty sand sawdust shampoo slime smoke snow soap soil steam straw sweat tar trash
  varnish wax
list use mass-noun(substance|place)
  air water

# Nature
list use count-noun(plant|object)
  branch bush flower leaf log rose seed shrub tree twig vine
list use count-noun(object)
  cloud icicle moon pebble planet sun

# Time
list use count-noun(time)
  afternoon century day decade evening hour minute moment month morning week weekend year
list use mass-noun(time)
  autumn dawn dusk midnight night noon summer winter
list use mass-noun(time|event|amount)
  time

# Money
list use count-noun(money|amount)
  cent dime dollar euro nickel penny
list use mass-noun(money)
  cash money

# Events and what is said
list use count-noun(event)
  accident ceremony concert election exam explosion festival funeral journey lesson mistake trip wedding
list use count-noun(event|group)
  meeting party
list use count-noun(communication|abstract)
  answer idea joke message plan problem question secret song story tale
list use count-noun(way|abstract|place)
  way
home :: use mass-noun(place)
list use count-noun(object)
  beam fixture ledge
list use mass-noun(substance)
  fog mist muck pollen retardant sewage smog waste

# Plurals with no ending
list n[agr:pl, sort:person|group] :: self with {number: 'plural}
  people police personnel
cattle :: n[agr:pl, sort:animal|group] :: self with {number: 'plural}
list n[agr:pl, sort:tool|artifact] :: self with {number: 'plural}
  pliers scissors shears tongs tweezers
list n[agr:pl, sort:garment|artifact] :: self with {number: 'plural}
  clothes jeans pajamas pants trousers

# Rare words that share a form with common ones, as in vases and does.
vas :: noun[sort:body, mass:no] @4
lot :: noun[sort:place, mass:no] @2
will :: noun[sort:communication|feeling, mass:no] @1
left :: noun[sort:place, mass:no] @2
doe :: noun[sort:animal, mass:no] @2

# Nouns that are spelled like verbs. If they could stand with no determiner, they would rescue many a bad sentence.
list use count-noun(event)
  amble bash bite blink blow blush bounce bound break bump burst caress carry catch chase chew chop clap climb close collapse crash
  crawl crouch cruise crush cuddle cut dash dig dip dive dodge doze drag draw fade faint fight find flick flinch fling flip flop frown
  gallop gaze glance glide glimpse grab grimace grin gulp hike hit hop hug hunt hurl jab jog jolt jump kick kill kiss leap lick lift limp
  look lunge lurch meet move nap nibble nod nudge pat pause peek pinch plunge poke pull push raid raise ramble ride rinse rise romp rub
  run salute scan scare scowl scramble scrape scrub shake shave shiver shoot shove shrug shudder shuffle sip skid skip slam slap smash
  smile smirk snatch sneer sniff snooze soak spin sprint squeeze stab stare start stay stir stop stride stroll struggle stumble swallow
  swap sway sweep swim swipe tap throw tickle toss tremble trot try tug tumble turn twirl twist twitch visit wait walk wander wiggle win
  wince wink wipe wobble yawn
list use count-noun(event|sound)
  bang beep bellow bleat burp buzz cackle chirp chuckle clang clank click cough creak croak cry gasp giggle groan growl grunt hiss honk
  hoot howl hum knock laugh moan mumble murmur rattle roar rumble rustle scream screech shout shriek sigh sneeze snore snort sob squeak
  squeal thud thump wail whimper whine whisper yell yelp
list use count-noun(event|communication)
  boast call chat claim compliment guess insult lecture lie mention offer promise quarrel quote remark reply report request show warning
  wish
list use count-noun(event|artifact|place)
  crack drop fold roll slide slip split spot swing tear
list use count-noun(artifact|abstract)
  bob bundle frame label mask pack pile stack
list use count-noun(amount|event|money)
  bet fine gain increase loan refund reward tip

# Readings that WordNet has, but that are too rare to set against the everyday use of the same form.
list noun[rare:yes]
  bore buy come dare fed fell found get give hi keep know lay led lent let lost make more open put sat say see sell sent slew take tell
  best like think won
list adjective[rare:yes]
  all any away blinking both concealing each every go in like many meet much no off on out shouted some taking up wearing
list V[voice:none]
  off out up

# WordNet's lists leave out a word that has a use as a function word, so these are given again.
list adjective
  apt bored delighted depressed disappointed divorced downhill downward farther ill old relaxed sideways uphill upward
list adv[kind:manner]
  directly exactly
clearly, finally :: adv[kind:late]
likely :: adv[kind:early]
brook :: use count-noun(place)
opposite :: use count-noun(abstract)
