// Brings a loose list of cosines into the form that a table promises.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "base/limits.hpp"
#include "beatsynth/ensemble.hpp"

namespace beatsynth {

/// "between 0 and 22050 Hz, half the sample rate"
std::string playable_range(Timing timing);
/// What is said of a table that has no cosine in that range.
std::string nothing_playable(Timing timing);

struct NothingPlayable : Error {
  explicit NothingPlayable(Timing timing) : Error(nothing_playable(timing)) {}
};

inline void add_phasors(Cosine& sum, const Cosine& term) { sum.phasor += term.phasor; }
inline void add_phasors(StereoCosine& sum, const StereoCosine& term) {
  sum.left += term.left;
  sum.right += term.right;
}

/// Removes the cosines that are not between 0 Hz and half the rate, and returns their number.
template <class Table>
std::size_t drop_out_of_range(Table& table) {
  const double nyquist = static_cast<double>(table.timing.frames) / 2;
  return std::erase_if(table.cosines, [&](const auto& cosine) {
    return cosine.cycles <= 0 || cosine.cycles >= nyquist;
  });
}

/// Sorts by frequency, and adds up equal ones.
template <class Table>
void sort_and_merge(Table& table) {
  const auto cycles = [](const auto& cosine) { return cosine.cycles; };
  if (!std::ranges::is_sorted(table.cosines, {}, cycles))
    std::ranges::stable_sort(table.cosines, {}, cycles);
  auto& rows = table.cosines;
  std::size_t kept = 0;
  for (const auto row : rows) {
    if (kept > 0 && rows[kept - 1].cycles == row.cycles) {
      add_phasors(rows[kept - 1], row);
    } else {
      rows[kept++] = row;
    }
  }
  rows.resize(kept);
}

/// Adds `more` to `rows`. Both are sorted. Throws past the limit on a table's rows.
template <class Row>
void merge_rows(std::vector<Row>& rows, std::vector<Row> more) {
  if (rows.size() < more.size()) std::swap(rows, more);
  // Most find a row of their frequency, and need no new memory.
  auto row = rows.begin();
  std::size_t kept = 0;
  for (const Row term : more) {
    while (row != rows.end() && row->cycles < term.cycles) ++row;
    if (row != rows.end() && row->cycles == term.cycles) {
      add_phasors(*row, term);
    } else {
      more[kept++] = term;
    }
  }
  if (rows.size() + kept > limits::max_table_rows) throw Error(too_many_cosines());

  std::size_t old = rows.size();
  rows.reserve(old + kept);
  rows.resize(old + kept);
  while (kept > 0) {
    Row& last = rows[old + kept - 1];
    last = old > 0 && rows[old - 1].cycles > more[kept - 1].cycles ? rows[--old] : more[--kept];
  }
}

/// Drops, sorts and merges. Throws if no cosine is left.
PhasorTable finished(PhasorTable table);

}  // namespace beatsynth
