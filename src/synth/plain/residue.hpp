// Tells the sum of notes that cancel from sound, since scaling would make it as loud.
#pragma once

#include <span>

#include "synth/plain/cluster.hpp"

namespace beatsynth {

/// Relative to a phasor's terms. Removing it keeps phases of 0 and pi as they are.
inline constexpr double rounding_noise = 1e-11;

/// About the most that rounding leaves of a cluster whose notes cancel, as a sum of amplitudes.
/// Quick while the partials of each pitch stand together.
double worst_residue(std::span<const Cluster> clusters);

/// Zeroes all cosines if their amplitudes add up to less than `residue`.
void silence_if_below(std::span<Cosine> cosines, double residue);

}  // namespace beatsynth
