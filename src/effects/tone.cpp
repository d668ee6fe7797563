#include "effects/tone.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "synth/timbre.hpp"
#include "synth/tuning.hpp"
#include "table/rows.hpp"

namespace beatsynth {

void require_pitch(double hz, Timing timing) {
  if (hz > 0 && hz < timing.rate_hz / 2.0) return;
  throw OptionError(
      formatted("the pitch must lie between 0 and {:g} Hz, half the sample rate, not at {:g}",
                timing.rate_hz / 2.0, hz));
}

void require_rows(double rows) {
  require_between("the number of cosines", rows, 0, limits::max_tone_rows);
}

Table tone_table(const std::vector<double>& pitches_hz, const Timbre& timbre, Timing timing,
                 bool exact_pitch, const Warn& warn) {
  warn_of_steady_partials(timbre, warn);
  Table table(timing, 1, !exact_pitch);
  const auto place = [&](double cycles) { return exact_pitch ? cycles : std::rint(cycles); };
  for (const double hz : pitches_hz) {
    require_pitch(hz, timing);
    const double cycles = place(hz * timing.seconds());
    warn_of_mistuning(hz, cycles / timing.seconds(), timing.seconds(), warn);
    for (const Partial& partial : partials_at(timbre, hz)) {
      if (partial.amplitude != 0) table.append(place(cycles * partial.ratio), {phasor_of(partial)});
    }
    require_rows(static_cast<double>(table.size()));
  }
  for (const double hz : pitches_hz) {
    const auto shares_bin = [&](double other) {
      return other > hz && place(other * timing.seconds()) == place(hz * timing.seconds());
    };
    if (std::ranges::any_of(pitches_hz, shares_bin)) {
      warn({formatted("a loop of {:g} s cannot part {:g} Hz from its neighbour; a longer loop can",
                      timing.seconds(), hz),
            {Remedy::use_exact_pitch}});
    }
  }
  return finished(std::move(table));
}

void warn_of_steady_partials(const Timbre& timbre, const Warn& warn) {
  if (timbre.longest_decay_s() > 0)
    warn("the timbre's decays change nothing in a sound that is never struck; a score plays them");
}

int nearest_midi_key(double hz, double a4_hz) {
  const double key = hz > 0 ? hz_to_key(hz * standard_a4_hz / a4_hz) : 0;
  return static_cast<int>(std::lround(std::clamp(key, 0.0, highest_midi_key)));
}

}  // namespace beatsynth
