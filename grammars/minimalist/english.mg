# English sentences, from ordinary text to meaning: Levin's verb classes by incorporation, over WordNet's words

plus covert
islands movers
start c[type:statement|question|command]

include english/morphology.mg
include english/sorts.mg
include english/events.mg
include english/clauses.mg
include english/auxiliaries.mg
include english/voice.mg
include english/incorporation.mg
include english/frames.mg
include english/nominals.mg
include english/prepositions.mg
include english/modifiers.mg
include english/coordination.mg
include english/wording.mg
include english/verbnet.mg

include english/verbs/placing.mg
include english/verbs/giving.mg
include english/verbs/contact.mg
include english/verbs/making.mg
include english/verbs/mind.mg
include english/verbs/body.mg
include english/verbs/change.mg
include english/verbs/motion.mg
include english/verbs/complements.mg
include english/verbs/common.mg
include english/verbs/phrasal.mg

include english/words/names.mg
include english/words/nouns.mg
include english/words/wordnet.mg
