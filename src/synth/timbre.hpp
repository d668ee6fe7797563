// The partials that a timbre gives a note.
#pragma once

#include <cmath>
#include <complex>
#include <numbers>

#include "beatsynth/timbre.hpp"
#include "dsp/phase.hpp"

namespace beatsynth {

/// The fixed bell over log frequency that Shepard tones lie under. It is a squared sine, which is 0
/// at both ends, so that partials enter and leave unheard.
struct ShepardBell {
  static constexpr double octaves = 9;
  double lowest_hz = 27.5;

  [[nodiscard]] static double amplitude(double octaves_up) {
    const double sine = unit_phasor(octaves_up * (0.5 / octaves)).imag();
    return octaves_up > 0 && octaves_up < octaves ? sine * sine : 0;
  }

  /// Every frequency hz * ratio^n under the bell.
  [[nodiscard]] std::vector<Partial> partials(double hz, double ratio = 2) const {
    const double step = std::log2(ratio);
    const double start = std::log2(hz / lowest_hz);
    std::vector<Partial> partials;
    for (auto n = static_cast<int>(std::floor(-start / step)); start + n * step < octaves; ++n) {
      const double level = amplitude(start + n * step);
      if (level > 1e-12) partials.push_back({std::pow(ratio, n), level});
    }
    return partials;
  }
};

/// The partials of a note at `hz`, silent ones included, with their offsets as part of their
/// ratios. One that its offset takes to 0 Hz or below is silent. Throws OptionError if all are
/// silent, or one is out of range.
std::vector<Partial> partials_at(const Timbre& timbre, double hz);

/// The key that stands for all those that sound alike: itself, unless the timbre has no octave.
double folded_key(const Timbre& timbre, double key);

/// The rate λ of exp(-λ t) that falls by 60 dB in that time.
inline double decay_per_s(double decay_s) { return 3 * std::numbers::ln10 / decay_s; }

inline std::complex<double> phasor_of(const Partial& partial) {
  return partial.amplitude * std::polar(1.0, partial.phase_rad);
}

}  // namespace beatsynth
