"""Organs that do not exist, of pipes and of tone wheels. Most have a rank below the written note."""
import numpy as np
from compose import log_uniform
from models import RATE, SAMPLES, TOP_HZ, add, gain_of, gated, hz_of, noise_burst, ring


def pipes(draw, notes):
    """Ranks of pipes. The written note is the 8-foot rank.

    Ranks of 16, 8 and 4 feet are those of 8, 4 and 2 an octave lower, so only the habits of organists tell them apart:
    a 16-foot rank is a dull one under a bright chorus, and without it the 8-foot rank is rich and leads.
    """
    sound = np.zeros(SAMPLES)
    # The ratio, the chance, the lowest level in dB and the lowest slope of the harmonics.
    stops = ([(.5, 1, -13, 2), (1, 1, -10, 1), (2, .95, -6, 1), (3, .5, -18, 1.5), (4, .85, -12, 1.5), (6, .5, -20, 2), (8, .6, -18, 2), (12, .2, -20, 2)]
             if draw.random() < .65 else
             [(1, 1, 0, .4), (2, .8, -13, 1), (3, .6, -14, 1.5), (4, .6, -20, 1.5), (6, .4, -22, 2), (8, .4, -24, 2)])
    ranks = [(ratio, low_db + draw.uniform(0, 13), slope + draw.uniform(0, 1.5), draw.uniform(0, 15)) for ratio, chance, low_db, slope in stops if draw.random() < chance]
    attack_s, release_s, detune = log_uniform(draw, .004, .05), log_uniform(draw, .01, .12), draw.choice([0, .001, .002])
    number = np.arange(1, 11)
    for note in notes:
        hz = np.concatenate([hz_of(note.key) * ratio * (1 + draw.normal(0, detune)) * number for ratio, *_ in ranks])
        amplitudes = np.concatenate([gain_of(db - hollow_db * (number % 2 == 0) + draw.normal(0, 2.5, 10)) * number ** -slope for _, db, slope, hollow_db in ranks])
        held_s = note.end - note.onset
        tone = ring(amplitudes[hz < TOP_HZ], hz[hz < TOP_HZ], 0, held_s + 6 * release_s, draw)
        add(sound, note.onset, gated(tone, held_s, attack_s, release_s))
    return sound


def rotor(draw, sound):
    """A turning loudspeaker: the sound and its echoes come nearer and go away."""
    samples, turns = np.arange(SAMPLES), 2 * np.pi * draw.choice([.8, 6.5]) * draw.uniform(.85, 1.1) * np.arange(SAMPLES) / RATE
    reach, depth = draw.uniform(1, 6), draw.uniform(0, .4)
    return sum(share * (1 + depth * np.cos(turns + angle)) * np.interp(samples - delay - reach * np.sin(turns + angle), samples, sound)
               for share, angle, delay in [(1, 0, 0), (draw.uniform(0, .6), draw.uniform(1, 5), draw.uniform(10, 80))])


def drawbars(draw, notes):
    """A tone-wheel organ: nine sines, a key's click, and perhaps a struck partial. The written note is the 8-foot bar.

    The 16-foot bar often leads. What gives it away is that no bar sounds its fifth or seventh harmonic.
    """
    sound = np.zeros(SAMPLES)
    ratios, chances = np.array([.5, 1.5, 1, 2, 3, 4, 5, 6, 8]), np.array([.92, .65, 1, .8, .45, .5, .25, .3, .4])
    is_drawn = draw.random(9) < chances
    is_drawn[3] |= is_drawn[0] and not is_drawn[1]  # Or the 16 and 8 feet would be a flute.
    levels = gain_of(-draw.uniform(0, [13, 15, 10, 14, 20, 24, 26, 26, 24])) * is_drawn
    hz_ratios = np.r_[2 ** (np.round(12 * np.log2(ratios)) / 12), 2.5, 3.5, 4.5, 7]
    leak, click, detune = gain_of(draw.uniform(-70, -32)), gain_of(draw.uniform(-40, -8)), draw.choice([0, 0, .002])
    struck_ratio, struck_level, struck_decay = draw.choice([2, 3]), draw.uniform(.3, 1.5) * (draw.random() < .4), log_uniform(draw, 2, 12)
    attack_s, release_s = log_uniform(draw, .001, .012), log_uniform(draw, .004, .04)
    for note in notes:
        hz, held_s = hz_of(note.key) * np.r_[hz_ratios, struck_ratio] * (1 + draw.normal(0, detune, 14)), note.end - note.onset
        amplitudes = np.r_[np.r_[levels, np.zeros(4)] + leak * draw.random(13), struck_level] * gain_of(draw.normal(0, 1, 14)) * (hz < TOP_HZ)
        add(sound, note.onset, gated(ring(amplitudes, hz, np.r_[np.zeros(13), struck_decay], held_s + 6 * release_s, draw), held_s, attack_s, release_s))
        add(sound, note.onset, click * noise_burst(draw, .004, draw.uniform(0, .8)))
    return rotor(draw, sound) if draw.random() < .6 else sound
