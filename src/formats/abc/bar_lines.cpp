// Bar lines, repeat signs and the brackets of endings.
#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/abc/music.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::abc {
namespace {

int times_of(std::size_t colons) {
  if (colons >= limits::max_repeat_times) {
    throw Mistake(
        formatted("a repeat is played more than the limit of {} times", limits::max_repeat_times));
  }
  return colons == 0 ? 0 : static_cast<int>(colons) + 1;
}

bool starts_line(std::string_view text) {
  return text.starts_with('|') || text.starts_with("[|") || text.starts_with(']');
}

// Any row of lines and brackets, with the repeats' colons before and after it.
std::optional<BarLine> take_lines(std::string_view& text) {
  if (take_prefix(text, "[|]") || take_prefix(text, "[]")) return BarLine{};
  std::string_view rest = text;
  take_prefix(rest, ".");
  const std::size_t before = take_run(rest, ":");
  if (before == 1 && starts_line(trim(rest))) rest = trim(rest);
  if (before == 0 && (!starts_line(rest) || rest.starts_with(']'))) return std::nullopt;

  std::size_t lines = 0;
  for (; starts_line(rest); ++lines) rest.remove_prefix(1);
  if (const std::string_view next = trim(rest);
      next.starts_with(':') && !next.starts_with("::") && !starts_line(trim(next.substr(1))))
    rest = next;
  const std::size_t after = take_run(rest, ":");
  text = rest;
  // Without a line, one colon is a dashed bar line, and more are shared by two repeats.
  if (lines == 0) return BarLine{times_of(before / 2), times_of(before / 2)};
  return BarLine{times_of(before), times_of(after), lines > 1};
}

void start_ending(std::string_view numbers, VoiceWriter& voice) {
  const std::optional<sheet::Passes> passes = sheet::read_passes(numbers);
  if (!passes) throw Mistake(ending_past_limits());
  if (*passes != 0) voice.start_ending(*passes);
}

bool take_numbers(std::string_view& text, VoiceWriter& voice) {
  const auto has_digit_at = [&](std::size_t at) { return at < text.size() && is_digit(text[at]); };
  if (!has_digit_at(0)) return false;
  std::size_t end = 0;
  while (has_digit_at(end) || (has_digit_at(end + 1) && (text[end] == ',' || text[end] == '-')))
    ++end;
  start_ending(text.substr(0, end), voice);
  text.remove_prefix(end);
  return true;
}

// ["Coda" or ["1-3" is a bracket with a text, unless a chord closes after it.
bool take_bracket(std::string_view& text, VoiceWriter& voice) {
  std::string_view rest = text;
  if (!take_prefix(rest, "[")) return false;
  if (rest.starts_with('"') && has_text(rest.substr(1), "\"")) {
    const std::string_view words = rest.substr(1, rest.find('"', 1) - 1);
    rest.remove_prefix(words.size() + 2);
    if (rest.substr(std::min(rest.find_first_of("]|["), rest.size())).starts_with(']'))
      return false;
    if (has_digit(words.substr(0, 1))) start_ending(words, voice);
  } else if (!take_numbers(rest, voice)) {
    return false;
  }
  text = rest;
  return true;
}

}  // namespace

bool take_bar_line(std::string_view& text, VoiceWriter& voice) {
  const std::optional<BarLine> bar = take_lines(text);
  if (!bar) return take_bracket(text, voice);
  voice.add_bar_line(*bar);
  take_numbers(text, voice);
  return true;
}

}  // namespace beatsynth::abc
