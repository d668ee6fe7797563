// The endless glissando.
#include "effects/formula_sound.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

TEST_CASE("The glissando runs on past its end into its own start", "[effects]") {
  const FormulaSound sound = shepard_sound(
      {.timing = {30001, 44100}, .ratio = GENERATE(2.0, 2.1), .down = GENERATE(false, true)});
  const auto start = render(sound, 0, 20);
  const auto beyond = render(sound, 30001, 20);
  // The partial that enters meanwhile is below -120 dB.
  for (int n = 0; n < 20; ++n) CHECK_THAT(beyond[n], WithinAbs(start[n], 1e-5));
}

}  // namespace beatsynth::test
