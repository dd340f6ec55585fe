# Adjectives and adverbs. An a can stand before a noun; an ap is a predicate, and may have complements.

adjoin a >> n :: \a n. n with {quality: a}
adjoin degree >> a :: \degree a. a with {degree: degree}
adjoin adv[kind:manner] >> a @1.5 :: \degree a. a with {degree: degree}
adjoin degree >> adv :: \degree a. a with {degree: degree}
list degree
  very quite rather too so more most less least really extremely fairly pretty almost completely totally slightly somewhat

ε :: =a[degree:?d=plain|more|most|participle] ap[degree:?d] :: \a. a
ε :: =obl[prep:of|about|for|to|at|in|from|with] =a[degree:plain|more] ap @1.5 :: \x a. a with {of: x}
ε :: =inf[subject:pro] =a[degree:plain] ap @1 :: \event a. a with {content: fill 'pro {one} event}
ε :: =c[type:that] =a[degree:plain] ap @1 :: \clause a. a with {content: clause}
than :: =d +k[case:acc] =a ap :: \x a. a with {than: x}
as :: =d +k[case:acc] =equative ap :: \x a. a with {as: x}
as :: =a[degree:plain] equative :: \a. a
list =d[sort:time|amount, det:indefinite|none] ++k[case:acc, wh:no] ap[degree:plain] :: \measure. self with {measure: measure}
  old long tall high wide deep thick
than :: =d +k[case:acc] =adv[kind:compared] adv[kind:late] :: \x a. a with {than: x}
how :: =a ap -wh[type:question] :: \a. a with {degree: {? self}}

# kind: manner (before or after the verb), early (before it), late (after it), clause (at the front), middle (licenses one).
list adv[kind:early]
  always never just already still also even only almost nearly ever seldom hardly
list adv[kind:early|late|clause]
  often sometimes again once twice soon first
list adv[kind:early|clause]
  probably certainly really actually usually obviously clearly finally
list adv[kind:clause]
  perhaps maybe however therefore thus so then yes no oh well anyway meanwhile "of course" "in fact" "for example"
list adv[kind:late]
  hard fast early late alone together too yet anymore instead much "a lot" "a little" "at all" "very much" straight long enough
list adv[kind:late|middle]
  well best
better :: adv[kind:late|middle|compared]
faster, harder, longer, sooner, earlier, later, more, less, farther, further :: adv[kind:late|compared]
list adv[kind:manner|middle]
  easily nicely beautifully smoothly readily quickly poorly badly wonderfully cleanly
how, why :: adv[kind:late] -wh[type:question] :: {? self}

adjoin adv[kind:manner|early] >> vp[form:!predicate, voice:active|passive] @0.2 :: by
adjoin adv[kind:early] >> vp[form:predicate] :: by
all, both, each :: floated
adjoin floated >> vp[form:bare|perfect|ing|passive|predicate] @1 :: by
adjoin vp[level:verb, voice:active|passive] << adv[kind:manner|late] :: by
adjoin adv[kind:manner|clause] >> t[subject:no] @1.5 :: by
