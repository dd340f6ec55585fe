# Alternations as silent heads. A verb's entry builds a V with its internal arguments; its attributes say which of
# these heads may take it in, so most classes need one entry however many alternations they have.
#   voice   the heads below that fit
#   takes   the adjuncts that it allows beyond those of time and place (see prepositions.mg)
#   agent   the sorts that an external argument may have; left out, an instrument or a force will do too (Levin 3)

template active(voice, features, meaning)
  >V[voice:$voice, takes:?t, agent:?s=topic, agr:?a] $features v[voice:active, takes:?t] :: $meaning

let act = \event agent. event with {agent: agent}

# cause: someone brings the event about.  act: a plain transitive.  hold: one with no passive.  do: unergative.
ε.cause :: use active(cause, +k[case:acc, bound:?a] =d[sort:?s, agr:?a]:agent, cause)
ε.act   :: use active(act|hold, +k[case:acc, bound:?a] =d[sort:?s, agr:?a]:agent, act)
ε.do    :: use active(do, =d[sort:?s, agr:?a]:agent, act)

# happen: unaccusative. With cause too, that is the causative alternation (1.1.2).
ε.happen :: >V[voice:happen, takes:?t] v[voice:active, takes:?t] @0.3 :: \event. event

# The verbal passive (5.1). Of an unergative it needs a stranded preposition to supply a subject (5.2).
ε.passive :: >V[voice:cause, takes:?t] v[voice:passive, takes:?t] :: \event. cause event (hole 'somebody)
ε.passive :: >V[voice:act|passive, takes:?t] v[voice:passive, takes:?t] :: \event. act event (hole 'somebody)
ε.passive :: >V[voice:do, takes:?t] v[voice:passive, takes:?t] @1 :: \event. act event (hole 'somebody)
adjoin vp[voice:passive, level:verb] << obl[prep:by]:agent :: \agent event. fill 'somebody agent event

# middle (1.1.1): it needs an adverb, or a modal.
ε.middle :: >V[voice:middle, takes:?t] v[voice:middle, takes:?t] @1 :: \event. {disposition event: cause event {anyone}}
ε :: =adv[kind:middle] =vp[form:?f, voice:middle, takes:?t, level:verb] vp[form:?f, voice:active, takes:?t, level:verb] :: by

# Objects that go unsaid (1.2): something unspecified, the subject itself, or each of the subjects.
ε.drop       :: use active(drop, +k[case:null] =d[sort:animate]:agent, \event. act (fill 'pro {something} event))
ε.reflexive  :: use active(reflexive, +k[case:null] =d[sort:animate]:agent, \event x. act (fill 'pro {self} event) x)
ε.reciprocal :: use active(reciprocal, +k[case:null] =d[agr:pl]:agent, \event. act (fill 'pro {each-other} event))

# conative (1.3): cut at the bread.
ε.conative :: use active(conative, +k[case:null] =obl[prep:at]:goal =d[sort:?s]:agent, \event y x. {try agent: x, event: fill 'pro y event})

# The double object, of transfer (2.1) or of benefit (2.2).
ε.dative :: >V[voice:dative, agent:?s] +k[case:acc] =d[sort:animate]:recipient V[voice:cause, takes:for, agent:?s]
  :: \event owner. event with {result: have owner {it}}

# Objects that an unergative gains: its way (7.4), and a reflexive with a result (7.5).
ε.way :: >V[voice:do] =p[kind:path]:path =d[sort:way, det:possessive] V[voice:hold, takes:path] @1
  :: \event path way. by event (go {self} path)
ε.result :: >V[voice:do] =ap =d[sort:self] V[voice:cause, takes:none] @1 :: \event state x. by event (become x state)

# There-insertion (6.1) and locative inversion (6.2): the subject comes last, for verbs that take inversion.
ε.there :: =d[sort:thing, agr:?a, det:indefinite|none] +k[case:acc] =vp[form:?f, voice:active, takes:inversion] +k[case:null] =d[sort:there, agr:?a] vp[form:?f, voice:active, takes:path, level:verb]
  :: \x event there. fill 'pro x event
template inversion(form, agr)
  =d[sort:thing, agr:$agr, det:!pronoun] +k[case:acc] =vp[form:$form, voice:active, takes:inversion] +k[case:null] =p[prep:!none, kind:place|goal|route|source] t[aux:no, subject:no] @1
    :: \x event place. (fill 'pro x event) with {location: place}
ε.inversion :: use inversion(past, sg3|pl), inversion(third, sg3), inversion(present, pl)
