"""Instruments that do not exist: each call draws a new string, bar, wind or oscillator, and plays the notes on it."""
import numpy as np
from compose import SECONDS, log_uniform
from scipy.signal import lfilter
from scipy.special import ndtr

RATE = 16000
SAMPLES = SECONDS * RATE
# Envelopes and pitch curves have a point every 5 ms.
STEP = 80
TOP_HZ = 7700


def hz_of(key):
    return 440 * 2 ** ((key - 69) / 12)


def gain_of(db):
    return 10 ** (db / 20)


def drift(draw, count, period):
    """A smooth random curve with a deviation of about 1, which turns once in `period` points."""
    return np.interp(np.arange(count) / period + draw.random(), np.arange(int(count / period) + 3), draw.normal(0, 1.2, int(count / period) + 3))


def body(draw, depth_db):
    """A gain for each frequency: broad and narrow resonances, and little bass."""
    grid, cut_hz = np.linspace(4, 13, 600), log_uniform(draw, 40, 350)
    db = depth_db * (drift(draw, 600, 50) + draw.uniform(.2, 1) * drift(draw, 600, 5))
    return lambda hz: gain_of(np.interp(np.log2(hz), grid, db)) / np.sqrt(1 + (cut_hz / hz) ** 4)


def add(sound, onset, samples):
    first = round(onset * RATE)
    sound[first:first + len(samples)] += samples[:len(sound) - first]


def noise_burst(draw, seconds, pole):
    burst = lfilter([1], [1, -pole], draw.normal(size=round(6 * seconds * RATE)))
    return burst / burst.std() * np.exp(-np.arange(len(burst)) / (seconds * RATE))


def ring(amplitudes, hz, decays, seconds, draw):
    """A sum of decaying sines, as one product of matrices."""
    poles = (2j * np.pi * hz - decays) / RATE
    starts = amplitudes * np.exp(2j * np.pi * draw.random(len(hz))) * np.exp(np.arange(0, seconds * RATE, 128)[:, None] * poles)
    return (starts @ np.exp(poles[:, None] * np.arange(128))).real.ravel()


def harmonics(hz, amplitudes, draw):
    """`hz` has a point, and `amplitudes` a column, for each step."""
    turns = np.cumsum(np.interp(np.arange((len(hz) - 1) * STEP) / STEP, np.arange(len(hz)), hz)) / RATE
    angle, ramp = (2 * np.pi * (turns % 1)).astype("f4").reshape(-1, STEP), np.arange(STEP, dtype="f4") / STEP
    sound = np.zeros_like(angle)
    for number, row in enumerate(amplitudes, 1):
        row = (row * (number * hz < TOP_HZ)).astype("f4")[:, None]
        sound += (row[:-1] + np.diff(row, axis=0) * ramp) * np.sin(number * angle + np.float32(draw.uniform(0, 7)))
    return sound.ravel()


def gated(tone, held_s, attack_s, release_s):
    age = np.arange(len(tone)) / RATE
    return tone * -np.expm1(-age / attack_s) * np.exp(-np.maximum(age - held_s, 0) / release_s)


def struck(draw, notes, is_piano):
    """Stiff strings in pairs that beat, with the knock of a hammer or a finger. Some are plain, as a synthesizer's."""
    sound, is_plain = np.zeros(SAMPLES), not is_piano and draw.random() < .3
    shape, roughness_db = body(draw, draw.uniform(2, 6)), 0 if is_plain else draw.uniform(2, 6)
    slope, place, dull_hz = draw.uniform(.3, 1.5), draw.uniform(.08, .14 if is_piano else .3), log_uniform(draw, 500, 3500)
    stiffness = log_uniform(draw, 1.5e-4, 6e-4) if is_piano else log_uniform(draw, 1e-6, 1e-4)
    decay, damping_s = log_uniform(draw, .6, 3) if is_piano else log_uniform(draw, .15, 7), log_uniform(draw, .012, .08)
    knock, count = gain_of(draw.uniform(-32, -8)) * (not is_plain), draw.choice([1, 1, 2, 3, 4, 5, 8, 40]) if is_plain else 40
    even_share = draw.choice([1, 1, 1, .01])
    knock_hz = np.exp(draw.uniform(np.log(50), np.log(1200), 12))
    for note in notes:
        own = np.random.default_rng([int(note.key), int(1e6 * slope)])
        number = np.arange(1, count + 1)
        stiff = stiffness * 2 ** (max(note.key - 60, -15) / 9)
        hz = hz_of(note.key + own.normal(0, .03) + is_piano * ((note.key - 62) / 60) ** 3 * .6) * number * np.sqrt(1 + stiff * (number ** 2 - 1))
        number, hz = number[hz < TOP_HZ], hz[hz < TOP_HZ]
        amplitudes = number ** -slope * gain_of(own.normal(0, roughness_db, len(hz)))
        if is_plain:
            amplitudes[1::2] *= even_share
        else:
            amplitudes *= shape(hz) * (.1 + abs(np.sin(np.pi * number * place))) / (1 + (hz / (dull_hz * (.3 + note.force))) ** 2)
        level = note.force ** 2 * gain_of(own.normal(0, 2))
        amplitudes *= level / np.linalg.norm(amplitudes)
        decays = decay * (.6 + hz / 900) * np.exp(own.normal(0, roughness_db / 12, len(hz)))
        held_s = note.end - note.onset
        tone = ring(np.r_[amplitudes, amplitudes * own.uniform(.1, .6, len(hz)) * (not is_plain)],
                    np.r_[hz, hz * (1 + own.normal(0, .0008, len(hz)))], np.r_[decays, decays / 4], held_s + 6 * damping_s, draw)
        age = np.arange(len(tone)) / RATE
        add(sound, note.onset, tone * np.minimum(age / draw.uniform(.002, .012), 1) * np.exp(-np.maximum(age - held_s, 0) / damping_s))
        add(sound, note.onset, level * knock * ring(draw.random(12) / 2, knock_hz, 15 + knock_hz / 15, .3, draw))
        add(sound, note.onset, level * knock / 2 * noise_burst(draw, .012, draw.uniform(.6, .97)))
    return sound


