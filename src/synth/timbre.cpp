#include "synth/timbre.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "music/pitch.hpp"

namespace beatsynth {

double Timbre::longest_decay_s() const { return decays_s.empty() ? 0 : std::ranges::max(decays_s); }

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
  for (const std::vector<double>* values : {&timbre.decays_s, &timbre.offsets_hz}) {
    if (!values->empty() && values->size() != timbre.partials.size())
      throw OptionError("a timbre's decays and offsets need a value for each partial");
  }
  for (const double decay_s : timbre.decays_s)
    require_between("a partial's decay in seconds", decay_s, 0, limits::max_decay_seconds);

  std::vector<Partial> partials = timbre.partials;
  for (std::size_t i = 0; i < timbre.offsets_hz.size(); ++i) {
    require_between("a partial's offset in Hz", timbre.offsets_hz[i], -limits::max_rate_hz,
                    limits::max_rate_hz);
    const double ratio = partials[i].ratio + timbre.offsets_hz[i] / hz;
    if (ratio > 0 && ratio <= limits::max_ratio) {
      partials[i].ratio = ratio;
    } else {
      partials[i].amplitude = 0;
    }
  }
  return partials;
}

}  // namespace beatsynth
