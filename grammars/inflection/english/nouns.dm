# English nouns with irregular plurals (model-labelled)
# A noun with two entries has two plurals, and the earlier entry comes first.

# Regular, with an irregular variant below
list [+n]
  antenna apex appendix aquarium auditorium automaton beau brother bureau cherub concerto cranium die dogma dwarf formula
  forum gymnasium hippopotamus index maximum minimum moratorium octopus penny persona plateau podium
  referendum schema seraph stadium stigma syllabus tempo terminus thesaurus ultimatum uterus virtuoso vortex larynx

list [+n +mutating]
  man woman foot goose tooth eyetooth louse woodlouse mouse dormouse titmouse
stem ox child brother : [+n pl:en]
list [+n pl:zero +suppletive]
  person salesperson businessperson townsperson penny die
list [+n pl:zero]
  aircraft barracks bison carp cattle chassis cod corps crossroads deer elk fish gallows goldfish grouse haddock halibut
  headquarters hovercraft jellyfish mackerel means moose offspring pike plaice reindeer salmon series sheep shellfish
  shrimp spacecraft species squid starfish swine swordfish trout tuna watercraft
list [+n +voicing]
  calf dwarf elf half hoof knife leaf life loaf scarf self sheaf shelf thief wharf wife wolf
list [+n +es]
  buffalo cargo domino echo embargo grotto hero mango mosquito motto potato tomato tornado torpedo veto volcano

# Latin, Greek, Italian, French and Hebrew plurals
list [+n pl:i]
  alumnus bacillus bronchus cactus calculus focus fungus gladiolus hippopotamus locus magus modulus narcissus nucleus
  octopus papyrus radius sarcophagus stimulus stylus syllabus terminus thesaurus uterus concerto graffito libretto
  paparazzo tempo virtuoso
list [+n pl:a]
  addendum aquarium auditorium bacterium consortium continuum corrigendum cranium curriculum datum desideratum erratum
  forum gymnasium maximum medium memorandum millennium minimum moratorium optimum ovum phylum podium quantum referendum
  spectrum stadium stratum symposium ultimatum automaton criterion ganglion mitochondrion phenomenon polyhedron taxon
  corpus genus dogma schema stigma stoma
list [+n pl:e]
  alga alumna amoeba antenna formula lacuna larva minutia nebula persona pupa supernova vertebra
list [+n pl:es]
  apex appendix codex cortex helix index matrix vertex vortex larynx phalanx testis
stem cherub kibbutz seraph : [+n pl:im]
stem beau bureau chateau gateau plateau tableau : [+n pl:x]

# Irregular above, with a regular variant
list [+n]
  amoeba buffalo cactus cargo carp consortium curriculum elk fish focus fungus grotto hoof libretto mango matrix medium
  memorandum millennium mosquito motto nebula person radius scarf shrimp spectrum squid stylus supernova symposium
  tornado tuna volcano wharf

# Regular, though they look irregular
list [+n]
  caiman cayman doberman dolman human ottoman shaman superhuman talisman German Norman Roman lowlife
stem Czech epoch eunuch loch matriarch monarch oligarch patriarch stomach tech triptych : [+n +hard]
stem quiz fez whiz : [+n +stress]
