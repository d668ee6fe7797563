// Risset's harmonic arpeggio: copies of a steady tone at evenly spaced pitches (Hartmann 1985).
#pragma once

#include <cstdint>
#include <vector>

#include "beatsynth/synthesis.hpp"

namespace beatsynth {

struct Grating {
  Timing timing{};
  /// The mean of the fundamentals.
  double pitch_hz = 0;
  Timbre timbre{};
  std::int64_t tones = 7;
  /// Cycles per loop between one fundamental and the next.
  std::int64_t spacing = 1;
  /// From one tone to the next (eqs. 20a and 20b): one value, or one for each partial.
  std::vector<double> amplitude_ratios{1.0};
  std::vector<double> phase_steps_rad{0.0};
  /// Uniform from 0 to 1, and round the circle, for each partial of each tone (section VI).
  bool random_amplitudes = false;
  bool random_phases = false;
  /// Each fundamental moves by a random whole number of cycles up to this, either way.
  std::int64_t mistuning = 0;
  std::uint64_t seed = 1;
  /// In the place of the timbre, white noise is played at the speed of each tone (section IV.A).
  bool is_noise = false;
};

Table grating_table(const Grating& grating, const Warn& warn, const Progress& progress = {});

struct Maximum {
  double time_s = 0;
  /// The partial's ratio to the fundamental.
  double harmonic = 0;
};

/// The principal maxima in one loop (eqs. 11 and 22), in order of time. Randomness is left aside.
/// Throws OptionError for noise.
std::vector<Maximum> grating_melody(const Grating& grating);

/// The same as CSV, with a warning if the grating has such randomness.
std::string format_melody(const Grating& grating, const Warn& warn, const Progress& progress);

}  // namespace beatsynth
