# Potawatomi impoverishment across an intervening tense node (Trommer, section 10.1)
# The paper gives "we saw them"; the other cells are what the same items predict.

node Verb    = [+wapm +direct]
node Subject = [+s1 -spl] | [+s1 +spl]
node Tense   = [+past]
node Object  = [+o3 -opl] | [+o3 +opl]

word = Verb Subject Tense Object

wapm     <-> [+wapm]
-a       <-> [+direct]
-mn      <-> [+s1 +spl] deletes [+spl]
n-       <-> [+s1]
-wapunin <-> [+past]
∅        <-> [+opl] / -mn ... _       # the context is an item, two nodes further in
-uk      <-> [+opl]

rule w -> ∅ / mn + _
rule in -> ∅ / _ #
