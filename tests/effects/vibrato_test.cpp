// Vibrato as sidebands, against the swinging cosine.
#include <algorithm>
#include <cmath>

#include "effects/grating.hpp"
#include "effects/vibrato.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

TEST_CASE("Vibrato's sidebands add up to a swinging cosine", "[effects]") {
  const auto samples = direct_sum(
      with_vibrato(tone_table({1000}, {}, {8000, 8000}, false, ignore_warning), {100, 5}));
  const double swing_rad = std::sinh(std::log(2.0) / 12) * 1000 / 5;
  double worst = 0;
  for (int i = 0; i < 8000; ++i) {
    const double angle = 2 * pi * i / 8000;
    worst = std::max(
        worst, std::abs(samples[i] - std::cos(1000 * angle + swing_rad * std::sin(5 * angle))));
  }
  // Sidebands below 1e-7 are left out.
  CHECK(worst < 1e-6);
}

}  // namespace beatsynth::test
