#include "audio/read/mono_stream.hpp"

#include <algorithm>

namespace beatsynth {
namespace {

constexpr std::size_t interleaved_samples = 1 << 15;

}  // namespace

MonoStream::MonoStream(std::unique_ptr<Decoder> decoder, int rate_hz, std::optional<int> only)
    : decoder_(std::move(decoder)),
      channels_(decoder_->facts().channels),
      downmix_(decoder_->facts().channels),
      interleaved_(std::max(interleaved_samples, channels_)) {
  if (only) only_ = std::min<std::size_t>(*only, channels_ - 1);
  if (const int own_hz = decoder_->facts().rate_hz; own_hz != rate_hz) {
    resampler_.emplace([this](std::span<float> samples) { return read_at_own_rate(samples); },
                       own_hz, rate_hz);
  }
}

std::size_t MonoStream::read(std::span<float> samples) {
  if (!resampler_) return read_at_own_rate(samples);
  std::vector<float> resampled;
  resampler_->fill(resampled, samples.size());
  std::ranges::copy(resampled, samples.begin());
  return resampled.size();
}

std::size_t MonoStream::read_at_own_rate(std::span<float> samples) {
  std::size_t done = 0;
  while (done < samples.size()) {
    const std::size_t wanted = std::min((samples.size() - done) * channels_, interleaved_.size());
    const std::size_t count = decoder_->read(std::span(interleaved_).first(wanted));
    if (count == 0) break;
    if (only_) {
      for (std::size_t i = 0; i < count; ++i)
        samples[done + i] = interleaved_[i * channels_ + *only_];
    } else {
      downmix_.mix(interleaved_, samples.subspan(done, count));
    }
    done += count;
  }
  return done;
}

}  // namespace beatsynth
