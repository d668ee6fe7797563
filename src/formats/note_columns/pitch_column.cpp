// The pitches, chords and rests in the cells of every text format for notes.
#include "formats/note_columns/values.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/names/instruments.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

bool is_chord(std::string_view cell) { return cell.starts_with('[') || cell.starts_with('('); }

std::vector<std::string> pitches_in_chord(std::string_view cell) {
  std::string inside(cell.substr(1));
  if (inside.ends_with(']') || inside.ends_with(')')) inside.pop_back();
  // Where spaces part the pitches, a comma inside one is a decimal comma.
  const bool is_spaced = trim(inside).find_first_of(" \t;") != std::string_view::npos;
  for (std::size_t i = 0; i < inside.size(); ++i) {
    const bool is_decimal =
        is_spaced && i > 0 && is_digit(inside[i - 1]) && is_digit(inside[i + 1]);
    if (is_blank(inside[i]) || inside[i] == ';' || (inside[i] == ',' && !is_decimal))
      inside[i] = ' ';
  }
  Cells pitches = split(inside, ' ');
  std::erase(pitches, std::string_view{});
  join_units(pitches);
  return {pitches.begin(), pitches.end()};
}

std::vector<std::string> read_chord(const RowReader& row, std::string_view cell) {
  const char close = cell.front() == '[' ? ']' : ')';
  if (!cell.ends_with(close))
    row.fail(formatted("the chord in {} lacks its {}", quote(row.text()), close));
  std::vector<std::string> pitches = pitches_in_chord(cell);
  if (pitches.empty()) row.fail("the chord is empty");
  if (close == ')' && pitches.size() == 1 && parse_quantity(pitches[0])) {
    row.fail(formatted("{} may be a chord or a negative number; write it without the parentheses",
                       quote(cell)));
  }
  return pitches;
}

bool is_single_pitch(std::string_view cell) {
  const Measure measure = split_unit(cell);
  const bool has_other_unit =
      dimension_of(measure.unit) != Dimension::pitch && measure.unit != Unit::none;
  return is_rest(cell) || parse_note_name(cell) ||
         (parse_quantity(measure.number) && !has_other_unit);
}

}  // namespace

bool is_rest(std::string_view cell) { return is_one_of(cell, "nan -nan rest r"); }

bool is_pitch(std::string_view cell) {
  if (!is_chord(cell)) return is_single_pitch(cell);
  const std::vector<std::string> pitches = pitches_in_chord(cell);
  return !pitches.empty() && is_single_pitch(pitches.front());
}

std::size_t PitchColumn::read(const RowReader& row, std::string_view cell, Note note,
                              bool are_drums, std::vector<Note>& notes) {
  const auto append = [&](std::string_view pitch) {
    if (is_rest(pitch)) return;
    note.key = are_drums ? read_drum(row, pitch) : read_key(row, pitch);
    if (std::isnan(note.key)) return;
    if (notes.size() >= limits::max_notes) row.fail(too_many_notes());
    notes.push_back(note);
  };
  if (!is_chord(cell)) {
    append(cell);
    return 1;
  }
  std::vector<std::string> pitches = read_chord(row, cell);
  if (are_drums) join_drum_names(pitches);
  std::ranges::for_each(pitches, append);
  return pitches.size();
}

