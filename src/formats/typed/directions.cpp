#include "formats/typed/directions.hpp"

#include <algorithm>
#include <array>

#include "base/format.hpp"
#include "formats/note_columns/values.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::typed {
namespace {

/// The beat of a metronome mark, and its length in quarter notes.
constexpr std::array<std::pair<std::string_view, double>, 5> beat_signs{
    {{"♩ quarter crotchet q", 1},
     {"♩.", 1.5},
     {"♪ eighth quaver", 0.5},
     {"♪.", 0.75},
     {"half minim", 2}}};

// The row's words, also split at = and :, and before a closing "bpm".
Cells tokens_of(const RowReader& row) {
  Cells tokens;
  for (std::string_view word : row.words()) {
    while (!word.empty()) {
      std::string_view token = word.substr(0, word.find_first_of("=:"));
      if (token.size() > 3 && is_one_of(token.substr(token.size() - 3), "bpm"))
        token.remove_suffix(3);
      if (!token.empty()) tokens.push_back(token);
      word.remove_prefix(std::max<std::size_t>(1, token.size()));
    }
  }
  return tokens;
}

// Most rows with a word are drums, and need not be cut up again.
bool may_be_direction(const RowReader& row) {
  return std::ranges::any_of(row.text(), [](char c) {
    return c == 'm' || c == 'M' || c == 'v' || c == 'V' || c == beat_signs[0].first[0];
  });
}

// "♩ = 90" or "1/4 = 90". Returns the beat in quarter notes.
std::optional<double> take_beat(const RowReader& row, Cells& tokens) {
  if (tokens.size() < 2) return std::nullopt;
  std::optional<double> quarters;
  for (const auto& [signs, length] : beat_signs) {
    if (is_one_of(tokens[0], signs)) quarters = length;
  }
  const std::size_t slash = row.text().find('/');
  if (tokens[0].find('/') < tokens[0].size() && row.text().find('=', slash) < row.text().size())
    quarters = 4 * read_amount(row, tokens[0], "a beat");
  if (quarters) tokens.erase(tokens.begin());
  return quarters;
}

void doubt_metre(const RowReader& row, std::string_view token, std::string_view meaning,
                 const Warn& warn) {
  const Cells parts = split(token, '/');
  if (parts.size() != 2 || parts[0] == "1" || !is_one_of(parts[1], "2 4 8 16")) return;
  warn(
      row.locate(formatted("{} looks like a metre, but counts as {}; leave a metre out, or write "
                           "the number as {:g}",
                           quote(token), meaning, parse_quantity(token).value_or(0))));
}

}  // namespace

std::optional<TempoLine> read_tempo_line(const RowReader& row, bool may_be_title,
                                         const Warn& warn) {
  if (!may_be_direction(row)) return std::nullopt;
  Cells tokens = tokens_of(row);
  if (tokens.empty()) return std::nullopt;
  const bool is_named = is_one_of(tokens[0], "tempo bpm");
  const bool has_unit = is_one_of(tokens.back(), "bpm");
  std::erase_if(tokens, [&](std::string_view token) {
    return is_one_of(token, is_named ? "tempo bpm (bpm) beats per minute" : "bpm");
  });
  const std::optional<double> beat = take_beat(row, tokens);
  if (!is_named && !((has_unit || beat) && tokens.size() == 1 && is_quantity(tokens[0])))
    return std::nullopt;

  // A line that starts with the word alone is never a title, unless it has no number.
  const bool starts_plainly = is_one_of(row.words().front(), "tempo tempo: bpm bpm:");
  const bool is_prose =
      !has_digit(row.text()) || (!starts_plainly && !std::ranges::all_of(tokens, is_quantity));
  if (may_be_title && is_prose) return std::nullopt;
  if (tokens.empty() || tokens.size() > 2)
    row.fail("a tempo line gives the beats per minute and, if wanted, the length of a beat");

  TempoLine line{read_amount(row, tokens[0], "a tempo") * beat.value_or(1), {}};
  doubt_metre(row, tokens[0], "the tempo", warn);
  if (tokens.size() == 2) {
    line.beat_length = read_amount(row, tokens[1], "the length of a beat");
    doubt_metre(row, tokens[1], "the length of a beat", warn);
  }
  return line;
}

std::optional<std::string> read_voice_line(const RowReader& row, const Warn& warn) {
  if (!may_be_direction(row)) return std::nullopt;
  const Cells tokens = tokens_of(row);
  if (tokens.empty() || !is_one_of(tokens[0], "voice")) return std::nullopt;
  const auto is_note = [](std::string_view pitch, std::string_view length) {
    return (parse_note_name(pitch) || pitch.starts_with('[')) && is_quantity(length);
  };
  if (std::ranges::adjacent_find(tokens, is_note) != tokens.end())
    warn(row.locate("notes on a voice's line count as its name; put them on the next line"));
  return join({tokens.begin() + 1, tokens.end()}, " ");
}

}  // namespace beatsynth::typed
