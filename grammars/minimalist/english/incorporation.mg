# Hale and Keyser's incorporation: a root that names a state or a thing becomes a verb inside one of these silent heads.
# The root's own voice and takes are passed up.

template incorporating(root, features, meaning)
  >$root[voice:?v, takes:?t, agent:?s] $features V[voice:?v, takes:?t, agent:?s]:predicate :: $meaning

# A-incorporation: open, melt, redden.
ε.become :: use incorporating(state, =d[sort:thing]:theme, \state x. become x state)

# N-incorporation. The root is where the theme goes (shelve), what goes to it (butter), or what is used on it (hammer).
ε.to     :: use incorporating(ground, =d[sort:thing]:theme, \ground x. go x (to ground))
ε.with   :: use incorporating(figure, =d[sort:thing]:theme, \figure x. go figure (to x))
ε.using  :: use incorporating(tool, =d[sort:thing]:theme, \tool x. using tool (touch x))

# The root is what is done or given off: laugh, glow.
ε.make   :: use incorporating(activity, , do)
