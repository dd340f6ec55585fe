# Throwing, contact, cutting, combining and separating: sections 17 to 23.
# The classes are Levin's (1993). Their members and examples are model-labelled.
