// Resampled sines against sines made at the new rate.
#include "audio/read/mono_stream.hpp"

#include <algorithm>

#include "support/catch.hpp"
#include "support/oracle.hpp"
#include "support/recordings.hpp"

namespace beatsynth::test {
namespace {

// Three seconds, in pieces of an awkward size.
std::vector<float> resampled_sine(double hz, int from_hz, int to_hz) {
  const std::vector<float> input = sine(hz, 3, from_hz);
  std::span<const float> rest = input;
  const auto source = [&](std::span<float> block) {
    const std::size_t count = std::min(block.size(), rest.size());
    std::ranges::copy(rest.first(count), block.begin());
    rest = rest.subspan(count);
    return count;
  };
  Resampler resampler(source, from_hz, to_hz);
  std::vector<float> samples;
  for (std::size_t wanted = 0; samples.size() == wanted;) resampler.fill(samples, wanted += 1023);
  CHECK(resampler.frames_read() == std::ssize(input));
  return samples;
}

}  // namespace

TEST_CASE("A resampled sine keeps its level, its time and its length", "[audio]") {
  const int from_hz = GENERATE(16'000, 22'050, 44'101, 192'000);
  const int to_hz = GENERATE(16'000, 40'000);
  const std::vector<float> samples = resampled_sine(7000, from_hz, to_hz);
  const std::vector<float> wanted = sine(7000, 3, to_hz);
  REQUIRE(samples.size() == wanted.size());
  // The filter against offsets changes 7 kHz by up to 0.2%.
  CHECK(error_db(std::span(samples).subspan(to_hz, to_hz),
                 std::vector<double>(&wanted[to_hz], &wanted[to_hz] + to_hz)) < -50);
}

TEST_CASE("What lies above the new band does not fold into it", "[audio]") {
  const std::vector<float> samples = resampled_sine(8500, 44'100, 16'000);
  // 120 dB below the sine, which is libsoxr's promise of 20 bits.
  CHECK(std::ranges::max(std::span(samples).subspan(16'000, 16'000)) < 0.5e-6);
}

}  // namespace beatsynth::test
