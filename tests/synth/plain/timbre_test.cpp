// Named timbres against the waves that they stand for.
#include <cmath>

#include "beatsynth/table.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

TEST_CASE("The square timbre is a square wave", "[table]") {
  double sum = 0;
  for (const Partial& partial : parse_timbre("square").partials) {
    sum += partial.amplitude * std::cos(partial.ratio * pi / 2 + partial.phase_rad);
  }
  // Leibniz's series, within its first omitted term.
  CHECK_THAT(sum, WithinAbs(pi / 4, 1.0 / 33));
  CHECK_THROWS_AS(parse_timbre("1,2:1"), OptionError);
  CHECK_THROWS_AS(parse_timbre("0,0"), OptionError);
}

TEST_CASE("A Shepard score an octave higher has the same table", "[table]") {
  const auto table_at = [](double key) {
    return build_table({{{0, key, 1, 1}, {1, key + 7, 1, 1}}, 2},
                       {.seconds = 2, .cosines_per_note = 5, .timbre = parse_timbre("shepard")});
  };
  CHECK(direct_sum(table_at(50), 0, 500) == direct_sum(table_at(62), 0, 500));
}

}  // namespace beatsynth::test
