// Our own transform, on every kernel that this CPU can run, against its definition.
#include "dsp/fft.hpp"

#include "dsp/kernels/dispatch.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

// The sizes have odd and even numbers of passes, within one leaf of the cache and far past it.
TEST_CASE("Every kernel's FFT is the direct transform, from any point on", "[simd]") {
  const int size = GENERATE(256, 512, 1024, 1 << 14, 1 << 17);
  const PlaneBuffer<float> spectrum(size);
  const auto [real, imag] = spectrum.planes();
  Random random(1);
  for (int bin = 0; bin < size; ++bin) {
    real[bin] = static_cast<float>(random.between(-1, 1));
    imag[bin] = static_cast<float>(random.between(-1, 1));
  }
  const int first = size / 4 * 3;
  for (const Kernels* kernels : runnable_kernels()) {
    const PlaneBuffer<float> signal(size);
    const Buffer<float> work(std::size_t{2} * size);
    Fft(size, *kernels).inverse(spectrum.view(), work.data(), first, size, signal.planes());
    for (int probe = 0; probe < 24; ++probe) {
      const auto at = static_cast<std::int64_t>(random.between(0, size));
      std::complex<double> expected;
      for (int bin = 0; bin < size; ++bin) {
        const auto angle = 2 * pi * static_cast<double>((first + at) * bin % size) / size;
        expected += std::complex<double>(real[bin], imag[bin]) * std::polar(1.0, angle);
      }
      const std::complex<double> actual(signal.view().real[at], signal.view().imag[at]);
      CAPTURE(kernels->name, size, at);
      // A few roundings of a float, on results as large as the root of the size.
      CHECK(std::abs(actual - expected) < 1e-6 * std::sqrt(size));
    }
  }
}

}  // namespace beatsynth::test
