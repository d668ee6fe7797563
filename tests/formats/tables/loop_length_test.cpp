#include "formats/tables/table_rows.hpp"

#include <cmath>

#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

std::int64_t frames_for(const std::vector<double>& hz) {
  return find_loop_length(hz, {0.501e-6}, 44'100).value_or(Timing{}).frames;
}

}  // namespace

TEST_CASE("The length of any loop is found from its printed frequencies", "[table]") {
  Random random(3);
  for (int trial = 0; trial < 200; ++trial) {
    const auto frames = std::llround(44'100 * std::pow(10, random.between(-0.5, 3.5)));
    const double seconds = static_cast<double>(frames) / 44'100;
    const auto cosines = static_cast<int>(random.between(2, 50));
    std::vector<double> hz;
    for (int pitch = 0; pitch < 6; ++pitch) {
      const double first = std::round(random.between(100, 2000) * seconds);
      for (int i = 0; i < cosines; ++i) hz.push_back(std::round((first + i) / seconds * 1e6) / 1e6);
    }
    REQUIRE(frames_for(hz) == frames);
  }
}

TEST_CASE("A row that was added by hand does not stretch the loop", "[table]") {
  std::vector<double> hz{GENERATE(261.63, 261.6256, 1000.1)};
  for (int bin = 500; bin < 540; ++bin) hz.push_back(bin / 2.0);
  CHECK(frames_for(hz) == 88'200);
}

TEST_CASE("A few tones get their shortest loop, and others none", "[table]") {
  CHECK(frames_for({443, 440, 440}) == 44'100);
  CHECK(frames_for({220, 440, 660}) == 2205);  // 11 periods of 220 Hz are whole frames.
  CHECK(frames_for({0, 30'000}) == 0);
  CHECK(frames_for({261.625565, 261.725565, 329.627557, 391.995436, 466.163762}) == 0);
}

}  // namespace beatsynth::test
