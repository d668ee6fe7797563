// The small kernels, on every vector unit and at awkward lengths, against their definitions.
#include <algorithm>

#include "dsp/fft.hpp"
#include "dsp/kernels/dispatch.hpp"
#include "dsp/window.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

std::vector<float> random_floats(Random& random, std::size_t count) {
  std::vector<float> values(count);
  for (float& value : values) value = static_cast<float>(random.between(-1, 1));
  return values;
}

std::complex<double> pair_at(const std::vector<float>& parts, std::size_t at) {
  return {parts[2 * at], parts[2 * at + 1]};
}

}  // namespace

TEST_CASE("Every kernel adds any range of a subband's spectrum, faded at both ends", "[simd]") {
  const int size = GENERATE(256, 512, 2048, 1 << 15);
  const auto [first, count] = GENERATE_COPY(
      table<int, int>({{1, 37}, {size / 2 - 21, 64}, {size - 20, 19}, {size / 3, 1}}));
  Random random(1);
  const std::vector<float> real = random_floats(random, size);
  const std::vector<float> imag = random_floats(random, size);
  const std::vector<float> before = random_floats(random, std::size_t{2} * count);
  std::vector<std::complex<double>> expected;
  for (std::int64_t bin = first; bin < first + count; ++bin) {
    std::complex<double> sum;
    for (int n = 0; n < size; ++n) {
      const auto turns = static_cast<double>((bin - size / 2) * n % size) / size;
      sum += std::complex<double>(real[n], imag[n]) * std::polar(1.0, -2 * pi * turns);
    }
    const double x = std::min(1.0, static_cast<double>(std::min(bin, size - 1 - bin)) / 32);
    expected.push_back(pair_at(before, bin - first) + 0.5 * x * x * (3 - 2 * x) * sum);
  }

  for (const Kernels* kernels : runnable_kernels()) {
    const Fft fft(size, *kernels);
    const Buffer<float> cells(std::size_t{2} * size);
    kernels->pack_points({imag.data(), real.data()}, size, cells.data());
    kernels->transform_cells(fft.view(), cells.data());
    std::vector<float> sums = before;
    kernels->add_spectrum(fft.view().cells, cells.data(), {first, count, 0.5, 1 / 32.0F},
                          sums.data());
    CAPTURE(kernels->name, size, first);
    // A few roundings of a float, on results as large as the root of the size.
    for (int i = 0; i < count; ++i)
      REQUIRE(std::abs(pair_at(sums, i) - expected[i]) < 1e-6 * std::sqrt(size));
  }
}

TEST_CASE("Every kernel adds each bin of a large subband once", "[simd]") {
  const int size = GENERATE(1 << 16, 1 << 19);
  const auto [first, count] =
      GENERATE_COPY(table<int, int>({{1, size - 2}, {size / 3, size / 2}, {size / 4, size / 4}}));
  constexpr std::int64_t onset = 12345;
  std::vector<float> impulse(size);
  const std::vector<float> silence(size);
  impulse[onset] = 1;

  for (const Kernels* kernels : runnable_kernels()) {
    const Fft fft(size, *kernels);
    const Buffer<float> cells(std::size_t{2} * size);
    kernels->pack_points({silence.data(), impulse.data()}, size, cells.data());
    kernels->transform_cells(fft.view(), cells.data());
    std::vector<float> sums(std::size_t{2} * count);
    kernels->add_spectrum(fft.view().cells, cells.data(), {first, count, 1, 1}, sums.data());
    double worst = 0;
    for (int i = 0; i < count; ++i) {
      const auto turns = static_cast<double>((first + i - size / 2) * onset % size) / size;
      worst = std::max(worst, std::abs(pair_at(sums, i) - std::polar(1.0, -2 * pi * turns)));
    }
    CAPTURE(kernels->name, size, first);
    REQUIRE(worst < 1e-6);  // A float's rounding in each of a few passes.
  }
}

TEST_CASE("Every kernel reads a room's spectrum between its points, in any order", "[simd]") {
  constexpr int points = 100;
  const Window window;
  const auto wave = [](int part, double position) {
    return std::cos(2 * pi * 0.03 * (part + 1) * position + part);
  };
  std::vector<float> grid(std::size_t{response_parts} * (points + 40));
  for (int at = 0; at < response_parts * (points + window_taps); ++at) {
    const int part = at % response_parts;
    const int point = at / response_parts - Window::taps_before;
    grid[at] = static_cast<float>(wave(part, point) * window.boost(0.03 * (part + 1)));
  }

  Random random(2);
  const int count = GENERATE(1, 17, response_batch);
  std::vector<double> frequencies(count);
  for (double& frequency : frequencies) frequency = random.between(-3, 55);
  if (GENERATE(true, false)) std::ranges::sort(frequencies);
  for (const Kernels* kernels : runnable_kernels()) {
    Responses responses{};
    kernels->read_response({&window.polynomials(), grid.data(), 2, points, points + 16},
                           frequencies.data(), count, responses);
    for (int at = 0; at < response_parts * count; ++at) {
      const double position = 2 * frequencies[at / response_parts];
      const double expected = position >= 0 && position < points ? wave(at % 4, position) : 0;
      CAPTURE(kernels->name, position);
      REQUIRE_THAT(responses.parts[at % response_parts][at / response_parts],
                   WithinAbs(expected, std::pow(10, max_error_db / 20)));
    }
  }
}

