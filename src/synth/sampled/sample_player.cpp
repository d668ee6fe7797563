// Plays a sample's notes: their speed, their pan and their release.
#include <algorithm>
#include <array>
#include <cmath>

#include "base/limits.hpp"
#include "dsp/phase.hpp"
#include "music/general_midi.hpp"
#include "music/pitch.hpp"
#include "synth/sampled/interpolator.hpp"
#include "synth/sampled/sampler.hpp"

namespace beatsynth {
namespace {

constexpr double sample_release_db_per_s = 200;
constexpr double released_silence = 3e-5;
constexpr double sample_vibrato_hz = 5.5;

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
    if (!is_steady_ || frame_ == std::ssize(steady_)) signal_.set_speed(now);
    const std::array<double, 2> before = std::exchange(gains_, pan_gains(state_.pan));
    for (std::int64_t i = 0; i < sampler_block_frames; ++i, ++frame_) {
      if (is_steady_ && frame_ == std::ssize(steady_)) steady_.push_back(signal_.at(position_));
      const StereoFrame value = is_steady_ ? steady_[frame_] : signal_.at(position_);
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
