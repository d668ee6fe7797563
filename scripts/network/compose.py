"""Random music with the habits of real music: scales, chords, octaves, repeated notes and rests."""
from dataclasses import dataclass

import numpy as np

SECONDS = 12
SCALES = [(0, 2, 4, 5, 7, 9, 11), (0, 2, 3, 5, 7, 8, 11), (0, 2, 3, 5, 7, 8, 10), (0, 2, 4, 6, 7, 9, 10)]


@dataclass
class Note:
    onset: float
    end: float
    key: float
    force: float  # From 0 to 1, as a velocity.


def log_uniform(draw, low, high):
    return float(np.exp(draw.uniform(np.log(low), np.log(high))))


class Piece:
    """A key, a pulse and a row of chords, which all parts share."""

    def __init__(self, draw, beat_s):
        self.draw = draw
        self.scale = (np.array(SCALES[draw.integers(len(SCALES))]) + draw.integers(12)) % 12
        steps = beat_s * np.exp(np.cumsum(draw.normal(0, .02, 200)))
        self.beat_times = draw.uniform(.05, .8) + np.cumsum(steps) - steps[0]
        self.beats_per_chord = draw.choice([1, 1, 2, 4])
        self.chords = [self.scale[(draw.integers(7) + np.array([0, 2, 4, 6][:draw.choice([3, 3, 4])])) % 7] for _ in steps]
        self.forces = np.clip(draw.uniform(.4, .75) + np.cumsum(draw.normal(0, .035, 200)), .25, .85)

    def time(self, beat):
        return float(np.interp(beat, np.arange(200), self.beat_times))

    def chord_keys(self, beat, low, high):
        keys = np.arange(low, high + 1)
        return keys[np.isin(keys % 12, self.chords[int(beat // self.beats_per_chord)])]

    def rhythm(self, lengths):
        beat = 0
        while self.time(beat) < SECONDS - .2:
            length = self.draw.choice(lengths)
            for _ in range(max(1, round(1 / length)) if self.draw.random() < .85 else 1):
                yield beat, length
                beat += length

    def note(self, beat, length, key, held, looseness, accent=0):
        onset = self.time(beat) + self.draw.normal(0, looseness)
        end = onset + max(.05, held * (self.time(beat + length) - self.time(beat)))
        return Note(max(onset, 0), end, int(key), float(np.clip(self.forces[int(beat)] + accent + self.draw.normal(0, .06), .15, 1)))

    def line(self, low, high, lengths, held, looseness, accent=0):
        """One voice, which moves mostly by step and meets the chord on the beat."""
        draw, notes = self.draw, []
        key, rests, repeats = draw.integers(low, high + 1), draw.choice([0, .04, .15]), draw.choice([.03, .12, .3])
        for beat, length in self.rhythm(lengths):
            keys = np.arange(low, high + 1)
            if draw.random() > .06:
                keys = self.chord_keys(beat, low, high) if beat % 1 == 0 and draw.random() < .8 else keys[np.isin(keys % 12, self.scale)]
            if draw.random() > repeats:
                weights = (np.exp(-abs(keys - key) / 2) + .015 + .03 * (abs(keys - key) == 12)) * (keys != key)
                key = draw.choice(keys, p=weights / weights.sum())
            if draw.random() > rests:
                notes.append(self.note(beat, length, key, held if draw.random() < .8 else draw.uniform(.5, 1), looseness, accent))
        return notes

    def chords_of(self, low, high, lengths, size, held, looseness, roll_s=0):
        draw, notes, keys, last = self.draw, [], [], None
        for beat, length in self.rhythm(lengths):
            if last != beat // self.beats_per_chord or draw.random() < .3:
                pool, last = self.chord_keys(beat, low, high), beat // self.beats_per_chord
                start = draw.integers(max(1, len(pool) - size))
                near = pool[start:start + size + draw.integers(3)]
                keys = np.sort(draw.choice(near, min(len(near), size + draw.integers(-1, 1)), replace=False))
            for place, key in enumerate(keys if draw.random() < .75 else keys[::-1]):
                note = self.note(beat, length, key, held, looseness, -.06)
                note.onset += place * roll_s
                notes.append(note)
        return notes

    def broken_chords(self, low, high, length, held, looseness):
        figure = self.draw.integers(0, 6, self.draw.choice([2, 3, 4, 6, 8]))
        notes = []
        for place, (beat, _) in enumerate(self.rhythm([length])):
            pool = self.chord_keys(beat, low, high)
            notes.append(self.note(beat, length, pool[figure[place % len(figure)] % len(pool)], held, looseness, -.08))
        return notes


def playable(notes):
    """A key sounds once at a time, and is not struck twice in 70 ms."""
    kept, last = [], {}
    for note in sorted(notes, key=lambda note: note.onset):
        before = last.get(note.key)
        if note.onset > SECONDS - .1 or not 21 <= note.key <= 108 or (before and note.onset - before.onset < .07):
            continue
        if before:
            before.end = min(before.end, note.onset)
        note.end = min(max(note.end, note.onset + .05), SECONDS)
        kept.append(note)
        last[note.key] = note
    return kept


def one_at_a_time(notes):
    notes = playable(notes)
    notes = [note for note, after in zip(notes, notes[1:] + [None]) if not after or after.onset - note.onset > .06]
    for note, after in zip(notes, notes[1:]):
        note.end = min(note.end, after.onset)
    return notes


def lengths_of(draw):
    return [[1, 1, 1, .5, 2], [.5, .5, 1, 1.5, 2], [.25, .5, .5, 1], [1, 1, 2, 3], [1 / 3, 1, .5], [.25, .25, .5, .75]][draw.integers(6)]


def keyboard(draw, has_pedal=True):
    piece, looseness = Piece(draw, log_uniform(draw, .38, 1.1)), draw.choice([0, .004, .01, .018])
    held = lambda: draw.choice([draw.uniform(.3, .9), .95, 1.05])
    top, notes = draw.integers(66, 92) if draw.random() < .9 else draw.integers(90, 108), []
    if draw.random() < .85:
        notes += piece.line(top - 17, top, lengths_of(draw), held(), looseness, .1)
        if draw.random() < .3:
            below = draw.choice([12, 12, 12, 3, 4, 8, 9])
            notes += [Note(n.onset + abs(draw.normal(0, looseness)), n.end, n.key - below, n.force * draw.uniform(.75, 1)) for n in notes]
    middle = min(top - draw.integers(8, 22), 80)
    style = draw.integers(5)
    if style < 2:
        notes += piece.chords_of(middle - 16, middle + 4, lengths_of(draw)[1:], draw.integers(2, 5), held(), looseness, draw.choice([0, 0, 0, .03]))
    elif style == 2:
        notes += piece.broken_chords(middle - 20, middle, draw.choice([.25, 1 / 3, .5, .5]), held() * draw.choice([1, 1, 3]), looseness)
    elif style == 3:
        notes += piece.line(middle - 14, middle, lengths_of(draw), held(), looseness)
    if draw.random() < .7 or not notes:
        low = max(middle - draw.integers(20, 34), 24)
        bass = piece.line(low, low + 14, [1, 1, 2, 2, 4, .5], held(), looseness)
        notes += bass + [Note(n.onset, n.end, n.key + 12, n.force * draw.uniform(.8, 1.1)) for n in bass] * (draw.random() < .35)
    if has_pedal and draw.random() < .5:
        lifts = piece.beat_times[::piece.beats_per_chord * draw.choice([1, 2])] + .04
        for note in notes:
            note.end = max(note.end, lifts[np.searchsorted(lifts, note.onset + .12)])
    return playable(notes)


def guitar(draw):
    piece = Piece(draw, log_uniform(draw, .35, .9))
    style = draw.integers(5)
    if style < 2:
        low = draw.integers(40, 62)
        return one_at_a_time(piece.line(low, low + 22, lengths_of(draw), draw.uniform(.6, 1.1), .012))
    if style == 2:
        return playable(piece.broken_chords(draw.integers(40, 52), 76, draw.choice([.25, .5]), draw.uniform(1, 4), .008))
    strums = piece.chords_of(draw.integers(40, 54), 76, lengths_of(draw)[1:], draw.integers(3, 7), draw.uniform(.5, 1), .003, draw.uniform(0, .018))
    return playable(strums + piece.line(40, 54, [1, 1.5, 2], .95, .008) * (draw.random() < .5))


def parts(draw, count):
    """Voices from the top down, as in a chorale."""
    piece, looseness = Piece(draw, log_uniform(draw, .45, 1.2)), draw.choice([.003, .015, .03])
    top, apart = draw.integers(68, 88), draw.uniform(5, 8) if count > 2 else draw.uniform(5, 20)
    lengths = [1, 1, 1, 1, .5, .5, 2] if draw.random() < .7 else None
    highs = [round(top - apart * voice - 3 * (voice == count - 1)) for voice in range(count)]
    return [one_at_a_time(piece.line(high - 15, high, lengths or lengths_of(draw), draw.choice([1.1, 1.1, .95, .85]), looseness)) for high in highs]


def melody(draw, low, high, fastest_beat_s=.35):
    piece = Piece(draw, log_uniform(draw, fastest_beat_s, 1.1))
    return one_at_a_time(piece.line(low, high, lengths_of(draw), draw.choice([1.1, 1.1, .92, .8, .55]), .01))


def lone_tones(draw):
    """Tones of any length and height, with silence between."""
    notes, onset = [], draw.uniform(.1, 1)
    while onset < SECONDS:
        notes.append(Note(onset, onset + log_uniform(draw, .1, 3), int(draw.integers(21, 109) if draw.random() < .5 else draw.integers(84, 109)), draw.uniform(.4, 1)))
        onset = notes[-1].end + draw.uniform(.1, 1.5)
    return playable(notes)
