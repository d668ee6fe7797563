#include "base/text.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>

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

bool has_digit(std::string_view text) { return std::ranges::any_of(text, is_digit); }

bool has_text(std::string_view text, std::string_view piece) {
  return text.find(piece) != std::string_view::npos;
}

bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

std::size_t take_run(std::string_view& text, std::string_view signs) {
  const std::size_t count = std::min(text.find_first_not_of(signs), text.size());
  text.remove_prefix(count);
  return count;
}

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

std::string lowercase(std::string_view text) {
  std::string lower(text);
  std::ranges::transform(lower, lower.begin(), to_lower);
  return lower;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  while (true) {
    const std::size_t end = text.find(separator);
    pieces.push_back(trim(text.substr(0, end)));
    if (end == std::string_view::npos) return pieces;
    text.remove_prefix(end + 1);
  }
}

std::string join(const std::vector<std::string>& pieces, std::string_view separator) {
  std::string text;
  for (const std::string& piece : pieces) {
    if (&piece != pieces.data()) text += separator;
    text += piece;
  }
  return text;
}

bool is_one_of(std::string_view word, std::string_view list) {
  if (word.empty()) return false;
  const char initial = to_lower(word.front());
  for (std::size_t at = list.find(initial); at < list.size(); at = list.find(initial, at + 1)) {
    if (at > 0 && list[at - 1] != ' ') continue;
    if (std::ranges::equal(word, list.substr(at, list.find(' ', at) - at), {}, to_lower))
      return true;
  }
  return false;
}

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
