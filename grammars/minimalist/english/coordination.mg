# Coordination. A comma joins the earlier members of a list.

let joined = \word second first. word first second

template nominals(agr, result)
  &d[agr:$agr, sort:?s, det:!silent|series] &d[det:!silent|series] d[agr:$result, sort:?s, det:definite] -k[case:!null, agr:$result, wh:no] :: joined self
  &d[agr:$agr, sort:?s, det:!silent|series] &d[det:series] d[agr:$result, sort:?s, det:definite] -k[case:!null, agr:$result, wh:no]
    :: \last series. (self with series) last
and :: use nominals(sg1|sg3|pl, pl)
or, nor :: use nominals(?a, ?a)

# A series has a case that nothing checks, so only a conjunction can finish it.
"," :: &d[det:!silent|series] &d[det:!silent|series] d[det:series] -k[case:series] @1 :: joined {series}
"," :: &d[det:!silent|series] &d[det:series] d[det:series] -k[case:series] @1 :: \next series. series next
"," :: &a &a a[degree:plain] @1 :: joined {and}
"," :: &vp[form:?f, voice:?v] &vp[form:?f, voice:?v] vp[form:?f, voice:?v, takes:none, level:verb] @1 :: joined {and}

list use conjunction
  and or but
template conjunction
  &vp[form:?f, voice:?v] &vp[form:?f, voice:?v] vp[form:?f, voice:?v, takes:none, level:verb] @0.5 :: joined self
  &t[subject:no] &t[subject:no] t[aux:no, subject:no] :: joined self
  &c[type:?t=that|embedded|question|command] &c[type:?t] c[type:?t] @1 :: joined self
  &np[agr:?a, sort:?s] &np[agr:?a] np[agr:?a, sort:?s] @1.5 :: joined self
  &a &a a[degree:plain] :: joined self
  &adv[kind:?k] &adv[kind:?k] adv[kind:?k] :: joined self
  &p[kind:?k, sort:?s] &p p[prep:other, kind:?k, sort:?s] :: joined self
  &obl[prep:?p, sort:?s] &obl[prep:?p] obl[prep:?p, sort:?s] :: joined self
  &inf[subject:?s] &inf[subject:?s] inf[subject:?s] :: joined self
