# Nouns whose sorts WordNet's hierarchy does not give well. An entry here replaces WordNet's. Model-labelled.

way :: use count-noun(way|abstract|place)
