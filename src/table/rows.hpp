// Internal operations on a table's rows: checking, dropping, sorting, merging and fading them.
#pragma once

#include <string>

#include "beatsynth/cosines.hpp"

namespace beatsynth {

/// The memory of one row's phasors, in mono or in stereo.
inline constexpr double row_bytes = 16;

/// "between 0 and 22050 Hz, half the sample rate"
std::string playable_range(Timing timing);

/// Is thrown when no cosine lies in the playable range.
struct NothingPlayable : Error {
  explicit NothingPlayable(Timing timing) : Error("no cosine lies " + playable_range(timing)) {}
  explicit NothingPlayable(const std::string& message) : Error(message) {}
};

/// Throws Error unless there is a channel, and every channel has a phasor for each row.
void check_shape(const Table& table);

/// Gives every channel a phasor for each of the table's cycles. New ones are 0.
void fit_phasors(Table& table);

/// Calls `use` with the channel's array, whichever its precision.
template <class Channel, class Use>
auto with_array(Channel& channel, Use use) {
  return channel.is_single() ? use(channel.singles()) : use(channel.doubles());
}

/// The tables have as many channels, and may be the same one.
inline void copy_row(const Table& from, std::size_t row, Table& to, std::size_t to_row) {
  to.cycles.list()[to_row] = from.cycles[row];
  for (std::size_t channel = 0; channel < to.channels.size(); ++channel)
    to.channels[channel].set(to_row, from.channels[channel][row]);
}

/// Keeps the rows for which `stays(row, rows kept so far)` is true.
template <class Stays>
void keep_rows(Table& table, Stays stays) {
  std::size_t kept = 0;
  for (std::size_t row = 0; row < table.size(); ++row) {
    if (!stays(row, kept)) continue;
    if (kept != row) copy_row(table, row, table, kept);
    ++kept;
  }
  if (kept < table.size()) table.resize(kept);
}

/// Removes the rows that are not between 0 Hz and half the rate, and returns their number.
std::size_t drop_out_of_range(Table& table);

/// Keeps the rows whose cycles are among those. Both rise.
void keep_shared_rows(Table& table, const Cycles& cycles);

/// Sorts the rows by a function of their cycles. Equal ones keep their order.
void sort_rows(Table& table, double (*key)(double cycles));

/// Sorts by frequency, and adds up equal ones.
void sort_and_merge(Table& table);

/// Drops the rows that are out of range, sorts the rest and merges them. Throws if none is left.
Table finished(Table table);

/// Adds the rows of `more`. Both are sorted. Throws past the limit on a table's rows.
void merge_rows(Table& table, Table more);

/// A fade in from `open_s` on and a fade out until `close_s`, both within the loop. Each edge is an
/// error function that lasts `edge_s`, or 8 standard deviations, and goes from -90 dB to 0 dB.
struct SeamFade {
  double open_s = 0;
  double close_s = 0;
  double edge_s = 0;
  /// The clusters reach 0 Hz or half the rate, so the sidebands there must not be lost.
  bool reaches_limits = false;
};

/// Silences the seam, where the loop's end meets its start. This adds rows within 6 / edge_s Hz.
void fade_at_seam(Table& table, const SeamFade& fade);

}  // namespace beatsynth
