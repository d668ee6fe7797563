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

TEST_CASE("A bank keeps a temporary table, and its reader keeps the bank", "[render]") {
  const auto make = [] { return random_table(3, make_timing(1, 8000), 5000); };
  const std::vector<double> expected = direct_sum(make(), 0, 500);
  const Sound::Reader read = CosineBank{make()}.reader();
  const PhasorTable in_its_memory = random_table(4, make_timing(1, 8000), 5000);
  std::vector<float> samples(500);
  read(0, samples);
  CHECK(error_db(samples, expected) < max_error_db);
}

TEST_CASE("The cosines go on before and after the sound", "[render]") {
  const bool loops = GENERATE(true, false);
  const PhasorTable table = random_table(5, make_timing(0.5, 8000), GENERATE(3, 900), loops);
  const CosineBank bank(table);
  for (const std::int64_t first : {-100'000'003, -5001, -1, 3999, 100'000'003}) {
    CAPTURE(loops, first);
    CHECK(error_db(render(bank, first, 9000), direct_sum(table, first, 9000)) < max_error_db);
  }
}

TEST_CASE("A loop repeats to the ends of the integers, where other sounds are silent", "[render]") {
  const Timing timing{4096, 8000};
  const CosineBank loop(random_table(6, timing, 30));
  CHECK(render(loop, INT64_MIN, 100) == render(loop, 0, 100));
  CHECK(render(loop, INT64_MAX, 100) == render(loop, 4095, 100));
  const CosineBank once(random_table(6, timing, 30, false));
  CHECK(render(once, INT64_MIN, 100) == std::vector<float>(100));
  CHECK(render(once, INT64_MAX, 100) == std::vector<float>(100));
  constexpr std::int64_t edge = std::int64_t{1} << 53;
  CHECK(render(once, edge - 1, 2) == std::vector<float>{render(once, edge - 1, 1)[0], 0});
  CHECK(render(once, -edge - 1, 2) == std::vector<float>{0, render(once, -edge, 1)[0]});
}

TEST_CASE("A table with fractional cycles plays, but is no loop", "[render]") {
  const PhasorTable table{{8000, 8000}, true, {{100, 1}, {200.5, 1}}};
  const CosineBank bank(table);
  CHECK_FALSE(bank.loops());
  CHECK(error_db(render(bank), direct_sum(table)) < max_error_db);
  CHECK(CosineBank(PhasorTable{{8000, 8000}, true, {{100, 1}}}).loops());
}

TEST_CASE("A table without cosines is silence", "[render]") {
  CHECK(render(CosineBank(PhasorTable{{500, 8000}, true, {}})) == std::vector<float>(500));
}

}  // namespace beatsynth::test
