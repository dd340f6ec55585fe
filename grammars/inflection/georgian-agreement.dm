# Georgian object prefixes that silence subject ones, without fusion (Trommer, section 7)

node Verb    = [+xatav]
node Subject = [+s1] | [+s3]
node Object  = [+o2] | [+o3]

word = Verb Subject Object

∅     <-> [+s1] / _ [+o2]
v-    <-> [+s1]
-s    <-> [+s3]
g-    <-> [+o2]
xatav <-> [+xatav]
