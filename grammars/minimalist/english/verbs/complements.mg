# Verbs that take clauses, gerunds and predicates, which Levin leaves aside. Model-labelled.
