"""Recordings with known notes: random music, on sampled and invented instruments, in a random room."""
import sys
from functools import cache
from pathlib import Path

import compose
import models
import numpy as np
import organs
import singer
from compose import SECONDS, log_uniform
from models import RATE, SAMPLES, drift, gain_of
from scipy.signal import fftconvolve, resample_poly

sys.path.append(str(Path(__file__).resolve().parents[1] / "instruments"))
import font  # noqa: E402

# TimGM6mb is left out, so that the benchmark's sounds are new to the network.
FONTS = ["FluidR3_GM.sf2", "MuseScore_General_Full.sf2"]
# General MIDI's programs, from 0. The drawbar organ, 16, is left out: both fonts play it an octave low.
PIANOS, GUITARS, ORGANS = [0, 0, 0, 1, 2, 3], [24, 24, 25, 25, 26, 27, 28], [17, 18, 19, 19, 19, 20, 21]
OTHER_KEYS = [4, 5, 6, 7, 8, 10, 11, 12, 15, 29, 30, 45, 46, 48, 48, 49, 50, 52, 53, 61, 62, 80, 81, 89, 90, 104, 105, 107, 108]
BASSES = [32, 33, 34, 35, 36, 38, 39]
# Each with its lowest and highest key.
SOLOISTS = {40: (55, 96), 41: (48, 84), 42: (36, 76), 43: (28, 60), 48: (36, 90), 52: (43, 79), 53: (45, 79), 56: (54, 84), 57: (40, 72),
            58: (29, 58), 60: (41, 77), 64: (56, 87), 65: (49, 81), 66: (44, 76), 67: (36, 68), 68: (58, 91), 69: (52, 81), 70: (34, 72),
            71: (50, 91), 72: (74, 104), 73: (60, 96), 74: (60, 96), 75: (60, 90), 78: (65, 98), 79: (60, 88), 22: (60, 88), 110: (55, 90)}


@cache
def player(name):
    return font.Player(Path("/usr/share/sounds/sf2") / name)


def sampled(draw, notes, program):
    """The keys are shifted and bent back, so that each sample serves many pitches. The program None is the drums."""
    synth, channel = player(draw.choice(FONTS)), font.DRUM_CHANNEL if program is None else 0
    shift = 0 if program is None else int(draw.integers(-4, 5))
    synth.send("system_reset")
    synth.record(.05)
    synth.send("program_change", channel, int(program or 0))
    synth.send("pitch_wheel_sens", channel, 8)
    synth.send("pitch_bend", channel, int(8192 + 1024 * (draw.normal(0, .06) - shift)))
    events = sorted([(n.onset, round(127 * n.force), n.key) for n in notes] + [(n.end - .002, 0, n.key) for n in notes])
    blocks, frames = [], 0
    for time, velocity, key in events + [(SECONDS + .1, 0, 60)]:
        blocks.append(synth.record(max(0, time - frames / font.RATE)))
        frames += len(blocks[-1])
        synth.send("noteon", channel, int(key) + shift, velocity)
    left = draw.random()
    return resample_poly(np.concatenate(blocks) @ np.float32([left, 1 - left]), 160, 441)[:SAMPLES]


def levelled(sound):
    return sound / (sound.std() + 1e-12)


def soloist(draw, notes):
    keys = [note.key for note in notes] or [60]
    able = [program for program, (low, high) in SOLOISTS.items() if low - 2 <= min(keys) and max(keys) <= high + 2]
    return sampled(draw, notes, draw.choice(able)) if able and draw.random() < .55 else models.sustained(draw, notes)


