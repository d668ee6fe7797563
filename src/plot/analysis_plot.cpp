// A recorded note's waveform, its spectrum with the partials, and their phase coupling.
#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "plot/plots.hpp"
#include "plot/svg.hpp"

namespace beatsynth {
namespace {

constexpr int shown_partials = 20;
constexpr int max_waveform_points = 2000;
constexpr double floor_db = -90;

void draw_waveform(Svg& svg, Box box, const Analysis& analysis) {
  const auto size = static_cast<int>(analysis.waveform.size());
  const double sample_ms = 1000.0 / analysis.rate_hz;
  double peak = 1e-30;
  for (const float sample : analysis.waveform) peak = std::max<double>(peak, std::abs(sample));
  const Panel panel{box, {"Time (ms)", 0, std::max(size, 1) * sample_ms}, {"Sample / peak", -1, 1}};
  panel.draw_axes(svg);
  std::vector<Point> curve;
  for (int n = 0; n < size; n += 1 + size / max_waveform_points)
    curve.push_back(panel.at(n * sample_ms, analysis.waveform[n] / peak));
  svg.curve(curve, blue, 1.5);
}

void draw_partials(Svg& svg, Box box, const Analysis& analysis) {
  const double top_hz = std::min(analysis.rate_hz / 2.0, (shown_partials + 0.5) * analysis.f0_hz);
  const Panel panel{box, {"Frequency (Hz)", 0, top_hz}, {"Level (dB)", floor_db, 10}};
  panel.draw_axes(svg);
  const auto bins = std::min(std::ssize(analysis.spectrum_db),
                             static_cast<std::ptrdiff_t>(top_hz / analysis.spectrum_bin_hz));
  const auto group = 1 + bins / static_cast<std::ptrdiff_t>(2 * box.width);
  std::vector<Point> curve;
  for (std::ptrdiff_t bin = 0; bin + group <= bins; bin += group) {
    curve.push_back(
        panel.at(static_cast<double>(bin) * analysis.spectrum_bin_hz,
                 std::ranges::max(std::span(analysis.spectrum_db).subspan(bin, group))));
  }
  svg.curve(curve, blue, 1);
  for (const MeasuredPartial& partial : analysis.partials) {
    if (!partial.present || partial.frequency_hz > top_hz) continue;
    const Point at = panel.at(partial.frequency_hz, partial.level_db);
    svg.rectangle({at.x - 2.5, at.y - 2.5}, {5, 5}, red);
    svg.text({at.x, at.y - 7}, std::to_string(partial.number), Anchor::middle, red, 12);
  }
}

std::string shade(double coupling) {
  const auto blend = [&](double full) {
    return std::lround(245 + (full - 245) * std::clamp(coupling, 0.0, 1.0));
  };
  return formatted("#{:02x}{:02x}{:02x}", blend(15), blend(70), blend(140));
}

void draw_coupling(Svg& svg, Box box, const PartialMatrix& coupling) {
  const int size = std::max(1, static_cast<int>(coupling.size()));
  Axis axis{"Partial j", 0.5, size + 0.5};
  for (int number = 1; number <= size; ++number)
    axis.ticks.push_back({static_cast<double>(number), std::to_string(number)});
  Panel panel{box, axis, axis};
  panel.up.label = "Partial k";
  panel.draw_axes(svg);
  for (int j = 0; j < std::ssize(coupling); ++j) {
    for (int k = 0; k < std::ssize(coupling[j]); ++k) {
      if (const auto value = coupling[j][k])
        svg.rectangle(panel.at(j + 0.5, k + 1.5), {box.width / size - 1, box.height / size - 1},
                      shade(*value));
    }
  }
  svg.text({box.left + box.width / 2, box.top - 8}, "Phase coupling |d3(j, k)|");
  constexpr int shades = 20;
  const double left = box.left + box.width + 14;
  for (int i = 0; i < shades; ++i) {
    svg.rectangle({left, box.top + box.height * i / shades}, {14, box.height / shades + 0.5},
                  shade(1 - i / (shades - 1.0)));
  }
  for (const double value : {0.0, 0.5, 1.0}) {
    svg.text({left + 19, box.top + box.height * (1 - value) + 4}, formatted("{}", value),
             Anchor::start, ink, 12);
  }
}

}  // namespace

std::string plot_analysis(const std::string& title, const Analysis& analysis) {
  Svg svg(700, title,
          formatted("Fundamental {:.1f} Hz, from {:.2f} to {:.2f} s{}", analysis.f0_hz,
                    analysis.from_s, analysis.to_s,
                    analysis.qpc ? formatted("; mean phase coupling {:.2f}", *analysis.qpc) : ""));
  draw_waveform(svg, {90, 260, 80, 480}, analysis);
  draw_coupling(svg, {90, 260, 650, 260}, analysis.coupling);
  draw_partials(svg, {410, 240}, analysis);
  return svg.finish();
}

}  // namespace beatsynth
