# Clauses. A subject starts in the verb phrase and moves to t for its case.
# t[subject] says whether it will move on, which keeps who did leave apart from what did he leave, and bans *that left.

template finite(form, agr)
  =vp[form:$form, voice:active] ++k[case:nom, agr:$agr, wh:?w] t[aux:no, subject:?w] :: \event. event
ε :: use finite(past, sg1|sg3|pl), finite(third, sg3), finite(present, sg1|pl)

ε :: =t[subject:no] c[type:statement|bare] :: \t. t
that :: =t[subject:no] c[type:that] :: \t. t
ε :: =t[subject:yes] c[type:bare] :: \t. t
so :: c[type:bare] @1

# Questions
ε :: >t[aux:yes, subject:no] c[type:question] :: \t. {query event: t}
ε :: >t[aux:yes, subject:no] ++wh[type:question] c[type:question] :: \t. {query event: t}
ε :: =t[subject:yes] ++wh[type:question] c[type:question] :: \t. {query event: t}
ε :: =t ++wh[type:question] c[type:embedded] :: \t. {query event: t}
ε :: =inf[subject:pro] ++wh[type:question] c[type:embedded] :: \event. {query event: fill 'pro {one} event}
whether, if :: =t[subject:no] c[type:embedded] :: \t. {query event: t}
whether :: =inf[subject:pro] c[type:embedded] :: \event. {query event: fill 'pro {one} event}

# Commands
ε :: =vp[form:bare, voice:active] +k[case:null] c[type:command] @2 :: \event. {command event: fill 'pro {you} event}
don't, do not :: =vp[form:bare, voice:active] +k[case:null] c[type:command] :: \event. {command event: not (fill 'pro {you} event)}
let's :: =vp[form:bare, voice:active] +k[case:null] c[type:command] :: \event. {command event: fill 'pro {we} event}
please :: courtesy
adjoin courtesy >> c[type:command] :: \please command. command
adjoin courtesy >> vp[form:bare, voice:active] @1 :: \please event. event
adjoin c[type:command|question] << courtesy :: \please command. command

# Infinitives: with PRO, with a subject that is raised or gets its case from above, and with for.
ε.PRO :: d[sort:ordinary|self, det:silent] -k[case:null, wh:no] :: hole 'pro
to :: =vp[form:bare, voice:active] +k[case:null] inf[subject:pro] :: \event. event
to :: =vp[form:bare, voice:active] inf[subject:raised] :: \event. event
not to :: =vp[form:bare, voice:active] +k[case:null] inf[subject:pro] :: not
ε :: =inf[subject:raised] ++k[case:acc] infinitival :: \event. event
for :: =infinitival c[type:for] :: \event. event

# Gerunds and questions as nominals, for the heads that take the sort clause.
template clausal-nominal(features, meaning)
  $features d[agr:sg3, sort:clause, det:none] -k[case:!null, agr:sg3, wh:no] @1 :: $meaning
ε :: use clausal-nominal(=vp[form:ing, voice:active] +k[case:null], \event. event)
ε :: use clausal-nominal(=vp[form:ing, voice:active] ++k[case:acc, wh:no], \event. event)
ε :: use clausal-nominal(=c[type:embedded], \question. question)
ε :: =vp[form:ing, voice:active] +k[case:null] =possessor d[agr:sg3, sort:clause, det:none] -k[case:!null, agr:sg3, wh:no]
  :: \event owner. fill 'pro owner event
ε :: =inf[subject:pro] d[agr:sg3, sort:clause, det:none] -k[case:nom, agr:sg3, wh:no] @2 :: \event. fill 'pro {one} event
that :: =t[subject:no] d[agr:sg3, sort:clause, det:none] -k[case:nom, agr:sg3, wh:no] @2 :: \t. t

# Relative clauses. The operator is a hole that the noun fills.
ε.Op :: d[agr:?a, sort:?s=ordinary, det:silent] -k[case:!null, agr:?a, wh:yes] -wh[type:operator, agr:?a, sort:?s] :: hole 'that
who, whom :: d[agr:?a, sort:?s=animate, det:pronoun] -k[case:!null, agr:?a, wh:yes] -wh[type:relative, agr:?a, sort:?s] :: hole 'that
which :: d[agr:?a, sort:?s=ordinary, det:pronoun] -k[case:!null, agr:?a, wh:yes] -wh[type:relative, agr:?a, sort:?s] :: hole 'that
whose :: =np[agr:?a, sort:?s] d[agr:?a, sort:?s, det:possessive] -k[case:!null, agr:?a, wh:yes] -wh[type:relative]
  :: \n. n with {possessor: hole 'that}
where, when :: p[kind:place|goal|path|time, prep:none, leans:place] -wh[type:relative, sort:place|time|event]
  :: {place location: hole 'that}
ε    :: =t ++wh[type:relative, agr:?a, sort:?s] relative[agr:?a, sort:?s] :: \t. t
that :: =t ++wh[type:operator, agr:?a, sort:?s] relative[agr:?a, sort:?s] @0.5 :: \t. t
ε    :: =t[subject:no] ++wh[type:operator, agr:?a, sort:?s] relative[agr:?a, sort:?s] @3 :: \t. t
ε    :: =vp[form:passive|ing, voice:active|passive] +k[case:null] relative @3 :: \event. fill 'pro (hole 'that) event
adjoin np[agr:?a, sort:?s] << relative[agr:?a, sort:?s] :: \clause n. n with {which: fill 'that n clause}
what, whatever :: =t ++wh[type:operator, agr:sg3] d[agr:sg3, sort:concrete|idea, det:definite] -k[case:!null, agr:sg3, wh:no] @1.5
  :: \clause. self with {which: fill 'that self clause}

# Adverbial clauses
list =t[subject:no] adverbial :: \t. self t
  because although though while when whenever before after since until unless if once as whereas
  "so that" "as if" "as though" "as soon as" "as long as" "even though" "even if" "now that"
ε :: =inf[subject:pro] purpose :: \event. fill 'pro {agent} event
adjoin vp[level:verb, voice:active] << purpose @5 :: \purpose event. event with {purpose: purpose}
in order :: =inf[subject:pro] adverbial :: \event. {purpose event}
list =vp[form:ing, voice:active] +k[case:null] adverbial @1 :: \event. self event
  by while before after without
adjoin t << adverbial :: \clause t. t with {when: clause}
adjoin adverbial >> t :: \clause t. t with {when: clause}
