#!/usr/bin/env bash
# check.sh BUILD_DIR: installs and packages a finished build in a scratch folder, and uses the
# results as an outsider would. FetchContent sees the last commit, not the working tree.
# Beyond the build's own packages it needs git, groff-base, dpkg-dev, file and timgm6mb-soundfont.
set -euo pipefail
root=$(CDPATH='' cd -- "$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")/../.." && pwd)
# shellcheck source=scripts/common.sh
source "$root/scripts/common.sh"

(($# == 1)) || fail "usage: $0 BUILD_DIR"
build_dir=$(readlink -f -- "$1")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
prefix="$scratch/moved prefix"
score=$prefix/share/beatsynth/scores/arpeggio.txt

# expect_loop FILE: a WAV that holds two seconds of 16-bit sound, and is not silent.
expect_loop() {
  local sample_bytes=$((2 * 44100 * 2))
  [[ $(head -c 4 "$1") == RIFF ]] || fail "$1 is not a WAV file"
  (($(wc -c <"$1") > sample_bytes)) || fail "$1 is too short"
  (($(tr -d '\0' <"$1" | wc -c) > sample_bytes / 2)) || fail "$1 is silent"
}

# expect_completion EXPECTED WORD...: what Tab offers after "beatsynth WORD...".
expect_completion() {
  local expected=$1
  COMP_WORDS=(beatsynth "${@:2}")
  COMP_CWORD=$(($# - 1))
  _beatsynth
  [[ ${COMPREPLY[*]} == "$expected" ]] || fail "'${*:2}' completes to '${COMPREPLY[*]}'"
}

# run_outside NAME SETTING...: builds the outside project, unoptimised, and runs its program and
# its plug-in.
run_outside() {
  quietly cmake -S outside -B "$1" -DCMAKE_BUILD_TYPE= "${@:2}"
  quietly cmake --build "$1" --parallel "$cores"
  "$1/outside" "$score" "$1.wav"
  expect_loop "$1.wav"
  "$1/host" "$1/libplugin.so" "$score" plugin.wav
  cmp "$1.wav" plugin.wav
}

say "the installed program renders, also after a move"
quietly cmake --install "$build_dir" --prefix "$scratch/prefix"
mv prefix "$prefix"
"$prefix/bin/beatsynth" "$score" 2 20 installed.wav --quiet
expect_loop installed.wav
if grep -rF --include='*.cmake' -e "$root/" -e "$build_dir/" "$prefix"; then
  fail "the installed package points back at the checkout"
fi

say "the man page loads without warnings"
# Minimal images replace man with a stub, so this calls the formatter itself.
groff -man -ww -Tascii -P-cbou "$prefix/share/man/man1/beatsynth.1" >man.txt 2>man.log
[[ ! -s man.log ]] || fail "$(<man.log)"
for text in 'beatsynth render TABLE [SECONDS] OUT' '-r, --rate HZ' 'EXIT STATUS'; do
  grep -qF -e "$text" man.txt || fail "the man page lacks '$text'"
done

say "the completion offers commands, options, choices and files"
# shellcheck source=/dev/null
source "$prefix/share/bash-completion/completions/beatsynth"
expect_completion shepard she
expect_completion installed.wav insta
expect_completion --transpose tune.txt --transp
expect_completion --down shepard --do
expect_completion '' analyze --do
expect_completion '16 24 float' tone --bits ''
expect_completion float tone --bits = f
expect_completion square tune.txt --timbre sq
expect_completion installed.wav tone --timbre insta
expect_completion pluck table tune.txt --shape p
expect_completion trumpet tune.txt --instrument trump

say "the .deb names its dependencies, and its program renders"
quietly cpack --config "$build_dir/CPackConfig.cmake" -B deb
depends=$(dpkg-deb --field deb/beatsynth_*.deb Depends)
for package in libc6 libsndfile1 libebur128-1 libmp3lame0 libsoxr0; do
  [[ $depends == *"$package"* ]] || fail "the .deb lacks $package among: $depends"
done
dpkg-deb --extract deb/beatsynth_*.deb unpacked
unpacked/usr/bin/beatsynth unpacked/usr/share/beatsynth/scores/arpeggio.txt 2 20 deb.wav --quiet
cmp installed.wav deb.wav
unpacked/usr/bin/beatsynth unpacked/usr/share/beatsynth/scores/ferry.txt band.wav --stereo -q
expect_loop band.wav

say "an outside project builds against the installed package"
cp -r "$root/tests/package" outside
run_outside found "-DCMAKE_PREFIX_PATH=$prefix"
cmp installed.wav found.wav

say "the manual's C++ programs build and run"
awk '/^```$/ { file = "" } file { print >file } /^```cpp$/ { file = "example" ++count ".cpp" }' \
  "$root/docs/library.md"
# One note of 32 bars.
printf 'MThd\0\0\0\6\0\0\0\1\0\1MTrk\0\0\0\15\0\220\74\100\201\0\200\74\0\0\377\57\0' >song.mid
cp installed.wav ping.wav
ln -s /usr/share/sounds/sf2/TimGM6mb.sf2 game.sf2
for example in example*.cpp; do
  cp "$example" outside/main.cpp
  quietly cmake --build found --target outside
  found/outside
done
[[ -s song.csv && -s song.flac && -s own.flac && -s stems/01-piano.ogg ]] ||
  fail "the manual's programs wrote too little"
cp "$root/tests/package/main.cpp" outside

say "an outside project builds through FetchContent, and installs nothing of ours"
run_outside fetched "-DGIT_URL=file://$root" "-DGIT_COMMIT=$(git -C "$root" rev-parse HEAD)"
quietly cmake --install fetched --prefix "$scratch/parent"
[[ ! -e parent ]] || fail "the parent project installed beatsynth's files"
