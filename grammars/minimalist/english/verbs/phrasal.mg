# Verbs with particles. Model-labelled.
