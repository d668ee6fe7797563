// A rectangle of a page with two labelled axes.
#include "plot/svg.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"

namespace beatsynth {
namespace {

constexpr double max_round_ticks = 12;

Tick numbered(double value) { return {value, formatted("{:.8g}", value + 0.0)}; }

std::vector<Tick> ticks_of(const Axis& axis, double most) {
  if (!axis.ticks.empty()) return axis.ticks;
  std::vector<Tick> ticks;
  if (axis.is_logarithmic && axis.high > 8 * axis.low) {
    for (auto power = std::lround(std::floor(std::log10(axis.low)));
         std::pow(10, power) <= axis.high; ++power) {
      for (const double digit : {1, 2, 5}) {
        const double value = digit * std::pow(10, power);
        if (value >= axis.low && value <= axis.high) ticks.push_back(numbered(value));
      }
    }
    return ticks;
  }
  const double least = (axis.high - axis.low) / std::min(most, max_round_ticks);
  const double decade = std::pow(10, std::floor(std::log10(least)));
  double step = 10 * decade;
  for (const double digit : {5, 2, 1}) step = digit * decade >= least ? digit * decade : step;
  for (auto n = std::llround(std::ceil(axis.low / step));
       static_cast<double>(n) <= axis.high / step + 1e-9; ++n) {
    ticks.push_back(numbered(static_cast<double>(n) * step));
  }
  return ticks;
}

}  // namespace

double Axis::share(double value) const {
  value = std::clamp(value, low, high);
  return is_logarithmic ? std::log(value / low) / std::log(high / low)
                        : (value - low) / (high - low);
}

void Panel::draw_axes(Svg& svg) const {
  const double bottom = box.top + box.height;
  const double right = box.left + box.width;
  std::vector<Point> grid;
  for (const Tick& tick : ticks_of(across, box.width / 60)) {
    const double x = at(tick.value, up.low).x;
    grid.insert(grid.end(), {{x, box.top}, {x, bottom + 4}});
    svg.text({x, bottom + 18}, tick.label, Anchor::middle, ink, 12);
  }
  for (const Tick& tick : ticks_of(up, box.height / 24)) {
    const double y = at(across.low, tick.value).y;
    grid.insert(grid.end(), {{box.left - 4, y}, {right, y}});
    svg.text({box.left - 8, y + 4}, tick.label, Anchor::end, ink, 12);
  }
  svg.strokes(grid, "#e4e4e4");
  svg.curve(std::vector<Point>{{box.left, box.top}, {box.left, bottom}, {right, bottom}}, "#555",
            1);
  svg.text({box.left + box.width / 2, bottom + 38}, across.label);
  svg.upright_text({box.left - 56, box.top + box.height / 2}, up.label);
}

}  // namespace beatsynth
