#include "formats/note_columns/player_lines.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "formats/names/instruments.hpp"
#include "formats/names/parts.hpp"
#include "formats/note_columns/values.hpp"
#include "formats/text/suggestions.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

constexpr std::string_view keyword_marks = " \t:=,;|\"";

std::string_view without_marks(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(keyword_marks), text.size()));
  return text.substr(0, text.find_last_not_of(keyword_marks) + 1);
}

bool is_prose(std::string_view text) {
  return std::ranges::any_of(split(text, ' '), [](std::string_view word) {
    return is_one_of(word, "a an and at for from in no. of on op. the with");
  });
}

// "trumpit", or "horn in F".
bool resembles_instrument(std::string_view value) {
  const std::string_view first = value.substr(0, value.find_first_of(" ,;"));
  if (is_quantity(first) || !instrument_meant(value).empty()) return true;
  return !is_prose(first) && (find_instrument(first) || !instrument_meant(first).empty());
}

// Many words lie near a place's name, so in "Pan Night" only the right letters would count.
bool resembles_pan(std::string_view value, bool has_capital) {
  const std::string_view first = split(value, ' ').front();
  if (has_digit(has_capital ? first : value)) return true;
  const std::string_view place = pan_meant(value);
  if (place.empty() || !has_capital || !is_capitalized(value)) return !place.empty();
  return std::ranges::any_of(split(value, ' '), [&](std::string_view word) {
    return std::ranges::is_permutation(lowercase(word), place);
  });
}

// "tempo90" or "instrument_cello".
std::string_view keyword_before_value(std::string_view word) {
  const auto follows = [&](std::string_view keyword, auto is_value) {
    std::string_view rest = word;
    if (!take_prefix(rest, keyword)) return false;
    take_run(rest, "_");
    return !rest.empty() && is_value(rest);
  };
  if (follows("instrument", find_instrument)) return "instrument";
  if (follows("pan", find_pan)) return "pan";
  return follows("tempo", is_quantity) ? "tempo" : "";
}

std::string_view keyword_meant(const KeywordLine& line) {
  constexpr std::size_t longest_keyword = 12;
  constexpr std::size_t most_voice_words = 2;
  // Below this, a number after a word like "Tempi" counts pieces rather than beats.
  constexpr double slowest_likely_bpm = 20;
  const std::string word = lowercase(line.keyword);
  const std::vector<std::string_view> values = split(line.value, ' ');
  if (word.size() > longest_keyword || is_one_of(word, "instrumental instrument pan voice tempo"))
    return {};
  const auto is_near = [&](std::string_view keyword, std::size_t typos = 1) {
    return typos_between(word, keyword) <= typos;
  };

  const bool is_plain = (!is_capitalized(line.keyword) || line.has_mark) && !is_prose(line.value);
  const bool is_short_form = word.size() > 2 && std::string_view("instrument").starts_with(word);
  if (is_near("instrument", 2) || is_short_form) {
    const bool names_one = find_instrument(line.value) || !instrument_meant(line.value).empty();
    if (names_one || (is_plain && !is_short_form && !word.ends_with('s'))) return "instrument";
  }
  if ((is_near("pan") || is_one_of(word, "panning panorama")) &&
      (find_pan(line.value) || (is_plain && values.size() == 1 && !pan_meant(line.value).empty())))
    return "pan";
  if (first_number_in(values.front()) >= slowest_likely_bpm && is_digit(line.value.front())) {
    if (is_near("tempo") || (word != "bpm" && is_near("bpm"))) return "tempo";
  }
  if (is_near("voice") && !is_one_of(word, "vice voce voices voiced voici voile") &&
      !is_prose(line.value) && values.size() <= most_voice_words)
    return "voice";
  return {};
}

}  // namespace

KeywordLine::KeywordLine(const Row& row) {
  const std::string_view text = without_marks(row.text);
  keyword = text.substr(0, text.find_first_of(keyword_marks));
  const std::string_view rest = text.substr(keyword.size());
  value = without_marks(rest);
  has_mark = !value.empty() && trim(rest).find_first_of(":=,;|") == 0;
}

bool KeywordLine::is_pan() const { return is_one_of(keyword, "pan"); }

bool KeywordLine::may_be_title(bool late) const {
  const std::string_view first = split(value, ' ').front();
  if (is_pan() && is_one_of(first, "pipe pipes flute flutes")) return true;
  const bool has_capital = is_capitalized(keyword) && !has_mark;
  if (is_pan() ? resembles_pan(value, has_capital) : resembles_instrument(value)) return false;
  return is_prose(value) || (has_capital && !late);
}

std::optional<KeywordLine> player_line_of(const Row& row) {
  // Most rows are notes, and need not be cut up again.
  if (row.text.find_first_of("nN") == std::string_view::npos) return std::nullopt;
  const KeywordLine line(row);
  return is_one_of(line.keyword, "instrument pan") ? std::optional(line) : std::nullopt;
}

void refuse_mistyped_keyword(const RowReader& row) {
  const KeywordLine line(row.row());
  if (line.keyword.empty() || is_pitch(line.keyword)) return;
  std::string_view meant = keyword_before_value(lowercase(line.keyword));
  if (meant.empty()) meant = keyword_meant(line);
  if (meant.empty()) return;
  row.fail(formatted("{} is not a note or a direction{}; a title may follow a #",
                     quote(line.keyword), perhaps(meant)));
}

}  // namespace beatsynth
