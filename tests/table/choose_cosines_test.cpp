// The number of cosines that `auto` stands for.
#include "beatsynth/table.hpp"
#include "support/catch.hpp"

namespace beatsynth::test {

TEST_CASE("One grace note does not throw the choice of cosines", "[table]") {
  Score score{{}, 16};
  for (int i = 0; i < 16; ++i) score.notes.push_back({1.0 * i, 60.0 + i % 2, 1, 1});
  const std::int64_t plain = choose_cosines(score, {.seconds = 16});
  CHECK(static_cast<double>(plain) / 16 < 277.18 - 261.63);  // From C4 to C#4.
  score.notes.push_back({3.95, 60, 0.05, 1});
  CHECK(choose_cosines(score, {.seconds = 16}) == plain);
}

}  // namespace beatsynth::test
