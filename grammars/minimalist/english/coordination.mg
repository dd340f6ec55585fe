# Coordination. A comma joins the earlier members of a list.

let joined = \word second first. word first second

and :: &d[sort:?s, det:!silent] &d[det:!silent] d[agr:pl, sort:?s, det:definite|list] -k[case:!null, agr:pl, wh:no] :: joined self
or, nor :: &d[agr:?a, sort:?s, det:!silent] &d[det:!silent] d[agr:?a, sort:?s, det:definite] -k[case:!null, agr:?a, wh:no] :: joined self
"," :: &d[agr:pl, sort:?s, det:list] &d[det:!silent] d[agr:pl, sort:?s, det:definite|list] -k[case:!null, agr:pl, wh:no] @1
  :: \rest first. rest first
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
