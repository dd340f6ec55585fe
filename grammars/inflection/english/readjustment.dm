# Readjustment rules: how the irregular stems of English are respelled

# Be. Its past has number only, and the participle is bee-n.
readjust be -> am   when [+be] [+fin -past] [person:1]
readjust be -> is   when [+be] [+fin -past] [person:3]
readjust be -> are  when [+be] [+fin -past]
readjust be -> were when [+be] [+fin +past] [-sg]
readjust be -> was  when [+be] [+fin +past]
readjust be -> bee  when [+be] [+part +past]

# The past and the participle alike
readjust {i a ike eak} -> {u u uck uck} / _ C* # when [stem:u] [+past]
readjust i -> ou / _ nd # when [stem:ou] [+past]
readjust {eave ose ight ide ite oot ee ea} -> {ef os it id it ot e e} / _ C* # when [stem:short] [+past]
readjust {ear eak eal ead eave eeze oose ake et} -> {ore oke ole od ove oze ose oke ot} / _ # when [stem:o] [+past]
readjust {eech ing uy atch eek each ink} -> {ough ough ough augh ough augh ough} / _ # when [stem:ough] [+past]
readjust {old and it ight in ine ide eave ave oe ake et} -> {eld ood at ought on one ode ove ove od ade ot} / _ # when [stem:other] [+past]
readjust lie -> lay / _ # when [stem:lay] [+past]
readjust {ll d} -> {l ∅} / _ # when [past:t] [+past]
readjust {ay ell ee ave othe} -> {ai ol e a a} / _ # when [past:d] [+past]

# The past alone
readjust i -> a / _ C* # when [stem:i-a-u] [+fin +past]
readjust {u ome} -> {a ame} / _ C* # when [stem:a-back] [+fin +past]
readjust i -> o / _ C e # when [stem:i-o-i] [+fin +past]
readjust {ow aw ay y} -> ew / _ # when [stem:ew] [+fin +past]
readjust ake -> ook / _ # when [stem:oo] [+fin +past]
readjust {id eat ive ee all} -> {ade ate ave aw ell} / _ # when [stem:a] [+fin +past]
readjust {do go} -> {did went} / _ # when [stem:suppletive] [+fin +past]
readjust ive -> ove / _ # when [+dove] [+fin +past]

# The participle alone
readjust i -> u / _ C* # when [stem:i-a-u] [+part +past]
readjust {ide ite} -> {id it} / _ # when [stem:i-o-i] [+part +past]
readjust ore -> or / _ # when [+ne] [+part +past]
readjust {ay y} -> {ai ow} / _ # when [stem:ew] [+part +past]
readjust ay -> ai / _ # when [stem:lay] [+part +past]
readjust {ear ell} -> {ore oll} / _ # when [stem:o-part] [+part +past]

readjust have -> ha / _ # when [past:d] [person:3]

# Nouns: umlaut, voicing, and the loss of a classical singular ending
readjust {an oo ouse} -> {en ee ice} / _ C* (e) # when [+mutating] [+pl]
readjust {fe f} -> ve / _ # when [+voicing] [+pl]
readjust {child brother} -> {childr brethr} when [pl:en] [+pl]
readjust {person penny die} -> {people pence dice} / _ # when [+suppletive] [+pl]
readjust {us o} -> ∅ / _ # when [pl:i] [+pl]
readjust {ma pus nus um on} -> {mat por ner ∅ ∅} / _ # when [pl:a] [+pl]
readjust {is ex ix nx} -> {∅ ic ic ng} / _ # when [pl:es] [+pl]

# Suppletive comparison
readjust {good well bad ill many much little} -> {b b wor wor mo mo lea} when [+suppletive] [+sprl]
readjust {good well bad ill many much little} -> {bett bett worse worse more more less} when [+suppletive] [+cmpr]
readjust {far old} -> {farth eld} when [+suppletive] [+cmpr]
readjust far -> furth when [+further] [+cmpr]
