// One stream of a recording, decoded, mixed to mono and brought to the recording's rate.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "audio/read/decoder.hpp"

struct soxr;

namespace beatsynth {

/// The response is flat up to 91% of the lower rate's Nyquist frequency, and has no delay.
class Resampler {
 public:
  /// Returns the frames read, which are fewer only at the end.
  using Source = std::function<std::size_t(std::span<float>)>;

  Resampler(Source source, int source_hz, int rate_hz);

  /// Appends samples until there are `size`, or the source ends.
  void fill(std::vector<float>& samples, std::size_t size);
  /// The frames read from the source so far.
  [[nodiscard]] std::int64_t frames_read() const { return frames_read_; }

 private:
  void read_block();

  Source source_;
  int source_hz_;
  std::unique_ptr<soxr, void (*)(soxr*)> converter_;
  std::vector<float> block_;
  std::span<float> unused_;
  std::int64_t frames_read_ = 0;
  double offset_ = 0;
  bool ended_ = false;
};

/// Averages channels, and inverts one that was wired with the wrong polarity. It must nearly cancel
/// those before it over the whole sound so far, so one note in opposite phase does not invert it.
class Downmix {
 public:
  explicit Downmix(int channels) : channels_(channels) {}

  /// `interleaved` has a frame for each sample of `mono`.
  void mix(std::span<const float> interleaved, std::span<float> mono);

 private:
  struct Channel {
    float sign = 1;
    /// The energies of its sum with those before it, and of its difference from them.
    double sum = 0;
    double difference = 0;
  };

  std::vector<Channel> channels_;
};

class MonoStream {
 public:
  /// With `only`, it reads that channel instead of the mix, or the last one if there are fewer.
  MonoStream(std::unique_ptr<Decoder> decoder, int rate_hz, std::optional<int> only = {});
  MonoStream(const MonoStream&) = delete;
  MonoStream& operator=(const MonoStream&) = delete;

  /// Returns the frames read, which are fewer only at the end.
  std::size_t read(std::span<float> samples);
  /// Before the first read, goes to that frame if the decoder can.
  bool seek(std::int64_t frame) { return !resampler_ && decoder_->seek(frame); }
  [[nodiscard]] bool ended_early() const { return decoder_->ended_early(); }

 private:
  std::size_t read_at_own_rate(std::span<float> samples);

  std::unique_ptr<Decoder> decoder_;
  std::size_t channels_;
  std::optional<std::size_t> only_;
  Downmix downmix_;
  std::vector<float> interleaved_;
  std::optional<Resampler> resampler_;
};

}  // namespace beatsynth
