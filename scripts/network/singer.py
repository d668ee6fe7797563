"""A singer of random syllables, trained or not. A note begins with its vowel, and its key is the middle of its pitch."""
import numpy as np
from compose import Note, log_uniform
from models import RATE, SAMPLES, STEP, TOP_HZ, add, body, drift, gain_of, harmonics, hz_of
from scipy.ndimage import gaussian_filter1d
from scipy.signal import butter, lfilter

POINTS = SAMPLES // STEP + 1
TIMES = np.arange(POINTS) * STEP / RATE
# The first three formants of a man's vowels.
VOWELS = np.array([(730, 1090, 2440), (530, 1840, 2480), (270, 2290, 3010), (500, 840, 2410), (300, 870, 2240), (660, 1720, 2410), (500, 1400, 2400)])
# For each kind of consonant: its longest time, the range of its voicing in dB, its formants and its noise.
CONSONANTS = {"nasal": (.14, (-12, -2), (250, 1100, 2300), 0), "liquid": (.11, (-10, -1), (330, 1300, 2700), 0),
              "voiced stop": (.09, (-35, -12), (220, 1600, 2600), .4), "stop": (.1, (-70, -40), (300, 1700, 2600), .7),
              "fricative": (.17, (-70, -25), (300, 1600, 2600), 1), "catch": (.06, (-25, -5), None, 0)}


def between(start, end):
    return slice(max(0, round(start * RATE / STEP)), max(0, round(end * RATE / STEP)))


def hiss(draw, seconds, low_hz):
    noise = lfilter(*butter(2, [low_hz, min(low_hz * draw.uniform(2, 5), 7800)], "bandpass", fs=RATE), draw.normal(size=round(seconds * RATE) + 9))
    return noise / noise.std() * np.hanning(len(noise)) ** .5


