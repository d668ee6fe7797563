// Any sound's waveform.
#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "plot/table_panels.hpp"
#include "plot/timeline.hpp"

namespace beatsynth {
namespace {

constexpr std::int64_t max_column_frames = 8192;
constexpr double close_up_s = 0.025;

/// For each column, the lowest and the highest sample.
using SampleRanges = std::vector<std::pair<float, float>>;

// For each channel, from as many frames as are worth rendering.
std::vector<SampleRanges> sample_ranges(const Sound& sound, const Progress& progress) {
  const Sound::Reader read = sound.reader();
  const std::int64_t frames = sound.timing().frames;
  std::vector<SampleRanges> ranges(sound.channels(), {plot_columns, {HUGE_VALF, -HUGE_VALF}});
  std::vector<float> samples(ranges.size() *
                             std::clamp<std::int64_t>(frames / plot_columns, 1, max_column_frames));
  for (int column = 0; column < plot_columns; ++column) {
    read(frames * column / plot_columns, samples);
    for (std::size_t i = 0; i < samples.size(); ++i) {
      auto& [low, high] = ranges[i % ranges.size()][column];
      low = std::min(low, samples[i]);
      high = std::max(high, samples[i]);
    }
    if (progress) progress(column / double{plot_columns});
  }
  return ranges;
}

Axis sample_axis() { return {"Sample / peak", -1, 1}; }

void draw_close_up(Svg& svg, const Sound& sound, std::int64_t first, double peak) {
  const Timing timing = sound.timing();
  const auto frames =
      std::min<std::int64_t>(std::llround(close_up_s * timing.rate_hz), timing.frames);
  first = std::min(first, timing.frames - frames);
  std::vector<float> samples(frames * sound.channels());
  sound.reader()(first, samples);

  const double sample_ms = 1000.0 / timing.rate_hz;
  const Panel panel{
      {280, 150},
      {formatted("Time after {:.3f} s (ms)", static_cast<double>(first) / timing.rate_hz), 0,
       static_cast<double>(frames) * sample_ms},
      sample_axis()};
  panel.draw_axes(svg);
  for (int channel = 0; channel < sound.channels(); ++channel) {
    std::vector<Point> points(frames);
    for (int n = 0; n < frames; ++n)
      points[n] = panel.at(n * sample_ms, samples[n * sound.channels() + channel] / peak);
    svg.curve(points, channel_colours[channel]);
  }
}

}  // namespace

std::string plot_sound(const std::string& title, const Sound& sound, const Progress& progress) {
  require_between("the number of channels", sound.channels(), 1, 2);
  const Timing timing = sound.timing();
  const auto* const bank = dynamic_cast<const Bank*>(&sound);
  const std::vector<SampleRanges> ranges = sample_ranges(sound, progress);
  double peak = 1e-30;
  std::int64_t loudest = 0;
  for (int column = 0; column < plot_columns; ++column) {
    for (const SampleRanges& channel : ranges) {
      const double level = std::max(-channel[column].first, channel[column].second);
      if (level > 1.01 * peak) loudest = timing.frames * column / plot_columns;
      peak = std::max(peak, level);
    }
  }

  Svg svg(bank == nullptr ? 480 : 660, title,
          formatted("{:g} s at {} Hz: the whole sound, and its loudest moment{}", timing.seconds(),
                    timing.rate_hz, ranges.size() > 1 ? ". Blue: left. Orange: right." : ""));
  const Panel whole{{70, 150}, {"Time (s)", 0, timing.seconds()}, sample_axis()};
  if (const double start_s = Timing{sound.intro_frames(), timing.rate_hz}.seconds(); start_s > 0) {
    const Timeline timeline{.seconds = timing.seconds(), .intro = {{start_s, start_s}}};
    timeline.draw_regions(svg, whole);
  }
  whole.draw_axes(svg);
  for (std::size_t channel = 0; channel < ranges.size(); ++channel) {
    std::vector<Point> points;
    for (int column = 0; column < plot_columns; ++column) {
      const double time_s = timing.seconds() * (column + 0.5) / plot_columns;
      const auto [low, high] = ranges[channel][column];
      points.insert(points.end(), {whole.at(time_s, low / peak), whole.at(time_s, high / peak)});
    }
    // The left channel shows through the right.
    svg.curve(points, channel_colours[channel], channel == 0 ? 1.2 : 0.3);
  }
  draw_close_up(svg, sound, loudest, peak);
  if (bank != nullptr) draw_spectrum(svg, {490, 120}, bank->table());
  return svg.finish();
}

}  // namespace beatsynth
