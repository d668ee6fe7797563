// Timbre names, and the check that any timbre must pass.
#pragma once

#include <complex>

#include "beatsynth/timbre.hpp"

namespace beatsynth {

inline constexpr std::string_view timbre_names =
    "sine saw square triangle organ bell string oo oh ah eh ee shepard";

/// Whether `text` is a name, or has only the characters of a list of partials.
bool is_spelled_timbre(std::string_view text);

/// The partials of a note at `hz`, silent ones included. Throws OptionError if all are silent, or
/// one is out of range.
std::vector<Partial> partials_at(const Timbre& timbre, double hz);

/// The key that stands for all those that sound alike: itself, unless the timbre has no octave.
double folded_key(const Timbre& timbre, double key);

inline std::complex<double> phasor_of(const Partial& partial) {
  return partial.amplitude * std::polar(1.0, partial.phase_rad);
}

}  // namespace beatsynth
