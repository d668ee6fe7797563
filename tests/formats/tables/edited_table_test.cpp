// Tables that other programs have rounded or transposed, against the bins that they came from.
#include <cmath>

#include "base/format.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

std::vector<double> cluster_bins(double seconds, std::initializer_list<double> pitches_hz,
                                 int cosines) {
  std::vector<double> bins;
  for (const double hz : pitches_hz) {
    for (int i = 0; i < cosines; ++i) bins.push_back(std::round(hz * seconds) + i);
  }
  return bins;
}

template <class Print>
std::string printed_rows(const std::vector<double>& bins, double seconds, Print print) {
  std::string text;
  for (const double bin : bins) text += print(bin / seconds) + " 1 0\n";
  return text;
}

}  // namespace

TEST_CASE("Frequencies with six digits go back onto their bins, also where those are finer",
          "[table]") {
  Random random(7);
  for (int trial = 0; trial < 40; ++trial) {
    const auto frames = std::llround(44'100 * random.between(1, 200));
    const double seconds = static_cast<double>(frames) / 44'100;
    const std::vector<double> bins = cluster_bins(seconds, {261.6, 1046.5, 5274.0, 12'543.9}, 200);
    const std::string text = printed_rows(bins, seconds, [&](double hz) {
      return trial % 4 < 2 ? formatted("{:.6g}", hz) : formatted("{:.5e}", hz);
    });
    CAPTURE(frames, trial);
    std::vector<std::string> warnings;
    Table table =
        read_table({"t", text}, {.seconds = trial % 2 == 0 ? seconds : 0}, collect(warnings));
    // Six digits tell a length only to about a millionth.
    CHECK(std::abs(table.timing.frames - frames) <= frames / 1'000'000);
    CHECK(table.loops);
    CHECK((table.cycles.list() == bins));
    CHECK(warnings.empty());
  }
}

TEST_CASE("Frequencies that were kept in single precision loop, however they are printed",
          "[table]") {
  const std::vector<double> bins = cluster_bins(66.6, {440, 1046.5, 9000}, 50);
  const bool is_short = GENERATE(false, true);
  Table table = read_table({"t", printed_rows(bins, 66.6, [&](double hz) {
                              const auto single = static_cast<float>(hz);
                              return is_short ? formatted("{}", single)
                                              : formatted("{:.18e}", double{single});
                            })});
  CHECK(table.timing.frames == 2'937'060);
  CHECK((table.cycles.list() == bins));
}

TEST_CASE("Lone rows with too few digits for their loop get a warning", "[table]") {
  std::vector<double> bins;
  for (int harmonic = 1; harmonic <= 30; ++harmonic) bins.push_back(44'001.0 * harmonic);
  std::vector<std::string> warnings;
  const std::string text =
      printed_rows(bins, 100, [](double hz) { return formatted("{:.6g}", hz); });
  CHECK(read_table({"t", text}, {.seconds = 100}, collect(warnings)).loops);
  CHECK_THAT(warnings.at(0), mentions("digits do not tell") && mentions("10120 Hz"));
}

TEST_CASE("A transposed table loops once it is snapped", "[table]") {
  const double fifth = std::exp2(7.0 / 12);
  const std::vector<double> bins = cluster_bins(12, {440, 660}, 100);
  const std::string text =
      printed_rows(bins, 12, [&](double hz) { return formatted("{}", hz * fifth); });
  CHECK(!read_table({"t", text}, {.seconds = 12}).loops);

  const Table same_length = read_table({"t", text}, {.seconds = 12, .snaps = true});
  REQUIRE(Bank(same_length).loops());
  for (std::size_t row = 0; row < bins.size(); ++row)
    CHECK(same_length.cycles[row] == std::round(bins[row] * fifth));

  Table quicker = read_table({"t", text}, {.snaps = true});
  CHECK(quicker.timing.frames == std::llround(44'100 * 12 / fifth));
  CHECK((quicker.cycles.list() == bins));
}

}  // namespace beatsynth::test
