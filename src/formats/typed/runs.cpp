// A typed score's runs of notes, such as "p C4:4 E4 G4:8~".
#include <algorithm>
#include <cmath>
#include <utility>

#include "base/format.hpp"
#include "formats/text/words.hpp"
#include "formats/typed/typed_score.hpp"
#include "formats/typed/words.hpp"

namespace beatsynth::typed {
namespace {

bool is_loop_word(std::string_view word) { return word == "loop"; }

bool fits_run(std::string_view word) {
  const RunNote note(word);
  if (note.length) return note.has_length() && (is_pitch(note.pitch) || is_named_pitch(note.pitch));
  return is_named_pitch(note.pitch) || is_loop_word(word) || !dynamics_of(word).empty();
}

Join read_join(RowReader& row, std::string_view signs) {
  Join join = Join::none;
  for (; !signs.empty(); signs.remove_prefix(1)) {
    if (signs.front() == '!') continue;
    if (join != Join::none) {
      row.point_at(signs);
      row.fail("a note takes only one of ~ for a tie, > for a slide and ' for staccato");
    }
    join = signs.front() == '~' ? Join::tie : Join::slide;
    if (signs.front() == '\'') join = Join::staccato;
  }
  return join;
}

}  // namespace

bool TypedScore::is_run(const Cells& words) const {
  const bool has_marked_note = std::ranges::any_of(words, [&](std::string_view word) {
    const RunNote note(word);
    const bool has_typo =
        note.length && has_digit(note.length->substr(0, 1)) && has_digit(note.pitch);
    const bool is_marked =
        may_be_title() ? note.has_length() || has_typo : note.pitch.size() < word.size();
    return is_marked && is_named_pitch(note.pitch);
  });
  if (has_marked_note) return true;

  const bool starts_with_mark = !dynamics_of(words.front()).empty();
  const bool starts_with_length = RunNote(words.front()).has_length();
  if (may_be_title() && is_title(words)) {
    // Such as "H4:4 E4 G4", but not "12:30 at night".
    const auto misfits = std::ssize(words) - std::ranges::count_if(words, fits_run);
    if (has_text(words.front(), ":") && !words.front().ends_with(':'))
      return misfits == 0 || (!is_digit(words.front()[0]) && 2 * misfits < std::ssize(words));
    return starts_with_mark && misfits == 0;
  }
  if (starts_with_mark || starts_with_length) return true;
  // Among rows alone, a lone pitch has more likely lost its length.
  if (!has_runs_) return words.size() > 1 && std::ranges::all_of(words, fits_run);
  return std::ranges::none_of(words, is_amount);
}

void TypedScore::take_run(const Cells& words) {
  has_runs_ = true;
  bool starts_row = true;
  for (const std::string_view word : words) {
    row_->point_at(word);
    const std::vector<sheet::Mark> marks = dynamics_of(word);
    for (const sheet::Mark& mark : marks) add_dynamic(mark);
    if (is_loop_word(word)) {
      add(LoopStart{}, row_->place());
    } else if (marks.empty()) {
      const Step first = read_run_note(word, starts_row);
      starts_row = starts_row && first.kind == Step::Kind::rest;
    }
  }
}

void TypedScore::hold_length(const RunNote& note) {
  if (note.length) {
    row_->point_at(*note.length);
    // "C4:4E4" lacks a space, and does not mean 40,000.
    if (split_unit(*note.length).number.find_first_of("eE") != std::string_view::npos)
      row_->fail(formatted("{} is not a length", quote(*note.length)));
    Time time = read_time(*row_, *note.length, Unit::none, "a length");
    time.amount *= 2 - std::exp2(-note.dots);
    if (time.amount == 0) row_->fail("a run's lengths are above 0; write a chord as [C4 E4]:4");
    held_length_ = in_own_unit(time);
  } else if (is_amount(note.pitch)) {
    row_->fail(formatted(
        "{} stands alone in a run; a length follows its note and a colon, as in C4:4, and a pitch "
        "that is a number needs one",
        quote(note.pitch)));
  }
}

Step TypedScore::read_run_note(std::string_view word, bool starts_row) {
  const RunNote note(word);
  if (note.pitch.empty() || word == "<") {
    row_->fail(
        formatted("{} stands alone; a sign follows its note without a space, as in A4:8> C5, and "
                  "hairpins are cresc and dim",
                  quote(word)));
  }
  hold_length(note);
  const Join join = read_join(*row_, note.signs);
  const std::span<const Note> notes = read_pitches(note.pitch, builder_.plays_drums());
  if (!held_length_) {
    row_->fail(formatted("{} has no length, and follows none in its voice; write it as in {}:4",
                         quote(note.pitch), notes.empty() ? "r" : "C4"));
  }
  if (notes.empty() && !note.signs.empty()) row_->fail("a rest takes no tie, slide or other sign");
  if (join == Join::slide && builder_.plays_drums()) row_->fail("a drum cannot slide");

  const double factor = has_text(note.signs, "!") ? accent_factor : 1;
  const bool leads_on = join == Join::tie || join == Join::slide;
  const Step step{.kind = notes.empty() ? Step::Kind::rest : Step::Kind::note,
                  .join = join,
                  .starts_row = starts_row,
                  .place = leads_on ? script_.remember(row_->place()) : 0,
                  .gain = factor * factor};
  add_chord(notes, builder_.player(), step, *held_length_);
  return step;
}

}  // namespace beatsynth::typed
