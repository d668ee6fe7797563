// Any bytes as a number on the command line, and as a mistyped word.
#include "formats/text/amounts.hpp"
#include "formats/text/suggestions.hpp"
#include "formats/text/words.hpp"
#include "fuzz.hpp"

using namespace beatsynth;
using namespace beatsynth::fuzz;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text = bytes_of(data, size);
  const std::optional<double> plain = parse_number(text);
  for (const auto parse : {parse_amount, parse_seconds, parse_count, parse_hertz, parse_decibels,
                           parse_cents, parse_half_steps}) {
    const std::optional<double> value = parse(text);
    require(std::isfinite(value.value_or(0)), "an amount is finite");
    require(!plain || value == plain, "a plain number is itself in every unit");
  }
  require(typos_between(text, "table") == typos_between("table", text), "typos count both ways");
  return 0;
}
