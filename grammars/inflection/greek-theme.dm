# Greek theme vowels, which consume a class feature of the stem (Trommer, section 6)

node Noun   = [+log +classO] | [+nos +classO] | [+chor +classA] | [+polit +classA]
node Number = [+pl]

word = Noun Number

log   <-> [+log]
nos   <-> [+nos]
chor  <-> [+chor]
polit <-> [+polit]
-o    <-> [+classO]
-a    <-> [+classA]
-i    <-> [+pl]
