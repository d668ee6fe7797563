// The storage of a table.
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
  reserve_pages(cycles, rows);
  for (Phasors& channel : channels)
    channel.is_single_ ? reserve_pages(channel.singles_, rows)
                       : reserve_pages(channel.doubles_, rows);
}

void Table::resize(std::size_t rows) {
  cycles.resize(rows);
  for (Phasors& channel : channels)
    channel.is_single_ ? channel.singles_.resize(rows) : channel.doubles_.resize(rows);
}

void Table::append(double row_cycles, std::initializer_list<std::complex<double>> phasors) {
  if (phasors.size() != channels.size()) throw Error("a row needs one phasor for each channel");
  cycles.push_back(row_cycles);
  auto channel = channels.begin();
  for (const std::complex<double> phasor : phasors) {
    if (channel->is_single_) {
      channel->singles_.emplace_back(phasor);
    } else {
      channel->doubles_.push_back(phasor);
    }
    ++channel;
  }
}

Table to_stereo(Table table) {
  check_shape(table);
  if (table.channels.size() != 1) return table;
  Table stereo(table.timing, 2, table.loops);
  stereo.full_scale = table.full_scale;
  stereo.reserve(table.size());
  for (std::size_t row = 0; row < table.size(); ++row) {
    const std::complex<double> half = table.channels[0][row] / std::numbers::sqrt2;
    stereo.append(table.cycles[row], {half, half});
  }
  return stereo;
}

void check_shape(const Table& table) {
  if (table.channels.empty() || std::ranges::count(table.channels, table.size(), &Phasors::size) !=
                                    std::ssize(table.channels))
    throw Error("a table needs at least one channel, each with a phasor for every row");
}

}  // namespace beatsynth
