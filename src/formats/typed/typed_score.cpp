// A typed score's voices and bar lines, and the steps that every kind of row adds.
#include "formats/typed/typed_score.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/text/words.hpp"
#include "music/pitch.hpp"

namespace beatsynth::typed {
namespace {

Pace first_pace(std::optional<double> tempo_bpm) {
  Pace pace;
  if (tempo_bpm) pace.unit_s = 60 / (*tempo_bpm * pace.beat_length);
  return pace;
}

bool is_tuplet(double quarters) {
  constexpr double finest_plain_note = 1.0 / 64;
  return std::abs(std::remainder(quarters, finest_plain_note)) > sheet::same_place;
}

}  // namespace

TypedScore::TypedScore(RowReader& row, PartBuilder& builder, std::optional<double> tempo_bpm,
                       const Warn& warn)
    : row_(&row),
      builder_(builder),
      tempo_bpm_(tempo_bpm),
      warn_(warn),
      doubts_(row.source().name(), warn),
      budget_(row.source().name()),
      pace_(first_pace(tempo_bpm)),
      playback_(builder, pace_, doubts_),
      voice_phrase_(std::in_place, script_, budget_, doubts_),
      phrase_(&*voice_phrase_) {
  row.tell_of_bar_lines(this);
}

void TypedScore::use(Layout layout) {
  layout_ = std::move(layout);
  pitches_.use(layout_.pitch.unit);
}

// Most rows of a long score end with a number, and need not be cut up again.
bool TypedScore::may_be_run_or_grid() const {
  if (!layout_.is_usual) return false;
  if (is_in_grid_line() || row_->text().find(':') != std::string_view::npos) return true;
  const std::string_view last = row_->cells().back();
  return last.empty() || !is_digit(last.front()) || !is_digit(last.back()) ||
         row_->cells().size() == 1 || has_runs_;
}

bool TypedScore::is_run_or_grid() const {
  const Cells words = may_be_run_or_grid() ? row_->words() : Cells{};
  return !words.empty() && (is_grid_line(words) || is_run(words));
}

void TypedScore::take_notes() {
  if (layout_.is_repeated(*row_)) return;
  const Cells words = may_be_run_or_grid() ? row_->words() : Cells{};
  row_->point_at(row_->text());
  try {
    if (!words.empty() && is_in_grid_line() && words[0].find_first_not_of("xXo.-") > 0 &&
        !is_named_pitch(RunNote(words[0]).pitch))
      return add_grid_steps(words);
    if (!words.empty() && is_grid_line(words)) return take_grid_line(words);
    end_grid();
    !words.empty() && is_run(words) ? take_run(words) : take_row();
  } catch (const Error&) {
    row_->point_at(row_->text());
    refuse_mistyped_direction();  // That would be the better explanation.
    throw;
  }
}

// NOLINTNEXTLINE(misc-no-recursion): the patterns limit the depth.
void TypedScore::take_rest() {
  while (row_->next()) {
    if (!take_direction()) take_notes();
  }
  end_grid();
}

// Without one of these signs, "C4 | 4" is a row of a table.
bool TypedScore::has_bar_lines(std::string_view line) const {
  if (line.find_first_not_of("|-:+ \t") == std::string_view::npos)
    return line.find_first_of("-+") == std::string_view::npos;
  if (!layout_.is_usual) return false;
  if (has_text(line, ":|") || has_text(line, "|:")) return true;
  if (has_run_or_grid(line)) return true;
  if (!has_runs_) return false;

  // "C4 | D4 |" and "play a | play b", but not "tempo | 90" or "voice | bass".
  std::string_view rest = line.substr(line.find_first_not_of("| \t"));
  const Row first(take_bar(rest));
  if (is_one_of(KeywordLine(first).keyword, "voice instrument pan")) return false;
  return !is_amount(trim(take_bar(rest)));
}

void TypedScore::take_bar_line(std::string_view sign, std::string_view& rest) {
  const BarSigns signs = read_bar_signs(*row_, sign, rest);
  if (!signs.any() && !metre_ && grid_.lines.empty()) return;
  row_->point_at(sign);
  const Place place = row_->place();
  const bool is_plain = !signs.any() || (is_in_grid_line() && !signs.leads_elsewhere());
  if (!grid_.lines.empty() && is_plain) {
    // A grid's rows may each have their bar lines. One on a line of its own ends the grid.
    if (is_in_grid_line()) {
      grid_.bar_lines.try_emplace(grid_.lines.back().steps.size(), place);
      return;
    }
    if (!trim(rest).empty()) {
      grid_.bar_lines.try_emplace(grid_.length(), place);
      return;
    }
  }
  end_grid();
  add_bar_line({signs.any()}, place);
  phrase_->take(signs, place);
}

void TypedScore::start_voice(const std::string& name) {
  end_voice();
  builder_.start_voice(name, rows_ > 0);
  if (!voice_default_)
    voice_default_ =
        rows_ > 0 ? std::pair(Settings{}, decltype(level_){}) : std::pair(settings_, level_);
  settings_ = voice_default_->first;
  if (voice_default_->second) add_dynamic(*voice_default_->second);
  held_length_.reset();

  if (name.empty() || doubted_voice_) return;
  const auto [first, is_new] = voices_.try_emplace(lowercase(name), row_->line());
  if (is_new) return;
  doubted_voice_ = true;
  warn_(
      row_->locate(formatted("the voice {} goes back to the start again; to continue it, put "
                             "these notes after those below line {}",
                             quote(name), first->second)));
}

void TypedScore::end_voice() {
  end_grid();
  playback_.play(script_, std::move(*phrase_).finish());
  script_.clear();
  phrase_ = &voice_phrase_.emplace(script_, budget_, doubts_);
}

Piece TypedScore::finish() {
  end_voice();
  script_ = {};
  pitches_.warn_of_unit(row_->source(), warn_);
  Piece piece = std::move(playback_).finish();
  piece.spelling = pitches_.spelling();
  piece.lacks_metre = !metre_;
  if (!has_tempo_) piece.tempo.reset();
  return piece;
}

void TypedScore::give_way_to_list() {
  row_->tell_of_bar_lines(nullptr);
  if (first_keyword_) doubts_.warn(*first_keyword_, "this changes nothing in a list of notes");
}

std::span<const Note> TypedScore::read_pitches(std::string_view cell, bool are_drums) {
  row_->point_at(cell);
  chord_.clear();
  pitch_count_ += static_cast<std::int64_t>(pitches_.read(*row_, cell, {}, are_drums, chord_));
  for (Note& note : chord_) {
    note.key += are_drums ? 0 : settings_.transposition + shift_;
    if (std::abs(note.key - a4_key) <= limits::max_pitch) continue;
    row_->fail(formatted("transposed, {} is past the limit of {:g} half steps from A4", quote(cell),
                         limits::max_pitch));
  }
  return chord_;
}

Time TypedScore::in_own_unit(Time time) {
  if (seconds_in(time.unit)) return time;
  has_tempo_ = true;
  if (time.unit == Unit::beats) time.amount *= pace_.beat_length;
  if (time.unit == Unit::sixteenths) time.amount *= pace_.beat_length / 4;
  return {time.amount};
}

void TypedScore::add_chord(std::span<const Note> notes, const InstrumentAndPan& player, Step model,
                           Time length) {
  ++rows_;
  model.unit = length.unit;
  model.length = length.amount;
  model.is_tuplet = settings_.manner.swing != Manner{}.swing &&
                    (length.unit != Unit::none || is_tuplet(length.amount / pace_.beat_length));
  if (notes.empty()) {
    model.kind = Step::Kind::rest;
    return add(model);
  }

  model.kind = Step::Kind::note;
  model.index = builder_.part_for(player, settings_.manner);
  for (const Note& note : notes) {
    model.key = note.key;
    model.length = &note == &notes.back() ? length.amount : 0;
    add(model);
  }
}

void TypedScore::add(const Step& step) {
  if (!script_.grow({1, step.kind == Step::Kind::note ? 1.0 : 0}))
    row_->fail(script_.passed_limit());
  script_.add(step);
}

void TypedScore::add(const Direction& direction, Place place) {
  add({.kind = Step::Kind::direction,
       .index = static_cast<std::uint32_t>(script_.directions.size()),
       .place = script_.remember(std::move(place))});
  script_.directions.push_back(direction);
}

void TypedScore::add_bar_line(BarLine line, const Place& place) {
  if (metre_) add(line, place);
}

void TypedScore::add_dynamic(const sheet::Mark& mark) {
  if (mark.kind == sheet::Mark::Kind::level) level_ = mark;
  add(mark, row_->place());
}

}  // namespace beatsynth::typed
