#!/usr/bin/env bash
# Holds the source to the rules of docs/architecture.md, by what its files include and say.
set -euo pipefail
cd "$(dirname "$0")/../src"
status=0

# forbid RULE LINES: fails if there are any lines.
forbid() {
  [[ -n $2 ]] || return 0
  printf '%s:\n%s\n\n' "$1" "$2" >&2
  status=1
}

# includes GREP_ARGUMENTS...: the lines that include a header.
includes() { grep -rn --include='*.[ch]pp' '^#include' "$@"; }

# Beside the public headers they may use helpers for text, limits and the terminal, none of which
# knows of pieces, tables or sound.
helpers='base/(format|limits|text)|formats/text/(amounts|suggestions|words)|os/(file_names|terminal)'
effect_commands='^cli/commands/(analyze|grating|invariant|shepard|tone)\.cpp'
forbid "The main command, table, notes and render reach the engine through the public headers alone" \
  "$(includes cli | grep '"' | grep -vE "$effect_commands|\"(beatsynth/|cli/|($helpers)\.hpp)")"

forbid "Only src/compat includes the headers of the released types" \
  "$(includes . --exclude-dir=compat | grep -E 'beatsynth/(arrangement|ensemble|score|table)\.hpp')"

forbid "Only src/os includes POSIX headers" \
  "$(includes . --exclude-dir=os |
    grep -E '<(sys/.*|unistd|fcntl|poll|dlfcn|spawn|sched|pthread|signal|termios)\.h>|<csignal>')"

folders=(base os dsp music table synth render formats audio effects analysis transcription plot
  pipeline compat cli)
for i in "${!folders[@]}"; do
  later=$(IFS='|' && echo "${folders[*]:i+1}")
  forbid "src/${folders[i]} includes only from the folders before it" \
    "$(includes "${folders[i]}" | grep -E "\"(${later:-none})/")"
done
forbid "The engine's core touches no file" "$(includes dsp music table synth render | grep '"os/')"

forbid "The library's messages name no flag or command of the program" \
  "$(grep -rnE --include='*.[ch]pp' --exclude-dir=cli --exclude-dir=packaging \
    '"[^"]*(--[a-z]|beatsynth [a-zA-Z]|SECONDS|COSINES)' .)"

exit "$status"
