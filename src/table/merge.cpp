#include "table/merge.hpp"

#include "base/format.hpp"

namespace beatsynth {

std::string playable_range(Timing timing) {
  return formatted("between 0 and {:g} Hz, half the sample rate", timing.rate_hz / 2.0);
}

std::string nothing_playable(Timing timing) { return "no cosine lies " + playable_range(timing); }

PhasorTable finished(PhasorTable table) {
  drop_out_of_range(table);
  if (table.cosines.empty()) throw NothingPlayable(table.timing);
  sort_and_merge(table);
  return table;
}

}  // namespace beatsynth
