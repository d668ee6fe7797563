#!/usr/bin/env bash
# with_sound_server.sh COMMAND...: runs it where the only sound device is a PulseAudio server of its
# own, which plays into nothing. Exits with 77, a skipped test, where PulseAudio is not installed.
set -euo pipefail
if ! command -v pulseaudio >/dev/null || ! command -v parec >/dev/null; then
  echo "skipped: this needs pulseaudio and parec" >&2
  exit 77
fi

desktop=$(mktemp -d)
export HOME=$desktop XDG_RUNTIME_DIR=$desktop XDG_CONFIG_HOME=$desktop
export PULSE_SERVER=unix:$desktop/socket JACK_DEFAULT_SERVER=none AUDIODEVICE=none
export DBUS_SESSION_BUS_ADDRESS=unix:path=$desktop/none
printf 'pcm.!default { type pulse server "%s" }\n' "$PULSE_SERVER" >"$desktop/.asoundrc"
pulseaudio -n --exit-idle-time=-1 -L 'module-null-sink rate=44100 channels=1 norewinds=1' \
  -L "module-native-protocol-unix auth-anonymous=1 socket=$desktop/socket" 2>"$desktop/log" &
server=$!
trap 'kill "$server"; wait "$server" || true; rm -rf "$desktop"' EXIT

for _ in {1..200}; do
  [[ ! -S $desktop/socket ]] || break
  sleep 0.05
done
[[ -S $desktop/socket ]] || { cat "$desktop/log" >&2 && exit 1; }
"$@"
