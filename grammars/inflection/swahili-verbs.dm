# Swahili verbs: tense, mood and polarity, subject and object agreement, and compound tenses

# Noun classes go by their Bantu numbers; UniMorph's KU is class 17.
node Addressee = [+agr subj:2sg] "2,SG" | [+agr subj:2pl] "2,PL"
node Subject   = [+agr subj:1sg] "1,SG" | [+agr subj:1pl] "1,PL" | Addressee
               | [+agr subj:c1] "3,SG,BANTU1" | [+agr subj:c2] "3,PL,BANTU2" | [+agr subj:c3] "3,SG,BANTU3" | [+agr subj:c4] "3,PL,BANTU4"
               | [+agr subj:c5] "3,SG,BANTU5" | [+agr subj:c6] "3,PL,BANTU6" | [+agr subj:c7] "3,SG,BANTU7" | [+agr subj:c8] "3,PL,BANTU8"
               | [+agr subj:c9] "3,SG,BANTU9" | [+agr subj:c10] "3,PL,BANTU10" | [+agr subj:c11] "3,SG,BANTU11"
               | [+agr subj:c15] "BANTU15" | [+agr subj:c16] "BANTU16" | [+agr subj:c17] "3,SG,KU" | [+agr subj:c18] "BANTU18"
node Object    = [-tr] ""
               | [+tr obj:1sg] "PRIM(1,SG)" | [+tr obj:1pl] "PRIM(1,PL)" | [+tr obj:2sg] "PRIM(2,SG)" | [+tr obj:2pl] "PRIM(2,PL)"
               | [+tr obj:c1] "PRIM(3,SG,BANTU1)" | [+tr obj:c2] "PRIM(3,PL,BANTU2)"
               | [+tr obj:c3] "PRIM(3,SG,BANTU3)" | [+tr obj:c4] "PRIM(3,PL,BANTU4)"
               | [+tr obj:c5] "PRIM(3,SG,BANTU5)" | [+tr obj:c6] "PRIM(3,PL,BANTU6)"
               | [+tr obj:c7] "PRIM(3,SG,BANTU7)" | [+tr obj:c8] "PRIM(3,PL,BANTU8)"
               | [+tr obj:c9] "PRIM(3,SG,BANTU9)" | [+tr obj:c10] "PRIM(3,PL,BANTU10)" | [+tr obj:c11] "PRIM(3,SG,BANTU11)"
               | [+tr obj:c15] "PRIM(BANTU15)" | [+tr obj:c16] "PRIM(BANTU16)" | [+tr obj:c17] "PRIM(3,SG,KU)"
               | [+tr obj:c18] "PRIM(BANTU18)" | [+tr obj:self] "PRIM(RFLX)"

# A weak tense marker cannot bear the stress, which falls on the last syllable but one.
node Plain       = [tense:past +weak] "PST" | [tense:fut +weak] "FUT"
node Perfect     = [tense:perf +weak] "PRS;PRF"
node Present     = [tense:pres +weak] "PRS"
node Indicative  = Plain | Perfect | Present
node Conditional = [tense:cond +weak] "PRS" | [tense:counter +weak] "PST"
node Subjunctive = [tense:sbjv]
node Prohibitive = [tense:sbjv +command]
node Imperative  = [tense:imp]
node Habitual    = [tense:hab]
node Infinitive  = [tense:inf]

# Negation has two positions: High, outside the subject, in the indicative, and Low, inside it, in the subjunctive.
# The conditionals allow both, and UniMorph marks the high one LGSPEC1.
node High = [-neg] "POS" | [+neg +high] "NEG"
node Pos  = [-neg]
node Ha   = [+neg +high]
node Low  = [+neg +low]

# A compound tense is kuwa 'be' in the tense, then the verb in an aspect. Both agree with the subject.
node Aspect  = [aspect:perf +weak] "PRF" | [aspect:prog] "PROG"
node Ongoing = [aspect:prog]
node Be      = [+be +short]
node Bare    = [-tr]
node Usually = [+usually]

word = stem Object (Indicative Subject High | Conditional Subject High | Subjunctive Subject Pos)
     | stem Object (Conditional | Subjunctive) Low Subject
     | stem Object (Imperative Addressee | Prohibitive Low Addressee | Habitual Subject? | Present Subject Ha Usually | Infinitive)
     | stem Object Aspect Subject@1 Be Bare ((Plain | Conditional) Subject@1 High | Conditional Low Subject@1)
     | stem Object Ongoing Subject@1 Be Bare Perfect Subject@1 High

