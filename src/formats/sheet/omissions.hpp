// Counts the marks in a score that a musician would play but we leave out, for one warning.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace beatsynth::sheet {

enum class Omission : std::uint8_t {
  grace_note,
  cue_note,
  ornament,
  articulation,
  fermata,
  pedal,
  octave_line,
  repeated_beat,
  swing,
  chord_symbol,
  accompaniment,
  spoken_note,
  tempo_in_words,
  jump_in_words,
  jump_without_segno,
  unreached_measure,
  symbol_line,
  included_file,
};

class Omissions {
 public:
  void add(Omission kind, std::size_t count = 1) { count_of(kind) += count; }
  void forget(Omission kind) { count_of(kind) = 0; }

  /// Counts the swing and, if wanted, the jump and the tempo that a free text asks for.
  void add_words(std::string_view text, bool counts_jumps, bool counts_tempo);

  /// "3 grace notes, 1 fermata", or nothing.
  [[nodiscard]] std::string list() const;

 private:
  std::size_t& count_of(Omission kind) { return counts_[static_cast<std::size_t>(kind)]; }

  std::array<std::size_t, static_cast<std::size_t>(Omission::included_file) + 1> counts_{};
};

}  // namespace beatsynth::sheet
