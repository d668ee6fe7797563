// The storage of a table's frequencies and phasors.
#include <algorithm>

#include "base/buffer.hpp"
#include "beatsynth/rows.hpp"

namespace beatsynth {
namespace {

auto run_of(std::span<const BinRun> runs, std::size_t row) {
  return std::ranges::upper_bound(runs, static_cast<std::int64_t>(row), {}, &BinRun::first_row) - 1;
}

// Counts with an int, which every vector unit can convert.
void count_up(std::int64_t first, std::span<double> values) {
  constexpr std::size_t longest = 1 << 30;
  for (std::size_t done = 0; done < values.size(); done += longest) {
    const auto start = static_cast<double>(first) + static_cast<double>(done);
    const auto count = static_cast<int>(std::min(longest, values.size() - done));
    for (int i = 0; i < count; ++i) values[done + i] = start + i;
  }
}

}  // namespace

double Cycles::bin_of(std::size_t row) const {
  const BinRun& run = *run_of(runs_, row);
  return static_cast<double>(run.first_bin + static_cast<std::int64_t>(row) - run.first_row);
}

std::span<const double> Cycles::read(std::size_t first_row, std::span<double> room) const {
  if (runs_.empty()) return std::span(list_).subspan(first_row, room.size());
  auto row = static_cast<std::int64_t>(first_row);
  auto run = run_of(runs_, first_row);
  for (std::span<double> rest = room; !rest.empty(); ++run) {
    const std::int64_t count = std::min<std::int64_t>(std::ssize(rest), run->end_row() - row);
    count_up(run->first_bin + row - run->first_row, rest.first(count));
    rest = rest.subspan(count);
    row += count;
  }
  return room;
}

std::vector<double>& Cycles::list() {
  if (runs_.empty()) return list_;
  std::vector<double> values;
  reserve_pages(values, size());
  values.resize(size());
  static_cast<void>(read(0, values));
  runs_ = std::vector<BinRun>();
  return list_ = std::move(values);
}

void Cycles::append_bins(std::int64_t first_bin, std::int64_t end_bin) {
  if (first_bin >= end_bin) return;
  const std::size_t rows = size();
  if (!list_.empty() || (!runs_.empty() && first_bin < runs_.back().end_bin)) {
    list().resize(rows + (end_bin - first_bin));
    count_up(first_bin, std::span(list_).subspan(rows));
  } else if (!runs_.empty() && first_bin == runs_.back().end_bin) {
    runs_.back().end_bin = end_bin;
  } else {
    runs_.push_back({first_bin, end_bin, static_cast<std::int64_t>(rows)});
  }
}

bool Cycles::operator==(const Cycles& other) const {
  if (size() != other.size()) return false;
  for (std::size_t row = 0; row < size(); ++row) {
    if ((*this)[row] != other[row]) return false;
  }
  return true;
}

void Phasors::reserve(std::size_t rows) {
  is_single_ ? reserve_pages(singles_, rows) : reserve_pages(doubles_, rows);
}

void Phasors::resize(std::size_t rows) {
  is_single_ ? singles_.resize(rows) : doubles_.resize(rows);
}

void Phasors::append(std::complex<double> phasor) {
  if (is_single_) {
    singles_.emplace_back(phasor);
  } else {
    doubles_.push_back(phasor);
  }
}

}  // namespace beatsynth
