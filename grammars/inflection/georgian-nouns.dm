# Georgian nouns: seven cases and both plurals, with syncope and truncation

# The old plural, +old, is UniMorph's LGSPEC2, and the adverbial case is its FRML.
node Number = [-pl -old] "SG" | [+pl -old] "PL" | [+pl +old] "PL;LGSPEC2"
node Case   = [-obl case:nom] "NOM" | [+obl case:erg] "ERG" | [+obl case:dat] "DAT" | [+obl case:gen] "GEN"
            | [+obl case:ins] "INS" | [+obl case:adv] "FRML" | [-obl case:voc] "VOC"

word = stem Number Case
unimorph "N;{Case}({Number})" = stem Number Case

letters V        = ა ე ი ო უ
letters C        = ბ გ დ ვ ზ თ კ ლ მ ნ პ ჟ რ ს ტ ფ ქ ღ ყ შ ჩ ც ძ წ ჭ ხ ჯ ჰ
letters Sonorant = ლ რ მ ნ
letters Labial   = ბ პ ფ მ ვ

include georgian/stems.dm

# Syncope is regular in the polysyllabic suffixes -ალ, -არ, -ებელ, -ობელ, -ოსან and in მ-…-ელ and სა-…-ელ.
# It spares monosyllables, names of origin in -ელ, adjectives in -იან, and recent loans.
guess [+n +closed]          like {იალ უალ ონალ ნერალ ტერალ დერალ ბერალ ურნალ ინალ ივალ ტრალ იარ უარ ენტარ ინარ ლარ} ი
guess [+n +closed +syncope] like V C* {ალ არ ებელ ობელ ოსან} ი
guess [+n +closed +syncope] like # {სა მ} .* V C* {ვ მ} ელი
guess [+n +closed +syncope] like # სა .* ელი
guess [+n +closed]          like C ი
guess [+n]                  like {ა ე}
guess [+n +stable]          like V

# A stem that ends in a consonant is cited in the nominative.
citation -ი [+closed]

-თა <-> [+pl +old] / _ [+obl]
-ნ  <-> [+pl +old]
-ებ <-> [+pl]

# Impoverishment: the old plural has one form for all the oblique cases.
∅   <-> [case:erg] / -თა _
∅   <-> [case:dat] / -თა _
∅   <-> [case:gen] / -თა _
∅   <-> [case:ins] / -თა _
∅   <-> [case:adv] / -თა _

-ი  <-> [case:nom]
-მა <-> [case:erg]
-ს  <-> [case:dat]
-ის <-> [case:gen]
-ით <-> [case:ins]
-ად <-> [case:adv]
-ო  <-> [case:voc]

# Hiatus. Either the ending is reduced, or the stem is truncated: ა and ე drop before the genitive and the
# instrumental, and ა before the plural too.
rule {ის ით} -> {ს თი} / V + _ when [+stable]
rule {ი მა ად ო} -> {∅ მ დ ვ} / V + _ #
rule {ა ე} -> ∅ / _ + ი
rule ა -> ∅ / _ + ებ

# Syncope: the stem's last vowel drops before an ending of the shape VC. In a few stems ო leaves ვ, except beside a labial.
rule ო -> ვ / !Labial _ Sonorant + V C when [+syncope]
rule {ა ე ო} -> ∅ / _ {Sonorant ვ} + V C when [+syncope]
