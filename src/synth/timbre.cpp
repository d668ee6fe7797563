#include "synth/timbre.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "music/pitch.hpp"

namespace beatsynth {

double folded_key(const Timbre& timbre, double key) {
  return timbre.shepard ? middle_c + key - 12 * std::floor(key / 12) : key;
}

std::vector<Partial> partials_at(const Timbre& timbre, double hz) {
  if (timbre.shepard) return ShepardBell{}.partials(hz);
  require_between("the number of partials", static_cast<double>(timbre.partials.size()), 1,
                  limits::max_partials);
  for (const Partial& partial : timbre.partials) {
    require_between("a partial's ratio", partial.ratio, 1 / limits::max_ratio, limits::max_ratio);
    require_between("a partial's amplitude", partial.amplitude, -limits::max_length,
                    limits::max_length);
    require_between("a partial's phase", partial.phase_rad, -limits::max_length,
                    limits::max_length);
  }
  if (std::ranges::all_of(timbre.partials,
                          [](const Partial& partial) { return partial.amplitude == 0; })) {
    throw OptionError("the timbre is silent: all its amplitudes are 0");
  }
  return timbre.partials;
}

}  // namespace beatsynth
