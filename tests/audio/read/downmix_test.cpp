// The mean of channels, against the signal that they were made from.
#include <sndfile.h>

#include <cmath>

#include "support/catch.hpp"
#include "support/recordings.hpp"

namespace beatsynth::test {
namespace {

/// The worst difference between `factor` times a tone and the mix of its copies. `gain_at` has the
/// frame and the channel.
template <class Gain>
double mix_error(int channels, Gain gain_at, double factor, std::size_t frames = 8000) {
  const std::vector<float> tone = sine(440, 1);
  std::vector<float> interleaved;
  for (std::size_t i = 0; i < tone.size(); ++i) {
    for (int channel = 0; channel < channels; ++channel)
      interleaved.push_back(tone[i] * gain_at(i, channel));
  }
  const Heard heard(encode(interleaved, SF_FORMAT_WAV | SF_FORMAT_FLOAT, 8000, channels));
  double worst = 0;
  for (std::size_t i = tone.size() - frames; i < tone.size(); ++i)
    worst = std::max(worst, std::abs(heard.samples.at(i) - factor * tone[i]));
  return worst;
}

constexpr double float_rounding = 1e-6;

}  // namespace

TEST_CASE("Channels in opposite phase add up, and others are averaged as they are", "[audio]") {
  const auto [gains, factor] = GENERATE(table<std::vector<float>, double>({{{1, -1}, 1},
                                                                           {{1, -0.8F}, 0.9},
                                                                           {{0, 1, -1}, 2.0 / 3},
                                                                           {{1, 1, -1, -1}, 0.5},
                                                                           {{1, 0.5F}, 0.75},
                                                                           {{1, -0.25F}, 0.375}}));
  const auto gain_at = [&fixed = gains](std::size_t, int channel) { return fixed[channel]; };
  CHECK(mix_error(static_cast<int>(gains.size()), gain_at, factor) < float_rounding);
}

TEST_CASE("A moment in opposite phase does not turn a channel over", "[audio]") {
  const auto gain_at = [](std::size_t frame, int channel) {
    return channel == 1 && frame >= 6000 ? -1.0F : 1.0F;
  };
  CHECK(mix_error(2, gain_at, 0, 2000) < float_rounding);
}

}  // namespace beatsynth::test
