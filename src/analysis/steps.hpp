// The steps of an analysis: finding a note's sustain and pitch, and following its partials.
#pragma once

#include <complex>
#include <optional>
#include <span>
#include <vector>

#include "audio/read/recording.hpp"

namespace beatsynth {

/// Finds the sustained part of a note, and gives its rough fundamental and its power spectrum.
struct Excerpt {
  int rate_hz = 0;
  double from_s = 0;
  /// The samples, with their mean removed.
  std::vector<float> samples;
};

/// Reads the sustain, and finds an end that is not given from the loudness. Silence is empty.
Excerpt read_sustain(Recording& recording, std::optional<double> from_s, std::optional<double> to_s,
                     const Warn& warn, const Progress& progress);

/// The least power relative to the peak, which keeps every level in dB finite.
inline constexpr double floor_power = 1e-16;

/// The fundamental, from 25 Hz to 5 kHz and within a few per cent, if there is a steady period.
std::optional<double> estimate_f0_hz(const Excerpt& excerpt);

/// For a note whose jitter hides its period. That leaves a steady line at the fundamental, and
/// weaker ones at a few harmonics.
std::optional<double> lowest_line_hz(const Excerpt& excerpt);

/// Welch's mean over Hann windows of `window` samples, which is even and fits in the excerpt:
/// bins from 0 Hz to half the rate, in dB below the strongest.
std::vector<float> power_spectrum_db(const Excerpt& excerpt, int window);

/// A partial's amplitude and phase in each frame.
using Track = std::vector<std::complex<double>>;
/// The periods that have passed at each sample. It never runs backwards.
using Clock = std::vector<double>;

/// Cuts a note into Hann windows of whole periods, which have a null at all other harmonics.
class Demodulator {
 public:
  /// The clock must outlive it.
  Demodulator(std::span<const float> samples, const Clock& clock, int window_periods,
              double hop_periods);

  /// The sound at `ratio` times the fundamental, with its phase relative to the clock.
  [[nodiscard]] Track track(double ratio) const;

 private:
  struct Frame {
    std::size_t first = 0;
    std::vector<float> windowed;
  };

  const Clock& clock_;
  std::vector<Frame> frames_;
};

double mean_power(const Track& track);
/// In radians, without jumps of a whole turn.
std::vector<double> unwrapped_phases(const Track& track);

Clock steady_clock(std::size_t samples, double periods_per_sample);
/// Bends the clock until the phase of this harmonic stands still against it.
void lock_clock(Clock& clock, std::span<const float> samples, int harmonic);

/// |d3| in Dubnov and Rodet's eq. 3: the mean of exp(i (phase j + phase k - phase of j + k)). It is
/// taken up to each frame, so the last value is that of the whole.
std::vector<double> running_coupling(const Track& j, const Track& k, const Track& sum);

/// Their section II.D: the correlation of the unwrapped phases, each less its linear trend. Returns
/// nothing if one of them does not vary.
std::optional<double> phase_correlation(const Track& j, const Track& k);

/// Their section III.A: what is left of a note once linear prediction has evened out its partials.
std::vector<float> prediction_residual(const Excerpt& excerpt, double f0_hz);

/// The magnitude of their eq. 6: the mean of j times k times the conjugate of j + k.
double bispectrum_at(const Track& j, const Track& k, const Track& sum);

}  // namespace beatsynth