class Song:
    """The curves of one performance."""

    def __init__(self, draw, first_key):
        self.draw = draw
        self.keys, self.bends = np.full(POINTS, float(first_key)), np.zeros(POINTS)
        self.db, self.formants = np.full(POINTS, -90.), np.tile(VOWELS[0], (POINTS, 1)).astype(float)
        self.noise = np.zeros(SAMPLES)
        self.unrest, self.slurs = draw.uniform(.3, 1.4), draw.choice([0, .1, .3, .9], p=[.4, .3, .2, .1])
        self.vibrato, self.vibrato_hz = log_uniform(draw, .05, .9), draw.uniform(4.5, 6.8)

    def vowel(self, note, is_slurred):
        draw, rest, span = self.draw, between(note.onset, 99), between(note.onset, note.end)
        age = TIMES[span] - note.onset
        self.keys[rest] = note.key + draw.normal(0, .22) * self.unrest
        self.db[span] = 20 * np.log10(note.force) + draw.normal(0, 2) + draw.normal(-2, 4) * age / max(age[-1], .6)
        self.bends[span] = (self.vibrato * np.clip((age - draw.uniform(0, .3)) / .3, 0, 1) * np.sin(2 * np.pi * self.vibrato_hz * age)
                            + draw.normal(0, .45) * self.unrest * (age / max(age[-1], .3) - .5))
        if not is_slurred:
            self.formants[rest] = VOWELS[draw.integers(len(VOWELS))] * np.exp(draw.normal(0, .07, 3))
            self.db[span] -= draw.uniform(0, 9) * np.exp(-age / draw.uniform(.015, .07))
            self.bends[span] += draw.normal(-.9, 1.2) * self.unrest * np.exp(-age / min(log_uniform(draw, .02, .18), age[-1] / 3.5))
        if draw.random() < .2:  # A diphthong or a last consonant is no new note.
            self.formants[between(note.onset + draw.uniform(.5, .85) * age[-1], 99)] = VOWELS[draw.integers(len(VOWELS))]

    def consonant(self, note, room_s):
        draw = self.draw
        longest_s, voicing_db, formants, noise = list(CONSONANTS.values())[draw.integers(len(CONSONANTS))]
        seconds = min(draw.uniform(.4, 1) * longest_s, room_s)
        span = between(note.onset - seconds, note.onset)
        self.db[span] = 20 * np.log10(note.force) + draw.uniform(*voicing_db)
        self.keys[between(note.onset - seconds * draw.uniform(0, 1), note.onset)] = note.key
        self.bends[span] = draw.normal(-.8, .8) * self.unrest
        if formants:
            self.formants[span] = formants
        if noise:
            seconds *= noise ** 2
            add(self.noise, max(note.onset - seconds, 0), note.force * gain_of(draw.uniform(-34, -12)) * hiss(draw, seconds, log_uniform(draw, 900, 4500)))

    def release(self, note, pause_s):
        draw = self.draw
        span = between(max(note.end - draw.uniform(.03, .2), (note.onset + note.end) / 2), note.end)
        ramp = np.linspace(0, 1, len(self.db[span])) ** 2
        self.db[span] -= 18 * ramp
        self.bends[span] += draw.normal(-.5, 1) * self.unrest * ramp
        if pause_s > .3 and draw.random() < .6:
            add(self.noise, note.end, note.force * gain_of(draw.uniform(-42, -24)) * hiss(draw, pause_s * .8, log_uniform(draw, 500, 1500)))

    def sound(self, size):
        """Also returns the pitch curve. `size` scales the formants."""
        draw = self.draw
        glide = draw.uniform(2, 7)
        smooth = gaussian_filter1d(self.keys, glide)
        overshoot = draw.uniform(0, .6) * (smooth - gaussian_filter1d(self.keys, 2.5 * glide))
        keys = smooth + overshoot + gaussian_filter1d(self.bends, 1.5) + self.unrest * (.15 * drift(draw, POINTS, 25) + .05 * drift(draw, POINTS, 3))
        number = np.arange(1, min(50, int(TOP_HZ / hz_of(keys.min()))) + 1)[:, None]
        hz = number * hz_of(keys)
        amplitudes = number ** -draw.uniform(.7, 2) * body(draw, 3)(hz)
        for formant in [*gaussian_filter1d(self.formants, draw.uniform(1.5, 4), axis=0).T, 3400, 4300]:
            formant = formant * size
            amplitudes /= np.hypot(1 - (hz / formant) ** 2, hz * (draw.uniform(60, 160) + formant / 25) / formant ** 2)
        amplitudes = amplitudes / np.linalg.norm(amplitudes, axis=0)
        amplitudes += gain_of(draw.uniform(-60, -35)) / number ** .5
        swell = gaussian_filter1d(gain_of(self.db), draw.uniform(1, 2.5)) * gain_of(self.unrest * (1.2 * drift(draw, POINTS, 30) + .4 * drift(draw, POINTS, 2)))
        breath = gain_of(draw.uniform(-50, -22)) * hiss(draw, 13, log_uniform(draw, 400, 2000))[RATE // 2:][:SAMPLES] * np.repeat(swell[:-1], STEP)
        return harmonics(hz_of(keys), amplitudes * swell, draw) + breath + self.noise, keys


def sing(draw, notes):
    """Returns the sound, and the notes as they were sung."""
    notes = [note for note in notes if note.end - note.onset > .09]
    song = Song(draw, notes[0].key)
    for before, note, after in zip([None] + notes, notes, notes[1:] + [None]):
        is_joined = before and note.onset - before.end < .02
        is_slurred = is_joined and before.key != note.key and draw.random() < song.slurs
        if not is_joined:
            song.keys[between(max(note.onset - .2, before.end + .02 if before else 0), 99)] = note.key
        song.vowel(note, is_slurred)
        if not is_slurred and (is_joined or draw.random() < .8):
            song.consonant(note, (note.onset - before.onset) * .4 if before else .1)
        if not after or after.onset - note.end > .05:
            song.release(note, after.onset - note.end if after else 0)
    sound, keys = song.sound(np.interp(np.mean([note.key for note in notes]), [52, 66], [1, 1.18]) * draw.uniform(.92, 1.08))
    return sound, [Note(n.onset, n.end, float(np.median(keys[between(n.onset, n.end)])), n.force) for n in notes]
