# Completion for bash. It asks the program for its commands, options and library, so it cannot fall behind.
_phaselab() {
    local -r program=$1 word=$2 previous=$3 command=${COMP_WORDS[1]}
    local choices=""
    if [[ $word == -* ]]; then
        local -a asked=()
        ((COMP_CWORD == 1)) || asked=("$command")
        choices=$("$program" "${asked[@]}" --help 2>/dev/null | grep '^  -' | grep -oE -- '--[a-z][a-z-]*')
    elif [[ $previous == --language ]]; then
        choices="en fr"
    elif ((COMP_CWORD == 1)); then
        choices=$("$program" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z]*\) .*/\1/p')
    fi
    if ((COMP_CWORD <= 2)) && [[ $word != -* ]]; then
        choices+=" $("$program" models --json | grep -oE '"name": ?"[a-z0-9-]+"' | cut -d '"' -f 4)"
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
    if [[ $word != -* && $previous != --language ]]; then
        mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$word")
    fi
}
complete -o filenames -F _phaselab phaselab
