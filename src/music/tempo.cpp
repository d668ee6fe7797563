// From positions to seconds.
#include <algorithm>

#include "beatsynth/piece.hpp"

namespace beatsynth {

void TempoMap::change(double position, double unit_s) {
  if (position == tempos_.back().position) {
    tempos_.back().unit_s = unit_s;
  } else {
    tempos_.push_back({position, seconds_at(position), unit_s});
  }
}

void TempoMap::move(double start_s, double factor) {
  for (Tempo& tempo : tempos_)
    tempo = {tempo.position, (tempo.time_s - start_s) * factor, tempo.unit_s * factor};
}

double TempoMap::seconds_at(double position) const {
  const Tempo& tempo = std::ranges::upper_bound(tempos_.begin() + 1, tempos_.end(), position, {},
                                                &Tempo::position)[-1];
  return tempo.time_s + (position - tempo.position) * tempo.unit_s;
}

}  // namespace beatsynth
