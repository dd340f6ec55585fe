# try: cafés
# try: fieldsz
# try: fée	N;PL;DAT
# try: [+n class:1] [+pl] [case:dat]
# try: geese
# try: refield
segments ch
abstract A
letters V = a e i o é A
node Number = [-pl] "SG" | [+pl] "PL"
node Case = [case:nom] "NOM"
          | [case:dat] "DAT"
node Agr = [±fem] & ([person:1] | [person:2])
word = stem Number Case
word = [+n class:1] Number (Case | Agr@1 Agr@1)? [+clitic]*
unimorph "N;{Number};{Case}" = stem[+n] Number Case
contexts original
prefixes re
stem café fée "ice floe" : [+n]
stem goose : [+n +umlaut]
list [+n]
  field fish
guess [+n] like V .* {t ch}
readjust oo -> ee / _ when [+umlaut] [+pl]
rule A -> {a} / V (s) + _
rule A -> e
flor <-> [+n class:1]
0 <-> [+pl] / [+umlaut] _
-s <-> [+pl]
-Am <-> [case:dat] / {-s} _
gi- <-> [person:1 +fem] deletes [+fem] / original [+n] ... _ ... [+clitic]
-que <-> [+clitic]
