// A Shepard sound's partials lie under a fixed bell, and rise or fall by their spacing in a loop.
#include <array>

#include "base/limits.hpp"
#include "dsp/phase.hpp"
#include "effects/formula_sound.hpp"
#include "effects/tone.hpp"
#include "synth/timbre.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

constexpr double step_fade_s = 0.02;
constexpr double highest_share_of_rate = 0.45;
// Under the bell, at the smallest ratio.
constexpr int most_shepard_tones = 129;

// At a low sample rate the bell moves down, so that nothing aliases.
ShepardBell checked_bell(const Shepard& shepard) {
  require_between("the ratio", shepard.ratio, limits::min_shepard_ratio, limits::max_shepard_ratio);
  const double fitting_hz =
      highest_share_of_rate * shepard.timing.rate_hz / std::exp2(ShepardBell::octaves);
  return {std::min(ShepardBell{}.lowest_hz, fitting_hz)};
}

void check_shepard_timbre(const Shepard& shepard, const Warn& warn) {
  if (shepard.timbre.shepard)
    throw OptionError("the tones of a Shepard sound cannot be Shepard tones themselves");
  const auto partials =
      static_cast<double>(partials_at(shepard.timbre, ShepardBell{}.lowest_hz).size());
  require_between("the number of partials in all tones",
                  partials * std::ceil(ShepardBell::octaves / std::log2(shepard.ratio)), 0,
                  limits::max_partials);
  if (shepard.steps <= 1) warn_of_steady_partials(shepard.timbre, warn);
}

/// The tones under the bell, each with the partials of the timbre.
class ShepardTones {
 public:
  ShepardTones(const Shepard& shepard, ShepardBell bell)
      : bell_(bell),
        ratio_(shepard.ratio),
        step_(std::log2(shepard.ratio)),
        nyquist_hz_(shepard.timing.rate_hz / 2.0),
        fade_hz_(nyquist_hz_ - highest_share_of_rate * shepard.timing.rate_hz) {
    const Timbre& timbre = shepard.timbre;
    const double seconds = shepard.timing.seconds();
    for (std::size_t i = 0; i < timbre.partials.size(); ++i) {
      if (timbre.partials[i].amplitude == 0) continue;
      const double offset_hz = timbre.offsets_hz.empty() ? 0 : timbre.offsets_hz[i];
      const bool decays = shepard.steps > 0 && timbre.decay_s(i) > 0;
      // An offset makes whole cycles, so that the glissando still loops.
      overtones_.push_back({timbre.partials[i], std::rint(offset_hz * seconds) / seconds,
                            decays ? decay_per_s(timbre.decay_s(i)) : 0});
    }
  }

  /// Their sum when they have risen by `rise`, from 0 to 1, of their spacing. Each has then made
  /// frequency * `phase_s` cycles, and has sounded for `age_s`.
  [[nodiscard]] double sum(double rise, double phase_s, double age_s) const {
    std::array<double, most_shepard_tones> levels;
    int count = 0;
    for (; (count + rise) * step_ < ShepardBell::octaves && count < most_shepard_tones; ++count)
      levels[count] = ShepardBell::amplitude((count + rise) * step_);
    const double lowest_hz = bell_.lowest_hz * std::exp2(rise * step_);

    double sum = 0;
    for (const auto& [partial, offset_hz, decay] : overtones_) {
      // The fundamental is a sine.
      const double start = partial.phase_rad / two_pi - partial.ratio / 4 + offset_hz * age_s;
      double hz = lowest_hz * partial.ratio;
      double own = 0;
      for (int n = 0; n < count && hz + offset_hz < nyquist_hz_; ++n, hz *= ratio_)
        own += levels[n] * fade((nyquist_hz_ - hz - offset_hz) / fade_hz_) *
               unit_phasor(start + hz * phase_s).real();
      sum += own * partial.amplitude * (decay > 0 ? std::exp(-decay * age_s) : 1);
    }
    return sum;
  }

 private:
  struct Overtone {
    Partial partial;
    double offset_hz;
    double decay_per_s;
  };

  ShepardBell bell_;
  double ratio_;
  double step_;
  /// A partial fades out over this range below half the rate.
  double nyquist_hz_;
  double fade_hz_;
  std::vector<Overtone> overtones_;
};

// The integral of an exponential is proportional to itself, so a partial's phase depends on its
// frequency alone. At the seam each therefore takes over from its neighbour exactly.
FormulaSound::Formula glissando(const Shepard& shepard, ShepardBell bell) {
  const double phase_s = shepard.timing.seconds() / std::log(shepard.ratio);
  return [=, tones = ShepardTones(shepard, bell)](std::int64_t frame) {
    const double share = static_cast<double>(frame) / static_cast<double>(shepard.timing.frames);
    const double rise = shepard.down ? 1 - share : share;
    return tones.sum(rise, phase_s, rise * shepard.timing.seconds());
  };
}

FormulaSound::Formula staircase(const Shepard& shepard, ShepardBell bell) {
  const auto steps = static_cast<double>(shepard.steps);
  require_between("the number of steps in this length", steps, 1,
                  std::floor(shepard.timing.seconds() / limits::min_shepard_step_s));
  const double step_s = shepard.timing.seconds() / steps;
  const double fade_s = std::min(step_fade_s, step_s / 2);
  return [=, tones = ShepardTones(shepard, bell)](std::int64_t frame) {
    const double time_s = static_cast<double>(frame) / shepard.timing.rate_hz;
    const double step = std::floor(time_s / step_s);
    const double since_s = time_s - step * step_s;
    const double rise = shepard.down ? 1 - step / steps : step / steps;
    return fade(std::min(since_s, step_s - since_s) / fade_s) * tones.sum(rise, since_s, since_s);
  };
}

}  // namespace

FormulaSound shepard_sound(const Shepard& shepard, const Warn& warn) {
  const ShepardBell bell = checked_bell(shepard);
  check_shepard_timbre(shepard, warn);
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

Table shepard_table(const Shepard& shepard, const Warn& warn) {
  const ShepardBell bell = checked_bell(shepard);
  check_shepard_timbre(shepard, warn);
  Table table(shepard.timing);
  for (const Partial& tone : bell.partials(bell.lowest_hz, shepard.ratio)) {
    const double hz = bell.lowest_hz * tone.ratio;
    const double cycles = std::rint(hz * shepard.timing.seconds());
    for (const Partial& partial : partials_at(shepard.timbre, hz)) {
      if (partial.amplitude != 0)
        table.append(std::rint(cycles * partial.ratio), {tone.amplitude * phasor_of(partial)});
    }
  }
  drop_out_of_range(table);
  sort_and_merge(table);
  return table;
}

}  // namespace beatsynth
