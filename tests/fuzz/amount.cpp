// Any bytes as a number on the command line, as a mistyped word, a sample, or parts and their
// settings.
#include "formats/names/choices.hpp"
#include "formats/names/parts.hpp"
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

  if (const auto settings = accepted([&] { return parse_part_settings(text); }))
    require(
        std::abs(settings->pan.value_or(0)) <= 1 && is_finite_amount(settings->room.value_or(0)),
        "a part's settings are within their limits");
  if (const std::optional<SampleName> sample = sample_named(text))
    require(has_text(text, sample->path) && std::isfinite(sample->root_key.value_or(0)),
            "a sample's path is a part of its name, and its key is finite");
  const Piece piece{{{.name = "Bass, left"}, {.instrument = Instrument{57}, .name = text}}, 1};
  for (const int number :
       accepted([&] { return find_parts(piece, text); }).value_or(std::vector<int>()))
    require(number == 1 || number == 2, "a part that is found exists");
  const std::string name = file_name_of(piece, list_parts(piece).back(), 2);
  require(name.find_first_of(std::string_view("/\\. \0", 5)) == std::string::npos,
          "a part's file name is no path");
  return 0;
}
