# File names and typed words are only ever compared and quoted here. The word list of compgen, eval and arithmetic
# would each run a command that stands in a name.

# Arguments: the word at the cursor, and then those between the program's name and it.
# Sets $offers to the commands or options that fit, and $files if a file's name fits.
_brinecast_offers() {
  local typed=$1 command=brinecast previous= word
  local -a subcommands options takes_file takes_text
  shift
  _brinecast_grammar "$command"
  for word in "$@"; do
    if _brinecast_among "$word" "${subcommands[@]}"; then
      command="$command $word"
      _brinecast_grammar "$command"
    fi
    previous=$word
  done
  offers=() files=
  if _brinecast_among "$previous" "${takes_file[@]}"; then
    files=yes
  elif _brinecast_among "$previous" "${takes_text[@]}"; then
    :
  elif [[ $typed == -* ]]; then
    offers=("${options[@]}")
  elif [[ -n ${subcommands[*]} ]]; then
    offers=("${subcommands[@]}")
  else
    files=yes
  fi
}

_brinecast_among() {
  local wanted=$1 word
  shift
  for word in "$@"; do
    [[ $word != "$wanted" ]] || return 0
  done
  return 1
}

_complete_brinecast() {
  local typed=${COMP_WORDS[COMP_CWORD]} files word
  local -a offers
  _brinecast_offers "$typed" "${COMP_WORDS[@]:1:COMP_CWORD-1}"
  COMPREPLY=()
  for word in "${offers[@]}"; do
    [[ $word != "$typed"* ]] || COMPREPLY+=("$word")
  done
  # With no reply, readline completes a file's name itself. It knows quotes, ~ and names that were split at = or :, and
  # it has to do so in bash 3.2, which cannot be told that a reply needs quoting.
  [[ -n $files && $typed != *[\\\'\"\$\`~=:@]* && ${COMP_WORDS[COMP_CWORD - 1]} != [=:@] ]] || return 0
  type compopt >/dev/null 2>&1 || return 0
  compopt -o filenames 2>/dev/null
  # A subshell, to leave the user's options alone. NUL is the one character that no name holds.
  while IFS= read -r -d '' word; do
    COMPREPLY+=("$word")
  done < <(
    set +f
    shopt -u failglob
    shopt -s nullglob
    for word in "$typed"*; do printf '%s\0' "$word"; done
  )
  return 0
}

_brinecast_zsh() {
  local files
  local -a offers
  _brinecast_offers "${words[CURRENT]}" "${words[@]:1:$((CURRENT - 2))}"
  if [[ -n $files ]] || compset -P '*='; then
    _files
  else
    compadd -a offers
  fi
}

if [[ -n ${ZSH_VERSION-} ]]; then
  type compdef >/dev/null 2>&1 || { autoload -U compinit && compinit; }
  compdef _brinecast_zsh brinecast
else
  complete -o default -F _complete_brinecast brinecast
fi
