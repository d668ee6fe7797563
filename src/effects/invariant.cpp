#include "effects/invariant.hpp"

#include "core/limits.hpp"
#include "core/phase.hpp"

namespace beatsynth {
namespace {

// Frame n makes F / n cycles per frame, so the first 2 F frames would alias.
constexpr double silent_frames_per_hz = 2.2;
constexpr double full_frames_per_hz = 2 * silent_frames_per_hz;
constexpr double fade_out_s = 0.02;

}  // namespace

FormulaSound invariant_sound(Timing timing, double hz_at_one_second) {
  const auto frames = static_cast<double>(timing.frames);
  require_between("the frequency at one second, for this length,", hz_at_one_second, 1,
                  std::max(1.0, frames / full_frames_per_hz));
  const double silent_frames = silent_frames_per_hz * hz_at_one_second;
  const double fade_out_frames = std::min(fade_out_s * timing.rate_hz, frames / 4);
  return {timing, false, [=](std::int64_t frame) {
            const auto n = static_cast<double>(frame);
            if (n <= silent_frames) return 0.0;
            return fade(n / silent_frames - 1) * fade((frames - 1 - n) / fade_out_frames) *
                   unit_phasor(hz_at_one_second * std::log(n)).imag();
          }};
}

}  // namespace beatsynth
