// A recorded note's waveform, its spectrum with the partials, and how their phases move together.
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
constexpr std::array<std::string_view, 3> triplet_colours{blue, red, palette[4]};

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

// Blue up to 1, and red down to -1.
std::string shade(double value) {
  const auto blend = [&](double above, double below) {
    return std::lround(245 + ((value < 0 ? below : above) - 245) * std::min(std::abs(value), 1.0));
  };
  return formatted("#{:02x}{:02x}{:02x}", blend(15, 209), blend(70, 52), blend(140, 31));
}

// The darkest shade stands for `top`.
void draw_matrix(Svg& svg, Box box, std::string_view title, const PartialMatrix& matrix,
                 double top = 1) {
  const int size = std::max(1, static_cast<int>(matrix.size()));
  Axis axis{"Partial j", 0.5, size + 0.5};
  for (int number = 1; number <= size; ++number)
    axis.ticks.push_back({static_cast<double>(number), std::to_string(number)});
  Panel panel{box, axis, axis};
  // Further to the right, the label would run into the scale of the matrix before.
  panel.up.label = box.left == Box{}.left ? "Partial k" : "";
  panel.draw_axes(svg);
  for (int j = 0; j < std::ssize(matrix); ++j) {
    for (int k = 0; k < std::ssize(matrix[j]); ++k) {
      if (const auto value = matrix[j][k])
        svg.rectangle(panel.at(j + 0.5, k + 1.5), {box.width / size - 1, box.height / size - 1},
                      shade(*value / top));
    }
  }
  svg.text({box.left + box.width / 2, box.top - 8}, title);
  constexpr int shades = 20;
  const double left = box.left + box.width + 8;
  for (int i = 0; i < shades; ++i) {
    svg.rectangle({left, box.top + box.height * i / shades}, {10, box.height / shades + 0.5},
                  shade(1 - i / (shades - 1.0)));
  }
  for (const double value : {0.0, 0.5, 1.0}) {
    svg.text({left + 13, box.top + box.height * (1 - value) + 4}, formatted("{:.2g}", top * value),
             Anchor::start, ink, 12);
  }
}

double largest_of(const PartialMatrix& matrix) {
  double largest = 1e-30;
  for (const auto& row : matrix) {
    for (const std::optional<double>& value : row) largest = std::max(largest, value.value_or(0));
  }
  return largest;
}

// The axis grows to hold all curves, and each takes the next colour.
void draw_over_time(Svg& svg, Box box, Axis up, const std::vector<double>& times_s,
                    std::span<const std::vector<double>> curves) {
  for (const std::vector<double>& values : curves) {
    for (const double value : values)
      up = {up.label, std::min(up.low, value), std::max(up.high, value)};
  }
  const Panel panel{box, {"Time (s)", times_s.front(), times_s.back()}, up};
  panel.draw_axes(svg);
  for (std::size_t i = curves.size(); i-- > 0;) {
    std::vector<Point> curve;
    for (std::size_t frame = 0; frame < times_s.size();
         frame += 1 + times_s.size() / max_waveform_points)
      curve.push_back(panel.at(times_s[frame], curves[i][frame]));
    svg.curve(curve, triplet_colours[i], 1.1);
  }
}

void draw_triplet(Svg& svg, double top, const Triplet& triplet) {
  const Box phases{top, 170};
  draw_over_time(svg, phases, {"Phase (rad)", -1, 1}, triplet.times_s, triplet.phases_rad);
  for (std::size_t i = 0; i < triplet.partials.size(); ++i) {
    svg.text({phases.left + 90 * static_cast<double>(i), top - 8},
             formatted("Partial {}", triplet.partials[i]), Anchor::start, triplet_colours[i]);
  }
  const auto& [j, k, sum] = triplet.partials;
  draw_over_time(svg, {top + 230, 150, 80, 400},
                 {formatted("Phases {} + {} − {} (rad)", j, k, sum), -1, 1}, triplet.times_s,
                 {&triplet.difference_rad, 1});
  draw_over_time(svg, {top + 230, 150, 570, 400}, {"Coupling so far", 0, 1.05}, triplet.times_s,
                 {&triplet.coupling, 1});
}

}  // namespace

std::string plot_analysis(const std::string& title, const Analysis& analysis) {
  Svg svg(analysis.triplet ? 1340 : 870, title,
          formatted("Fundamental {:.1f} Hz, from {:.2f} to {:.2f} s{}", analysis.f0_hz,
                    analysis.from_s, analysis.to_s,
                    analysis.qpc ? formatted("; mean phase coupling {:.2f}", *analysis.qpc) : ""));
  draw_waveform(svg, {80, 170}, analysis);
  draw_partials(svg, {310, 200}, analysis);
  draw_matrix(svg, {595, 220, 80, 220}, "Phase correlation (red: below 0)", analysis.correlation);
  draw_matrix(svg, {595, 220, 400, 220}, "Phase coupling |d3(j, k)|", analysis.coupling);
  draw_matrix(svg, {595, 220, 720, 220}, "Bispectrum of the residual", analysis.bispectrum,
              largest_of(analysis.bispectrum));
  if (analysis.triplet) draw_triplet(svg, 900, *analysis.triplet);
  return svg.finish();
}

}  // namespace beatsynth
