// Van Brink's sound that is the same at any speed: frame n is sin(2 pi F ln n).
#include "base/limits.hpp"
#include "dsp/phase.hpp"
#include "effects/formula_sound.hpp"

namespace beatsynth {
namespace {

// Frame n makes F / n cycles per frame, so the first 2 F frames would alias.
constexpr double silent_frames_per_hz = 2.2;
constexpr double full_frames_per_hz = 2 * silent_frames_per_hz;
constexpr double fade_out_s = 0.02;

double level_at(double frame, Timing timing, double hz_at_one_second) {
  const auto frames = static_cast<double>(timing.frames);
  const double fade_out_frames = std::min(fade_out_s * timing.rate_hz, frames / 4);
  return fade(frame / (silent_frames_per_hz * hz_at_one_second) - 1) *
         fade((frames - 1 - frame) / fade_out_frames);
}

}  // namespace

FormulaSound invariant_sound(Timing timing, double hz_at_one_second) {
  require_between("the frequency at one second, for this length,", hz_at_one_second, 1,
                  std::max(1.0, static_cast<double>(timing.frames) / full_frames_per_hz));
  return {timing, false, [=](std::int64_t frame) {
            const auto n = static_cast<double>(std::max<std::int64_t>(frame, 1));
            return level_at(n, timing, hz_at_one_second) *
                   unit_phasor(hz_at_one_second * std::log(n)).imag();
          }};
}

Glide invariant_glide(Timing timing, double hz_at_one_second) {
  return [=](double time_s) {
    return GlidePoint{hz_at_one_second / time_s,
                      level_at(time_s * timing.rate_hz, timing, hz_at_one_second)};
  };
}

}  // namespace beatsynth
