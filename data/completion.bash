# Completion for hue-picker and hue-picker-cli.
# The words come from --help, so a new command, option, wheel, light or notation needs no change.
# shellcheck shell=bash

_hue_picker_help() {
  LC_ALL=C "$@" --help 2>/dev/null
}

# Usage: _hue_picker_section HEADING HELP
_hue_picker_section() {
  sed -n "/^$1:\$/,/^\$/s/^  //p" <<<"$2"
}

_hue_picker_offer() {
  mapfile -t COMPREPLY < <(compgen -W "$1" -- "$cur")
}

# Offers what a placeholder of --help, such as FILE or csv|c|json, stands for.
_hue_picker_offer_placeholder() {
  case $1 in
    FILE.*) _filedir "@(${1#FILE.})" ;;
    FILE | IN | OUT | IMAGE | PREFIX) _filedir ;;
    NAME\|FILE)
      local heading=Algorithms
      [[ $prev != --light ]] || heading=Lights
      _hue_picker_offer "$(_hue_picker_section $heading "$help" | cut -d ' ' -f 1)"
      _filedir json
      ;;
    NOTATION)
      _hue_picker_offer "$(_hue_picker_section Notations \
        "$(_hue_picker_help "${program%-cli}-cli" convert)" | tr -d ,)"
      ;;
    *\|*) _hue_picker_offer "${1//|/ }" ;;
  esac
}

# Prints the placeholder of an option that takes a value.
_hue_picker_placeholder() {
  local short long
  while read -r short long _; do
    [[ $short == -?, ]] || long=$short
    if [[ $long == --*=* && ($1 == "${long%%=*}" || $1, == "$short") ]]; then
      echo "${long#*=}"
      return
    fi
  done <<<"$help"
  return 1
}

# Usage: _hue_picker_arguments FIRST OPERAND…
# FIRST is the index of the word after the command; the rest are its operands' placeholders.
_hue_picker_arguments() {
  local i=$1 options_ended='' placeholder
  shift
  for (( ; i < cword; i++)); do
    if [[ $options_ended || ${words[i]} != -[-a-z]* ]]; then
      shift
    elif [[ ${words[i]} == -- ]]; then
      options_ended=yes
    elif _hue_picker_placeholder "${words[i]}" >/dev/null; then
      ((i++))
    fi
  done

  if [[ ! $options_ended ]] && placeholder=$(_hue_picker_placeholder "$prev") &&
    [[ $i -gt $cword || ${words[cword]} == --*=* ]]; then
    _hue_picker_offer_placeholder "$placeholder"
  elif [[ ! $options_ended && ($cur == -* || $# -eq 0) ]]; then
    _hue_picker_offer "$(sed -nE 's/^  (-., )?(--[a-z-]+).*/\2/p' <<<"$help")"
  else
    _hue_picker_offer_placeholder "${1-}"
  fi
}

_hue_picker() {
  # shellcheck disable=SC2034  # _init_completion sets split
  local cur prev words cword split program=${1/#\~\//$HOME/} help
  _init_completion -s || return

  help=$(_hue_picker_help "$program")
  if [[ $program != *-cli ]]; then
    # Every operand may be a file.
    _hue_picker_arguments 1 "${words[@]/*/FILE}"
    return
  fi

  local commands length operands
  commands=$(_hue_picker_section Commands "$help" | sed 's/  .*//')
  for length in 1 2; do
    if ((cword > length)) && grep -qxF -- "${words[*]:1:length}" <<<"$commands"; then
      help=$(_hue_picker_help "$program" "${words[@]:1:length}")
      read -r -a operands < <(_hue_picker_section Usage "$help" | sed 's/^[^]]*]//')
      _hue_picker_arguments $((length + 1)) "${operands[@]}"
      return
    fi
  done

  if ((cword == 1)) && [[ $cur == -* ]]; then
    _hue_picker_offer '--help --version'
  elif ((cword == 1)); then
    _hue_picker_offer "$(cut -d ' ' -f 1 <<<"$commands" | uniq)"
  elif ((cword == 2)); then
    _hue_picker_offer "$(awk -v group="${words[1]}" '$1 == group { print $2 }' <<<"$commands")"
  fi
}

complete -F _hue_picker hue-picker hue-picker-cli
