# bash completion for semcheck
_semcheck() {
    COMPREPLY=()
    [[ $2 == -* ]] || return 0
    mapfile -t COMPREPLY < <(compgen -W '--help --version --strict --json --iso --dialect= --query= --rules= --memory=' -- "$2")
    [[ ${COMPREPLY[*]} == *= ]] && compopt -o nospace 2>/dev/null
    return 0
}
complete -o default -F _semcheck semcheck
