# The Classical Arabic jussive, masculine forms (Halle 1997, as Trommer formalizes it)

node Verb   = [+aktub]
node Person = [+1 -3] | [-1 -3] | [-1 +3]
node Number = [-pl -dl] | [+pl +dl] | [+pl -dl]
node Agr    = Person & Number

word = Verb Agr

∅     <-> [+1 -3 +pl +dl] deletes [+dl]     # impoverishment: no first person dual
ʔ-    <-> [+1 -3 -pl]
n-    <-> [+1 -3 +pl]
t-    <-> [-1 -3]
y-    <-> [+3]
-aa   <-> [+pl +dl]
-uu   <-> [+pl]
aktub <-> [+aktub]
