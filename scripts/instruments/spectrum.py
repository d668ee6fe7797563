"""What a note is made of: its partials, and the noise between them."""
from dataclasses import dataclass

import numpy as np
from envelope import COLOUR_KNOTS, decibels, knots, tent
from font import RATE
from scipy.fft import next_fast_len, rfft
from scipy.ndimage import percentile_filter
from scipy.signal import find_peaks, get_window

# These are also in src/synth/instrument/sound_model.hpp.
BAND_EDGES = np.r_[20, 16000 * 2 ** (np.arange(-23, 1) / 3)]
TONE_POINTS = 125 * 2. ** np.arange(8)

BANDS = len(BAND_EDGES) - 1
MAX_PARTIALS = 32
PEAK_HEIGHT_DB, PEAK_RANGE_DB, STRAY_RANGE_DB = 9, 66, 36


def spectrum_at(signal, knot_times, index, window_s, earliest_s):
    """Frequencies, and each one's part of the mean square around a knot. No window starts before `earliest_s`."""
    window = get_window("hann", round(window_s * RATE))
    size = next_fast_len(2 * len(window), real=True)
    first, last = knot_times[max(index - 1, 0)], min(knot_times[index + 1], 1.2 * knot_times[-2])
    centres = np.linspace(first, last, 2 + int(np.clip(3 * (last - first) / window_s, 3, 60)))[1:-1]
    padded = np.pad(signal, len(window))
    starts = np.rint(np.maximum(centres - window_s / 2, earliest_s) * RATE).astype(int) + len(window)
    powers = abs(rfft([padded[start:start + len(window)] * window for start in starts], size)) ** 2
    mean = np.average(powers, axis=0, weights=tent(centres, knot_times, index))
    return np.fft.rfftfreq(size, 1 / RATE), mean * 2 / size / np.sum(window ** 2)


def by_band(hertz, values, edges=BAND_EDGES):
    return np.histogram(hertz, edges, weights=values)[0]


@dataclass
class Partials:
    hertz: np.ndarray
    # The note's true pitch over its nominal one.
    tuning: float = 1
    # Partial n of the series lies at n * series_hz * sqrt(1 + stiffness * n^2). 0 if there is none.
    series_hz: float = 0
    stiffness: float = 0
    # For each band, how much of what the listed partials leave is further partials of the series.
    tonal_shares: np.ndarray = None
    strongest_hz: np.ndarray = None


def misses(peaks_hz, series_hz, stiffness):
    """The number of each peak's nearest partial, and its distance as a share of what still counts as a hit."""
    square = (peaks_hz / series_hz) ** 2
    numbers = np.maximum(1, np.rint(np.sqrt(2 * square / (1 + np.sqrt(1 + 4 * stiffness * square)))))
    wanted = numbers * series_hz * np.sqrt(1 + stiffness * numbers ** 2)
    return numbers, abs(peaks_hz - wanted) / np.minimum(.012 * wanted + .02 * series_hz, .2 * series_hz)


def fit_series(peaks_hz, weights, nominal_hz):
    """The share of the peaks that the best series explains, its spacing and its stiffness."""
    best = (0, nominal_hz, 0)
    for octave, handicap in ((1, 1), (.5, .85)):
        spacings = octave * nominal_hz * 2 ** (np.arange(-50, 51)[:, None] / 1200)
        for stiffness in [0, *np.geomspace(2e-5, 1e-2, 36)]:
            scores = np.maximum(0, 1 - misses(peaks_hz, spacings, stiffness)[1] ** 2) @ weights / weights.sum()
            scores *= handicap * (.96 if stiffness else 1)
            best = max(best, (scores.max(), spacings[scores.argmax(), 0], stiffness))
    return best


def find_partials(signal, span_s, nominal_hz):
    """A drum has no nominal pitch."""
    knot_times, reach_hz = knots(span_s, COLOUR_KNOTS), nominal_hz or 250
    window_s = max(16 / nominal_hz, .05) if nominal_hz else np.clip(span_s / 2, .02, .2)
    spectra = [spectrum_at(signal, knot_times, j, window_s, -window_s / 4) for j in range(COLOUR_KNOTS - 1)]
    # The quiet end of a note counts too, but less.
    hertz, mean = spectra[0][0], sum(power / (power.sum() + 1e-30) ** .6 for _, power in spectra)
    floor = percentile_filter(mean, 30, size=2 * round(max(reach_hz, 100) / hertz[1]) + 1, mode="nearest")
    level = decibels(mean)
    lowest = np.maximum(decibels(floor) + PEAK_HEIGHT_DB, level.max() - PEAK_RANGE_DB)
    found = find_peaks(level, height=lowest, prominence=4)[0]
    found = found[(hertz[found] > BAND_EDGES[0]) & (hertz[found] < BAND_EDGES[-1])]

    peaks = []  # The strongest first. Those of a vibrato or a choir count as one.
    for at in found[np.argsort(-level[found], kind="stable")]:
        apart_hz = np.clip(.03 * hertz[at], .2 * nominal_hz, .4 * nominal_hz) if nominal_hz else .03 * hertz[at]
        if all(abs(hertz[at] - hz) > apart_hz for hz, _ in peaks):
            near = abs(hertz - hertz[at]) < max(apart_hz / 2, 3 * hertz[1])
            peaks.append((np.average(hertz[near], weights=mean[near]), level[at] - level.max()))
    peaks_hz, levels_db = np.array(peaks).reshape(-1, 2).T
    partials = Partials(np.sort(peaks_hz[:MAX_PARTIALS]), tonal_shares=np.zeros(BANDS), strongest_hz=peaks_hz[:4])
    if not nominal_hz or not peaks:
        return partials

    share, series_hz, stiffness = fit_series(peaks_hz[:MAX_PARTIALS], 10 ** (levels_db[:MAX_PARTIALS] / 50), nominal_hz)
    if share < .55:
        return partials
    numbers, distances = misses(peaks_hz, series_hz, stiffness)
    if stiffness == 0:
        peaks_hz = np.where(distances < 1, numbers * series_hz, peaks_hz)
    kept = np.unique(peaks_hz[(distances < 1.5) | (levels_db > -STRAY_RANGE_DB)])
    partials.hertz = kept[:MAX_PARTIALS]
    first_hz = series_hz * np.sqrt(1 + stiffness)
    # A bar's partials fit a stiff series only roughly, and its fundamental is what is heard.
    fundamentals = peaks_hz[(abs(np.log2(peaks_hz / nominal_hz)) < .05) & (levels_db > -STRAY_RANGE_DB)]
    if len(fundamentals) > 0:
        first_hz = fundamentals[0]
    partials.tuning = first_hz / nominal_hz / 2 ** np.rint(np.log2(first_hz / nominal_hz))
    if len(kept) > MAX_PARTIALS:
        above = hertz > partials.hertz[-1] + series_hz / 2
        partials.series_hz, partials.stiffness = series_hz, stiffness
        tonal = by_band(hertz, above * np.maximum(0, mean - 1.5 * floor))
        partials.tonal_shares = tonal / (by_band(hertz, above * mean) + 1e-30)
    return partials


