// The network's kernel against a plain sum, and the image against the keys' frequencies.
#include "transcription/network.hpp"

#include <algorithm>
#include <cmath>

#include "base/buffer.hpp"
#include "dsp/kernels/dispatch.hpp"
#include "support/catch.hpp"
#include "support/hearing.hpp"
#include "support/oracle.hpp"
#include "support/recordings.hpp"

namespace beatsynth::test {

TEST_CASE("Every vector unit adds the taps times their matrices, and finds the largest channels",
          "[transcription]") {
  constexpr int cells = 2 * cell_run;
  constexpr std::ptrdiff_t margin = 5 * cell_channels;
  const std::array<std::ptrdiff_t, 3> offsets{-margin, 0, 2 * cell_channels};
  Random random(7);
  const auto random_floats = [&](std::size_t count) {
    Buffer<float> values(count);
    for (float& value : values.span()) value = static_cast<float>(random.between(-1, 1));
    return values;
  };
  const Buffer<float> matrices = random_floats(offsets.size() * cell_channels * cell_channels);
  const Buffer<float> input = random_floats(cells * cell_channels + 2 * margin);

  for (const Kernels* kernels : runnable_kernels()) {
    const Buffer<float> output = random_floats(cells * cell_channels);
    std::vector<double> wanted(output.span().begin(), output.span().end());
    for (std::ptrdiff_t at = 0; at < std::ssize(wanted); ++at) {
      const std::ptrdiff_t channel = at % cell_channels;
      for (std::ptrdiff_t row = 0; row < std::ssize(offsets) * cell_channels; ++row) {
        wanted[at] +=
            static_cast<double>(matrices[row * cell_channels + channel]) *
            input[margin + at - channel + offsets[row / cell_channels] + row % cell_channels];
      }
    }
    kernels->add_taps({offsets.data(), matrices.data(), 3}, &input[margin], cells, output.data());
    CHECK(error_db(output.span(), wanted) < -120);  // A hundred roundings of floats.

    const Buffer<float> largest(cell_channels);
    kernels->largest_channels(input.data(), 3, largest.data());
    for (std::ptrdiff_t i = 0; i < cell_channels; ++i)
      CHECK(largest[i] ==
            std::max({input[i], input[cell_channels + i], input[2 * cell_channels + i]}));
  }
}

TEST_CASE("A sine lights the middle third of its key, also in another tuning", "[transcription]") {
  const double tuning = GENERATE(0.0, 0.4);
  const KeyImage image(sine(hz_of(81 + tuning), 1, passage_rate_hz), tuning);
  const auto frame =
      std::span(image.levels)
          .subspan(std::size_t{25} * KeyImage::levels_per_frame, KeyImage::levels_per_frame);
  const auto key = frame.subspan(std::size_t{81 - KeyImage::lowest_key} * KeyImage::levels_per_key);
  // A Hann window loses up to 1.4 dB between its bins.
  for (const int middle : {1, 4, 7}) CHECK(std::abs(key[middle] - KeyImage::loud_level) <= 3);
  CHECK(key[0] < key[1] - 40);
  CHECK(key[2] < key[1] - 40);
}

TEST_CASE("The marks are the same on any number of threads, and nearly on any vector unit",
          "[transcription]") {
  std::vector<float> samples(passage_rate_hz / 2);
  std::ranges::copy(sine(440, 0.6, passage_rate_hz), std::back_inserter(samples));
  const KeyImage image(samples, 0);
  const auto onsets = [&](int threads, const Kernels& kernels) {
    std::vector<float> row;
    for (const MarkedFrame& frame : mark_notes(image, threads, kernels))
      row.push_back(frame[69 - KeyImage::lowest_key].onset);
    return row;
  };
  const std::vector<float> alone = onsets(1, best_kernels());
  CHECK(std::ranges::max_element(alone) - alone.begin() == 25);
  CHECK(onsets(2, best_kernels()) == alone);
  // Sixteen layers round differently with and without fused multiplication.
  CHECK(error_db(onsets(1, baseline_kernels), std::vector<double>(alone.begin(), alone.end())) <
        -80);
}

}  // namespace beatsynth::test
