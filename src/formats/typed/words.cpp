#include "formats/typed/words.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/names/instruments.hpp"
#include "formats/note_columns/values.hpp"
#include "formats/sheet/dynamics.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::typed {
namespace {

constexpr std::string_view word_ends = " \t,;|\"";
constexpr std::string_view ellipsis = "…";

std::string_view first_word_of(std::string_view text, std::string_view ends = word_ends) {
  take_run(text, " \t");
  return text.substr(0, text.find_first_of(ends));
}

void remove_through(std::string_view& text, std::string_view word) {
  text.remove_prefix(static_cast<std::size_t>(word.data() + word.size() - text.data()));
}

// "|1 C4:4" and "| 1. C4:4" start an ending, but "|1 4" and "|1,4" are rows of numbers.
bool starts_ending(std::string_view number, std::string_view rest) {
  if (number.find_first_not_of("0123456789,-.") < number.size()) return false;
  if (number.data() != rest.data() && !number.ends_with('.')) return false;
  remove_through(rest, number);
  if (trim(rest).empty()) return !has_text(number, ",");
  const std::string_view next = first_word_of(rest);
  return !next.empty() && !is_amount(next) && unit_of(next) == Unit::none;
}

}  // namespace

RunNote::RunNote(std::string_view word) {
  signs = word.substr(word.find_last_not_of("~>!'") + 1);
  word.remove_suffix(signs.size());
  const std::size_t colon = word.find(':', word.find_last_of("])") + 1);
  pitch = word.substr(0, colon);
  if (colon == std::string_view::npos) return;
  word.remove_prefix(colon + 1);
  for (; word.ends_with('.'); word.remove_suffix(1)) ++dots;
  length = word;
}

bool RunNote::has_length() const { return length && is_amount(*length); }

bool is_named_pitch(std::string_view word) {
  if (word.empty() || is_amount(word)) return false;
  return is_pitch(word) || word.starts_with('[') || find_drum(word);
}

std::vector<sheet::Mark> dynamics_of(std::string_view word) {
  if (has_digit(word) || lowercase(word) != word) return {};
  return sheet::dynamic_marks(word, 0);
}

std::pair<std::size_t, char> take_grid_step(std::string_view& steps) {
  if (take_prefix(steps, ellipsis)) return {3, '.'};  // A word processor makes it of three dots.
  const char sign = steps.front() == '-' ? '.' : steps.front();
  steps.remove_prefix(1);
  return {1, has_text("xXo.", {&sign, 1}) ? sign : '\0'};
}

bool looks_like_steps(std::string_view word) {
  if (has_text(word, ":") || is_quantity(word)) return false;
  std::size_t right = 0;
  std::size_t wrong = 0;
  for (std::string_view rest = word; !rest.empty();) {
    const auto [count, sign] = take_grid_step(rest);
    (sign == '\0' ? wrong : right) += count;
  }
  if (wrong == 0) return right > 1;
  // Such as "x..y.x.." or "x___x___".
  return (right > wrong + 1 && has_text(word, "..")) ||
         (to_lower(word.front()) == 'x' && word.find_first_not_of("xX_*0") >= word.size() &&
          word.size() > 3);
}

bool has_run_or_grid(std::string_view text) {
  constexpr std::string_view ends = " \t,;|\"\n";
  while (take_run(text, ends), !text.empty()) {
    const std::string_view word = first_word_of(text, ends);
    remove_through(text, word);
    const RunNote note(word);
    if (note.has_length() && (note.pitch.ends_with(']') || is_named_pitch(note.pitch))) return true;
    if (word.size() > 3 && word.find_first_of("xX") < word.size() && looks_like_steps(word))
      return true;
  }
  return false;
}

std::optional<double> times_in(std::string_view word) {
  if (!take_prefix(word, "x") && !take_prefix(word, "X") && !take_prefix(word, "×"))
    return std::nullopt;
  const std::optional<double> times = take_whole(word);
  return word.empty() ? times : std::nullopt;
}

int read_times(RowReader& row, std::string_view word) {
  const double times = times_in(word).value_or(0);
  if (times >= 1 && times <= limits::max_repeat_times) return static_cast<int>(times);
  row.point_at(word);
  row.fail(formatted("{} is not a count from x1 to the limit of x{}", quote(word),
                     limits::max_repeat_times));
}

BarSigns read_bar_signs(RowReader& row, std::string_view sign, std::string_view& rest) {
  BarSigns signs{.times = sign.starts_with(':') ? 2 : 0,
                 .starts_repeat = sign.ends_with(':'),
                 .is_double = has_text(sign, "||") || has_text(sign, "]")};
  if (const std::string_view word = signs.times > 0 ? first_word_of(rest) : ""; times_in(word)) {
    signs.times = read_times(row, word);
    remove_through(rest, word);
  }

  const std::string_view next = trim(rest);
  if (next.empty() || !is_digit(next.front())) return signs;
  const std::string_view number = first_word_of(next, " \t|");
  if (!starts_ending(number, rest)) return signs;
  const std::optional<sheet::Passes> passes = sheet::read_passes(number);
  if (!passes) row.fail(ending_past_limits());
  signs.ending = *passes;
  remove_through(rest, number);
  return signs;
}

// A short row with a pitch or a length in its place is a note, so "H4 1" is an error and
// "Prelude 1" a title.
bool is_title(const Cells& words) {
  const auto is_word = [](std::string_view word) {
    return word.size() > 3 && !has_digit(word) && !is_rest(word);
  };
  if (words.empty() || words[0].starts_with('[')) return false;
  Cells values = words;
  join_units(values);
  const bool has_length = values.size() > 1 && parse_quantity(split_unit(values[1]).number);
  if (is_pitch(values[0]) && has_length) return false;

  if (words[0].starts_with('('))  // Or a chord that lacks its end.
    return !parse_note_name(words[0].substr(1)) || !parse_quantity(words.back());
  if (is_pitch(words[0])) return words.size() > 2 && std::ranges::any_of(words, is_word);
  if (words.size() > 1 && parse_quantity(words[1])) return is_word(words[0]) && words[0].size() > 4;
  return words.size() > 2 || !has_digit(words[0]) || words[0].size() > 5;
}

}  // namespace beatsynth::typed
