// Sums of steady complex tones: plain ones, and Risset's harmonic arpeggio (Hartmann 1985).
#pragma once

#include <cstdint>
#include <vector>

#include "beatsynth/synthesis.hpp"

namespace beatsynth {

/// One tone on each pitch. Unless `exact_pitch`, each goes to the nearest bin, so that it loops.
Table tone_table(const std::vector<double>& pitches_hz, const Timbre& timbre, Timing timing,
                 bool exact_pitch, const Warn& warn);

/// The key that a sampler should take a tone for.
int nearest_midi_key(double hz, double a4_hz);

struct Grating {
  Timing timing;
  /// The mean of the fundamentals.
  double pitch_hz = 0;
  Timbre timbre;
  std::int64_t tones = 7;
  /// Cycles per loop between one fundamental and the next.
  std::int64_t spacing = 1;
  /// From one tone to the next (eq. 20a).
  double amplitude_ratio = 1;
  /// From one tone to the next (eq. 20b): one value, or one for each partial.
  std::vector<double> phase_steps_rad{0.0};
  /// Uniform from 0 to 1, and round the circle, for each partial of each tone (section VI).
  bool random_amplitudes = false;
  bool random_phases = false;
  /// Each fundamental moves by a random whole number of cycles up to this, either way.
  std::int64_t mistuning = 0;
  std::uint64_t seed = 1;
};

Table grating_table(const Grating& grating, const Warn& warn, const Progress& progress = {});

struct Maximum {
  double time_s = 0;
  /// The partial's ratio to the fundamental.
  double harmonic = 0;
};

/// The principal maxima in one loop (eqs. 11 and 22), in order of time. Randomness is left aside.
std::vector<Maximum> grating_melody(const Grating& grating);

/// The same as CSV, with a warning if the grating has such randomness.
std::string format_melody(const Grating& grating, const Warn& warn, const Progress& progress);

}  // namespace beatsynth
