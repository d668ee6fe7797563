#include "formats/text/amounts.hpp"

#include <cmath>

#include "base/format.hpp"
#include "formats/text/suggestions.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

TEST_CASE("Amounts read with their units, and nothing else does", "[text]") {
  using Read = std::optional<double> (*)(std::string_view);
  const auto [read, text, value] =
      GENERATE(table<Read, std::string, double>({{parse_seconds, "10s", 10},
                                                 {parse_seconds, "500 ms", 0.5},
                                                 {parse_seconds, "66,6", 66.6},
                                                 {parse_seconds, "1:06.6", 66.6},
                                                 {parse_seconds, "1:02:03", 3723},
                                                 {parse_seconds, "2min", 120},
                                                 {parse_seconds, "1m30s", 90},
                                                 {parse_seconds, "1min30", 90},
                                                 {parse_seconds, "0,125", 0.125},
                                                 {parse_seconds, "3/2", 1.5},
                                                 {parse_seconds, "1,500", NAN},
                                                 {parse_seconds, "1:6", NAN},
                                                 {parse_seconds, "1:60", NAN},
                                                 {parse_seconds, "10Hz", NAN},
                                                 {parse_seconds, "4beats", NAN},
                                                 {parse_seconds, "1e308min", NAN},
                                                 {parse_seconds, "m", NAN},
                                                 {parse_seconds, "", NAN},
                                                 {parse_hertz, "440Hz", 440},
                                                 {parse_hertz, "48k", 48'000},
                                                 {parse_hertz, "44,1kHz", 44'100},
                                                 {parse_hertz, "44,100", 44'100},
                                                 {parse_hertz, "1.001K", 1001},
                                                 {parse_hertz, "3dB", NAN},
                                                 {parse_count, "1,000,000", 1e6},
                                                 {parse_count, "1,000,00", NAN},
                                                 {parse_count, "k", NAN},
                                                 {parse_decibels, "-3dB", -3},
                                                 {parse_decibels, "-0,5 dBFS", -0.5},
                                                 {parse_decibels, "3s", NAN},
                                                 {parse_cents, "30cents", 30},
                                                 {parse_half_steps, "+2st", 2}}));
  CAPTURE(text);
  REQUIRE(read(text).has_value() == !std::isnan(value));
  if (!std::isnan(value))
    CHECK_THAT(read(text).value_or(NAN), WithinAbs(value, 1e-13 * std::abs(value)));
}

TEST_CASE("Any rate in kilohertz is whole, and any clock is its seconds", "[text]") {
  Random random(1);
  for (int trial = 0; trial < 2000; ++trial) {
    const auto n = static_cast<int>(random.between(0, 768'000));
    REQUIRE(parse_hertz(formatted("{}.{:03}k", n / 1000, n % 1000)) == n);
    REQUIRE(parse_seconds(formatted("{}:{:02}:{:02}", n / 3600, n / 60 % 60, n % 60)) == n);
  }
}

TEST_CASE("A swap is one typo, and only a near word is suggested", "[text]") {
  CHECK(typos_between("kitten", "sitting") == 3);
  CHECK(typos_between("tabel", "table") == 1);
  CHECK(typos_between("ca", "abc") == 3);  // No letter is edited twice.
  CHECK(typos_between("", "saw") == 3);
  const std::vector<std::string_view> words{"tone", "table", "transpose"};
  CHECK(word_meant("TABEL", words) == "table");
  CHECK(word_meant("trans", words) == "transpose");
  CHECK(word_meant("xylophone", words).empty());
}

}  // namespace beatsynth::test
