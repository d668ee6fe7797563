// The mean of a recording's channels, in which one that was wired the wrong way round counts too.
#include "audio/read/mono_stream.hpp"

namespace beatsynth {
namespace {

/// 13 dB, which a channel of the opposite sign passes if the levels are within 4 dB.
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

}  // namespace beatsynth
