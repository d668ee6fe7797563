// The printed table, against printf and against reading it back.
#include "formats/tables/print_table.hpp"

#include <algorithm>
#include <array>
#include <cstdio>

#include "formats/tables/read_table.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

template <class Table>
std::string printed(const Table& table, TableFormat format) {
  std::string text;
  print_table(views_of(table), format, [&](std::string_view block) {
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
  PhasorTable table{make_timing(10), true, std::vector<Cosine>(180'000)};
  double cycles = 0;
  for (Cosine& cosine : table.cosines) {
    ++cycles;
    cosine = {cycles, 3 * cycles};
  }
  const TempFolder folder;
  InputFile file(folder.write("t", printed(table, GENERATE(TableFormat::csv, TableFormat::json))));
  std::vector<double> shares;
  file.report_to([&](double done) { shares.push_back(done); });
  const auto read = std::get<PhasorTable>(read_table(file, table.timing, ignore_warning));

  CHECK(std::ranges::equal(read.cosines, table.cosines, [](const Cosine& a, const Cosine& b) {
    return a.cycles == b.cycles && a.phasor == b.phasor;
  }));
  REQUIRE(std::ranges::is_sorted(shares));
  CHECK(shares.front() < 0.01);
  CHECK(shares.back() == 1);
}

}  // namespace beatsynth::test
