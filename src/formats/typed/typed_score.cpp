#include "formats/typed/typed_score.hpp"

#include <algorithm>
#include <utility>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/note_columns/player_lines.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

// A whole bar on a line: "C4 4 E4 4". Pitches that are numbers could as well be more columns.
bool are_pairs(const Cells& values, bool are_drums) {
  if (values.size() < 4 || values.size() % 2 != 0) return false;
  for (std::size_t at = 0; at < values.size(); at += 2) {
    if (!(are_drums || is_pitch(values[at])) || parse_quantity(values[at])) return false;
  }
  return true;
}

// "open hat 2" is one name and a length.
Cells with_whole_names(Cells values) {
  const auto is_word = [](std::string_view value) {
    return !has_digit(value) && !is_quantity(value);
  };
  for (std::size_t at = 0; at + 1 < values.size(); at += 2) {
    while (at + 2 < values.size() && is_word(values[at]) && is_word(values[at + 1])) {
      values[at] = {values[at].data(), values[at + 1].data() + values[at + 1].size()};
      values.erase(values.begin() + static_cast<std::ptrdiff_t>(at) + 1);
    }
  }
  return values;
}

}  // namespace

TypedScore::TypedScore(RowReader& row, PartBuilder& builder, std::optional<double> tempo_bpm,
                       const Warn& warn)
    : row_(row), builder_(builder), tempo_bpm_(tempo_bpm), warn_(warn) {
  if (tempo_bpm) paces_[0].unit_s = 60 / (*tempo_bpm * beat_length_);
}

void TypedScore::use(Layout layout) {
  layout_ = std::move(layout);
  pitches_ = PitchColumn(layout_.pitch.unit);
}

bool TypedScore::take_direction() {
  // A label may be any word, but "tempo,90,1" is a tempo line.
  const bool is_note = is_labelled_note();
  if (is_note && (row_.cells().size() > 3 || !is_one_of(row_.cells().front(), "tempo bpm")))
    return false;
  if (const auto tempo = read_tempo_line(row_, rows_ == 0, warn_)) {
    beat_length_ = tempo->beat_length.value_or(beat_length_);
    if (tempo->bpm * beat_length_ < 1 / limits::max_length)
      row_.fail("a tempo and a beat must be above 0");
    paces_[position_] = {60 / (tempo_bpm_.value_or(tempo->bpm) * beat_length_), beat_length_};
    return true;
  }
  if (const auto voice = read_voice_line(row_, warn_)) {
    start_voice(*voice);
    return true;
  }
  return !is_note && builder_.take_line(row_, rows_ == 0, warn_);
}

// "pan flute,C4,1", or the heading "instrument,pitch,length" again.
bool TypedScore::is_labelled_note() const {
  return layout_.pitch.at > 0 &&
         (layout_.is_repeated(row_) ||
          (row_.cells().size() > 2 && is_pitch(layout_.pitch.in(row_.cells()))));
}

void TypedScore::take_notes() {
  if (layout_.is_repeated(row_)) return;
  if (row_.has_repeat_sign() && !std::exchange(doubted_repeat_, true))
    warn_(row_.locate("a repeat sign counts as a plain bar line; write the notes out again"));
  try {
    if (!layout_.is_loose(row_)) {
      take_note(layout_.select(row_));
    } else if (builder_.plays_drums()) {
      take_values(with_whole_names(row_.values()));
    } else {
      take_values(row_.values());
    }
  } catch (const Error&) {
    refuse_mistyped_keyword(row_);  // That would be the better explanation.
    throw;
  }
}

void TypedScore::take_values(const Cells& values) {
  if (are_pairs(values, builder_.plays_drums())) {
    for (std::size_t at = 0; at < values.size(); at += 2) take_note({values[at], values[at + 1]});
  } else if (values.size() == 2 || values.size() == 3) {
    take_note(values);
  } else {
    row_.fail(
        formatted("{} is not a pitch, a length and perhaps a gain{}", quote(row_.text()),
                  values.size() > 3 ? "; give each note a row, or other columns a heading" : ""));
  }
}

