// Tables of many overlapping beats, against a direct sum at some of their rows.
#include <algorithm>
#include <cmath>

#include "support/catch.hpp"
#include "support/hearing.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

TEST_CASE("Pooled beats give the table of single ones, on any number of threads", "[table]") {
  constexpr double seconds = 100;
  constexpr int cosines = 9001;
  Random random(3);
  Score score{{}, seconds};
  // Some reach below 0 Hz, and one pitch has too many notes to be pooled.
  for (int i = 0; i < 600; ++i) {
    score.notes.push_back({random.between(0, seconds), i % 50 == 0 ? 60 : random.between(25, 70), 0,
                           random.between(0, 1)});
  }
  TableOptions options{.seconds = seconds,
                       .cosines_per_note = cosines,
                       .threads = 1,
                       .shape = GENERATE(Shape::beat, Shape::smooth)};
  const PhasorTable table = build_table(score, options);

  for (std::size_t row = 0; row < table.cosines.size(); row += 97) {
    const double bin = table.cosines[row].cycles;
    std::complex<double> sum;
    for (const Note& note : score.notes) {
      const double distance = bin - hz_of(note.key) * seconds;
      if (distance < -cosines / 2.0 || distance >= cosines / 2.0) continue;
      const double angle = 2 * pi * distance / (cosines + 1);
      const double taper = 0.42 + 0.5 * std::cos(angle) + 0.08 * std::cos(2 * angle);
      sum += note.gain * (options.shape == Shape::smooth ? taper : 1) *
             std::polar(1.0, -2 * pi * bin * note.onset_s / seconds);
    }
    // Phases reach 3e5 radians, which a double holds to 5e-11, and hundreds of notes add up.
    REQUIRE(std::abs(table.cosines[row].phasor - sum) < 1e-8);
  }
  options.threads = 3;
  CHECK(std::ranges::equal(table.cosines, build_table(score, options).cosines, {}, &Cosine::phasor,
                           &Cosine::phasor));
}

}  // namespace beatsynth::test
