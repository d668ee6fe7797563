// Any sound's waveform.
#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "plot/table_panels.hpp"
#include "plot/timeline.hpp"

namespace beatsynth {
namespace {

constexpr std::int64_t max_block_frames = 1 << 16;
constexpr double close_up_s = 0.025;

/// For each column, the lowest and the highest sample.
using SampleRanges = std::vector<std::pair<float, float>>;

struct Waveform {
  /// One for each channel.
  std::vector<SampleRanges> ranges;
  double peak = 1e-30;
  std::int64_t peak_frame = 0;
};

// Every frame is rendered, since a beat's peak may last only a few.
Waveform waveform_of(const Sound& sound, const Progress& progress) {
  const Sound::Reader read = sound.reader();
  const std::int64_t frames = sound.timing().frames;
  const int channels = sound.channels();
  Waveform waveform{std::vector<SampleRanges>(channels, {plot_columns, {HUGE_VALF, -HUGE_VALF}})};
  std::vector<float> samples;
  for (int column = 0; column < plot_columns; ++column) {
    const std::int64_t start = frames * column / plot_columns;
    const std::int64_t end = std::max(start + 1, frames * (column + 1) / plot_columns);
    for (std::int64_t first = start; first < end; first += max_block_frames) {
      samples.resize(channels * std::min(max_block_frames, end - first));
      read(first, samples);
      for (int channel = 0; channel < channels; ++channel) {
        auto& [low, high] = waveform.ranges[channel][column];
        for (std::int64_t i = channel; i < std::ssize(samples); i += channels) {
          low = std::min(low, samples[i]);
          high = std::max(high, samples[i]);
          if (std::abs(samples[i]) <= waveform.peak) continue;
          waveform.peak = std::abs(samples[i]);
          waveform.peak_frame = first + i / channels;
        }
      }
    }
    if (progress) progress(column / double{plot_columns});
  }
  return waveform;
}

Axis sample_axis() { return {"Sample / peak", -1, 1}; }

void draw_close_up(Svg& svg, const Sound& sound, std::int64_t middle, double peak) {
  const Timing timing = sound.timing();
  const auto frames =
      std::min<std::int64_t>(std::llround(close_up_s * timing.rate_hz), timing.frames);
  const auto first = std::clamp<std::int64_t>(middle - frames / 2, 0, timing.frames - frames);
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
  const auto [ranges, peak, peak_frame] = waveform_of(sound, progress);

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
  draw_close_up(svg, sound, peak_frame, peak);
  if (bank != nullptr) draw_spectrum(svg, {490, 120}, bank->table());
  return svg.finish();
}

}  // namespace beatsynth
