# Motion, avoiding, lingering, measure, aspect, weekends and weather: sections 49 to 57.
# The classes are Levin's (1993). Their members and examples are model-labelled.
