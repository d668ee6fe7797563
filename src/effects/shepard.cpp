// A Shepard sound's partials lie under a fixed bell, and rise or fall by their spacing in a loop.
#include "base/limits.hpp"
#include "dsp/phase.hpp"
#include "effects/formula_sound.hpp"
#include "synth/timbre.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

constexpr double step_fade_s = 0.02;
constexpr double highest_share_of_rate = 0.45;

// At a low sample rate the bell moves down, so that nothing aliases.
ShepardBell checked_bell(const Shepard& shepard) {
  require_between("the ratio", shepard.ratio, limits::min_shepard_ratio, limits::max_shepard_ratio);
  const double fitting_hz =
      highest_share_of_rate * shepard.timing.rate_hz / std::exp2(ShepardBell::octaves);
  return {std::min(ShepardBell{}.lowest_hz, fitting_hz)};
}

// All partials when they have risen by `rise`, from 0 to 1, of their spacing. Each has made
// frequency * `phase_s` cycles.
double sum_partials(const ShepardBell& bell, double ratio, double rise, double phase_s) {
  const double step = std::log2(ratio);
  double turns = bell.lowest_hz * std::exp2(rise * step) * phase_s;
  double sum = 0;
  for (int n = 0; (n + rise) * step < ShepardBell::octaves; ++n) {
    sum += ShepardBell::amplitude((n + rise) * step) * unit_phasor(turns).imag();
    turns *= ratio;
  }
  return sum;
}

// The integral of an exponential is proportional to itself, so a partial's phase depends on its
// frequency alone. At the seam each therefore takes over from its neighbour exactly.
FormulaSound::Formula glissando(const Shepard& shepard, ShepardBell bell) {
  const double phase_s = shepard.timing.seconds() / std::log(shepard.ratio);
  return [=](std::int64_t frame) {
    const double share = static_cast<double>(frame) / static_cast<double>(shepard.timing.frames);
    return sum_partials(bell, shepard.ratio, shepard.down ? 1 - share : share, phase_s);
  };
}

FormulaSound::Formula staircase(const Shepard& shepard, ShepardBell bell) {
  const auto steps = static_cast<double>(shepard.steps);
  require_between("the number of steps in this length", steps, 1,
                  std::floor(shepard.timing.seconds() / limits::min_shepard_step_s));
  const double step_s = shepard.timing.seconds() / steps;
  const double fade_s = std::min(step_fade_s, step_s / 2);
  return [=](std::int64_t frame) {
    const double time_s = static_cast<double>(frame) / shepard.timing.rate_hz;
    const double step = std::floor(time_s / step_s);
    const double since_s = time_s - step * step_s;
    const double rise = shepard.down ? 1 - step / steps : step / steps;
    return fade(std::min(since_s, step_s - since_s) / fade_s) *
           sum_partials(bell, shepard.ratio, rise, since_s);
  };
}

}  // namespace

FormulaSound shepard_sound(const Shepard& shepard) {
  const ShepardBell bell = checked_bell(shepard);
  return {shepard.timing, true,
          shepard.steps == 0 ? glissando(shepard, bell) : staircase(shepard, bell)};
}

std::vector<Glide> shepard_glides(const Shepard& shepard) {
  const ShepardBell bell = checked_bell(shepard);
  const double step = std::log2(shepard.ratio);
  const auto steps = static_cast<double>(shepard.steps);
  std::vector<Glide> glides;
  for (int n = 0; n * step < ShepardBell::octaves; ++n) {
    glides.emplace_back([=](double time_s) {
      double share = time_s / shepard.timing.seconds();
      if (steps > 0) share = std::floor(share * steps) / steps;
      const double octaves = (n + (shepard.down ? 1 - share : share)) * step;
      return GlidePoint{bell.lowest_hz * std::exp2(octaves), ShepardBell::amplitude(octaves)};
    });
  }
  return glides;
}

Table shepard_table(const Shepard& shepard) {
  const ShepardBell bell = checked_bell(shepard);
  Table table(shepard.timing);
  for (const Partial& partial : bell.partials(bell.lowest_hz, shepard.ratio)) {
    table.append(std::rint(bell.lowest_hz * partial.ratio * shepard.timing.seconds()),
                 {partial.amplitude});
  }
  drop_out_of_range(table);
  sort_and_merge(table);
  return table;
}

}  // namespace beatsynth
