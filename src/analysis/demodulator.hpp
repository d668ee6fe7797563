// Measures partials against a clock that counts the note's own periods, so that vibrato and common
// jitter neither smear a partial nor leak it into its neighbours. Also compares their phases.
#pragma once

#include <complex>
#include <optional>
#include <span>
#include <vector>

namespace beatsynth {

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

/// |d3| in Dubnov and Rodet's eq. 3: the mean of exp(i (phase j + phase k - phase of j + k)).
double phase_coupling(const Track& j, const Track& k, const Track& sum);

/// Their section II.D: the correlation of the unwrapped phases, each less its linear trend. Returns
/// nothing if one of them does not vary.
std::optional<double> phase_correlation(const Track& j, const Track& k);

}  // namespace beatsynth
