# The frames that verb classes are built from. Each is one entry. Complements are selected from the right, so the
# meaning takes the last one first. Voice and takes are explained in voice.mg; write none for no adjuncts.

template verb(features, voice, takes, meaning)
  $features V[voice:$voice, takes:$takes]:predicate :: $meaning

# The same, when only someone animate can be the external argument.
template agentive(features, voice, takes, meaning)
  $features V[voice:$voice, takes:$takes, agent:animate]:predicate :: $meaning

template no-object(voice, takes, meaning)
  use verb(, $voice, $takes, $meaning)
template object(voice, takes, meaning)
  use verb(=d[sort:thing]:theme, $voice, $takes, $meaning)

# P-incorporation: the verb takes a PP whose subject is the verb's own object.
template object-and-path(kind, voice, takes, meaning)
  use verb(=p[kind:$kind]:goal =d[sort:thing]:theme, $voice, $takes, $meaning)
template object-and-oblique(prep, role, voice, takes, meaning)
  use verb(=obl[prep:$prep]:$role =d[sort:thing]:theme, $voice, $takes, $meaning)
template oblique(prep, role, voice, takes, meaning)
  use verb(=obl[prep:$prep]:$role, $voice, $takes, $meaning)
template double-object(voice, takes, meaning)
  use verb(=d[sort:thing]:theme +k[case:acc] =d[sort:animate]:recipient, $voice, $takes, $meaning)

# A predicate after the verb, or after its object. Type is adjective, noun, as or infinitive.
template linking(type, meaning)
  use verb(=predicate[type:$type] =d[sort:topic]:theme, happen, to, $meaning)
template object-and-predicate(type, voice, meaning)
  use verb(=predicate[type:$type] =d[sort:thing]:theme, $voice, none, $meaning)
ε  :: =ap predicate[type:adjective] :: \a. a
ε  :: =d[sort:ordinary, det:!silent] +k[case:acc, wh:no] predicate[type:noun] :: \n. n
ε  :: =np[sort:role, agr:sg3] predicate[type:noun] :: \n. n
as :: =predicate[type:adjective|noun] predicate[type:as] :: \p. p
to be :: =predicate[type:adjective|noun] predicate[type:infinitive] :: \p. p

# Particles stand on either side of an object, but after a pronoun.
template particle(particle, voice, takes)
  use verb(=particle[word:$particle], $voice, $takes, \p. do (self with {particle: p}))
template particle-and-object(particle, voice, takes)
  use verb(=particle[word:$particle] =d[sort:thing]:theme, $voice, $takes, \p x. self with {particle: p, theme: x})
  use verb(=d[sort:thing, det:!pronoun]:theme +k[case:acc, wh:no] =particle[word:$particle], do-and-object, $takes, \x p. self with {particle: p, theme: x})
ε.act :: use active(do-and-object, =d[sort:?s, agr:?a]:agent, act)

# Clausal complements. Type is that, bare (no that), embedded (a question) or for.
template clause(type, takes)
  use verb(=c[type:$type], do, $takes, \clause. self with {content: clause})
template object-and-clause(type)
  use verb(=c[type:$type] =d[sort:animate]:recipient, act, none, \clause x. self with {recipient: x, content: clause})
template oblique-and-clause(prep, type)
  use verb(=c[type:$type] =obl[prep:$prep]:recipient, do, none, \clause x. self with {recipient: x, content: clause})
template gerund-object(voice)
  use verb(=d[sort:clause], $voice, none, \event. self with {content: event})

# Control: the subject, or the object, fills the infinitive's PRO.
template subject-control
  use verb(=inf[subject:pro], control, none, \event. self with {content: event})
ε.control :: use active(control, =d[sort:?s, agr:?a]:agent, \event x. act (fill 'pro x event) x)
template object-control(voice)
  use verb(=inf[subject:pro] =d[sort:thing]:theme, $voice, none, \event x. self with {theme: x, content: fill 'pro x event})

# Raising, to subject (seem) and to object (believe).
template raising
  use verb(=inf[subject:raised], happen, none, \event. self with {content: event})
template exceptional-case
  use verb(=infinitival, do, none, \event. self with {content: event})
  use verb(=inf[subject:raised], passive, none, \event. self with {content: event})

# A subject and a bare, -ing or passive verb phrase: see, let, have.
template small-clause(form)
  use verb(=small[form:$form], do, none, \event. self with {content: event})
ε :: =vp[form:?f=bare|ing|passive, voice:active|passive] ++k[case:acc] small[form:?f] @1 :: \event. event

# WordNet's broad frames, for verbs that are in no class.
template broad-transitive
  use object(act, instrument|path|to|from|on|for|with, \x. self with {theme: x})
template broad-unergative
  use agentive(, do, path|to|from|on|for|with|at|about|over|against|in|of, do self)
template broad-unaccusative
  use object(happen, path|to|from|with, \x. self with {theme: x})
template broad-ditransitive
  use double-object(act, none, \x owner. self with {recipient: owner, theme: x})

# WordNet's clausal frames
template broad-clause
  use clause(that|bare, none)
template broad-question
  use clause(embedded, none)
template broad-infinitive
  use subject-control
template broad-object-infinitive
  use object-control(act)
template broad-gerund
  use gerund-object(act)
template broad-linking
  use linking(adjective, \state x. by self {be theme: x, state: state})

# A rejection tries these on the verb, to find which frame the sentence gives it. A class can word the reason itself,
# in a line such as: note lacks with-variant takes the liquid as its object, not the container
template probe-intransitive "without an object"
  use no-object(do, none, self)
template probe-transitive "with just an object"
  use object(act, none, self)
template probe-double-object "with two objects"
  use verb(=d +k[case:acc] =d, act, none, self)
template probe-conative "with at in place of an object"
  use oblique(at, goal, do, none, self)
template probe-with-variant "with an object and a with-phrase"
  use object-and-oblique(with, theme, act, none, self)
template probe-dative "with an object and a to-phrase"
  use object-and-oblique(to, goal, act, none, self)
template probe-locative "with an object and a place or path"
  use object-and-path(goal|route|source|place, act, none, self)
template probe-object-and-oblique "with an object and this preposition"
  use verb(=obl =d, act, none, self)
template probe-oblique "with this preposition"
  use verb(=obl, do, none, self)
template probe-middle "as a middle"
  use object(middle, none, self)
template probe-inversion "with its subject after it"
  use no-object(do, inversion|path, self)
template probe-result "with a result"
  use object(act|happen, result, self)
template probe-clause "with a clause"
  use clause(that|bare|embedded, none)
template probe-infinitive "with an infinitive"
  use subject-control, object-control(act)
