"""Measures isolated notes of a General MIDI font, and prints src/synth/instrument/measurements.inc.

docs/instruments.md has the method and the format.
"""
import itertools
import multiprocessing
import sys

import envelope
import numpy as np
import spectrum
from envelope import decibels
from font import Layout, Player
from scipy.ndimage import maximum_filter1d

# These are also in src/synth/instrument/sound_model.hpp.
VELOCITY, OTHER_VELOCITIES = 100, (40, 72, 127)
FIRST_DIGIT, DIGITS = ord("#"), 92
LOWEST_CENTS, CENTS_PER_STEP = -6000, 2
NO_CHANGE, CHANGE_STEPS_PER_DB = 66, 2

USUAL_KEYS, MAX_ZONE_KEYS = range(24, 103), 14
DRUM_KEYS = range(27, 88)
RECORDED_S, LONG_NOTE_S, STRIKE_S = 8, 36, .1
SLOWEST_RELEASE_DB_PER_S = 1
# What lies further below the note's loudest moment, or below the rest of its own, is left out.
RANGE_DB, MOMENT_RANGE_DB = 78, 68

HEADING = """\
// Made by scripts/measure-instruments from isolated notes of FluidR3_GM, which is copyright
// 2000-2002, 2008 Frank Wen, under the MIT licence. docs/instruments.md has the format.
// General MIDI's 128 programs, and then its standard drum kit."""


def digits(values):
    return "".join(chr(FIRST_DIGIT + int(value)) for value in np.clip(np.rint(values), 0, DIGITS - 1))


def level_digits(powers):
    """One digit for each, in steps of 1 dB down from 1. The lowest digit is silence."""
    return digits(DIGITS - 1 + decibels(powers)).rstrip(chr(FIRST_DIGIT))


def zones_of(layout, program):
    """The highest key of each zone and the key to measure: one for each sample, and more for a wide one."""
    samples = layout.samples_by_key(program, VELOCITY)
    for used, run in itertools.groupby(range(128), key=lambda key: samples[key]):
        keys = [key for key in run if key in USUAL_KEYS]
        if used and keys:
            for part in np.array_split(keys, -(-len(keys) // MAX_ZONE_KEYS)):
                yield int(part[-1]), int(part[len(part) // 2])


def describe(player, program, top_key, key):
    release = 0
    if program is not None:
        held = player.note(program, key, VELOCITY, RECORDED_S).mean(1)
        held_s = min(.6, envelope.span_of(held) / 4)
        release = envelope.release_rate(held, player.note(program, key, VELOCITY, held_s, 3).mean(1), held_s)

    def play(velocity, seconds):
        """What nothing damps, such as a drum or a bell, is struck and left to ring."""
        if release < SLOWEST_RELEASE_DB_PER_S:
            return player.note(program, key, velocity, STRIKE_S, seconds)
        return player.note(program, key, velocity, seconds)

    stereo = play(VELOCITY, RECORDED_S)
    left, right = np.sqrt(np.sum(stereo ** 2, 0))
    pan = np.arctan2(right, left) * 4 / np.pi - 1 if program is None else 0
    signal = stereo.mean(1)
    key_hz = 440 * 2 ** ((key - 69) / 12)

    span_s = envelope.span_of(signal)
    partials = spectrum.find_partials(signal, span_s, 0 if program is None else key_hz)
    lowest_hz = partials.strongest_hz.min() if len(partials.hertz) > 0 else 500
    spacing_hz = np.clip(lowest_hz, 100, 500) if program is None else np.clip(lowest_hz, key_hz / 2, key_hz)
    levels = envelope.levels(signal, span_s, 1 / spacing_hz)
    colours = spectrum.colours(signal, span_s, partials.hertz, spacing_hz, 0 if program is None else .33 * key_hz)
    # A colour is heard as far as its neighbours.
    nearby = maximum_filter1d(levels / levels.max(), 2 * len(levels) // len(colours) + 1)
    heard = np.interp(np.linspace(0, 1, len(colours)), np.linspace(0, 1, len(levels)), decibels(nearby))
    colours[decibels(colours) < np.maximum(-RANGE_DB - heard, -MOMENT_RANGE_DB)[:, None]] = 0

    decay = envelope.late_decay(play(VELOCITY, LONG_NOTE_S).mean(1)) if span_s == envelope.MAX_SPAN_S else 0
    motion = envelope.Motion()
    if program is not None:
        motion = envelope.motion_of(signal, partials.strongest_hz, spacing_hz, span_s)
    changes = [spectrum.tone_change(signal, play(velocity, 1).mean(1) * (VELOCITY / velocity) ** 2)
               for velocity in OTHER_VELOCITIES]

    # As if at full velocity and in the middle, where both channels have it alike.
    peak_db = decibels(levels.max() * (127 / VELOCITY) ** 4 / np.cos(pan * np.pi / 4) ** 2)
    pitch_hz = key_hz * partials.tuning
    figures = [top_key, key, round(peak_db, 1), round(span_s, 2), round(decay, 1), round(max(release, SLOWEST_RELEASE_DB_PER_S)),
               round(motion.vibrato_cents), round(motion.vibrato_hz, 1), round(motion.shimmer, 2), round(motion.shimmer_hz),
               round(partials.series_hz / pitch_hz, 3), round(1e6 * partials.stiffness), round(pan, 2)]
    steps = np.rint((1200 * np.log2(partials.hertz / pitch_hz) - LOWEST_CENTS) / CENTS_PER_STEP)
    count = len(steps)
    return "\n".join([
        " ".join(f"{figure + 0.:g}" for figure in figures),
        level_digits(levels / levels.max()),
        digits(np.c_[steps // DIGITS, steps % DIGITS].ravel()),
        digits(partials.tonal_shares[::-1] * (DIGITS - 1)).rstrip(chr(FIRST_DIGIT)),
        digits(NO_CHANGE + CHANGE_STEPS_PER_DB * np.concatenate(changes)),
        *(f"{level_digits(row[:count])}!{level_digits(row[count:])}" for row in colours)]) + "\n"


def open_font(path):
    global LAYOUT, PLAYER
    LAYOUT, PLAYER = Layout(path), Player(path)


def measure(program):
    zones = zip(DRUM_KEYS, DRUM_KEYS) if program is None else zones_of(LAYOUT, program)
    text = "".join(describe(PLAYER, program, top_key, key) for top_key, key in zones)
    return f'// {"Drums" if program is None else program + 1}\nR"({text})",'


if __name__ == "__main__":
    print(HEADING)
    with multiprocessing.Pool(initializer=open_font, initargs=sys.argv[1:2]) as pool:
        for measured in pool.imap(measure, [*range(128), None]):
            print(measured)
