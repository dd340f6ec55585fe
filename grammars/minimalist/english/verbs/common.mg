# Further uses of common verbs, outside Levin's classes. Model-labelled.

# Verbs for which WordNet's broad frames are too loose or too tight. These replace them.

template strictly-transitive "Verbs that need an object"
  note example Basic: Ann <ignore+ed> the letter.
  note rejects Ann ignored.
  use object(act, instrument|to|from|with|on|for|as, \x. self with {theme: x})
list use strictly-transitive
  absorb afford aid attract augment boost command commit confront correct defend determine devote dilute display disrupt distort equate
  exhibit expect expose force govern ignore impart include incur involve launch locate manipulate modify penetrate populate prefer promote
  realize reconcile reduce regulate release replace require sanction solve specify spark summarize supplement upset utilize wage

template optionally-transitive "Verbs whose object may go unsaid"
  note example Basic: The soldiers <attack+ed> the town.
  note example 1.2.1 Unspecified object: The soldiers <attack+ed>.
  note rejects The wall attacked.
  use object(act|drop, instrument|with|in|on|for, \x. self with {theme: x})
list use optionally-transitive
  answer assist attack attend bid cancel conquer curse decide exaggerate forget help interrupt invade lose manage obey plan practice
  practise publish reconsider refuse resist revise score share steer sue supervise translate understand

template strictly-unergative "Verbs with no object, whose subject is animate"
  note example Basic: The workers <retaliate+ed>.
  note rejects The workers retaliated the manager.
  note rejects The manager was retaliated.
  use agentive(, do, with|in|against|on|for|about|to|from|at|over, do self)
list use strictly-unergative
  abstain apologize apologise campaign comment comply compromise consent conspire cope disagree experiment graduate inquire interfere
  intervene kid labor labour participate preside rebel refrain resign respond retaliate retire secede sin specialize speculate strive
  succumb sympathize testify

template strictly-unaccusative "Verbs with no object, of what happens to their subject"
  note example Basic: The work <progress+ed>.
  note rejects Ann progressed the work.
  use verb(=d[sort:topic]:theme, happen, to|from|with|in, \x. self with {theme: x})
list use strictly-unaccusative
  belong coincide culminate falter lag malfunction matter progress range subside suffice

template freely-intransitive "Verbs with no object and any subject"
  note example Basic: The plan <fail+ed>.
  use verb(, do, in|at|to|with|as, do self)
list use freely-intransitive
  fail function help react succeed work

template stative-transitive "Verbs of relation, with no passive"
  note example Basic: Ann <resemble+s> her mother.
  note rejects Ann resembles.
  note rejects Her mother is resembled by Ann.
  use object(hold, in, \x. self with {theme: x})
list use stative-transitive
  befit lack resemble

dog :: use verb(=d[sort:animate]:theme, act, none, \x. self with {theme: x})

# Installed and bathed are also forms of these rarer spellings, which would bring WordNet's broad frames with them.
list V[voice:none]
  bath instal

# The everyday uses of the commonest verbs, which come on top of their classes. The weight lets a class's reading come first.

