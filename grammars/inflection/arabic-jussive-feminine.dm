# The Classical Arabic jussive with the feminine forms that Trommer leaves out

node Verb   = [+aktub]
node Person = [+1 -3] | [-1 -3] | [-1 +3]
node Gender = [-f] | [+f]
node Number = [-pl -dl] | [+pl +dl] | [+pl -dl]
node Agr    = Person & Gender & Number

word = Verb Agr

∅     <-> [+1 -3 +pl +dl] deletes [+dl]       # no first person dual
-ii   <-> [-1 -3 +f -pl] deletes [+f -pl]
ʔ-    <-> [+1 -3 -pl]
n-    <-> [+1 -3 +pl]
-aa   <-> [+pl +dl]
-na   <-> [+f +pl]                            # consumes +f, so the third person plural gets y-, not t-
t-    <-> [-1 -3]
t-    <-> [+3 +f]
y-    <-> [+3]
-uu   <-> [+pl]
aktub <-> [+aktub]
