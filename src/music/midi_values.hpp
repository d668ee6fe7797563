// A part's notes and curves in MIDI's terms, for a sound font and for a file. Its numbers are whole
// and bounded, so each result also holds what they leave over.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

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

/// All that may change while a note sounds.
struct MidiState {
  /// Are added to the key.
  double half_steps = 0;
  double pan = 0;
  /// A factor on the amplitude, and half steps to either side. Both include the controllers' work.
  double loudness = 1;
  double vibrato = 0;
  /// The numbers and the values of all the part's controllers.
  std::vector<std::pair<std::uint8_t, std::uint8_t>> controllers{};

  /// The same two beyond what the controllers do in General MIDI.
  [[nodiscard]] double loudness_beyond_controllers() const;
  [[nodiscard]] double vibrato_beyond_controllers() const;
};

MidiState midi_state_at(const Part& part, const PlayedNote& played, double time_s);

/// The time of the next step in any curve that shapes the note. It is infinite after the last.
double next_change_s(const Part& part, const PlayedNote& played, double time_s);

}  // namespace beatsynth
