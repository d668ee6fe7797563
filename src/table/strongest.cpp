// The strongest rows of a table.
#include <algorithm>

#include "base/limits.hpp"
#include "base/numbers.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

// Powers that differ by less than this share are equal but for rounding.
constexpr double same_power = 1e-6;

double nth_largest(std::vector<double> values, std::int64_t count) {
  const auto nth = values.end() - count;
  std::nth_element(values.begin(), nth, values.end());
  return *nth;
}

// Every cosine of a lone beat is as strong as the next. So each row that ties with `least` is
// ranked by its distance from the ends of its run, and the others above or below all of those.
void rank_ties(const Table& table, double least, std::vector<double>& powers) {
  const auto ties = [&](std::size_t row) {
    return std::abs(powers[row] - least) <= same_power * least;
  };
  for (std::size_t first = 0; first < powers.size();) {
    if (!ties(first)) {
      powers[first] = powers[first] > least ? HUGE_VAL : -1;
      ++first;
      continue;
    }
    std::size_t end = first + 1;
    while (end < powers.size() && ties(end) && table.cycles[end] - table.cycles[end - 1] < 1.5)
      ++end;
    for (std::size_t row = first; row < end; ++row)
      powers[row] = static_cast<double>(std::min(2 * (row - first), 2 * (end - row) - 1));
    first = end;
  }
}

}  // namespace

void keep_strongest(Table& table, std::int64_t count) {
  require_between("the number of kept cosines", static_cast<double>(count), 1,
                  limits::max_table_rows);
  check_shape(table);
  if (std::ssize(table) <= count) return;

  std::vector<double> ranks(table.size());
  for (const Phasors& channel : table.channels) {
    for (std::size_t row = 0; row < ranks.size(); ++row) ranks[row] += std::norm(channel[row]);
  }
  if (!std::ranges::all_of(ranks, [](double power) { return std::isfinite(power); }))
    throw Error("a table's amplitudes must be finite");
  rank_ties(table, nth_largest(ranks, count), ranks);

  const double least = nth_largest(ranks, count);
  std::int64_t ties =
      count - std::ranges::count_if(ranks, [&](double rank) { return rank > least; });
  keep_rows(table, [&](std::size_t row, std::size_t /*kept*/) {
    return ranks[row] > least || (ranks[row] == least && ties-- > 0);
  });
}

}  // namespace beatsynth
