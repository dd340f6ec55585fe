# Auxiliaries, negation and the copula. A finite auxiliary is a t, and so can move to the front of a question.

# The second entry has an adverb before the auxiliary: he probably will come.
template finite-auxiliary(complement, agr, meaning)
  $complement ++k[case:nom, agr:$agr, wh:?w] t[aux:yes, subject:?w] :: $meaning
  $complement =adv[kind:early] ++k[case:nom, agr:$agr, wh:?w] t[aux:no, subject:?w] @0.5 :: \event adverb. by adverb (($meaning) event)
template auxiliary(form, agr, meaning)
  use finite-auxiliary(=vp[form:$form, voice:active|passive], $agr, $meaning)

# A modal or a negation is enough for a middle: this bread won't cut.
template modal(meaning)
  use auxiliary(bare, sg1|sg3|pl, $meaning)
  =vp[form:bare, voice:middle] ++k[case:nom, wh:?w] t[aux:yes, subject:?w] @2 :: $meaning

let aspect = \kind event. event with {aspect: kind}
let modal  = \word event. event with {modal: word}

values be-complement = ing passive predicate

# With no by-phrase, "is broken" is first a state, and "was broken" an event.
template present-be(agr, meaning)
  use auxiliary(ing|predicate, $agr, $meaning)
  =vp[form:passive] ++k[case:nom, agr:$agr, wh:?w] t[aux:yes, subject:?w] @0.4 :: $meaning
am, 'm   :: use present-be(sg1, tense 'present)
is, 's   :: use present-be(sg3, tense 'present)
are, 're :: use present-be(pl, tense 'present)
was      :: use auxiliary(be-complement, sg1|sg3, tense 'past)
were     :: use auxiliary(be-complement, pl, tense 'past)
isn't    :: use present-be(sg3, \e. not (tense 'present e))
aren't   :: use present-be(pl, \e. not (tense 'present e))
wasn't   :: use auxiliary(be-complement, sg1|sg3, \e. not (tense 'past e))
weren't  :: use auxiliary(be-complement, pl, \e. not (tense 'past e))

has, 's   :: use auxiliary(perfect, sg3, \e. tense 'present (aspect 'perfect e))
have, 've :: use auxiliary(perfect, sg1|pl, \e. tense 'present (aspect 'perfect e))
had, 'd   :: use auxiliary(perfect, sg1|sg3|pl, \e. tense 'past (aspect 'perfect e))
hasn't    :: use auxiliary(perfect, sg3, \e. not (tense 'present (aspect 'perfect e)))
haven't   :: use auxiliary(perfect, sg1|pl, \e. not (tense 'present (aspect 'perfect e)))
hadn't    :: use auxiliary(perfect, sg1|sg3|pl, \e. not (tense 'past (aspect 'perfect e)))

# Do goes only with a main verb.
template do-support(agr, meaning)
  use finite-auxiliary(=vp[form:bare, voice:active, level:verb|negated], $agr, $meaning)
does    :: use do-support(sg3, tense 'present)
do      :: use do-support(sg1|pl, tense 'present)
did     :: use do-support(sg1|sg3|pl, tense 'past)
doesn't :: use do-support(sg3, \e. not (tense 'present e))
don't   :: use do-support(sg1|pl, \e. not (tense 'present e))
didn't  :: use do-support(sg1|sg3|pl, \e. not (tense 'past e))

can, could, may, might, must, shall, should, will, would :: use modal(modal self)
'll :: use modal(modal {will})
'd  :: use modal(modal {would})
can't, cannot :: use modal(\e. not (modal {can} e))
couldn't  :: use modal(\e. not (modal {could} e))
won't     :: use modal(\e. not (modal {will} e))
wouldn't  :: use modal(\e. not (modal {would} e))
shouldn't :: use modal(\e. not (modal {should} e))
mustn't   :: use modal(\e. modal {must} (not e))
mightn't  :: use modal(\e. modal {might} (not e))
had better, 'd better :: use modal(modal {should})
ought to  :: use modal(modal {should})

template nonfinite(from, form, meaning)
  =vp[form:$from, voice:active|passive] vp[form:$form, voice:active, takes:none, level:aux] :: $meaning
be    :: use nonfinite(be-complement, bare, \e. e)
been  :: use nonfinite(be-complement, perfect, \e. e)
being :: use nonfinite(passive|predicate, ing, \e. e)
have  :: use nonfinite(perfect, bare, aspect 'perfect)
having :: use nonfinite(perfect, ing, aspect 'perfect)

values nonfinite = bare perfect ing passive predicate
not :: =vp[form:?f=nonfinite, voice:?v, level:verb] vp[form:?f, voice:?v, takes:none, level:negated] :: not
not :: =vp[form:?f=nonfinite, voice:?v, level:aux] vp[form:?f, voice:?v, takes:none, level:aux] :: not

# What the copula takes: a predicate with its subject.
template predicate(features, meaning)
  $features vp[form:predicate, voice:active, takes:none, level:verb] :: $meaning
ε :: =ap[degree:!participle] =d[sort:topic]:theme vp[form:predicate, voice:active, takes:none, level:verb] @0.35
  :: \a x. {be theme: x, state: a}

# These are first states in any tense.
list =d[sort:animate]:theme vp[form:predicate, voice:active, takes:none, level:verb]:predicate :: \x. {be theme: x, state: self}
  bored delighted depressed disappointed divorced engaged excited exhausted interested married pleased relaxed relieved satisfied scared
  tired worried

ε :: use predicate(=p[kind:place|time|source] =d[sort:topic], \p x. be x p)
ε :: use predicate(=obl[prep:for|with|about|like|against|of] =d[sort:topic], \p x. be x p)
ε :: use predicate(=d[sort:thing, det:not-bare] +k[case:acc] =d[sort:topic], \n x. space 'ident (be x n))
ε :: use predicate(=np[agr:pl] =d[sort:topic, agr:pl], \n x. space 'ident (be x n))
ε :: use predicate(=np[agr:sg3, mass:yes, sort:substance|food|money|time] =d[sort:concrete|idea, agr:sg3], \n x. space 'ident (be x n))
ε :: use predicate(=np[agr:sg3, sort:role] =d[sort:person], \n x. space 'ident (be x n))
ε :: use predicate(=d[sort:thing, det:indefinite|none, agr:?a] +k[case:acc] =d[sort:there, agr:?a], \x there. {exist theme: x})
ε :: use predicate(=c[type:that|for] =ap =d[sort:it], \clause a it. {be theme: clause, state: a})
ε :: use predicate(=p[kind:direction, prep:none] =d[sort:ordinary], \p x. be x p)
ε :: use predicate(=inf[subject:pro] =ap =d[sort:it], \event a it. {be theme: fill 'pro {one} event, state: a})
been :: =p[prep:to] =d[sort:animate] vp[form:perfect, voice:active, takes:none, level:verb] :: \path x. go x path

# Locative inversion with the copula: on the sill is a plant.
template inverted-be(agr, meaning)
  =d[sort:ordinary, agr:$agr, det:!pronoun] +k[case:acc, wh:no] =p[prep:!none, kind:place] t[aux:no, subject:no] @1
    :: \x place. $meaning (be x place)
is   :: use inverted-be(sg3, tense 'present)
are  :: use inverted-be(pl, tense 'present)
was  :: use inverted-be(sg3, tense 'past)
were :: use inverted-be(pl, tense 'past)
