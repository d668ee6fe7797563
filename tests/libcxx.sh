#!/usr/bin/env bash
# libcxx.sh FOLDER: builds the program in FOLDER with Clang 19 and libc++, and runs the manual's
# commands on it. Beyond the build's own packages it needs Debian's clang-19.
set -euo pipefail
root=$(CDPATH='' cd -- "$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")/.." && pwd)
# shellcheck source=scripts/common.sh
source "$root/scripts/common.sh"

(($# == 1)) || fail "usage: $0 FOLDER"
mkdir -p "$1"
folder=$(readlink -f -- "$1")
libcxx=$folder/libcxx

# Debian installs one version of libc++ at a time, so installing this one would remove any other.
if [[ ! -d $libcxx ]]; then
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  (cd "$scratch" && quietly apt-get download libc++-19-dev libc++abi-19-dev) ||
    fail "could not download libc++ 19; as root, run: apt-get update"
  for package in "$scratch"/*.deb; do dpkg-deb --extract "$package" "$scratch/files"; done
  # With only the archives left, the program cannot load the system's version.
  rm "$scratch"/files/usr/lib/llvm-19/lib/*.so
  mv "$scratch/files/usr/lib/llvm-19" "$libcxx"
fi

quietly cmake -S "$root" -B "$folder" -DCMAKE_CXX_COMPILER=clang++-19 \
  -DCMAKE_CXX_FLAGS="-nostdinc++ -isystem '$libcxx/include/c++/v1'" \
  -DCMAKE_EXE_LINKER_FLAGS="-stdlib=libc++ -L'$libcxx/lib'" \
  -DBEATSYNTH_WERROR=ON
compile "$folder" beatsynth
quietly "$root/tests/docs_commands.sh" "$folder/beatsynth" "$(system_python)"
