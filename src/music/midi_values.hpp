// A part's notes and curves in MIDI's terms, for whatever speaks MIDI. Its numbers are whole and
// bounded, so each result also holds what they leave over.
#pragma once

#include "beatsynth/piece.hpp"

namespace beatsynth {

struct NoteOn {
  int key = 0;
  int velocity = 1;
  /// What must still be added to the key, and the factor that must still be put on the amplitude.
  double half_steps = 0;
  double gain = 1;
};

/// The nearest key and velocity. A drum's fraction of a key is dropped.
NoteOn note_on_of(const Note& note, bool is_drum);

/// What a part's curves hold at that time beyond what its controllers do in General MIDI: a factor
/// on the amplitude, and half steps of vibrato.
double loudness_beyond_controllers(const Part& part, double time_s);
double vibrato_beyond_controllers(const Part& part, double time_s);

/// The time of the next step in any curve that shapes the note. It is infinite after the last.
double next_change_s(const Part& part, const PlayedNote& played, double time_s);

}  // namespace beatsynth
