// The mean of a recording's channels, in which one that was wired the wrong way round counts too.
#pragma once

#include <span>
#include <vector>

namespace beatsynth {

/// A channel is turned over once it has all but cancelled those before it, over all that was heard
/// so far. So a note that two microphones catch in opposite phase does not turn it.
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

}  // namespace beatsynth
