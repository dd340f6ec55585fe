# English adjectives with irregular comparison (model-labelled)

stem old : [+a]
stem good well far old : [+a +suppletive]
stem bad ill many much little : [+a +suppletive +bare]
stem far : [+a +further]
stem little : [+a]
stem cruel : [+a +british]
stem shy sly wry : [+a +keeps-y]
stem shy sly wry unwell : [+a]
