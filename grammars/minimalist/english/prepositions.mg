# Prepositions. A p is a place, a path or a time; an obl is a preposition that a head asks for by name, and means nothing.

# The second entry of each leaves its object without case, for the prepositional passive. The third goes to the front
# with its question word: to whom, in which.
whom :: pied[type:question, sort:animate] :: {? self}
what :: pied[type:question, sort:concrete|idea] :: {? self}
which, what, whose :: =np[sort:?s] pied[type:question, sort:?s] :: \n. n with {det: {? self}}
whom :: pied[type:relative, sort:animate] :: hole 'that
which :: pied[type:relative, sort:ordinary] :: hole 'that

template oblique-marker(prep)
  =d[sort:?s=topic, agr:?a] +k[case:acc] obl[prep:$prep, sort:?s, agr:?a] :: \x. x
  =d[sort:?s=thing] obl[prep:$prep, sort:?s] @1 :: \x. x
  =pied[type:?t, sort:?s] obl[prep:$prep, sort:?s] -wh[type:?t, sort:?s] :: \x. x
template spatial(prep, kind, sort, leans, meaning)
  =d[sort:?s=$sort] +k[case:acc] p[prep:$prep, kind:$kind, sort:?s, leans:$leans] :: $meaning
  =d[sort:?s=$sort] p[prep:$prep, kind:$kind, sort:?s, leans:$leans] @1 :: $meaning
  =pied[type:?t, sort:?s=$sort] p[prep:$prep, kind:$kind, sort:?s, leans:$leans] -wh[type:?t, sort:?s] :: $meaning

# leans says how a phrase is first understood where it could be either a place or a path.
template place(prep, kind)
  use spatial($prep, $kind, thing, place, \ground. {place oper: self, location: ground})
template place-or-route(prep, kind)
  use spatial($prep, $kind, thing, path, \ground. {place oper: self, location: ground})
template path(prep, kind)
  use spatial($prep, $kind, thing, path, \ground. {path oper: self, terminal+: ground})
template origin(prep)
  use spatial($prep, source|path, thing, path, \ground. {path oper: self, terminal-: ground})

# kind: place (where something is), goal (where it ends up), route, source, direction (to and toward, which put rejects).
# Each of the last four is also a path.
in      :: use place(in, place|goal|path), oblique-marker(in)
on      :: use place(on, place|goal|path), oblique-marker(on)
upon    :: use place(on, place|goal|path), oblique-marker(on)
at      :: use place(at, place), oblique-marker(at)
over    :: use place-or-route(over, place|goal|route|path), oblique-marker(over)
against :: use place-or-route(against, place|goal|path), oblique-marker(against)
around  :: use place-or-route(around, place|goal|route|path), oblique-marker(around)
between :: use place(between, place|goal|route|path), oblique-marker(between)
among   :: use place(among, place|goal|route|path), oblique-marker(among)
by      :: use oblique-marker(by)
by      :: =d[sort:?s=thing] +k[case:acc] p[prep:by, kind:place|route|path, sort:?s, leans:place] @1
  :: \ground. {place oper: self, location: ground}
list use place(other, place|goal|route|path)
  under above below beneath underneath inside outside within beyond amid atop "inside of" "outside of" "on top of" "all over"
list use place(near, place|goal|route|path)
  behind beside near alongside opposite "next to" "in back of" "ahead of" "in front of" "close to"
list use place-or-route(other, place|route|path)
  across along throughout "all through" "all around" "all along"
