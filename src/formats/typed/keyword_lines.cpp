// The lines of a typed score that start with a keyword, and how they differ from titles.
#include <algorithm>
#include <array>
#include <utility>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/text/suggestions.hpp"
#include "formats/text/words.hpp"
#include "formats/typed/directions.hpp"
#include "formats/typed/typed_score.hpp"

namespace beatsynth::typed {
namespace {

constexpr std::array<std::string_view, 14> keywords{
    "meter",     "metre", "loop",    "pattern", "end",     "play",  "gain",
    "transpose", "swing", "vibrato", "room",    "cosines", "shape", "timbre"};
constexpr std::size_t bytes_to_tell_by = 8192;

// Most rows are notes and rests, and need not be cut up again. Every direction has a word of three
// letters, or a note's sign.
bool has_word(std::string_view row) {
  take_prefix(row, "rest ");
  int letters = 0;
  for (const char c : row) {
    letters = is_letter(c) ? letters + 1 : 0;
    if (letters == 3 || (c & 0x80) != 0) return true;
  }
  return false;
}

}  // namespace

// NOLINTNEXTLINE(misc-no-recursion): the patterns limit the depth.
bool TypedScore::take_direction() {
  if (!has_word(row_->text())) return false;
  // A label may be any word, but "tempo,90,1" is a tempo line.
  const bool is_note = is_labelled_note();
  if (is_note && (row_->cells().size() > 3 || !is_one_of(row_->cells().front(), "tempo bpm")))
    return false;
  row_->point_at(row_->text());
  if (take_tempo_line()) return true;
  if (const auto voice = read_voice_line(*row_, warn_)) {
    if (row_->place().call) row_->fail("a voice cannot start within a pattern");
    start_voice(*voice);
    return true;
  }
  if (is_note) return false;
  if (builder_.take_line(*row_, may_be_title(), warn_)) {
    end_grid();
    return true;
  }
  return take_keyword_line(KeywordLine(row_->row()));
}

bool TypedScore::has_runs_ahead() const {
  return has_run_or_grid(row_->peek(bytes_to_tell_by).substr(0, bytes_to_tell_by));
}

// A score of rows alone may be older than a keyword, and must keep its title. Above runs, a title
// that starts with a keyword needs a capital.
bool TypedScore::is_surely_music() const {
  return to_upper(row_->text().front()) != row_->text().front() && has_runs_ahead();
}

// "pan flute,C4,1", or the heading "instrument,pitch,length" again.
bool TypedScore::is_labelled_note() const {
  return layout_.pitch.at > 0 &&
         (layout_.is_repeated(*row_) ||
          (row_->cells().size() > 2 && is_pitch(layout_.pitch.in(row_->cells()))));
}

bool TypedScore::take_tempo_line() {
  const std::optional<TempoLine> tempo = read_tempo_line(*row_, may_be_title(), warn_);
  if (!tempo) return false;
  end_grid();
  const double beat_length = tempo->beat_length.value_or(pace_.beat_length);
  if (tempo->bpm * beat_length < 1 / limits::max_length)
    row_->fail("a tempo and a beat must be above 0");
  pace_ = {60 / (tempo_bpm_.value_or(tempo->bpm) * beat_length), beat_length};
  add(pace_, row_->place());
  return true;
}

// NOLINTNEXTLINE(misc-no-recursion): the patterns limit the depth.
bool TypedScore::take_keyword_line(const KeywordLine& line) {
  const std::string keyword = lowercase(line.keyword);
  if (std::ranges::count(keywords, keyword) == 0 || layout_.is_repeated(*row_)) return false;
  const bool reads_as_title = may_be_title() && is_title(row_->words()) && !is_surely_music();

  if (keyword == "pattern") {
    if (reads_as_title && (!is_pattern_name(line.value) || !has_end_ahead(*row_))) return false;
    if (row_->place().call) row_->fail("a pattern cannot start within another");
    end_grid();
    patterns_.define(*row_);
  } else if (keyword == "play" || keyword == "end") {
    if (reads_as_title) return false;
    if (keyword == "end") row_->fail("this end follows no pattern, or is not alone on its line");
    end_grid();
    for (const Play& call : read_plays(*row_)) play(call);
  } else if (keyword == "loop" && !line.value.empty()) {
    return false;  // A run may have the word too.
  } else {
    return take_setting(line, reads_as_title);
  }
  return true;
}

bool TypedScore::take_setting(const KeywordLine& line, bool reads_as_title) {
  const bool is_metre = is_one_of(line.keyword, "meter metre");
  Settings settings = settings_;
  Metre metre;
  std::string fault = is_metre ? apply_metre(line.value, metre) : "";
  if (is_one_of(line.keyword, setting_keywords))
    fault = apply_setting(line.keyword, line.value, builder_, settings);

  if (reads_as_title && !fault.empty() && !has_digit(line.value)) return false;
  if (reads_as_title && fault.empty() && is_capitalized(line.keyword) && !is_metre &&
      !has_runs_ahead())
    fault = formatted("it starts with a capital; the direction is {}", lowercase(line.keyword));
  if (reads_as_title && !fault.empty()) {
    warn_(row_->locate(formatted("skipped {} as a title, since {}", quote(row_->text()), fault)));
    return true;
  }
  if (!fault.empty()) {
    if (!line.value.empty()) row_->point_at(line.value);
    row_->fail(fault);
  }

  end_grid();
  settings_ = settings;
  if (is_metre) {
    add_bar_line({.may_cut_bar = true}, row_->place());
    add(metre, row_->place());
    metre_ = metre;
  }
  if (is_one_of(line.keyword, "loop")) add(LoopStart{}, row_->place());
  if (!first_keyword_) first_keyword_ = row_->place();
  return true;
}

// NOLINTNEXTLINE(misc-no-recursion): the patterns limit the depth.
void TypedScore::play(const Play& call) {
  row_->point_at(call.name);
  const Place place = row_->place();
  RowReader lines(*row_, patterns_.lines_of(*row_, call.name),
                  std::make_shared<const Place::Call>(Place::Call{std::string(call.name), place}));
  Phrase inner = phrase_->start_inner();

  // An error ends the whole reading, so nothing needs to be restored after one.
  RowReader* const outer_row = std::exchange(row_, &lines);
  Phrase* const outer_phrase = std::exchange(phrase_, &inner);
  const double outer_shift = std::exchange(shift_, shift_ + call.half_steps);
  take_rest();
  row_ = outer_row;
  phrase_ = outer_phrase;
  shift_ = outer_shift;
  phrase_->end_inner(std::move(inner), call.times, place);
}

void TypedScore::refuse_mistyped_direction() const {
  refuse_mistyped_keyword(*row_);
  if (may_be_title() && (row_->words().size() > 2 || !is_surely_music())) return;
  const std::string_view word = KeywordLine(row_->row()).keyword;
  if (word.size() < 3 || has_digit(word) || is_named_pitch(word)) return;
  const std::string_view meant = word_meant(lowercase(word), keywords);
  if (meant.empty() || is_one_of(word, meant)) return;
  row_->fail(formatted("{} is not a note or a direction{}", quote(word), perhaps(meant)));
}

}  // namespace beatsynth::typed
