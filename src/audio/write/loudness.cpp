#include "audio/write/loudness.hpp"

#include <algorithm>
#include <cmath>
#include <new>

#include "dsp/kernels/dispatch.hpp"
#include "os/loaded_library.hpp"

namespace beatsynth {
namespace {

// R 128 takes blocks of 400 ms, one every 100 ms.
constexpr double gating_block_s = 0.4;
constexpr double gating_overlap_s = 0.3;
// A shorter loop is measured several times over, so that the blocks fall evenly on it.
constexpr double short_loop_s = 5;

// The true peak takes five times as long as the loudness, so it is sought only in the blocks whose
// samples come near it. libebur128's filter is shorter than the history, and at most doubles a
// peak.
constexpr std::int64_t peak_block_frames = 512;
constexpr std::int64_t peak_history_frames = 32;
constexpr double most_overshoot = 2;

struct Ebur128 {
  LoadedLibrary library{"ebur128", 1, BEATSYNTH_EBUR128_FOLDER, "measure the loudness",
                        "install the package libebur128-1"};
  BEATSYNTH_LOADED(ebur128_init);
  BEATSYNTH_LOADED(ebur128_destroy);
  BEATSYNTH_LOADED(ebur128_add_frames_float);
  BEATSYNTH_LOADED(ebur128_loudness_global);
  BEATSYNTH_LOADED(ebur128_prev_true_peak);
};

const Ebur128& libebur128() {
  static const Ebur128 loaded;
  return loaded;
}

}  // namespace

LoudnessMeter::LoudnessMeter(const Sound& sound)
    : timing_(sound.timing()),
      channels_(sound.channels()),
      loops_(sound.loops()),
      intro_frames_(loops_ ? sound.intro_frames() : 0),
      loudness_(new_state(EBUR128_MODE_I)),
      peak_(new_state(EBUR128_MODE_TRUE_PEAK)) {
  // Silence precedes the sound, unless its own end does.
  if (!loops_ || intro_frames_ > 0) block_.resize(peak_history_frames * channels_);
}

LoudnessMeter::State LoudnessMeter::new_state(int mode) const {
  State state(libebur128().ebur128_init(static_cast<unsigned>(channels_), timing_.rate_hz, mode),
              [](ebur128_state* old) { libebur128().ebur128_destroy(&old); });
  if (!state) throw std::bad_alloc();
  return state;
}

void LoudnessMeter::feed(const State& state, std::span<const float> samples) const {
  if (libebur128().ebur128_add_frames_float(state.get(), samples.data(),
                                            samples.size() / channels_) != EBUR128_SUCCESS)
    throw std::bad_alloc();
}

void LoudnessMeter::add(std::span<const float> samples) {
  const auto within = [&](std::int64_t first, std::int64_t end) {
    const auto index = [&](std::int64_t frame) {
      return std::clamp<std::int64_t>((frame - frames_done_) * channels_, 0, std::ssize(samples));
    };
    return samples.subspan(index(first), index(std::min(end, timing_.frames)) - index(first));
  };
  feed(loudness_, within(intro_frames_, timing_.frames));
  const auto start =
      within(intro_frames_, intro_frames_ + std::llround(short_loop_s * timing_.rate_hz));
  if (loops_) loop_start_.insert(loop_start_.end(), start.begin(), start.end());
  look_for_peak(samples);
  frames_done_ += std::ssize(samples) / channels_;
}

void LoudnessMeter::look_for_peak(std::span<const float> samples) {
  const std::size_t history = peak_history_frames * channels_;
  while (!samples.empty()) {
    const auto piece = samples.first(std::min(std::ssize(samples), peak_block_frames * channels_));
    samples = samples.subspan(piece.size());
    block_.insert(block_.end(), piece.begin(), piece.end());
    if (block_.size() <= history) continue;

    if (most_overshoot * best_kernels().peak(block_.data(), block_.size()) > true_peak_) {
      feed(peak_, std::span(block_).first(history));
      feed(peak_, std::span(block_).subspan(history));
      for (unsigned channel = 0; channel < channels_; ++channel) {
        double found = 0;
        libebur128().ebur128_prev_true_peak(peak_.get(), channel, &found);
        true_peak_ = std::max(true_peak_, found);
      }
    }
    block_.erase(block_.begin(), block_.end() - static_cast<std::ptrdiff_t>(history));
  }
}

Measurement LoudnessMeter::finish() {
  const auto frames_in = [&](double seconds) {
    return static_cast<std::int64_t>(std::ceil(seconds * timing_.rate_hz));
  };
  // A loop goes on with its start. Any other sound is filled up to one block with silence.
  const std::int64_t lap = timing_.frames - intro_frames_;
  const std::int64_t more =
      loops_ ? (frames_in(short_loop_s) - 1) / lap * lap + frames_in(gating_overlap_s)
             : std::max<std::int64_t>(0, frames_in(gating_block_s) + peak_history_frames - lap);
  std::vector<float> sequel(std::max(more, 2 * peak_history_frames) * channels_);
  for (std::size_t i = 0; i < sequel.size() && loops_; ++i)
    sequel[i] = loop_start_[i % loop_start_.size()];
  feed(loudness_, std::span(sequel).first(more * channels_));
  look_for_peak(std::span(sequel).first(2 * peak_history_frames * channels_));

  double lufs = 0;
  libebur128().ebur128_loudness_global(loudness_.get(), &lufs);
  return {std::isfinite(lufs) ? std::optional(lufs) : std::nullopt, true_peak_};
}

}  // namespace beatsynth
