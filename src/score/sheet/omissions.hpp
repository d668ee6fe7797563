// What a score has that a player would make heard, and that is not played.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>

namespace beatsynth::sheet {

enum class Omission : std::uint8_t {
  grace_note,
  cue_note,
  ornament,
  articulation,
  fermata,
  pedal,
  swing,
  chord_symbol,
  accompaniment,
  spoken_note,
  tempo_in_words,
  jump_in_words,
  jump_without_segno,
  unreached_measure,
  included_file,
};

class Omissions {
 public:
  void add(Omission kind, std::size_t count = 1) { count_of(kind) += count; }
  void forget(Omission kind) { count_of(kind) = 0; }

  /// "3 grace notes, 1 fermata", or nothing.
  [[nodiscard]] std::string list() const;

 private:
  std::size_t& count_of(Omission kind) { return counts_[static_cast<std::size_t>(kind)]; }

  std::array<std::size_t, static_cast<std::size_t>(Omission::included_file) + 1> counts_{};
};

}  // namespace beatsynth::sheet
