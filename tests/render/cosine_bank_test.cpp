// The public face of the renderer, against the direct sum.
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

TEST_CASE("The end of a day-long sound is as exact as its start", "[render]") {
  constexpr std::int64_t frames = 4000;
  const bool loops = GENERATE(true, false);
  const PhasorTable table = random_table(7, make_timing(86'400), 20, loops);
  const CosineBank bank(table);
  for (const std::int64_t first : {std::int64_t{0}, table.timing.frames - frames}) {
    CAPTURE(loops, first);
    CHECK(error_db(render(bank, first, frames), direct_sum(table, first, frames)) < max_error_db);
  }
}

}  // namespace beatsynth::test