def bars(draw, notes):
    """A glockenspiel, a marimba, a xylophone or a music box: a sine, under a few far partials that die sooner."""
    sound = np.zeros(SAMPLES)
    ratios = np.array([(1, 2.76, 5.4, 8.93), (1, 4, 10, 18), (1, 3, 6.2, 9.7), (1, 6.27, 17.5, 34.4)][draw.integers(4)])
    levels, decay, knock = gain_of(np.r_[0, draw.uniform(-30, 0, 3)]), log_uniform(draw, 1, 14), gain_of(draw.uniform(-35, -8))
    for note in notes:
        hz = hz_of(note.key) * ratios * np.r_[1, 1 + draw.normal(0, .015, 3)]
        add(sound, note.onset, note.force * ring(levels * (hz < TOP_HZ), hz, decay * ratios ** draw.uniform(.4, 1), 7 / decay, draw))
        add(sound, note.onset, note.force * knock * noise_burst(draw, .006, draw.uniform(.3, .95)))
    return sound


def oscillator(draw, notes):
    """A test tone, a whistle or a game's chip: a sine or another plain wave, with hard or soft edges."""
    sound, number = np.zeros(SAMPLES), np.arange(1, draw.choice([1, 1, 1, 30]) + 1)
    levels = [1 / number, number % 2 / number, number % 2 / number ** 2, abs(np.sin(np.pi * number / 4)) / number][draw.integers(4)]
    attack_s, release_s = (log_uniform(draw, .002, .03), log_uniform(draw, .002, .05)) if draw.random() < .6 else (1e-5, 1e-5)
    decay, vibrato, vibrato_hz = log_uniform(draw, .5, 10) * (draw.random() < .25), draw.uniform(.05, .4) * (draw.random() < .2), draw.uniform(4.5, 7)
    for note in notes:
        held_s = note.end - note.onset
        age = np.arange(0, held_s + 6 * release_s + .01, STEP / RATE)
        key = note.key + draw.normal(0, .05) + vibrato * np.sin(2 * np.pi * vibrato_hz * age)
        add(sound, note.onset, note.force * gated(harmonics(hz_of(key), levels[:, None] * np.exp(-decay * age), draw), held_s, attack_s, release_s))
    return sound


def looped(tone, hz, first_s, loop_s):
    """As a sampler holds a note: a stretch of about whole cycles again and again, with a seam."""
    first, length = round(first_s * RATE), round(round(loop_s * hz) * RATE / hz)
    index = np.arange(len(tone))
    return tone[np.where(index < first, index, first + (index - first) % length)]


