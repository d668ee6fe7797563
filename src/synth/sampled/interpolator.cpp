#include "synth/sampled/interpolator.hpp"

#include <algorithm>
#include <cmath>

#include "dsp/kernels/dispatch.hpp"
#include "dsp/phase.hpp"

namespace beatsynth {
namespace {

// In frames at the lower of the two rates, to either side.
constexpr int sinc_reach = 48;
// The window spreads the filter's edge by this many cycles per frame to either side.
constexpr double sinc_edge = 2.0 / sinc_reach;
// Straight lines between this many points per frame are right to -105 dB.
constexpr int sinc_points = 500;

// A filter serves all speeds up to its width, and the widths are this many to the octave.
constexpr double widths_per_octave = 24;
constexpr std::size_t most_filters = 32;

// The filter from -sinc_reach on, under a four-term Blackman-Harris window.
const std::vector<float>& sinc_table() {
  static const std::vector<float> table = [] {
    constexpr double cutoff = 0.5 - sinc_edge;
    constexpr int middle = sinc_reach * sinc_points;
    std::vector<float> points(2 * middle + 2);
    for (int i = 0; i <= 2 * middle; ++i) {
      const double frames = static_cast<double>(i - middle) / sinc_points;
      const auto cosine = [&](int n) { return unit_phasor(n * frames / (2 * sinc_reach)).real(); };
      const double window =
          0.35875 + 0.48829 * cosine(1) + 0.14128 * cosine(2) + 0.01168 * cosine(3);
      const double sinc = i == middle
                              ? 2 * cutoff
                              : unit_phasor(cutoff * frames).imag() / (std::numbers::pi * frames);
      points[i] = static_cast<float>(window * sinc);
    }
    return points;
  }();
  return table;
}

// The filter at that many frames from its middle.
float sinc_at(double frames) {
  const double place = (frames + sinc_reach) * sinc_points;
  if (place <= 0 || place >= 2 * sinc_reach * sinc_points) return 0;
  const auto below = static_cast<std::size_t>(place);
  const std::vector<float>& table = sinc_table();
  return table[below] +
         static_cast<float>(place - static_cast<double>(below)) * (table[below + 1] - table[below]);
}

}  // namespace

Interpolator::Interpolator(const InstrumentSample& sample)
    : sample_(sample),
      loops_(sample.loop && sample.root_key),
      loop_(loops_ ? sample.loop.value_or(InstrumentSample::Loop{})
                   : InstrumentSample::Loop{0, std::ssize(sample.channels.front())}) {}

bool Interpolator::has_ended(double position, double speed) const {
  return !loops_ && position > static_cast<double>(loop_.end) + sinc_reach * std::max(1.0, speed);
}

// Tap t lies on the frame t + 1 - taps / 2 after the one before the position.
Interpolator::Filter Interpolator::filter_of(double width) {
  // The rows are whole vectors.
  Filter filter{max_float_lanes * std::llround(std::ceil(2 * sinc_reach * width / max_float_lanes)),
                std::llround(std::ceil(sinc_points / width))};
  filter.rows.reserve(filter.taps * (filter.phases + 1));
  for (std::int64_t phase = 0; phase <= filter.phases; ++phase) {
    const double past = static_cast<double>(phase) / static_cast<double>(filter.phases);
    for (std::int64_t frame = 1 - filter.taps / 2; frame <= filter.taps / 2; ++frame)
      filter.rows.push_back(sinc_at((static_cast<double>(frame) - past) / width) /
                            static_cast<float>(width));
  }
  return filter;
}

void Interpolator::set_speed(double speed) {
  speed_ = speed;
  const auto steps =
      static_cast<int>(std::ceil(widths_per_octave * std::log2(std::max(1.0, speed)) - 1e-6));
  if (!filters_.contains(steps)) {
    if (filters_.size() == most_filters) filters_.clear();
    filters_[steps] = filter_of(std::exp2(steps / widths_per_octave));
  }
  filter_ = &filters_[steps];
}

StereoFrame Interpolator::at(double position) {
  auto first = static_cast<std::int64_t>(position);
  const double past = position - static_cast<double>(first);
  if (speed_ == 1 && past == 0) {
    weights_.assign(1, 1);
  } else {
    const double place = past * static_cast<double>(filter_->phases);
    const std::int64_t phase = std::min(static_cast<std::int64_t>(place), filter_->phases - 1);
    const float* const row = &filter_->rows[phase * filter_->taps];
    weights_.resize(filter_->taps);
    best_kernels().mix(row, row + filter_->taps,
                       static_cast<float>(place - static_cast<double>(phase)), weights_.size(),
                       weights_.data());
    first += 1 - filter_->taps / 2;
  }
  const float left = filtered(sample_.channels.front(), first);
  return {left, sample_.channels.size() == 1 ? left : filtered(sample_.channels.back(), first)};
}

// The weights on the frames from `first` on, a lap of the loop at a time.
float Interpolator::filtered(const std::vector<float>& channel, std::int64_t first) const {
  std::span<const float> weights = weights_;
  weights = weights.subspan(std::clamp<std::int64_t>(-first, 0, std::ssize(weights)));
  std::int64_t frame = std::max<std::int64_t>(0, first);
  float sum = 0;
  while (!weights.empty() && (loops_ || frame < loop_.end)) {
    if (frame >= loop_.end) frame = loop_.first + (frame - loop_.first) % (loop_.end - loop_.first);
    const std::int64_t count = std::min(std::ssize(weights), loop_.end - frame);
    sum += best_kernels().dot_product(weights.data(), &channel[frame], count);
    weights = weights.subspan(count);
    frame += count;
  }
  return sum;
}

}  // namespace beatsynth
