// Rows that are stored as runs of bins, against a map from bins to phasors.
#include "table/runs.hpp"

#include <algorithm>

#include "support/catch.hpp"
#include "support/oracle.hpp"
#include "table/rows.hpp"

namespace beatsynth::test {
namespace {

using RowsByBin = std::map<double, std::complex<double>>;

// Its phasors are small whole numbers, whose sums are exact in either precision.
Table random_runs(Random& random, int channels) {
  const auto draw = [&](double most) { return std::llround(random.between(1, most)); };
  Table table({.frames = 10'000}, channels);
  for (std::int64_t bin = draw(50), runs = draw(12); runs > 0; --runs) {
    const std::int64_t end = bin + 8 + draw(60);
    table.cycles.append_bins(bin, end);
    bin = end + draw(40);
  }
  for (Phasors& channel : table.channels) {
    while (channel.size() < table.size())
      channel.append({static_cast<double>(draw(99)), static_cast<double>(draw(99))});
  }
  return table;
}

RowsByBin rows_by_bin(const Table& table) {
  RowsByBin rows;
  for (std::size_t row = 0; row < table.size(); ++row)
    rows[table.cycles[row]] = table.channels.back()[row];
  REQUIRE(rows.size() == table.size());
  REQUIRE(table.channels.back().size() == table.size());
  return rows;
}

Cycles listed(const std::vector<double>& values) {
  Cycles cycles;
  cycles.list() = values;
  return cycles;
}

}  // namespace

TEST_CASE("Runs of bins read as the list that they stand for", "[table]") {
  Cycles cycles;
  cycles.append_bins(3, 5);
  cycles.append_bins(5, 6);
  cycles.append_bins(8, 8);
  cycles.append_bins(9, 11);
  CHECK(std::ranges::equal(cycles.runs(), std::vector<BinRun>{{3, 6, 0}, {9, 11, 3}}));
  CHECK(cycles == listed({3, 4, 5, 9, 10}));
  CHECK(cycles != listed({3, 4, 5, 9, 11}));
  std::vector<double> room(3);
  CHECK(std::ranges::equal(cycles.read(1, room), std::vector<double>{4, 5, 9}));

  // Bins that fall back cannot be runs.
  cycles.append_bins(1, 3);
  CHECK(cycles.runs().empty());
  CHECK(cycles.list() == std::vector<double>{3, 4, 5, 9, 10, 1, 2});
}

TEST_CASE("Only whole cycles that mostly rise by 1 become runs", "[table]") {
  std::vector<double> values(40);
  for (int row = 0; row < 40; ++row) values[row] = row < 25 ? 10 + row : 100 + row;
  CHECK(as_runs(listed(values)).runs().size() == 2);
  CHECK(as_runs(listed(values)) == listed(values));

  SECTION("A fraction") { values[30] += 0.5; }
  SECTION("A repeated bin") { values[30] = values[29]; }
  SECTION("No number") { values[30] = std::nan(""); }
  SECTION("Every other bin") {
    for (double& value : values) value *= 2;
  }
  CHECK(as_runs(listed(values)).size() == 0);
}

TEST_CASE("Merged runs add up on the bins that they share, and stay runs", "[table]") {
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    Table table = random_runs(random, 1 + trial % 2);
    const Table more = random_runs(random, 1 + trial % 2);
    RowsByBin expected = rows_by_bin(table);
    for (const auto& [bin, phasor] : rows_by_bin(more)) expected[bin] += phasor;

    Table mixed = table;
    mixed.cycles.list();
    merge_rows(mixed, more);
    merge_rows(table, more);
    CAPTURE(trial);
    REQUIRE(!table.cycles.runs().empty());
    REQUIRE((rows_by_bin(table) == expected));
    REQUIRE((rows_by_bin(mixed) == expected));
  }
}

TEST_CASE("The bins that are kept keep their phasors", "[table]") {
  Random random(2);
  for (int trial = 0; trial < 100; ++trial) {
    Table table = random_runs(random, 1 + trial % 2);
    const RowsByBin all = rows_by_bin(table);
    RowsByBin expected;
    std::vector<BinRun> kept;
    for (int piece = 0; piece < 6; ++piece) {
      const std::span<const BinRun> runs = table.cycles.runs();
      const BinRun& run = runs[static_cast<std::size_t>(random.between(0, 1000)) % runs.size()];
      kept.push_back({run.first_bin + std::llround(random.between(0, 4)),
                      run.end_bin - std::llround(random.between(0, 4))});
      expected.insert(all.lower_bound(static_cast<double>(kept.back().first_bin)),
                      all.lower_bound(static_cast<double>(kept.back().end_bin)));
    }
    keep_bins(table, union_of(kept));
    CAPTURE(trial);
    REQUIRE((rows_by_bin(table) == expected));
  }
}

}  // namespace beatsynth::test
