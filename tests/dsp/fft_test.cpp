// Our transforms beside a host's own.
#include "dsp/fft.hpp"

#include <fftw3.h>

#include <algorithm>
#include <atomic>
#include <thread>

#include "base/buffer.hpp"
#include "support/catch.hpp"

namespace beatsynth::test {

TEST_CASE("Plans are right while the host plans on another thread", "[core]") {
  std::atomic<bool> done = false;
  std::thread host([&] {
    const Buffer<fftwf_complex> values(4096);
    for (int size = 0; !done; size = (size + 37) % 4000) {
      fftwf_destroy_plan(
          fftwf_plan_dft_1d(size + 2, values.data(), values.data(), FFTW_FORWARD, FFTW_ESTIMATE));
    }
  });
  // An impulse has 1 in every bin.
  float worst = 0;
  for (int size = 100; size < 1000; size += 3) {
    const Buffer<float> impulse(size);
    const Buffer<std::complex<float>> bins(size / 2 + 1);
    std::ranges::fill(impulse.span(), 0);
    impulse[0] = 1;
    Fft(Fft::Kind::real_forward, size).forward(impulse.data(), bins.data());
    for (const auto bin : bins.span()) worst = std::max(worst, std::abs(bin - 1.0F));
  }
  done = true;
  host.join();
  CHECK(worst < 1e-5);
}

}  // namespace beatsynth::test
