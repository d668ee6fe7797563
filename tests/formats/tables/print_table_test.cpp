// The printed table, against printf and against reading it back.

#include <algorithm>
#include <array>
#include <cstdio>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

std::string printed(const PhasorTable& table, TableFormat format) {
  std::string text;
  print_table(mono_table(table), format, [&](std::string_view block) {
    text += block;
    return true;
  });
  return text;
}

}  // namespace

TEST_CASE("A text table's numbers are rounded as printf rounds them", "[table]") {
  Random random(1);
  PhasorTable table{make_timing(1), false, {}};
  std::string expected = "There are 300 cosines:\nFrequency (hz), Amplitude, Phase (radians)\n";
  for (int row = 0; row < 300; ++row) {
    const double hz = row < 2 ? 9.9999996 + 990 * row : random.between(0, 22'050);
    const double amplitude = std::pow(10.0, random.between(-8, 5));
    const double phase_rad = random.between(-3, 3);
    table.cosines.push_back({hz, std::polar(amplitude, phase_rad)});
    std::array<char, 100> line{};
    REQUIRE(std::snprintf(line.data(), line.size(), "%.6f, %.6f, %.6f\n", hz, amplitude,
                          phase_rad) > 0);
    expected += line.data();
  }
  CHECK(printed(table, TableFormat::text) == expected);
}

TEST_CASE("A large table reads back whole, and reports the share that it has read", "[table]") {
  PhasorTable table{make_timing(30), true, std::vector<Cosine>(600'000)};
  double cycles = 0;
  for (Cosine& cosine : table.cosines) {
    ++cycles;
    cosine = {cycles, 3 * cycles};
  }
  const TempFolder folder;
  const auto path =
      folder.write("t", printed(table, GENERATE(TableFormat::csv, TableFormat::json)));
  std::vector<double> shares;
  const PhasorTable read = channel_of(
      read_table(path, {.seconds = 30, .progress = [&](double done) { shares.push_back(done); }}));

  CHECK(std::ranges::equal(read.cosines, table.cosines, [](const Cosine& a, const Cosine& b) {
    return a.cycles == b.cycles && a.phasor == b.phasor;
  }));
  REQUIRE(std::ranges::is_sorted(shares));
  CHECK(shares.front() < 0.01);
  CHECK(shares.back() == 1);
}

TEST_CASE("A text table warns when its decimals are too few for its amplitudes", "[table]") {
  const auto warnings_of = [](double amplitude, TableFormat format) {
    Table table({8000, 8000}, 1);
    table.append(440, {amplitude});
    std::string warnings;
    print_table(
        table, format, [](std::string_view) { return true; }, {},
        [&](const std::string& line) { warnings += line; });
    return warnings;
  };
  // Rounding to steps of 1e-6 has an error of 1e-6 / sqrt(12), which is 50.8 dB below 1e-4.
  CHECK_THAT(warnings_of(1e-4, TableFormat::text), mentions("51 dB"));
  CHECK(warnings_of(1e-4, TableFormat::csv).empty());
  CHECK(warnings_of(0.01, TableFormat::text).empty());
  CHECK(warnings_of(0, TableFormat::text).empty());
}

}  // namespace beatsynth::test
