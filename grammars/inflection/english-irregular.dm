# English ox-en, stol-en and the missing participle of stride (Trommer, section 10)

consume all

node Number = [-pl] | [+pl]
node Tense  = [-past] | [+past -part] | [+past +part]

word = stem[+n] Number | stem[+v] Tense

stem ox dog       : [+n]
stem steal stride : [+v +strong]
stem play         : [+v +weak]

-en <-> [+pl] / ox _
-s  <-> [+pl]
∅   <-> [-pl]

-en <-> [+past +part] / steal _       # nothing spells +part after stride, so that word is ineffable
∅   <-> [+past -part] / [+strong] _
-ed <-> [+past +part] / [+weak] _
-ed <-> [+past -part]
∅   <-> [-past]

readjust {eal ide} -> {ole ode} / _ # when [+strong] [+past]
rule e -> ∅ / _ + e
