#include "formats/text/words.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "formats/text/encoding.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

std::optional<double> parse_with_either_point(std::string_view text) {
  if (text.find(',') == std::string_view::npos) return parse_number(text);
  std::string dotted(text);
  std::ranges::replace(dotted, ',', '.');
  return parse_number(dotted);
}

// Word processors turn a typed 1/2 into one character.
std::optional<double> parse_typeset_fraction(std::string_view text) {
  static constexpr std::array<std::pair<std::string_view, double>, 10> fractions{{
      {"½", 1.0 / 2},
      {"⅓", 1.0 / 3},
      {"⅔", 2.0 / 3},
      {"¼", 1.0 / 4},
      {"¾", 3.0 / 4},
      {"⅙", 1.0 / 6},
      {"⅛", 1.0 / 8},
      {"⅜", 3.0 / 8},
      {"⅝", 5.0 / 8},
      {"⅞", 7.0 / 8},
  }};
  for (const auto& [sign, value] : fractions) {
    if (!text.ends_with(sign)) continue;
    text.remove_suffix(sign.size());
    if (text.empty()) return value;
    const auto whole = parse_number(text);
    if (whole && std::ranges::all_of(text, is_digit)) return *whole + value;
    break;
  }
  return std::nullopt;
}

}  // namespace

std::string quote(std::string_view text) {
  constexpr std::size_t max_shown_bytes = 60;
  std::string shown = "\"";
  while (!text.empty() && shown.size() < max_shown_bytes) {
    const char32_t character = take_character(text, Encoding::bytes);
    const bool is_control = character < ' ' || (character >= 0x7F && character < 0xA0);
    append_utf8(shown, is_control && character != '\t' ? U'?' : character);
  }
  return shown + (text.empty() ? "\"" : "...\"");
}

std::optional<double> parse_number(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  if (text.empty()) return std::nullopt;
  const auto value = read_decimal(text);
  if (!value) return std::nullopt;
  return *value + 0.0;  // Turns -0 into 0.
}

std::optional<double> parse_quantity(std::string_view text) {
  if (const auto value = parse_with_either_point(text)) return value;
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) return parse_typeset_fraction(text);
  const auto above = parse_with_either_point(text.substr(0, slash));
  const auto below = parse_with_either_point(text.substr(slash + 1));
  if (!above || !below || *below <= 0 || !std::isfinite(*above / *below)) return std::nullopt;
  return *above / *below;
}

std::optional<std::int64_t> parse_whole(std::string_view text, std::int64_t low,
                                        std::int64_t high) {
  const std::optional<double> number = parse_number(text);
  if (!number || *number != std::floor(*number) || *number < static_cast<double>(low) ||
      *number > static_cast<double>(high))
    return std::nullopt;
  return static_cast<std::int64_t>(*number);
}

std::optional<double> take_whole(std::string_view& text) {
  if (text.empty() || !is_digit(text.front())) return std::nullopt;
  double value = 0;
  for (; !text.empty() && is_digit(text.front()); text.remove_prefix(1))
    value = 10 * value + (text.front() - '0');
  return value;
}

std::optional<double> first_number_in(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_of("0123456789"), text.size()));
  return parse_with_either_point(text.substr(0, text.find_first_not_of("0123456789.,")));
}

std::optional<int> natural_key(char letter) {
  const std::size_t step = std::string_view("c_d_ef_g_a_b").find(to_lower(letter));
  if (letter == '_' || step == std::string_view::npos) return std::nullopt;
  return middle_c + static_cast<int>(step);
}

std::optional<double> parse_note_name(std::string_view text) {
  const std::optional<int> natural = text.empty() ? std::nullopt : natural_key(text.front());
  if (!natural) return std::nullopt;
  text.remove_prefix(1);

  int key = *natural - middle_c;
  const char accidental = text.empty() ? '\0' : to_lower(text.front());
  if (accidental == '#' || accidental == 'b') {
    for (int count = 0; count < 2 && !text.empty() && to_lower(text.front()) == accidental;
         ++count) {
      key += accidental == '#' ? 1 : -1;
      text.remove_prefix(1);
    }
  }
  if (text == "-1") return key;
  if (text == "10") return key + 12 * 11;
  if (text.size() != 1 || !is_digit(text.front())) return std::nullopt;
  return key + 12 * (text.front() - '0' + 1);
}

int sharps_in(std::string_view note_name) {
  int sharps = 0;
  for (const char c : note_name.substr(1))
    sharps += c == '#' ? 1 : -static_cast<int>(to_lower(c) == 'b');
  return sharps;
}

}  // namespace beatsynth
