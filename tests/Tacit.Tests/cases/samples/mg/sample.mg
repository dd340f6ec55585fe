# try: the fine café Zoë find -s
# try: which field Zoë find -s
# try: Zoë and Zoë fly -s
# try: the café fly -s here
# try: Zoë find -s
# try: Zoë find -s the café
start c
movers 2
islands specifiers, adjuncts
values finite = present past
let tense = \t e. e with {tense: t}
default p = \e. e
adjoin a >> n @0.5 :: \a n. n with {quality: a}
adjoin v << p
template noun(number) "nouns"
  note adds a noun
  n[num:$number]
list use noun(sg)
  café field "coffee field"
"" :: =t[form:finite] c
"" :: =t +wh c :: \t. {question t}
-s :: v==> +k[num:sg] t[form:present] :: tense 'present
find :: =d:theme +k =d:agent v:predicate :: \x y. {find agent: y, theme: x}
fly, flee :: =p? =d v
  :: \p x. let e = fill 'pro x {go theme: hole 'pro} in p e
the :: =n[num:?n] d -k[num:?n]
which :: =n d -k -wh
Zoë :: d -k[num:sg|du]
and :: &d &d d -k[num:!sg]
fine :: a
here :: p :: \e. e
