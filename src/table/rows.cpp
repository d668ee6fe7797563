#include "table/rows.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "table/runs.hpp"

namespace beatsynth {
namespace {

void add_row(const Table& from, std::size_t row, Table& to, std::size_t to_row) {
  for (std::size_t channel = 0; channel < to.channels.size(); ++channel)
    to.channels[channel].add(to_row, from.channels[channel][row]);
}

}  // namespace

std::string playable_range(Timing timing) {
  return formatted("between 0 and {:g} Hz, half the sample rate", timing.rate_hz / 2.0);
}

std::size_t drop_out_of_range(Table& table) {
  const double nyquist = static_cast<double>(table.timing.frames) / 2;
  const std::size_t all = table.size();
  keep_rows(table, [&](std::size_t row, std::size_t /*kept*/) {
    return table.cycles[row] > 0 && table.cycles[row] < nyquist;
  });
  return all - table.size();
}

void keep_shared_rows(Table& table, const Cycles& cycles) {
  std::size_t at = 0;
  keep_rows(table, [&](std::size_t row, std::size_t /*kept*/) {
    while (at < cycles.size() && cycles[at] < table.cycles[row]) ++at;
    return at < cycles.size() && cycles[at] == table.cycles[row];
  });
}

void sort_rows(Table& table, double (*key)(double cycles)) {
  std::size_t sorted_rows = 1;
  while (sorted_rows < table.size() &&
         key(table.cycles[sorted_rows - 1]) <= key(table.cycles[sorted_rows]))
    ++sorted_rows;
  if (sorted_rows >= table.size()) return;

  std::vector<std::pair<double, std::size_t>> order(table.size());
  for (std::size_t row = 0; row < table.size(); ++row) order[row] = {key(table.cycles[row]), row};
  std::ranges::stable_sort(order, {}, &std::pair<double, std::size_t>::first);

  // One array at a time, so that there is never a second table.
  const auto gather = [&]<class Value>(Value* values) {
    std::vector<Value> sorted(order.size());
    for (std::size_t row = 0; row < order.size(); ++row) sorted[row] = values[order[row].second];
    std::ranges::copy(sorted, values);
  };
  gather(table.cycles.list().data());
  for (Phasors& channel : table.channels) with_array(channel, gather);
}

void sort_and_merge(Table& table) {
  sort_rows(table, [](double cycles) { return cycles; });
  keep_rows(table, [&](std::size_t row, std::size_t kept) {
    const bool is_new = kept == 0 || table.cycles[kept - 1] != table.cycles[row];
    if (!is_new) add_row(table, row, table, kept - 1);
    return is_new;
  });
}

Table finished(Table table) {
  drop_out_of_range(table);
  if (table.size() == 0) throw NothingPlayable(table.timing);
  sort_and_merge(table);
  return table;
}

void merge_rows(Table& table, Table more) {
  if (table.size() < more.size()) {
    std::swap(table.cycles, more.cycles);
    std::swap(table.channels, more.channels);
  }
  if (more.size() == 0) return;
  if (!table.cycles.runs().empty() && !more.cycles.runs().empty()) return merge_runs(table, more);

  // Most rows find one of their frequency, and need no new memory.
  std::size_t at = 0;
  keep_rows(more, [&](std::size_t row, std::size_t /*kept*/) {
    while (at < table.size() && table.cycles[at] < more.cycles[row]) ++at;
    const bool is_new = at == table.size() || table.cycles[at] != more.cycles[row];
    if (!is_new) add_row(more, row, table, at);
    return is_new;
  });

  std::size_t old = table.size();
  if (old + more.size() > limits::max_table_rows) throw Error(too_many_cosines());
  table.reserve(old + more.size());
  table.resize(old + more.size());
  for (std::size_t left = more.size(); left > 0;) {
    const std::size_t last = old + left - 1;
    if (old > 0 && table.cycles[old - 1] > more.cycles[left - 1]) {
      copy_row(table, --old, table, last);
    } else {
      copy_row(more, --left, table, last);
    }
  }
}

}  // namespace beatsynth
