#include "formats/abc/fields.hpp"

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::abc {
namespace {

std::string without_quoted(std::string_view text) {
  std::string rest;
  bool is_quoted = false;
  for (const char c : text) {
    if (c == '"') is_quoted = !is_quoted;
    if (c != '"' && !is_quoted) rest += c;
  }
  return rest;
}

// The sum of "1/4 3/8", or in the old form a multiple of the unit: "C3".
double beat_length(std::string_view text, double unit) {
  double length = 0;
  for (std::string_view word : split(text, ' ')) {
    if (word.empty()) continue;
    if (is_digit(word.front())) {
      length += 4 * take_factor(word);
    } else if (take_prefix(word, "C") || take_prefix(word, "L")) {
      length += unit * take_factor(word);
    }
  }
  return length > 0 ? length : unit;
}

void repeat_end(std::string& order, std::size_t start, double times) {
  const std::string once = order.substr(start);
  order.resize(start);
  if (once.empty()) return;
  if (static_cast<double>(start) + times * static_cast<double>(once.size()) >
      limits::max_played_parts) {
    throw Mistake(
        formatted("the order plays more than the limit of {} parts", limits::max_played_parts));
  }
  for (int i = 0; i < static_cast<int>(times); ++i) order += once;
}

}  // namespace

double take_factor(std::string_view& text) {
  double factor = take_whole(text).value_or(1);
  while (take_prefix(text, "/")) {
    const double divisor = take_whole(text).value_or(2);
    if (divisor == 0) throw Mistake("a length is divided by 0");
    factor /= divisor;
  }
  return factor;
}

std::vector<std::string> words_of(std::string_view text) {
  std::vector<std::string> words;
  bool is_quoted = false;
  bool is_parted = true;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '"') is_quoted = !is_quoted;
    if (is_blank(c) && !is_quoted) {
      is_parted = words.empty() || !words.back().ends_with('=');
      continue;
    }
    // But "=c" is a natural.
    const bool is_lone_sign = c == '=' && (at + 1 == text.size() || is_blank(text[at + 1]));
    if (words.empty() || (is_parted && !is_lone_sign)) words.emplace_back();
    is_parted = false;
    words.back() += c;
  }
  return words;
}

Metre read_metre(std::string_view text) {
  if (!has_text(text, "/")) return {};
  if (const std::optional<Metre> metre = sheet::metre_in(text)) return *metre;
  throw Mistake(formatted("{} is not a metre, such as 6/8, C or none", quote(text)));
}

double read_unit(std::string_view text) {
  std::string joined(text);
  std::erase(joined, ' ');
  std::string_view rest = joined;
  const double unit = has_digit(rest.substr(0, 1)) ? 4 * take_factor(rest) : 0;
  if (!(unit > 0)) throw Mistake(formatted("{} is not a unit length, such as 1/8", quote(text)));
  return unit;
}

std::optional<double> read_tempo(std::string_view text, double unit) {
  const std::string plain = without_quoted(text);
  const std::size_t sign = plain.find('=');
  const bool has_beat = sign != std::string::npos;
  const std::optional<double> count =
      first_number_in(std::string_view(plain).substr(has_beat ? sign + 1 : 0));
  if (!count || *count == 0) return std::nullopt;
  const double bpm = *count * (has_beat ? beat_length(plain.substr(0, sign), unit) : unit);
  if (!(bpm >= limits::min_bpm && bpm <= limits::max_bpm)) throw Mistake(tempo_past_limits(bpm));
  return bpm;
}

std::optional<std::string> read_order(std::string_view text) {
  std::string order;
  std::vector<std::size_t> groups;
  // Of the letter or the group that a number repeats.
  std::size_t start = std::string::npos;
  while (!text.empty()) {
    if (const auto times = take_whole(text)) {
      if (start == std::string::npos) return std::nullopt;
      repeat_end(order, start, *times);
      continue;
    }
    const char c = text.front();
    text.remove_prefix(1);
    if (c >= 'A' && c <= 'Z') {
      start = order.size();
      order += c;
      repeat_end(order, start, 1);
    } else if (c == '(') {
      start = std::string::npos;
      groups.push_back(order.size());
    } else if (c == ')' && !groups.empty()) {
      start = groups.back();
      groups.pop_back();
    } else if (!has_text(". \t,-", {&c, 1})) {
      return std::nullopt;
    }
  }
  return groups.empty() && !order.empty() ? std::optional(order) : std::nullopt;
}

}  // namespace beatsynth::abc
