// libsoxr's streaming change of the sample rate, which recordings and the loudspeaker share.
#pragma once

#include <memory>
#include <span>

struct soxr;

namespace beatsynth {

/// Its output keeps time with its input, and is as long once it has been flushed.
using RateConverter = std::unique_ptr<soxr, void (*)(soxr*)>;

RateConverter make_rate_converter(int source_hz, int rate_hz, int channels);

struct ConvertedFrames {
  std::size_t used = 0;
  std::size_t made = 0;
};

/// Converts as many interleaved frames as fit. An empty input ends the stream, and flushes what the
/// converter has held back.
ConvertedFrames convert_rate(const RateConverter& converter, int channels,
                             std::span<const float> input, std::span<float> output);

}  // namespace beatsynth