unimorph "V;IND;{Indicative};NOM({Subject});{Object};{High}"          = stem Object Indicative Subject High
unimorph "V;COND;{Conditional};NOM({Subject});{Object};POS"           = stem Object Conditional Subject Pos
unimorph "V;COND;{Conditional};NOM({Subject});{Object};NEG"           = stem Object Conditional Low Subject
unimorph "V;COND;{Conditional};NOM({Subject});{Object};NEG;LGSPEC1"   = stem Object Conditional Subject Ha
unimorph "V;SUBJ;PRS;NOM({Subject});{Object};POS"                     = stem Object Subjunctive Subject Pos
unimorph "V;SUBJ;PRS;NOM({Subject});{Object};NEG"                     = stem Object Subjunctive Low Subject
unimorph "V;IMP;NOM({Addressee});{Object};POS"                        = stem Object Imperative Addressee
unimorph "V;IMP;NOM({Addressee});{Object};NEG"                        = stem Object Prohibitive Low Addressee
unimorph "V;IND;PRS;HAB;{Object};POS"                                 = stem Object Habitual
unimorph "V;IND;PRS;HAB;NOM({Subject});{Object};POS"                  = stem Object Habitual Subject
unimorph "V;IND;PRS;HAB;NOM({Subject});{Object};NEG"                  = stem Object Present Subject Ha Usually
unimorph "V;NFIN;{Object}"                                            = stem Object Infinitive
unimorph "V;IND;{Plain};{Aspect};NOM({Subject});{Object};{High}"      = stem Object Aspect Subject@1 Be Bare Plain Subject@1 High
unimorph "V;IND;PRS;PRF;PROG;NOM({Subject});{Object};{High}"          = stem Object Ongoing Subject@1 Be Bare Perfect Subject@1 High
unimorph "V;COND;{Conditional};{Aspect};NOM({Subject});{Object};POS"  = stem Object Aspect Subject@1 Be Bare Conditional Subject@1 Pos
unimorph "V;COND;{Conditional};{Aspect};NOM({Subject});{Object};NEG"  = stem Object Aspect Subject@1 Be Bare Conditional Low Subject@1
unimorph "V;COND;{Conditional};{Aspect};NOM({Subject});{Object};NEG;LGSPEC1" = stem Object Aspect Subject@1 Be Bare Conditional Subject@1 Ha

# M is the m of the class 1 object and the second person plural subject, which is mw before a vowel.
abstract M
letters V = a e i o u

# A Bantu verb is cited with its final vowel -a. Arabic loans in -i, -u and -e have no final vowel to change.
stem cha chwa fa ja la nya nywa pa wa : [+v +bantu +short]
guess [+v +bantu] like . a
guess [+v]        like {e i o u}
citation -a [+bantu]

# The final vowel is a theme vowel that looks outward to mood and polarity.
-e <-> [+bantu] / _ ... [tense:sbjv]
-e <-> [+bantu] / _ [+tr] ... [tense:imp]
-e <-> [+bantu] / _ ... [tense:imp] ... [subj:2pl]
-i <-> [+bantu] / _ ... [tense:pres] ... [+neg]
-a <-> [+bantu]

# With no object, a monosyllable takes ku- to bear the stress: a-na-ku-la, but a-na-ki-la and ha-l-i.
∅   <-> [-tr] / _ [tense:pres] ... [+neg]
∅   <-> [-tr] / _ [tense:past] ... [+neg]
ku- <-> [-tr] / [+short] _ [+weak]
ku- <-> [-tr] / [+short] _ [tense:imp]

# Objects
ni- <-> [obj:1sg]
tu- <-> [obj:1pl]
ku- <-> [obj:2sg]
wa- <-> [obj:2pl]
M-  <-> [obj:c1]
wa- <-> [obj:c2]
u-  <-> [obj:c3]
i-  <-> [obj:c4]
li- <-> [obj:c5]
ya- <-> [obj:c6]
ki- <-> [obj:c7]
vi- <-> [obj:c8]
i-  <-> [obj:c9]
zi- <-> [obj:c10]
u-  <-> [obj:c11]
ku- <-> [obj:c15]
pa- <-> [obj:c16]
ku- <-> [obj:c17]
mu- <-> [obj:c18]
ji- <-> [obj:self]

# Tense and aspect. Three of them have a form of their own under negation.
∅      <-> [tense:pres] / _ ... [+neg]
na-    <-> [tense:pres]
ku-    <-> [tense:past] / _ ... [+neg]
li-    <-> [tense:past]
ja-    <-> [tense:perf] / _ ... [+neg]
me-    <-> [tense:perf]
ta-    <-> [tense:fut]
nge-   <-> [tense:cond]
ngali- <-> [tense:counter]
hu-    <-> [tense:hab]
ku-    <-> [tense:inf]
me-    <-> [aspect:perf]
ki-    <-> [aspect:prog]

"wa -"   <-> [+be]
"huwa -" <-> [+usually]

# Subjects. Impoverishment takes agreement from the habitual, and leaves the imperative only its plural.
∅   <-> [+agr] / hu- _
-ni <-> [+agr subj:2pl] / [tense:imp] _
∅   <-> [+agr] / [tense:imp] _
si- <-> [+agr subj:1sg] / _ [+neg +high]
ni- <-> [+agr subj:1sg]
tu- <-> [+agr subj:1pl]
u-  <-> [+agr subj:2sg]
M-  <-> [+agr subj:2pl]
a-  <-> [+agr subj:c1]
wa- <-> [+agr subj:c2]
u-  <-> [+agr subj:c3]
i-  <-> [+agr subj:c4]
li- <-> [+agr subj:c5]
ya- <-> [+agr subj:c6]
ki- <-> [+agr subj:c7]
vi- <-> [+agr subj:c8]
i-  <-> [+agr subj:c9]
zi- <-> [+agr subj:c10]
u-  <-> [+agr subj:c11]
ku- <-> [+agr subj:c15]
pa- <-> [+agr subj:c16]
ku- <-> [+agr subj:c17]
mu- <-> [+agr subj:c18]

# Negation fuses with a singular personal subject: si-, h-u-, h-a-.
si- <-> [+neg +low]
∅   <-> [+neg] / si- _
h-  <-> [+neg] / original [subj:2sg] _
h-  <-> [+neg] / original [subj:c1] _
ha- <-> [+neg]

rule M -> mw / _ + V
rule M -> m

# Non-standard: UniMorph contracts ha-i- to hi- in class 4. That form comes first, and the standard one second.
rule optional a -> ∅ / {# " "} h _ + i when [subj:c4] [+high]
