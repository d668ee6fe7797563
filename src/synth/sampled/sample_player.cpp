// Plays a sample at any speed through a windowed sinc. The filter ends at half the sample's rate or
// half the sound's, whichever is lower, so that neither images nor aliases pass it.
#include <algorithm>
#include <array>
#include <cmath>

#include "base/limits.hpp"
#include "dsp/phase.hpp"
#include "music/general_midi.hpp"
#include "music/pitch.hpp"
#include "synth/sampled/sampler.hpp"

namespace beatsynth {
namespace {

// In frames at the lower of the two rates, to either side.
constexpr int sinc_reach = 48;
// The window spreads the filter's edge by this many cycles per frame to either side.
constexpr double sinc_edge = 2.0 / sinc_reach;
// Straight lines between this many points per frame are right to -105 dB.
constexpr int sinc_points = 500;

constexpr double sample_release_db_per_s = 200;
constexpr double released_silence = 3e-5;
constexpr double sample_vibrato_hz = 5.5;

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

// Sums in several lanes, which the compiler may turn into vectors.
float dot_product(std::span<const float> weights, const float* values) {
  std::array<float, 8> lanes{};
  std::size_t i = 0;
  for (; i + lanes.size() <= weights.size(); i += lanes.size()) {
    for (std::size_t lane = 0; lane < lanes.size(); ++lane)
      lanes[lane] += weights[i + lane] * values[i + lane];
  }
  float sum = 0;
  for (; i < weights.size(); ++i) sum += weights[i] * values[i];
  for (const float lane : lanes) sum += lane;
  return sum;
}

using StereoFrame = std::array<float, 2>;

/// The sample as a band-limited signal, with its loop repeated for ever.
class Interpolator {
 public:
  explicit Interpolator(const InstrumentSample& sample)
      : sample_(sample),
        loops_(sample.loop && sample.root_key),
        loop_(loops_ ? sample.loop.value_or(InstrumentSample::Loop{})
                     : InstrumentSample::Loop{0, std::ssize(sample.channels.front())}) {}

  [[nodiscard]] bool has_ended(double position, double speed) const {
    return !loops_ && position > static_cast<double>(loop_.end) + sinc_reach * std::max(1.0, speed);
  }

  StereoFrame at(double position, double speed) {
    auto first = static_cast<std::int64_t>(position);
    if (speed == 1 && static_cast<double>(first) == position) {
      weights_.assign(1, 1);
    } else {
      first = find_weights(position, std::max(1.0, speed));
    }
    const float left = filtered(sample_.channels.front(), first);
    return {left, sample_.channels.size() == 1 ? left : filtered(sample_.channels.back(), first)};
  }

 private:
  // Returns the frame of the first weight.
  std::int64_t find_weights(double position, double width) {
    constexpr int fraction_bits = 32;
    const double start = position - sinc_reach * width;
    const auto first = static_cast<std::int64_t>(std::ceil(start));
    const double points_per_frame = sinc_points / width * 0x1p32;
    const auto step = static_cast<std::int64_t>(points_per_frame);
    auto place = static_cast<std::int64_t>((static_cast<double>(first) - start) * points_per_frame);
    weights_.resize(((std::int64_t{2} * sinc_reach * sinc_points << fraction_bits) - place) / step +
                    1);

    const auto scale = static_cast<float>(1 / width);
    for (float& weight : weights_) {
      const float* const below = &table_[place >> fraction_bits];
      const float past = static_cast<float>(place & 0xFFFF'FFFF) * 0x1p-32F;
      weight = scale * (below[0] + past * (below[1] - below[0]));
      place += step;
    }
    return first;
  }

  // The weights on the frames from `first` on, a lap of the loop at a time.
  [[nodiscard]] float filtered(const std::vector<float>& channel, std::int64_t first) const {
    std::span<const float> weights = weights_;
    weights = weights.subspan(std::clamp<std::int64_t>(-first, 0, std::ssize(weights)));
    std::int64_t frame = std::max<std::int64_t>(0, first);
    float sum = 0;
    while (!weights.empty() && (loops_ || frame < loop_.end)) {
      if (frame >= loop_.end)
        frame = loop_.first + (frame - loop_.first) % (loop_.end - loop_.first);
      const std::int64_t count = std::min(std::ssize(weights), loop_.end - frame);
      sum += dot_product(weights.first(count), &channel[frame]);
      weights = weights.subspan(count);
      frame += count;
    }
    return sum;
  }

  const InstrumentSample& sample_;
  const std::vector<float>& table_ = sinc_table();
  bool loops_;
  /// Without a loop, it is the whole sample.
  InstrumentSample::Loop loop_;
  std::vector<float> weights_;
};

class SamplePlayer final : public Sampler {
 public:
  SamplePlayer(const InstrumentSample& sample, double rate_hz)
      : sample_(sample), rate_hz_(rate_hz), signal_(sample) {}

