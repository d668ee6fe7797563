// The windowed spectrum, against the Hann window's closed form.
#include "dsp/spectrometer.hpp"

#include <cmath>

#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

TEST_CASE("A sine on a bin has its amplitude there, half beside it and none further", "[core]") {
  constexpr int size = 256;
  constexpr int sine_bin = 20;
  constexpr double amplitude = 0.7;
  constexpr double float_rounding = 1e-6;
  std::vector<float> sine(2 * size);
  for (int n = 0; n < 2 * size; ++n)
    sine[n] = static_cast<float>(amplitude * std::cos(2 * pi * sine_bin * n / size + 1));

  Spectrometer meter(size, 8000);
  CHECK(meter.bin_hz() == 31.25);
  const auto amplitudes = meter.amplitudes(sine, 37, size);
  const auto powers = meter.powers(sine, 37, size);
  REQUIRE(amplitudes.size() == size / 2 + 1);
  for (int bin = 0; bin <= size / 2; ++bin) {
    const double expected = amplitude * std::max(0.0, 1 - std::abs(bin - sine_bin) / 2.0);
    CHECK_THAT(amplitudes[bin], WithinAbs(expected, float_rounding));
    CHECK_THAT(powers[bin], WithinAbs(expected * expected, float_rounding));
  }
}

TEST_CASE("A window that hangs over either end hears silence there", "[core]") {
  const std::vector<float> ones(100, 1);
  Spectrometer meter(128, 8000);
  // The window's area is 2, since a sine has half of itself in each sign of frequency.
  const auto [first, area] = GENERATE(table<int, double>({{0, 2}, {-32, 1}, {68, 1}, {100, 0}}));
  CHECK_THAT(meter.amplitudes(ones, first, 64).front(), WithinAbs(area, 1e-6));
}

}  // namespace beatsynth::test
