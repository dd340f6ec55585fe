# Turkish nouns: number, possessor and case, with vowel harmony and compounds

node Number    = [-pl] "SG" | [+pl] "PL"
node Unowned   = [-poss]
node Possessor = [+poss person:1 -ppl] "PSS(1,SG)" | [+poss person:1 +ppl] "PSS(1,PL)"
               | [+poss person:2 -ppl] "PSS(2,SG)" | [+poss person:2 +ppl] "PSS(2,PL)"
               | [+poss person:3 -ppl] "PSS(3,SG)" | [+poss person:3 +ppl] "PSS(3,PL)"
node Case      = [-obl case:nom] "NOM" | [+obl case:acc] "ACC" | [+obl case:dat] "DAT"
               | [+obl case:loc] "LOC" | [+obl case:abl] "ABL" | [+obl case:gen] "GEN"

word = stem Number (Unowned | Possessor) Case
unimorph "N;{Case}({Number})"             = stem Number Unowned Case
unimorph "N;{Case}({Number};{Possessor})" = stem Number Possessor Case

# A is a low vowel and I a high one; U is I once rounded. D is d or t. Y, S and N are heard only after a vowel.
# J is a floating front feature.
abstract A I U D Y S N J
letters V       = a e ı i o ö u ü â î û A I U
letters C       = b c ç d f g ğ h j k l m n p r s ş t v y z
letters High    = ı i u ü
letters Back    = a ı o u â û
letters Round   = o ö u ü û U
letters Fortis  = p ç t k f h s ş
letters Small   = C V q w x

include turkish/stems.dm

# A phrase whose last word ends in a high vowel is a compound (el çanta-sı), unless that vowel is part of a
# derivational suffix or of a common head noun (dik açı).
letters Head = açı sayı yapı kapı yazı sıvı ağrı ayı arı kedi gemi bitki bilgi çizgi dizi eğri kişi kutu boru korku duygu ölçü
guess [+n]                          like " " Head
guess [+n]                          like " " .* {ıcı ici ucu ücü oji fobi grafi}
guess [+n +compound +open +name]    like # !Small .* " " !Small .* V s High
guess [+n +compound +closed +name]  like # !Small .* " " !Small .* {ler lar ğ k n t z r y ş m öl ul} High
guess [+n +compound +open]          like " " .* V s High
guess [+n +compound +open +glide]   like " " suyu
guess [+n +compound +closed]        like " " .* {ş ğ h v y b c ç d f g j k m n p r s t z} High
guess [+n +compound +closed]        like " " .* {ol ul ül al el öl ıl dil ekl} High
guess [+n]                          like {l c ç} High
guess [+n]                          like {c ç} {a e}
guess [+n +name +simple]            like # !Small .*
# A final p, ç or k voices in a polysyllable, and as a rule stays in a monosyllable; t stays unless it is listed.
guess [+n +voicing]                 like V .* V (C) {p ç}
guess [+n +voicing]                 like V C* V {k nk}
guess [+n +voicing]                 like {log oit sit lit}
guess [+n +front]                   like {âl ûl kâk saat harf alkol kontrol}
guess [+n]

# A compound is cited with its marker, which is no part of the stem.
readjust {sı si su sü yu} -> ∅ / V _ # when [+open]
readjust High -> ∅ / _ # when [+closed]

-J   <-> [+front]                                 # saat-i, rol-ü

-lAr <-> [+pl]
-'   <-> [-pl] / [+name +simple] _ [+poss]      # Ankara'mız

# The possessor fissions into person and number: ev-im-iz, ev-in-iz, ev-ler-i.
∅    <-> [person:3 +ppl] deletes [+ppl] / -lAr _  # impoverishment: ev-ler-i, not ev-ler-ler-i
-lAr <-> [person:3 +ppl] deletes [+ppl]
-Im  <-> [person:1]
-In  <-> [person:2]
-Iz  <-> [+ppl]
-SI  <-> [person:3]
-SI  <-> [-poss] / [+compound] ... _              # it stands in the possessor's place: el çanta-sı, el çanta-m

-'n  <-> [+obl] / [+name +compound] ... -SI _     # Van Gölü'nde
-'   <-> [+obl] / [+name] ... [-pl] ... [-poss] _ # Ankara'da
-n   <-> [+obl] / -SI _                           # the pronominal n: ev-i-n-de
-YI  <-> [case:acc]
-YA  <-> [case:dat]
-DA  <-> [case:loc]
-DAn <-> [case:abl]
-NIn <-> [case:gen]

# Hiatus and clusters
rule u -> uy / s _ + {I Y S N} when [+glide]      # suy-u, suy-un
rule {Y S N I} -> {y s n ∅} / V (') + _
rule D -> t / Fortis (J) (') _

# Harmony, first in rounding and then in backness. The last of these rules gives every symbol its default.
rule I -> U / Round !V* _
rule {A I U} -> {a ı u} / Back {C Y S N D ' q w x}* _
rule {A I U D Y S N J} -> {e i ü d ∅ ∅ ∅ ∅}

# The end of the stem
rule {nk p ç t k g} -> {ng b c d ğ ğ} / _ + V when [+voicing]
rule {b c d ğ} -> {p ç t k} / V C* V (C) _ + l when [+compound]           # köpek balığ-ı, köpek balık-lar-ı
rule High -> ∅ / # (C) V C _ C + V when [+syncope]                        # burn-u
rule {b c d f k l m n r s t z} -> {bb cc dd ff kk ll mm nn rr ss tt zz} / # (C) V _ + V when [+geminate]
