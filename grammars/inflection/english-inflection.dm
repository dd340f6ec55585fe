# English verbs, nouns and adjectives, with irregular stems in classes that readjustment rules respell

# Agreement is [±sg], with person in the singular. "You" is plural in form, so 2,SG is [-sg].
# Only be agrees in the past. Its bare V;PST is "was".
node Finite    = [+fin -past] "PRS" | [+fin +past] "PST"
node Present   = [+fin -past]
node Past      = [+fin +past]
node Nonfinite = [-fin -part] "NFIN" | [-fin +part -past] "V.PTCP;PRS" | [-fin +part +past] "V.PTCP;PST"
node Agr       = [+sg person:1] "1,SG" | [+sg person:3] "3,SG" | [-sg] "PL" | [-sg] "2,SG"
               | [-sg] "1,PL" | [-sg] "2,PL" | [-sg] "3,PL"
node Flat      = [+sg person:1] "1;SG" | [+sg person:3] "3;SG" | [-sg] "PL" | [-sg] "2;SG"
               | [-sg] "1;PL" | [-sg] "2;PL" | [-sg] "3;PL"
node Number    = [-pl] "SG" | [+pl] "PL"
node Positive  = [-cmpr]
node Degree    = [+cmpr -sprl] "CMPR" | [+cmpr +sprl] "SPRL"

word = stem[+v] (Nonfinite | Present Agr | Past) | stem[+v +be] Past Agr
     | stem[+n] Number | stem[+a] (Positive | Degree)

unimorph "V;{Nonfinite}"         = stem[+v] Nonfinite
unimorph "V;PST"                 = stem[+v] Past
unimorph "V;{Finite};NOM({Agr})" = stem[+v] Finite Agr
unimorph "V;{Flat};{Finite}"     = stem[+v] Finite Flat
unimorph "N;{Number}"            = stem[+n] Number
unimorph "ADJ"                   = stem[+a] Positive
unimorph "ADJ;{Degree}"          = stem[+a] Degree

letters V        = a e i o u
letters C        = b c d f g h j k l m n p q r s t v w x z
letters Single   = b d f g k l m n p r s t v z
letters Double   = bb dd ff gg kk ll mm nn pp rr ss tt vv zz
letters Sibilant = s x z ch sh
letters Cluster  = bl br ch cl cr dr fl fr gl gr kn pl pr qu sc scr sh shr sk sl sm sn sp spl spr squ st str sw th thr tr tw wh wr
letters Onset    = C y Cluster
letters Prefix   = be de dis fore inter mis non out over pre re un under up

include english/verbs.dm
include english/nouns.dm
include english/adjectives.dm

prefixes be counter cross de dis down en for fore forth in inter mis off out over pre re un under up with
prefixes co- cross- de- force- out- over- pre- re- un-
# The first members of common compounds: backslide, handwrite, grandchild
prefixes back by free ghost grand half hand heart house mid side step sub super type

# A last consonant doubles after a short vowel with stress (+stress). The spelling does not show stress, so it is guessed:
# monosyllables and the roots -fer, -mit, -cur, -pel have it; the endings -en, -er, -et, -it, -on and the like do not.
guess always
guess [+v +stress]  like # (.* {- " "}) C* {V y qua que qui quo ya ye yi yo yu} Single
guess [+v +stress]  like # Prefix Onset V {n r t m}
guess [+v +stress]  like {mit cur pel trol set fit hit knit lit spit quit net jet pin skin}
guess [+v +british] like {al el il ol ul}
guess [+v]          like {en er et it on or om in is as es os us id ik yr our}
guess [+v +es]      like C o
guess [+v +stress]  like Single
guess [+v]
guess [+n +mutating] like . . man
guess [+n pl:es]     like {sis xis}
guess [+n +voicing]  like {wife knife life shelf wolf leaf loaf self thief}
guess [+n]
guess [+a +stress]  like # (un) C* V Single
guess [+a]

# Verbs. The suffix and the readjustment of the stem are independent: sell, sol-d; break, broke-n; beat, beat-en.
-ne   <-> [+part +past] / [+ne] _             # done, gone, borne
-en   <-> [+part +past] / [+en] _
∅     <-> [+past] / [past:zero] _
∅     <-> [+fin +past] / [+dove] _            # dove, but dived
-t    <-> [+past] / [past:t] _
-d    <-> [+past] / [past:d] _
-ed   <-> [+past]
-eing <-> [+part -past] / [+soft] _           # singeing, not singing
-ing  <-> [+part -past]
∅     <-> [+sg person:3] / [+be] ... _
-es   <-> [+sg person:3] / [+es] ... _
-s    <-> [+sg person:3]

# Nouns
∅     <-> [+pl] / [+mutating] _
∅     <-> [+pl] / [pl:zero] _
-en   <-> [+pl] / [pl:en] _
-i    <-> [+pl] / [pl:i] _
-a    <-> [+pl] / [pl:a] _
-e    <-> [+pl] / [pl:e] _
-im   <-> [+pl] / [pl:im] _
-x    <-> [+pl] / [pl:x] _
-es   <-> [+pl] / [pl:es] _
-es   <-> [+pl] / [+es] _
-s    <-> [+pl]

# Adjectives
-st   <-> [+cmpr +sprl] / [+bare] _           # wor-st, mo-st, lea-st
-est  <-> [+cmpr +sprl]
∅     <-> [+cmpr] / [+bare] _                 # worse, more, less
-er   <-> [+cmpr]

include english/readjustment.dm

# Spelling
rule s -> es / Sibilant + _ #
rule es -> s / ch + _ # when [+hard]                                      # stomachs
rule y -> ie / {C qu} _ + s #
rule y -> i / {C qu} _ + e {d r s}
rule i -> y / _ + e when [+keeps-y]                                       # shyer
rule ie -> y / _ + ing
rule c -> ck / V _ + {ed ing}
rule Single -> Double / {# C y qu} {V y} _ + V when [+stress]
rule optional l -> ll / {C u i} V _ + V when [+british]                   # travelled, and traveled
rule e -> ∅ / _ + e
rule e -> ∅ / {V y} .* C _ + ing                                          # not in being
rule e -> ∅ / u _ + ing
rule e -> ∅ / {w i r} + _ n # when [+part]                                # know-n, tor-n