  void strike(const Strike& strike, const NoteState& state) override {
    key_ = strike.key;
    state_ = state;
    frame_ = 0;
    position_ = 0;
    level_ = 1;
    gains_ = pan_gains(state.pan);
    is_steady_ = true;
    if (std::exchange(steady_speed_, speed()) != speed()) steady_.clear();
  }

  void change(const NoteState& /*before*/, const NoteState& state) override { state_ = state; }

  bool render(std::span<float> left, std::span<float> right) override {
    for (std::size_t first = 0; first < left.size(); first += sampler_block_frames)
      render_block(&left[first], &right[first]);
    return level_ > released_silence && !signal_.has_ended(position_, speed());
  }

 private:
  [[nodiscard]] double speed() const {
    const double turns = sample_vibrato_hz * static_cast<double>(frame_) / rate_hz_;
    const double half_steps = state_.half_steps + state_.vibrato * unit_phasor(turns).imag();
    return std::min(limits::max_sample_speed, speed_of(sample_, key_, half_steps, rate_hz_));
  }

  void render_block(float* left, float* right) {
    const double now = speed();
    is_steady_ = is_steady_ && now == steady_speed_;
    const double fall =
        state_.is_released ? amplitude_of_db(-sample_release_db_per_s / rate_hz_) : 1;
    const std::array<double, 2> before = std::exchange(gains_, pan_gains(state_.pan));
    for (std::int64_t i = 0; i < sampler_block_frames; ++i, ++frame_) {
      if (is_steady_ && frame_ == std::ssize(steady_))
        steady_.push_back(signal_.at(position_, now));
      const StereoFrame value = is_steady_ ? steady_[frame_] : signal_.at(position_, now);
      const double share = static_cast<double>(i + 1) / sampler_block_frames;
      left[i] =
          static_cast<float>(value[0] * level_ * (before[0] + share * (gains_[0] - before[0])));
      right[i] =
          static_cast<float>(value[1] * level_ * (before[1] + share * (gains_[1] - before[1])));
      position_ += now;
      level_ *= fall;
    }
  }

  const InstrumentSample& sample_;
  double rate_hz_;
  Interpolator signal_;

  int key_ = 0;
  NoteState state_;
  std::int64_t frame_ = 0;
  double position_ = 0;
  double level_ = 1;
  std::array<double, 2> gains_{};

  /// The signal at the speed with which the note started, which the next note may use again.
  std::vector<StereoFrame> steady_;
  double steady_speed_ = 0;
  bool is_steady_ = true;
};

}  // namespace

double speed_of(const InstrumentSample& sample, int key, double half_steps, double rate_hz) {
  const double interval = key - sample.root_key.value_or(key) + half_steps;
  return std::exp2(interval / 12) * sample.rate_hz / rate_hz;
}

std::unique_ptr<Sampler> sampler_of(const InstrumentSample& sample, double rate_hz) {
  return std::make_unique<SamplePlayer>(sample, rate_hz);
}

}  // namespace beatsynth
