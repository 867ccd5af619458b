# SPDX-License-Identifier: GPL-2.0-or-later
# shellcheck shell=bash
# Bash completion for simlens. Subcommands, options, files and rules come from the program itself.
# The helpers use the variables of _simlens.

_simlens_ask() {
    "$program" "$@" 2>/dev/null
}

# Offers the lines of stdin that start with the current word.
_simlens_offer() {
    local line
    while IFS= read -r line; do
        [[ ${line,,} != "${current,,}"* ]] || COMPREPLY+=("$line")
    done
}

_simlens_paths() {
    compopt -o filenames 2>/dev/null
    mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$current")
}

_simlens_card_files() {
    _simlens_offer < <(_simlens_ask catalogue | sed '1d; s/ .*//; s|.*/||' | sort -u)
}

# What the help calls the value of this option; nothing if it takes none.
_simlens_placeholder() {
    local pattern=$'\n'"  (-., )?$1(, --[a-z-]+)?=([^ ]+)"
    [[ $1 =~ ^-[-a-zA-Z]+$ && $help =~ $pattern ]] && echo "${BASH_REMATCH[3]}"
}

# The message for an unknown form lists the known ones.
_simlens_forms() {
    "$program" --format '?' - 2>&1 </dev/null | sed -n 's/.* one of \(.*\);.*/\1/p' | tr -s ', ' '\n'
}

_simlens_value() {
    case $1 in
    BOARD) _simlens_offer < <(_simlens_ask live --list-boards | sed 's/ .*//') ;;
    FILE) _simlens_paths ;;
    FORM) _simlens_offer < <(_simlens_forms) ;;
    GLOB) _simlens_card_files ;;
    ID) _simlens_offer < <(_simlens_ask check --rules | sed 's/ .*//') ;;
    INTERFACE) _simlens_offer < <(command ls /sys/class/net 2>/dev/null) ;;
    WHEN) _simlens_offer < <(printf '%s\n' auto always never) ;;
    esac
}

_simlens_operand() {
    case $subcommand in
    catalogue) _simlens_card_files ;;
    explain) ((operands > 0)) || _simlens_card_files ;;
    live) ;;
    *) _simlens_paths ;;
    esac
}

_simlens() {
    local program=${1/#\~\//$HOME/} current=$2 subcommand=decode first=1
    local subcommands help word placeholder='' operands=0 options_ended=''
    COMPREPLY=()

    subcommands=$(_simlens_ask --help | sed -n '/^Subcommands/,/^$/ s/^  \([a-z]*\) .*/\1/p')
    if ((COMP_CWORD > 1)) && grep -qxF -e "${COMP_WORDS[1]}" <<<"$subcommands"; then
        subcommand=${COMP_WORDS[1]} first=2
    fi
    help=$(_simlens_ask "$subcommand" --help)

    # Bash makes three words of --option=value.
    for word in "${COMP_WORDS[@]:first:COMP_CWORD-first}"; do
        if [[ $placeholder ]]; then
            [[ $word == = ]] || placeholder=
        elif [[ $options_ended || $word != -?* ]]; then
            ((++operands))
        elif [[ $word == -- ]]; then
            options_ended=yes
        else
            placeholder=$(_simlens_placeholder "$word")
        fi
    done

    if [[ $placeholder ]]; then
        _simlens_value "$placeholder"
    elif [[ $current == -* && ! $options_ended ]]; then
        _simlens_offer < <(sed -nE 's/^  (-., )?(--[a-z-]+).*/\2/p' <<<"$help")
        ((COMP_CWORD > 1)) || _simlens_offer <<<--version
    else
        ((COMP_CWORD > 1)) || _simlens_offer <<<"$subcommands"
        _simlens_operand
    fi
    return 0
}

complete -F _simlens simlens