def sustained(draw, notes):
    """A bow, a reed or lips: soft attacks, slides, vibrato, tremolo, swells, and partials that waver on their own."""
    sound, shape = np.zeros(SAMPLES), body(draw, draw.uniform(1, 7))
    slope, hollow_db, dull_hz = draw.uniform(0, 1.6), draw.uniform(8, 28) * (draw.random() < .25), log_uniform(draw, 500, 6000)
    attack_s, release_s = log_uniform(draw, .008, .06), log_uniform(draw, .008, .05)
    vibrato, vibrato_hz, slide_s = draw.uniform(.03, .35) * (draw.random() < .5), draw.uniform(4.5, 7), draw.uniform(.005, .03) * (draw.random() < .4)
    unrest, breath, before = draw.uniform(.1, 1), gain_of(draw.uniform(-50, -24)), None
    tremolo_db, loop_s = draw.uniform(.5, 4) * (draw.random() < .5), draw.uniform(.08, .4) * (draw.random() < .25)
    for note in notes:
        held_s = note.end - note.onset
        age = np.arange(0, held_s + 6 * release_s, STEP / RATE)
        is_slurred = before and note.onset - before.end < .01 and note.key != before.key
        start, settle_s = (before.key - note.key, slide_s / 2) if is_slurred and slide_s else (draw.normal(-.1, .4) * unrest, .04)
        key = (note.key + unrest * (draw.normal(0, .1) + .05 * drift(draw, len(age), 30) + .02 * drift(draw, len(age), 3)) + start * np.exp(-age / settle_s)
               + vibrato * np.minimum(age / draw.uniform(.05, .5), 1) * np.sin(2 * np.pi * vibrato_hz * age + draw.uniform(0, 7)))
        number = np.arange(1, min(36, int(TOP_HZ / hz_of(note.key))) + 1)[:, None]
        hz = number * hz_of(key)
        waver_db = np.array([draw.normal(0, 3) + 1.5 * drift(draw, len(age), 25) for _ in number]) * unrest
        waver_db += (tremolo_db * draw.uniform(.4, 1.6, number.shape) * np.minimum(age / .25, 1)
                     * np.sin(2 * np.pi * vibrato_hz * age + draw.uniform(0, 7) + draw.normal(0, .6, number.shape)))
        amplitudes = number ** -slope * shape(hz) * gain_of(waver_db - hollow_db * (number % 2 == 0) / (1 + (hz / 1800) ** 2)) / (1 + (hz / dull_hz) ** 2)
        amplitudes /= np.linalg.norm(amplitudes, axis=0).mean()
        swell = -np.expm1(-age / (attack_s * draw.uniform(.5, 1.8))) * gain_of(unrest * 2 * drift(draw, len(age), 60))
        fade_s = min(draw.uniform(.02, .09), held_s / 2) * (not is_slurred or draw.random() < .5)
        release = np.exp(-np.maximum(age - held_s + fade_s, 0) / (release_s + fade_s / 2)) * np.minimum((age[-1] - age) / .02, 1)
        swell *= 1 if loop_s else release
        tone = harmonics(hz_of(key), amplitudes * swell ** (1 + np.log(number) * draw.uniform(0, .5)), draw)
        tone += breath * lfilter([.5], [1, -.8], draw.normal(size=len(tone))) * np.repeat(swell[:-1], STEP)
        if loop_s:
            tone = looped(tone, hz_of(key.mean()), draw.uniform(.15, .4), loop_s * draw.uniform(.8, 1.2)) * np.repeat(release[:-1], STEP)
        add(sound, note.onset, note.force * tone)
        add(sound, note.onset, note.force * breath * draw.uniform(0, 3) * noise_burst(draw, .025, .7))
        before = note
    return sound


def clusters(draw, notes):
    """This program's own shapes, for when a room or a crowd of notes keeps them from being fitted."""
    sound, shape = np.zeros(SAMPLES + 4 * RATE), draw.choice(["beat", "smooth", "hold", "pluck"], p=[.35, .25, .15, .25])
    number = np.arange(1, draw.choice([1, 1, 1, 3, 8, 24]) + 1)
    levels = number ** -draw.uniform(.7, 2) * (number % 2 + .001 if draw.random() < .25 else 1)
    width_hz = log_uniform(draw, 7, 40) * {"beat": 1, "smooth": 2}.get(shape, 4)
    for note in notes:
        hz, held_s = number * hz_of(note.key), note.end - note.onset
        if shape in ("beat", "smooth"):
            note.end, reach_s, decay = note.onset + .1, 1.5 if shape == "beat" else .3, 0
            x = width_hz * np.arange(-reach_s, reach_s, 1 / RATE)
            envelope = np.sinc(x) if shape == "beat" else sum(weight * np.sinc(x - shift) for shift, weight in enumerate([.1, .6, 1, .6, .1], -2))
        else:
            reach_s, decay = .2, 1.4 * np.sqrt(hz / 440) * (shape == "pluck")
            x = width_hz * np.arange(-reach_s, held_s + reach_s, 1 / RATE)
            envelope = ndtr(x) - ndtr(x - max(width_hz * held_s - 3, width_hz * held_s / 2))
        tone = ring(levels * (hz < TOP_HZ), hz, decay, len(envelope) / RATE + .01, draw)
        add(sound, 2 + note.onset - reach_s, note.force * envelope * tone[:len(envelope)])
    return sound[2 * RATE:-2 * RATE]
