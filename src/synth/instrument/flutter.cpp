// Every Flutter reads one shared random path, from a start and at a speed of its own.
#include "synth/instrument/control_track.hpp"

#include <cmath>

#include "base/random.hpp"
#include "dsp/phase.hpp"

namespace beatsynth {
namespace {

// The path is a sum of phasors, one for each number of cycles from minus to plus twice this.
constexpr int mean_path_cycles = 32;
// Players who are out of tune by the same cents beat faster in their higher partials.
constexpr double measured_ratio = 2.5;
constexpr double fastest_hz = 16;

// The real and the imaginary part each have a mean square of 1.
std::vector<std::complex<float>> random_path(int size) {
  std::vector<std::complex<float>> path(size);
  UniformRandom random(1);
  for (int cycles = -2 * mean_path_cycles; cycles <= 2 * mean_path_cycles; ++cycles) {
    if (cycles == 0) continue;
    std::complex<double> phasor = unit_phasor(random()) / std::sqrt(2.0 * mean_path_cycles);
    const std::complex<double> turn = unit_phasor(static_cast<double>(cycles) / size);
    for (std::complex<float>& value : path) {
      value += std::complex<float>(phasor);
      phasor = times(phasor, turn);
    }
  }
  return path;
}

}  // namespace

Flutter::Flutter(const PlacedNote& placed, const Component& partial, LoopGrid grid,
                 std::uint32_t seed) {
  const Zone& zone = *placed.voice->zone;
  if (placed.is_blurred || zone.shimmer == 0) return;
  static const std::vector<std::complex<float>> path = random_path(size);
  path_ = path;

  const double hz =
      std::min(fastest_hz, zone.shimmer_hz * std::sqrt(partial.ratio / measured_ratio));
  start_ = seed;
  speed_ = std::llround(hz * grain_hop / grid.rate_hz() * size / mean_path_cycles *
                        (1 << fraction_bits));
  steady_ = static_cast<float>(1 / std::sqrt(1 + zone.shimmer * zone.shimmer));
  depth_ = steady_ * static_cast<float>(zone.shimmer);
  turns_ = static_cast<float>(zone.shimmer / two_pi);
}

}  // namespace beatsynth
