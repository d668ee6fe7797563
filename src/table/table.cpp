// A table's columns, kept at one length.
#include <algorithm>
#include <numbers>

#include "base/buffer.hpp"
#include "base/limits.hpp"
#include "table/rows.hpp"

namespace beatsynth {

Table::Table(Timing length, int channel_count, bool is_loop) : timing(length), loops(is_loop) {
  require_between("the number of channels", channel_count, 1, limits::max_table_channels);
  channels.assign(channel_count, Phasors(channel_count > 1));
}

void Table::reserve(std::size_t rows) {
  reserve_pages(cycles.list(), rows);
  for (Phasors& channel : channels) channel.reserve(rows);
}

void Table::resize(std::size_t rows) {
  cycles.list().resize(rows);
  for (Phasors& channel : channels) channel.resize(rows);
}

void Table::append(double row_cycles, std::initializer_list<std::complex<double>> phasors) {
  if (phasors.size() != channels.size()) throw Error("a row needs one phasor for each channel");
  cycles.list().push_back(row_cycles);
  auto channel = channels.begin();
  for (const std::complex<double> phasor : phasors) (channel++)->append(phasor);
}

Table to_stereo(Table table) {
  check_shape(table);
  if (table.channels.size() != 1) return table;
  Phasors half(true);
  half.reserve(table.size());
  for (std::size_t row = 0; row < table.size(); ++row)
    half.append(table.channels[0][row] / std::numbers::sqrt2);
  table.channels[0] = std::move(half);
  table.channels.push_back(table.channels[0]);
  return table;
}

void fit_phasors(Table& table) {
  for (Phasors& channel : table.channels) {
    channel.reserve(table.size());
    channel.resize(table.size());
  }
}

void check_shape(const Table& table) {
  if (table.channels.empty() || std::ranges::count(table.channels, table.size(), &Phasors::size) !=
                                    std::ssize(table.channels))
    throw Error("a table needs at least one channel, each with a phasor for every row");
}

}  // namespace beatsynth
