# Completion of commands and options for bash and zsh. Source this file from your shell's start-up file.
eval "$("$(dirname "${BASH_SOURCE[0]:-$0}")/../bin/moments" completion)"
