# Completes tacit in bash. In ~/.bashrc: eval "$(tacit completion bash)"
_tacit() {
    local line kind=
    COMPREPLY=()
    while IFS= read -r line; do
        if [[ $kind ]]; then COMPREPLY+=("${line%%$'\t'*}"); else kind=$line; fi
    done < <("${1/#\~\//$HOME/}" __complete "${COMP_WORDS[@]:1:COMP_CWORD-1}" ":$2" 2>/dev/null)
    [[ $kind == files ]] || return 0

    # With no candidates, readline completes files itself, and knows best how to unquote them.
    compopt -o default -o filenames 2>/dev/null
    if ((${#COMPREPLY[@]})); then
        while IFS= read -r line; do COMPREPLY+=("$line"); done < <(compgen -f -- "$2")
    fi
}
complete -F _tacit tacit
