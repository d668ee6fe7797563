#!/usr/bin/env bash
# old_cpus.sh PROGRAM: one x86-64 binary must make the same sound on CPUs without AVX or AVX-512.
set -euo pipefail
program=$1
score=$(dirname "$0")/../scores/chorale.txt
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

samples() { "$@" - -q | od -An -v -td2 -w2; }

# The network's kernel must find the same keys.
"$program" "$(dirname "$0")/../scores/arpeggio.txt" 2 "$folder/played.wav" --instrument piano -q
keys() { "$@" notes "$folder/played.wav" -q | cut -d, -f2; }
for cpu in Nehalem Haswell; do
  cmp <(keys "$program") <(keys qemu-x86_64 -cpu "$cpu,check=off" "$program")
done

# The first job takes the carrier matrix, and the second the FFT.
for timbre in sine saw; do
  job=("$program" "$score" 10 400 --shape pluck --timbre "$timbre")
  samples "${job[@]}" >"$folder/native"
  for cpu in Nehalem Haswell; do
    samples qemu-x86_64 -cpu "$cpu,check=off" "${job[@]}" >"$folder/$cpu"
    # Kernels round differently, so a sample may fall to the other side of a step.
    paste "$folder/native" "$folder/$cpu" | awk 'NF != 2 || ($1 - $2) ^ 2 > 1 { exit 1 }'
    echo "$cpu, $timbre: within 1 LSB"
  done
done