into    :: use path(into, goal|path), oblique-marker(into)
onto    :: use path(onto, goal|path), oblique-marker(onto)
to      :: use path(to, direction|path), oblique-marker(to)
toward, towards :: use path(toward, direction|path), oblique-marker(toward)
up to   :: use path(toward, direction|path)
through :: use path(through, route|goal|path), oblique-marker(through)
past, via :: use path(other, route|path)
up, down, about :: use spatial(other, route|path, concrete, path, \ground. {path oper: self, terminal+: ground})
from    :: use origin(from), oblique-marker(from)
out of  :: use origin(out), oblique-marker(out)
off, off of :: use origin(off), oblique-marker(off)
away from, from under, from behind, from inside, from among, from across :: use origin(from)
from :: =p[prep:none, kind:place] p[prep:from, kind:source|path, sort:place, leans:path] :: \place. {path oper: self, terminal-: place}
adjoin aim >> p :: \aim p. p with {degree: aim}
right, straight, directly, just, all the way, halfway :: aim

with    :: use oblique-marker(with)
of      :: use oblique-marker(of)
for     :: use oblique-marker(for)
about   :: use oblique-marker(about)
like    :: use oblique-marker(like)
after   :: use oblique-marker(after)
without :: use oblique-marker(without)

list =d[sort:time|event|food] +k[case:acc] p[prep:other, kind:time, sort:time] :: \time. {time oper: self, at: time}
  before after during until till since
list =d[sort:time] +k[case:acc] p[prep:other, kind:time, sort:time] :: \time. {time oper: self, at: time}
  in on at for by within over throughout around
ago :: =d[sort:time, det:indefinite|none] ++k[case:acc, wh:no] p[prep:none, kind:time, sort:time] :: \time. {time oper: self, at: time}
today, yesterday, tomorrow, tonight, now, then, later, earlier, soon :: p[prep:none, kind:time, sort:time] :: {time at: self}
last, next, this, that, every, each, all, one :: =n[agr:sg3, sort:time] p[prep:none, kind:time, sort:time]
  :: \time. {time oper: self, at: time}
list p[prep:none, kind:place|goal|direction|path, sort:place, leans:path] :: {place location: self}
  here there home inside outside upstairs downstairs abroad overseas nearby somewhere anywhere everywhere nowhere indoors outdoors "next door"
list p[prep:none, kind:direction|path, sort:place, leans:path] @0.5 :: {path oper: self}
  away back up down out in off over around along across by past forward backward ahead aside north south east west
  upward downward sideways uphill downhill ashore "back and forth" "up and down"
where :: p[prep:none, kind:place|goal|direction|path, sort:place, leans:place] -wh[type:question] :: {place location: {? self}}
when  :: p[prep:none, kind:time, sort:time] -wh[type:question] :: {time at: {? self}}

template particle-word(word)
  particle[word:$word]
up :: use particle-word(up)
down :: use particle-word(down)
in :: use particle-word(in)
out :: use particle-word(out)
on :: use particle-word(on)
off :: use particle-word(off)
over :: use particle-word(over)
away :: use particle-word(away)
back :: use particle-word(back)
around :: use particle-word(around)
about :: use particle-word(about)
along :: use particle-word(along)
apart :: use particle-word(apart)
together :: use particle-word(together)
through :: use particle-word(through)
by :: use particle-word(by)
aside :: use particle-word(aside)
forward :: use particle-word(forward)
ahead :: use particle-word(ahead)
behind :: use particle-word(behind)
asleep :: use particle-word(asleep)
open :: use particle-word(open)
shut :: use particle-word(shut)

list =d[sort:topic] +k[case:acc] circumstance :: \x. self x
  despite "in spite of" "because of" "due to" "thanks to" "according to" "instead of" "on behalf of" except "except for" regarding
by :: =n[agr:sg3, sort:vehicle] circumstance :: \x. self x