def part_spectrum(hertz, power, partials_hz, window_s, skirt_hz):
    """The power of each partial, and of what is left in each band."""
    nearest, distance_hz = np.zeros(len(hertz), int), np.full(len(hertz), np.inf)
    if len(partials_hz) > 0:
        nearest = np.searchsorted((partials_hz[1:] + partials_hz[:-1]) / 2, hertz)
        distance_hz = abs(hertz - partials_hz[nearest])
    is_free = distance_hz >= 2.2 / window_s + .012 * hertz
    owner = np.where(is_free & (distance_hz >= skirt_hz), -1, nearest)

    # Where enough of it shows between the partials, the noise goes on beneath them.
    band_of, floor = np.digitize(hertz, BAND_EDGES), np.zeros(len(hertz))
    for band in range(1, BANDS + 1):
        is_in = band_of == band
        free = power[is_in & is_free]
        if len(free) > .25 * is_in.sum():
            floor[is_in] = min(free.mean(), 1.5 * np.median(free))
    # What rises above that beside a partial is its vibrato or chorus, and would hiss as noise.
    noise = np.where(owner < 0, power, np.minimum(power, np.where(is_free, 2, 1) * floor))
    # A short window's bins are wider than the lowest bands.
    bands = np.diff(np.interp(BAND_EDGES, hertz + hertz[1] / 2, np.cumsum(noise)))
    return np.bincount(owner + 1, power - noise, len(partials_hz) + 1)[1:], bands


def colours(signal, span_s, partials_hz, spacing_hz, skirt_hz):
    """For each knot, the shares of the power that the partials and the bands have."""
    knot_times, rows = knots(span_s, COLOUR_KNOTS), []
    centres = np.r_[partials_hz, np.sqrt(BAND_EDGES[1:] * BAND_EDGES[:-1])]
    for index in range(COLOUR_KNOTS):
        width_s = (knot_times[index + 1] - knot_times[max(index - 1, 0)]) / 2
        window_s = np.clip(width_s, max(5 / spacing_hz, .008), max(16 / spacing_hz, .06))
        hertz, power = spectrum_at(signal, knot_times, index, window_s, 0)
        row = np.concatenate(part_spectrum(hertz, power, partials_hz, window_s, skirt_hz))

        # A window that parts the partials is too long for an attack, so a short one sets each octave's level.
        short_s = max(width_s, 1.5 / spacing_hz, .004)
        if short_s < window_s:
            edges = np.r_[0, 4 / short_s * 2. ** np.arange(11)]
            wanted = by_band(*spectrum_at(signal, knot_times, index, short_s, -short_s / 4), edges)
            factors = np.clip(wanted / (by_band(hertz, power, edges) + 1e-30), .01, 100)
            row *= factors[np.digitize(centres, edges) - 1]
        rows.append(row / (row.sum() + 1e-30))
    return np.array(rows)


def tone_change(signal, other):
    """The curve through TONE_POINTS, in dB, that best turns one note's spectrum into the other's."""
    hertz = np.fft.rfftfreq(len(other), 1 / RATE)
    fade = np.cos(np.linspace(0, np.pi / 2, len(other))) ** 2
    before, after = (decibels(by_band(hertz, abs(rfft(one[:len(other)] * fade)) ** 2)) for one in (signal, other))
    weights = np.clip(1 + np.maximum(before - before.max(), after - after.max()) / 55, 1e-3, 1) ** 2
    places = np.log2(np.sqrt(BAND_EDGES[1:] * BAND_EDGES[:-1]))
    tents = np.array([np.interp(places, np.log2(TONE_POINTS), row) for row in np.eye(len(TONE_POINTS))]).T
    slopes = .03 * np.diff(np.eye(len(TONE_POINTS)), axis=0)
    wanted = np.r_[weights * (after - before), np.zeros(len(slopes))]
    return np.linalg.lstsq(np.r_[weights[:, None] * tents, slopes], wanted, rcond=None)[0]
