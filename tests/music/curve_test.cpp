// Medians and peaks of a curve, against sorting its value at every tick.
#include "music/notes.hpp"

#include <algorithm>

#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

TEST_CASE("A curve's median and peak over any time range are those of its ticks", "[music]") {
  constexpr int ticks = 200;
  constexpr double tick_s = 0.0137;
  Random random(GENERATE(range(1, 21)));
  const auto pick = [&](int count) { return static_cast<int>(random.between(0, count)); };

  Curve curve(3);
  std::vector<double> values;
  const int levels = 2 + pick(40);
  for (int tick = 0; tick < ticks; ++tick) {
    values.push_back(values.empty() ? 3 : values.back());
    while (pick(3) == 0) curve.set(tick * tick_s, values.back() = pick(levels) / 7.0 - 1);
  }

  std::vector<TimeRange> ranges;
  std::vector<double> medians;
  std::vector<double> peaks;
  for (int i = 0; i < 100; ++i) {
    const int start = pick(ticks);
    const int length = pick(ticks - start);
    ranges.push_back({start * tick_s, (start + length) * tick_s});
    std::vector sorted(values.begin() + start, values.begin() + start + std::max(1, length));
    std::ranges::sort(sorted);
    medians.push_back(
        std::clamp(values[start], sorted[(sorted.size() - 1) / 2], sorted[sorted.size() / 2]));
    peaks.push_back(sorted.back());
  }
  CHECK(prevailing_values(curve, ranges) == medians);
  CHECK(highest_values(curve, ranges) == peaks);
}

}  // namespace beatsynth::test
