#include "formats/abc/voice.hpp"

#include <algorithm>
#include <utility>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "music/pitch.hpp"

namespace beatsynth::abc {
namespace {

/// Opening more tuplets than this ends the outermost.
constexpr std::size_t most_open_tuplets = 8;

int reach_index(const Pitch& pitch, Reach reach) {
  return reach == Reach::all_octaves ? pitch.letter : pitch.white_key;
}

}  // namespace

VoiceWriter::VoiceWriter(Context& context, Style first_style)
    : style(std::move(first_style)),
      context_(&context),
      measures_{{formatted(":{}", context.line)}} {}

void VoiceWriter::add_chord(std::span<const Tone> tones, double length) {
  double scale = style.unit * std::exchange(next_factor_, 1);
  double tuplet_factor = 1;
  for (Tuplet& tuplet : tuplets_) {
    scale *= tuplet.factor;
    tuplet_factor *= tuplet.factor;
    --tuplet.chords;
  }
  std::erase_if(tuplets_, [](const Tuplet& tuplet) { return tuplet.chords <= 0; });

  if (measure().length == 0) measure().place = formatted(":{}", context_->line);
  context_->budget.spend(measure(), 0, tones.size());
  LastChord chord{place_, length * scale, measure().notes.size()};
  const Ties arriving = std::exchange(ties_[layer_], {});
  for (const Tone& tone : style.is_muted ? std::span<const Tone>() : tones) {
    add_note(tone, scale, arriving);
    chord.white_keys.push_back(tone.pitch.white_key);
  }
  chord.notes = chord.white_keys.size();
  if (is_interpreted()) place_signs(tones, chord, tuplet_factor);
  advance(chord.length);
  last_ = std::move(chord);
}

double VoiceWriter::transposition() const {
  return style.clef.transposition.half_steps() + style.midi_transposition;
}

sheet::WrittenNote VoiceWriter::sounding_note(const Pitch& pitch, double written) const {
  sheet::WrittenNote note{.key = written + style.clef.shift() + transposition(),
                          .player = style.player};
  Instrument& instrument = note.player.instrument;
  if (style.channel == drum_channel || style.clef.is_percussion.value_or(false)) {
    instrument = Instrument::drums;
    if (style.channel != drum_channel) note.key = sheet::drum_on_staff(pitch.white_key, false);
    if (written >= 0 && written < highest_midi_key && style.drums[static_cast<int>(written)] != 0)
      note.key = style.drums[static_cast<int>(written)];
  } else {
    instrument = pitched_instrument();
    note.key += style.instructed.half_steps();
  }
  return note;
}

void VoiceWriter::add_note(const Tone& tone, double scale, const Ties& arriving) {
  const Pitch& pitch = tone.pitch;
  const double written = key_of(pitch);
  sheet::WrittenNote note = sounding_note(pitch, written);
  note.at = place_.at;
  note.length = tone.length * scale;
  note.starts_tie = tone.starts_tie;
  if (note.key == written && note.player.instrument != Instrument::drums)
    sheet::learn_spelling(pitch.white_key, written - pitch.white_key, context_->sheet.spelling);

  // A tie carries its accidental over a bar line.
  if (const auto tie = arriving.find(pitch.white_key); tie != arriving.end()) {
    if (!pitch.accidental) note.key = tie->second;
    note.ends_tie = note.key == tie->second;
  }
  if (tone.starts_tie) ties_[layer_][pitch.white_key] = note.key;
  measure().notes.push_back(note);
}

Instrument VoiceWriter::pitched_instrument() const {
  const Program& of_channel = context_->programs[style.channel];
  if (of_channel.line >= style.program_line) return of_channel.instrument;
  const Instrument own = style.player.instrument;
  return own == Instrument::plain ? style.named : own;
}

void VoiceWriter::add_measure_rests(double count) {
  LastChord rest{place_, count * style.metre.quarters(), measure().notes.size()};
  if (is_interpreted()) place_signs({}, rest, 1);
  ties_[layer_].clear();
  last_.reset();
  advance(rest.length);
}

double VoiceWriter::key_of(const Pitch& pitch) {
  if (pitch.accidental && style.reach != Reach::nothing)
    accidentals_[reach_index(pitch, style.reach)] = *pitch.accidental;
  return pitch.white_key + alteration_of(pitch);
}

double VoiceWriter::alteration_of(const Pitch& pitch) const {
  if (pitch.accidental) return *pitch.accidental;
  const auto found = accidentals_.find(reach_index(pitch, style.reach));
  return found == accidentals_.end() ? style.signature[pitch.letter] : found->second;
}

void VoiceWriter::tie_last_chord() {
  if (!last_) return;
  for (std::size_t i = 0; i < last_->white_keys.size(); ++i) {
    sheet::WrittenNote& note = measures_[last_->place.measure].notes[last_->first_note + i];
    note.starts_tie = true;
    ties_[layer_][last_->white_keys[i]] = note.key;
  }
  last_->white_keys.clear();
}

void VoiceWriter::break_rhythm(double last_factor, double next_factor) {
  if (!last_ || last_->place.measure != place_.measure || next_factor_ != 1) return;
  std::vector<sheet::WrittenNote>& notes = measure().notes;
  for (std::size_t i = last_->first_note; i < notes.size(); ++i) notes[i].length *= last_factor;
  std::vector<sheet::Direction>& directions = measure().directions;
  for (std::size_t i = last_->first_direction; i < directions.size(); ++i) {
    if (directions[i].kind == sheet::Direction::Kind::fermata) directions[i].length *= last_factor;
  }
  place_ = last_->place;
  advance(last_->length * last_factor);
  next_factor_ = next_factor;
}

void VoiceWriter::start_tuplet(double factor, double chords) {
  if (tuplets_.size() == most_open_tuplets) tuplets_.erase(tuplets_.begin());
  tuplets_.push_back({factor, chords});
}

void VoiceWriter::add_mark(sheet::Mark::Kind kind, double value) {
  context_->budget.spend(measure(), 1);
  measure().marks.push_back({kind, place_.at, value});
}

void VoiceWriter::advance(double length) {
  place_.at += length;
  measure().metre = style.metre;
  measure().grouping = style.grouping;
  if (!(place_.at <= limits::max_quarters)) throw Mistake(too_many_quarters());
  measure().length = std::max(earlier_length_, place_.at);
}

void VoiceWriter::add_bar_line(BarLine bar) {
  if (is_interpreted()) place_signs_at_bar_line();
  accidentals_.clear();
  if (place_.measure + 1 < measures_.size()) {  // An overlay goes over them again.
    if (place_.at > 0) place_ = {place_.measure + 1};
    earlier_length_ = measure().length;
    return;
  }
  if (cut() > 0) {
    end_line();
    sheet::Closing& closing = measures_[place_.measure - 1].closing;
    closing.closes_ending = closing.closes_ending || bar.is_double;
    if (bar.times_before > 0 && !measure().opening.starts_repeat)
      closing.times = std::max({closing.times, bar.times_before, std::exchange(times_, 0)});
  }
  if (bar.times_after == 0) return;
  measure().opening.starts_repeat = true;
  times_ = bar.times_after;
}

void VoiceWriter::end_line() {
  if (place_.measure > 0 && measure().length == 0)
    measures_[place_.measure - 1].closing.add(std::exchange(measure().closing, {}));
}

void VoiceWriter::start_ending(sheet::Passes passes) {
  if (place_.measure + 1 < measures_.size()) return;
  cut();
  measure().opening.ending |= passes;
  if (sheet::has_pass(passes, 1)) {
    ties_into_endings_ = ties_[0];
  } else {
    ties_[0] = ties_into_endings_;
    // In "::2", the next repeat starts after this ending.
    measure().opening.starts_repeat = false;
  }
}

void VoiceWriter::add_signs(const sheet::Signs& signs) {
  if (signs.opening.is_target() && layer_ == 0) cut();
  measure().opening.add(signs.opening);
  measure().closing.add(signs.closing);
}

void VoiceWriter::overlay(std::size_t bar_lines) {
  const std::size_t back = bar_lines == 1 || place_.at > 0 ? bar_lines - 1 : bar_lines;
  start_layer(overlay_start_.value_or(Place{place_.measure - std::min(back, place_.measure)}));
  ++layer_;
}

void VoiceWriter::open_overlay() { overlay_start_ = place_; }

void VoiceWriter::close_overlay() {
  overlay_start_.reset();
  start_layer({measures_.size() - 1, measures_.back().length});
  layer_ = 0;
}

void VoiceWriter::start_layer(Place start) {
  place_ = start;
  earlier_length_ = measure().length;
  accidentals_.clear();
  last_.reset();
  next_factor_ = 1;
}

std::size_t VoiceWriter::cut() {
  if (measures_.back().length > 0) {
    context_->budget.spend(measures_.back(), 1);
    measures_.push_back({formatted(":{}", context_->line)});
  }
  place_ = {measures_.size() - 1};
  earlier_length_ = 0;
  if (!overlay_start_) layer_ = 0;
  return place_.measure;
}

}  // namespace beatsynth::abc
