#include "formats/typed/patterns.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/note_columns/player_lines.hpp"
#include "formats/text/amounts.hpp"
#include "formats/text/suggestions.hpp"
#include "formats/text/words.hpp"
#include "formats/typed/words.hpp"

namespace beatsynth::typed {
namespace {

// Playing even an empty pattern takes as long as reading this much.
constexpr double bytes_per_play = 32;

enum class Border : std::uint8_t { none, end, other_start };

Border border_in(std::string_view line) {
  const Row row(without_comment(line));
  const KeywordLine words(row);
  if (is_one_of(words.keyword, "end") && words.value.empty()) return Border::end;
  return is_one_of(words.keyword, "pattern voice") ? Border::other_start : Border::none;
}

// The words that follow "play" in any of the line's bars.
Cells words_after_play(std::string_view line) {
  Cells words;
  if (!has_text(lowercase(line), "play")) return words;
  for (std::string_view rest = without_comment(line); !rest.empty();) {
    bool plays = false;
    for (std::string_view bar = take_bar(rest); take_run(bar, " \t,;:=\"'"), !bar.empty();) {
      const std::string_view word = bar.substr(0, bar.find_first_of(" \t,;:=\"'"));
      bar.remove_prefix(word.size());
      if (plays) words.push_back(word);
      plays = plays || is_one_of(word, "play");
    }
  }
  return words;
}

// Throws if the pattern is among those that play the place, or if they are too many.
void check_nesting(std::string_view name, const Place& place, const std::string& file,
                   bool is_known_to_end) {
  std::size_t depth = 0;
  for (const Place::Call* call = place.call.get(); call != nullptr; call = call->place.call.get()) {
    if (!is_known_to_end && lowercase(call->pattern) == lowercase(name))
      throw Error(place.locate(file, formatted("the pattern {} plays itself", quote(name))));
    ++depth;
  }
  if (depth < limits::max_pattern_depth) return;
  throw Error(Place{place.line, place.column}.locate(
      file, formatted("patterns play each other deeper than the limit of {}",
                      limits::max_pattern_depth)));
}

}  // namespace

bool is_pattern_name(std::string_view word) {
  const auto is_wide = [](char c) { return (c & 0x80) != 0; };
  return !word.empty() && word.size() <= limits::max_name_bytes &&
         (is_letter(word.front()) || is_wide(word.front())) && !times_in(word) &&
         std::ranges::all_of(word, [&](char c) {
           return is_letter(c) || is_digit(c) || is_wide(c) || c == '_' || c == '-';
         });
}

std::vector<Play> read_plays(RowReader& row) {
  const std::string_view value = KeywordLine(row.row()).value;
  std::vector<Play> plays;
  bool has_times = false;
  for (std::string_view word : row.words()) {
    if (word.data() + word.size() <= value.data()) continue;
    if (word.data() < value.data()) word.remove_prefix(value.data() - word.data());
    row.point_at(word);
    const bool has_sign = word.starts_with('+') || word.starts_with('-');
    const std::optional<double> half_steps = has_sign ? parse_half_steps(word) : std::nullopt;
    if (is_pattern_name(word)) {
      plays.push_back({word});
      has_times = false;
    } else if (!plays.empty() && times_in(word) && !std::exchange(has_times, true)) {
      plays.back().times = read_times(row, word);
    } else if (!plays.empty() && half_steps && plays.back().half_steps == 0) {
      plays.back().half_steps = *half_steps;
    } else {
      row.fail(formatted("{} does not belong here; write a play line as in \"play riff x4 +5\"",
                         quote(word)));
    }
  }
  if (plays.empty()) row.fail("a play line names a pattern, as in \"play riff x4 +5\"");
  return plays;
}

bool has_end_ahead(RowReader& row) {
  for (std::size_t start = 0, bytes = 1;;) {
    const std::string_view ahead = row.peek(start + bytes);
    const std::size_t end = std::min(ahead.find('\n', start), ahead.size());
    if (end == ahead.size() && ahead.size() >= start + bytes) {
      bytes *= 2;
      continue;
    }
    const Border border = border_in(ahead.substr(start, end - start));
    if (border != Border::none || end == ahead.size()) return border == Border::end;
    start = end + 1;
  }
}

void Patterns::define(RowReader& row) {
  const std::string_view name = KeywordLine(row.row()).value;
  if (!name.empty()) row.point_at(name);
  if (!is_pattern_name(name) || !trim(row.rest_of_line()).empty()) {
    row.fail(
        "a pattern's line has its name alone: one word of letters, digits, - and _, and no count "
        "such as x2");
  }
  const auto [entry, is_new] = patterns_.try_emplace(lowercase(name), Pattern{row.line()});
  if (!is_new)
    row.fail(formatted("the pattern {} is already on line {}", quote(name), entry->second.line));

  const Place place = row.place();
  for (;;) {
    std::optional<SavedLine> line = row.save_line();
    const Border border = line ? border_in(line->text) : Border::other_start;
    if (border == Border::end) return;
    if (!line || border == Border::other_start) {
      throw Error(place.locate(row.source().name(),
                               formatted("the pattern {} lacks its line \"end\"{}", quote(name),
                                         line ? formatted(" before line {}", line->number) : "")));
    }
    if (!trim(without_comment(line->text)).empty()) entry->second.lines.push_back(std::move(*line));
  }
}

// NOLINTNEXTLINE(misc-no-recursion): check_nesting limits the depth.
double Patterns::bytes_of(Pattern& pattern, std::string_view name, const Place& place,
                          const std::string& file) {
  check_nesting(name, place, file, pattern.bytes.has_value());
  if (pattern.bytes) return *pattern.bytes;
  const auto call = std::make_shared<const Place::Call>(Place::Call{std::string(name), place});
  double bytes = 0;
  for (const auto& [text, number] : pattern.lines) {
    bytes += static_cast<double>(text.size() + 1);
    for (const std::string_view word : words_after_play(text)) {
      const auto inner = patterns_.find(lowercase(word));
      if (inner != patterns_.end())
        bytes += bytes_per_play +
                 bytes_of(inner->second, word, {number, word.data() - text.data() + 1, call}, file);
    }
  }
  return *(pattern.bytes = bytes);
}

std::span<const SavedLine> Patterns::lines_of(const RowReader& row, std::string_view name) {
  const auto found = patterns_.find(lowercase(name));
  if (found == patterns_.end()) {
    std::vector<std::string_view> names;
    for (const auto& [known, pattern] : patterns_) names.emplace_back(known);
    row.fail(formatted("no pattern {} stands above the line that plays it{}", quote(name),
                       perhaps(word_meant(lowercase(name), names))));
  }

  const Place place = row.place();
  const double bytes = bytes_of(found->second, name, place, row.source().name());
  if (!place.call) played_bytes_ += bytes;
  if (played_bytes_ > limits::max_pattern_bytes) {
    row.fail(formatted("written out, the patterns would be longer than the limit of {:.0f} bytes",
                       limits::max_pattern_bytes));
  }
  return found->second.lines;
}

}  // namespace beatsynth::typed
