"""check_instruments.py FONT MEASUREMENTS KITS: holds each zone's level and length against the font.

The notes are played from MIDI files by FluidSynth's own program. No code is shared with the
measurement, so that a fault there cannot hide itself. docs/instruments.md has the format.
"""
import re
import struct
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy.signal import butter, sosfilt  # type: ignore[import]

Powers = NDArray[np.float64]

# These are also in src/synth/instrument/sound_model.hpp and sound_model.cpp.
KNOT_ORIGIN_S, LONGEST_SPAN_S, LEVEL_KNOTS, ZONE_LINES = .02, 5, 36, 14
FIRST_DIGIT, PEAK_DIGIT = "#", "~"

RATE_HZ, VELOCITY, DRUMS, DRUM_CHANNEL = 44100, 100, 128, 9
# The programs of the other kits. Here a kit counts as the program DRUMS plus its own.
KITS = (8, 16, 24, 25, 32, 40, 48)
# Some samples have an offset, which nobody hears.
SUBSONIC_FILTER = butter(3, 16, "highpass", fs=RATE_HZ, output="sos")
BLOCK_MS, GAP_MS = 10, 100

# A note's length is the time in which it gives off this share of its energy.
LENGTH_SHARE = .99
LENGTH_SLACK_S = .03


@dataclass
class Take:
    """One way to play a zone's key, and how far the model may then be off."""
    name: str
    held_ms: int
    heard_ms: int
    max_error_db: float
    max_length_ratio: float


# These two play a note as it was measured, so the model must fit closely. It damps even a struck
# note a little, which shortens one that beats.
HELD, STRUCK = Take("held", 5000, 5000, 1.5, 1.25), Take("struck", 100, 5000, 1.5, 1.5)
# The model has only one steady slope for a late decay, and one for a release.
HELD_LONG, RELEASED = Take("held long", 8000, 8000, 3, 2), Take("released", 500, 4000, 3, 2)
# The highest keys of this program swell by 7 dB when they are let go, which no slope can follow.
ECHOES, ECHOES_RELEASED = 102, replace(RELEASED, max_error_db=5)
# A release that is no faster marks a note that nothing damps.
UNDAMPED_DB_PER_S = 1


@dataclass
class Zone:
    key: int
    peak_db: float
    span_s: float
    decay_db_per_s: float
    release_db_per_s: float
    pan: float
    levels_db: list[int]


def read_zones(text: str) -> Iterator[Zone]:
    lines = text.splitlines()
    for figures, levels in zip(lines[::ZONE_LINES], lines[1::ZONE_LINES]):
        _, key, peak_db, span_s, decay, release, *_, pan = map(float, figures.split())
        digits = levels.ljust(LEVEL_KNOTS, FIRST_DIGIT)
        levels_db = [ord(digit) - ord(PEAK_DIGIT) for digit in digits]
        yield Zone(int(key), peak_db, span_s, decay, release, pan, levels_db)


def model_powers(zone: Zone, take: Take, is_drum: bool) -> Powers:
    """The mean square of each block, as src/synth/instrument/envelope.cpp shapes it."""
    ages_s = (np.arange(take.heard_ms) + .5) / 1000
    knots_s = np.geomspace(KNOT_ORIGIN_S, KNOT_ORIGIN_S + zone.span_s, LEVEL_KNOTS) - KNOT_ORIGIN_S
    level_db = zone.peak_db + np.interp(ages_s, knots_s, zone.levels_db)
    level_db -= zone.decay_db_per_s * np.maximum(0, ages_s - zone.span_s)
    if zone.span_s < LONGEST_SPAN_S:
        level_db[ages_s > zone.span_s] = -np.inf
    if not is_drum:
        level_db -= zone.release_db_per_s * np.maximum(0, ages_s - take.held_ms / 1000)
    gain = (VELOCITY / 127) ** 2 * np.cos(zone.pan * np.pi / 4)
    return block_means(gain ** 2 * 10 ** (level_db / 10), BLOCK_MS)


def block_means(values: Powers, size: int) -> Powers:
    return np.asarray(values.reshape(-1, size).mean(axis=1))