# Adjuncts that any verb allows. Their sorts keep them from standing in for an argument that the verb rejects.
adjoin vp[level:verb] << p[kind:time]:time @0.5 :: \time event. event with {time: time}
adjoin vp[level:verb] << p[prep:!at, kind:place, sort:place-like]:location @1 :: \place event. event with {location: place}
adjoin vp[level:verb] << p[prep:in|among, kind:place, sort:group]:location @1.1 :: \place event. event with {location: place}
adjoin vp[level:verb] << p[prep:near, sort:person|animal|body]:location @1.1 :: \place event. event with {location: place}
adjoin vp[level:verb] << p[prep:at, sort:place|event]:location @1 :: \place event. event with {location: place}
adjoin vp[level:verb] << obl[prep:with, sort:person|animal]:companion @2 :: \x event. event with {companion: x}
adjoin vp[level:verb] << obl[prep:with|in, sort:feeling]:manner @2 :: by
adjoin vp[level:verb] << obl[prep:from|out, sort:feeling]:reason @2 :: \x event. event with {reason: x}
adjoin vp[level:verb] << obl[prep:for, sort:money|event|clause]:reason @2 :: \x event. event with {for: x}
adjoin vp[level:verb] << circumstance @0.5 :: \x event. event with {circumstance: x}
adjoin vp[level:verb] << obl[prep:for, sort:animate]:beneficiary @1.5 :: \x event. event with {for: x}
adjoin vp[level:verb] << obl[prep:like|without, sort:thing] @1.5 :: by
adjoin p[kind:time|place, sort:place|event|time] >> t[subject:no] @2 :: \setting t. t with {setting: setting}
adjoin circumstance >> t[subject:no] :: \x t. t with {circumstance: x}

# Adjuncts that a verb allows by its attribute takes: these names, or any preposition's own.
adjoin vp[takes:path] << p[kind:path, leans:path]:path @0.4 :: \path event. event with {path: path}
adjoin vp[takes:path] << p[kind:path, leans:place]:path @1.2 :: \path event. event with {path: path}
adjoin vp[takes:source] << p[kind:source]:source @0.4 :: \path event. event with {path: path}
adjoin vp[takes:goal] << p[kind:goal]:goal @0.4 :: \path event. event with {path: path}
adjoin vp[takes:recipient] << obl[prep:to, sort:thing]:recipient @0.1 :: \x event. event with {recipient: x}
adjoin vp[takes:instrument] << obl[prep:with, sort:instrument-like]:instrument @0.5 :: using
adjoin vp[takes:body-part] << p[prep:on|in, kind:place, sort:body]:location @0.5 :: \place event. event with {location: place}
adjoin vp[takes:result] << ap @1 :: \state event. event with {result: state}
adjoin vp[takes:as] << predicate[type:as] @0.5 :: \role event. event with {as: role}
adjoin vp[takes:together] << particle[word:together] :: \p event. event with {result: p}
adjoin vp[takes:apart] << particle[word:apart] :: \p event. event with {result: p}
adjoin vp[takes:?p] << obl[prep:?p]:oblique @0.6 :: \x event. event with {oblique: x}
adjoin vp[level:verb] << obl[prep:through, sort:event|clause] @2.5 :: \x event. event with {means: x}

# On a noun
adjoin np << obl[prep:of] :: \x n. n with {of: x}
adjoin np[sort:concrete|animate|event|communication|money] << p[prep:!at, kind:place, sort:place-like|animal] @0.9 :: \place n. n with {location: place}
adjoin np[sort:concrete|animate|event] << p[prep:at, sort:place|event] @1.1 :: \place n. n with {location: place}
adjoin np[sort:communication|feeling|abstract] << obl[prep:about|on|for|in|between] @1 :: \x n. n with {about: x}
adjoin np[sort:person] << obl[prep:with, sort:tool|body|garment|feeling|animal] @2.5 :: \x n. n with {with: x}
adjoin np[sort:animal|place|vehicle] << fitting @2.5 :: \x n. n with {with: x}
with :: =d[sort:place|body, det:indefinite] +k[case:acc, wh:no] fitting :: \x. x
adjoin np[sort:communication|event] << p[prep:from|to, kind:source|direction] @2.5 :: \path n. n with {path: path}
adjoin np[sort:communication|abstract] << c[type:that] @2.5 :: \clause n. n with {content: clause}
adjoin np[sort:communication|abstract|feeling] << inf[subject:pro] @3 :: \event n. n with {content: fill 'pro {one} event}
