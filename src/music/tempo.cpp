// From positions and bars to seconds.
#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "music/notes.hpp"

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

std::vector<BarRun> number_bars(std::span<const BarRun> runs, bool has_pickup) {
  constexpr double rounding_bars = 1e-6;
  constexpr double most_bars = 1e9;
  std::vector<BarRun> numbered{{.first_bar = has_pickup ? 0 : 1}};
  for (BarRun run : runs) {
    const BarRun last = numbered.back();
    const double bars = std::min(most_bars, (run.start - last.start) / last.bar_length);
    const double whole = std::ceil(bars - rounding_bars);
    if (whole - bars < rounding_bars && run.bar_length == last.bar_length &&
        run.metre == last.metre)
      continue;

    run.first_bar = last.first_bar + std::llround(whole);
    if (run.first_bar == last.first_bar) numbered.pop_back();
    numbered.push_back(run);
  }
  return numbered;
}

TimeRange Piece::bars(std::int64_t first, std::int64_t last) const {
  if (!tempo || bar_runs.empty())
    throw Error(input_name + ": it has no bars, since its times are not in beats");
  if (last < first) throw OptionError("the last bar must not lie before the first");
  const auto start_s = [&](double bar) {
    const BarRun& run = std::ranges::upper_bound(
        bar_runs.begin() + 1, bar_runs.end(), bar, {},
        [](const BarRun& one) { return static_cast<double>(one.first_bar); })[-1];
    return tempo->seconds_at(run.start +
                             (bar - static_cast<double>(run.first_bar)) * run.bar_length);
  };

  // An excerpt may start within a bar.
  const TimeRange bar{start_s(static_cast<double>(first)), start_s(static_cast<double>(first) + 1)};
  constexpr double rounding_s = 1e-9;
  if (first < bar_runs.front().first_bar || bar.end_s < rounding_s ||
      bar.start_s > length_s - rounding_s)
    throw Error(formatted("{}: it has no bar {}", input_name, first));
  return {std::max(0.0, bar.start_s), start_s(static_cast<double>(last) + 1)};
}

}  // namespace beatsynth