TEST_CASE("Every kernel mixes a room's response into both channels", "[simd]") {
  const int count = GENERATE(1, 19, response_batch);
  Random random(3);
  Responses responses{};
  for (auto& part : responses.parts) std::ranges::copy(random_floats(random, count), part);
  const std::array dry{random_floats(random, std::size_t{2} * count),
                       random_floats(random, std::size_t{2} * count)};
  for (const Kernels* kernels : runnable_kernels()) {
    std::array wet = dry;
    kernels->apply_response(responses, {0.5, 0.75, 0.25}, count, wet[0].data(), wet[1].data());
    for (std::size_t side = 0; side < 2; ++side) {
      for (int i = 0; i < count; ++i) {
        const std::complex<double> response(responses.parts[2 * side][i],
                                            responses.parts[2 * side + 1][i]);
        const std::complex<double> own = pair_at(dry[side], i);
        const auto expected =
            0.5 * own + response * (0.75 * own + 0.25 * pair_at(dry[1 - side], i));
        REQUIRE(std::abs(pair_at(wet[side], i) - expected) < 1e-6);
      }
    }
  }
}

TEST_CASE("Every kernel convolves, interleaves and flattens", "[simd]") {
  constexpr int taps = 7;
  constexpr int count = 2 * convolution_step;
  Random random(4);
  const std::vector<float> signal = random_floats(random, taps + count);
  const std::vector<float> other = random_floats(random, count);
  for (const Kernels* kernels : runnable_kernels()) {
    CAPTURE(kernels->name);
    std::vector<float> sums(count);
    kernels->convolve(&signal[taps], other.data(), taps, count, sums.data());
    std::vector<float> pairs(std::size_t{2} * (count - 3));
    kernels->interleave(signal.data(), other.data(), count - 3, pairs.data());
    const PlaneBuffer<float> flat(count);
    std::copy_n(signal.begin(), count, flat.planes().real);
    std::copy_n(other.begin(), count, flat.planes().imag);
    kernels->flatten(flat.planes(), count);

    for (int i = 0; i < count - 3; ++i) {
      double sum = 0;
      for (int tap = 0; tap < taps; ++tap) sum += other[tap] * signal[taps + i - tap];
      const std::complex<double> point(signal[i], other[i]);
      REQUIRE_THAT(sums[i], WithinAbs(sum, 1e-6));
      REQUIRE(pair_at(pairs, i) == point);
      REQUIRE(std::abs(std::complex<double>(flat.view().real[i], flat.view().imag[i]) -
                       point / std::abs(point)) < 1e-6);
    }
  }
}

TEST_CASE("Every kernel rounds with a carry that loses nothing", "[simd]") {
  constexpr float scale = 1000;
  const std::size_t count = GENERATE(1U, 15U, 131U);
  Random random(5);
  const std::vector<float> samples = random_floats(random, count);
  std::vector<std::int16_t> steps(count);
  for (std::size_t i = 0; i < count; ++i)
    steps[i] = static_cast<std::int16_t>(std::lrint(samples[i] * scale));

  for (const Kernels* kernels : runnable_kernels()) {
    std::vector<std::int8_t> taken(count);
    kernels->find_carries(samples.data(), count, scale, steps.data(), taken.data());
    std::vector<float> rounded = samples;
    std::vector<std::int8_t> left(count);
    kernels->round_with_carry(rounded.data(), count, scale / 3, taken.data(), left.data());
    for (std::size_t i = 0; i < count; ++i) {
      CAPTURE(kernels->name, i);
      // A carry is whole parts of a step, and its largest value is one part short of a half.
      constexpr double part = 1.0 / carry_parts;
      REQUIRE_THAT(taken[i] * part, WithinAbs(steps[i] - double{samples[i]} * scale, part));
      const double whole = rounded[i] * 32'768;
      REQUIRE(whole == std::rint(whole));
      REQUIRE_THAT(whole + left[i] * part,
                   WithinAbs(samples[i] * scale / 3 + taken[i] * part, part));
    }
  }
}

}  // namespace beatsynth::test
