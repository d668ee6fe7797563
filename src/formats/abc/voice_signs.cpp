// The part of writing a voice that only an interpretation needs: signs, grace notes and chords.
#include "formats/abc/voice.hpp"

#include <span>
#include <utility>

namespace beatsynth::abc {
namespace {

using sheet::Direction;
using sheet::Ornament;

/// A grace note of the usual length would be a sixteenth, if it were not short.
constexpr double grace_unit = 0.25;

}  // namespace

void VoiceWriter::add_direction(Direction direction) {
  if (!is_interpreted()) return;
  context_->budget.spend(measure(), 1);
  direction.at = place_.at;
  measure().directions.push_back(direction);
}

void VoiceWriter::add_grace(const Tone& tone, bool is_slashed, bool is_in_chord) {
  const double written = key_of(tone.pitch);
  if (!is_interpreted() || style.is_muted) return;
  context_->budget.spend(measure(), 0, 1);
  sheet::WrittenNote note = sounding_note(tone.pitch, written);
  note.length = is_slashed || tone.length < 2 ? 0 : tone.length * grace_unit;
  note.starts_tie = tone.starts_tie;
  graces_.push_back({.note = note, .is_in_chord = is_in_chord});
}

// They wait for their note, since a broken rhythm after them may still move it.
void VoiceWriter::place_graces() {
  for (sheet::GraceNote& grace : graces_) {
    grace.note.at = place_.at;
    grace.note.signs.line = static_cast<std::uint8_t>(layer_);
    measure().graces.push_back(grace);
  }
  graces_.clear();
}

void VoiceWriter::add_chord_symbol(sheet::Chord chord) {
  // A second symbol on one note is an alternative.
  if (!is_interpreted() || new_chord_) return;
  const double shift = transposition() + style.instructed.half_steps();
  chord.root += shift;
  if (chord.bass) *chord.bass += shift;
  new_chord_ = chord;
}

// A directive changes the chord that sounds, too.
void VoiceWriter::place_chord_symbol() {
  const bool is_heard = style.plays_chords && !style.is_muted;
  const bool is_changed = is_heard != was_chord_heard_ || style.comping != heard_comping_;
  if (new_chord_) chord_ = new_chord_;
  const bool is_new = std::exchange(new_chord_, std::nullopt).has_value();
  if (!chord_ || !(is_new || is_changed) || !(is_heard || was_chord_heard_)) return;
  context_->budget.spend(measure(), 1);
  measure().chords.push_back({place_.at, is_heard ? *chord_ : sheet::Chord{}, style.comping});
  was_chord_heard_ = is_heard;
  heard_comping_ = style.comping;
}

void VoiceWriter::place_signs(std::span<const Tone> tones, LastChord& chord, double tuplet_factor) {
  place_graces();
  place_chord_symbol();
  const PendingSigns waiting = std::exchange(pending, {});
  chord.first_direction = measure().directions.size();
  if (waiting.fermata > 0)
    add_direction({Direction::Kind::fermata, 0, waiting.fermata, chord.length});
  const std::span notes = std::span(measure().notes).subspan(chord.first_note);
  if (notes.empty()) return end_last_chord(waiting);

  pending.is_in_trill = waiting.is_in_trill;
  sheet::NoteSigns signs = waiting.signs;
  signs.line = static_cast<std::uint8_t>(layer_);
  if (waiting.is_in_trill && signs.ornament == Ornament::none) signs.ornament = Ornament::trill;
  if (waiting.beams > 0) {
    const bool is_pair = signs.ornament == Ornament::tremolo_with_previous;
    const double written = chord.length / tuplet_factor * (is_pair ? 2 : 1);
    signs.stroke =
        static_cast<float>(sheet::tremolo_stroke(written, waiting.beams) * tuplet_factor);
    for (sheet::WrittenNote& note : is_pair ? last_notes() : std::span<sheet::WrittenNote>()) {
      note.signs.ornament = Ornament::tremolo_with_next;
      note.signs.stroke = signs.stroke;
    }
  }

  for (sheet::WrittenNote& note : notes) {
    note.signs = signs;
    signs.ornament = Ornament::none;
  }
  sheet::share_signs(notes);
  for (std::size_t i = 0; i < notes.size(); ++i) {
    if (notes[i].signs.ornament != Ornament::none &&
        notes[i].player.instrument != Instrument::drums)
      find_neighbours(tones[i].pitch, waiting, notes[i]);
  }
}

void VoiceWriter::find_neighbours(const Pitch& pitch, const PendingSigns& waiting,
                                  sheet::WrittenNote& note) const {
  constexpr int letters = 7;
  const auto distance = [&](int steps, std::optional<double> marked) {
    const Pitch next{(pitch.letter + steps + letters) % letters,
                     sheet::white_key_beside(pitch.white_key, steps)};
    const double written = next.white_key + marked.value_or(alteration_of(next));
    return sounding_note(next, written).key - note.key;
  };
  const bool is_chromatic = alteration_of(pitch) != style.signature[pitch.letter];
  const bool is_marked = waiting.alteration_above || waiting.alteration_below;
  note.signs.set_neighbours(distance(1, waiting.alteration_above),
                            distance(-1, waiting.alteration_below), distance(-2, std::nullopt),
                            is_chromatic && !is_marked);
}

std::span<sheet::WrittenNote> VoiceWriter::last_notes() {
  if (!last_) return {};
  return std::span(measures_[last_->place.measure].notes).subspan(last_->first_note, last_->notes);
}

// A breath before a rest or a bar line follows the note before it.
void VoiceWriter::end_last_chord(const PendingSigns& waiting) {
  if (!waiting.signs.has(sheet::Articulation::breath)) return;
  for (sheet::WrittenNote& note : last_notes()) note.signs.add(sheet::Articulation::breath);
}

void VoiceWriter::place_signs_at_bar_line() {
  if (place_.at == 0) return;
  place_graces();
  end_last_chord(pending);
  pending.signs.articulations &= ~sheet::NoteSigns::bit(sheet::Articulation::breath);
  if (const double factor = std::exchange(pending.fermata, 0); factor > 0)
    add_direction({Direction::Kind::pause, 0, factor});
}

}  // namespace beatsynth::abc
