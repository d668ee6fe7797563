#include "formats/interpretation/swell.hpp"

#include <algorithm>
#include <cmath>

namespace beatsynth::interpretation {
namespace {

/// A step of one velocity is 0.2 dB at mezzo forte.
constexpr double velocity_step = 1;
constexpr double shortest_step_s = 0.01;

}  // namespace

Swell swell_of(const std::vector<sheet::Dynamics::Ramp>& levels, const Clock& clock,
               sheet::Budget& budget) {
  if (levels.empty()) return {};
  double level = std::max(1.0, levels.front().from);
  double factor = 1;
  double last_s = 0;
  Swell swell{Curve(level)};
  const auto move_to = [&](double time_s, double velocity, bool is_sudden) {
    const double ratio = std::max(1.0, velocity) / level;
    const double moved = factor * ratio * ratio;
    factor = is_sudden ? std::clamp(1.0, std::min(factor, moved), std::max(factor, moved)) : moved;
    level = std::max(1.0, velocity);
    last_s = std::max(last_s, time_s);
    swell.level.set(last_s, level);
    swell.factor.set(last_s, factor);
  };

  for (const auto& [start, end, from, to] : levels) {
    const double start_s = clock.seconds_at(start);
    const double length_s = clock.seconds_at(end) - start_s;
    move_to(start_s, from, true);
    const double steps =
        std::ceil(std::min(std::abs(to - from) / velocity_step, length_s / shortest_step_s));
    budget.spend(steps, 0);
    for (int step = 1; step <= static_cast<int>(steps); ++step)
      move_to(start_s + length_s * (step - 0.5) / steps, std::lerp(from, to, step / steps), false);
  }
  return swell;
}

}  // namespace beatsynth::interpretation
