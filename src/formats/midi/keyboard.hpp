// Which notes of a channel sound: those of keys that are down, and those that a pedal holds.
#pragma once

#include <cstddef>
#include <map>
#include <vector>

namespace beatsynth::midi {

class Keyboard {
 public:
  /// `note` is the note's index, which must be higher than all before.
  void press(int key, std::size_t note);
  /// Releases the oldest note of that key.
  void release(int key);
  void release_all();
  /// Stops all notes, also those that a pedal holds.
  void silence();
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

}  // namespace beatsynth::midi
