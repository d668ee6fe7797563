#include "score/values.hpp"

#include <algorithm>

#include "core/format.hpp"
#include "core/limits.hpp"
#include "core/pitch.hpp"
#include "text/words.hpp"

namespace beatsynth {
namespace {

constexpr double full_velocity = 127;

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

// The cell stays whole if its unit is of another dimension, and so is no number.
Measure measure_in(std::string_view cell, Unit column_unit, Dimension dimension) {
  const Measure measure = split_unit(cell);
  return dimension_of(measure.unit) == dimension ? measure : Measure{cell, column_unit};
}

// A number that is oddly small for its unit may be a thousand times as large.
void refuse_thousands_point(const RowReader& row, std::string_view cell, double usual_least) {
  if (!row.may_have_thousands_point(cell) || parse_number(cell) >= usual_least) return;
  row.fail(formatted("the point in {} may mark thousands or decimals; leave it out or use a comma",
                     quote(cell)));
}

double read_clock(const RowReader& row, std::string_view cell, std::string_view what) {
  const Cells parts = split(cell, ':');
  double seconds = 0;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const double part = parse_quantity(parts[i]).value_or(-1);
    const bool is_padded = i == 0 || parts[i].find_first_not_of("0123456789") >= 2;
    seconds = 60 * seconds + part;
    if (parts.size() > 3 || part < 0 || seconds > limits::max_length ||
        (i > 0 && (part >= 60 || parts[i].size() < 2 || !is_padded)))
      row.fail(formatted("{} is not {}", quote(cell), what));
  }
  return seconds;
}

}  // namespace

bool is_rest(std::string_view cell) { return is_one_of(cell, "nan -nan rest r"); }

bool is_pitch(std::string_view cell) {
  if (!is_chord(cell)) return is_single_pitch(cell);
  const std::vector<std::string> pitches = pitches_in_chord(cell);
  return !pitches.empty() && is_single_pitch(pitches.front());
}

std::size_t PitchColumn::read(const RowReader& row, std::string_view cell, Note note,
                              Score& score) {
  const auto append = [&](std::string_view pitch) {
    if (is_rest(pitch)) return;
    note.key = read_key(row, pitch);
    if (std::isnan(note.key)) return;
    if (score.notes.size() >= limits::max_notes) row.fail(too_many_notes());
    score.notes.push_back(note);
  };
  if (!is_chord(cell)) {
    append(cell);
    return 1;
  }
  const std::vector<std::string> pitches = read_chord(row, cell);
  std::ranges::for_each(pitches, append);
  return pitches.size();
}

// NaN for 0 Hz, which is how pitch trackers and buzzer tunes write a rest.
double PitchColumn::read_key(const RowReader& row, std::string_view cell) {
  if (const auto named = parse_note_name(cell)) return *named;
  const auto [text, unit] = measure_in(cell, unit_, Dimension::pitch);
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
                       limits::max_pitch,
                       may_be_hertz ? "; frequencies need the heading Hz, and a table of cosines "
                                      "is played by beatsynth render"
                                    : ""));
  }
  return key;
}

void PitchColumn::count(const RowReader& row, double number) {
  if (numbers_++ == 0) first_line_ = row.source().line();
  lowest_ = numbers_ == 1 ? number : std::min(lowest_, number);
  past_piano_ += a4_key + number > highest_piano_key ? 1 : 0;
  past_midi_ += number > highest_midi_key ? 1 : 0;
}

void PitchColumn::voice_doubts(const TextReader& text, const Warn& warn) const {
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

double read_amount(const RowReader& row, std::string_view cell, std::string_view what) {
  const double amount = row.number(cell, what);
  if (amount < 0 || amount > limits::max_length) {
    row.fail(formatted("{} is not {}: it must be from 0 to {:g}", quote(cell), what,
                       limits::max_length));
  }
  return amount;
}

Time read_time(const RowReader& row, std::string_view cell, Unit unit, std::string_view what) {
  // Under a heading of beats, or in a typed score, "1:2" would be something else.
  if (seconds_in(unit) && cell.find(':') != std::string_view::npos)
    return {read_clock(row, cell, what), Unit::seconds};
  const Measure measure = measure_in(cell, unit, Dimension::time);
  if (measure.unit == Unit::counts) {
    row.fail(formatted("{} has a unit of unknown length; use seconds, ms or beats", quote(cell)));
  }
  if (seconds_in(measure.unit).value_or(1) < 1) refuse_thousands_point(row, measure.number, 100);
  return {read_amount(row, measure.number, what), measure.unit};
}

double read_gain(const RowReader& row, std::string_view cell, Unit unit) {
  if (cell.empty()) return 1;
  const Measure measure = measure_in(cell, unit, Dimension::gain);
  if (measure.unit == Unit::decibels) {
    if (is_one_of(measure.number, "-inf")) return 0;
    const double gain = std::pow(10, row.number(measure.number, "a level in dB") / 20);
    if (gain <= limits::max_length) return gain;
    row.fail(formatted("{} is past the limit of {:g} on a gain", quote(cell), limits::max_length));
  }
  if (measure.unit != Unit::velocity && measure.unit != Unit::velocity_share)
    return read_amount(row, measure.number, "a gain") / (measure.unit == Unit::percent ? 100 : 1);

  // General MIDI's curve.
  const double full = measure.unit == Unit::velocity ? full_velocity : 1;
  const double velocity = row.number(measure.number, "a velocity");
  if (velocity < 0 || velocity > full)
    row.fail(formatted("{} is not a velocity from 0 to {}", quote(cell), full));
  return velocity * velocity / (full * full);
}

}  // namespace beatsynth
