#include "formats/text/amounts.hpp"

#include <algorithm>
#include <cmath>

#include "base/bytes.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/units.hpp"
#include "formats/text/words.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

std::optional<double> scaled(std::optional<double> amount, double factor) {
  if (!amount || !std::isfinite(*amount * factor)) return std::nullopt;
  return *amount * factor;
}

// "1.001k" is 1001, which the product of two doubles is not.
std::optional<double> thousands(std::string_view number) {
  constexpr double places = 1e9;
  const auto fine = scaled(parse_amount(number), 1000 * places);
  return fine ? std::optional(std::round(*fine) / places) : std::nullopt;
}

std::optional<double> amount_in(std::string_view text, Unit wanted) {
  const auto [number, unit] = split_unit(text);
  return unit == wanted || unit == Unit::none ? parse_amount(number) : std::nullopt;
}

std::optional<double> seconds_with_unit(std::string_view text) {
  const auto [number, unit] = split_unit(text);
  return scaled(parse_amount(number), unit == Unit::none ? 1 : seconds_in(unit).value_or(NAN));
}

}  // namespace

std::optional<double> parse_clock(std::string_view text) {
  const std::vector<std::string_view> parts = split(text, ':');
  double seconds = 0;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const double part = parse_quantity(parts[i]).value_or(-1);
    const bool is_padded = parts[i].size() >= 2 && parts[i].find_first_not_of("0123456789") >= 2;
    seconds = 60 * seconds + part;
    if (parts.size() > 3 || part < 0 || !std::isfinite(seconds) ||
        (i > 0 && (part >= 60 || !is_padded)))
      return std::nullopt;
  }
  return seconds;
}

bool has_doubtful_comma(std::string_view text) {
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  const std::size_t comma = text.find_first_not_of("0123456789");
  if (comma < 1 || comma > 3 || text[comma] != ',' || text.front() == '0') return false;
  return std::min(text.find_first_not_of("0123456789", comma + 1), text.size()) == comma + 4;
}

bool is_one_number_with_comma(std::string_view text) {
  const auto parts = split(split_unit(text).number, ',');
  const auto is_whole = [](std::string_view part) {
    return !part.empty() && std::ranges::all_of(part, is_digit);
  };
  return parts.size() == 2 && std::ranges::all_of(parts, is_whole) &&
         (parts[1].size() < 3 || parts[1].starts_with('0'));
}

std::optional<double> parse_amount(std::string_view text) {
  return has_doubtful_comma(text) ? std::nullopt : parse_quantity(text);
}

std::optional<double> parse_seconds(std::string_view text) {
  if (text.find(':') != std::string_view::npos) return parse_clock(text);
  if (const auto seconds = seconds_with_unit(text)) return seconds;

  const std::size_t mark = text.find_first_of("mM");
  if (mark == std::string_view::npos) return std::nullopt;
  const auto minutes = scaled(parse_amount(trim(text.substr(0, mark))), 60);
  const std::string_view rest = trim(text.substr(mark + (has_tag(text, mark, "min") ? 3 : 1)));
  const double more = rest.empty() ? 0 : amount_in(rest, Unit::seconds).value_or(-1);
  if (!minutes || *minutes < 0 || more < 0 || more >= 60) return std::nullopt;
  return *minutes + more;
}

std::optional<double> parse_count(std::string_view text) {
  if (text.ends_with('k') || text.ends_with('K'))
    return thousands(trim(text.substr(0, text.size() - 1)));
  if (!has_doubtful_comma(text)) return parse_quantity(text);

  const std::vector<std::string_view> groups = split(text, ',');
  std::string digits(groups.front());
  for (std::size_t i = 1; i < groups.size(); ++i) {
    if (groups[i].size() != 3 || !std::ranges::all_of(groups[i], is_digit)) return std::nullopt;
    digits += groups[i];
  }
  return parse_number(digits);
}

std::optional<double> parse_hertz(std::string_view text) {
  const auto [number, unit] = split_unit(text);
  if (unit == Unit::kilohertz) return thousands(number);
  return unit == Unit::hertz || unit == Unit::none ? parse_count(number) : std::nullopt;
}

std::optional<double> parse_decibels(std::string_view text) {
  return amount_in(text, Unit::decibels);
}

std::optional<double> parse_cents(std::string_view text) { return amount_in(text, Unit::cents); }

std::optional<double> parse_half_steps(std::string_view text) {
  return amount_in(text, Unit::half_steps);
}

std::optional<double> parse_pitch(std::string_view text, double a4_hz) {
  const std::optional<double> key = parse_note_name(text);
  return key ? key_to_hz(*key, a4_hz) : parse_hertz(text);
}

std::string as_typed(std::string_view text) {
  std::string plain;
  while (!text.empty()) append_plain(plain, take_character(text, Encoding::bytes));
  return plain;
}

}  // namespace beatsynth
