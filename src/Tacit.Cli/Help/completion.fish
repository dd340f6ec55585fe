# Completes tacit in fish. In ~/.config/fish/config.fish: tacit completion fish | source
function __tacit_answer
    set -l words (commandline -opc)
    set -l program (string replace -r '^~/' $HOME/ -- $words[1])
    set -e words[1]
    set -l current (commandline -ct)
    command -q $program; and $program __complete $words ":$current" 2>/dev/null
end
complete -c tacit -f -a '(__tacit_answer)[2..]'
complete -c tacit -F -n 'contains files (__tacit_answer)'
