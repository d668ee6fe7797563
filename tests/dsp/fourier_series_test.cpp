// The transform of any length against a direct sum.
#include "dsp/fourier_series.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

TEST_CASE("A signal of any length has the bins of the direct sum", "[dsp]") {
  // 262,147 is prime, and long enough for several threads.
  const std::int64_t size = GENERATE(3, 4, 441, 1024, 4099, 262'147);
  Random random(size);
  std::vector<float> signal(size);
  for (float& value : signal) value = static_cast<float>(random.between(-1, 1));

  const std::int64_t end_bin = size / 2 + 1;
  std::vector<std::complex<double>> sums(end_bin);
  std::vector<int> writes(end_bin);
  transform_signal(signal, end_bin, 3,
                   [&](std::int64_t first, std::span<const std::complex<float>> run) {
                     for (std::size_t i = 0; i < run.size(); ++i) {
                       sums[first + i] = run[i];
                       ++writes[first + i];
                     }
                   });
  CHECK(std::ranges::count(writes, 1) == end_bin - 1);

  for (int trial = 0; trial < 12; ++trial) {
    const auto drawn = static_cast<std::int64_t>(random.between(1, static_cast<double>(end_bin)));
    const std::int64_t bin = trial < 2 ? std::array{std::int64_t{1}, end_bin - 1}.at(trial) : drawn;
    std::complex<double> direct;
    for (std::int64_t n = 0; n < size; ++n)
      direct += double{signal[n]} * std::polar(1.0, -2 * pi * static_cast<double>(bin * n % size) /
                                                        static_cast<double>(size));
    CAPTURE(size, bin);
    // The bins of this noise have the root mean square sqrt(size / 3).
    CHECK(20 * std::log10(std::abs(sums[bin] - direct) / std::sqrt(static_cast<double>(size) / 3)) <
          max_error_db);
  }
}

}  // namespace beatsynth::test
