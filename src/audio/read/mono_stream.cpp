#include "audio/read/mono_stream.hpp"

#include <algorithm>

namespace beatsynth {
namespace {

constexpr std::size_t interleaved_samples = 1 << 15;
/// A channel is inverted if adding it gives 13 dB less than subtracting it. That happens for a copy
/// of opposite polarity whose level is within 4 dB.
constexpr double cancelled_share = 0.05;

}  // namespace

void Downmix::mix(std::span<const float> interleaved, std::span<float> mono) {
  const std::size_t count = channels_.size();
  for (std::size_t i = 0; i < mono.size(); ++i) mono[i] = interleaved[i * count];
  for (std::size_t number = 1; number < count; ++number) {
    Channel& channel = channels_[number];
    for (std::size_t i = 0; i < mono.size(); ++i) {
      const double before = mono[i];
      const double own = interleaved[i * count + number];
      channel.sum += (before + own) * (before + own);
      channel.difference += (before - own) * (before - own);
    }
    if (channel.sum < cancelled_share * channel.difference) channel.sign = -1;
    if (channel.sum > channel.difference) channel.sign = 1;
    for (std::size_t i = 0; i < mono.size(); ++i)
      mono[i] += channel.sign * interleaved[i * count + number];
  }
  for (float& sample : mono) sample /= static_cast<float>(count);
}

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
