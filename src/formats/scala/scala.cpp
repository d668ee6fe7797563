// Reads Scala's scales and keyboard maps.
#include "formats/scala/retune.hpp"

#include <cmath>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/numbers.hpp"
#include "formats/text/text_reader.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

/// Both formats have one value on a line, which anything may follow, and comments after a "!".
class ScalaLines {
 public:
  explicit ScalaLines(InputFile& file) : text_(file) { file.limit_to(limits::max_tuning_bytes); }

  /// Also stops at an empty line, which may be a scale's description.
  bool next_or_empty() {
    while (text_.read_line(line_)) {
      if (!text().starts_with('!')) return true;
    }
    return false;
  }

  bool next() {
    while (next_or_empty()) {
      if (!text().empty()) return true;
    }
    return false;
  }

  void require_next(std::string_view what) {
    if (!next()) fail(formatted("the file ends before {}", what));
  }

  [[nodiscard]] std::string_view text() const { return trim(line_); }
  [[nodiscard]] std::string_view word() const {
    return text().substr(0, text().find_first_of(" \t!"));
  }

  [[nodiscard]] std::int64_t whole(std::string_view what, std::int64_t low,
                                   std::int64_t high) const {
    if (const auto number = parse_whole(word(), low, high)) return *number;
    fail(formatted("{} is not {}, from {} to {}", quote(text()), what, low, high));
  }

  std::int64_t next_whole(std::string_view what, std::int64_t low, std::int64_t high) {
    require_next(what);
    return whole(what, low, high);
  }

  [[nodiscard]] const TextReader& source() const { return text_; }
  [[noreturn]] void fail(std::string_view message) const { text_.fail(message); }

 private:
  TextReader text_;
  std::string line_;
};

// With a point it is in cents, and otherwise a ratio.
std::optional<double> cents_in(std::string_view text) {
  const std::string_view number = text.substr(0, text.find_first_not_of("+-.0123456789"));
  std::optional<double> cents;
  if (has_text(number, ".")) {
    cents = parse_number(number);
    text.remove_prefix(number.size());
  } else {
    const double above = take_whole(text).value_or(0);
    double below = 1;
    if (std::string_view rest = trim(text); take_prefix(rest, "/")) {
      text = trim(rest);
      below = take_whole(text).value_or(0);
    }
    if (above > 0 && below > 0) cents = cents_of_ratio(above / below);
  }
  // The format lets anything follow, but "7\12" and "701,955" do not mean 7/1 and 701/1.
  const bool goes_on =
      text.size() > 1 && !has_text(" \t!(", text.substr(0, 1)) && is_digit(text[1]);
  return goes_on ? std::nullopt : cents;
}

}  // namespace

double Scale::cents_at(std::int64_t degree) const {
  const std::int64_t step = floor_modulo(degree, std::ssize(cents));
  const auto periods = static_cast<double>(floor_divide(degree, std::ssize(cents)));
  return periods * cents.back() + (step == 0 ? 0 : cents[step - 1]);
}

Scale read_scale(InputFile& file, const Warn& warn) {
  ScalaLines lines(file);
  lines.next_or_empty();
  const std::int64_t count =
      lines.next_whole("a Scala scale's count of pitches", 0, limits::max_scale_degrees);
  // The format allows it, but without a period there is no pitch for a second key.
  if (count == 0)
    lines.fail("the scale has no pitches beside its 1/1, so it cannot tune different keys");
  Scale scale;
  scale.cents.reserve(count);
  for (std::int64_t i = 1; i <= count; ++i) {
    if (!lines.next()) lines.fail(formatted("the file ends before pitch {} of {}", i, count));
    const std::optional<double> cents = cents_in(lines.text());
    if (!cents || !(std::abs(*cents) <= limits::max_length)) {
      lines.fail(
          formatted("{} is neither cents with a point, such as 701.955, nor a ratio above 0, "
                    "such as 3/2",
                    quote(lines.text())));
    }
    scale.cents.push_back(*cents);
  }
  if (lines.next() && parse_quantity(lines.word())) {
    warn(lines.source().locate(
        formatted("the count says {}, so this pitch and the rest are left out", count)));
  }
  return scale;
}

Keymap read_keymap(InputFile& file) {
  constexpr std::int64_t most = limits::max_scale_degrees;
  ScalaLines lines(file);
  Keymap map;
  map.degrees.resize(lines.next_whole("the size of a Scala keyboard map", 0, most));
  map.first_key = lines.next_whole("the first key", -most, most);
  map.last_key = lines.next_whole("the last key", map.first_key, most);
  map.middle_key = lines.next_whole("the middle key", -most, most);
  map.reference_key = lines.next_whole("the reference key", -most, most);
  const std::int64_t reference_line = lines.source().line();

  lines.require_next("the reference frequency");
  const double hz = parse_quantity(lines.word()).value_or(0);
  if (!(hz > 0)) lines.fail(formatted("{} is not a frequency above 0", quote(lines.text())));
  map.reference_pitch = hz_to_key(hz);
  map.octave_degree = lines.next_whole("the degree of the formal octave", -most, most);

  // Unmapped keys at the end may be left out.
  for (std::optional<std::int64_t>& degree : map.degrees) {
    if (!lines.next()) break;
    if (!is_one_of(lines.word(), "x")) degree = lines.whole("x or a degree", -most, most);
  }
  if (!map.degrees.empty() &&
      !map.degrees[floor_modulo(map.reference_key - map.middle_key, std::ssize(map.degrees))]) {
    throw Error(lines.source().locate(
        reference_line, formatted("the reference key {} is unmapped", map.reference_key)));
  }
  return map;
}

}  // namespace beatsynth
