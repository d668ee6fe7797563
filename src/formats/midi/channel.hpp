// One of a synthesizer's sixteen channels. It records what it plays as Parts.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <vector>

#include "beatsynth/reading.hpp"
#include "formats/midi/controls.hpp"
#include "formats/midi/font_controllers.hpp"

namespace beatsynth::midi {

/// Which notes of a channel sound: those of keys that are down, and those that a pedal holds.
class Keyboard {
 public:
  /// `note` is the note's index, which must be higher than all before.
  void press(int key, std::size_t note);
  /// Releases the oldest note of that key.
  void release(int key);
  void release_all();
  /// Stops all notes below that index, also those that a pedal holds.
  void silence(std::size_t end = SIZE_MAX);
  void set_pedals(bool sustain, bool sostenuto);

  /// The notes that have stopped since the last call.
  std::vector<std::size_t> take_stopped();

  /// From key to note, the oldest first.
  [[nodiscard]] const std::multimap<int, std::size_t>& down() const { return down_; }
  [[nodiscard]] const std::vector<std::size_t>& sustained() const { return sustained_; }
  [[nodiscard]] const std::vector<std::size_t>& latched() const { return latched_; }

 private:
  void let_go(std::size_t note);

  std::multimap<int, std::size_t> down_;
  std::vector<std::size_t> sustained_;
  std::vector<std::size_t> latched_;
  std::vector<std::size_t> stopped_;
  std::size_t next_note_ = 0;
  bool sustain_ = false;
  bool sostenuto_ = false;
  /// The sostenuto pedal holds the keys that were down when it fell: those of earlier notes.
  std::size_t first_unlatched_ = 0;
};

/// What holds for all channels of a module. Pitches are in half steps.
struct Master {
  double volume = 1;
  double fine = 0;
  double coarse = 0;
};

/// From a tuning's number and a key to the key's pitch, where that is not the equal-tempered one.
using KeyPitches = std::map<std::pair<int, int>, double>;

/// What the modules of one file count together.
struct Tally {
  /// Notes that are sent to other channels are left out, and count only for `strikes`.
  MidiChannels wanted;
  /// A sound font will play the parts, so they keep their controllers.
  bool is_for_font = false;
  std::size_t strikes = 0;
  std::size_t notes = 0;
  std::size_t drum_notes = 0;
  std::int64_t glide_steps = 0;
  /// The highest master volume under which a note has sounded.
  double top_volume = 0;
  /// The channels on which drums were struck.
  MidiChannels drum_channels;
  bool has_program_changes = false;
};

/// Which instruments a channel's notes are given to.
enum class Casting : std::uint8_t {
  plain_without_drums,
  /// The drums' keys are bent like pitches.
  plain,
  ensemble,
};

/// What a channel's sound depends on besides its own controls.
struct Surroundings {
  const Master& master;
  const KeyPitches& pitches;
  /// The controls of the manager channel if this one is a member of an MPE zone, or else null.
  const Controls* manager;
  Tally& tally;
};

class Channel {
 public:
  explicit Channel(int number) : controls(number) { part_.source.channel = number + 1; }

  void strike(const Message& message, Tally& tally);
  /// Makes the sounding notes follow the tuning, at the next call of settle().
  void retune() { is_retuned_ = true; }
  /// Silences all that sounds, tails included; or all but the notes struck at this very time.
  void cut_all();
  void cut_earlier();
  /// Releases all notes at the end of the file.
  void end();

  /// Records the state after all messages with the same time. So it does not matter whether a bend
  /// or a program comes just before its note or just after, as it may from another track.
  void settle(double time_s, const Surroundings& around);
  /// Adds a part for each track, program and bank that has notes on this channel.
  void take_parts(Casting casting, Piece& piece);

  Controls controls;
  FontControllers font_controllers;
  Keyboard keyboard;

 private:
  /// How a note was struck, and how it came by its pitch.
  struct Origin {
    int key = 0;
    int track = 0;
    bool is_wanted = true;
    Program program{};
    bool is_soft = false;
    /// The earlier notes of its key ring on under the pedal, as they do in FluidSynth.
    bool spares_earlier = false;
    double struck_tuning = 0;
    /// The note's own bend under MPE, which follows the channel until its key is released.
    double bend = 0;
    double retuning = 0;
  };

  [[nodiscard]] double tuning_of(int key, const Surroundings& around) const;
  void settle_new_note(std::size_t index, const Surroundings& around);
  void move_notes(double time_s, const Surroundings& around);
  void damp_restruck_notes();

  Part part_;
  /// One for each note.
  std::vector<Origin> origins_;
  std::size_t settled_ = 0;
  double member_bend_ = 0;
  bool is_retuned_ = false;
  bool is_cut_ = false;
};

}  // namespace beatsynth::midi
