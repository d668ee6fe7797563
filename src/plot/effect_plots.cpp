// Gratings and glides.
#include <algorithm>

#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "dsp/phase.hpp"
#include "plot/plots.hpp"
#include "plot/table_panels.hpp"
#include "synth/timbre.hpp"

namespace beatsynth {
namespace {

constexpr int glide_points = 48'000;

struct Harmonic {
  double ratio;
  std::vector<double> envelope;
};

// Silencing the other partials leaves the random draws of this one as they are.
std::vector<Harmonic> lowest_harmonics(Grating grating, const Progress& progress) {
  const std::vector<Partial> partials = partials_at(grating.timbre, grating.pitch_hz);
  grating.timbre = {partials};
  std::vector<Harmonic> harmonics;
  ProgressMeter meter(progress, static_cast<double>(std::min(partials.size(), palette.size())));
  for (std::size_t i = 0; i < partials.size() && harmonics.size() < palette.size(); ++i) {
    for (Partial& partial : grating.timbre.partials) partial.amplitude = 0;
    grating.timbre.partials[i] = partials[i];
    try {
      harmonics.push_back(
          {partials[i].ratio, envelope_of(grating_table(grating, ignore_warning), plot_columns)});
      meter.add(1);
    } catch (const Error&) {
      continue;  // It is silent, or above half the rate.
    }
  }
  return harmonics;
}

// The band of the order m lies where m is the time from the seam, over the loop's length, times the
// spacing, times the frequency over the fundamental (Hartmann's eq. 11).
std::string plot_noise_bands(const Grating& grating) {
  constexpr int orders = 12;
  const double seconds = grating.timing.seconds();
  const double delay = -grating.phase_steps_rad.front() / two_pi;
  std::vector<Glide> glides;
  for (int order = 1; order <= orders; ++order) {
    glides.emplace_back([=](double time_s) {
      const double from_seam = std::remainder(time_s / seconds, 1);
      const double turns = std::copysign(order, from_seam) + std::remainder(delay, 1);
      const double hz =
          grating.pitch_hz * turns / (from_seam * static_cast<double>(grating.spacing));
      return GlidePoint{hz, 2 * hz < grating.timing.rate_hz ? 0.5 : 0};
    });
  }
  return plot_glides(formatted("Grating of {} on noise: its lowest {} bands",
                               counted(grating.tones, "tone"), orders),
                     glides, grating.timing);
}

}  // namespace

std::string plot_grating(const Grating& grating, const Table& table, const Progress& progress) {
  if (grating.is_noise) return plot_noise_bands(grating);
  const std::vector<Harmonic> harmonics = lowest_harmonics(grating, progress);
  const double seconds = table.timing.seconds();
  double loudest = 1e-30;
  for (const Harmonic& harmonic : harmonics)
    loudest = std::max(loudest, std::ranges::max(harmonic.envelope));
  Svg svg(660,
          formatted("Grating of {} at {:.5g} Hz", counted(grating.tones, "tone"), grating.pitch_hz),
          formatted("The amplitudes of the lowest {}, numbered at their peaks",
                    counted(harmonics.size(), "harmonic")));
  const Panel panel{{70, 360}, {"Time (s)", 0, seconds}, {"Amplitude", 0, 1.25 * loudest}};
  panel.draw_axes(svg);
  std::vector<int> labels_at(plot_columns + 1);
  for (std::size_t i = 0; i < harmonics.size(); ++i) {
    const std::vector<double>& level = harmonics[i].envelope;
    const double peak = 0.9 * std::ranges::max(level);
    std::vector<Point> curve;
    for (int c = 0; c <= plot_columns; ++c) {
      curve.push_back(panel.at(seconds * c / plot_columns, level[c]));
      if (c == 0 || c == plot_columns || level[c] < peak || level[c] <= level[c - 1] * 1.000001 ||
          level[c] * 1.000001 < level[c + 1])
        continue;
      // Labels that would collide are stacked.
      const int stacked = labels_at[c];
      for (int near = std::max(0, c - 7); near <= std::min(plot_columns, c + 7); ++near)
        labels_at[near] = stacked + 1;
      if (stacked < 5)
        svg.text({curve.back().x, curve.back().y - 6 - 13 * stacked},
                 formatted("{:.3g}", harmonics[i].ratio), Anchor::middle, palette[i]);
    }
    if (i == 0) svg.text({curve[0].x + 8, curve[0].y - 6}, formatted("{:.3g}", harmonics[i].ratio));
    svg.curve(curve, palette[i], i == 0 ? 2.6 : 1.1);
  }
  draw_spectrum(svg, {490, 120}, table);
  return svg.finish();
}

std::string plot_glides(const std::string& title, const std::vector<Glide>& glides, Timing timing) {
  const int points = std::min(plot_columns, glide_points / static_cast<int>(glides.size()));
  const auto time_of = [&](int point) { return timing.seconds() * (point + 0.5) / points; };
  Axis up{"Frequency (Hz)", timing.rate_hz / 2.0, 0, true};
  for (const Glide& glide : glides) {
    for (int point = 0; point < points; ++point) {
      const double hz = std::min(glide(time_of(point)).frequency_hz, timing.rate_hz / 2.0);
      up.low = std::min(up.low, hz / 1.1);
      up.high = std::max(up.high, hz * 1.1);
    }
  }
  Svg svg(560, title, "The width of a line shows its amplitude");
  const Panel panel{{70, 440}, {"Time (s)", 0, timing.seconds()}, up};
  panel.draw_axes(svg);
  const double reach = std::min(4.0, 60.0 / static_cast<double>(glides.size()));
  for (const Glide& glide : glides) {
    std::vector<Point> middle;
    std::vector<double> reaches;
    for (int point = 0; point < points; ++point) {
      const GlidePoint now = glide(time_of(point));
      middle.push_back(panel.at(time_of(point), now.frequency_hz));
      reaches.push_back(reach * now.amplitude);
    }
    draw_ribbon(svg, middle, reaches);
  }
  return svg.finish();
}

}  // namespace beatsynth
