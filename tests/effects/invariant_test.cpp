// The sound that is the same at any speed, against its closed form.
#include <cmath>

#include "effects/formula_sound.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

TEST_CASE("The invariant sound is sin(2 pi F ln n) between its fades", "[effects]") {
  const auto samples = render(invariant_sound({44100, 44100}, 100));
  for (int n = 500; n < 43000; n += 101)
    CHECK_THAT(samples[n], WithinAbs(std::sin(200 * pi * std::log(n)), 1e-6));
  CHECK(samples[200] == 0);
  CHECK(samples.back() == 0);
}

}  // namespace beatsynth::test
