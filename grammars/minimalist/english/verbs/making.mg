# Colouring, images, creation and predicative complements: sections 24 to 29.
# The classes are Levin's (1993). Their members and examples are model-labelled.