have :: use object(hold, with|for|on|about|to, \x. space 'poss (self with {theme: x}))
have :: use subject-control

template everyday-object(takes)
  note adds
  =d[sort:thing]:theme V[voice:act, takes:$takes]:predicate @0.6 :: \x. self with {theme: x}
list use everyday-object(to|with|for|about)
  do
list use everyday-object(none)
  ask change discuss face fit follow give hold join keep lead miss pass pay play reach run save serve show stop take tell try turn use win
list use everyday-object(path)
  get lead let see show take wave

template everyday-intransitive(takes)
  note adds
  V[voice:do, takes:$takes, agent:animate]:predicate @0.6 :: do self
list use everyday-intransitive(none)
  ask buy give hide learn pass pay sell stop try win
list use everyday-intransitive(path)
  head hurry look pass step

template everyday-path "Verbs that are verbs of motion only with a path"
  note adds
  note example Basic: Ann <get+ed> into the car.
  =p[kind:path]:path =d[sort:thing]:theme V[voice:happen, takes:path]:predicate @0.6 :: \path x. by self (space 'loc (go x path))
list use everyday-path
  get lead pass pull

template everyday-double-object "Further verbs with two objects"
  note adds
  note example Basic: Ann <do+ed> Tom a favor.
  =d[sort:idea]:theme +k[case:acc] =d[sort:animate]:recipient V[voice:act, takes:none]:predicate @0.6
    :: \x owner. self with {recipient: owner, theme: x}
list use everyday-double-object
  afford allow bid deny do forgive permit refuse spare

template do-well "Verbs that stand with an adverb of manner"
  note adds
  note example Basic: Ann <do+ed> well.
  =adv[kind:middle] V[voice:do, takes:in|at|on]:predicate :: \manner. by manner (do self)
list use do-well
  do

template go-fishing "Go and come with an activity"
  note adds
  note example Basic: Tom <go+ed> fishing.
  =vp[form:ing, voice:active, level:verb] +k[case:null] V[voice:control, takes:none]:predicate @1 :: \event. self with {content: event}
list use go-fishing
  come go

template spend-time "Verbs with a time and an activity"
  note adds
  note example Basic: Ann <spend+ed> an hour reading the book.
  =d[sort:clause] +k[case:acc, wh:no] =d[sort:time]:theme V[voice:act, takes:none]:predicate
    :: \event x. self with {theme: x, content: event}
list use spend-time
  spend waste

# Verbs with a fixed word: take care of, keep tabs on.
template idiom(noun, prep)
  note adds
  =obl[prep:$prep]:theme =idiom[noun:$noun] V[voice:do, takes:none]:predicate :: \x n. self with {kind: n, theme: x}
care :: idiom[noun:care]
tabs, track :: idiom[noun:tabs]
rid :: idiom[noun:rid]
part :: idiom[noun:part]
advantage :: idiom[noun:advantage]
take :: use idiom(care|advantage, of), idiom(part, in)
keep :: use idiom(tabs, on|of)
get :: use idiom(rid, of)

# Obligatory constructions

template obligatory-adverb "Verbs that need an adverb"
  note example 8.5 Obligatory adverb: The news <bode+s> well for the town.
  note rejects The news bodes.
  =adv[kind:middle] V[voice:do, takes:for|in]:predicate :: \manner. by manner (do self)
list use obligatory-adverb
  augur bode fare mean
ill :: adv[kind:middle]

# The verb phrase has a category of its own, which only a negation selects.
template obligatory-negative "Verbs that need a negation"
  note example 8.6 Obligatory negative polarity: Ann can't <abide> the noise.
  note rejects Ann abides the noise.
  =d[sort:topic]:theme +k[case:acc] =d[sort:animate]:agent unaffirmed:predicate :: \x owner. self with {theme: x, agent: owner}
list use obligatory-negative
  abide brook fathom stomach
list V[voice:none]
  brook fathom stomach
abide :: use oblique(by, theme, do, none, \x. self with {theme: x})
template negated(agr, meaning)
  =unaffirmed ++k[case:nom, agr:$agr, wh:?w] t[aux:no, subject:?w] :: \event. not ($meaning event)
can't, cannot, can not, can hardly, can never :: use negated(sg1|sg3|pl, modal {can})
couldn't, could not, could hardly, could never :: use negated(sg1|sg3|pl, modal {could})
won't, will not, will never :: use negated(sg1|sg3|pl, modal {will})
wouldn't, would not, would never :: use negated(sg1|sg3|pl, modal {would})
didn't, did not :: use negated(sg1|sg3|pl, tense 'past)
doesn't, does not :: use negated(sg3, tense 'present)
don't, do not :: use negated(sg1|pl, tense 'present)