def midi_file(program: int, notes: list[tuple[Zone, Take]]) -> bytes:
    """A tick is a millisecond. Each note is silenced before the next one's gap."""
    channel = DRUM_CHANNEL if program >= DRUMS else 0
    note_off, note_on, control, program_change, volume, sound_off = 0x80, 0x90, 0xB0, 0xC0, 7, 120

    def event(after_ms: int, status: int, *data: int) -> bytes:
        return bytes([0x80 | after_ms >> 7, after_ms & 0x7F, status | channel, *data])

    track = event(0, program_change, program % DRUMS) + event(0, control, volume, 127)
    for zone, take in notes:
        track += event(GAP_MS, note_on, zone.key, VELOCITY)
        track += event(take.held_ms, note_off, zone.key, 0)
        track += event(take.heard_ms - take.held_ms, control, sound_off, 0)
    track += b"\0\xFF\x2F\0"
    return struct.pack(">4sIHHH4sI", b"MThd", 6, 0, 1, 500, b"MTrk", len(track)) + track


def font_powers(font: str, program: int, notes: list[tuple[Zone, Take]]) -> Iterator[Powers]:
    """The mean square of each block of each note, with both channels mixed."""
    with tempfile.TemporaryDirectory() as folder:
        score, sound = Path(folder, "notes.mid"), Path(folder, "notes.raw")
        score.write_bytes(midi_file(program, notes))
        subprocess.run(["fluidsynth", "-niq", "-R0", "-C0", f"-r{RATE_HZ}", "-Traw", "-Ofloat",
                        "-osynth.dynamic-sample-loading=1", f"-F{sound}", font, score], check=True)
        stereo = np.fromfile(sound, np.float32)
    end_ms = 0
    mono = (stereo[::2] + stereo[1::2]) / 2
    for _, take in notes:
        start_ms = end_ms + GAP_MS
        end_ms = start_ms + take.heard_ms
        note = sosfilt(SUBSONIC_FILTER, mono[start_ms * RATE_HZ // 1000:end_ms * RATE_HZ // 1000])
        yield block_means(note ** 2, BLOCK_MS * RATE_HZ // 1000)


def length_of(powers: Powers) -> float:
    blocks = np.searchsorted(np.cumsum(powers), LENGTH_SHARE * powers.sum()) + 1
    return float(blocks * BLOCK_MS / 1000)


def takes_of(program: int, zone: Zone) -> list[Take]:
    if program >= DRUMS:
        return [STRUCK]
    released = ECHOES_RELEASED if program == ECHOES else RELEASED
    if zone.release_db_per_s <= UNDAMPED_DB_PER_S:
        return [STRUCK, released]
    return [HELD, HELD_LONG, released]


def faults_of(font: str, program: int, zones: list[Zone]) -> Iterator[str]:
    notes = [(zone, take) for zone in zones for take in takes_of(program, zone)]
    for (zone, take), heard in zip(notes, font_powers(font, program, notes)):
        model = model_powers(zone, take, program >= DRUMS)
        error_db = 10 * np.log10(model.sum() / heard.sum())
        shorter_s, longer_s = sorted([length_of(model), length_of(heard)])
        if not (abs(error_db) <= take.max_error_db
                and longer_s <= take.max_length_ratio * shorter_s + LENGTH_SLACK_S):
            name = f"kit {program - DRUMS + 1}" if program >= DRUMS else f"program {program + 1}"
            yield (f"{name}, key {zone.key}, {take.name}: {error_db:+.1f} dB, and "
                   f"{length_of(model):.2f} s long where the font has {length_of(heard):.2f} s")


def read_texts(path: str, count: int) -> list[str]:
    texts = re.findall(r'^R"\((.*?)^\)",$', Path(path).read_text(), re.M | re.S)
    if len(texts) != count:
        sys.exit(f"{path} holds {len(texts)} instruments instead of {count}")
    return texts


def read_kits(standard: list[Zone], texts: list[str]) -> Iterator[list[Zone]]:
    """The drums that each kit has of its own, and those that it borrows."""
    stored = [standard]
    for text in texts:
        borrowed, own = text.split("\n", 1)
        stored.append(list(read_zones(own)))
        zones = list(stored[-1])
        for key, lender, gain_db in (entry.split(",") for entry in borrowed.split()):
            zone = next(zone for zone in stored[int(lender)] if zone.key == int(key))
            zones.append(replace(zone, peak_db=zone.peak_db + float(gain_db)))
        yield zones


def main(font: str, measurements: str, kits: str) -> None:
    programs = {program: list(read_zones(text))
                for program, text in enumerate(read_texts(measurements, DRUMS + 1))}
    for kit, zones in zip(KITS, read_kits(programs[DRUMS], read_texts(kits, len(KITS)))):
        programs[DRUMS + kit] = zones
    faults = 0
    for program, zones in programs.items():
        for fault in faults_of(font, program, zones):
            print(fault, file=sys.stderr)
            faults += 1
    if faults > 0:
        sys.exit(f"the model is off from the font in {faults} notes")


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    main(*sys.argv[1:])
