#include "plot/table_panels.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "simd/dispatch.hpp"
#include "simd/plain_fft.hpp"

namespace beatsynth {
namespace {

constexpr double points_per_cycle = 4;
constexpr double max_points = 1 << 20;
constexpr double spectrum_floor_db = -60;

}  // namespace

std::vector<double> envelope_of(const PhasorTable& table, int columns) {
  const double first = table.cosines.front().cycles;
  const double wanted =
      std::max<double>(table.cosines.back().cycles - first, columns) * points_per_cycle;
  const auto points = static_cast<int>(std::bit_ceil(
      static_cast<unsigned>(std::clamp<double>(wanted, PlainFft::min_size, max_points))));
  const PlaneBuffer<float> values(points);
  values.clear(points);
  const auto [real, imag] = values.planes();
  for (const Cosine& cosine : table.cosines) {
    const std::int64_t point = std::llround(cosine.cycles - first) % points;
    real[point] += static_cast<float>(cosine.phasor.real());
    imag[point] += static_cast<float>(cosine.phasor.imag());
  }
  const Buffer<float> work(std::size_t{2} * points);
  PlainFft(points, best_kernels()).inverse(values.view(), work.data(), 0, points, values.planes());
  std::vector<double> envelope(columns + 1);
  for (std::int64_t n = 0; n < points; ++n) {
    double& level = envelope[(n * columns + points / 2) / points];
    level = std::max<double>(level, std::hypot(real[n], imag[n]));
  }
  return envelope;
}

void draw_spectrum(Svg& svg, Box box, const PhasorTable& table) {
  const Panel panel{box,
                    {"Frequency (Hz)", table.frequency_hz(table.cosines.front()) / 1.05,
                     table.frequency_hz(table.cosines.back()) * 1.05, true},
                    {"Amplitude (dB)", spectrum_floor_db, 0}};
  panel.draw_axes(svg);
  std::vector<double> powers(static_cast<std::size_t>(box.width) + 1);
  for (const Cosine& cosine : table.cosines) {
    double& power = powers[std::lround(panel.across.share(table.frequency_hz(cosine)) * box.width)];
    power = std::max(power, std::norm(cosine.phasor));
  }
  const double strongest = std::ranges::max(powers);
  std::vector<Point> stems;
  for (std::size_t column = 0; column < powers.size(); ++column) {
    if (powers[column] == 0) continue;
    const double x = box.left + static_cast<double>(column) + 0.5;
    stems.insert(stems.end(), {{x, box.top + box.height},
                               {x, panel.at(0, 10 * std::log10(powers[column] / strongest)).y}});
  }
  svg.strokes(stems, blue, 1.4);
}

void draw_ribbon(Svg& svg, const std::vector<Point>& middle, const std::vector<double>& reach,
                 std::string_view colour) {
  std::vector<Point> outline(2 * middle.size());
  for (std::size_t i = 0; i < middle.size(); ++i) {
    outline[i] = {middle[i].x, middle[i].y - reach[i]};
    outline[outline.size() - 1 - i] = {middle[i].x, middle[i].y + reach[i]};
  }
  svg.area(outline, colour);
}

}  // namespace beatsynth
