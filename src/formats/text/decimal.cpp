// Decimal numbers, correctly rounded and the same in every locale.
#include "formats/text/words.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <string>

namespace beatsynth {
namespace {

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

bool take_one_of(std::string_view& text, std::string_view characters) {
  if (text.empty() || characters.find(text.front()) == std::string_view::npos) return false;
  text.remove_prefix(1);
  return true;
}

// 0 if there is none.
std::optional<std::int64_t> take_exponent(std::string_view& text) {
  constexpr std::int64_t past_any_double = 1'000'000'000'000;
  if (!take_one_of(text, "eE")) return 0;
  const bool negative = text.starts_with('-');
  take_one_of(text, "+-");
  const std::string_view digits = take_digits(text);
  if (digits.empty()) return std::nullopt;
  std::int64_t exponent = 0;
  for (const char digit : digits) exponent = std::min(past_any_double, 10 * exponent + digit - '0');
  return negative ? -exponent : exponent;
}

}  // namespace

std::optional<double> read_decimal(std::string_view text) {
#ifdef __cpp_lib_to_chars
  double value = 0;
  const char* const last = text.data() + text.size();
  const auto [end, error] = std::from_chars(text.data(), last, value);
  if (error != std::errc{} || end != last || !std::isfinite(value)) return std::nullopt;
  return value;
#else
  return read_decimal_by_strtod(text);
#endif
}

// The point, which strtod would look for in the host's locale, moves into the exponent.
std::optional<double> read_decimal_by_strtod(std::string_view text) {
  const bool negative = take_one_of(text, "-");
  std::string digits(take_digits(text));
  const std::string_view fraction = take_one_of(text, ".") ? take_digits(text) : "";
  digits += fraction;
  const auto exponent = take_exponent(text);
  if (digits.empty() || !exponent || !text.empty()) return std::nullopt;

  const bool is_zero = digits.find_first_not_of('0') == std::string::npos;
  digits.append("e").append(std::to_string(*exponent - std::ssize(fraction)));
  const double value = std::strtod(digits.c_str(), nullptr);
  if (!std::isfinite(value) || (value == 0 && !is_zero)) return std::nullopt;
  return negative ? -value : value;
}

}  // namespace beatsynth