Piece TypedScore::finish() {
  pitches_.warn_of_unit(row_.source(), warn_);
  TempoMap tempo(0);
  TempoMap in_beats(0);
  double beats = 0;
  std::pair<double, Pace> last = *paces_.begin();
  for (const auto& [position, pace] : paces_) {
    beats += (position - last.first) / last.second.beat_length;
    tempo.change(position, pace.unit_s);
    in_beats.change(beats, pace.unit_s * pace.beat_length);
    last = {position, pace};
  }
  for (Note& note : notes_) {
    const double end_s = tempo.seconds_at(note.onset_s + note.duration_s);
    note.onset_s = tempo.seconds_at(note.onset_s);
    note.duration_s = end_s - note.onset_s;
  }

  Piece piece = std::move(builder_).finish(notes_, tempo.seconds_at(length_), true);
  piece.spelling = pitches_.spelling();
  if (has_tempo_) piece.tempo = std::move(in_beats);
  return piece;
}

double TypedScore::unit_s() const {
  return std::prev(paces_.upper_bound(position_))->second.unit_s;
}

void TypedScore::take_note(const Cells& cells) {
  const std::size_t first = notes_.size();
  const InstrumentAndPan player = builder_.player_of(row_, layout_, cells);
  pitch_count_ += static_cast<std::int64_t>(
      pitches_.read(row_, layout_.pitch.in(cells), {position_}, player.is_drums(), notes_));
  builder_.assign(player, notes_.size());

  const Time time = read_time(row_, layout_.length.in(cells), layout_.length.unit, "a length");
  double scale = 1;
  const std::optional<double> seconds = seconds_in(time.unit);
  if (seconds) scale = *seconds / unit_s();
  has_tempo_ = has_tempo_ || !seconds;
  if (time.unit == Unit::beats) scale = beat_length_;
  if (time.unit == Unit::sixteenths) scale = beat_length_ / 4;
  advance(time.amount * scale);

  const double factor = read_gain(row_, layout_.gain.in(cells), layout_.gain.unit);
  for (std::size_t i = first; i < notes_.size(); ++i) notes_[i].gain = factor;
  ++rows_;
  doubt(cells);
}

void TypedScore::doubt(const Cells& cells) {
  const std::string_view length = layout_.length.in(cells);
  const std::string_view gain = layout_.gain.in(cells);
  // numpy prints every whole number so, also the pitch.
  if (length.ends_with('.') && !layout_.pitch.in(cells).ends_with('.') &&
      !std::exchange(doubted_dot_, true)) {
    const double plain = parse_quantity(length).value_or(0);
    warn_(row_.locate(formatted("the length {} counts as {:g}; write a dotted note as {:g}",
                                quote(length), plain, 1.5 * plain)));
  }

  const bool is_fraction = !gain.empty() && (gain.find('/') != std::string_view::npos ||
                                             static_cast<unsigned char>(gain.front()) > 0x7F);
  if (!is_fraction || !layout_.is_usual || (layout_.names_gain && row_.separator() == ' ')) return;
  const std::string_view gap(length.data() + length.size(), gain.data());
  if (gap.find_first_not_of(' ') != std::string_view::npos) return;
  const double fraction = parse_quantity(gain).value_or(1);
  if (fraction >= 1 || !std::ranges::all_of(length, is_digit)) return;
  if (std::exchange(doubted_fraction_, true)) return;
  warn_(
      row_.locate(formatted("\"{0} {1}\" counts as the length {0} and the gain {1}; write one "
                            "length as {2:g}, or the gain as {3:g}",
                            length, gain, parse_number(length).value_or(0) + fraction, fraction)));
}

void TypedScore::start_voice(const std::string& name) {
  position_ = 0;
  timed_ = notes_.size();
  builder_.start_voice(name, rows_ > 0);
  if (name.empty() || doubted_voice_) return;
  const auto [first, is_new] = voices_.try_emplace(lowercase(name), row_.source().line());
  if (is_new) return;
  doubted_voice_ = true;
  warn_(
      row_.locate(formatted("the voice {} goes back to the start again; to continue it, put "
                            "these notes after those below line {}",
                            quote(name), first->second)));
}

// Notes of length 0 start with the next row and last as long.
void TypedScore::advance(double length) {
  if (length == 0) return;
  for (; timed_ < notes_.size(); ++timed_) notes_[timed_].duration_s = length;
  position_ += length;
  length_ = std::max(length_, position_);
}

}  // namespace beatsynth
