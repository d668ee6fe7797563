// The series of an impulse train, on every kernel that this CPU can run, against the direct sum.
#include "synth/plain/impulse_series.hpp"

#include "dsp/kernels/dispatch.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

std::complex<double> direct_term(std::span<const Impulse> impulses, std::int64_t bin) {
  std::complex<double> sum;
  for (const Impulse& impulse : impulses) {
    const std::uint64_t angle =
        static_cast<std::uint64_t>(impulse.phase) + static_cast<std::uint64_t>(impulse.step) * bin;
    sum += impulse.weight * std::polar(1.0, 2 * pi * static_cast<double>(angle) * 0x1p-64);
  }
  return sum;
}

void check_series(std::span<const Impulse> impulses, std::int64_t first_bin, int bins) {
  double power = 0;
  for (const Impulse& impulse : impulses) power += std::norm(impulse.weight);
  for (const Kernels* kernels : runnable_kernels()) {
    ImpulseSeries series(bins, *kernels);
    series.sum(impulses, 7, bins);  // Must leave nothing behind.
    const auto [real, imag] = series.sum(impulses, first_bin, bins);
    double worst = 0;
    // The ends are the worst, and the step meets every lane.
    for (int bin = 0; bin < bins; bin += bin < 20 || bin > bins - 120 ? 1 : 97) {
      const std::complex<double> actual(real[bin], imag[bin]);
      const double error = std::abs(actual - direct_term(impulses, first_bin + bin));
      if (!(error <= worst)) worst = error;
    }
    CAPTURE(kernels->name, impulses.size(), bins);
    CHECK(worst < 4e-12 * std::sqrt(power));
  }
}

}  // namespace

TEST_CASE("The series of few or many impulses is their direct sum", "[table]") {
  const int count = GENERATE(1, 5, 65, 700);
  const int bins = GENERATE(1, 3, 255, 1025, 4096, 20'001);
  Random random(count + bins);
  std::vector<Impulse> impulses(count);
  for (Impulse& impulse : impulses) {
    impulse = {phase_of_turns(random.between(0, 1)), phase_of_turns(random.between(0, 1)),
               std::polar(random.between(0, 1), random.between(0, 2 * pi))};
  }
  check_series(impulses, 70'000'000'000, bins);
}

TEST_CASE("Impulses on the grid's points and at its seam are summed like any others", "[table]") {
  std::vector<Impulse> impulses;
  for (std::uint64_t point = 0; point < 64; ++point) {
    for (const std::uint64_t nudge : {UINT64_MAX, std::uint64_t{0}, std::uint64_t{1}})
      impulses.push_back({Phase{(point << 58) + nudge}, Phase{}, 1.0 + static_cast<double>(point)});
  }
  check_series(impulses, 1, 2048);
}

}  // namespace beatsynth::test
