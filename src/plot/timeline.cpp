#include "plot/timeline.hpp"

#include <array>

#include "base/format.hpp"

namespace beatsynth {
namespace {

constexpr double region_bar_height = 18;
constexpr double region_letter_width = 6.5;

struct TimeRegion {
  double start_s;
  double end_s;
  std::string_view name;
  std::string_view tint;
  std::string_view colour;
};

std::array<TimeRegion, 3> regions_of(const Timeline::Intro& intro, double seconds) {
  return {{{0, intro.body_s, "intro", "#fdf3e1", "#f3d49b"},
           {intro.body_s, intro.loop_s, "tails", "#ffffff", "#e4e4e4"},
           {intro.loop_s, seconds, "loop", "#eef7ee", "#b5dcb9"}}};
}

}  // namespace

void Timeline::draw_regions(Svg& svg, const Panel& panel) const {
  if (!intro) return;
  for (const TimeRegion& region : regions_of(*intro, seconds)) {
    const double left = panel.at(region.start_s, 0).x;
    svg.rectangle({left, panel.box.top}, {panel.at(region.end_s, 0).x - left, panel.box.height},
                  region.tint);
  }
}

void Timeline::draw_labels(Svg& svg, const Panel& panel) const {
  if (!intro) return;
  const double top = panel.box.top - region_bar_height - 2;
  for (const TimeRegion& region : regions_of(*intro, seconds)) {
    const double left = panel.at(region.start_s, 0).x;
    const double width = panel.at(region.end_s, 0).x - left;
    svg.rectangle({left, top}, {width, region_bar_height}, region.colour);
    const auto fits = [&](std::string_view text) {
      return region_letter_width * static_cast<double>(text.size()) < width;
    };
    std::string label =
        formatted("{}, {:.4g} to {:.4g} s", region.name, region.start_s, region.end_s);
    if (!fits(label)) label = region.name;
    if (fits(label)) svg.text({left + width / 2, top + 13}, label, Anchor::middle, ink, 12);
  }
}

}  // namespace beatsynth
