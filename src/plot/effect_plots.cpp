
#include <algorithm>
#include <array>
#include <cmath>

#include "core/format.hpp"
#include "core/progress_meter.hpp"
#include "plot/plots.hpp"
#include "plot/table_panels.hpp"
#include "table/timbre.hpp"

namespace beatsynth {
namespace {

constexpr std::array colours{"#222",    "#d1341f", "#1f6fb4", "#2a9235", "#e08a00", "#8246b4",
                             "#00979d", "#c2408f", "#7a5230", "#7d8a00", "#6b7b8c", "#f06d5e"};
constexpr int plot_columns = 890;
constexpr int glide_points = 48'000;
constexpr std::int64_t max_column_frames = 8192;
constexpr double close_up_s = 0.025;

struct Harmonic {
  double ratio;
  std::vector<double> envelope;
};

// Silencing the other partials leaves the random draws of this one as they are.
std::vector<Harmonic> lowest_harmonics(Grating grating, const Progress& progress) {
  const std::vector<Partial> partials = partials_at(grating.timbre, grating.pitch_hz);
  grating.timbre = {partials};
  std::vector<Harmonic> harmonics;
  ProgressMeter meter(progress, static_cast<double>(std::min(partials.size(), colours.size())));
  for (std::size_t i = 0; i < partials.size() && harmonics.size() < colours.size(); ++i) {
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

// Each column's lowest and highest sample, from as many frames as are worth rendering.
std::vector<std::pair<float, float>> sample_ranges(const Sound& sound, const Progress& progress) {
  const Sound::Reader read = sound.reader();
  const std::int64_t frames = sound.timing().frames;
  std::vector<float> samples(std::clamp<std::int64_t>(frames / plot_columns, 1, max_column_frames));
  std::vector<std::pair<float, float>> ranges;
  for (int column = 0; column < plot_columns; ++column) {
    read(frames * column / plot_columns, samples);
    ranges.emplace_back(std::ranges::min(samples), std::ranges::max(samples));
    if (progress) progress(column / double{plot_columns});
  }
  return ranges;
}

}  // namespace

std::string plot_grating(const Grating& grating, const PhasorTable& table,
                         const Progress& progress) {
  const std::vector<Harmonic> harmonics = lowest_harmonics(grating, progress);
  const double seconds = table.timing.seconds();
  double loudest = 1e-30;
  for (const Harmonic& harmonic : harmonics)
    loudest = std::max(loudest, std::ranges::max(harmonic.envelope));
  Svg svg(660, formatted("Grating of {} tones at {:.5g} Hz", grating.tones, grating.pitch_hz),
          formatted("The amplitudes of the lowest {} harmonics, numbered at their peaks",
                    harmonics.size()));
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
                 formatted("{:.3g}", harmonics[i].ratio), Anchor::middle, colours[i]);
    }
    if (i == 0) svg.text({curve[0].x + 8, curve[0].y - 6}, formatted("{:.3g}", harmonics[i].ratio));
    svg.curve(curve, colours[i], i == 0 ? 2.6 : 1.1);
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

std::string plot_sound(const std::string& title, const Sound& sound, const PhasorTable* table,
                       const Progress& progress) {
  const Timing timing = sound.timing();
  const auto ranges = sample_ranges(sound, progress);
  double peak = 1e-30;
  std::int64_t loudest = 0;
  for (int column = 0; column < plot_columns; ++column) {
    const double level = std::max(-ranges[column].first, ranges[column].second);
    if (level > 1.01 * peak) loudest = timing.frames * column / plot_columns;
    peak = std::max(peak, level);
  }
  Svg svg(table ? 660 : 480, title,
          formatted("{:g} s at {} Hz: the whole sound, and its loudest moment", timing.seconds(),
                    timing.rate_hz));
  const Axis up{"Sample / peak", -1, 1};
  const Panel whole{{70, 150}, {"Time (s)", 0, timing.seconds()}, up};
  whole.draw_axes(svg);
  std::vector<Point> points;
  for (int column = 0; column < plot_columns; ++column) {
    const double time_s = timing.seconds() * (column + 0.5) / plot_columns;
    points.insert(points.end(), {whole.at(time_s, ranges[column].first / peak),
                                 whole.at(time_s, ranges[column].second / peak)});
  }
  svg.curve(points, blue);

  std::vector<float> samples(
      std::min<std::int64_t>(std::llround(close_up_s * timing.rate_hz), timing.frames));
  loudest = std::min(loudest, timing.frames - std::ssize(samples));
  sound.reader()(loudest, samples);
  const double sample_ms = 1000.0 / timing.rate_hz;
  const Panel close{
      {280, 150},
      {formatted("Time after {:.3f} s (ms)", static_cast<double>(loudest) / timing.rate_hz), 0,
       static_cast<double>(samples.size()) * sample_ms},
      up};
  close.draw_axes(svg);
  points.clear();
  for (int n = 0; n < std::ssize(samples); ++n)
    points.push_back(close.at(n * sample_ms, samples[n] / peak));
  svg.curve(points, blue);
  if (table) draw_spectrum(svg, {490, 120}, *table);
  return svg.finish();
}

}  // namespace beatsynth
