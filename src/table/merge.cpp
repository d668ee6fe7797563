#include "table/merge.hpp"

#include <algorithm>

#include "core/format.hpp"

namespace beatsynth {

std::string playable_range(Timing timing) {
  return formatted("between 0 and {:g} Hz, half the sample rate", timing.rate_hz / 2.0);
}

std::string nothing_playable(Timing timing) { return "no cosine lies " + playable_range(timing); }

std::size_t drop_out_of_range(PhasorTable& table) {
  const double nyquist = static_cast<double>(table.timing.frames) / 2;
  return std::erase_if(table.cosines, [&](const Cosine& cosine) {
    return cosine.cycles <= 0 || cosine.cycles >= nyquist;
  });
}

void sort_and_merge(PhasorTable& table) {
  std::vector<Cosine>& cosines = table.cosines;
  if (!std::ranges::is_sorted(cosines, {}, &Cosine::cycles))
    std::ranges::stable_sort(cosines, {}, &Cosine::cycles);
  std::size_t kept = 0;
  for (const Cosine cosine : cosines) {
    if (kept > 0 && cosines[kept - 1].cycles == cosine.cycles) {
      cosines[kept - 1].phasor += cosine.phasor;
    } else {
      cosines[kept++] = cosine;
    }
  }
  cosines.resize(kept);
}

PhasorTable finished(PhasorTable table) {
  drop_out_of_range(table);
  if (table.cosines.empty()) throw Error(nothing_playable(table.timing));
  sort_and_merge(table);
  return table;
}

}  // namespace beatsynth
