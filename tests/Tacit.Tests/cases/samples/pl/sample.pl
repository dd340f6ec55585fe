% try: the fine café fly -s
% try: which o'clock will fly here
% try: fly the café
:- op(500, xfy, ::).
[]::[='T','C'].   []::[=>'T',+wh,'C'].
['-s']::[v==>,+k,'T'].   /* affix hopping,
   over two lines */
[will]::[=v,+k,'T'].
[]::[=>'V',='D',v].
[fly]::['V'].
[give,up]::['V'].
[the]::[='N','D',-k].
[which]::[='N',
          'D',-k,-wh].
[café]::['N'].  ['o''clock']::['N'].
[fine]::['A'].
[here]::[p].
['A']>>['N'].
[v]<<[p].
startCategory('C').
