# Perception, feeling, desire, judgment, search, social life and communication: sections 30 to 37.
# The classes are Levin's (1993). Their members and examples are model-labelled.
