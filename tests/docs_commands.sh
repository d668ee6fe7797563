#!/usr/bin/env bash
# docs_commands.sh PROGRAM PYTHON: runs every beatsynth command that the README and docs/ show.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
mkdir "$folder/bin"
ln -s "$1" "$folder/bin/beatsynth"
PATH=$folder/bin:$PATH
cd "$folder"

# The files that a reader is expected to bring.
ln -s "$root/scores" scores
printf 'C4 2\nE4 1\nrest 1\nG4 4\n' >tune.txt
# 28 bars of a tenth of a second, each with a note and a drum.
{
  printf 'MThd\0\0\0\6\0\0\0\1\0\1MTrk\0\0\1\313\0\377\121\3\0\141\250'
  printf '\0\220\74\100\0\231\52\100\4\200\74\0\0\211\52\0%.0s' {1..28}
  printf '\0\377\57\0'
} >song.mid
mkdir music
cp song.mid music/theme.mid
cp "$root/tests/fuzz/seeds/musicxml/band.musicxml" song.musicxml
printf 'X:11\nK:G\nGABc d4|\n\nX:12\nK:D\nDEFG A4|\n' >book.abc
beatsynth tune.txt 2 200 song.wav --shape pluck --timbre saw -q
beatsynth tone A3 1 voice.wav --timbre ah --vibrato 30 -q
beatsynth tone A4 1 trumpet.wav --timbre saw -q
cp trumpet.wav ping.wav
ln -s /usr/share/sounds/sf2/TimGM6mb.sf2 game.sf2 # Debian installs it with libfluidsynth.

# These may run until Ctrl-C, and must not reach the real loudspeaker.
listen_briefly() {
  local status=0
  "$root/tests/with_sound_server.sh" timeout 1 bash -c "$1" || status=$?
  [[ $status == 0 || $status == 77 || $status == 124 ]]
}

# Indented examples, and whole commands in tables. Words in capitals mark a pattern, not a command.
# shellcheck disable=SC2016
commands=$(sed -nE -e 's/^    ((for .*|printf .*)?beatsynth .*)/\1/p' \
  -e 's/^\|.*\| `(beatsynth [^`]*)`.*/\1/p; s/^\| `(beatsynth [^`]*)`.*/\1/p' \
  "$root/README.md" "$root"/docs/*.md | grep -vE '\b[A-Z]{3,}\b.*\b[A-Z]{3,}\b|RECORDING|SCORE')
while IFS= read -r command; do
  echo "$command"
  if [[ $command == *game.sf2* && ! -e game.sf2 ]]; then
    echo "skipped, since there is no font" >&2
  elif [[ $command == *--play* || $command == *--watch* ]]; then
    listen_briefly "$command"
  else
    eval "$command"
  fi >/dev/null </dev/null
done <<<"$commands"
(($(wc -l <<<"$commands") >= 20)) # Or the patterns above have stopped matching.

# Each score in the manual reads without a warning.
awk '/^```$/ { file = "" } file { print >file } /^```score$/ { file = "example" ++count ".txt" }' \
  "$root/README.md" "$root"/docs/*.md
for score in example*.txt scores/*.txt; do
  beatsynth notes "$score" -q 2>warnings.txt >/dev/null
  [[ ! -s warnings.txt ]] || { cat warnings.txt >&2 && exit 1; }
done

# The recipe for games is one script, in which a failure may be only printed.
# shellcheck disable=SC2016
sed -n '/^```sh$/,/^```$/{/^```/!p}' "$root/docs/games.md" | bash -ex >recipe.log
[[ $(<recipe.log) != *failed* && -s game/theme/02-drums.ogg && -s game/theme-end.ogg && -s game/marsh.mid ]]

"$2" -B "$root/tests/cookbook.py" "$root/docs/cookbook.md"
