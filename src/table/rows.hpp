// Changes to a table's rows: bringing them into the form that a table promises, and fading them.
#pragma once

#include <string>

#include "beatsynth/cosines.hpp"

namespace beatsynth {

/// The memory of one row, in mono or in stereo.
inline constexpr double row_bytes = 24;

/// "between 0 and 22050 Hz, half the sample rate"
std::string playable_range(Timing timing);

/// No cosine lies in that range.
struct NothingPlayable : Error {
  explicit NothingPlayable(Timing timing) : Error("no cosine lies " + playable_range(timing)) {}
};

/// Throws Error unless there is a channel, and every channel has a phasor for each row.
void check_shape(const Table& table);

/// The tables have as many channels, and may be the same one.
inline void copy_row(const Table& from, std::size_t row, Table& to, std::size_t to_row) {
  to.cycles[to_row] = from.cycles[row];
  for (std::size_t channel = 0; channel < to.channels.size(); ++channel)
    to.channels[channel].set(to_row, from.channels[channel][row]);
}

/// Removes the rows that are not between 0 Hz and half the rate, and returns their number.
std::size_t drop_out_of_range(Table& table);

/// Sorts the rows by a function of their cycles. Equal ones keep their order.
void sort_rows(Table& table, double (*key)(double cycles));

/// Sorts by frequency, and adds up equal ones.
void sort_and_merge(Table& table);

/// Drops, sorts and merges. Throws if no row is left.
Table finished(Table table);

/// Adds the rows of `more`. Both are sorted. Throws past the limit on a table's rows.
void merge_rows(Table& table, Table more);

/// The sound rises from `open_s` on and has fallen by `close_s`, both within the loop. Each edge is
/// an error function of `edge_s`, which is 8 standard deviations: from -90 dB to 1.
struct SeamFade {
  double open_s = 0;
  double close_s = 0;
  double edge_s = 0;
};

/// Adds sidebands of 6 / edge_s Hz on either side.
void fade_at_seam(Table& table, const SeamFade& fade);

}  // namespace beatsynth
