# Further uses of common verbs, outside Levin's classes. Model-labelled.
