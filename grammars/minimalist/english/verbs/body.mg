# Animal sounds, eating, the body, grooming, killing and emission: sections 38 to 43.
# The classes are Levin's (1993). Their members and examples are model-labelled.