def perform(draw):
    """The kind of music, its sound and its notes."""
    kind = draw.choice(["piano", "guitar", "ensemble", "solo", "voice", "organ", "keys", "clusters", "plain", "band", "noise"],
                       p=[.21, .09, .18, .08, .14, .13, .04, .03, .06, .03, .01])
    is_sampled = draw.random() < (.25 if kind == "organ" else .6)
    if kind == "plain":
        model = draw.choice([models.oscillator, models.bars], p=[.7, .3])
        low = draw.integers(72, 90) if draw.random() < .6 else draw.integers(24 if model is models.oscillator else 48, 72)
        notes = compose.lone_tones(draw) if model is models.oscillator and draw.random() < .5 else compose.melody(draw, low, low + 19)
        return kind, model(draw, notes), notes
    if kind in ("piano", "organ", "keys", "clusters"):
        low = draw.integers(40, 70)
        is_melody = draw.random() < (.1 if kind == "piano" else .4)
        notes = compose.melody(draw, low, low + 22) if is_melody else compose.keyboard(draw, kind == "piano")
        if kind == "clusters":
            return kind, models.clusters(draw, notes), notes
        if is_sampled:
            return kind, sampled(draw, notes, draw.choice({"piano": PIANOS, "organ": ORGANS, "keys": OTHER_KEYS}[kind])), notes
        if kind == "organ":
            return kind, draw.choice([organs.pipes, organs.drawbars])(draw, notes), notes
        return kind, models.struck(draw, notes, kind == "piano"), notes
    if kind == "guitar":
        notes = compose.guitar(draw)
        return kind, sampled(draw, notes, draw.choice(GUITARS)) if is_sampled else models.struck(draw, notes, False), notes
    if kind == "solo":
        low = draw.integers(30, 82) if draw.random() < .4 else draw.integers(36, 62)
        notes = compose.melody(draw, low, low + 20)
        return kind, soloist(draw, notes), notes
    if kind == "voice":
        low = draw.integers(41, 65)
        return kind, *singer.sing(draw, compose.melody(draw, low, low + 15, .5))
    if kind == "ensemble":
        parts = compose.parts(draw, draw.choice([2, 3, 4, 4, 4, 5]))
        return kind, sum(levelled(soloist(draw, part)) * gain_of(draw.normal(0, 3)) for part in parts), sum(parts, [])
    piece = compose.Piece(draw, log_uniform(draw, .38, .8))
    hits = [piece.note(beat, length, draw.choice([36, 36, 38, 38, 42, 42, 42, 46, 49, 51, 39]), 1, .003) for beat, length in piece.rhythm([.5, .5, .25, 1])]
    drums = levelled(sampled(draw, hits, None))
    if kind == "noise":
        return kind, drums if is_sampled else coloured_noise(draw) * gain_of(draw.uniform(0, 12) * drift(draw, SAMPLES, 4000)), []
    bass, chords = compose.one_at_a_time(piece.line(28, 48, [.5, 1, 1, 2], .9, .005)), compose.playable(piece.chords_of(50, 74, [.5, 1, 2, 4], 4, .9, .005))
    tune = compose.one_at_a_time(piece.line(62, 84, compose.lengths_of(draw), .95, .005))
    sounds = [sampled(draw, bass, draw.choice(BASSES)), sampled(draw, chords, draw.choice(PIANOS + GUITARS + OTHER_KEYS)), soloist(draw, tune)]
    return kind, sum(levelled(sound) * gain_of(draw.normal(0, 3)) for sound in sounds) + drums * gain_of(draw.uniform(-12, 2)), bass + chords + tune


def filtered(sound, gain):
    return np.fft.irfft(np.fft.rfft(sound) * gain(np.maximum(np.fft.rfftfreq(len(sound), 1 / RATE), 8)), len(sound))


def coloured_noise(draw):
    slope, shape = draw.uniform(0, 1.2), models.body(draw, 3)
    return levelled(filtered(draw.normal(size=SAMPLES), lambda hz: hz ** -slope * shape(hz) ** .5))


def room(draw):
    """An impulse response: the direct sound, a few echoes, and a tail that grows duller."""
    seconds = log_uniform(draw, .15, 2.2)
    age = np.arange(2 * round(seconds * RATE / 2)) / RATE
    dull = filtered(draw.normal(size=len(age)), lambda hz: 1 / (1 + hz / 1500))
    response = (dull * gain_of(-60 * age / seconds) + .3 * draw.normal(size=len(age)) * gain_of(-110 * age / seconds)) * (age > draw.uniform(.003, .025))
    response *= gain_of(draw.uniform(-18, 4)) / np.linalg.norm(response)
    response[draw.integers(20, 500, 5)] += draw.normal(0, .2, 5)
    response[0] = 1
    return response


def record(draw, sound):
    if draw.random() < .8:
        sound = fftconvolve(sound, room(draw))[:SAMPLES]
    sound = levelled(sound)
    if draw.random() < .8:
        shape, top_hz = models.body(draw, draw.uniform(0, 3)), log_uniform(draw, 3000, 30000)
        sound = levelled(filtered(sound, lambda hz: shape(hz) ** .6 / (1 + (hz / top_hz) ** 8)))
    if draw.random() < .15:
        drive = draw.uniform(.05, .35)
        sound = np.tanh(drive * sound + .1) / drive
    if draw.random() < .75:
        sound += gain_of(draw.uniform(-60, -20)) * coloured_noise(draw)
    if draw.random() < .15:
        hum = models.ring(draw.random(6) ** 3, draw.choice([50, 60]) * np.arange(1., 7), 0, SECONDS, draw)
        sound += gain_of(draw.uniform(-55, -30)) * hum
    for _ in range(draw.choice([0, 0, 2, 6])):
        models.add(sound, draw.uniform(0, SECONDS - .1), gain_of(draw.uniform(-30, -5)) * models.noise_burst(draw, log_uniform(draw, .002, .04), draw.uniform(.3, .99)))
    return sound.astype("f4")


def recording(seed):
    draw = np.random.default_rng(seed)
    kind, sound, notes = perform(draw)
    is_straight_from_a_program = kind in ("plain", "organ") and draw.random() < .35
    sound = sound.astype("f4") if is_straight_from_a_program else record(draw, sound)
    if notes and draw.random() < .25:  # It begins on a note, or in the middle of one.
        start = min(note.onset for note in notes) + draw.choice([0, draw.uniform(0, 1.5)])
        sound[:round(start * RATE)] = 0
        notes = [compose.Note(max(n.onset, start), n.end, n.key, n.force) for n in notes if n.end > start + .05]
    return kind, sound, notes
