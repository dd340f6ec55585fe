#compdef tacit
# Completes tacit in zsh. In ~/.zshrc: eval "$(tacit completion zsh)"
_tacit() {
    local -a lines candidates
    lines=("${(@f)$(${(Q)~words[1]} __complete "${(@Q)words[2,CURRENT-1]}" ":$PREFIX" 2>/dev/null)}")
    candidates=("${(@)${(@)${(@)lines[2,-1]}%$'\t'}/$'\t'/:}")
    _describe tacit candidates
    if [[ $lines[1] == files ]]; then
        compset -P '--[^=]#='
        _files
    fi
    (( compstate[nmatches] ))
}
if [[ $funcstack[1] == _tacit ]]; then
    _tacit
else
    (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
    compdef _tacit tacit
fi
