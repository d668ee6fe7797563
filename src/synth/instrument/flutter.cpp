// Every flutter reads one shared random path, from a start and at a speed of its own.
#include "synth/instrument/control_track.hpp"

#include <cmath>
#include <complex>

#include "base/random.hpp"
#include "dsp/fft.hpp"
#include "dsp/kernels/dispatch.hpp"
#include "dsp/phase.hpp"

namespace beatsynth {
namespace {

// The path is a sum of phasors, one for each number of cycles from minus to plus twice this.
constexpr int mean_path_cycles = 32;
// Players who are out of tune by the same cents beat faster in their higher partials.
constexpr double measured_ratio = 2.5;
constexpr double fastest_hz = 16;
// A place on the path has so many bits below those of its point.
constexpr int fraction_bits = 16;

// The real and the imaginary part each have a mean square of 1.
std::vector<std::complex<float>> random_path(int size) {
  const PlaneBuffer<float> points(size);
  points.clear(size);
  const auto [real, imag] = points.planes();
  UniformRandom random(1);
  for (int cycles = -2 * mean_path_cycles; cycles <= 2 * mean_path_cycles; ++cycles) {
    if (cycles == 0) continue;
    const std::complex<float> phasor(unit_phasor(random()) / std::sqrt(2.0 * mean_path_cycles));
    real[cycles & (size - 1)] = phasor.real();
    imag[cycles & (size - 1)] = phasor.imag();
  }

  const Buffer<float> work(std::size_t{2} * size);
  Fft(size, best_kernels()).inverse(points.view(), work.data(), 0, size, points.planes());
  std::vector<std::complex<float>> path(size);
  for (int i = 0; i < size; ++i) path[i] = {real[i], imag[i]};
  return path;
}

}  // namespace

FlutterPath flutter_of(const ControlTrack& track, const Component& partial, LoopGrid grid,
                       std::uint32_t seed) {
  const Zone& zone = *track.placed->voice->zone;
  if (track.placed->is_blurred || zone.shimmer == 0) return {};
  static const std::vector<std::complex<float>> path = random_path(1 << flutter_path_bits);

  constexpr int place_bits = flutter_path_bits + fraction_bits;
  const double hz =
      std::min(fastest_hz, zone.shimmer_hz * std::sqrt(partial.ratio / measured_ratio));
  const double paths_per_grain = hz * grain_hop / (grid.rate_hz() * mean_path_cycles);
  const auto speed = static_cast<std::uint32_t>(std::llrint(paths_per_grain * (1 << place_bits)));
  const auto shimmer = static_cast<float>(zone.shimmer);
  const float steady = 1 / std::sqrt(1 + shimmer * shimmer);
  return {.path = reinterpret_cast<const float*>(path.data()),
          .start = (seed - track.first_grain * speed) << (32 - place_bits),
          .speed = speed << (32 - place_bits),
          .steady = steady,
          .depth = steady * shimmer,
          .turns = shimmer / static_cast<float>(two_pi)};
}

}  // namespace beatsynth
