# Nominals. A d has agr (sg1, sg3 or pl, which is also "you"), its sort, and what kind of determiner it has.

template nominal(agr, sort, det, case)
  d[agr:$agr, sort:$sort, det:$det] -k[case:$case, agr:$agr, wh:no]
template determiner(agr, det, meaning)
  =np[agr:?a=$agr, sort:?s] d[agr:?a, sort:?s, det:$det] -k[case:!null, agr:?a, wh:no] :: $meaning

values not-bare = definite indefinite possessive pronoun name wh

let det = \word n. n with {det: word}

# Modifiers on the left join an n, and those on the right an np, so that each order has one derivation.
ε :: =n[agr:?a, sort:?s, mass:?m] np[agr:?a, sort:?s, mass:?m] :: \n. n

the :: use determiner(sg3|pl, definite, det self)
this, that :: use determiner(sg3, definite, det self)
these, those, both :: use determiner(pl, definite, det self)
a, an, every, each, another, either, neither, one, much, little, such a, half a :: use determiner(sg3, indefinite, det self)
many, few, several, so many, too many, a few, a couple of :: use determiner(pl, indefinite, det self)
some, any, no, all, most, more, less, enough, such, a lot of, lots of, plenty of :: use determiner(sg3|pl, indefinite, det self)
ε :: use determiner(pl, none, \n. n)

ε :: =np[agr:sg3, sort:?s, mass:yes] d[agr:sg3, sort:?s, det:none] -k[case:!null, agr:sg3, wh:no] @0.5 :: \n. n

list =d[agr:?a, sort:?s, det:definite|possessive|pronoun] +k[case:acc, wh:no] d[agr:?a, sort:?s, det:indefinite] -k[case:!null, agr:?a, wh:no] :: det self
  "some of" "all of" "most of" "many of" "none of" "any of" "both of" "half of" "much of" "several of" "a lot of"
list =d[agr:pl, sort:?s, det:definite|possessive|pronoun] +k[case:acc, wh:no] d[agr:sg3, sort:?s, det:indefinite] -k[case:!null, agr:sg3, wh:no] :: det self
  "one of" "each of" "either of" "neither of"
all, both, half :: =d[agr:?a, sort:?s, det:definite|possessive] +k[case:acc, wh:no] d[agr:?a, sort:?s, det:indefinite] -k[case:!null, agr:?a, wh:no]
  :: det self
all, both, each :: =d[agr:pl, sort:?s, det:definite|possessive|pronoun] ++k[case:nom, wh:no] d[agr:pl, sort:?s, det:indefinite] -k[case:nom, agr:pl, wh:no] @1
  :: det self

# Possessors
my, your, his, her, its, our, their :: possessor
's, ' :: genitive
ε :: =genitive =d[det:definite|indefinite|possessive|name|none, sort:ordinary] +k[case:acc, wh:no] possessor :: \mark owner. owner
ε :: =np[agr:?a, sort:?s] =possessor d[agr:?a, sort:?s, det:possessive] -k[case:!null, agr:?a, wh:no] :: \n owner. n with {possessor: owner}
ε :: =genitive =d[det:name] +k[case:acc, wh:no] d[agr:sg3, sort:place, det:owner] -k[case:acc, agr:sg3, wh:no] @3
  :: \mark owner. {place possessor: owner}

# Pronouns
I :: use nominal(sg1, person, pronoun, nom)
me :: use nominal(sg1, person, pronoun, acc)
he, she :: use nominal(sg3, person|animal, pronoun, nom)
him, her :: use nominal(sg3, person|animal, pronoun, acc)
we :: use nominal(pl, person|group, pronoun, nom)
us :: use nominal(pl, person|group, pronoun, acc)
they :: use nominal(pl, ordinary, pronoun, nom)
them :: use nominal(pl, ordinary, pronoun, acc)
you :: use nominal(pl, person|group, pronoun, !null)
it :: use nominal(sg3, it|animal|concrete|idea, pronoun, !null)
there :: d[agr:?a=sg3|pl, sort:there, det:pronoun] -k[case:!null, agr:?a, wh:no]
this, that :: use nominal(sg3, concrete|idea, definite, !null)
these, those, many, several, both, others :: use nominal(pl, ordinary, definite, !null)
mine, yours, hers, ours, theirs, some, none, all, more :: d[agr:?a=sg3|pl, sort:ordinary, det:indefinite] -k[case:!null, agr:?a, wh:no] @2
someone, somebody, anyone, anybody, everyone, everybody, nobody, no one :: use nominal(sg3, person, indefinite, !null)
another, the other, the same :: use nominal(sg3, ordinary, definite, !null)
the :: =a[degree:most] d[agr:?a=sg3|pl, sort:ordinary, det:definite] -k[case:!null, agr:?a, wh:no] @2 :: det self
something, anything, everything, nothing, a lot :: use nominal(sg3, concrete|idea, indefinite, !null)
template indefinite-with-adjective(sort)
  =a[degree:plain|more] d[agr:sg3, sort:$sort, det:indefinite] -k[case:!null, agr:sg3, wh:no] @1 :: \a. self with {quality: a}