// NaN for 0 Hz, which is how pitch trackers and buzzer tunes write a rest.
double PitchColumn::read_key(const RowReader& row, std::string_view cell) {
  if (const auto named = parse_note_name(cell)) {
    spelling_.add_name(static_cast<int>(*named), sharps_in(cell));
    return *named;
  }
  const auto [text, unit] = measure_in(cell, unit_, Dimension::pitch);
  if (!has_digit(text) && !is_quantity(text) && find_drum(text))
    row.fail(formatted("{} is not a pitch; {}", quote(cell), how_to_write_drums));
  if (!has_digit(text) && parse_note_name(std::string(text) + '4'))
    row.fail(formatted("{} is not a pitch; a name has its octave, as in {}4", quote(cell), text));
  const double number = row.number(text, "a pitch");
  if (unit == Unit::cents)
    row.fail(formatted("{} is in cents, from no stated pitch; use half steps", quote(cell)));
  const bool is_bare = text.size() == cell.size();
  if (is_bare) count(row, number);

  double key = unit == Unit::key ? number : a4_key + number;
  const bool is_frequency = unit == Unit::hertz || unit == Unit::kilohertz;
  if (is_frequency) {
    if (number < 0) row.fail(formatted("{} is not a frequency: it is below 0", quote(cell)));
    if (number == 0) return NAN;
    if (unit == Unit::hertz) refuse_thousands_point(row, text, lowest_audible_hz);
    key = hz_to_key(unit == Unit::hertz ? number : 1000 * number);
  }
  if (std::abs(key - a4_key) > limits::max_pitch) {
    const bool may_be_hertz = is_bare && !is_frequency && number > 0;
    row.fail(formatted("the pitch {} is past the limit of {} half steps from A4{}", quote(cell),
                       limits::max_pitch, may_be_hertz ? "; frequencies need the heading Hz" : ""),
             may_be_hertz ? Remedy::read_as_table : Remedy::none);
  }
  return key;
}

double PitchColumn::read_drum(const RowReader& row, std::string_view cell) {
  if (const auto named = parse_note_name(cell)) return *named;
  if (const auto key = parse_quantity(cell)) {
    if (std::abs(*key - a4_key) > limits::max_pitch)
      row.fail(not_a_drum(cell), Remedy::list_instruments);
    return *key;
  }
  const auto key = drum_named(cell);
  if (!key) row.fail(not_a_drum(cell), Remedy::list_instruments);
  return *key;
}

std::optional<int> PitchColumn::drum_named(std::string_view name) {
  if (const auto known = drums_.find(name); known != drums_.end()) return known->second;
  return drums_[std::string(name)] = find_drum(name);
}

// "[kick open hat]" has two drums, and so has "[tom high-tom]".
void PitchColumn::join_drum_names(std::vector<std::string>& words) {
  std::vector<std::string> names;
  for (std::string& word : words) {
    const bool is_new = !names.empty() && !is_quantity(word) && !is_rest(word) &&
                        !parse_note_name(word) && word.find(names.back()) == std::string::npos &&
                        names.back().find(word) == std::string::npos;
    if (is_new && drum_named(names.back() + ' ' + word)) {
      names.back().append(" ").append(word);
    } else {
      names.push_back(std::move(word));
    }
  }
  words = std::move(names);
}

void PitchColumn::count(const RowReader& row, double number) {
  if (numbers_++ == 0) first_line_ = row.line();
  lowest_ = numbers_ == 1 ? number : std::min(lowest_, number);
  past_piano_ += a4_key + number > highest_piano_key ? 1 : 0;
  past_midi_ += number > highest_midi_key ? 1 : 0;
}

void PitchColumn::warn_of_unit(const TextReader& text, const Warn& warn) const {
  if (unit_ != Unit::half_steps && unit_ != Unit::key) return;
  const std::string_view reading = unit_ == Unit::key ? "MIDI keys" : "half steps from A4";
  const bool are_keys =
      2 * past_piano_ > numbers_ || (past_piano_ > 0 && lowest_ >= lowest_piano_key);
  if (2 * past_midi_ > numbers_) {
    warn(text.locate(first_line_, formatted("the pitches look like frequencies, but count as {}; "
                                            "for frequencies, give their column the heading Hz",
                                            reading)));
  } else if (are_keys && unit_ == Unit::half_steps) {
    warn(text.locate(first_line_,
                     formatted("the pitches look like MIDI keys, but count as {}; for keys, give "
                               "their column the heading key, as in \"key,length\"",
                               reading)));
  }
}

}  // namespace beatsynth
