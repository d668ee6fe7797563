// The transform of real signals, against its definition.
#include "dsp/fft.hpp"

#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

// Below 512 samples the signal is padded.
TEST_CASE("A real FFT is the direct transform, and its inverse gives the signal back", "[dsp]") {
  const int size = GENERATE(2, 16, 256, 512, 4096);
  Random random(size);
  std::vector<float> signal(size);
  for (float& sample : signal) sample = static_cast<float>(random.between(-1, 1));
  RealFft fft(size);
  std::vector<std::complex<float>> bins(size / 2 + 1);
  fft.forward(signal.data(), bins.data());

  for (int bin = 0; bin <= size / 2; ++bin) {
    std::complex<double> expected;
    for (int n = 0; n < size; ++n)
      expected += double{signal[n]} * std::polar(1.0, -2 * pi * (n * bin % size) / size);
    // A few roundings of a float, on results as large as the root of the size.
    REQUIRE(std::abs(std::complex<double>(bins[bin]) - expected) < 1e-6 * std::sqrt(size));
  }

  std::vector<float> again(size);
  fft.inverse(bins.data(), again.data());
  for (int n = 0; n < size; ++n) REQUIRE_THAT(double{again[n]} / size, WithinAbs(signal[n], 2e-6));
}

}  // namespace beatsynth::test
