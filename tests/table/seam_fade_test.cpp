#include "table/rows.hpp"

#include <algorithm>
#include <cmath>

#include "beatsynth/synthesis.hpp"
#include "support/catch.hpp"
#include "support/listener.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

// The sidebands end at -100 dB.
constexpr SeamFade test_fade{0.1, 0.7, 0.08};

// Of a second's samples: two error functions with a deviation of 0.01 s.
std::vector<double> times_window(std::vector<double> samples) {
  for (std::size_t n = 0; n < samples.size(); ++n) {
    const double time_s = static_cast<double>(n) / static_cast<double>(samples.size());
    samples[n] *= (std::erf((time_s - 0.14) / std::sqrt(2e-4)) -
                   std::erf((time_s - 0.66) / std::sqrt(2e-4))) /
                  2;
  }
  return samples;
}

}  // namespace

TEST_CASE("Fading a table multiplies its sound by the window", "[table]") {
  const double fraction = GENERATE(0, 0.3, 0.5);
  Random random(2);
  PhasorTable table{{4000, 4000}, fraction == 0, {}};
  // The first one's sidebands fold over at 0 Hz, and miss it only off the bins.
  for (const double cycles :
       {fraction > 0 ? 30 + fraction : 90, 100.0, 101.0, 130 + fraction, 900.0})
    table.cosines.push_back({cycles, {random.between(-1, 1), random.between(-1, 1)}});
  const std::vector<double> wanted = times_window(direct_sum(table));
  Table faded = mono_table(table);
  fade_at_seam(faded, test_fade);
  CHECK(error_db(render(Bank(faded)), wanted) < -100);
}

TEST_CASE("Each channel is faded alike", "[table]") {
  Table table({4000, 4000}, 2);
  table.append(200, {1, {0, 0.5}});
  table.append(203, {0, {1, 1}});
  const std::vector<double> left = times_window(direct_sum(channel_of(table, 0)));
  const std::vector<double> right = times_window(direct_sum(channel_of(table, 1)));
  fade_at_seam(table, test_fade);
  CHECK(error_db(render(CosineBank(channel_of(table, 0))), left) < -100);
  CHECK(error_db(render(CosineBank(channel_of(table, 1))), right) < -100);
}

TEST_CASE("A sound that plays once ends in silence, however wide its clusters", "[table]") {
  const Piece piece{{{.notes = {{{0, 36, 0.5}, {}, 0}, {{0.5, 43, 0.5}, {}, 1}}}}, 1};
  for (const Shape shape : {Shape::hold, Shape::pluck, Shape::smooth, Shape::beat}) {
    for (const std::int64_t cosines : {300, 1000, 20'000}) {
      const auto samples = render(Bank(synthesize(
          piece, {.cosines_per_note = cosines, .rate_hz = 8000, .once = true, .shape = shape})));
      CAPTURE(shape, cosines);
      // The fade ends at -90 dB, and its sidebands are cut off.
      CHECK(std::max(std::abs(samples.front()), std::abs(samples.back())) <
            2e-4 * std::ranges::max(samples));
    }
  }
}

}  // namespace beatsynth::test
