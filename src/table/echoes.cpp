#include "table/echoes.hpp"

#include <algorithm>
#include <cmath>

#include "base/random.hpp"
#include "dsp/phase.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

constexpr double decay_db = 60;
constexpr double echo_range_db = 90;
// Their energy at low frequencies, beside the direct sound's.
constexpr double echo_level_db = -7;
// Walls and air take the highs.
constexpr double echo_corner_hz = 4000;
// The first reflection comes after this long, and takes as long again to swell. So attacks stay
// clear.
constexpr double longest_gap_s = 0.012;
constexpr double gap_share_of_decay = 0.02;

}  // namespace

std::vector<float> make_echoes(double decay_s, std::uint64_t seed) {
  const double gap = std::min(longest_gap_s, gap_share_of_decay * decay_s) * echo_rate_hz;
  const double fall = amplitude_of_db(-decay_db / (decay_s * echo_rate_hz));
  const double smoothing = 1 - std::exp(-two_pi * echo_corner_hz / echo_rate_hz);
  std::vector<float> echoes(
      static_cast<std::size_t>(gap + echo_range_db / decay_db * decay_s * echo_rate_hz));

  UniformRandom random(seed);
  double level = 1;
  double energy = 0;
  double dark = 0;
  for (auto n = static_cast<std::size_t>(gap) + 1; n < echoes.size(); ++n) {
    const double white = (random() - 0.5) * level * std::min(1.0, static_cast<double>(n) / gap - 1);
    energy += white * white;
    dark += smoothing * (white - dark);
    echoes[n] = static_cast<float>(dark);
    level *= fall;
  }
  const auto scale = static_cast<float>(amplitude_of_db(echo_level_db) / std::sqrt(energy));
  for (float& sample : echoes) sample *= scale;
  return echoes;
}

}  // namespace beatsynth