someone, somebody, anyone, anybody, everyone, everybody, nobody, no one :: use indefinite-with-adjective(person)
something, anything, everything, nothing :: use indefinite-with-adjective(concrete|idea)
else :: a[degree:plain]
one  :: n[agr:sg3, sort:ordinary, mass:no] @1
ones :: n[agr:pl, sort:ordinary]

template reflexive(agr)
  d[agr:$agr, sort:self|ordinary, det:pronoun] -k[case:acc, bound:$agr, wh:no]
myself :: use reflexive(sg1)
himself, herself, itself, oneself :: use reflexive(sg3)
yourself, yourselves, ourselves, themselves, each other, one another :: use reflexive(pl)

# Question words
template question-word(sort)
  d[agr:sg3, sort:$sort, det:wh] -k[case:!null, agr:sg3, wh:yes] -wh[type:question] :: {? self}
who, whom :: use question-word(animate)
what :: use question-word(concrete|idea|animal)
which, what, whose, how many, how much :: =np[agr:?a, sort:?s] d[agr:?a, sort:?s, det:wh] -k[case:!null, agr:?a, wh:yes] -wh[type:question]
  :: \n. n with {det: {? self}}

# Names
ε :: =name[sort:?s] d[agr:sg3, sort:?s, det:name] -k[case:!null, agr:sg3, wh:no] :: \name. name
the :: =name[sort:?s] d[agr:?a=sg3|pl, sort:?s, det:definite] -k[case:!null, agr:?a, wh:no] @2 :: det self
ε :: =name modifier @3 :: \name. name
a, an :: =name[sort:?s] d[agr:sg3, sort:?s, det:indefinite] -k[case:!null, agr:sg3, wh:no] @3 :: det self
adjoin name[sort:time] << num @1 :: \number month. month with {number: number}
adjoin name >> name @2 :: \first last. last with {name: first}
Mr, Mrs, Ms, Miss, Dr, Prof, Professor, President, Senator, Captain, Aunt, Uncle, Sir :: =name name[sort:person]
  :: \name. name with {title: self}

# Apposition needs its comma.
"," :: =d[det:definite|indefinite|possessive|name, sort:ordinary] +k[case:acc, wh:no] apposition :: \x. x
adjoin d[det:name|definite|possessive] << apposition @3 :: \other x. x with {namely: other}

# Numbers
list num[agr:pl]
  zero two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen
  twenty thirty forty fifty sixty seventy eighty ninety hundred thousand million billion dozen
  "a hundred" "a thousand" "a million" "a dozen"
one :: num[agr:sg3]
few, several, many :: num[agr:pl] @2
adjoin num >> num @1 :: \first n. n with {times: first}
adjoin num[agr:?a] >> n[agr:?a] :: \number n. n with {count: number}
list bound
  about almost nearly exactly "more than" "less than" "fewer than" "at least" "at most"
adjoin bound >> num @1 :: \bound number. number with {bound: bound}
adjoin bound >> d[sort:money, det:indefinite] @2 :: \bound sum. sum with {bound: bound}
of :: =d[agr:pl, sort:?s, det:definite|possessive|pronoun] +k[case:acc, wh:no] =num[agr:pl] d[agr:pl, sort:?s, det:indefinite] -k[case:!null, agr:pl, wh:no]
  :: \n number. n with {count: number}
a, an, per :: =n[agr:sg3, sort:time|amount|money] =d[sort:money, det:indefinite|none] +k[case:acc, wh:no] d[agr:?a=sg3|pl, sort:money|amount, det:indefinite] -k[case:!null, agr:?a, wh:no] @1
  :: \unit price. price with {per: unit}
ε :: =num[agr:?a] d[agr:?a, sort:amount|time|money, det:indefinite] -k[case:!null, agr:?a, wh:no] @2 :: \number. number
"$", "£", "€" :: =num d[agr:?a=sg3|pl, sort:money|amount, det:indefinite] -k[case:!null, agr:?a, wh:no] :: \number. number with {unit: self}
ε :: =unit =num d[agr:?a=sg3|pl, sort:amount|time, det:indefinite] -k[case:!null, agr:?a, wh:no] :: \unit number. number with {unit: unit}
"%", percent, mph, o'clock, a.m., p.m., am, pm :: unit

# After these, a count noun needs no determiner.
list =np[agr:sg3, sort:?s, mass:no] n[agr:sg3, sort:?s, mass:no] @0.5 :: \n. n with {kind: self}
  "kind of" "sort of" "type of" "species of" "breed of" "brand of"
list =np[agr:sg3, sort:?s, mass:no] n[agr:pl, sort:?s] @0.5 :: \n. n with {kind: self, number: 'plural}
  "kinds of" "sorts of" "types of" "species of" "breeds of" "brands of"

adjoin modifier >> n :: \modifier n. n with {kind: modifier}
