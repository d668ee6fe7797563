#include "score/directions.hpp"

#include <algorithm>
#include <array>

#include "core/format.hpp"
#include "score/values.hpp"
#include "text/words.hpp"

namespace beatsynth {
namespace {

/// A note's sign in a metronome mark, and its length in quarter notes.
constexpr std::array<std::pair<std::string_view, double>, 4> note_signs{
    {{"♩", 1}, {"♩.", 1.5}, {"♪", 0.5}, {"♪.", 0.75}}};

// Also parted at = and :, and before a closing "bpm".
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

// Most rows are notes, and need not be cut up again.
bool may_be_direction(const RowReader& row) {
  return std::ranges::any_of(row.text(), [](char c) {
    return c == 'm' || c == 'M' || c == 'v' || c == 'V' || c == note_signs[0].first[0];
  });
}

void doubt_metre(const RowReader& row, std::string_view beat, double length, const Warn& warn) {
  const Cells parts = split(beat, '/');
  if (parts.size() != 2 || parts[0] == "1" || !is_one_of(parts[1], "2 4 8 16")) return;
  warn(
      row.locate(formatted("{} looks like a metre, but counts as the length of a beat; leave a "
                           "metre out, or write the length as {:g}",
                           quote(beat), length)));
}

}  // namespace

std::optional<TempoLine> read_tempo_line(const RowReader& row, bool may_be_title,
                                         const Warn& warn) {
  if (!may_be_direction(row)) return std::nullopt;
  Cells tokens = tokens_of(row);
  if (tokens.empty()) return std::nullopt;
  const bool is_named = is_one_of(tokens[0], "tempo bpm");
  const bool has_unit =
      std::erase_if(tokens, [](std::string_view token) { return is_one_of(token, "bpm"); }) > 0;
  if (!tokens.empty() && is_one_of(tokens[0], "tempo")) tokens.erase(tokens.begin());

  const auto* const sign = std::ranges::find_if(
      note_signs, [&](const auto& entry) { return !tokens.empty() && entry.first == tokens[0]; });
  const bool has_sign = sign != note_signs.end();
  if (has_sign) tokens.erase(tokens.begin());
  const bool is_lone_number = tokens.size() == 1 && parse_quantity(tokens[0]);
  if (!is_named && !((has_unit || has_sign) && is_lone_number)) return std::nullopt;

  // "Tempo: 90 (slowly)" says too little to be played.
  const bool is_classic = is_one_of(row.words().front(), "tempo tempo: bpm bpm:");
  const bool is_prose = std::ranges::none_of(row.text(), is_digit) ||
                        (!is_classic && !std::ranges::all_of(tokens, [](std::string_view token) {
                          return parse_quantity(token).has_value();
                        }));
  if (may_be_title && is_prose) return std::nullopt;
  if (tokens.empty() || tokens.size() > 2)
    row.fail("a tempo line gives the beats per minute and, if wanted, the length of a beat");

  TempoLine line{read_amount(row, tokens[0], "a tempo") * (has_sign ? sign->second : 1), {}};
  if (tokens.size() == 2) {
    line.beat_length = read_amount(row, tokens[1], "the length of a beat");
    doubt_metre(row, tokens[1], *line.beat_length, warn);
  }
  return line;
}

std::optional<std::string> read_voice_line(const RowReader& row) {
  if (!may_be_direction(row)) return std::nullopt;
  const Cells tokens = tokens_of(row);
  if (tokens.empty() || !is_one_of(tokens[0], "voice")) return std::nullopt;
  return lowercase(join({tokens.begin() + 1, tokens.end()}, " "));
}

}  // namespace beatsynth
