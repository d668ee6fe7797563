"""How a note's level and pitch move in time."""
from dataclasses import dataclass

import numpy as np
from font import RATE
from scipy.signal import fftconvolve, get_window

# These are also in src/synth/instrument/sound_model.hpp.
KNOT_ORIGIN_S = .02
LEVEL_KNOTS = 36
COLOUR_KNOTS = 9

MAX_SPAN_S = 5
SILENCE = 10 ** -6.6
SLOWEST_DECAY_DB_PER_S = .6
CONTROL_RATE = 200


def decibels(power):
    return 10 * np.log10(np.maximum(power, 1e-30))


def knots(span_s, count):
    """Times from 0 to the span, close together at first, and one more after them."""
    return KNOT_ORIGIN_S * ((1 + span_s / KNOT_ORIGIN_S) ** (np.arange(count + 1) / (count - 1)) - 1)


def tent(times, knot_times, index, least_s=0):
    """The weight of each time for one knot: 1 at the knot, and 0 at its neighbours."""
    at = knot_times[index]
    before = max(at - knot_times[max(index - 1, 0)], least_s, 1e-9)
    return np.interp(times, [at - before, at, at + max(knot_times[index + 1] - at, least_s)], [0, 1, 0])


def block_powers(signal, block_s):
    block = round(block_s * RATE)
    return np.mean(signal[:len(signal) // block * block].reshape(-1, block) ** 2, axis=1)


def span_of(signal):
    """Until the note has died away, or MAX_SPAN_S."""
    powers = block_powers(signal, .01)
    return min(MAX_SPAN_S, .01 * (np.flatnonzero(powers > SILENCE * powers.max())[-1] + 1))


def levels(signal, span_s, period_s):
    """The mean square around each knot, over no less than a period."""
    times, knot_times = np.arange(len(signal)) / RATE, knots(span_s, LEVEL_KNOTS)
    powers = []
    for index, at in enumerate(knot_times[:-1]):
        near = slice(0, round(max(knot_times[index + 1], at + period_s) * RATE) + 1)
        powers.append(np.average(signal[near] ** 2, weights=tent(times[near], knot_times, index, period_s)))
    return np.array(powers)


def late_decay(signal):
    """In dB per second, after the longest span. 0 for a note that holds, however slowly it beats."""
    block_s, range_db, fastest = 2, 50, 30
    level = decibels(block_powers(signal[(MAX_SPAN_S - 1) * RATE:], block_s))
    level = level[:np.flatnonzero(level > level[0] - range_db)[-1] + 1]
    if len(level) == 1:
        return fastest
    rate = -np.polyfit(block_s * np.arange(len(level)), level, 1)[0]
    return rate if rate > SLOWEST_DECAY_DB_PER_S else 0


def release_rate(held, released, at_s):
    """In dB per second: how fast a note that is released falls below one that is held. 0 if it does not."""
    block_s, fall_db, range_db = .005, 24, 50
    after = slice(round(at_s * RATE), len(released))
    own, other = (decibels(block_powers(one[after], block_s)) for one in (held, released))
    loss = own - other
    fallen = np.flatnonzero(loss > fall_db)
    if len(fallen) > 0:
        return fall_db / (block_s * (fallen[0] + .5))
    ages_s = block_s * (np.arange(len(loss)) + .5)
    weights = ages_s * (own > own.max() - range_db)
    return max(0, weights @ loss / (weights @ ages_s))


@dataclass
class Motion:
    vibrato_cents: float = 0
    vibrato_hz: float = 0
    # The root mean square of a partial's changes in level, as a share of that level.
    shimmer: float = 0
    shimmer_hz: float = 0


def motion_of(signal, partials_hz, spacing_hz, span_s):
    """Vibrato is what the partials' pitches have in common, and shimmer how each one's level flutters."""
    held = signal[round(.25 * RATE):round(min(span_s * .6, 3) * RATE)]
    if len(held) < .6 * RATE or len(partials_hz) == 0:
        return Motion()
    window = get_window("hann", round(RATE * max(.02, 3 / spacing_hz)))
    pitches, flutters = [], []
    for hz in partials_hz:
        turned = held * np.exp(-2j * np.pi * hz * np.arange(len(held)) / RATE)
        slow = fftconvolve(turned, window, "valid")[::RATE // CONTROL_RATE]
        if len(slow) < 64 or not np.all(abs(slow) > 0):
            return Motion()
        pitches.append(np.angle(slow[1:] / slow[:-1]) * CONTROL_RATE / (2 * np.pi * hz) * 1200 / np.log(2))
        size, steps = abs(slow[1:]), np.arange(len(slow) - 1)
        size /= np.exp(np.polyval(np.polyfit(steps, np.log(size), 2), steps))
        flutters.append(size / size.mean())

    def spectra(tracks):
        taper, steps = get_window(("tukey", .5), len(tracks[0])), np.arange(len(tracks[0]))
        level = [track - np.polyval(np.polyfit(steps, track, 2), steps) for track in tracks]
        # The squares add up to the variance.
        return np.fft.rfft(level * taper, 1024) * np.sqrt(2 / 1024 / np.sum(taper ** 2))

    hertz, found = np.fft.rfftfreq(1024, 1 / CONTROL_RATE), Motion()
    flutter = abs(spectra(flutters)) ** 2 * ((hertz > 1) & (hertz < 20))
    found.shimmer = min(.6, np.sqrt(np.median(flutter.sum(1))))
    found.shimmer_hz = np.average(hertz, weights=np.median(flutter, 0) + 1e-30)
    pitch = spectra(pitches)
    pairs = [(a * b.conj()).real for i, a in enumerate(pitch) for b in pitch[:i]] or [abs(pitch[0]) ** 2]
    common = np.median(pairs, 0) * ((hertz > 3.5) & (hertz < 9))
    found.vibrato_hz = hertz[common.argmax()]
    found.vibrato_cents = min(50, np.sqrt(2 * max(0, common[abs(hertz - found.vibrato_hz) < 1.5].sum())))
    if found.vibrato_cents < 2:
        found.vibrato_cents = found.vibrato_hz = 0
    if found.shimmer < .03:
        found.shimmer = found.shimmer_hz = 0
    return found
