# How words as they are typed become entries.

inflection english-inflection
structure english-words
clitics 's 're 've 'll 'd 'm '

# The categories whose entries are stems, by UniMorph's part of speech and by the word grammar's name for it.
stems V   verb      = V state ground figure tool activity
stems N   noun      = noun
stems ADJ adjective = adjective

# The ending that each inflected form is given. After "regular" comes the suffix of a regularized form such as lended.
ending "V;NFIN"          -bare silent
ending "V;PRS;NOM(PL)"   -present silent
ending "V;PRS;NOM(3,SG)" -s
ending "V;PST"           -ed regular ed
ending "V;V.PTCP;PST"    -en regular ed
ending "V;V.PTCP;PRS"    -ing
ending "N;SG"            -singular silent
ending "N;PL"            -s regular s
ending "ADJ"             -positive silent
ending "ADJ;CMPR"        -er
ending "ADJ;SPRL"        -est

# A verb's ending takes in the verb, and so closes the domain of incorporation.
template inflection(form, voice, meaning)
  >v[voice:?v=$voice, takes:?t] vp[form:$form, voice:?v, takes:?t, level:verb] :: $meaning

-bare    :: use inflection(bare, active|middle, \e. e)
-present :: use inflection(present, active|middle, tense 'present)
-s       :: use inflection(third, active|middle, tense 'present)
-ed      :: use inflection(past, active|middle, tense 'past)
-ing     :: use inflection(ing, active|middle, \e. e with {aspect: 'imperfective})
-en      :: use inflection(perfect, active|middle, \e. e), inflection(passive, passive, \e. e)

# Adjectival passives (Levin 5.3), and participles before a noun.
-en  :: >V[voice:cause|act] +k[case:null] a[degree:participle] @2 :: \event. {state of: fill 'pro {it} event}
-ing :: >V[voice:do] a[degree:ing] @2 :: \event. event
-ing :: >V[voice:happen|drop] +k[case:null] a[degree:ing] @2 :: \event. fill 'pro {it} event

-singular :: >noun[rare:no, sort:?s, mass:?m] n[agr:sg3, sort:?s, mass:?m] :: \n. n
-singular :: >noun[rare:no, sort:ordinary] modifier @1.5 :: \n. n
-s        :: >noun[rare:no, sort:?s] n[agr:pl, sort:?s] :: \n. n with {number: 'plural}
-positive :: >adjective[rare:no] a[degree:plain]:predicate :: \a. a
-er       :: >adjective[rare:no] a[degree:more]:predicate :: \a. a with {degree: 'more}
-est      :: >adjective[rare:no] a[degree:most]:predicate :: \a. a with {degree: 'most}

# A verb that no list has gets its syntax from its parts.
template verb-prefix(meaning)
  <V[voice:?v, takes:?t, agent:?a] V[voice:?v, takes:?t, agent:?a] :: $meaning
re-          :: use verb-prefix(\event. event with {aspect: 'again})
un-, de-, dis- :: use verb-prefix(\event. {reverse event})
over-, under-, mis-, pre-, co-, counter- :: use verb-prefix(\event. event with {manner: self})
out-         :: <V[voice:do] =d[sort:thing]:theme V[voice:act, takes:none] :: \event rival. {surpass theme: rival, in: event}
-ize, -ise, -ify, -fy, -en, -ate :: >base state[voice:cause|happen, takes:instrument|into] :: \base. base

# What is assumed of a word that is not listed.
guess base       base
guess converted  ground[voice:cause, takes:instrument] @1
guess verb       =d[sort:thing]:theme V[voice:act|drop, takes:instrument]:predicate @2 :: \x. self with {theme: x}
guess noun       noun[sort:ordinary, mass:no] @1
guess noun       noun[sort:substance|food|abstract, mass:yes] @1.5
guess adjective  adjective @1
guess adverb     adv[kind:manner|clause]
guess name       name[sort:person|group|place] @1
guess number     num[agr:sg3|pl]
guess quotation  use nominal(sg3, quotation, name, !null)
