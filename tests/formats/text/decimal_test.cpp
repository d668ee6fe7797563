// Both ways to read a number, against the compiler's literals and each other.
#include "formats/text/words.hpp"

#include <cmath>

#include "base/format.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

TEST_CASE("A decimal is read whole and correctly rounded, or not at all", "[text]") {
  const auto read = GENERATE(&read_decimal, &read_decimal_by_strtod);
  CHECK(read("-12.5e+3") == -12.5e+3);
  CHECK(read(".1") == .1);
  CHECK(read("4.") == 4.);
  CHECK(read("010") == 10);
  CHECK(read("0e99999999999999999999") == 0);
  CHECK(read("9007199254740993") == 9007199254740993.0);
  CHECK(read("1.7976931348623157E308") == 1.7976931348623157E308);
  for (const char* wrong : {"", ".", "-", "+1", " 1", "1 ", "1,5", "1e", "1e+", "e5", "0x10", "nan",
                            "inf", "1.2.3", "1e309", "1e-400", "1e99999999999999999999"}) {
    CAPTURE(wrong);
    CHECK_FALSE(read(wrong));
  }
}

TEST_CASE("Any double survives being printed and read", "[text]") {
  const auto read = GENERATE(&read_decimal, &read_decimal_by_strtod);
  Random random(5);
  for (int trial = 0; trial < 2000; ++trial) {
    const double value = random.between(-1, 1) * std::pow(10.0, random.between(-290, 290));
    REQUIRE(read(formatted("{}", value)) == value);
    REQUIRE(read(formatted("{:.16e}", value)) == value);
  }
}

}  // namespace beatsynth::test
