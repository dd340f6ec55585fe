# The parts that events are made of, after Niyogi and Jackendoff.
# A space says what kind of place a theme is in: loc, poss, ident, info, emotion, percept, body, exist.

let cause  = \event agent. {cause agent: agent, effect: event}
let become = \theme state. {become theme: theme, goal: state}
let go     = \theme path. {go theme: theme, path: path}
let be     = \theme place. {be theme: theme, location: place}
let have   = \owner theme. {have possessor: owner, theme: theme}
let do     = \manner. {do manner}
let touch  = \theme. {contact theme: theme}
let to     = \ground. {path terminal+: ground}
let from   = \ground. {path terminal-: ground}
let not    = \event. {not event}

let space  = \kind event. event with {space: kind}
let by     = \manner event. event with {manner: manner}
let using  = \tool event. event with {using: tool}
let tense  = \time event. event with {tense: time}

default p   = {path}
default obl = {something}
