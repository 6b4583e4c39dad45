# Completion of asis for bash and zsh. Source it in ~/.bashrc or ~/.zshrc.

# Takes the words after "asis", up to the one being typed, and prints what that may be.
# It prints nothing where a file belongs.
_asis_offer() {
  local command='' before='' typed='' word
  for word in "$@"; do
    before=$typed
    typed=$word
    if [[ -z $command && $before != -* && $before != help ]]; then command=$before; fi
  done
  if [[ $typed == -*=* ]]; then
    return
  elif [[ $typed == -* ]]; then
    case $command in
      @FLAGS@
    esac
  elif [[ -z $command ]]; then
    echo '@COMMANDS@'
  else
    case "$command $before" in
      @VALUES@
    esac
  fi
}

if [[ -n ${ZSH_VERSION-} ]]; then
  _asis() {
    local -a offer
    offer=($(_asis_offer "${(@)words[2,CURRENT]}"))
    if ((${#offer} == 0)); then
      compset -P 1 '--*='
      _files
    elif [[ ${offer[1]} == *= ]]; then
      compadd -Q -S '' -a offer
    else
      compadd -a offer
    fi
  }
  type compdef >/dev/null || { autoload -Uz compinit && compinit; }
  compdef _asis asis
else
  _asis() {
    COMPREPLY=($(compgen -W "$(_asis_offer "${COMP_WORDS[@]:1:COMP_CWORD}")" -- "${COMP_WORDS[COMP_CWORD]}"))
    # Bash 3 has no compopt.
    if [[ ${COMPREPLY[0]-} == *= ]]; then compopt -o nospace 2>/dev/null; fi
  }
  complete -o default -F _asis asis
fi
