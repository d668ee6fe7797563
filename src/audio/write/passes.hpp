// The two passes over a Sound, on all cores: find its peak; then scale and round it.
#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <span>

#include "audio/write/sound_filter.hpp"
#include "beatsynth/sound.hpp"
#include "music/pitch.hpp"
#include "os/output.hpp"

namespace beatsynth {

/// The factor on a sound's samples that a gain stands for, and the reverse.
inline double factor_of(Gain gain, const Sound& sound) {
  return amplitude_of_db(gain.db) / sound.full_scale();
}
inline Gain gain_of(double factor, const Sound& sound) {
  return {db_of_amplitude(factor * sound.full_scale())};
}

/// The largest magnitude of any sample. If `file` is a pipe whose reader has gone, it throws
/// without finishing.
float find_peak(const Sound& sound, int threads, const Output::Target* file,
                const Progress& progress);

/// Notes the peak while a sound is read for another purpose, which saves a pass.
class PeakWatch final : public SoundFilter {
 public:
  /// Samples above `limit` are read as that, so that they can still be rounded.
  PeakWatch(const Sound& sound, float limit) : SoundFilter(sound), limit_(limit) {}

  [[nodiscard]] Reader reader() const override;
  /// Of all that has been read.
  [[nodiscard]] float peak() const { return peak_; }

 private:
  float limit_;
  mutable std::atomic<float> peak_ = 0;
};

/// Takes a file's samples in order, one call at a time.
template <class Sample>
using SampleWriter = std::function<void(std::span<const Sample> samples)>;

/// Scales the sound by `factor`, and writes its intro and then its loop `repeats` times. A Sample
/// is one of the types that quantize() makes.
template <class Sample>
void render_sound(const Sound& sound, double factor, std::int64_t repeats, int threads,
                  const Progress& progress, const SampleWriter<Sample>& write);

/// A copy of the sound in memory, so that its repeats can be read in any order and yet be rendered
/// once. It is null if there are no repeats, or if the sound is too long to keep.
std::unique_ptr<Sound> kept_for_repeats(const Sound& sound, std::int64_t repeats, int threads,
                                        const Progress& progress);

/// Scales samples and rounds them to nearest, since libsndfile's conversion wraps or floors.
void quantize(std::span<const float> samples, double gain, std::int16_t* out);
/// Rounds to 24 bits, which stand in the upper three bytes.
void quantize(std::span<const float> samples, double gain, std::int32_t* out);
void quantize(std::span<const float> samples, double gain, float* out);

}  // namespace beatsynth
